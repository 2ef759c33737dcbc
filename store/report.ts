import { sql } from 'slonik';
import { z } from 'zod';
import { accountIdentity, onNormalSide } from '../domain/account.js';
import { format, greatest } from '../domain/money.js';
import type { Report } from '../domain/report.js';
import type { Connection } from './database.js';

export async function trialBalance(connection: Connection, { memo }: { memo: boolean }): Promise<Report> {
  const accounts = await connection.any(sql.type(accountIdentity.extend({ balanceMinor: z.bigint() }))`
    select * from holdbook.accounts where balance_minor <> 0 and memo = ${memo} order by currency, code`);
  const totals = new Map<string, { debit: bigint; credit: bigint }>();
  const data = accounts.map(({ code, type, currency, balanceMinor }) => {
    const debitMinor = onNormalSide(type, balanceMinor);
    const [debit, credit] = [greatest(debitMinor, 0n), greatest(-debitMinor, 0n)];
    const total = totals.get(currency) ?? { debit: 0n, credit: 0n };
    totals.set(currency, { debit: total.debit + debit, credit: total.credit + credit });
    return {
      account: code,
      type,
      currency,
      debit: format(debit, currency),
      credit: format(credit, currency),
      balance: format(balanceMinor, currency),
    };
  });
  return {
    report: 'trial-balance',
    parameters: { memo },
    columns: ['account', 'type', 'currency', 'debit', 'credit', 'balance'],
    data,
    totals: [...totals].map(([currency, { debit, credit }]) => ({
      currency,
      debit: format(debit, currency),
      credit: format(credit, currency),
      balanced: debit === credit,
    })),
  };
}
