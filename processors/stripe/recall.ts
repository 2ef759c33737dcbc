// What Stripe can tell a database that has gone back in time.
import type Stripe from 'stripe';
import { identifier } from '../../domain/input.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import type { PaymentNews } from '../../domain/payment/processor.js';
import type { Instant } from '../../domain/time.js';
import type { StripeApi } from './api.js';
import { newsOf } from './event.js';
import { expectedOf, factsOf } from './facts.js';

interface Listed {
  id: string;
  created: number;
  status?: string | null;
  payment_intent?: unknown;
  charge?: unknown;
  metadata?: Stripe.Metadata | null;
}

/** Lists are newest first, and unlike a search they show an object as soon as it is made. */
async function* madeSince(
  api: StripeApi,
  resource: { list: (query: Stripe.PaginationParams & { created: object }) => Promise<Stripe.ApiList<Listed>> },
  second: number,
): AsyncGenerator<Listed> {
  for (let after: string | undefined; ;) {
    const page = await api.require(resource.list({ created: { gte: second }, limit: 100, starting_after: after }));
    const recent = page.data.filter(({ created }) => created >= second);
    yield* recent;
    if (!page.has_more || recent.length < page.data.length) return;
    after = recent.at(-1)?.id;
  }
}

export async function paymentsSince(api: StripeApi, since: Instant): Promise<Map<string, string | undefined>> {
  const [second, { paymentIntents, refunds, disputes }] = [Math.floor(Date.parse(since) / 1000), api.sdk];
  const found = new Map<string, string | undefined>();
  function add(given: unknown, authorizationId?: string): void {
    const reference = identifier.safeParse(given).data;
    if (reference !== undefined && !found.has(reference))
      found.set(reference, identifier.safeParse(authorizationId).data);
  }
  // One that was never confirmed holds nothing.
  for await (const { id, status, metadata } of madeSince(api, paymentIntents, second))
    if (status !== 'requires_confirmation') add(id, metadata?.holdbook_authorization);
  for (const resource of [refunds, disputes])
    for await (const part of madeSince(api, resource, second)) add(part.payment_intent ?? part.charge);
  return new Map([...found].reverse());
}

export async function recall(
  api: StripeApi,
  reference: string,
  owner: Authorization | undefined,
): Promise<PaymentNews | undefined> {
  const payment = await api.readPayment(reference);
  if (!payment) return undefined;
  const facts = factsOf(payment, { current: true, held: owner?.status === 'held', expected: expectedOf(owner) });
  return { kind: 'payment', reference, currency: '', ...newsOf(payment), facts: [facts], needsCapture: false };
}
