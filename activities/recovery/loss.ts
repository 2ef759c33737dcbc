// Comparing what Temporal shows of a payment with what the restored books have.
import { greatest } from '../../domain/money.js';
import type { AuthorizationRow, Loss, Queue } from '../../domain/payment/authorization.js';
import { viewState, type AuthorizationView } from '../../domain/payment/view.js';
import type { Story } from './history.js';

/** The authorization as the books have it, with its open operation. */
type Row = (AuthorizationRow & Queue) | null;

/** It was declined, or voided before its processor was asked. */
export function wasNeverPlaced(seen: AuthorizationView | undefined): boolean {
  return seen !== undefined && seen.status !== 'pending' && Number(seen.authorized) === 0;
}

/** A view's or a notice's amount, which always has all of its currency's decimals. */
function minorOf(amount: string): bigint {
  return BigInt(amount.replace('.', ''));
}

/** The last view from before a recovery suspended the hold. A later one may show it only as far as its caller had repeated it. */
export function trustedView({ steps, seen }: Story): AuthorizationView | undefined {
  return steps.findLast(({ view }) => !view.suspended)?.view ?? seen;
}

function viewsIn(story: Story): AuthorizationView[] {
  return [trustedView(story), story.seen].filter((view) => view !== undefined);
}

function most(field: 'captured' | 'refunded', steps: Story['steps']): bigint {
  return steps.reduce((highest, { view }) => greatest(highest, minorOf(view[field])), 0n);
}

/** A hold whose capture has failed afterwards reads like one that was released, although nobody held it back. */
function hasFailedCapture(story: Story): boolean {
  const view = trustedView(story);
  const hasShrunk =
    view !== undefined && view.status !== 'held' && minorOf(view.captured) < most('captured', story.steps);
  return hasShrunk || story.lost.some(({ type }) => type === 'capture_failure');
}

/** Whether its caller was told, or may take it, that nothing is held any more. */
export function wasGivenUp(story: Story): boolean {
  const view = trustedView(story);
  const end = story.lost.find(({ type }) => ['capture', 'void', 'abandon'].includes(type));
  if (hasFailedCapture(story)) return false;
  if (view?.status === 'voided' || wasNeverPlaced(view)) return true;
  return end !== undefined && end.type !== 'capture' && view?.status !== 'captured';
}

/** Whether a void or the clock ended it. A final capture that leaves something over does not count. */
function wasReleased(story: Story, row: Row): boolean {
  if (story.lost.some(({ type }) => ['void', 'abandon'].includes(type))) return true;
  const view = trustedView(story);
  if (!view || view.status === 'held' || minorOf(view.released) === 0n || hasFailedCapture(story)) return false;
  const whileHeld = story.steps.filter((step) => step.view.status === 'held');
  return minorOf(view.captured) === greatest(most('captured', whileHeld), row?.capturedMinor ?? 0n);
}

/**
 * Even if the books have a review too, it may since have gained a mark of fraud. A review that has ended counts if the
 * books have a capture on its way, which that review may have withheld.
 */
export function wasUnderReview(story: Story, row: Row): boolean {
  const views = row?.operation?.action.type === 'capture' ? story.steps.map(({ view }) => view) : viewsIn(story);
  return views.some(({ underReview }) => underReview);
}

/**
 * How much is known to have been captured or refunded. Commands that no worker had seen yet have only their notices. The
 * last step may have shown some of those already, so the two are not added.
 */
function totalInGap({ steps, lost }: Story, type: 'capture' | 'refund'): bigint {
  const unseen = lost.filter((told) => told.type === type && told.at > (steps.at(-1)?.at ?? 0));
  const toldMinor = unseen.reduce((total, { amount }) => total + minorOf(amount ?? '0'), 0n);
  return greatest(most(type === 'capture' ? 'captured' : 'refunded', steps), toldMinor);
}

export function lossOf(story: Story, row: Row): Loss {
  const wasHeldBack = wasReleased(story, row) || wasUnderReview(story, row);
  return {
    captureLimitMinor: wasHeldBack ? totalInGap(story, 'capture') : undefined,
    refundedInGapMinor: totalInGap(story, 'refund') || undefined,
  };
}

function stateOf(view: AuthorizationView): string {
  const { status, currency, authorized, captured, released, refunded, disputed, processor, account } = view;
  return `Temporal last saw it ${status}, on ${processor} and paid by ${account}: ${authorized} ${currency} authorized, ${captured} captured, ${released} released, ${refunded} refunded and ${disputed} disputed.`;
}

function isAhead(view: AuthorizationView, row: AuthorizationRow): boolean {
  const booked = viewState(row);
  const hasChanged =
    booked.status === 'held' &&
    (view.status === 'captured' || view.authorized !== booked.authorized || view.expiresAt > booked.expiresAt);
  const fields = ['captured', 'refunded', 'disputed'] as const;
  return hasChanged || fields.some((field) => minorOf(view[field]) > minorOf(booked[field]));
}

/** What Temporal shows of a payment, and the books do not. `isAsked` if its processor has told of all its money. */
export function whatIsLost(story: Story, row: Row, isAsked: boolean): string | undefined {
  const commands = story.lost.map(({ type, amount }) => (amount ? `${type} of ${amount}` : type)).join(', ');
  const told = commands && !isAsked ? `These commands were lost: ${commands}.` : undefined;
  const [views, lostReview] = [viewsIn(story), wasUnderReview(story, row)];
  const [first] = views;
  if (!first) return told;
  if (!row) {
    const review = lostReview ? ' It was under review, so once it is repeated it waits for an admin.' : '';
    return wasNeverPlaced(first) ? undefined : `The books do not have it. ${stateOf(first)}${review}`;
  }
  if (lostReview && row.status === 'held')
    return 'It was under review, and its verdicts and labels may be lost. It is not captured until an admin has confirmed it.';
  const ahead = views.find((view) => isAhead(view, row));
  return ahead ? stateOf(ahead) : told;
}
