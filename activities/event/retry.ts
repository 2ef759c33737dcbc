// Events that are set aside, so that they hold up no others, and are sent again until they are taken.
import { setTimeout as sleep } from 'node:timers/promises';
import type { FeedEvent } from '../../domain/event/event.js';
import { isUnreachable, type Database } from '../../store/database.js';
import {
  dueDeliveries,
  finishDelivery,
  postponeDelivery,
  storeDelivery,
  type Delivery,
} from '../../store/event/delivery.js';
import { advanceDestination } from '../../store/event/destination.js';
import { findInFeed } from '../../store/event/feed.js';
import { noteSetAside } from './alert.js';
import { isUndelivered, Undelivered, type Destination } from './destination/contract.js';
import { send } from './send.js';

const POLL_MILLISECONDS = 1000;

export const UNREADABLE = 'It cannot be read.';

/** For the next event that a destination lacks. Its place in the feed then moves past that event. */
export async function setEventAside(database: Database, delivery: Delivery, cause: string): Promise<void> {
  await storeDelivery(database, delivery);
  await noteSetAside(database, delivery.destination, delivery.position, cause);
  await advanceDestination(database, delivery.destination, delivery.position);
}

function readEvent(database: Database, position: number): Promise<FeedEvent | undefined> {
  return findInFeed(database, position).catch((error: unknown) => {
    throw isUnreachable(error) ? error : new Undelivered(UNREADABLE, 'event');
  });
}

async function sendAgain(database: Database, destination: Destination, delivery: Delivery): Promise<void> {
  try {
    const event = await readEvent(database, delivery.position);
    if (event) await send(destination, event, delivery.reached);
    await finishDelivery(database, delivery);
  } catch (error) {
    if (!isUndelivered(error) || error.fault === 'gone') throw error;
    await postponeDelivery(database, delivery, Number(error.nextRetryDelay ?? 0) / 1000);
    await noteSetAside(database, delivery.destination, delivery.position, error.message);
  }
}

/** Sends one at a time until `stop`, and always tries the first that is due. */
export async function retrySetAside(
  database: Database,
  name: string,
  destination: Destination,
  stop: AbortSignal,
): Promise<void> {
  do {
    const due = await dueDeliveries(database, name);
    for (const delivery of due) {
      await sendAgain(database, destination, delivery);
      if (stop.aborted) return;
    }
    if (due.length === 0) await sleep(POLL_MILLISECONDS, undefined, { signal: stop }).catch(() => undefined);
  } while (!stop.aborted);
}
