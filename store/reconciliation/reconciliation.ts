import { createHash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { identityOf, lineSchema, type Line } from '../../domain/reconciliation/line.js';
import { reconciliationView, type Reconciliation } from '../../domain/reconciliation/reconciliation.js';
import type { Instant } from '../../domain/time.js';
import { allOf, equalTo, type Connection, type Database, type Fragment } from '../database.js';
import { newId } from '../id.js';
import { fingerprintOf } from '../ledger/answer.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { columnsOf, fieldsOf, rowsOf } from '../row.js';

export const storedLine = lineSchema.extend({
  id: z.string(),
  processor: z.string(),
  key: z.string(),
  reconciliationId: z.string(),
  status: z.enum(['pending', 'matched', 'booked', 'exception']),
  authorizationId: z.string().nullable(),
});
export type StoredLine = z.infer<typeof storedLine>;
const LINE_COLUMNS = columnsOf(fieldsOf(storedLine));

export interface Report {
  processor: string;
  format: string;
  alwaysBatched?: boolean | undefined;
  source: string;
  actor: Actor;
  lines: () => AsyncIterable<Line>;
}

/** Stores a report's new lines as pending: all of them, or none if one cannot be read. The same lines again get the first id. */
export function storeReport(
  database: Database,
  { processor, format, alwaysBatched = false, source, actor, lines }: Report,
): Promise<{ id: string; repeated: boolean }> {
  return database.transaction(async (connection) => {
    const [id, content] = [newId(), createHash('sha256')];
    await connection.query(sql.unsafe`set local statement_timeout = 0`);
    await connection.query(
      sql.unsafe`create temporary table staged on commit drop as select ${LINE_COLUMNS} from holdbook.report_lines limit 0`,
    );
    const batch: object[] = [];
    const flush = (): Promise<unknown> =>
      connection.query(
        sql.unsafe`insert into staged select ${LINE_COLUMNS} from ${rowsOf('report_lines', batch.splice(0))}`,
      );
    for await (const line of lines()) {
      const key = fingerprintOf(identityOf(line, alwaysBatched));
      content.update(
        `${key} ${line.grossMinor} ${line.netMinor} ${line.batch ?? ''} ${line.payment ?? ''} ${line.part ?? ''}\n`,
      );
      if (batch.push({ ...line, id: newId(), processor, key, reconciliationId: id, status: 'pending' }) === 1000)
        await flush();
    }
    await flush();

    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext(${`holdbook.import ${processor}`}))`);
    const fingerprint = source === 'processor' ? null : content.digest('hex');
    const first = await connection.maybeOneFirst(sql.type(z.object({ id: z.string() }))`
      select id from holdbook.reconciliations where processor = ${processor} and fingerprint = ${fingerprint}`);
    if (first !== null) return { id: first, repeated: true };

    const rest = columnsOf(fieldsOf(storedLine.omit({ key: true })));
    await connection.query(sql.unsafe`
      with numbered as (
        select *, row_number() over (partition by key order by batch is null, line) as occurrence from staged
      ), stored as (
        insert into holdbook.report_lines as old (key, ${rest})
        select key || '#' || occurrence, ${rest} from numbered
        where transaction_id is null or occurrence = 1 order by line
        on conflict (processor, key) do update set (batch, payment, part, paid) = (
          coalesce(old.batch, excluded.batch), coalesce(old.payment, excluded.payment), coalesce(old.part, excluded.part), coalesce(old.paid, excluded.paid))
        where (old.batch is null and excluded.batch is not null) or (old.payment is null and excluded.payment is not null)
          or (old.part is null and excluded.part is not null)
        returning reconciliation_id
      )
      insert into holdbook.reconciliations (id, processor, format, source, fingerprint, line_count, new_count, actor, created_at)
      values (${id}, ${processor}, ${format}, ${source}, ${fingerprint}, (select count(*) from staged),
        (select count(*) from stored where reconciliation_id = ${id}), ${JSON.stringify(actor)}::jsonb, now())`);
    // The first telling of a transaction stands. Another that differs must not pass unseen.
    await connection.query(sql.unsafe`
      insert into holdbook.exceptions (id, processor, kind, status, message, subject, line_id, reconciliation_id, legs, created_at)
      select staged.id, processor, 'inconsistent', 'open',
        'Line ' || staged.line || ' gives other amounts for ' || staged.transaction_id || ' than were first reported, and was not booked.',
        concat_ws(' ', 'retold', staged.transaction_id, staged.currency, staged.gross_minor, staged.net_minor), old.id, ${id}, '[]', now()
      from staged join holdbook.report_lines as old using (processor)
      where staged.transaction_id is not null and old.key = staged.key || '#1'
        and (old.currency, old.gross_minor, old.net_minor) <> (staged.currency, staged.gross_minor, staged.net_minor)
      on conflict do nothing`);
    return { id, repeated: false };
  });
}

function selectReconciliations(
  connection: Connection,
  condition: Fragment,
  limit: number,
): Promise<readonly Reconciliation[]> {
  return connection.any(sql.type(reconciliationView)`
    select run.*, line_count as lines, line_count - new_count as already_known, counts.*,
      case when completed_at is null then 'running' else 'completed' end as status
    from (select * from holdbook.reconciliations where ${condition} order by id desc limit ${limit}) as run,
      jsonb_to_record(coalesce(result, ${tally(sql.fragment`run.id`)})) as counts (matched int, booked int, pending int, exceptions int)
    order by id desc`);
}

function tally(id: Fragment): Fragment {
  return sql.fragment`(
    select jsonb_build_object('matched', count(*) filter (where status = 'matched'), 'booked', count(*) filter (where status = 'booked'),
      'pending', count(*) filter (where status = 'pending'), 'exceptions', (select count(*) from holdbook.exceptions where reconciliation_id = ${id}))
    from holdbook.report_lines where reconciliation_id = ${id})`;
}

export async function findReconciliation(connection: Connection, id: string): Promise<Reconciliation | undefined> {
  return (await selectReconciliations(connection, sql.fragment`id = ${id}`, 1))[0];
}

/** Newest first. */
export async function listReconciliations(
  connection: Connection,
  { limit, cursor, processor, status }: PageRequest<string> & { processor?: string; status?: Reconciliation['status'] },
): Promise<Page<Reconciliation>> {
  const conditions = allOf(
    cursor && sql.fragment`id < ${cursor}`,
    equalTo({ processor }),
    status && sql.fragment`(completed_at is null) = ${status === 'running'}`,
  );
  return toPage(await selectReconciliations(connection, conditions, limit + 1), limit, ({ id }) => id);
}

export async function completeReconciliation(connection: Connection, id: string): Promise<void> {
  await connection.query(sql.unsafe`
    with done as (
      update holdbook.reconciliations as run set result = ${tally(sql.fragment`run.id`)}, completed_at = clock_timestamp()
      where id = ${id} and completed_at is null returning *
    )
    insert into holdbook.events (id, type, created_at, data)
    select ${newId()}, 'reconciliation.completed', completed_at, result || jsonb_build_object('id', id, 'processor', processor, 'lines', line_count) from done`);
}

/** Where the next fetch from a processor starts: before the last one, to catch lines that it added late. */
export function fetchFrom(connection: Connection, processor: string, overlapSeconds: number): Promise<Instant> {
  return connection.oneFirst(sql.type(z.object({ since: z.string() }))`
    select coalesce(
      (select max(created_at) from holdbook.reconciliations where processor = ${processor} and source = 'processor'),
      (select min(created_at) from holdbook.authorizations where processor = ${processor}), now()
    ) - ${overlapSeconds} * interval '1 second' as since`);
}

/** The authorization that any of a `line`'s references leads to. */
export const OWNER_OF_LINE = sql.fragment`(
  select auth.id from (
    select id from holdbook.authorizations where processor_reference = any(array[line.payment, line.part]) and authorized_minor > 0
    union all select authorization_id from holdbook.captures where processor_reference = any(array[line.payment, line.part])
    union all select authorization_id from holdbook.captures where settlement ->> 'transactionId' = line.transaction_id
    union all select authorization_id from holdbook.refunds where processor_reference = line.part
    union all select authorization_id from holdbook.refunds where settlement ->> 'transactionId' = line.transaction_id
    union all select authorization_id from holdbook.disputes where processor_reference = line.part
    union all select authorization_id from holdbook.disputes where line.kind like 'dispute%' and line.transaction_id is not null
      and movements @> jsonb_build_array(jsonb_build_object('id', line.transaction_id))
  ) as found
  cross join lateral (select id, processor, processor_reference from holdbook.authorizations where id = found.id limit 1) as auth
  where auth.processor = line.processor and line.kind in ('charge', 'refund', 'dispute', 'dispute_reversal')
    -- A capture's or refund's reference is the caller's own text, so it cannot overrule the payment that the line names.
    and (line.payment is null or auth.processor_reference = line.payment
      or exists (select from holdbook.captures where authorization_id = auth.id and processor_reference = line.payment))
  limit 1)`;

/** The oldest pending lines, each with its authorization where there is one. */
export function pendingLines(connection: Connection, processor: string, limit: number): Promise<readonly StoredLine[]> {
  return connection.any(sql.type(storedLine)`
    select line.*, ${OWNER_OF_LINE} as authorization_id from (
      select * from holdbook.report_lines where processor = ${processor} and status = 'pending' order by occurred_at, id limit ${limit}
    ) as line order by occurred_at, id`);
}

/** Runs `work` unless another run is busy with this processor's lines. That only saves effort: keys keep it correct. */
export function withTurn<Result>(
  database: Database,
  processor: string,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result | 'busy'> {
  return database.transaction(async (connection) => {
    const ours = await connection.exists(
      sql.unsafe`select where pg_try_advisory_xact_lock(hashtext(${`holdbook.match ${processor}`}))`,
    );
    // A fresh import has no statistics yet, and every lookup here has an index.
    await connection.query(
      sql.unsafe`select set_config('jit', 'off', true), set_config('enable_seqscan', 'off', true), set_config('enable_sort', 'off', true)`,
    );
    return ours ? work(connection) : 'busy';
  });
}
