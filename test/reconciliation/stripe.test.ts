// Stripe's reports beside its API and its events.
import { describe, expect, test } from 'vitest';
import { transaction } from '../../chaos/stripe/account.js';
import { fetchFrom } from '../../store/reconciliation/reconciliation.js';
import { unique } from '../support/books.js';
import { csvOf, importText, run, stripeRow, withdraw } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, captured, list, reconcile, tell, moved } = useStripeBooks();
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

describe('a payout that is only in columns', () => {
  const inColumns = (batch, ...amounts) =>
    report(
      'stripe',
      ...amounts.map((amount) => ({
        ...stripeRow('fee', amount),
        automatic_payout_id: batch,
        automatic_payout_effective_at: '2026-11-05',
      })),
    );
  const told = (id) =>
    tell('payout.paid', {
      id,
      object: 'payout',
      amount: 4200,
      currency: 'usd',
      status: 'paid',
      balance_transaction: `txn_${id}`,
    });
  const STEPS = {
    c: (id) => inColumns(id, 30, 12),
    w: told,
    l: (id) => report('stripe', stripeRow('payout', -42, { id: `txn_${id}`, source: id })),
  };

  test.each(['cwl', 'clw', 'wcl', 'wlc', 'lcw', 'lwc'])(
    'is posted once, with its webhook and its line: %s',
    async (order) => {
      const id = unique('po');
      for (const step of order) await STEPS[step](id);
      expect([await books.rows`select kind from holdbook.journals where reference = ${id}`, await open(id)]).toEqual([
        [{ kind: 'payout' }],
        [],
      ]);
    },
  );

  test.each([true, false])('follows its webhook while lines are missing (webhook first: %s)', async (first) => {
    const id = unique('po');
    const steps = [() => told(id), () => inColumns(id, 30)];
    const changes = await moved(async () => {
      for (const step of first ? steps : steps.toReversed()) await step();
    });
    expect([changes['bank:USD'], await open(id)]).toEqual([4200, ['amount_mismatch']]);
    expect([(await moved(() => inColumns(id, 12)))['bank:USD'], await open(id)]).toEqual([undefined, []]);
  });
});

test.each([true, false])(
  "a payout's page, which has no ids, repeats what is fetched (uploaded first: %s)",
  async (first) => {
    const { id, intent } = await captured();
    const charge = intent.latest_charge;
    await books.send(id, 'refund', { amount: '10', key: 'r' });
    const dispute = stripe.dispute(intent, { balance_transactions: [transaction(-9000, 1500)] });
    await tell('charge.dispute.created', dispute);
    const refund = stripe.refunds.findLast((each) => each.payment_intent === intent.id);
    const fetched = [
      ['Charge', list('charge', charge)],
      ['Refund', list('refund', refund)],
      ['Dispute', list('dispute', dispute, dispute.balance_transactions[0])],
      ['Stripe Fee', list('stripe_fee', null, { ...transaction(first ? -200 : -300), description: 'Billing' })],
    ];
    // The page is in the dashboard's zone, and has no seconds.
    const rows = fetched.map(([Type, { source, created, amount, fee, description = '' }]) => ({
      ...{
        Type,
        ID: source ? charge.id : '',
        Created: new Date((created + 3600) * 1000).toISOString().slice(0, 16),
        Description: description,
      },
      ...{ Amount: amount / 100, Currency: 'usd', 'Converted Currency': 'usd' },
      ...{ 'Converted Amount': (amount / 100).toFixed(2), Fees: fee / 100, Net: (amount - fee) / 100 },
    }));
    const steps = [() => report('stripe', ...rows), reconcile];
    const [one, other] = first ? steps : steps.toReversed();
    const fee = first ? 200 : 300;
    expect(await moved(one)).toEqual({ 'expense:fees:stripe:USD': fee, 'receivable:stripe:USD': -fee });
    expect([await moved(other), await moved(reconcile), await open(intent.id)]).toEqual([{}, {}, []]);
    expect(await books.read(id)).toMatchObject({ refunded: '10.00', disputed: '90.00' });
    expect(
      await books.rows`select from holdbook.report_lines where (authorization_id = ${id} or gross_minor = ${-fee}) and withdrawn is not true`,
    ).toHaveLength(4);
  },
);

test('fetched lines have their kinds, and those that the settings give', async () => {
  books.settings.processors.stripe.report.types = { topup: 'fee' };
  list('reserved_funds', null, transaction(-700));
  list('topup', null, transaction(50));
  expect(await moved(reconcile)).toEqual({
    'reserve:stripe:USD': 700,
    'expense:fees:stripe:USD': -50,
    'receivable:stripe:USD': -650,
  });
});

test('the default columns are taken when their ids find a payment', async () => {
  const { intent } = await captured();
  const { id, fee } = intent.latest_charge.balance_transaction;
  const row = { ...stripeRow('charge', 100, { id }), fee: fee / 100, net: 100 - fee / 100 };
  expect(await report('stripe', row)).toMatchObject({ matched: 1, warnings: [expect.stringContaining('source_id')] });
});
