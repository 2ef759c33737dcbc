// A small Stripe that keeps idempotency keys as the real one does, and fails on demand.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { unique } from './books.js';

const id = (prefix) => unique(prefix).replaceAll('-', '_');
const failure = (status, error) =>
  Object.assign(new Error(), { status, body: { error: { type: 'invalid_request_error', message: 'No.', ...error } } });
const metadataIn = (form) =>
  Object.fromEntries(
    [...form].flatMap(([name, value]) => (name.startsWith('metadata[') ? [[name.slice(9, -1), value]] : [])),
  );

export const transaction = (amount, fee = 0, currency = 'usd') => ({ id: id('txn'), amount, fee, currency });

export function stripeEvent(type, object, fields = {}) {
  return {
    id: id('evt'),
    type,
    api_version: '2026-12-16.endive',
    created: 1_800_000_000,
    data: { object: structuredClone(object) },
    ...fields,
  };
}

export class FakeStripe {
  intents = new Map();
  refunds = [];
  disputes = [];
  /** Balance transactions, oldest first. */
  transactions = [];
  saved = new Map();
  /** Every request, and every one that had an effect. */
  requests = [];
  effects = [];
  faults = [];
  secretKey = 'sk_test_holdbook';
  /** How a payment settles: at par in its own currency, with a fee of 3%. */
  settle = (amount, currency) => transaction(amount, amount > 0 ? Math.round(amount * 0.03) : 0, currency);

  async listen() {
    this.server = createServer((request, response) => void this.serve(request, response)).listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  close() {
    this.server.closeAllConnections();
    this.server.close();
  }

  /** Makes the next POSTs whose path ends so go wrong, one way each. */
  inject(suffix, ...kinds) {
    this.faults.push(...kinds.map((kind) => ({ suffix, kind })));
  }

  async serve(request, response) {
    const url = new URL(request.url, this.url);
    const body = await text(request);
    const { method, headers } = request;
    const key = headers['idempotency-key'];
    const reply = (status, json, more = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...more }).end(JSON.stringify(json));
    this.requests.push({ method, path: url.pathname, url: request.url, body, key, at: Date.now() });
    if (headers.authorization !== `Bearer ${this.secretKey}`)
      return reply(401, { error: { message: `Invalid API Key: ${headers.authorization}` } });

    if (this.down) return reply(500, { error: { type: 'api_error', message: 'Down.' } });
    const index = method === 'POST' ? this.faults.findIndex(({ suffix }) => url.pathname.endsWith(suffix)) : -1;
    const fault = index < 0 ? undefined : this.faults.splice(index, 1)[0].kind;
    if (fault === '429') return reply(429, { error: { code: 'lock_timeout', message: 'Too many requests.' } });
    if (fault === '409') return reply(409, { error: { code: 'idempotency_key_in_use', message: 'In use.' } });
    if (fault !== 'drop' && this.saved.has(key))
      return reply(...this.saved.get(key), { 'idempotent-replayed': 'true' });

    let answer = this.saved.get(key);
    try {
      answer ??= [200, structuredClone(this.route(method, url, new URLSearchParams(body)))];
    } catch (error) {
      answer = [error.status, error.body];
    }
    if (fault === '500' || fault === 'forget')
      answer = [500, { error: { type: 'api_error', message: 'Something went wrong.' } }];
    if (key && fault !== 'forget') this.saved.set(key, answer);
    return fault === 'drop' ? request.socket.destroy() : reply(...answer);
  }

  route(method, { pathname, searchParams }, form) {
    const [, , resource, objectId, verb] = pathname.split('/');
    const list = (all) => ({
      object: 'list',
      has_more: false,
      data: all.filter(({ charge }) => charge === searchParams.get('charge')).toReversed(),
    });
    const number = (name) => (form.has(name) ? Number(form.get(name)) : undefined);
    const charges = [...this.intents.values()].map(({ latest_charge: charge }) => charge);
    if (resource === 'balance_transactions' && !objectId) {
      const all = this.transactions
        .filter(({ payout }) => [null, payout].includes(searchParams.get('payout')))
        .toReversed();
      const rest = all.slice(all.findIndex((each) => each.id === searchParams.get('starting_after')) + 1);
      return { object: 'list', has_more: rest.length > 100, data: rest.slice(0, 100) };
    }
    if (method === 'GET' && resource === 'refunds') return list(this.refunds);
    if (method === 'GET' && resource === 'disputes') return list(this.disputes);
    if (resource === 'refunds')
      return this.refund(this.intents.get(form.get('payment_intent')), number('amount'), {
        metadata: metadataIn(form),
      });
    if (resource === 'payment_intents' && !objectId) {
      return this.create({
        amount: number('amount'),
        currency: form.get('currency'),
        payment_method: form.get('payment_method'),
        metadata: metadataIn(form),
        offers: form.toString(),
      });
    }
    const object =
      resource === 'charges' ? charges.find((charge) => charge?.id === objectId) : this.intents.get(objectId);
    if (!object) throw failure(404, { code: 'resource_missing' });
    if (verb === 'capture') this.capture(object, number('amount_to_capture'), form.get('final_capture') !== 'false');
    if (verb === 'increment_authorization') this.increment(object, number('amount'));
    if (verb === 'confirm' || verb === 'cancel') this[verb](object);
    Object.assign(object.metadata, metadataIn(form));
    return object;
  }

