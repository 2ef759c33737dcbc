import { proxyActivities, proxyLocalActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities, StepName } from '../activities/index.js';
import type { Delivery } from '../domain/payment/command.js';
import type { Answer } from '../domain/payment/view.js';

/** Retries without limit: giving up on a payment whose outcome is unknown would lose it. */
const UNTIL_DONE = { initialInterval: '500 milliseconds', maximumInterval: '30 seconds' } as const;

// One function serves all of these. The names are what an operator reads on the Temporal UI's timeline.
const STEPS = new Map<string, [activity: StepName, summary: string]>([
  ['authorize', ['placeHold', 'Place the hold']],
  ['capture', ['capture', 'Capture']],
  ['void', ['voidHold', 'Void']],
  ['increment', ['raiseHold', 'Raise the hold']],
  ['refund', ['refund', 'Refund']],
  ['refund_outcome', ['record', "Record the refund's outcome"]],
  ['capture_failure', ['record', 'Undo the capture']],
  ['dispute', ['record', 'Record the dispute']],
]);

export function nameStep(delivery: Delivery | undefined): [activity: StepName, summary: string] {
  if (!delivery) return ['checkHold', 'Read the state, and expire the hold if it is due'];
  const [activity, summary] = STEPS.get(delivery.type) ?? ['record', 'Refuse an unknown command'];
  const { amount, total } = Object(delivery.argument) as { amount?: unknown; total?: unknown };
  const size = amount ?? total;
  return [activity, typeof size === 'string' && /^[\d.]{1,24}$/.test(size) ? `${summary} ${size}` : summary];
}

/**
 * Runs a step once as a local activity, which is quicker. On any fault it runs again as an ordinary activity, whose
 * attempts and last error show in the Temporal UI. The first try may still be running then, which is safe.
 */
export async function runStep(authorizationId: unknown, delivery?: Delivery): Promise<Answer> {
  const [activity, summary] = nameStep(delivery);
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
