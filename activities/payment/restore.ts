// Making an authorization again that a restore has lost, from its processor's payment and whatever Temporal still shows.
import type { Actor } from '../../domain/actor.js';
import { withoutCardNumbers } from '../../domain/card.js';
import { codes, type NamedAccounts } from '../../domain/ledger/account.js';
import { format, money } from '../../domain/money.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { alert, beginChange, type Context } from '../../domain/payment/change.js';
import { authorizeBody } from '../../domain/payment/command.js';
import { declineHold, newAuthorization, voidUnplaced } from '../../domain/payment/hold.js';
import type { HoldNews, PaymentNews } from '../../domain/payment/processor.js';
import type { AuthorizationView } from '../../domain/payment/view.js';
import { parse } from '../../domain/input.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import { findProcessor, WALLET, type Settings } from '../../domain/settings.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { operationIdOf, readInstallation } from '../../store/payment/command.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { contextFor, planOf } from '../change.js';
import type { Dependencies } from '../dependencies.js';
import { paymentKey } from './answer.js';
import { book } from './operation.js';

interface Lost {
  id: string;
  processor: string;
  news: PaymentNews;
  hold: HoldNews;
  /** Its last state in Temporal. */
  seen: AuthorizationView | undefined;
}

function authorizationOf(settings: Settings, id: string, given: object, context: Context): Authorization | Refusal {
  const body = parse(authorizeBody, given);
  if (isRefusal(body)) return body;
  return newAuthorization(id, withoutCardNumbers(body, settings.numericIds)?.body ?? body, context);
}

/** What the request said, as far as Temporal shows it. */
function requestIn(seen: AuthorizationView): object {
  const { requested: amount, currency, processor, customer, reference, description, metadata } = seen;
  const { splits, servicePeriod, offSession, statementDescriptor } = seen;
  return {
    amount,
    currency,
    processor,
    customer,
    reference,
    description,
    metadata,
    splits,
    servicePeriod,
    offSession,
    statementDescriptor,
  };
}

function rebuild(settings: Settings, { id, processor, news, hold, seen }: Lost, now: Context): Authorization {
  const { currency, reference: processorReference } = news;
  const context = { ...now, now: seen?.createdAt ?? hold.at };
  const basics = { amount: format(hold.amountMinor, currency), currency, processor, processorReference };
  if (seen) {
    const whole = authorizationOf(settings, id, { ...basics, ...requestIn(seen) }, context);
    const { captureAt, createdAt, expiresAt } = seen;
    const seconds = Math.round((Date.parse(captureAt ?? createdAt) - Date.parse(createdAt)) / 1000);
    const autoCapture = captureAt && (seconds > 0 ? `${seconds}s` : 'now');
    const recovery = { lacksRequest: true, suspended: true } as const;
    // An account of its splits may have been lost too.
    if (!isRefusal(whole)) return { ...whole, expiresAt, captureAt, autoCapture, recovery };
  }
  const plain = [{ ...basics, description: news.description, metadata: hold.metadata }, basics]
    .map((body) => authorizationOf(settings, id, body, context))
    .find((each): each is Authorization => !isRefusal(each));
  if (!plain) throw new Error(`The payment ${processorReference} cannot be made an authorization.`);
  const expiresAt = (hold.outcome.kind === 'approved' && hold.outcome.expiresAt) || plain.expiresAt;
  const recovery = { lacksRequest: true, lacksTerms: true, mayBeRaised: hold.mayBeRaised || undefined } as const;
  return { ...plain, expiresAt, recovery };
}

