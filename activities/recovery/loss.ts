// Comparing what Temporal shows of a payment with what the restored books have.
import { greatest } from '../../domain/money.js';
import type { AuthorizationRow, Loss } from '../../domain/payment/authorization.js';
import { viewState, type AuthorizationView } from '../../domain/payment/view.js';
import type { Story } from './history.js';

/** It was declined, or voided before its processor was asked. */
export function wasNeverPlaced(seen: AuthorizationView | undefined): boolean {
  return seen !== undefined && seen.status !== 'pending' && Number(seen.authorized) === 0;
}

/** A view's or a notice's amount, which always has all of its currency's decimals. */
function minorOf(amount: string): bigint {
  return BigInt(amount.replace('.', ''));
}

/** A suspended hold is one that an earlier recovery had not yet made whole, so the step before it counts for more. */
export function trustedView({ steps, seen }: Story): AuthorizationView | undefined {
  return steps.findLast(({ view }) => !view.suspended)?.view ?? seen;
}

function viewsIn(story: Story): AuthorizationView[] {
  return [trustedView(story), story.seen].filter((view) => view !== undefined);
}

function mostCaptured(steps: Story['steps']): bigint {
  return steps.reduce((most, { view }) => greatest(most, minorOf(view.captured)), 0n);
}

/** A hold whose capture has failed afterwards reads like one that was released, although nobody held it back. */
function hasFailedCapture(story: Story): boolean {
  const view = trustedView(story);
  const hasShrunk = view !== undefined && view.status !== 'held' && minorOf(view.captured) < mostCaptured(story.steps);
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
function wasReleased(story: Story): boolean {
  if (story.lost.some(({ type }) => ['void', 'abandon'].includes(type))) return true;
  const view = trustedView(story);
  if (!view || view.status === 'held' || minorOf(view.released) === 0n || hasFailedCapture(story)) return false;
  return minorOf(view.captured) === mostCaptured(story.steps.filter((step) => step.view.status === 'held'));
}

/** Even if the books have a review too, it may since have gained a mark of fraud. */
export function wasUnderReview(story: Story): boolean {
  return viewsIn(story).some(({ underReview }) => underReview);
}

/** Commands that no worker had seen yet have no step to show what they captured. */
function capturedInGap({ steps, lost }: Story, row: AuthorizationRow | null): bigint {
  const told = lost.flatMap(({ type, amount }) => (type === 'capture' && amount ? minorOf(amount) : []));
  return greatest(
    mostCaptured(steps),
    told.reduce((total, each) => total + each, row?.capturedMinor ?? 0n),
  );
}

export function lossOf(story: Story, row: AuthorizationRow | null): Loss {
  const wasRefunded =
    viewsIn(story).some(({ refunded }) => minorOf(refunded) > (row?.refundedMinor ?? 0n)) ||
    story.lost.some(({ type }) => type === 'refund');
  return {
    captureLimitMinor: wasReleased(story) || wasUnderReview(story) ? capturedInGap(story, row) : undefined,
    lacksRefunds: wasRefunded || undefined,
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
export function whatIsLost(story: Story, row: AuthorizationRow | null, isAsked: boolean): string | undefined {
  const commands = story.lost.map(({ type, amount }) => (amount ? `${type} of ${amount}` : type)).join(', ');
  const told = commands && !isAsked ? `These commands were lost: ${commands}.` : undefined;
  const [views, lostReview] = [viewsIn(story), wasUnderReview(story)];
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
