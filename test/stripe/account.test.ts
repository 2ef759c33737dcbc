// An account with saved cards, readers, connected accounts and restricted keys.
import { afterEach, describe, expect, test } from 'vitest';
import { now, transaction } from '../../chaos/stripe/account.js';
import { shown } from '../../chaos/stripe/fake.js';
import { unique } from '../support/books.js';
import { daysAgo } from '../support/reports.js';
import { STRIPE_CARD, useStripeBooks } from '../support/stripe.js';

const { stripe, books, held, captured, moved, tell, deliver, list, reconcile } = useStripeBooks();
const authorize = (input) => books.send(unique(), 'authorize', { ...STRIPE_CARD, ...input });
const adopt = (intent, input = {}) => authorize({ paymentMethod: undefined, processorReference: intent.id, ...input });
const atStripe = ({ authorization }) => stripe.intents.get(authorization.processorReference);
const alerts = async (kind) =>
  (await books.rows`select message from holdbook.alerts where kind = ${kind} order by id`).map(
    ({ message }) => message,
  );
afterEach(() => Object.assign(stripe, { intercept: undefined, down: false }));

test('a card that is set up for off-session use is taken with offSession, and challenged without', async () => {
  const paymentMethod = 'pm_card_authenticationRequiredSetupForOffSession';
  expect((await authorize({ paymentMethod })).authorization.declineReason).toBe('authentication_required');
  expect(await authorize({ paymentMethod, offSession: true })).toMatchObject({
    authorization: { status: 'held', offSession: true },
  });
  const always = await authorize({ paymentMethod: 'pm_card_authenticationRequired', offSession: true });
  expect(always).toMatchObject({ code: 'declined', detail: expect.stringContaining('3-D Secure') });
});

describe('what a caller says of a payment', () => {
  test('reaches Stripe, without the metadata that does not fit', async () => {
    const fitting = Object.fromEntries(Array.from({ length: 45 }, (_, index) => [`key ${index}`, 'é'.repeat(500)]));
    const metadata = { ...fitting, 'a[b]': 'x', ['k'.repeat(41)]: 'x', holdbook_capture: 'x', empty: '' };
    const answer = await authorize({ description: 'Chairs & 椅子', statementDescriptor: 'ORDER #1042', metadata });
    expect(answer.authorization).toMatchObject({ status: 'held', metadata, statementDescriptor: 'ORDER #1042' });
    expect(atStripe(answer)).toMatchObject({
      description: 'Chairs & 椅子',
      statement_descriptor_suffix: 'ORDER #1042',
    });
    expect(atStripe(answer).metadata).toEqual({
      ...fitting,
      holdbook_authorization: answer.authorization.id,
      holdbook_key: expect.any(String),
    });
  });

  test('leaves room for our own keys, and for two more pages of marks', async () => {
    const metadata = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`k${99 - index}`, 'x']));
    const { id, intent } = await held({ processor: 'plus', metadata });
    await books.send(id, 'capture', { amount: '1', final: false, key: 'k' });
    expect(Object.keys(intent.metadata)).toHaveLength(48);
  });

  test('gives an adopted payment its descriptor at the capture, and a refund its metadata', async () => {
    const intent = stripe.confirm(stripe.create());
    const { authorization } = await adopt(intent, { statementDescriptor: 'ROOM 12', autoCapture: 'now' });
    await books.send(authorization.id, 'refund', { key: 'k', metadata: { ticket: '7', holdbook_refund: 'x' } });
    expect([intent.statement_descriptor_suffix, stripe.refunds.at(-1).metadata]).toEqual([
      'ROOM 12',
      { ticket: '7', holdbook_refund: expect.stringMatching(/^[\da-f-]{36}$/) },
    ]);
  });

  test.each(['x'.repeat(23), '1042', '', 'A*B', "BOB'S", '<b>', 'Café'])(
    'is refused for the descriptor "%s"',
    async (statementDescriptor) => {
      const { length } = stripe.requests;
      expect(await authorize({ statementDescriptor })).toMatchObject({ code: 'invalid', field: 'statementDescriptor' });
      expect(stripe.requests).toHaveLength(length);
    },
  );
});

test('extended_authorization makes a longer hold', async () => {
  const days = async (processor) =>
    Math.round(
      (Date.parse((await authorize({ processor, expiresIn: '60d' })).authorization.expiresAt) - Date.now()) /
        86_400_000,
    );
  expect([await days('stripe'), await days('long')]).toEqual([4, 30]);
});

test('a destination charge is not adopted, and is left as it was', async () => {
  const intent = stripe.confirm(stripe.create({ transfer_data: { destination: 'acct_seller' } }));
  expect(await adopt(intent)).toMatchObject({
    detail: expect.stringContaining('acct_seller'),
    authorization: { status: 'declined', declineReason: 'destination_charge' },
  });
  expect(intent.status).toBe('requires_capture');
});

