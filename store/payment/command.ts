// The rows of commands and of processors' operations.
import { hash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import {
  openOperation,
  type Authorization,
  type EndedOperation,
  type Operation,
  type Queue,
} from '../../domain/payment/authorization.js';
import { KEYLESS_REFUSALS_KEPT, storedCommand, type StoredCommand } from '../../domain/payment/stored-command.js';
import { viewCommand, type CommandView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import type { Connection, Fragment } from '../database.js';
import { fingerprintOf } from '../ledger/answer.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { arrayOf, assignFrom, fieldsOf, renameKeys, rowInsert, toCamelCase } from '../row.js';

/** Asks a posting for a finished command, and for the earlier ones that it may be a repeat of. */
export interface WantedCommand {
  id: string;
  formerId?: string | undefined;
  key?: string | null;
  fingerprint?: string;
}

function uuidOf(text: string): string {
  return hash('sha256', text).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

/**
 * The id of a command that came through Temporal, which is the same however often its activity runs. A reset can give
 * another signal the same name, so what it asks for counts too.
 */
export function commandIdOf(deliveryId: string, fingerprint: string, key: string | null): string {
  return uuidOf(`${fingerprintOf(deliveryId)} ${fingerprint} ${key ?? ''}`);
}

export function readInstallation(connection: Connection): Promise<string> {
  return connection.oneFirst(sql.type(z.object({ id: z.string() }))`select holdbook.installation_id() as id`);
}

/**
 * An operation's id, which its processor gets as the idempotency key. A command that is repeated after a restore has
 * the same one again. The clock's work gives the type of its action, and no fingerprint.
 */
export function operationIdOf(
  installation: string,
  { id, processor, failedOperations }: Pick<Authorization, 'id' | 'processor' | 'failedOperations'>,
  { type, key, fingerprint }: { type: string; key: string | null; fingerprint?: string },
): string {
  // An authorization's id is the key of its `authorize`.
  const request = key ?? (type === 'authorize' ? null : [fingerprint, failedOperations ?? 0]);
  return uuidOf(JSON.stringify([installation, processor, id, type, request]));
}

function inJson<Row>(schema: z.ZodType<Row>): z.ZodType<Row> {
  return z.preprocess((row: object) => renameKeys(row, toCamelCase), schema);
}
export const commandInJson = inJson(storedCommand);

/** As `holdbook.queue_of` gives it. */
export const storedQueue = z
  .object({ commands: z.array(commandInJson).nullable(), operation: inJson(openOperation).nullable() })
  .nullable()
  .transform((queue): Queue => ({ commands: queue?.commands ?? [], operation: queue?.operation ?? null }));

const insertCommands = rowInsert('commands', fieldsOf(storedCommand));
const COMMAND_CHANGES = assignFrom('excluded', [
  'amount',
  'status',
  'request',
  'operationId',
  'outcome',
  'refusalGroup',
  'finishedAt',
]);

/** Stores commands, and makes room for each refusal that uses up no key by dropping the oldest of its group. */
export function* writeCommands(commands: readonly StoredCommand[]): Generator<Fragment> {
  yield sql.fragment`${insertCommands(commands)} on conflict (authorization_id, id) do update set ${COMMAND_CHANGES}`;
  const groups = new Set(commands.flatMap(({ refusalGroup, status }) => (status === 'refused' && refusalGroup) || []));
  if (groups.size === 0) return;
  // Rows that another batch is dropping are left to it, so that two batches never wait for each other here.
  yield sql.fragment`
    delete from holdbook.commands where ctid = any(array(
      select old.ctid from unnest(${arrayOf([...groups])}::text[]) as name, holdbook.commands as old
      where refusal_group = name and status = 'refused' and sequence <= (
        select sequence from holdbook.commands where refusal_group = name and status = 'refused'
        order by sequence desc offset ${KEYLESS_REFUSALS_KEPT - 1} limit 1)
      for update of old skip locked))`;
}

const insertOperations = rowInsert('operations', [...fieldsOf(openOperation), 'type']);
// A capture that was cancelled before it was sent leaves its key free, so a later command may take its row over.
const OPERATION_CHANGES = assignFrom('excluded', ['status', 'action', 'actor', 'sentAt', 'commandId', 'createdAt']);

export function writeOperations(operations: readonly (Operation | EndedOperation)[]): Fragment {
  const rows = operations.map((each) => {
    const isOpen = each.status === 'unsent' || each.status === 'sent';
    return { ...each, type: each.action.type, ...(!isOpen && { action: null, actor: null }) };
  });
  return sql.fragment`${insertOperations(rows)}
    on conflict (id) do update set ${OPERATION_CHANGES}, attempts = greatest(old.attempts, excluded.attempts)`;
}

/** The first attempt is counted when the operation is marked as sent. */
export async function countAttempt(connection: Connection, id: string): Promise<void> {
  await connection.query(
    sql.unsafe`update holdbook.operations set attempts = attempts + 1 where id = ${id} and status = 'sent'`,
  );
}

export async function noteFailedAttempt(connection: Connection, id: string, error: string): Promise<void> {
  await connection.query(
    sql.unsafe`update holdbook.operations set last_error = ${error} where id = ${id} and status = 'sent'`,
  );
}

const listed = storedCommand.extend({ sequence: z.bigint(), attempts: z.number(), lastError: z.string().nullable() });

/** In the order of their rows. */
export async function selectCommands(
  connection: Connection,
  condition: Fragment,
  limit: number,
): Promise<{ sequence: number; view: CommandView }[]> {
  const rows = await connection.any(sql.type(listed)`
    select command.*, coalesce(attempts, 0) as attempts, last_error
    from (select * from holdbook.commands where ${condition} order by sequence limit ${limit}) as command
    left join holdbook.operations on operations.id = operation_id order by sequence`);
  return rows.map((row) => ({ sequence: Number(row.sequence), view: viewCommand(row, row) }));
}

export async function listCommands(
  connection: Connection,
  authorizationId: string,
  { limit, cursor = 0 }: PageRequest<number>,
): Promise<Page<CommandView>> {
  const wanted = sql.fragment`authorization_id = ${authorizationId} and sequence > ${cursor}::bigint`;
  return toPage(
    await selectCommands(connection, wanted, limit + 1),
    limit,
    ({ sequence }) => sequence,
    ({ view }) => view,
  );
}

const withLast = storedCommand.extend({ lastOverHttp: z.string().nullable() });

/** A command, with the id of the last one that its payment got over HTTP. */
export function findCommand(
  connection: Connection,
  authorizationId: string,
  id: string,
): Promise<(StoredCommand & { lastOverHttp: string | null }) | null> {
  return connection.maybeOne(
    sql.type(withLast)`
    select *, (select id from holdbook.commands where authorization_id = ${authorizationId} and channel = 'http'
      order by sequence desc limit 1) as last_over_http
    from holdbook.commands where authorization_id = ${authorizationId} and id = ${id}`,
  );
}

/** When the newest of a payment's signals that has a row was sent. Signals get their rows in order. */
export function lastSignalAt(connection: Connection, authorizationId: string): Promise<Instant | null> {
  return connection.oneFirst(sql.type(z.object({ at: z.string().nullable() }))`
    select max(received_at) as at from holdbook.commands where authorization_id = ${authorizationId} and channel = 'signal'`);
}

/** Grows whenever any process stores a command. */
export function countCommands(connection: Connection): Promise<bigint> {
  return connection.oneFirst(
    sql.type(z.object({ count: z.bigint() }))`select last_value as count from holdbook.commands_sequence_seq`,
  );
}
