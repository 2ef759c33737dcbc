// Our commands, against a Stripe that fails on demand.
import { describe, expect, test } from 'vitest';
import { MockActivityEnvironment } from '@temporalio/testing';
import { unique } from '../support/books.js';
import { transaction } from '../../chaos/stripe/account.js';
import { STRIPE_CARD, untilKnown, useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, captured, moved, tell } = useStripeBooks();
const authorize = (input) => books.send(unique(), 'authorize', { ...STRIPE_CARD, ...input });
const adopt = (intent, input = {}) => authorize({ paymentMethod: undefined, processorReference: intent.id, ...input });

describe.each([
  ['a 500 after doing the work', ['500']],
  ['a dropped connection', ['drop', 'drop']],
  ['429', ['429']],
  ['409', ['409', '409']],
  ['a 500 and a forgotten key', ['forget']],
])('after %s', (_what, faults) => {
  test('Stripe acts once and the ledger posts once, at every step', async () => {
    const id = unique();
    const send = async (suffix, type, body) => {
      stripe.inject(suffix, ...faults);
      const answer = await untilKnown(() => books.send(id, type, body));
      expect([answer.ok, stripe.faults]).toEqual([true, []]);
      return answer.authorization;
    };
    stripe.inject('/payment_intents', ...faults);
    await send('/confirm', 'authorize', { ...STRIPE_CARD, processor: 'plus' });
    await send('/increment_authorization', 'increment', { total: '150' });
    await send('/capture', 'capture', { amount: '40', final: false, key: 'a' });
    await send('/capture', 'capture', { amount: '40', final: false, key: 'b' });
    await send('/capture', 'void', {});
    const { processorReference, ...state } = await send('/refunds', 'refund', { amount: '10', key: 'c' });

    expect(state).toMatchObject({ captured: '80.00', released: '70.00', refunded: '10.00', fees: '2.40' });
    expect(stripe.effectsOn(processorReference)).toEqual([
      'confirm',
      'increment',
      'capture',
      'capture',
      'capture',
      'refund',
    ]);
    expect(stripe.intents.get(processorReference)).toMatchObject({ amount_received: 8000, status: 'succeeded' });
    expect((await books.kinds(id)).filter((kind) => kind !== 'restatement')).toEqual([
      'hold',
      'increment',
      'capture',
      'capture',
      'release',
      'refund',
    ]);
    const stray = [...stripe.intents.values()].filter(
      ({ status, metadata }) => status === 'requires_capture' && metadata.holdbook_authorization === id,
    );
    expect(stray).toEqual([]);
  });

  test('a void cancels once', async () => {
    const { id, intent } = await held();
    stripe.inject('/cancel', ...faults);
    expect(await untilKnown(() => books.send(id, 'void'))).toMatchObject({
      ok: true,
      authorization: { status: 'voided' },
    });
    expect([stripe.effectsOn(intent.id), await books.kinds(id)]).toEqual([
      ['confirm', 'cancel'],
      ['hold', 'release'],
    ]);
  });
});

test('a refund cannot name one that was made in the dashboard', async () => {
  const { id, intent } = await captured();
  const processorReference = stripe.refund(intent, 3000).id;
  expect(await books.send(id, 'refund', { key: 'k', amount: '30', processorReference })).toMatchObject({
    code: 'invalid',
  });
  expect(stripe.effectsOn(intent.id)).toEqual(['confirm', 'capture', 'refund']);
});

test('a retry keeps its key', async () => {
  const { id, intent } = await held();
  stripe.inject('/capture', '429', '409');
  await untilKnown(() => books.send(id, 'capture'));
  const keys = stripe.requests.filter(({ path }) => path.endsWith(`${intent.id}/capture`)).map(({ key }) => key);
  expect(keys).toEqual([keys[0], keys[0], keys[0]]);
});

test("Stripe's deadline, fee and transaction id are used", async () => {
  const { id, intent } = await held({ expiresIn: '30d' });
  expect(Date.parse((await books.read(id)).expiresAt) / 1000).toBe(
    intent.latest_charge.payment_method_details.card.capture_before,
  );
  expect((await books.send(id, 'capture', { amount: '60' })).authorization).toMatchObject({
    fees: '1.80',
    released: '40.00',
  });
  const [{ settlement }] = await books.rows`select settlement from holdbook.captures where authorization_id = ${id}`;
  expect(settlement.transactionId).toBe(intent.latest_charge.balance_transaction.id);
});

test('declines say why, and 3-D Secure says how to adopt instead', async () => {
  expect(await authorize({ paymentMethod: 'pm_card_visa_chargeDeclinedInsufficientFunds' })).toMatchObject({
    code: 'declined',
    authorization: { declineReason: 'insufficient_funds' },
  });
  const answer = await authorize({ paymentMethod: 'pm_card_authenticationRequired' });
  expect(answer).toMatchObject({ code: 'declined', detail: expect.stringMatching(/3-D Secure.*processorReference/) });
  expect(stripe.intents.get(answer.authorization.processorReference).status).toBe('canceled');
});

test('adopting checks status, amount and currency, and one intent backs one authorization', async () => {
  const intent = stripe.create();
  const reason = async (...args) => (await adopt(...args)).authorization.declineReason;
  expect(await reason(intent)).toBe('not_capturable');
  stripe.confirm(intent);
  expect(await reason({ id: 'pi_unknown' })).toBe('unknown_payment_intent');
  expect(await reason(intent, { amount: '99.99' })).toBe('amount_mismatch');
  expect(await reason(intent, { currency: 'EUR' })).toBe('currency_mismatch');
  expect((await Promise.all([reason(intent), reason(intent)])).sort()).toEqual([null, 'reference_in_use']);
  expect(await reason((await held()).intent)).toBe('reference_in_use');
  expect(await adopt({ id: intent.client_secret })).toMatchObject({
    code: 'invalid',
    detail: expect.not.stringContaining('hidden'),
  });
  expect(stripe.effectsOn(intent.id)).toEqual(['confirm']);
});

