// What a stored event means. Events come in any order, so the payment is read afresh; the event's own copy of it is
// applied second, and matters only when Stripe cannot be asked.
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Facts, FindOwner, News } from '../../domain/payment/processor.js';
import { isTold, totalOf } from '../../domain/payment/told.js';
import { fromEpochSeconds } from '../../domain/time.js';
import { fromStripe, toStripe } from './amount.js';
import type { StripeApi } from './api.js';
import { factsOf, ourRefundId, statedCapture } from './facts.js';
import * as objects from './objects.js';
import { stripeEvent } from './webhook.js';

function paymentIn(type: string, object: unknown): objects.Payment {
  if (type.startsWith('charge.dispute.')) return { refunds: [], disputes: [objects.dispute.parse(object)] };
  if (type.includes('refund.')) return { refunds: [objects.refund.parse(object)], disputes: [] };
  const intent = type.startsWith('payment_intent.') ? objects.paymentIntent.parse(object) : undefined;
  const charge = intent ? objects.chargeOf(intent) : objects.charge.parse(object);
  return { intent, charge, refunds: charge?.refunds?.data ?? [], disputes: [] };
}

function referenceOf({ intent, charge, refunds, disputes }: objects.Payment): string | undefined {
  const part = refunds[0] ?? disputes[0];
  return intent?.id ?? charge?.payment_intent ?? charge?.id ?? part?.payment_intent ?? part?.charge ?? undefined;
}

/** A refund told by itself, in the old API, may be the unused rest of a hold. Only its charge could say for sure. */
function mayBeRemainder(refund: objects.StripeRefund, owner: Authorization | undefined): boolean {
  if (
    ourRefundId(refund) !== undefined ||
    owner?.refunds.some(({ processorReference }) => processorReference === refund.id)
  )
    return false;
  return fromStripe(refund.amount, refund.currency) === owner?.releasedMinor;
}

export async function interpretEvent(
  api: StripeApi,
  live: boolean,
  payload: string,
  findOwner: FindOwner,
): Promise<News> {
  const { type, data, livemode, api_version: version, created: sentAt } = stripeEvent.parse(JSON.parse(payload));
  if (live && livemode === false) return { kind: 'nothing' };
  if (type.startsWith('payout.')) {
    const {
      id,
      amount,
      currency,
      created,
      balance_transaction: paid,
      failure_balance_transaction: returned,
    } = objects.payout.parse(data.object);
    const references = [id, paid, returned].flatMap((reference) => reference ?? []);
    return {
      kind: 'payout',
      references,
      currency,
      amountMinor: fromStripe(amount, currency),
      failed: type !== 'payout.paid',
      // A payout leaves the balance when it is made, and comes back when it fails.
      at: fromEpochSeconds(type === 'payout.paid' ? created : sentAt),
    };
  }

  const told = paymentIn(type, data.object);
  const toldReference = referenceOf(told);
  if (toldReference === undefined) return { kind: 'nothing' };
  let fault: unknown;
  const current = await api.readPayment(toldReference).catch((error: unknown) => {
    fault = error;
    return undefined;
  });
  const reference = (current && referenceOf(current)) ?? toldReference;
  const owner = await findOwner(reference);
  const expected = owner && toStripe(totalOf(owner.captures.filter(isTold)), owner.currency);

  // While Stripe cannot be asked, only what is certain is booked. The event is applied again later.
  const oldApi = fault !== undefined || (version ?? '') < '2025-03-31';
  const whole = told.intent ?? told.charge;
  const unread = (id: string): boolean => !current?.refunds.some((refund) => refund.id === id);
  const fromApi = current && factsOf(current, { current: true, expected });
  const fromEvent: Facts =
    statedCapture(told) === undefined && current ? {} : factsOf(told, { current: false, expected, oldApi });
  // Which refunds are real is best judged on the whole payment.
  fromEvent.refunds = fromEvent.refunds?.filter(
    ({ reference: id }) => unread(id) || fromApi?.refunds?.some((each) => each.reference === id),
  );
  if (!whole && oldApi && told.refunds.some((refund) => unread(refund.id) && mayBeRemainder(refund, owner)))
    fromEvent.refunds = [];
  if (fault !== undefined) fromEvent.refunds = fromEvent.refunds?.filter(({ status }) => status !== 'failed');
  for (const dispute of fromEvent.disputes ?? []) {
    dispute.status = fromApi?.disputes?.find((each) => each.reference === dispute.reference)?.status ?? dispute.status;
  }
  if (type === 'charge.expired' && !fromEvent.capturedMinor) fromEvent.endedBy = 'expiry';
  // A failure in an event may be of an earlier attempt to pay. With no word from the API, it may be ahead of its capture.
  const ahead = !current && !owner?.captures.some(isTold);
  if (!ahead && !owner?.captures.some(({ processorReference }) => processorReference === told.charge?.id))
    fromEvent.captureFailure = undefined;

  const known = current?.intent ?? current?.charge ?? whole;
  return {
    kind: 'payment',
    reference,
    currency: known?.currency ?? (told.refunds[0] ?? told.disputes[0])?.currency ?? '',
    description: known?.description ?? undefined,
    facts: fromApi ? [fromApi, fromEvent] : [fromEvent],
    needsCapture: !whole && !fromApi?.capturedMinor,
    fault,
  };
}
