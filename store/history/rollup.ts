// Keeping the rollups up to date.
import { sql } from 'slonik';
import { z } from 'zod';
import { FINER, UNITS, type Unit } from '../../domain/history/series.js';
import type { Settings } from '../../domain/settings.js';
import { durationSeconds } from '../../domain/time.js';
import type { Connection, Database, Fragment } from '../database.js';
import { noteProgress } from './progress.js';
import { sumChanges } from './sum/processor.js';

/** Percentiles are exact for a period with up to this many entries, and estimates beyond. */
const SAMPLES = sql.fragment`200`;
const PARTITION_DAYS: Record<Unit, number> = {
  second: 1 / 24,
  minute: 1,
  hour: 30,
  day: 365,
  week: 1461,
  month: 1461,
  year: 1461,
};

/** An entry in the shape of a rollup. `sign` turns a debit into its effect on the account's balance. */
export function entryAsPart(sign: Fragment): Fragment {
  const net = sql.fragment`amount_minor::numeric * ${sign}`;
  return sql.fragment`effective_at as at, sequence, 1::bigint as count, ${net} as net, ${net} as low, ${net} as high, ${net} as total,
    amount_minor::numeric * amount_minor as squares, array[${net}] as samples`;
}
export const ROLLUP_AS_PART = sql.fragment`start as at, 0::bigint as sequence, count, net, low, high, total, squares, samples`;

/** Joins parts, each with its `account_id` and the `period` that it is in, into one row for each period. */
export function combine(parts: Fragment): Fragment {
  return sql.fragment`
    with part as (
      select *, sum(net) over (partition by account_id, period order by at, sequence rows unbounded preceding) - net as base
      from (${parts}) as given
    ), ranked as (
      select account_id, period, value, weight, sum(weight) over (one order by value rows unbounded preceding) as rank,
        round(sum(weight) over one) as whole
      from part, lateral (select base + unnest(samples) as value, count::float8 / cardinality(samples) as weight) as sample
      window one as (partition by account_id, period)
    ), sampled as (
      select account_id, period, array_agg(value order by value) as samples
      from ranked, generate_series(
        floor((rank - weight) * least(whole, ${SAMPLES}) / whole + 0.500001)::int + 1,
        floor(rank * least(whole, ${SAMPLES}) / whole + 0.500001)::int)
      group by account_id, period
    )
    select * from (
      select account_id, period, sum(count)::bigint as count, sum(net) as net, min(base + low) as low, max(base + high) as high,
        sum(total + count * base) as total, sum(squares + 2 * base * total + count * base * base) as squares
      from part group by account_id, period
    ) as summed join sampled using (account_id, period)`;
}

/** One writer at a time: each period is recomputed from what the last writer left. */
export function exclusively<Result>(
  database: Database,
  write: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  return database.transaction(async (connection) => {
    await connection.query(
      sql.unsafe`select set_config('statement_timeout', '0', true), set_config('jit', 'off', true), set_config('work_mem', '64MB', true)`,
    );
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.rollups'))`);
    return write(connection);
  });
}

/** Moves each unit's horizon up to its retention. It starts afresh when told to, or when the time zone has changed. */
function pruneRollups(database: Database, { timeZone, rollups }: Settings, afresh = false): Promise<void> {
  return exclusively(database, async (connection) => {
    if (
      afresh ||
      (await connection.exists(sql.unsafe`select from holdbook.rollup_horizons where time_zone <> ${timeZone}`))
    ) {
      await connection.query(sql.unsafe`
        with rollups as (delete from holdbook.rollups), horizons as (delete from holdbook.rollup_horizons)
        update holdbook.progress set rolled = 0 where rolled > 0`);
    }
    for (const unit of UNITS) {
      const wanted = sql.fragment`holdbook.period_start(${unit}, now() - ${durationSeconds(rollups.keep[unit])} * interval '1 second', ${timeZone})`;
      const width = Math.round(PARTITION_DAYS[unit] * 86_400);
      // Partitions go one run after their horizon has passed them, since a reader may still be using the old horizon.
      await connection.query(sql.unsafe`
        select holdbook.partition_rollups(${unit}, coalesce(max(horizon), ${wanted}), greatest(max(horizon), ${wanted}), ${width})
        from holdbook.rollup_horizons where unit = ${unit}`);
      await connection.query(sql.unsafe`
        insert into holdbook.rollup_horizons as old (unit, horizon, time_zone) values (${unit}, ${wanted}, ${timeZone})
        on conflict (unit) do update set horizon = greatest(old.horizon, excluded.horizon)`);
    }
  });
}

