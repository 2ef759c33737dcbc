// The objects of a small Stripe account, and the rules by which they change. Written from Stripe's documentation.
import { randomUUID } from 'node:crypto';

/** Any of Stripe's objects. Only the fields that the fake reads again are declared. */
export interface StripeObject {
  id: string;
  amount: number;
  currency: string;
  [field: string]: unknown;
}
export type Transaction = StripeObject & { fee: number };
export type Dispute = StripeObject & { balance_transactions: Transaction[] };
export interface PaymentIntent extends StripeObject {
  status: string;
  amount_received: number;
  latest_charge: (StripeObject & { metadata: object }) | null;
  metadata: object;
  offers: string;
}

export const stripeId = (prefix: string): string => `${prefix}_${randomUUID().slice(0, 13).replace('-', '_')}`;
export const now = (): number => Math.floor(Date.now() / 1000);
export const failure = (status: number, error: object): Error =>
  Object.assign(new Error(), { status, body: { error: { type: 'invalid_request_error', message: 'No.', ...error } } });

export function found<Found>(object: Found | null | undefined): Found {
  if (!object) throw failure(404, { code: 'resource_missing' });
  return object;
}

export const transaction = (amount: number, fee = 0, currency = 'usd'): Transaction => ({
  id: stripeId('txn'),
  amount,
  fee,
  currency,
});

/** Stripe's test cards that are declined, with their decline codes. */
const DECLINES: Record<string, string> = {
  pm_card_chargeCustomerFail: 'generic_decline',
  pm_card_visa_chargeDeclinedInsufficientFunds: 'insufficient_funds',
};

function needsAuthentication({ payment_method: card }: PaymentIntent, offSession: boolean): boolean {
  return (
    card === 'pm_card_authenticationRequired' ||
    (card === 'pm_card_authenticationRequiredSetupForOffSession' && !offSession)
  );
}

export class StripeAccount {
  intents = new Map<string, PaymentIntent>();
  refunds: StripeObject[] = [];
  disputes: Dispute[] = [];
  /** Balance transactions, oldest first. */
  transactions: Transaction[] = [];
  /** Newest first. */
  events: object[] = [];
  /** Every change of a payment. */
  effects: [intent: string, effect: string][] = [];
  /** How a payment settles: at par in its own currency, with a fee of 3%. */
  settle = (amount: number, currency: string): Transaction =>
    transaction(amount, amount > 0 ? Math.round(amount * 0.03) : 0, currency);

  did(effect: string, intent: PaymentIntent, ...statuses: string[]): void {
    if (!statuses.includes(intent.status)) throw failure(400, { code: 'payment_intent_unexpected_state' });
    this.effects.push([intent.id, effect]);
  }

  effectsOn(reference: string): string[] {
    return this.effects.filter(([intent]) => intent === reference).map(([, effect]) => effect);
  }

  create(fields = {}): PaymentIntent {
    const intent: PaymentIntent = {
      id: stripeId('pi'),
      amount: 10_000,
      currency: 'usd',
      amount_received: 0,
      status: 'requires_confirmation',
      latest_charge: null,
      metadata: {},
      offers: '',
      created: now(),
      ...fields,
    };
    intent.client_secret = `${intent.id}_secret_hidden`;
    this.intents.set(intent.id, intent);
    return intent;
  }

  /** A PaymentIntent whose charge fails waits for another card. */
  decline(intent: PaymentIntent, error: object): Error {
    Object.assign(intent, { status: 'requires_payment_method', last_payment_error: error });
    return failure(402, { type: 'card_error', ...error });
  }

  confirm(intent: PaymentIntent, offSession = false): PaymentIntent {
    this.did('confirm', intent, 'requires_confirmation');
    const challenged = needsAuthentication(intent, offSession);
    if (challenged && !offSession) return Object.assign(intent, { status: 'requires_action' });
    const reason = challenged ? 'authentication_required' : DECLINES[String(intent.payment_method)];
    if (reason) throw this.decline(intent, { code: challenged ? reason : 'card_declined', decline_code: reason });
    const offer = (name: string): [string, object] => [
      name,
      { status: intent.offers.includes(`request_${name}`) ? 'available' : 'unavailable' },
    ];
    const card = {
      capture_before: now() + (intent.offers.includes('request_extended_authorization') ? 30 : 4) * 86_400,
      ...Object.fromEntries(['multicapture', 'overcapture', 'incremental_authorization'].map(offer)),
    };
    const { amount, currency } = intent;
    const charge = {
      id: stripeId('ch'),
      payment_intent: intent.id,
      amount,
      currency,
      amount_captured: 0,
      amount_refunded: 0,
      created: intent.created,
      captured: false,
      status: 'succeeded',
      metadata: {},
      payment_method_details: { card },
    };
    return Object.assign(intent, { status: 'requires_capture', latest_charge: charge });
  }

  increment(intent: PaymentIntent, amount: number): void {
    if (amount > 50_000) throw failure(402, { type: 'card_error', code: 'card_declined' });
    this.did('increment', intent, 'requires_capture');
    intent.amount = found(intent.latest_charge).amount = amount;
  }

  capture(intent: PaymentIntent, amount = intent.amount, final = true): PaymentIntent {
    this.did('capture', intent, 'requires_capture');
    const total = intent.amount_received + amount;
    Object.assign(intent, {
      amount_received: total,
      amount: Math.max(intent.amount, total),
      status: final ? 'succeeded' : 'requires_capture',
    });
    Object.assign(found(intent.latest_charge), {
      amount_captured: total,
      captured: final,
      balance_transaction: this.settle(total, intent.currency),
    });
    return intent;
  }

  cancel(intent: PaymentIntent, reason: string | null = null): PaymentIntent {
    const open = ['requires_capture', 'requires_action', 'requires_confirmation', 'requires_payment_method'];
    this.did('cancel', intent, ...(intent.amount_received === 0 ? open : []));
    return Object.assign(intent, { status: 'canceled', cancellation_reason: reason });
  }

  refund(intent: PaymentIntent, amount: number, fields: Record<string, unknown> = {}): StripeObject {
    this.did('refund', intent, 'succeeded');
    const { currency } = intent;
    const status = intent.payment_method === 'pm_card_pendingRefund' ? 'pending' : 'succeeded';
    const refund = {
      id: stripeId('re'),
      amount,
      currency,
      status,
      charge: found(intent.latest_charge).id,
      payment_intent: intent.id,
      created: now(),
      metadata: {},
      ...fields,
    };
    this.refunds.push(
      Object.assign(refund, { balance_transaction: fields.balance_transaction ?? this.settle(-amount, currency) }),
    );
    found(intent.latest_charge).amount_refunded = this.refundedOf(intent);
    return refund;
  }

  refundedOf({ id }: PaymentIntent): number {
    const standing = this.refunds.filter(({ payment_intent: of, status }) => of === id && status !== 'failed');
    return standing.reduce((total, { amount }) => total + amount, 0);
  }

  dispute(intent: PaymentIntent, fields = {}): Dispute {
    const { amount_received: amount, currency } = intent;
    const charge = found(intent.latest_charge);
    charge.disputed = true;
    this.disputes.push({
      id: stripeId('dp'),
      amount,
      currency,
      status: 'needs_response',
      reason: 'fraudulent',
      charge: charge.id,
      payment_intent: intent.id,
      balance_transactions: [],
      created: now(),
      evidence_details: { due_by: now() + 9 * 86_400 },
      ...fields,
    });
    return found(this.disputes.at(-1));
  }
}
