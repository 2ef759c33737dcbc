// Sending one page of the feed to one destination.
import type { FeedEvent } from '../../domain/event/event.js';
import { isUndelivered, Undelivered, type Destination } from './destination/contract.js';

const AT_ONCE = 16;

/** What a destination has beyond its place in the feed, so that a retry repeats only what failed. It is in histories. */
export interface Ahead {
  /** Events' ids, since a restore from a backup can give their positions to others. */
  taken: string[];
  /** By event, the recipients who have a mail that others lack. */
  reached: Record<string, string[]>;
}

export interface Failure {
  event: FeedEvent;
  error: Undelivered;
}

/** Any other error than `Undelivered` is this event's alone. Its message is dropped, since it may hold a secret. */
export async function send(destination: Destination, event: FeedEvent, reached: string[]): Promise<void> {
  try {
    await destination.send(event, reached);
  } catch (error) {
    if (isUndelivered(error)) throw error;
    throw new Undelivered(
      `No message could be made of it (${error instanceof Error ? error.name : 'unknown error'}).`,
      'event',
    );
  }
}

/** The leading events that may travel together: no two of one authorization, so that its events stay in order. */
function together(events: readonly FeedEvent[]): readonly FeedEvent[] {
  const ids = events.map(({ authorizationId }) => authorizationId);
  const repeat = ids.findIndex((id, index) => ids.indexOf(id) < index);
  return repeat < 0 ? events : events.slice(0, repeat);
}

/** Starts no more after a failure, or after `until`. Of several failures, it gives the gravest. */
export async function sendInOrder(
  destination: Destination,
  events: readonly FeedEvent[],
  ahead: Ahead,
  until: number,
): Promise<Failure | undefined> {
  const failures: Failure[] = [];
  const sendOne = (event: FeedEvent): Promise<unknown> =>
    send(destination, event, (ahead.reached[event.id] ??= [])).then(
      () => ahead.taken.push(event.id),
      (error: unknown) => failures.push({ event, error: error as Undelivered }),
    );
  for (let sent = 0; sent < events.length && failures.length === 0 && Date.now() < until;) {
    const batch = together(events.slice(sent, sent + AT_ONCE));
    await Promise.all(batch.map(sendOne));
    sent += batch.length;
  }
  const waitOf = ({ error }: Failure): number => Number(error.nextRetryDelay ?? 0);
  return failures.find(({ error }) => error.fault === 'gone') ?? failures.sort((a, b) => waitOf(b) - waitOf(a))[0];
}

/** Forgets the events that are not to be kept. */
export function forget({ taken, reached }: Ahead, isKept: (id: string) => boolean): Ahead {
  return {
    taken: taken.filter(isKept),
    reached: Object.fromEntries(Object.entries(reached).filter(([id, some]) => isKept(id) && some.length > 0)),
  };
}
