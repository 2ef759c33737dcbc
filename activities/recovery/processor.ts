// Asking one processor what happened in the gap, and booking it.
import pLimit from 'p-limit';
import { ZodError } from 'zod';
import { refresh } from '../../client/start.js';
import type { Actor } from '../../domain/actor.js';
import { money } from '../../domain/money.js';
import { PaymentUnknown, type Gateway, type PaymentNews } from '../../domain/payment/processor.js';
import type { AuthorizationView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorization, findOwner } from '../../store/payment/authorization.js';
import { doubtOperation, findUnsettled, noteTouched } from '../../store/recovery/recovery.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { bookFacts, bookForeignPayment } from '../payment/fact.js';
import { restorePayment } from '../payment/restore.js';
import { AT_ONCE } from './history.js';

export type Recalling = Gateway & Required<Pick<Gateway, 'paymentsSince' | 'recall'>>;

export function canRecall(gateway: Gateway | undefined): gateway is Recalling {
  return gateway?.paymentsSince !== undefined && gateway.recall !== undefined;
}

export interface Asked {
  /** The authorizations that were made again. */
  restored: string[];
  /** Those whose hold the processor still has. */
  stillHeld: Set<string>;
}

interface Inquiry extends Asked {
  dependencies: Dependencies;
  processor: string;
  actor: Actor;
}

async function bookUnowned(inquiry: Inquiry, news: PaymentNews, seen: AuthorizationView | undefined): Promise<void> {
  const { dependencies, processor, actor } = inquiry;
  const { reference, currency, hold, facts } = news;
  const id = await restorePayment(dependencies, news, actor, seen);
  if (id !== undefined) return void inquiry.restored.push(id);
  await bookForeignPayment(dependencies, processor, news, actor);
  const known = hold?.authorizationId && (await findAuthorization(dependencies.ledger.database, hold.authorizationId));
  const heldMinor = facts[0]?.authorizedMinor;
  if (!known || heldMinor === undefined || known.processorReference === reference) return;
  const message = `${processor} holds ${money(heldMinor, currency)} as ${reference} for an authorization ${known.id}, which the books have as another payment. If that hold is yours, cancel it there.`;
  await raiseAlerts(dependencies.ledger.database, [
    { kind: 'lost_in_restore', subject: reference, message, authorizationId: known.id },
  ]);
}

async function bookPayment(inquiry: Inquiry, news: PaymentNews, seen: AuthorizationView | undefined): Promise<void> {
  const { dependencies, processor, actor } = inquiry;
  const { database } = dependencies.ledger;
  const owner = await findOwner(database, processor, news.reference);
  if (!owner) return bookUnowned(inquiry, news, seen);
  await noteTouched(database, owner.id);
  const book = async (): Promise<void> => {
    await bookFacts(dependencies, owner.id, actor, news.facts);
    if (news.facts[0]?.authorizedMinor !== undefined) inquiry.stillHeld.add(owner.id);
    if (owner.status === 'held') await refresh(dependencies.temporal, owner.id);
  };
  if (!owner.operation) return book();
  // An operation that cannot be finished yet holds up its own payment until that has been read again, and no other.
  await doubtOperation(database, owner.operation.id);
  await orSetAside(
    dependencies,
    { name: `The recovery of authorization ${owner.id}`, authorizationId: owner.id },
    book,
  );
}

/** Throws if the processor cannot be asked. `seen` has what Temporal shows of payments that the books lack, by the processor's id. */
export async function askProcessor(
  given: Dependencies,
  [processor, gateway]: [string, Recalling],
  since: Instant,
  seen: ReadonlyMap<string, AuthorizationView>,
  actor: Actor,
): Promise<Asked> {
  const { database } = given.ledger;
  // Any operation may have been sent in the gap, under a key that the processor has since forgotten.
  const doubting: Gateway = { ...gateway, perform: (authorization, intent) => gateway.perform(authorization, intent) };
  const dependencies = { ...given, gateways: new Map([[processor, doubting]]) };
  const inquiry: Inquiry = { dependencies, processor, actor, restored: [], stillHeld: new Set() };
  const unsettled = await findUnsettled(database, processor);
  const adopted = [...seen].flatMap(([reference, view]) => (view.processor === processor ? reference : []));
  const references = new Set([...unsettled, ...(await gateway.paymentsSince(since)), ...adopted]);
  const faults: unknown[] = [];
  const known = new Set<string>();
  await pLimit(AT_ONCE).map(references, async (reference) => {
    try {
      if (faults.length > 0) return;
      const news = await gateway.recall(reference, await findOwner(database, processor, reference));
      if (!news) return;
      known.add(reference);
      await bookPayment(inquiry, news, seen.get(reference));
    } catch (error) {
      if (!(error instanceof ZodError)) return void faults.push(error);
      await orSetAside(dependencies, { name: `The ${processor} payment ${reference}` }, () => Promise.reject(error));
    }
  });
  if (faults.length > 0) throw faults[0];
  // Another account would have nothing to tell, and would seem to have been asked.
  if (unsettled.length > 0 && !unsettled.some((reference) => known.has(reference)))
    throw new PaymentUnknown(`It does not know ${unsettled[0] ?? ''}, so its key is for another account or mode.`);
  return inquiry;
}
