// What authorizations' workflows have yet to be told. A wakeup is committed with the change that it is about.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Instant } from '../../domain/time.js';
import type { Connection } from '../database.js';
import { newId } from '../id.js';
import { arrayOf, rowInsert } from '../row.js';

export interface Wakeup {
  /** That of the command that it is about, if any. */
  id: string;
  authorizationId: string;
  /** When any process may send it. */
  dueAt: Instant;
}

/** Has a workflow read its state again. */
export function wakeupFor(authorizationId: string, now: Instant): Wakeup {
  return { id: newId(), authorizationId, dueAt: now };
}

export const insertWakeups = rowInsert('wakeups', ['id', 'authorizationId', 'dueAt']);

export async function dropWakeups(connection: Connection, ids: readonly string[]): Promise<void> {
  await connection.query(sql.unsafe`delete from holdbook.wakeups where id = any(${arrayOf(ids)}::uuid[])`);
}

/** Every process asks twice a second, and nearly always hears no. */
export function isAnyDue(connection: Connection): Promise<boolean> {
  return connection.oneFirst(sql.type(z.object({ due: z.boolean() }))`select holdbook.is_wakeup_due() as due`);
}

/** Ends the wait of holds that are still open after `workflowAfter`. Their workflows are told each command so far. */
export async function wakeDeferred(connection: Connection): Promise<void> {
  await connection.query(sql.unsafe`
    with due as (
      update holdbook.authorizations set workflow_due_at = null where id = any(array(
        select id from holdbook.authorizations where status = 'held' and workflow_due_at <= now()
        limit 1000 for no key update skip locked)) returning id
    )
    insert into holdbook.wakeups (id, authorization_id, due_at)
    select commands.id, authorization_id, received_at from due join holdbook.commands on authorization_id = due.id
    where channel = 'http' on conflict do nothing`);
}

/** For a hold whose workflow someone has started early. From now on that workflow is told of every command. */
export async function endDeferral(connection: Connection, authorizationId: string): Promise<void> {
  await connection.query(
    sql.unsafe`update holdbook.authorizations set workflow_due_at = null where id = ${authorizationId}`,
  );
}

const claimed = z.object({
  id: z.string(),
  authorizationId: z.string(),
  /** Null if it is about no command. */
  type: z.string().nullable(),
  amount: z.string().nullable(),
  isFinished: z.boolean(),
  isRefused: z.boolean(),
  isSale: z.boolean(),
});
export type ClaimedWakeup = z.infer<typeof claimed>;

/**
 * Takes the oldest that are due, in the order of their commands. Any that is not dropped is due again after the lease.
 * Those of a payment's earlier commands come along, due or not, so that its workflow hears of them first.
 */
export function claimWakeups(
  connection: Connection,
  limit: number,
  leaseSeconds: number,
): Promise<readonly ClaimedWakeup[]> {
  return connection.any(sql.type(claimed)`
    with due as (
      update holdbook.wakeups set due_at = now() + ${leaseSeconds} * interval '1 second' where id = any(array(
        select id from holdbook.wakeups where due_at <= now() order by due_at limit ${limit} for update skip locked))
      returning id, authorization_id
    ), taken as (
      select * from due union select id, authorization_id from holdbook.wakeups where id = any(array(
        select earlier.id from due join holdbook.commands as own using (authorization_id, id)
        join holdbook.commands as earlier on earlier.authorization_id = own.authorization_id and earlier.sequence < own.sequence))
    )
    select id, authorization_id, type, amount, outcome is not null as is_finished, (status = 'refused') is true as is_refused,
      (select auto_capture = 'now' from holdbook.authorizations where id = authorization_id) is true as is_sale
    from taken left join holdbook.commands using (authorization_id, id) order by sequence`);
}
