import { sql } from 'slonik';
import { z } from 'zod';
import {
  type Exception,
  exceptionSchema,
  type ExceptionView,
  UNMATCHED_KINDS,
  viewException,
} from '../../domain/reconciliation/exception.js';
import { viewLine } from '../../domain/reconciliation/line.js';
import type { Instant } from '../../domain/time.js';
import { allOf, type Connection, equalTo, type Fragment } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { OWNER_OF_LINE, storedLine, type StoredLine } from './reconciliation.js';
import { AWAITED_PARTS } from './settlement.js';

export interface Case {
  exception: Exception;
  line: StoredLine | undefined;
}

/** Exceptions with their lines. With `lookAgain`, each line's `authorizationId` is what its references lead to now. */
async function selectCases(connection: Connection, rest: Fragment, lookAgain = false): Promise<Case[]> {
  const exceptions = await connection.any(sql.type(exceptionSchema)`select * from holdbook.exceptions ${rest}`);
  const lines = await connection.any(sql.type(storedLine)`
    select *, ${lookAgain ? OWNER_OF_LINE : sql.fragment`authorization_id`} as authorization_id from holdbook.report_lines as line
    where id = any(${sql.array(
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

/** Exceptions whose line lacked a counterpart, a batch at a time. One that an operator closed is watched for half a year. */
export function waitingCases(connection: Connection, processor: string, after: string): Promise<Case[]> {
  const waiting = sql.fragment`processor = ${processor} and line_id is not null and kind = any(${sql.array(UNMATCHED_KINDS, 'text')})
    and (status = 'open' or (kind = 'missing_in_ledger' and resolution ->> 'action' in ('book', 'dismiss') and created_at > now() - interval '180 days'))`;
  return selectCases(connection, sql.fragment`where ${waiting} and id > ${after} order by id limit 500`, true);
}

export function hasUnexplainedLine(connection: Connection, processor: string, payment: string): Promise<boolean> {
  return connection.exists(
    sql.unsafe`select from holdbook.report_lines where processor = ${processor} and payment = ${payment} and status = 'exception'`,
  );
}

/** Captures and refunds from before a moment whose line has not come, and that no exception names. */
export function unreportedParts(
  connection: Connection,
  processor: string,
  before: Instant,
): Promise<readonly { id: string; authorizationId: string }[]> {
  return connection.any(sql.type(z.object({ id: z.string(), authorizationId: z.string() }))`
    select id, authorization_id from (${AWAITED_PARTS}) as part
    where created_at < ${before} and (select processor from holdbook.authorizations where id = part.authorization_id) = ${processor}
      and (select true from holdbook.exceptions where processor = ${processor} and subject = part.id::text) is null
    limit 500`);
}

/** Exceptions for unreported parts that have since been reported or undone, and whose posting still stands. */
export function outdatedCases(connection: Connection, processor: string): Promise<Case[]> {
  return selectCases(
    connection,
    sql.fragment`as exception where processor = ${processor} and subject is not null and kind = 'missing_at_processor'
      and (select true from holdbook.answers where scope = 'exception-undone' and key = exception.id::text) is null
      and (select true from (${AWAITED_PARTS}) as part where authorization_id = exception.authorization_id and id::text = subject) is null
    limit 500`,
  );
}

const batchRow = z.object({ batch: z.string(), currency: z.string(), netMinor: z.bigint() });

/** What is left in each paid-out batch that a report touched or an exception names. It should be nothing. */
export function batchRemainders(
  connection: Connection,
  processor: string,
  reconciliationId: string,
): Promise<readonly z.infer<typeof batchRow>[]> {
  return connection.any(sql.type(batchRow)`
    select batch, currency, sum(net_minor) as net_minor from holdbook.report_lines
    where processor = ${processor} and batch in (
      select batch from holdbook.report_lines where reconciliation_id = ${reconciliationId}
      union select substr(subject, 11) from holdbook.exceptions where processor = ${processor} and subject like 'batch %' and status = 'open')
    group by batch, currency having bool_or(kind = 'payout') and bool_or(kind <> 'payout')`);
}

export async function findBySubject(
  connection: Connection,
  processor: string,
  subject: string,
): Promise<Exception | undefined> {
  return (await selectCases(connection, sql.fragment`where processor = ${processor} and subject = ${subject}`))[0]
    ?.exception;
}

export function countOpen(
  connection: Connection,
  processor: string,
): Promise<{ count: number; newest: string | null }> {
  return connection.one(sql.type(z.object({ count: z.number(), newest: z.string().nullable() }))`
    select count(*)::int, max(id::text) as newest from holdbook.exceptions where processor = ${processor} and status = 'open'`);
}
