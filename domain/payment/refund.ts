import { codes } from '../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../ledger/journal.js';
import { allocate, greatest, least, money, sum, toMinor } from '../money.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Action, ActionOf, Authorization, Refund, Settlement, Share } from './authorization.js';
import { alert, book, record, type Change, type Context } from './change.js';
import type { Body } from './command.js';
import type { RefundFact } from './processor.js';
import { countFee, restate, settlementLegs } from './settlement.js';
import { viewRefund } from './view.js';

/** Captured money that no refund, finished or pending, and no chargeback has taken. */
function refundableMinor({ capturedMinor, disputedMinor, refunds }: Authorization): bigint {
  const takenMinor = sum(refunds.filter(({ status }) => status !== 'failed').map(({ amountMinor }) => amountMinor));
  return greatest(capturedMinor - disputedMinor - takenMinor, 0n);
}

export function decideRefund(authorization: Authorization, body: Body<'refund'>, context: Context): Action | Refusal {
  const { currency } = authorization;
  const limitMinor = refundableMinor(authorization);
  const amountMinor = body.amount === undefined ? limitMinor : toMinor(body.amount, currency, 'amount');
  if (isRefusal(amountMinor)) return amountMinor;
  const { reason = null, processorReference = null } = body;
  if (processorReference !== null && context.kind.newsFrom === 'webhooks') {
    const problem = `this would make a second refund. One made at ${context.kind.title} arrives by webhook.`;
    return invalid('processorReference', problem);
  }
  if (
    processorReference !== null &&
    authorization.refunds.some((refund) => refund.processorReference === processorReference)
  ) {
    return refuse('key_reused', 'A refund with this processorReference is already booked.', 'processorReference');
  }
  if (authorization.capturedMinor === 0n) {
    return refuse('exceeds_refundable', 'Nothing has been captured. To give back an open hold, void it.');
  }
  if (amountMinor > limitMinor || amountMinor === 0n) {
    return refuse('exceeds_refundable', `Only ${money(limitMinor, currency)} can still be refunded.`, 'amount');
  }
  return { type: 'refund', refundId: context.newId(), amountMinor, reason, processorReference };
}

export function decideRefundOutcome(authorization: Authorization, body: Body<'refund_outcome'>): Action | Refusal {
  const refund = authorization.refunds.find(({ id }) => id === body.refund);
  if (!refund) return refuse('not_found', 'This authorization has no such refund. List its refunds for their ids.');
  if (refund.status === 'failed') return refuse('already_failed', 'This refund has already failed. Make a new one.');
  return { type: 'refund_outcome', refundId: refund.id, status: body.status, reason: body.reason ?? null };
}

/**
 * Divides a refund in proportion to what each account still has from this payment. Working from what remains, and
 * not from the first split, is what makes any series of refunds end exactly on the captured shares.
 */
function sharesOfRefund({ captures, refunds, currency }: Authorization, amountMinor: bigint): Share[] {
  const payer = (account: string): string => (account === codes.sales(currency) ? codes.refunds(currency) : account);
  const live = (parts: { status: string; shares: Share[] }[]): Share[] =>
    parts.filter(({ status }) => status !== 'failed').flatMap(({ shares }) => shares);
  const remaining = netted([
    ...live(captures).map((share) => debit(payer(share.account), share.amountMinor)),
    ...reversed(live(refunds)),
  ]).filter((share) => share.amountMinor > 0n);
  const weights = remaining.map((share) => share.amountMinor);
  const coveredMinor = least(amountMinor, sum(weights));
  const amounts = allocate(coveredMinor, weights);
  return netted([
    ...remaining.map(({ account }, index) => debit(account, amounts[index] ?? 0n)),
    debit(codes.refunds(currency), amountMinor - coveredMinor),
  ]);
}

function refundLegs(authorization: Authorization, { shares, amountMinor, settlement }: Refund): Leg[] {
  const source = settlement
    ? settlementLegs(authorization, -amountMinor, settlement)
    : [credit(authorization.payer, amountMinor)];
  return [...shares, ...source];
}

type NewRefund = Omit<ActionOf<'refund'>, 'type'>;

