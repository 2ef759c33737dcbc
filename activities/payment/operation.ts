// Carrying an action out: at once where no processor is called, and otherwise through a committed operation.
import { debit, reversed, type Journal } from '../../domain/ledger/journal.js';
import { format } from '../../domain/money.js';
import type { Action, Authorization, Operation } from '../../domain/payment/authorization.js';
import { giveUpCapture, isSale } from '../../domain/payment/automatic.js';
import { beginChange, saveCommand, saveOperation, type Change, type Context } from '../../domain/payment/change.js';
import { declineHold } from '../../domain/payment/hold.js';
import { conclude } from '../../domain/payment/lifecycle.js';
import { isCalled, isOurs, type Outcome } from '../../domain/payment/processor.js';
import { reserve } from '../../domain/payment/reservation.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import { partNamed } from '../../domain/payment/told.js';
import { refuse, type Refusal } from '../../domain/refusal.js';
import { findProcessor } from '../../domain/settings.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import { operationIdOf } from '../../store/payment/command.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { finish, outcomeOf, paymentKey, progressOf, type Progress } from './answer.js';

const NEWS: readonly Action['type'][] = ['dispute', 'refund_outcome', 'capture_failure'];

/** Whether an action tells of money that has moved, so that no account's limit or freeze refuses it. */
export function isFact(action: Action, { kind }: Context): boolean {
  return (kind.afterTheFact === true && !isOurs(action)) || NEWS.includes(action.type);
}

/** An action, and the command that asked for it. What the clock does has no command. */
export interface Work {
  action: Action;
  command?: StoredCommand | undefined;
}

/**
 * A journal that moves nothing, on the accounts that must be active although the action's own journals do not name them:
 * the wallet that a capture spends, and those that a sale is about to pay.
 */
function standingCheck(authorization: Authorization, action: Action, { kind }: Context): Journal[] {
  const spent = action.type === 'capture' && kind.internal ? [authorization.payer] : [];
  const paid = action.type === 'hold' && isSale(authorization) ? (authorization.shares ?? []) : [];
  const legs = [...spent, ...paid.map(({ account }) => account)].map((account) => debit(account, 0n));
  return legs.length > 0 ? [{ id: '', kind: action.type, legs }] : [];
}

/** The claim that a new hold makes on its payment. One that no caller could name needs none. */
function claimOf({ authorization, context }: Change, action: Action, outcome: Outcome): AnswerKey | undefined {
  if (action.type !== 'hold' || (outcome.kind !== 'prepared' && outcome.kind !== 'approved')) return undefined;
  const reference = outcome.reference ?? authorization.processorReference;
  const nameable = reference !== null && context.kind.sources.includes('processorReference');
  return nameable ? paymentKey(authorization.processor, reference) : undefined;
}

/** Books an action's outcome, and answers its command. The outcome `prepared` ends neither. */
export function book(view: View, change: Change, work: Work, outcome: Outcome): Plan<Progress> {
  const { authorization } = change;
  const { action, command } = work;
  const claim = claimOf(change, action, outcome);
  const owner = claim && view.answer(claim)?.outcome;
  if (claim && owner !== undefined && owner !== authorization.id) {
    const detail = `${claim.key} already backs another authorization.`;
    return book(view, change, work, { kind: 'declined', reason: 'reference_in_use', detail });
  }
  const answers = claim && owner === undefined ? [{ ...claim, fingerprint: '', outcome: authorization.id }] : [];
  if (outcome.kind === 'prepared') {
    authorization.processorReference = outcome.reference;
    return { ...progressOf(change, command), answers };
  }
  // Only its own operation ends here: a refund's outcome, for one, may be booked beside another's.
  const { operation } = authorization;
  const isOwn = operation?.action === action;
  if (isOwn) authorization.operation = null;
  const refusal = conclude(change, action, outcome);
  if (isOwn && refusal && action.type !== 'hold' && (command?.key ?? null) === null)
    authorization.failedOperations = (authorization.failedOperations ?? 0) + 1;
  if (isOwn) change.operations.push({ ...operation, status: refusal ? 'failed' : 'succeeded' });
  return { ...progressOf(change, command && finish(change, command, outcomeOf(refusal ?? action))), answers };
}

