// Placing a hold at Stripe: by making a PaymentIntent, or by adopting one that the shop has confirmed.
import { randomUUID } from 'node:crypto';
import type Stripe from 'stripe';
import { identifier } from '../../domain/input.js';
import { money } from '../../domain/money.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Approval, HoldNews, Outcome } from '../../domain/payment/processor.js';
import { addSeconds, fromEpochSeconds, type Instant } from '../../domain/time.js';
import { fromStripe } from './amount.js';
import { Rejection, StripeFault, WITH_CHARGE, type StripeApi } from './api.js';
import { metadataFor } from './details.js';
import { factsOf, statedCapture } from './facts.js';
import { offers, paymentInReply, type Payment } from './objects.js';

/** One try at an intent. */
export interface Attempt {
  api: StripeApi;
  key: string;
  /** Nothing can have been sent under its key for long enough to be forgotten. */
  first: boolean;
  read: () => Promise<Payment>;
}

export function declined(reason: string, detail?: string): Extract<Outcome, { kind: 'declined' }> {
  return { kind: 'declined', reason, detail };
}

const NEEDS_AUTHENTICATION = declined(
  'authentication_required',
  'The card needs 3-D Secure. Confirm a manual-capture PaymentIntent in your front end, then authorize again under a new id, with its id as processorReference.',
);

/** How long Stripe keeps an online card payment that states no deadline. */
const USUAL_SECONDS = 7 * 86_400;

function deadlineOf({ charge }: Payment): Instant | undefined {
  const { card, card_present: inPerson } = charge?.payment_method_details ?? {};
  return fromEpochSeconds((card ?? inPerson)?.capture_before ?? undefined);
}

function approved(payment: Payment): Approval {
  const facts = factsOf(payment, { current: true });
  return {
    kind: 'approved',
    reference: payment.intent?.id,
    expiresAt: deadlineOf(payment),
    multicapture: offers(payment, 'multicapture'),
    facts,
  };
}

/** Undefined for a charge without a PaymentIntent, and until the PaymentIntent's confirmation has had an answer. */
export function holdNewsOf(payment: Payment): HoldNews | undefined {
  const { intent, charge } = payment;
  const at = fromEpochSeconds(intent?.created);
  if (!intent || at === undefined || ['requires_confirmation', 'processing'].includes(intent.status)) return undefined;
  const { status, last_payment_error: error } = intent;
  const metadata = intent.metadata ?? {};
  const wasHeld = charge?.status === 'succeeded' || status === 'requires_capture' || (statedCapture(payment) ?? 0) > 0;
  return {
    authorizationId: identifier.safeParse(metadata.holdbook_authorization).data,
    operationId: identifier.safeParse(metadata.holdbook_key).data,
    amountMinor: fromStripe(intent.amount, intent.currency),
    mayBeRaised: offers(payment, 'incremental_authorization') || offers(payment, 'overcapture'),
    at,
    metadata: Object.fromEntries(Object.entries(metadata).filter(([key]) => !key.startsWith('holdbook_'))),
    outcome: wasHeld
      ? approved(payment)
      : declined(error ? (error.decline_code ?? error.code ?? 'card_declined') : 'authentication_required'),
  };
}

/** Stripe's own deadline cannot be moved. Ours can, up to it, and that takes no request. */
export function extendHold(payment: Payment, { createdAt }: Authorization, expiresAt: Instant): Outcome {
  const facts = factsOf(payment, { current: true, held: true });
  if (facts.endedBy !== undefined) return { kind: 'overtaken', facts };
  const limit = deadlineOf(payment) ?? addSeconds(createdAt, USUAL_SECONDS);
  if (expiresAt <= limit) return { kind: 'approved', facts };
  return {
    kind: 'unsupported',
    detail: `Stripe keeps this hold until ${limit}, and no longer. Capture it by then, or place a new one.`,
  };
}

