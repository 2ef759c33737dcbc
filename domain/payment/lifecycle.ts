// An authorization's life: `decide` judges a command, and `conclude` books what the processor made of it.
import { KEY_REUSED, refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Action, Authorization } from './authorization.js';
import { bookCapture, decideCapture, decideCaptureFailure, failCapture } from './capture.js';
import { alert, type Change, type Context } from './change.js';
import type { Command } from './command.js';
import { applyDisputeFact, decideDispute } from './dispute.js';
import { applyFacts } from './fact.js';
import { declineHold, decideIncrement, incrementHold, placeHold, refuseUnlessHeld, releaseHold } from './hold.js';
import type { Approval, Outcome } from './processor.js';
import { advanceRefund, decideRefund, decideRefundOutcome, openRefund, recordRefund } from './refund.js';

export const EXPIRY: Action = { type: 'release', endedBy: 'expiry', reason: null };

export function isOverdue({ status, expiresAt }: Authorization, now: Instant): boolean {
  return status === 'held' && expiresAt <= now;
}

function refuseUnlessTakesNews({ kind: { newsFrom, title } }: Context, what: string): Refusal | undefined {
  if (newsFrom === 'webhooks') return refuse('unsupported', `${title} reports its own ${what}, by webhook.`);
  return newsFrom === 'nobody' ? refuse('unsupported', `${title} has no ${what}.`) : undefined;
}

export function decide(authorization: Authorization, command: Command, context: Context): Action | Refusal {
  switch (command.type) {
    case 'authorize':
      return authorization.status === 'pending'
        ? { type: 'hold', amountMinor: authorization.requestedMinor }
        : KEY_REUSED;
    case 'increment':
      return decideIncrement(authorization, command.body);
    case 'capture':
      return decideCapture(authorization, command.body, context);
    case 'void':
      return (
        refuseUnlessHeld(authorization) ?? { type: 'release', endedBy: 'void', reason: command.body.reason ?? null }
      );
    case 'refund':
      return decideRefund(authorization, command.body, context);
    case 'refund_outcome':
      return refuseUnlessTakesNews(context, 'refund outcomes') ?? decideRefundOutcome(authorization, command.body);
    case 'capture_failure':
      return decideCaptureFailure(authorization, command.body);
    case 'dispute':
      return refuseUnlessTakesNews(context, 'disputes') ?? decideDispute(authorization, command.body);
  }
}

function partOf<Part extends { id: string }>(parts: Part[], id: string): Part {
  const part = parts.find((each) => each.id === id);
  if (!part) throw new Error(`The capture or refund ${id} has vanished from its authorization.`);
  return part;
}

function carryOut(change: Change, action: Action, approval: Approval): Refusal | undefined {
  const { authorization } = change;
  switch (action.type) {
    case 'hold':
      placeHold(change, action.amountMinor, approval);
      break;
    case 'increment':
      incrementHold(change, action.totalMinor - authorization.authorizedMinor);
      break;
    case 'capture':
      bookCapture(change, action, approval);
      break;
    case 'release':
      releaseHold(change, action.endedBy, action.reason);
      break;
    case 'refund': {
      const { reference = action.processorReference, refundStatus: status = 'succeeded', settlement } = approval;
      const refund = openRefund(change, { ...action, processorReference: reference });
      if (status === 'pending') recordRefund(change, refund);
      advanceRefund(change, refund, { status, settlement });
      if (status === 'failed') return refuse('declined', 'The processor could not make this refund.');
      break;
    }
    case 'refund_outcome': {
      const moved =
        action.status === 'failed' ? { returned: approval.settlement } : { settlement: approval.settlement };
      const news = { status: action.status, reason: action.reason ?? undefined, ...moved };
      advanceRefund(change, partOf(authorization.refunds, action.refundId), news);
      break;
    }
    case 'capture_failure':
      failCapture(change, partOf(authorization.captures, action.captureId), action.reason);
      break;
    case 'dispute':
      applyDisputeFact(change, { ...action, current: true });
      break;
  }
  return undefined;
}

/** Returns why the action was not done, if it was not. */
export function conclude(
  change: Change,
  action: Action,
  outcome: Exclude<Outcome, { kind: 'prepared' }>,
): Refusal | undefined {
  const { authorization } = change;
  if (action.type === 'release' && action.endedBy === 'expiry' && outcome.kind !== 'approved') {
    // A deadline is not a request. Whatever the processor says, the hold ends in our books.
    if (outcome.kind === 'overtaken') applyFacts(change, outcome.facts);
    if (authorization.status !== 'held') return undefined;
    alert(change, 'release_refused', 'expiry', 'its hold has expired, and the processor would not release it.');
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
