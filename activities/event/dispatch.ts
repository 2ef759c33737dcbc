// Sending the feed to its destinations. Each has its own workflow and its own place in the feed, so none waits for another.
import { ApplicationFailure, Context } from '@temporalio/activity';
import { ensureRunning } from '../../client/start.js';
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
import type { Undelivered } from './destination/contract.js';
import { only, send, sendInOrder, type Ahead } from './send.js';

const POLL_MILLISECONDS = 250;
const TURN_MILLISECONDS = 300_000;
const PAGE = 100;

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

/** Leaves an event to a workflow of its own, so that it holds up no other. */
async function setEventAside(
  dependencies: Dependencies,
  name: string,
  position: number,
  cause: string,
  reached: string[] = [],
): Promise<void> {
  await ensureRunning(dependencies.temporal, 'delivery', `delivery:${name}:${position}`, name, position, reached);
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
 * Sends events for a while, and throws when one is not taken, so that Temporal backs off and shows why. Returns what to
 * pass to the next call, or false once the destination has left the settings.
 */
export async function dispatchEvents(
  dependencies: Dependencies,
  name: string,
  carried?: Ahead | true,
): Promise<Ahead | false> {
  const { database } = dependencies.ledger;
  const destination = dependencies.destinations?.get(name);
  if (!destination) return false;
  const context = Context.current();
  const { attempt } = context.info;
  // A running workflow's history may have `true` as the last call's result, which carries nothing.
  return resumable<Ahead, Ahead>(
    typeof carried === 'object' ? carried : { taken: [], reached: {} },
    async (saved, save) => {
      let [after, ahead] = [await placeOf(database, name), saved];
      for (const end = Date.now() + TURN_MILLISECONDS; Date.now() < end;) {
        const request = { after, head: await sequenceEvents(database), limit: PAGE, patterns: destination.patterns };
        const { events, reached } = await readNext(dependencies, name, request);
        const lacking = (): typeof events => events.filter(({ id }) => !ahead.taken.includes(id));
        const failure = await sendInOrder(destination, lacking().slice(0, attempt > 1 ? 1 : PAGE), ahead, end);
        const [next] = lacking();
        const place = next ? (events[events.indexOf(next) - 1]?.position ?? after) : reached;
        if (place > after) await advanceDestination(database, name, place, events.length > 0);
        [after, ahead] = [
          place,
          only(
            ahead,
            events.filter(({ position }) => position > place),
          ),
        ];
        save(ahead);

        if (failure) {
          const { event, error } = failure;
          await noteFailure(dependencies, name, error);
          if (!error.rejected || attempt < 3) throw error;
          await setEventAside(dependencies, name, event.position, error.message, ahead.reached[event.id]);
        }
        // A new activity starts its back-off from the beginning.
        if (attempt > 1) break;
        if (events.length === 0) await context.sleep(POLL_MILLISECONDS);
      }
      return ahead;
    },
  );
}

export async function deliverEvent(
  { ledger, destinations }: Dependencies,
  name: string,
  position: number,
  reachedBefore: string[] = [],
): Promise<void> {
  const destination = destinations?.get(name);
  if (!destination) throw ApplicationFailure.retryable(`This worker's settings lack the destination ${name}.`);
  const event = await findInFeed(ledger.database, position);
  if (event)
    await resumable(reachedBefore, (reached, save) => send(destination, event, reached).finally(() => save(reached)));
  await advanceDestination(ledger.database, name, 0, true);
}

/** Raised once a day at most, since this alert may be undeliverable too. */
export function abandonEvent({ ledger }: Dependencies, name: string, position: number): Promise<void> {
  const message = `The destination ${name} has rejected the event at position ${position} for three days. It is still in the event feed.`;
  return raiseAlerts(ledger.database, [
    { kind: 'delivery_abandoned', subject: `${name} ${new Date().toISOString().slice(0, 10)}`, message },
  ]);
}
