import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { accountSchema, onNormalSide } from '../../domain/ledger/account.js';
import type { Journal, JournalHeader } from '../../domain/ledger/journal.js';
import {
  authorizationRow,
  captureSchema,
  disputeSchema,
  refundSchema,
  unchanging,
  type Authorization,
} from '../../domain/payment/authorization.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import { exceptionSchema } from '../../domain/evidence/exception.js';
import type { StoredLine } from '../../domain/evidence/line.js';
import type { Instant } from '../../domain/time.js';
import { type Connection, type Fragment, prepared } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
import { abridged, insertEvents, type EventRow } from '../timeline.js';
import { newId } from '../id.js';
import { arrayOf, assignFrom, fieldsOf, rowInsert, rowPatch, rowsOf, toJson } from '../row.js';
import type { StoredAnswer } from '../ledger/answer.js';
import { hashEntry, hashJournal } from '../ledger/chain.js';
import { insertAnswers, insertEntries, insertJournals, type EntryRow, type JournalRow } from '../ledger/insert.js';
import { withoutCopies } from '../payment/capture.js';
import { writeCommands, writeOperations } from '../payment/command.js';
import { insertWakeups, type Wakeup } from '../payment/wakeup.js';
import type { Plan } from './posting.js';

export const lockedAccount = accountSchema
  .pick({ id: true, code: true, type: true, currency: true, status: true })
  .extend(accountSchema.pick({ overdraftLimitMinor: true, balanceMinor: true, version: true }).shape)
  .extend({ lastHash: z.string().nullable(), openFrom: z.string().nullable(), now: z.string() });
export type LockedAccount = z.infer<typeof lockedAccount>;

const changing = (schema: { shape: object }): string[] => fieldsOf(schema).filter((field) => field !== 'id');
const EXCEPTION_CHANGES = assignFrom('excluded', changing(exceptionSchema));
const insertExceptions = rowInsert('exceptions', fieldsOf(exceptionSchema));

const WRITERS = {
  authorizations: rowInsert('authorizations', fieldsOf(authorizationRow)),
  captures: rowInsert('captures', fieldsOf(captureSchema)),
  refunds: rowInsert('refunds', fieldsOf(refundSchema)),
  disputes: rowInsert('disputes', fieldsOf(disputeSchema)),
  exceptions: (rows: readonly object[]): Fragment =>
    sql.fragment`${insertExceptions(rows)} on conflict (id) do update set ${EXCEPTION_CHANGES}`,
};
/** What the request said never changes. */
const FIXED = [...fieldsOf(unchanging), 'processorKind', 'paymentMethod', 'context', 'autoCapture'];
const CHANGING = fieldsOf(authorizationRow).filter((field) => !FIXED.includes(field));
interface Patcher {
  fields: readonly string[];
  statement: ReturnType<typeof rowPatch>;
}
const patcher = (table: string, idType: 'text' | 'uuid', fields: string[]): Patcher => ({
  fields,
  statement: rowPatch(table, idType, fields),
});
const PATCHERS = {
  authorizations: patcher('authorizations', 'text', CHANGING),
  /** One that was made again after a restore gets its request when its caller repeats that. */
  restored: patcher('authorizations', 'text', changing(authorizationRow)),
  captures: patcher('captures', 'uuid', changing(captureSchema)),
  refunds: patcher('refunds', 'uuid', changing(refundSchema)),
  disputes: patcher('disputes', 'uuid', changing(disputeSchema)),
};
const ACCOUNT_CHANGES = assignFrom('changed', ['balanceMinor', 'version', 'lastHash']);
const LINE_CHANGES = assignFrom('changed', ['status', 'authorizationId', 'counted']);
const PART_TABLES = ['captures', 'refunds', 'disputes'] as const;

