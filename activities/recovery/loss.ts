// Comparing what Temporal shows of a payment with what the restored books have.
import { greatest, toMinor } from '../../domain/money.js';
import type { AuthorizationRow } from '../../domain/payment/authorization.js';
import { viewState, type AuthorizationView } from '../../domain/payment/view.js';
import type { Story } from './history.js';

/** It was declined, or voided before its processor was asked. */
export function wasNeverPlaced(seen: AuthorizationView | undefined): boolean {
  return seen !== undefined && seen.status !== 'pending' && Number(seen.authorized) === 0;
}

/** Whether its caller was told, or may take it, that nothing is held any more. */
export function wasGivenUp({ trusted, lost }: Story): boolean {
  const end = lost.find(({ type }) => ['capture', 'void', 'abandon'].includes(type));
  if (trusted?.status === 'voided' || wasNeverPlaced(trusted)) return true;
  return end !== undefined && end.type !== 'capture' && trusted?.status !== 'captured';
}

function viewsIn({ trusted, seen }: Story): AuthorizationView[] {
  return [trusted, seen].filter((view) => view !== undefined);
}

function amountIn(view: AuthorizationView, field: 'captured' | 'released' | 'refunded' | 'disputed'): bigint {
  return Number(view[field]) === 0 ? 0n : (toMinor(view[field], view.currency, field) as bigint);
}

function hasLostItsReview(story: Story, row: AuthorizationRow | null): boolean {
  return viewsIn(story).some(({ underReview }) => underReview) && (row?.review ?? null) === null;
}

/** What was captured, if a review or a release that the books have lost kept the rest of the hold from being captured. */
export function captureLimitOf(story: Story, row: AuthorizationRow | null): bigint | undefined {
  const views = viewsIn(story);
  const wasReleased =
    views.some((view) => view.status !== 'held' && amountIn(view, 'released') > 0n) ||
    story.lost.some(({ type }) => ['void', 'abandon'].includes(type));
  if (!wasReleased && !hasLostItsReview(story, row)) return undefined;
  return views.reduce((most, view) => greatest(most, amountIn(view, 'captured')), 0n);
}

function stateOf(view: AuthorizationView): string {
  const { status, currency, authorized, captured, released, refunded, disputed, processor, account } = view;
  return `Temporal last saw it ${status}, on ${processor} and paid by ${account}: ${authorized} ${currency} authorized, ${captured} captured, ${released} released, ${refunded} refunded and ${disputed} disputed.`;
}

function isAhead(view: AuthorizationView, row: AuthorizationRow): boolean {
  const booked = { ...viewState(row), pendingCommands: [] };
  const hasChanged =
    booked.status === 'held' &&
    (view.status === 'captured' || view.authorized !== booked.authorized || view.expiresAt > booked.expiresAt);
  const fields = ['captured', 'refunded', 'disputed'] as const;
  return hasChanged || fields.some((field) => amountIn(view, field) > amountIn(booked, field));
}

/** What Temporal shows of a payment, and the books do not. `isAsked` if its processor has told of all its money. */
export function whatIsLost(story: Story, row: AuthorizationRow | null, isAsked: boolean): string | undefined {
  const commands = story.lost.map(({ type, amount }) => (amount ? `${type} of ${amount}` : type)).join(', ');
  const told = commands && !isAsked ? `These commands were lost: ${commands}.` : undefined;
  const [views, lostReview] = [viewsIn(story), hasLostItsReview(story, row)];
  const [first] = views;
  if (!first) return told;
  if (!row) {
    const review = lostReview ? ' It was under review, so once it is repeated it waits for an admin.' : '';
    return wasNeverPlaced(first) ? undefined : `The books do not have it. ${stateOf(first)}${review}`;
  }
  if (lostReview && row.status === 'held')
    return 'Its review was lost, so it is not captured until an admin has confirmed it.';
  const ahead = views.find((view) => isAhead(view, row));
  return ahead ? stateOf(ahead) : told;
}
