// Which accounts a capture pays, and which give a refund back.
import { codes } from '../ledger/account.js';
import { debit, netted, reversed } from '../ledger/journal.js';
import { allocate, least } from '../money.js';
import type { Share } from './authorization.js';
import { standing, totalOf } from './told.js';

export function toSales(currency: string, amountMinor: bigint): Share[] {
  return [{ account: codes.sales(currency), amountMinor }];
}

type Shared = readonly { status: string; shares: Share[] | null }[];

/** What each account still has from these captures. Sales give back through refunds. */
export function remainingShares(currency: string, captures: Shared, refunds: Shared): Share[] {
  const payer = (account: string): string => (account === codes.sales(currency) ? codes.refunds(currency) : account);
  const sharesOf = (parts: Shared): Share[] => standing(parts).flatMap(({ shares }) => shares ?? []);
  return netted([
    ...sharesOf(captures).map((share) => debit(payer(share.account), share.amountMinor)),
    ...reversed(sharesOf(refunds)),
  ]).filter((share) => share.amountMinor > 0n);
}

/**
 * Divides a refund in proportion to what remains. Working from that, and not from the first split, is what makes any
 * series of refunds end exactly on the captured shares.
 */
export function sharesOfRefund(currency: string, remaining: readonly Share[], amountMinor: bigint): Share[] {
  const coveredMinor = least(amountMinor, totalOf(remaining));
  const amounts = allocate(
    coveredMinor,
    remaining.map((share) => share.amountMinor),
  );
  return netted([
    ...remaining.map(({ account }, index) => debit(account, amounts[index] ?? 0n)),
    debit(codes.refunds(currency), amountMinor - coveredMinor),
  ]);
}
