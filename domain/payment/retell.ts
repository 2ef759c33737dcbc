// After a restore, the books learn from the processor what was done in the gap, and not by which command. When a caller
// then repeats such a command, it must claim what was done instead of doing it again.
import { ERASED } from '../erasure.js';
import { money, toMinor } from '../money.js';
import { invalid, isRefusal, KEY_REUSED, type Refusal } from '../refusal.js';
import { addDays } from '../time.js';
import type { Authorization, Telling } from './authorization.js';
import { captureTimeOf } from './automatic.js';
import { follow } from './books/follow.js';
import { alert, type Change } from './change.js';
import type { Body, Command } from './command.js';
import { newAuthorization } from './hold.js';
import { markOf } from './processor.js';
import {
  givingBack,
  less,
  overdrawnShares,
  readSplits,
  refuseUnlessAddUp,
  remainingShares,
  sharesOfCapture,
} from './share.js';
import type { CommandOutcome } from './stored-command.js';
import { toldOf, totalOf, type Told } from './told.js';

/** Divides again what no command has claimed, and any refund that the new splits no longer cover. */
function divideAgain({ authorization }: Change, { captures, refunds }: Told): void {
  for (const [index, capture] of captures.entries())
    if (capture.unclaimed ?? capture.followsHold)
      capture.shares = sharesOfCapture(authorization, captures.slice(0, index), capture.amountMinor);
  const overdrawn = overdrawnShares(authorization.currency, captures, refunds).map(({ account }) => account);
  for (const refund of refunds)
    if (refund.unclaimed ?? refund.shares?.some(({ account }) => overdrawn.includes(account))) refund.shares = null;
}

function claim(change: Change, parts: 'captures' | 'refunds', id: string, said: Partial<Telling>): void {
  follow(change, (told) => {
    told[parts] = told[parts].map((each) => (each.id === id ? { ...each, unclaimed: undefined, ...said } : each));
    divideAgain(change, told);
  });
}

function takeTerms(change: Change, asked: Authorization): void {
  const { authorization } = change;
  const { customer, reference, description, metadata, shares, offSession, statementDescriptor, servicePeriod } = asked;
  const terms = { customer, reference, description, metadata, shares, offSession, statementDescriptor, servicePeriod };
  Object.assign(authorization, terms);
  if (authorization.extensions === null && asked.expiresAt < authorization.expiresAt)
    authorization.expiresAt = asked.expiresAt;
  // The next run of `recognize` defers what was captured.
  if (servicePeriod) authorization.deferral = { days: 0, months: {}, dueOn: addDays(asked.createdAt.slice(0, 10), -1) };
  if (authorization.authorizedMinor > 0n) follow(change, (told) => divideAgain(change, told));
}

function erased({ paymentMethod, context: { merchant } }: Authorization): Partial<Authorization> {
  const texts = { description: null, statementDescriptor: null, metadata: {} };
  return { ...texts, paymentMethod: paymentMethod && ERASED, context: { merchant } };
}

function retellHold(change: Change, body: Body<'authorize'>, mayCapture: boolean): CommandOutcome {
  const { authorization, context } = change;
  const { id, currency, processor, requestedMinor, createdAt, recovery, declineReason, status } = authorization;
  const asked = newAuthorization(id, body, { ...context, now: createdAt });
  if (isRefusal(asked)) return asked;
  const fits =
    asked.requestedMinor === requestedMinor || (recovery?.mayBeRaised && asked.requestedMinor < requestedMinor);
  const isSame = [null, authorization.processorReference].includes(asked.processorReference);
  if (!fits || !isSame || asked.currency !== currency || asked.processor !== processor) return KEY_REUSED;

  const said = recovery?.isErased ? { ...asked, ...erased(asked) } : asked;
  const { paymentMethod, context: given, autoCapture } = said;
  Object.assign(authorization, { paymentMethod, context: given, autoCapture });
  if (recovery?.lacksTerms) takeTerms(change, said);
  if (status === 'held') authorization.captureAt ??= captureTimeOf(authorization, context);
  // With its terms, Temporal has also told whether it was under review.
  const mustWait = status === 'held' && authorization.captureAt !== null && !mayCapture && recovery?.lacksTerms;
  if (mustWait)
    alert(
      change,
      'holds_suspended',
      'restore',
      'a restore may have lost its review, so its automatic capture waits for an admin.',
    );
  const {
    suspended = mustWait || undefined,
    hasLoss,
    captureLimitMinor,
    refundedInGapMinor,
    isErased,
  } = recovery ?? {};
  authorization.recovery = { suspended, hasLoss, captureLimitMinor, refundedInGapMinor, isErased };
  if (authorization.authorizedMinor > 0n) return { ok: true };
  return { ok: false, code: 'declined', detail: `The hold was declined: ${declineReason ?? ''}.` };
}

