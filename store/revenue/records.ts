// What the rules need of a payment that has a service period.
import { sql } from 'slonik';
import { z } from 'zod';
import type { ServicePeriod, ServiceRecords } from '../../domain/revenue/period.js';
import type { Connection } from '../database.js';
import { OWN_TIME } from '../ledger/lock.js';
import { arrayOf } from '../row.js';

const legRow = z.object({
  authorizationId: z.string(),
  kind: z.string(),
  at: z.string(),
  account: z.string(),
  amountMinor: z.bigint(),
});
const endRow = z.object({ timeZone: z.string(), date: z.string(), last: z.string() });

/** By authorization. */
export async function readServices(
  connection: Connection,
  periods: ReadonlyMap<string, ServicePeriod>,
): Promise<Map<string, ServiceRecords>> {
  if (periods.size === 0) return new Map();
  const ends = await connection.any(sql.type(endRow)`
    select "timeZone", date, holdbook.period_after('day', first, "timeZone") - interval '1 microsecond' as last from (
      select distinct "timeZone", "from" + day as date
      from (select distinct * from json_to_recordset(${JSON.stringify([...periods.values()])}::json) as period ("timeZone" text, "from" date, "to" date)) as periods,
        generate_series(0, least("to", (clock_timestamp() at time zone "timeZone")::date) - "from") as day
    ) as days, holdbook.period_start('day', (date + time '12:00') at time zone "timeZone", "timeZone") as first order by date`);
  const services = new Map<string, ServiceRecords>();
  for (const [id, { from, to, timeZone }] of periods) {
    const theirs = ends.filter((end) => end.timeZone === timeZone && end.date >= from && end.date <= to);
    services.set(id, { legs: [], ends: theirs.map(({ last }) => last) });
  }
  const legs = await connection.any(sql.type(legRow)`
    select authorization_id, kind, ${OWN_TIME} as at, code as account, amount_minor
    from holdbook.journals as journal
    cross join lateral (select account_id, amount_minor from holdbook.entries where journal_id = journal.id offset 0) as entry
    cross join lateral (select code from holdbook.accounts where id = account_id limit 1) as account
    where authorization_id = any(${arrayOf([...periods.keys()])}::text[]) and (kind <> 'recognition' or code like 'deferred:%')`);
  for (const leg of legs) services.get(leg.authorizationId)?.legs.push(leg);
  return services;
}