test("an in-person hold has its reader's deadline, and can be raised if the card allows", async () => {
  const deadline = now() + 2 * 86_400;
  for (const supported of [true, false]) {
    const intent = stripe.confirm(stripe.create());
    const details = { capture_before: deadline, incremental_authorization_supported: supported };
    intent.latest_charge.payment_method_details = { type: 'card_present', card_present: details };
    const { authorization } = await adopt(intent);
    expect(Date.parse(authorization.expiresAt) / 1000).toBe(deadline);
    const { code } = await books.send(authorization.id, 'increment', { total: '120' });
    expect([code, intent.amount]).toEqual(supported ? [undefined, 12_000] : ['unsupported', 10_000]);
  }
});

describe('a PaymentIntent that goes back to requires_payment_method', () => {
  const ERROR = { code: 'card_declined', decline_code: 'do_not_honor' };
  const RELEASED = { status: 'voided', held: '0.00', released: '100.00' };
  function refuseNextCapture() {
    stripe.capture = (intent) => {
      delete stripe.capture;
      throw stripe.decline(intent, ERROR);
    };
  }

  test('at its capture is declined, and released', async () => {
    const { id } = await held();
    refuseNextCapture();
    expect(await books.send(id, 'capture')).toMatchObject({
      code: 'declined',
      detail: expect.stringContaining('do_not_honor'),
      authorization: RELEASED,
    });
    expect(await books.kinds(id)).toEqual(['hold', 'release']);
  });

  test('declines a sale with the reason', async () => {
    refuseNextCapture();
    expect(await authorize({ autoCapture: 'now' })).toMatchObject({
      code: 'declined',
      authorization: { ...RELEASED, declineReason: 'do_not_honor' },
    });
  });

  test('by itself is released on its event', async () => {
    const { id, intent } = await held();
    stripe.decline(intent, ERROR);
    await tell('charge.failed', Object.assign(intent.latest_charge, { status: 'failed' }));
    expect(await books.read(id)).toMatchObject(RELEASED);
  });
});

describe('a hold that the key cannot see', () => {
  test.each([undefined, 'capture', 'void'])('expires in the books, also behind a waiting %s', async (command) => {
    const { id, intent } = await held();
    stripe.intents.delete(intent.id);
    if (command)
      expect(await books.send(id, command)).toMatchObject({
        code: 'processor_unauthorized',
        detail: expect.stringContaining(intent.id),
      });
    await books.lapse(id);
    expect(await books.read(id)).toMatchObject({ status: 'expired', released: '100.00' });
    expect([await books.kinds(id), await books.alerts(id)]).toEqual([['hold', 'release'], ['release_refused']]);
  });

  test('can be abandoned, and is captured if the right key is back in time', async () => {
    const [gone, back] = [await held(), await held()];
    for (const { id, intent } of [gone, back]) {
      stripe.intents.delete(intent.id);
      await books.send(id, 'capture');
    }
    stripe.intents.set(back.intent.id, back.intent);
    expect((await books.send(gone.id, 'abandon', { note: 'A test payment.' })).authorization.status).toBe('voided');
    expect((await books.send(back.id, 'capture')).authorization.status).toBe('captured');
  });
});

test("a 403 gives Stripe's own message, without the key", async () => {
  const { id } = await captured();
  const message = `The provided key '${stripe.secretKey}' (rk_live_*****Ab12) lacks the 'rak_charge_write' permission.`;
  stripe.intercept = async () => [403, { error: { type: 'invalid_request_error', message } }];
  const { code, detail } = await books.send(id, 'refund', { key: 'k' });
  expect([code, detail]).toEqual([
    'processor_unauthorized',
    expect.stringContaining("key '[secret]' ([secret]) lacks the 'rak_charge_write' permission"),
  ]);
  expect(detail).not.toContain('Correct');
});

describe('an event that must not be booked', () => {
  test('is an alert if it is thin, once a day', async () => {
    const thin = (type) => ({
      id: unique('evt'),
      object: 'v2.core.event',
      type,
      created: daysAgo(0),
      related_object: { id: 'dp_1', type: 'dispute' },
    });
    for (const type of ['v2.core.event_destination.ping', 'v1.charge.dispute.created', 'v1.charge.dispute.closed'])
      await deliver(thin(type));
    expect(await alerts('unreadable_webhook')).toEqual([
      expect.stringMatching(/v1\.charge\.dispute\.created.*thin event/),
    ]);
    expect(
      await books.rows`select id from holdbook.webhooks where payment = 'dp_1' and status = 'unreadable'`,
    ).toHaveLength(2);
  });

  test('is an alert if it is live and the key is not', async () => {
    const intent = stripe.capture(stripe.confirm(stripe.create()));
    const changes = await moved(async () => {
      await tell('payment_intent.succeeded', intent, { livemode: true });
      await tell('payout.paid', { id: 'po_live', amount: 100, currency: 'usd' }, { livemode: true });
    });
    expect([changes, (await alerts('unreadable_webhook')).slice(1)]).toEqual([
      {},
      [expect.stringMatching(/live event.*test key/)],
    ]);
  });
});

