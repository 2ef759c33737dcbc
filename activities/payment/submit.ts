// A command that comes over HTTP. The API stores it, books it if no processor is called, and tells its workflow.
import { setTimeout as sleep } from 'node:timers/promises';
import { askWorkflow, summarize } from '../../client/start.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { isSale } from '../../domain/payment/automatic.js';
import type { Notice } from '../../domain/payment/command.js';
import { AFTER_CAPTURE, cameTooLate, deadlineOf } from '../../domain/payment/queue.js';
import { viewAuthorization, type Answer } from '../../domain/payment/view.js';
import { isRefusal, OVERLOADED, PENDING, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { addSeconds, durationSeconds, type Instant } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { advance, type Goal } from './advance.js';
import { answerOf } from './answer.js';
import { bookEarlyCapture, withEarlyNews } from './early.js';
import { receive, type Arrival, type Receipt } from './receive.js';
import { HEAD_START_SECONDS, type Relay } from './relay.js';
import { storeAllSignals } from './signals.js';

const ANSWER_WITHIN_MILLISECONDS = 10_000;
const SIGNALS_WITHIN_MILLISECONDS = 2000;
/** On one payment. Every answer lists them all. */
const MAX_WAITING = 100;
/** How long a new authorization's answer waits for its workflow to start: as a rule, and when Temporal seems to be down. */
const START_WITHIN_MILLISECONDS = { usual: 2000, away: 100 };

/** When a new hold gets its workflow, if `workflowAfter` puts that off. It is never put off until near a deadline. */
function deferredUntil({ workflowAfter }: Settings, authorization: Authorization, now: Instant): Instant | null {
  const seconds = durationSeconds(workflowAfter);
  if (seconds === 0 || kindNamed(authorization.processorKind).booksAtOnce !== 'all') return null;
  // The API captures a sale next. If it does not get that far, the workflow must.
  if (isSale(authorization)) return addSeconds(now, Math.min(seconds, HEAD_START_SECONDS));
  const deadline = deadlineOf(authorization);
  return deadline !== undefined && deadline < addSeconds(now, seconds + 2) ? null : addSeconds(now, seconds);
}

function isToBeTold({ authorization, command }: Receipt): boolean {
  return authorization.workflowDueAt === null || command.outcome === null;
}

/** Adds the wakeup by which the workflow will hear of a new command, whatever happens to this process. */
function withWakeup(settings: Settings, mayWait: boolean, plan: Plan<Receipt>, view: View): Plan<Receipt | Refusal> {
  const { authorization, command, now } = plan.result;
  const { outcome, refusalGroup, fingerprint } = command;
  const isFull = authorization.commands.length > MAX_WAITING && command.type !== 'abandon';
  if (outcome === null && (!mayWait || isFull)) return { result: OVERLOADED };
  // The same refusal of the same request without a key is stored once.
  const same = view.finished.find((each) => each.refusalGroup === refusalGroup && each.fingerprint === fingerprint);
  if (refusalGroup !== null && isRefusal(outcome) && isRefusal(same?.outcome) && same.outcome.detail === outcome.detail)
    return { result: { ...outcome, authorization: viewAuthorization(authorization) } as Refusal };

  if (!view.authorization) authorization.workflowDueAt = deferredUntil(settings, authorization, now);
  const wakeup = { id: command.id, authorizationId: authorization.id, dueAt: addSeconds(now, HEAD_START_SECONDS) };
  return isToBeTold(plan.result) ? { ...plan, wakeups: [wakeup] } : plan;
}

/** Never an answer: it stands for a command that was not stored yet, because it came after its hold's deadline. */
const LATE = refuse('expired', 'This came after the deadline.');

/** Stores a command. If it is late and Temporal can be reached, the signals that its workflow has not read are stored first. */
async function receiveAfterSignals(
  dependencies: Dependencies,
  relay: Relay,
  arrival: Arrival,
  mayWait: boolean,
): Promise<Receipt | Refusal> {
  const { settings, temporal } = dependencies;
  const store = (mayBeLate: boolean): Promise<Receipt | Refusal> =>
    receive(dependencies, arrival, {
      goAsFarAs: 'judge',
      amend: (plan, view) =>
        !mayBeLate && view.authorization && cameTooLate(view.authorization, plan.result.command)
          ? { result: LATE }
          : withWakeup(settings, mayWait, plan, view),
    });
  const receipt = await store(relay.isAway);
  if (receipt !== LATE) return receipt;
  await temporal
    .withDeadline(Date.now() + SIGNALS_WITHIN_MILLISECONDS, () =>
      storeAllSignals(dependencies, arrival.authorizationId),
    )
    .catch(relay.warn);
  return store(true);
}

function noticeOf({ authorization, command, isRepeat }: Receipt): Notice {
  const { id, type, amount, refusalGroup } = command;
  const isAfterHold = AFTER_CAPTURE.includes(type) && authorization.endedBy === 'capture';
  if (type !== 'authorize' || refusalGroup !== null) return { id, type, amount, skipsTakeOver: isAfterHold };
  const summary = summarize(isSale(authorization), amount ?? '', authorization.currency, authorization.processor);
  return { id, type, amount, isSale: isSale(authorization), skipsTakeOver: !isRepeat, summary };
}

/** Tells the workflow of a command that is answered. Only an `authorize` waits for that, so that a plain signal can follow it. */
async function tellWorkflow(relay: Relay, receipt: Receipt, { authorization }: Answer): Promise<void> {
  const { command, isRepeat } = receipt;
  const isAuthorize = command.type === 'authorize';
  // The first request may have been cut short before it had started the workflow.
  const isWanted = isToBeTold(receipt) && (!isRepeat || (isAuthorize && authorization?.status === 'held'));
  if (!isWanted || (relay.isAway && !isAuthorize)) return;
  const sending = relay.send(command.id, command.authorizationId, {
    ...noticeOf(receipt),
    isFinished: true,
    ...(command.outcome?.ok === false && { isRefused: true }),
  });
  if (!isAuthorize) return;
  const patience = START_WITHIN_MILLISECONDS[relay.isAway ? 'away' : 'usual'];
  await Promise.race([sending, sleep(patience, undefined, { ref: false })]);
}

/** Asks the workflow for the answer. If that fails, as when the worker's payload keys differ, the row may get it anyway. */
async function awaitAnswer(dependencies: Dependencies, relay: Relay, goal: Goal, receipt: Receipt): Promise<Answer> {
  const deadline = Date.now() + ANSWER_WITHIN_MILLISECONDS;
  const notice = noticeOf(receipt);
  const told = await askWorkflow(dependencies.temporal, goal.authorizationId, notice, deadline).catch(() => PENDING);
  // The command was stored, so only a restore can have taken its authorization away. Its repeat is then carried out.
  if (!told.ok && told.code === 'not_found' && !('authorization' in told)) return PENDING;
  if (told.ok || !['outcome_pending', 'overloaded', 'processor_unauthorized'].includes(told.code)) {
    relay.drop(notice.id);
    return told;
  }
  if (told.code === 'processor_unauthorized') return told;
  for (let pause = 50; ; pause = Math.min(pause * 2, 500)) {
    const progress = await advance(dependencies, goal);
    const answer = progress && answerOf(progress);
    if (answer) return answer;
    if (Date.now() + pause > deadline)
      return { ...PENDING, authorization: progress && viewAuthorization(progress.authorization) };
    await sleep(pause);
  }
}

/** Without `mayWait`, a command that would have to wait for a worker is refused as `overloaded`, and is not stored. */
export async function submit(
  dependencies: Dependencies,
  relay: Relay,
  arrival: Arrival,
  mayWait: boolean,
): Promise<Answer> {
  const { authorizationId, type, actor } = arrival;
  const place = { authorizationId, workflowId: actor.workflowId ?? '' };
  await bookEarlyCapture(dependencies, place, type);
  const receipt = await receiveAfterSignals(dependencies, relay, arrival, mayWait);
  if (isRefusal(receipt)) return receipt;

  const goal = { ...place, commandId: receipt.command.id };
  const progress = await advance(dependencies, goal, receipt);
  let answer = progress && answerOf(progress);
  if (answer) {
    await tellWorkflow(relay, receipt, answer);
    answer = await withEarlyNews(dependencies, goal, type, answer);
  } else if (mayWait) answer = await awaitAnswer(dependencies, relay, goal, receipt);
  else return PENDING;
  const isFinal = answer.ok || !['outcome_pending', 'processor_unauthorized'].includes(answer.code);
  return receipt.isRepeat && isFinal ? { ...answer, replayed: true } : answer;
}
