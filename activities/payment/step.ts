// The one activity behind every step of a payment's workflow.
import { wake } from '../../client/start.js';
import { identifier, parse } from '../../domain/input.js';
import { mayRead, OUT_OF_SCOPE, temporalScope } from '../../domain/key.js';
import { withoutBalance } from '../../domain/ledger/limit.js';
import { authorizationWorkflowId } from '../../domain/names.js';
import type { Delivery } from '../../domain/payment/command.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import { noteOfRefusal, type RefusedCommand } from '../../domain/payment/stored-command.js';
import { viewAuthorization, type Answer } from '../../domain/payment/view.js';
import { isRefusal, PENDING, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { fromEpochMilliseconds, type Instant } from '../../domain/time.js';
import { NO_ID } from '../../store/id.js';
import { findAuthorizationRow, sendIfAlone } from '../../store/payment/authorization.js';
import { findCommand } from '../../store/payment/command.js';
import { endDeferral } from '../../store/payment/wakeup.js';
import type { Dependencies } from '../dependencies.js';
import { advance, type Goal } from './advance.js';
import { answerOf, noSuchAuthorization, type Progress } from './answer.js';
import { arrivalOf, channelOf } from './arrival.js';
import { bookEarlyCapture, withEarlyNews } from './early.js';
import { receive, type Intake, type Receipt } from './receive.js';
import { readRun, takeOverSignals } from './signals.js';

const FOR_EVER: Instant = '9999-12-31T00:00:00.000000Z';

/** What the `authorization` workflow says of itself. */
export interface Run {
  id: string;
  firstId: string;
  /** This is the first step since the workflow was started, so an earlier run may have left signals. */
  isFirstStep?: boolean;
  /** It has read every signal that was sent before this time, and has none left in its inbox. Null if it has. */
  heardUntil: number | null;
}

export interface StepInput {
  authorizationId: unknown;
  workflowId: string;
  delivery?: Delivery | undefined;
  /** What waits behind it in the inbox. These get their rows now, and their own steps later. */
  behind?: Delivery[];
  run?: Run;
}

/** `awaits` names a later command that the API has booked, so that the workflow does not end before it is told of it. */
export type StepResult = Answer & { awaits?: string; refused?: RefusedCommand };

/** A new run carries on from the runs before it, also one that `workflowAfter` had put off. */
async function beginRun(dependencies: Dependencies, id: string, run: Run): Promise<void> {
  const { database } = dependencies.ledger;
  const known = await findAuthorizationRow(database, id);
  if (known?.workflowDueAt) await endDeferral(database, id);
  if (known) await takeOverSignals(dependencies, id, run.firstId);
}

/** Gives these their rows, in order, and returns what became of the first. Only that one may be judged. */
async function receiveAll(
  dependencies: Dependencies,
  goal: Goal,
  { delivery, behind = [], run }: StepInput,
  goAsFarAs: 'store' | 'send',
): Promise<Receipt | Refusal | undefined> {
  const first = delivery?.notice ? undefined : delivery;
  const hasSignals = [first ?? [], behind].flat().some((each) => channelOf(each) === 'signal' && !each.isStored);
  const signals = run && hasSignals ? (await readRun(dependencies, goal.authorizationId, run.id)).signals : [];
  const store = (each: Delivery, far: Intake['goAsFarAs']): Promise<Receipt | Refusal> => {
    const arrival = arrivalOf(dependencies.settings, goal, each, signals.find(({ id }) => id === each.id)?.sentAt);
    return receive(dependencies, arrival, { goAsFarAs: far, heardUntil: goal.heardUntil });
  };
  // A void among those behind may yet cancel an `authorize`, so that is not sent before they are stored.
  const storeFirst = async (): Promise<Receipt | Refusal | undefined> =>
    first && store(first, goAsFarAs === 'send' && behind.length > 0 ? 'judge' : goAsFarAs);

  // An `authorize` that makes its authorization shows that there were no earlier runs, which saves looking for them.
  const opening = first?.type === 'authorize' ? await storeFirst() : undefined;
  if (isRefusal(opening)) return opening;
  const isTurnedAway = opening !== undefined && opening.command.refusalGroup !== null;
  const skipsTakeOver = opening ? !opening.isRepeat && !isTurnedAway : delivery?.notice?.skipsTakeOver;
  if (run?.isFirstStep && !skipsTakeOver) await beginRun(dependencies, goal.authorizationId, run);
  // A start whose input is refused applies none of its own run's commands.
  if (isTurnedAway) return opening;
  const receipt = opening ?? (await storeFirst());
  for (const each of behind) await store(each, 'store');
  return receipt;
}

/** The step of a command that the API has booked. There is nothing left to do, so it takes no lock. */
async function showBooked(dependencies: Dependencies, id: string, commandId: string): Promise<StepResult | undefined> {
  const { database } = dependencies.ledger;
  // In this order, so that a command which has changed the state is known to be awaited.
  const row = await findAuthorizationRow(database, id);
  const command = await findCommand(database, id, commandId);
  // A worker may have finished a card's command in another step, and its early webhooks are then still to be booked.
  if (!row || !command?.outcome || dependencies.gateways.has(row.processor)) return undefined;
  dependencies.logCommand?.(command.requestId, command.outcome);
  const outcome = command.outcome.ok ? { ok: true as const } : command.outcome;
  return {
    ...outcome,
    authorization: viewAuthorization(row),
    awaits: command.lastOverHttp ?? undefined,
    ...noteOfRefusal(command),
  };
}

/** The usual step of a card's command from the API saves a transaction: nothing is left to judge, and nothing else waits. */
async function sendAtOnce(
  { ledger }: Dependencies,
  { authorizationId, commandId }: Goal,
): Promise<Progress | undefined> {
  const authorization = await sendIfAlone(ledger.database, authorizationId, commandId ?? NO_ID);
  const now = authorization?.operation?.sentAt;
  return authorization && now ? { authorization, now, isFirstAttempt: true } : undefined;
}

/** An answer as a caller through Temporal may read it. */
function forTemporalCaller(settings: Settings, answer: Answer, isForWorkflow: boolean): Answer {
  const scope = temporalScope(settings);
  if (!scope) return answer;
  const { authorization: shown } = answer;
  // A hold's own workflow needs the state whoever has signalled it.
  if (shown && !isForWorkflow && !mayRead(scope, shown.processor, shown.account)) return OUT_OF_SCOPE;
  return answer.ok ? answer : { ...answer, detail: withoutBalance(answer.detail) };
}

function stateIn(progress: Progress | undefined, id: string): Answer {
  return progress ? { ok: true, authorization: viewAuthorization(progress.authorization) } : noSuchAuthorization(id);
}

async function takeStep(dependencies: Dependencies, authorizationId: string, input: StepInput): Promise<StepResult> {
  const { workflowId, delivery, behind = [], run } = input;
  const notice = delivery?.notice;
  const isHoldsOwn = workflowId === authorizationWorkflowId(authorizationId);
  // Only the hold's own workflow knows which signals are on their way. A step that a released worker scheduled has no `run`.
  const heard = run && run.heardUntil !== null ? fromEpochMilliseconds(run.heardUntil) : undefined;
  const place = { authorizationId, workflowId, heardUntil: !run && (isHoldsOwn || !delivery) ? FOR_EVER : heard };

  if (delivery && !notice) await bookEarlyCapture(dependencies, place, delivery.type);
  const receipt = await receiveAll(dependencies, place, input, 'send');
  if (isRefusal(receipt)) return receipt;
  const booked = notice?.isFinished && (await showBooked(dependencies, authorizationId, notice.id));
  if (booked) return booked;
  if (!delivery) return stateIn(await advance(dependencies, place), authorizationId);

  const goal = { ...place, commandId: receipt?.command.id ?? delivery.id };
  // The receipt is out of date if more has been stored since.
  const isCurrent = behind.length === 0 && !(receipt?.isRepeat && run?.isFirstStep);
  const progress = await advance(
    dependencies,
    goal,
    isCurrent ? (receipt ?? (await sendAtOnce(dependencies, goal))) : undefined,
  );
  if (!progress && receipt) throw new Error('A restore has taken this command away, so it must be stored again.');
  if (!progress) return noSuchAuthorization(authorizationId);
  const answer = answerOf(progress);
  if (!answer) {
    if (isHoldsOwn || notice) return { ...PENDING, authorization: viewAuthorization(progress.authorization) };
    await wake(dependencies.temporal, authorizationId);
    throw new Error("It waits for the hold's own workflow to make the automatic capture that is due.");
  }
  const { type = '', requestId = null } = progress.command ?? {};
  dependencies.logCommand?.(requestId, answer);
  const given = await withEarlyNews(dependencies, goal, type, answer);
  const told = notice
    ? given
    : forTemporalCaller(dependencies.settings, receipt?.isRepeat ? { ...given, replayed: true } : given, isHoldsOwn);
  return { ...told, ...noteOfRefusal(progress.command) };
}

/**
 * Stores a command if it has no row yet, and takes the payment's turns until that command is answered. Without a delivery,
 * it takes every turn that there is, the clock's included. Running it again, or twice at once, gives the same answer.
 */
export async function step(dependencies: Dependencies, input: StepInput): Promise<StepResult> {
  const id = parse(identifier, input.authorizationId, 'id');
  if (isRefusal(id)) return id;
  try {
    return await takeStep(dependencies, id, input);
  } catch (error) {
    if (!(error instanceof ProcessorUnauthorized)) throw error;
    const detail = `${error.message} The request may then still go through: repeat it unchanged.`;
    return refuse('processor_unauthorized', detail);
  }
}

/** Gives rows to what arrives while a step is waiting for its processor, so that it shows among the pending commands. */
export async function storeCommands(dependencies: Dependencies, input: StepInput): Promise<void> {
  const authorizationId = parse(identifier, input.authorizationId, 'id');
  if (isRefusal(authorizationId)) return;
  await receiveAll(dependencies, { authorizationId, workflowId: input.workflowId }, input, 'store');
}

/** Changes nothing, and so never waits for a processor. */
export async function readAuthorization({ ledger, settings }: Dependencies, authorizationId: unknown): Promise<Answer> {
  const id = parse(identifier, authorizationId, 'id');
  if (isRefusal(id)) return id;
  const row = await findAuthorizationRow(ledger.database, id);
  if (!row) return noSuchAuthorization(id);
  return forTemporalCaller(settings, { ok: true, authorization: viewAuthorization(row) }, false);
}
