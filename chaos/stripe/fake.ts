// A small Stripe over HTTP. It keeps idempotency keys and rate limits as the real one does, and fails on demand.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { failure, found, StripeAccount, stripeId, type PaymentIntent, type StripeObject } from './account.js';

type Answer = [status: number, body: unknown];
type Fault = '409' | '429' | '500' | 'drop' | 'forget';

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

const LINKS = ['latest_charge', 'balance_transaction', 'failure_balance_transaction', 'source'];

/** A copy in which each linked object is only its id, unless it is expanded. */
export function shown(object: object, expand: readonly string[]): object {
  const fields = Object.entries(object).map(([field, value]: [string, unknown]) => {
    const inner = expand.flatMap((path) => (`${path}.`.startsWith(`${field}.`) ? path.slice(field.length + 1) : []));
    if (field === 'data' && Array.isArray(value)) return [field, value.map((item: object) => shown(item, inner))];
    if (!LINKS.includes(field) || typeof value !== 'object' || value === null) return [field, structuredClone(value)];
    return [field, inner.length > 0 ? shown(value, inner) : (value as StripeObject).id];
  });
  return Object.fromEntries(fields) as object;
}

function metadataIn(form: URLSearchParams): object {
  const given = [...form].flatMap(([name, value]) =>
    name.startsWith('metadata[') ? [[name.slice(9, -1), value] as const] : [],
  );
  if (given.length > 50 || given.some(([key, value]) => key.length > 40 || /[[\]]/.test(key) || value.length > 500))
    throw failure(400, { param: 'metadata', message: 'The metadata is beyond its limits.' });
  return Object.fromEntries(given);
}

export class FakeStripe extends StripeAccount {
  /** Stripe repeats a 500 for a day, and Holdbook waits that long if it did no work. A run that must end needs a shorter day. */
  dayMilliseconds?: number;
  saved = new Map<string | undefined, { request: string; answer: Answer }>();
  requests: { endpoint: string; at: number }[] = [];
  /** Requests a second, and how many have been refused for going beyond them. */
  limits = { total: Infinity, endpoint: Infinity };
  throttled = 0;
  faults: { suffix: string; kind: Fault }[] = [];
  /** May delay a request, or answer it in Stripe's place. */
  intercept: ((url: URL) => Promise<Answer | undefined>) | undefined;
  down = false;
  url = '';
  server = createServer((request, response) => void this.serve(request, response));
  secretKey = 'sk_test_holdbook';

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

  private isOverLimit(endpoint: string): boolean {
    const recent = this.requests.slice(this.requests.findLastIndex(({ at }) => at <= Date.now() - 1000) + 1);
    return (
      recent.length > this.limits.total ||
      recent.filter((each) => each.endpoint === endpoint).length > this.limits.endpoint
    );
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url ?? '', this.url);
    const body = await text(request);
    const { method = '', headers } = request;
    const key = headers['idempotency-key'] as string | undefined;
    const reply = (status: number, json: unknown, more = {}): unknown =>
      response.writeHead(status, { 'content-type': 'application/json', ...more }).end(JSON.stringify(json));
    const endpoint = `${method} ${url.pathname.replace(/\/(pi|ch|txn)_\w+/, '/{id}').slice(4)}`;
    const seen = { endpoint, method, path: url.pathname, url: request.url, body, key, at: Date.now() };
    this.requests.push(seen);
    if (headers.authorization !== `Bearer ${this.secretKey}`)
      return reply(401, { error: { message: `Invalid API Key: ${String(headers.authorization)}` } });
    if (this.isOverLimit(endpoint)) {
      this.throttled += 1;
      return reply(429, { error: { code: 'rate_limit', message: 'Too many requests.' } });
    }
    const instead = await this.intercept?.(url);
    if (instead) return reply(...instead);

    if (this.down) return reply(500, { error: { type: 'api_error', message: 'Down.' } });
    const index = method === 'POST' ? this.faults.findIndex(({ suffix }) => url.pathname.endsWith(suffix)) : -1;
    const fault = index < 0 ? undefined : this.faults.splice(index, 1)[0]?.kind;
    if (fault === '429') return reply(429, { error: { code: 'lock_timeout', message: 'Too many requests.' } });
    if (fault === '409') return reply(409, { error: { code: 'idempotency_key_in_use', message: 'In use.' } });
    const [saved, asked] = [this.saved.get(key), `${url.pathname} ${body}`];
    if (saved && saved.request !== asked)
      return reply(400, { error: { type: 'idempotency_error', message: 'This key was used with other parameters.' } });
    if (fault !== 'drop' && saved) return reply(...saved.answer, { 'idempotent-replayed': 'true' });

