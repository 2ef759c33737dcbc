// Stripe's reports beside its API and its events.
import { describe, expect, test } from '@jest/globals';
import { fetchFrom } from '../../store/reconciliation/reconciliation.js';
import { unique } from '../support/books.js';
import { csvOf, importText, run, stripeRow, withdraw } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, tell, moved } = useStripeBooks();
const report = (processor, ...rows) => importText(books, processor, csvOf(rows));
const open = async (about) =>
  (await books.rows`select kind from holdbook.exceptions where status = 'open' and message like ${`%${about}%`}`).map(
    ({ kind }) => kind,
  );

test.each([
  [3000, { amount: '30', final: false }],
  [5000, {}],
])('a capture of %i in the dashboard, which a line has told of, is not taken for ours', async (cents, body) => {
  const { id, intent } = await held({ processor: 'plus' });
  stripe.capture(intent, cents, false);
  const { id: source, balance_transaction: transaction } = intent.latest_charge;
  await report('plus', stripeRow('charge', cents / 100, { id: transaction.id, source, payment: intent.id }));
  expect(await books.send(id, 'capture', { ...body, key: 'one' })).toMatchObject({ code: 'exceeds_hold' });
  const { authorization } = await books.send(id, 'capture', { ...body, key: 'two' });
  expect([Number(authorization.captured) * 100, intent.amount_received]).toEqual([2 * cents, 2 * cents]);
});

test("a payout's line of another amount than its event is an exception, and so is a second line", async () => {
  const [source, id] = ['po_twice', 'txn_twice'];
  const payout = { id: source, object: 'payout', amount: 10_000, currency: 'usd', balance_transaction: id };
  const changes = await moved(async () => {
    await tell('payout.paid', { ...payout, status: 'paid' });
    const wrong = await report('stripe', stripeRow('payout', -10, { id, source }));
    expect(await open(source)).toEqual(['amount_mismatch']);
    await withdraw(books, wrong);
    await report('stripe', stripeRow('payout', -100, { id, source }), stripeRow('payout', -100, { source }));
  });
  expect([changes['bank:USD'], await open(source)]).toEqual([10_000, ['duplicate']]);
});

describe('reports that give one transaction other amounts', () => {
  async function tellAs(...amounts) {
    const [id, reports] = [unique('txn'), []];
    for (const amount of amounts)
      reports.push(await report('stripe', stripeRow('fee', -amount, { id }), stripeRow('fee', -1)));
    return [id, ...reports];
  }

  test.each([
    [[5, 50, 50], 1, 2],
    [[5, 500, 50], 0, 1],
  ])('are an exception for as long as two of %j disagree', async (amounts, first, second) => {
    const [id, ...reports] = await tellAs(...amounts);
    await withdraw(books, reports[first]);
    expect(await open(id)).toEqual(['inconsistent']);
    await withdraw(books, reports[second]);
    expect(await open(id)).toEqual([]);
  });
});

test('after a fetch is withdrawn, the next one starts before it', async () => {
  const fetches = [];
  const fetch = () => run(() => books.activities.fetchReport('stripe', 'test'));
  const start = async () => (await fetchFrom(books.database, 'stripe', '2026-01-01T00:00:00Z')).from;
  for (let count = 0; count < 3; count++) fetches.push({ id: await fetch(), processor: 'stripe', at: await start() });
  await withdraw(books, fetches[1]);
  expect(await start()).toBe(fetches[0].at);
  await fetch();
  expect((await start()) > fetches[2].at).toBe(true);
});
