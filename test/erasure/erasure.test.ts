// A person's data is planted wherever a caller, an operator or a processor can put it, and searched for after an erasure.
import { afterAll, expect, test } from 'vitest';
import { sql } from 'slonik';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { LiveStripe } from '../../chaos/stripe/live.js';
import { stripWebhooks } from '../../migrations/0029_strip_webhooks/index.js';
import { readStripeWebhook } from '../../processors/stripe/webhook.js';
import { createKey } from '../../store/key.js';
import { CARD, eventually, SETTINGS, STRIPE_SECRETS, unique } from '../support/books.js';
import { csvOf, importText, stripeRow } from '../support/reports.js';
import { sign, stripeSettings } from '../support/stripe.js';
import { useSystem } from '../support/system.js';

const stripe = new LiveStripe();
afterAll(() => stripe.close());
const system = useSystem(async () => ({
  settings: {
    processors: { ...SETTINGS.processors, stripe: stripeSettings((await stripe.listen()).url).processors.stripe },
  },
  environment: STRIPE_SECRETS,
}));

async function post(path, body = {}, headers = {}, method = 'POST') {
  const answer = await system.http(method, path, body, { 'idempotency-key': unique(), ...headers });
  expect(answer).toMatchObject({ status: expect.closeTo(200, -1) });
  return answer.body;
}

/** Every row of every table, as a dump has them. The hashed journals are apart. */
async function tablesWith(text) {
  const tables = await system.rows`
    select schemaname as schema, tablename as name from pg_tables where schemaname like 'holdbook%' and tablename <> 'journals'`;
  expect(tables.length).toBeGreaterThan(40);
  const found = [];
  for (const { schema, name } of tables) {
    const rows = await system.rows`select from ${sql.identifier([schema, name])} as each where each::text ~* ${text}`;
    if (rows.length > 0) found.push(name);
  }
  return found.sort();
}

const SHOPPER = { name: 'Zelda Planted', email: 'planted@example.com', address: { line1: '1 Planted Lane' } };
const withShopper = (object) => ({
  ...object,
  billing_details: SHOPPER,
  shipping: SHOPPER,
  receipt_email: SHOPPER.email,
  description: 'For Zelda Planted',
  metadata: { ...object.metadata, id: 'planted', reason: 'planted' },
  last_payment_error: { code: 'card_declined', message: 'Planted', payment_method: { billing_details: SHOPPER } },
});
async function deliver(type, object) {
  const body = JSON.stringify(stripeEvent(type, object));
  await post('/webhooks/stripe', body, { 'stripe-signature': sign(body) });
}

test("a processor's event is stored without the shopper, also for someone else's payment, and is deleted later", async () => {
  const intent = stripe.confirm(stripe.create());
  await deliver(
    'payment_intent.amount_capturable_updated',
    withShopper({ ...intent, latest_charge: withShopper(intent.latest_charge) }),
  );
  await deliver('charge.succeeded', withShopper(intent.latest_charge));
  const stored = () => system.rows`select status from holdbook.webhooks where payment = ${intent.id}`;
  await eventually(async () => expect(await stored()).toEqual([{ status: 'waiting' }, { status: 'waiting' }]));
  expect(await tablesWith('planted')).toEqual([]);

  await system.rows`update holdbook.webhooks set received_at = now() - case when type like 'charge%' then 46 else 44 end * interval '1 day'`;
  await system.cli('run', 'sweep');
  expect(await stored()).toHaveLength(1);
});

test('the migration leaves of an event that was stored whole what is stored of a new one', async () => {
  const intent = stripe.capture(stripe.confirm(stripe.create()));
  const [refund, dispute] = [
    stripe.refund(intent, 100, { metadata: { holdbook_refund: 'r' } }),
    stripe.dispute(intent),
  ];
  const events = Object.entries({
    'payment_intent.succeeded': intent,
    'refund.updated': refund,
    'charge.dispute.created': dispute,
  }).map(([type, object]) => JSON.stringify(stripeEvent(type, withShopper(object))));
  await system.rows`insert into holdbook.webhooks (processor, id, type, payment, payload, status)
    select 'old', lpad(number::text, 4, '0'), 'any', 'any', (${sql.array(events, 'text')})[number % 3 + 1], 'applied' from generate_series(0, 1100) as number`;
  for (let place = await stripWebhooks(system.database); place;) place = await stripWebhooks(system.database, place);
  expect(await tablesWith('planted')).toEqual([]);
  const stored = await system.rows`select payload from holdbook.webhooks where processor = 'old' order by id limit 3`;
  expect(stored.map(({ payload }) => JSON.parse(payload))).toEqual(
    events.map((event) => JSON.parse(readStripeWebhook(Buffer.from(event)).payload)),
  );
  expect(stored[1].payload).toContain('holdbook_refund');
});