    let answer = saved?.answer ?? this.answer(method, url, new URLSearchParams(body));
    if (fault === '500' || fault === 'forget')
      answer = [500, { error: { type: 'api_error', message: 'Something went wrong.' } }];
    if (key && fault !== 'forget') this.saved.set(key, { request: asked, answer });
    if (fault === '500' && this.dayMilliseconds) setTimeout(() => this.saved.delete(key), this.dayMilliseconds).unref();
    return fault === 'drop' ? request.socket.destroy() : reply(...answer);
  }

  private answer(method: string, url: URL, form: URLSearchParams): Answer {
    const expand = [...url.searchParams, ...form].flatMap(([name, path]) => (name.startsWith('expand[') ? path : []));
    try {
      return [200, shown(this.route(method, url, form), expand)];
    } catch (error) {
      const { status, body } = error as { status: number; body: unknown };
      return [status, body];
    }
  }

  /** A list, newest first. */
  private list(resource: string, query: URLSearchParams): object {
    const lists: Record<string, () => readonly object[]> = {
      balance_transactions: () => this.transactions.toReversed(),
      refunds: () => this.refunds.toReversed(),
      disputes: () => this.disputes.toReversed(),
      payment_intents: () => [...this.intents.values()].toReversed(),
      charges: () => [...this.intents.values()].flatMap(({ latest_charge: charge }) => charge ?? []).toReversed(),
      events: () => this.events,
    };
    const all = (found(lists[resource])() as StripeObject[]).filter((each) =>
      ['charge', 'payout'].every((field) => [null, each[field]].includes(query.get(field))),
    );
    const start = all.findIndex(({ id }) => id === query.get('starting_after')) + 1;
    if (start === 0 && query.has('starting_after'))
      throw failure(400, { code: 'resource_missing', param: 'starting_after' });
    const end = start + Number(query.get('limit') ?? 10);
    return { object: 'list', has_more: all.length > end, data: all.slice(start, end) };
  }

  private change(intent: PaymentIntent, verb: string | undefined, form: URLSearchParams): void {
    const amount = form.has('amount_to_capture') ? Number(form.get('amount_to_capture')) : undefined;
    if (
      verb === 'capture' &&
      intent.amount_received + (amount ?? 0) > intent.amount &&
      !intent.offers.includes('request_overcapture')
    )
      throw failure(400, { code: 'amount_too_large' });
    if (verb === 'capture') this.capture(intent, amount, form.get('final_capture') !== 'false');
    if (verb === 'increment_authorization') this.increment(intent, Number(form.get('amount')));
    if (verb === 'confirm') this.confirm(intent, form.get('off_session') === 'true');
    if (verb === 'cancel') this.cancel(intent);
    Object.assign(intent.metadata, metadataIn(form));
    intent.statement_descriptor_suffix = form.get('statement_descriptor_suffix') ?? intent.statement_descriptor_suffix;
  }

  route(method: string | undefined, { pathname, searchParams }: URL, form: URLSearchParams): object {
    const [, , resource = '', objectId, verb] = pathname.split('/');
    const amount = Number(form.get('amount'));
    if (method === 'GET' && !objectId) return this.list(resource, searchParams);
    if (resource === 'refunds') {
      const intent = found(this.intents.get(form.get('payment_intent') ?? ''));
      if (this.refundedOf(intent) + amount > intent.amount_received) throw failure(400, { code: 'amount_too_large' });
      return this.refund(intent, amount, { metadata: metadataIn(form) });
    }
    if (resource === 'payment_intents' && !objectId) {
      if (form.has('off_session') || form.has('statement_descriptor'))
        throw failure(400, { message: 'Not for this request.' });
      const given = ['currency', 'payment_method', 'description', 'statement_descriptor_suffix'];
      const fields = Object.fromEntries(given.map((name) => [name, form.get(name)]));
      const intent = this.create({ amount, ...fields, metadata: metadataIn(form), offers: form.toString() });
      return form.get('confirm') === 'true' ? this.confirm(intent) : intent;
    }
    if (resource === 'balance_transactions') {
      const returned = this.refunds.map((each) => each.failure_balance_transaction as StripeObject | undefined);
      return found([...this.transactions, ...returned].find((each) => each?.id === objectId));
    }
    if (resource === 'charges')
      return found([...this.intents.values()].find((each) => each.latest_charge?.id === objectId)?.latest_charge);
    const intent = found(this.intents.get(objectId ?? ''));
    this.change(intent, verb, form);
    return intent;
  }
}
