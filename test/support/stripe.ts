import { createHmac } from 'node:crypto';
import { afterAll, expect } from 'vitest';
import { readStripeWebhook } from '../../processors/stripe/webhook.js';
import { storeWebhook } from '../../store/payment/webhook.js';
import { run } from './reports.js';
import { launch, MAIN } from './system.js';
import { now } from '../../chaos/stripe/account.js';
import { servers, STRIPE_SECRETS, unique, useBooks } from './books.js';
import { FakeStripe, stripeEvent } from '../../chaos/stripe/fake.js';

export const STRIPE_CARD = { amount: '100.00', currency: 'USD', processor: 'stripe', paymentMethod: 'pm_card_visa' };

export function stripeSettings(apiBase) {
  const stripe = { kind: 'stripe', apiBase, requestsPerSecond: { total: 10_000, endpoint: 10_000 } };
  return {
    processors: {
      stripe,
      plus: { ...stripe, overcapturePercent: '20', features: ['multicapture', 'overcapture', 'increment'] },
      paced: { kind: 'stripe', apiBase },
      long: { ...stripe, features: ['extended_authorization'] },
    },
  };
}

export function sign(body, { secret = STRIPE_SECRETS.STRIPE_WEBHOOK_SECRET, age = 0 } = {}) {
  const time = Math.floor(Date.now() / 1000) - age;
  return `t=${time},v1=${createHmac('sha256', secret).update(`${time}.`).update(body).digest('hex')}`;
}

export function runSuite(url, args = [], key = STRIPE_SECRETS.STRIPE_SECRET_KEY) {
  const env = { STRIPE_SECRET_KEY: key, HOLDBOOK_TEMPORAL_CLI: servers.temporalCli };
  return launch(process.execPath, [MAIN, 'stripe-suite', '--api-base', url, ...args], { env }).ended;
}

/** Runs a step again while its outcome is unknown, as Temporal would. */
export async function untilKnown(send, tries = 8) {
  try {
    return await send();
  } catch (error) {
    if (tries === 1 || error.name !== 'StripeFault') throw error;
    return untilKnown(send, tries - 1);
  }
}

/** Books whose Stripe is the fake one, with events applied as their workflow would. */
export function useStripeBooks() {
  const stripe = new FakeStripe();
  const books = useBooks(async () => stripeSettings((await stripe.listen()).url));
  afterAll(() => stripe.close());

  async function deliver(event, processor = 'stripe') {
    const webhook = readStripeWebhook(Buffer.from(JSON.stringify(event)));
    if (!webhook) return;
    await storeWebhook(books.database, processor, webhook);
    await books.activities.applyWebhook({ processor, id: webhook.id, workflowId: `webhook:${webhook.id}` });
  }
  async function held(input = {}) {
    const id = unique();
    const answer = await books.send(id, 'authorize', { ...STRIPE_CARD, ...input });
    expect(answer).toMatchObject({ ok: true });
    return { id, intent: stripe.intents.get(answer.authorization.processorReference) };
  }
  async function captured(input = {}) {
    const payment = await held(input);
    expect(await books.send(payment.id, 'capture')).toMatchObject({ ok: true });
    return payment;
  }
  /** How far each account moves while `work` runs, in minor units. Those that end where they began are left out. */
  async function moved(work) {
    const read = async () =>
      new Map(
        (await books.rows`select code, balance_minor from holdbook.accounts`).map(({ code, balanceMinor }) => [
          code,
          Number(balanceMinor),
        ]),
      );
    const before = await read();
    await work();
    return Object.fromEntries(
      [...(await read())]
        .map(([code, balance]) => [code, balance - (before.get(code) ?? 0)])
        .filter(([, change]) => change !== 0),
    );
  }
  return {
    stripe,
    books,
    deliver,
    held,
    captured,
    moved,
    /** Puts a balance transaction, by default the source's own, on Stripe's list. */
    list(type, source, moved = source.balance_transaction) {
      stripe.transactions.push({ created: now(), ...moved, net: moved.amount - moved.fee, type, source });
      return stripe.transactions.at(-1);
    },
    reconcile: () =>
      run(async () => books.activities.reconcileReport(await books.activities.fetchReport('stripe', 'test'), 'test')),
    tell: (type, object, fields = {}) => deliver(stripeEvent(type, object, fields)),
  };
}

/** Stripe answers 500 to every request that names this, until the returned function is called. */
export function failing(stripe, text, message = 'Something went wrong.') {
  const { route } = stripe;
  stripe.route = function (method, url, form, ...rest) {
    if (`${url}${form}`.includes(text)) throw { status: 500, body: { error: { type: 'api_error', message } } };
    return route.call(this, method, url, form, ...rest);
  };
  // Stripe would repeat the 500 for a day.
  return () => [(stripe.route = route), stripe.saved.clear()];
}
