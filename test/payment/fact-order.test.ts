// Stripe's events before their authorization, and in every order.
import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { unique } from '../support/books.js';
import { transaction } from '../../chaos/stripe/account.js';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { cents } from '../support/model.js';
import { STRIPE_CARD, useStripeBooks } from '../support/stripe.js';

const { stripe, books, deliver, tell, held, captured, moved } = useStripeBooks();

/** With the payment unknown to Stripe's API, only the events themselves can tell the story. */
const forget = (intent) => stripe.intents.delete(intent.id);

describe('events without an authorization', () => {
  test('two processors on one Stripe account book a sale once', async () => {
    const changes = await moved(async () => {
      for (const intent of [(await captured()).intent, stripe.capture(stripe.confirm(stripe.create()))]) {
        const event = stripeEvent('payment_intent.succeeded', intent);
        await Promise.all([deliver(event, 'plus'), deliver(event, 'stripe')]);
      }
    });
    expect(changes['revenue:sales:USD']).toBe(20_000);
  });

  test('one that comes early is kept, and applied once', async () => {
    const intent = stripe.confirm(stripe.create());
    // The cancellation that Stripe's API does not show yet stands for one that comes while the adoption is under way.
    await tell('payment_intent.canceled', { ...intent, status: 'canceled' });
    const statuses = async () =>
      (await books.rows`select status from holdbook.webhooks where payment = ${intent.id}`).map(({ status }) => status);
    expect(await statuses()).toEqual(['waiting']);
    const id = unique();
    await books.send(id, 'authorize', { ...STRIPE_CARD, paymentMethod: undefined, processorReference: intent.id });
    expect([await statuses(), await books.kinds(id)]).toEqual([['applied'], ['hold', 'release']]);
  });

  test('a charge that Holdbook never authorized is booked, and can be refunded', async () => {
    const intent = stripe.capture(stripe.confirm(stripe.create({ amount: 2000 })));
    const changes = await moved(() =>
      Promise.all([tell('payment_intent.succeeded', intent), tell('charge.captured', intent.latest_charge)]),
    );
    expect(changes).toEqual({
      'revenue:sales:USD': 2000,
      'expense:fees:stripe:USD': 60,
      'receivable:stripe:USD': 1940,
    });
    expect(await books.send(`stripe:${intent.id}`, 'refund', { key: 'k' })).toMatchObject({
      ok: true,
      authorization: { refunded: '20.00' },
    });
  });

  test('a payout is booked once, and undone if it fails, in either order', async () => {
    const payout = () => ({ id: unique('po'), amount: 110_000, currency: 'isk' });
    const [first, second] = [payout(), payout()];
    expect(await moved(() => Promise.all([tell('payout.paid', first), tell('payout.paid', first)]))).toEqual({
      'bank:ISK': 1100,
      'receivable:stripe:ISK': -1100,
    });
    for (const [type, object] of [
      ['failed', first],
      ['failed', first],
      ['failed', second],
      ['paid', second],
    ])
      await tell(`payout.${type}`, object);
    expect(await books.balance('bank:ISK')).toBe('0');
  });

  test('one that cannot be read is kept, with an alert', async () => {
    await tell('payout.paid', { id: 'po_odd', amount: '12.5', currency: 'usd' });
    expect(await books.rows`select message from holdbook.alerts where kind = 'unreadable_webhook'`).toEqual([
      { message: expect.stringContaining('amount') },
    ]);
  });
});

