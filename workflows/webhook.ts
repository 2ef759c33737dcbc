import { proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';

const { applyWebhook } = proxyActivities<Activities>({
  summary: "Book what the processor's event tells",
  startToCloseTimeout: '2 minutes',
  retry: { initialInterval: '1 second', maximumInterval: '10 minutes' },
});

/** Applies one stored event from a processor. Its payload stays in PostgreSQL, out of the history. */
export function webhook({ processor, id }: { processor: string; id: string }): Promise<void> {
  return applyWebhook({ processor, id, workflowId: workflowInfo().workflowId });
}
