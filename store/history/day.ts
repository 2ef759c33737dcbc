// The end-of-day record, and its digest of the hash chains.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Finding } from '../../domain/history/check.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import type { Connection } from '../database.js';
import { accountBatches } from '../ledger/account.js';

const closedDay = z.object({
  date: z.string(),
  timeZone: z.string(),
  asOf: z.string(),
  knownAt: z.string(),
  digest: z.string(),
});
export type ClosedDay = z.infer<typeof closedDay>;

/** The present, once every posting that was recorded by then has committed. What was known at it can no longer change. */
export async function settledMoment(connection: Connection): Promise<Instant> {
  // A posting locks its accounts, and so has a transaction id, before it reads the clock.
  const now = await readClock(connection);
  const later = await connection.oneFirst(
    sql.type(z.object({ id: z.string() }))`select pg_current_xact_id()::text as id`,
  );
  while (await connection.exists(sql.unsafe`select where pg_snapshot_xmin(pg_current_snapshot()) < ${later}::xid8`))
    await sleep(100);
  return now;
}

/** `<time>/<SHA-256>` of every account's last hash as recorded by that time. It names its own time, so it stands alone. */
export async function digestChains(connection: Connection, knownAt: Instant): Promise<string> {
  const digest = createHash('sha256');
  for await (const ids of accountBatches(connection)) {
    // No account can be left out of a digest. One whose version would overflow the binary search is read through instead.
    const heads = await connection.anyFirst(sql.type(z.object({ head: z.string() }))`
      select concat_ws('|', id, code, type, currency, known, (
        select encode(hash, 'hex') from holdbook.entries where account_id = id and sequence = known)) as head
      from holdbook.accounts as account, lateral (
        select case when version < 2 ^ 61 then holdbook.sequence_at(account, ${knownAt})
          else (select max(sequence) from holdbook.entries where account_id = id and recorded_at <= ${knownAt}) end as known offset 0
      ) as reached
      where id = any(${sql.array(ids, 'uuid')}) and known > 0 order by id`);
    for (const head of heads) digest.update(`${head}\n`);
  }
  return `${knownAt}/${digest.digest('hex')}`;
}

/** Catches a history that was rewritten with all of its hashes, which the chains alone cannot. */
export async function checkDigest(connection: Connection, digest: string): Promise<Finding[]> {
  const [knownAt = ''] = digest.split('/');
  if ((await digestChains(connection, knownAt)) === digest) return [];
  return [
    {
      check: 'digest',
      account: '(all)',
      subject: digest,
      message: `the entries recorded by ${knownAt} no longer give that day's digest.`,
    },
  ];
}

/** The record of one day, or without a date the latest. */
export function findClosedDay(connection: Connection, date?: string): Promise<ClosedDay | null> {
  const which = date === undefined ? sql.fragment`order by date desc limit 1` : sql.fragment`where date = ${date}`;
  return connection.maybeOne(sql.type(closedDay)`select * from holdbook.closed_days ${which}`);
}

/** The latest day before a date, among those that had been closed by `knownAt`. */
export function findClosedBefore(connection: Connection, date: string, knownAt?: Instant): Promise<ClosedDay | null> {
  return connection.maybeOne(sql.type(closedDay)`
    select * from holdbook.closed_days where date < ${date} and known_at <= ${knownAt ?? 'infinity'} order by date desc limit 1`);
}

/** The first record of a day stands. */
export async function storeClosedDay(connection: Connection, day: ClosedDay): Promise<ClosedDay> {
  const { date, timeZone, asOf, knownAt, digest } = day;
  await connection.query(sql.unsafe`
    insert into holdbook.closed_days (date, time_zone, as_of, known_at, digest)
    values (${date}, ${timeZone}, ${asOf}, ${knownAt}, ${digest}) on conflict do nothing`);
  return (await findClosedDay(connection, date)) ?? day;
}
