// Starts of Holdbook's own workflows, shared by the API, the command line and activities.
import type { Client } from '@temporalio/client';
import { TASK_QUEUE } from '../domain/names.js';

/** Starts a workflow unless it is running already. */
export function ensureRunning(
  temporal: Client,
  type: string,
  workflowId: string,
  ...args: unknown[]
): Promise<unknown> {
  return temporal.withDeadline(Date.now() + 5000, () =>
    temporal.workflow.start(type, {
      taskQueue: TASK_QUEUE,
      workflowId,
      args,
      workflowIdConflictPolicy: 'USE_EXISTING',
    }),
  );
}

export function startWebhook(temporal: Client, processor: string, id: string): Promise<unknown> {
  return ensureRunning(temporal, 'webhook', `webhook:${processor}:${id}`, { processor, id });
}