/** The shares that a command names for a part that is already booked. */
function sharesFor(
  { authorization: { currency }, context }: Change,
  part: Telling,
  noun: string,
  { amount, splits }: Pick<Body<'refund'>, 'amount' | 'splits'>,
): Telling['shares'] | Refusal {
  if (amount !== undefined && toMinor(amount, currency, 'amount') !== part.amountMinor) return KEY_REUSED;
  const shares = splits ? readSplits(splits, currency, context.named) : null;
  if (!shares || isRefusal(shares)) return shares;
  return refuseUnlessAddUp(shares, noun, part.amountMinor, currency) ?? shares;
}

function retellCapture(change: Change, body: Body<'capture'>, mark: string): CommandOutcome | undefined {
  const { currency, recovery } = change.authorization;
  const unclaimed = toldOf(change.authorization).captures.filter((each) => each.unclaimed);
  // A hold's only capture has no mark. Unless there was a restore, it was made in the processor's dashboard.
  const isOnly = ({ mark: its, final, amountMinor }: Telling): boolean =>
    recovery !== null &&
    its === undefined &&
    final === true &&
    (body.amount === undefined ? body.final : toMinor(body.amount, currency, 'amount') === amountMinor);
  const capture = unclaimed.find((each) => each.mark === mark) ?? unclaimed.find(isOnly);
  if (!capture) return undefined;
  const shares = sharesFor(change, capture, 'capture', body);
  if (isRefusal(shares)) return shares;
  // One that names no splits goes on following the hold's, which may yet be told.
  claim(change, 'captures', capture.id, shares ? { mark, shares } : { mark, followsHold: true });
  return { ok: true };
}

/** No processor remembers store credit. If it was for "all that is left", it may have come before a capture that is now booked. */
function refuseOpenCredit(
  captures: readonly Telling[],
  { to, amount, splits, capture }: Body<'refund'>,
): Refusal | undefined {
  if (to === undefined || (amount ?? splits ?? capture) !== undefined) return undefined;
  if (!captures.slice(1).some(({ unclaimed, mark }) => unclaimed && mark !== undefined)) return undefined;
  return invalid('amount', "a restore has lost the order of this payment's captures and refunds. Name the amount.");
}

function retellRefund(change: Change, body: Body<'refund'>, mark: string): CommandOutcome | undefined {
  const { currency } = change.authorization;
  const { captures, refunds } = toldOf(change.authorization);
  const refund = refunds.find((each) => each.unclaimed && each.mark === mark);
  if (!refund) return refuseOpenCredit(captures, body);
  const named = body.to === undefined ? sharesFor(change, refund, 'refund', body) : KEY_REUSED;
  if (isRefusal(named)) return named;
  const shares = named && givingBack(currency, named);
  const claimed = refunds.filter((each) => !each.unclaimed);
  const short = shares ? less(shares, remainingShares(currency, captures, claimed)) : [];
  if (short.length > 0)
    return invalid(
      'splits',
      `this refund was made before the database was restored, and its accounts lack ${money(totalOf(short), currency)} from this payment. Repeat the authorize and the capture that paid them, and then this refund.`,
    );
  const said = change.authorization.recovery?.isErased ? undefined : body;
  const [metadata, reason] = [said?.metadata, said?.reason ?? refund.reason];
  claim(change, 'refunds', refund.id, { shares, reason, terms: metadata && { metadata } });
  return { ok: true, refundId: refund.id };
}

/**
 * Answers a command that was carried out before a restore, and books its splits. Undefined for any other command.
 * `operationId` is what its operation's id was then, and would be now. Without `mayCapture`, an automatic capture that
 * it asks for waits for an admin.
 */
export function retell(
  change: Change,
  command: Command,
  operationId: string,
  mayCapture: boolean,
): CommandOutcome | undefined {
  const { recovery, endedBy, currency, authorizedMinor }: Authorization = change.authorization;
  if (command.type === 'refund') return retellRefund(change, command.body, markOf(operationId));
  if (command.type === 'capture') return retellCapture(change, command.body, markOf(operationId));
  if (!recovery) return undefined;
  if (command.type === 'authorize' && recovery.lacksRequest) return retellHold(change, command.body, mayCapture);
  const isDone =
    command.type === 'increment'
      ? toMinor(command.body.total, currency, 'total') === authorizedMinor
      : command.type === 'void' && endedBy === 'void';
  return isDone ? { ok: true } : undefined;
}
