// How much Holdbook asks of Stripe.
import { describe, expect, test } from 'vitest';
import { transaction } from '../../chaos/stripe/account.js';
import { shown, stripeEvent } from '../../chaos/stripe/fake.js';
import { untilKnown, useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, captured, deliver } = useStripeBooks();
const READ = ['GET payment_intents/{id}', 'GET refunds'];
const HOLD = ['POST payment_intents', 'POST payment_intents/{id}/confirm'];
const CAPTURE = 'POST payment_intents/{id}/capture';

async function requestsOf(work) {
  const { length } = stripe.requests;
  await work();
  return stripe.requests.slice(length).map(({ endpoint }) => endpoint);
}
/** As Stripe sends them, with nothing expanded. */
const event = (type, object) => stripeEvent(type, shown(object, []));
const ofHold = (intent) => [
  event('charge.succeeded', intent.latest_charge),
  event('payment_intent.amount_capturable_updated', intent),
];
const ofCapture = (intent) => [
  event('charge.captured', intent.latest_charge),
  event('payment_intent.succeeded', intent),
];
const deliverAll = (events) => Promise.all(events.map((each) => deliver(each)));

describe('a hold and its capture, with their four webhooks', () => {
  test.each([false, true])('make three requests (the first two webhooks come late: %s)', async (late) => {
    const requests = await requestsOf(async () => {
      const { id, intent } = await held();
      const events = ofHold(intent);
      if (!late) await deliverAll(events.splice(0));
      expect((await books.send(id, 'capture', { amount: '60' })).authorization.fees).toBe('1.80');
      await deliverAll([...ofCapture(intent), ...events]);
    });
    expect(requests).toEqual([...HOLD, CAPTURE]);
  });

  test('make no more when the webhooks overtake the reply', async () => {
    const { id, intent } = await held();
    let delivered;
    stripe.capture = (...args) => {
      delete stripe.capture;
      delivered = deliverAll(ofCapture(stripe.capture(...args)));
    };
    expect(await requestsOf(() => books.send(id, 'capture').then(() => delivered))).toEqual([CAPTURE]);
    expect([stripe.effectsOn(intent.id), await books.kinds(id)]).toEqual([
      ['confirm', 'capture'],
      ['hold', 'capture'],
    ]);
  });

  test('make one read more when Stripe states the fee later', async () => {
    const { settle } = stripe;
    stripe.settle = () => null;
    const { id, intent } = await captured().finally(() => (stripe.settle = settle));
    const events = [...ofHold(intent), ...ofCapture(intent)];
    events.push(
      event('charge.updated', Object.assign(intent.latest_charge, { balance_transaction: transaction(10_000, 320) })),
    );
    expect(await requestsOf(() => deliverAll(events))).toEqual(READ);
    expect((await books.read(id)).fees).toBe('3.20');
  });
});

test('a void and a refund are one request each, and their webhooks none', async () => {
  const [voided, refunded] = [await held(), await captured()];
  const requests = await requestsOf(async () => {
    await books.send(voided.id, 'void');
    await books.send(refunded.id, 'refund', { key: 'k', amount: '10' });
    await deliverAll([
      event('payment_intent.canceled', voided.intent),
      event('refund.created', stripe.refunds.at(-1)),
      event('charge.refunded', refunded.intent.latest_charge),
    ]);
  });
  expect(requests).toEqual(['POST payment_intents/{id}/cancel', 'POST refunds']);
});

test('webhooks about one payment share a read, and an uncaptured one of someone else needs none', async () => {
  const intent = stripe.confirm(stripe.create());
  expect(await requestsOf(() => deliverAll(ofHold(intent)))).toEqual([]);
  const events = [...ofCapture(stripe.capture(intent)), event('refund.created', stripe.refund(intent, 700))];
  expect(await requestsOf(() => deliverAll(events))).toEqual(READ);
  expect(await books.read(`stripe:${intent.id}`)).toMatchObject({ captured: '100.00', refunded: '7.00' });
});

test('stored webhooks that each tell something share a read, and a later one has its own', async () => {
  const { id, intent } = await captured();
  const dispute = stripe.dispute(intent);
  const events = ['created', 'funds_withdrawn', 'updated'].map((verb) => event(`charge.dispute.${verb}`, dispute));
  stripe.down = true;
  await Promise.allSettled(events.map((each) => deliver(each)));
  stripe.down = false;
  expect(await requestsOf(() => deliverAll(events))).toEqual([...READ, 'GET disputes']);
  const old = event('charge.dispute.updated', dispute);
  dispute.balance_transactions.push(transaction(-10_000));
  await deliver(old);
  expect((await books.read(id)).disputed).toBe('100.00');
});

test('a refund made at Stripe is found although ours of the same amount is all that its charge showed', async () => {
  const { id, intent } = await captured();
  stripe.refund(intent, 1000);
  const theirs = event('charge.refunded', intent.latest_charge);
  await books.send(id, 'refund', { key: 'k', amount: '10' });
  await deliverAll([theirs, event('charge.refunded', intent.latest_charge)]);
  expect((await books.read(id)).refunded).toBe('20.00');
});

test('any attempt but the first reads before it sends, and a 429 needs no read', async () => {
  const { id } = await captured();
  stripe.inject('/refunds', 'forget');
  const refund = (key) => untilKnown(() => books.send(id, 'refund', { key, amount: '10' }));
  expect(await requestsOf(() => refund('a'))).toEqual(['POST refunds', ...READ]);
  stripe.inject('/refunds', '429');
  expect(await requestsOf(() => refund('b'))).toEqual(['POST refunds', 'POST refunds']);
  expect((await books.read(id)).refunded).toBe('20.00');
});

test('a key that has been used with other parameters is an unknown outcome, until Stripe forgets it', async () => {
  const { id, intent } = await held({ processor: 'plus' });
  stripe.inject('/increment_authorization', '409');
  await expect(books.send(id, 'increment', { total: '900' })).rejects.toThrow(/unknown/);
  const { key, path } = stripe.requests.at(-1);
  const headers = { authorization: `Bearer ${stripe.secretKey}`, 'idempotency-key': key };
  await fetch(stripe.url + path, { method: 'POST', headers, body: 'amount=90000' });
  await expect(books.send(id, 'increment', { total: '900' })).rejects.toThrow(/unknown.*other parameters/);
  stripe.saved.delete(key);
  expect([(await books.send(id, 'increment', { total: '900' })).code, intent.amount]).toEqual(['declined', 10_000]);
});