test('what Stripe does not offer is unsupported, and a declined increment keeps the hold', async () => {
  const plain = await held();
  expect(await books.send(plain.id, 'increment', { total: '120' })).toMatchObject({ code: 'unsupported' });
  expect(await books.send(plain.id, 'capture', { amount: '1', final: false, key: 'k' })).toMatchObject({
    code: 'unsupported',
  });
  expect(await books.send(plain.id, 'dispute', { id: 'x', status: 'open' })).toMatchObject({ code: 'unsupported' });
  const { id } = await held({ processor: 'plus' });
  expect(await books.send(id, 'increment', { total: '900' })).toMatchObject({
    code: 'declined',
    authorization: { held: '100.00' },
  });
  expect(await books.send(id, 'capture', { amount: '115' })).toMatchObject({
    ok: true,
    authorization: { authorized: '115.00', captured: '115.00' },
  });
});

test('a command finds out what the dashboard has done before its event comes', async () => {
  const [first, second, third] = [await held(), await held(), await captured()];
  stripe.capture(first.intent, 7000);
  expect(await books.send(first.id, 'void')).toMatchObject({
    code: 'already_captured',
    authorization: { captured: '70.00', released: '30.00' },
  });
  stripe.cancel(second.intent);
  expect(await books.send(second.id, 'capture')).toMatchObject({ code: 'already_voided' });
  stripe.refund(third.intent, 8000);
  expect(await books.send(third.id, 'refund', { key: 'k' })).toMatchObject({
    code: 'exceeds_refundable',
    authorization: { refunded: '80.00' },
  });
});

test.each([
  ['JPY', '500', 500, '15'],
  ['KWD', '12.340', 12_340, '0.370'],
  ['ISK', '550', 55_000, '17'],
  ['UGX', '5000', 500_000, '150'],
  ['MGA', '4000.00', 4000, '120.00'],
  ['HUF', '990.50', 99_050, '29.72'],
])('%s %s is %s at Stripe', async (currency, amount, atStripe, fees) => {
  const { id, intent } = await captured({ currency, amount });
  expect(await books.send(id, 'refund', { key: 'k' })).toMatchObject({
    refund: { amount },
    authorization: { captured: amount, refunded: amount, fees },
  });
  expect([intent.amount_received, stripe.refunds.at(-1).amount]).toEqual([atStripe, atStripe]);
});

test('an amount that Stripe cannot express is not rounded', async () => {
  expect(await authorize({ currency: 'MGA', amount: '10.50' })).toMatchObject({
    code: 'unsupported',
    authorization: { status: 'declined' },
  });
});

test('a payment that settles in another currency goes through the fx accounts', async () => {
  const { settle } = stripe;
  const changes = await moved(async () => {
    stripe.settle = () => transaction(10_850, 345, 'usd');
    const { id } = await captured({ currency: 'EUR' });
    stripe.settle = () => transaction(-4400, 0, 'usd');
    await books.send(id, 'refund', { amount: '40', key: 'k' });
  });
  stripe.settle = settle;
  expect(changes).toEqual({
    'revenue:sales:EUR': 10_000,
    'revenue:refunds:EUR': -4000,
    'fx:EUR': -6000,
    'fx:USD': 6450,
    'expense:fees:stripe:USD': 345,
    'receivable:stripe:USD': 6105,
  });
});

test('reconciling from balance transactions pages through them, and books nothing that an event already has', async () => {
  const { id, intent } = await captured({ currency: 'CAD' });
  const created = Math.floor(Date.now() / 1000);
  const listed = (fields) => ({
    fee: 0,
    currency: 'cad',
    created,
    payout: 'po_cad',
    net: fields.amount - (fields.fee ?? 0),
    ...fields,
  });
  stripe.transactions.push(
    listed({ id: 'txn_old', type: 'stripe_fee', amount: -999, created: created - 30 * 86_400, payout: 'po_old' }),
    listed({ ...intent.latest_charge.balance_transaction, type: 'charge', source: intent.latest_charge }),
    ...Array.from({ length: 150 }, (_, index) => listed({ id: `txn_fee${index}`, type: 'stripe_fee', amount: -2 })),
    listed({ id: 'txn_payout', type: 'payout', amount: -9400, source: 'po_cad' }),
  );
  await tell('payout.paid', {
    id: 'po_cad',
    object: 'payout',
    status: 'paid',
    amount: 9400,
    currency: 'cad',
    balance_transaction: 'txn_payout',
  });
  const { fetchReport, reconcileReport } = books.activities;
  const run = () =>
    new MockActivityEnvironment().run(async () => reconcileReport(await fetchReport('stripe', 'w'), 'w'));
  expect(await run()).toMatchObject({ matched: 1, booked: 151, exceptions: 0 });
  expect(await run()).toMatchObject({ matched: 0, booked: 0, exceptions: 0 });
  expect(await books.balances('receivable:stripe:CAD', 'bank:CAD', 'expense:fees:stripe:CAD')).toEqual([
    '0.00',
    '94.00',
    '6.00',
  ]);
  expect(await books.kinds(id)).toEqual(['hold', 'capture']);
});
