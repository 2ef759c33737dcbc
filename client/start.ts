// Starting and waking Holdbook's own workflows, shared by the API, the command line and activities.
import { WorkflowNotFoundError, type Client, type WorkflowHandle } from '@temporalio/client';
import { authorizationWorkflowId, PRIORITY, TASK_QUEUE } from '../domain/names.js';
import type { Refusal } from '../domain/refusal.js';
import { unknownFate } from './fate.js';

export type Start = [type: string, workflowId: string, ...args: unknown[]];

/** Starts a workflow unless it is running already. */
export function ensureRunning(temporal: Client, ...[type, workflowId, ...args]: Start): Promise<WorkflowHandle> {
  return temporal.withDeadline(Date.now() + 5000, () =>
    temporal.workflow.start(type, {
      taskQueue: TASK_QUEUE,
      workflowId,
      args,
      priority: ['dispatch', 'delivery', 'reconcile'].includes(type) ? PRIORITY.job : undefined,
      workflowIdConflictPolicy: 'USE_EXISTING',
    }),
  );
}

/** Lets the waiting workflow see that its hold has changed. */
export async function refresh(temporal: Client, id: string): Promise<void> {
  await temporal.workflow
    .getHandle(authorizationWorkflowId(id))
    .signal('refresh')
    .catch((error: unknown) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    });
}

export function startWebhook(temporal: Client, processor: string, id: string): Promise<unknown> {
  return ensureRunning(temporal, 'webhook', `webhook:${processor}:${id}`, { processor, id });
}

/** Starts or joins a workflow, and waits ten seconds for its result. */
export async function awaitWorkflow<Result>(temporal: Client, ...start: Start): Promise<Result | Refusal> {
  try {
    const handle = await ensureRunning(temporal, ...start);
    return (await temporal.withDeadline(Date.now() + 10_000, () => handle.result())) as Result;
  } catch (error) {
    const refusal = unknownFate(error);
    if (refusal) return refusal;
    throw error;
  }
}

export function reconciliationRun(id: string): Start {
  return ['reconcile', `reconcile:${id}`, { reconciliation: id }];
}

/** The same workflow, under an id of its own, since the import's run may be just ending. */
export function withdrawalRun(id: string): Start {
  return ['reconcile', `withdraw:${id}`, { reconciliation: id }];
}
