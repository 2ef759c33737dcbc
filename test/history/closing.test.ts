import { afterEach, beforeEach, expect, test } from 'vitest';
import fc from 'fast-check';
import { sql } from 'slonik';
import { makeStatement } from '../../store/history/statement/index.js';
import { listSnapshots } from '../../store/history/snapshot.js';
import { findAccount } from '../../store/ledger/account.js';
import { Ledger } from '../../store/posting/ledger.js';
import { setLock } from '../../store/ledger/lock.js';
import { eventually, NOBODY, openBooks, unique } from '../support/books.js';
import { dayOf, dollars, inCents, noonOf, SEED } from '../support/days.js';
import { adyenRow, csvOf, importText, run, withdraw } from '../support/reports.js';

let books;
const open = async () => (books = await openBooks());
async function close() {
  const findings = await books.findings();
  await books.close();
  expect(findings).toEqual([]);
}
beforeEach(open);
afterEach(close);

const report = (name, query, zone = 'UTC') => makeStatement(books.database, zone, name, query);
const closeDay = (daysAgo) => run(() => books.activities.closeDay(dayOf(daysAgo)));
const lock = (daysAgo) => setLock(books.database, 'UTC', daysAgo === null ? null : dayOf(daysAgo), NOBODY);
const deposit = (amount, effectiveAt, key = unique()) =>
  books.transfer('bank:USD', 'fx:USD', amount, { effectiveAt, key });
const bankOn = async (daysAgo, zone = 'UTC') =>
  (await report('end-of-day', { date: dayOf(daysAgo) }, zone)).data.find(({ account }) => account === 'bank:USD');
const sale = (amount, effectiveAt, id = unique()) =>
  books.send(id, 'authorize', {
    amount,
    currency: 'USD',
    processor: 'adyen',
    processorReference: id,
    autoCapture: 'now',
    effectiveAt,
  });

test("a payout that is reconciled after its day has closed is the next day's late", async () => {
  await closeDay(1);
  await importText(books, 'adyen', csvOf([adyenRow('MerchantPayout', '', -7000, { at: noonOf(1), part: 'payout' })]));
  expect(await bankOn(1)).toBeUndefined();
  expect(await bankOn(0)).toMatchObject({ opening: '0.00', late: '7000.00', debit: '0.00', closing: '7000.00' });
});

test('a journal is refused in a locked month, and a fact takes effect after it with its own date', async () => {
  expect(await deposit('5', noonOf(40), 'first')).toMatchObject({ ok: true });
  const { openFrom } = await lock(30);
  expect(openFrom).toBe(`${dayOf(29)}T00:00:00.000000Z`);
  expect(await deposit('1', `${dayOf(30)}T23:59:59.999999Z`)).toMatchObject({ code: 'period_locked' });
  expect(await deposit('1', openFrom)).toMatchObject({ ok: true });
  expect(await deposit('5', noonOf(40), 'first')).toMatchObject({ ok: true, replayed: true });

  expect(await sale('20', noonOf(35), 'late')).toMatchObject({ authorization: { status: 'captured' } });
  const moved = { effectiveAt: openFrom, metadata: { originalEffectiveAt: noonOf(35) } };
  expect(await books.rows`select effective_at, metadata from holdbook.journals where not manual`).toEqual([
    moved,
    moved,
  ]);

  expect(await lock(0)).toMatchObject({ code: 'invalid', field: 'through' });
  await lock(30);
  await lock(null);
  expect(await deposit('1', noonOf(40))).toMatchObject({ ok: true });
  await books.send('late', 'refund', { key: 'r', effectiveAt: noonOf(34) });
  expect(await books.rows`select effective_at, metadata from holdbook.journals where kind = 'refund'`).toEqual([
    { effectiveAt: openFrom, metadata: { originalEffectiveAt: noonOf(34) } },
  ]);
  expect(await books.rows`select data from holdbook.events where type = 'lock.changed' order by id`).toMatchObject([
    { data: { through: dayOf(30), previous: null } },
    { data: { through: null, previous: dayOf(30) } },
  ]);
});

