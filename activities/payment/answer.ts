// One key, one answer: a command's outcome is stored on its row, in the transaction that books it.
import { isSuspended, type Action, type Authorization } from '../../domain/payment/authorization.js';
import { isCaptureDue, isSale } from '../../domain/payment/automatic.js';
import { alert, record, saveCommand, type Change } from '../../domain/payment/change.js';
import { HELD_BACK, SALE_UNDER_REVIEW } from '../../domain/payment/review.js';
import {
  KEYLESS_REFUSALS_KEPT,
  refusalGroupOf,
  type CommandOutcome,
  type StoredCommand,
} from '../../domain/payment/stored-command.js';
import { partNamed } from '../../domain/payment/told.js';
import { viewAuthorization, viewRefund, type Answer } from '../../domain/payment/view.js';
import { isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import type { Plan } from '../../store/posting/posting.js';
import { planOf } from '../change.js';

/** A payment as one transaction has left it. */
export interface Progress {
  authorization: Authorization;
  now: Instant;
  /** The command that the transaction was about, if any. */
  command?: StoredCommand | undefined;
  /** The transaction has marked the open operation as sent, so no attempt at it has been made yet. */
  isFirstAttempt?: boolean;
}

export function noSuchAuthorization(id: string): Refusal {
  return refuse('not_found', `There is no authorization "${id}". Start it with its amount, currency and processor.`);
}

/** Whoever stores this key owns the processor's payment: one payment backs one authorization. */
export function paymentKey(processor: string, reference: string): AnswerKey {
  return { scope: `payment:${processor}`, key: reference };
}

export function progressOf(change: Change, command?: StoredCommand): Plan<Progress> {
  return planOf(change, { authorization: change.authorization, now: change.context.now, command });
}

/** The caller may not be listening any more, and may have shipped on the strength of this capture. */
function alertIfLapsed(change: Change, { id, type, receivedAt }: StoredCommand, { code }: Refusal): void {
  const { expiresAt } = change.authorization;
  if (type === 'capture' && code === 'expired' && receivedAt < expiresAt && expiresAt <= change.context.now)
    alert(change, 'capture_lapsed', id, 'a capture came in time, and the hold lapsed before it could be sent.');
}

/** Ends a command. A refusal that is `keyless` leaves the caller's key free for another request. */
export function finish(
  change: Change,
  command: StoredCommand,
  outcome: CommandOutcome,
  keyless = command.key === null && command.type !== 'authorize',
): StoredCommand {
  const { authorization, context } = change;
  const isKeylessRefusal = !outcome.ok && keyless;
  const finished: StoredCommand = {
    ...command,
    status: outcome.ok ? 'done' : 'refused',
    outcome,
    request: null,
    refusalGroup: isKeylessRefusal ? refusalGroupOf(command) : null,
    finishedAt: context.now,
  };
  saveCommand(change, finished);
  if (!outcome.ok) alertIfLapsed(change, command, outcome);

  const noted = authorization.keylessRefusals ?? 0;
  if (outcome.ok) markRepeats(change, finished);
  else if (command.type !== 'authorize' && !(isKeylessRefusal && noted >= KEYLESS_REFUSALS_KEPT)) {
    record(change, 'command.refused', { command: command.type, code: outcome.code, detail: outcome.detail });
    if (isKeylessRefusal) authorization.keylessRefusals = noted + 1;
  }
  return finished;
}

/** An equal command without a key that waits behind this one will be answered as its repeat. */
function markRepeats(change: Change, done: StoredCommand): void {
  for (const each of change.authorization.commands)
    if (each.key === null && each.fingerprint === done.fingerprint)
      saveCommand(change, { ...each, request: { ...each.request, isRepeat: true } });
}

export function outcomeOf(end: Action | Refusal): CommandOutcome {
  return isRefusal(end) ? end : { ok: true, refundId: 'refundId' in end ? end.refundId : undefined };
}

function isSaleBy({ type, outcome }: StoredCommand, authorization: Authorization): boolean {
  return type === 'authorize' && outcome?.ok === true && isSale(authorization);
}

/** A finished command's answer, beside the authorization as it stands. A sale has none until its capture has ended too. */
export function answerOf({ authorization, command, now }: Progress): Answer | undefined {
  if (!command?.outcome) return undefined;
  const sale = isSaleBy(command, authorization);
  const waitsForAdmin = isSuspended(authorization) && authorization.recovery?.captureLimitMinor !== undefined;
  if (sale && isCaptureDue(authorization, now) && !waitsForAdmin) return undefined;
  const { refundId, ...outcome } = command.outcome as CommandOutcome & { refundId?: string };
  const refund = partNamed(authorization.refunds, refundId);
  const view = viewAuthorization(authorization);
  const answer = { ...outcome, authorization: view, ...(refund && { refund: viewRefund(refund, view.currency) }) };
  if (!sale) return answer;

  const { status, declineReason, underReview } = view;
  if (waitsForAdmin) return { ...answer, ...HELD_BACK };
  if (declineReason === null) return underReview ? { ...answer, ...SALE_UNDER_REVIEW } : answer;
  const next = status === 'held' ? ' The hold is open: capture or void it.' : '';
  return {
    ...answer,
    ...refuse('declined', `The hold was placed, and its capture was refused: ${declineReason}.${next}`),
  };
}
