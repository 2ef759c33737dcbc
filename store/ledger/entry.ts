// Reading journals and entries.
import { sql } from 'slonik';
import { z } from 'zod';
import { accountIdentity, onNormalSide, type Account } from '../../domain/ledger/account.js';
import { journalView, viewSide, type EntryView, type JournalView } from '../../domain/ledger/journal.js';
import { format } from '../../domain/money.js';
import { allOf, equalTo, type Connection, type Fragment } from '../database.js';
import { ACTOR_JSON } from '../timeline.js';
import { hasMetadata, selectNewest, stillToList, type NewestFirst } from '../newest.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { arrayOf } from '../row.js';
import type { EntryRow as WrittenEntry } from './insert.js';

export const storedEntry = z.object({
  sequence: z.bigint(),
  journalId: z.string(),
  amountMinor: z.bigint(),
  balanceAfterMinor: z.bigint(),
  recordedAt: z.string(),
  effectiveAt: z.string(),
  hash: z.string(),
});
const entryRow = accountIdentity.pick({ code: true, type: true, currency: true }).extend(storedEntry.shape);
type EntryRow = z.infer<typeof entryRow>;

export function selectEntries(connection: Connection, rest: Fragment): Promise<readonly EntryRow[]> {
  return connection.any(sql.type(entryRow)`
    select code, type, currency, sequence, journal_id, amount_minor, balance_after_minor, recorded_at, effective_at,
      encode(hash, 'hex') as hash
    from holdbook.entries join holdbook.accounts on id = account_id ${rest}`);
}

function viewEntry(row: EntryRow): EntryView {
  const { currency, journalId, amountMinor, balanceAfterMinor, recordedAt, effectiveAt, hash } = row;
  return {
    account: row.code,
    currency,
    sequence: Number(row.sequence),
    journalId,
    ...viewSide(amountMinor, currency),
    balanceBefore: format(balanceAfterMinor - onNormalSide(row.type, amountMinor), currency),
    balanceAfter: format(balanceAfterMinor, currency),
    recordedAt,
    effectiveAt,
    hash,
  };
}

/** A journal that has just been posted, from the rows that were sent. */
export function viewWritten(rows: readonly WrittenEntry[]): JournalView | undefined {
  if (!rows[0]) return undefined;
  const { keyName, ip, userAgent, requestId, workflowId, ...header } = rows[0].header;
  const { id, recordedAt, effectiveAt } = header;
  const entries = rows.map(({ account: { code, type, currency }, sequence, amountMinor, balanceAfterMinor, hash }) =>
    viewEntry({
      code,
      type,
      currency,
      sequence,
      journalId: id,
      amountMinor,
      balanceAfterMinor,
      recordedAt,
      effectiveAt,
      hash,
    }),
  );
  const actor = { keyName, ip, userAgent, requestId, workflowId };
  return Object.assign(header, { reversedBy: null, actor, entries });
}

/** Oldest first. */
export async function listEntries(
  connection: Connection,
  account: Account,
  { limit, cursor = 0 }: PageRequest<number>,
): Promise<Page<EntryView>> {
  const rows = await selectEntries(
    connection,
    sql.fragment`where account_id = ${account.id} and sequence > ${cursor} order by sequence limit ${limit + 1}`,
  );
  return toPage(rows, limit, ({ sequence }) => Number(sequence), viewEntry);
}

/** The journals that a condition on `journal` picks, with their entries, oldest first. */
export async function selectJournals(
  connection: Connection,
  condition: Fragment,
  limit: number,
): Promise<JournalView[]> {
  const headers = await connection.any(sql.type(journalView.omit({ entries: true }))`
    select *, ${ACTOR_JSON} as actor, (select id from holdbook.journals where reverses = journal.id) as reversed_by
    from holdbook.journals as journal where ${condition} order by recorded_at, id limit ${limit}`);
  const journals = new Map<string, JournalView>(headers.map((header) => [header.id, { ...header, entries: [] }]));
  const ids = sql.fragment`${arrayOf([...journals.keys()])}::uuid[]`;
  for (const row of await selectEntries(connection, sql.fragment`where journal_id = any(${ids}) order by position`)) {
    journals.get(row.journalId)?.entries.push(viewEntry(row));
  }
  return [...journals.values()];
}

/** In the order of `ids`. */
export async function findJournals(connection: Connection, ids: readonly string[]): Promise<JournalView[]> {
  const found = await selectJournals(connection, sql.fragment`id = any(${arrayOf(ids)}::uuid[])`, ids.length);
  const byId = new Map(found.map((journal) => [journal.id, journal]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

export async function findJournal(connection: Connection, id: string): Promise<JournalView | undefined> {
  return (await selectJournals(connection, sql.fragment`id = ${id}`, 1))[0];
}

export async function listJournalsOf(
  connection: Connection,
  authorizationId: string,
  { limit, cursor }: PageRequest<[recordedAt: string, id: string]>,
): Promise<Page<JournalView>> {
  const after = cursor
    ? sql.fragment`(recorded_at, id) > (${cursor[0]}::timestamptz, ${cursor[1]}::uuid)`
    : sql.fragment`true`;
  const journals = await selectJournals(
    connection,
    sql.fragment`authorization_id = ${authorizationId} and ${after}`,
    limit + 1,
  );
  return toPage(journals, limit, ({ recordedAt, id }) => [recordedAt, id]);
}

type JournalFilters = Partial<Record<'accountId' | 'kind' | 'reference' | 'authorization', string>> & {
  metadata?: Record<string, string>;
};

/** Newest first, by effective time. */
export async function listJournals(
  connection: Connection,
  request: JournalFilters & NewestFirst,
): Promise<Page<JournalView>> {
  const { limit, accountId, kind, reference, authorization: authorizationId } = request;
  const row = z.object({ id: z.string() });
  const others = [equalTo({ kind, reference, authorizationId }), hasMetadata(request.metadata)];
  const onlyAccount = accountId && !(kind ?? reference ?? authorizationId ?? others[1]);
  const filter = allOf(
    ...others,
    accountId && sql.fragment`id in (select journal_id from holdbook.entries where account_id = ${accountId})`,
  );
  const listing = { table: 'journals', time: 'effective_at', filter, columns: sql.fragment`id`, row };
  // An account's entries have an index in this order.
  const rows = onlyAccount
    ? await connection.any(sql.type(row)`
        select distinct effective_at, journal_id as id from holdbook.entries
        where account_id = ${accountId} and ${stillToList(sql.fragment`effective_at`, sql.fragment`journal_id`, request)}
        order by effective_at desc, journal_id desc limit ${limit + 1}`)
    : await selectNewest(connection, listing, request);
  const journals = await findJournals(
    connection,
    rows.map(({ id }) => id),
  );
  return toPage(journals, limit, ({ effectiveAt, id }) => [effectiveAt, id]);
}