function planRestoring(settings: Settings, lost: Lost, actor: Actor, named: NamedAccounts, view: View): Plan<boolean> {
  const { processor, news, hold } = lost;
  const { authorization: known, now } = view;
  const isOwn = known?.processor === processor && [null, news.reference].includes(known.processorReference);
  const waiting = isOwn ? known.operation : null;
  if (view.answer(paymentKey(processor, news.reference)) || (known && waiting?.action.type !== 'hold'))
    return { result: false };

  const context = contextFor(settings, { processor }, now, actor, named);
  const change = beginChange(known ? { ...known, recovery: {} } : rebuild(settings, lost, context), context);
  const { requestedMinor: amountMinor, currency, recovery } = change.authorization;
  if (!known) {
    const terms = recovery?.lacksTerms
      ? ' Its splits and automatic capture are not known until its caller repeats the authorize.'
      : '';
    const what = `a restore had lost it, and it was made again from its payment of ${money(amountMinor, currency)}.`;
    alert(change, 'payment_restored', news.reference, what + terms);
  }
  const command = known?.commands.find((each) => each.id === waiting?.commandId);
  const action = waiting?.action ?? { type: 'hold', amountMinor, at: hold.at };
  const { answers } = book(view, change, { action, command }, hold.outcome);
  for (const journal of change.journals) journal.fact = true;
  return { ...planOf(change, true), answers };
}

/** The processor whose key for that `authorize` the payment has. Several may share an account, and so may other installations. */
async function findMaker({ ledger, settings }: Dependencies, id: string, hold: HoldNews): Promise<string | undefined> {
  const installation = await readInstallation(ledger.database);
  return Object.keys(settings.processors).find(
    (processor) =>
      operationIdOf(installation, { id, processor, failedOperations: null }, { type: 'authorize', key: null }) ===
      hold.operationId,
  );
}

/**
 * Returns the id of the authorization, if this installation had made or adopted the payment and the books had lost it.
 * `adopter` is an authorization that was still waiting to adopt it at the backup.
 */
export async function restorePayment(
  dependencies: Dependencies,
  news: PaymentNews,
  actor: Actor,
  {
    seen,
    adopter,
  }: { seen?: AuthorizationView | undefined; adopter?: Pick<Authorization, 'id' | 'processor'> | undefined } = {},
): Promise<string | undefined> {
  const { ledger, settings } = dependencies;
  const { hold } = news;
  const id = (seen ?? adopter)?.id ?? hold?.authorizationId;
  if (!hold || id === undefined) return undefined;
  const processor = (seen ?? adopter)?.processor ?? (await findMaker(dependencies, id, hold));
  if (processor === undefined) return undefined;
  const refs = [...(seen?.splits?.map(({ account }) => account) ?? []), codes.deferred(news.currency)];
  const named = await nameAccounts(ledger.database, settings, refs);
  const isRestored = await ledger.post({
    actor,
    authorizationId: id,
    keys: [paymentKey(processor, news.reference)],
    records: {},
    plan: (view) => planRestoring(settings, { id, processor, news, hold, seen }, actor, named, view),
  });
  return isRestored ? id : undefined;
}

/** Makes an authorization again that ended without a hold, so that the repeat of its `authorize` is refused again. */
export async function restoreUnplaced(
  { ledger, settings }: Dependencies,
  seen: AuthorizationView,
  actor: Actor,
): Promise<void> {
  const { id, account, processor, processorReference, status, declineReason, createdAt, requested, currency } = seen;
  if (!findProcessor(settings, processor)) return;
  const named = await nameAccounts(ledger.database, settings, processor === WALLET.kind ? [account] : []);
  await ledger.post({
    actor,
    authorizationId: id,
    keys: [],
    plan: ({ authorization: known, now }) => {
      const context = contextFor(settings, seen, now, actor, named);
      const { sources } = context.kind;
      const source = sources.includes('account')
        ? { account }
        : processorReference !== null && sources.includes('processorReference')
          ? { processorReference }
          : { paymentMethod: 'unknown' };
      const request = { amount: requested, currency, processor, customer: seen.customer, ...source };
      const made = authorizationOf(settings, id, request, { ...context, now: createdAt });
      if (known ?? isRefusal(made)) return { result: undefined };
      const recovery = { lacksRequest: true, lacksTerms: true } as const;
      const change = beginChange({ ...made, paymentMethod: null, recovery }, context);
      if (status === 'voided') voidUnplaced(change, null);
      else declineHold(change, declineReason ?? 'declined');
      return planOf(change, undefined);
    },
  });
}
