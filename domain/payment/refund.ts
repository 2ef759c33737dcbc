import { greatest, least, money, sum, toMinor } from '../money.js';
import { isNear } from '../reconciliation/discrepancy.js';
import { isLongAfter } from '../reconciliation/line.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Action, Authorization, Refund, Telling } from './authorization.js';
import type { Change, Context } from './change.js';
import type { Body } from './command.js';
import type { RefundFact } from './processor.js';
import { movementsTold, withdrawnMinor } from './round.js';
import { estimateFor } from './settlement.js';
import { remainingShares, sharesOfRefund } from './share.js';
import { findUntold, isTold, partNamed, standing, toldOf, totalOf, type Told } from './told.js';

/** Captured money that no refund, finished or pending, and no chargeback has taken. */
function refundableMinor({ capturedMinor, disputedMinor, refunds }: Authorization): bigint {
  const taken = standing(refunds).map(({ amountMinor, evidence }) =>
    greatest(amountMinor, evidence?.reportedMinor ?? 0n),
  );
  return greatest(capturedMinor - disputedMinor - sum(taken), 0n);
}

/**
 * Room that only lines have taken, and that a refund told after the fact still has: chargebacks that may have come after
 * it, and the excess of a line of about its amount that was paired with another refund for want of this one.
 */
function asTold(authorization: Authorization, amountMinor: bigint, context: Context): Authorization {
  const { currency, disputedMinor, refunds, records } = authorization;
  const toldMinor = sum(
    toldOf(authorization, context).disputes.map((each) => withdrawnMinor(movementsTold(each, currency))),
  );
  const lent = refunds.find(({ evidence, processorReference, settledBy }) => {
    const line = records?.lines.find(({ id }) => id === settledBy);
    const named = processorReference !== null && [line?.part, line?.transactionId].includes(processorReference);
    return evidence?.reportedMinor !== undefined && isNear(evidence.reportedMinor, amountMinor) && !named;
  });
  return {
    ...authorization,
    disputedMinor: least(disputedMinor, toldMinor),
    refunds: refunds.map((each) => (each === lent ? { ...each, evidence: null } : each)),
  };
}

export function decideRefund(authorization: Authorization, body: Body<'refund'>, context: Context): Action | Refusal {
  const { currency, refunds } = authorization;
  const { reason = null, processorReference = null, effectiveAt: at } = body;
  const statedMinor = body.amount === undefined ? undefined : toMinor(body.amount, currency, 'amount');
  if (isRefusal(statedMinor)) return statedMinor;
  if (processorReference !== null && context.kind.newsFrom === 'webhooks') {
    const problem = `this would make a second refund. One made at ${context.kind.title} arrives by webhook.`;
    return invalid('processorReference', problem);
  }
  const { afterTheFact } = context.kind;
  const failedBefore = ({ reversalSettledBy }: Refund): boolean =>
    authorization.records?.lines.some((line) => line.id === reversalSettledBy && isLongAfter(at, line)) === true;
  const candidates = refunds.filter(
    (refund) =>
      (processorReference !== null && refund.processorReference === processorReference) || !failedBefore(refund),
  );
  const same = afterTheFact ? findUntold(candidates, processorReference, statedMinor) : undefined;
  if (
    refunds.some(
      (refund) => processorReference !== null && refund.processorReference === processorReference && refund !== same,
    )
  )
    return refuse('key_reused', 'A refund with this processorReference is already booked.', 'processorReference');
  if (authorization.capturedMinor === 0n && !same)
    return refuse('exceeds_refundable', 'Nothing has been captured. To give back an open hold, void it.');

  const judged =
    afterTheFact && statedMinor !== undefined ? asTold(authorization, statedMinor, context) : authorization;
  const limitMinor = refundableMinor(judged) + totalOf(standing(same ? [same] : []));
  const amountMinor = statedMinor ?? same?.amountMinor ?? limitMinor;
  if ((amountMinor > limitMinor && amountMinor !== same?.amountMinor) || amountMinor === 0n) {
    const reported = standing(refunds).some((refund) => !isTold(refund))
      ? " The processor's report has a refund that you have not told of."
      : '';
    return refuse(
      'exceeds_refundable',
      `Only ${money(limitMinor, currency)} can still be refunded.${reported}`,
      'amount',
    );
  }
  const rest =
    afterTheFact && authorization.evidence && statedMinor === undefined
      ? { answeredMinor: amountMinor, leftMinor: refundableMinor(authorization) }
      : undefined;
  return { type: 'refund', refundId: context.newId(), amountMinor, rest, reason, processorReference, at };
}

