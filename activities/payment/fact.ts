// Booking what a processor says has happened to a payment.
import type { Actor } from '../../domain/actor.js';
import { maskCardNumbers } from '../../domain/card.js';
import { format, greatest } from '../../domain/money.js';
import { beginChange } from '../../domain/payment/change.js';
import { authorizeBody } from '../../domain/payment/command.js';
import { newAuthorization, placeHold } from '../../domain/payment/hold.js';
import { applyFacts } from '../../domain/payment/lifecycle.js';
import { bringForward, hasNewsSince } from '../../domain/payment/past.js';
import type { Facts, PaymentNews } from '../../domain/payment/processor.js';
import { isRefusal } from '../../domain/refusal.js';
import { later } from '../../domain/time.js';
import { isBookedAnywhere } from '../../store/payment/authorization.js';
import { broughtForwardUntil, readBeginning } from '../../store/payment/processor.js';
import type { Dependencies } from '../dependencies.js';
import { paymentKey } from './answer.js';
import { contextFor, planOf } from '../change.js';
import { advance } from './advance.js';
import { noteCaptured } from './gap.js';
import { restorePayment } from './restore.js';

/**
 * Changes an authorization on the processor's word. It waits behind no command. Only an open operation is finished
 * first, since the facts may include its effect, or may overtake what it was judged by.
 */
export async function bookFacts(
  dependencies: Dependencies,
  authorizationId: string,
  actor: Actor,
  facts: readonly Facts[],
): Promise<void> {
  const isBooked = await dependencies.ledger.post({
    actor,
    authorizationId,
    keys: [],
    records: {},
    plan: ({ authorization, now }) => {
      if (!authorization) throw new Error(`Authorization ${authorizationId} has vanished.`);
      if (authorization.operation) return { result: false };
      const change = beginChange(authorization, contextFor(dependencies.settings, authorization, now, actor));
      applyFacts(change, ...facts);
      return planOf(change, true);
    },
  });
  if (isBooked) return;
  await advance(dependencies, { authorizationId, workflowId: actor.workflowId ?? '', onlyOperation: true });
  await bookFacts(dependencies, authorizationId, actor, facts);
}

/**
 * Makes an authorization for a payment that Holdbook never held, so that its refunds and disputes have a home. Says `past` if
 * it needs none, because all of it happened before the books began. One that a restore has lost gets its own id again.
 */
export async function bookForeignPayment(
  dependencies: Dependencies,
  processor: string,
  news: PaymentNews,
  actor: Actor,
  { id = `${processor}:${news.reference}`.slice(0, 190), isRecovered = false } = {},
): Promise<'past' | undefined> {
  const { ledger, settings } = dependencies;
  const { reference, currency, paid, facts, fault } = news;
  // Only the payment itself says whether it is one of ours that a restore has lost, so its event waits until it can be read.
  if (fault !== undefined) return undefined;
  await dependencies.continuity?.require(processor, reference);
  if (await restorePayment(dependencies, news, actor)) return undefined;
  const capturedMinor = facts.reduce(
    (most, { capturedMinor: each = 0n, endedBy }) => (endedBy === 'capture' ? greatest(most, each) : most),
    0n,
  );
  // Two processors in the settings can be one account, whose events then reach both.
  if (capturedMinor === 0n || (await isBookedAnywhere(ledger.database, reference))) return undefined;
  // What a line has brought forward stays so, whatever the settings say now.
  const brought = await broughtForwardUntil(ledger.database, processor, reference);
  const began = later(await readBeginning(ledger.database, settings, processor), brought);
  const old = brought !== undefined || (paid !== undefined && paid[0] < began);
  // This cannot be undone, so in any doubt it waits for another event.
  if (old && brought === undefined && paid && paid[1] >= began) return undefined;
  if (old && !facts.some((each) => hasNewsSince(began, each))) return 'past';
  const body = authorizeBody.parse({
    amount: format(capturedMinor, currency),
    currency,
    processor,
    processorReference: reference,
    description: news.description && maskCardNumbers(news.description),
  });
  const claims = [paymentKey(processor, reference), paymentKey('*', reference)];
  const idTaken = await ledger.post<boolean>({
    actor,
    authorizationId: id,
    keys: claims,
    plan: (view) => {
      if (claims.some(view.answer)) return { result: false };
      if (view.authorization) return { result: true };
      const context = contextFor(settings, body, view.now, actor);
      const authorization = newAuthorization(id, body, context);
      if (isRefusal(authorization)) throw new Error(authorization.detail);
      const change = beginChange(authorization, context);
      const at = facts.find((each) => each.capturedAt)?.capturedAt;
      if (old) bringForward(change, began, facts[0] ?? {});
      else placeHold(change, { amountMinor: capturedMinor, at }, { kind: 'approved' });
      applyFacts(change, ...facts);
      const answers = claims.map((claim) => ({ ...claim, fingerprint: '', outcome: id }));
      return {
        ...planOf(change, false),
        answers: isRecovered ? [...answers, noteCaptured(news, id)] : answers,
      };
    },
  });
  return idTaken ? bookForeignPayment(dependencies, processor, news, actor, { id: `${id}+`, isRecovered }) : undefined;
}
