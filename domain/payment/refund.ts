import { codes, walletNamed } from '../ledger/account.js';
import { greatest, least, money, sum, toMinor } from '../money.js';
import { isNear } from '../evidence/discrepancy.js';
import { isLongAfter } from '../evidence/line.js';
import { invalid, isRefusal, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Action, Authorization, Capture, Dispute, Refund, RefundTerms, Share, Telling } from './authorization.js';
import type { Change, Context } from './change.js';
import type { Body } from './command.js';
import { markOf, type RefundFact } from './processor.js';
import { movementsTold, takenAt, withdrawnMinor } from './round.js';
import { estimateFor } from './settlement.js';
import {
  givingBack,
  less,
  readSplits,
  refuseUnlessAddUp,
  remainingOf,
  remainingShares,
  sharesOfRefund,
} from './share.js';
import { findUntold, isTold, partNamed, standing, toldOf, totalOf, type Told } from './told.js';

/** Captured money that no refund, finished or pending, and no chargeback has taken. */
function refundableMinor({ capturedMinor, disputedMinor, refunds, beforeBooks }: Authorization): bigint {
  const taken = standing(refunds).map(({ amountMinor, evidence }) =>
    greatest(amountMinor, evidence.reportedMinor ?? 0n),
  );
  if (beforeBooks) taken.push(beforeBooks.refundedMinor, beforeBooks.disputedMinor);
  return greatest(capturedMinor - disputedMinor - sum(taken), 0n);
}

/**
 * Room that only lines have taken, and that a refund told after the fact still has: chargebacks that may have come after
 * it, and the excess of a line of about its amount that was paired with another refund for want of this one.
 */
function asTold(authorization: Authorization, amountMinor: bigint): Authorization {
  const { currency, disputedMinor, refunds, records } = authorization;
  const toldMinor = sum(toldOf(authorization).disputes.map((each) => withdrawnMinor(movementsTold(each, currency))));
  const lent = refunds.find(({ evidence, processorReference, settledBy }) => {
    const line = records?.lines.find(({ id }) => id === settledBy);
    const named = processorReference !== null && [line?.part, line?.transactionId].includes(processorReference);
    return evidence.reportedMinor !== undefined && isNear(evidence.reportedMinor, amountMinor) && !named;
  });
  return {
    ...authorization,
    disputedMinor: least(disputedMinor, toldMinor),
    refunds: refunds.map((each) =>
      each === lent ? { ...each, evidence: { ...each.evidence, reportedMinor: undefined } } : each,
    ),
  };
}

/** When a refund happened. One that is told after the fact may have come before any part that only a report has. */
interface When {
  afterTheFact?: boolean | undefined;
  at?: Instant | undefined;
}

/** The refunds and chargebacks that a refund comes after. */
function takenBefore(parts: (Refund | Dispute)[], { afterTheFact, at }: When): (Refund | Dispute)[] {
  const later = (part: Refund | Dispute): boolean => 'movements' in part && at !== undefined && takenAt(part) > at;
  return parts.filter((part) => !later(part) && (!afterTheFact || isTold(part)));
}

/** What each account still has from the payment, or from one of its captures. */
function sharesLeft(authorization: Authorization, capture?: Capture, when: When = {}): Share[] {
  const { currency, captures, refunds, disputes } = authorization;
  const left = remainingShares(currency, captures, takenBefore([...refunds, ...disputes], when));
  const confined = refunds.filter(({ terms }) => terms?.captureId === capture?.id);
  return capture ? remainingOf(currency, capture, confined, left) : left;
}

function whereToFind({ captures }: Authorization, capture: Capture): RefundTerms['untold'] {
  const { settledBy: lineId, processorReference: reference, amountMinor } = capture;
  return {
    lineId,
    reference,
    amountMinor,
    rank: captures.filter((each) => each.amountMinor === amountMinor).indexOf(capture),
  };
}

/** What a refund's command names beside its amount. */
interface Named {
  splits: Share[] | undefined;
  capture: Capture | undefined;
  to: string | undefined;
}

function readNamed({ currency, captures }: Authorization, body: Body<'refund'>, { named }: Context): Named | Refusal {
  const splits = body.splits && readSplits(body.splits, currency, named);
  if (isRefusal(splits)) return splits;
  const capture = partNamed(captures, body.capture);
  if (body.capture !== undefined && !capture)
    return refuse('not_found', 'This authorization has no such capture. List its captures for their ids.', 'capture');
  const to = body.to && walletNamed(named, body.to, 'to', currency);
  if (isRefusal(to)) return to;
  const alien = (['processorReference', 'effectiveAt'] as const).find((field) => to && body[field] !== undefined);
  if (alien) return invalid(alien, 'a refund to a wallet is made now, and no processor knows of it. Leave it out.');
  return { splits: splits && givingBack(currency, splits), capture, to };
}

