// Which accounts a capture pays, and which give a refund or a chargeback back.
import { codes, postableAccount, type NamedAccounts } from '../ledger/account.js';
import { debit, netted, reversed } from '../ledger/journal.js';
import { allocate, least, money, toMinor } from '../money.js';
import { invalid, isRefusal, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Authorization, RefundTerms, Share } from './authorization.js';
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

/** Takes from each group in proportion, and from the next only what that one cannot cover. The rest is in no share. */
export function inTurn(amountMinor: bigint, ...groups: (readonly Share[])[]): Share[] {
  return groups.reduce<Share[]>(
    (taken, group) => netted([...taken, ...divide(least(amountMinor - totalOf(taken), totalOf(group)), group)]),
    [],
  );
}

/** What is left of each share, if anything. */
export function less(shares: readonly Share[], taken: readonly Share[]): Share[] {
  return netted([...shares, ...reversed(taken)]).filter(({ amountMinor }) => amountMinor > 0n);
}

/** The shares of those accounts that are among the `others`. */
export function among(shares: readonly Share[], others: readonly Share[]): Share[] {
  return shares.filter(({ account }) => others.some((other) => other.account === account));
}

type Shared = readonly { status: string; shares: readonly Share[] | null }[];
const sharesOf = (parts: Shared): Share[] => parts.flatMap(({ shares }) => shares ?? []);

/**
 * For a capture that names no splits. It pays the hold's in proportion to what each is still due, so that any series of
 * captures ends exactly on them. What is captured beyond the first amount makes up for failed captures, and after that
 * goes by their first proportions.
 */
export function sharesOfCapture(
  { currency, shares }: Pick<Authorization, 'currency' | 'shares'>,
  earlier: Shared,
  amountMinor: bigint,
): Share[] {
  if (!shares) return [debit(codes.sales(currency), amountMinor)];
  const due = less(shares, sharesOf(earlier));
  const paid = inTurn(amountMinor, due, less(less(shares, sharesOf(standing(earlier))), due));
  return netted([...paid, ...divide(amountMinor - totalOf(paid), shares)]);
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

/** What each account still has from one capture, after the refunds that are `confined` to it, and at most what it has `left` in all. */
export function remainingOf(
  currency: string,
  capture: Shared[number],
  confined: Shared,
  left: readonly Share[],
): Share[] {
  const own = remainingShares(currency, [capture], confined);
  return less(own, less(own, left));
}

/** What accounts have given back beyond all that these captures ever paid them. */
export function overdrawnShares(currency: string, captures: Shared, refunds: Shared): Share[] {
  return less(sharesOf(standing(refunds)), givingBack(currency, sharesOf(captures)));
}

/**
 * Divides a refund in proportion to what remains. Working from that, and not from the first split, is what makes any
 * series of refunds end exactly on the captured shares.
 */
export function sharesOfRefund(currency: string, remaining: readonly Share[], amountMinor: bigint): Share[] {
  return inTurn(amountMinor, remaining, [debit(codes.refunds(currency), amountMinor)]);
}

export type Dated = Shared[number] & { at: Instant; amountMinor: bigint; terms?: RefundTerms | undefined };

/**
 * Divides a chargeback as a refund at that moment would have been, unless an account has too little left for that. What
 * no account has is in no share.
 */
export function sharesOfChargeback(
  currency: string,
  captures: readonly Dated[],
  taken: readonly Dated[],
  { amountMinor, at }: { amountMinor: bigint; at: Instant },
): Share[] {
  const earlier = (parts: readonly Dated[]): Dated[] => parts.filter((part) => part.at <= at);
  const before = earlier(captures);
  const then = remainingShares(currency, before, earlier(taken));
  const all = remainingShares(currency, captures, taken);
  // A later capture bears nothing, unless the amount shows that the dates are off.
  const dated = totalOf(before) >= amountMinor && before.length < captures.length;
  const now = dated ? among(all, then) : all;
  const coveredMinor = least(amountMinor, dated ? least(totalOf(now), totalOf(then)) : totalOf(now));
  const fair = divide(coveredMinor, then);
  return totalOf(fair) === coveredMinor && less(fair, now).length === 0 ? fair : divide(coveredMinor, now);
}
