// What the statements share: the period that one covers, and the flows in it.
import { sql } from 'slonik';
import type { Statement, StatementQuery } from '../../../domain/history/statement.js';
import { sum } from '../../../domain/money.js';
import type { Instant } from '../../../domain/time.js';
import type { Connection, Fragment } from '../../database.js';
import { underParent } from '../../ledger/account.js';
import { balancesAt, justBefore, type AsOf, type Standing } from '../balance.js';
import { readAccountSums } from '../sum/account.js';
import type { Sum } from '../sum/index.js';

export interface Scope extends AsOf {
  connection: Connection;
  zone: string;
  from?: Instant | undefined;
  query: StatementQuery;
}
export type Table = Omit<Statement, 'report'>;

/** The period's movement on an account, by kind of journal or else in all. Debits are positive. */
export type Flows = Record<'amount' | 'count', (code: string, ...kinds: string[]) => bigint>;

export function pick(sums: readonly Sum[] = [], figure: 'amountMinor' | 'count', kinds: readonly string[]): bigint {
  return sum(sums.map((each) => (kinds.length === 0 || kinds.includes(each.kind) ? each[figure] : 0n)));
}

export async function readFlows(scope: Scope, accounts: Fragment): Promise<Flows> {
  const sums = await readAccountSums(scope.connection, 'flows', accounts, scope);
  return {
    amount: (code, ...kinds) => pick(sums.get(code), 'amountMinor', kinds),
    count: (code, ...kinds) => pick(sums.get(code), 'count', kinds),
  };
}

/** Some accounts at the period's end, each with its change over the period as `amountMinor`. */
export async function readChanges(scope: Scope, accounts: Fragment): Promise<(Standing & { amountMinor: bigint })[]> {
  const { connection, zone, from, knownAt } = scope;
  const before =
    from === undefined ? [] : await balancesAt(connection, zone, accounts, { at: justBefore(from), knownAt });
  return (await balancesAt(connection, zone, accounts, scope)).map((account, index) => ({
    ...account,
    amountMinor: account.balanceMinor - (before[index]?.balanceMinor ?? 0n),
  }));
}

export function periodOf({ from, at, knownAt }: Scope): Statement['parameters'] {
  return { from: from ?? null, to: at ?? null, knownAt: knownAt ?? null };
}

export const ownUnder = (parent: string): Fragment => sql.fragment`system and ${underParent(parent)}`;
