// Recomputes accounts from their entries: sequence numbers, running balances and the hash chain.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../../domain/history/check.js';
import { accountSchema, onNormalSide, systemAccount } from '../../../domain/ledger/account.js';
import { journalHeader } from '../../../domain/ledger/journal.js';
import { isCurrency, money } from '../../../domain/money.js';
import type { Connection, Fragment } from '../../database.js';
import { hashEntry, hashJournal } from '../../ledger/chain.js';
import { storedEntry } from '../../ledger/entry.js';
import { SUMMARY } from './sound.js';
import { codeOf, readInHalves, unreadable } from './unreadable.js';

/** The entries of one account from `after` (exclusive) to `until`, or to its end. */
export interface Stretch {
  accountId: string;
  after: bigint;
  until: bigint | null;
}

const LAST_SEQUENCE = 2n ** 63n - 1n;

const accountRow = accountSchema
  .omit({ name: true, metadata: true, heldMinor: true, flagged: true, createdAt: true })
  .extend({
    lastHash: z.string().nullable(),
    overridden: z.boolean(),
    now: z.string(),
    sound: z.boolean(),
    entryCount: z.number(),
    journalIds: z.array(z.string()),
    // These three are of the stretch's last entry.
    sequence: z.bigint(),
    balanceAfterMinor: z.bigint(),
    hash: z.string().nullable(),
  });
type AccountRow = z.infer<typeof accountRow>;

const entryRow = storedEntry.extend({ accountId: z.string(), position: z.number() });
type EntryRow = z.infer<typeof entryRow>;
type Journals = ReadonlyMap<string, { hash: string; recordedAt: string; effectiveAt: string }>;
type Found = (check: Finding['check'], subject: bigint | string, message: string) => void;

function amountIn({ currency }: AccountRow, minor: bigint): string {
  return isCurrency(currency) ? money(minor, currency) : `${minor} minor units`;
}

function checkEntry(
  account: AccountRow,
  previous: EntryRow | undefined,
  entry: EntryRow,
  journals: Journals,
  found: Found,
): void {
  const { sequence, journalId, recordedAt, effectiveAt } = entry;
  const expected = (previous?.sequence ?? 0n) + 1n;
  if (sequence !== expected) found('sequence', expected, `entry ${expected} is missing.`);
  const balance = (previous?.balanceAfterMinor ?? 0n) + onNormalSide(account.type, entry.amountMinor);
  if (balance !== entry.balanceAfterMinor) {
    const [stored, computed] = [amountIn(account, entry.balanceAfterMinor), amountIn(account, balance)];
    found(
      'account_balance',
      sequence,
      `entry ${sequence} has the balance ${stored}, and its amount makes it ${computed}.`,
    );
  }
  if (recordedAt > account.now || effectiveAt > recordedAt)
    found('future_date', sequence, `entry ${sequence} is dated in the future.`);
  const journal = journals.get(journalId);
  if (!journal) {
    found('orphan', sequence, `entry ${sequence} belongs to journal ${journalId}, which does not exist.`);
  } else if (
    journal.recordedAt !== recordedAt ||
    journal.effectiveAt !== effectiveAt ||
    entry.hash !== hashEntry(previous?.hash ?? null, journal.hash, entry)
  ) {
    found('chain', sequence, `entry ${sequence} or its journal ${journalId} has changed since it was posted.`);
  }
}

function checkHead(account: AccountRow, found: Found): void {
  const { code, version, balanceMinor, overdraftLimitMinor, currency } = account;
  const { sequence, balanceAfterMinor, hash } = account;
  if (version !== sequence)
    found('sequence', 'head', `it is at version ${version}, and its entries end at ${sequence}.`);
  else if (account.lastHash !== hash) found('chain', 'head', 'its last hash is not that of its last entry.');
  if (balanceMinor !== balanceAfterMinor) {
    const [stored, computed] = [amountIn(account, balanceMinor), amountIn(account, balanceAfterMinor)];
    found(
      'account_balance',
      `off by ${balanceMinor - balanceAfterMinor}`,
      `its balance is ${stored}, and its entries make it ${computed}.`,
    );
  }
  if (overdraftLimitMinor !== null && balanceMinor < -overdraftLimitMinor && !account.overridden) {
    found('limit', version, `its balance of ${amountIn(account, balanceMinor)} is past its overdraft limit.`);
  }
  if (!isCurrency(currency) || (account.system && systemAccount(code)?.currency !== currency)) {
    found('currency', 'head', `its currency has become ${currency}.`);
  }
}

/**
 * Whether an alert excuses each posting that has lowered `account` since it was last within its limit. The alert names
 * its posting's first fact, and a posting's entries lie together and share their recorded time and authorization.
 */
const OVERRIDDEN = sql.fragment`(
  with within as (
    select sequence, recorded_at from holdbook.entries
    where account_id = account.id and balance_after_minor >= -overdraft_limit_minor order by sequence desc limit 1
  ), since as (
    select sequence, amount_minor, entry.recorded_at, authorization_id,
      sequence - row_number() over (partition by entry.recorded_at, authorization_id order by sequence) as posting
    from holdbook.entries as entry join holdbook.journals on journals.id = journal_id
    where account_id = account.id and sequence > coalesce((
      select max(sequence) from holdbook.entries
      where account_id = account.id and sequence < (select sequence from within) and recorded_at < (select recorded_at from within)), 0)
  ), lowered as (
    select recorded_at, authorization_id from since group by recorded_at, authorization_id, posting
    having max(sequence) > coalesce((select sequence from within), 0)
      and case when type in ('asset', 'expense') then sum(amount_minor) < 0 else sum(amount_minor) > 0 end
  ), excused as (
    select recorded_at, journals.authorization_id from holdbook.alerts
    join holdbook.journals on journals.id = substring(subject from '^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}')::uuid
    where alerts.kind = 'limit_overridden' and alerts.account = code
  )
  select not exists (select * from lowered except select * from excused))`;

