// The statements. Each reads one snapshot of the database, and gives amounts in minor units for `tabulate` to finish.
import { sql } from 'slonik';
import { z } from 'zod';
import {
  tabulate,
  type Statement,
  type StatementName,
  type StatementQuery,
} from '../../../domain/history/statement.js';
import { onNormalSide } from '../../../domain/ledger/account.js';
import { greatest, isCurrency } from '../../../domain/money.js';
import { isRefusal, type Refusal } from '../../../domain/refusal.js';
import { readBetween, readMoment } from '../../calendar.js';
import { inSnapshot, type Database } from '../../database.js';
import { balancesAt } from '../balance.js';
import { approvals } from './approval.js';
import { endOfDay } from './day.js';
import { balanceSheet, incomeStatement } from './financial.js';
import { awaited, fees, settlement } from './processor.js';
import { deferredRevenue, revenue } from './revenue.js';
import { ownUnder, periodOf, readChanges, readFlows, type Scope, type Table } from './scope.js';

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

async function holdings(scope: Scope): Promise<Table> {
  const { amount } = await readFlows(scope, ownUnder('holding'));
  const rows = (await readChanges(scope, ownUnder('holding'))).map(({ code, currency, balanceMinor, amountMinor }) => {
    const opening = balanceMinor - amountMinor;
    const [authorized, captured, released] = [
      -amount(code, 'hold', 'increment', 'decrement'),
      amount(code, 'capture', 'capture_failure', 'capture_reversal'),
      amount(code, 'release', 'reinstatement'),
    ];
    const outstanding = opening + authorized - captured - released;
    const processor = code.split(':')[1] ?? '';
    return { processor, currency, opening, authorized, captured, released, outstanding, holdingBalance: balanceMinor };
  });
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

const STATEMENTS: Record<StatementName, (scope: Scope) => Promise<Table>> = {
  'trial-balance': trialBalance,
  'balance-sheet': balanceSheet,
  'income-statement': incomeStatement,
  'end-of-day': endOfDay,
  holdings,
  pending,
  fees,
  revenue,
  'deferred-revenue': deferredRevenue,
  approvals,
  settlement,
  awaited,
};

export function makeStatement(
  database: Database,
  zone: string,
  name: StatementName,
  query: StatementQuery = {},
): Promise<Statement | Refusal> {
  return inSnapshot(database, async (connection) => {
    const given = { from: query.from ?? query.date, to: query.to ?? query.at ?? query.date };
    const period = await readBetween(connection, zone, given);
    if (isRefusal(period)) return period;
    const { from, to: at } = period;
    const knownAt = await readMoment(connection, zone, query.knownAt, 'last');
    return { report: name, ...(await STATEMENTS[name]({ connection, zone, from, at, knownAt, query })) };
  });
}
