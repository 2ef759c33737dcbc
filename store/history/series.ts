import { sql } from 'slonik';
import { z } from 'zod';
import { periodRow, viewPeriod, type PeriodView, type Unit } from '../../domain/history/series.js';
import { onNormalSide, type Account } from '../../domain/ledger/account.js';
import { BEGINNING, type Instant } from '../../domain/time.js';
import type { Connection } from '../database.js';
import { encodeCursor, type Page, type PageRequest } from '../page.js';
import { balanceAt, coverSpan, justBefore } from './balance.js';
import { combine, entryAsPart, ROLLUP_AS_PART } from './rollup.js';

export interface SeriesRequest extends PageRequest<Instant> {
  interval: Unit;
  from?: Instant | undefined;
  to?: Instant | undefined;
}

/** The whole periods that overlap `from` up to `to` and have entries. Call it inside `inSnapshot`. */
export async function readSeries(
  connection: Connection,
  zone: string,
  account: Account,
  request: SeriesRequest,
): Promise<Page<PeriodView>> {
  const { interval: unit, limit, to = 'infinity', cursor = request.from ?? BEGINNING } = request;
  const { id } = account;
  // Hops from one period with entries to the next, to find where this page ends.
  const periods = await connection.any(sql.type(z.object({ start: z.string(), finish: z.string() }))`
    with recursive period (start, finish) as (
      select null::timestamptz, holdbook.period_start(${unit}, ${cursor}, ${zone})
      union all
      select next.start, holdbook.period_after(${unit}, next.start, ${zone}) from period cross join lateral (
        select holdbook.period_start(${unit}, effective_at, ${zone}) as start from holdbook.entries
        where account_id = ${id} and effective_at >= finish order by effective_at limit 1
      ) as next where next.start < ${to}
    )
    select * from period where start is not null limit ${limit + 1}`);
  const [from, until] = [periods[0]?.start, periods.slice(0, limit).at(-1)?.finish];
  if (from === undefined || until === undefined) return { data: [], nextCursor: null };

  // Rollups are good up to the earliest entry that they have not seen. From there on the series is live.
  const liveFrom = await connection.oneFirst(sql.type(z.object({ liveFrom: z.string() }))`
    select least(min(effective_at), ${until}) as live_from from (
      select effective_at from holdbook.entries
      where account_id = ${id} and sequence > coalesce((select rolled from holdbook.progress where account_id = ${id}), 0) offset 0
    ) as unseen where effective_at >= ${from}`);
  const spans = [
    ...(await coverSpan(connection, zone, { from, until: liveFrom }, unit)),
    { from: liveFrom, until, unit: undefined },
  ];
  const parts = spans.map((span) =>
    span.unit
      ? sql.fragment`select account_id, ${ROLLUP_AS_PART} from holdbook.rollups
          where account_id = ${id} and unit = ${span.unit} and start >= ${span.from} and start < ${span.until}`
      : sql.fragment`select account_id, ${entryAsPart(sql.fragment`${onNormalSide(account.type, 1n)}::int`)} from holdbook.entries
          where account_id = ${id} and effective_at >= ${span.from} and effective_at < ${span.until}`,
  );
  const placed = sql.fragment`select *, holdbook.period_start(${unit}, at, ${zone}) as period from (${sql.join(parts, sql.fragment` union all `)}) as parts`;
  const rows = await connection.any(sql.type(periodRow)`
    select period as start, count, net, low, high, total, squares,
      samples[ceil(cardinality(samples) * 0.05)] as p5, samples[ceil(cardinality(samples) * 0.95)] as p95
    from (${combine(placed)}) as combined order by period`);

  let balanceMinor = await balanceAt(connection, zone, id, { at: justBefore(from) });
  const data = rows.map((row) => {
    const view = viewPeriod(row, balanceMinor, account.currency);
    balanceMinor += row.net;
    return view;
  });
  return { data, nextCursor: periods.length > limit ? encodeCursor(until) : null };
}
