// What the sweeper looks for.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection } from '../database.js';

const stalled = z.object({ id: z.string(), since: z.string(), stuck: z.boolean() });

/** Authorizations that their own workflow should have dealt with by now. After 15 minutes, one is stuck. */
export function findStalled(connection: Connection): Promise<readonly z.infer<typeof stalled>[]> {
  // The time is given as text, since one that could not be parsed would fail the whole list.
  const late = sql.fragment`now() - interval '15 seconds'`;
  return connection.any(sql.type(stalled)`
    select id, coalesce(to_char(min(since) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'), 'an unknown time') as since,
      min(since) < now() - interval '15 minutes' as stuck from (
      select authorization_id, created_at from holdbook.operations where action is not null and created_at < ${late}
      union all
      select authorization_id, received_at from holdbook.commands where status in ('waiting', 'running') and received_at < ${late}
      union all
      select id, coalesce(capture_at, expires_at) from holdbook.authorizations
      where status = 'held' and (recovery ? 'suspended') is not true and (capture_at < now() or (capture_at is null and expires_at < ${late}))
    ) as waiting (id, since) group by id order by random() limit 10000`);
}

const openHold = z.object({
  id: z.string(),
  payer: z.string(),
  extensions: z.number().nullable(),
  expiring: z.boolean(),
  old: z.boolean(),
});
export type OpenHold = z.infer<typeof openHold>;

/**
 * Every open hold that should have a workflow, a batch at a time. `expiring` and `old` are true only until they have been raised, and never for a
 * hold that is waiting for its automatic capture. Nor is a hold old that was meant to be long.
 */
export async function* openHolds(
  connection: Connection,
  warningSeconds: number,
  oldSeconds: number,
): AsyncGenerator<readonly OpenHold[]> {
  for (let after = ['', '']; ;) {
    const batch = await connection.any(sql.type(openHold)`
      select id, payer, extensions,
        capture_at is null and expires_at <= now() + ${warningSeconds} * interval '1 second'
          and (select true from holdbook.answers where scope = 'authorization:' || auth.id and key = concat('expiring', extensions)) is null as expiring,
        capture_at is null and meant_long is not true and created_at <= now() - ${oldSeconds} * interval '1 second'
          and (select true from holdbook.alerts where kind = 'old_hold' and subject = auth.id collate "default") is null as old
      from holdbook.authorizations as auth where status = 'held' and (workflow_due_at > now()) is not true and (payer, id) > (${after[0] ?? ''}, ${after[1] ?? ''})
      order by payer, id limit 500`);
    const last = batch.at(-1);
    if (!last) return;
    yield batch;
    after = [last.payer, last.id];
  }
}

export function findUnstartedWebhooks(connection: Connection): Promise<readonly { processor: string; id: string }[]> {
  return connection.any(sql.type(z.object({ processor: z.string(), id: z.string() }))`
    select processor, id from holdbook.webhooks where status = 'received' and received_at < now() - interval '15 seconds' limit 10000`);
}

export function outstandingByCurrency(
  connection: Connection,
): Promise<readonly { currency: string; heldMinor: bigint }[]> {
  return connection.any(sql.type(z.object({ currency: z.string(), heldMinor: z.bigint() }))`
    select currency, sum(held_minor) as held_minor from holdbook.authorizations where status = 'held' group by currency`);
}
