// What the processors have reported, and what they have not yet, summed. Triggers keep both; `detail` is `<processor>:<CCY>`.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Span } from '../../../domain/history/series.js';
import type { Connection, Fragment } from '../../database.js';
import { between, type Between } from '../../newest.js';
import { addToSums, coverWithSums, FINEST, storedSums, sumRow, total, union, within, type Sum } from './index.js';

type Subject = 'lines' | 'awaited';

function summed(subject: Subject, span: Span, width: number): Fragment {
  return union([
    storedSums(subject, span, width),
    sql.fragment`
      select start, kind, detail, amount_minor, count from holdbook.unsummed
      where subject = ${subject} and ${within(sql.fragment`start`, span)}`,
  ]);
}

function lines(span: Span): Fragment {
  return sql.fragment`
    select occurred_at, figure, processor || ':' || currency, amount_minor, 1
    from holdbook.report_lines, holdbook.line_figures(kind, status, counted, gross_minor, net_minor, breakdown)
    where counted and ${within(sql.fragment`occurred_at`, span)}`;
}

/** Of the lines that occurred in a period. The kinds are the figures of `holdbook.line_figures`. */
export function readReported(connection: Connection, period: Between = {}): Promise<readonly Sum[]> {
  return total(
    connection,
    coverWithSums(period).map((span) => (span.unit ? summed('lines', span, span.unit) : lines(span))),
  );
}

/** The net of the captures, refunds and disputes that are booked and in no line. */
export function readAwaited(connection: Connection): Promise<readonly Sum[]> {
  return total(
    connection,
    coverWithSums({}).map((span) => summed('awaited', span, span.unit ?? 0)),
  );
}

/** The same for each day on which they were booked. */
export function readAwaitedByDay(
  connection: Connection,
  zone: string,
  period: Between,
): Promise<readonly (Omit<Sum, 'kind'> & { date: string })[]> {
  return connection.any(sql.type(sumRow.omit({ kind: true }).extend({ date: z.string() }))`
    select (start at time zone ${zone})::date as date, detail, sum(amount_minor) as amount_minor, sum(count) as count from (
      select start, detail, amount_minor, count from holdbook.sums where subject = 'awaited' and width = ${FINEST}
      union all select start, detail, amount_minor, count from holdbook.unsummed where subject = 'awaited'
    ) as parts where ${between(sql.fragment`start`, period)} group by 1, 2 having sum(count) <> 0 order by 2, 1`);
}

/** Adds in what the triggers have noted. Afresh, one statement counts everything and drops the notes that this covers. */
export async function sumChanges(connection: Connection, afresh: boolean): Promise<void> {
  const taken = sql.fragment`with taken as (delete from holdbook.unsummed returning *)`;
  await connection.query(
    sql.unsafe`${taken} ${addToSums(afresh ? sql.fragment`select * from holdbook.sums_afresh` : sql.fragment`select * from taken`)}`,
  );
  await connection.query(
    sql.unsafe`delete from holdbook.sums where subject = 'awaited' and amount_minor = 0 and count = 0`,
  );
}