interface Recomputed {
  findings: Finding[];
  journalIds: string[];
  entryCount: number;
}

function rowsOf(stretches: readonly Stretch[]): Fragment {
  const rows = stretches.map(({ accountId, after, until }) => [accountId, after, until ?? LAST_SEQUENCE]);
  return sql.fragment`${sql.unnest(rows, ['uuid', 'int8', 'int8'])} as stretch (id, after, until)`;
}

/** Each account's entries in order, and the journals that they belong to. */
async function readEntries(
  connection: Connection,
  stretches: readonly Stretch[],
): Promise<{ runs: ReadonlyMap<string, EntryRow[]>; journals: Journals }> {
  if (stretches.length === 0) return { runs: new Map(), journals: new Map() };
  const entries = await connection.any(sql.type(entryRow)`
    select entry.*, encode(hash, 'hex') as hash from ${rowsOf(stretches)}
    cross join lateral (
      select * from holdbook.entries where account_id = stretch.id and sequence between after and until order by sequence
    ) as entry`);
  const journalIds = [...new Set(entries.map(({ journalId }) => journalId))];
  const headers = await connection.any(sql.type(journalHeader)`
    select journal.* from unnest(${sql.array(journalIds, 'uuid')}) as wanted (id)
    cross join lateral (select * from holdbook.journals where id = wanted.id limit 1) as journal`);
  const journals = new Map(headers.map((header) => [header.id, { ...header, hash: hashJournal(header) }]));

  const runs = new Map<string, EntryRow[]>(stretches.map(({ accountId }) => [accountId, []]));
  for (const entry of entries) runs.get(entry.accountId)?.push(entry);
  return { runs, journals };
}

/** Each stretch is checked from the entry before it, so stretches that join up cover the whole chain. */
async function recompute(connection: Connection, stretches: readonly Stretch[]): Promise<Recomputed[]> {
  const accounts = await connection.any(sql.type(accountRow)`
    select account.id, number, code, type, currency, memo, system, status, overdraft_limit_minor, balance_minor, version,
      encode(last_hash, 'hex') as last_hash, clock_timestamp() as now,
      case when balance_minor < -overdraft_limit_minor then ${OVERRIDDEN} else false end as overridden, summary.*
    from ${rowsOf(stretches)}
    cross join lateral (select * from holdbook.accounts where id = stretch.id limit 1) as account
    cross join lateral (${SUMMARY}) as summary`);
  const byId = new Map(accounts.map((account) => [account.id, account]));
  const doubted = stretches.filter(({ accountId }) => !byId.get(accountId)?.sound);
  const { runs, journals } = await readEntries(connection, doubted);
  const journalIds = [...accounts.flatMap((account) => account.journalIds), ...journals.keys()];
  const findings: Finding[] = [];
  let entryCount = 0;
  for (const { accountId, after, until } of stretches) {
    const account = byId.get(accountId);
    const code = account?.code ?? accountId;
    const found: Found = (check, subject, message) =>
      findings.push({ check, account: code, subject: String(subject), message });
    if (!account) {
      found('orphan', 'account', 'it has entries, and does not exist.');
      continue;
    }
    let previous: EntryRow | undefined;
    for (const entry of runs.get(accountId) ?? []) {
      if (entry.sequence > after) checkEntry(account, previous, entry, journals, found);
      previous = entry;
    }
    entryCount += account.entryCount;
    if (until === null) checkHead(account, found);
  }
  return [{ findings, journalIds, entryCount }];
}

function selectSequences({ accountId, after, until }: Stretch): Fragment {
  return sql.fragment`select sequence from holdbook.entries
    where account_id = ${accountId} and sequence > ${after} and sequence <= ${until ?? LAST_SEQUENCE} order by sequence`;
}
const sequenceRow = z.object({ sequence: z.bigint() });

/** The number of a stretch's nth entry. Where a number was changed, counting up to it might never end. */
export function nthSequence(connection: Connection, stretch: Stretch, nth: bigint): Promise<bigint | null> {
  return connection.maybeOneFirst(sql.type(sequenceRow)`${selectSequences(stretch)} offset ${nth - 1n} limit 1`);
}

/** Narrows a stretch that cannot be read down to the entries at fault, and checks the rest. */
async function recomputeAround(connection: Connection, stretch: Stretch): Promise<readonly Recomputed[]> {
  const code = await codeOf(connection, stretch.accountId);
  const sequences = await connection.anyFirst(sql.type(sequenceRow)`${selectSequences(stretch)}`);
  const ends = [...sequences, ...(stretch.until === null ? [null] : [])];
  const steps = ends.map((until, index) => ({ after: ends[index - 1] ?? stretch.after, until }));
  return readInHalves(
    connection,
    steps,
    (inner, some) => recompute(inner, [{ ...stretch, ...some.at(-1), after: some[0]?.after ?? stretch.after }]),
    ({ until }, cause) => {
      const finding = unreadable('chain', code, until === null ? 'its balance' : `entry ${until}`, cause);
      return [{ findings: [finding], journalIds: [], entryCount: 0 }];
    },
  );
}

export async function checkChains(connection: Connection, stretches: readonly Stretch[]): Promise<Recomputed> {
  const parts = await readInHalves(connection, stretches, recompute, (stretch) => recomputeAround(connection, stretch));
  return {
    findings: parts.flatMap(({ findings }) => findings),
    journalIds: [...new Set(parts.flatMap(({ journalIds }) => journalIds))],
    entryCount: parts.reduce((total, { entryCount }) => total + entryCount, 0),
  };
}
