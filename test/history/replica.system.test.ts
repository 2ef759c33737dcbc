// A real streaming replica, whose replay is paused to show which server answers what.
import { expect, onTestFinished, test } from 'vitest';
import { sql } from 'slonik';
import { connect } from '../../store/database.js';
import { CARD, eventually, openBooks, SETTINGS } from '../support/books.js';
import { caughtUp, startCluster } from '../support/standby.js';
import { inParallel, launch, MAIN, scratchFolder, startSystem } from '../support/system.js';

test('history and reports come from the replica, and commands never do', async () => {
  const { primary, standby: replica } = await startCluster();
  const system = await startSystem({ databaseUrl: primary.url, environment: { DATABASE_REPLICA_URL: replica.url } });
  onTestFinished(system.close);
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

test('an export that the replica cancels for a recovery conflict fails, and prints no journal twice', async () => {
  const { primary, standby } = await startCluster({ settings: 'max_standby_streaming_delay = 0' });
  const books = await openBooks(SETTINGS, primary.url);
  onTestFinished(books.close);
  await books.transfer('bank:USD', 'fx:USD', '1');
  await inParallel([...Array(7999).keys()], 500, () => books.transfer('bank:USD', 'fx:USD', '1'));
  await books.rows`create table churn as select 1 as number`;
  await caughtUp(standby, primary);
  const env = { DATABASE_URL: primary.url, DATABASE_REPLICA_URL: standby.url };
  const start = () => launch(process.execPath, [MAIN, 'export', '--format', 'jsonl'], { cwd: scratchFolder(), env });
  const linesOf = ({ stdout }) => stdout.trim().split('\n');

  // The export is held after its first page. The conflict is let in once the export is inside a statement again.
  const cancelled = start();
  cancelled.child.stdout.pause();
  await eventually(() => expect(cancelled.child.stdout.readableLength).toBeGreaterThan(0));
  const replica = await connect(standby.url, 1);
  onTestFinished(() => replica.end());
  await replica.query(sql.unsafe`select pg_wal_replay_pause()`);
  await books.rows`delete from churn`;
  await books.rows`vacuum churn`;
  await replica.connect(async (connection) => {
    cancelled.child.stdout.resume();
    await connection.query(sql.unsafe`
      do $$ begin
        loop
          perform pg_stat_clear_snapshot();
          exit when exists (select from pg_stat_activity where state = 'active' and query like '%holdbook.%' and pid <> pg_backend_pid());
        end loop;
        perform pg_wal_replay_resume();
      end $$`);
  });
  const result = await cancelled.ended;
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/incomplete.*conflict with recovery/) });
  expect(new Set(linesOf(result)).size).toBe(linesOf(result).length);

  await caughtUp(standby, primary);
  expect(new Set(linesOf(await start().ended)).size).toBe(8000);
});
