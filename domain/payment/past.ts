// A payment that was captured before the books began is not a sale. Only its later refunds and disputes are booked.
import { money } from '../money.js';
import type { Instant } from '../time.js';
import type { Authorization } from './authorization.js';
import { alert, recordState, type Change } from './change.js';
import type { Facts, RefundFact } from './processor.js';
import { standing, totalOf } from './told.js';

const isSince = (began: Instant, at: Instant | undefined): boolean => at === undefined || at >= began;

/** What of these facts belongs in books that began at a moment. What has no date is taken to. */
function factsSince(began: Instant, { refunds = [], disputes = [] }: Facts): Facts {
  return {
    refunds: refunds.filter(({ madeAt }) => isSince(began, madeAt)),
    disputes: disputes
      .map((dispute) => ({ ...dispute, movements: dispute.movements.filter(({ at }) => isSince(began, at)) }))
      .filter(
        ({ movements, openedAt, dueBy = '' }) => movements.length > 0 || isSince(began, openedAt) || dueBy >= began,
      ),
  };
}

function refundsBefore(began: Instant, { refunds = [] }: Facts): RefundFact[] {
  return refunds.filter(({ madeAt }) => !isSince(began, madeAt));
}

function oldRefundsFailedSince(began: Instant, facts: Facts): RefundFact[] {
  return refundsBefore(began, facts).filter(({ failedAt = '' }) => failedAt >= began);
}

export function hasNewsSince(began: Instant, facts: Facts): boolean {
  const { refunds = [], disputes = [] } = factsSince(began, facts);
  return refunds.length + disputes.length + oldRefundsFailedSince(began, facts).length > 0;
}

/** What was taken back before the books began, and has not been returned since. */
function takenBefore(began: Instant, facts: Facts): NonNullable<Authorization['beforeBooks']> {
  const out = (facts.disputes ?? []).filter(
    ({ movements }) => totalOf(movements) < 0n && totalOf(movements.filter(({ at }) => !isSince(began, at))) < 0n,
  );
  return { began, refundedMinor: totalOf(standing(refundsBefore(began, facts))), disputedMinor: totalOf(out) };
}

/** Notes what facts say of a payment's time before the books, if it had one, and returns the rest of them. */
export function withoutPast(change: Change, facts: Facts): Facts {
  const { authorization } = change;
  if (!authorization.beforeBooks) return facts;
  const { began } = authorization.beforeBooks;
  if (facts.whole) authorization.beforeBooks = takenBefore(began, facts);
  for (const { reference, amountMinor } of oldRefundsFailedSince(began, facts)) {
    const what = `a refund of ${money(amountMinor, authorization.currency)} from before the books began has failed`;
    alert(
      change,
      'refund_failed',
      reference,
      `${what}, so the customer has not been paid back. Its line will be an exception.`,
    );
  }
  return factsSince(began, facts);
}

/** What is captured and in no journal. */
export function capturedBeforeBooks({
  beforeBooks,
  requestedMinor,
}: Pick<Authorization, 'beforeBooks' | 'requestedMinor'>): bigint {
  return beforeBooks ? requestedMinor : 0n;
}

/** Makes a new authorization stand for such a payment. It posts nothing. */
export function bringForward(change: Change, began: Instant, facts: Facts): void {
  const { authorization } = change;
  authorization.beforeBooks = takenBefore(began, facts);
  authorization.authorizedMinor = authorization.capturedMinor = authorization.requestedMinor;
  authorization.status = 'captured';
  authorization.endedBy = 'capture';
  recordState(change, 'brought_forward');
}