/** Commit this before the processor is called: from then on, the operation can no longer be cancelled. */
export function markSent(change: Change, operation: Operation): Plan<Progress> {
  saveOperation(change, { ...operation, status: 'sent', sentAt: change.context.now, attempts: 1 });
  const plan = progressOf(
    change,
    change.authorization.commands.find(({ id }) => id === operation.commandId),
  );
  return { ...plan, result: { ...plan.result, isFirstAttempt: true } };
}

function unsent(id: string, authorizationId: string, { action, command }: Work, context: Context): Operation {
  const [commandId, actor] = command ? [command.id, null] : [null, context.actor];
  const attempts = { attempts: 0, lastError: null, sentAt: null };
  return {
    id,
    authorizationId,
    commandId,
    actor,
    status: 'unsent',
    action,
    ...attempts,
    createdAt: context.now,
  };
}

/**
 * Books an action, or commits the operation that will ask its processor. Either way the accounts may still refuse it.
 * With `sendsNow`, the caller is a worker that asks the processor next.
 */
export function begin(
  view: View,
  authorization: Authorization,
  context: Context,
  given: Work,
  sendsNow: boolean,
): Plan<Progress> {
  const id = operationIdOf(view.installation, authorization, given.command ?? { type: given.action.type, key: null });
  // A refund's id goes to its processor too, and a repeated request must be the very same.
  const isRefund = given.action.type === 'refund' && isCalled(context.kind, given.action);
  const action = isRefund ? { ...given.action, refundId: id } : given.action;
  const amount = 'amountMinor' in action ? format(action.amountMinor, authorization.currency) : undefined;
  const command = given.command && { ...given.command, amount: amount ?? given.command.amount };
  const ifRefused = (refusal: Refusal): Plan<Progress> => {
    const change = beginChange(authorization, context);
    if (action.type === 'capture' && action.automatic) giveUpCapture(change, refusal);
    if (action.type === 'hold') declineHold(change, refusal.code);
    const told = action.type === 'hold' ? refuse('declined', `The hold was declined: ${refusal.detail}`) : refusal;
    return progressOf(change, command && finish(change, command, told));
  };
  const approved = book(view, beginChange(authorization, context), { action, command }, { kind: 'approved' });
  const hasHappened = isFact(action, context);
  if (hasHappened) for (const journal of approved.journals ?? []) journal.fact = true;
  const standing = hasHappened ? [] : standingCheck(authorization, action, context);
  if (!isCalled(context.kind, action)) return { ...approved, rehearsal: standing, ifRefused };

  const change = beginChange(authorization, context);
  const operation = unsent(id, authorization.id, { action, command }, context);
  const refund = action.type === 'refund' && partNamed(approved.result.authorization.refunds, action.refundId);
  if (refund) reserve(change, action.refundId, refund.shares);
  const running = command && { ...command, status: 'running' as const, request: null, operationId: operation.id };
  if (running) saveCommand(change, running);
  saveOperation(change, operation);
  // The accounts get their say now. Once the processor has moved money, it is booked whatever they say.
  const rehearsal = [
    ...change.journals.map((reservation) => ({ ...reservation, legs: reversed(reservation.legs) })),
    ...(approved.journals ?? []).filter(({ fact }) => !fact),
    ...standing,
  ];
  return { ...(sendsNow ? markSent(change, operation) : progressOf(change, running)), rehearsal, ifRefused };
}

export function goneProcessor(processor: string): string {
  return `The processor "${processor}" is no longer in the settings, so it cannot be asked. An open hold will expire.`;
}

/** An operation that nobody could finish must not be begun. */
export function refuseIfGone(
  { gateways, settings, inApi }: Dependencies,
  { processor, processorKind }: Authorization,
  context: Context,
  action: Action,
): Refusal | undefined {
  const isThere = inApi ? findProcessor(settings, processor)?.kind === processorKind : gateways.has(processor);
  return isThere || !isCalled(context.kind, action) ? undefined : refuse('unsupported', goneProcessor(processor));
}
