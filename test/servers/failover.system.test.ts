// Failovers to a real standby, behind a proxy that goes silent or moves.
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../cli/port.js';
import { connect, inSnapshot, isUnreachable } from '../../store/database.js';
import { CARD, eventually, newDatabase, openBooks, SETTINGS, unique } from '../support/books.js';
import { startProxy } from '../support/proxy.js';
import { caughtUp, follow, startCluster } from '../support/standby.js';
import { startSystem } from '../support/system.js';

const DEADLINE_SECONDS = 20;
/** Longer than it takes to give a silent connection up. */
const LONG = sql.unsafe`select pg_sleep(16)`;
const ONE = sql.unsafe`select 1`;
const JOURNAL = {
  entries: [
    { account: 'bank:USD', debit: '1' },
    { account: 'fx:USD', credit: '1' },
  ],
};

async function proxyTo(...urls) {
  const proxy = await startProxy(...urls);
  onTestFinished(proxy.close);
  return proxy;
}

async function poolOf(...args) {
  const pool = await connect(...args);
  onTestFinished(() => pool.end());
  return pool;
}

async function systemBehind(proxy, databaseUrl) {
  const system = await startSystem({
    databaseUrl,
    environment: { DATABASE_URL: proxy.url, DATABASE_REPLICA_URL: proxy.url },
  });
  onTestFinished(system.close);
  await system.worker.stop('SIGTERM');
  const port = await freePort(0, '--port');
  system.worker = system.serve('worker', '--port', String(port));
  const readiness = () =>
    Promise.all([system.url, `http://127.0.0.1:${port}`].map(async (url) => (await fetch(`${url}/readyz`)).status));
  await eventually(async () => expect(await readiness()).toEqual([200, 200]));
  const status = async (...request) => (await system.http(...request)).status;
  const post = (key = unique()) => status('POST', '/journals', JOURNAL, { 'idempotency-key': key });
  /** One use of each pool. */
  const uses = {
    "the API's postings": async () => expect(await post()).toBe(201),
    "the API's requests": async () => expect(await status('GET', '/accounts')).toBe(200),
    "the API's replica": async () => expect(await status('GET', '/reports/holdings')).toBe(200),
    "the worker's postings": async () =>
      expect(await system.holdbook.authorize({ ...CARD, id: unique() })).toMatchObject({ ok: true }),
    "the worker's jobs": () =>
      system.temporal.workflow.execute('rollup', {
        taskQueue: 'holdbook',
        workflowId: unique(),
        workflowExecutionTimeout: '5s',
      }),
  };
  async function expectRecovery(since) {
    const seconds = await Promise.all(
      Object.entries(uses).map(async ([name, use]) => [
        name,
        await eventually(use).then(() => (Date.now() - since) / 1000),
      ]),
    );
    await eventually(async () => expect(await readiness()).toEqual([200, 200]));
    seconds.push(['/readyz', (Date.now() - since) / 1000]);
    console.log(expect.getState().currentTestName, Object.fromEntries(seconds));
    expect(seconds.filter(([, each]) => each > DEADLINE_SECONDS)).toEqual([]);
  }
  // Several at once, so that each pool is left with idle connections.
  await Promise.all([1, 2, 3, 4].flatMap(() => Object.values(uses).map((use) => eventually(use))));
  return { system, readiness, post, expectRecovery };
}

async function expectSoundBooks({ url }) {
  const books = await openBooks(SETTINGS, url);
  expect(await books.findings().finally(books.close)).toEqual([]);
}

test.each([
  ['the address moves at once', 0],
  ['new connections are silent too for 12 seconds', 12],
])('connections go silent in the middle of a commit, and %s', async (_name, outageSeconds) => {
  const { primary, standby } = await startCluster();
  const proxy = await proxyTo(primary.url);
  const { readiness, post, expectRecovery } = await systemBehind(proxy, primary.url);

  // The posting waits for a lock, so that the next COMMIT is very likely its own.
  const admin = await poolOf(primary.url);
  const { cutShort, silent } = await admin.transaction(async (connection) => {
    await connection.query(sql.unsafe`select from holdbook.accounts where code = 'bank:USD' for update`);
    const cutShort = post('cut-short');
    await eventually(async () =>
      expect(await primary.ask`select count(*)::int from pg_locks where not granted`).toBeGreaterThan(0),
    );
    return { cutShort, silent: proxy.silenceAfter('COMMIT') };
  });
  await silent;
  const since = Date.now();
  await caughtUp(standby, primary);
  await standby.ask`select pg_promote()`;
  const recovery = expectRecovery(since);
  if (outageSeconds > 0) {
    await sleep(since + outageSeconds * 1000 - Date.now());
    expect(await readiness()).toEqual([503, 503]);
  }
  proxy.pointTo(standby.url);
  await recovery;
  expect(await cutShort).toBe(503);
  expect([200, 201]).toContain(await post('cut-short'));
  expect(await standby.ask`select count(*)::int from holdbook.answers where key = 'cut-short'`).toBe(1);
  await expectSoundBooks(standby);
});

