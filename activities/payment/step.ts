import { ensureRunning } from '../../client/start.js';
import { toActor, type Actor } from '../../domain/actor.js';
import { identifier, parse, storable } from '../../domain/input.js';
import type { NamedAccounts } from '../../domain/ledger/account.js';
import type { Authorization, Ticket } from '../../domain/payment/authorization.js';
import { beginChange } from '../../domain/payment/change.js';
import { accountsNamedBy, meaningOf, parseCommand, type Command } from '../../domain/payment/command.js';
import { newAuthorization } from '../../domain/payment/hold.js';
import { conclude, decide, EXPIRY, isOverdue } from '../../domain/payment/lifecycle.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import { viewAuthorization, viewRefund, type Answer } from '../../domain/payment/view.js';
import { invalid, isRefusal, KEY_REUSED, refuse, type Refusal } from '../../domain/refusal.js';
import type { Observation } from '../../domain/risk/detector.js';
import { isBlocked, observe } from '../../domain/risk/screening.js';
import { findProcessor, WALLET, type RiskSettings, type Settings } from '../../domain/settings.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { fingerprintOf } from '../../store/ledger/answer.js';
import type { Plan, View } from '../../store/ledger/batch.js';
import { hasUnexplainedLine } from '../../store/reconciliation/exception.js';
import type { Dependencies } from '../dependencies.js';
import {
  answered,
  beginAction,
  commandKey,
  contextFor,
  doneKey,
  drive,
  paymentKey,
  ticketKeys,
  type Kept,
  type Progress,
} from './intent.js';
import { applyEarlyWebhooks } from './webhook.js';

/** A command as it reached a workflow, unchecked. */
export interface Delivery {
  type: string;
  argument?: unknown;
  /** Who says they sent it. */
  caller?: unknown;
  /** Names this signal or update, and is the same when its workflow is replayed or reset. */
  id: string;
  /** Set when the workflow has already refused the command, which then only goes on the timeline. */
  refusal?: Refusal;
}

export interface Step {
  authorizationId: unknown;
  workflowId: string;
  /** Without one, the step only finishes an open intent, expires an overdue hold and reads the state. */
  delivery?: Delivery;
}

interface Request {
  command: Command | Refusal;
  ticket: Ticket;
  /** Where a refusal that must not use up the caller's key is stored, so that this delivery is judged once. */
  noteTicket: Ticket;
  named: NamedAccounts;
}

async function readRequest({ ledger, settings }: Dependencies, delivery: Delivery): Promise<Request> {
  const command = delivery.refusal ?? parseCommand(delivery.type, delivery.argument);
  const named = await nameAccounts(ledger.database, settings, isRefusal(command) ? [] : accountsNamedBy(command));
  const meaning = isRefusal(command) ? command : meaningOf(command, (ref) => named.get(ref)?.code ?? ref);
  const fingerprint = fingerprintOf(meaning);
  const deliveryId = fingerprintOf(delivery.id);
  const noteTicket = {
    type: storable(delivery.type, 200),
    key: `delivery:${deliveryId}:${fingerprint}`,
    fingerprint,
    delivery: deliveryId,
  };
  let key = noteTicket.key;
  if (!isRefusal(command) && command.type === 'authorize') key = 'authorize';
  else if (!isRefusal(command) && command.key !== undefined) key = `key:${command.key}`;
  return { command, ticket: { ...noteTicket, key }, noteTicket, named };
}

function noSuchAuthorization(id: string): Refusal {
  return refuse('not_found', `There is no authorization "${id}". Start it with its amount, currency and processor.`);
}

/** The outcome that this command already has, if any. */
function earlierVerdict(view: View, id: string, { command, ticket, noteTicket }: Request): Progress['verdict'] {
  const keyless = !isRefusal(command) && command.type !== 'authorize' && command.key === undefined;
  const stored =
    view.answer(commandKey(id, noteTicket.key)) ??
    view.answer(commandKey(id, ticket.key)) ??
    (keyless ? view.answer(doneKey(id, ticket.fingerprint)) : undefined);
  if (stored?.fingerprint !== ticket.fingerprint) return undefined;
  const { delivery, ...verdict } = stored.outcome as Kept;
  return delivery === ticket.delivery ? verdict : { ...verdict, replayed: true };
}

function open(view: View, settings: Settings, id: string, { command, named }: Request): Authorization | Refusal {
  if (isRefusal(command)) return command;
  if (command.type !== 'authorize') return noSuchAuthorization(id);
  if (findProcessor(settings, command.body.processor))
    return newAuthorization(id, command.body, contextFor(settings, command.body, view.now, toActor(null), named));
  const known = [WALLET.kind, ...Object.keys(settings.processors)].join(', ');
  return invalid('processor', `there is no processor "${command.body.processor}". The settings have ${known}.`);
}

function judge(view: View, settings: Settings, id: string, request: Request, actor: Actor): Plan<Progress> {
  const { now } = view;
  const { command, ticket, noteTicket, named } = request;
  const authorization = view.authorization ?? open(view, settings, id, request);
  if (isRefusal(authorization)) {
    const outcome: Kept = { ...authorization, delivery: ticket.delivery };
    const answers =
      outcome.code === 'not_found'
        ? [{ ...commandKey(id, noteTicket.key), fingerprint: ticket.fingerprint, outcome }]
        : [];
    return { result: { authorization: undefined, now, verdict: authorization }, answers };
  }

  const context = contextFor(settings, authorization, now, actor, named);
  const reused = view.answer(commandKey(id, ticket.key)) ? KEY_REUSED : undefined;
  const decision = isRefusal(command) ? command : (reused ?? decide(authorization, command, context));
  if (!isRefusal(decision) && decision.type === 'hold' && isBlocked(view.sightings, settings.risk)) {
    const change = beginChange(authorization, context);
    return answered(view, change, ticket, conclude(change, decision, { kind: 'declined', reason: 'risk_blocked' }));
  }
  if (!isRefusal(decision)) return beginAction(view, authorization, context, decision, ticket);

  const keepsKey = !isRefusal(command) && !reused && decision.code !== 'invalid' && command.type !== 'authorize';

  return answered(view, beginChange(authorization, context), keepsKey ? ticket : noteTicket, decision);
}

