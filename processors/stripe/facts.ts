// From Stripe's objects to facts about a payment.
import type { Authorization, Refund, Settlement } from '../../domain/payment/authorization.js';
import type { DisputeFact, Facts, RefundFact } from '../../domain/payment/processor.js';
import { isTold, totalOf } from '../../domain/payment/told.js';
import { fromEpochSeconds, type Instant } from '../../domain/time.js';
import { fromStripe, toStripe } from './amount.js';
import { readMarks } from './mark.js';
import {
  expanded,
  offers,
  type LinkedTransaction,
  type Payment,
  type StripeDispute,
  type StripeRefund,
} from './objects.js';

function settlementOf(linked: LinkedTransaction): Settlement | undefined {
  const transaction = expanded(linked);
  if (!transaction) return undefined;
  const { id, currency, amount, fee } = transaction;
  return { currency, grossMinor: fromStripe(amount, currency), feeMinor: fromStripe(fee, currency), transactionId: id };
}

function timeOf(linked: LinkedTransaction): Instant | undefined {
  return fromEpochSeconds(expanded(linked)?.created);
}

export function ourRefundId({ metadata }: StripeRefund): string | undefined {
  return typeof metadata?.holdbook_refund === 'string' ? metadata.holdbook_refund : undefined;
}

const REFUND_STATUSES: Record<string, Refund['status']> = {
  succeeded: 'succeeded',
  failed: 'failed',
  canceled: 'failed',
};

export function refundStatusOf({ status }: StripeRefund): Refund['status'] {
  return REFUND_STATUSES[status ?? ''] ?? 'pending';
}

function refundFact(refund: StripeRefund): RefundFact {
  return {
    reference: refund.id,
    refundId: ourRefundId(refund),
    amountMinor: fromStripe(refund.amount, refund.currency),
    status: refundStatusOf(refund),
    reason: refund.failure_reason ?? undefined,
    settlement: settlementOf(refund.balance_transaction),
    returned: settlementOf(refund.failure_balance_transaction),
    at: timeOf(refund.balance_transaction),
    failedAt: timeOf(refund.failure_balance_transaction),
    madeAt: timeOf(refund.balance_transaction) ?? fromEpochSeconds(refund.created),
  };
}

function disputeFact(dispute: StripeDispute, current: boolean): DisputeFact {
  return {
    reference: dispute.id,
    status: dispute.status,
    amountMinor: fromStripe(dispute.amount, dispute.currency),
    reason: dispute.reason ?? null,
    current,
    openedAt: fromEpochSeconds(dispute.created),
    dueBy: fromEpochSeconds(dispute.evidence_details?.due_by ?? undefined),
    movements: dispute.balance_transactions.map((transaction) => {
      const { id, currency, amount, fee } = transaction;
      const [amountMinor, feeMinor] = [fromStripe(amount, currency), fromStripe(fee, currency)];
      return { id, currency, amountMinor, feeCurrency: currency, feeMinor, at: timeOf(transaction) };
    }),
  };
}

function oldestOfTheirs({ refunds }: Payment): StripeRefund[] {
  return refunds.filter((refund) => ourRefundId(refund) === undefined).toSorted((a, b) => a.created - b.created);
}

/** In Stripe's units, or undefined where an old shape of the objects does not say. */
export function statedCapture({ intent, charge }: Payment): number | undefined {
  if (intent?.amount_received !== undefined) return intent.amount_received;
  if (charge?.status !== 'succeeded' && !charge?.failure_balance_transaction) return 0;
  return charge.amount_captured ?? (charge.captured ? undefined : 0);
}

/** Without a stated amount, a partial capture shows only as a refund that nobody asked for, made along with it. */
function inferCapture(payment: Payment, expected: number): number {
  const { amount = 0, balance_transaction: linked } = payment.charge ?? {};
  const capturedAt = expanded(linked)?.created ?? 0;
  const theirs = oldestOfTheirs(payment).filter((refund) => !refund.payment_intent);
  if (expected > 0 && (expected === amount || theirs.some((refund) => refund.amount === amount - expected)))
    return expected;
  return amount - (theirs.find((refund) => refund.amount < amount && refund.created <= capturedAt + 1)?.amount ?? 0);
}

/**
 * Before API version 2025-03-31, Stripe told a partial capture as a charge for the whole hold and a refund of the
 * rest. That refund is our release, and no money goes back to anyone.
 */
