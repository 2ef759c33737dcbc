// The balance sheet and the income statement.
import { sql } from 'slonik';
import { byHierarchy, type Branch, type Figure } from '../../../domain/history/hierarchy.js';
import { formatRow, tabulate } from '../../../domain/history/statement.js';
import type { AccountType } from '../../../domain/ledger/account.js';
import { sum } from '../../../domain/money.js';
import { balancesAt } from '../balance.js';
import { periodOf, readChanges, type Scope, type Table } from './scope.js';

const COLUMNS = ['currency', 'type', 'level', 'account', 'name', 'amount', 'total'];

interface Books {
  currency: string;
  section: (type: AccountType) => Branch[];
  totalOf: (type: AccountType) => bigint;
}

function byCurrency(figures: readonly Figure[], depth: number | undefined): Books[] {
  const moved = figures.filter(({ amountMinor }) => amountMinor !== 0n);
  return [...new Set(moved.map(({ currency }) => currency))].sort().map((currency) => {
    const ofType = (type: AccountType): Figure[] =>
      moved.filter((each) => each.currency === currency && each.type === type);
    return {
      currency,
      section: (type) => byHierarchy(ofType(type), depth),
      totalOf: (type) => sum(ofType(type).map(({ amountMinor }) => amountMinor)),
    };
  });
}

export async function balanceSheet({ connection, zone, at, knownAt, query }: Scope): Promise<Table> {
  const accounts = await balancesAt(connection, zone, sql.fragment`not memo`, { at, knownAt });
  const figures = accounts.map((account) => ({ ...account, amountMinor: account.balanceMinor }));
  const sheets = byCurrency(figures, query.depth).map(({ currency, section, totalOf }) => {
    // Nothing closes revenue and expenses into equity, so all that they have come to is shown there.
    const earnings = totalOf('revenue') - totalOf('expense');
    const row = {
      currency,
      type: 'equity',
      level: 1,
      account: null,
      name: 'Earnings to date',
      amount: earnings,
      total: earnings,
    };
    const [assets, liabilities, equity] = [totalOf('asset'), totalOf('liability'), totalOf('equity') + earnings];
    return {
      rows: [...section('asset'), ...section('liability'), ...section('equity'), row],
      total: formatRow({ currency, assets, liabilities, equity, earnings, balanced: assets === liabilities + equity }),
    };
  });
  const rows = sheets.flatMap((sheet) => sheet.rows.map((row) => ({ ...row })));
  const parameters = { at: at ?? null, knownAt: knownAt ?? null };
  return { parameters, ...tabulate(COLUMNS, rows, []), totals: sheets.map(({ total }) => total) };
}

export async function incomeStatement(scope: Scope): Promise<Table> {
  const changes = await readChanges(scope, sql.fragment`type in ('revenue', 'expense')`);
  const books = byCurrency(changes, scope.query.depth);
  const rows = books.flatMap(({ section }) =>
    [...section('revenue'), ...section('expense')].map((row) => ({ ...row })),
  );
  const totals = books.map(({ currency, totalOf }) => {
    const [revenue, expenses] = [totalOf('revenue'), totalOf('expense')];
    return formatRow({ currency, revenue, expenses, netIncome: revenue - expenses });
  });
  return { parameters: periodOf(scope), ...tabulate(COLUMNS, rows, []), totals };
}
