// A small Stripe that keeps idempotency keys as the real one does, and fails on demand. The tests use it too.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Any of Stripe's objects. Only the fields that the fake reads again are declared. */
export interface StripeObject {
  id: string;
  amount: number;
  currency: string;
  [field: string]: unknown;
}
export type Transaction = StripeObject & { fee: number };
export type Dispute = StripeObject & { balance_transactions: Transaction[] };
export interface PaymentIntent extends StripeObject {
  status: string;
  amount_received: number;
  latest_charge: (StripeObject & { metadata: object }) | null;
  metadata: object;
  offers: string;
}
type Answer = [status: number, body: unknown];
type Fault = '409' | '429' | '500' | 'drop' | 'forget';

export const stripeId = (prefix: string): string => `${prefix}_${randomUUID().slice(0, 13).replace('-', '_')}`;
const failure = (status: number, error: object): Error =>
  Object.assign(new Error(), { status, body: { error: { type: 'invalid_request_error', message: 'No.', ...error } } });
const metadataIn = (form: URLSearchParams): object =>
  Object.fromEntries(
    [...form].flatMap(([name, value]) => (name.startsWith('metadata[') ? [[name.slice(9, -1), value]] : [])),
  );

function found<Found>(object: Found | null | undefined): Found {
  if (!object) throw failure(404, { code: 'resource_missing' });
  return object;
}

export const transaction = (amount: number, fee = 0, currency = 'usd'): Transaction => ({
  id: stripeId('txn'),
  amount,
  fee,
  currency,
});

export function stripeEvent(type: string, object: object, fields = {}): object {
  return {
    id: stripeId('evt'),
    type,
    api_version: '2026-12-16.endive',
    created: 1_800_000_000,
    data: { object: structuredClone(object) },
    ...fields,
  };
}

export class FakeStripe {
  intents = new Map<string, PaymentIntent>();
  refunds: StripeObject[] = [];
  disputes: Dispute[] = [];
  /** Balance transactions, oldest first. */
  transactions: Transaction[] = [];
  saved = new Map<string | undefined, Answer>();
  /** Every request, and every one that had an effect. */
  requests: object[] = [];
  effects: [intent: string, effect: string][] = [];
  faults: { suffix: string; kind: Fault }[] = [];
  down = false;
  url = '';
  server = createServer((request, response) => void this.serve(request, response));
  secretKey = 'sk_test_holdbook';
  /** How a payment settles: at par in its own currency, with a fee of 3%. */
  settle = (amount: number, currency: string): Transaction =>
    transaction(amount, amount > 0 ? Math.round(amount * 0.03) : 0, currency);

