import { sql } from 'slonik';
import { z } from 'zod';
import { moment, parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { readBetween, readMoment } from '../store/calendar.js';
import { inSnapshot, isUnreachable } from '../store/database.js';
import { asHledger, asJsonLines } from '../store/history/export.js';
import { rootCause, withDatabase } from './connections.js';
import { write } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export interface ExportOptions extends CommonOptions {
  format: 'hledger' | 'jsonl';
  memo?: boolean;
}

const times = z.object({ from: moment, to: moment, knownAt: moment }).partial();

export async function exportBooks(options: ExportOptions): Promise<void> {
  const { format, memo } = options;
  const given = parse(times, options);
  if (isRefusal(given)) throw new Error(given.detail);
  if (memo && format === 'jsonl') throw new Error('--memo: jsonl always has the memo entries. Leave it out.');
  const setup = readSetup(options);
  const zone = setup.settings.timeZone;
  await withDatabase({ ...setup, databaseUrl: setup.replicaUrl ?? setup.databaseUrl }, (database) =>
    inSnapshot(database, async (connection) => {
      // Whoever reads the output may take their time.
      await connection.query(sql.unsafe`set local idle_in_transaction_session_timeout = 0`);
      const period = await readBetween(connection, zone, given);
      if (isRefusal(period)) throw new Error(period.detail);
      const extent = { ...period, knownAt: await readMoment(connection, zone, given.knownAt, 'last'), memo };
      for await (const text of (format === 'hledger' ? asHledger : asJsonLines)(connection, zone, extent))
        await write(text);
    }).catch((error: unknown) => {
      if (!isUnreachable(error)) throw error;
      const advice = setup.replicaUrl ? 'If the replica keeps cancelling it, turn on its hot_standby_feedback.' : '';
      throw new Error(`The export is incomplete (${rootCause(error)}): discard it, and run it again. ${advice}`.trim());
    }),
  );
}
