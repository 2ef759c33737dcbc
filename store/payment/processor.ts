// What the books know of each processor: when they began, and what it holds.
import { sql } from 'slonik';
import { z } from 'zod';
import { findProcessor, type Settings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { readMoment } from '../calendar.js';
import type { Connection } from '../database.js';

/** When Holdbook first knew a processor, which is now unless something shows otherwise. Processors count whole seconds. */
export async function noteProcessor(connection: Connection, name: string): Promise<Instant> {
  const known = await connection.maybeOneFirst(
    sql.type(z.object({ knownAt: z.string() }))`select known_at from holdbook.processors where name = ${name}`,
  );
  if (known) return known;
  await connection.query(sql.unsafe`
    insert into holdbook.processors (name, known_at) select ${name}, date_trunc('second', least(now(),
      (select min(created_at) from holdbook.authorizations where processor = ${name}),
      (select min(received_at) from holdbook.webhooks where processor = ${name}),
      (select min(created_at) from holdbook.reconciliations where processor = ${name})))
    on conflict do nothing`);
  return noteProcessor(connection, name);
}

/** The processor's setting `since`, if it has one. */
export function readSince(connection: Connection, settings: Settings, name: string): Promise<Instant | undefined> {
  return readMoment(connection, settings.timeZone, findProcessor(settings, name)?.since, 'first');
}

export async function readBeginning(connection: Connection, settings: Settings, name: string): Promise<Instant> {
  return (await readSince(connection, settings, name)) ?? noteProcessor(connection, name);
}

/** Just after the last of a payment's lines that are from before the books, if it has any. */
export async function broughtForwardUntil(
  connection: Connection,
  processor: string,
  payment: string,
): Promise<Instant | undefined> {
  const until = await connection.oneFirst(sql.type(z.object({ until: z.string().nullable() }))`
    select max(occurred_at) + interval '1 microsecond' as until from holdbook.report_lines
    where coalesce(payment, '') collate "C" = ${payment} and processor = ${processor} and before_books and withdrawn is not true`);
  return until ?? undefined;
}

const openHolds = z.object({
  processor: z.string(),
  kind: z.string(),
  count: z.number(),
  reference: z.string().nullable(),
});
/** `reference` is the processor's id for the oldest of them. */
export type OpenHolds = z.infer<typeof openHolds>;

export function countOpenHolds(connection: Connection): Promise<readonly OpenHolds[]> {
  return connection.any(sql.type(openHolds)`
    select distinct on (processor, processor_kind) processor, processor_kind as kind,
      count(*) over (partition by processor, processor_kind)::int as count, processor_reference as reference
    from holdbook.authorizations where status = 'held' order by processor, processor_kind, created_at`);
}
