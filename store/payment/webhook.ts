import { sql } from 'slonik';
import { z } from 'zod';
import type { Webhook } from '../../domain/payment/processor.js';
import type { Connection } from '../database.js';

const webhookRow = z.object({
  id: z.string(),
  type: z.string(),
  payment: z.string(),
  payload: z.string(),
  status: z.enum(['received', 'waiting', 'applied', 'unreadable']),
  receivedAt: z.string(),
});
export type StoredWebhook = z.infer<typeof webhookRow>;

export async function storeWebhook(
  connection: Connection,
  processor: string,
  { id, type, payment, payload }: Webhook,
): Promise<void> {
  await connection.query(sql.unsafe`
    insert into holdbook.webhooks (processor, id, type, payment, payload)
    values (${processor}, ${id}, ${type}, ${payment}, ${payload}) on conflict do nothing`);
}

export function findWebhook(connection: Connection, processor: string, id: string): Promise<StoredWebhook | null> {
  return connection.maybeOne(
    sql.type(webhookRow)`select * from holdbook.webhooks where processor = ${processor} and id = ${id}`,
  );
}

export function unappliedWebhooks(
  connection: Connection,
  processor: string,
  payments: readonly string[],
): Promise<readonly StoredWebhook[]> {
  return connection.any(sql.type(webhookRow)`
    select * from holdbook.webhooks
    where processor = ${processor} and payment = any(${sql.array(payments, 'text')}) and status in ('received', 'waiting')
    order by received_at`);
}

export async function markWebhook(
  connection: Connection,
  processor: string,
  id: string,
  status: StoredWebhook['status'],
): Promise<void> {
  await connection.query(sql.unsafe`
    update holdbook.webhooks set status = ${status} where processor = ${processor} and id = ${id} and status <> 'applied'`);
}

/** Stripe sends an event again for up to 30 days, and an early one may wait for a hold that lasts as long. */
export async function deleteOldWebhooks(connection: Connection): Promise<void> {
  await connection.query(sql.unsafe`
    delete from holdbook.webhooks where ctid = any(array(
      select ctid from holdbook.webhooks where status <> 'received' and received_at < now() - interval '45 days' limit 50000))`);
}
