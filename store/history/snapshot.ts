import { sql } from 'slonik';
import { z } from 'zod';
import { finding, type Finding } from '../../domain/history/check.js';
import type { SnapshotKind } from '../../domain/history/job.js';
import type { Account } from '../../domain/ledger/account.js';
import { format } from '../../domain/money.js';
import type { Instant } from '../../domain/time.js';
import { allOf, type Connection, equalTo, type Fragment } from '../database.js';
import { between, type NewestFirst } from '../newest.js';
import { toPage, type Page } from '../page.js';
import { codeOf, readInHalves, unreadable } from './check/unreadable.js';

export interface SnapshotRequest {
  kind: SnapshotKind;
  asOf: Instant;
  knownAt?: Instant | undefined;
}

// A card payer's balance is its open holds. A wallet's are in the journals of holds that were open at that moment.
function heldAt(asOf: Instant): Fragment {
  return sql.fragment`case when memo and code like 'customer:%' then standing.balance_minor when system or type <> 'liability' then 0 else (
    select coalesce(sum(leg.held), 0) from holdbook.authorizations as auth
    cross join lateral (
      select -sum(amount_minor) as held from holdbook.journals
      cross join lateral (select account_id, amount_minor from holdbook.entries where journal_id = journals.id offset 0) as entry
      where authorization_id = auth.id and effective_at <= ${asOf}
        and account_id = (select id from holdbook.accounts where code = 'holding:wallet:' || auth.currency)
    ) as leg
    where payer = account.code and processor_kind = 'wallet'
      and auth.created_at between ${asOf}::timestamptz - interval '400 days' and ${asOf}
      and (status = 'held' or (select created_at from holdbook.events where authorization_id = auth.id and sequence = event_count) > ${asOf})
  ) end`;
}

/** Snapshots these accounts, and returns how many were new. An idle one is skipped unless `evenIfIdle`. */
export async function takeSnapshots(
  connection: Connection,
  ids: readonly string[],
  request: SnapshotRequest,
  evenIfIdle = false,
): Promise<number> {
  const { kind, asOf, knownAt = null } = request;
  const { rowCount } = await connection.query(sql.unsafe`
    insert into holdbook.snapshots (account_id, kind, as_of, known_sequence, balance_minor, held_minor, last_sequence, entry_count, net_change_minor)
    select id, ${kind}, ${asOf}, known, standing.balance_minor, ${heldAt(asOf)}, last_sequence, standing.entry_count,
      standing.balance_minor - coalesce(previous.balance_minor, 0)
    from holdbook.accounts as account
    left join lateral (
      select balance_minor, entry_count from holdbook.snapshots
      where account_id = id and kind = ${kind} and as_of <= ${asOf} order by as_of desc limit 1
    ) as previous on true
    cross join lateral (
      select holdbook.sequence_at(account, ${knownAt}) as known where ${evenIfIdle} or version > coalesce(previous.entry_count, 0) offset 0
    ) as active
    cross join holdbook.standing_at(account, ${asOf}, known) as standing
    where id = any(${sql.array(ids, 'uuid')}) and (${evenIfIdle} or standing.entry_count <> coalesce(previous.entry_count, 0))
    on conflict do nothing`);
  return rowCount;
}

export async function noteMissedSnapshots(
  connection: Connection,
  ids: readonly string[],
  { kind, asOf, knownAt }: SnapshotRequest,
): Promise<void> {
  if (ids.length === 0) return;
  await connection.query(sql.unsafe`
    insert into holdbook.missed_snapshots (account_id, kind, as_of, known_at)
    select id, ${kind}, ${asOf}::timestamptz, ${knownAt ?? null}::timestamptz from unnest(${sql.array(ids, 'uuid')}) as id on conflict do nothing`);
}

const missedSnapshot = z.object({
  accountId: z.string(),
  kind: z.custom<SnapshotKind>(),
  asOf: z.string(),
  knownAt: z.string().nullable(),
});
type MissedSnapshot = z.infer<typeof missedSnapshot>;

/** Those of the next account that has any, oldest first. */
export function findMissedSnapshots(connection: Connection, afterId: string): Promise<readonly MissedSnapshot[]> {
  return connection.any(sql.type(missedSnapshot)`
    select * from holdbook.missed_snapshots
    where account_id = (select account_id from holdbook.missed_snapshots where account_id > ${afterId} order by account_id limit 1)
    order by as_of, kind`);
}

