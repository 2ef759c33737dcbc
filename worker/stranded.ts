// A workflow whose own past is under a key that the workers no longer have.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@temporalio/client';
import proto from '@temporalio/proto';
import type { Logger } from '@temporalio/worker';

const { RESET_REAPPLY_EXCLUDE_TYPE_UPDATE } = proto.temporal.api.enums.v1.ResetReapplyExcludeType;
/** Time for another worker, which may have the key, to take the task. */
const GRACE_MILLISECONDS = 2000;

/**
 * Resets a run to its first task, if it is still failing. Temporal delivers its signals again, under their old ids, so
 * that none is lost or applied twice. An update that has no answer yet is repeated by its caller.
 */
async function resetIfFailing(
  { workflowService, options: { namespace } }: Client,
  workflowId: string,
): Promise<boolean> {
  const { pendingWorkflowTask, pendingActivities, workflowExecutionInfo } =
    await workflowService.describeWorkflowExecution({ namespace, execution: { workflowId } });
  const lacksKey = pendingActivities.some(
    ({ lastFailure }) => lastFailure?.applicationFailureInfo?.type === 'Undecryptable',
  );
  if (!lacksKey && (pendingWorkflowTask?.attempt ?? 1) <= 1) return false;
  const execution = workflowExecutionInfo?.execution;
  const { history } = await workflowService.getWorkflowExecutionHistory({ namespace, execution });
  await workflowService.resetWorkflowExecution({
    namespace,
    workflowExecution: execution,
    requestId: randomUUID(),
    reason: 'Its history is encrypted with a key that the worker lacks.',
    workflowTaskFinishEventId: history?.events?.find((event) => event.workflowTaskCompletedEventAttributes)?.eventId,
    resetReapplyExcludeTypes: [RESET_REAPPLY_EXCLUDE_TYPE_UPDATE],
  });
  return true;
}

export function rescuer(temporal: Client, logger: Logger): (workflowId: string) => void {
  const rescuing = new Set<string>();
  async function rescue(workflowId: string): Promise<void> {
    try {
      await sleep(GRACE_MILLISECONDS, null, { ref: false });
      if (await temporal.withDeadline(Date.now() + 30_000, () => resetIfFailing(temporal, workflowId)))
        logger.warn('HOLDBOOK_PAYLOAD_KEYS lacks a key of this workflow, so it was reset', { workflowId });
    } catch (error) {
      logger.error('a workflow that cannot be decrypted could not be reset', { workflowId, error });
    } finally {
      rescuing.delete(workflowId);
    }
  }
  return (workflowId) => {
    if (rescuing.has(workflowId)) return;
    rescuing.add(workflowId);
    void rescue(workflowId);
  };
}
