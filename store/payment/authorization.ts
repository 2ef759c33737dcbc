import { sql } from 'slonik';
import { z } from 'zod';
import {
  authorizationRow,
  disputeSchema,
  refundSchema,
  type Authorization,
  type AuthorizationRow,
  type Queue,
} from '../../domain/payment/authorization.js';
import { prepared, type Connection } from '../database.js';
import { columnsOf, fieldsOf } from '../row.js';
import { storedCapture } from './capture.js';
import { storedQueue } from './command.js';

export const AUTHORIZATION_COLUMNS = columnsOf(fieldsOf(authorizationRow));

/** One statement reads both, so a command is either pending or shows in the amounts, and never neither. */
export const WITH_QUEUE = sql.fragment`${AUTHORIZATION_COLUMNS}, holdbook.queue_of(id) as queue`;
export const queuedRow = authorizationRow
  .extend({ queue: storedQueue })
  .transform(({ queue, ...row }): QueuedRow => ({ ...row, ...queue }));
export type QueuedRow = AuthorizationRow & Queue;

// These are statements of their own: one that waited for a row lock would see the parts as they were before the wait.
export async function withParts(
  connection: Connection,
  rows: readonly QueuedRow[],
): Promise<Map<string, Authorization>> {
  const found = new Map<string, Authorization>(
    rows.map((row) => [row.id, { ...row, captures: [], refunds: [], disputes: [] }]),
  );
  // The first event is the hold or its decline, and every part adds another.
  const ids = rows.filter(({ eventCount }) => eventCount > 1).map(({ id }) => id);
  if (ids.length === 0) return found;
  const theirs = sql.fragment`where authorization_id = any(${sql.array(ids, 'text')}) order by created_at, id`;
  for (const part of await connection.any(sql.type(storedCapture)`select * from holdbook.captures ${theirs}`)) {
    found.get(part.authorizationId)?.captures.push(part);
  }
  for (const part of await connection.any(sql.type(refundSchema)`select * from holdbook.refunds ${theirs}`)) {
    found.get(part.authorizationId)?.refunds.push(part);
  }
  for (const part of await connection.any(sql.type(disputeSchema)`select * from holdbook.disputes ${theirs}`)) {
    found.get(part.authorizationId)?.disputes.push(part);
  }
  return found;
}

export function findAuthorizationRow(connection: Connection, id: string): Promise<QueuedRow | null> {
  return connection.maybeOne(sql.type(queuedRow)`select ${WITH_QUEUE} from holdbook.authorizations where id = ${id}`);
}

export async function findAuthorization(connection: Connection, id: string): Promise<Authorization | undefined> {
  const row = await findAuthorizationRow(connection, id);
  return row ? (await withParts(connection, [row])).get(id) : undefined;
}

/** Undefined unless this call has marked the command's operation as sent. */
export async function sendIfAlone(
  connection: Connection,
  id: string,
  commandId: string,
): Promise<Authorization | undefined> {
  const row = await connection.maybeOne(
    prepared(sql.type(queuedRow)`
    select ${AUTHORIZATION_COLUMNS}, queue from (select (auth).*, queue from holdbook.send_if_alone(${id}, ${commandId})) as sent`),
  );
  return row ? (await withParts(connection, [row])).get(id) : undefined;
}

/** The authorization that a processor's payment backs, by the payment's id or that of one of its captures. */
export async function findOwner(
  connection: Connection,
  processor: string,
  reference: string,
): Promise<Authorization | undefined> {
  const id = await connection.maybeOneFirst(sql.type(z.object({ id: z.string() }))`
    select outcome #>> '{}' as id from holdbook.answers where scope = ${`payment:${processor}`} and key = ${reference}
    union all
    select authorization_id from holdbook.captures join holdbook.authorizations as auth on auth.id = authorization_id
    where captures.processor_reference = ${reference} and processor = ${processor}
    limit 1`);
  return id === null ? undefined : findAuthorization(connection, id);
}

export function isBookedAnywhere(connection: Connection, processorReference: string): Promise<boolean> {
  return connection.exists(
    sql.unsafe`select from holdbook.authorizations where processor_reference = ${processorReference} and authorized_minor > 0`,
  );
}

/** Leaves out those with an open operation, which their processor is being asked about anyway. */
export function withPendingRefunds(connection: Connection, processor: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations where processor = ${processor}
      and id not in (select authorization_id from holdbook.operations where action is not null)
      and id in (select authorization_id from holdbook.refunds where status = 'pending')`);
}
