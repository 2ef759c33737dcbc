// What an import or a withdrawal does to the stored lines. It is worked out in temporary tables, where a dry run reads it.
import { sql } from 'slonik';
import { z } from 'zod';
import { asWritten, lineSchema, storedLine, type Line } from '../../domain/evidence/line.js';
import { booksAlike, merged, namesAlike, staysItself } from '../../domain/reconciliation/reading.js';
import type { Connection, Fragment } from '../database.js';
import { newId, NO_ID } from '../id.js';
import { arrayOf, assignFrom, columnsOf, fieldsOf, rowsOf } from '../row.js';
import { STANDS } from './records.js';

const reading = lineSchema.extend(asWritten.shape);
export const keyedLine = storedLine.extend({
  key: z.string(),
  /** It got its id from a later report, so its key is not that id's. */
  namedLater: z.boolean().nullish(),
  ...asWritten.shape,
});
export type KeyedLine = z.infer<typeof keyedLine>;
export const KEYED_COLUMNS = columnsOf(fieldsOf(keyedLine));
export const ALL_BUT_KEY = columnsOf(fieldsOf(keyedLine.omit({ key: true })));

interface Sighting {
  lineId: string;
  reconciliationId: string;
  reading: Line;
}

/**
 * `staged` has a report's lines as they were read, and `fresh` each transaction among them once. `known` pairs those with
 * stored lines. `revised` has lines as they are to become, and `resighted` the readings that they come from.
 */
export async function prepareRevision(connection: Connection): Promise<void> {
  await connection.query(sql.unsafe`select set_config('statement_timeout', '0', true), set_config('jit', 'off', true)`);
  for (const table of [
    sql.fragment`staged on commit drop as select ${KEYED_COLUMNS} from holdbook.report_lines limit 0`,
    sql.fragment`fresh (like staged) on commit drop`,
    sql.fragment`revised (like staged) on commit drop`,
    sql.fragment`known (fresh_id uuid primary key, line_id uuid unique) on commit drop`,
    sql.fragment`resighted (line_id uuid, reconciliation_id uuid, reading jsonb) on commit drop`,
    sql.fragment`affected (id uuid primary key, fresh_id uuid) on commit drop`,
  ])
    await connection.query(sql.unsafe`create temporary table ${table}`);
}

/** It gives up its key, so that a later report can have the line again. */
export function withdrawnLine(line: KeyedLine): KeyedLine {
  return { ...line, withdrawn: true, due: true, key: `${line.key} withdrawn ${line.id}` };
}

/** A line whose figures change is withdrawn for a new one, unless the books can follow it as it is. */
function revise(
  { decision, ...line }: KeyedLine & { decision: string | null },
  sightings: Sighting[],
  withdrawing: boolean,
): { rows: KeyedLine[]; sightings: Sighting[] } {
  const gone = withdrawnLine(line);
  const [first, ...rest] = sightings;
  if (!first) return { rows: [gone], sightings };
  const next = {
    ...line,
    // A reading that was stored without it has none.
    writtenOn: null,
    ...merged([first.reading, ...rest.map((each) => each.reading)]),
    reconciliationId: first.reconciliationId,
  };
  if (next.transactionId !== line.transactionId) next.namedLater = true;
  if (booksAlike(line, next)) return { rows: [{ ...next, due: withdrawing || !namesAlike(line, next) }], sightings };
  // What was brought forward is posted from its own figures too.
  if (!line.beforeBooks && staysItself(line, next, decision)) return { rows: [{ ...next, due: true }], sightings };
  const id = newId();
  const unbooked = {
    status: 'pending',
    authorizationId: null,
    counted: false,
    datedOnArrival: null,
    due: null,
  } as const;
  const successor = { ...next, ...unbooked, id };
  return { rows: [gone, successor], sightings: sightings.map((each) => ({ ...each, lineId: id })) };
}

function figuresOf(table: string): Fragment {
  const fields = [
    'kind',
    'reversal',
    'currency',
    'gross_minor',
    'fee_minor',
    'net_minor',
    'occurred_at',
    'transaction_id',
    'payment',
    'part',
    'paid',
    'batch',
    'alias',
    'paid_out_at',
  ];
  return sql.fragment`(${sql.join(
    fields.map((field) => sql.identifier([table, field])),
    sql.fragment`, `,
  )})`;
}

