// What may still be taken back, because its processor cannot have acted on it.
import { afterAll, describe, expect, test } from 'vitest';
import { FakeStripe, stripeEvent } from '../../chaos/stripe/fake.js';
import { readStripeWebhook } from '../../processors/stripe/webhook.js';
import { storeWebhook } from '../../store/payment/webhook.js';
import { CARD, SETTINGS, unique } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { useOutages } from '../support/outage.js';
import { failing, STRIPE_CARD, stripeSettings } from '../support/stripe.js';

const stripe = new FakeStripe();
afterAll(() => stripe.close());
const { system, stopWorker, recover, read, becomes, post, leave, age, passNow } = useOutages(async () => ({
  processors: { ...SETTINGS.processors, ...stripeSettings((await stripe.listen()).url).processors },
  risk: { mode: 'review' },
}));
const { held } = holdsOn(system);
const label = (id, fraud) => post(id, 'label', { fraud, note: 'Looked at it.' });

describe('on Stripe', () => {
  test('a void and the 15 minutes end a sale for which Stripe could not make a PaymentIntent', async () => {
    const ids = [unique(), unique(), unique()];
    const [voided, signalled, stale] = ids;
    const mend = failing(stripe, 'payment_intents');
    for (const id of ids) await leave(id, 'authorize', { ...STRIPE_CARD, autoCapture: 'now' });
    for (const id of ids) await becomes(id, { pendingCommands: [{ lastError: expect.any(String) }] });
    expect(await post(voided, 'void')).toMatchObject({ status: 200, body: { status: 'voided' } });
    await system.handle(signalled).signal('void');
    await age(stale);
    await becomes(signalled, { status: 'voided', pendingCommands: [] });
    await becomes(stale, { declineReason: 'not_started', pendingCommands: [] });
    mend();
    await Promise.all(ids.map((id) => system.handle(id).result()));
    expect(stripe.intents.size).toBe(0);
  });

  test('a void that is signalled while Stripe is slow to make the PaymentIntent keeps it from being confirmed', async () => {
    const id = unique();
    let answer;
    const slow = new Promise((resolve) => (answer = resolve));
    stripe.intercept = () => slow;
    await leave(id, 'authorize', { ...STRIPE_CARD, autoCapture: 'now' });
    await becomes(id, { pendingCommands: [{ attempts: 2 }] });
    await system.handle(id).signal('void');
    await becomes(id, { pendingCommands: [{ type: 'authorize' }, { type: 'void' }] });
    answer();
    expect(await system.handle(id).result()).toMatchObject({ status: 'voided' });
    expect([...stripe.intents.values()].map(({ status }) => status)).toEqual(['requires_confirmation']);
  });

  test('a void releases a PaymentIntent that was not adopted yet, also of a sale', async () => {
    const requests = [undefined, 'now', 'now'].map((autoCapture) => ({
      ...{ ...STRIPE_CARD, paymentMethod: undefined, autoCapture },
      processorReference: stripe.confirm(stripe.create()).id,
    }));
    const ids = requests.map(() => unique());
    await stopWorker();
    for (const [index, id] of ids.entries()) await leave(id, 'authorize', requests[index]);
    for (const id of ids.slice(0, 2)) await leave(id, 'void');
    for (const id of [ids[0], ids[2]]) await age(id);
    await recover();
    for (const id of ids) await becomes(id, { pendingCommands: [] });
    expect(requests.map(({ processorReference }) => stripe.intents.get(processorReference).status)).toEqual([
      ...['canceled', 'canceled', 'requires_capture'],
    ]);
    const answers = await Promise.all(ids.map((id, index) => post(id, 'authorize', requests[index])));
    expect(answers.map(({ body }) => body)).toMatchObject([
      { status: 'voided', released: '100.00' },
      { code: 'declined', authorization: { status: 'voided', captured: '0.00' } },
      { code: 'declined', detail: expect.stringContaining(`${requests[2].processorReference} is as you left it`) },
    ]);
  });

  test('a capture that was in time has its alert, also if a webhook tells of the lapse first', async () => {
    const id = await held(STRIPE_CARD);
    await stopWorker();
    await system.handle(id).signal('capture');
    await passNow(id);
    const intent = stripe.cancel(stripe.intents.get((await read(id)).processorReference), 'automatic');
    const webhook = readStripeWebhook(Buffer.from(JSON.stringify(stripeEvent('payment_intent.canceled', intent))));
    await storeWebhook(system.database, 'stripe', webhook);
    await system.activities.applyWebhook({ processor: 'stripe', id: webhook.id, workflowId: 'webhook' });
    await recover();
    expect(await system.handle(id).result()).toMatchObject({ status: 'expired' });
    expect(await system.alerts(id)).toEqual(['capture_lapsed']);
  });
});

describe('under review', () => {
  test('a capture is not sent once its payment is marked as fraud, and its key stays free', async () => {
    const id = await held();
    await stopWorker();
    const { answer } = await leave(id, 'capture', {}, 'ship');
    await label(id, true);
    await recover();
    await answer;
    await becomes(id, { status: 'held', pendingCommands: [] });
    expect(await system.atSandbox(id)).toEqual(['hold']);
    await label(id, false);
    expect((await post(id, 'capture', {}, 'ship')).body.status).toBe('captured');
  });

  test('a sale that is cleared is captured, unless a void was signalled before that', async () => {
    const ids = [unique(), unique()];
    await stopWorker();
    for (const id of ids) await leave(id, 'authorize', { ...CARD, autoCapture: 'now' }).then(() => label(id, true));
    await recover();
    for (const id of ids) await becomes(id, { status: 'held', underReview: true, pendingCommands: [] });
    await stopWorker();
    await system.handle(ids[0]).signal('void');
    for (const id of ids) await label(id, false);
    await recover();
    const ended = await Promise.all(ids.map((id) => system.handle(id).result()));
    expect(ended.map(({ status }) => status)).toEqual(['voided', 'captured']);
  });
});