function rollUpUnit(connection: Connection, ids: readonly string[], unit: Unit, zone: string): Promise<unknown> {
  const horizon = (of: Unit | undefined): Fragment =>
    sql.fragment`coalesce((select horizon from holdbook.rollup_horizons where unit = ${of ?? ''}), 'infinity')`;
  const finer = FINER[unit];
  const parts = sql.fragment`
    with dirty as materialized (
      select *, holdbook.period_after(${unit}, period, ${zone}) as finish from (
        select distinct progress.account_id, progress.version, case when type in ('asset', 'expense') then 1 else -1 end as sign,
          holdbook.period_start(${unit}, minute, ${zone}) as period
        from holdbook.progress join holdbook.accounts on id = account_id
        cross join lateral (
          select distinct date_trunc(${unit === 'second' ? 'second' : 'minute'}, effective_at, 'UTC') as minute from holdbook.entries
          where account_id = progress.account_id and sequence > rolled and sequence <= progress.version and effective_at >= ${horizon(unit)}
        ) as fresh
        where id = any(${sql.array(ids, 'uuid')})
      ) as periods
    )
    select dirty.account_id, period, part.* from dirty cross join lateral (
      (select ${ROLLUP_AS_PART} from holdbook.rollups
       where period >= ${horizon(finer)} and account_id = dirty.account_id and unit = ${finer ?? ''} and start >= period and start < finish offset 0)
      union all
      (select ${entryAsPart(sql.fragment`sign`)} from holdbook.entries
       where period < ${horizon(finer)} and account_id = dirty.account_id and effective_at >= period and effective_at < finish
         and sequence + 0 <= version offset 0)
    ) as part`;
  return connection.query(sql.unsafe`
    insert into holdbook.rollups (account_id, unit, start, count, net, low, high, total, squares, samples)
    select account_id, ${unit}, period, count, net, low, high, total, squares, samples from (${combine(parts)}) as combined
    on conflict (account_id, unit, start) do update set (count, net, low, high, total, squares, samples) =
      (excluded.count, excluded.net, excluded.low, excluded.high, excluded.total, excluded.squares, excluded.samples)`);
}

const accountRow = z.object({ accountId: z.string() });

/** The next few accounts that have entries to roll up. */
export function findUnrolled(connection: Connection, after: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(accountRow)`
    select account_id from holdbook.progress where rolled < version and version >= 100 and account_id > ${after}
    order by account_id limit 20`);
}

/** Recomputes, coarse from fine, the periods that some accounts' new entries fall in. Returns the accounts done. */
export function rollUp(database: Database, zone: string, wanted: readonly string[]): Promise<readonly string[]> {
  return exclusively(database, async (connection) => {
    // Locked, so that their `version` stays put while every unit is brought up to it.
    const ids = await connection.anyFirst(sql.type(accountRow)`
      select account_id from holdbook.progress where rolled < version and account_id = any(${sql.array(wanted, 'uuid')})
      order by account_id for no key update`);
    if (ids.length === 0) return ids;
    for (const unit of UNITS) await rollUpUnit(connection, ids, unit, zone);
    await connection.query(
      sql.unsafe`update holdbook.progress set rolled = version where account_id = any(${sql.array(ids, 'uuid')})`,
    );
    return ids;
  });
}

export async function prepareRollups(database: Database, settings: Settings, afresh: boolean): Promise<void> {
  await noteProgress(database);
  await pruneRollups(database, settings, afresh);
  await exclusively(database, async (connection) => {
    if (afresh)
      await connection.query(
        sql.unsafe`with sums as (delete from holdbook.sums) update holdbook.progress set summed = 0 where summed > 0`,
      );
    await sumChanges(connection, afresh);
  });
}
