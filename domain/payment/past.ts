// A payment that was captured before the books began is not a sale. Only its later refunds and disputes are booked.
import type { Instant } from '../time.js';
import type { Authorization } from './authorization.js';
import { recordState, type Change } from './change.js';
import type { Facts } from './processor.js';
import { standing, totalOf } from './told.js';

/** What of these facts belongs in books that began at a moment. What has no date is taken to. */
export function factsSince(began: Instant, { refunds = [], disputes = [] }: Facts): Facts {
  const isLater = (at: Instant | undefined): boolean => at === undefined || at >= began;
  return {
    refunds: refunds.filter(({ madeAt }) => isLater(madeAt)),
    disputes: disputes
      .map((dispute) => ({ ...dispute, movements: dispute.movements.filter(({ at }) => isLater(at)) }))
      .filter(({ movements, openedAt, dueBy = '' }) => movements.length > 0 || isLater(openedAt) || dueBy >= began),
  };
}

export function hasNewsSince(began: Instant, facts: Facts): boolean {
  const { refunds = [], disputes = [] } = factsSince(began, facts);
  return refunds.length + disputes.length > 0;
}

/** What is captured and in no journal. */
export function capturedBeforeBooks({
  beforeBooks,
  requestedMinor,
}: Pick<Authorization, 'beforeBooks' | 'requestedMinor'>): bigint {
  return beforeBooks ? requestedMinor : 0n;
}

/** Makes a new authorization stand for such a payment. It posts nothing. */
export function bringForward(change: Change, began: Instant, { refunds = [] }: Facts): void {
  const { authorization } = change;
  const earlier = standing(refunds).filter(({ madeAt }) => madeAt !== undefined && madeAt < began);
  authorization.beforeBooks = { began, refundedMinor: totalOf(earlier) };
  authorization.authorizedMinor = authorization.capturedMinor = authorization.requestedMinor;
  authorization.status = 'captured';
  authorization.endedBy = 'capture';
  recordState(change, 'brought_forward');
}
