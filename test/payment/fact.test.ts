// What Stripe tells us about a payment that Holdbook holds.
import { describe, expect, test } from 'vitest';
import { transaction } from '../../chaos/stripe/account.js';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, deliver, tell, held, captured, moved } = useStripeBooks();

/** With the payment unknown to Stripe's API, only the events themselves can tell the story. */
const forget = (intent) => stripe.intents.delete(intent.id);

describe('captures and releases', () => {
  test('a capture reported after our expiry is booked, with an alert and no second release', async () => {
    const { id, intent } = await held();
    await books.lapse(id);
    expect(await books.read(id)).toMatchObject({ status: 'expired' });
    intent.status = 'requires_capture';
    await tell('payment_intent.succeeded', stripe.capture(intent, 6000));
    expect(await books.read(id)).toMatchObject({ status: 'captured', captured: '60.00', released: '40.00' });
    expect([await books.kinds(id), await books.alerts(id)]).toEqual([
      ['hold', 'release', 'reinstatement', 'capture'],
      ['late_capture'],
    ]);
  });

  test('a hold that Stripe lets lapse is released once, as expired', async () => {
    const { id, intent } = await held();
    stripe.cancel(intent, 'expired');
    await tell('charge.expired', intent.latest_charge);
    await tell('payment_intent.canceled', intent);
    expect(await books.send(id, 'capture')).toMatchObject({ code: 'expired', authorization: { status: 'expired' } });
    expect(await books.kinds(id)).toEqual(['hold', 'release']);
  });

  test('our capture and the event about it make one capture, whichever books it', async () => {
    const { id, intent } = await held();
    const seller = await books.account();
    const capture = { amount: '60', splits: [{ account: seller, amount: '60' }] };
    stripe.inject('/capture', '500');
    await expect(books.send(id, 'capture', capture)).rejects.toThrow(/unknown/);
    const [, answer] = await Promise.all([
      tell('payment_intent.succeeded', intent),
      books.send(id, 'capture', capture),
      tell('charge.captured', intent.latest_charge),
    ]);
    expect([answer.ok, await books.kinds(id), await books.balance(seller)]).toEqual([
      true,
      ['hold', 'capture', 'release'],
      '60.00',
    ]);
  });

  test.each([true, false])(
    'a partial capture told as the old API tells it is no refund (API reachable: %s)',
    async (reachable) => {
      const { id, intent } = await held({ amount: '10.00' });
      stripe.capture(intent, 600);
      const rest = stripe.refund(intent, 400, {
        balance_transaction: { ...transaction(-400, -12), reporting_category: 'partial_capture_reversal' },
      });
      intent.latest_charge.balance_transaction = transaction(1000, 30);
      if (!reachable) forget(intent);
      const [old, bare] = [{ api_version: '2020-08-27' }, { ...rest, balance_transaction: 'txn_1' }];
      await tell('refund.created', bare, old);
      await tell(
        'charge.refunded',
        { ...intent.latest_charge, balance_transaction: 'txn_2', refunds: { data: [bare] } },
        old,
      );
      expect(await books.read(id)).toMatchObject({
        captured: '6.00',
        released: '4.00',
        refunded: '0.00',
        fees: reachable ? '0.18' : '0.00',
      });
    },
  );

  test('in the new API, a refund that happens to equal the released rest is a refund', async () => {
    const { id, intent } = await held({ amount: '10.00' });
    await books.send(id, 'capture', { amount: '6' });
    await tell('refund.created', stripe.refund(intent, 400), { api_version: '2020-08-27' });
    expect(await books.read(id)).toMatchObject({ captured: '6.00', refunded: '4.00' });
  });

  test('an old failure delivered after the capture changes nothing', async () => {
    const { id, intent } = await captured();
    await tell('payment_intent.payment_failed', { ...intent, status: 'requires_payment_method', amount_received: 0 });
    await tell('charge.failed', {
      ...intent.latest_charge,
      id: 'ch_first_try',
      status: 'failed',
      captured: false,
      amount_captured: 0,
      balance_transaction: null,
    });
    expect([(await books.read(id)).status, await books.kinds(id)]).toEqual(['captured', ['hold', 'capture']]);
  });

  test('a capture that Stripe fails to settle is undone, and stays undone', async () => {
    const changes = await moved(async () => {
      const { id, intent } = await captured();
      const success = stripeEvent('payment_intent.succeeded', intent);
      await tell(
        'charge.failed',
        Object.assign(intent.latest_charge, {
          status: 'failed',
          failure_balance_transaction: transaction(-10_000, -300),
        }),
      );
      await deliver(success);
      expect(await books.read(id)).toMatchObject({
        status: 'voided',
        captured: '0.00',
        released: '100.00',
        fees: '0.00',
      });
      expect(await books.alerts(id)).toEqual(['capture_failed']);
    });
    expect(changes).toEqual({});
  });

  test('a fee that Stripe states later replaces the estimate', async () => {
    const { settle } = stripe;
    stripe.settle = () => null;
    const { id, intent } = await captured();
    stripe.settle = settle;
    await tell(
      'charge.updated',
      Object.assign(intent.latest_charge, { balance_transaction: transaction(10_000, 320) }),
    );
    expect([(await books.read(id)).fees, await books.kinds(id)]).toEqual(['3.20', ['hold', 'capture', 'restatement']]);
  });
});