/** The intent is made unconfirmed. Until its id is committed it holds nothing, so a spare one is harmless. */
async function create(api: StripeApi, authorization: Authorization, amount: number, key: string): Promise<Outcome> {
  const { id, currency, customer, paymentMethod, description, statementDescriptor, metadata } = authorization;
  const wanted = (feature: StripeApi['settings']['features'][number]): 'if_available' | undefined =>
    api.settings.features.includes(feature) ? 'if_available' : undefined;
  const card = {
    request_multicapture: wanted('multicapture'),
    request_overcapture: wanted('overcapture'),
    request_incremental_authorization: wanted('increment'),
    request_extended_authorization: wanted('extended_authorization'),
  };
  const basics: Stripe.PaymentIntentCreateParams = {
    amount,
    currency: currency.toLowerCase(),
    capture_method: 'manual',
    payment_method: paymentMethod ?? undefined,
    customer: customer?.startsWith('cus_') ? customer : undefined,
    payment_method_options: api.settings.features.length > 0 ? { card } : undefined,
    metadata: metadataFor(metadata, { holdbook_authorization: id, holdbook_key: key }),
  };
  const send = (
    parameters: Stripe.PaymentIntentCreateParams,
    idempotencyKey: string,
  ): Promise<{ id: string } | Rejection> =>
    api.call(api.sdk.paymentIntents.create(parameters, { idempotencyKey })).catch((error: unknown) => {
      if (!(error instanceof StripeFault && (error.replayed || error.mismatched))) throw error;
      return api.call(api.sdk.paymentIntents.create(parameters, { idempotencyKey: randomUUID() }));
    });

  const details: Partial<typeof basics> = {
    description: description || undefined,
    // A card's statement always starts with the account's own name.
    statement_descriptor_suffix: statementDescriptor ?? undefined,
    // Without this, an account that offers any redirect-based method would demand a return URL.
    automatic_payment_methods: { enabled: true, allow_redirects: 'never' },
  };
  let created = await send({ ...basics, ...details }, `${key}:create`);
  // A server that does not know that parameter, such as localstripe, knows none of the details.
  if (created instanceof Rejection && created.message.includes('automatic_payment_methods'))
    created = await send(basics, `${key}:create-plain`);
  return created instanceof Rejection
    ? declined(created.reason, created.message)
    : { kind: 'prepared', reference: created.id };
}

async function confirm(
  { api, key, first, read }: Attempt,
  { offSession }: Authorization,
  reference: string,
): Promise<Outcome> {
  let payment = first ? undefined : await read();
  let rejection: Rejection | undefined;
  if (!payment || payment.intent?.status === 'requires_confirmation') {
    const options = { idempotencyKey: `${key}:confirm` };
    const result = await api.call(
      api.sdk.paymentIntents.confirm(reference, { off_session: offSession || undefined, expand: WITH_CHARGE }, options),
    );
    rejection = result instanceof Rejection ? result : undefined;
    payment = paymentInReply(result) ?? (await read());
  }
  const { status = '', last_payment_error: error } = payment.intent ?? {};
  if (status === 'requires_capture' || status === 'succeeded') return approved(payment);
  // An earlier attempt cancelled it, below, and lost the reply.
  if (status === 'canceled' && !payment.charge && !error) return NEEDS_AUTHENTICATION;
  if (status === 'requires_action') {
    // Otherwise the customer could still complete it, and leave a hold that no workflow watches.
    await api.call(api.sdk.paymentIntents.cancel(reference, {}, { idempotencyKey: `${key}:cancel` }));
    return NEEDS_AUTHENTICATION;
  }
  if (!rejection && status !== 'requires_payment_method' && status !== 'canceled') {
    throw new StripeFault(`The PaymentIntent ${reference} is still ${status}.`);
  }
  const reason =
    rejection?.reason ?? error?.decline_code ?? error?.code ?? (status === 'canceled' ? 'canceled' : 'card_declined');
  return reason === 'authentication_required' ? NEEDS_AUTHENTICATION : declined(reason, rejection?.message);
}

async function adopt(api: StripeApi, { requestedMinor, currency }: Authorization, reference: string): Promise<Outcome> {
  const payment = reference.startsWith('pi_') ? await api.readPayment(reference) : undefined;
  if (!payment?.intent) return declined('unknown_payment_intent', `Stripe has no PaymentIntent ${reference}.`);
  const { intent } = payment;
  if (intent.status !== 'requires_capture' || (intent.amount_received ?? 0) > 0) {
    return declined(
      'not_capturable',
      `The PaymentIntent is ${intent.status}. It must be confirmed with capture_method "manual", and not yet captured.`,
    );
  }
  const transfer = intent.transfer_data ?? payment.charge?.transfer_data;
  if (transfer) {
    return declined(
      'destination_charge',
      `The PaymentIntent transfers its money to the connected account ${transfer.destination ?? ''}, which would keep it on a refund. Make it without transfer_data, and name the seller in splits.`,
    );
  }
  const heldMinor = fromStripe(intent.amount, intent.currency);
  if (intent.currency !== currency || heldMinor !== requestedMinor) {
    return declined(
      intent.currency === currency ? 'amount_mismatch' : 'currency_mismatch',
      `The PaymentIntent holds ${money(heldMinor, intent.currency)}.`,
    );
  }
  return approved(payment);
}

export function placeHold(attempt: Attempt, authorization: Authorization, amount: number): Promise<Outcome> {
  const { paymentMethod, processorReference: reference } = authorization;
  if (reference === null) return create(attempt.api, authorization, amount, attempt.key);
  return paymentMethod === null
    ? adopt(attempt.api, authorization, reference)
    : confirm(attempt, authorization, reference);
}
