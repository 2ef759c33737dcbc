// Which accounts a capture pays, and which give a refund or a chargeback back.
import { codes, postableAccount, type NamedAccounts } from '../ledger/account.js';
import { debit, netted, reversed } from '../ledger/journal.js';
import { allocate, least, money, toMinor } from '../money.js';
import { invalid, isRefusal, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Authorization, Share } from './authorization.js';
import { isPaid, type Splits } from './command.js';
import { standing, totalOf } from './told.js';

export function readSplits(splits: Splits, currency: string, named: NamedAccounts): Share[] | Refusal {
  const shares: Share[] = [];
  for (const [index, split] of splits.entries()) {
    if (!isPaid(split)) continue;
    const amountMinor = toMinor(split.amount, currency, `splits.${index}.amount`);
    if (isRefusal(amountMinor)) return amountMinor;
    const field = `splits.${index}.account`;
    const account = postableAccount(named, split.account, field);
    if (isRefusal(account)) return account;
    if (account.currency !== currency)
      return invalid(field, `${account.code} is in ${account.currency}, and the hold in ${currency}.`);
    shares.push({ account: account.code, amountMinor });
  }
  return shares.length > 0 ? shares : invalid('splits', 'at least one must be more than zero.');
}

export function refuseUnlessAddUp(
  shares: readonly Share[],
  noun: string,
  amountMinor: bigint,
  currency: string,
): Refusal | undefined {
  const [total, whole] = [money(totalOf(shares), currency), money(amountMinor, currency)];
  return total === whole ? undefined : invalid('splits', `they add up to ${total}, and the ${noun} is ${whole}.`);
}

function divide(amountMinor: bigint, among: readonly Share[]): Share[] {
  const weights = among.map((share) => share.amountMinor);
  const amounts = allocate(amountMinor, weights);
  return netted(among.map(({ account }, index) => debit(account, amounts[index] ?? 0n)));
}

/** What is left of each share, if anything. */
export function less(shares: readonly Share[], taken: readonly Share[]): Share[] {
  return netted([...shares, ...reversed(taken)]).filter(({ amountMinor }) => amountMinor > 0n);
}

type Shared = readonly { status: string; shares: readonly Share[] | null }[];
const sharesOf = (parts: Shared): Share[] => parts.flatMap(({ shares }) => shares ?? []);

/**
 * For a capture that names no splits. It pays the hold's in proportion to what each is still due, so that any series of
 * captures ends exactly on them. What is captured beyond the first amount goes by their first proportions.
 */
export function sharesOfCapture(
  { currency, shares }: Pick<Authorization, 'currency' | 'shares'>,
  earlier: Shared,
  amountMinor: bigint,
): Share[] {
  if (!shares) return [debit(codes.sales(currency), amountMinor)];
  const due = less(shares, sharesOf(earlier));
  const coveredMinor = least(amountMinor, totalOf(due));
  return netted([...divide(coveredMinor, due), ...divide(amountMinor - coveredMinor, shares)]);
}

/** Sales give back through refunds. */
export function givingBack(currency: string, shares: readonly Share[]): Share[] {
  const [sales, refunds] = [codes.sales(currency), codes.refunds(currency)];
  return netted(shares.map(({ account, amountMinor }) => debit(account === sales ? refunds : account, amountMinor)));
}

/** What each account still has from these captures, after the refunds and chargebacks that have `taken` from it. */
export function remainingShares(currency: string, captures: Shared, taken: Shared): Share[] {
  return less(givingBack(currency, sharesOf(standing(captures))), sharesOf(standing(taken)));
}

/**
 * Divides a refund in proportion to what remains. Working from that, and not from the first split, is what makes any
 * series of refunds end exactly on the captured shares.
 */
export function sharesOfRefund(currency: string, remaining: readonly Share[], amountMinor: bigint): Share[] {
  const coveredMinor = least(amountMinor, totalOf(remaining));
  return netted([...divide(coveredMinor, remaining), debit(codes.refunds(currency), amountMinor - coveredMinor)]);
}

type Dated = readonly (Shared[number] & { at: Instant })[];

/**
 * Divides a chargeback as a refund at that moment would have been, unless an account has too little left for that. What
 * no account has is in no share, and stays the merchant's loss.
 */
export function sharesOfChargeback(
  currency: string,
  captures: Dated,
  taken: Dated,
  { amountMinor, at }: { amountMinor: bigint; at: Instant },
): Share[] {
  const earlier = (parts: Dated): Dated => parts.filter((part) => part.at <= at);
  const [then, now] = [
    remainingShares(currency, earlier(captures), earlier(taken)),
    remainingShares(currency, captures, taken),
  ];
  const coveredMinor = least(amountMinor, totalOf(now));
  const fair = divide(coveredMinor, then);
  return totalOf(fair) === coveredMinor && less(fair, now).length === 0 ? fair : divide(coveredMinor, now);
}
