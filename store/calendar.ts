// Business days and periods. PostgreSQL does all time zone arithmetic, so that only one copy of the rules is in play.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Unit } from '../domain/history/series.js';
import { invalid, type Refusal } from '../domain/refusal.js';
import type { Instant } from '../domain/time.js';
import type { Connection } from './database.js';
import type { Between } from './newest.js';

const dayRow = z.object({ date: z.string(), first: z.string(), last: z.string(), now: z.string() });
/** `first` and `last` are the day's first and last microseconds. */
export type Day = z.infer<typeof dayRow>;

/** A business day: the one named, or else the one so many days ago. */
export function readDay(connection: Connection, zone: string, date?: string, daysAgo = 0): Promise<Day> {
  return connection.one(sql.type(dayRow)`
    select date, first, holdbook.period_after('day', first, ${zone}) - interval '1 microsecond' as last, clock_timestamp() as now
    from (select coalesce(${date ?? null}::date, (now() at time zone ${zone})::date - ${daysAgo}::int) as date) as day,
      holdbook.period_start('day', (date + time '12:00') at time zone ${zone}, ${zone}) as first`);
}

/** The business day that a moment lies in. */
export async function readDayOf(connection: Connection, zone: string, moment: Instant): Promise<Day> {
  const date = await connection.oneFirst(
    sql.type(dayRow.pick({ date: true }))`select (${moment}::timestamptz at time zone ${zone})::date as date`,
  );
  return readDay(connection, zone, date);
}

/** Reads a time, or a date as the first or last moment of that business day. */
export async function readMoment(
  connection: Connection,
  zone: string,
  moment: string | undefined,
  edge: 'first' | 'last',
): Promise<Instant | undefined> {
  return moment?.length === 10 ? (await readDay(connection, zone, moment))[edge] : moment;
}

/** Reads a period's two ends, each a time or a date. */
export async function readBetween(
  connection: Connection,
  zone: string,
  given: { from?: string | undefined; to?: string | undefined },
): Promise<Between | Refusal> {
  const from = await readMoment(connection, zone, given.from, 'first');
  const to = await readMoment(connection, zone, given.to, 'last');
  return from !== undefined && to !== undefined && from > to
    ? invalid('from', 'the period cannot end before it starts.')
    : { from, to };
}

export function periodStart(connection: Connection, zone: string, unit: Unit, moment: Instant): Promise<Instant> {
  return connection.oneFirst(
    sql.type(z.object({ start: z.string() }))`select holdbook.period_start(${unit}, ${moment}, ${zone}) as start`,
  );
}

const clock = z.object({ now: z.string() });

export function readClock(connection: Connection): Promise<Instant> {
  return connection.oneFirst(sql.type(clock)`select clock_timestamp() as now`);
}
