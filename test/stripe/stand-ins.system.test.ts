// Against two stand-ins for Stripe that other people wrote. scripts/install-test-tools.sh fetches them.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import Stripe from 'stripe';
import { freePort } from '../../cli/port.js';
import { kindNamed } from '../../processors/index.js';
import { eventually, STRIPE_SECRETS, unique } from '../support/books.js';
import { describeNeeding } from '../support/samples.js';
import { runSuite, STRIPE_CARD, stripeSettings, useStripeBooks } from '../support/stripe.js';
import { launch, useSystem } from '../support/system.js';

const [LOCALSTRIPE, STRIPE_MOCK] = [resolve('.cache/localstripe'), resolve('.cache/stripe-mock')];
const authorization = `Bearer ${STRIPE_SECRETS.STRIPE_SECRET_KEY}`;

// Its own command listens on every interface, and keeps its state in a shared file.
const SERVE_LOCALSTRIPE = `
import sys
from aiohttp import web
from localstripe import resources, server
resources.Store.dump_to_disk = lambda self: None
web.run_app(server.app, host="127.0.0.1", port=int(sys.argv[1]))`;

describeNeeding(existsSync(LOCALSTRIPE), 'Python 3 with pip', 'localstripe', () => {
  let server, stripe;
  const system = useSystem(async () => {
    const port = await freePort(0, 'port');
    server = launch('python3', ['-c', SERVE_LOCALSTRIPE, String(port)], { env: { PYTHONPATH: LOCALSTRIPE } });
    stripe = new Stripe(STRIPE_SECRETS.STRIPE_SECRET_KEY, {
      host: '127.0.0.1',
      port,
      protocol: 'http',
      telemetry: false,
    });
    await eventually(() => stripe.balance.retrieve());
    return { settings: stripeSettings(`http://127.0.0.1:${port}`), environment: STRIPE_SECRETS };
  });
  afterAll(() => server.stop());

  const card = async (number = '4242424242424242') =>
    (await stripe.paymentMethods.create({ type: 'card', card: { number, exp_month: 12, exp_year: 2040, cvc: '123' } }))
      .id;
  const authorize = (input) => system.holdbook.authorize({ ...STRIPE_CARD, id: unique(), ...input });
  const statusOf = async ({ processorReference }) => (await stripe.paymentIntents.retrieve(processorReference)).status;
  async function expectAgreement() {
    const { data } = await stripe.balanceTransactions.list({ limit: 100 });
    await eventually(async () =>
      expect(await system.balance('receivable:stripe:USD')).toBe(
        (data.reduce((sum, { net }) => sum + net, 0) / 100).toFixed(2),
      ),
    );
  }

  test('create, capture in part, and refund', async () => {
    const { authorization: held } = await authorize({
      paymentMethod: await card(),
      description: 'Chairs',
      metadata: { order: '1' },
    });
    expect([held.status, await statusOf(held)]).toEqual(['held', 'requires_capture']);
    expect(await system.holdbook.capture(held.id, { amount: '60' })).toMatchObject({
      authorization: { captured: '60.00', released: '40.00', refunded: '0.00' },
    });
    expect(await statusOf(held)).toBe('succeeded');
    await expectAgreement();
    expect(await system.holdbook.refund(held.id, { key: 'a', amount: '40' })).toMatchObject({
      authorization: { refunded: '40.00' },
    });
    expect(await system.holdbook.refund(held.id, { key: 'b' })).toMatchObject({ refund: { amount: '20.00' } });
    await expectAgreement();
  });

  test('adopt and void', async () => {
    const intent = await stripe.paymentIntents.create({
      amount: 10_000,
      currency: 'usd',
      capture_method: 'manual',
      payment_method: await card(),
      confirm: true,
    });
    const { authorization: held } = await authorize({ paymentMethod: undefined, processorReference: intent.id });
    expect(await system.balance('holding:stripe:USD')).toBe('100.00');
    expect(await system.holdbook.void(held.id)).toMatchObject({ ok: true });
    expect([await statusOf(held), await system.balance('holding:stripe:USD')]).toEqual(['canceled', '0.00']);
  });

  test('declines', async () => {
    const reason = async (paymentMethod) => (await authorize({ paymentMethod })).authorization.declineReason;
    expect(await reason(await card('4000000000000341'))).toBe('card_declined');
    expect(await reason(await card('4000002500003155'))).toBe('authentication_required');
    expect(await reason('pm_unknown')).toBe('rejected_by_stripe');
  });

  test('its own webhook brings a partial capture made elsewhere', async () => {
    const body = JSON.stringify({
      url: `${system.url}/v1/webhooks/stripe`,
      secret: STRIPE_SECRETS.STRIPE_WEBHOOK_SECRET,
    });
    await fetch(`${system.settings.processors.stripe.apiBase}/_config/webhooks/holdbook`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const { authorization: held } = await authorize({ paymentMethod: await card() });
    await stripe.paymentIntents.capture(held.processorReference, { amount_to_capture: 2500 });
    expect(await system.holdbook.ended(held.id)).toMatchObject({
      captured: '25.00',
      released: '75.00',
      refunded: '0.00',
    });
    await expectAgreement();
  });

  test('the scenarios of the sandbox suite whose cards it knows', async () => {
    const { stdout } = await runSuite(system.settings.processors.stripe.apiBase, ['--only', 'capture,void,adopt']);
    expect(stdout).toContain('3 passed, 0 failed');
  });
});

describeNeeding(existsSync(STRIPE_MOCK), 'Go', 'stripe-mock', () => {
  const { stripe, books, held, tell } = useStripeBooks();
  let server, url;
  beforeAll(async () => {
    const [port, securePort] = [await freePort(0, 'port'), await freePort(0, 'port')];
    url = `http://127.0.0.1:${port}`;
    server = launch(STRIPE_MOCK, ['-http-addr', `127.0.0.1:${port}`, '-https-addr', `127.0.0.1:${securePort}`]);
    await eventually(() => fetch(url));
  });
  afterAll(() => server.stop());

  // stripe-mock keeps no state, so the requests are drawn out by the fake and then sent to it byte for byte.
  const send = async ({ method, url: path, body }) =>
    (
      await fetch(url + path, {
        method,
        body: body || undefined,
        headers: { authorization, 'content-type': 'application/x-www-form-urlencoded' },
      })
    ).status;

  test('accepts every kind of request that we send', async () => {
    const { id, intent } = await held({ processor: 'plus', customer: 'cus_1' });
    await held({
      processor: 'long',
      offSession: true,
      description: 'Chairs',
      statementDescriptor: 'SHOP',
      metadata: { a: 'b' },
    });
    const adopted = { paymentMethod: undefined, processorReference: stripe.confirm(stripe.create()).id };
    await held({ ...adopted, statementDescriptor: 'SHOP', autoCapture: 'now' });
    await kindNamed('stripe').examine(books.settings.processors.stripe, STRIPE_SECRETS);
    await books.send(id, 'increment', { total: '150' });
    await books.send(id, 'capture', { amount: '10', final: false, key: 'a' });
    await books.send(id, 'void');
    await books.send(id, 'refund', { key: 'b', metadata: { a: 'b' } });
    await books.send((await held()).id, 'capture');
    await books.send((await held()).id, 'void');
    stripe.refunds[0].failure_balance_transaction = 'txn_1';
    await tell('charge.dispute.created', { ...stripe.dispute(intent), payment_intent: null });

    const payout = {
      id: 'txn_1',
      amount: -5,
      fee: 0,
      net: -5,
      currency: 'usd',
      type: 'payout',
      source: 'po_1',
      created: 1,
    };
    stripe.transactions.push(payout);
    const { report } = books.gateways.get('stripe');
    const { lines, next } = await report('1970');
    expect([lines[0].kind, (await report('1970', next)).next]).toEqual(['payout', undefined]);

    const kinds = new Set();
    for (const request of stripe.requests) {
      expect({ ...request, status: await send(request) }).toMatchObject({ status: 200 });
      kinds.add(request.endpoint);
    }
    expect([...kinds].sort()).toEqual([
      ...[
        'balance_transactions',
        'balance_transactions/{id}',
        'charges',
        'charges/{id}',
        'disputes',
        'payment_intents',
        'payment_intents/{id}',
        'refunds',
      ].map((path) => `GET ${path}`),
      ...['', '/{id}/cancel', '/{id}/capture', '/{id}/confirm', '/{id}/increment_authorization'].map(
        (path) => `POST payment_intents${path}`,
      ),
      'POST refunds',
    ]);
    expect(await send({ method: 'POST', url: '/v1/refunds', body: 'ammount=1' })).toBe(400);
  });
});
