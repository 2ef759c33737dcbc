// An authorization's life: `decide` judges a command, and `conclude` books what the processor made of it.
import { format, greatest, toMinor } from '../money.js';
import { follow } from './books/follow.js';
import { invalid, isRefusal, KEY_REUSED, refuse, type Refusal } from '../refusal.js';
import type { Action, Authorization, Part } from './authorization.js';
import { giveUpCapture, isSale } from './automatic.js';
import { decideCapture, decideCaptureFailure, tellCapture, tellFailure } from './capture.js';
import { alert, recordState, type Change, type Context } from './change.js';
import { effectiveAtOf, type Command } from './command.js';
import { decideDispute, stillHolds, tellDisputeAction } from './dispute.js';
import { tellFacts } from './fact.js';
import {
  decideDecrement,
  decideExtension,
  decideIncrement,
  declineHold,
  extendHold,
  placeHold,
  refuseUnlessHeld,
} from './hold.js';
import type { Approval, Facts, Outcome } from './processor.js';
import { advanceRefund, decideRefund, decideRefundOutcome, openRefund } from './refund.js';
import { settleReservations } from './reservation.js';
import { putUnderReview, warnOfLapse } from './review.js';
import { isTold, partNamed, tellingOf, type Told } from './told.js';

export const EXPIRY: Action = { type: 'release', endedBy: 'expiry', reason: null };

export function decideAutomaticCapture(authorization: Authorization, context: Context): Action | Refusal {
  const { captureAt, createdAt } = authorization;
  // A sale that is told after the fact was captured when it was held.
  const effectiveAt = context.kind.afterTheFact && captureAt && captureAt < createdAt ? captureAt : undefined;
  const capture = decideCapture(authorization, { final: true, effectiveAt }, context);
  return isRefusal(capture) ? capture : { ...capture, automatic: true };
}

function refuseUnlessTakesNews({ kind: { newsFrom, title } }: Context, what: string): Refusal | undefined {
  if (newsFrom === 'webhooks') return refuse('unsupported', `${title} reports its own ${what}, by webhook.`);
  return newsFrom === 'nobody' ? refuse('unsupported', `${title} has no ${what}.`) : undefined;
}

export function decide(authorization: Authorization, command: Command, context: Context): Action | Refusal {
  const at = effectiveAtOf(command);
  if (at !== undefined && !context.kind.afterTheFact)
    return invalid('effectiveAt', 'this processor is asked now, so nothing of it can be dated earlier. Leave it out.');
  if (at !== undefined && at > context.now)
    return invalid('effectiveAt', `it cannot be later than now, ${context.now}.`);
  switch (command.type) {
    case 'authorize':
      return authorization.status === 'pending'
        ? { type: 'hold', amountMinor: authorization.requestedMinor, at }
        : KEY_REUSED;
    case 'increment':
      return decideIncrement(authorization, command.body, context);
    case 'decrement':
      return decideDecrement(authorization, command.body, context);
    case 'extend':
      return decideExtension(authorization, command.body, context);
    case 'abandon':
      return (
        (authorization.status === 'pending' ? undefined : refuseUnlessHeld(authorization)) ?? {
          type: 'abandon',
          note: command.body.note,
        }
      );
    case 'capture':
      return decideCapture(authorization, command.body, context);
    case 'void':
      return (
        refuseUnlessHeld(authorization) ?? { type: 'release', endedBy: 'void', reason: command.body.reason ?? null }
      );
    case 'refund':
      return decideRefund(authorization, command.body, context);
    case 'refund_outcome':
      return (
        refuseUnlessTakesNews(context, 'refund outcomes') ?? decideRefundOutcome(authorization, command.body, context)
      );
    case 'capture_failure':
      return decideCaptureFailure(authorization, command.body, context);
    case 'dispute':
      return refuseUnlessTakesNews(context, 'disputes') ?? decideDispute(authorization, command.body, context);
  }
}

