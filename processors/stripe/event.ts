// What a stored event means. Events come in any order, so one that tells anything new has its payment read afresh. The
// event's own copy of it is applied second, and matters only when Stripe cannot be asked.
import type { z } from 'zod';
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Facts, FindOwner, News, PaymentNews, SharedReads } from '../../domain/payment/processor.js';
import { isTold } from '../../domain/payment/told.js';
import { addSeconds, fromEpochSeconds } from '../../domain/time.js';
import { fromStripe } from './amount.js';
import type { StripeApi } from './api.js';
import { expectedOf, factsOf, ourRefundId, statedCapture } from './facts.js';
import { holdNewsOf } from './hold.js';
import { isKnown, isUnpaid } from './known.js';
import * as objects from './objects.js';
import { stripeEvent } from './webhook.js';

type Event = z.infer<typeof stripeEvent>;

interface Read {
  current?: objects.Payment | undefined;
  /** The books had its hold before it was read. */
  held?: boolean;
  fault?: unknown;
}

function readFor(api: StripeApi, reference: string, owner: Authorization | undefined): Promise<Read> {
  return api.readPayment(reference).then(
    (current) => ({ current, held: owner?.status === 'held' }),
    (fault: unknown) => ({ fault }),
  );
}

function paymentIn(type: string, object: unknown): objects.Payment {
  if (type.startsWith('charge.dispute.')) return { refunds: [], disputes: [objects.dispute.parse(object)] };
  if (type.includes('refund.')) return { refunds: [objects.refund.parse(object)], disputes: [] };
  const intent = type.startsWith('payment_intent.') ? objects.paymentIntent.parse(object) : undefined;
  const charge = intent ? objects.chargeOf(intent) : objects.charge.parse(object);
  return { intent, charge, refunds: charge?.refunds?.data ?? [], disputes: [] };
}

function referenceOf({ intent, charge, refunds, disputes }: objects.Payment): string | undefined {
  const part = refunds[0] ?? disputes[0];
  return intent?.id ?? charge?.payment_intent ?? charge?.id ?? part?.payment_intent ?? part?.charge ?? undefined;
}

/** A refund told by itself, in the old API, may be the unused rest of a hold. Only its charge could say for sure. */
function mayBeRemainder(refund: objects.StripeRefund, owner: Authorization | undefined): boolean {
  if (
    ourRefundId(refund) !== undefined ||
    owner?.refunds.some(({ processorReference }) => processorReference === refund.id)
  )
    return false;
  return fromStripe(refund.amount, refund.currency) === owner?.releasedMinor;
}

function payoutNews(type: string, object: unknown, sentAt: number | undefined): News {
  const { id, amount, currency, created, ...transactions } = objects.payout.parse(object);
  const references = [id, transactions.balance_transaction, transactions.failure_balance_transaction];
  return {
    kind: 'payout',
    references: references.flatMap((reference) => reference ?? []),
    currency,
    amountMinor: fromStripe(amount, currency),
    failed: type !== 'payout.paid',
    madeAt: fromEpochSeconds(created),
    // A payout leaves the balance when it is made, and comes back when it fails.
    at: fromEpochSeconds(type === 'payout.paid' ? created : sentAt),
  };
}

/** The event's own copy of its payment, without what the API contradicts or could later undo. */
function factsInEvent(
  { type, api_version: version }: Event,
  told: objects.Payment,
  { current, fault }: Read,
  fromApi: Facts | undefined,
  owner: Authorization | undefined,
): Facts {
  // While Stripe cannot be asked, only what is certain is booked. The event is applied again later.
  const oldApi = fault !== undefined || (version ?? '') < '2025-03-31';
  const unread = (id: string): boolean => !current?.refunds.some((refund) => refund.id === id);
  const facts: Facts =
    statedCapture(told) === undefined && current
      ? {}
      : factsOf(told, { current: false, expected: expectedOf(owner), oldApi });
  // Which refunds are real is best judged on the whole payment.
  facts.refunds = facts.refunds?.filter(
    ({ reference: id }) => unread(id) || fromApi?.refunds?.some((each) => each.reference === id),
  );
  if (
    !told.intent &&
    !told.charge &&
    oldApi &&
    told.refunds.some((refund) => unread(refund.id) && mayBeRemainder(refund, owner))
  )
    facts.refunds = [];
  if (fault !== undefined) facts.refunds = facts.refunds?.filter(({ status }) => status !== 'failed');
  for (const dispute of facts.disputes ?? []) {
    dispute.status = fromApi?.disputes?.find((each) => each.reference === dispute.reference)?.status ?? dispute.status;
  }
  if (type === 'charge.expired' && !facts.capturedMinor) facts.endedBy = 'expiry';
  // A failure in an event may be of an earlier attempt to pay. With no word from the API, it may be ahead of its capture.
  const ahead = !current && !owner?.captures.some(isTold);
  if (!ahead && !owner?.captures.some(({ processorReference }) => processorReference === told.charge?.id))
    facts.captureFailure = undefined;
  return facts;
}

