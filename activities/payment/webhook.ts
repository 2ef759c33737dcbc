import { ZodError } from 'zod';
import { toActor } from '../../domain/actor.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { ProcessorUnauthorized, type News } from '../../domain/payment/processor.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findOwner } from '../../store/payment/authorization.js';
import { findWebhook, markWebhook, unappliedWebhooks, type StoredWebhook } from '../../store/payment/webhook.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { followPayout } from '../reconciliation/case.js';
import { bookFacts, bookForeignPayment, refresh } from './fact.js';
import { alertUnauthorized } from './intent.js';

const PATIENCE_MILLISECONDS = 15 * 60_000;

const nameOf = (processor: string, { id, type }: StoredWebhook): string => `The ${processor} event ${id} (${type})`;

/** Returns the authorization that the event was applied to, if any. */
async function applyOne(
  dependencies: Dependencies,
  processor: string,
  webhook: StoredWebhook,
  workflowId: string,
): Promise<Authorization | undefined> {
  const { ledger, gateways } = dependencies;
  const { database } = ledger;
  const gateway = gateways.get(processor);
  if (!gateway?.interpret) throw new Error(`This worker's settings lack the processor "${processor}".`);
  const actor = toActor({ keyName: `${processor} webhook`, requestId: webhook.id }, workflowId);
  const mark = (status: StoredWebhook['status']): Promise<void> => markWebhook(database, processor, webhook.id, status);
  const setAside = async (problem: string): Promise<undefined> => {
    const message = `${nameOf(processor, webhook)} was not applied: ${problem}`;
    await raiseAlerts(database, [{ kind: 'unreadable_webhook', subject: `${processor} ${webhook.id}`, message }]);
    await mark('unreadable');
    return undefined;
  };

  let news: News;
  try {
    news = await gateway.interpret(webhook.payload, (reference) => findOwner(database, processor, reference));
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    return setAside(`its field ${error.issues[0]?.path.join('.') ?? ''} cannot be read.`);
  }
  if (news.kind !== 'payment') {
    if (news.kind === 'payout') await followPayout(dependencies, { processor, actor }, news.references, news);
    await mark('applied');
    return undefined;
  }

  const { reference, facts, fault } = news;
  let owner = await findOwner(database, processor, reference);
  if (!owner) {
    await bookForeignPayment(dependencies, processor, news, actor);
    owner = await findOwner(database, processor, reference);
  }
  if (owner && owner.currency !== news.currency)
    return setAside(`it is in ${news.currency}, and ${owner.id} in ${owner.currency}.`);
  const ready = owner && !(news.needsCapture && owner.captures.length === 0);
  if (owner && ready) {
    await bookFacts(dependencies, owner.id, actor, facts);
    await refresh(dependencies, owner.id);
  }
  if (fault instanceof Error) throw fault;
  await mark(ready ? 'applied' : 'waiting');
  return owner;
}

/**
 * Applies the events that came before their authorization or its capture. An event is stored before its owner is
 * looked for, and this runs after the owner is committed, so one of the two always sees the other.
 */
export async function applyEarlyWebhooks(
  dependencies: Dependencies,
  processor: string,
  payments: readonly string[],
  workflowId: string,
): Promise<number> {
  const early = await unappliedWebhooks(dependencies.ledger.database, processor, payments);
  for (const webhook of early) {
    const applied = await orSetAside(dependencies, { name: nameOf(processor, webhook) }, async () => [
      await applyOne(dependencies, processor, webhook, workflowId),
    ]);
    // The sweeper gives it a workflow of its own again.
    if (!applied) await markWebhook(dependencies.ledger.database, processor, webhook.id, 'received');
  }
  return early.length;
}

export async function applyWebhook(
  dependencies: Dependencies,
  { processor, id, workflowId }: { processor: string; id: string; workflowId: string },
): Promise<void> {
  const webhook = await findWebhook(dependencies.ledger.database, processor, id);
  if (!webhook) return;
  try {
    const owner =
      webhook.status === 'applied' ? undefined : await applyOne(dependencies, processor, webhook, workflowId);
    const references = [webhook.payment, owner?.processorReference, owner?.captures[0]?.processorReference];
    if (owner ?? webhook.status === 'applied') {
      await applyEarlyWebhooks(
        dependencies,
        processor,
        references.flatMap((reference) => reference ?? []),
        workflowId,
      );
    }
  } catch (error) {
    if (error instanceof ProcessorUnauthorized) await alertUnauthorized(dependencies, processor, error);
    // Its own workflow goes on trying, and holds up nothing else.
    else if (Date.now() - Date.parse(webhook.receivedAt) > PATIENCE_MILLISECONDS)
      await orSetAside(dependencies, { name: nameOf(processor, webhook) }, () => Promise.reject(error as Error));
    throw error;
  }
}
