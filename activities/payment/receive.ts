// Storing a command as a row. If its turn has come, it is judged in the same transaction.
import type { Actor, KeyScope } from '../../domain/actor.js';
import { withoutCardNumbers } from '../../domain/card.js';
import { storable } from '../../domain/input.js';
import { forbidCommands, forbidRequest } from '../../domain/key.js';
import { codes, type NamedAccounts } from '../../domain/ledger/account.js';
import { format, toMinor } from '../../domain/money.js';
import { authorizationWorkflowId } from '../../domain/names.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { beginChange, saveCommand } from '../../domain/payment/change.js';
import { accountsNamedIn, effectiveAtOf, meaningOf, type Body, type Command } from '../../domain/payment/command.js';
import { newAuthorization } from '../../domain/payment/hold.js';
import { refuseIfUndone } from '../../domain/payment/lifecycle.js';
import { nextTurn } from '../../domain/payment/queue.js';
import {
  NO_AUTHORIZATION,
  refusalGroupOf,
  type Channel,
  type StoredCommand,
} from '../../domain/payment/stored-command.js';
import { invalid, isRefusal, type Refusal } from '../../domain/refusal.js';
import { findProcessor, WALLET, type Settings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { newId } from '../../store/id.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { fingerprintOf } from '../../store/ledger/answer.js';
import { commandIdOf } from '../../store/payment/command.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor } from '../change.js';
import { noSuchAuthorization, paymentKey, progressOf, type Progress } from './answer.js';
import { gapKeysOf, refuseIfCapturedInGap, markedIfLost } from './gap.js';
import { judge } from './judge.js';
import { requireRecovered } from './processor.js';
import { findEarlier, giveWay, hasUndoingBehind, isForestalled } from './repeat.js';

/** A command as it arrives, by any channel. */
export interface Arrival {
  authorizationId: string;
  type: string;
  /** A refusal if it is malformed. */
  command: Command | Refusal;
  channel: Channel;
  actor: Actor;
  /** Set if its sender has only a checkout key's rights. */
  scope: KeyScope | undefined;
  /** Set if it is well formed, and is refused whatever the payment's state. */
  refusal?: Refusal | undefined;
  /** For one that came through Temporal: what names it there, and when it was sent. */
  deliveryId?: string;
  receivedAt?: Instant | undefined;
}

export interface Intake {
  /** `store` leaves it waiting, `judge` leaves an operation unsent, and `send` is for a worker that sends it next. */
  goAsFarAs: 'store' | 'judge' | 'send';
  /** As in `Goal`. If the clock may run and goes first, the command is left waiting for it. */
  heardUntil?: Instant | undefined;
  /** May add to what is committed for a new command, or put something else in its place. */
  amend?: (plan: Plan<Receipt>, view: View) => Plan<Receipt | Refusal>;
}

export interface Receipt extends Progress {
  command: StoredCommand;
  /** The command is an earlier one, which this request repeats. */
  isRepeat?: boolean;
}

function amountOf(command: Command | Refusal, currency: string): string | null {
  const { amount, total = amount } = (isRefusal(command) ? {} : command.body) as { amount?: string; total?: string };
  const amountMinor = total === undefined ? undefined : toMinor(total, currency, 'amount');
  return typeof amountMinor === 'bigint' ? format(amountMinor, currency) : null;
}

/** Applies `change` to a plan, and to every plan that may take its place. */
function inEveryCase<From, To>(plan: Plan<From>, change: (plan: Plan<From>) => Plan<To>): Plan<To> {
  const { ifRefused, screen } = plan;
  const changed = change(plan);
  const ifStopped: NonNullable<Plan<To>['screen']>['ifStopped'] = (stop) => {
    const other = screen?.ifStopped?.(stop);
    return other && inEveryCase(other, change);
  };
  return {
    ...changed,
    ifRefused: changed.ifRefused && ifRefused && ((...cause) => inEveryCase(ifRefused(...cause), change)),
    screen: changed.screen && { ...changed.screen, ifStopped },
  };
}

/** The row of a command that nothing is known of yet. `receivedAt` is filled in under the lock. */
function rowOf(
  settings: Settings,
  arrival: Arrival,
  named: NamedAccounts,
  body?: object,
): Omit<StoredCommand, 'receivedAt'> {
  const { authorizationId, command, channel, actor, scope, deliveryId } = arrival;
  const fingerprint = fingerprintOf(isRefusal(command) ? command : meaningOf(command, named));
  const key = isRefusal(command) ? null : (command.key ?? null);
  const refusal = isRefusal(command)
    ? command
    : (arrival.refusal ?? (scope && forbidRequest(scope, settings, command.body, named)));
  return {
    id: deliveryId === undefined ? newId() : commandIdOf(deliveryId, fingerprint, key),
    ...{ authorizationId, type: storable(arrival.type, 200), amount: null, channel, key, fingerprint },
    ...actor,
    workflowId: actor.workflowId === authorizationWorkflowId(authorizationId) ? null : actor.workflowId,
    status: 'waiting',
    request: refusal ? { refusal } : { body: { ...(body ?? (command as Command).body) }, named: [...named], scope },
    ...{ operationId: null, outcome: null, refusalGroup: null, finishedAt: null },
  };
}

/** Returns a refusal, and no row, if there is no authorization and this command does not make one. */
export async function receive(
  dependencies: Dependencies,
  arrival: Arrival,
  { goAsFarAs, heardUntil, amend = (plan) => plan }: Intake,
): Promise<Receipt | Refusal> {
  const { ledger, settings } = dependencies;
  const { authorizationId, command, actor, scope } = arrival;
  const masked = isRefusal(command) ? undefined : withoutCardNumbers(command.body, settings.numericIds);
  const isAuthorize = !isRefusal(command) && command.type === 'authorize';
  const hold = isAuthorize ? ((masked?.body ?? command.body) as Body<'authorize'>) : undefined;
  const refs = isRefusal(command) ? [] : accountsNamedIn(command.body).map(([, ref]) => ref);
  if (hold?.servicePeriod) refs.push(codes.deferred(hold.currency));
  await requireRecovered(dependencies, authorizationId, hold);
  const named = await nameAccounts(ledger.database, settings, refs);
  const draft = rowOf(settings, arrival, named, masked?.body);
  if (masked && draft.request?.body) draft.request.cardNumberIn = masked.field;
  // Earlier releases did not store the key of a signal whose refusal left that key free. Its row has the id without one.
  const formerId =
    arrival.deliveryId && draft.key !== null ? commandIdOf(arrival.deliveryId, draft.fingerprint, null) : undefined;
  const isOwn = ({ id, channel, status }: StoredCommand): boolean =>
    id === draft.id || (id === formerId && channel === null && status === 'refused');

  function withReceipt(plan: Plan<Progress>, view: View): Plan<Receipt | Refusal> {
    return inEveryCase(plan, (each) => amend(each as Plan<Receipt>, view));
  }

  function onNewAuthorization(view: View, row: StoredCommand): Plan<Receipt | Refusal> {
    const refusal = row.request?.refusal;
    if (refusal) return { result: refusal };
    if (!hold) {
      const outcome = noSuchAuthorization(authorizationId);
      // A signal or update is remembered, so that a reset cannot apply it to an authorization that is made later.
      const stray = {
        status: 'refused',
        request: null,
        outcome,
        finishedAt: view.now,
        refusalGroup: NO_AUTHORIZATION,
      } as const;
      return { result: outcome, commands: row.channel === 'http' ? [] : [{ ...row, ...stray }] };
    }
    if (!findProcessor(settings, hold.processor)) {
      const known = [WALLET.kind, ...Object.keys(settings.processors)].join(', ');
      return { result: invalid('processor', `there is no processor "${hold.processor}". The settings have ${known}.`) };
    }
    const authorization = newAuthorization(authorizationId, hold, contextFor(settings, hold, view.now, actor, named));
    if (isRefusal(authorization)) return { result: authorization };
    const captured = refuseIfCapturedInGap(view, authorization);
    if (captured) return { result: captured };
    const plan = judge(dependencies, view, markedIfLost(view, authorization), row, goAsFarAs === 'send');
    // A refusal that leaves the id free must leave no authorization either.
    const { outcome, refusalGroup = null } = plan.result.command ?? {};
    return refusalGroup !== null && isRefusal(outcome) ? { result: outcome } : withReceipt(plan, view);
  }

  function onAuthorization(view: View, authorization: Authorization, given: StoredCommand): Plan<Receipt | Refusal> {
    const { now } = view;
    const forbidden = given.request?.refusal ?? (scope && !hold ? forbidCommands(scope, authorization) : undefined);
    const earlier = forbidden ?? findEarlier(view, authorization, given);
    let row = { ...given, amount: amountOf(command, authorization.currency) };
    const context = contextFor(settings, authorization, now, actor);
    const change = beginChange(authorization, context);
    const mayBeUndone = earlier !== undefined && !isRefusal(earlier) && hasUndoingBehind(authorization, earlier);
    if (isRefusal(earlier)) row = { ...row, request: { refusal: earlier }, refusalGroup: refusalGroupOf(row) };
    else if (earlier && isForestalled(authorization, earlier, row)) {
      giveWay(change, earlier);
      saveCommand(change, row);
      return withReceipt(progressOf(change, row), view);
    } else if (earlier) {
      // A command without a key is a repeat only while the effect of the first one stands.
      const isDone = earlier.status === 'done';
      const isLookalike = row.key === null && !hold;
      const isDoubtful =
        isLookalike &&
        (mayBeUndone || (isDone && (goAsFarAs === 'store' || refuseIfUndone(authorization, command as Command))));
      if (!isDoubtful) return { result: { authorization, now, command: earlier, isRepeat: true } };
      if (isDone) row = { ...row, request: { ...row.request, isRepeat: true } };
    }

    saveCommand(change, row);
    const turn = nextTurn(change.authorization, { now, kind: context.kind, heardUntil });
    const isRefusedAnyway = isRefusal(earlier) || (row.request?.isRepeat === true && !mayBeUndone);
    const isJudgedNow =
      goAsFarAs !== 'store' && (isRefusedAnyway || (turn?.type === 'command' && turn.command === row));
    return withReceipt(
      isJudgedNow ? judge(dependencies, view, authorization, row, goAsFarAs === 'send') : progressOf(change, row),
      view,
    );
  }

  function plan(view: View): Plan<Receipt | Refusal | undefined> {
    const { authorization, now, finished } = view;
    const own = [...finished, ...(authorization?.commands ?? [])].find(isOwn);
    if (own && authorization) return { result: { authorization, now, command: own } };
    if (own?.refusalGroup === NO_AUTHORIZATION) return { result: own.outcome as Refusal };
    // Another process made the authorization after we looked for it, and before we looked for its commands.
    // A row without a channel is a refusal that a recovery has kept for an authorization that is still lost.
    if (!authorization && finished.some(({ refusalGroup, channel }) => refusalGroup !== NO_AUTHORIZATION && channel))
      return { result: undefined };
    const row = { ...draft, receivedAt: arrival.receivedAt && arrival.receivedAt < now ? arrival.receivedAt : now };
    return authorization ? onAuthorization(view, authorization, row) : onNewAuthorization(view, row);
  }

  const keys = hold ? gapKeysOf(authorizationId, hold) : [];
  if (hold?.processorReference !== undefined) keys.push(paymentKey(hold.processor, hold.processorReference));
  for (;;) {
    const result = await ledger.post({
      actor,
      authorizationId,
      keys,
      command: { id: draft.id, formerId, key: draft.key, fingerprint: draft.fingerprint },
      // A dated command needs the times of the steps before it.
      records: !isRefusal(command) && effectiveAtOf(command) !== undefined ? {} : undefined,
      plan,
    });
    if (result) return result;
  }
}
