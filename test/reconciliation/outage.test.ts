// A processor that is down, or gone from the settings, stops only its own payments.
import { expect, test } from 'vitest';
import { createActivities } from '../../activities/index.js';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { run } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, captured, deliver, tell, reconcile } = useStripeBooks();
const created = Math.floor(Date.now() / 1000);
const listed = (transaction, type, source) => ({
  ...transaction,
  net: transaction.amount - transaction.fee,
  type,
  created,
  source,
});
const chargeOf = ({ id, latest_charge: charge }) =>
  listed(charge.balance_transaction, 'charge', { id: charge.id, payment_intent: id });
const open = async () =>
  (await books.rows`select kind from holdbook.exceptions where status = 'open'`).map(({ kind }) => kind);

test('a payment that Stripe answers 500 for, and that has an exception, holds up neither the sweep nor a report', async () => {
  const [stuck, other] = [await captured(), await captured()];
  stripe.transactions.push({ ...chargeOf(stuck.intent), amount: 9999, net: 9699 });
  await reconcile();
  expect(await open()).toEqual(['amount_mismatch']);
  const { route } = stripe;
  stripe.route = (method, url, form) => {
    if (`${url}${form}`.includes(stuck.intent.id)) throw { status: 500, body: { error: { type: 'api_error' } } };
    return route.call(stripe, method, url, form);
  };
  await expect(books.send(stuck.id, 'refund', { key: 'r', amount: '1' })).rejects.toThrow(/unknown/);

  const refund = stripe.refund(stuck.intent, 500);
  stripe.transactions.push(chargeOf(other.intent), listed(refund.balance_transaction, 'refund', refund), {
    id: 'txn_odd',
    amount: 'many',
    created,
  });
  await run(() => books.activities.revisitExceptions('test'));
  expect(await reconcile()).toMatchObject({ status: 'completed', matched: 2, pending: 0 });
  expect(await books.rows`select message from holdbook.alerts where kind = 'set_aside'`).toEqual([
    { message: expect.stringContaining('txn_odd') },
  ]);

  // A day later, when Stripe no longer repeats its error.
  stripe.route = route;
  stripe.saved.clear();
  expect(await books.send(stuck.id, 'refund', { key: 'r', amount: '1' })).toMatchObject({
    ok: true,
    authorization: { refunded: '6.00' },
  });
});

test("a payout that an event tells of is awaited, and dated at Stripe's time", async () => {
  const payout = {
    id: 'po_late',
    amount: 700,
    currency: 'usd',
    created: created - 5 * 86_400,
    balance_transaction: 'txn_late',
  };
  await tell('payout.paid', payout);
  books.settings.reconciliation.missingAfter = '0s';
  await reconcile();
  const late = () => books.rows`select status from holdbook.exceptions where subject = 'payout po_late'`;
  expect(await late()).toEqual([{ status: 'open' }]);
  stripe.transactions.push(listed({ id: 'txn_late', amount: -700, fee: 0, currency: 'usd' }, 'payout', null));
  await reconcile();
  expect([await late(), await books.balance('bank:USD')]).toEqual([[{ status: 'resolved' }], '7.00']);
  expect(
    await books.rows`select extract(epoch from effective_at)::int as at from holdbook.journals where kind = 'payout'`,
  ).toEqual([{ at: payout.created }]);
});

test('an early event that keeps failing does not keep its payment from being adopted', async () => {
  const intent = stripe.confirm(stripe.create());
  await deliver(stripeEvent('payment_intent.amount_capturable_updated', intent));
  const gateway = { ...books.gateways.get('stripe'), interpret: () => Promise.reject(new Error('It cannot be read.')) };
  const { record } = createActivities({ ...books.dependencies, gateways: new Map([['stripe', gateway]]) });
  const argument = { amount: '100', currency: 'USD', processor: 'stripe', processorReference: intent.id };
  expect(
    await record({
      authorizationId: 'adopted',
      workflowId: 'test',
      delivery: { type: 'authorize', argument, id: 'a' },
    }),
  ).toMatchObject({ ok: true });
  expect(await books.rows`select status from holdbook.webhooks where payment = ${intent.id}`).toEqual([
    { status: 'received' },
  ]);
});

test('the holds of a processor that has left the settings refuse commands, and expire with an alert', async () => {
  const { id } = await held();
  const { record } = createActivities({
    ...books.dependencies,
    settings: { ...books.settings, processors: {} },
    gateways: new Map(),
  });
  const send = (delivery) => record({ authorizationId: id, workflowId: 'test', delivery });
  expect(await send({ type: 'void', id: 'a' })).toMatchObject({
    code: 'unsupported',
    detail: expect.stringContaining('no longer in the settings'),
  });
  await books.lapse(id);
  expect([await send(), await books.alerts(id)]).toMatchObject([
    { authorization: { status: 'expired' } },
    ['release_refused'],
  ]);
});
