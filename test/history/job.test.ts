import { expect, test } from 'vitest';
import { sql } from 'slonik';
import { takeSnapshots } from '../../store/history/snapshot.js';
import { eventually, NOBODY, SETTINGS, unique } from '../support/books.js';
import { useSystem } from '../support/system.js';

const timeZone = 'Asia/Tokyo';
const settings = { ...SETTINGS, timeZone, sweep: { maxOutstandingByCurrency: { SEK: '150' } } };
const system = useSystem(() => ({ settings }));
const daysAgo = (days) => new Intl.DateTimeFormat('sv', { timeZone }).format(Date.now() - days * 86_400_000);
const noon = (days) => ({ effectiveAt: `${daysAgo(days)}T12:00:00+09:00` });
const snapshotsOf = async (code, kind) => (await system.get(`/accounts/${code}/snapshots?kind=${kind}`)).data;

async function run(...args) {
  const { status, stdout, stderr } = await system.cli(...args, '--json');
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return JSON.parse(stdout);
}

test("every job has a schedule in the settings' time zone, which a restart leaves paused", async () => {
  const hours = {
    recognize: 0,
    'snapshot-daily': 1,
    'end-of-day': 2,
    'verify-snapshots': 3,
    reconcile: 4,
    'checks-full': 5,
    train: 6,
    pending: 9,
  };
  const minutes = { 'snapshot-hourly': 60, checks: 5, sweep: 5, rollup: 15 };
  const schedule = (name) => system.temporal.schedule.getHandle(`holdbook-${name}`);
  for (const name of Object.keys({ ...hours, ...minutes })) {
    // Paused, so that the tests below see only the runs that they start.
    await schedule(name).pause();
    const times = (await schedule(name).describe()).info.nextActionTimes;
    if (name in hours) expect(times.map((time) => (time.getUTCHours() + 9) % 24)).toContain(hours[name]);
    else expect(times[1] - times[0]).toBe(minutes[name] * 60_000);
  }
  await system.worker.stop('SIGTERM');
  system.startWorker();
  await run('run', 'rollup');
  expect((await schedule('sweep').describe()).state.paused).toBe(true);
});

test('backfill takes a snapshot for each day that an account moved, once', async () => {
  const code = await system.account();
  for (const [days, amount] of [
    [5, '10'],
    [3, '5'],
    [3, '1'],
  ])
    await system.transfer('bank:USD', code, amount, noon(days));
  const backfill = () => system.cli('backfill', '--from', daysAgo(6), '--to', daysAgo(2));
  expect(await backfill()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('4 snapshots'),
    stderr: expect.stringContaining('5/5'),
  });
  expect((await backfill()).stdout).toContain('0 snapshots');
  expect(await snapshotsOf(code, 'daily')).toMatchObject([
    { asOf: `${daysAgo(3)}T14:59:59.999999Z`, balance: '16.00', netChange: '6.00', entryCount: 3, lastSequence: 3 },
    { balance: '10.00', netChange: '10.00', entryCount: 1 },
  ]);
  expect(await system.cli('run', 'snapshot', '--date', daysAgo(-1))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('has not begun'),
  });
});

test("a snapshot has the wallet's held amount at its moment", async () => {
  const wallet = await system.wallet('100');
  const [first] = [await system.hold({ ...wallet, amount: '30' }), await system.hold({ ...wallet, amount: '5' })];
  const request = await system.activities.planSnapshots('manual');
  await system.send(first, 'capture');
  await takeSnapshots(system.database, [(await system.get(`/accounts/${wallet.account}`)).id], request);
  expect(await system.http('POST', `/accounts/${wallet.account}/snapshots`)).toMatchObject({
    status: 201,
    body: { balance: '65.00', held: '5.00' },
  });
  expect((await snapshotsOf(wallet.account, 'manual'))[1]).toMatchObject({ balance: '65.00', held: '35.00' });
});

test('a closed day stands, and its digest can be checked later', async () => {
  const code = await system.account();
  await system.transfer('bank:USD', code, '7', noon(9));
  const day = await run('run', 'end-of-day', '--date', daysAgo(9));
  await system.transfer('bank:USD', code, '100', noon(9));
  expect(await run('run', 'end-of-day', '--date', daysAgo(9))).toEqual({ ...day, snapshots: 0 });
  const report = await system.get(`/reports/end-of-day?date=${daysAgo(9)}`);
  expect(report.parameters).toMatchObject({ closed: true, digest: day.digest });
  expect(report.data).toContainEqual({
    account: code,
    type: 'liability',
    currency: 'USD',
    opening: '0.00',
    late: '0.00',
    unclosed: '0.00',
    debit: '0.00',
    credit: '7.00',
    closing: '7.00',
  });
  expect(await system.get(`/accounts/${code}/balance?at=${daysAgo(9)}`)).toMatchObject({ balance: '107.00' });
  expect(await system.cli('verify', '--digest', day.digest)).toMatchObject({ status: 0 });
  expect(await system.cli('verify', '--digest', day.digest.replace(/\w{8}$/, '00000000'))).toMatchObject({ status: 1 });
  expect(await run('run', 'end-of-day', '--date', daysAgo(0))).toMatchObject({ closed: false });
});

