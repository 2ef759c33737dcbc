// Telling an event that a destination rejects from a destination that rejects everything. Both may answer 400, 404 or 500.
import type { FeedEvent } from '../../domain/event/event.js';
import type { Destination } from './destination/contract.js';
import { sendInOrder, type Ahead, type Failure } from './send.js';

export interface Waiting {
  /** The next events that the destination lacks. It has just rejected the first. */
  next: readonly FeedEvent[];
  /** Some from the end of the feed, in case it rejects all of `next`. */
  newest: readonly FeedEvent[];
}

/** A few later events that overtake none of their own authorization. Each attempt picks another from the middle. */
function chooseProbes({ next, newest }: Waiting, attempt: number): Set<FeedEvent> {
  const ids = next.map(({ authorizationId }) => authorizationId);
  const free = [
    ...next.filter(({ authorizationId: id }, index) => index > 0 && (id === null || ids.indexOf(id) === index)),
    ...newest.filter(({ authorizationId, sequence }) => authorizationId === null || sequence === 1),
  ];
  return new Set([free[0], free[attempt % free.length], free.at(-1)].filter((event) => event !== undefined));
}

/**
 * Gives the leading events that are at fault themselves. Those are the ones that the destination still rejects just after it
 * has taken a later event. Throws if it takes none, since all of its events must then wait in order.
 */
export async function singleOut(
  destination: Destination,
  { event: first, error }: Failure,
  waiting: Waiting,
  { ahead, attempt, until }: { ahead: Ahead; attempt: number; until: number },
): Promise<Failure[]> {
  async function offer(event: FeedEvent): Promise<Failure | undefined> {
    const failure = await sendInOrder(destination, [event], ahead, Infinity);
    if (failure?.error.fault === 'down' || failure?.error.fault === 'gone') throw failure.error;
    return failure;
  }
  async function takesAnother(): Promise<boolean> {
    for (const probe of chooseProbes(waiting, attempt)) {
      // A mail also counts if only some of its recipients take it.
      const reachedBefore = ahead.reached[probe.id]?.length ?? 0;
      if (!(await offer(probe)) || (ahead.reached[probe.id]?.length ?? 0) > reachedBefore) return true;
    }
    return false;
  }

  if (!(await takesAnother())) throw error;
  const failures: Failure[] = [];
  // An endpoint often rejects a whole type, and a run of such events then needs only one proof.
  for (const event of waiting.next.filter(({ id }) => !ahead.taken.includes(id))) {
    const failure = event.type === first.type && (await offer(event));
    if (failure) failures.push(failure);
    if (!failure || Date.now() > until) break;
  }
  return failures;
}
