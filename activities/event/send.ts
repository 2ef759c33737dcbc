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

/**
 * Sends each authorization's events one after another, and several authorizations at once. It starts no more after a
 * failure, or after `until`. Of several failures, it gives the one that asks for the longest wait.
 */
export async function sendInOrder(
  destination: Destination,
  events: readonly FeedEvent[],
  ahead: Ahead,
  until: number,
): Promise<Failure | undefined> {
  const lanes = new Map<string | null, FeedEvent[]>();
  for (const event of events) lanes.set(event.authorizationId, [...(lanes.get(event.authorizationId) ?? []), event]);
  const [waiting, failures] = [lanes.values(), [] as Failure[]];
  async function work(): Promise<void> {
    for (const lane of waiting) {
      for (const event of lane) {
        if (failures.length > 0 || Date.now() > until) return;
        const { position } = event;
        await send(destination, event, (ahead.reached[position] ??= [])).then(
          () => ahead.taken.push(position),
          (error: unknown) => failures.push({ position, error: error as Undelivered }),
        );
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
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
