// Sending the feed to its destinations. Each has its own workflow and its own place in the feed, so none waits for another.
import { ApplicationFailure, Context } from '@temporalio/activity';
import { ensureRunning } from '../../client/start.js';
import type { FeedEvent } from '../../domain/event/event.js';
import { DELIVERY_SECONDS } from '../../domain/names.js';
import { isUnreachable } from '../../store/database.js';
import { raiseAlerts } from '../../store/event/alert.js';
import {
  advanceDestination,
  failDestination,
  findInFeed,
  nextPosition,
  placeOf,
  readFeed,
  registerDestination,
  sequenceEvents,
  type FeedRequest,
} from '../../store/event/feed.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { startOrSetAside } from '../start.js';
import { Undelivered, type Destination } from './destination.js';

const POLL_MILLISECONDS = 250;
const TURN_MILLISECONDS = 300_000;

export async function startDispatchers(dependencies: Dependencies): Promise<void> {
  const {
    ledger: { database },
    temporal,
    destinations,
  } = dependencies;
  await sequenceEvents(database);
  for (const name of destinations?.keys() ?? []) {
    await registerDestination(database, name);
    const start = ensureRunning(temporal, 'dispatch', `dispatch:${name}`, name);
    await startOrSetAside(dependencies, { name: `The destination ${name}` }, start);
  }
}

/** Any other error than `Undelivered` is this event's alone. Its message is dropped, since it may hold a secret. */
async function send(destination: Destination, event: FeedEvent): Promise<void> {
  try {
    await destination.send(event);
  } catch (error) {
    if (error instanceof Undelivered) throw error;
    throw new Undelivered(
      `No message could be made of it (${error instanceof Error ? error.name : 'unknown error'}).`,
      true,
    );
  }
}

/** Leaves an event to a workflow of its own, so that it holds up no other. */
async function setEventAside(dependencies: Dependencies, name: string, position: number, cause: string): Promise<void> {
  await ensureRunning(dependencies.temporal, 'delivery', `delivery:${name}:${position}`, name, position);
  // The alert is an event too, which may fail in turn. So there is one a day for a destination, and not one for each event.
  await orSetAside(dependencies, { name: `An event for the destination ${name}` }, () =>
    Promise.reject(new Error(`it is at position ${position}. ${cause}`)),
  );
  await advanceDestination(dependencies.ledger.database, name, position, false);
}

/** Reads up to an event that cannot be read, and then passes it. */
async function readNext(dependencies: Dependencies, name: string, request: FeedRequest): ReturnType<typeof readFeed> {
  const { database } = dependencies.ledger;
  try {
    return await readFeed(database, request);
  } catch (error) {
    if (isUnreachable(error)) throw error;
    if (request.limit > 1) return readNext(dependencies, name, { ...request, limit: 1 });
    const position = await nextPosition(database, request);
    await setEventAside(dependencies, name, position, 'It cannot be read.');
    return { events: [], reached: position };
  }
}

/** The leading events that may travel together: no two of one authorization, so that its events stay in order. */
function sendable(events: readonly FeedEvent[]): readonly FeedEvent[] {
  const repeat = events.findIndex(({ authorizationId }, index) =>
    events.slice(0, index).some((earlier) => earlier.authorizationId === authorizationId),
  );
  return repeat < 0 ? events : events.slice(0, repeat);
}

async function noteFailure(
  { ledger: { database }, destinations }: Dependencies,
  name: string,
  { message }: Undelivered,
): Promise<void> {
  const { since, seconds, abandoned } = await failDestination(
    database,
    name,
    DELIVERY_SECONDS,
    destinations?.get(name)?.patterns,
  );
  const [kind, consequence] = abandoned
    ? ['delivery_abandoned', 'Events older than three days are no longer sent to it: they are still in the event feed.']
    : ['delivery_failing', message];
  if (seconds > 900)
    await raiseAlerts(database, [
      {
        kind,
        subject: `${name} ${since}`,
        message: `The destination ${name} has been failing since ${since}. ${consequence}`,
      },
    ]);
}

/**
 * Sends events for a while, and throws when one is not taken, so that Temporal backs off and shows why. Returns false
 * once the destination has left the settings.
 */
export async function dispatchEvents(dependencies: Dependencies, name: string): Promise<boolean> {
  const { database } = dependencies.ledger;
  const destination = dependencies.destinations?.get(name);
  if (!destination) return false;
  const context = Context.current();
  const { attempt } = context.info;
  return resumable(null, async (_place, save) => {
    let after = await placeOf(database, name);
    for (const end = Date.now() + TURN_MILLISECONDS; Date.now() < end;) {
      const request = {
        after,
        head: await sequenceEvents(database),
        limit: attempt > 1 ? 1 : 16,
        patterns: destination.patterns,
      };
      const { events, reached } = await readNext(dependencies, name, request);
      const batch = sendable(events);
      const outcomes = await Promise.allSettled(batch.map((event) => send(destination, event)));
      const failed = outcomes.findIndex(({ status }) => status === 'rejected');
      const sent = failed < 0 ? batch.length : failed;
      const next = events[sent];
      const place = next ? (events[sent - 1]?.position ?? after) : reached;
      if (place > after) await advanceDestination(database, name, place, batch.length > 0);
      after = place;

      const outcome = outcomes[failed];
      if (next && outcome?.status === 'rejected') {
        const error = outcome.reason as Undelivered;
        await noteFailure(dependencies, name, error);
        if (!error.rejected || attempt < 3) throw error;
        await setEventAside(dependencies, name, next.position, error.message);
      }
      // A new activity starts its back-off from the beginning.
      if (attempt > 1) break;
      if (events.length === 0) await context.sleep(POLL_MILLISECONDS);
      save(null);
    }
    return true;
  });
}

export async function deliverEvent(
  { ledger, destinations }: Dependencies,
  name: string,
  position: number,
): Promise<void> {
  const destination = destinations?.get(name);
  if (!destination) throw ApplicationFailure.retryable(`This worker's settings lack the destination ${name}.`);
  const event = await findInFeed(ledger.database, position);
  if (event) await send(destination, event);
  await advanceDestination(ledger.database, name, 0, true);
}

/** Raised once a day at most, since this alert may be undeliverable too. */
export function abandonEvent({ ledger }: Dependencies, name: string, position: number): Promise<void> {
  const message = `The destination ${name} has rejected the event at position ${position} for three days. It is still in the event feed.`;
  return raiseAlerts(ledger.database, [
    { kind: 'delivery_abandoned', subject: `${name} ${new Date().toISOString().slice(0, 10)}`, message },
  ]);
}
