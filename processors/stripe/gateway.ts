// Stripe forgets an idempotency key after a day. So every action first reads the payment to see whether it is done,
// sends its request under the intent's key only if not, and concludes from what it reads afterwards.
import { money, sum } from '../../domain/money.js';
import type { ActionOf, Authorization, Intent } from '../../domain/payment/authorization.js';
import { ProcessorUnauthorized, type Facts, type Gateway, type Outcome } from '../../domain/payment/processor.js';
import { isTold, totalOf } from '../../domain/payment/told.js';
import { toStripe } from './amount.js';
import { Rejection, StripeApi, StripeFault } from './api.js';
import { interpretEvent } from './event.js';
import { factsOf } from './facts.js';
import { declined, extendHold, placeHold } from './hold.js';
import type { Payment } from './objects.js';
import type { StripeSettings } from './settings.js';
import { stripeLines } from './transactions.js';

interface Task {
  api: StripeApi;
  reference: string;
  options: { idempotencyKey: string };
  /** The action's amount, in Stripe's units. */
  amount: number;
  /** What Stripe's API has told us is captured, failed captures included. */
  knownMinor: bigint;
  /** Before this intent, a report had a capture that the API has not told of. */
  reported: boolean;
}

interface Operation {
  /** The outcome, if the payment's state already decides it. */
  judge: (payment: Payment, facts: Facts) => Outcome | undefined;
  send: () => Promise<unknown>;
}

function lacks(
  payment: Payment,
  feature: 'multicapture' | 'overcapture' | 'incremental_authorization',
): Outcome | undefined {
  if (payment.charge?.payment_method_details?.card?.[feature]?.status === 'available') return undefined;
  return {
    kind: 'unsupported',
    detail: `Stripe does not offer ${feature.replace('_', ' ')} on this payment. See "features" in the processor's settings.`,
  };
}

function capture(
  { api, reference, options, amount, knownMinor, reported }: Task,
  action: ActionOf<'capture'>,
): Operation {
  // The mark tells our capture from one made in the dashboard, which only a multicapture can have beside it.
  const several = !action.final || knownMinor > 0n;
  const more = {
    ...(several && { final_capture: action.final }),
    ...((several || reported) && { metadata: { holdbook_capture: options.idempotencyKey } }),
  };
  return {
    send: () => api.sdk.paymentIntents.capture(reference, { amount_to_capture: amount, ...more }, options),
    judge(payment, facts) {
      const { capturedMinor = 0n, authorizedMinor = 0n, endedBy, settlement, captureReference } = facts;
      const exact = capturedMinor === knownMinor + action.amountMinor;
      const asAsked = exact && action.final && endedBy !== undefined && !reported;
      if (asAsked || payment.intent?.metadata?.holdbook_capture === options.idempotencyKey) {
        return {
          kind: 'approved',
          reference: captureReference,
          settlement: exact && knownMinor === 0n ? settlement : undefined,
          facts,
        };
      }
      if (endedBy !== undefined || capturedMinor > knownMinor) return { kind: 'overtaken', facts };
      if (payment.intent?.status !== 'requires_capture')
        throw new StripeFault(`The PaymentIntent ${reference} is ${payment.intent?.status ?? 'gone'}.`);
      if (knownMinor + action.amountMinor > authorizedMinor) return lacks(payment, 'overcapture');
      return action.final ? undefined : lacks(payment, 'multicapture');
    },
  };
}

function increment({ api, reference, options, amount }: Task): Operation {
  return {
    send: () => api.sdk.paymentIntents.incrementAuthorization(reference, { amount }, options),
    judge(payment, facts) {
      if ((payment.intent?.amount ?? 0) >= amount) return { kind: 'approved', facts };
      return facts.endedBy === undefined ? lacks(payment, 'incremental_authorization') : { kind: 'overtaken', facts };
    },
  };
}