/** The fields in which a row differs from what it was. */
function patchOf<Row extends { id: string }>(
  row: Row,
  old: Row,
  fields: readonly string[],
): { id: string } | undefined {
  const patch: Partial<Record<keyof Row, unknown>> = {};
  let changed = false;
  for (const field of fields as (keyof Row)[]) {
    const [now, was] = [row[field], old[field]];
    if (now === was || (typeof now === 'object' && toJson(now) === toJson(was))) continue;
    patch[field] = now ?? null;
    changed = true;
  }
  return changed ? Object.assign(patch, { id: row.id }) : undefined;
}

/** The last version of each row. */
function latest<Row extends { id: string }>(rows: readonly Row[] = []): Iterable<Row> {
  return rows.length < 2 ? rows : new Map(rows.map((row) => [row.id, row])).values();
}

/** Gathers a batch's rows, keeps its locked accounts up to date in memory, and sends it all as one statement. */
export class Writes {
  private readonly rows: Record<keyof typeof WRITERS, object[]> = {
    authorizations: [],
    captures: [],
    refunds: [],
    disputes: [],
    exceptions: [],
  };
  private readonly journals: JournalRow[] = [];
  private readonly entries: EntryRow[] = [];
  private readonly answers: StoredAnswer[] = [];
  private readonly commands: StoredCommand[] = [];
  private readonly operations: NonNullable<Plan<unknown>['operations']> = [];
  private readonly wakeups: Wakeup[] = [];
  private readonly lines: StoredLine[] = [];
  private readonly goneParts: [table: string, ids: string[]][] = [];
  private readonly patches = new Map(Object.values(PATCHERS).map((each) => [each, [] as { id: string }[]]));
  private readonly events: EventRow[] = [];
  private readonly changedAccounts = new Set<LockedAccount>();
  private readonly alerts: NonNullable<Plan<unknown>['alerts']> = [];

  constructor(
    private readonly accounts: ReadonlyMap<string, LockedAccount>,
    private readonly now: Instant,
  ) {}

  add(plan: Plan<unknown>, actor: Actor, before: Authorization | undefined): void {
    const createdAt = this.now;
    const first = this.entries.length;
    for (const journal of plan.journals ?? []) this.addJournal(journal, actor);
    plan.written?.(this.entries.slice(first));
    for (const answer of plan.answers ?? []) this.answers.push(answer);
    for (const event of plan.events ?? [])
      this.events.push({ id: newId(), createdAt, ...abridged(event, plan.authorization), ...actor });
    this.commands.push(...latest(plan.commands));
    this.operations.push(...latest(plan.operations));
    this.wakeups.push(...(plan.wakeups ?? []));
    if (plan.authorization) this.addAuthorization(plan.authorization, before);
    this.alerts.push(...(plan.alerts ?? []));
    for (const line of latest(plan.lines)) this.lines.push(line);
    for (const exception of latest(plan.exceptions)) this.rows.exceptions.push(exception);
  }

  private addAuthorization(after: Authorization, before: Authorization | undefined): void {
    // A new one is a plain insert, so that two processes that both make it cannot both succeed.
    if (before) this.patch(PATCHERS[before.recovery?.lacksRequest ? 'restored' : 'authorizations'], after, before);
    else
      this.rows.authorizations.push({
        ...after,
        captures: undefined,
        refunds: undefined,
        disputes: undefined,
        records: undefined,
        commands: undefined,
        operation: undefined,
      });
    for (const table of PART_TABLES) {
      const [parts, olds] = [
        after[table].map(withoutCopies),
        new Map(before?.[table].map((part) => [part.id, withoutCopies(part)])),
      ];
      for (const part of parts) {
        const old = olds.get(part.id);
        if (old) this.patch(PATCHERS[table], part, old);
        else this.rows[table].push(part);
        olds.delete(part.id);
      }
      if (olds.size > 0) this.goneParts.push([table, [...olds.keys()]]);
    }
  }

  private patch<Row extends { id: string }>(table: Patcher, row: Row, old: Row): void {
    const patch = patchOf(row, old, table.fields);
    if (patch) this.patches.get(table)?.push(patch);
  }

