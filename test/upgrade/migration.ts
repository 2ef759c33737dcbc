// Cutting `migrate` short, and comparing what it leaves.
import pg from 'pg';
import { expect } from 'vitest';
import { eventually } from '../support/books.js';

/** Kills it in its last transaction, once it has committed the payments' conversion. */
export async function killMigrateHalfway({ databaseUrl, rows }, installation) {
  const [gate, obstacle] = [new pg.Client(databaseUrl), new pg.Client(databaseUrl)];
  await Promise.all([gate.connect(), obstacle.connect()]);
  const untilLock = (table, condition) =>
    eventually(async () =>
      expect(
        await rows(`
          select from pg_locks where relation = 'holdbook.${table}'::regclass and ${condition}
            and database = (select oid from pg_database where datname = current_database())`),
      ).toHaveLength(1),
    );
  // The first transaction may alter the captures too, so it is held up while the obstacle joins the queue behind it.
  await gate.query('begin; lock holdbook.webhooks');
  const migrating = installation.launch(['migrate']);
  await untilLock('webhooks', 'not granted');
  const placed = obstacle.query('begin; lock holdbook.captures in access share mode');
  await untilLock('captures', `pid = ${obstacle.processID}`);
  await gate.end();
  await placed;
  await untilLock('captures', `not granted and mode = 'AccessExclusiveLock'`);
  await migrating.stop('SIGKILL');
  await obstacle.end();
  expect(await rows('select max(name) from holdbook.applied_migrations')).toEqual([
    { max: '0020_stop_older_releases.sql' },
  ]);
}

/** Every row that migrating can change. A line that it adds has a random id, which is left out. */
export async function convertedRowsOf({ rows }) {
  const found = {};
  for (const table of ['authorizations', 'captures', 'refunds', 'disputes', 'exceptions', 'report_lines', 'payouts'])
    found[table] = await rows(
      `select regexp_replace(to_jsonb(each)::text, '00000000-0000-[-0-9a-f]+', '', 'g') as row from holdbook.${table} as each order by 1`,
    );
  return found;
}