/** A command without a key is a repeat only while its effect stands. Says why this one is not. */
export function refuseIfUndone(authorization: Authorization, command: Command): Refusal | undefined {
  const { captures, refunds, status, currency, authorizedMinor, capturedMinor } = authorization;
  const ambiguous = invalid(
    'key',
    'this was done before, and has been undone since, so it could be a late retry. If it is news, send it with an idempotency key.',
  );
  if (command.type === 'dispute') return stillHolds(authorization, command.body) ? undefined : ambiguous;
  if (command.type === 'increment' || command.type === 'decrement') {
    const totalMinor = toMinor(command.body.total, currency, 'total') as bigint;
    const undone =
      command.type === 'increment'
        ? authorizedMinor < totalMinor
        : authorizedMinor > greatest(totalMinor, capturedMinor);
    return undone ? ambiguous : undefined;
  }
  if (command.type === 'capture')
    return captures.findLast(({ final }) => final)?.status === 'failed' ? ambiguous : undefined;
  if (command.type === 'void' && status === 'captured') {
    const taken =
      authorization.evidence?.toldEnd === 'void' &&
      captures.some((capture) => !isTold(capture) && capture.status !== 'failed');
    return taken
      ? refuse('already_captured', "The processor's report has captured this hold. Refund it instead.")
      : undefined;
  }
  if (command.type !== 'refund_outcome' || command.body.status === 'failed') return undefined;
  const failed = partNamed(refunds, command.body.refund)?.status === 'failed';
  return failed ? refuse('already_failed', 'This refund has failed since. Make a new one.') : undefined;
}

function partOf(parts: Part[], id: string): Part {
  const part = partNamed(parts, id);
  if (!part) throw new Error(`The capture or refund ${id} has vanished from its authorization.`);
  return part;
}

function tell(
  change: Change,
  told: Told,
  action: Exclude<Action, { type: 'hold' | 'extend' }>,
  approval: Approval,
): void {
  const { authorization, context } = change;
  const { reference, settlement, refundStatus: status = 'succeeded' } = approval;
  switch (action.type) {
    case 'increment':
    case 'decrement':
      told.authorizedMinor = action.totalMinor;
      break;
    case 'capture':
      tellCapture(change, told, action, approval);
      break;
    case 'release':
      Object.assign(told, { endedBy: action.endedBy, endReason: action.reason });
      break;
    case 'abandon':
      Object.assign(told, { endedBy: 'void', endReason: 'An operator abandoned it.' });
      break;
    case 'refund': {
      const { refundId: id, amountMinor, rest, shares, terms, reason, processorReference, at } = action;
      const given = { id, amountMinor, rest, shares, terms, reason, reference: reference ?? processorReference };
      const refund = openRefund(change, told, given, at);
      advanceRefund(change, refund, { status, settlement, at });
      break;
    }
    case 'refund_outcome': {
      const moved = action.status === 'failed' ? { returned: settlement } : { settlement };
      const part = partOf(authorization.refunds, action.refundId);
      // Agreeing with a report is not telling of the refund, which its caller may still do.
      if (action.status === 'succeeded' && !isTold(part)) break;
      const refund = tellingOf(told.refunds, part, context);
      advanceRefund(change, refund, { status: action.status, reason: action.reason ?? undefined, ...moved });
      break;
    }
    case 'capture_failure':
      tellFailure(
        change,
        tellingOf(told.captures, partOf(authorization.captures, action.captureId), context),
        action.reason,
      );
      break;
    case 'dispute':
      tellDisputeAction(told, action, approval, context.now);
  }
}

export function applyFacts(change: Change, ...all: Facts[]): void {
  // Nothing can have happened to a hold that was never placed.
  if (change.authorization.authorizedMinor === 0n) return;
  follow(change, (told) => {
    for (const facts of all) tellFacts(change, told, facts);
  });
  for (const journal of change.journals) journal.fact = true;
}

