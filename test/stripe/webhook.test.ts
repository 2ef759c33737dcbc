// Stripe with the real worker and API.
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { eventually, STRIPE_SECRETS, unique } from '../support/books.js';
import { FakeStripe, stripeEvent } from '../../chaos/stripe/fake.js';
import { describeWithSamples, sample } from '../support/samples.js';
import { sign, STRIPE_CARD, stripeSettings } from '../support/stripe.js';
import { useSystem } from '../support/system.js';

const stripe = new FakeStripe();
const system = useSystem(async () => {
  const settings = stripeSettings((await stripe.listen()).url);
  // For the sample events, which are old.
  settings.processors.plus.since = '2000-01-01';
  return { settings, environment: STRIPE_SECRETS };
});
afterAll(() => stripe.close());

const post = (body, signature = sign(body), processor = 'stripe') =>
  system.http('POST', `/webhooks/${processor}`, body, { authorization: '', 'stripe-signature': signature });
const stored = () => system.rows`select * from holdbook.webhooks order by processor, id`;
const settled = () =>
  eventually(async () => expect((await stored()).filter(({ status }) => status === 'received')).toEqual([]));

async function held() {
  const id = unique();
  const { authorization } = await system.holdbook.authorize({ ...STRIPE_CARD, id });
  return { id, intent: stripe.intents.get(authorization.processorReference) };
}

test('a capture in the dashboard, delivered ten times at once, is booked once and ends the workflow', async () => {
  const { id, intent } = await held();
  const body = JSON.stringify(stripeEvent('payment_intent.succeeded', stripe.capture(intent, 6000)));
  const answers = await Promise.all(Array.from({ length: 10 }, () => post(body)));
  expect(answers.map(({ status }) => status)).toEqual(Array(10).fill(200));
  expect(await system.handle(id).result()).toMatchObject({ status: 'captured', captured: '60.00', fees: '1.80' });
  await settled();
  expect(await system.kinds(id)).toEqual(['hold', 'capture', 'release']);
  expect(JSON.stringify(await stored())).not.toContain('_secret_');
});

test('the signature is over the raw bytes, and a wrong or stale one stores nothing', async () => {
  const { id, intent } = await held();
  const event = stripeEvent('payment_intent.canceled', { ...stripe.cancel(intent), description: 'Stühle 椅子 \0' });
  const body = Buffer.from(`\r\n ${JSON.stringify(event, null, '\t')} \n`);
  const before = await stored();
  for (const [bytes, signature] of [
    [Buffer.from(body.toString().replace('ü', 'ö')), sign(body)],
    [body, sign(body, { secret: 'whsec_other' })],
    [body, sign(body, { age: 400 })],
    [body, sign(body, { age: -400 })],
    [body, sign(body).replace('v1=', 'v0=')],
    [body, ''],
  ]) {
    expect(await post(bytes, signature)).toMatchObject({ status: 400, body: { code: 'bad_signature' } });
  }
  expect(await post(body, sign(body), 'wallet')).toMatchObject({ status: 404 });
  expect(await post(JSON.stringify(stripeEvent('invoice.created', { id: 'in_1' })))).toMatchObject({ status: 200 });
  expect((await stored()).length).toBe(before.length);

  expect(await post(body, `${sign(body)},v1=${'0'.repeat(64)}`)).toMatchObject({ status: 200 });
  expect(await system.handle(id).result()).toMatchObject({ status: 'voided' });
});

test('a wrong API key is an alert and a clear error, and loses no signal', async () => {
  const { id } = await held();
  stripe.secretKey = 'sk_test_rotated';
  const cause = expect.stringContaining('STRIPE_SECRET_KEY');
  const refused = await system.http('POST', '/authorizations', { ...STRIPE_CARD, id: unique() });
  expect(refused).toMatchObject({
    status: 402,
    body: { detail: cause, authorization: { declineReason: 'processor_unauthorized' } },
  });
  await system.holdbook.signal(id, 'capture', { amount: '60' });
  await eventually(async () =>
    expect((await system.get(`/authorizations/${id}`)).pendingCommands).toMatchObject([{ lastError: cause }]),
  );
  expect(await system.http('POST', `/authorizations/${id}/void`)).toMatchObject({
    status: 503,
    body: { code: 'processor_unauthorized', detail: cause },
  });
  expect((await system.get('/alerts?kind=processor_unauthorized')).data).toMatchObject([{ message: cause }]);

  stripe.secretKey = STRIPE_SECRETS.STRIPE_SECRET_KEY;
  expect(await system.holdbook.void(id)).toMatchObject({
    code: 'already_captured',
    authorization: { captured: '60.00' },
  });
  const payloads = JSON.stringify(await system.handle(id).fetchHistory(), (_key, value) =>
    value?.type === 'Buffer' ? Buffer.from(value.data).toString() : value,
  );
  expect(payloads + system.worker.output.stderr + system.api.output.stderr).not.toMatch(/sk_test|whsec_|_secret_/);
});

test('a refund that meets a wrong key is listed as pending, and the sweeper finishes it', async () => {
  const { id } = await held();
  await system.holdbook.capture(id);
  stripe.secretKey = 'sk_test_rotated';
  expect(await system.holdbook.refund(id, { key: 'k', amount: '20' })).toMatchObject({
    code: 'processor_unauthorized',
  });
  expect((await system.get(`/authorizations/${id}/refunds`)).data).toMatchObject([
    { status: 'pending', amount: '20.00' },
  ]);
  stripe.secretKey = STRIPE_SECRETS.STRIPE_SECRET_KEY;
  await system.rows`update holdbook.operations set created_at = now() - interval '1 minute' where authorization_id = ${id}`;
  await system.cli('run', 'sweep');
  expect((await system.get(`/authorizations/${id}/refunds`)).data).toMatchObject([
    { status: 'succeeded', amount: '20.00' },
  ]);
});

describeWithSamples('events in the shape of API 2020-08-27', () => {
  const deliver = async (name) => {
    expect(await post(readFileSync(sample(`stripe/${name}`)), undefined, 'plus')).toMatchObject({ status: 200 });
    await settled();
  };

  test('each is accepted, and does the right thing or nothing', async () => {
    const names = readdirSync(sample('stripe')).filter((name) => name.endsWith('.json'));
    expect(names).toHaveLength(7);
    for (const name of [...names.toReversed(), ...names]) await deliver(name);
    // They tell of a payment of 20.00, a charge of 1.00 with the same charge id, its refund, an inquiry and a payout.
    const { data } = await system.get('/authorizations?processor=plus');
    expect(data).toMatchObject([{ captured: '20.00', refunded: '1.00', disputed: '0.00' }]);
    expect(await system.balances('bank:USD', 'holding:plus:USD', 'receivable:plus:USD')).toEqual([
      '11.00',
      '0.00',
      '8.00',
    ]);
  });
});
