// Starting and waking Holdbook's own workflows, shared by the API, the command line and activities.
import {
  WithStartWorkflowOperation,
  WorkflowNotFoundError,
  type Client,
  type WorkflowHandle,
} from '@temporalio/client';
import { authorizationWorkflowId, PRIORITY, STORED_COMMAND, TASK_QUEUE } from '../domain/names.js';
import type { Notice } from '../domain/payment/command.js';
import type { Answer } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';
import { unknownFate, untilAnswered } from './fate.js';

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

/** What the Temporal UI shows beside a new hold's workflow. */
export function summarize(isSale: boolean, amount: string, currency: string, processor: string): string {
  return `${isSale ? 'Sale of' : 'Hold'} ${amount} ${currency.toUpperCase()} on ${processor}`
    .replace(/[^\w .-]/g, '')
    .slice(0, 200);
}

/** Starts an authorization's workflow from PostgreSQL, with no input. */
export function resumeOptions(id: string): { taskQueue: string; workflowId: string } {
  return { taskQueue: TASK_QUEUE, workflowId: authorizationWorkflowId(id) };
}

/** Tells an authorization's workflow of a stored command, or else to read its state again. Starts it if need be. */
export async function wake(temporal: Client, id: string, told?: Notice): Promise<void> {
  const { summary: staticSummary, ...notice } = told ?? {};
  const signal = told ? { signal: STORED_COMMAND, signalArgs: [notice] } : { signal: 'refresh', signalArgs: [] };
  await temporal.withDeadline(Date.now() + 2500, () =>
    temporal.workflow.signalWithStart('authorization', { ...resumeOptions(id), staticSummary, ...signal }),
  );
}

/** The same, and waits for the command's answer. An `abandon` gets a workflow of its own, since the hold's may be stuck. */
export function askWorkflow(temporal: Client, id: string, told: Notice, deadline: number): Promise<Answer> {
  const { summary: staticSummary, ...notice } = told;
  return untilAnswered(temporal, deadline, (deliveryId) =>
    notice.type === 'abandon'
      ? temporal.workflow.execute<(...args: unknown[]) => Promise<Answer>>('adjustment', {
          taskQueue: TASK_QUEUE,
          workflowId: `abandon:${id}:${deliveryId}`,
          args: ['abandon', { authorization: id, [STORED_COMMAND]: notice }],
        })
      : temporal.workflow.executeUpdateWithStart<() => Promise<unknown>, Answer, [Notice]>(STORED_COMMAND, {
          updateId: deliveryId,
          args: [notice],
          startWorkflowOperation: new WithStartWorkflowOperation('authorization', {
            ...resumeOptions(id),
            staticSummary,
            workflowIdConflictPolicy: 'USE_EXISTING',
          }),
        }),
  );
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