/** What a command tells about its payer, in the one posting that will accept it. */
function observeCommand(
  { settings, countryOf }: Dependencies,
  view: View,
  id: string,
  request: Request,
  actor: Actor,
): [Observation, RiskSettings] | undefined {
  const { command, ticket, named } = request;
  if (isRefusal(command) || !['authorize', 'void', 'refund'].includes(command.type)) return undefined;
  if (view.answer(commandKey(id, ticket.key)) ?? earlierVerdict(view, id, request)) return undefined;
  const authorization = view.authorization ?? open(view, settings, id, request);
  if (isRefusal(authorization) || authorization.intent || isOverdue(authorization, view.now)) return undefined;
  const action = decide(authorization, command, contextFor(settings, authorization, view.now, actor, named));
  const { ip, country = ip && countryOf?.(ip) } = authorization.context;
  const observation = isRefusal(action)
    ? undefined
    : observe({ ...authorization, context: { country } }, action, view.now, settings.risk);
  return observation && [observation, settings.risk];
}

/** Finishes what must come before anything else touches an authorization, or else leaves the rest to `next`. */
function afterHousekeeping(
  view: View,
  settings: Settings,
  workflowId: string | null,
  next: () => Plan<Progress>,
): Plan<Progress> {
  const { authorization, now } = view;
  if (authorization?.intent) return { result: { authorization, now } };
  if (!authorization || !isOverdue(authorization, now)) return next();
  const context = contextFor(settings, authorization, now, toActor(null, workflowId));
  return beginAction(view, authorization, context, EXPIRY, null);
}

function toAnswer(id: string, { authorization: stored, verdict }: Required<Progress>): Answer {
  if (!stored) return verdict.ok ? noSuchAuthorization(id) : verdict;
  const authorization = viewAuthorization(stored);
  if (!verdict.ok) return { ...verdict, authorization };
  const { refundId, ...rest } = verdict;
  const refund = stored.refunds.find((each) => each.id === refundId);
  return refund ? { ...rest, authorization, refund: viewRefund(refund, stored.currency) } : { ...rest, authorization };
}

/** Takes one authorization one step forward. Running it again, or twice at once, gives the same answer. */
export async function step(
  dependencies: Dependencies,
  { authorizationId, workflowId, delivery }: Step,
): Promise<Answer> {
  const id = parse(identifier, authorizationId, 'id');
  if (isRefusal(id)) return id;
  const { settings } = dependencies;
  const actor = toActor(delivery?.caller, workflowId);
  const request = delivery && (await readRequest(dependencies, delivery));

  const keys = request ? [...ticketKeys(id, request.ticket), commandKey(id, request.noteTicket.key)] : [];
  if (request && !isRefusal(request.command) && request.command.type === 'authorize') {
    const { processor, processorReference } = request.command.body;
    if (processorReference !== undefined) keys.push(paymentKey(processor, processorReference));
  }
  const plan = (view: View): Plan<Progress> => {
    const { authorization, now } = view;
    const verdict = request && earlierVerdict(view, id, request);
    // Another process made the authorization after we looked for it and before we looked for answers. Look again.
    if (verdict && !authorization && (verdict.ok || verdict.code !== 'not_found'))
      return { result: { authorization, now } };
    // A stored answer needs no processor, so it is given even while another command's intent is open.
    if (verdict && authorization?.intent) return { result: { authorization, now, verdict } };
    return afterHousekeeping(view, settings, workflowId, () =>
      request && !verdict
        ? judge(view, settings, id, request, actor)
        : { result: { authorization, now, verdict: verdict ?? { ok: true } } },
    );
  };
  const posting = {
    actor,
    authorizationId: id,
    keys,
    plan,
    observe: (view: View) => request && observeCommand(dependencies, view, id, request, actor),
  };
  const run = (): ReturnType<typeof drive> => drive(dependencies, posting, request?.ticket);
  try {
    const progress = await run();
    const { processor = '', processorReference, status } = progress.authorization ?? {};
    if (
      ['capture', 'refund'].includes(delivery?.type ?? '') &&
      processorReference &&
      (await hasUnexplainedLine(dependencies.ledger.database, processor, processorReference))
    ) {
      await ensureRunning(
        dependencies.temporal,
        'revisitExceptions',
        `revisit:${processor}:${request?.ticket.delivery ?? ''}`,
        processor,
      );
    }
    const adopted =
      delivery?.type === 'authorize' &&
      dependencies.gateways.get(processor)?.interpret &&
      status === 'held' &&
      processorReference;
    if (!adopted || (await applyEarlyWebhooks(dependencies, processor, [processorReference], workflowId)) === 0)
      return toAnswer(id, progress);
    return toAnswer(id, await run());
  } catch (error) {
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    return refuse(
      'processor_unauthorized',
      `${error.message} The request may then still go through: repeat it unchanged.`,
    );
  }
}
