// Telling a new command from the repeat of an earlier one.
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Change } from '../../domain/payment/change.js';
import { cameTooLate } from '../../domain/payment/queue.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import { KEY_REUSED, refuse, type Refusal } from '../../domain/refusal.js';
import type { View } from '../../store/posting/posting.js';
import { finish } from './answer.js';

/** For each type of command, the type that can undo it. */
const UNDONE_BY: Partial<Record<string, string>> = {
  increment: 'decrement',
  decrement: 'increment',
  dispute: 'dispute',
};

/** The earlier command that a request repeats, finished or not. `KEY_REUSED` if its key belongs to another request. */
export function findEarlier(
  { finished }: View,
  authorization: Authorization,
  { type, key, fingerprint, channel }: StoredCommand,
): StoredCommand | Refusal | undefined {
  const known = [...finished, ...authorization.commands].filter(({ refusalGroup }) => refusalGroup === null);
  const equal = known.filter((each) => each.fingerprint === fingerprint);
  if (type === 'authorize') return equal[0] ?? (authorization.recovery?.lacksRequest ? undefined : KEY_REUSED);
  if (key !== null) {
    const owner = known.find((each) => each.key === key);
    return owner && (owner.fingerprint === fingerprint ? owner : KEY_REUSED);
  }
  // An HTTP caller without a key can only ask again. A signal or an update is a command of its own, and keeps its place.
  const open = channel === 'http' ? equal.findLast(({ outcome }) => outcome === null) : undefined;
  return open?.channel === 'http' ? open : (equal.find(({ status }) => status === 'done') ?? open);
}

/** Whether a pending command that came after this one may undo it. */
export function hasUndoingBehind({ commands }: Authorization, earlier: StoredCommand): boolean {
  return commands.slice(commands.indexOf(earlier) + 1).some(({ type }) => type === UNDONE_BY[earlier.type]);
}

/** Whether a signal was sent in time, and its own late repeat over HTTP has got a row first. */
export function isForestalled(authorization: Authorization, earlier: StoredCommand, row: StoredCommand): boolean {
  return earlier.status === 'waiting' && cameTooLate(authorization, earlier) && !cameTooLate(authorization, row);
}

/** Frees the late row's key, so that the signal gets a row of its own, behind the signals that were sent before it. */
export function giveWay(change: Change, late: StoredCommand): void {
  const detail = 'A signal that was sent in time has this key. Repeat this request unchanged to get its answer.';
  finish(change, late, refuse('outcome_pending', detail), true);
}
