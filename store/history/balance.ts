// Balances at past moments.
import { sql } from 'slonik';
import { z } from 'zod';
import { cover, FINER, type Span, type Unit } from '../../domain/history/series.js';
import { accountIdentity, onNormalSide } from '../../domain/ledger/account.js';
import { addMicroseconds, BEGINNING, type Instant } from '../../domain/time.js';
import type { Connection, Fragment } from '../database.js';

/** Entries effective by `at` and recorded by `knownAt`, both inclusive, both now by default. */
export interface AsOf {
  at?: Instant | undefined;
  knownAt?: Instant | undefined;
}

/** With more backdated entries than this to read, an account's rollups are quicker. */
const BACKDATED_BUDGET = 500;

const standingRow = accountIdentity.extend({
  id: z.string(),
  name: z.string().nullable(),
  known: z.bigint(),
  rolled: z.bigint(),
  balanceMinor: z.bigint().nullable(),
});
export type Standing = z.infer<typeof standingRow> & { balanceMinor: bigint };

/** Splits a span into rolled-up periods of `coarsest` and finer, and the edges that only entries can cover. */
export async function coverSpan(
  connection: Connection,
  zone: string,
  span: Span,
  coarsest: Unit,
): Promise<(Span & { unit?: Unit })[]> {
  const units: Unit[] = [];
  for (let unit: Unit | undefined = coarsest; unit; unit = FINER[unit]) units.push(unit);
  const available = await connection.any(sql.type(
    z.object({ unit: z.custom<Unit>(), from: z.string(), until: z.string() }),
  )`
    select unit, holdbook.period_start(unit, ${span.until}, time_zone) as until,
      case when ${span.from}::timestamptz <= horizon then horizon
        else holdbook.period_after(unit, holdbook.period_start(unit, ${span.from}::timestamptz - interval '1 microsecond', time_zone), time_zone) end as from
    from holdbook.rollup_horizons where time_zone = ${zone} and unit = any(${sql.array(units, 'text')})`);
  return cover(
    span,
    units.flatMap((unit) => available.filter((each) => each.unit === unit)),
  );
}

async function fromRollups(
  connection: Connection,
  zone: string,
  account: z.infer<typeof standingRow>,
  at: Instant,
): Promise<bigint> {
  const { id, type, known } = account;
  const sign = onNormalSide(type, 1n);
  // Rollups count entries up to `rolled`. If `known` is far short of that, taking the rest away is the longer way.
  const rolled = known * 2n > account.rolled ? account.rolled : 0n;
  const entries = (condition: Fragment, factor: bigint): Fragment =>
    sql.fragment`(select coalesce(sum(amount_minor), 0) * ${factor}::int from holdbook.entries where account_id = ${id} and ${condition})`;
  const spans =
    rolled === 0n ? [] : await coverSpan(connection, zone, { from: BEGINNING, until: addMicroseconds(at, 1) }, 'year');
  const terms = spans.map(({ unit, from, until }) =>
    unit
      ? sql.fragment`(select coalesce(sum(net), 0) from holdbook.rollups where account_id = ${id} and unit = ${unit} and start >= ${from} and start < ${until})`
      : entries(sql.fragment`effective_at >= ${from} and effective_at < ${until} and sequence + 0 <= ${rolled}`, sign),
  );
  const [first, last, factor] = known >= rolled ? [rolled, known, sign] : [known, rolled, -sign];
  if (first < last)
    terms.push(entries(sql.fragment`sequence > ${first} and sequence <= ${last} and effective_at <= ${at}`, factor));
  return connection.oneFirst(
    sql.type(z.object({ balance: z.bigint() }))`select ${sql.join(terms, sql.fragment` + `)} as balance`,
  );
}

/** The balances of the accounts that a condition picks, in order of code. Call it inside `inSnapshot`. */
export async function balancesAt(
  connection: Connection,
  zone: string,
  condition: Fragment,
  { at, knownAt }: AsOf,
): Promise<Standing[]> {
  const rows = await connection.any(sql.type(standingRow)`
    select id, code, given_name as name, type, currency, memo, system, known, standing.balance_minor,
      coalesce((select rolled from holdbook.progress where account_id = id), 0) as rolled
    from holdbook.accounts as account,
      lateral (select holdbook.sequence_at(account, ${knownAt ?? null}) as known offset 0) as recorded,
      holdbook.standing_at(account, ${at ?? null}, known, ${BACKDATED_BUDGET}) as standing
    where ${condition} order by code`);
  const standings: Standing[] = [];
  for (const row of rows) {
    standings.push({
      ...row,
      balanceMinor: row.balanceMinor ?? (await fromRollups(connection, zone, row, at ?? BEGINNING)),
    });
  }
  return standings;
}

export async function balanceAt(connection: Connection, zone: string, accountId: string, asOf: AsOf): Promise<bigint> {
  return (await balancesAt(connection, zone, sql.fragment`id = ${accountId}`, asOf))[0]?.balanceMinor ?? 0n;
}

/** What a period that starts at `from` carries in. */
export function justBefore(from: Instant | undefined): Instant {
  return addMicroseconds(from ?? BEGINNING, -1);
}

/** A condition on entries. */
export function entriesWithin({ from, at, knownAt }: AsOf & { from?: Instant | undefined }): Fragment {
  return sql.fragment`entries.effective_at between ${from ?? '-infinity'} and ${at ?? 'infinity'} and entries.recorded_at <= ${knownAt ?? 'infinity'}`;
}
