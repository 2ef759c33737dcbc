// Recomputes accounts from their entries: sequence numbers, running balances and the hash chain.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../../domain/history/check.js';
import { accountSchema, onNormalSide, systemAccount } from '../../../domain/ledger/account.js';
import { journalHeader } from '../../../domain/ledger/journal.js';
import { isCurrency, money } from '../../../domain/money.js';
import type { Connection } from '../../database.js';
import { hashEntry, hashJournal } from '../../ledger/chain.js';
import { storedEntry } from '../../ledger/entry.js';

/** The entries of one account from `after` (exclusive) to `until`, or to its end. */
export interface Stretch {
  accountId: string;
  after: bigint;
  until: bigint | null;
}

const accountRow = accountSchema.omit({ heldMinor: true, flagged: true }).extend({
  lastHash: z.string().nullable(),
  overridden: z.boolean(),
  now: z.string(),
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

function checkHead(account: AccountRow, last: EntryRow | undefined, found: Found): void {
  const { code, version, balanceMinor, overdraftLimitMinor, currency } = account;
  const { sequence = 0n, balanceAfterMinor = 0n, hash = null } = last ?? {};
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

/** Each stretch is checked from the entry before it, so stretches that join up cover the whole chain. */
export async function checkChains(
  connection: Connection,
  stretches: readonly Stretch[],
): Promise<{ findings: Finding[]; journalIds: string[]; entryCount: number }> {
  const ids = sql.array(
    stretches.map(({ accountId }) => accountId),
    'uuid',
  );
  const accounts = await connection.any(sql.type(accountRow)`
    select *, encode(last_hash, 'hex') as last_hash, clock_timestamp() as now,
      case when balance_minor < -overdraft_limit_minor
        then exists (select from holdbook.alerts where kind = 'limit_overridden' and account = code) else false end as overridden
    from holdbook.accounts where id = any(${ids})`);
  const wanted = sql.unnest(
    stretches.map(({ accountId, after, until }) => [accountId, after, until ?? 2n ** 62n]),
    ['uuid', 'int8', 'int8'],
  );
  const entries = await connection.any(sql.type(entryRow)`
    select entry.*, encode(hash, 'hex') as hash from ${wanted} as stretch (id, after, until)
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
  const byId = new Map(accounts.map((account) => [account.id, account]));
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
      if (entry.sequence > after) {
        checkEntry(account, previous, entry, journals, found);
        entryCount += 1;
      }
      previous = entry;
    }
    if (until === null) checkHead(account, previous, found);
    else if (previous?.sequence !== until) found('sequence', until, `entry ${until} is missing.`);
  }
  return { findings, journalIds, entryCount };
}