/** The shares that a refund's splits or capture come to. Undefined leaves them to be worked out from the whole payment. */
function chooseShares(
  { currency, captures }: Authorization,
  { splits, capture }: Named,
  left: readonly Share[],
  amountMinor: bigint,
): Share[] | undefined | Refusal {
  const source = capture ? 'this capture' : 'this payment';
  if (splits) {
    const [short] = less(splits, left);
    if (!short) return splits;
    const has = money(totalOf(left.filter(({ account }) => account === short.account)), currency);
    const name = short.account === codes.refunds(currency) ? codes.sales(currency) : short.account;
    return refuse('exceeds_refundable', `${name} has only ${has} left from ${source}.`, 'splits');
  }
  if (!capture) return undefined;
  if (amountMinor > totalOf(left) || left.length === 0)
    return refuse('exceeds_refundable', `Only ${money(totalOf(left), currency)} is left of ${source}.`, 'amount');
  const settled = capture.evidence.told?.fromHold ? captures.every(isTold) : isTold(capture);
  return settled ? sharesOfRefund(currency, left, amountMinor) : undefined;
}

export function decideRefund(authorization: Authorization, body: Body<'refund'>, context: Context): Action | Refusal {
  const { currency, refunds } = authorization;
  const { reason = null, processorReference = null, effectiveAt: at, metadata } = body;
  const named = readNamed(authorization, body, context);
  if (isRefusal(named)) return named;
  const { splits, capture, to } = named;
  const statedMinor = body.amount === undefined ? splits && totalOf(splits) : toMinor(body.amount, currency, 'amount');
  if (isRefusal(statedMinor)) return statedMinor;
  const uneven = splits && refuseUnlessAddUp(splits, 'refund', statedMinor ?? 0n, currency);
  if (uneven) return uneven;
  if (processorReference !== null && context.kind.newsFrom === 'webhooks') {
    const problem = `this would make a second refund. One made at ${context.kind.title} arrives by webhook.`;
    return invalid('processorReference', problem);
  }
  const afterTheFact = context.kind.afterTheFact === true && to === undefined;
  const left = sharesLeft(authorization, capture, { afterTheFact, at });
  const wantedMinor = statedMinor ?? (capture && totalOf(left));
  const failedBefore = ({ reversalSettledBy }: Refund): boolean =>
    authorization.records?.lines.some((line) => line.id === reversalSettledBy && isLongAfter(at, line)) === true;
  const candidates = refunds.filter(
    (refund) =>
      (processorReference !== null && refund.processorReference === processorReference) || !failedBefore(refund),
  );
  const same = afterTheFact ? findUntold(candidates, processorReference, wantedMinor) : undefined;
  if (
    refunds.some(
      (refund) => processorReference !== null && refund.processorReference === processorReference && refund !== same,
    )
  )
    return refuse('key_reused', 'A refund with this processorReference is already booked.', 'processorReference');
  if (authorization.capturedMinor === 0n && !same)
    return refuse('exceeds_refundable', 'Nothing has been captured. To give back an open hold, void it.');

  const judged = afterTheFact && statedMinor !== undefined ? asTold(authorization, statedMinor) : authorization;
  const limitMinor = refundableMinor(judged) + totalOf(standing(same ? [same] : []));
  const amountMinor = statedMinor ?? same?.amountMinor ?? least(wantedMinor ?? limitMinor, limitMinor);
  const shares = chooseShares(authorization, named, left, amountMinor);
  if (isRefusal(shares)) return shares;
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
    afterTheFact && authorization.evidence && wantedMinor === undefined
      ? { answeredMinor: amountMinor, leftMinor: refundableMinor(authorization) }
      : undefined;
  const untold = capture && !shares ? whereToFind(authorization, capture) : undefined;
  const terms = (to ?? capture ?? metadata) ? { to, captureId: capture?.id, untold, metadata } : undefined;
  return {
    type: 'refund',
    refundId: context.newId(),
    amountMinor,
    rest,
    shares,
    terms,
    reason,
    processorReference,
    at,
  };
}