  private addJournal(journal: Journal, actor: Actor): void {
    const { id, kind, legs, manual = false, description = null, reference = null, metadata = {} } = journal;
    const { authorizationId = null, reverses = null, effectiveAt = this.now } = journal;
    const { keyName, ip, userAgent, requestId, workflowId } = actor;
    // Spelt out, because spreading objects was a tenth of a large batch's time.
    const header: JournalHeader = {
      id,
      kind,
      manual,
      description,
      reference,
      authorizationId,
      reverses,
      metadata,
      recordedAt: this.now,
      effectiveAt,
      keyName,
      ip,
      userAgent,
      requestId,
      workflowId,
    };
    const journalHash = hashJournal(header);
    this.journals.push({ header, entryCount: legs.length });

    for (const [position, { account: code, amountMinor }] of legs.entries()) {
      const account = this.accounts.get(code);
      if (!account) throw new Error(`Journal ${id} names ${code}, which was not locked.`);
      account.version += 1n;
      account.balanceMinor += onNormalSide(account.type, amountMinor);
      const entry = {
        accountId: account.id,
        sequence: account.version,
        position,
        amountMinor,
        balanceAfterMinor: account.balanceMinor,
        header,
        account,
        hash: '',
      };
      account.lastHash = entry.hash = hashEntry(account.lastHash, journalHash, entry);
      this.entries.push(entry);
      this.changedAccounts.add(account);
    }
  }

  private *statements(): Generator<Fragment> {
    if (this.journals.length > 0) yield* [insertJournals(this.journals), insertEntries(this.entries)];
    if (this.events.length > 0) yield insertEvents(this.events);
    if (this.answers.length > 0) yield insertAnswers(this.answers);
    if (this.commands.length > 0) yield* writeCommands(this.commands);
    if (this.operations.length > 0) yield writeOperations(this.operations);
    if (this.wakeups.length > 0) yield insertWakeups(this.wakeups);
    if (this.lines.length > 0) {
      const rows = this.lines.map(({ id, status, authorizationId, counted }) => ({
        id,
        status,
        authorizationId,
        counted,
      }));
      yield sql.fragment`
        update holdbook.report_lines as old set ${LINE_CHANGES}, due = null from ${rowsOf('report_lines', rows)} as changed
        where old.id = changed.id and old.id = any(${arrayOf(rows.map(({ id }) => id))}::uuid[])`;
    }
    for (const table of Object.keys(WRITERS) as (keyof typeof WRITERS)[])
      if (this.rows[table].length > 0) yield WRITERS[table](this.rows[table]);
    for (const [{ statement }, patches] of this.patches) if (patches.length > 0) yield statement(patches);
    if (this.changedAccounts.size > 0) {
      const rows = [...this.changedAccounts].map(({ id, balanceMinor, version, lastHash }) => ({
        id,
        balanceMinor,
        version,
        lastHash: `\\x${lastHash ?? ''}`,
      }));
      yield sql.fragment`
        update holdbook.accounts as old
        set ${ACCOUNT_CHANGES}, last_recorded_at = ${this.now}
        from ${rowsOf('accounts', rows)} as changed
        where old.id = changed.id and old.id = any(${arrayOf(rows.map(({ id }) => id))}::uuid[])`;
    }
  }

  async send(connection: Connection, also: readonly Fragment[]): Promise<void> {
    // First, since another part may be taking over the reference of one that only a withdrawn line had made.
    for (const [table, ids] of this.goneParts)
      await connection.query(
        sql.unsafe`delete from ${sql.identifier(['holdbook', table])} where id = any(${arrayOf(ids)}::uuid[])`,
      );
    const steps = [...this.statements(), ...also].map(
      (statement, index) => sql.fragment`${sql.identifier([`step_${index}`])} as (${statement})`,
    );
    if (steps.length > 0)
      await connection.query(prepared(sql.unsafe`with ${sql.join(steps, sql.fragment`, `)} select`));
    await raiseAlerts(connection, this.alerts);
  }
}
