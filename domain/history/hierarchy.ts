// Accounts laid out by the segments of their codes, as the two financial statements show them.
import type { AccountIdentity, AccountType } from '../ledger/account.js';

export type Figure = Pick<AccountIdentity, 'code' | 'type' | 'currency'> & { name: string | null; amountMinor: bigint };

/** `amount` is the account's own, so that the column adds up. `total` includes all that lies under it. */
export interface Branch {
  currency: string;
  type: AccountType;
  level: number;
  account: string;
  name: string | null;
  amount: bigint | null;
  total: bigint;
}

/** The accounts of one type and currency, each branch before what is under it. The last level stands for all below it. */
export function byHierarchy(figures: readonly Figure[], depth = Infinity): Branch[] {
  const branches = new Map<string, Branch>();
  const moved = figures.filter(({ amountMinor }) => amountMinor !== 0n);
  const above = (code: string): string[] => code.split(':').map((_, index, all) => all.slice(0, index + 1).join(':'));
  const under = new Map<string, number>();
  for (const branch of moved.flatMap(({ code }) => above(code))) under.set(branch, (under.get(branch) ?? 0) + 1);
  for (const { code, type, currency, name, amountMinor } of moved) {
    // `bank` is no level of its own while it has only `bank:USD`.
    const levels = above(code)
      .filter((branch) => `${branch}:${currency}` !== code || under.get(branch) !== 1)
      .slice(0, depth);
    for (const [index, account] of levels.entries()) {
      const level = index + 1;
      const branch = branches.get(account) ?? { currency, type, level, account, name: null, amount: null, total: 0n };
      branch.total += amountMinor;
      if (level === levels.length) branch.amount = (branch.amount ?? 0n) + amountMinor;
      if (account === code) branch.name = name;
      branches.set(account, branch);
    }
  }
  const path = ({ account }: Branch): string => account.replaceAll(':', '\0');
  return [...branches.values()].sort((a, b) => (path(a) < path(b) ? -1 : 1));
}
