import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../../domain/history/check.js';
import { greatest } from '../../../domain/money.js';
import { inSnapshot, type Connection, type Database } from '../../database.js';
import { NO_ID } from '../../id.js';
import { checkDeferred } from '../../revenue/deferral.js';
import { checkDigest, findClosedDay } from '../day.js';
import { checkSnapshots } from '../snapshot.js';
import { checkChains, sequencesOf, type Stretch } from './chain.js';
import { checkHoldings, checkJournals, checkReceivables, checkUnreachable, type Kinds } from './rules.js';
import { checkWhole, readInHalves, unreadable } from './unreadable.js';

/** How many entries, or accounts, one transaction of a check reads. */
export const CHUNK = 2000;

export const backlogRow = z.object({ accountId: z.string(), after: z.bigint(), version: z.bigint() });
export type Backlog = z.infer<typeof backlogRow>;

export interface Checked {
  findings: Finding[];
  accountCount: number;
  entryCount: number;
}

/** Checks a chunk's worth from the front of a backlog, and says which stretches that was. */
export async function checkChunk(
  connection: Connection,
  kinds: Kinds,
  backlog: readonly Backlog[],
  whole = false,
): Promise<Checked & { stretches: Stretch[] }> {
  const stretches: Stretch[] = [];
  let room = BigInt(CHUNK);
  for (const { accountId, after, version } of backlog) {
    if (room <= 0n) break;
    const rest = { accountId, after, until: null };
    const ahead = version - after > room ? await sequencesOf(connection, rest, room) : [];
    stretches.push({ ...rest, until: ahead[Number(room) - 1] ?? null });
    room -= greatest(version - after, 0n);
  }
  const { findings, journalIds, entryCount } = await checkChains(connection, stretches);
  const faults = await readInHalves(
    connection,
    journalIds,
    (inner, ids) => checkJournals(inner, kinds, ids, whole),
    (id, cause) => [unreadable('state', '(none)', `journal ${id} or its authorization`, cause)],
  );
  findings.push(...faults);
  return { findings, entryCount, accountCount: stretches.filter(({ until }) => until === null).length, stretches };
}

/** The accounts that stand for something outside the ledger: open holds, and what processors owe. */
export async function checkTotals(connection: Connection): Promise<Finding[]> {
  return [
    ...(await checkWhole(connection, 'holding', 'the open holds', checkHoldings)),
    ...(await checkWhole(connection, 'difference', 'the receivables', checkReceivables)),
    ...(await checkWhole(connection, 'deferred', 'the deferred revenue', checkDeferred)),
  ];
}

/** Where a check of everything has got to: inside this account, or else past it. */
export interface Position {
  accountId: string;
  after: string | null;
}

/** Checks one more chunk of everything. `next` is absent once all is done. */
export function checkEverything(
  database: Database,
  kinds: Kinds,
  position: Position | undefined,
): Promise<Checked & { next?: Position }> {
  return inSnapshot(database, async (connection) => {
    const { accountId = NO_ID, after = null } = position ?? {};
    const backlog = await connection.any(sql.type(backlogRow)`
      select id as account_id, case when id = ${accountId} then ${after}::bigint else 0 end as after, version
      from holdbook.accounts where id >= ${accountId} and (id <> ${accountId} or ${after !== null}) order by id limit ${CHUNK}`);
    const { stretches, ...checked } = await checkChunk(connection, kinds, backlog, true);
    checked.findings.push(
      ...(await checkSnapshots(
        connection,
        stretches.filter(({ until }) => until === null).map((stretch) => stretch.accountId),
      )),
    );
    const last = stretches.at(-1);
    if (last)
      return {
        ...checked,
        next: { accountId: last.accountId, after: last.until === null ? null : String(last.until) },
      };
    const findings = [
      ...(await checkTotals(connection)),
      ...(await checkWhole(connection, 'orphan', 'what belongs to no account', (inner) =>
        checkUnreachable(inner, kinds),
      )),
      ...(await checkWhole(connection, 'digest', 'the last closed day', async (inner) => {
        const day = await findClosedDay(inner);
        return day ? checkDigest(inner, day.digest) : [];
      })),
    ];
    return { ...checked, findings };
  });
}

/** Adds a chunk's results to a run's. A fault that two chunks both see counts once, and the list stays bounded. */
export function addChecked(total: Checked, chunk: Checked): Checked {
  const findings = new Map(
    [...total.findings, ...chunk.findings].map((each) => [`${each.check} ${each.account} ${each.subject}`, each]),
  );
  return {
    findings: [...findings.values()].slice(0, 1000),
    accountCount: total.accountCount + chunk.accountCount,
    entryCount: total.entryCount + chunk.entryCount,
  };
}

export const NOTHING_CHECKED: Checked = { findings: [], accountCount: 0, entryCount: 0 };

/** Recomputes everything from the entries. It writes nothing, and is right while postings go on. */
export async function verify(database: Database, kinds: Kinds): Promise<Checked> {
  let total = NOTHING_CHECKED;
  let position: Position | undefined;
  do {
    const chunk = await checkEverything(database, kinds, position);
    total = addChecked(total, chunk);
    position = chunk.next;
  } while (position);
  return total;
}
