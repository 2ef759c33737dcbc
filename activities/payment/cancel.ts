// Ending an operation without its processor: an `authorize` or a capture that was never sent, and an operator's `abandon`.
import type { Action, Operation } from '../../domain/payment/authorization.js';
import { alert, endOperation, type Change } from '../../domain/payment/change.js';
import { declineHold, voidUnplaced } from '../../domain/payment/hold.js';
import { conclude } from '../../domain/payment/lifecycle.js';
import { isAboutHold, isAdopted, START_WITHIN_SECONDS } from '../../domain/payment/queue.js';
import { refuseIfUnderReview } from '../../domain/payment/review.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import { refuse, type Refusal } from '../../domain/refusal.js';
import type { Plan } from '../../store/posting/posting.js';
import { finish, progressOf, type Progress } from './answer.js';

/** The operation's own command gets its answer too, so that no retry carries it out. */
function cancelOperation(
  change: Change,
  operation: Operation,
  refusal: Refusal,
  keyless?: true,
): StoredCommand | undefined {
  const command = change.authorization.commands.find(({ id }) => id === operation.commandId);
  endOperation(change, operation, 'cancelled');
  return command && finish(change, command, refusal, keyless);
}

/** Ends an `authorize` that cannot have placed a hold: by a void, or else because it has waited too long. */
export function cancelUnsent(change: Change, operation: Operation, voiding: StoredCommand | undefined): Plan<Progress> {
  if (!voiding) {
    const { authorization, context } = change;
    const left = isAdopted(authorization, context.kind)
      ? `${authorization.processorReference ?? ''} is as you left it: cancel it there, or authorize it under a new id`
      : 'nothing was held';
    declineHold(change, 'not_started');
    const detail = `The hold was declined: not_started. It could not be sent to its processor within ${START_WITHIN_SECONDS / 60} minutes, so ${left}.`;
    return progressOf(change, cancelOperation(change, operation, refuse('declined', detail)));
  }
  voidUnplaced(change, (voiding.request?.body?.reason as string | undefined) ?? null);
  const detail = 'It was voided before it was sent to its processor, so nothing was held.';
  cancelOperation(change, operation, refuse('declined', detail));
  return progressOf(change, finish(change, voiding, { ok: true }));
}

/** The capture's key stays free, as it does for one that comes during the review. */
export function withholdCapture(change: Change, operation: Operation): Plan<Progress> {
  const refusal = refuseIfUnderReview(change.authorization, operation.action, change.context) as Refusal;
  return progressOf(change, cancelOperation(change, operation, refusal, true));
}

/** Ends the hold in the books alone, although its processor may still owe an answer. */
export function abandon(change: Change, action: Action, command: StoredCommand): Plan<Progress> {
  const { operation } = change.authorization;
  conclude(change, action, { kind: 'approved' });
  if (operation && isAboutHold(operation)) {
    const { id, status, action: dropped } = operation;
    const fate =
      status === 'sent'
        ? `The outcome of its ${dropped.type} is unknown. If money moved, the processor's webhook or report will book it.`
        : `Its ${dropped.type} was never sent to the processor.`;
    if (status === 'sent') alert(change, 'intent_abandoned', id, `it was abandoned. ${fate}`);
    const code = dropped.type === 'hold' ? 'declined' : 'already_voided';
    cancelOperation(change, operation, refuse(code, `An operator abandoned this hold. ${fate}`));
  }
  return progressOf(change, finish(change, command, { ok: true }));
}
