// A first attempt sends its request under the intent's key, and trusts the reply. Stripe forgets a key after a day, so any
// other attempt reads the payment first, and sends only what is not done. A refusal is judged by a read too.
import type { CommonQueryMethods } from 'slonik';
import { money } from '../../domain/money.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { PaymentUnknown, type Gateway, type Intent, type Outcome } from '../../domain/payment/processor.js';
import { isTold, totalOf } from '../../domain/payment/told.js';
import { toStripe } from './amount.js';
import { Rejection, StripeApi, StripeFault } from './api.js';
import { interpretEvent } from './event.js';
import { expectedOf, factsOf } from './facts.js';
import { declined, extendHold, placeHold } from './hold.js';
import type { Payment } from './objects.js';
import { capture, increment, refund, release, type Operation, type Reply } from './operation.js';
import { pacing } from './pace.js';
import { paymentsSince, recall } from './recall.js';
import { modeOf, type StripeSettings } from './settings.js';
import { readPage } from './transactions.js';

async function readOwn(api: StripeApi, { processorReference }: Authorization): Promise<Payment> {
  const payment = await api.readPayment(processorReference ?? '');
  if (payment) return payment;
  throw new PaymentUnknown(
    `Stripe does not know ${processorReference ?? ''}, so ${api.settings.secretKeyEnv} is for another account or mode. Correct it and restart the worker, or abandon the hold.`,
  );
}

async function perform(
  api: StripeApi,
  authorization: Authorization,
  { id: key, action, sentAt }: Intent,
  first: boolean,
): Promise<Outcome> {
  const { currency, processorReference } = authorization;
  const reference = processorReference ?? '';
  const amountMinor = 'amountMinor' in action ? action.amountMinor : 'totalMinor' in action ? action.totalMinor : 0n;
  const amount = toStripe(amountMinor, currency);
  if (amount === undefined)
    return { kind: 'unsupported', detail: `Stripe cannot express ${money(amountMinor, currency)} exactly.` };
  const read = (): Promise<Payment> => readOwn(api, authorization);
  if (action.type === 'hold') return placeHold({ api, key, first, read }, authorization, amount);
  if (action.type === 'extend') return extendHold(await read(), authorization, action.expiresAt);
  if (action.type === 'decrement')
    return { kind: 'unsupported', detail: 'Stripe cannot lower a hold. Capture less, which releases the rest.' };

  const knownMinor = totalOf(authorization.captures.filter(isTold));
  const reported = authorization.captures.some((each) => !isTold(each) && each.createdAt <= sentAt);
  const task = { api, authorization, reference, options: { idempotencyKey: key }, amount, knownMinor, reported };
  let operation: Operation;
  if (action.type === 'capture') operation = capture(task, action);
  else if (action.type === 'increment') operation = increment(task);
  else if (action.type === 'release') operation = release(task, action);
  else if (action.type === 'refund') operation = refund(task, action);
  else return { kind: 'unsupported', detail: 'Stripe reports this itself, by webhook.' };

  const expected = toStripe(knownMinor + (action.type === 'capture' ? amountMinor : 0n), currency);
  const judge = (payment: Payment, reply?: Reply): Outcome | undefined =>
    operation.judge(payment, factsOf(payment, { current: true, held: true, expected }), reply);
  const before = first && !operation.doubtful ? undefined : await read();
  const decided = before && judge(before);
  if (decided) return decided;
  const reply = await operation.send(before);
  const outcome = judge(('payment' in reply ? reply.payment : undefined) ?? (await read()), reply);
  if (outcome) return outcome;
  // A hold must end, so a release is never declined.
  if (reply instanceof Rejection && action.type !== 'release') return declined(reply.reason, reply.message);
  throw new StripeFault(
    `Stripe does not show the ${action.type} of ${reference} yet. ${reply instanceof Rejection ? reply.message : ''}`,
  );
}

export function createStripe(database: CommonQueryMethods, settings: StripeSettings, secretKey: string): Gateway {
  const pace = pacing(database, settings, secretKey);
  const payments = new StripeApi(settings, secretKey, 'payments', pace);
  const background = new StripeApi(settings, secretKey, 'background', pace);
  const underWay = new Map<string, Promise<Outcome>>();
  return {
    // A step that waits for its turn outlives its first time limit. Its next attempt joins it, and adds no request.
    perform(authorization, intent, first = false) {
      const name = `${intent.id} ${authorization.processorReference ?? ''}`;
      const outcome =
        underWay.get(name) ?? perform(payments, authorization, intent, first).finally(() => underWay.delete(name));
      underWay.set(name, outcome);
      return outcome;
    },
    paymentsSince: (since) => paymentsSince(background, since),
    recall: (...args) => recall(background, ...args),
    report: (since, place) => readPage(background, since, place),
    interpret: (...args) => interpretEvent(background, modeOf(secretKey), ...args),
    look: async (authorization) =>
      factsOf(await readOwn(background, authorization), { current: true, expected: expectedOf(authorization) }),
  };
}
