// Sending one page of the feed to one destination.
import type { FeedEvent } from '../../domain/event/event.js';
import { isUndelivered, Undelivered, type Destination } from './destination/contract.js';

const AT_ONCE = 16;

/** What a destination has beyond its place in the feed, so that a retry repeats only what failed. It is in histories. */
export interface Ahead {
  taken: number[];
  /** By position, the recipients who have a mail that others lack. */
  reached: Record<number, string[]>;
}

export interface Failure {
  position: number;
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
      true,
    );
  }
}

/** The leading events that may travel together: no two of one authorization, so that its events stay in order. */
function together(events: readonly FeedEvent[]): readonly FeedEvent[] {
  const ids = events.map(({ authorizationId }) => authorizationId);
  const repeat = ids.findIndex((id, index) => ids.indexOf(id) < index);
  return repeat < 0 ? events : events.slice(0, repeat);
}

/** Starts no more after a failure, or after `until`. Of several failures, it gives the one that asks for the longest wait. */
export async function sendInOrder(
  destination: Destination,
  events: readonly FeedEvent[],
  ahead: Ahead,
  until: number,
): Promise<Failure | undefined> {
  const failures: Failure[] = [];
  const sendOne = (event: FeedEvent): Promise<unknown> =>
    send(destination, event, (ahead.reached[event.position] ??= [])).then(
      () => ahead.taken.push(event.position),
      (error: unknown) => failures.push({ position: event.position, error: error as Undelivered }),
    );
  for (let sent = 0; sent < events.length && failures.length === 0 && Date.now() < until;) {
    const batch = together(events.slice(sent, sent + AT_ONCE));
    await Promise.all(batch.map(sendOne));
    sent += batch.length;
  }
  const waitOf = ({ error }: Failure): number => Number(error.nextRetryDelay ?? 0);
  return failures.sort((a, b) => waitOf(b) - waitOf(a))[0];
}

/** Forgets what the destination's place now covers. */
export function beyond({ taken, reached }: Ahead, place: number): Ahead {
  return {
    taken: taken.filter((position) => position > place),
    reached: Object.fromEntries(
      Object.entries(reached).filter(([position, some]) => Number(position) > place && some.length > 0),
    ),
  };
}
