// The statements. Each reads one snapshot of the database, and gives amounts in minor units for `tabulate` to finish.
import { sql } from 'slonik';
import { z } from 'zod';
import {
  tabulate,
  type Statement,
  type StatementName,
  type StatementQuery,
} from '../../../domain/history/statement.js';
import { codes, onNormalSide } from '../../../domain/ledger/account.js';
import { greatest, isCurrency, sum } from '../../../domain/money.js';
import { invalid, type Refusal } from '../../../domain/refusal.js';
import { readDay, readMoment } from '../../calendar.js';
import { inSnapshot, type Database } from '../../database.js';
import { balancesAt, entriesWithin, justBefore } from '../balance.js';
import { findClosedDay } from '../day.js';
import { fees, settlement } from './processor.js';
import { ownUnder, periodOf, readFlows, type Scope, type Table } from './scope.js';

async function trialBalance({ connection, zone, at, knownAt, query: { memo = false } }: Scope): Promise<Table> {
  const accounts = await balancesAt(connection, zone, sql.fragment`memo = ${memo}`, { at, knownAt });
  const rows = accounts
    .filter(({ balanceMinor }) => balanceMinor !== 0n)
    .map(({ code, type, currency, balanceMinor }) => {
      const debitMinor = onNormalSide(type, balanceMinor);
      return {
        account: code,
        type,
        currency,
        debit: greatest(debitMinor, 0n),
        credit: greatest(-debitMinor, 0n),
        balance: balanceMinor,
      };
    });
  const table = tabulate(['account', 'type', 'currency', 'debit', 'credit', 'balance'], rows, ['debit', 'credit']);
  const totals = table.totals.map((total) => ({ ...total, balanced: total.debit === total.credit }));
  return { parameters: { at: at ?? null, knownAt: knownAt ?? null, memo }, ...table, totals };
}

async function endOfDay({ connection, zone, knownAt: askedKnownAt, query }: Scope): Promise<Table> {
  const day = await readDay(connection, zone, query.date ?? (await findClosedDay(connection))?.date);
  const closed = await findClosedDay(connection, day.date);
  // A closed day reads as it was closed, whatever has been backdated into it since.
  const period = { from: day.first, at: day.last, knownAt: askedKnownAt ?? closed?.knownAt };
  const moved = await connection.any(sql.type(z.object({ id: z.string(), debit: z.bigint(), credit: z.bigint() }))`
    select id, debit, credit from holdbook.accounts cross join lateral (
      select coalesce(sum(amount_minor) filter (where amount_minor > 0), 0) as debit, coalesce(-sum(amount_minor) filter (where amount_minor < 0), 0) as credit
      from holdbook.entries where account_id = id and ${entriesWithin(period)}
    ) as day where not memo and debit + credit > 0`);
  const movements = new Map(moved.map((row) => [row.id, row]));
  const rows = (await balancesAt(connection, zone, sql.fragment`not memo`, period)).flatMap(
    ({ id, code, type, currency, balanceMinor: closing }) => {
      const { debit = 0n, credit = 0n } = movements.get(id) ?? {};
      if (closing === 0n && !movements.has(id)) return [];
      return {
        account: code,
        type,
        currency,
        opening: closing - onNormalSide(type, debit - credit),
        debit,
        credit,
        closing,
      };
    },
  );
  return {
    parameters: {
      date: day.date,
      timeZone: zone,
      closed: closed !== null,
      knownAt: period.knownAt ?? null,
      digest: closed?.digest ?? null,
    },
    ...tabulate(['account', 'type', 'currency', 'opening', 'debit', 'credit', 'closing'], rows, ['debit', 'credit']),
  };
}

async function holdings(scope: Scope): Promise<Table> {
  const { connection, zone, from, knownAt } = scope;
  const flow = await readFlows(scope, ownUnder('holding'));
  const openings = await balancesAt(connection, zone, ownUnder('holding'), { at: justBefore(from), knownAt });
  const rows = (await balancesAt(connection, zone, ownUnder('holding'), scope)).map(
    ({ code, currency, balanceMinor }, index) => {
      const opening = openings[index]?.balanceMinor ?? 0n;
      const [authorized, captured, released] = [
        -flow(code, 'hold', 'increment', 'decrement'),
        flow(code, 'capture', 'capture_failure', 'capture_reversal'),
        flow(code, 'release', 'reinstatement'),
      ];
      const outstanding = opening + authorized - captured - released;
      return {
        processor: code.split(':')[1] ?? '',
        currency,
        opening,
        authorized,
        captured,
        released,
        outstanding,
        holdingBalance: balanceMinor,
      };
    },
  );
  const amounts = ['opening', 'authorized', 'captured', 'released', 'outstanding', 'holdingBalance'];
  return { parameters: periodOf(scope), ...tabulate(['processor', 'currency', ...amounts], rows, amounts) };
}

