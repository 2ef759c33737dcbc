// Whose turn it is on a payment: its open operation's, a waiting command's, or the clock's.
import { addSeconds, type Instant } from '../time.js';
import { isHeldBack, isSuspended, type Action, type Authorization, type Operation } from './authorization.js';
import { isSale } from './automatic.js';
import type { ProcessorKind } from './processor.js';
import type { StoredCommand } from './stored-command.js';

/** These are about captured money, so they wait for an automatic capture that was due when they came. */
export const AFTER_CAPTURE = ['refund', 'dispute'];

/** These tell how something has ended, and so wait behind no other command. */
const OUTCOMES = ['refund_outcome', 'capture_failure'] as const;

const ON_THE_HOLD: readonly Action['type'][] = ['hold', 'increment', 'decrement', 'extend', 'capture', 'release'];

/** By then the customer of an HTTP `authorize` has left, or has paid in another way. */
export const START_WITHIN_SECONDS = 15 * 60;

export type Turn =
  | { type: 'command'; command: StoredCommand }
  /** Ask the processor. If an `abandon` is waiting, this is its last chance. */
  | { type: 'send'; operation: Operation; isLastChance: boolean }
  /** End an `authorize` that cannot have placed a hold: by this void, or else because it is too late to place one. */
  | { type: 'cancel'; operation: Operation; command: StoredCommand | undefined }
  /** Take back a capture that was not sent, because its payment has since come under review. */
  | { type: 'withhold'; operation: Operation }
  | { type: 'automatic capture' | 'expiry' };

export interface Moment {
  now: Instant;
  kind: ProcessorKind;
  /** Every signal that was sent before this time has a row. Without it, the clock does not run. */
  heardUntil?: Instant | undefined;
  /** The operation that has had its last chance. */
  givenUp?: string | undefined;
}

export function isAboutHold({ action }: Operation): boolean {
  return ON_THE_HOLD.includes(action.type);
}

/** When the clock next acts on an open hold. A hold waits for its automatic capture, however late that is. */
export function deadlineOf({ status, captureAt, expiresAt }: Authorization): Instant | undefined {
  return status === 'held' ? (captureAt ?? expiresAt) : undefined;
}

function isSound(command: StoredCommand | undefined, type: string): command is StoredCommand {
  return command?.type === type && !command.request?.refusal;
}

function voidNext(waiting: readonly StoredCommand[]): StoredCommand | undefined {
  const next = waiting.find(({ request }) => !request?.refusal);
  return isSound(next, 'void') ? next : undefined;
}

/** The shop has placed this hold at the processor itself, so only the processor can release it. */
export function isAdopted({ paymentMethod }: Authorization, { booksAtOnce }: ProcessorKind): boolean {
  return paymentMethod === null && booksAtOnce !== 'all';
}

function besideOperation(
  authorization: Authorization,
  operation: Operation,
  waiting: readonly StoredCommand[],
  { now, kind, givenUp }: Moment,
): Turn {
  const { commands, offSession, processorReference, review } = authorization;
  const { booksAtOnce, preparesHolds } = kind;
  const isUnsent = operation.status === 'unsent';
  const abandon = waiting.find((command) => isSound(command, 'abandon'));
  if (abandon && (isUnsent || !isAboutHold(operation) || givenUp === operation.id))
    return { type: 'command', command: abandon };
  const outcome = waiting.find((command) =>
    OUTCOMES.some((type) => type === command.type && (booksAtOnce === 'all' || booksAtOnce.includes(type))),
  );
  if (outcome) return { type: 'command', command: outcome };

  const isBarred =
    (operation.action.type === 'capture' && review !== null) || isHeldBack(authorization, operation.action);
  if (isUnsent && isBarred) return { type: 'withhold', operation };
  if (operation.action.type === 'hold' && (isUnsent || (preparesHolds && processorReference === null))) {
    const voiding = voidNext(waiting);
    if (voiding && !isAdopted(authorization, kind)) return { type: 'cancel', operation, command: voiding };
    const authorize = commands.find(({ id }) => id === operation.commandId);
    const mayLapse = !voiding && authorize?.channel === 'http' && !offSession;
    if (mayLapse && addSeconds(authorize.receivedAt, START_WITHIN_SECONDS) < now)
      return { type: 'cancel', operation, command: undefined };
  }
  return { type: 'send', operation, isLastChance: abandon !== undefined };
}

/** Undefined if there is nothing to do, or if the next command must wait for a clock that may not run yet. */
export function nextTurn(authorization: Authorization, moment: Moment): Turn | undefined {
  const { operation, commands, status, captureAt, createdAt } = authorization;
  const waiting = commands.filter((each) => each.status === 'waiting');
  if (operation) return besideOperation(authorization, operation, waiting, moment);

  const turnOf = (command: StoredCommand | undefined): Turn | undefined => command && { type: 'command', command };
  const urgent = waiting.find(({ type }) => ['abandon', ...OUTCOMES].includes(type));
  if (urgent) return turnOf(urgent);
  if (isSuspended(authorization)) return turnOf(waiting[0]);
  // A sale that has waited for a review is captured by the clock, like any hold that a caller has had time to void.
  if (isSale(authorization) && status === 'held' && captureAt !== null && captureAt <= createdAt)
    return (isAdopted(authorization, moment.kind) && turnOf(voidNext(waiting))) || { type: 'automatic capture' };

  const [first] = waiting;
  const deadline = deadlineOf(authorization);
  if (deadline === undefined || deadline > moment.now) return turnOf(first);

  // The clock never overtakes a command that was received in time, whether or not that has a row yet.
  const inTime = waiting.find(({ receivedAt }) => receivedAt < deadline);
  const mayRun = !inTime && moment.heardUntil !== undefined && moment.heardUntil >= deadline;
  if (captureAt === null) return mayRun ? { type: 'expiry' } : turnOf(first);
  // Even a late void goes ahead of a capture that has not begun: the customer is then not charged.
  if (first && (first === inTime || !AFTER_CAPTURE.includes(first.type))) return turnOf(first);
  return mayRun ? { type: 'automatic capture' } : turnOf(inTime);
}

/** Whether a command came after the hold's deadline, although the clock may not have ended the hold yet. */
export function cameTooLate(authorization: Authorization, { receivedAt }: StoredCommand): boolean {
  const { status, captureAt, expiresAt } = authorization;
  return status === 'held' && captureAt === null && expiresAt <= receivedAt && !isSuspended(authorization);
}
