// An account's entries, summed by kind of journal: by themselves as `flows`, and by their other sides as `counters`.
import { sql } from 'slonik';
import { z } from 'zod';
import { accountIdentity, codes, systemAccount } from '../../../domain/ledger/account.js';
import type { Instant } from '../../../domain/time.js';
import type { Connection, Fragment } from '../../database.js';
import { entriesWithin, type AsOf } from '../balance.js';
import { addToSums, coverWithSums, negated, storedSums, total, within, type Sum } from './index.js';

const summedAccount = accountIdentity.extend({ id: z.string(), known: z.bigint(), summed: z.bigint() });
type SummedAccount = z.infer<typeof summedAccount>;

const JOURNAL = sql.fragment`cross join lateral (select kind, manual from holdbook.journals where id = entries.journal_id limit 1) as journal`;
const LEGS = sql.fragment`
  (select * from holdbook.entries as other where other.journal_id = entries.journal_id offset 0) as other
  cross join lateral (select code, currency, memo, system from holdbook.accounts where id = other.account_id limit 1) as theirs`;
const AN_EARLIER_LEG = sql.fragment`other.account_id = entries.account_id and other.position < entries.position`;

/**
 * `count` is of journals. A capture counts once for its processor, in the currency that it settles in: on the fees only
 * if they leave nothing to be received, and again where a restatement moves it into this currency or out of it.
 */
function flows({ id, code, currency }: SummedAccount, condition: Fragment): Fragment {
  const isFees = code.startsWith('expense:fees:');
  const receivable = isFees ? codes.receivable(systemAccount(code)?.processor ?? '', currency) : '';
  const count =
    isFees || code.startsWith('receivable:')
      ? sql.fragment`(select case when bool_or(${AN_EARLIER_LEG} or theirs.code = ${receivable}) then 0
          when kind = 'restatement' then bool_or(theirs.currency <> ${currency})::int * sign(entries.amount_minor)::int else 1 end from ${LEGS})`
      : sql.fragment`0`;
  return sql.fragment`
    select effective_at as start, case when manual then 'manual'
      -- A split may pay the fee account, against the direction of a fee.
      when ${isFees} and kind like 'capture%' and (kind = 'capture') = (amount_minor < 0) then 'reallocation' else kind end as kind,
      '' as detail, amount_minor, ${count} as count
    from holdbook.entries ${JOURNAL} where account_id = ${id} and ${condition}`;
}

/** Each journal balances in the account's currency, so its other legs explain this account's share exactly. */
function counters({ id, currency, memo }: SummedAccount, condition: Fragment): Fragment {
  return sql.fragment`
    select effective_at as start, kind, leg.*, 1 as count from holdbook.entries ${JOURNAL} cross join lateral (
      select case when system and code like 'customer:%' then 'customer:*:' || currency else code end as detail, -other.amount_minor as amount_minor
      from ${LEGS} where other.account_id <> ${id} and currency = ${currency} and memo = ${memo}
    ) as leg
    where account_id = ${id} and ${condition}
      and (select true from holdbook.entries as other where other.journal_id = entries.journal_id and ${AN_EARLIER_LEG} limit 1) is null`;
}

const VIEWS = { flows, counters };

function sequences(after: bigint, until: bigint): Fragment {
  return sql.fragment`sequence > ${after} and sequence <= ${until}`;
}

function readAccounts(
  connection: Connection,
  condition: Fragment,
  knownAt?: Instant,
): Promise<readonly SummedAccount[]> {
  return connection.any(sql.type(summedAccount)`
    select id, code, type, currency, memo, system, holdbook.sequence_at(account, ${knownAt ?? null}) as known,
      coalesce((select summed from holdbook.progress where account_id = id), 0) as summed
    from holdbook.accounts as account where ${condition}`);
}

/** A period's sums for each account that a condition picks, by code. Debits are positive. Call it inside `inSnapshot`. */
export async function readAccountSums(
  connection: Connection,
  view: keyof typeof VIEWS,
  condition: Fragment,
  { from, at, knownAt }: AsOf & { from?: Instant | undefined },
): Promise<Map<string, readonly Sum[]>> {
  const sums = new Map<string, readonly Sum[]>();
  for (const account of await readAccounts(connection, condition, knownAt)) {
    const { id, code, known, summed } = account;
    const entries = (which: Fragment): Fragment => VIEWS[view](account, which);
    // If `known` is far short of what is summed, taking the rest away is the longer way.
    if (known * 2n <= summed || summed === 0n) {
      sums.set(
        code,
        await total(connection, [entries(sql.fragment`${entriesWithin({ from, at })} and sequence <= ${known}`)]),
      );
      continue;
    }
    const parts = coverWithSums({ from, to: at }).map((span) =>
      span.unit
        ? storedSums(`${view} ${id}`, span, span.unit)
        : entries(sql.fragment`${within(sql.fragment`effective_at`, span)} and sequence + 0 <= ${summed}`),
    );
    // `is true` keeps the planner on the sequence numbers, of which there are few.
    const rest = (after: bigint, until: bigint): Fragment =>
      entries(sql.fragment`${sequences(after, until)} and (${entriesWithin({ from, at })}) is true`);
    if (known !== summed) parts.push(known > summed ? rest(summed, known) : negated(rest(known, summed)));
    sums.set(code, await total(connection, parts));
  }
  return sums;
}

/** The reports read the flows of these. */
const REPORTED = /^(holding|receivable|expense:fees|deferred):/;
const ENTRIES_AT_ONCE = 20_000;

/** The next few accounts that have entries to sum. A short history is quicker to read from its entries. */
export function findUnsummed(connection: Connection, after: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ accountId: z.string() }))`
    select account_id from holdbook.progress where summed < version and version >= 100 and account_id > ${after}
    order by account_id limit 20`);
}

/** Sums an account's next entries, in the caller's transaction. Returns whether it has more. */
export async function sumEntries(connection: Connection, id: string): Promise<boolean> {
  const next = await connection.maybeOne(sql.type(z.object({ until: z.bigint(), version: z.bigint() }))`
    select version, coalesce((
      select sequence from holdbook.entries where account_id = ${id} and sequence > summed and sequence <= version
      order by sequence offset ${ENTRIES_AT_ONCE} limit 1), version) as until
    from holdbook.progress where account_id = ${id} and summed < version for no key update`);
  const [account] = await readAccounts(connection, sql.fragment`id = ${id}`);
  if (!next) return false;
  for (const view of ['counters', 'flows'] as const) {
    if (!account || (view === 'flows' && !(account.system && REPORTED.test(account.code)))) continue;
    const rows = VIEWS[view](account, sequences(account.summed, next.until));
    await connection.query(
      sql.unsafe`${addToSums(sql.fragment`select ${`${view} ${id}`}::text as subject, * from (${rows}) as rows`)}`,
    );
  }
  await connection.query(sql.unsafe`update holdbook.progress set summed = ${next.until} where account_id = ${id}`);
  return next.until < next.version;
}
