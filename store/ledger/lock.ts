import { sql } from 'slonik';
import type { Actor } from '../../domain/actor.js';
import { lockView, OWN_DATE, type Lock } from '../../domain/ledger/lock.js';
import { invalid, type Refusal } from '../../domain/refusal.js';
import { addMicroseconds } from '../../domain/time.js';
import { readClock, readDay } from '../calendar.js';
import { briefly, type Connection, type Database } from '../database.js';
import { insertEvents } from '../event/timeline.js';
import { newId } from '../id.js';

/** When a `journal` of Holdbook's own would have taken effect without the lock. */
export const OWN_TIME = sql.fragment`coalesce((journal.metadata ->> ${OWN_DATE})::timestamptz, journal.effective_at)`;

export async function readLock(connection: Connection): Promise<Lock> {
  const lock = await connection.maybeOne(
    sql.type(lockView)`select * from holdbook.period_locks order by number desc limit 1`,
  );
  return lock ?? { through: null, openFrom: null, changedAt: null, actor: null };
}

/** Waits for the postings under way, so that nothing changes in the locked period once this has returned. */
export function setLock(
  database: Database,
  zone: string,
  through: string | null,
  actor: Actor,
): Promise<Lock | Refusal> {
  return briefly(database, async (connection) => {
    const day = through === null ? undefined : await readDay(connection, zone, through);
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook'), hashtext('period lock'))`);
    const [before, changedAt] = [await readLock(connection), await readClock(connection)];
    if (before.through === through) return before;
    if (day && day.last >= changedAt) return invalid('through', `${day.date} has not ended yet, in ${zone}.`);
    const openFrom = day ? addMicroseconds(day.last, 1) : null;
    const data = { through, openFrom, previous: before.through, keyName: actor.keyName };
    await connection.query(sql.unsafe`
      with event as (${insertEvents([{ id: newId(), type: 'lock.changed', data, createdAt: changedAt, ...actor }])})
      insert into holdbook.period_locks (number, through, open_from, changed_at, actor)
      select coalesce(max(number), 0) + 1, ${through}::date, ${openFrom}::timestamptz, ${changedAt}::timestamptz, ${JSON.stringify(actor)}::jsonb
      from holdbook.period_locks`);
    return { through, openFrom, changedAt, actor };
  });
}
