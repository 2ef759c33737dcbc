// Each destination's place in the feed, and whether it is failing or disabled.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection, Fragment } from '../database.js';
import { inMillionths, MILLION, sequenceEvents } from './feed.js';

/** A destination's place, in millionths. */
const PLACE = sql.fragment`destination.position * 1000000 + destination.millionths`;

function placeFrom(millionths: Fragment): Fragment {
  return sql.fragment`select place / 1000000, place % 1000000 from (select ${millionths} as place) as given`;
}

/**
 * Notes the destinations in the settings. A new one gets what happens from now on. The name of an unnamed one follows
 * its address, so a new one of those takes over all that was owed to the unnamed ones of its kind that have just left.
 */
export async function registerDestinations(
  database: Connection,
  destinations: ReadonlyMap<string, { unnamedKind?: string | undefined }>,
): Promise<void> {
  const head = inMillionths(await sequenceEvents(database));
  const hasLeft = sql.fragment`name <> all(${sql.array([...destinations.keys()], 'text')})`;
  for (const [name, { unnamedKind = null }] of destinations) {
    const start = sql.fragment`(select coalesce(min(place), ${head}::bigint) from replaced)`;
    await database.query(sql.unsafe`
      with replaced as (
        select name, ${PLACE} as place from holdbook.destinations as destination where unnamed_kind = ${unnamedKind} and ${hasLeft}
      ), added as (
        insert into holdbook.destinations (name, position, millionths) select ${name}, * from (${placeFrom(start)}) as start
        on conflict do nothing returning name
      )
      insert into holdbook.deliveries (destination, position, reached)
      select added.name, position, reached from added, replaced join holdbook.deliveries on destination = replaced.name
      on conflict do nothing`);
    await database.query(
      sql.unsafe`update holdbook.destinations set unnamed_kind = ${unnamedKind} where name = ${name}`,
    );
  }
  await database.query(sql.unsafe`update holdbook.destinations set unnamed_kind = null where ${hasLeft}`);
}

const destinationState = z.object({
  name: z.string(),
  position: z.number(),
  failingSince: z.string().nullable(),
  disabledAt: z.string().nullable(),
});
export type DestinationState = z.infer<typeof destinationState>;

const STATE = sql.fragment`name, (${PLACE})::float8 / ${MILLION} as position, failing_since, disabled_at`;

export function readDestination(connection: Connection, name: string): Promise<DestinationState> {
  return connection.one(sql.type(destinationState)`
    select ${STATE} from holdbook.destinations as destination where name = ${name}`);
}

export function listDestinations(
  connection: Connection,
): Promise<readonly (DestinationState & { setAside: number })[]> {
  return connection.any(sql.type(destinationState.extend({ setAside: z.number() }))`
    select ${STATE}, (select count(*)::int from holdbook.deliveries where deliveries.destination = name) as set_aside
    from holdbook.destinations as destination order by name`);
}

/** Moving on ends a run of failures. */
export async function advanceDestination(connection: Connection, name: string, position: number): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.destinations as destination set failing_since = null,
      (position, millionths) = (${placeFrom(sql.fragment`greatest(${PLACE}, ${inMillionths(position)})`)})
    where name = ${name}`);
}

/** Notes a failure, and gives how many seconds the failures have lasted. */
export function failDestination(
  connection: Connection,
  name: string,
  disables: boolean,
): Promise<DestinationState & { seconds: number }> {
  return connection.one(sql.type(destinationState.extend({ seconds: z.number() }))`
    update holdbook.destinations as destination
    set failing_since = coalesce(failing_since, now()), disabled_at = coalesce(disabled_at, case when ${disables} then now() end)
    where name = ${name} returning ${STATE}, extract(epoch from now() - failing_since)::float8 as seconds`);
}

/** Also makes its events that were set aside due at once. Says whether there is such a destination. */
export async function enableDestination(connection: Connection, name: string): Promise<boolean> {
  const { rowCount } = await connection.query(sql.unsafe`
    with hastened as (update holdbook.deliveries set due_at = now() where destination = ${name})
    update holdbook.destinations set disabled_at = null, failing_since = case when disabled_at is null then failing_since end
    where name = ${name}`);
  return rowCount > 0;
}
