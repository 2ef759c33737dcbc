// The events that were set aside for a destination. Each has its row until it is taken.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection, Fragment } from '../database.js';

const delivery = z.object({ destination: z.string(), position: z.number(), reached: z.array(z.string()) });
export type Delivery = z.infer<typeof delivery>;

function itsRow({ destination, position }: Delivery): Fragment {
  return sql.fragment`destination = ${destination} and position = ${position.toFixed(6)}::numeric`;
}

export async function storeDelivery(
  connection: Connection,
  { destination, position, reached }: Delivery,
): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.deliveries (destination, position, reached)
    values (${destination}, ${position.toFixed(6)}::numeric, ${sql.array(reached, 'text')}) on conflict do nothing`);
}

/** Those that have been due for longest come first. */
export function dueDeliveries(connection: Connection, name: string): Promise<readonly Delivery[]> {
  return connection.any(sql.type(delivery)`
    select destination, position::float8, reached from holdbook.deliveries
    where destination = ${name} and due_at <= now() order by due_at, deliveries.position limit 100`);
}

/** The wait doubles from a second to an hour, unless the destination has asked for a longer one. */
export async function postponeDelivery(connection: Connection, failed: Delivery, askedSeconds: number): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.deliveries set reached = ${sql.array(failed.reached, 'text')}, attempts = attempts + 1,
      due_at = now() + greatest(least(2 ^ least(attempts, 12), 3600), ${askedSeconds}::float8) * interval '1 second'
    where ${itsRow(failed)}`);
}

export async function finishDelivery(connection: Connection, taken: Delivery): Promise<void> {
  await connection.query(sql.unsafe`delete from holdbook.deliveries where ${itsRow(taken)}`);
}

export function countDeliveries(connection: Connection, name: string): Promise<number> {
  return connection.oneFirst(sql.type(z.object({ count: z.number() }))`
    select count(*)::int from holdbook.deliveries where destination = ${name}`);
}