export function decideRefundOutcome(
  authorization: Authorization,
  body: Body<'refund_outcome'>,
  context: Context,
): Action | Refusal {
  const refund = partNamed(authorization.refunds, body.refund);
  if (!refund) return refuse('not_found', 'This authorization has no such refund. List its refunds for their ids.');
  const onlyReported =
    context.kind.afterTheFact &&
    body.status === 'failed' &&
    refund.reversalSettledBy &&
    refund.evidence?.told?.status !== 'failed';
  if (refund.status === 'failed' && !onlyReported)
    return refuse('already_failed', 'This refund has already failed. Make a new one.');
  return { type: 'refund_outcome', refundId: refund.id, status: body.status, reason: body.reason ?? null };
}

/** Shows a refund that the processor has not yet answered as pending, so that nobody makes it a second time. */
export function withOpenRefund(authorization: Authorization): Authorization {
  const { id: authorizationId, intent, currency, captures, refunds } = authorization;
  if (intent?.action.type !== 'refund') return authorization;
  const { refundId: id, amountMinor, reason, processorReference } = intent.action;
  const shares = sharesOfRefund(currency, remainingShares(currency, captures, refunds), amountMinor);
  const unbooked = { settlement: null, journalId: null, settledBy: null, reversalSettledBy: null, evidence: null };
  const open: Refund = {
    id,
    authorizationId,
    status: 'pending',
    amountMinor,
    shares,
    processorReference,
    reason,
    createdAt: intent.createdAt,
    ...unbooked,
  };
  return { ...authorization, refunds: [...refunds, open] };
}

type RefundNews = Omit<RefundFact, 'reference' | 'refundId' | 'amountMinor'>;

/** Moves a refund on: from pending to succeeded, and from either to failed. Older news changes nothing. */
export function advanceRefund({ authorization, context }: Change, refund: Telling, news: RefundNews): void {
  const { status, settlement, returned, reason, at, failedAt } = news;
  // Money that left and came back is booked both ways, since the two amounts can differ.
  const moved =
    refund.settlement !== null ||
    (status === 'failed' ? settlement && returned : status === 'succeeded' && refund.status !== 'failed');
  if (moved) {
    if (refund.settlement === null) refund.at = at;
    refund.settlement =
      settlement ?? refund.settlement ?? estimateFor(context, authorization.currency, -refund.amountMinor);
    refund.returned = returned ?? refund.returned;
  }
  if ([refund.status, 'pending'].includes(status) || refund.status === 'failed') return;
  Object.assign(
    refund,
    { status, since: context.now },
    status === 'failed' && { reason: reason ?? refund.reason, failedAt },
  );
}

/** A pending refund reserves its amount, and posts nothing. */
export function openRefund(
  { authorization: { currency }, context: { now } }: Change,
  told: Told,
  given: Pick<Telling, 'id' | 'amountMinor' | 'rest' | 'reference' | 'reason'>,
): Telling {
  const remaining = remainingShares(currency, told.captures, told.refunds);
  const covered = totalOf(remaining) >= given.amountMinor && standing(told.refunds).every(({ shares }) => shares);
  const shares = covered ? sharesOfRefund(currency, remaining, given.amountMinor) : null;
  const refund: Telling = { ...given, status: 'pending', shares, settlement: null, toldAt: now, since: now };
  told.refunds.push(refund);
  return refund;
}

export function tellRefund(change: Change, told: Told, fact: RefundFact): void {
  const { reference, refundId, amountMinor } = fact;
  const refund =
    told.refunds.find((each) => each.reference === reference || each.id === refundId) ??
    openRefund(change, told, { id: change.context.newId(), amountMinor, reference, reason: null });
  advanceRefund(change, refund, fact);
}
