import { patched, proxyActivities, proxyLocalActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities, StepName } from '../activities/index.js';
import type { StepInput, StepResult } from '../activities/payment/step.js';
import type { Delivery, Notice } from '../domain/payment/command.js';
import type { Answer } from '../domain/payment/view.js';

/** Retries without limit: giving up on a payment whose outcome is unknown would lose it. */
const UNTIL_DONE = { initialInterval: '500 milliseconds', maximumInterval: '30 seconds' } as const;

// One function serves all of these. The names are what an operator reads on the Temporal UI's timeline.
const STEPS = new Map<string, Step>([
  ['authorize', ['placeHold', 'Place the hold']],
  ['capture', ['capture', 'Capture']],
  ['void', ['voidHold', 'Void']],
  ['increment', ['raiseHold', 'Raise the hold']],
  ['decrement', ['lowerHold', 'Lower the hold']],
  ['extend', ['extendHold', 'Extend the hold']],
  ['abandon', ['abandonHold', 'Abandon the hold']],
  ['refund', ['refund', 'Refund']],
  ['refund_outcome', ['record', "Record the refund's outcome"]],
  ['capture_failure', ['record', 'Undo the capture']],
  ['dispute', ['record', 'Record the dispute']],
]);

/** A history without the patch has these under `record`, refused as unknown. */
const NEWER = ['decrement', 'extend', 'abandon'];

type Step = [activity: StepName, summary: string];
const CHECK: Step = ['checkHold', 'Read the state, and expire the hold if it is due'];
export const AUTO_CAPTURE: Step = ['autoCapture', 'Capture automatically, if it is due'];

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** The step for a stored command. If the notice cannot be read, as under another payload key, its step takes every turn. */
export function deliveryOf(given: unknown): Delivery {
  const { id, type, amount, isSale, isFinished, skipsTakeOver } = Object(given) as Partial<Notice>;
  const notice = {
    id: typeof id === 'string' && UUID.test(id) ? id : '00000000-0000-0000-0000-000000000000',
    type: typeof type === 'string' ? type.slice(0, 40) : '',
    amount: typeof amount === 'string' ? amount.slice(0, 40) : null,
    ...(isSale === true && { isSale }),
    ...(isFinished === true && { isFinished }),
    ...(skipsTakeOver === true && { skipsTakeOver }),
  };
  return { id: notice.id, type: notice.type, notice };
}

export function nameStep({ type, argument: body, notice }: Delivery): Step {
  if (notice && !STEPS.has(type)) return CHECK;
  const argument = notice ? { amount: notice.amount, autoCapture: notice.isSale && 'now' } : body;
  const known = !NEWER.includes(type) || notice !== undefined || patched('more-commands');
  const [activity, name] = (known ? STEPS.get(type) : undefined) ?? ['record', 'Refuse an unknown command'];
  const { amount, total, expiresIn, autoCapture, to } = Object(argument) as Record<string, unknown>;
  const size = type === 'extend' ? expiresIn : (amount ?? total);
  const sized = typeof size === 'string' && /^[\d.]{1,24}[smhd]?$/.test(size) ? `${name} ${size}` : name;
  if (type === 'authorize' && autoCapture === 'now') return [activity, `${sized}, and capture it`];
  return [activity, type === 'refund' && to ? `${sized} to a wallet` : sized];
}

/** For the hold's own workflow: what it adds to a step's input, and what it does when a step has to be tried again. */
interface StepOptions extends Pick<StepInput, 'behind' | 'run'> {
  /** The step's name if it has no delivery. */
  idle?: Step | undefined;
  onRetry?: () => void;
}

/**
 * Runs an activity once as a local one, which is quicker. On any fault it runs again as an ordinary activity, whose
 * attempts and last error show in the Temporal UI. The first try may still be running then, which is safe.
 */
async function untilDone<Result>(
  summary: string,
  call: (activities: Activities) => Promise<Result>,
  onRetry?: () => void,
): Promise<Result> {
  try {
    const once = { summary, startToCloseTimeout: '3 seconds', retry: { maximumAttempts: 1 } } as const;
    return await call(proxyLocalActivities<Activities>(once));
  } catch {
    onRetry?.();
    return call(proxyActivities<Activities>({ summary, startToCloseTimeout: '30 seconds', retry: UNTIL_DONE }));
  }
}

export function runStep(
  authorizationId: unknown,
  delivery: Delivery | undefined,
  { idle = CHECK, onRetry, ...more }: StepOptions = {},
): Promise<StepResult> {
  const [activity, summary] = delivery ? nameStep(delivery) : idle;
  const input = { authorizationId, workflowId: workflowInfo().workflowId, delivery, ...more };
  return untilDone(summary, (activities) => activities[activity](input), onRetry);
}

/** A step's result without what it says only to its workflow, or to a recovery. */
export function answerIn(result: StepResult): Answer {
  const answer = { ...result };
  delete answer.awaits;
  delete answer.refused;
  return answer;
}

export function storeCommands(input: StepInput): Promise<void> {
  return untilDone('Store the commands that wait', (activities) => activities.storeCommands(input));
}

/** Only in the histories of runs that replaced another by name. Any run now looks for earlier ones in its first step. */
export const { takeOver } = proxyActivities<Activities>({
  summary: 'Store the signals that the replaced run left',
  startToCloseTimeout: '5 minutes',
  retry: UNTIL_DONE,
});