  async listen(): Promise<this> {
    this.server.listen(0, '127.0.0.1');
    await once(this.server, 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close(): void {
    this.server.closeAllConnections();
    this.server.close();
  }

  /** Makes the next POSTs whose path ends so go wrong, one way each. */
  inject(suffix: string, ...kinds: Fault[]): void {
    this.faults.push(...kinds.map((kind) => ({ suffix, kind })));
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url ?? '', this.url);
    const body = await text(request);
    const { method, headers } = request;
    const key = headers['idempotency-key'] as string | undefined;
    const reply = (status: number, json: unknown, more = {}): unknown =>
      response.writeHead(status, { 'content-type': 'application/json', ...more }).end(JSON.stringify(json));
    this.requests.push({ method, path: url.pathname, url: request.url, body, key, at: Date.now() });
    if (headers.authorization !== `Bearer ${this.secretKey}`)
      return reply(401, { error: { message: `Invalid API Key: ${String(headers.authorization)}` } });

    if (this.down) return reply(500, { error: { type: 'api_error', message: 'Down.' } });
    const index = method === 'POST' ? this.faults.findIndex(({ suffix }) => url.pathname.endsWith(suffix)) : -1;
    const fault = index < 0 ? undefined : this.faults.splice(index, 1)[0]?.kind;
    if (fault === '429') return reply(429, { error: { code: 'lock_timeout', message: 'Too many requests.' } });
    if (fault === '409') return reply(409, { error: { code: 'idempotency_key_in_use', message: 'In use.' } });
    let answer = this.saved.get(key);
    if (fault !== 'drop' && answer) return reply(...answer, { 'idempotent-replayed': 'true' });

    try {
      answer ??= [200, structuredClone(this.route(method, url, new URLSearchParams(body)))];
    } catch (error) {
      const { status, body } = error as { status: number; body: unknown };
      answer = [status, body];
    }
    if (fault === '500' || fault === 'forget')
      answer = [500, { error: { type: 'api_error', message: 'Something went wrong.' } }];
    if (key && fault !== 'forget') this.saved.set(key, answer);
    return fault === 'drop' ? request.socket.destroy() : reply(...answer);
  }

  route(method: string | undefined, { pathname, searchParams }: URL, form: URLSearchParams): object {
    const [, , resource, objectId = '', verb] = pathname.split('/');
    const list = (all: StripeObject[]): object => ({
      object: 'list',
      has_more: false,
      data: all.filter(({ charge }) => charge === searchParams.get('charge')).toReversed(),
    });
    const number = (name: string): number | undefined => (form.has(name) ? Number(form.get(name)) : undefined);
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
      return this.refund(found(this.intents.get(form.get('payment_intent') ?? '')), Number(form.get('amount')), {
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
    if (resource === 'charges')
      return found([...this.intents.values()].find((each) => each.latest_charge?.id === objectId)?.latest_charge);
    const object = found(this.intents.get(objectId));
    if (verb === 'capture') this.capture(object, number('amount_to_capture'), form.get('final_capture') !== 'false');
    if (verb === 'increment_authorization') this.increment(object, Number(form.get('amount')));
    if (verb === 'confirm' || verb === 'cancel') this[verb](object);
    Object.assign(object.metadata, metadataIn(form));
    return object;
  }

  did(effect: string, intent: PaymentIntent, ...statuses: string[]): void {
    if (!statuses.includes(intent.status)) throw failure(400, { code: 'payment_intent_unexpected_state' });
    this.effects.push([intent.id, effect]);
  }

  effectsOn(reference: string): string[] {
    return this.effects.filter(([intent]) => intent === reference).map(([, effect]) => effect);
  }

  create(fields = {}): PaymentIntent {
    const intent: PaymentIntent = {
      id: stripeId('pi'),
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

  confirm(intent: PaymentIntent): PaymentIntent {
    this.did('confirm', intent, 'requires_confirmation');
    if (intent.payment_method === 'pm_3ds') return Object.assign(intent, { status: 'requires_action' });
    if (intent.payment_method === 'pm_poor') {
      const error = { code: 'card_declined', decline_code: 'insufficient_funds' };
      Object.assign(intent, { status: 'requires_payment_method', last_payment_error: error });
      throw failure(402, { type: 'card_error', ...error });
    }
    const offer = (name: string): [string, object] => [
      name,
      { status: intent.offers.includes(`request_${name}`) ? 'available' : 'unavailable' },
    ];
    const card = {
      capture_before: Math.floor(Date.now() / 1000) + 4 * 86_400,
      ...Object.fromEntries(['multicapture', 'overcapture', 'incremental_authorization'].map(offer)),
    };
    const { amount, currency } = intent;
    const charge = {
      id: stripeId('ch'),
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

  increment(intent: PaymentIntent, amount: number): void {
    if (amount > 50_000) throw failure(402, { type: 'card_error', code: 'card_declined' });
    this.did('increment', intent, 'requires_capture');
    intent.amount = found(intent.latest_charge).amount = amount;
  }

  capture(intent: PaymentIntent, amount = intent.amount, final = true): PaymentIntent {
    this.did('capture', intent, 'requires_capture');
    const total = intent.amount_received + amount;
    Object.assign(intent, {
      amount_received: total,
      amount: Math.max(intent.amount, total),
      status: final ? 'succeeded' : 'requires_capture',
    });
    Object.assign(found(intent.latest_charge), {
      amount_captured: total,
      captured: final,
      balance_transaction: this.settle(total, intent.currency),
    });
    return intent;
  }

  cancel(intent: PaymentIntent, reason: string | null = null): PaymentIntent {
    this.did('cancel', intent, 'requires_capture', 'requires_action', 'requires_confirmation');
    return Object.assign(intent, { status: 'canceled', cancellation_reason: reason });
  }

  refund(intent: PaymentIntent, amount: number, fields: Record<string, unknown> = {}): StripeObject {
    this.did('refund', intent, 'succeeded');
    const { currency } = intent;
    const status = intent.payment_method === 'pm_slow_refund' ? 'pending' : 'succeeded';
    const refund = {
      id: stripeId('re'),
      amount,
      currency,
      status,
      charge: found(intent.latest_charge).id,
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

  dispute(intent: PaymentIntent, fields = {}): Dispute {
    const { amount_received: amount, currency } = intent;
    const charge = found(intent.latest_charge);
    charge.disputed = true;
    this.disputes.push({
      id: stripeId('dp'),
      amount,
      currency,
      status: 'needs_response',
      reason: 'fraudulent',
      charge: charge.id,
      payment_intent: intent.id,
      balance_transactions: [],
      ...fields,
    });
    return found(this.disputes.at(-1));
  }
}
