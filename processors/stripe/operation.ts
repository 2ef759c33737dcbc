// What can be done to a payment at Stripe once it has its hold: how each is asked for, and how its outcome is recognized.
import { sum } from '../../domain/money.js';
import type { ActionOf, Authorization } from '../../domain/payment/authorization.js';
import { markOf, type Facts, type Outcome } from '../../domain/payment/processor.js';
import { Rejection, StripeFault, WITH_CHARGE, type StripeApi } from './api.js';
import { metadataFor } from './details.js';
import { hasLostItsHold, ourRefundId } from './facts.js';
import { writeMarks } from './mark.js';
import * as objects from './objects.js';

export interface Task {
  api: StripeApi;
  authorization: Authorization;
  reference: string;
  options: { idempotencyKey: string };
  /** The action's amount, in Stripe's units. */
  amount: number;
  /** What Stripe's API has told us is captured, failed captures included. */
  knownMinor: bigint;
  /** Before this intent, a report had a capture that the API has not told of. */
  reported: boolean;
}

/** Stripe's reply to a request that it has carried out, and the payment if the reply shows enough of it. */
interface Done {
  payment: objects.Payment | undefined;
}
export type Reply = Done | Rejection;

export interface Operation {
  /** Stripe might carry it out although the payment is no longer as we know it, so it must be read first. */
  doubtful: boolean;
  /** The outcome, if the payment's state decides it. `reply` is Stripe's, once it has been asked. */
  judge: (payment: objects.Payment, facts: Facts, reply?: Reply) => Outcome | undefined;
  /** Is given the payment, if it has been read. */
  send: (payment?: objects.Payment) => Promise<Reply>;
}

async function replyTo(request: Promise<object>, read = objects.paymentInReply): Promise<Reply> {
  const result = await request;
  return result instanceof Rejection ? result : { payment: read(result) };
}

function lacks(payment: objects.Payment, feature: Parameters<typeof objects.offers>[1]): Outcome | undefined {
  if (objects.offers(payment, feature)) return undefined;
  return {
    kind: 'unsupported',
    detail: `Stripe does not offer ${feature.replace('_', ' ')} on this payment. See "features" in the processor's settings.`,
  };
}

export function capture(task: Task, action: ActionOf<'capture'>): Operation {
  const { api, authorization, reference, options, amount, knownMinor, reported } = task;
  const { paymentMethod, statementDescriptor, heldMinor } = authorization;
  // The mark tells our capture from one made in the dashboard, which only a multicapture can have beside it.
  const several = !action.final || knownMinor > 0n;
  const mark = several || reported ? markOf(options.idempotencyKey) : undefined;
  const parameters = {
    amount_to_capture: amount,
    ...(several && { final_capture: action.final }),
    ...(mark && { metadata: writeMarks(authorization, options.idempotencyKey) }),
    // An adopted PaymentIntent was made without it.
    statement_descriptor_suffix: paymentMethod === null ? (statementDescriptor ?? undefined) : undefined,
    expand: WITH_CHARGE,
  };
  return {
    doubtful: several || reported || action.amountMinor > heldMinor || authorization.multicapture !== false,
    send: () => replyTo(api.call(api.sdk.paymentIntents.capture(reference, parameters, options))),
    judge(payment, facts, reply) {
      const { capturedMinor = 0n, authorizedMinor = 0n, endedBy, settlement, captureReference } = facts;
      const rejection = reply instanceof Rejection ? reply : undefined;
      const exact = capturedMinor === knownMinor + action.amountMinor;
      const answered = reply && !rejection && capturedMinor >= knownMinor + action.amountMinor;
      const asAsked = exact && action.final && endedBy !== undefined && !reported;
      const isMarked = facts.markedCaptures?.some((each) => each.mark === markOf(options.idempotencyKey));
      if (answered || asAsked || isMarked) {
        return {
          kind: 'approved',
          mark: mark ?? (isMarked ? markOf(options.idempotencyKey) : undefined),
          reference: captureReference,
          settlement: exact && knownMinor === 0n ? settlement : undefined,
          facts,
        };
      }
      if (hasLostItsHold(payment)) {
        const error = payment.intent?.last_payment_error;
        const reason = error?.decline_code ?? error?.code ?? rejection?.reason ?? 'card_declined';
        return { kind: 'declined', reason, detail: 'Stripe has dropped the hold, so it is released.', facts };
      }
      if (endedBy !== undefined || capturedMinor > knownMinor) return { kind: 'overtaken', facts };
      if (payment.intent?.status !== 'requires_capture')
        throw new StripeFault(`The PaymentIntent ${reference} is ${payment.intent?.status ?? 'gone'}.`);
      if (knownMinor + action.amountMinor > authorizedMinor) return lacks(payment, 'overcapture');
      return action.final ? undefined : lacks(payment, 'multicapture');
    },
  };
}

