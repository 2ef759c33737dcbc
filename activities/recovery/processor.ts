// Asking one processor what happened in the gap, and booking it.
import pLimit from 'p-limit';
import { refresh } from '../../client/start.js';
import type { Actor } from '../../domain/actor.js';
import { money } from '../../domain/money.js';
import { isHeldBack, type Authorization } from '../../domain/payment/authorization.js';
import { PaymentUnknown, type Gateway, type PaymentNews } from '../../domain/payment/processor.js';
import type { AuthorizationView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorization, findOwner } from '../../store/payment/authorization.js';
import { doubtOperation, findAdopters, findUnsettled, noteTouched, type Unread } from '../../store/recovery/gap.js';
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
  /** Every authorization that it told of. */
  touched: string[];
  /** The payments that no authorization is known to have made, and that now have one of their own. */
  foreign: string[];
  unread: Unread;
  /** Why the first of those could not be read. */
  fault?: unknown;
}

interface Inquiry extends Asked {
  dependencies: Dependencies;
  processor: string;
  actor: Actor;
  adopters: ReadonlyMap<string, string>;
}

/** With more faults than this, it is the processor that fails, and not a few of its payments. */
const MOST_UNREAD = 10;

/** Its operation would be declined now, although it may be what placed this hold before that was captured. */
async function findAdopter(
  { dependencies, adopters }: Inquiry,
  { reference, currency, hold, facts }: PaymentNews,
): Promise<Authorization | undefined> {
  const id = facts[0]?.endedBy === 'capture' ? adopters.get(reference) : undefined;
  const waiting = id === undefined ? undefined : await findAuthorization(dependencies.ledger.database, id);
  return waiting?.currency === currency && waiting.requestedMinor === hold?.amountMinor ? waiting : undefined;
}

async function bookUnowned(inquiry: Inquiry, news: PaymentNews, seen: AuthorizationView | undefined): Promise<void> {
  const { dependencies, processor, actor } = inquiry;
  const { reference, currency, hold, facts } = news;
  const id = await restorePayment(dependencies, news, actor, { seen, adopter: await findAdopter(inquiry, news) });
  if (id !== undefined) {
    if (facts[0]?.authorizedMinor !== undefined) inquiry.stillHeld.add(id);
    return void inquiry.restored.push(id);
  }
  await bookForeignPayment(dependencies, processor, news, actor, { isRecovered: true });
  const made = await findOwner(dependencies.ledger.database, processor, reference);
  if (made) inquiry.foreign.push(made.id);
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
  inquiry.touched.push(owner.id);
  const book = async (): Promise<void> => {
    await bookFacts(dependencies, owner.id, actor, news.facts);
    if (news.facts[0]?.authorizedMinor !== undefined) inquiry.stillHeld.add(owner.id);
    if (owner.status === 'held') await refresh(dependencies.temporal, owner.id);
  };
  if (!owner.operation) return book();
  // An operation that cannot be finished yet holds up its own payment until that has been read again, and no other.
  if (!isHeldBack(owner, owner.operation.action)) await doubtOperation(database, owner.operation.id);
  await orSetAside(
    dependencies,
    { name: `The recovery of authorization ${owner.id}`, authorizationId: owner.id },
    book,
  );
}

/** Throws if the processor cannot be asked. `seen` has what Temporal shows of payments that the books lack, by the processor's id. With `only`, it asks for those payments alone. */
export async function askProcessor(
  given: Dependencies,
  [processor, gateway]: [string, Recalling],
  { since, unread: only }: { since: Instant; unread: Unread | undefined },
  seen: ReadonlyMap<string, AuthorizationView>,
  actor: Actor,
): Promise<Asked> {
  const { database } = given.ledger;
  // Any operation may have been sent in the gap, under a key that the processor has since forgotten.
  const doubting: Gateway = { ...gateway, perform: (authorization, intent) => gateway.perform(authorization, intent) };
  const dependencies = { ...given, gateways: new Map([[processor, doubting]]) };
  const adopters = await findAdopters(database, processor);
  const found = { restored: [], stillHeld: new Set<string>(), touched: [], foreign: [], unread: new Map() as Unread };
  const inquiry: Inquiry = { dependencies, processor, actor, adopters, ...found };
  const unsettled = only ? [] : await findUnsettled(database, processor);
  const listed = only ?? (await gateway.paymentsSince(since));
  const adopted = [...seen].flatMap(([reference, view]) => (view.processor === processor ? reference : []));
  const references = new Set([...unsettled, ...listed.keys(), ...(only ? [] : [...adopted, ...adopters.keys()])]);
  const known = new Set<string>();
  await pLimit(AT_ONCE).map(references, async (reference) => {
    if (inquiry.unread.size > MOST_UNREAD) return;
    const owner = await findOwner(database, processor, reference);
    try {
      const news = await gateway.recall(reference, owner);
      if (!news) return;
      known.add(reference);
      await bookPayment(inquiry, news, seen.get(reference));
    } catch (error) {
      inquiry.unread.set(
        reference,
        (owner ?? seen.get(reference))?.id ?? adopters.get(reference) ?? listed.get(reference),
      );
      inquiry.fault ??= error;
    }
  });
  if (inquiry.unread.size > MOST_UNREAD) throw inquiry.fault;
  // Another account would have nothing to tell, and would seem to have been asked.
  const strange = unsettled.filter((reference) => !inquiry.unread.has(reference));
  if (strange.length > 0 && !unsettled.some((reference) => known.has(reference)))
    throw new PaymentUnknown(`It does not know ${strange[0] ?? ''}, so its key is for another account or mode.`);
  return inquiry;
}