function release({ api, reference, options, knownMinor }: Task, action: ActionOf<'release'>): Operation {
  return {
    // A partly captured intent cannot be cancelled. A final capture of nothing releases its rest.
    send: () =>
      knownMinor > 0n
        ? api.sdk.paymentIntents.capture(reference, { amount_to_capture: 0, final_capture: true }, options)
        : api.sdk.paymentIntents.cancel(reference, {}, options),
    judge(_payment, facts) {
      if (facts.endedBy === undefined) return undefined;
      const lapsed = facts.endedBy === 'expiry' && action.endedBy === 'void';
      return lapsed || (facts.capturedMinor ?? 0n) > knownMinor
        ? { kind: 'overtaken', facts }
        : { kind: 'approved', facts };
    },
  };
}

function refund({ api, reference, options, amount }: Task, action: ActionOf<'refund'>): Operation {
  const target = reference.startsWith('pi_') ? { payment_intent: reference } : { charge: reference };
  return {
    send: () => api.sdk.refunds.create({ ...target, amount, metadata: { holdbook_refund: action.refundId } }, options),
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

async function perform(
  api: StripeApi,
  authorization: Authorization,
  { id: key, action, createdAt }: Intent,
): Promise<Outcome> {
  const { currency, processorReference } = authorization;
  const reference = processorReference ?? '';
  const amountMinor = 'amountMinor' in action ? action.amountMinor : 'totalMinor' in action ? action.totalMinor : 0n;
  const amount = toStripe(amountMinor, currency);
  if (amount === undefined)
    return { kind: 'unsupported', detail: `Stripe cannot express ${money(amountMinor, currency)} exactly.` };
  const read = async (): Promise<Payment> => {
    const payment = await api.readPayment(reference);
    if (payment) return payment;
    throw new ProcessorUnauthorized(
      `Stripe does not know ${reference}, so ${api.settings.secretKeyEnv} is for another account or mode. Correct it and restart the worker.`,
    );
  };
  if (action.type === 'hold') return placeHold(api, authorization, amount, key, read);
  if (action.type === 'extend') return extendHold(await read(), authorization, action.expiresAt);
  if (action.type === 'decrement')
    return { kind: 'unsupported', detail: 'Stripe cannot lower a hold. Capture less, which releases the rest.' };

  const knownMinor = totalOf(authorization.captures.filter(isTold));
  const reported = authorization.captures.some((each) => !isTold(each) && each.createdAt <= createdAt);
  const task = { api, reference, options: { idempotencyKey: key }, amount, knownMinor, reported };
  let operation: Operation;
  if (action.type === 'capture') operation = capture(task, action);
  else if (action.type === 'increment') operation = increment(task);
  else if (action.type === 'release') operation = release(task, action);
  else if (action.type === 'refund') operation = refund(task, action);
  else return { kind: 'unsupported', detail: 'Stripe reports this itself, by webhook.' };

  const expected = toStripe(knownMinor + (action.type === 'capture' ? amountMinor : 0n), currency);
  const look = async (): Promise<Outcome | undefined> => {
    const payment = await read();
    return operation.judge(payment, factsOf(payment, { current: true, expected }));
  };
  const before = await look();
  if (before) return before;
  const result = await api.call(operation.send());
  const after = await look();
  if (after) return after;
  // A hold must end, so a release is never declined.
  if (result instanceof Rejection && action.type !== 'release') return declined(result.reason, result.message);
  throw new StripeFault(
    `Stripe does not show the ${action.type} of ${reference} yet. ${result instanceof Rejection ? result.message : ''}`,
  );
}

export function createStripe(settings: StripeSettings, secretKey: string): Gateway {
  const api = new StripeApi(settings, secretKey);
  return {
    perform: (authorization, intent) => perform(api, authorization, intent),
    report: (since, skip) => stripeLines(api, since, skip),
    interpret: (payload, findOwner) => interpretEvent(api, /^[rs]k_live_/.test(secretKey), payload, findOwner),
  };
}
