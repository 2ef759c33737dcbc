// Taking a payment's turns, one transaction after another, until a command is answered or nothing more can be done.
import { setTimeout as sleep } from 'node:timers/promises';
import { toActor } from '../../domain/actor.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { isSale } from '../../domain/payment/automatic.js';
import { beginChange, type Context } from '../../domain/payment/change.js';
import { nextTurn, type Turn } from '../../domain/payment/queue.js';
import { senderOf, type StoredCommand } from '../../domain/payment/stored-command.js';
import type { Actor } from '../../domain/actor.js';
import type { Instant } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor } from '../change.js';
import { answerOf, type Progress } from './answer.js';
import { cancelUnsent, withholdCapture } from './cancel.js';
import { captureAutomatically, expire } from './clock.js';
import { judge } from './judge.js';
import { markSent } from './operation.js';
import { requireRecovered } from './processor.js';
import { actorOfOperation, send } from './send.js';

/** How long an `abandon` waits for the processor's last chance. It is within a step's time limit. */
const PATIENCE_MILLISECONDS = 20_000;

export interface Goal {
  authorizationId: string;
  workflowId: string;
  /** Stop once this command is answered. Without it, take every turn that there is. */
  commandId?: string | undefined;
  /** Lets the clock run up to this time. The API never gives one. */
  heardUntil?: Instant | undefined;
  /** Stop once no operation is open. */
  onlyOperation?: boolean;
}

/** The result has the goal's command if that is finished. It is undefined if there is no such authorization. */
export async function advance(dependencies: Dependencies, goal: Goal, from?: Progress): Promise<Progress | undefined> {
  const { ledger, settings, continuity, inApi = false } = dependencies;
  const { authorizationId, commandId, heardUntil, onlyOperation } = goal;
  const clock = toActor(null, goal.workflowId);
  let [own, givenUp]: [StoredCommand | undefined, string | undefined] = [undefined, undefined];

  /** The next turn, if this process may take it. */
  function turnIn({ authorization, now }: Progress): Turn | undefined {
    const { operation, processorKind } = authorization;
    if (onlyOperation && !operation) return undefined;
    const turn = nextTurn(authorization, { now, kind: kindNamed(processorKind), heardUntil, givenUp });
    return inApi && turn?.type === 'send' ? undefined : turn;
  }

  function planTurn(view: View, authorization: Authorization, turn: Turn): Plan<Progress> {
    const as = (actor: Actor): Context => contextFor(settings, authorization, view.now, actor);
    switch (turn.type) {
      case 'command':
        return judge(dependencies, view, authorization, turn.command, !inApi);
      case 'cancel': {
        const actor = turn.command ? senderOf(turn.command) : actorOfOperation(authorization, turn.operation);
        return cancelUnsent(beginChange(authorization, as(actor)), turn.operation, turn.command);
      }
      case 'withhold':
        return withholdCapture(
          beginChange(authorization, as(actorOfOperation(authorization, turn.operation))),
          turn.operation,
        );
      case 'send':
        return turn.operation.status === 'unsent'
          ? markSent(beginChange(authorization, as(clock)), turn.operation)
          : { result: { authorization, now: view.now } };
      case 'automatic capture': {
        const actor = own?.type === 'authorize' && isSale(authorization) ? senderOf(own) : clock;
        return captureAutomatically(dependencies, view, authorization, as(actor));
      }
      case 'expiry':
        return expire(view, authorization, as(clock));
    }
  }

  function plan(view: View): Plan<Progress | undefined> {
    const { authorization, now, finished } = view;
    if (!authorization) return { result: undefined };
    const state = { authorization, now, command: finished.find(({ id }) => id === commandId) };
    const turn = state.command && !own ? undefined : turnIn(state);
    // This very transaction may have reconnected, and to a restored database.
    const mustWait = turn?.type === 'automatic capture' && !inApi && continuity?.isCurrent === false;
    return turn && !mustWait ? planTurn(view, authorization, turn) : { result: state };
  }

  const takeTurn = (): Promise<Progress | undefined> =>
    ledger.post({
      actor: clock,
      authorizationId,
      keys: [],
      command: commandId === undefined ? undefined : { id: commandId },
      plan,
    });

  if (!from) await requireRecovered(dependencies, authorizationId);
  let progress = from ?? (await takeTurn());
  for (let hasLooked = !from; progress;) {
    const { command, authorization } = progress;
    if (command?.outcome && command.id === commandId) own = command;
    const reached = { ...progress, command: own };
    const turn = turnIn(progress);
    // The goal has left the queue in a transaction that did not say how it ended.
    const isMissing = commandId !== undefined && !own && !authorization.commands.some(({ id }) => id === commandId);
    const mustLook = isMissing && (!hasLooked || command !== undefined);
    if (answerOf(reached) ?? !(turn ?? mustLook)) return reached;

    await continuity?.require(authorization.processor, authorizationId);
    hasLooked = mustLook || turn?.type !== 'send' || turn.operation.status === 'unsent';
    if (hasLooked || turn?.type !== 'send') progress = await takeTurn();
    else if (!turn.isLastChance) progress = await send(dependencies, progress, turn.operation);
    else {
      // The operation may have moved money, so its processor gets one more chance to say.
      const asking = send(dependencies, progress, turn.operation).catch(() => undefined);
      const answered = await Promise.race([asking, sleep(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
      if (!answered) givenUp = turn.operation.id;
      progress = answered ?? (await takeTurn());
    }
  }
  return undefined;
}
