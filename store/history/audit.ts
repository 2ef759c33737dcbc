// Explaining a balance: its statement, what it is composed of, and who asked for each part.
import { sql } from 'slonik';
import { z } from 'zod';
import { eventView, type EventView } from '../../domain/event/event.js';
import { onNormalSide, type Account } from '../../domain/ledger/account.js';
import {
  journalView,
  accountStatementFields,
  type AccountStatementLine,
  viewSide,
} from '../../domain/ledger/journal.js';
import { absolute, format, sum } from '../../domain/money.js';
import { commandView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import { allOf, type Connection, equalTo } from '../database.js';
import { selectCommands } from '../payment/command.js';
import { EVENT_ACTOR_JSON, inFull, mayBeAbridged } from '../timeline.js';
import { selectJournals } from '../ledger/entry.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { balanceAt, entriesWithin, type AsOf } from './balance.js';
import { readAccountSums } from './sum/account.js';

type Period = AsOf & { from?: Instant | undefined };

/** In order of effective time, or the other way. Call it inside `inSnapshot`. */
export async function readAccountStatement(
  connection: Connection,
  zone: string,
  { id, type, currency }: Account,
  { limit, cursor, order, ...period }: Period & PageRequest<[Instant, number]> & { order?: 'oldest' | 'newest' },
): Promise<Page<AccountStatementLine>> {
  const [way, beyond] =
    order === 'newest' ? [sql.fragment`desc`, sql.fragment`<`] : [sql.fragment`asc`, sql.fragment`>`];
  const conditions = allOf(
    entriesWithin(period),
    cursor && sql.fragment`(effective_at, sequence) ${beyond} (${cursor[0]}::timestamptz, ${cursor[1]}::bigint)`,
  );
  const rows = await connection.any(sql.type(
    accountStatementFields.extend({ sequence: z.bigint(), amountMinor: z.bigint() }),
  )`
    select line.*, kind, description, reference, authorization_id, key_name from (
      select * from holdbook.entries where account_id = ${id} and ${conditions} order by effective_at ${way}, sequence ${way} limit ${limit + 1}
    ) as line join holdbook.journals on journals.id = journal_id order by line.effective_at, sequence`);
  const [first] = rows;
  if (!first) return { data: [], nextCursor: null };
  const instant = { from: first.effectiveAt, at: first.effectiveAt, knownAt: period.knownAt };
  const stillToCome = await connection.oneFirst(sql.type(z.object({ sum: z.bigint() }))`
    select sum(amount_minor) from holdbook.entries where account_id = ${id} and ${entriesWithin(instant)} and sequence >= ${first.sequence}`);
  let balanceMinor = (await balanceAt(connection, zone, id, instant)) - onNormalSide(type, stillToCome);
  const lines = rows.map(({ amountMinor, ...row }) => {
    balanceMinor += onNormalSide(type, amountMinor);
    const [sequence, balance] = [Number(row.sequence), format(balanceMinor, currency)];
    return { ...row, sequence, ...viewSide(amountMinor, currency), balance };
  });
  return toPage(order === 'newest' ? lines.reverse() : lines, limit, (line) => [line.effectiveAt, line.sequence]);
}

export const compositionView = z.object({
  total: z.string(),
  byKind: z.array(z.object({ kind: z.string(), amount: z.string() })),
  byCounterAccount: z.array(z.object({ account: z.string(), amount: z.string() })),
});

export async function readComposition(
  connection: Connection,
  { id, code, type, currency }: Account,
  period: Period,
): Promise<z.infer<typeof compositionView>> {
  const sums = (await readAccountSums(connection, 'counters', sql.fragment`id = ${id}`, period)).get(code) ?? [];
  function largestFirst(by: 'kind' | 'detail'): [name: string, debitMinor: bigint][] {
    const totals = new Map<string, bigint>();
    for (const each of sums) if (each.count > 0n) totals.set(each[by], (totals.get(each[by]) ?? 0n) + each.amountMinor);
    return [...totals].sort(
      ([a, first], [b, second]) => Number(absolute(second) - absolute(first)) || (a < b ? -1 : 1),
    );
  }
  const amountOf = (...debits: [string, bigint][]): string =>
    format(onNormalSide(type, sum(debits.map(([, debitMinor]) => debitMinor))), currency);
  const counters = largestFirst('detail');
  const rest = counters.splice(999);
  if (rest.length > 0) counters.push([`(${rest.length} more)`, sum(rest.map(([, debitMinor]) => debitMinor))]);
  return {
    total: amountOf(...counters),
    byKind: largestFirst('kind').map((each) => ({ kind: each[0], amount: amountOf(each) })),
    byCounterAccount: counters.map((each) => ({ account: each[0], amount: amountOf(each) })),
  };
}

const TRACE_LIMIT = 1000;

export const traceView = z.object({
  journals: z.array(journalView).describe('The journals that match, each with who asked and the workflow.'),
  related: z.array(journalView).describe('Others of the same authorizations, and reversals either way.'),
  events: z.array(eventView).describe("Those authorizations' timelines, and the request's own events."),
  commands: z.array(commandView).describe("Those authorizations' commands, also the ones that are not yet done."),
  truncated: z.boolean(),
});

export async function trace(
  connection: Connection,
  { journal, reference, requestId }: { journal?: string; reference?: string; requestId?: string },
): Promise<z.infer<typeof traceView>> {
  // The indexes have the hash of a request's id.
  const inRequest = sql.fragment`(request_id = ${requestId ?? null} and hashtextextended(request_id, 0) = hashtextextended(${requestId ?? null}::text, 0))`;
  const wanted = requestId === undefined ? equalTo({ id: journal, reference }) : inRequest;
  const journals = await selectJournals(connection, wanted, TRACE_LIMIT);
  // A decline, or a command that is refused or still waiting, has no journal, and is still part of the story.
  const others = await connection.anyFirst(sql.type(z.object({ id: z.string() }))`
    select id from holdbook.authorizations where reference = ${reference ?? null} or processor_reference = ${reference ?? null} or id = ${reference ?? null}
    union select authorization_id from holdbook.commands where ${inRequest} and status <> 'done'
    union select authorization_id from holdbook.events where ${inRequest} and authorization_id is not null limit ${TRACE_LIMIT}`);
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
  const events = await connection.any(sql.type(eventView.extend(mayBeAbridged))`
    select *, ${EVENT_ACTOR_JSON} as actor from holdbook.events
    where authorization_id = any(${authorizations}) or ${inRequest} order by created_at, sequence limit ${TRACE_LIMIT}`);
  const commands = await selectCommands(
    connection,
    sql.fragment`authorization_id = any(${authorizations})`,
    TRACE_LIMIT,
  );
  return {
    journals,
    related,
    events: await inFull<EventView>(connection, events),
    commands: commands.map(({ view }) => view),
    truncated: [journals, related, events, commands].some(({ length }) => length === TRACE_LIMIT),
  };
}