/** No hold at Stripe lasts longer. */
const LONGEST_HOLD_SECONDS = 31 * 86_400;

/** Only its balance transaction says when a charge was captured. */
function paidBetween({ intent, charge }: objects.Payment): PaymentNews['paid'] {
  const exact = fromEpochSeconds(objects.expanded(charge?.balance_transaction)?.created);
  if (exact) return [exact, exact];
  const made = fromEpochSeconds(charge?.created ?? intent?.created);
  return made === undefined ? undefined : [made, addSeconds(made, LONGEST_HOLD_SECONDS)];
}

/** What a payment that was just read says of itself, beside its facts. */
export function newsOf(payment: objects.Payment): Partial<PaymentNews> {
  const { id: reference, currency, description } = payment.intent ?? payment.charge ?? {};
  return {
    reference,
    currency,
    description: description ?? undefined,
    paid: paidBetween(payment),
    hold: holdNewsOf(payment),
  };
}

async function paymentNews(
  api: StripeApi,
  event: Event,
  told: objects.Payment,
  findOwner: FindOwner,
  reads: SharedReads,
): Promise<News> {
  const toldReference = referenceOf(told);
  if (toldReference === undefined) return { kind: 'nothing' };
  const whole = told.intent ?? told.charge;
  const currency = (whole ?? told.refunds[0] ?? told.disputes[0])?.currency ?? '';
  const before = await findOwner(toldReference);
  if (before && isKnown(event.type, told, before))
    return { kind: 'payment', reference: toldReference, currency, facts: [], needsCapture: false };

  // Someone else's hold, or declined card, is of no interest until it is adopted or captured.
  if (!reads.has(toldReference) && (before || !isUnpaid(told)))
    reads.set(toldReference, await readFor(api, toldReference, before));
  const read = (reads.get(toldReference) ?? {}) as Read;
  const { current, held, fault } = read;
  const reference = (current && referenceOf(current)) ?? toldReference;
  const owner = before ?? (await findOwner(reference));
  const fromApi = current && factsOf(current, { current: true, held, expected: expectedOf(owner) });
  const fromEvent = factsInEvent(event, told, read, fromApi, owner);
  return {
    kind: 'payment',
    reference,
    currency,
    ...(current ? newsOf(current) : { paid: paidBetween(told) }),
    facts: fromApi ? [fromApi, fromEvent] : [fromEvent],
    needsCapture: !whole && !fromApi?.capturedMinor,
    fault,
  };
}

export async function interpretEvent(
  api: StripeApi,
  mode: 'live' | 'test' | undefined,
  payload: string,
  findOwner: FindOwner,
  reads: SharedReads = new Map(),
): Promise<News> {
  const event = stripeEvent.parse(JSON.parse(payload));
  const { type, data, livemode, created } = event;
  if (mode === 'live' && livemode === false) return { kind: 'nothing' };
  if (mode === 'test' && livemode === true) {
    const problem = `it is a live event, and ${api.settings.secretKeyEnv} has a test key. Correct the key or the endpoint, and then resend it from Stripe.`;
    return { kind: 'unusable', problem };
  }
  if (!data) {
    const problem =
      'it is a thin event, which has no object. Give this endpoint the payload style "Snapshot" at Stripe.';
    return { kind: 'unusable', problem };
  }
  if (type.startsWith('payout.')) return payoutNews(type, data.object, created);
  return paymentNews(api, event, paymentIn(type, data.object), findOwner, reads);
}
