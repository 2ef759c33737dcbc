// Asking a processor about an operation, outside any transaction, and booking what it says.
import { storable } from '../../domain/input.js';
import type { Authorization, Operation } from '../../domain/payment/authorization.js';
import { beginChange } from '../../domain/payment/change.js';
import { PaymentUnknown, ProcessorUnauthorized, type Outcome } from '../../domain/payment/processor.js';
import { nextTurn } from '../../domain/payment/queue.js';
import { senderOf } from '../../domain/payment/stored-command.js';
import { toActor, type Actor } from '../../domain/actor.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { countAttempt, noteFailedAttempt } from '../../store/payment/command.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor } from '../change.js';
import { paymentKey, type Progress } from './answer.js';
import { book, goneProcessor } from './operation.js';

/** Raised once a day for as long as it lasts. */
export function alertUnauthorized(
  { ledger }: Dependencies,
  processor: string,
  { message }: ProcessorUnauthorized,
): Promise<void> {
  const subject = `${processor} ${new Date().toISOString().slice(0, 10)}`;
  return raiseAlerts(ledger.database, [{ kind: 'processor_unauthorized', subject, message }]);
}

/** A processor's words reach workflow histories and logs, and may quote the card's token. */
function withoutToken(text: string, { paymentMethod }: Authorization): string {
  return paymentMethod !== null && paymentMethod.length >= 6
    ? text.replaceAll(paymentMethod, '[payment method]')
    : text;
}

/** Ends an operation whose processor refuses our key, if that is safe. Otherwise it waits for the right key. */
function outcomeWithoutKey(authorization: Authorization, { action }: Operation, error: ProcessorUnauthorized): Outcome {
  const { processor, processorReference, paymentMethod, expiresAt } = authorization;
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
}

async function ask(
  dependencies: Dependencies,
  authorization: Authorization,
  operation: Operation,
  isFirst: boolean,
): Promise<Outcome> {
  const { id, processor } = authorization;
  const { action, sentAt, createdAt } = operation;
  const gateway = dependencies.gateways.get(processor);
  // Nothing is lost by ending a hold, or by refusing what was never sent. Any other operation may have moved money.
  if (!gateway && (isFirst || action.type === 'release'))
    return { kind: 'unsupported', detail: goneProcessor(processor) };
  if (!gateway)
    throw new Error(`Authorization ${id} needs the processor "${processor}", which this worker's settings lack.`);
  try {
    const outcome = await gateway.perform(
      authorization,
      { id: operation.id, action, sentAt: sentAt ?? createdAt },
      isFirst,
    );
    if ('detail' in outcome && outcome.detail)
      return { ...outcome, detail: withoutToken(outcome.detail, authorization) };
    return outcome;
  } catch (error) {
    for (let each: unknown = error; each instanceof Error; each = each.cause)
      Object.assign(each, {
        message: withoutToken(each.message, authorization),
        stack: withoutToken(each.stack ?? '', authorization),
      });
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    await alertUnauthorized(dependencies, processor, error);
    return outcomeWithoutKey(authorization, operation, error);
  }
}

/** Who asked for it. */
export function actorOfOperation({ commands }: Authorization, { commandId, actor }: Operation): Actor {
  const command = commands.find(({ id }) => id === commandId);
  return command ? senderOf(command) : (actor ?? toActor(null));
}

/** Makes one attempt at an operation that is marked as sent. Any number of workers may do this at once. */
export async function send(
  dependencies: Dependencies,
  { authorization, isFirstAttempt = false }: Progress,
  operation: Operation,
): Promise<Progress> {
  const { ledger, settings } = dependencies;
  const { id, processor, processorReference } = authorization;
  if (!isFirstAttempt) await countAttempt(ledger.database, operation.id);
  const outcome = await ask(dependencies, authorization, operation, isFirstAttempt).catch(async (error: unknown) => {
    await noteFailedAttempt(ledger.database, operation.id, storable(error instanceof Error ? error.message : ''));
    throw error;
  });
  const reference = ('reference' in outcome ? outcome.reference : undefined) ?? processorReference;
  const actor = actorOfOperation(authorization, operation);
  return ledger.post<Progress>({
    actor,
    authorizationId: id,
    keys: operation.action.type === 'hold' && reference !== null ? [paymentKey(processor, reference)] : [],
    // Facts are dated, and so need the times of the steps before them.
    records: 'facts' in outcome ? {} : undefined,
    plan(view) {
      const { authorization: current, now } = view;
      if (!current) throw new Error(`Authorization ${id} has vanished.`);
      // Someone else got here first. What they committed stands, and this outcome may be about a spare payment.
      if (current.operation?.id !== operation.id || current.processorReference !== processorReference)
        return { result: { authorization: current, now } };
      const change = beginChange(current, contextFor(settings, current, now, actor));
      // Nothing is held until a prepared payment is stored, so a void that came meanwhile can still cancel it.
      if (outcome.kind === 'prepared' && nextTurn(current, change.context)?.type === 'cancel')
        return { result: { authorization: current, now } };
      const command = current.commands.find((each) => each.id === operation.commandId);
      const plan = book(view, change, { action: current.operation.action, command }, outcome);
      for (const journal of change.journals) journal.fact = true;
      // After `prepared`, the same attempt goes on to its next request.
      return { ...plan, result: { ...plan.result, isFirstAttempt: isFirstAttempt && outcome.kind === 'prepared' } };
    },
  });
}
