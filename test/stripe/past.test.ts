// An account that had payments before the books began.
import { afterEach, describe, expect, test } from 'vitest';
import { noteProcessors } from '../../activities/payment/processor.js';
import { now, transaction } from '../../chaos/stripe/account.js';
import { shown } from '../../chaos/stripe/fake.js';
import { unique } from '../support/books.js';
import { csvOf, daysAgo, importText, stripeRow, withdraw } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, moved, tell, list, reconcile } = useStripeBooks();
const openExceptions = () => books.rows`select message from holdbook.exceptions where status = 'open'`;
afterEach(() => {
  stripe.down = false;
  delete books.settings.processors.stripe.since;
});

describe('a charge of 1,000.00 from 200 days before the books began', () => {
  const then = now() - 200 * 86_400;
  function oldCharge(capturedAt = then) {
    const intent = stripe.capture(stripe.confirm(stripe.create({ amount: 100_000, created: then })));
    intent.latest_charge.balance_transaction.created = capturedAt;
    return { id: `stripe:${intent.id}`, intent, charge: intent.latest_charge };
  }
  const oldRefund = (intent, amount) =>
    stripe.refund(intent, amount, { created: then, balance_transaction: { ...transaction(-amount), created: then } });
  const REFUNDED = { 'revenue:refunds:USD': -500, 'receivable:stripe:USD': -500 };

  test('that is only updated books nothing', async () => {
    const { id, intent, charge } = oldCharge();
    oldRefund(intent, 10_000);
    expect(await moved(() => tell('charge.updated', shown(charge, [])))).toEqual({});
    expect(await books.read(id)).toBeUndefined();
    expect(await books.rows`select status from holdbook.webhooks where payment = ${intent.id}`).toEqual([
      { status: 'applied' },
    ]);
  });

  test.each([
    ['refund.created', 'charge.refunded'],
    ['charge.refunded', 'refund.created'],
  ])('books only its new refund of 5.00, told as %s and %s, and its line settles that', async (...types) => {
    const { id, intent, charge } = oldCharge();
    oldRefund(intent, 10_000);
    const refund = stripe.refund(intent, 500);
    const changes = await moved(async () => {
      for (const type of types) await tell(type, shown(type === 'refund.created' ? refund : charge, []));
      list('refund', refund);
      expect(await reconcile()).toMatchObject({ matched: 1, exceptions: 0 });
    });
    expect([changes, await books.kinds(id)]).toEqual([REFUNDED, ['refund']]);
    expect(await books.read(id)).toMatchObject({
      beforeBooks: true,
      captured: '1000.00',
      refunded: '5.00',
      fees: '0.00',
    });
    expect(await books.send(id, 'refund', { key: 'rest' })).toMatchObject({ refund: { amount: '895.00' } });
    expect(await books.alerts(id)).toEqual([]);
  });

  test('is no sale while Stripe is down either', async () => {
    const { intent, charge } = oldCharge();
    stripe.refund(intent, 500);
    const event = [`charge.refunded`, shown(charge, []), { id: unique('evt') }];
    stripe.down = true;
    expect(await moved(() => expect(tell(...event)).rejects.toThrow(/unknown/))).toEqual({});
    stripe.down = false;
    expect(await moved(() => tell(...event))).toEqual(REFUNDED);
  });

  test('books the return of an old chargeback, and not the chargeback', async () => {
    const { id, intent } = oldCharge();
    const [out, back] = [{ ...transaction(-100_000, 1500), created: then }, transaction(100_000)];
    const dispute = stripe.dispute(intent, { created: then, status: 'won', balance_transactions: [out, back] });
    const changes = await moved(async () => {
      list('dispute_reversal', dispute, back);
      await tell('charge.dispute.closed', dispute);
      await reconcile();
    });
    expect(changes).toEqual({ 'expense:chargebacks:USD': -100_000, 'receivable:stripe:USD': 100_000 });
    expect([await books.kinds(id), await openExceptions()]).toEqual([['chargeback_reversal'], []]);
  });

  test('is a sale if it was only held then, and captured since', async () => {
    const { charge } = oldCharge(now());
    expect(await moved(() => tell('charge.updated', shown(charge, [])))).toMatchObject({
      'revenue:sales:USD': 100_000,
    });
  });

  test("is a sale, at its own time, if the processor's `since` is earlier", async () => {
    const { id, charge } = oldCharge();
    books.settings.processors.stripe.since = daysAgo(201).slice(0, 10);
    await tell('charge.updated', shown(charge, []));
    expect(
      await books.rows`select extract(epoch from effective_at)::int as at from holdbook.journals where authorization_id = ${id} and kind = 'capture'`,
    ).toEqual([{ at: then }]);
  });

  test('opens the receivable when a payout lists it, and a withdrawal takes that back', async () => {
    const { intent, charge } = oldCharge();
    const refund = stripe.refund(intent, 500);
    const payout = unique('po');
    await tell('refund.created', refund);
    const lines = [list('charge', charge), list('refund', refund), list('payout', payout, transaction(-96_500))];
    for (const line of lines) line.payout = payout;
    stripe.transactions.sort((a, b) => a.created - b.created);
    let fetched;
    const changes = await moved(async () => (fetched = await reconcile()));
    expect(changes).toEqual({ 'brought_forward:stripe:USD': 97_000, 'bank:USD': 96_500, 'receivable:stripe:USD': 500 });
    expect([await openExceptions(), await moved(reconcile)]).toEqual([[], {}]);
    for (const { id } of await books.rows`select id from holdbook.reconciliations where id >= ${fetched.id}`)
      await withdraw(books, { id, processor: 'stripe' });
    expect(await books.balance('brought_forward:stripe:USD')).toBe('0.00');
    await reconcile();
    expect(await books.balance('brought_forward:stripe:USD')).toBe('970.00');
  });

  test('does not become a sale through an uploaded line, or an operator', async () => {
    const { id, intent, charge } = oldCharge();
    await tell('refund.created', stripe.refund(intent, 500));
    const row = stripeRow('charge', 1000, { source: charge.id, payment: intent.id });
    let report;
    const changes = await moved(async () => (report = await importText(books, 'stripe', csvOf([row]))));
    expect(changes).toEqual({ 'receivable:stripe:USD': 100_000, 'suspense:stripe:USD': -100_000 });
    const [exception] = await books.rows`select id from holdbook.exceptions where reconciliation_id = ${report.id}`;
    const body = { action: 'match', authorization: id };
    expect(await books.activities.resolveException({ id: exception.id, body }, 'w')).toMatchObject({
      detail: expect.stringContaining('before the books began'),
    });
    await withdraw(books, report);
  });

  test('gives no store credit for an old chargeback, until that is won', async () => {
    const { id, intent } = oldCharge();
    const out = { ...transaction(-100_000), created: then };
    const dispute = stripe.dispute(intent, { created: then, status: 'under_review', balance_transactions: [out] });
    await tell('charge.dispute.updated', dispute);
    const to = await books.account();
    expect(await books.send(id, 'refund', { key: 'a', to })).toMatchObject({ code: 'exceeds_refundable' });
    dispute.balance_transactions.push(transaction(100_000));
    await tell('charge.dispute.closed', Object.assign(dispute, { status: 'won' }));
    expect(await books.send(id, 'refund', { key: 'b', to })).toMatchObject({ refund: { amount: '1000.00' } });
  });

  test('can be refunded again, with an alert, when an old refund fails', async () => {
    const { id, intent } = oldCharge();
    const back = { ...transaction(40_000), created: now() };
    await tell(
      'refund.failed',
      shown(Object.assign(oldRefund(intent, 40_000), { status: 'failed', failure_balance_transaction: back }), []),
    );
    expect(await books.alerts(id)).toEqual(['refund_failed']);
    expect(await books.send(id, 'refund', { key: 'k' })).toMatchObject({ refund: { amount: '1000.00' } });
  });

  test('counts an old refund once that takes its money only now', async () => {
    const { id, intent } = oldCharge();
    const slow = Object.assign(oldRefund(intent, 40_000), { status: 'pending', balance_transaction: null });
    await tell('refund.created', stripe.refund(intent, 500));
    await tell(
      'refund.updated',
      Object.assign(slow, { status: 'succeeded', balance_transaction: { ...transaction(-40_000), created: now() } }),
    );
    expect(await books.send(id, 'refund', { key: 'k' })).toMatchObject({ refund: { amount: '595.00' } });
  });
});

