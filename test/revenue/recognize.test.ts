import { expect, test } from 'vitest';
import fc from 'fast-check';
import { sql } from 'slonik';
import { setLock } from '../../store/ledger/lock.js';
import { CARD, eventually, NOBODY, unique } from '../support/books.js';
import { dayOf, dollars, inCents, noonOf, SEED } from '../support/days.js';
import { adyenRow, csvOf, importText, run, tryText, withdraw } from '../support/reports.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const recognize = (daysAgo = 1) => run(() => system.activities.recognizeRevenue('test', dayOf(daysAgo)));
const during = (first, last) => ({ servicePeriod: { from: dayOf(first), to: dayOf(last) } });

async function send(id, type, body) {
  expect(await system.send(id, type, type === 'authorize' ? body : { key: unique(), ...body })).toMatchObject({
    ok: true,
  });
  return id;
}

function sell(amount, daysAgo, more) {
  const id = unique();
  const request = { amount, currency: 'USD', processor: 'adyen', processorReference: id, effectiveAt: noonOf(daysAgo) };
  return send(id, 'authorize', { ...request, autoCapture: 'now', ...more });
}

/** What a payment has left in the four accounts by the end of a day, in cents. */
async function standing(id, daysAgo = 0) {
  const rows = await system.rows`
    select split_part(code, ':', 1) || ':' || split_part(code, ':', 2) as stem, sum(amount_minor)::int as debit
    from holdbook.journals as journal join holdbook.entries on journal_id = journal.id join holdbook.accounts on accounts.id = account_id
    where authorization_id = ${id} and journal.effective_at < ${`${dayOf(daysAgo - 1)}T00:00:00Z`} group by 1`;
  const debitOf = (stem) => rows.find((row) => row.stem === stem)?.debit ?? 0;
  return {
    deferred: 0 - debitOf('deferred:sales'),
    sales: 0 - debitOf('revenue:sales'),
    refunds: debitOf('revenue:refunds'),
    chargebacks: debitOf('expense:chargebacks'),
  };
}
const figures = async (...which) => Object.values(await standing(...which)).map((cents) => cents / 100);

test('each day that has ended earns its part on that day, and the report shows the rest', async () => {
  const id = await sell('120', 4, { ...during(3, -56), currency: 'EUR' });
  expect(await system.get(`/authorizations/${id}`)).toMatchObject(during(3, -56));
  expect(await figures(id)).toEqual([120, 0, 0, 0]);
  expect((await system.get('/reports/deferred-revenue')).parameters.unrecognizedSince).toBe(dayOf(3));
  for (const journals of [3, 0])
    expect(JSON.parse((await system.cli('run', 'recognize', '--json')).stdout)).toEqual({
      through: dayOf(1),
      journals,
    });
  expect(await Promise.all([4, 3, 2, 1, 0].map(async (day) => (await figures(id, day))[1]))).toEqual([0, 2, 4, 6, 6]);

  const months = {};
  for (let day = 0; day >= -56; day--)
    months[dayOf(day).slice(0, 7)] = dollars(inCents(months[dayOf(day).slice(0, 7)]) + 200);
  const moved = { currency: 'EUR', opening: '118.00', deferred: '0.00', refunded: '0.00', chargedBack: '0.00' };
  const rollForward = async (query) => (await system.get(`/reports/deferred-revenue?from=${dayOf(2)}${query}`)).data;
  expect(await rollForward('')).toEqual([{ ...moved, recognized: '4.00', closing: '114.00', ...months }]);
  expect(await rollForward(`&to=${dayOf(2)}`)).toEqual([{ ...moved, recognized: '2.00', closing: '116.00' }]);
});

test('a refund or chargeback takes the unearned part first, and gives it back if it is undone', async () => {
  const id = await sell('120', 4, during(3, -8));
  await send(id, 'refund', { amount: '50' });
  expect(await figures(id)).toEqual([40, 30, 0, 0]);
  await send(id, 'dispute', { id: 'd', status: 'open', amount: '70' });
  expect(await figures(id)).toEqual([0, 30, 0, 30]);
  await send(id, 'dispute', { id: 'd', status: 'won' });
  expect(await figures(id)).toEqual([40, 30, 0, 0]);
  const [capture] = (await system.get(`/authorizations/${id}/captures`)).data;
  await send(id, 'capture_failure', { capture: capture.id });
  expect(await figures(id)).toEqual([0, 0, 50, 0]);
});

