// Reads the lines, exceptions and journals that the rules need beside a payment.
import { sql } from 'slonik';
import { z } from 'zod';
import { minor } from '../../domain/input.js';
import { exceptionSchema } from '../../domain/evidence/exception.js';
import { storedLine } from '../../domain/evidence/line.js';
import type { Records } from '../../domain/evidence/records.js';
import type { ServicePeriod } from '../../domain/revenue/period.js';
import { prepared, type Connection, type Fragment } from '../database.js';
import { OWN_TIME, readMoved } from '../ledger/lock.js';
import { readServices } from '../revenue/records.js';
import { arrayOf, columnsOf, fieldsOf } from '../row.js';

export interface Wanted {
  authorizationId?: string | undefined;
  servicePeriod?: ServicePeriod | null | undefined;
  lineIds?: readonly string[] | undefined;
  exceptionIds?: readonly string[] | undefined;
}

export const LINE_COLUMNS = columnsOf(fieldsOf(storedLine));

/** The twin of `stands`. */
export const STANDS = sql.fragment`(exception.state = 'standing' and coalesce(exception.resolution ->> 'action', '') not in ('automatic', 'match'))`;

export const ORPHANED = sql.fragment`(select withdrawal is not null from holdbook.reconciliations where id = exception.reconciliation_id)`;

const pastException = exceptionSchema.extend({ orphaned: z.boolean() });
const EXCEPTION_COLUMNS = sql.fragment`${columnsOf(fieldsOf(exceptionSchema))}, coalesce(${ORPHANED}, false) as orphaned`;

const pastJournal = z.object({
  id: z.string(),
  kind: z.string(),
  effectiveAt: z.string(),
  reverses: z.string().nullable(),
  authorizationId: z.string().nullable(),
  legs: z
    .array(z.object({ account: z.string(), amountMinor: minor }))
    .nullable()
    .transform((legs) => legs ?? []),
});

/** Finds rows by any of several keys that each has. */
function finder<Row extends { id: string }>(
  rows: readonly Row[],
  keysOf: (row: Row) => (string | null)[],
): (keys: (string | null | undefined)[]) => Row[] {
  const byKey = new Map<string | null | undefined, Row[]>();
  for (const row of rows)
    for (const key of keysOf(row)) if (key !== null) (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(row);
  return (keys) => [...new Set(keys.flatMap((key) => byKey.get(key) ?? []))].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** With `lock`, the lines and then the exceptions are locked, each in id order. */
export async function readRecords(
  connection: Connection,
  wanted: readonly Wanted[],
  lock: boolean,
): Promise<Records[]> {
  if (wanted.length === 0) return [];
  const locking = lock ? sql.fragment`order by id for no key update` : sql.fragment``;
  const owners = sql.fragment`authorization_id = any(${arrayOf(wanted.flatMap((each) => each.authorizationId ?? []))}::text[])`;
  const among = (ids: readonly string[]): Fragment => sql.fragment`any(${arrayOf(ids)}::uuid[])`;
  const lines = await connection.any(
    prepared(sql.type(storedLine)`
      select ${LINE_COLUMNS} from holdbook.report_lines where id = ${among(wanted.flatMap((each) => each.lineIds ?? []))} or ${owners} ${locking}`),
  );
  const exceptions = await connection.any(
    prepared(sql.type(pastException)`
      select ${EXCEPTION_COLUMNS} from holdbook.exceptions as exception
      where id = ${among(wanted.flatMap((each) => each.exceptionIds ?? []))} or line_id = ${among(lines.map(({ id }) => id))} or ${owners} ${locking}`),
  );
  const journalsOf = (some: typeof exceptions): string[] =>
    some.flatMap(({ journalId, resolution }) => [journalId ?? [], resolution?.journalId ?? []].flat());
  const journals = await connection.any(
    prepared(sql.type(pastJournal)`
      select id, kind, ${OWN_TIME} as effective_at, reverses, authorization_id, case when kind = 'resolution' then (
        select json_agg(json_build_object('account', (select code from holdbook.accounts where id = account_id), 'amountMinor', amount_minor::text) order by position)
        from holdbook.entries where journal_id = journal.id) end as legs
      from holdbook.journals as journal where id = ${among(journalsOf(exceptions))} or (${owners} and kind <> 'recognition')`),
  );
  const periods = new Map<string, ServicePeriod>();
  for (const { authorizationId = '', servicePeriod } of wanted)
    if (servicePeriod) periods.set(authorizationId, servicePeriod);
  const services = await readServices(connection, periods);
  const moved = await readMoved(
    connection,
    wanted.flatMap((each) => each.authorizationId ?? []),
  );

  // An authorization's id is the caller's own text, and may look like any other id.
  const owner = (id: string | null | undefined): string | null => (typeof id === 'string' ? `of ${id}` : null);
  const findLines = finder(lines, ({ id, authorizationId }) => [id, owner(authorizationId)]);
  const findExceptions = finder(exceptions, ({ id, lineId, authorizationId }) => [
    id,
    lineId ?? owner(authorizationId),
  ]);
  const findJournals = finder(journals, ({ id, authorizationId }) => [id, owner(authorizationId)]);
  return wanted.map(({ authorizationId, lineIds = [], exceptionIds = [] }) => {
    const theirs = findLines([owner(authorizationId), ...lineIds]);
    const raised = findExceptions([owner(authorizationId), ...exceptionIds, ...theirs.map(({ id }) => id)]);
    // A line can leave a payment and come back to none, and the journals of such lines do not name them.
    const lone = theirs.length > 0 || authorizationId === undefined ? moved.get('') : undefined;
    return {
      movedTo: [moved.get(authorizationId ?? ''), lone]
        .flatMap((at) => at ?? [])
        .sort()
        .at(-1),
      lines: theirs,
      exceptions: raised,
      journals: findJournals([owner(authorizationId), ...journalsOf(raised)]),
      service: services.get(authorizationId ?? ''),
    };
  });
}
