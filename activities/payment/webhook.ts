import { setTimeout as sleep } from 'node:timers/promises';
import AsyncLock from 'async-lock';
import { ZodError } from 'zod';
import { refresh } from '../../client/start.js';
import { toActor } from '../../domain/actor.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { ProcessorUnauthorized, type News, type SharedReads } from '../../domain/payment/processor.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findOwner } from '../../store/payment/authorization.js';
import { readSince } from '../../store/payment/processor.js';
import { findWebhook, markWebhook, unappliedWebhooks, type StoredWebhook } from '../../store/payment/webhook.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { followPayout } from '../evidence/case.js';
import { bookFacts, bookForeignPayment } from './fact.js';
import { alertUnauthorized } from './send.js';

const PATIENCE_MILLISECONDS = 15 * 60_000;

const nameOf = (processor: string, { id, type }: StoredWebhook): string => `The ${processor} event ${id} (${type})`;

/** An event often overtakes the reply to the request that caused it. Given a moment, that reply makes it old news. */
async function findOnceAnswered(
  { ledger }: Dependencies,
  processor: string,
  reference: string,
): Promise<Authorization | undefined> {
  for (let pause = 50; ; pause *= 2) {
    const owner = await findOwner(ledger.database, processor, reference);
    const sentAt = owner?.operation?.sentAt;
    if (!sentAt || pause > 1000 || Date.now() - Date.parse(sentAt) > 30_000) return owner;
    await sleep(pause);
  }
}

/** Returns the authorization that the event was applied to, if any. */
async function applyOne(
  dependencies: Dependencies,
  processor: string,
  webhook: StoredWebhook,
  workflowId: string,
  reads: SharedReads,
): Promise<Authorization | undefined> {
  const { ledger, settings, gateways } = dependencies;
  const { database } = ledger;
  const gateway = gateways.get(processor);
  if (!gateway?.interpret) throw new Error(`This worker's settings lack the processor "${processor}".`);
  const actor = toActor({ keyName: `${processor} webhook`, requestId: webhook.id }, workflowId);
  const mark = (status: StoredWebhook['status']): Promise<void> => markWebhook(database, processor, webhook.id, status);
  const setAside = async (problem: string, cause = webhook.id): Promise<undefined> => {
    const message = `${nameOf(processor, webhook)} was not applied: ${problem}`;
    await raiseAlerts(database, [{ kind: 'unreadable_webhook', subject: `${processor} ${cause}`, message }]);
    await mark('unreadable');
    return undefined;
  };

  let news: News;
  try {
    news = await gateway.interpret(
      webhook.payload,
      (reference) => findOnceAnswered(dependencies, processor, reference),
      reads,
    );
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    return setAside(`its field ${error.issues[0]?.path.join('.') ?? ''} cannot be read.`);
  }
  if (news.kind === 'unusable')
    return setAside(
      `${news.problem} Today's others like it get no alert.`,
      `${webhook.receivedAt.slice(0, 10)} ${news.problem}`,
    );
  if (news.kind !== 'payment') {
    const since = (await readSince(database, settings, processor)) ?? '';
    // A payout from before then is not in the books. If it fails, its line books the money that comes back.
    if (news.kind === 'payout' && (news.madeAt ?? since) >= since)
      await followPayout(dependencies, { processor, actor }, news.references, news);
    await mark('applied');
    return undefined;
  }

  const { reference, facts, fault } = news;
  let owner = await findOwner(database, processor, reference);
  const past = !owner && (await bookForeignPayment(dependencies, processor, news, actor)) === 'past';
  owner ??= await findOwner(database, processor, reference);
  if (owner && owner.currency !== news.currency)
    return setAside(`it is in ${news.currency}, and ${owner.id} in ${owner.currency}.`);
  const ready = owner && !(news.needsCapture && owner.captures.length === 0 && !owner.beforeBooks);
  if (owner && ready && facts.length > 0) {
    await bookFacts(dependencies, owner.id, actor, facts);
    await refresh(dependencies.temporal, owner.id);
  }
  if (fault instanceof Error) throw fault;
  await mark(ready || past ? 'applied' : 'waiting');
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
  earlier?: { stored: readonly StoredWebhook[]; reads: SharedReads },
): Promise<number> {
  const early = await unappliedWebhooks(dependencies.ledger.database, processor, payments);
  // A read serves only the events that were stored before it.
  const served = earlier && early.every(({ id }) => earlier.stored.some((each) => each.id === id));
  const reads = served ? earlier.reads : new Map<string, unknown>();
  for (const webhook of early) {
    const applied = await orSetAside(dependencies, { name: nameOf(processor, webhook) }, async () => [
      await applyOne(dependencies, processor, webhook, workflowId, reads),
    ]);
    // The sweeper gives it a workflow of its own again.
    if (!applied) await markWebhook(dependencies.ledger.database, processor, webhook.id, 'received');
  }
  return early.length;
}

/** Applies an event, and with it the others about its payment. */
async function applyWithOthers(
  dependencies: Dependencies,
  processor: string,
  id: string,
  workflowId: string,
): Promise<void> {
  const { database } = dependencies.ledger;
  const webhook = await findWebhook(database, processor, id);
  if (!webhook) return;
  const earlier = {
    stored: await unappliedWebhooks(database, processor, [webhook.payment]),
    reads: new Map<string, unknown>(),
  };
  const applied = webhook.status === 'applied';
  const owner = applied ? undefined : await applyOne(dependencies, processor, webhook, workflowId, earlier.reads);
  const references = [webhook.payment, owner?.processorReference, owner?.captures[0]?.processorReference];
  if (owner ?? applied)
    await applyEarlyWebhooks(
      dependencies,
      processor,
      references.flatMap((reference) => reference ?? []),
      workflowId,
      earlier,
    );
}

/** The events of one payment take turns, so that each finds what the last has read. */
const turns = new AsyncLock({ maxPending: Infinity });

export async function applyWebhook(
  dependencies: Dependencies,
  { processor, id, workflowId }: { processor: string; id: string; workflowId: string },
): Promise<void> {
  const webhook = await findWebhook(dependencies.ledger.database, processor, id);
  if (!webhook) return;
  await dependencies.continuity?.require(processor);
  try {
    await turns.acquire(`${processor} ${webhook.payment}`, () =>
      applyWithOthers(dependencies, processor, id, workflowId),
    );
  } catch (error) {
    if (error instanceof ProcessorUnauthorized) await alertUnauthorized(dependencies, processor, error);
    // Its own workflow goes on trying, and holds up nothing else.
    else if (Date.now() - Date.parse(webhook.receivedAt) > PATIENCE_MILLISECONDS)
      await orSetAside(dependencies, { name: nameOf(processor, webhook) }, () => Promise.reject(error as Error));
    throw error;
  }
}
