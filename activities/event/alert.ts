// Telling people what waits for a destination. An alert is an event too, and may fail in turn, so each comes once a day.
import type { Database } from '../../store/database.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { countDeliveries } from '../../store/event/delivery.js';
import { failDestination } from '../../store/event/destination.js';
import { countInFeed, sequenceEvents } from '../../store/event/feed.js';
import { alertSetAside } from '../aside.js';
import type { Destination, Undelivered } from './destination/contract.js';

const PATIENCE_SECONDS = 900;
const MOST_COUNTED = 10_000;

/** Without an error, it only repeats the alert of a destination that is disabled. */
export async function noteFailure(
  database: Database,
  name: string,
  { patterns }: Destination,
  error?: Undelivered,
): Promise<void> {
  const { position, failingSince, disabledAt, seconds } = await failDestination(
    database,
    name,
    error?.fault === 'gone',
  );
  if (!disabledAt && seconds <= PATIENCE_SECONDS) return;
  const head = await sequenceEvents(database);
  const count = await countInFeed(database, { after: position, head, limit: MOST_COUNTED, patterns });
  const waiting = `Events that wait for it, after position ${position}: ${count}${count < MOST_COUNTED ? '' : ' or more'}.`;
  const subject = `${name} ${disabledAt ?? failingSince} day ${Math.floor(seconds / 86_400) + 1}`;
  const [kind, message] = disabledAt
    ? [
        'destination_disabled',
        `The destination ${name} answered 410, and has been sent nothing since ${disabledAt}. ${waiting} To send them, run "holdbook destinations enable ${name}".`,
      ]
    : [
        'delivery_failing',
        `The destination ${name} has been failing since ${failingSince}. ${error?.message} ${waiting}`,
      ];
  await raiseAlerts(database, [{ kind, subject, message }]);
}

export async function noteSetAside(database: Database, name: string, position: number, cause: string): Promise<void> {
  const count = await countDeliveries(database, name);
  const detail = `it is at position ${position}. ${cause} Events that are set aside for it: ${count}.`;
  await alertSetAside(database, { name: `An event for the destination ${name}` }, detail);
}
