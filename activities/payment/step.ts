// The one activity behind every command.
import { toActor } from '../../domain/actor.js';
import { identifier, parse } from '../../domain/input.js';
import { forbidAction, scopeIn, type KeyScope } from '../../domain/key.js';
import { codes } from '../../domain/ledger/account.js';
import { UNDECRYPTABLE, UNDECRYPTABLE_ARGUMENT } from '../../domain/names.js';
import type { Authorization, Ticket } from '../../domain/payment/authorization.js';
import { beginChange, type Context } from '../../domain/payment/change.js';
import {
  accountsNamedIn,
  effectiveAtOf,
  parseCommand,
  type Command,
  type Delivery,
} from '../../domain/payment/command.js';
import { newAuthorization } from '../../domain/payment/hold.js';
import { decide, refuseIfUndone } from '../../domain/payment/lifecycle.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import { putUnderReview, refuseIfUnderReview, SALE_UNDER_REVIEW } from '../../domain/payment/review.js';
import { viewAuthorization, type Answer } from '../../domain/payment/view.js';
import { invalid, isRefusal, KEY_REUSED, refuse, type Refusal } from '../../domain/refusal.js';
import { observe, type Stop } from '../../domain/risk/screening.js';
import { findProcessor, WALLET } from '../../domain/settings.js';
import { nameAccounts } from '../../store/ledger/account.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import type { Plan, View } from '../../store/posting/posting.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import type { Dependencies } from '../dependencies.js';
import { followFound } from '../evidence/queue.js';
import { abandon, askOnceMore } from './abandon.js';
import {
  answered,
  commandKey,
  isLookalike,
  keysOf,
  paymentKey,
  recall,
  ticketFor,
  toStore,
  withoutKey,
} from './answer.js';
import { contextFor } from '../change.js';
import { AFTER_CAPTURE, unfinished } from './clock.js';
import { begin, book, drive, refuseIfGone } from './intent.js';
import { applyEarlyWebhooks } from './webhook.js';

function noSuchAuthorization(id: string): Refusal {
  return refuse('not_found', `There is no authorization "${id}". Start it with its amount, currency and processor.`);
}

/** Its sender must not take this for a final no: the same request may have gone through on a worker with the key. */
function refuseIfUndecryptable({ argument, id }: Delivery): Refusal | undefined {
  if (argument !== UNDECRYPTABLE_ARGUMENT) return undefined;
  const detail = `${UNDECRYPTABLE} Repeat it unchanged once the keys agree.`;
  return id.startsWith('signal:') ? invalid('input', detail) : refuse('outcome_pending', `input: ${detail}`);
}

function judge(
  dependencies: Dependencies,
  view: View,
  authorization: Authorization,
  context: Context,
  command: Command | Refusal,
  ticket: Ticket,
  scope: KeyScope | undefined,
): Plan<Answer | Authorization> {
  const { settings, countryOf } = dependencies;
  const refused = (refusal: Refusal, usesKey = false): Plan<Answer> =>
    answered(view, beginChange(authorization, context), usesKey ? ticket : withoutKey(ticket), refusal);
  if (isRefusal(command)) return refused(command);
  if (view.answer(commandKey(authorization.id, ticket.key))) return refused(KEY_REUSED);
  const action = decide(authorization, command, context);
  if (isRefusal(action)) return refused(action, action.code !== 'invalid' && command.type !== 'authorize');
  const barred =
    (scope && forbidAction(scope, authorization, action, context)) ??
    refuseIfUnderReview(authorization, action, context) ??
    refuseIfGone(dependencies, authorization, context, action);
  if (barred) return refused(barred);
  if (action.type === 'abandon') return abandon(view, beginChange(authorization, context), action, ticket);

  const plan = begin(view, authorization, context, { action, ticket });
  const observation = observe(authorization, action, view.now, settings.risk, countryOf);
  const ifStopped = (stop: Stop): typeof plan | undefined => {
    if (observation?.type === 'undoing') return undefined;
    if (stop.type === 'block')
      return book(
        view,
        beginChange(authorization, context),
        { action, ticket },
        { kind: 'declined', reason: 'risk_blocked' },
      );
    // A raise is reviewed only once it is made, since one that is declined leaves the hold as it was.
    if (action.type === 'increment')
      return begin(view, authorization, context, { action: { ...action, anomalies: stop.anomalies }, ticket });
    return begin(view, putUnderReview(authorization, context, stop.anomalies), context, { action, ticket });
  };
  return { ...plan, screen: observation && { observation, settings: settings.risk, ifStopped } };
}

