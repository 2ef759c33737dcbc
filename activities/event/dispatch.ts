// Sending the feed to its destinations. Each has its own workflow and its own place in the feed, so none waits for another.
import { Context } from '@temporalio/activity';
import { ensureRunning } from '../../client/start.js';
import type { FeedEvent } from '../../domain/event/event.js';
import { isUnreachable, type Database } from '../../store/database.js';
import { storeDelivery } from '../../store/event/delivery.js';
import { advanceDestination, readDestination, registerDestinations } from '../../store/event/destination.js';
import { nextPosition, readFeed, sequenceEvents, type FeedRequest } from '../../store/event/feed.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { startOrSetAside } from '../start.js';
import { noteFailure } from './alert.js';
import { isUndelivered, type Destination } from './destination/contract.js';
import { singleOut } from './rejection.js';
import { retrySetAside, setEventAside, UNREADABLE } from './retry.js';
import { forget, sendInOrder, type Ahead } from './send.js';

const POLL_MILLISECONDS = 250;
const DISABLED_POLL_MILLISECONDS = 2000;
const TURN_MILLISECONDS = 300_000;
const PAGE = 100;
const TRIES = 3;

export async function startDispatchers(dependencies: Dependencies): Promise<void> {
  const { ledger, temporal, destinations = new Map<string, never>() } = dependencies;
  await registerDestinations(ledger.database, destinations);
  for (const name of destinations.keys()) {
    const start = ensureRunning(temporal, 'dispatch', `dispatch:${name}`, name);
    await startOrSetAside(dependencies, { name: `The destination ${name}` }, start);
  }
}

/** One call of `dispatchEvents`. */
interface Turn {
  database: Database;
  name: string;
  destination: Destination;
  until: number;
  stop: AbortSignal;
  save: (ahead: Ahead) => void;
}

/** Reads up to an event that cannot be read, and then passes it. */
async function readNext(turn: Turn, request: FeedRequest): ReturnType<typeof readFeed> {
  const { database, name } = turn;
  try {
    return await readFeed(database, request);
  } catch (error) {
    if (isUnreachable(error)) throw error;
    if (request.limit > 1) return readNext(turn, { ...request, limit: 1 });
    const position = await nextPosition(database, request);
    await setEventAside(database, { destination: name, position, reached: [] }, UNREADABLE);
    return { events: [], reached: position };
  }
}

/** The end of the feed, beyond the page that has `reached` so far. An event there that cannot be read is met in its turn. */
function readNewest({ database }: Turn, request: FeedRequest, reached: number): Promise<readonly FeedEvent[]> {
  return readFeed(database, { ...request, after: Math.max(reached, Math.floor(request.head) - PAGE) }).then(
    ({ events }) => events,
    () => [],
  );
}

async function sendFeed(turn: Turn, saved: Ahead): Promise<Ahead> {
  const { database, name, destination, until, stop, save } = turn;
  const context = Context.current();
  const { attempt } = context.info;
  let [after, ahead] = [(await readDestination(database, name)).position, saved];
  const lacking = (events: readonly FeedEvent[]): FeedEvent[] => events.filter(({ id }) => !ahead.taken.includes(id));
  while (Date.now() < until && !stop.aborted) {
    const request = { after, head: await sequenceEvents(database), limit: PAGE, patterns: destination.patterns };
    const { events, reached } = await readNext(turn, request);
    const failure = await sendInOrder(destination, lacking(events).slice(0, attempt > 1 ? 1 : PAGE), ahead, until);
    const next = lacking(events);
    const passed = next[0] ? events.slice(0, events.indexOf(next[0])) : events;
    const place = next[0] ? (passed.at(-1)?.position ?? after) : reached;
    if (place > after) await advanceDestination(database, name, place);
    // Until a page reaches the end of the feed, the destination may have events beyond it.
    const isKept = (id: string): boolean =>
      (reached < Math.floor(request.head) || events.some((event) => event.id === id)) &&
      !passed.some((event) => event.id === id);
    [after, ahead] = [place, forget(ahead, isKept)];
    save(ahead);

    if (failure) {
      const { fault } = failure.error;
      if (fault === 'down' || fault === 'gone' || attempt < TRIES) throw failure.error;
      const newest = fault === 'event' ? [] : lacking(await readNewest(turn, request, reached));
      const faulty =
        fault === 'event'
          ? [failure]
          : await singleOut(destination, failure, { next, newest }, { ahead, attempt, until }).finally(() =>
              save(ahead),
            );
      for (const { event, error } of faulty) {
        const delivery = { destination: name, position: event.position, reached: ahead.reached[event.id] ?? [] };
        await setEventAside(database, delivery, error.message);
      }
    }
    // A new activity starts its back-off from the beginning.
    if (attempt > 1) break;
    if (events.length === 0) await context.sleep(POLL_MILLISECONDS);
  }
  return ahead;
}

/** Says whether the destination is enabled before the turn is over. */
async function awaitEnabled({ database, name, destination, until }: Turn): Promise<boolean> {
  while ((await readDestination(database, name)).disabledAt) {
    if (Date.now() > until) {
      await noteFailure(database, name, destination);
      return false;
    }
    await Context.current().sleep(DISABLED_POLL_MILLISECONDS);
  }
  return true;
}

/**
 * Sends events for a while, and throws when one is not taken, so that Temporal backs off and shows why. Returns what to
 * pass to the next call, or false once the destination has left the settings.
 */
export async function dispatchEvents(
  { ledger: { database }, destinations }: Dependencies,
  name: string,
  carried?: Ahead | true,
): Promise<Ahead | false> {
  const destination = destinations?.get(name);
  if (!destination) return false;
  // A running workflow's history may have `true` as the last call's result, which carries nothing.
  const start = typeof carried === 'object' ? carried : { taken: [], reached: {} };
  return resumable<Ahead, Ahead>(start, async (saved, save) => {
    const ending = new AbortController();
    const turn = { database, name, destination, until: Date.now() + TURN_MILLISECONDS, stop: ending.signal, save };
    if (!(await awaitEnabled(turn))) return saved;
    // The events that were set aside are sent beside the feed, so that a slow one delays no new one.
    const sending = sendFeed(turn, saved).finally(() => ending.abort());
    const retrying = retrySetAside(database, name, destination, ending.signal).finally(() => ending.abort());
    for (const outcome of await Promise.allSettled([sending, retrying]))
      if (outcome.status === 'rejected' && isUndelivered(outcome.reason))
        await noteFailure(database, name, destination, outcome.reason);
    return (await Promise.all([sending, retrying]))[0];
  });
}

/** Leaves the event of a `delivery` workflow to its destination's dispatcher. */
export function deliverEvent(
  { ledger }: Dependencies,
  destination: string,
  position: number,
  reachedBefore: string[] = [],
): Promise<void> {
  return resumable(reachedBefore, (reached) => storeDelivery(ledger.database, { destination, position, reached }));
}

/** Running workflows call it under this name once their `deliverEvent` has timed out. */
export const abandonEvent = deliverEvent;