test('days missed during an outage are caught up, once', async () => {
  await system.rows`insert into holdbook.runs values ('before the outage', 'end-of-day', ${daysAgo(5)}, true, '{}')`;
  const fire = () =>
    system.temporal.workflow.execute('endOfDay', {
      taskQueue: 'holdbook',
      workflowId: unique(),
      args: [{ schedule: 'end-of-day' }],
    });
  await fire();
  const closed = (
    await system.rows`select date from holdbook.closed_days where date > ${daysAgo(5)} order by date`
  ).map(({ date }) => date);
  expect(closed.slice(0, 3)).toEqual([4, 3, 2].map(daysAgo));
  expect(await fire()).toBeNull();
});

test('each schedule runs, and its result is stored', async () => {
  for (const name of [
    'snapshot-hourly',
    'snapshot-daily',
    'verify-snapshots',
    'checks',
    'checks-full',
    'sweep',
    'rollup',
    'pending',
  ]) {
    await system.temporal.schedule.getHandle(`holdbook-${name}`).trigger();
    await eventually(async () =>
      expect((await system.get(`/runs?job=${name}`)).data).toContainEqual(expect.objectContaining({ scheduled: true })),
    );
  }
});

test('the sweeper warns once of holds that are old, about to expire, or too much', async () => {
  const [old, expiring] = [
    await system.hold({ currency: 'SEK' }),
    await system.hold({ currency: 'SEK', expiresIn: '23h' }),
  ];
  await system.rows`update holdbook.authorizations set created_at = now() - interval '73 hours' where id = ${old}`;
  await run('run', 'sweep');
  expect(await run('run', 'sweep')).toMatchObject({ expiring: 0 });
  expect([await system.alerts(old), await system.alerts(expiring)]).toEqual([['old_hold'], []]);
  expect((await system.timeline(expiring)).map(({ type }) => type)).toEqual([
    'authorization.held',
    'authorization.expiring',
  ]);
  expect(await system.timeline(old)).toHaveLength(1);
  expect((await system.get('/alerts?kind=high_outstanding')).data).toMatchObject([
    { message: expect.stringContaining('200.00 SEK') },
  ]);
});

test('rebuild repairs a balance, after which the account takes postings again', async () => {
  const code = await system.account();
  await system.transfer('bank:USD', code, '5');
  await system.rows`update holdbook.accounts set balance_minor = 99999 where code = ${code}`;
  await expect(system.transfer(code, 'bank:USD', '500')).rejects.toThrow(/do not carry on/);
  expect(await system.cli('run', 'checks')).toMatchObject({ status: 1, stdout: expect.stringContaining(code) });
  expect(await run('rebuild')).toMatchObject({ repaired: [code], damaged: [] });
  expect(await system.transfer(code, 'bank:USD', '5')).toMatchObject({ ok: true });
});

test('a snapshot run that is killed halfway finishes without duplicates', async () => {
  await system.spawnWorker();
  await Promise.all(
    Array.from({ length: 2500 }, (_, index) =>
      system.ledger.post({
        actor: NOBODY,
        keys: [],
        plan: () => ({
          journals: [
            {
              id: crypto.randomUUID(),
              kind: 'test',
              legs: [
                { account: `suspense:p${index}:NOK`, amountMinor: 1n },
                { account: 'bank:NOK', amountMinor: -1n },
              ],
            },
          ],
        }),
      }),
    ),
  );
  const theirs = sql.fragment`from holdbook.snapshots join holdbook.accounts on id = account_id where code like 'suspense:%' and kind = 'manual'`;
  let running;
  await system.database.transaction(async (connection) => {
    // The last batch waits on this lock, for its foreign key.
    await connection.query(
      sql.unsafe`select from holdbook.accounts where id = (select id from holdbook.accounts where code like 'suspense:%' order by id desc limit 1) for update`,
    );
    running = run('run', 'snapshot');
    await eventually(async () => expect((await system.rows`select ${theirs}`).length).toBeGreaterThan(1500));
    await system.worker.stop('SIGKILL');
    expect((await system.rows`select ${theirs}`).length).toBeLessThan(2500);
  });
  system.startWorker();
  await running;
  expect(
    await system.rows`select count(*), count(distinct account_id) as accounts, count(distinct as_of) as moments ${theirs}`,
  ).toEqual([{ count: 2500n, accounts: 2500n, moments: 1n }]);
});