function pendingRefund(authorization: Authorization, action: NewRefund, createdAt: string): Refund {
  const { refundId: id, amountMinor, reason, processorReference } = action;
  const shares = sharesOfRefund(authorization, amountMinor);
  const unbooked = {
    status: 'pending',
    settlement: null,
    journalId: null,
    settledBy: null,
    reversalSettledBy: null,
  } as const;
  return {
    id,
    authorizationId: authorization.id,
    amountMinor,
    shares,
    processorReference,
    reason,
    createdAt,
    ...unbooked,
  };
}

/** Adds a refund as pending, which reserves its amount and posts nothing. */
export function openRefund({ authorization, context }: Change, action: NewRefund): Refund {
  const refund = pendingRefund(authorization, action, context.now);
  authorization.refunds.push(refund);
  return refund;
}

/** Shows a refund that the processor has not yet answered as pending, so that nobody makes it a second time. */
export function withOpenRefund(authorization: Authorization): Authorization {
  const { intent, refunds } = authorization;
  if (intent?.action.type !== 'refund') return authorization;
  return { ...authorization, refunds: [...refunds, pendingRefund(authorization, intent.action, intent.createdAt)] };
}

export function recordRefund(change: Change, refund: Refund): void {
  const { id: authorizationId, currency } = change.authorization;
  record(change, `refund.${refund.status}`, { ...viewRefund(refund, currency), authorizationId });
}

function bookRefund(change: Change, refund: Refund, settlement: Settlement | undefined): void {
  const { authorization } = change;
  const { currency } = authorization;
  const estimate = { currency, grossMinor: -refund.amountMinor, feeMinor: 0n, transactionId: null };
  refund.settlement = change.context.kind.internal ? null : (settlement ?? estimate);
  refund.status = 'succeeded';
  refund.journalId = book(change, 'refund', refundLegs(authorization, refund));
  authorization.refundedMinor += refund.amountMinor;
  if (refund.settlement) countFee(authorization, refund.settlement, 1n);
  recordRefund(change, refund);
}

function failRefund(change: Change, refund: Refund, news: RefundNews): void {
  const { authorization } = change;
  if (refund.journalId !== null) {
    const returned = news.returned && {
      ...news.returned,
      grossMinor: -news.returned.grossMinor,
      feeMinor: -news.returned.feeMinor,
    };
    const undone = { ...refund, settlement: returned ?? refund.settlement };
    book(change, 'refund_failure', reversed(refundLegs(authorization, undone)), {
      reverses: refund.journalId,
      fact: true,
    });
    authorization.refundedMinor -= refund.amountMinor;
    if (undone.settlement) countFee(authorization, undone.settlement, -1n);
  }
  refund.status = 'failed';
  refund.reason = news.reason ?? refund.reason;
  recordRefund(change, refund);
  const amount = money(refund.amountMinor, authorization.currency);
  alert(change, 'refund_failed', refund.id, `a refund of ${amount} failed, so the customer has not been paid back.`);
}

type RefundNews = Pick<RefundFact, 'status' | 'reason' | 'settlement' | 'returned'>;

/** Moves a refund on: from pending to succeeded, and from either to failed. Older news changes nothing. */
export function advanceRefund(change: Change, refund: Refund, news: RefundNews): void {
  if (refund.status === 'failed') return;
  // Money that left and came back is booked both ways, since the two amounts can differ.
  const moved = news.status === 'succeeded' || (news.settlement !== undefined && news.returned !== undefined);
  if (refund.status === 'pending' && moved) bookRefund(change, refund, news.settlement);
  else if (news.settlement) restate(change, refund, news.settlement);
  if (news.status === 'failed') failRefund(change, refund, news);
}

export function applyRefundFact(change: Change, fact: RefundFact): void {
  const { authorization, context } = change;
  const { reference, amountMinor } = fact;
  let refund = authorization.refunds.find(
    ({ id, processorReference }) => processorReference === reference || id === fact.refundId,
  );
  if (!refund) {
    if (fact.status !== 'failed' && amountMinor > refundableMinor(authorization)) {
      const amount = money(amountMinor, authorization.currency);
      alert(change, 'excess_refund', reference, `the processor refunded ${amount}, more than was left to refund.`);
    }
    refund = openRefund(change, {
      refundId: context.newId(),
      amountMinor,
      reason: null,
      processorReference: reference,
    });
    if (fact.status === 'pending') recordRefund(change, refund);
  }
  advanceRefund(change, refund, fact);
}