async function pending({ connection }: Scope): Promise<Table> {
  const rows = await connection.any(sql.type(
    z.object({ currency: z.string(), age: z.string(), count: z.number(), held: z.bigint() }),
  )`
    with open as (
      select currency, width_bucket((extract(epoch from now()) - extract(epoch from created_at)) / 86400, array[1, 3, 7]::numeric[]) + 1 as band,
        count(*) as count, sum(held_minor) as held
      from holdbook.authorizations where status = 'held' group by 1, 2
    )
    select currency, age, coalesce(count, 0)::int as count, coalesce(held, 0) as held
    from (select distinct currency from open) as currencies
    cross join unnest(array['0-1 days', '1-3 days', '3-7 days', 'over 7 days']) with ordinality as bands (age, band)
    left join open using (currency, band) order by currency, band`);
  const known = rows.filter(({ currency }) => isCurrency(currency));
  const unknown = new Set(rows.flatMap(({ currency }) => (isCurrency(currency) ? [] : currency)));
  return {
    parameters: unknown.size > 0 ? { unknownCurrencies: [...unknown].join(', ') } : {},
    ...tabulate(['currency', 'age', 'count', 'held'], known, ['count', 'held']),
  };
}

async function revenue(scope: Scope): Promise<Table> {
  const { connection, zone, from, knownAt } = scope;
  const accounts = sql.fragment`(type = 'revenue' or ${ownUnder('expense:chargebacks')} or ${ownUnder('holding')})`;
  const [before, after] = [
    await balancesAt(connection, zone, accounts, { at: justBefore(from), knownAt }),
    await balancesAt(connection, zone, accounts, scope),
  ];
  const changes = after.map((account, index) => ({
    ...account,
    changeMinor: account.balanceMinor - (before[index]?.balanceMinor ?? 0n),
  }));
  const rows = [...new Set(after.map(({ currency }) => currency))].sort().map((currency) => {
    const theirs = changes.filter((account) => account.currency === currency);
    const changeOf = (code: string): bigint => theirs.find((account) => account.code === code)?.changeMinor ?? 0n;
    const [sales, refunds, chargebacks] = [
      changeOf(codes.sales(currency)),
      -changeOf(codes.refunds(currency)),
      changeOf(codes.chargebacks(currency)),
    ];
    const otherRevenue = sum(theirs.filter(({ system }) => !system).map(({ changeMinor }) => changeMinor));
    const held = sum(theirs.filter(({ type }) => type === 'liability').map(({ balanceMinor }) => balanceMinor));
    return {
      currency,
      sales,
      otherRevenue,
      refunds,
      chargebacks,
      net: sales + otherRevenue - refunds - chargebacks,
      held,
    };
  });
  return {
    parameters: periodOf(scope),
    ...tabulate(['currency', 'sales', 'otherRevenue', 'refunds', 'chargebacks', 'net', 'held'], rows, []),
  };
}

const STATEMENTS: Record<StatementName, (scope: Scope) => Promise<Table>> = {
  'trial-balance': trialBalance,
  'end-of-day': endOfDay,
  holdings,
  pending,
  fees,
  revenue,
  settlement,
};

export function makeStatement(
  database: Database,
  zone: string,
  name: StatementName,
  query: StatementQuery = {},
): Promise<Statement | Refusal> {
  return inSnapshot(database, async (connection) => {
    const from = await readMoment(connection, zone, query.from ?? query.date, 'first');
    const at = await readMoment(connection, zone, query.to ?? query.at ?? query.date, 'last');
    if (from !== undefined && at !== undefined && from > at)
      return invalid('from', 'the period cannot end before it starts.');
    const knownAt = await readMoment(connection, zone, query.knownAt, 'last');
    return { report: name, ...(await STATEMENTS[name]({ connection, zone, from, at, knownAt, query })) };
  });
}
