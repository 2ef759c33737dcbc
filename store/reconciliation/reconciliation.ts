import { sql } from 'slonik';
import { z } from 'zod';
import { reconciliationView, type Reconciliation } from '../../domain/reconciliation/reconciliation.js';
import type { Instant } from '../../domain/time.js';
import { allOf, equalTo, type Connection, type Fragment } from '../database.js';
import { newId } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';

const STATUS = sql.fragment`case when taken_back_at is not null then 'withdrawn' when completed_at is null or withdrawal is not null then 'running' else 'completed' end`;

function selectReconciliations(
  connection: Connection,
  condition: Fragment,
  limit: number,
): Promise<readonly Reconciliation[]> {
  return connection.any(sql.type(reconciliationView)`
    select run.*, line_count as lines, line_count - new_count as already_known, counts.*,
      coalesce(remarks -> 'skipped', '{}') as skipped, coalesce(remarks -> 'warnings', '[]') as warnings,
      ${STATUS} as status
    from (select * from holdbook.reconciliations where ${condition} order by id desc limit ${limit}) as run,
      jsonb_to_record(case when result ->> 'pending' = '0' then result else ${tally(sql.fragment`run.id`)} end) as counts (matched int, booked int, pending int, exceptions int)
    order by id desc`);
}

function tally(id: Fragment): Fragment {
  return sql.fragment`(
    select jsonb_build_object('matched', count(*) filter (where status = 'matched'), 'booked', count(*) filter (where status = 'booked'),
      'pending', count(*) filter (where status = 'pending'), 'exceptions', (select count(*) from holdbook.exceptions where reconciliation_id = ${id}))
    from holdbook.report_lines where reconciliation_id = ${id} and withdrawn is not true)`;
}

export async function findReconciliation(connection: Connection, id: string): Promise<Reconciliation | undefined> {
  return (await selectReconciliations(connection, sql.fragment`id = ${id}`, 1))[0];
}

/** Newest first. */
export async function listReconciliations(
  connection: Connection,
  { limit, cursor, processor, status }: PageRequest<string> & { processor?: string; status?: Reconciliation['status'] },
): Promise<Page<Reconciliation>> {
  const conditions = allOf(
    cursor && sql.fragment`id < ${cursor}`,
    equalTo({ processor }),
    status && sql.fragment`${STATUS} = ${status}`,
  );
  return toPage(await selectReconciliations(connection, conditions, limit + 1), limit, ({ id }) => id);
}

export async function completeReconciliation(connection: Connection, id: string): Promise<void> {
  await connection.query(sql.unsafe`
    with done as (
      update holdbook.reconciliations as run set result = ${tally(sql.fragment`run.id`)}, completed_at = clock_timestamp()
      where id = ${id} and completed_at is null and withdrawal is null returning *
    )
    insert into holdbook.events (id, type, created_at, data)
    select ${newId()}, 'reconciliation.completed', completed_at, result || jsonb_build_object('id', id, 'processor', processor, 'lines', line_count) from done`);
}

/** Notes that a report is taken back, once none of its lines is left to undo. */
export async function completeWithdrawal(connection: Connection, id: string): Promise<void> {
  await connection.query(sql.unsafe`
    with done as (
      update holdbook.reconciliations set taken_back_at = clock_timestamp(), completed_at = coalesce(completed_at, clock_timestamp())
      where id = ${id} and withdrawal is not null and taken_back_at is null
        and not exists (select from holdbook.report_lines where reconciliation_id = ${id} and due) returning *
    )
    insert into holdbook.events (id, type, created_at, data)
    select ${newId()}, 'reconciliation.withdrawn', taken_back_at, withdrawal || jsonb_build_object('id', id, 'processor', processor, 'lines', line_count) from done`);
}

const coverRow = z.object({ from: z.string(), first: z.string(), earlyPayout: z.string().nullable() });

/**
 * What the next fetch must cover: `from` the last one, or from before one withdrawn since, or else from the `first` moment of the
 * books. And a payout that was on its way at that moment, if an event has told of it lately.
 */
export function fetchFrom(
  connection: Connection,
  processor: string,
  began: Instant,
): Promise<z.infer<typeof coverRow>> {
  return connection.one(sql.type(coverRow)`
    with fetched as (select created_at, (withdrawal ->> 'at')::timestamptz as withdrawn_at from holdbook.reconciliations where processor = ${processor} and source = 'processor')
    select first, "from", (
      select min(occurred_at) from holdbook.payouts
      where processor = ${processor} and created_at >= "from" and occurred_at between first - interval '30 days' and first) as early_payout
    from least(${began}::timestamptz, (select min(created_at) from holdbook.authorizations where processor = ${processor})) as first,
      coalesce((select max(created_at) from fetched where withdrawn_at is null and created_at < all(
        select created_at from fetched where withdrawn_at > (select max(created_at) from fetched where withdrawn_at is null))), first) as "from"`);
}

/** The newest report that stands, which says how far the processor's lines are known. */
export async function latestStanding(connection: Connection, processor: string): Promise<Reconciliation | undefined> {
  return (await selectReconciliations(connection, sql.fragment`processor = ${processor} and withdrawal is null`, 1))[0];
}

/** The processors that have an uploaded report which stands, or with `any`, a report of any sort. */
export function reportingProcessors(connection: Connection, any = false): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ processor: z.string() }))`
    select distinct processor from holdbook.reconciliations where ${any} or (source <> 'processor' and withdrawal is null) order by 1`);
}
