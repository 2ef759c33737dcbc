// Stripe's balance transactions, as report lines.
import { z } from 'zod';
import { identifier, storable } from '../../domain/input.js';
import type { ReportPage } from '../../domain/payment/processor.js';
import type { Line } from '../../domain/evidence/line.js';
import { fromEpochMilliseconds, type Instant } from '../../domain/time.js';
import { fromStripe } from './amount.js';
import { refusedRead, Rejection, type StripeApi } from './api.js';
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
  const description = item.description ? storable(item.description) : null;
  const kind = classifyStripe(item.reporting_category ?? item.type, grossMinor, from?.id ?? null, description);
  return {
    ...kind,
    transactionId: id,
    payment: from?.payment_intent ?? from?.charge ?? null,
    alias: from?.payment_intent ? from.charge : null,
    part: from?.id ?? null,
    currency,
    grossMinor,
    feeMinor,
    netMinor: item.net === item.amount - item.fee ? grossMinor - feeMinor : fromStripe(item.net, currency),
    paid: null,
    breakdown: null,
    batch: batch ?? (kind.kind === 'payout' && !kind.reversal ? (from?.id ?? null) : null),
    description,
    occurredAt: fromEpochMilliseconds(item.created * 1000),
  };
}

/** Where a fetch stands: in the list of all transactions, and in those of the payouts that it has met there. */
const placeSchema = z.object({
  account: z.string().optional(),
  after: z.string().optional(),
  more: z.boolean().default(true),
  payouts: z.array(z.string()).default([]),
  payoutAfter: z.string().optional(),
});

/** A page with its sources expanded is slow to come. */
const PAGE_TIMEOUT_MILLISECONDS = 60_000;

/** Newest first. A transaction comes a second time with its payout, once that is made. */
export async function readPage(api: StripeApi, since: Instant, stored = '{}'): Promise<ReportPage | undefined> {
  const place = placeSchema.parse(JSON.parse(stored));
  const { account = api.account } = place;
  if (account !== api.account) return undefined;
  const [payout] = place.payouts;
  const after = payout === undefined ? place.after : place.payoutAfter;
  const page = await api.call(
    api.sdk.balanceTransactions.list(
      { payout, limit: 100, starting_after: after, expand: ['data.source'] },
      { timeout: PAGE_TIMEOUT_MILLISECONDS },
    ),
  );
  if (page instanceof Rejection && after !== undefined) return undefined;
  if (page instanceof Rejection && payout === undefined) throw refusedRead(page);
  // Only an automatic payout can be asked for its transactions.
  const { data: items = [], has_more: hasMore = false } = page instanceof Rejection ? {} : page;

  const [read, skipped]: [ReportPage['lines'], string[]] = [[], []];
  for (const item of items) {
    const { data, error } = listed.safeParse(item);
    if (data) read.push(toLine(data, payout ?? null));
    else skipped.push(`${storable(item.id, 200)}: its field ${error.issues[0]?.path.join('.') ?? ''} cannot be read`);
  }
  const lines = read.filter(({ occurredAt }) => payout !== undefined || occurredAt >= since);
  const last = hasMore && lines.length === read.length ? items.at(-1)?.id : undefined;
  const next: typeof place =
    payout === undefined
      ? { after: last, more: last !== undefined, payouts: lines.flatMap(({ batch }) => batch ?? []) }
      : { ...place, payouts: place.payouts.slice(last === undefined ? 1 : 0), payoutAfter: last };
  return {
    lines,
    skipped,
    next: next.more || next.payouts.length > 0 ? JSON.stringify({ ...next, account }) : undefined,
  };
}
