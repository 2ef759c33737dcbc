// The pages of a fetch that is under way. Several attempts may work on one at once, and each page is stored once.
import { sql } from 'slonik';
import { z } from 'zod';
import type { ReportPage } from '../../domain/payment/processor.js';
import { lineSchema, type Line } from '../../domain/evidence/line.js';
import type { Connection } from '../database.js';
import { toJson } from '../row.js';

const pageRow = z.object({ number: z.number(), since: z.string(), startedAt: z.string(), next: z.string().nullable() });
/** `since` and `startedAt` are those of its pass through the processor's list. */
export type Page = z.infer<typeof pageRow>;

export function findPage(connection: Connection, processor: string, end: 'first' | 'last'): Promise<Page | null> {
  return connection.maybeOne(sql.type(pageRow)`
    select number, since, started_at, next from holdbook.fetched_pages where processor = ${processor}
    order by number ${end === 'last' ? sql.fragment`desc` : sql.fragment`asc`} limit 1`);
}

/** Does nothing if another attempt has stored this page, or has finished the fetch. */
export async function storePage(
  connection: Connection,
  processor: string,
  previous: Page | null,
  { since, startedAt }: Pick<Page, 'since' | 'startedAt'>,
  { lines, next }: ReportPage,
): Promise<void> {
  const { number = 0, startedAt: started = null } = previous ?? {};
  await connection.query(sql.unsafe`
    insert into holdbook.fetched_pages (processor, number, since, started_at, next, lines)
    select ${processor}, ${number + 1}::int, ${since}::timestamptz, ${startedAt}::timestamptz, ${next ?? null}::text, ${toJson(lines)}
    where ${number === 0} or exists (select from holdbook.fetched_pages where processor = ${processor} and number = ${number} and started_at = ${started})
    on conflict do nothing`);
}

const storedLines = lineSchema.omit({ line: true }).array();

export async function* linesOfPages(
  connection: Connection,
  processor: string,
  last: Page | null,
): AsyncGenerator<Line> {
  let line = 0;
  for (let number = 1; number <= (last?.number ?? 0); number++) {
    const lines = await connection.maybeOneFirst(sql.type(z.object({ lines: z.string() }))`
      select lines from holdbook.fetched_pages where processor = ${processor} and number = ${number}`);
    if (lines === null) throw new Error(`Another run has finished or restarted this fetch of ${processor}.`);
    for (const each of storedLines.parse(JSON.parse(lines))) yield { ...each, line: ++line };
  }
}

/** Leaves a fetch that another run has begun since. */
export async function dropPages(connection: Connection, processor: string, last: Page | null): Promise<void> {
  await connection.query(sql.unsafe`
    delete from holdbook.fetched_pages where processor = ${processor}
      and exists (select from holdbook.fetched_pages where processor = ${processor} and started_at = ${last?.startedAt ?? null})`);
}
