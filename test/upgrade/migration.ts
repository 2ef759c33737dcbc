// Cutting `migrate` short, and comparing what it leaves.
import pg from 'pg';
import { expect } from 'vitest';
import { eventually } from '../support/books.js';

/** Kills it after it has converted the payments and before the payouts, for which it must read the stored webhooks. */
export async function killMigrateHalfway({ databaseUrl, rows }, installation) {
  const obstacle = new pg.Client(databaseUrl);
  await obstacle.connect();
  await obstacle.query('begin; lock holdbook.webhooks');
  const migrating = installation.launch(['migrate']);
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock' and query like '%payout.%'`;
  await eventually(async () => expect(await rows(waiting)).toHaveLength(1));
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
