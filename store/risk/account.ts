// Screening that starts from an account: its manual journals, and its balance.
import { sql } from 'slonik';
import { z } from 'zod';
import { isCurrency } from '../../domain/money.js';
import { isExempt } from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import { briefly, type Database } from '../database.js';
import { Screening } from './screening.js';

/** The entries that take money out of an account. Only one that a user made, and that holds money, can be a suspect. */
export const PAYING_ENTRY = sql.fragment`not system and (type = 'liability' and amount_minor > 0 or type = 'asset' and amount_minor < 0)`;

const ENTRIES_AT_ONCE = 10_000n;
const paymentRow = z.object({
  type: z.literal('payment').default('payment'),
  account: z.string(),
  currency: z.string(),
  journalId: z.string(),
  amountMinor: z.bigint(),
  at: z.string(),
});

/** Screens the manual journals that these accounts have paid since they were last screened. */
export async function screenJournals(
  database: Database,
  settings: RiskSettings,
  { ids = [], codes = [] }: { ids?: readonly string[]; codes?: readonly string[] },
): Promise<void> {
  const behind = await database.any(sql.type(z.object({ id: z.string(), code: z.string(), version: z.bigint() }))`
    select id, code, least(version, (select coalesce(max(sequence), 0) from holdbook.entries where account_id = id)) as version
    from holdbook.accounts
    where (id = any(${sql.array(ids, 'uuid')}) or code = any(${sql.array(codes, 'text')})) and not system and type in ('asset', 'liability')
      and version > coalesce((select (profile ->> 'screened')::bigint from holdbook.risk_profiles where account = code), 0)`);
  const queue = behind.filter(({ code }) => !isExempt(code, settings));
  while (queue.length > 0) {
    const done = await briefly(database, async (connection) => {
      const front = queue.slice(0, 500);
      const screening = await Screening.lock(
        connection,
        front.map(({ code }) => code),
      );
      const stretches: [string, bigint, bigint][] = [];
      let [room, finished] = [ENTRIES_AT_ONCE, 0];
      for (const { id, code, version } of front) {
        if (room <= 0n) break;
        const profile = screening.profileOf(code);
        const after = BigInt(profile.screened);
        const until = version - after > room ? after + room : version;
        stretches.push([id, after, until]);
        profile.screened = Math.max(profile.screened, Number(until));
        room -= until - after;
        if (until === version) finished += 1;
      }
      const payments = await connection.any(sql.type(paymentRow)`
        select code as account, currency, payment.* from ${sql.unnest(stretches, ['uuid', 'int8', 'int8'])} as stretch (id, after, until)
        cross join lateral (select * from holdbook.accounts where id = stretch.id limit 1) as account
        cross join lateral (
          select journal_id, abs(sum(amount_minor)) as amount_minor, min(recorded_at) as at from holdbook.entries
          where account_id = stretch.id and sequence > after and sequence <= until and ${PAYING_ENTRY}
            and (select manual and reverses is null from holdbook.journals where id = journal_id)
          group by journal_id order by min(sequence)
        ) as payment`);
      for (const payment of payments) screening.add(payment, settings);
      await screening.save(connection);
      return finished;
    });
    queue.splice(0, done);
  }
}

/** Compares these accounts' balances with the sums of their entries. */
export async function auditBalances(
  database: Database,
  settings: RiskSettings,
  codes: readonly string[],
): Promise<void> {
  if (codes.length === 0) return;
  const audit = z.object({
    account: z.string(),
    currency: z.string(),
    balanceMinor: z.bigint(),
    entriesMinor: z.bigint(),
    at: z.string(),
  });
  const rows = await database.any(sql.type(audit)`
    select code as account, currency, balance_minor, now() as at, case when type in ('asset', 'expense') then 1 else -1 end
      * (select coalesce(sum(amount_minor), 0) from holdbook.entries where account_id = id) as entries_minor
    from holdbook.accounts where code = any(${sql.array(codes, 'text')})`);
  await briefly(database, async (connection) => {
    const screening = await Screening.lock(
      connection,
      rows.map(({ account }) => account),
    );
    for (const row of rows) if (isCurrency(row.currency)) screening.add({ ...row, type: 'audit' }, settings);
    await screening.save(connection);
  });
}
