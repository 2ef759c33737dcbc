// Explaining a balance: its statement, what it is composed of, and who asked for each part.
import { sql } from 'slonik';
import { z } from 'zod';
import { eventView } from '../../domain/event/event.js';
import { onNormalSide, type Account } from '../../domain/ledger/account.js';
import {
  journalView,
  accountStatementFields,
  type AccountStatementLine,
  viewSide,
} from '../../domain/ledger/journal.js';
import { format, sum } from '../../domain/money.js';
import type { Instant } from '../../domain/time.js';
import { allOf, type Connection, equalTo } from '../database.js';
import { ACTOR_JSON } from '../event/timeline.js';
import { selectJournals } from '../ledger/entry.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { balanceAt, entriesWithin, type AsOf } from './balance.js';

type Period = AsOf & { from?: Instant | undefined };

/** In order of effective time. Call it inside `inSnapshot`. */
export async function readAccountStatement(
  connection: Connection,
  zone: string,
  { id, type, currency }: Account,
  { limit, cursor, ...period }: Period & PageRequest<[Instant, number]>,
): Promise<Page<AccountStatementLine>> {
  const conditions = allOf(
    entriesWithin(period),
    cursor && sql.fragment`(effective_at, sequence) > (${cursor[0]}::timestamptz, ${cursor[1]}::bigint)`,
  );
  const rows = await connection.any(sql.type(
    accountStatementFields.extend({ sequence: z.bigint(), amountMinor: z.bigint() }),
  )`
    select line.*, kind, description, reference, authorization_id, key_name from (
      select * from holdbook.entries where account_id = ${id} and ${conditions} order by effective_at, sequence limit ${limit + 1}
    ) as line join holdbook.journals on journals.id = journal_id order by line.effective_at, sequence`);
  const [first] = rows;
  if (!first) return { data: [], nextCursor: null };
  const instant = { from: first.effectiveAt, at: first.effectiveAt, knownAt: period.knownAt };
  const stillToCome = await connection.oneFirst(sql.type(z.object({ sum: z.bigint() }))`
    select sum(amount_minor) from holdbook.entries where account_id = ${id} and ${entriesWithin(instant)} and sequence >= ${first.sequence}`);
  let balanceMinor = (await balanceAt(connection, zone, id, instant)) - onNormalSide(type, stillToCome);
  return toPage(
    rows,
    limit,
    (row) => [row.effectiveAt, Number(row.sequence)],
    ({ amountMinor, ...row }) => {
      balanceMinor += onNormalSide(type, amountMinor);
      return {
        ...row,
        sequence: Number(row.sequence),
        ...viewSide(amountMinor, currency),
        balance: format(balanceMinor, currency),
      };
    },
  );
}

export const compositionView = z.object({
  total: z.string(),
  byKind: z.array(z.object({ kind: z.string(), amount: z.string() })),
  byCounterAccount: z.array(z.object({ account: z.string(), amount: z.string() })),
});

/** Each journal balances in the account's currency, so its other legs explain this account's share exactly. */
export async function readComposition(
  connection: Connection,
  account: Account,
  period: Period,
): Promise<z.infer<typeof compositionView>> {
  const { id, type, currency, memo } = account;
  const rows = await connection.any(sql.type(
    z.object({ kind: z.string().nullable(), counter: z.string().nullable(), debitMinor: z.bigint() }),
  )`
    select kind, counter, -sum(amount_minor) as debit_minor from (
      select kind, amount_minor, case when system and code like 'customer:%' then 'customer:*:' || currency else code end as counter
      from (select distinct journal_id from holdbook.entries where account_id = ${id} and ${entriesWithin(period)}) as mine
      join holdbook.journals on journals.id = mine.journal_id
      join holdbook.entries as other using (journal_id)
      join holdbook.accounts on accounts.id = other.account_id
      where accounts.id <> ${id} and currency = ${currency} and memo = ${memo}
    ) as legs group by grouping sets (kind, counter) order by abs(sum(amount_minor)) desc, kind, counter`);
  const amountOf = (debitMinor: bigint): string => format(onNormalSide(type, debitMinor), currency);
  const counters = rows.filter(({ counter }) => counter !== null);
  const rest = counters.splice(999);
  if (rest.length > 0)
    counters.push({
      kind: null,
      counter: `(${rest.length} more)`,
      debitMinor: sum(rest.map(({ debitMinor }) => debitMinor)),
    });
  return {
    total: amountOf(sum(counters.map(({ debitMinor }) => debitMinor))),
    byKind: rows.flatMap(({ kind, debitMinor }) => (kind === null ? [] : { kind, amount: amountOf(debitMinor) })),
    byCounterAccount: counters.map(({ counter, debitMinor }) => ({
      account: counter ?? '',
      amount: amountOf(debitMinor),
    })),
  };
}

const TRACE_LIMIT = 1000;

export const traceView = z.object({
  journals: z.array(journalView).describe('The journals that match, each with who asked and the workflow.'),
  related: z.array(journalView).describe('Others of the same authorizations, and reversals either way.'),
  events: z.array(eventView).describe("Those authorizations' timelines, and the request's own events."),
  truncated: z.boolean(),
});

export async function trace(
  connection: Connection,
  { journal, reference, requestId }: { journal?: string; reference?: string; requestId?: string },
): Promise<z.infer<typeof traceView>> {
  const wanted = equalTo({ id: journal, reference, requestId });
  const journals = await selectJournals(connection, wanted, TRACE_LIMIT);
  // A decline or a refused command has no journal, and is still part of the story.
  const others = await connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations where reference = ${reference ?? null} or processor_reference = ${reference ?? null} or id = ${reference ?? null}
    union select authorization_id from holdbook.events where request_id = ${requestId ?? null} and authorization_id is not null limit ${TRACE_LIMIT}`);
  const authorizations = sql.array(
    [...others, ...journals.flatMap(({ authorizationId }) => authorizationId ?? [])],
    'text',
  );
  const reversals = sql.array(
    journals.flatMap(({ reverses, reversedBy }) => [reverses ?? [], reversedBy ?? []].flat()),
    'uuid',
  );
  const found = sql.array(
    journals.map(({ id }) => id),
    'uuid',
  );
  const related = await selectJournals(
    connection,
    sql.fragment`(authorization_id = any(${authorizations}) or id = any(${reversals})) and id <> all(${found})`,
    TRACE_LIMIT,
  );
  const events = await connection.any(sql.type(eventView)`
    select *, ${ACTOR_JSON} as actor from holdbook.events
    where authorization_id = any(${authorizations}) or request_id = ${requestId ?? null} order by created_at, sequence limit ${TRACE_LIMIT}`);
  return {
    journals,
    related,
    events: [...events],
    truncated: [journals, related, events].some(({ length }) => length === TRACE_LIMIT),
  };
}
