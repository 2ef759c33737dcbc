import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { lockView, OWN_DATE, type Lock } from '../../domain/ledger/lock.js';
import { invalid, type Refusal } from '../../domain/refusal.js';
import { addMicroseconds, type Instant } from '../../domain/time.js';
import { readClock, readDay } from '../calendar.js';
import { briefly, prepared, type Connection, type Database } from '../database.js';
import { insertEvents } from '../timeline.js';
import { newId } from '../id.js';
import { arrayOf } from '../row.js';

/** When a `journal` of Holdbook's own would have taken effect without the lock. */
export const OWN_TIME = sql.fragment`coalesce((journal.metadata ->> ${OWN_DATE})::timestamptz, journal.effective_at)`;

/** The latest moment to which the lock has moved a journal of each of these payments, and under `''` of no payment. */
export async function readMoved(connection: Connection, ids: readonly string[]): Promise<Map<string, Instant>> {
  const rows = await connection.any(
    prepared(sql.type(z.object({ owner: z.string(), movedTo: z.string() }))`
      select owner, moved_to from unnest(${arrayOf(['', ...ids])}::text[]) as owner cross join lateral (
        select effective_at as moved_to from holdbook.journals
        where coalesce(authorization_id, '') = owner and not manual and metadata ? 'originalEffectiveAt' order by effective_at desc limit 1
      ) as last where exists (select from holdbook.period_locks)`),
  );
  return new Map(rows.map(({ owner, movedTo }) => [owner, movedTo]));
}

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
    if (day && day.last >= changedAt) return invalid('through', `${day.date} has not ended yet, in ${zone}.`);
    const openFrom = day ? addMicroseconds(day.last, 1) : null;
    // The same day may end later in a new time zone. If it ends earlier, that reopens nothing.
    if (before.through === through && (before.openFrom ?? '') >= (openFrom ?? '')) return before;
    const data = { through, openFrom, previous: before.through, keyName: actor.keyName };
    await connection.query(sql.unsafe`
      with event as (${insertEvents([{ id: newId(), type: 'lock.changed', data, createdAt: changedAt, ...actor }])})
      insert into holdbook.period_locks (number, through, open_from, changed_at, actor)
      select coalesce(max(number), 0) + 1, ${through}::date, ${openFrom}::timestamptz, ${changedAt}::timestamptz, ${JSON.stringify(actor)}::jsonb
      from holdbook.period_locks`);
    return { through, openFrom, changedAt, actor };
  });
}