export function decideRefundOutcome(
  authorization: Authorization,
  body: Body<'refund_outcome'>,
  context: Context,
): Action | Refusal {
  const refund = partNamed(authorization.refunds, body.refund);
  if (!refund) return refuse('not_found', 'This authorization has no such refund. List its refunds for their ids.');
  if (refund.terms?.to) return refuse('unsupported', 'A refund to a wallet is done at once, and cannot fail.');
  const onlyReported =
    context.kind.afterTheFact &&
    body.status === 'failed' &&
    refund.reversalSettledBy &&
    refund.evidence.told?.status !== 'failed';
  if (refund.status === 'failed' && !onlyReported)
    return refuse('already_failed', 'This refund has already failed. Make a new one.');
  return { type: 'refund_outcome', refundId: refund.id, status: body.status, reason: body.reason ?? null };
}

/** Shows a refund that the processor has not yet answered as pending, so that nobody makes it a second time. */
export function withOpenRefund(authorization: Authorization): Authorization {
  const { id: authorizationId, operation, currency, refunds } = authorization;
  if (operation?.action.type !== 'refund') return authorization;
  const { refundId: id, amountMinor, terms = null, reason, processorReference } = operation.action;
  const shares = operation.action.shares ?? sharesOfRefund(currency, sharesLeft(authorization), amountMinor);
  const unbooked = { settlement: null, journalId: null, settledBy: null, reversalSettledBy: null };
  const open: Refund = {
    id,
    authorizationId,
    status: 'pending',
    amountMinor,
    shares,
    terms,
    processorReference,
    reason,
    createdAt: operation.createdAt,
    ...unbooked,
    evidence: { told: null, returned: null },
  };
  return { ...authorization, refunds: [...refunds, open] };
}

type RefundNews = Omit<RefundFact, 'reference' | 'refundId' | 'amountMinor' | 'madeAt'>;

/** Moves a refund on: from pending to succeeded, and from either to failed. Older news changes nothing. */
export function advanceRefund({ authorization, context }: Change, refund: Telling, news: RefundNews): void {
  const { status, settlement, returned, reason, at, failedAt } = news;
  // Money that left and came back is booked both ways, since the two amounts can differ.
  const moved =
    refund.settlement !== null ||
    (status === 'failed' ? settlement && returned : status === 'succeeded' && refund.status !== 'failed');
  if (moved && !refund.terms?.to) {
    if (refund.settlement === null) refund.at = at;
    refund.settlement =
      settlement ?? refund.settlement ?? estimateFor(context, authorization.currency, -refund.amountMinor);
    refund.returned = returned ?? refund.returned;
  }
  if (refund.settlement === null && settlement) refund.stated = settlement;
  if ([refund.status, 'pending'].includes(status) || refund.status === 'failed') return;
  Object.assign(
    refund,
    { status, since: context.now },
    status === 'failed' && { reason: reason ?? refund.reason, failedAt },
  );
}

/** A pending refund counts against what is refundable. One that is told late is divided as things stood `at` its time. */
export function openRefund(
  { authorization: { currency, disputes }, context: { now, kind } }: Change,
  told: Told,
  given: Pick<Telling, 'id' | 'amountMinor' | 'rest' | 'terms' | 'reference' | 'reason' | 'mark' | 'unclaimed'> & {
    shares?: Share[] | undefined;
  },
  at: Instant | undefined,
): Telling {
  const taken = [
    ...told.refunds,
    ...takenBefore(disputes, { afterTheFact: kind.afterTheFact && !given.terms?.to, at }),
  ];
  const remaining = remainingShares(currency, told.captures, taken);
  const split = standing(told.refunds).every(({ shares }) => shares);
  const known = split && totalOf(remaining) >= given.amountMinor && !given.terms?.untold;
  const shares = given.shares ?? (known ? sharesOfRefund(currency, remaining, given.amountMinor) : null);
  const refund: Telling = { ...given, status: 'pending', shares, settlement: null, toldAt: now, since: now };
  told.refunds.push(refund);
  return refund;
}

export function tellRefund(change: Change, told: Told, fact: RefundFact): void {
  const { reference, refundId, amountMinor } = fact;
  // A refund of ours that the books do not have was lost in a restore.
  const lost = refundId !== undefined && { mark: markOf(refundId), unclaimed: true as const };
  const refund =
    told.refunds.find((each) => each.reference === reference) ??
    told.refunds.find((each) => each.id === refundId && each.reference === null) ??
    openRefund(change, told, { id: change.context.newId(), amountMinor, reference, reason: null, ...lost }, fact.at);
  advanceRefund(change, refund, fact);
}
