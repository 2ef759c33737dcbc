// The ledger as text, a piece at a time. Call these inside `inSnapshot`.
import { sql } from 'slonik';
import { z } from 'zod';
import * as hledger from '../../domain/history/hledger.js';
import { onNormalSide } from '../../domain/ledger/account.js';
import type { JournalView } from '../../domain/ledger/journal.js';
import { BEGINNING, later, type Instant } from '../../domain/time.js';
import { readDayOf, readClock, type Day } from '../calendar.js';
import type { Connection } from '../database.js';
import { NO_ID } from '../id.js';
import { accountBatches } from '../ledger/account.js';
import { findJournals } from '../ledger/entry.js';
import { between, type Between } from '../newest.js';
import { arrayOf } from '../row.js';
import { balancesAt, justBefore, type Standing } from './balance.js';

export interface Extent extends Between {
  knownAt?: Instant | undefined;
  memo?: boolean | undefined;
}

const ENTRIES_AT_ONCE = 2000;

/** In order of effective time. */
async function* journalsIn(connection: Connection, extent: Extent): AsyncGenerator<JournalView[]> {
  for (let after = [BEGINNING, NO_ID]; ;) {
    const ids = await connection.anyFirst(sql.type(z.object({ id: z.string() }))`
      select id from (
        select id, sum(entry_count) over (order by effective_at, id) as entries from holdbook.journals
        where (effective_at, id) > (${after[0] ?? ''}, ${after[1] ?? ''}) and ${between(sql.fragment`effective_at`, extent)}
          and recorded_at <= ${extent.knownAt ?? 'infinity'}
        order by effective_at, id limit ${ENTRIES_AT_ONCE / 2}
      ) as next where entries <= ${ENTRIES_AT_ONCE} order by entries`);
    const journals = await findJournals(connection, ids);
    const last = journals.at(-1);
    if (!last) return;
    yield journals;
    after = [last.effectiveAt, last.id];
  }
}

/** Each journal as the API gives it, memo entries included. */
export async function* asJsonLines(connection: Connection, _zone: string, extent: Extent): AsyncGenerator<string> {
  for await (const journals of journalsIn(connection, extent))
    yield journals.map((journal) => `${JSON.stringify(journal)}\n`).join('');
}

/** The balances that it asserts come from the accounts' running balances, and not from adding up what it prints. */
export async function* asHledger(connection: Connection, zone: string, extent: Extent): AsyncGenerator<string> {
  const { from, to, knownAt, memo = false } = extent;
  async function* accounts(at: Instant | undefined, line: (account: Standing) => string): AsyncGenerator<string> {
    for await (const ids of accountBatches(connection)) {
      const picked = sql.fragment`id = any(${arrayOf(ids)}::uuid[]) and memo = ${memo}`;
      yield (await balancesAt(connection, zone, picked, { at, knownAt })).map(line).join('');
    }
  }
  const asserting =
    (opening: boolean) =>
    ({ code, type, currency, balanceMinor }: Standing): string =>
      opening && balanceMinor === 0n
        ? ''
        : hledger.balanceLine(code, onNormalSide(type, balanceMinor), currency, opening);

  const currencies = await connection.anyFirst(
    sql.type(z.object({ currency: z.string() }))`select distinct currency from holdbook.accounts order by 1`,
  );
  yield `${hledger.HEADER}${currencies.map(hledger.declareCurrency).join('')}\n`;
  yield* accounts(undefined, hledger.declareAccount);
  if (from !== undefined) {
    yield hledger.transactionHead((await readDayOf(connection, zone, justBefore(from))).date, 'Opening balances');
    yield* accounts(justBefore(from), asserting(true));
  }

  let day: Day | undefined;
  for await (const journals of journalsIn(connection, extent)) {
    const named = arrayOf(journals.flatMap(({ entries }) => entries.map(({ account }) => account)));
    const shown = new Set(
      await connection.anyFirst(sql.type(z.object({ code: z.string() }))`
        select code from holdbook.accounts where code = any(${named}::text[]) and memo = ${memo}`),
    );
    let text = '';
    for (const journal of journals) {
      const entries = journal.entries.filter(({ account }) => shown.has(account));
      if (!day || journal.effectiveAt > day.last) day = await readDayOf(connection, zone, journal.effectiveAt);
      if (entries.length > 0) text += hledger.transaction(day.date, { ...journal, entries });
    }
    yield text;
  }

  const end = to ?? later(await readClock(connection), from);
  yield hledger.transactionHead((await readDayOf(connection, zone, end)).date, 'Closing balances');
  yield* accounts(to, asserting(false));
}
