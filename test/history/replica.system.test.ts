// A real streaming replica, whose replay is paused to show which server answers what.
import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sql } from 'slonik';
import { startPostgres } from '../../cli/development/stack/postgres.js';
import { freePort } from '../../cli/port.js';
import { prepareDatabase } from '../../cli/migrate.js';
import { connect } from '../../store/database.js';
import { CARD, eventually } from '../support/books.js';
import { scratchFolder, startSystem } from '../support/system.js';

const undo = [];
afterAll(async () => {
  for (const step of undo.reverse()) await step();
});

test('history and reports come from the replica, and commands never do', async () => {
  const [primaryFolder, replicaFolder] = [scratchFolder(), scratchFolder()];
  const port = await freePort(0, 'port');
  await (await startPostgres(primaryFolder, port)).stop();
  cpSync(primaryFolder, replicaFolder, { recursive: true });
  chmodSync(join(replicaFolder, 'postgres'), 0o700);
  const primary = await startPostgres(primaryFolder, port);
  undo.push(primary.stop);
  writeFileSync(join(replicaFolder, 'postgres/standby.signal'), '');
  writeFileSync(join(replicaFolder, 'postgres/postgresql.auto.conf'), `primary_conninfo = '${primary.url}'`);
  const replica = await startPostgres(replicaFolder, await freePort(0, 'port'));
  undo.push(replica.stop);

  await prepareDatabase({ databaseUrl: primary.url });
  const system = await startSystem({ databaseUrl: primary.url, environment: { DATABASE_REPLICA_URL: replica.url } });
  undo.push(system.close);
  const history = async () => [
    (await system.get('/accounts/holding:sandbox:USD/balance')).balance,
    (await system.get('/accounts/holding:sandbox:USD/series')).data.at(-1).close,
    (await system.get('/reports/holdings')).data[0].outstanding,
    JSON.parse((await system.cli('report', 'holdings', '--json')).stdout).data[0].outstanding,
  ];
  await system.http('POST', '/authorizations', { ...CARD, id: 'a' });
  await eventually(async () => expect(await history()).toEqual(Array(4).fill('100.00')));

  const standby = await connect(replica.url, 1);
  expect(await standby.oneFirst(sql.unsafe`select status from pg_stat_wal_receiver`)).toBe('streaming');
  await standby.query(sql.unsafe`select pg_wal_replay_pause()`);
  await eventually(async () =>
    expect(await standby.oneFirst(sql.unsafe`select pg_get_wal_replay_pause_state()`)).toBe('paused'),
  );
  expect(await system.http('POST', '/authorizations/a/capture')).toMatchObject({ status: 200 });
  expect(await system.get('/accounts/holding:sandbox:USD')).toMatchObject({ balance: '0.00' });
  expect(await history()).toEqual(Array(4).fill('100.00'));
  await standby.query(sql.unsafe`select pg_wal_replay_resume()`);
  await standby.end();
  await eventually(async () => expect(await history()).toEqual(Array(4).fill('0.00')));

  await replica.stop();
  expect(await system.http('POST', '/authorizations', { ...CARD, id: 'b' })).toMatchObject({ status: 201 });
  expect(await system.http('GET', '/reports/holdings')).toMatchObject({ status: 503, body: { code: 'unavailable' } });
});