describe("a pending refund whose balance transaction is fetched keeps Stripe's status", () => {
  async function fetched() {
    const { id } = await captured({ paymentMethod: 'pm_card_pendingRefund' });
    const state = async () => (await books.send(id, 'refund', { key: 'k', amount: '30' })).refund;
    await state();
    const refund = stripe.refunds.at(-1);
    list('refund', refund);
    expect(await moved(reconcile)).toEqual({ 'revenue:refunds:USD': -3000, 'receivable:stripe:USD': -3000 });
    expect([await state(), await books.findings()]).toMatchObject([{ status: 'pending', settled: true }, []]);
    return { id, refund, state };
  }

  test.each([
    ['its event', (refund) => tell('refund.updated', shown(refund, []))],
    ['the next fetch, if its event is lost', () => reconcile()],
  ])('until %s says that it has succeeded', async (_how, learn) => {
    const { id, refund, state } = await fetched();
    expect(await moved(() => learn(Object.assign(refund, { status: 'succeeded' })))).toEqual({});
    expect([(await state()).status, (await books.read(id)).refunded]).toEqual(['succeeded', '30.00']);
  });

  test('and is undone if it fails', async () => {
    const { refund, state } = await fetched();
    const changes = await moved(async () => {
      await tell(
        'refund.failed',
        Object.assign(refund, { status: 'failed', failure_balance_transaction: transaction(3000) }),
      );
      list('refund_failure', refund, refund.failure_balance_transaction);
      await reconcile();
    });
    expect([changes, (await state()).status]).toEqual([
      { 'revenue:refunds:USD': 3000, 'receivable:stripe:USD': 3000 },
      'failed',
    ]);
  });

  test('also if it settles in another currency', async () => {
    const { settle } = stripe;
    stripe.settle = (amount) => transaction(Math.round(amount * 1.2));
    const { id } = await captured({ paymentMethod: 'pm_card_pendingRefund', currency: 'EUR' });
    await books.send(id, 'refund', { key: 'k', amount: '30' }).finally(() => (stripe.settle = settle));
    list('refund', stripe.refunds.at(-1));
    expect(await moved(reconcile)).toEqual({
      'revenue:refunds:EUR': -3000,
      'receivable:stripe:USD': -3600,
      'fx:EUR': 3000,
      'fx:USD': -3600,
    });
  });
});

test("a dispute keeps Stripe's deadline, and a late event does not move it back", async () => {
  const { id, intent } = await captured();
  const dispute = stripe.dispute(intent, { evidence_details: { due_by: 1_900_000_000 } });
  const first = structuredClone(dispute);
  await tell('charge.dispute.created', first);
  await tell('charge.dispute.updated', Object.assign(dispute, { evidence_details: { due_by: 1_900_086_400 } }));
  await tell('charge.dispute.created', first);
  await tell('charge.dispute.created', stripe.dispute(intent, { evidence_details: { due_by: 0 } }));
  const deadlines = (await books.timeline(id)).flatMap(({ type, data }) =>
    type === 'dispute.updated' ? [data.dueBy] : [],
  );
  expect(deadlines).toEqual(['2030-03-17T17:46:40.000000Z', '2030-03-18T17:46:40.000000Z', null]);
});

test('a hold that was partly captured at Stripe without our knowing can still be voided', async () => {
  const { id, intent } = await held({ processor: 'plus' });
  stripe.capture(intent, 3000, false);
  expect((await books.send(id, 'void')).authorization).toMatchObject({ captured: '30.00', released: '70.00' });
  expect(intent.status).toBe('succeeded');
});

test('a payment that offers multicapture is read before its capture, whatever the settings say', async () => {
  const intent = stripe.confirm(stripe.create({ offers: 'request_multicapture' }));
  const { authorization } = await adopt(intent);
  stripe.capture(intent, 4000, false);
  const { code } = await books.send(authorization.id, 'capture', { amount: '40' });
  expect([code, intent.amount_received]).toEqual(['exceeds_hold', 4000]);
});

test('store credit does not hide a refund made at Stripe', async () => {
  const { id, intent } = await captured();
  await books.send(id, 'refund', { key: 'k', amount: '30', to: await books.account() });
  stripe.refund(intent, 3000);
  await tell('charge.refunded', shown(intent.latest_charge, []));
  expect((await books.read(id)).refunded).toBe('60.00');
});
