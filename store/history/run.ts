// What the jobs have done.
import { sql } from 'slonik';
import { z } from 'zod';
import { runView, type Run } from '../../domain/history/run.js';
import type { Instant } from '../../domain/time.js';
import { allOf, equalTo, type Connection } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';

export async function storeRun(
  connection: Connection,
  { id, job, date, scheduled, result }: Omit<Run, 'finishedAt'>,
): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.runs (id, job, date, scheduled, result)
    values (${id}, ${job}, ${date}, ${scheduled}, ${JSON.stringify(result)}::jsonb) on conflict do nothing`);
}

/** The finished business days that a schedule, due at `hour` on the morning after each, has not yet run for. */
export function daysDue(
  connection: Connection,
  schedule: string,
  hour: number,
  zone: string,
): Promise<readonly string[]> {
  // The five minutes allow for Temporal's clock being ahead of ours.
  return connection.anyFirst(sql.type(z.object({ date: z.string() }))`
    select latest - ago as date
    from (select ((now() at time zone ${zone}) + interval '5 minutes' - ${hour} * interval '1 hour')::date - 1 as latest) as due,
      generate_series(coalesce(latest - 1 - (select max(date) from holdbook.runs where job = ${schedule} and scheduled), 0), 0, -1) as ago`);
}

/** Newest first. */
export async function listRuns(
  connection: Connection,
  { limit, cursor, job }: PageRequest<[Instant, string]> & { job?: string },
): Promise<Page<Run>> {
  const conditions = allOf(
    equalTo({ job }),
    cursor && sql.fragment`(finished_at, id) < (${cursor[0]}::timestamptz, ${cursor[1]})`,
  );
  const rows = await connection.any(sql.type(runView)`
    select * from holdbook.runs where ${conditions} order by finished_at desc, id desc limit ${limit + 1}`);
  return toPage(rows, limit, ({ finishedAt, id }) => [finishedAt, id]);
}