test('a day that was never closed is not late', async () => {
  for (const [daysAgo, amount] of [
    [3, '1'],
    [2, '10'],
    [1, '100'],
  ])
    await deposit(amount, noonOf(daysAgo));
  await closeDay(3);
  await deposit('1000', noonOf(3));
  expect(await bankOn(1)).toMatchObject({ opening: '1.00', late: '1000.00', unclosed: '10.00', debit: '100.00' });
});

test.each([
  [
    'withdrawn under the lock, and imported again',
    'import lock withdraw reopen import',
    ['7000.00', '50.00', '-90.00'],
  ],
  ['imported under the lock, and withdrawn', 'lock import reopen withdraw', []],
  ['imported only after the lock has gone', 'lock reopen import', ['7000.00', '50.00', '-90.00']],
])('a reopened month has a report once, or not at all, that was %s', async (_how, steps, balances) => {
  const at = noonOf(35);
  const text = csvOf([
    adyenRow('MerchantPayout', '', -7000, { at, part: 'payout' }),
    adyenRow('Fee', '', -50, { at, part: 'fee' }),
    adyenRow('Settled', 'unknown', 90, { at }),
  ]);
  let imported;
  const actions = {
    import: async () => (imported = await importText(books, 'adyen', text)),
    withdraw: () => withdraw(books, imported),
    lock: () => lock(30),
    reopen: () => lock(60),
  };
  for (const step of steps.split(' ')) await actions[step]();
  const { data } = await report('trial-balance', { at: dayOf(30) });
  expect(data.filter(({ account }) => !account.startsWith('receivable')).map(({ balance }) => balance)).toEqual(
    balances,
  );
});

test('setting the lock again in a zone where its day ends later closes the gap', async () => {
  const openFrom = async (zone) => (await setLock(books.database, zone, dayOf(9), NOBODY)).openFrom;
  const [first, later] = [`${dayOf(8)}T00:00:00.000000Z`, `${dayOf(8)}T10:00:00.000000Z`];
  expect([await openFrom('UTC'), await openFrom('Pacific/Honolulu'), await openFrom('UTC')]).toEqual([
    first,
    later,
    later,
  ]);
});

test('the database itself refuses a journal in the locked period', async () => {
  await deposit('5', noonOf(2));
  await lock(3);
  await books.rows`alter table holdbook.journals disable trigger guard`;
  const insert = (daysAgo) => books.rows`
    insert into holdbook.journals (id, recorded_at, effective_at, entry_count, manual, kind, metadata)
    values (gen_random_uuid(), now(), ${noonOf(daysAgo)}, 2, true, 'manual', '{}')`;
  await expect(insert(3)).rejects.toThrow('the books are locked before');
});

test('the lock waits for a posting that is under way', async () => {
  let locking;
  await books.database.transaction(async (connection) => {
    const inside = new Ledger(books.database, { transaction: (work) => work(connection) });
    const legs = [
      { account: 'bank:USD', amountMinor: 1n },
      { account: 'fx:USD', amountMinor: -1n },
    ];
    const journal = { id: crypto.randomUUID(), kind: 'manual', manual: true, legs, effectiveAt: noonOf(5) };
    await inside.post({ actor: NOBODY, keys: [], plan: () => ({ result: null, journals: [journal] }) });
    locking = lock(1).then(() => report('trial-balance', { at: dayOf(1) }));
    await eventually(() =>
      connection.one(sql.unsafe`
        select 1 as waiting from pg_locks where locktype = 'advisory' and not granted
          and database = (select oid from pg_database where datname = current_database())`),
    );
  });
  expect((await locking).data).toHaveLength(2);
});

test('a closed day keeps its figures when the time zone changes, and the next one starts where it ended', async () => {
  await deposit('1', `${dayOf(3)}T02:00:00Z`);
  await deposit('10', `${dayOf(3)}T23:00:00Z`);
  await deposit('100', `${dayOf(2)}T02:00:00Z`);
  await closeDay(3);
  const before = await report('end-of-day', { date: dayOf(3) });
  for (const zone of ['Asia/Tokyo', 'America/New_York']) {
    expect(await report('end-of-day', { date: dayOf(3) }, zone)).toEqual(before);
    expect(await bankOn(2, zone)).toMatchObject({ opening: '11.00', late: '0.00', debit: '100.00', closing: '111.00' });
  }
});