describe('a charge from two days before the books began', () => {
  const then = now() - 2 * 86_400;
  function charged() {
    const intent = stripe.capture(stripe.confirm(stripe.create({ created: then })));
    intent.latest_charge.balance_transaction.created = then;
    return { intent, charge: intent.latest_charge };
  }

  test('is no sale because its event comes now and Stripe cannot be asked', async () => {
    stripe.down = true;
    const told = tell('payment_intent.succeeded', shown(charged().intent, []), { created: now() });
    expect(await moved(() => expect(told).rejects.toThrow(/unknown/))).toEqual({});
  });

  test('stays brought forward when `since` is moved before it, and so does an old line of another type', async () => {
    const { charge } = charged();
    stripe.transactions = [];
    list('charge', charge);
    list('adjustment', null, { ...transaction(-200), created: then });
    expect(await moved(reconcile)).toEqual({ 'brought_forward:stripe:USD': 9500, 'receivable:stripe:USD': 9500 });
    books.settings.processors.stripe.since = daysAgo(30);
    expect(await moved(() => tell('charge.updated', shown(charge, [])))).toEqual({});
  });

  test('waits for its balance transaction to say that it was captured since', async () => {
    const { intent, charge } = charged();
    charge.balance_transaction = null;
    expect(await moved(() => tell('refund.created', stripe.refund(intent, 500)))).toEqual({});
    charge.balance_transaction = { ...transaction(10_000), created: now() };
    expect(await moved(() => tell('charge.updated', shown(charge, [])))).toMatchObject({
      'revenue:sales:USD': 10_000,
      'revenue:refunds:USD': -500,
    });
  });
});