function findRemainder(payment: Payment, captured: number, oldApi: boolean): StripeRefund | undefined {
  const { charge } = payment;
  const labelled = payment.refunds.find(
    (refund) => expanded(refund.balance_transaction)?.reporting_category === 'partial_capture_reversal',
  );
  if (labelled || !charge) return labelled;
  const transaction = expanded(charge.balance_transaction);
  const toldInFull = transaction
    ? transaction.currency === charge.currency && transaction.amount === charge.amount
    : oldApi;
  return toldInFull ? oldestOfTheirs(payment).find((refund) => refund.amount === charge.amount - captured) : undefined;
}

/** Whether a transaction in another currency is for all that was captured. */
function convertsAll(payment: Payment, captured: number): boolean {
  if (!offers(payment, 'multicapture')) return true;
  const { amount = 0, exchange_rate: rate } = expanded(payment.charge?.balance_transaction) ?? {};
  return Math.abs(captured * (rate ?? 0) - amount) <= 1 + amount / 1000;
}

/** A PaymentIntent whose charge has failed goes back to waiting for a card. If it had a hold, that is gone. */
export function hasLostItsHold({ intent }: Payment): boolean {
  return ['requires_payment_method', 'requires_confirmation', 'requires_action'].includes(intent?.status ?? '');
}

export function endOf({ intent, charge }: Payment): Facts['endedBy'] {
  if (intent?.status === 'canceled')
    return ['expired', 'automatic'].includes(intent.cancellation_reason ?? '') ? 'expiry' : 'void';
  // During a multicapture the charge is not yet `captured`.
  return (intent ? intent.status === 'succeeded' : charge?.captured && charge.status === 'succeeded')
    ? 'capture'
    : undefined;
}

/** What Stripe's API has told us is captured, in its units. */
export function expectedOf(owner: Authorization | undefined): number | undefined {
  return owner && toStripe(totalOf(owner.captures.filter(isTold)), owner.currency);
}

export interface Reading {
  /** The captured total that we know of or are asking for, in Stripe's units. */
  expected?: number | undefined;
  /** Read from the API just now, and not from an event. */
  current: boolean;
  /** The books had its hold before it was read. */
  held?: boolean;
  oldApi?: boolean;
}

export function factsOf(payment: Payment, { expected = 0, current, held = false, oldApi = false }: Reading): Facts {
  const { intent, charge } = payment;
  const disputes = payment.disputes.map((dispute) => disputeFact(dispute, current));
  const currency = (intent ?? charge)?.currency;
  if (currency === undefined) return { refunds: payment.refunds.map(refundFact), disputes };

  const captured = statedCapture(payment) ?? inferCapture(payment, expected);
  const capturedMinor = fromStripe(captured, currency);
  const endedBy = held && hasLostItsHold(payment) ? 'void' : endOf(payment);
  const remainder = findRemainder(payment, captured, oldApi);
  const [whole, reversal] = [settlementOf(charge?.balance_transaction), settlementOf(remainder?.balance_transaction)];
  const settlement =
    whole && reversal
      ? { ...whole, grossMinor: whole.grossMinor + reversal.grossMinor, feeMinor: whole.feeMinor + reversal.feeMinor }
      : whole;
  // Stripe does not document a multicapture's transactions, so one that may cover only a part is left to reconciliation.
  const complete =
    settlement?.currency === currency ? settlement.grossMinor === capturedMinor : convertsAll(payment, captured);
  const failed = charge?.status === 'failed' && Boolean(charge.failure_balance_transaction);
  return {
    authorizedMinor: intent?.status === 'requires_capture' ? fromStripe(intent.amount, currency) : undefined,
    capturedMinor,
    settlement: complete ? settlement : undefined,
    captureReference: charge?.id,
    markedCaptures: readMarks(intent),
    capturedAt: timeOf(charge?.balance_transaction),
    failedAt: timeOf(charge?.failure_balance_transaction),
    endedBy,
    captureFailure: failed ? (charge.failure_message ?? 'The charge failed after its capture.') : undefined,
    // The old API also told a cancelled hold as a refund.
    refunds: captured === 0 ? [] : payment.refunds.filter((refund) => refund !== remainder).map(refundFact),
    disputes,
    whole: payment.whole,
  };
}
