// Most events only repeat what Stripe's reply to our own request has said. Those need no read.
import type { Authorization, Part } from '../../domain/payment/authorization.js';
import { capturedBeforeBooks } from '../../domain/payment/past.js';
import { isTold, standing, totalOf } from '../../domain/payment/told.js';
import { fromStripe } from './amount.js';
import { endOf, refundStatusOf, statedCapture } from './facts.js';
import { expanded, type LinkedTransaction, type Payment, type StripeRefund } from './objects.js';

function isBooked(linked: LinkedTransaction, parts: readonly Part[]): boolean {
  const id = expanded(linked)?.id ?? linked;
  const figures = parts.flatMap(({ evidence }) => [evidence.told?.settlement, evidence.told?.returned]);
  return !id || figures.some((each) => each?.transactionId === id);
}

function isKnownRefund(refund: StripeRefund, { refunds }: Authorization): boolean {
  const ours = refunds.find(({ processorReference }) => processorReference === refund.id);
  const [status, told] = [refundStatusOf(refund), ours?.evidence.told];
  if (!ours || !told) return false;
  return (
    status === 'pending' ||
    ([status, 'failed'].includes(told.status) &&
      [refund.balance_transaction, refund.failure_balance_transaction].every((each) => isBooked(each, [ours])))
  );
}

/** Whether the books have all that an event tells, or something later. A dispute is rare enough to be read each time. */
export function isKnown(type: string, told: Payment, owner: Authorization): boolean {
  const { intent, charge, refunds, disputes } = told;
  const { currency, beforeBooks } = owner;
  if (owner.status === 'declined') return true;
  if (disputes.length > 0 || !refunds.every((refund) => isKnownRefund(refund, owner))) return false;
  if (!intent && !charge) return true;
  const [captured, captures] = [statedCapture(told), owner.captures.filter(isTold)];
  const ended = type === 'charge.expired' || endOf(told) !== undefined;
  const atStripe = owner.refunds.filter((refund) => isTold(refund) && !refund.terms?.to);
  const refundedMinor = totalOf(standing(atStripe)) + (beforeBooks?.refundedMinor ?? 0n);
  return (
    captured !== undefined &&
    fromStripe(captured, currency) <= totalOf(captures) + capturedBeforeBooks(owner) &&
    (intent?.status !== 'requires_capture' || fromStripe(intent.amount, currency) <= owner.authorizedMinor) &&
    (!ended || owner.endedBy !== null) &&
    captures.every(({ status }) => status !== 'failed') &&
    charge?.status !== 'failed' &&
    (beforeBooks !== null || isBooked(charge?.balance_transaction, captures)) &&
    (charge?.amount_refunded === undefined
      ? type !== 'charge.refunded'
      : fromStripe(charge.amount_refunded, currency) <= refundedMinor) &&
    (charge?.disputed !== true || owner.disputes.length > 0)
  );
}

/** Whether an event shows a payment of which no money has moved. */
export function isUnpaid(told: Payment): boolean {
  return (told.intent ?? told.charge) !== undefined && statedCapture(told) === 0;
}
