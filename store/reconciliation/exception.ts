import { sql } from 'slonik';
import { z } from 'zod';
import { type Exception, exceptionSchema, type ExceptionView, viewException } from '../../domain/evidence/exception.js';
import { storedLine, viewLine, type StoredLine } from '../../domain/evidence/line.js';
import type { Instant } from '../../domain/time.js';
import { allOf, type Connection, equalTo, type Fragment } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { ORPHANED, STANDS } from './records.js';
import { AWAITED } from './settlement.js';

export interface Case {
  exception: Exception;
  line: StoredLine | undefined;
}

async function selectCases(connection: Connection, rest: Fragment): Promise<Case[]> {
  const exceptions = await connection.any(sql.type(exceptionSchema)`select * from holdbook.exceptions ${rest}`);
  const lines = await connection.any(sql.type(storedLine)`
    select * from holdbook.report_lines where id = any(${sql.array(
      exceptions.flatMap(({ lineId }) => lineId ?? []),
      'uuid',
    )})`);
  const byId = new Map<string | null, StoredLine>(lines.map((line) => [line.id, line]));
  return exceptions.map((exception) => ({ exception, line: byId.get(exception.lineId) }));
}

export async function findCase(connection: Connection, id: string): Promise<Case | undefined> {
  return (await selectCases(connection, sql.fragment`where id = ${id}`))[0];
}

export function viewCase({ exception, line }: Case): ExceptionView {
  return viewException(exception, line ? viewLine(line) : null);
}

type Filters = Partial<Record<'status' | 'kind' | 'processor' | 'reconciliation', string>>;

/** Oldest first. */
export async function listExceptions(
  connection: Connection,
  request: PageRequest<string> & Filters,
): Promise<Page<ExceptionView>> {
  const { limit, cursor, status, kind, processor, reconciliation } = request;
  const conditions = allOf(
    cursor && sql.fragment`id > ${cursor}`,
    equalTo({ status, kind, processor, reconciliationId: reconciliation }),
  );
  const cases = await selectCases(connection, sql.fragment`where ${conditions} order by id limit ${limit + 1}`);
  return toPage(cases, limit, ({ exception }) => exception.id, viewCase);
}

/**
 * Payments that may have something late, or an exception that no longer holds because the report that raised it was
 * withdrawn. The rules decide.
 */
export function paymentsToRevisit(
  connection: Connection,
  processor: string,
  lateBefore: Instant | null,
  after: string,
): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from (
      select authorization_id as id from (${AWAITED}) as part
      where since < ${lateBefore}::timestamptz and (select processor from holdbook.authorizations where id = part.authorization_id) = ${processor}
        and not exists (select from holdbook.exceptions as exception where authorization_id = part.authorization_id and starts_with(subject, part.subject) and ${STANDS})
      union
      select authorization_id from holdbook.exceptions as exception
      where processor = ${processor} and status = 'open' and kind = 'missing_at_processor' and authorization_id is not null and ${ORPHANED}
    ) as found where id > ${after} order by id limit 5000`);
}

/** Late payouts whose exception only a withdrawn report had raised. */
export function orphanedPayouts(connection: Connection, processor: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ reference: z.string() }))`
    select regexp_replace(substr(subject, 8), ' ~[0-9]+$', '') as reference from holdbook.exceptions as exception
    where processor = ${processor} and status = 'open' and subject like 'payout %' and ${ORPHANED}`);
}

const batchRow = z.object({
  batch: z.string(),
  currency: z.string(),
  leftMinor: z.bigint(),
  exceptionIds: z.array(z.string()),
});
export type Batch = z.infer<typeof batchRow>;

/** What is left in each paid-out batch among `touched`. It should be nothing. */
export function batchRemainders(
  connection: Connection,
  processor: string,
  touched: Fragment,
  lines = sql.fragment`holdbook.report_lines`,
): Promise<readonly Batch[]> {
  return connection.any(sql.type(batchRow)`
    select * from (
      select batch, currency, (
          select case when bool_or(kind = 'payout') and bool_or(kind <> 'payout') then sum(net_minor) else 0 end from ${lines} as line
          where processor = ${processor} and batch = named.batch and currency = named.currency and withdrawn is not true
        ) as left_minor,
        array(select id::text from holdbook.exceptions where processor = ${processor} and subject = concat_ws(' ', 'batch', currency, batch)) as exception_ids
      from (select distinct batch, currency from (${touched}) as line where batch is not null) as named offset 0
    ) as batches where left_minor <> 0 or exception_ids <> '{}'`);
}

export function batchNamed({ batch, currency }: Pick<Batch, 'batch' | 'currency'>): Fragment {
  return sql.fragment`select ${batch}::text as batch, ${currency}::text as currency`;
}

/** The batches that a report holds or held lines of, and those that an open exception names. */
export function batchesOf(processor: string, reconciliationId: string): Fragment {
  return sql.fragment`
    select batch, currency from holdbook.report_lines where reconciliation_id = ${reconciliationId}
    union all select coalesce(reading ->> 'batch', batch), currency from holdbook.sightings
    cross join lateral (select batch, currency from holdbook.report_lines where id = line_id limit 1) as line where reconciliation_id = ${reconciliationId}
    union all select substr(subject, 11), substr(subject, 7, 3) from holdbook.exceptions
    where processor = ${processor} and subject like 'batch %' and status = 'open'`;
}

export function countOpen(
  connection: Connection,
  processor: string,
): Promise<{ count: number; newest: string | null }> {
  return connection.one(sql.type(z.object({ count: z.number(), newest: z.string().nullable() }))`
    select count(*)::int, max(id::text) as newest from holdbook.exceptions where processor = ${processor} and status = 'open'`);
}
