import { proxyActivities, proxyLocalActivities, workflowInfo } from '@temporalio/workflow';
import type { Delivery } from '../activities/authorization.js';
import type { Activities } from '../activities/index.js';
import type { Answer } from '../domain/view.js';

/** Retries without limit: giving up on a payment whose outcome is unknown would lose it. */
export const UNTIL_DONE = { initialInterval: '500 milliseconds', maximumInterval: '30 seconds' } as const;

/**
 * Runs a step once as a local activity, which is twice as fast. On any fault it runs again as an ordinary activity,
 * whose attempts and last error show in the Temporal UI. The first try may still be running then, which is safe.
 */
export async function runStep(summary: string, authorizationId: unknown, delivery?: Delivery): Promise<Answer> {
  const input = { authorizationId, workflowId: workflowInfo().workflowId, delivery };
  try {
    const quickly = proxyLocalActivities<Activities>({
      summary,
      startToCloseTimeout: '3 seconds',
      retry: { maximumAttempts: 1 },
    });
    return await quickly.step(input);
  } catch {
    return proxyActivities<Activities>({ summary, startToCloseTimeout: '30 seconds', retry: UNTIL_DONE }).step(input);
  }
}
