// Telling a new command from the repeat of an earlier one.
import type { Authorization } from '../../domain/payment/authorization.js';
import { saveCommand, type Change } from '../../domain/payment/change.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import { KEY_REUSED, type Refusal } from '../../domain/refusal.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { planOf } from '../change.js';
import type { Progress } from './answer.js';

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
  if (type === 'authorize') return equal[0] ?? KEY_REUSED;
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

/** A repeat gets no row. A signal may have been sent before the request that it repeats, which is then as early as it. */
export function repeatOf(
  change: Change,
  earlier: StoredCommand,
  { receivedAt }: StoredCommand,
): Plan<Progress & { command: StoredCommand; isRepeat: true }> {
  const { authorization, context } = change;
  const result = { authorization, now: context.now, command: earlier, isRepeat: true } as const;
  if (earlier.status !== 'waiting' || earlier.receivedAt <= receivedAt) return { result };
  const command = { ...earlier, receivedAt };
  saveCommand(change, command);
  return planOf(change, { ...result, command });
}
