// A PostgreSQL server of its own, with real streaming standbys.
import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'slonik';
import { expect, onTestFinished } from 'vitest';
import { startPostgres } from '../../cli/development/stack/postgres.js';
import { prepareDatabase } from '../../cli/migrate.js';
import { freePort } from '../../cli/port.js';
import { connect } from '../../store/database.js';
import { eventually } from './books.js';
import { scratchFolder } from './system.js';

async function start(folder, port) {
  const server = await startPostgres(folder, port);
  onTestFinished(() => server.stop());
  async function ask(strings, ...values) {
    const database = await connect(server.url, 1);
    return database.oneFirst(sql.unsafe(strings, ...values)).finally(() => database.end());
  }
  return { ...server, folder, port, ask };
}

/** Starts a server that is not running as a standby of another. */
export function follow({ folder, port }, primary, settings = '') {
  writeFileSync(join(folder, 'postgres/standby.signal'), '');
  writeFileSync(join(folder, 'postgres/postgresql.auto.conf'), `primary_conninfo = '${primary.url}'\n${settings}`);
  return start(folder, port);
}

export async function caughtUp(standby, primary) {
  const position = await primary.ask`select pg_current_wal_lsn()::text`;
  await eventually(async () =>
    expect(await standby.ask`select pg_last_wal_replay_lsn() >= ${position}::pg_lsn`).toBe(true),
  );
}

/** The primary is migrated. All stop when the test ends. */
export async function startCluster({ standbys: count = 1, settings = '' } = {}) {
  const [folder, port] = [scratchFolder(), await freePort(0, 'port')];
  const first = await startPostgres(folder, port);
  await prepareDatabase({ databaseUrl: first.url }).finally(first.stop);
  const copies = Array.from({ length: count }, scratchFolder);
  for (const copy of copies) {
    cpSync(folder, copy, { recursive: true });
    chmodSync(join(copy, 'postgres'), 0o700);
  }
  const [primary, standbys] = [await start(folder, port), []];
  for (const copy of copies)
    standbys.push(await follow({ folder: copy, port: await freePort(0, 'port') }, primary, settings));
  return { primary, standby: standbys[0], standbys };
}
