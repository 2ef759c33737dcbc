// The reports read sums. Here they are compared with the rows themselves, before, between and after the job's runs.
import { expect, test } from 'vitest';
import fc from 'fast-check';
import { inSnapshot } from '../../store/database.js';
import { readComposition } from '../../store/history/audit.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { findAccount } from '../../store/ledger/account.js';
import { readClock } from '../../store/calendar.js';
import { unique, useBooks } from '../support/books.js';
import { dayOf, dollars, inCents, noonOf, SEED } from '../support/days.js';
import { adyenRow, csvOf, importText, run, withdraw } from '../support/reports.js';

const books = useBooks();
const rollUp = (afresh = false) => run(() => books.activities.rollUpAccounts(afresh));
const report = async (name, query, processor = 'adyen') =>
  (await makeStatement(books.database, 'Asia/Kathmandu', name, query)).data.filter(
    (row) => row.processor === processor,
  );
const total = (items, field) => items.reduce((sum, item) => sum + item[field], 0);

const start = Date.parse(noonOf(100));
const timeOf = (seconds) => new Date(start + seconds * 1000).toISOString().replace('Z', '000Z');
// Many lie on the edge of a quarter of an hour or a day.
const second = fc.oneof(
  fc.nat(90 * 86_400),
  ...[900, 43_200].map((width) =>
    fc.tuple(fc.nat(100), fc.integer({ min: -1, max: 1 })).map(([count, off]) => count * width + off),
  ),
);

async function sell(cents, effectiveAt, more = {}) {
  const id = unique();
  const request = { amount: dollars(cents), currency: 'USD', processor: 'adyen', processorReference: id, effectiveAt };
  expect(await books.send(id, 'authorize', { ...request, autoCapture: 'now', ...more })).toMatchObject({ ok: true });
  return id;
}

test('any period, as known at any time, adds up to its payments', async () => {
  const drawn = fc.sample(fc.tuple(second, fc.integer({ min: 100, max: 99_999 })), { seed: SEED, numRuns: 190 });
  const [sales, knownAts, reports] = [[], [], []];
  async function check() {
    const period = fc.tuple(fc.option(second), fc.option(second), fc.nat(knownAts.length - 1));
    const property = fc.asyncProperty(period, async ([a, b, round]) => {
      const [from, to] = (a !== null && b !== null && a > b ? [b, a] : [a, b]).map((each) =>
        each === null ? undefined : timeOf(each),
      );
      const within = sales.filter(({ at }) => at >= (from ?? '') && at <= (to ?? '9'));
      const known = within.filter((sale) => sale.round <= round);
      const knownAt = knownAts[round];
      const [[holdings], [fees]] = [
        await report('holdings', { from, to, knownAt }),
        await report('fees', { from, to, knownAt }),
      ];
      const captured = dollars(total(known, 'cents'));
      expect([holdings.authorized, holdings.captured, fees.captured, fees.captureCount]).toEqual([
        captured,
        captured,
        captured,
        known.length,
      ]);

      const account = await findAccount(books.database, 'revenue:sales:USD');
      const composition = await inSnapshot(books.database, (connection) =>
        readComposition(connection, account, { from, at: to, knownAt }),
      );
      expect(composition.byKind).toEqual(known.length > 0 ? [{ kind: 'capture', amount: captured }] : []);

      const [settlement] = await report('settlement', { from: from ?? dayOf(200), to });
      const [reported, all] = [within, sales].map((some) => some.filter((sale) => sale.reported));
      expect(settlement).toMatchObject({
        settled: dollars(total(reported, 'cents')),
        settledCount: reported.length,
        processorBalance: dollars(total(all, 'cents')),
        inTransit: dollars(total(sales, 'cents') - total(all, 'cents')),
        difference: '0.00',
      });
      const awaited = await report('awaited');
      expect([total(awaited, 'count'), awaited.reduce((sum, { net }) => sum + inCents(net), 0)]).toEqual([
        sales.length - all.length,
        inCents(settlement.inTransit),
      ]);
    });
    await fc.assert(property, { seed: SEED, numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true });
  }

  for (const [round, size] of [30, 100, 30, 30].entries()) {
    const added = await Promise.all(
      drawn.splice(0, size).map(async ([seconds, cents]) => ({
        id: await sell(cents, timeOf(seconds)),
        at: timeOf(seconds),
        cents,
        round,
      })),
    );
    sales.push(...added);
    const settled = added.slice(10).map((sale) => Object.assign(sale, { reported: true }));
    const rows = settled.map(({ id, cents, at }) => adyenRow('Settled', id, cents / 100, { at }));
    reports.push([await importText(books, 'adyen', csvOf(rows)), settled]);
    knownAts.push(await readClock(books.database));
    if (round === 1 || round === 2) await rollUp();
  }
  const partly = books.rows`select code from holdbook.progress join holdbook.accounts on id = account_id where summed between 1 and accounts.version - 1`;
  expect(await partly).toHaveLength(4);
  await check();

  const [wrong, unsettled] = reports[2];
  await withdraw(books, wrong);
  for (const sale of unsettled) sale.reported = false;
  await check();

  await books.rows`update holdbook.sums set amount_minor = amount_minor + 1`;
  await rollUp(true);
  await check();
});

test('a capture counts once, where it settles, even if its fee leaves nothing', async () => {
  const processor = 'bank-cards';
  await sell(25, undefined, { processor, currency: 'EUR' });
  await sell(1000, undefined, { processor, currency: 'EUR' });
  const refunded = await sell(2002, undefined, { processor, currency: 'EUR' });
  await books.send(refunded, 'refund', { key: 'r', amount: '1' });
  const converted = await sell(5000, undefined, { processor, currency: 'EUR' });
  await importText(
    books,
    processor,
    csvOf([adyenRow('Settled', converted, 55, { paid: { currency: 'EUR', amount: 50 } })]),
  );
  expect(await report('fees', {}, processor)).toMatchObject([
    { currency: 'EUR', captured: '30.27', captureCount: 3, refundCount: 1, averagePayment: '10.09' },
    { currency: 'USD', captured: '55.00', captureCount: 1, refundCount: 0, averagePayment: '55.00' },
  ]);
});