test("days that are backfilled after the last one's snapshot add up", async () => {
  for (const daysAgo of [3, 2, 1]) await deposit('10', noonOf(daysAgo));
  for (const daysAgo of [1, 3, 2])
    await run(async () =>
      books.activities.snapshotAccounts(await books.activities.planSnapshots('daily', dayOf(daysAgo))),
    );
  const list = async (query) =>
    (await listSnapshots(books.database, await findAccount(books.database, 'bank:USD'), { limit: 9, ...query })).data;
  expect((await list()).map(({ netChange }) => netChange)).toEqual(['10.00', '10.00', '10.00']);
  expect(await list({ from: noonOf(2), to: noonOf(1) })).toMatchObject([{ balance: '20.00', netChange: '10.00' }]);
});

const daysAgo = fc.integer({ min: 1, max: 7 });
const posting = fc.record({ isSale: fc.boolean(), daysAgo, cents: fc.integer({ min: 1, max: 99_999 }) });
const step = fc.oneof(
  fc.record({ postings: fc.array(posting, { minLength: 1, maxLength: 3 }) }),
  fc.record({ closes: fc.integer({ min: 1, max: 2 }) }),
  fc.record({ postings: fc.array(posting, { maxLength: 5 }), locks: daysAgo, headStart: fc.nat(12) }),
);

test('closed days roll forward, the balance sheet balances, and a locked period stands, whatever races it', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 14 }), async (steps) => {
    await close();
    await open();
    const model = { bank: 0, sales: 0, lockedThrough: 9, locked: [], closedUpTo: 8, closed: [] };
    async function post({ isSale, daysAgo, cents }) {
      const wasLocked = daysAgo >= model.lockedThrough;
      const answer = await (isSale ? sale : deposit)(dollars(cents), noonOf(daysAgo));
      if (answer.ok) model[isSale ? 'sales' : 'bank'] += cents;
      if (isSale || wasLocked) expect(answer.code).toBe(isSale ? undefined : 'period_locked');
    }
    async function lockLater({ locks, headStart }) {
      await new Promise((resolve) => setTimeout(resolve, headStart));
      await lock((locks = Math.min(locks, model.lockedThrough)));
      model.locked.push([locks, await report('trial-balance', { at: dayOf(locks) })]);
      model.lockedThrough = locks;
    }

    for (const { postings = [], closes, ...racing } of steps) {
      await Promise.all([...postings.map(post), racing.locks && lockLater(racing)]);
      if (!closes || model.closedUpTo - closes < 1) continue;
      await closeDay((model.closedUpTo -= closes));
      model.closed.push(await report('end-of-day', { date: dayOf(model.closedUpTo) }));
    }

    for (const [through, then] of model.locked)
      expect(await report('trial-balance', { at: dayOf(through) })).toEqual(then);
    const figures = ({ data }, column) =>
      Object.fromEntries(data.map((row) => [row.account, inCents(row[column])]).filter(([, cents]) => cents !== 0));
    const days = [...model.closed, await report('end-of-day', { date: dayOf(0) })];
    for (const [index, day] of days.entries()) {
      expect(await report('end-of-day', { date: day.parameters.date })).toEqual(day);
      if (index > 0) expect(figures(day, 'opening')).toEqual(figures(days[index - 1], 'closing'));
      for (const { type, opening, late, unclosed, debit, credit, closing } of day.data) {
        const moved = (inCents(debit) - inCents(credit)) * (type === 'asset' ? 1 : -1);
        expect(inCents(opening) + inCents(late) + inCents(unclosed) + moved).toBe(inCents(closing));
      }
    }
    for (const at of [6, 4, 2].map(dayOf))
      for (const { assets, liabilities, equity } of (await report('balance-sheet', { at })).totals)
        expect(inCents(assets)).toBe(inCents(liabilities) + inCents(equity));
    const [{ assets, earnings } = {}] = (await report('balance-sheet')).totals;
    expect([assets, earnings, days.at(-1).totals[0]?.netPosition].map(inCents)).toEqual([
      model.bank + model.sales,
      model.sales,
      model.bank + model.sales,
    ]);
  });
  await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 6), endOnFailure: true });
});
