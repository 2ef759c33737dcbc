// What a recovery changes in the database, apart from what it books.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { recoveryView, type Confirmation, type Mark, type RecoveryView } from '../../domain/recovery.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import { allOf, briefly, equalTo, type Connection, type Database } from '../database.js';
import { newId } from '../id.js';
import { arrayOf } from '../row.js';
import { insertEvents } from '../timeline.js';
import { RECENT_GAP } from './continuity.js';

/** A payment that was under way at the backup began a little earlier, and a processor's clock may differ from ours. */
const MARGIN = sql.fragment`interval '1 hour'`;
/** Readers of the feed have seen positions that the restore has taken back. None of those may be used again. */
const FEED_LEAP = 10_000_000;

const IS_SUSPENDED = sql.fragment`recovery ? 'captureSuspended' and status in ('held', 'pending')`;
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
      update holdbook.processors set unasked_since = case when name = any(${arrayOf(processors)}::text[]) then ${since}::timestamptz end`);
    const revokedKeys = await connection.anyFirst(sql.type(named)`
      update holdbook.api_keys set revoked_at = now()
      where id::text = any(${arrayOf(mark?.revokedKeys ?? [])}::text[]) and revoked_at is null returning name`);
    await connection.query(sql.unsafe`update holdbook.api_keys set suspended = true where revoked_at is null`);
    // A sale is captured right after its hold, so no void can have come between the two, unless a review held it back.
    await connection.query(sql.unsafe`
      update holdbook.authorizations set recovery = coalesce(recovery, '{}') || case
        when (capture_at is not null and not (auto_capture = 'now' and capture_at <= created_at)) or review @> '{"captureWaits": true}'
        then '{"captureSuspended": true}' else '{}' end::jsonb
      where id = any(array(select id from holdbook.authorizations where status = 'held' or id in (
        select authorization_id from holdbook.operations where action ->> 'type' = 'hold') order by id for no key update))`);
    return { since, revokedKeys };
  });
}

/** Lets the processes go on. The mark passes Temporal's, so that the rewind is not noticed again. */
export function endRecovery(database: Database, mark: Mark | undefined, data: object, actor: Actor): Promise<void> {
  return briefly(database, async (connection) => {
    await connection.query(sql.unsafe`
      update holdbook.continuity set rewound = false, mark = greatest(mark, ${mark?.number ?? 0}), gap_from = null, marked_at = now()`);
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

export function findUnasked(connection: Connection): Promise<readonly { name: string; since: Instant }[]> {
  return connection.any(sql.type(named.extend({ since: z.string() }))`
    select name, unasked_since as since from holdbook.processors where unasked_since is not null order by name`);
}

export async function noteAsked(connection: Connection, processor: string): Promise<void> {
  await connection.query(sql.unsafe`update holdbook.processors set unasked_since = null where name = ${processor}`);
}

/** The processor's ids of the payments that may have moved on without a new object, newest first. The latest payment is always among them. */
export function findUnsettled(connection: Connection, processor: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`
    select processor_reference as name from holdbook.authorizations where processor = ${processor} and processor_reference is not null and id in (
      select id from holdbook.authorizations where status = 'held'
      union select authorization_id from holdbook.operations where action is not null and action ->> 'type' <> 'hold'
      union select authorization_id from holdbook.refunds where status = 'pending'
      union select authorization_id from holdbook.disputes where status not in ('won', 'lost', 'prevented', 'warning_closed')
      union (select id from holdbook.authorizations where processor = ${processor} and authorized_minor > 0 order by created_at desc limit 1))
    order by created_at desc`);
}

/** A webhook may have ended its hold before the rewind was noticed, so that `beginRecovery` passed it over. */
export async function noteTouched(connection: Connection, id: string): Promise<void> {
  await connection.query(
    sql.unsafe`update holdbook.authorizations set recovery = '{}' where id = ${id} and recovery is null`,
  );
}

/** It may have been sent in the gap, so its next attempt must read the payment first. */
export async function doubtOperation(connection: Connection, id: string): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.operations set status = 'sent', sent_at = now() where id = ${id} and status = 'unsent'`);
}

export function findSuspendedHolds(connection: Connection): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`select id as name from holdbook.authorizations where ${IS_SUSPENDED}`);
}

/** Lets automatic captures go ahead, and has their workflows told. Without `ids`, all that are suspended. */
export function resumeCaptures(connection: Connection, ids?: readonly string[]): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`
    with resumed as (
      update holdbook.authorizations set recovery = recovery - 'captureSuspended' where id = any(array(
        select id from holdbook.authorizations where ${allOf(IS_SUSPENDED, ids && sql.fragment`id = any(${arrayOf(ids)}::text[])`)}
        order by id for no key update)) returning id)
    insert into holdbook.wakeups (id, due_at, authorization_id) select gen_random_uuid(), now(), id from resumed returning authorization_id as name`);
}

export function readRecovery(connection: Connection): Promise<RecoveryView> {
  return connection.one(sql.type(recoveryView)`
    select array(select name from holdbook.api_keys where suspended and revoked_at is null order by name) as keys,
      array(select id from holdbook.authorizations where ${IS_SUSPENDED} order by capture_at, id limit 1000) as holds,
      (select count(*)::int from holdbook.authorizations where ${IS_SUSPENDED}) as hold_count,
      array(select name from holdbook.processors where unasked_since is not null order by name) as processors`);
}

/** Confirming what is no longer suspended does nothing. Returns false if there is no such live key or authorization at all. */
export function confirm(database: Database, { key, authorization, all }: Confirmation, actor: Actor): Promise<boolean> {
  return briefly(database, async (connection) => {
    const holds =
      (all ?? authorization) ? await resumeCaptures(connection, all ? undefined : [authorization ?? '']) : [];
    const keys = await connection.anyFirst(sql.type(named)`
      update holdbook.api_keys set suspended = false
      where suspended and revoked_at is null and ${authorization === undefined} and ${equalTo({ name: key })} returning name`);
    if (holds.length + keys.length > 0) {
      const [data, createdAt] = [
        { keys, holds: holds.slice(0, 1000), holdCount: holds.length },
        await readClock(connection),
      ];
      const event = { id: newId(), type: 'recovery.confirmed', data, createdAt, ...actor };
      await connection.query(sql.unsafe`${insertEvents([event])}`);
    }
    return connection.exists(sql.unsafe`
      select where ${all ?? false} union all select from holdbook.authorizations where id = ${authorization ?? null}
      union all select from holdbook.api_keys where name = ${key ?? null} and revoked_at is null`);
  });
}