function carryOut(change: Change, action: Action, approval: Approval): Refusal | undefined {
  const { captures, refunds, status, currency, authorizedMinor } = change.authorization;
  if (
    (action.type === 'capture_failure' && !partNamed(captures, action.captureId)) ||
    (action.type === 'refund_outcome' && !partNamed(refunds, action.refundId))
  )
    return refuse('not_found', 'Only a report had this capture or refund, and that report has been withdrawn.');
  if (action.type === 'increment' && action.anomalies) {
    Object.assign(change.authorization, putUnderReview(change.authorization, change.context, action.anomalies));
    warnOfLapse(change);
  }
  if (action.type === 'hold') placeHold(change, action, approval);
  else if (action.type === 'extend') extendHold(change, action.expiresAt);
  else if (action.type === 'abandon' && status === 'pending') declineHold(change, 'abandoned');
  else follow(change, (told) => tell(change, told, action, approval));
  if (action.type === 'abandon') recordState(change, 'abandoned', { note: action.note });
  if (action.type === 'decrement') {
    const amount = format(authorizedMinor - change.authorization.authorizedMinor, currency);
    const journalId = change.journals.find(({ kind }) => kind === 'decrement')?.id ?? null;
    recordState(change, 'decremented', { amount, journalId });
  }
  const failed = action.type === 'refund' && approval.refundStatus === 'failed';
  return failed ? refuse('declined', 'The processor could not make this refund.') : undefined;
}

type Conclusion = Exclude<Outcome, { kind: 'prepared' }>;

function bookOutcome(change: Change, action: Action, outcome: Conclusion): Refusal | undefined {
  const { authorization } = change;
  if (action.type === 'release' && action.endedBy === 'expiry' && outcome.kind !== 'approved') {
    // A deadline is not a request. Whatever the processor says, the hold ends in our books.
    if (outcome.kind === 'overtaken') applyFacts(change, outcome.facts);
    if (authorization.status !== 'held') return undefined;
    const why = outcome.kind === 'unsupported' ? ` ${outcome.detail}` : '';
    alert(change, 'release_refused', 'expiry', `its hold has expired, and the processor would not release it.${why}`);
    return carryOut(change, action, { kind: 'approved' });
  }
  switch (outcome.kind) {
    case 'approved': {
      const refusal = carryOut(change, action, outcome);
      if (outcome.facts) applyFacts(change, outcome.facts);
      return refusal;
    }
    case 'declined':
      if (action.type === 'hold') declineHold(change, outcome.reason);
      if (action.type === 'capture' && action.automatic && isSale(authorization))
        authorization.declineReason ??= outcome.reason;
      if (outcome.facts) applyFacts(change, outcome.facts);
      return refuse('declined', `The ${action.type} was declined: ${outcome.reason}. ${outcome.detail ?? ''}`.trim());
    case 'unsupported':
      if (action.type === 'hold') declineHold(change, 'unsupported');
      return refuse('unsupported', outcome.detail);
    case 'overtaken':
      applyFacts(change, outcome.facts);
      if (action.type === 'refund')
        return refuse('exceeds_refundable', 'The processor has already refunded or charged back this money.');
      return (
        refuseUnlessHeld(authorization) ?? refuse('exceeds_hold', 'The hold changed at the processor. Read it again.')
      );
  }
}

/** Returns why the action was not done, if it was not. */
export function conclude(change: Change, action: Action, outcome: Conclusion): Refusal | undefined {
  const { authorization } = change;
  const { heldMinor } = authorization;
  const refusal = bookOutcome(change, action, outcome);
  if (action.type === 'refund') settleReservations(change);
  if (action.type !== 'capture' || !action.automatic) return refusal;
  // If someone has just captured a part at the processor, the rest is still due.
  const stillDue = authorization.status === 'held' && authorization.heldMinor < heldMinor;
  if (!refusal) authorization.captureAt = null;
  else if (!stillDue) giveUpCapture(change, refusal);
  return refusal;
}
