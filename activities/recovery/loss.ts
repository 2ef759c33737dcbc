// Comparing what Temporal shows of a payment with what the restored books have.
import { toMinor } from '../../domain/money.js';
import type { AuthorizationRow } from '../../domain/payment/authorization.js';
import { viewState, type AuthorizationView } from '../../domain/payment/view.js';
import type { Story } from './history.js';

/** It was declined, or voided before its processor was asked. */
export function wasNeverPlaced(seen: AuthorizationView | undefined): boolean {
  return seen !== undefined && seen.status !== 'pending' && Number(seen.authorized) === 0;
}

/** Whether its caller was told, or may take it, that nothing is held any more. */
export function wasGivenUp({ seen, lost }: Story): boolean {
  const end = lost.find(({ type }) => ['capture', 'void', 'abandon'].includes(type));
  if (seen?.status === 'voided' || wasNeverPlaced(seen)) return true;
  return end !== undefined && end.type !== 'capture' && seen?.status !== 'captured';
}

/** Whether a hold that is made again could be captured where this one was not. */
export function wasHeldBack(story: Story): boolean {
  const { underReview = false, status } = story.seen ?? {};
  return !wasNeverPlaced(story.seen) && (underReview || status === 'expired' || wasGivenUp(story));
}

export function hasLostItsReview({ seen }: Story, row: AuthorizationRow | null): boolean {
  return seen?.underReview === true && row?.status === 'held' && row.review === null;
}

/** What Temporal shows of a payment, and the books do not. `isAsked` if its processor has told of all its money. */
export function whatIsLost(story: Story, row: AuthorizationRow | null, isAsked: boolean): string | undefined {
  const { seen, lost } = story;
  const commands = lost.map(({ type, amount }) => (amount ? `${type} of ${amount}` : type)).join(', ');
  const told = commands && !isAsked ? `These commands were lost: ${commands}.` : undefined;
  if (!seen) return told;
  const { status, currency, authorized, captured, refunded, disputed, processor, account } = seen;
  const state = `Temporal last saw it ${status}, on ${processor} and paid by ${account}: ${authorized} ${currency} authorized, ${captured} captured, ${refunded} refunded and ${disputed} disputed.`;
  const order =
    Number(refunded) > 0 ? ' If the clock had captured it, capture it before its refunds are repeated.' : '';
  const review = seen.underReview ? ' It was under review, so once it is repeated it waits for an admin.' : '';
  if (!row) return wasNeverPlaced(seen) ? undefined : `The books do not have it. ${state}${review}${order}`;
  if (hasLostItsReview(story, row))
    return 'Its review was lost, so it is not captured until an admin has confirmed it.';
  const booked = viewState(row);
  const isMore = (field: 'captured' | 'refunded' | 'disputed'): boolean =>
    (toMinor(seen[field], currency, field) as bigint) > (toMinor(booked[field], currency, field) as bigint);
  const hasChanged =
    booked.status === 'held' &&
    (status === 'captured' || authorized !== booked.authorized || seen.expiresAt > booked.expiresAt);
  return hasChanged || isMore('captured') || isMore('refunded') || isMore('disputed') ? state : told;
}
