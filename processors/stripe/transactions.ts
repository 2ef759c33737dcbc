// Stripe's balance transactions, as report lines.
import type Stripe from 'stripe';
import { z } from 'zod';
import { identifier, storable } from '../../domain/input.js';
import type { Line } from '../../domain/reconciliation/line.js';
import { fromEpochMilliseconds, type Instant } from '../../domain/time.js';
import { fromStripe } from './amount.js';
import { Rejection, type StripeApi } from './api.js';
import { classifyStripe } from './format.js';
import { transaction } from './objects.js';

const source = z.object({ id: identifier, payment_intent: identifier.nullish(), charge: identifier.nullish() });
const listed = transaction.extend({
  created: z.number(),
  type: z.string(),
  net: z.int(),
  description: z.string().nullish(),
  source: z.union([identifier.transform((id) => source.parse({ id })), source]).nullish(),
});

function toLine(item: z.infer<typeof listed>, batch: string | null): Omit<Line, 'line'> {
  const { id, currency, source: from } = item;
  const grossMinor = fromStripe(item.amount, currency);
  const feeMinor = fromStripe(item.fee, currency);
  const kind = classifyStripe(item.reporting_category ?? item.type, from?.id ?? null, grossMinor);
  return {
    ...kind,
    transactionId: id,
    payment: from?.payment_intent ?? from?.charge ?? null,
    part: from?.id ?? null,
    currency,
    grossMinor,
    feeMinor,
    netMinor: item.net === item.amount - item.fee ? grossMinor - feeMinor : fromStripe(item.net, currency),
    paid: null,
    breakdown: null,
    batch: batch ?? (kind.kind === 'payout' && !kind.reversal ? (from?.id ?? null) : null),
    description: item.description ? storable(item.description) : null,
    occurredAt: fromEpochMilliseconds(item.created * 1000),
  };
}

async function* list(
  api: StripeApi,
  filter: Stripe.BalanceTransactionListParams,
  skip: (problem: string) => void,
): AsyncGenerator<z.infer<typeof listed>> {
  for (let after: string | undefined, more = true; more;) {
    const request = api.sdk.balanceTransactions.list({
      ...filter,
      limit: 100,
      starting_after: after,
      expand: ['data.source'],
    });
    // Only an automatic payout can be asked for its transactions.
    const page = await (filter.payout === undefined ? api.require(request) : api.call(request));
    if (page instanceof Rejection) return;
    for (const item of page.data) {
      const { data, error } = listed.safeParse(item);
      if (data) yield data;
      else skip(`${storable(item.id, 200)}: its field ${error.issues[0]?.path.join('.') ?? ''} cannot be read`);
    }
    [after, more] = [page.data.at(-1)?.id, page.has_more && page.data.length > 0];
  }
}

/** Newest first. A transaction comes a second time with its payout, once that is made. */
export async function* stripeLines(
  api: StripeApi,
  since: Instant,
  skip: (problem: string) => void,
): AsyncGenerator<Line> {
  let line = 0;
  for await (const item of list(api, {}, skip)) {
    const read = toLine(item, null);
    if (read.occurredAt < since) return;
    yield { ...read, line: ++line };
    if (read.batch === null) continue;
    for await (const paid of list(api, { payout: read.batch }, skip))
      yield { ...toLine(paid, read.batch), line: ++line };
  }
}