describe.each([
  ['held by Holdbook', true],
  ['made elsewhere', false],
])('a payment %s', (_whose, ours) => {
  const begin = async () => (ours ? (await held()).intent : stripe.confirm(stripe.create()));

  test.each(['012', '021', '102', '120', '201', '210'])(
    'authorized, captured and refunded, told in the order %s',
    async (order) => {
      const changes = await moved(async () => {
        const intent = await begin();
        const events = [
          stripeEvent('payment_intent.amount_capturable_updated', intent),
          stripeEvent('payment_intent.succeeded', stripe.capture(intent, 6000)),
        ];
        events.push(stripeEvent('refund.created', stripe.refund(intent, 1000)));
        forget(intent);
        for (const index of order) await deliver(events[index]);
      });
      expect(changes).toEqual({
        'revenue:sales:USD': 6000,
        'revenue:refunds:USD': -1000,
        'expense:fees:stripe:USD': 180,
        'receivable:stripe:USD': 4820,
      });
    },
  );

  test('random refunds and disputes, told shuffled and repeated, end as Stripe has them', async () => {
    const amount = fc.integer({ min: 1, max: 2000 });
    const story = fc.record({
      captured: fc.integer({ min: 6000, max: 10_000 }),
      refunds: fc.array(fc.tuple(amount, fc.constantFrom('succeeded', 'failed', 'pending')), { maxLength: 3 }),
      disputes: fc.array(fc.tuple(amount, fc.constantFrom('warning_closed', 'lost', 'won')), { maxLength: 2 }),
      reachable: fc.boolean(),
      order: fc.infiniteStream(fc.nat()),
    });
    const property = fc.asyncProperty(story, async ({ captured: total, refunds, disputes, reachable, order }) => {
      const model = { refunded: 0, disputed: 0, fees: Math.round(total * 0.03) };
      let intent;
      const changes = await moved(async () => {
        intent = await begin();
        const events = [
          stripeEvent('payment_intent.amount_capturable_updated', intent),
          stripeEvent('payment_intent.succeeded', stripe.capture(intent, total)),
        ];
        for (const [size, end] of refunds) {
          const refund = stripe.refund(intent, size, { status: 'pending' });
          events.push(stripeEvent('refund.created', refund));
          if (end !== 'pending')
            events.push(stripeEvent('refund.updated', Object.assign(refund, { status: 'succeeded' })));
          if (end === 'failed')
            events.push(
              stripeEvent(
                'refund.failed',
                Object.assign(refund, { status: end, failure_balance_transaction: transaction(size) }),
              ),
            );
          if (end === 'succeeded') model.refunded += size;
        }
        for (const [size, end] of disputes) {
          const dispute = stripe.dispute(intent, { amount: size, status: 'warning_needs_response' });
          const steps = {
            warning_closed: [],
            lost: [transaction(-size, 1500)],
            won: [transaction(-size, 1500), transaction(size)],
          }[end];
          events.push(stripeEvent('charge.dispute.created', dispute));
          for (const step of steps) {
            dispute.balance_transactions.push(step);
            events.push(stripeEvent('charge.dispute.updated', Object.assign(dispute, { status: 'under_review' })));
          }
          events.push(stripeEvent('charge.dispute.closed', Object.assign(dispute, { status: end })));
          model.fees += steps.length > 0 ? 1500 : 0;
          model.disputed += end === 'lost' ? size : 0;
        }
        if (!reachable) forget(intent);
        const repeats = events
          .filter(() => order.next().value % 3 === 0)
          .map((event) => ({ ...event, id: unique('evt') }));
        const shuffled = [...events, ...repeats].map((event) => [order.next().value, event]).sort(([a], [b]) => a - b);
        while (shuffled.length > 0) await Promise.all(shuffled.splice(0, 2).map(([, event]) => deliver(event)));
      });

      const [{ id }] =
        await books.rows`select id from holdbook.authorizations where processor_reference = ${intent.id}`;
      expect(await books.read(id)).toMatchObject({
        captured: cents(total),
        refunded: cents(model.refunded),
        disputed: cents(model.disputed),
        fees: cents(model.fees),
      });
      expect(changes['receivable:stripe:USD'] ?? 0).toBe(total - model.refunded - model.disputed - model.fees);
      const ended = await books.rows`select status from holdbook.disputes where authorization_id = ${id}`;
      expect(ended.map(({ status }) => status).sort()).toEqual(disputes.map(([, end]) => end).sort());
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 4), numRuns: 20 });
  });
});
