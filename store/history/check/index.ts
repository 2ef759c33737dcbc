import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../../domain/history/check.js';
import { greatest } from '../../../domain/money.js';
import { allOf, inSnapshot, type Connection, type Database } from '../../database.js';
import { NO_ID } from '../../id.js';
import { checkDeferred } from '../../revenue/deferral.js';
import { checkDigest, findClosedDay } from '../day.js';
import { checkSnapshots } from '../snapshot.js';
import { checkChains, nthSequence, type Stretch } from './chain.js';
import { checkHoldings, checkJournals, checkReceivables, checkUnreachable, withSiblings, type Kinds } from './rules.js';
import { checkWhole, readInHalves, unreadable } from './unreadable.js';

/** How many entries, or journals, one transaction of a check reads. */
const SLICE = 5000;
/** How many transactions a check runs side by side. Together they make a chunk. */
const LANES = 2;
/** An account costs about as much as this many entries, however few it has. */
const LEAST_WEIGHT = 5;
export const ACCOUNTS_IN_CHUNK = (SLICE * LANES) / LEAST_WEIGHT;
/** How many journals a run remembers as checked, in about 40 MB. Past that, one is checked for each account that it touches. */
const REMEMBERED = 500_000;

export const backlogRow = z.object({ accountId: z.string(), after: z.bigint(), version: z.bigint() });
export type Backlog = z.infer<typeof backlogRow>;

export interface Checked {
  findings: Finding[];
  accountCount: number;
  entryCount: number;
}

/** Cuts a slice for each lane from the front of a backlog. An account may go on from one slice into the next. */
async function sliceUp(connection: Connection, backlog: readonly Backlog[]): Promise<Stretch[][]> {
  const slices: Stretch[][] = [];
  let room = 0n;
  for (const { accountId, after: start, version } of backlog) {
    for (let after: bigint | null = start; after !== null;) {
      if (room <= 0n) {
        if (slices.length === LANES) return slices;
        slices.push([]);
        room = BigInt(SLICE);
      }
      const rest: Stretch = { accountId, after, until: null };
      const until: bigint | null = version - after > room ? await nthSequence(connection, rest, room) : null;
      slices.at(-1)?.push({ ...rest, until });
      room -= greatest(version - after, BigInt(LEAST_WEIGHT));
      after = until;
    }
  }
  return slices;
}

/** Gives each slice a snapshot of its own. No lane outlives a failure of another. */
async function inLanes<Slice, Result>(
  database: Database,
  slices: readonly Slice[],
  read: (connection: Connection, slice: Slice) => Promise<Result>,
): Promise<Result[]> {
  const lanes = slices.map((slice) => inSnapshot(database, (connection) => read(connection, slice)));
  await Promise.allSettled(lanes);
  return Promise.all(lanes);
}

function endedIn(stretches: readonly Stretch[]): string[] {
  return stretches.filter(({ until }) => until === null).map(({ accountId }) => accountId);
}

function summed(slices: readonly Stretch[][], results: readonly Omit<Checked, 'accountCount'>[]): Checked {
  return {
    findings: results.flatMap(({ findings }) => findings),
    accountCount: endedIn(slices.flat()).length,
    entryCount: results.reduce((total, { entryCount }) => total + entryCount, 0),
  };
}

function checkEachJournal(
  connection: Connection,
  kinds: Kinds,
  journalIds: readonly string[],
  whole: boolean,
): Promise<readonly Finding[]> {
  return readInHalves(
    connection,
    journalIds,
    (inner, ids) => checkJournals(inner, kinds, ids, whole),
    (id, cause) => [unreadable('state', '(none)', `journal ${id} or its authorization`, cause)],
  );
}

/**
 * Checks a chunk's worth from the front of a backlog, and says which stretches that was. A journal that is in `seen` is
 * passed over, with its authorization, and the others are added to it.
 */
export async function checkChunk(
  database: Database,
  kinds: Kinds,
  backlog: readonly Backlog[],
  seen: Set<string>,
): Promise<Checked & { stretches: Stretch[] }> {
  const slices = await sliceUp(database, backlog);
  const results = await inLanes(database, slices, async (connection, stretches) => {
    const { findings, journalIds, entryCount } = await checkChains(connection, stretches);
    const unseen = journalIds.filter((id) => !seen.has(id));
    // Where a payment has one new journal it often has more, and this way its authorization is checked once.
    const due = (await readInHalves(connection, unseen, withSiblings, (id) => [id])).filter((id) => !seen.has(id));
    for (const id of due) if (seen.size < REMEMBERED) seen.add(id);
    return { findings: [...findings, ...(await checkEachJournal(connection, kinds, due, false))], entryCount };
  });
  return { ...summed(slices, results), stretches: slices.flat() };
}

/** The accounts that stand for something outside the ledger: open holds, what processors owe, and what is still to be earned. */
export async function checkTotals(connection: Connection): Promise<Finding[]> {
  return [
    ...(await checkWhole(connection, 'holding', 'the open holds', checkHoldings)),
    ...(await checkWhole(connection, 'difference', 'the receivables', checkReceivables)),
    ...(await checkWhole(connection, 'deferred', 'the deferred revenue', checkDeferred)),
  ];
}

/** Where a check of everything has got to. It goes through the journals, and then through the accounts. */
export interface Position {
  /** The last journal that was checked, or null once all are. It is absent at the start. */
  journalId?: string | null;
  /** Inside this account, or else past it. */
  accountId: string;
  after: string | null;
}

const START: Position = { accountId: NO_ID, after: null };
type Step = Checked & { next?: Position };

async function checkNextJournals(database: Database, kinds: Kinds, position: Position): Promise<Step> {
  const { journalId } = position;
  const ids = await database.oneFirst(sql.type(z.object({ ids: z.array(z.string()) }))`
    select to_json(array(
      select id from holdbook.journals where ${allOf(!!journalId && sql.fragment`id > ${journalId}`)} order by id limit ${SLICE * LANES})) as ids`);
  const slices = Array.from({ length: Math.ceil(ids.length / SLICE) }, (_, lane) =>
    ids.slice(lane * SLICE, (lane + 1) * SLICE),
  );
  const findings = await inLanes(database, slices, (connection, some) =>
    checkEachJournal(connection, kinds, some, true),
  );
  return {
    ...NOTHING_CHECKED,
    findings: findings.flat(),
    next: { ...position, journalId: ids[SLICE * LANES - 1] ?? null },
  };
}

/** Checks one more chunk of everything. `next` is absent once all is done. */
export async function checkEverything(database: Database, kinds: Kinds, position = START): Promise<Step> {
  if (position.journalId !== null) return checkNextJournals(database, kinds, position);
  const { accountId, after } = position;
  const backlog = await database.any(sql.type(backlogRow)`
    select id as account_id, case when id = ${accountId} then ${after}::bigint else 0 end as after, version
    from holdbook.accounts where id >= ${accountId} and (id <> ${accountId} or ${after !== null}) order by id limit ${ACCOUNTS_IN_CHUNK}`);
  const slices = await sliceUp(database, backlog);
  const results = await inLanes(database, slices, async (connection, stretches) => {
    const { findings, entryCount } = await checkChains(connection, stretches);
    return { findings: [...findings, ...(await checkSnapshots(connection, endedIn(stretches)))], entryCount };
  });
  const last = slices.flat().at(-1);
  if (last) {
    const next = { journalId: null, accountId: last.accountId, after: last.until === null ? null : String(last.until) };
    return { ...summed(slices, results), next };
  }
  return inSnapshot(database, async (connection) => {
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
    return { ...NOTHING_CHECKED, findings };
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
