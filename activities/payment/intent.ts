// Carrying an action out: at once where no processor is called, and otherwise through a committed intent.
import type { Actor } from '../../domain/actor.js';
import type { NamedAccounts } from '../../domain/ledger/account.js';
import type { Action, Authorization, Intent, Ticket } from '../../domain/payment/authorization.js';
import { beginChange, record, type Change, type Context } from '../../domain/payment/change.js';
import { declineHold } from '../../domain/payment/hold.js';
import { conclude, type Verdict } from '../../domain/payment/lifecycle.js';
import { ProcessorUnauthorized, type Outcome } from '../../domain/payment/processor.js';
import { refuse, type Refusal } from '../../domain/refusal.js';
import { findProcessor, WALLET, type Settings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { newId } from '../../store/id.js';
import type { AnswerKey, StoredAnswer } from '../../store/ledger/answer.js';
import type { Plan, Posting, View } from '../../store/ledger/batch.js';
import type { Dependencies } from '../dependencies.js';

/** Where a posting left an authorization. Without a verdict, the command is still to be judged or finished. */
export interface Progress {
  authorization: Authorization | undefined;
  now: Instant;
  verdict?: Verdict & { replayed?: true };
}

/** A verdict as it is stored. */
export type Kept = Verdict & { delivery: string };

/** For an authorization, or for a processor of the settings that is about to have one. */
export function contextFor(
  settings: Settings,
  of: Pick<Authorization, 'processor'> & { processorKind?: string },
  now: Instant,
  actor: Actor,
  named: NamedAccounts = new Map(),
): Context {
  const terms = findProcessor(settings, of.processor);
  // A processor that has left the settings still has holds to end. Like a wallet, it then charges nothing.
  return { now, newId, actor, named, processor: terms ?? WALLET, kind: kindNamed(of.processorKind ?? terms?.kind) };
}

export function commandKey(id: string, key: string): AnswerKey {
  return { scope: `authorization:${id}`, key };
}

/** Marks a request as having succeeded, so that a repeat without a key is answered `ok`. */
export function doneKey(id: string, fingerprint: string): AnswerKey {
  return commandKey(id, `done:${fingerprint}`);
}

/** Whoever stores this key owns the processor's payment: one payment backs one authorization. */
export function paymentKey(processor: string, reference: string): AnswerKey {
  return { scope: `payment:${processor}`, key: reference };
}

export function ticketKeys(id: string, ticket: Ticket | null): AnswerKey[] {
  return ticket ? [commandKey(id, ticket.key), doneKey(id, ticket.fingerprint)] : [];
}

export function planOf(change: Change): Omit<Plan<Progress>, 'ifRefused'> {
  const { authorization, journals, events, alerts, context } = change;
  return { result: { authorization, now: context.now }, authorization, journals, events, alerts, actor: context.actor };
}

/** Commits a change together with the verdict that it gives a command. */
export function answered(view: View, change: Change, ticket: Ticket | null, verdict: Verdict): Plan<Progress> {
  if (!ticket) return planOf(change);
  const { id } = change.authorization;
  const { fingerprint, delivery } = ticket;
  if (!verdict.ok && ticket.type !== 'authorize') {
    record(change, 'command.refused', { command: ticket.type, code: verdict.code, detail: verdict.detail });
  }
  const repeatable =
    verdict.ok && ticket.type !== 'authorize' && ticket.type !== 'refund' && !view.answer(doneKey(id, fingerprint));
  const outcome: Kept = { ...verdict, delivery };
  const answers = ticketKeys(id, ticket)
    .slice(0, repeatable ? 2 : 1)
    .map((key) => ({ ...key, fingerprint, outcome }));
  const plan = planOf(change);
  return { ...plan, answers, result: { ...plan.result, verdict } };
}

/** The claim to store on a payment; nothing if it is ours already; a decline if it is another's. */
function claimPayment(
  view: View,
  { authorization, context }: Change,
  reference: string | null,
): StoredAnswer[] | Extract<Outcome, { kind: 'declined' }> {
  // A payment that no caller can name is ours alone.
  if (reference === null || !context.kind.sources.includes('processorReference')) return [];
  const key = paymentKey(authorization.processor, reference);
  const owner = view.answer(key)?.outcome;
  if (owner === undefined) return [{ ...key, fingerprint: '', outcome: authorization.id }];
  if (owner === authorization.id) return [];
  return { kind: 'declined', reason: 'reference_in_use', detail: `${reference} already backs another authorization.` };
}

function concluded(
  view: View,
  change: Change,
  { action, ticket }: Pick<Intent, 'action' | 'ticket'>,
  outcome: Outcome,
): Plan<Progress> {
  const { authorization } = change;
  const made = outcome.kind === 'prepared' || outcome.kind === 'approved' ? outcome.reference : undefined;
  const claiming = action.type === 'hold' && (outcome.kind === 'prepared' || outcome.kind === 'approved');
  const claim = claiming ? claimPayment(view, change, made ?? authorization.processorReference) : [];
  if (!Array.isArray(claim)) return concluded(view, change, { action, ticket }, claim);
  if (outcome.kind === 'prepared') {
    authorization.processorReference = outcome.reference;
    return { ...planOf(change), answers: claim };
  }
  authorization.intent = null;
  const plan = answered(view, change, ticket, conclude(change, action, outcome));
  return { ...plan, answers: [...(plan.answers ?? []), ...claim] };
}

export function beginAction(
  view: View,
  authorization: Authorization,
  context: Context,
  action: Action,
  ticket: Ticket | null,
): Plan<Progress> {
  const ifRefused = (refusal: Refusal): Plan<Progress> => {
    const change = beginChange(authorization, context);
    if (action.type !== 'hold') return answered(view, change, ticket, refusal);
    declineHold(change, refusal.code);
    return answered(view, change, ticket, refuse('declined', `The hold was declined: ${refusal.detail}`));
  };
  const approved = concluded(view, beginChange(authorization, context), { action, ticket }, { kind: 'approved' });
  if (!context.kind.calls.includes(action.type)) {
    // An external processor's caller reports money that has moved, but it can still name better accounts for it.
    if (action.type === 'dispute') for (const journal of approved.journals ?? []) journal.fact = true;
    return { ...approved, ifRefused };
  }
  // The accounts get their say now. Once the processor has moved money, it is booked whatever they say.
  const rehearsal = approved.journals?.some(({ fact }) => fact) ? [] : approved.journals;
  const change = beginChange(authorization, context);
  change.authorization.intent = { id: newId(), action, ticket, actor: context.actor, createdAt: context.now };
  return { ...planOf(change), rehearsal, ifRefused };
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

/** Asks the processor about an open intent, and books its answer. Any number of callers may do this at once. */
async function finishIntent(
  dependencies: Dependencies,
  authorization: Authorization,
  intent: Intent,
): Promise<Progress> {
  const { ledger, settings, gateways } = dependencies;
  const { id, processor } = authorization;
  const gateway = gateways.get(processor);
  if (!gateway)
    throw new Error(`Authorization ${id} needs the processor "${processor}", which this worker's settings lack.`);
  const outcome = await gateway.perform(authorization, intent).catch(async (error: unknown): Promise<Outcome> => {
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    await alertUnauthorized(dependencies, processor, error);
    // Until a payment of ours exists to be confirmed, no attempt can have placed a hold.
    const untouched =
      intent.action.type === 'hold' &&
      (authorization.processorReference === null || authorization.paymentMethod === null);
    if (!untouched) throw error;
    return { kind: 'declined', reason: 'processor_unauthorized', detail: error.message };
  });
  const reference = ('reference' in outcome ? outcome.reference : undefined) ?? authorization.processorReference;
  return ledger.post<Progress>({
    actor: intent.actor,
    authorizationId: id,
    keys: [
      ...ticketKeys(id, intent.ticket),
      ...(intent.action.type === 'hold' && reference !== null ? [paymentKey(processor, reference)] : []),
    ],
    plan: (view) => {
      const current = view.authorization;
      // Someone else got here first. What they committed stands, and this outcome may be about a spare payment.
      if (current?.intent?.id !== intent.id || current.processorReference !== authorization.processorReference) {
        return { result: { authorization: current, now: view.now } };
      }
      const change = beginChange(current, contextFor(settings, current, view.now, intent.actor));
      const plan = concluded(view, change, intent, outcome);
      for (const journal of change.journals) journal.fact = true;
      return plan;
    },
  });
}

/** Repeats a posting, finishing each open intent on the way, until it gives a verdict. */
export async function drive(
  dependencies: Dependencies,
  posting: Posting<Progress>,
  ticket?: Ticket,
): Promise<Progress & Required<Pick<Progress, 'verdict'>>> {
  for (;;) {
    let progress = await dependencies.ledger.post(posting);
    while (!progress.verdict && progress.authorization?.intent) {
      const { intent } = progress.authorization;
      const finished = await finishIntent(dependencies, progress.authorization, intent);
      const ours =
        ticket !== undefined &&
        intent.ticket?.key === ticket.key &&
        intent.ticket.delivery === ticket.delivery &&
        intent.ticket.fingerprint === ticket.fingerprint;
      progress = ours ? finished : { ...finished, verdict: undefined };
    }
    if (progress.verdict) return { ...progress, verdict: progress.verdict };
  }
}
