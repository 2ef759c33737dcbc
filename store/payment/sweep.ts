// What the sweeper looks for.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection } from '../database.js';

/** Authorizations that their own workflow should have dealt with by now. One whose time cannot be read is stuck. */
export async function findStalled(
  connection: Connection,
): Promise<{ id: string; stuck: boolean; since: string; captureDue: boolean }[]> {
  // The times stay text, since one that failed a cast would fail the whole query.
  const waiting = await connection.any(sql.type(
    z.object({ id: z.string(), since: z.string(), captureDue: z.boolean(), now: z.string() }),
  )`
    select id, coalesce(left(since, 40), 'an unknown time') as since, capture_due, now() from (
      select id, intent ->> 'createdAt' as since, false as capture_due from holdbook.authorizations where intent is not null
      union all
      select id, to_char(coalesce(capture_at, expires_at) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'), capture_at is not null
      from holdbook.authorizations where status = 'held' and intent is null and coalesce(capture_at, expires_at) < now()
    ) as waiting order by random() limit 10000`);
  return waiting.flatMap(({ id, since, captureDue, now }) => {
    const seconds = (Date.parse(now) - Date.parse(since)) / 1000;
    return seconds <= 15 && !captureDue ? [] : { id, since, captureDue, stuck: Number.isNaN(seconds) || seconds > 900 };
  });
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
 * Every open hold, a batch at a time. `expiring` and `old` are true only until they have been raised, and never for a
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
      from holdbook.authorizations as auth where status = 'held' and (payer, id) > (${after[0] ?? ''}, ${after[1] ?? ''})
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
