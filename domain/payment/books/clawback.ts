// Who gives money back when a payment has returned more than it brought in, or is charged back: its wallets, and with
// `chargebacksFrom: "splits"` its other splits too.
import { codes } from '../../ledger/account.js';
import { debit, netted, reversed } from '../../ledger/journal.js';
import { isWallet } from '../../ledger/wallet.js';
import { greatest, least, sum } from '../../money.js';
import { compareTimes } from '../../time.js';
import type { Authorization, Dispute, Share } from '../authorization.js';
import { takenAt, withdrawnMinor } from '../round.js';
import { among, inTurn, less, overdrawnShares, remainingShares, sharesOfChargeback, type Dated } from '../share.js';
import { standing, totalOf } from '../told.js';
import type { Books, DuePart } from './derive.js';
import { happenedAt } from './split.js';

type Payment = Pick<Authorization, 'currency' | 'beforeBooks' | 'requestedMinor' | 'captures' | 'clawback'>;

export interface Clawbacks {
  /** The legs that move store credit back from its wallets, to the accounts that the payment has left out of pocket. */
  legs: Share[];
  /** The given disputes, each with what the accounts bear of it. */
  disputes: Dispute[];
}

/** What each wallet got as store credit. */
function creditsOf(refunds: readonly Dated[]): Share[] {
  const credits = refunds.flatMap(({ terms, amountMinor }) => (terms?.to ? debit(terms.to, amountMinor) : []));
  return netted(credits).sort((a, b) => (a.account < b.account ? -1 : 1));
}

/** What was left of a payment when the books began counts as a capture to sales. */
function capturesBeforeBooks({ currency, beforeBooks, requestedMinor }: Payment): Dated[] {
  if (!beforeBooks) return [];
  const amountMinor = greatest(requestedMinor - beforeBooks.refundedMinor - beforeBooks.disputedMinor, 0n);
  return [{ status: 'succeeded', at: '', amountMinor, shares: [debit(codes.sales(currency), amountMinor)] }];
}

/**
 * Store credit is taken back as far as refunds and chargebacks exceed the captures. With 100.00 captured and 30.00 of it
 * given as store credit, a refund of 80.00 at the processor takes back 10.00.
 */
function legsOfExcess(currency: string, captures: Dated[], refunds: Dated[], disputedMinor: bigint): Share[] {
  const [credits, overdrawn] = [creditsOf(refunds), overdrawnShares(currency, standing(captures), refunds)];
  const excessMinor = greatest(totalOf(refunds) + disputedMinor - totalOf(standing(captures)), 0n);
  const amountMinor = least(excessMinor, least(totalOf(credits), totalOf(overdrawn)));
  return [...inTurn(amountMinor, credits), ...reversed(inTurn(amountMinor, overdrawn))];
}

/** What the accounts still have of `credits`, beside what they have from the captures. */
function creditLeft(currency: string, captures: Dated[], taken: Dated[], credits: Share[]): Share[] {
  const withCredits = remainingShares(currency, [...captures, { status: 'succeeded', shares: credits }], taken);
  return less(withCredits, remainingShares(currency, captures, taken));
}

/** It follows from the parts as they now are, so a win, a failed refund or a withdrawn line gives the money back. */
export function deriveClawbacks(
  payment: Payment,
  books: Books,
  disputes: readonly Dispute[],
  wallets: readonly string[],
): Clawbacks {
  const { currency, clawback } = payment;
  const dated = (part: DuePart): Dated => ({ ...part, at: happenedAt(part) });
  const captures = [...capturesBeforeBooks(payment), ...books.captures.map(dated)];
  const all = standing(books.refunds).map(dated);

  // Store credit that names a failed capture is undone whole, whatever the other captures have brought in.
  const failed = payment.captures.flatMap(({ id, status }) => (status === 'failed' && !clawback?.waived ? id : []));
  const undone = all.filter(({ terms }) => terms?.to && failed.some((id) => id === terms.captureId));
  const refunds = all.filter((each) => !undone.includes(each));
  const disputedMinor = sum(disputes.map((each) => (each.clawback ? withdrawnMinor(each.movements) : 0n)));
  const excess = clawback?.waived ? [] : legsOfExcess(currency, captures, refunds, disputedMinor);
  const legs = netted([...creditsOf(undone), ...reversed(undone.flatMap(({ shares }) => shares ?? [])), ...excess]);

  const given = creditsOf(refunds);
  const credits = netted([...given, ...reversed(excess)]);
  const splits = captures.flatMap(({ shares }) => shares ?? []);
  const ofWallet = ({ account }: Share): boolean =>
    isWallet(wallets, account) || given.some((each) => each.account === account);
  const taken = [...refunds];
  const borne = new Map<Dispute, Dispute>();
  for (const dispute of disputes.toSorted((a, b) => compareTimes(takenAt(a), takenAt(b)))) {
    if (!dispute.shares && !dispute.clawback) continue;
    const chargeback = { at: takenAt(dispute), amountMinor: withdrawnMinor(dispute.movements) };
    const shares = sharesOfChargeback(currency, captures, taken, chargeback);
    const reachable = creditLeft(currency, captures, taken, dispute.clawback ? credits : among(credits, splits));
    const credit = inTurn(chargeback.amountMinor - totalOf(shares), reachable);
    const whole = netted([...shares, ...credit]);
    taken.push({ ...chargeback, status: 'succeeded', shares: whole });
    if (!dispute.clawback) borne.set(dispute, { ...dispute, shares: whole });
    else if (dispute.shares) borne.set(dispute, { ...dispute, shares, clawback: credit });
    else borne.set(dispute, { ...dispute, clawback: whole.filter(ofWallet) });
  }
  return { legs, disputes: disputes.map((each) => borne.get(each) ?? each) };
}