test('after an erasure, only the hashed journals have any of that person, and the books verify with their old digest', async () => {
  const PLANTED = 'planted|203\\.0\\.113\\.77|"NZ"|from NZ';
  const shop = {
    authorization: `Bearer ${await createKey(system.database, 'shop', 'checkout')}`,
    'user-agent': 'PlantedBrowser',
  };
  const person = {
    customer: 'c-zelda',
    description: 'Chairs for Zelda Planted',
    statementDescriptor: 'PLANTED',
    metadata: { email: SHOPPER.email, planted: 'yes' },
    context: { ip: '203.0.113.77', country: 'NZ', userAgent: 'PlantedBrowser', merchant: 'stall-4' },
  };
  const said = { reason: 'Zelda Planted asked' };
  const wallet = 'wallets:zelda';
  await post('/accounts', {
    code: wallet,
    type: 'liability',
    currency: 'USD',
    name: SHOPPER.name,
    metadata: person.metadata,
  });
  await post(`/accounts/${wallet}`, { name: 'Mrs Planted' }, {}, 'PATCH');
  await post(`/accounts/${wallet}`, { name: '', metadata: {} }, {}, 'PATCH');
  const pay = (id, more) => post('/authorizations', { ...CARD, ...person, id, ...more }, shop);

  await pay('abroad', { context: { country: 'DE' } });
  await post('/authorizations/abroad/void', said, shop);
  await pay('card', { processor: 'stripe', paymentMethod: 'pm_planted', autoCapture: 'now' });
  await post('/authorizations/card/refunds', { amount: '10', ...said, metadata: person.metadata }, shop);
  await post('/authorizations/card/label', { fraud: false, note: 'Zelda Planted called' });
  const intent = stripe.intents.get((await system.get('/authorizations/card')).processorReference);
  for (const each of stripe.transactions)
    each.description = each.source.payment_intent === intent.id ? person.description : null;
  await deliver('charge.updated', withShopper(intent.latest_charge));
  await pay('disputed', { autoCapture: 'now' });
  await post(
    '/authorizations/disputed/disputes',
    { id: 'd', status: 'open', amount: '5', reason: 'Fraud, says Planted' },
    shop,
  );
  await pay('failed', { autoCapture: 'now' });
  await post(
    `/authorizations/failed/captures/${(await system.get('/authorizations/failed/captures')).data[0].id}/fail`,
    said,
  );
  await pay('abandoned');
  await post('/authorizations/abandoned/abandon', { note: 'Zelda Planted left' });
  await pay('open');
  await system.http(
    'POST',
    '/authorizations',
    { ...CARD, ...person, id: 'declined', paymentMethod: 'card_planted' },
    shop,
  );
  const caller = { ip: '203.0.113.77', userAgent: 'PlantedBrowser' };
  await system.holdbook.authorize({ ...CARD, ...person, id: 'by-temporal', autoCapture: 'now' }, { caller });
  await pay('top-up', { customer: null, autoCapture: 'now', splits: [{ account: wallet, amount: '100' }] });
  await pay('spent', {
    customer: null,
    processor: 'wallet',
    paymentMethod: null,
    account: wallet,
    amount: '9',
    autoCapture: 'now',
  });
  await pay('guest', { customer: null, autoCapture: 'now' });
  for (const { id } of (await system.get('/anomalies?account=customer:c-zelda:USD')).data)
    await post(`/anomalies/${id}/resolve`, { status: 'resolved', note: 'Zelda Planted travels' });
  for (const { id } of (await system.get('/alerts?authorization=disputed')).data)
    await post(`/alerts/${id}/acknowledge`, { note: 'Wrote to Zelda Planted' });
  await post('/authorizations', {
    ...CARD,
    id: 'other',
    description: 'For Yann',
    context: { country: 'DE', merchant: 'stall-4' },
    metadata: { email: 'yann@example.com' },
  });
  for (const job of ['reconcile', 'pending', 'sweep']) await system.cli('run', job);
  const yesterday = new Date(Date.now() - 86_400_000).toISOString().slice(0, 10);
  const { digest } = JSON.parse((await system.cli('run', 'end-of-day', '--date', yesterday, '--json')).stdout);
  const balances = await system.get('/reports/trial-balance');
  expect(await tablesWith(PLANTED)).toEqual(
    expect.arrayContaining(
      'alerts anomalies authorizations captures commands disputes events refunds report_lines risk_labels risk_profiles'.split(
        ' ',
      ),
    ),
  );

  const erasure = await post('/erasures', { customer: 'c-zelda' });
  expect(erasure).toMatchObject({
    subject: 'c-zelda',
    payments: 8,
    actor: { keyName: expect.stringContaining('tester') },
  });
  expect(erasure.stays.map(({ place }) => place)).toEqual(['journals', 'ids', 'temporal', 'elsewhere']);
  expect(await system.cli('erase', '--account', wallet)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/with 2 payments.*What stays/s),
  });
  await post('/erasures', { authorization: 'guest' });

  expect(await tablesWith(PLANTED)).toEqual([]);
  expect(system.worker.output.stderr + system.api.output.stderr).not.toMatch(new RegExp(PLANTED, 'i'));
  expect(JSON.stringify(await system.get('/events?limit=1000'))).not.toMatch(new RegExp(PLANTED, 'i'));
  expect(await system.cli('verify', '--digest', digest)).toMatchObject({ status: 0 });
  expect((await system.get('/reports/trial-balance')).data).toEqual(balances.data);
  expect((await system.get('/erasures')).data.map(({ subject }) => subject)).toEqual(['guest', wallet, 'c-zelda']);
  expect((await system.get('/authorizations/other/timeline')).data[0].data.description).toBe('For Yann');

  // The payments go on, and what is done to them afterwards brings nothing back.
  await pay('open');
  await post('/authorizations/open/capture');
  for (const id of ['open', 'card']) await post(`/authorizations/${id}/refunds`, { amount: '1' });
  await post('/authorizations/disputed/disputes', { id: 'd', status: 'lost' });
  for (const job of ['reconcile', 'sweep']) await system.cli('run', job);
  expect((await system.get('/authorizations/disputed/risk')).label.fraud).toBe(true);
  expect((await system.get('/anomalies?account=customer:c-zelda:USD')).data.length).toBeGreaterThan(0);
  expect(await tablesWith(PLANTED)).toEqual([]);
});