async function answer(dependencies: Dependencies, id: string, workflowId: string, delivery: Delivery): Promise<Answer> {
  const { ledger, settings } = dependencies;
  const command = delivery.refusal ?? refuseIfUndecryptable(delivery) ?? parseCommand(delivery.type, delivery.argument);
  const refs = isRefusal(command) ? [] : accountsNamedIn(command.body).map(([, ref]) => ref);
  const hold = !isRefusal(command) && command.type === 'authorize' ? command.body : undefined;
  if (hold?.servicePeriod) refs.push(codes.deferred(hold.currency));
  const named = await nameAccounts(ledger.database, settings, refs);
  const [actor, ticket] = [toActor(delivery.caller, workflowId), ticketFor(delivery, command, named)];
  const [sale, abandoning] = [hold?.autoCapture === 'now', ticket.type === 'abandon'];
  const keys: AnswerKey[] = keysOf(id, ticket);
  if (hold?.processorReference !== undefined) keys.push(paymentKey(hold.processor, hold.processorReference));

  function open({ now }: View): Authorization | Refusal {
    if (!hold) return isRefusal(command) ? command : noSuchAuthorization(id);
    if (findProcessor(settings, hold.processor))
      return newAuthorization(id, hold, contextFor(settings, hold, now, actor, named));
    const known = [WALLET.kind, ...Object.keys(settings.processors)].join(', ');
    return invalid('processor', `there is no processor "${hold.processor}". The settings have ${known}.`);
  }

  function undoneSince(view: View): Refusal | undefined {
    if (!view.authorization || isRefusal(command) || !isLookalike(view, id, ticket)) return undefined;
    return refuseIfUndone(view.authorization, command);
  }

  function plan(view: View): Plan<Answer | Authorization | undefined> {
    const undone = undoneSince(view);
    const earlier = undone ? undefined : recall(view, id, ticket);
    // Another process made the authorization after we looked for it and before we looked for answers. Look again.
    if (earlier && !view.authorization && (earlier.ok || earlier.code !== 'not_found')) return { result: undefined };
    // A stored answer needs no processor, so it is given even while another command's intent is open.
    if (earlier && view.authorization?.intent && !(sale && view.authorization.captureAt)) return { result: earlier };
    const first =
      (abandoning ? undefined : unfinished(dependencies, view, actor, ticket.type)) ?? (earlier && { result: earlier });
    if (first) return first;

    const authorization = view.authorization ?? open(view);
    if (isRefusal(authorization)) {
      // Stored, so that this delivery cannot take effect on an authorization that is made later.
      const stored = toStore(commandKey(id, withoutKey(ticket).key), ticket, authorization);
      return { result: authorization, answers: authorization.code === 'not_found' ? [stored] : [] };
    }
    const context = contextFor(settings, authorization, view.now, actor, named);
    return judge(dependencies, view, authorization, context, undone ?? command, ticket, scopeIn(delivery.caller));
  }

  // A dated command needs the times of the steps before it.
  const records = !isRefusal(command) && effectiveAtOf(command) !== undefined ? {} : undefined;
  const run = (answerOf?: (authorization: Authorization) => Answer | undefined): Promise<Answer> =>
    drive<Answer>(dependencies, { actor, authorizationId: id, keys, records, plan }, ticket, answerOf);
  // A line that came before the hold may have the capture that this command follows.
  const known = AFTER_CAPTURE.includes(ticket.type) && (await findAuthorizationRow(ledger.database, id));
  if (known && known.capturedMinor === 0n && known.processorReference !== null) {
    const found = { processor: known.processor, actor: toActor(null, workflowId) };
    await followFound(dependencies, found, known.processorReference);
  }
  if (abandoning && !isRefusal(command)) await askOnceMore(dependencies, id, actor);
  let given = await run();
  // A sale's first run answers for its hold, and the second captures it.
  if (sale && given.ok && given.authorization.captureAt !== null) {
    const held = given;
    given = await run((sold) =>
      sold.status === 'captured' ? { ...held, authorization: viewAuthorization(sold) } : undefined,
    );
  }
  if (await wakeEarlyNews(dependencies, workflowId, ticket, given)) given = await run();
  return sale ? answerOfSale(given) : given;
}

