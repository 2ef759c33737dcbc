// Storing a report, trying one, and withdrawing one. The books follow afterwards, line by line.
import { createHash } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { couldOpenBooks, identityOf, UnreadableReport, type Line, type Remarks } from '../../domain/evidence/line.js';
import { refuse, type Refusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { repeatably, type Connection, type Database, type Fragment } from '../database.js';
import { newId } from '../id.js';
import { fingerprintOf } from '../ledger/answer.js';
import { rowsOf } from '../row.js';
import { findKnownLines, type Reading } from './identity.js';
import { implyPayouts } from './implied.js';
import { aboutPayment, OWNED_COLUMNS } from './line.js';
import { raiseRetold } from './retold.js';
import { ALL_BUT_KEY, commitRevision, KEYED_COLUMNS, prepareRevision, reviseLines } from './revision.js';

export interface Report extends Reading {
  alwaysBatched?: boolean | undefined;
  source: string;
  actor: Actor;
  lines: () => AsyncIterable<Line>;
  /** When the books began, if its lines are to be judged by that. */
  began?: Instant | undefined;
  /** When the processor was asked for it, if that was earlier. */
  askedAt?: Instant | undefined;
  /** Of a file's bytes. */
  hash?: () => Promise<string>;
  /** A file's, once its lines have been read. */
  remarks?: () => Remarks;
}

/** A report whose lines are worked out, and not yet stored. */
export interface Staged {
  id: string;
  lines: number;
  /** How many of them other reports hold. */
  alreadyKnown: number;
  /** The import that this one repeats, and so is; and the one whose reading of the same file it replaces. */
  repeats: string | null;
  replaces: string | null;
  remarks: Pick<Remarks, 'skipped' | 'warnings'>;
}

interface Digests {
  /** Of the lines, without the kind and time of one that has an id. An import that has no `fileHash` is known by this. */
  fingerprint: string | null;
  reading: string | null;
  fileHash: string | null;
}

async function readLines(connection: Connection, id: string, report: Report): Promise<Digests & { lines: number }> {
  const { processor, alwaysBatched = false, began = '', hash } = report;
  const [content, reading] = [createHash('sha256'), createHash('sha256')];
  const unbooked = { processor, reconciliationId: id, status: 'pending', counted: false };
  const batch: object[] = [];
  let [lines, sending]: [number, Promise<unknown>] = [0, Promise.resolve()];
  /** PostgreSQL takes one batch while the next is read. */
  async function flush(): Promise<void> {
    await sending;
    sending = connection.query(
      sql.unsafe`insert into staged select ${KEYED_COLUMNS} from ${rowsOf('report_lines', batch.splice(0))}`,
    );
    sending.catch(() => undefined);
  }
  try {
    for await (const line of report.lines()) {
      const key = fingerprintOf(identityOf(line, alwaysBatched));
      const told = `${key} ${line.grossMinor} ${line.netMinor} ${line.batch ?? ''} ${line.payment ?? ''} ${line.part ?? ''}\n`;
      content.update(told);
      reading.update(
        `${told}${line.kind} ${line.reversal} ${line.currency} ${line.feeMinor} ${line.occurredAt} ${line.paid?.amountMinor ?? ''} ${line.written ?? ''} ${line.alias ?? ''} ${line.paidOutAt ?? ''}\n`,
      );
      lines += 1;
      const beforeBooks = (line.occurredAt < began && couldOpenBooks(line)) || undefined;
      batch.push({ ...line, ...unbooked, id: newId(), key, beforeBooks });
      if (batch.length === 1000) await flush();
    }
    await flush();
  } finally {
    await sending;
  }
  if (!hash) return { lines, fingerprint: null, reading: null, fileHash: null };
  return { lines, fingerprint: content.digest('hex'), reading: reading.digest('hex'), fileHash: await hash() };
}

function lockImports(connection: Connection, name: string): Promise<unknown> {
  return connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext(${`holdbook.import ${name}`}))`);
}

const earlierRow = z.object({
  id: z.string(),
  processor: z.string(),
  source: z.string(),
  sameFile: z.boolean(),
  sameReading: z.boolean(),
  old: z.boolean(),
});

/** An account that a user made under a reserve's code, before there were any, stays theirs to book to. */
async function leaveUsersReserves(connection: Connection): Promise<string[]> {
  const codes = await connection.anyFirst(sql.type(z.object({ code: z.string() }))`
    with left_alone as (
      update staged set kind = 'other' from holdbook.accounts
      where kind = 'reserve' and code = concat_ws(':', 'reserve', processor, staged.currency) and not system returning code
    ) select distinct code from left_alone`);
  return codes.map((code) => `The account ${code} is your own, so its reserve lines are exceptions for you to book.`);
}

/** Lines that name no payment can still be found by their own ids. If none is, the file would only make exceptions. */
async function findsNoPayment(connection: Connection): Promise<boolean> {
  return connection.exists(sql.unsafe`
    select from fresh as line cross join lateral (select ${OWNED_COLUMNS}) as owned
    where ${aboutPayment(sql.fragment`line`)} and before_books is null
    having bool_and(owner is null and not exists (select from known where fresh_id = line.id))`);
}

/** Whether the revision books a line otherwise, implies a payout, or finds the payment of an exception. */
function changesBooks(connection: Connection): Promise<boolean> {
  return connection.exists(sql.unsafe`
    select from revised as line cross join lateral (select ${OWNED_COLUMNS}) as owned
    where withdrawn or implied or (due and status = 'exception' and owner is distinct from authorization_id)`);
}

/** An import that was stored without its file's hash is known by its lines, which may be read as other kinds now. */
function isOldImportOf({ format }: Report, fingerprint: string | null, rows: number): Fragment {
  const told = sql.fragment`line, type, transaction_id, payment, description, gross_minor, occurred_at`;
  const stored = sql.fragment`from holdbook.report_lines where reconciliation_id = reconciliations.id and net_minor <> 0`;
  return sql.fragment`file_hash is null and case when fingerprint = ${fingerprint} then true
    when fingerprint is not null and format = ${format} and line_count = ${rows} then (
      select count(*) > 0 and count(*) = (select count(*) from (select ${told} from staged intersect select ${told} ${stored}) as both_have)
      ${stored}) end`;
}

async function stage(connection: Connection, report: Report, forReal: boolean): Promise<(Staged & Digests) | Refusal> {
  const { processor } = report;
  const id = newId();
  await prepareRevision(connection);
  const digests = await readLines(connection, id, report);
  const { lines, fingerprint, reading, fileHash } = digests;
  const { skipped = {}, warnings = [], faults = [], unnamed } = report.remarks?.() ?? {};
  if (faults[0] !== undefined) throw new UnreadableReport(faults[0]);
  const read = { ...digests, remarks: { skipped, warnings: [...warnings, ...(await leaveUsersReserves(connection))] } };
  const rows = Object.values(skipped).reduce((count, more) => count + more, lines);
  if (forReal && fileHash !== null) await lockImports(connection, `file ${fileHash}`);
  if (forReal) await lockImports(connection, processor);

  const earlier = await connection.any(sql.type(earlierRow)`
    select id, processor, source, coalesce(file_hash = ${fileHash}, false) as same_file, coalesce(reading = ${reading}, false) as same_reading, file_hash is null as old
    from holdbook.reconciliations where withdrawal is null
      and (file_hash = ${fileHash} or (processor = ${processor} and reading = ${reading}) or (${isOldImportOf(report, fingerprint, rows)})) order by id`);
  const own = earlier.filter((each) => each.processor === processor);
  const other = own.length === 0 && lines > 0 ? earlier[0] : undefined;
  if (other) {
    const detail = `This file was imported under "${other.processor}", as ${other.id} (${other.source}). If that was wrong, withdraw it first.`;
    return refuse('already_imported', detail, 'processor');
  }
  const same = { ...read, id, alreadyKnown: lines, replaces: null };
  const replaces = own.find(({ sameFile, sameReading }) => sameFile && !sameReading)?.id ?? null;
  const repeated = own.find(({ sameReading }) => sameReading);
  if (repeated && replaces === null) return { ...same, repeats: repeated.id };

  await connection.query(sql.unsafe`
    insert into fresh (key, ${ALL_BUT_KEY}) select key || '#' || occurrence, ${ALL_BUT_KEY} from (
      select *, row_number() over (partition by key order by batch is null, line) as occurrence from staged
    ) as numbered where transaction_id is null or occurrence = 1 order by line`);
  await connection.query(sql.unsafe`analyze fresh`);
  await findKnownLines(connection, report);
  if (unnamed !== undefined && (await findsNoPayment(connection))) throw new UnreadableReport(unnamed);
  if (await connection.exists(sql.unsafe`select from known`))
    await connection.query(sql.unsafe`create unique index on fresh (id)`);
  await reviseLines(connection, replaces);
  await implyPayouts(connection, processor, id);
  const counts = await connection.one(sql.type(z.object({ added: z.number(), taken: z.number() }))`
    select (select count(*) from fresh)::int - (select count(*) from known)::int as added,
      (select count(*) from revised where reconciliation_id = ${id} and implied is null)::int as taken`);
  const old = own.find((each) => each.old);
  if (old && replaces === null && counts.added === 0 && !(await changesBooks(connection)))
    return { ...same, repeats: old.id };
  return { ...read, id, alreadyKnown: lines - counts.added - counts.taken, repeats: null, replaces };
}

function markWithdrawn(connection: Connection, id: string, note: string, actor: Actor): Promise<unknown> {
  return connection.query(sql.unsafe`
    update holdbook.reconciliations set fingerprint = null,
      withdrawal = ${JSON.stringify({ note, actor })}::jsonb || jsonb_build_object('at', to_char(clock_timestamp() at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'))
    where id = ${id}`);
}

/** Stores a report's lines: all of them, or none if one cannot be read. The same reading again gets the first one's id. */
export function storeReport(
  database: Database,
  report: Report,
): Promise<(Pick<Staged, 'id' | 'remarks'> & { repeated: boolean }) | Refusal> {
  const { processor, format, source, actor, askedAt = null } = report;
  return repeatably(database, async (connection) => {
    const staged = await stage(connection, report, true);
    if ('ok' in staged) return staged;
    const { id, lines, alreadyKnown, repeats, replaces, fingerprint, reading, fileHash, remarks } = staged;
    if (repeats !== null) return { id: repeats, repeated: true, remarks };
    if (replaces !== null) await markWithdrawn(connection, replaces, `The same file was read again, as ${id}.`, actor);
    await connection.query(sql.unsafe`
      insert into holdbook.reconciliations (id, processor, format, source, fingerprint, reading, file_hash, replaces, line_count, new_count, remarks, actor, created_at)
      values (${id}, ${processor}, ${format}, ${source},
        (select ${fingerprint}::text where not exists (select from holdbook.reconciliations where processor = ${processor} and fingerprint = ${fingerprint})),
        ${reading}, ${fileHash}, ${replaces}, ${lines}, ${lines - alreadyKnown}, ${JSON.stringify(remarks)}::jsonb, ${JSON.stringify(actor)}::jsonb, coalesce(${askedAt}::timestamptz, now()))`);
    await raiseRetold(connection);
    await commitRevision(connection);
    await keepErased(connection, id);
    return { id, repeated: false, remarks };
  });
}

/** A report must not bring back what it says of a person who has been erased. */
async function keepErased(connection: Connection, id: string): Promise<void> {
  if (!(await connection.exists(sql.unsafe`select from holdbook.erased_payments`))) return;
  await connection.query(sql.unsafe`
    with theirs as (
      select line.id from (
        select id, authorization_id, processor, payment from holdbook.report_lines where reconciliation_id = ${id}
        union all select id, authorization_id, processor, payment from holdbook.sightings join holdbook.report_lines on id = line_id
        where sightings.reconciliation_id = ${id}) as line
      where exists (select from holdbook.erased_payments as erased where erased.authorization_id in (
        line.authorization_id, (select outcome #>> '{}' from holdbook.answers where scope = 'payment:' || line.processor and key = line.payment)))
    ), sighted as (
      update holdbook.sightings set reading = holdbook.without_personal(reading) where line_id in (select id from theirs)
    )
    update holdbook.report_lines set description = null where id in (select id from theirs) and description is not null`);
}

/** Lets `look` see what a report would do to the lines. Nothing is stored, and nothing is locked. */
export function tryReport<Result>(
  database: Database,
  report: Report,
  look: (connection: Connection, staged: Staged) => Promise<Result>,
): Promise<Result | Refusal> {
  return database.transaction(async (connection) => {
    await connection.query(sql.unsafe`set transaction isolation level repeatable read`);
    const staged = await stage(connection, report, false);
    return 'ok' in staged ? staged : look(connection, staged);
  });
}

/** Takes a report's word from its lines, once. */
export function withdrawReport(
  database: Database,
  { id, processor }: { id: string; processor: string },
  note: string,
  actor: Actor,
): Promise<boolean> {
  return repeatably(database, async (connection) => {
    await prepareRevision(connection);
    await lockImports(connection, processor);
    if (
      await connection.exists(
        sql.unsafe`select from holdbook.reconciliations where id = ${id} and withdrawal is not null`,
      )
    )
      return false;
    await reviseLines(connection, id);
    await implyPayouts(connection, processor);
    await markWithdrawn(connection, id, note, actor);
    await raiseRetold(connection);
    await commitRevision(connection);
    return true;
  });
}
