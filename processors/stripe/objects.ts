// The fields of Stripe's objects that we read. An event is shaped by its endpoint's API version and not by ours, so
// a field is optional here if any version lacks it.
import { z } from 'zod';
import { currency, identifier, storable } from '../../domain/input.js';

const word = z
  .string()
  .transform((value) => storable(value))
  .nullish();
const amount = z.int();
const idOf = z.union([identifier, z.object({ id: identifier }).transform(({ id }) => id)]).nullish();
const metadata = z.record(z.string(), z.unknown()).nullish();

export const transaction = z.object({
  id: identifier,
  amount,
  fee: amount.default(0),
  currency,
  created: z.number().optional(),
  reporting_category: word,
  exchange_rate: z.number().nullish(),
});
export type Transaction = z.infer<typeof transaction>;
const linkedTransaction = z.union([identifier, transaction]).nullish();
export type LinkedTransaction = z.infer<typeof linkedTransaction>;

export const refund = z.object({
  id: identifier,
  amount,
  currency,
  status: word,
  created: z.number().default(0),
  charge: idOf,
  payment_intent: idOf,
  metadata,
  failure_reason: word,
  balance_transaction: linkedTransaction,
  failure_balance_transaction: linkedTransaction,
});
export type StripeRefund = z.infer<typeof refund>;

const offer = z.object({ status: word }).nullish();
const transfer = z.object({ destination: idOf }).nullish();

export const charge = z.object({
  id: identifier,
  amount,
  currency,
  status: word,
  captured: z.boolean().optional(),
  amount_captured: amount.optional(),
  amount_refunded: amount.optional(),
  disputed: z.boolean().optional(),
  created: z.number().optional(),
  transfer_data: transfer,
  description: word,
  payment_intent: idOf,
  failure_message: word,
  balance_transaction: linkedTransaction,
  failure_balance_transaction: linkedTransaction,
  refunds: z.object({ data: z.array(refund) }).nullish(),
  payment_method_details: z
    .object({
      card: z
        .object({
          capture_before: z.number().nullish(),
          incremental_authorization: offer,
          multicapture: offer,
          overcapture: offer,
        })
        .nullish(),
      card_present: z
        .object({
          capture_before: z.number().nullish(),
          incremental_authorization_supported: z.boolean().nullish(),
          overcapture_supported: z.boolean().nullish(),
        })
        .nullish(),
    })
    .nullish(),
});
export type Charge = z.infer<typeof charge>;

export const paymentIntent = z.object({
  id: identifier,
  amount,
  currency,
  status: z.string(),
  amount_received: amount.optional(),
  created: z.number().optional(),
  transfer_data: transfer,
  cancellation_reason: word,
  description: word,
  metadata,
  last_payment_error: z.object({ code: word, decline_code: word }).nullish(),
  latest_charge: z.union([identifier, charge]).nullish(),
  charges: z.object({ data: z.array(charge) }).nullish(),
});
export type PaymentIntent = z.infer<typeof paymentIntent>;

export const dispute = z.object({
  id: identifier,
  amount,
  currency,
  status: identifier,
  reason: word,
  charge: idOf,
  payment_intent: idOf,
  created: z.number().optional(),
  evidence_details: z.object({ due_by: z.number().nullish() }).nullish(),
  balance_transactions: z.array(transaction).default([]),
});
export type StripeDispute = z.infer<typeof dispute>;

export const payout = z.object({
  id: identifier,
  amount,
  currency,
  status: word,
  created: z.number().optional(),
  balance_transaction: idOf,
  failure_balance_transaction: idOf,
});

/** One payment, as far as it is known. A charge made without a PaymentIntent has none. */
export interface Payment {
  intent?: PaymentIntent | undefined;
  charge?: Charge | undefined;
  refunds: StripeRefund[];
  disputes: StripeDispute[];
  /** Its refunds and disputes have just been listed. */
  whole?: boolean;
}

export function chargeOf({ latest_charge: latest, charges }: PaymentIntent): Charge | undefined {
  return typeof latest === 'object' && latest !== null ? latest : charges?.data[0];
}

/** A reply that Stripe has saved under the key shows the object as it was then, which after a restore may be long ago. */
export function isReplayed(reply: unknown): boolean {
  const { lastResponse } = Object(reply) as { lastResponse?: { headers: Record<string, string | undefined> } };
  return lastResponse?.headers['idempotent-replayed'] === 'true';
}

/** The payment as Stripe's reply to a request shows it, unless the reply is in an old shape, which leaves too much unsaid. */
export function paymentInReply(reply: unknown): Payment | undefined {
  const { data: intent } = paymentIntent.safeParse(reply);
  if (intent?.amount_received === undefined || typeof intent.latest_charge === 'string' || isReplayed(reply))
    return undefined;
  return { intent, charge: chargeOf(intent), refunds: [], disputes: [] };
}

export function offers(
  { charge }: Payment,
  feature: 'multicapture' | 'overcapture' | 'incremental_authorization',
): boolean {
  const { card, card_present: inPerson } = charge?.payment_method_details ?? {};
  return (
    card?.[feature]?.status === 'available' ||
    (feature !== 'multicapture' && inPerson?.[`${feature}_supported`] === true)
  );
}

export function expanded(linked: LinkedTransaction): Transaction | undefined {
  return typeof linked === 'object' && linked !== null ? linked : undefined;
}