test('only the sales share is deferred, and days before the capture are earned with it', async () => {
  const seller = await system.account();
  const splits = [
    { account: seller, amount: '80' },
    { account: 'revenue:sales:USD', amount: '20' },
  ];
  const id = await system.hold({ splits, autoCapture: 'now', ...during(5, -4) });
  expect(await figures(id)).toEqual([20, 0, 0, 0]);
  await recognize();
  expect([await figures(id, 1), await figures(id), await system.balance(seller)]).toEqual([
    [0, 0, 0, 0],
    [10, 10, 0, 0],
    '80.00',
  ]);
  await send(id, 'refund', {});
  expect(await figures(id)).toEqual([0, 10, 10, 0]);
});

test("a report's capture is deferred, also in its dry run, and goes with the report", async () => {
  const id = await sell('100', 6, { ...during(4, -5), autoCapture: undefined });
  const text = csvOf([adyenRow('Settled', id, 100, { at: noonOf(5) })]);
  expect((await tryText(system, 'adyen', text)).changes).toContainEqual(
    expect.objectContaining({ account: 'deferred:sales:USD', credit: '100.00' }),
  );
  const report = await importText(system, 'adyen', text);
  await recognize();
  expect(await figures(id)).toEqual([60, 40, 0, 0]);
  await withdraw(system, report);
  expect([await figures(id, 3), await figures(id)]).toEqual([
    [0, 0, 0, 0],
    [0, 0, 0, 0],
  ]);
});

test('a bad period, and a journal or split to the account, are refused', async () => {
  for (const period of [during(1, 2), during(1, -4000), { servicePeriod: { from: '2026-02-30', to: '2026-03-01' } }])
    expect(await system.send(unique(), 'authorize', { ...CARD, ...period })).toMatchObject({
      code: 'invalid',
      field: expect.stringMatching(/^servicePeriod/),
    });
  expect(await system.transfer('bank:USD', 'deferred:sales:USD', '1')).toMatchObject({ code: 'reserved_account' });
});

test('an account of that code which a user made before it was reserved stays theirs', async () => {
  await system.rows`
    insert into holdbook.accounts (id, code, type, currency, memo, system) values (gen_random_uuid(), 'deferred:sales:CHF', 'liability', 'CHF', false, false)`;
  expect(await system.transfer('bank:CHF', 'deferred:sales:CHF', '1')).toMatchObject({ ok: true });
  expect(await system.send(unique(), 'authorize', { ...CARD, currency: 'CHF', ...during(1, 0) })).toMatchObject({
    code: 'reserved_account',
    field: 'servicePeriod',
  });
});

