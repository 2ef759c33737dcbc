// Carrying an action out: at once where no processor is called, and otherwise through a committed intent.
// Each posting here results in the command's answer, or else in the authorization, which needs more work.
import { isDeepStrictEqual } from 'node:util';
import { debit, type Journal } from '../../domain/ledger/journal.js';
import type { Action, Authorization, Intent, Ticket } from '../../domain/payment/authorization.js';
import { giveUpCapture, isSale } from '../../domain/payment/automatic.js';
import { beginChange, type Change, type Context } from '../../domain/payment/change.js';
import { declineHold } from '../../domain/payment/hold.js';
import { conclude } from '../../domain/payment/lifecycle.js';
import {
  isCalled,
  isOurs,
  PaymentUnknown,
  ProcessorUnauthorized,
  type Outcome,
} from '../../domain/payment/processor.js';
import type { Answer } from '../../domain/payment/view.js';
import { refuse, type Refusal } from '../../domain/refusal.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { newId } from '../../store/id.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import type { Plan, Posting, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { answered, keysOf, paymentKey } from './answer.js';
import { contextFor, planOf } from '../change.js';

/** These tell of money that has moved, so no account's limit or freeze refuses them. */
const NEWS: readonly Action['type'][] = ['dispute', 'refund_outcome', 'capture_failure'];

/**
 * A journal that moves nothing, on the accounts that must be active although the action's own journals do not name them:
 * the wallet that a capture spends, and those that a sale is about to pay.
 */
function standingCheck(authorization: Authorization, action: Action, { kind }: Context): Journal[] {
  const spent = action.type === 'capture' && kind.internal ? [authorization.payer] : [];
  const paid = action.type === 'hold' && isSale(authorization) ? (authorization.shares ?? []) : [];
  const legs = [...spent, ...paid.map(({ account }) => account)].map((account) => debit(account, 0n));
  return legs.length > 0 ? [{ id: '', kind: action.type, legs }] : [];
}

/** The claim that a new hold makes on its payment. One that no caller could name needs none. */
function claimOf({ authorization, context }: Change, action: Action, outcome: Outcome): AnswerKey | undefined {
  if (action.type !== 'hold' || (outcome.kind !== 'prepared' && outcome.kind !== 'approved')) return undefined;
  const reference = outcome.reference ?? authorization.processorReference;
  const nameable = reference !== null && context.kind.sources.includes('processorReference');
  return nameable ? paymentKey(authorization.processor, reference) : undefined;
}

/** Books an action's outcome. What the clock does has no ticket, since nobody waits for its answer. */
export function book(
  view: View,
  change: Change,
  { action, ticket }: Pick<Intent, 'action' | 'ticket'>,
  outcome: Outcome,
): Plan<Answer | Authorization> {
  const { authorization } = change;
  const claim = claimOf(change, action, outcome);
  const owner = claim && view.answer(claim)?.outcome;
  if (claim && owner !== undefined && owner !== authorization.id) {
    const detail = `${claim.key} already backs another authorization.`;
    return book(view, change, { action, ticket }, { kind: 'declined', reason: 'reference_in_use', detail });
  }
  const claims = claim && owner === undefined ? [{ ...claim, fingerprint: '', outcome: authorization.id }] : [];
  if (outcome.kind === 'prepared') {
    authorization.processorReference = outcome.reference;
    return { ...planOf(change, authorization), answers: claims };
  }
  authorization.intent = null;
  const refusal = conclude(change, action, outcome);
  const plan = ticket ? answered(view, change, ticket, refusal ?? action) : planOf(change, authorization);
  return { ...plan, answers: [...(plan.answers ?? []), ...claims] };
}

/** Books an action, or commits the intent to ask its processor. Either way the accounts may still refuse it. */
export function begin(
  view: View,
  authorization: Authorization,
  context: Context,
  { action, ticket }: Pick<Intent, 'action' | 'ticket'>,
): Plan<Answer | Authorization> {
  const ifRefused = (refusal: Refusal): Plan<Answer | Authorization> => {
    const change = beginChange(authorization, context);
    if (action.type === 'capture' && action.automatic) giveUpCapture(change, refusal);
    if (!ticket) return planOf(change, change.authorization);
    if (action.type !== 'hold') return answered(view, change, ticket, refusal);
    declineHold(change, refusal.code);
    return answered(view, change, ticket, refuse('declined', `The hold was declined: ${refusal.detail}`));
  };
  const approved = book(view, beginChange(authorization, context), { action, ticket }, { kind: 'approved' });
  const isFact = (context.kind.afterTheFact === true && !isOurs(action)) || NEWS.includes(action.type);
  if (isFact) for (const journal of approved.journals ?? []) journal.fact = true;
  const standing = isFact ? [] : standingCheck(authorization, action, context);
  if (!isCalled(context.kind, action)) return { ...approved, rehearsal: standing, ifRefused };
  // The accounts get their say now. Once the processor has moved money, it is booked whatever they say.
  const rehearsal = [...(approved.journals ?? []).filter(({ fact }) => !fact), ...standing];
  const change = beginChange(authorization, context);
  change.authorization.intent = { id: newId(), action, ticket, actor: context.actor, createdAt: context.now };
  return { ...planOf(change, change.authorization), rehearsal, ifRefused };
}

/** An intent that nobody could finish must not be begun. */
export function refuseIfGone(
  { gateways }: Dependencies,
  { processor }: Authorization,
  context: Context,
  action: Action,
): Refusal | undefined {
  if (!isCalled(context.kind, action) || gateways.has(processor)) return undefined;
  return refuse(
    'unsupported',
    `The processor "${processor}" is no longer in the settings, so it cannot be asked. An open hold will expire.`,
  );
}

/** Raised once a day for as long as it lasts. */
export function alertUnauthorized(
  { ledger }: Dependencies,
  processor: string,
  { message }: ProcessorUnauthorized,
): Promise<void> {
  const subject = `${processor} ${new Date().toISOString().slice(0, 10)}`;
  return raiseAlerts(ledger.database, [{ kind: 'processor_unauthorized', subject, message }]);
}

async function askProcessor(
  dependencies: Dependencies,
  authorization: Authorization,
  intent: Intent,
  first: boolean,
): Promise<Outcome> {
  const { id, processor, processorReference, paymentMethod, expiresAt } = authorization;
  const gateway = dependencies.gateways.get(processor);
  // Nothing is lost by ending a hold that nobody can be asked about. Any other intent may have moved money.
  if (!gateway && intent.action.type === 'release')
    return { kind: 'unsupported', detail: `The processor "${processor}" is no longer in the settings.` };
  if (!gateway)
    throw new Error(`Authorization ${id} needs the processor "${processor}", which this worker's settings lack.`);
  return gateway.perform(authorization, intent, first).catch(async (error: unknown): Promise<Outcome> => {
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    await alertUnauthorized(dependencies, processor, error);
    const { action } = intent;
    // The right key may yet come back, but no hold waits for it beyond its deadline. A refund has none.
    const lapsed = Date.parse(expiresAt) <= Date.now() || (action.type === 'release' && action.endedBy === 'expiry');
    if (error instanceof PaymentUnknown && lapsed && action.type !== 'refund')
      return {
        kind: 'unsupported',
        detail: `The hold has reached its deadline, and ${processor} does not know its payment under today's key. If an earlier attempt moved money, a webhook or report will book it: look before you charge again.`,
      };
    // Until a payment of ours exists to be confirmed, no attempt can have placed a hold.
    if (action.type !== 'hold' || (processorReference !== null && paymentMethod !== null)) throw error;
    return { kind: 'declined', reason: 'processor_unauthorized', detail: error.message };
  });
}

/** Asks the processor about an open intent, and books its outcome. Any number of callers may do this at once. */
async function finish(
  dependencies: Dependencies,
  authorization: Authorization,
  intent: Intent,
  first: boolean,
): Promise<Answer | Authorization | undefined> {
  const { id, processor, processorReference } = authorization;
  const outcome = await askProcessor(dependencies, authorization, intent, first);
  const keys: AnswerKey[] = intent.ticket ? keysOf(id, intent.ticket) : [];
  const reference = ('reference' in outcome ? outcome.reference : undefined) ?? processorReference;
  if (intent.action.type === 'hold' && reference !== null) keys.push(paymentKey(processor, reference));
  return dependencies.ledger.post<Answer | Authorization | undefined>({
    actor: intent.actor,
    authorizationId: id,
    keys,
    // Facts are dated, and so need the times of the steps before them.
    records: 'facts' in outcome ? {} : undefined,
    plan: (view) => {
      const current = view.authorization;
      // Someone else got here first. What they committed stands, and this outcome may be about a spare payment.
      if (current?.intent?.id !== intent.id || current.processorReference !== processorReference)
        return { result: current };
      const change = beginChange(current, contextFor(dependencies.settings, current, view.now, intent.actor));
      const plan = book(view, change, intent, outcome);
      for (const journal of change.journals) journal.fact = true;
      return plan;
    },
  });
}

/**
 * Repeats a posting until it has an answer, and finishes each open intent that it meets on the way. `answerOf` may
 * find the answer in the authorization as the last posting left it, which saves one more.
 */
export async function drive<Done extends { ok: boolean }>(
  dependencies: Dependencies,
  posting: Posting<Done | Authorization | undefined>,
  ticket?: Ticket,
  answerOf?: (authorization: Authorization) => Done | undefined,
): Promise<Done | Answer> {
  let found: string | undefined;
  const plan: typeof posting.plan = (view) => {
    found = view.authorization?.intent?.id;
    return posting.plan(view);
  };
  for (;;) {
    let result: Done | Answer | Authorization | undefined = await dependencies.ledger.post({ ...posting, plan });
    const begun = result && !('ok' in result) && result.intent?.id !== found ? result.intent?.id : undefined;
    while (result && !('ok' in result) && result.intent) {
      const intent: Intent = result.intent;
      result = await finish(dependencies, result, intent, intent.id === begun);
      // That was the answer to another delivery.
      if (result && 'ok' in result && !isDeepStrictEqual(intent.ticket, ticket)) result = undefined;
    }
    const answer = result && ('ok' in result ? result : answerOf?.(result));
    if (answer) return answer;
  }
}
