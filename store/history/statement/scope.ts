// What the statements share: the period that one covers, and the flows in it.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Statement, StatementQuery } from '../../../domain/history/statement.js';
import { sum } from '../../../domain/money.js';
import type { Instant } from '../../../domain/time.js';
import type { Connection, Fragment } from '../../database.js';
import { underParent } from '../../ledger/account.js';
import { entriesWithin, type AsOf } from '../balance.js';

export interface Scope extends AsOf {
  connection: Connection;
  zone: string;
  from?: Instant | undefined;
  query: StatementQuery;
}
export type Table = Omit<Statement, 'report'>;

const flowRow = z.object({ code: z.string(), kind: z.string(), debitMinor: z.bigint() });

/** Totals the period's entries of some accounts, and returns a way to pick from them by account and kind of journal. */
export async function readFlows(
  scope: Scope,
  accounts: Fragment,
): Promise<(code: string, ...kinds: string[]) => bigint> {
  const rows = await scope.connection.any(sql.type(flowRow)`
    select code, case when manual then 'manual'
      -- A split may pay the fee account, against the direction of a fee.
      when code like 'expense:fees:%' and kind like 'capture%' and (kind = 'capture') = (amount_minor < 0) then 'reallocation' else kind end as kind, sum(amount_minor) as debit_minor
    from holdbook.accounts
    cross join lateral (select journal_id, amount_minor from holdbook.entries where account_id = accounts.id and ${entriesWithin(scope)} offset 0) as entry
    join holdbook.journals on journals.id = journal_id
    where ${accounts} group by 1, 2`);
  return (code, ...kinds) =>
    sum(
      rows
        .filter((row) => row.code === code && (kinds.length === 0 || kinds.includes(row.kind)))
        .map((row) => row.debitMinor),
    );
}

export function periodOf({ from, at, knownAt }: Scope): Statement['parameters'] {
  return { from: from ?? null, to: at ?? null, knownAt: knownAt ?? null };
}

export const ownUnder = (parent: string): Fragment => sql.fragment`system and ${underParent(parent)}`;