export function increment({ api, reference, options, amount }: Task): Operation {
  return {
    doubtful: !api.settings.features.includes('increment'),
    send: () =>
      replyTo(
        api.call(api.sdk.paymentIntents.incrementAuthorization(reference, { amount, expand: WITH_CHARGE }, options)),
      ),
    judge(payment, facts) {
      if ((payment.intent?.amount ?? 0) >= amount) return { kind: 'approved', facts };
      return facts.endedBy === undefined ? lacks(payment, 'incremental_authorization') : { kind: 'overtaken', facts };
    },
  };
}

export function release(
  { api, authorization, reference, options, knownMinor }: Task,
  action: ActionOf<'release'>,
): Operation {
  return {
    doubtful: knownMinor > 0n || authorization.multicapture !== false,
    send(payment) {
      const { paymentIntents } = api.sdk;
      if (knownMinor === 0n && !payment?.intent?.amount_received)
        return replyTo(api.call(paymentIntents.cancel(reference, { expand: WITH_CHARGE }, options)));
      // A partly captured intent cannot be cancelled. A final capture of nothing releases its rest.
      const own = knownMinor > 0n ? options : { idempotencyKey: `${options.idempotencyKey}:rest` };
      const nothing = { amount_to_capture: 0, final_capture: true, expand: WITH_CHARGE };
      return replyTo(api.call(paymentIntents.capture(reference, nothing, own)));
    },
    judge(_payment, facts) {
      if (facts.endedBy === undefined) return undefined;
      const lapsed = facts.endedBy === 'expiry' && action.endedBy === 'void';
      return lapsed || (facts.capturedMinor ?? 0n) > knownMinor
        ? { kind: 'overtaken', facts }
        : { kind: 'approved', facts };
    },
  };
}

function refundInReply(reply: unknown): objects.Payment | undefined {
  const { data } = objects.refund.safeParse(reply);
  return data && !objects.isReplayed(reply) && ourRefundId(data) && typeof data.balance_transaction !== 'string'
    ? { refunds: [data], disputes: [] }
    : undefined;
}

export function refund({ api, reference, options, amount }: Task, action: ActionOf<'refund'>): Operation {
  const parameters = {
    ...(reference.startsWith('pi_') ? { payment_intent: reference } : { charge: reference }),
    amount,
    metadata: metadataFor(action.terms?.metadata, { holdbook_refund: action.refundId }),
    expand: ['balance_transaction'],
  };
  return {
    doubtful: false,
    send: () => replyTo(api.call(api.sdk.refunds.create(parameters, options)), refundInReply),
    judge(_payment, facts) {
      const { refunds = [], capturedMinor = 0n } = facts;
      const ours = refunds.find(({ refundId }) => refundId === action.refundId);
      if (ours) {
        const settlement = ours.status === 'succeeded' ? ours.settlement : undefined;
        return { kind: 'approved', reference: ours.reference, refundStatus: ours.status, settlement, facts };
      }
      const takenMinor = sum(refunds.filter(({ status }) => status !== 'failed').map(({ amountMinor }) => amountMinor));
      return takenMinor + action.amountMinor > capturedMinor ? { kind: 'overtaken', facts } : undefined;
    },
  };
}
