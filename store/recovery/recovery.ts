// Beginning and ending a recovery.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import type { Mark } from '../../domain/recovery.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import { briefly, type Database } from '../database.js';
import { newId } from '../id.js';
import { arrayOf } from '../row.js';
import { insertEvents } from '../timeline.js';
import { RECENT_GAP } from './continuity.js';

/** A payment that was under way at the backup began a little earlier, and a processor's clock may differ from ours. */
const MARGIN = sql.fragment`interval '1 hour'`;
/** Readers of the feed have seen positions that the restore has taken back. None of those may be used again. */
const FEED_LEAP = 10_000_000;

/** A hold that expires sooner may have been captured in the gap, and its caller must have time to say so again. */
const TIME_TO_REPEAT = sql.fragment`interval '1 day'`;

const named = z.object({ name: z.string() });

export interface Beginning {
  since: Instant;
  /** The names of the keys that were revoked in the gap, and now are again. */
  revokedKeys: readonly string[];
}

/** Stops the running processes, and suspends all that may have been taken back in the gap. It can be run again. */
export function beginRecovery(
  database: Database,
  processors: readonly string[],
  mark: Mark | undefined,
  given: Instant | undefined,
): Promise<Beginning> {
  return briefly(database, async (connection) => {
    const since = await connection.oneFirst(sql.type(z.object({ since: z.string() }))`
      update holdbook.continuity set rewound = true
      returning least(least(marked_at, ${RECENT_GAP}, ${given ?? null}::timestamptz) - ${MARGIN},
        (select min(unasked_since) from holdbook.processors)) as since`);
    await connection.query(sql.unsafe`
      update holdbook.processors set unread = null, unasked_since = case when name = any(${arrayOf(processors)}::text[]) then ${since}::timestamptz end`);
    const revokedKeys = await connection.anyFirst(sql.type(named)`
      update holdbook.api_keys set revoked_at = now()
      where id::text = any(${arrayOf(mark?.revokedKeys ?? [])}::text[]) and revoked_at is null returning name`);
    await connection.query(sql.unsafe`update holdbook.api_keys set suspended = true where revoked_at is null`);
    // A sale is captured right after its hold, so no void can have come between the two, unless a review held it back.
    await connection.query(sql.unsafe`
      update holdbook.authorizations set recovery = coalesce(recovery, '{}') || case
        when (capture_at is not null and not (auto_capture = 'now' and capture_at <= created_at)) or review @> '{"captureWaits": true}'
          or expires_at < now() + ${TIME_TO_REPEAT}
        then '{"suspended": true}' else '{}' end::jsonb
      where id = any(array(select id from holdbook.authorizations where status = 'held' or id in (
        select authorization_id from holdbook.operations where action ->> 'type' = 'hold') order by id for no key update))`);
    return { since, revokedKeys };
  });
}

/** Lets the processes go on. The mark passes Temporal's, so that the rewind is not noticed again. */
export function endRecovery(database: Database, mark: Mark | undefined, data: object, actor: Actor): Promise<void> {
  return briefly(database, async (connection) => {
    await connection.query(sql.unsafe`
      update holdbook.continuity set rewound = false, mark = greatest(mark, ${mark?.number ?? 0}), gap_from = null,
        marked_at = now(), recovered_at = now()`);
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.feed'))`);
    const event = {
      id: newId(),
      type: 'recovery.completed',
      data: { ...data },
      createdAt: await readClock(connection),
    };
    await connection.query(sql.unsafe`${insertEvents([{ ...event, ...actor }])}`);
    await connection.query(sql.unsafe`delete from holdbook.unsequenced where event_id = ${event.id}`);
    await connection.query(sql.unsafe`
      insert into holdbook.feed (position, event_id)
      values (greatest(holdbook.feed_head() / 1000000, ${mark?.feedPosition ?? 0}) + ${FEED_LEAP}, ${event.id})`);
  });
}