describe('refunds', () => {
  test('by command and by event, in either order, it is refunded once', async () => {
    const { id } = await captured();
    await books.send(id, 'refund', { key: 'a', amount: '10' });
    const first = stripeEvent('refund.created', stripe.refunds.at(-1));
    await deliver(first);

    stripe.inject('/refunds', '500');
    await expect(books.send(id, 'refund', { key: 'b', amount: '20' })).rejects.toThrow(/unknown/);
    await tell('refund.created', stripe.refunds.at(-1));
    expect(await books.send(id, 'refund', { key: 'b', amount: '20' })).toMatchObject({
      ok: true,
      refund: { amount: '20.00' },
    });
    await deliver({ ...first, id: 'evt_again' });
    expect([(await books.read(id)).refunded, await books.kinds(id)]).toEqual([
      '30.00',
      ['hold', 'capture', 'refund', 'refund'],
    ]);
  });

  test('a pending one is reserved, and booked when it succeeds', async () => {
    const { id } = await captured({ paymentMethod: 'pm_card_pendingRefund' });
    expect(await books.send(id, 'refund', { key: 'a' })).toMatchObject({
      refund: { status: 'pending' },
      authorization: { refunded: '0.00' },
    });
    expect(await books.send(id, 'refund', { key: 'b', amount: '0.01' })).toMatchObject({ code: 'exceeds_refundable' });
    await tell('refund.updated', Object.assign(stripe.refunds.at(-1), { status: 'succeeded' }));
    expect(await books.send(id, 'refund', { key: 'a' })).toMatchObject({
      refund: { status: 'succeeded' },
      authorization: { refunded: '100.00' },
    });
  });

  test('one that fails weeks later is reversed, and can be made again', async () => {
    const { id } = await captured();
    const changes = await moved(async () => {
      await books.send(id, 'refund', { key: 'a' });
      const success = stripeEvent('refund.updated', stripe.refunds.at(-1));
      await tell(
        'refund.failed',
        Object.assign(stripe.refunds.at(-1), { status: 'failed', failure_balance_transaction: transaction(10_000) }),
      );
      await deliver(success);
    });
    expect([changes, await books.alerts(id)]).toEqual([{}, ['refund_failed']]);
    expect(await books.send(id, 'refund', { key: 'b' })).toMatchObject({
      ok: true,
      authorization: { refunded: '100.00' },
    });
    expect(await books.kinds(id)).toEqual(['hold', 'capture', 'refund', 'refund_failure', 'refund']);
  });
});

