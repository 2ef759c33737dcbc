// One bad item stops only itself.
import { CancelledFailure } from '@temporalio/activity';
import type { NewAlert } from '../domain/event/alert.js';
import { storable } from '../domain/input.js';
import { isUnreachable, sqlState, type Database } from '../store/database.js';
import { raiseAlerts } from '../store/event/alert.js';
import type { Dependencies } from './dependencies.js';

const QUERY_CANCELED = '57014';

export interface Item extends Pick<NewAlert, 'authorizationId' | 'account'> {
  /** What is being worked on, as a sentence starts with it, such as "Authorization order-1". */
  name: string;
  /** The command that tries it again, if no schedule does. */
  retriedBy?: string | undefined;
}

/** A cancellation, an outage, a missing privilege or another schema would fail every item alike. A timeout may not. */
function isNobodysFault(error: unknown): boolean {
  const state = sqlState(error) ?? '';
  return (
    error instanceof CancelledFailure || (isUnreachable(error) && state !== QUERY_CANCELED) || state.startsWith('42')
  );
}

/** Raised once a day for each item. */
export function alertSetAside(database: Database, { name, retriedBy, ...about }: Item, cause: string): Promise<void> {
  const subject = `${name} ${new Date().toISOString().slice(0, 10)}`;
  const next = retriedBy ? `waits for the next "${retriedBy}"` : 'will be tried again';
  const message = `${name} was set aside, and ${next}: ${storable(cause, 300)}`;
  return raiseAlerts(database, [{ kind: 'set_aside', subject, message, ...about }]);
}

/**
 * Gives undefined, and an alert for each day that it lasts, if the work fails. The item must be one that a later run
 * finds again.
 */
export async function orSetAside<Result>(
  { ledger }: Pick<Dependencies, 'ledger'>,
  item: Item,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (isNobodysFault(error)) throw error;
    await alertSetAside(ledger.database, item, error instanceof Error ? error.message : String(error));
    return undefined;
  }
}

/** Works on items together, and if that fails, on each half, until the one at fault is alone and is set aside. */
export async function inHalves<Each, Result>(
  dependencies: Pick<Dependencies, 'ledger'>,
  items: readonly Each[],
  describe: (item: Each) => Item,
  work: (items: readonly Each[]) => Promise<Result>,
): Promise<Result[]> {
  const [first] = items;
  if (first === undefined) return [];
  if (items.length === 1)
    return (await orSetAside(dependencies, describe(first), async () => [await work(items)])) ?? [];
  try {
    return [await work(items)];
  } catch (error) {
    if (isNobodysFault(error)) throw error;
    const halves = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
    const results: Result[] = [];
    for (const half of halves) results.push(...(await inHalves(dependencies, half, describe, work)));
    return results;
  }
}
