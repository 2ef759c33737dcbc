// Sums over stretches of time. A figure of a period is a few of these, and the rows that they do not cover.
import { sql } from 'slonik';
import { z } from 'zod';
import { cover, type Span } from '../../../domain/history/series.js';
import { addMicroseconds, fromEpochMilliseconds, type Instant } from '../../../domain/time.js';
import type { Connection, Fragment } from '../../database.js';
import type { Between } from '../../newest.js';

/** In seconds, coarse to fine. Stored rows have these, so they never change. */
const WIDTHS = [32 * 86_400, 86_400, 900];
export const FINEST = sql.fragment`900`;

export const sumRow = z.object({ kind: z.string(), detail: z.string(), amountMinor: z.bigint(), count: z.bigint() });
export type Sum = z.infer<typeof sumRow>;

function startOf(width: number, moment: Instant, later = 0): Instant {
  return fromEpochMilliseconds((Math.floor(Date.parse(moment) / 1000 / width) + later) * width * 1000);
}

const [FIRST, LAST] = ['0200', '9999'].map((year) => startOf(WIDTHS[0] ?? 1, `${year}-06-01T00:00:00.000000Z`));

/** The sums that fit into a period, and its ends, which have no `unit`. */
export function coverWithSums({ from = FIRST ?? '', to }: Between): (Span & { unit?: number })[] {
  const until = to === undefined ? (LAST ?? '') : addMicroseconds(to, 1);
  return cover(
    { from, until },
    WIDTHS.map((unit) => ({ unit, from: startOf(unit, addMicroseconds(from, -1), 1), until: startOf(unit, until) })),
  );
}

export function within(time: Fragment, { from, until }: Span): Fragment {
  return sql.fragment`${time} >= ${from} and ${time} < ${until}`;
}

/** Rows of `start`, `kind`, `detail`, `amount_minor` and `count`, as everything here takes and gives them. */
export function storedSums(subject: string, span: Span, width: number): Fragment {
  return sql.fragment`
    select start, kind, detail, amount_minor, count from holdbook.sums
    where subject = ${subject} and width = ${width} and ${within(sql.fragment`start`, span)}`;
}

export function negated(rows: Fragment): Fragment {
  return sql.fragment`select start, kind, detail, -amount_minor, -count from (${rows}) as negated`;
}

export function union(parts: readonly Fragment[]): Fragment {
  return sql.fragment`(${sql.join(parts, sql.fragment`) union all (`)})`;
}

export function total(connection: Connection, parts: readonly Fragment[]): Promise<readonly Sum[]> {
  return connection.any(sql.type(sumRow)`
    select kind, detail, sum(amount_minor) as amount_minor, sum(count) as count
    from (${union(parts)}) as parts (start, kind, detail, amount_minor, count) group by 1, 2`);
}

/** Adds rows, each with its `subject`, to the sums of every width. */
export function addToSums(rows: Fragment): Fragment {
  return sql.fragment`
    insert into holdbook.sums as old (subject, width, start, kind, detail, amount_minor, count)
    select subject, width, holdbook.start_of(width, start), kind, detail, sum(amount_minor), sum(count) from (
      select subject, date_bin('15 minutes', start, '0001-01-01Z') as start, kind, detail, sum(amount_minor) as amount_minor, sum(count) as count
      from (${rows}) as given group by 1, 2, 3, 4
    ) as finest, unnest(${sql.array(WIDTHS, 'int4')}) as width group by 1, 2, 3, 4, 5
    on conflict (subject, width, start, kind, detail) do update
      set amount_minor = old.amount_minor + excluded.amount_minor, count = old.count + excluded.count`;
}