/** Fills `revised` for the report in `fresh`, if any, and without the report `withdrawing`, if any. */
export async function reviseLines(connection: Connection, withdrawing: string | null): Promise<void> {
  await connection.query(sql.unsafe`
    insert into affected select id, (select fresh_id from known where line_id = touched.id) from (
      select line_id as id from known join fresh on fresh.id = fresh_id cross join lateral (select * from holdbook.report_lines where id = line_id limit 1) as old
      where ${figuresOf('old')} is distinct from ${figuresOf('fresh')}
      union select id from holdbook.report_lines where reconciliation_id = ${withdrawing} and withdrawn is not true
      union select line_id from holdbook.sightings where reconciliation_id = ${withdrawing}
        and (select withdrawn from holdbook.report_lines where id = line_id) is not true
    ) as touched`);
  for (let after = NO_ID; ;) {
    const lines = await connection.any(sql.type(keyedLine.extend({ decision: z.string().nullable() }))`
      select line.*, (
        select max(resolution ->> 'action') from holdbook.exceptions as exception
        where line_id = line.id and subject is null and (${STANDS} or resolution ->> 'action' = 'match')
      ) as decision from (select id from affected where id > ${after} order by id limit 1000) as chunk
      cross join lateral (select * from holdbook.report_lines where id = chunk.id limit 1) as line order by id`);
    if (lines.length === 0) break;
    after = lines.at(-1)?.id ?? after;
    const ids = sql.fragment`any(${arrayOf(lines.map(({ id }) => id))}::uuid[])`;
    const seen = new Map(
      lines.map((line) => [line.id, new Map<string, Line>([[line.reconciliationId, reading.parse(line)]])]),
    );
    const asStored = new Map(lines.map((line) => [line.id, reading.parse(line)]));
    for (const row of await connection.any(sql.type(
      z.object({ lineId: z.string(), reconciliationId: z.string(), reading: reading.nullable() }),
    )`
      select * from holdbook.sightings where line_id = ${ids} and (select withdrawal from holdbook.reconciliations where id = reconciliation_id) is null`))
      seen.get(row.lineId)?.set(row.reconciliationId, row.reading ?? (asStored.get(row.lineId) as Line));
    for (const row of await connection.any(sql.type(keyedLine.extend({ lineId: z.string() }))`
      select fresh.*, affected.id as line_id from affected join fresh on fresh.id = fresh_id where affected.id = ${ids}`))
      seen.get(row.lineId)?.set(row.reconciliationId, reading.parse(row));

    const revisions = lines.map((line) => {
      const left = [...(seen.get(line.id) ?? [])]
        .filter(([id]) => id !== withdrawing)
        .sort(([a], [b]) => (a < b ? -1 : 1));
      return revise(
        line,
        left.map(([reconciliationId, each]) => ({ lineId: line.id, reconciliationId, reading: each })),
        withdrawing !== null,
      );
    });
    await connection.query(sql.unsafe`
      with lines as (insert into revised select ${KEYED_COLUMNS} from ${rowsOf(
        'report_lines',
        revisions.flatMap(({ rows }) => rows),
      )})
      insert into resighted select line_id, reconciliation_id, reading from ${rowsOf(
        'sightings',
        revisions.flatMap(({ sightings }) => sightings),
      )}`);
  }
}

/** The lines of `fresh` that no report has held. One whose key another line has gets a key of its own. */
export const NEW_LINES = sql.fragment`
  select case when (select true from holdbook.report_lines where processor = fresh.processor and key = fresh.key) then key || ' ' || id else key end as key,
    ${ALL_BUT_KEY}
  from fresh where not exists (select from known where fresh_id = fresh.id)`;

export async function commitRevision(connection: Connection): Promise<void> {
  // What the books have made of a line is theirs to change.
  const changes = fieldsOf(keyedLine.omit({ id: true, status: true, authorizationId: true, counted: true, due: true }));
  const columns = sql.fragment`key, ${ALL_BUT_KEY}`;
  for (const statement of [
    // A plan that scans the lines, chosen while there are few, would scan them again for each that it adds.
    sql.unsafe`set local enable_seqscan = off`,
    sql.unsafe`
      update holdbook.report_lines as old set ${assignFrom('revised', changes)}, due = nullif(coalesce(old.due, false) or revised.due, false),
        followed = case when old.due then old.followed when revised.due then jsonb_build_object('currency', old.currency, 'netMinor', old.net_minor::text) end
      from revised where old.id = revised.id`,
    sql.unsafe`insert into holdbook.report_lines (${columns}) select ${columns} from revised where (select true from holdbook.report_lines where id = revised.id) is null`,
    sql.unsafe`insert into holdbook.report_lines (${columns}) ${NEW_LINES}`,
    sql.unsafe`
      insert into holdbook.sightings (line_id, reconciliation_id, reading) select * from resighted
      union all select line_id, reconciliation_id, null from known join fresh on fresh.id = fresh_id where not exists (select from affected where id = line_id)
      on conflict (line_id, reconciliation_id) do update set reading = excluded.reading`,
  ])
    await connection.query(statement);
}
