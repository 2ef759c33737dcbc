// A hold under review: it is placed, and is not captured until a person has looked.
import { refuse, type Refusal } from '../refusal.js';
import { isHeldBack, type Action, type Authorization } from './authorization.js';
import { beforeDeadline, captureTimeOf, isSale } from './automatic.js';
import { alert, recordState, type Change, type Context } from './change.js';

/** The sweep runs every five minutes, so a hold with less than this to live cannot wait for it to raise the alert. */
export const LEAST_WARNING_SECONDS = 900;

/** What a caller tells after the fact has happened already, and so does not wait. */
export function putUnderReview(
  authorization: Authorization,
  { kind }: Context,
  anomalies: readonly string[],
  fraud = authorization.review?.fraud ?? false,
): Authorization {
  const { review, captureAt } = authorization;
  const waits = !kind.afterTheFact && captureAt !== null;
  return {
    ...authorization,
    review: {
      anomalies: [...new Set([...(review?.anomalies ?? []), ...anomalies])],
      fraud,
      captureWaits: waits || (review?.captureWaits ?? false),
    },
    captureAt: waits ? null : captureAt,
  };
}

export const SALE_UNDER_REVIEW = refuse(
  'under_review',
  'The hold is placed, and its capture waits for a review. It is captured once an operator clears it, so do not charge again unless you void it first.',
);

export const HELD_BACK = refuse(
  'under_review',
  'This hold was under review, or had been released, before the database was restored. It is not captured until an admin has confirmed it, so do not charge again unless you void it first.',
);

export function refuseIfUnderReview(
  authorization: Authorization,
  action: Action,
  { kind }: Context,
): Refusal | undefined {
  if (action.type !== 'capture' || kind.afterTheFact) return undefined;
  if (isHeldBack(authorization, action)) return HELD_BACK;
  const { review } = authorization;
  if (!review) return undefined;
  if (review.fraud)
    return refuse('under_review', 'This payment is marked as fraud, so it cannot be captured. Void it.');
  const next = review.captureWaits ? 'Its automatic capture waits too.' : 'Capture it then, before it expires.';
  return refuse('under_review', `This hold is under review until an operator has resolved its anomalies. ${next}`);
}

/** Each deadline has one alert. A hold whose automatic capture does not wait will not lapse. */
export function warnOfLapse(change: Change, withinSeconds = LEAST_WARNING_SECONDS): void {
  const { review, status, captureAt, expiresAt } = change.authorization;
  if (!review || review.fraud || captureAt !== null || status !== 'held') return;
  if (Date.parse(expiresAt) - Date.parse(change.context.now) > withinSeconds * 1000) return;
  const lost = review.captureWaits ? 'Its automatic capture is waiting' : 'It is not to be captured';
  alert(
    change,
    'review_lapsing',
    expiresAt,
    `it is under review, and its hold lapses at ${expiresAt}. ${lost} until its anomalies are resolved.`,
  );
}

/** Money that has moved is booked whatever the review says. A sale that is told after the fact never had one. */
export function alertIfCaptured(change: Change, capturedBefore: bigint): void {
  const { authorization, context } = change;
  if (!authorization.review || authorization.capturedMinor <= capturedBefore) return;
  if (!context.kind.afterTheFact || !isSale(authorization))
    alert(
      change,
      'captured_under_review',
      'capture',
      'it was captured at its processor while under review. If it is fraud, refund it.',
    );
}

/**
 * Brings an open hold into line with which of its anomalies have a verdict, and with its label. A mark of fraud starts a
 * review only if `marksHold`. Returns whether anything changed.
 */
export function reconsider(change: Change, resolved: readonly string[], fraud: boolean, marksHold: boolean): boolean {
  const { authorization, context } = change;
  const { review, status, expiresAt } = authorization;
  // One that has passed its deadline is about to expire, and must not be captured on the way.
  if ((status !== 'held' && status !== 'pending') || (review && expiresAt <= context.now)) return false;
  if (!review) {
    if (!fraud || !marksHold) return false;
    Object.assign(authorization, putUnderReview(authorization, context, [], true));
    recordState(change, 'review_started');
    return true;
  }
  const anomalies = review.anomalies.filter((id) => !resolved.includes(id));
  if (anomalies.length > 0 || fraud) {
    authorization.review = { ...review, anomalies, fraud };
    return anomalies.length < review.anomalies.length || fraud !== review.fraud;
  }
  authorization.review = null;
  if (review.captureWaits) {
    const [due, latest] = [captureTimeOf(authorization, context), beforeDeadline(authorization, context)];
    if (isSale(authorization) && status === 'held') authorization.captureAt = context.now;
    else authorization.captureAt = due !== null && due > latest ? latest : due;
  }
  recordState(change, 'review_ended');
  return true;
}