test('it ends at exactly zero, and each day is as if all had been told in time', async () => {
  const cents = fc.oneof(fc.integer({ min: 3, max: 30 }), fc.integer({ min: 3, max: 9_999_999 }));
  const story = fc.record({
    cents,
    first: fc.integer({ min: 2, max: 16 }),
    length: fc.integer({ min: 1, max: 14 }),
    sold: fc.integer({ min: 12, max: 17 }),
    takes: fc.array(
      fc.record({
        kind: fc.constantFrom('refunds', 'chargebacks'),
        percent: fc.integer({ min: 1, max: 50 }),
        daysAgo: fc.integer({ min: 1, max: 11 }),
        runBefore: fc.option(fc.integer({ min: 1, max: 16 })),
      }),
      { maxLength: 2 },
    ),
  });
  const property = fc.asyncProperty(story, async ({ cents, first, length, sold, takes }) => {
    const last = Math.max(first - length + 1, 1);
    const id = await sell(dollars(cents), sold, during(first, last));
    const sizeOf = ({ percent }) => Math.max(1, Math.floor((cents * percent) / 100));
    for (const [index, take] of takes.entries()) {
      if (take.runBefore) await recognize(take.runBefore);
      const told = { amount: dollars(sizeOf(take)), effectiveAt: `${dayOf(take.daysAgo)}T1${index}:00:00Z` };
      await (take.kind === 'refunds'
        ? send(id, 'refund', told)
        : send(id, 'dispute', { ...told, id: `d${index}`, status: 'lost' }));
    }
    await recognize();

    // In fractions of a cent. Each change of what is left may round once.
    const model = { deferred: 0, sales: 0, refunds: 0, chargebacks: 0 };
    const earn = (part) => Object.assign(model, { deferred: model.deferred - part, sales: model.sales + part });
    for (let day = 17; day >= 1; day--) {
      if (day === sold) {
        model.deferred = cents;
        earn(cents * Math.min(Math.max((first - day) / (first - last + 1), 0), 1));
      }
      for (const take of takes.filter(({ daysAgo }) => daysAgo === day)) {
        const unearned = Math.min(sizeOf(take), model.deferred);
        model.deferred -= unearned;
        model[take.kind] += sizeOf(take) - unearned;
      }
      if (day <= first && day >= last) earn(model.deferred / (day - last + 1));
      const booked = await standing(id, day);
      for (const name in model)
        expect([day, name, Math.abs(booked[name] - model[name]) < 2 + takes.length]).toEqual([day, name, true]);
    }
    const { deferred, sales, refunds, chargebacks } = await standing(id);
    expect([deferred, sales - refunds - chargebacks]).toEqual([
      0,
      takes.reduce((left, take) => left - sizeOf(take), cents),
    ]);
  });
  await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true });
});

test('a run that is killed halfway earns each day once', async () => {
  await system.spawnWorker();
  const ids = await Promise.all(
    Array.from({ length: 30 }, () => sell('10.01', 9, { ...during(7, 1), currency: 'GBP' })),
  );
  const count = async () =>
    (
      await system.rows`select count(*)::int from holdbook.journals where kind = 'recognition' and authorization_id = any(${sql.array(ids, 'text')})`
    )[0].count;
  let running;
  await system.database.transaction(async (connection) => {
    // The run stops at this payment, which is in its second batch.
    await connection.query(
      sql.unsafe`select from holdbook.authorizations where id = ${ids.toSorted().at(-1)} for update`,
    );
    running = system.cli('run', 'recognize');
    await eventually(async () => expect(await count()).toBeGreaterThan(0));
    await system.worker.stop();
  });
  expect(await count()).toBeLessThan(210);
  system.startWorker();
  expect(await running).toMatchObject({ status: 0 });
  expect([await count(), ...(await system.balances('deferred:sales:GBP', 'revenue:sales:GBP'))]).toEqual([
    210,
    '0.00',
    '300.30',
  ]);
});

test('days of a locked period are earned after it, once', async () => {
  const id = await sell('100', 11, during(10, 1));
  await recognize(8);
  await setLock(system.database, 'UTC', dayOf(5), NOBODY);
  await send(id, 'refund', { amount: '45', effectiveAt: noonOf(9) });
  await recognize();
  expect([await figures(id, 5), await figures(id, 4), await figures(id)]).toEqual([
    [70, 30, 0, 0],
    [15, 40, 0, 0],
    [0, 55, 0, 0],
  ]);
});

test('a lock warns of days that are not recognized, and their corrections follow them once it is gone', async () => {
  await setLock(system.database, 'UTC', null, NOBODY);
  const id = await sell('100', 30, during(29, 20));
  expect((await system.http('PUT', '/lock', { through: dayOf(20) })).body.warnings).toHaveLength(1);
  await recognize();
  expect((await system.http('PUT', '/lock', { through: null })).body).toMatchObject({ through: null, warnings: [] });
  await send(id, 'refund', { effectiveAt: noonOf(27) });
  expect([await figures(id, 20), await figures(id, 19)]).toEqual([
    [100, 0, 0, 0],
    [0, 20, 20, 0],
  ]);
});
