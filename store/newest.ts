// Lists that are newest first, under filters that no index gives in that order.
import { sql } from 'slonik';
import type { z } from 'zod';
import type { Instant } from '../domain/time.js';
import { allOf, type Connection, type Fragment } from './database.js';
import type { PageRequest } from './page.js';

/** How many rows are read in order before a filter is taken to be rare. */
const WINDOW = 5000;

/** Both ends are inclusive. */
export interface Between {
  from?: Instant | undefined;
  to?: Instant | undefined;
}
export type NewestFirst = Between & PageRequest<[time: Instant, id: string]>;

export function between(time: Fragment, { from, to }: Between): Fragment {
  return allOf(from && sql.fragment`${time} >= ${from}`, to && sql.fragment`${time} <= ${to}`);
}

/** The rows of the period that come after the cursor. */
export function stillToList(time: Fragment, id: Fragment, request: NewestFirst): Fragment {
  const { cursor } = request;
  return allOf(
    between(time, request),
    cursor && sql.fragment`${time} <= ${cursor[0]} and (${time}, ${id}) < (${cursor[0]}, ${cursor[1]})`,
  );
}

/** The first condition is the one that the partial indexes on metadata ask for. */
export function hasMetadata(metadata: Record<string, string> = {}): Fragment | false {
  return (
    Object.keys(metadata).length > 0 &&
    sql.fragment`metadata <> '{}' and metadata @> ${JSON.stringify(metadata)}::jsonb`
  );
}

interface Listing<Row> {
  table: string;
  /** The table has an index on this column and `id`. */
  time: string;
  /** A condition on `listed`. */
  filter: Fragment;
  columns: Fragment;
  row: z.ZodType<Row>;
}

/**
 * A page and one row more. A common value fills it from the newest rows, and a rare one is quickest through its own
 * index. The planner cannot tell which of the two a metadata value or an amount is, and its wrong guess reads the whole
 * table, so this tries the first way for a bounded while.
 */
export async function selectNewest<Row extends object>(
  connection: Connection,
  { table, time: column, filter, columns, row }: Listing<Row>,
  request: NewestFirst,
): Promise<readonly Row[]> {
  const [source, time] = [sql.identifier(['holdbook', table]), sql.fragment`${sql.identifier([column])}`];
  const range = stillToList(time, sql.fragment`id`, request);
  const order = sql.fragment`order by ${time} desc, id desc`;
  const page = (picked: Fragment): Promise<readonly Row[]> =>
    connection.any(sql.type(row)`select ${columns} from ${source} as listed where id = any(array(${picked})) ${order}`);
  const recent = await page(sql.fragment`
    select id from (select * from ${source} where ${range} ${order} limit ${WINDOW}) as listed
    where ${filter} ${order} limit ${request.limit + 1}`);
  if (recent.length > request.limit) return recent;
  return page(sql.fragment`
    select id from (select id, ${time} from ${source} as listed where ${range} and ${filter} offset 0) as matching
    ${order} limit ${request.limit + 1}`);
}
