import { patched, proxyActivities, proxyLocalActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities, StepName } from '../activities/index.js';
import type { Delivery } from '../domain/payment/command.js';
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

export function nameStep({ type, argument }: Delivery): Step {
  const known = !NEWER.includes(type) || patched('more-commands');
  const [activity, name] = (known ? STEPS.get(type) : undefined) ?? ['record', 'Refuse an unknown command'];
  const { amount, total, expiresIn, autoCapture, to } = Object(argument) as Record<string, unknown>;
  const size = type === 'extend' ? expiresIn : (amount ?? total);
  const sized = typeof size === 'string' && /^[\d.]{1,24}[smhd]?$/.test(size) ? `${name} ${size}` : name;
  if (type === 'authorize' && autoCapture === 'now') return [activity, `${sized}, and capture it`];
  return [activity, type === 'refund' && to ? `${sized} to a wallet` : sized];
}

/**
 * Runs a step once as a local activity, which is quicker. On any fault it runs again as an ordinary activity, whose
 * attempts and last error show in the Temporal UI. The first try may still be running then, which is safe.
 */
export async function runStep(authorizationId: unknown, delivery?: Delivery, idle = CHECK): Promise<Answer> {
  const [activity, summary] = delivery ? nameStep(delivery) : idle;
  const input = { authorizationId, workflowId: workflowInfo().workflowId, delivery };
  try {
    return await proxyLocalActivities<Activities>({
      summary,
      startToCloseTimeout: '3 seconds',
      retry: { maximumAttempts: 1 },
    })[activity](input);
  } catch {
    return proxyActivities<Activities>({ summary, startToCloseTimeout: '30 seconds', retry: UNTIL_DONE })[activity](
      input,
    );
  }
}

/** Applies what the run that this one replaces had been sent, and had not answered. */
export function takeOver(authorizationId: string, runId: string): Promise<void> {
  return proxyActivities<Activities>({
    summary: 'Apply the signals that the replaced run left',
    startToCloseTimeout: '1 hour',
    heartbeatTimeout: '10 seconds',
    retry: UNTIL_DONE,
  }).takeOver(authorizationId, runId);
}