test('a payout that was on its way when the books began is booked, and the fetch reaches back to it', async () => {
  const made = { created: now() - 5 * 86_400 };
  stripe.transactions = [];
  list('charge', 'ch_paid_out', { ...transaction(7000), ...made, payout: 'po_on_its_way' });
  const { id } = list('payout', 'po_on_its_way', { ...transaction(-7000), ...made, payout: 'po_on_its_way' });
  const changes = await moved(async () => {
    await tell('payout.paid', { id: 'po_on_its_way', amount: 7000, currency: 'usd', balance_transaction: id, ...made });
    await reconcile();
  });
  expect(changes).toEqual({ 'brought_forward:stripe:USD': 7000, 'bank:USD': 7000 });
});

test('of a payout from before `since` that fails, only the return is booked', async () => {
  books.settings.processors.stripe.since = daysAgo(1);
  stripe.transactions = [];
  const changes = await moved(async () => {
    await tell('payout.failed', { id: 'po_failed', amount: 7000, currency: 'usd', created: now() - 3 * 86_400 });
    list('payout_failure', 'po_failed', transaction(7000));
    await reconcile();
  });
  expect(changes).toEqual({ 'receivable:stripe:USD': 7000, 'bank:USD': -7000 });
});

test('a `since` in the future is an alert', async () => {
  books.settings.processors.stripe.since = '2999-01-01';
  await noteProcessors(books.dependencies);
  expect(await books.rows`select subject from holdbook.alerts where kind = 'books_not_begun'`).toEqual([
    { subject: 'stripe 2999-01-01T00:00:00.000000Z' },
  ]);
});