test("an erased description does not come back with the next report, and an exception's note goes too", async () => {
  for (const id of ['short', 'late'])
    await post('/authorizations', {
      amount: '100',
      currency: 'USD',
      processor: 'adyen',
      processorReference: `pi_${id}`,
      id,
      customer: 'c-yuri',
      autoCapture: 'now',
    });
  const line = (id, amount) => ({
    ...stripeRow('charge', amount, { id: `txn_${id}`, payment: `pi_${id}`, source: `ch_${id}` }),
    description: 'Yuri Sown',
  });
  await importText(system, 'adyen', csvOf([line('short', 93)]));
  const [{ id }] = (await system.get('/exceptions')).data.filter(({ authorizationId }) => authorizationId === 'short');
  await post(`/exceptions/${id}/resolve`, { action: 'dismiss', note: 'Yuri Sown agreed' });
  expect(await tablesWith('sown')).toEqual(expect.arrayContaining(['events', 'exceptions', 'report_lines']));
  await post('/erasures', { customer: 'c-yuri' });
  await post('/authorizations/late/refunds', { amount: '5', processorReference: 're_late' });
  const refund = { ...stripeRow('refund', -5, { source: 're_late' }), description: 'Yuri Sown' };
  await importText(system, 'adyen', csvOf([line('short', 93), line('late', 100), refund]));
  expect(await tablesWith('sown')).toEqual([]);
});

test('an erasure that names nobody, every guest or a payment under way erases nothing, and says why', async () => {
  await system.hold({ customer: undefined });
  const slow = system.http('POST', '/authorizations', {
    ...CARD,
    id: 'slow',
    customer: 'c-slow',
    paymentMethod: 'card_slow',
  });
  await eventually(() => system.get('/authorizations/slow'));
  const bodies = [
    { customer: 'c-slow' },
    { customer: 'nobody' },
    { account: 'wallets:nobody' },
    { account: 'customer:guest:USD' },
    { customer: 'c-slow', authorization: 'slow' },
    {},
  ];
  const codes = [];
  for (const body of bodies) codes.push((await system.http('POST', '/erasures', body)).body.code);
  expect(codes).toEqual(['payment_pending', 'not_found', 'not_found', 'invalid', 'invalid', 'invalid']);
  expect((await slow).status).toBe(201);
});

test('outside an erasure, or beyond it, an event and a finished command still cannot change', async () => {
  const id = await system.hold();
  const erasing = sql.unsafe`insert into holdbook.erasures values (gen_random_uuid(), 'customer', 'x', 'x', 0, '[]', '{}')`;
  const attempt = (...statements) =>
    system.database
      .transaction(async (connection) => {
        for (const statement of statements) await connection.query(statement);
      })
      .then(
        () => 'changed',
        (error) => (error.cause ?? error).code,
      );
  const change = (table, assignment) =>
    sql.unsafe`update ${sql.identifier(['holdbook', table])} set ${assignment} where authorization_id = ${id}`;
  expect([
    await attempt(change('events', sql.fragment`ip = null`)),
    await attempt(change('commands', sql.fragment`ip = null`)),
    await attempt(erasing, change('events', sql.fragment`data = data || '{"held": "1.00"}'`)),
    await attempt(erasing, change('events', sql.fragment`key_name = 'someone'`)),
    await attempt(erasing, change('commands', sql.fragment`key = 'another'`)),
  ]).toEqual(Array(5).fill('HB001'));
});
