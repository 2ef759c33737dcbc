// What a recovery changes in the database, apart from what it books.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import type { RefusedCommand } from '../../domain/payment/stored-command.js';
import { recoveryView, type Confirmation, type Mark, type RecoveryView } from '../../domain/recovery.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import { allOf, briefly, equalTo, type Connection, type Database } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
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

const IS_SUSPENDED = sql.fragment`recovery ? 'suspended' and status in ('held', 'pending')`;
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

/** When the last recovery that this database remembers ended, in milliseconds. */
export function lastRecoveredAt(connection: Connection): Promise<number> {
  return connection.oneFirst(sql.type(z.object({ at: z.number() }))`
    select coalesce(extract(epoch from recovered_at) * 1000, 0)::float8 as at from holdbook.continuity`);
}

/** The payments that a processor could not read out, by its ids, each with its authorization's id. */
export type Unread = Map<string, string | undefined>;

const unaskedRow = named.extend({
  since: z.string(),
  unread: z.array(z.tuple([z.string(), z.string().nullable()])).nullable(),
});

/** With `unread`, it has told of all its other payments. */
export async function findUnasked(
  connection: Connection,
): Promise<{ name: string; since: Instant; unread: Unread | undefined }[]> {
  const rows = await connection.any(sql.type(unaskedRow)`
    select name, unasked_since as since, (select jsonb_agg(jsonb_build_array(key, value)) from jsonb_each(unread)) as unread
    from holdbook.processors where unasked_since is not null order by name`);
  return rows.map(({ unread, ...row }) => ({
    ...row,
    unread: unread ? new Map(unread.map(([key, id]) => [key, id ?? undefined])) : undefined,
  }));
}

export async function noteAsked(connection: Connection, processor: string, unread: Unread): Promise<void> {
  const left =
    unread.size > 0 ? JSON.stringify(Object.fromEntries([...unread].map(([key, id]) => [key, id ?? null]))) : null;
  await connection.query(sql.unsafe`
    update holdbook.processors set unread = ${left}::jsonb, unasked_since = case when ${left !== null} then unasked_since end where name = ${processor}`);
}

/** The authorizations that were waiting to adopt a payment of this processor, by its id for that. */
export async function findAdopters(connection: Connection, processor: string): Promise<Map<string, string>> {
  const rows = await connection.any(sql.type(named.extend({ id: z.string() }))`
    select processor_reference as name, auth.id from holdbook.operations join holdbook.authorizations as auth on auth.id = authorization_id
    where action ->> 'type' = 'hold' and processor = ${processor} and processor_reference is not null and payment_method is null
    order by auth.created_at desc`);
  return new Map(rows.map(({ name, id }) => [name, id]));
}

/** Those of these payments with a capture or refund that only their processor has told of since then. */
export function findUnclaimed(
  connection: Connection,
  ids: readonly string[],
  since: Instant,
): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`
    select distinct authorization_id as name from (
      select authorization_id, evidence, created_at from holdbook.captures union all select authorization_id, evidence, created_at from holdbook.refunds) as part
    where authorization_id = any(${arrayOf(ids)}::text[]) and evidence -> 'told' ? 'unclaimed'
      and created_at >= ${since} order by 1`);
}

/** Gives keys the refusals again that they got in the gap, so that a repeat is not carried out. The authorization itself may come back only later. */
export async function refuseAgain(
  connection: Connection,
  id: string,
  refused: readonly RefusedCommand[],
): Promise<void> {
  for (const { type, key, fingerprint, outcome } of refused)
    if (key !== null)
      await connection.query(sql.unsafe`
        insert into holdbook.commands (id, authorization_id, type, status, key, fingerprint, outcome, received_at, finished_at)
        select gen_random_uuid(), ${id}, ${type}, 'refused', ${key}, ${fingerprint}, ${JSON.stringify(outcome)}::jsonb, now(), now()
        where not exists (
          select from holdbook.commands where authorization_id = ${id} and key = ${key} and refusal_group is null)
        on conflict do nothing`);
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

export async function suspendHold(connection: Connection, id: string, lostReview: boolean): Promise<void> {
  const flags = JSON.stringify({ suspended: true, hasLoss: true, ...(lostReview && { lostReview }) });
  await connection.query(sql.unsafe`
    update holdbook.authorizations set recovery = coalesce(recovery, '{}') || ${flags}::jsonb where id = ${id} and status in ('held', 'pending')`);
}

/**
 * Lets the clock run for these holds again, and has their workflows told. Without `ids`, for all that are suspended. One
 * that is known to have lost something needs `isInformed`: the word of an admin who has had the list of those.
 */
export function resumeHolds(
  connection: Connection,
  ids: readonly string[] | undefined,
  isInformed: boolean,
): Promise<readonly string[]> {
  const chosen = ids && sql.fragment`id = any(${arrayOf(ids)}::text[])`;
  const wanted = allOf(IS_SUSPENDED, chosen, sql.fragment`(${isInformed} or not recovery ? 'hasLoss')`);
  return connection.anyFirst(sql.type(named)`
    with resumed as (
      update holdbook.authorizations set recovery = recovery - '{suspended,hasLoss,lostReview}'::text[] where id = any(array(
        select id from holdbook.authorizations where ${wanted} order by id for no key update)) returning id)
    insert into holdbook.wakeups (id, due_at, authorization_id) select gen_random_uuid(), now(), id from resumed returning authorization_id as name`);
}

export async function alertIfSuspended(connection: Connection, subject: string): Promise<void> {
  const { holdCount } = await readRecovery(connection);
  const message = `After a restore, ${holdCount} ${holdCount === 1 ? 'hold waits' : 'holds wait'} for an admin, since a void, a capture or a review may have been lost. Confirm or void each.`;
  if (holdCount > 0) await raiseAlerts(connection, [{ kind: 'holds_suspended', subject, message }]);
}

export function readRecovery(connection: Connection): Promise<RecoveryView> {
  return connection.one(sql.type(recoveryView)`
    select array(select name from holdbook.api_keys where suspended and revoked_at is null order by name) as keys,
      array(select id from holdbook.authorizations where ${IS_SUSPENDED} order by capture_at, id limit 1000) as holds,
      (select count(*)::int from holdbook.authorizations where ${IS_SUSPENDED}) as hold_count,
      array(select name from holdbook.processors where unasked_since is not null order by name) as processors`);
}

/** Confirming what is no longer suspended does nothing. Returns false if there is no such live key or authorization at all. */
export function confirm(
  database: Database,
  { key, authorization, all }: Confirmation,
  actor: Actor,
  isInformed = true,
): Promise<boolean> {
  return briefly(database, async (connection) => {
    const holds =
      (all ?? authorization) ? await resumeHolds(connection, all ? undefined : [authorization ?? ''], isInformed) : [];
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
