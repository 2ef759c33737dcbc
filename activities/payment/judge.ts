// Judging a command whose turn has come. This happens once: the result is its answer, or the operation that will give it.
import { cardNumberIn, exemptionFor } from '../../domain/card.js';
import { forbidAction } from '../../domain/key.js';
import { HOLD_COMMANDS } from '../../domain/names.js';
import { isSuspended, type Action, type Authorization } from '../../domain/payment/authorization.js';
import { isCaptureDue } from '../../domain/payment/automatic.js';
import { alert, beginChange, type Context } from '../../domain/payment/change.js';
import type { Command } from '../../domain/payment/command.js';
import { refuseUnlessHeld } from '../../domain/payment/hold.js';
import { decide, refuseIfUndone } from '../../domain/payment/lifecycle.js';
import { AFTER_CAPTURE, cameTooLate } from '../../domain/payment/queue.js';
import { retell } from '../../domain/payment/retell.js';
import { putUnderReview, refuseIfUnderReview } from '../../domain/payment/review.js';
import { senderOf, type StoredCommand } from '../../domain/payment/stored-command.js';
import { AWAITS_CAPTURE, LACKS_CAPTURE } from '../../domain/recovery.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import { observe, type Stop } from '../../domain/risk/screening.js';
import { operationIdOf } from '../../store/payment/command.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor } from '../change.js';
import { finish, progressOf, type Progress } from './answer.js';
import { abandon } from './cancel.js';
import { begin, book, isFact, refuseIfGone } from './operation.js';

/** A deadline is judged by when the command was received, and not by when its turn came. */
function decideAsReceived(
  authorization: Authorization,
  stored: StoredCommand,
  command: Command,
  context: Context,
): Action | Refusal {
  const asReceived = command.type === 'extend' ? { ...context, now: stored.receivedAt } : context;
  const action = decide(authorization, command, asReceived);
  const needsHold = HOLD_COMMANDS.some((type) => type === command.type);
  // An external processor has made that capture already, so it is booked however late it is told.
  const isMade = command.type === 'capture' && context.kind.afterTheFact;
  if (!needsHold || isMade || !cameTooLate(authorization, stored)) return action;
  return refuseUnlessHeld({ ...authorization, status: 'expired', endedBy: 'expiry' }) ?? action;
}

/** Adds the risk rules, which may block a payment or put it under review. */
function screened(
  { settings, countryOf }: Dependencies,
  view: View,
  authorization: Authorization,
  context: Context,
  work: { action: Action; command: StoredCommand },
  sendsNow: boolean,
): Plan<Progress> {
  const { action, command } = work;
  const observation = observe(authorization, action, view.now, settings, countryOf);
  const ifStopped = (stop: Stop): Plan<Progress> | undefined => {
    if (observation?.type === 'undoing') return undefined;
    if (stop.type === 'block')
      return book(view, beginChange(authorization, context), work, { kind: 'declined', reason: 'risk_blocked' });
    // A raise is reviewed only once it is made, since one that is declined leaves the hold as it was.
    if (action.type === 'increment')
      return begin(
        view,
        authorization,
        context,
        { action: { ...action, anomalies: stop.anomalies }, command },
        sendsNow,
      );
    return begin(view, putUnderReview(authorization, context, stop.anomalies), context, work, sendsNow);
  };
  const plan = begin(view, authorization, context, work, sendsNow);
  return { ...plan, screen: observation && { observation, settings: settings.risk, ifStopped } };
}

export function judge(
  dependencies: Dependencies,
  view: View,
  authorization: Authorization,
  stored: StoredCommand,
  sendsNow: boolean,
): Plan<Progress> {
  const { refusal, body, named, scope, isRepeat, cardNumberIn: card } = stored.request ?? {};
  const context = contextFor(dependencies.settings, authorization, view.now, senderOf(stored), new Map(named));
  const change = beginChange(authorization, context);
  const refuseWithoutKey = (reason: Refusal): Plan<Progress> =>
    progressOf(change, finish(change, stored, reason, true));
  if (refusal) return refuseWithoutKey(refusal);

  const command = { type: stored.type, body, key: stored.key ?? undefined } as Command;
  if (isRepeat) {
    const undone = refuseIfUndone(authorization, command);
    return undone ? refuseWithoutKey(undone) : progressOf(change, finish(change, stored, { ok: true, replayed: true }));
  }
  const operationId = operationIdOf(view.installation, authorization, stored);
  // A review that the restore has lost cannot hold a capture back any more, so an admin must.
  const retold = retell(change, command, operationId, dependencies.settings.risk.mode !== 'review');
  if (retold) {
    if (!retold.ok && retold.code !== 'declined') return refuseWithoutKey(retold);
    for (const journal of change.journals) journal.fact = true;
    return progressOf(change, finish(change, stored, retold.ok ? { ...retold, replayed: true } : retold));
  }
  const action = decideAsReceived(authorization, stored, command, context);
  // Temporal may have a signal that was sent in time, perhaps under this very key.
  if (isRefusal(action) && action.code === 'expired' && stored.channel === 'http' && cameTooLate(authorization, stored))
    return refuseWithoutKey({
      ...action,
      detail: `This came after the hold's deadline of ${authorization.expiresAt}. Start a new authorization, unless you signalled a capture or an extension in time: that will still be carried out.`,
    });
  const awaitsCapture = isSuspended(authorization) && isCaptureDue(authorization, view.now);
  if (awaitsCapture && AFTER_CAPTURE.includes(command.type)) return refuseWithoutKey(AWAITS_CAPTURE);
  const { status, refundedMinor, recovery } = authorization;
  const lacksCapture = status === 'held' && refundedMinor < (recovery?.refundedInGapMinor ?? 0n);
  if (isRefusal(action) && action.code === 'exceeds_refundable' && lacksCapture) return refuseWithoutKey(LACKS_CAPTURE);
  if (isRefusal(action))
    return action.code === 'invalid' ? refuseWithoutKey(action) : progressOf(change, finish(change, stored, action));
  const barred =
    (scope && forbidAction(scope, authorization, action, context)) ??
    (card === undefined || isFact(action, context) ? undefined : cardNumberIn(card)) ??
    refuseIfUnderReview(authorization, action, context) ??
    refuseIfGone(dependencies, authorization, context, action);
  if (barred) return refuseWithoutKey(barred);
  if (action.type === 'abandon') return abandon(change, action, stored);

  const plan = screened(dependencies, view, authorization, context, { action, command: stored }, sendsNow);
  if (action.type === 'capture' && cameTooLate(authorization, stored))
    alert(change, 'late_capture', stored.id, `it was captured after its deadline of ${authorization.expiresAt}.`);
  if (card !== undefined) {
    const message = `Authorization ${authorization.id} had a card number in ${card}. Its money had moved, so it was booked with only the last four digits. Today's others like it get no alert. ${exemptionFor(card)}`;
    const subject = `${card} ${view.now.slice(0, 10)}`;
    change.alerts.push({ kind: 'card_number_masked', subject, message, authorizationId: authorization.id });
  }
  return { ...plan, alerts: [...(plan.alerts ?? []), ...change.alerts] };
}