export async function takeMissedSnapshot(
  connection: Connection,
  { accountId, kind, asOf, knownAt }: MissedSnapshot,
): Promise<void> {
  await takeSnapshots(connection, [accountId], { kind, asOf, knownAt: knownAt ?? undefined });
  await connection.query(sql.unsafe`
    delete from holdbook.missed_snapshots where account_id = ${accountId} and as_of = ${asOf} and kind = ${kind}`);
}

/** Compares every snapshot of these accounts with the running balances, and the newest also with a plain sum. */
function compareSnapshots(connection: Connection, ids: readonly string[]): Promise<readonly Finding[]> {
  return connection.any(sql.type(finding)`
    select 'snapshot' as check, code as account, kind || ' ' || extract(epoch from as_of) as subject,
      'its ' || kind || ' snapshot as of ' || (to_json(as_of) #>> '{}') || ' does not agree with its entries.' as message
    from holdbook.accounts as account
    cross join lateral (select *, row_number() over (order by as_of desc) as age from holdbook.snapshots where account_id = id) as snapshot
    cross join holdbook.standing_at(account, as_of, known_sequence) as standing
    where id = any(${sql.array(ids, 'uuid')}) and (
      (snapshot.balance_minor, snapshot.entry_count, snapshot.last_sequence) <> (standing.balance_minor, standing.entry_count, standing.last_sequence)
      or (age = 1 and snapshot.balance_minor <> case when type in ('asset', 'expense') then 1 else -1 end * (
        select coalesce(sum(amount_minor), 0) from holdbook.entries where account_id = id and sequence <= known_sequence and effective_at <= as_of)))
    limit 1000`);
}

export function checkSnapshots(connection: Connection, ids: readonly string[]): Promise<readonly Finding[]> {
  return readInHalves(connection, ids, compareSnapshots, async (id, cause) => [
    unreadable('snapshot', await codeOf(connection, id), 'its snapshots', cause),
  ]);
}

const snapshotRow = z.object({
  kind: z.string(),
  asOf: z.string(),
  createdAt: z.string(),
  knownSequence: z.bigint(),
  lastSequence: z.bigint(),
  entryCount: z.bigint(),
  balanceMinor: z.bigint(),
  heldMinor: z.bigint(),
  netChangeMinor: z.bigint(),
});

export const snapshotView = snapshotRow.pick({ kind: true, asOf: true, createdAt: true }).extend({
  balance: z.string(),
  held: z.string(),
  netChange: z.string().describe('Since the previous snapshot of this kind.'),
  entryCount: z.number(),
  lastSequence: z.number().describe('The last entry that it counts.'),
  knownSequence: z.number().describe("The account's version when it was taken."),
});

/** Newest first. */
export async function listSnapshots(
  connection: Connection,
  { id, currency }: Account,
  { limit, cursor, kind, asOf, from, to }: NewestFirst & Partial<SnapshotRequest>,
): Promise<Page<z.infer<typeof snapshotView>>> {
  const conditions = allOf(
    equalTo({ kind, asOf }),
    between(sql.fragment`as_of`, { from, to }),
    cursor && sql.fragment`(as_of, kind) < (${cursor[0]}::timestamptz, ${cursor[1]})`,
  );
  // The stored change is from the snapshots that there were at the time, and a backfill can have added one since.
  const rows = await connection.any(sql.type(snapshotRow)`
    select kind, as_of, created_at, known_sequence, last_sequence, entry_count, balance_minor, held_minor, balance_minor - coalesce((
      select balance_minor from holdbook.snapshots where account_id = ${id} and kind = this.kind and as_of < this.as_of order by as_of desc limit 1
    ), 0) as net_change_minor
    from holdbook.snapshots as this where account_id = ${id} and ${conditions} order by as_of desc, kind desc limit ${limit + 1}`);
  return toPage(
    rows,
    limit,
    (row) => [row.asOf, row.kind],
    ({ balanceMinor, heldMinor, netChangeMinor, ...row }) => ({
      ...row,
      balance: format(balanceMinor, currency),
      held: format(heldMinor, currency),
      netChange: format(netChangeMinor, currency),
      entryCount: Number(row.entryCount),
      lastSequence: Number(row.lastSequence),
      knownSequence: Number(row.knownSequence),
    }),
  );
}
