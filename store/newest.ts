// Lists that are newest first, under filters that no index gives in that order.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Instant } from '../domain/time.js';
import { allOf, type Connection, type Fragment } from './database.js';
import type { PageRequest } from './page.js';

/** How many rows are read in order to see how common a filter's matches are. */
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
 * table, so this reads a few rows in order, and goes on in whichever way their share of matches makes shorter.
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
  const inOrder = (window: number | null): Fragment => sql.fragment`
    select id from (select * from ${source} where ${range} ${order} limit ${window} offset 0) as listed
    where ${filter} ${order} limit ${request.limit + 1}`;
  const recent = await page(inOrder(WINDOW));
  if (recent.length > request.limit) return recent;

  const share = recent.length / WINDOW;
  const size = await connection.oneFirst(sql.type(z.object({ size: z.number() }))`
    select reltuples::float8 as size from pg_class where oid = ${`holdbook.${table}`}::regclass`);
  if (request.limit / share < size * share) return page(inOrder(null));
  return page(sql.fragment`
    select id from (select id, ${time} from ${source} as listed where ${range} and ${filter} offset 0) as matching
    ${order} limit ${request.limit + 1}`);
}