describe('disputes', () => {
  const move = (dispute, status, ...transactions) => {
    dispute.balance_transactions.push(...transactions);
    return tell('charge.dispute.updated', Object.assign(dispute, { status }));
  };

  test('an inquiry posts no journal', async () => {
    const { id, intent } = await captured();
    await move(stripe.dispute(intent), 'warning_needs_response');
    expect([await books.kinds(id), (await books.timeline(id)).at(-1).type]).toEqual([
      ['hold', 'capture'],
      'dispute.updated',
    ]);
  });

  test('money follows the transactions and not the status, and a full chargeback stops refunds', async () => {
    const { id, intent } = await captured();
    const dispute = stripe.dispute(intent);
    await move(dispute, 'lost', transaction(-10_000, 1500));
    expect(await books.send(id, 'refund', { key: 'a', amount: '1' })).toMatchObject({
      code: 'exceeds_refundable',
      authorization: { disputed: '100.00', fees: '18.00' },
    });
    await move(dispute, 'lost', transaction(10_000));
    expect(await books.read(id)).toMatchObject({ disputed: '0.00', fees: '18.00' });
  });

  test('two on one payment are tracked each by its own id', async () => {
    const { id, intent } = await captured();
    const [first, second] = [stripe.dispute(intent, { amount: 3000 }), stripe.dispute(intent, { amount: 5000 })];
    await move(first, 'lost', transaction(-3000, 1500));
    await move(second, 'lost', transaction(-5000, 1500));
    expect(await moved(() => move(first, 'won', transaction(3000)))).toEqual({
      'expense:chargebacks:USD': -3000,
      'receivable:stripe:USD': 3000,
    });
    expect(await books.read(id)).toMatchObject({ disputed: '50.00' });
  });

  test('one larger than the payment, with its fee in another currency, is booked in full', async () => {
    const { id, intent } = await captured();
    const changes = await moved(() =>
      move(
        stripe.dispute(intent, { amount: 12_000 }),
        'needs_response',
        transaction(-12_000),
        transaction(0, 2000, 'eur'),
      ),
    );
    expect(changes).toEqual({
      'expense:chargebacks:USD': 12_000,
      'receivable:stripe:USD': -12_000,
      'expense:fees:stripe:EUR': 2000,
      'receivable:stripe:EUR': -2000,
    });
    expect((await books.read(id)).disputed).toBe('120.00');
    expect(await books.alerts(id)).toContain('excess_chargeback');
  });
});

test('while Stripe is down, an event books nothing that its retry could not undo', async () => {
  const { id, intent } = await held({ amount: '10.00' });
  await books.send(id, 'capture', { amount: '6' });
  const rest = stripe.refund(intent, 400, {
    balance_transaction: { ...transaction(-400), reporting_category: 'partial_capture_reversal' },
  });
  const event = stripeEvent('refund.created', { ...rest, balance_transaction: 'txn_1' });
  stripe.down = true;
  await expect(deliver(event)).rejects.toThrow(/unknown/);
  stripe.down = false;
  await deliver(event);
  expect(await books.read(id)).toMatchObject({ captured: '6.00', refunded: '0.00' });
});

test('a payment made again after its capture failed is booked', async () => {
  const { id, intent } = await captured();
  const first = { ...intent.latest_charge, status: 'failed', failure_balance_transaction: transaction(-10_000) };
  await tell('charge.failed', first);
  intent.latest_charge.id = 'ch_second_try';
  await tell('payment_intent.succeeded', intent);
  await tell('charge.failed', first);
  expect(await books.read(id)).toMatchObject({ status: 'captured', captured: '100.00' });
});

test('a failure that comes ahead of its capture is kept when Stripe cannot be asked', async () => {
  const { id, intent } = await held();
  stripe.capture(intent, 10_000);
  stripe.intents.delete(intent.id);
  const failure = { status: 'failed', failure_balance_transaction: transaction(-10_000, -300) };
  await tell('charge.failed', { ...intent.latest_charge, ...failure });
  await tell('payment_intent.succeeded', intent);
  expect(await books.read(id)).toMatchObject({ captured: '0.00', released: '100.00' });
});
