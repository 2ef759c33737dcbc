// What a recovery reads and notes while it asks about the gap.
import { sql } from 'slonik';
import { z } from 'zod';
import type { RefusedCommand } from '../../domain/payment/stored-command.js';
import type { Instant } from '../../domain/time.js';
import type { Connection } from '../database.js';
import { arrayOf } from '../row.js';

const named = z.object({ name: z.string() });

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