  did(effect, intent, ...statuses) {
    if (!statuses.includes(intent.status)) throw failure(400, { code: 'payment_intent_unexpected_state' });
    this.effects.push([intent.id, effect]);
  }

  effectsOn(reference) {
    return this.effects.filter(([intent]) => intent === reference).map(([, effect]) => effect);
  }

  create(fields = {}) {
    const intent = {
      id: id('pi'),
      amount: 10_000,
      currency: 'usd',
      amount_received: 0,
      status: 'requires_confirmation',
      latest_charge: null,
      metadata: {},
      offers: '',
      ...fields,
    };
    intent.client_secret = `${intent.id}_secret_hidden`;
    this.intents.set(intent.id, intent);
    return intent;
  }

  confirm(intent) {
    this.did('confirm', intent, 'requires_confirmation');
    if (intent.payment_method === 'pm_3ds') return Object.assign(intent, { status: 'requires_action' });
    if (intent.payment_method === 'pm_poor') {
      Object.assign(intent, {
        status: 'requires_payment_method',
        last_payment_error: { code: 'card_declined', decline_code: 'insufficient_funds' },
      });
      throw failure(402, { type: 'card_error', ...intent.last_payment_error });
    }
    const offer = (name) => [name, { status: intent.offers.includes(`request_${name}`) ? 'available' : 'unavailable' }];
    const card = {
      capture_before: Math.floor(Date.now() / 1000) + 4 * 86_400,
      ...Object.fromEntries(['multicapture', 'overcapture', 'incremental_authorization'].map(offer)),
    };
    const { amount, currency } = intent;
    const charge = {
      id: id('ch'),
      payment_intent: intent.id,
      amount,
      currency,
      amount_captured: 0,
      captured: false,
      status: 'succeeded',
      metadata: {},
      payment_method_details: { card },
    };
    return Object.assign(intent, { status: 'requires_capture', latest_charge: charge });
  }

  increment(intent, amount) {
    if (amount > 50_000) throw failure(402, { type: 'card_error', code: 'card_declined' });
    this.did('increment', intent, 'requires_capture');
    intent.amount = intent.latest_charge.amount = amount;
  }

  capture(intent, amount = intent.amount, final = true) {
    this.did('capture', intent, 'requires_capture');
    const total = intent.amount_received + amount;
    Object.assign(intent, {
      amount_received: total,
      amount: Math.max(intent.amount, total),
      status: final ? 'succeeded' : 'requires_capture',
    });
    Object.assign(intent.latest_charge, {
      amount_captured: total,
      captured: final,
      balance_transaction: this.settle(total, intent.currency),
    });
    return intent;
  }

  cancel(intent, reason = null) {
    this.did('cancel', intent, 'requires_capture', 'requires_action', 'requires_confirmation');
    return Object.assign(intent, { status: 'canceled', cancellation_reason: reason });
  }

  refund(intent, amount, fields = {}) {
    this.did('refund', intent, 'succeeded');
    const { currency } = intent;
    const status = intent.payment_method === 'pm_slow_refund' ? 'pending' : 'succeeded';
    const refund = {
      id: id('re'),
      amount,
      currency,
      status,
      charge: intent.latest_charge.id,
      payment_intent: intent.id,
      created: this.refunds.length,
      metadata: {},
      ...fields,
    };
    this.refunds.push(
      Object.assign(refund, { balance_transaction: fields.balance_transaction ?? this.settle(-amount, currency) }),
    );
    return refund;
  }

  dispute(intent, fields = {}) {
    const { amount_received: amount, currency, latest_charge: charge } = intent;
    charge.disputed = true;
    this.disputes.push({
      id: id('dp'),
      amount,
      currency,
      status: 'needs_response',
      reason: 'fraudulent',
      charge: charge.id,
      payment_intent: intent.id,
      balance_transactions: [],
      ...fields,
    });
    return this.disputes.at(-1);
  }
}