/** A sale has only succeeded if it was captured. */
function answerOfSale(answer: Answer): Answer {
  if (!answer.ok) return answer;
  const { status, declineReason, underReview } = answer.authorization;
  if (declineReason === null) return underReview ? { ...answer, ...SALE_UNDER_REVIEW } : answer;
  const next = status === 'held' ? ' The hold is open: capture or void it.' : '';
  return {
    ...answer,
    ...refuse('declined', `The hold was placed, and its capture was refused: ${declineReason}.${next}`),
  };
}

/** A report's line or a webhook may have come ahead of this command. Returns whether to read the authorization again. */
async function wakeEarlyNews(
  dependencies: Dependencies,
  workflowId: string,
  { type }: Ticket,
  { authorization }: Answer,
): Promise<boolean> {
  if (!authorization?.processorReference) return false;
  const { processor, processorReference: reference, status } = authorization;
  if (['capture', ...AFTER_CAPTURE].includes(type) || (type === 'authorize' && status === 'captured'))
    await followFound(dependencies, { processor, actor: toActor(null, workflowId) }, reference);
  if (
    type !== 'authorize' ||
    !['held', 'captured'].includes(status) ||
    !dependencies.gateways.get(processor)?.interpret
  )
    return false;
  return (await applyEarlyWebhooks(dependencies, processor, [reference], workflowId)) > 0;
}

function readState(dependencies: Dependencies, id: string, workflowId: string, leavesCapture = false): Promise<Answer> {
  const stateIn = ({ authorization }: View): Answer =>
    authorization ? { ok: true, authorization: viewAuthorization(authorization) } : noSuchAuthorization(id);
  const actor = toActor(null, workflowId);
  return drive<Answer>(dependencies, {
    actor,
    authorizationId: id,
    keys: [],
    plan: (view) =>
      unfinished(dependencies, view, actor, leavesCapture ? 'sweep' : undefined) ?? { result: stateIn(view) },
  });
}

export interface StepInput {
  authorizationId: unknown;
  workflowId: string;
  delivery?: Delivery;
  /** Begins no automatic capture, other than a sale's. */
  leavesCapture?: boolean;
}

/**
 * Takes one authorization one step forward. Running it again, or twice at once, gives the same answer. Without a
 * delivery, it only finishes an open intent, does what the clock has made due, and reads the state.
 */
export async function step(
  dependencies: Dependencies,
  { authorizationId, workflowId, delivery, leavesCapture }: StepInput,
): Promise<Answer> {
  const id = parse(identifier, authorizationId, 'id');
  if (isRefusal(id)) return id;
  try {
    return await (delivery
      ? answer(dependencies, id, workflowId, delivery)
      : readState(dependencies, id, workflowId, leavesCapture));
  } catch (error) {
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    const detail = `${error.message} The request may then still go through: repeat it unchanged.`;
    return refuse('processor_unauthorized', detail);
  }
}

/** Changes nothing, and so never waits for a processor. */
export async function readAuthorization({ ledger }: Dependencies, authorizationId: unknown): Promise<Answer> {
  const id = parse(identifier, authorizationId, 'id');
  if (isRefusal(id)) return id;
  const row = await findAuthorizationRow(ledger.database, id);
  return row ? { ok: true, authorization: viewAuthorization(row) } : noSuchAuthorization(id);
}
