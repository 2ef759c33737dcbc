// The shares of the captures and refunds that nobody could split when they were told, or that only a report has.
import { money } from '../../money.js';
import type { Authorization, RefundTerms, Share } from '../authorization.js';
import { less, overdrawnShares, remainingOf, remainingShares, sharesOfCapture, sharesOfRefund } from '../share.js';
import { standing, totalOf } from '../told.js';
import { compareTimes, type Instant } from '../../time.js';
import type { Discrepancy } from '../../evidence/discrepancy.js';
import type { Pair } from './pair.js';

type Payment = Pick<Authorization, 'id' | 'currency' | 'shares'>;
type Split = Pair & { status: string; reference: string | null; shares: Share[] };

/** What only a report has comes last. */
const toldAt = ({ told }: Pair): string => told?.toldAt ?? 'never';

/** When a part happened, as nearly as is known. */
export function happenedAt({ line, told }: Pair): Instant {
  return line?.occurredAt ?? told?.at ?? told?.toldAt ?? '';
}

/**
 * A capture that was told without splits is divided again if the splits of an earlier one are told after it. One that only a
 * report has pays the hold's splits after all that were told.
 */
export function splitCaptures(payment: Payment, captures: readonly Split[]): void {
  for (const capture of captures) {
    const { told, amountMinor } = capture;
    // Its own time is known if it is dated, or if it took what the lines before it had left.
    if (!told?.fromHold || (capture.line ?? told.at ?? told.rest) === undefined) continue;
    const earlier = captures.filter((each) => each.told && happenedAt(each) < happenedAt(capture));
    if (earlier.some((each) => toldAt(each) > told.toldAt && !each.told?.fromHold))
      capture.shares = sharesOfCapture(payment, earlier, amountMinor);
  }
  for (const capture of captures.filter(({ shares }) => shares.length === 0))
    capture.shares = sharesOfCapture(payment, captures, capture.amountMinor);
}

/** The capture that a refund was confined to, also once its line has gone. */
function findCapture(
  captures: readonly Split[],
  { lineId, reference, amountMinor, rank }: NonNullable<RefundTerms['untold']>,
): Split | undefined {
  const equal = captures.filter((each) => each.amountMinor === amountMinor);
  return (
    captures.find(({ line }) => line?.id === lineId) ??
    captures.find((each) => reference !== null && each.reference === reference) ??
    equal[rank] ??
    equal.at(-1)
  );
}

/**
 * A refund takes from what was left at its time: of the capture that it names, or else of those that were reported before
 * it. Where that is not there any more, it takes from all that is left.
 */
export function splitRefunds(currency: string, captures: readonly Split[], refunds: readonly Split[]): void {
  const open = refunds.filter(({ shares }) => shares.length === 0);
  for (const refund of open.sort((a, b) => compareTimes(toldAt(a), toldAt(b)))) {
    const { amountMinor, line, told } = refund;
    const before = refunds.filter((each) => toldAt(each) <= toldAt(refund));
    const [then, now] = [remainingShares(currency, captures, before), remainingShares(currency, captures, refunds)];
    const named = told?.terms?.untold && findCapture(captures, told.terms.untold);
    const confined = before.filter((each) => each.told?.terms?.captureId === told?.terms?.captureId);
    const earlier = captures.filter((capture) => capture.line && line && capture.line.occurredAt <= line.occurredAt);
    const first = named ? remainingOf(currency, named, confined, then) : remainingShares(currency, earlier, before);
    const fair = sharesOfRefund(currency, totalOf(first) >= amountMinor ? first : then, amountMinor);
    refund.shares = less(fair, now).length === 0 ? fair : sharesOfRefund(currency, now, amountMinor);
  }
}

/** A refund may have been let through, or divided, on the word of a line that has gone or whose splits were told later. */
export function excessOf(
  { id, currency }: Payment,
  captures: readonly Split[],
  refunds: readonly Split[],
  capturedMinor: bigint,
): Discrepancy[] {
  const refundedMinor = totalOf(standing(refunds));
  const fixed = refunds.filter(({ told }) => told?.shares);
  const [over] = overdrawnShares(currency, captures, fixed);
  const message =
    refundedMinor > capturedMinor
      ? `${money(refundedMinor, currency)} is refunded on ${id}, and only ${money(capturedMinor, currency)} was ever captured.`
      : over &&
        `Refunds on ${id} have taken ${money(over.amountMinor, currency)} more from ${over.account} than its captures paid there. Move it by a journal.`;
  return message ? [{ kind: 'inconsistent', message, legs: [], subject: `refunds ${id}` }] : [];
}
