// The keys and holds that wait for an admin after a recovery.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import type { Loss } from '../../domain/payment/authorization.js';
import { recoveryView, type Confirmation, type RecoveryView } from '../../domain/recovery.js';
import { readClock } from '../calendar.js';
import { allOf, briefly, equalTo, type Connection, type Database } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
import { newId } from '../id.js';
import { arrayOf } from '../row.js';
import { insertEvents } from '../timeline.js';

const IS_SUSPENDED = sql.fragment`recovery ? 'suspended' and status in ('held', 'pending')`;
const named = z.object({ name: z.string() });

export function findSuspendedHolds(connection: Connection): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(named)`select id as name from holdbook.authorizations where ${IS_SUSPENDED}`);
}

export async function suspendHold(connection: Connection, id: string, loss: Loss): Promise<void> {
  const [captureLimitMinor, refundedInGapMinor] = [
    loss.captureLimitMinor?.toString(),
    loss.refundedInGapMinor?.toString(),
  ];
  const flags = JSON.stringify({ suspended: true, hasLoss: true, captureLimitMinor, refundedInGapMinor });
  await connection.query(sql.unsafe`
    update holdbook.authorizations set recovery = coalesce(recovery, '{}') || ${flags}::jsonb where id = ${id} and status in ('held', 'pending')`);
}

/**
 * Lets the clock run again for suspended holds, and has their workflows told. A hold that is known to have lost
 * something is resumed only when it is `named`, and never as one of all or `among` many.
 */
export function resumeHolds(
  connection: Connection,
  { named: id, among }: { named?: string | undefined; among?: readonly string[] },
): Promise<readonly string[]> {
  const chosen = id === undefined ? sql.fragment`not recovery ? 'hasLoss'` : sql.fragment`id = ${id}`;
  const wanted = allOf(IS_SUSPENDED, chosen, among && sql.fragment`id = any(${arrayOf(among)}::text[])`);
  return connection.anyFirst(sql.type(named)`
    with resumed as (
      update holdbook.authorizations set recovery = recovery - '{suspended,hasLoss,captureLimitMinor}'::text[] where id = any(array(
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
      (select count(*)::int from holdbook.authorizations where ${IS_SUSPENDED} and recovery ? 'hasLoss') as loss_count,
      array(select name from holdbook.processors where unasked_since is not null order by name) as processors`);
}

/** Confirming what is no longer suspended does nothing. Returns false if there is no such live key or authorization at all. */
export function confirm(database: Database, { key, authorization, all }: Confirmation, actor: Actor): Promise<boolean> {
  return briefly(database, async (connection) => {
    const holds = (all ?? authorization) ? await resumeHolds(connection, { named: authorization }) : [];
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
