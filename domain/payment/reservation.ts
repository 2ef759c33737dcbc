// A refund takes its money from the splits when it begins, so that nobody can spend that money meanwhile.
import { codes } from '../ledger/account.js';
import { credit, netted, reversed, type Leg } from '../ledger/journal.js';
import type { Authorization, Refund, Reservation, Share } from './authorization.js';
import { book, type Change } from './change.js';
import { isTold, partNamed, totalOf } from './told.js';

/** The merchant's own share has no limit, and stays in sales until the refund succeeds. */
function splitsIn(shares: readonly Share[], currency: string): Share[] {
  return shares.filter(({ account }) => account !== codes.refunds(currency));
}

/** The journal that takes these shares from their accounts, or gives negative ones back. `others` are its other legs. */
function legsOf(shares: readonly Share[], currency: string, others: readonly Leg[] = []): Leg[] {
  const reserved = { ...credit(codes.refunding(currency), totalOf(shares)), isReservation: true };
  return [...netted([...others, ...shares]), ...(reserved.amountMinor === 0n ? [] : [reserved])];
}

/** Moves a refund's shares from the splits to `refunding`. The accounts may refuse that. */
export function reserve(change: Change, refundId: string, all: readonly Share[]): void {
  const { authorization } = change;
  const shares = splitsIn(all, authorization.currency);
  if (shares.length === 0) return;
  authorization.reservations = [...(authorization.reservations ?? []), { refundId, shares }];
  book(change, 'refund_reservation', legsOf(shares, authorization.currency));
}

/** What should be reserved for a refund now. Undefined once it has ended for good. */
function dueFor(
  { operation, refunds, currency }: Authorization,
  { refundId, shares }: Reservation,
): Share[] | undefined {
  const refund = partNamed(refunds, refundId);
  if (refund) {
    if (refund.evidence.told?.status !== 'pending') return undefined;
    // A report's line books a pending refund. If that line is withdrawn, the refund is reserved again.
    return refund.status === 'pending' && refund.settlement === null ? splitsIn(refund.shares, currency) : [];
  }
  if (operation?.action.type !== 'refund' || operation.action.refundId !== refundId) return undefined;
  // The processor's reply was lost, and its report has already taken this refund from the splits.
  const { sentAt, action } = operation;
  const isThis = (each: Refund): boolean =>
    !isTold(each) && each.amountMinor === action.amountMinor && sentAt !== null && each.createdAt >= sentAt;
  return refunds.some(isThis) ? [] : shares;
}

/**
 * Brings the reservations into line with the refunds. A refund that is booked in this change is paid out of its
 * reservation, and one that has failed gives back what it had reserved. `before` are the refunds that were known earlier:
 * a new one that is pending, as from a processor's dashboard, is reserved too.
 */
export function settleReservations(change: Change, before = change.authorization.refunds): void {
  const { authorization, journals } = change;
  const { currency, refunds } = authorization;
  const known = authorization.reservations ?? [];
  const fresh = refunds.flatMap(({ evidence: { told }, shares }): Reservation[] =>
    told?.status === 'pending' &&
    splitsIn(shares, currency).length > 0 &&
    !partNamed(before, told.id) &&
    !known.some(({ refundId }) => refundId === told.id)
      ? [{ refundId: told.id, shares: [] }]
      : [],
  );
  const kept: Reservation[] = [];
  for (const reservation of [...known, ...fresh]) {
    const shares = dueFor(authorization, reservation);
    if (shares) kept.push({ ...reservation, shares });
    const more = netted([...(shares ?? []), ...reversed(reservation.shares)]);
    const journalId = partNamed(refunds, reservation.refundId)?.journalId;
    const paying = journals.find(({ id }) => id === journalId);
    if (paying && more.length > 0) paying.legs = legsOf(more, currency, paying.legs);
    else book(change, totalOf(more) < 0n ? 'refund_release' : 'refund_reservation', legsOf(more, currency));
  }
  authorization.reservations = kept.length > 0 ? kept : null;
}
