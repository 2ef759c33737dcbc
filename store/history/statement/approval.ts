// How many attempts each processor approved, and why it declined the rest.
import { sql } from 'slonik';
import { z } from 'zod';
import { percentage, tabulate } from '../../../domain/history/statement.js';
import { between } from '../../newest.js';
import { periodOf, type Scope, type Table } from './scope.js';

const approvalRow = z.object({
  date: z.string().nullable(),
  processor: z.string(),
  currency: z.string(),
  attempts: z.number(),
  approved: z.number(),
  declined: z.number(),
  captures: z.number(),
  requested: z.bigint(),
  captured: z.bigint(),
  declineReasons: z.string().nullable(),
});

/** Of the authorizations that were started in the period, as they stand now. */
export async function approvals(scope: Scope): Promise<Table> {
  const { connection, zone, from, at: to, query } = scope;
  const daily = query.by === 'day';
  const found = await connection.any(sql.type(approvalRow)`
    select date, processor, currency, sum(attempts)::int as attempts, sum(approved)::int as approved, sum(captures)::int as captures,
      coalesce(sum(attempts) filter (where reason is not null), 0)::int as declined, sum(requested) as requested, sum(captured) as captured,
      string_agg(reason || ': ' || attempts, ', ' order by attempts desc, reason) as decline_reasons
    from (
      select case when ${daily} then (created_at at time zone ${zone})::date end as date, processor, currency,
        case when status = 'declined' then coalesce(decline_reason, 'unknown') end as reason,
        count(*) as attempts, count(*) filter (where status not in ('declined', 'pending')) as approved,
        count(*) filter (where captured_minor > 0) as captures, sum(requested_minor) as requested, sum(captured_minor) as captured
      from holdbook.authorizations where before_books is null and ${between(sql.fragment`created_at`, { from, to })} group by 1, 2, 3, 4
    ) as by_reason group by 1, 2, 3 order by 1, 2, 3`);
  const rows = found.map(({ date, ...row }) => ({
    ...(daily && { date }),
    ...row,
    approvalRate: percentage(BigInt(row.approved), BigInt(row.approved + row.declined)),
  }));
  const [counts, amounts] = [
    ['attempts', 'approved', 'declined', 'captures'],
    ['requested', 'captured'],
  ];
  const columns = [
    ...(daily ? ['date'] : []),
    'processor',
    'currency',
    ...counts,
    'approvalRate',
    ...amounts,
    'declineReasons',
  ];
  return { parameters: periodOf(scope), ...tabulate(columns, rows, [...counts, ...amounts]) };
}