test('the primary becomes a standby, and only then does its address move', async () => {
  const { primary, standby } = await startCluster();
  const proxy = await proxyTo(primary.url);
  const { readiness, post, expectRecovery } = await systemBehind(proxy, primary.url);
  await primary.stop();
  await standby.ask`select pg_promote()`;
  await follow(primary, standby);
  for (let round = 0; round < 5; round++) expect([await readiness(), await post()]).toEqual([[503, 503], 503]);
  proxy.pointTo(standby.url);
  await expectRecovery(Date.now());
  await expectSoundBooks(standby);
});

test('a pool that only reads leaves a former primary too', async () => {
  const { primary, standby } = await startCluster();
  const proxy = await proxyTo(standby.url);
  const pool = await poolOf(proxy.url);
  const isStandby = () => pool.oneFirst(sql.unsafe`select pg_is_in_recovery()`);
  expect(await isStandby()).toBe(true);
  proxy.pointTo(primary.url);
  await eventually(async () => expect(await isStandby()).toBe(false), DEADLINE_SECONDS);
});

test('silent connections to a server that stays are given up together, and each new one is announced', async () => {
  const url = await newDatabase();
  const [proxy, routes] = [await proxyTo(url), []];
  const pool = await poolOf(proxy.url, 4, (route) => routes.push(route));
  const fill = () => Promise.all([1, 2, 3, 4].map(() => pool.query(sql.unsafe`select pg_sleep(0.2)`)));
  await fill();
  routes.length = 0;
  proxy.silence();
  proxy.pointTo(url);
  const since = Date.now();
  await expect(pool.query(ONE)).rejects.toSatisfy(isUnreachable);
  await fill();
  console.log('The same server:', (Date.now() - since) / 1000);
  expect(Date.now() - since).toBeLessThan(DEADLINE_SECONDS * 1000);
  expect(routes).toHaveLength(4);
});

test('while nothing answers, all who wait for a connection fail, and none hangs', async () => {
  const proxy = await proxyTo(await newDatabase());
  const pool = await poolOf(`${proxy.url}?connect_timeout=1`, 2);
  await pool.query(ONE);
  proxy.silence();
  const results = await Promise.allSettled(Array.from({ length: 8 }, () => pool.query(ONE)));
  expect(results.map(({ reason }) => isUnreachable(reason))).toEqual(Array(8).fill(true));
});

test('a long statement is left alone: in a snapshot, behind a lock, with no connection to spare, and on balanced replicas', async () => {
  const { primary, standbys } = await startCluster({ standbys: 2 });
  const [pool, role] = [await poolOf(primary.url), 'alone'];
  await pool.query(
    sql.unsafe`create role alone login connection limit 1 password ${sql.literalValue(new URL(primary.url).password)}`,
  );
  const limited = await poolOf(primary.url.replace('//postgres', `//${role}`), 1);
  const replicas = await poolOf((await proxyTo(...standbys.map(({ url }) => url))).url);
  const lock = sql.unsafe`select pg_advisory_xact_lock(1)`;
  const others = await pool.transaction(async (connection) => {
    await connection.query(lock);
    const started = [
      pool.query(lock),
      inSnapshot(pool, (each) => each.query(LONG)),
      inSnapshot(pool, (each) => sleep(16_000).then(() => each.query(ONE))),
      eventually(() => limited.query(ONE)).then(() => limited.query(LONG)),
      ...[1, 2].map(() => inSnapshot(replicas, (each) => each.query(LONG))),
    ];
    await connection.query(LONG);
    return started;
  });
  await Promise.all(others);
});
