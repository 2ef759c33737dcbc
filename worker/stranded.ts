// A workflow that cannot go on, because the workers lack the key of its own input or past.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@temporalio/client';
import proto from '@temporalio/proto';
import type { Logger } from '@temporalio/worker';
import type { PayloadCipher } from '../client/codec.js';
import { TASK_QUEUE } from '../domain/names.js';

/** Time for another worker, which may have the key, to take the task. */
const GRACE_MILLISECONDS = 2000;
const REASON = 'HOLDBOOK_PAYLOAD_KEYS lacks a key of this workflow';
/** Nothing would start these again, and they hold up nothing else, so they wait for their key. */
const IRREPLACEABLE = ['refund', 'adjustment', 'delivery', 'resolveException'];

/** One call ends the old run and starts a new one, whose first step stores the signals that the old one left. */
function replaceHold(temporal: Client, workflowId: string, runId: string): Promise<unknown> {
  const { namespace, identity } = temporal.options;
  return temporal.workflowService.startWorkflowExecution({
    namespace,
    identity,
    workflowId,
    workflowType: { name: 'authorization' },
    taskQueue: { name: TASK_QUEUE },
    workflowIdConflictPolicy:
      proto.temporal.api.enums.v1.WorkflowIdConflictPolicy.WORKFLOW_ID_CONFLICT_POLICY_TERMINATE_EXISTING,
    // Two workers that replace the same run then start one between them.
    requestId: runId,
  });
}

/** Returns whether it was stranded, and has been ended. */
async function rescue(temporal: Client, workflowId: string): Promise<boolean> {
  const { type, runId, raw } = await temporal.workflow.getHandle(workflowId).describe();
  const lacksKey = raw.pendingActivities?.some(
    (each) => each.lastFailure?.applicationFailureInfo?.type === 'Undecryptable',
  );
  if (IRREPLACEABLE.includes(type) || !(lacksKey || (raw.pendingWorkflowTask?.attempt ?? 1) > 1)) return false;
  const run = temporal.workflow.getHandle(workflowId, runId);
  await (type === 'authorization' ? replaceHold(temporal, workflowId, runId) : run.terminate(REASON));
  return true;
}

export function rescuer(temporal: Client, cipher: PayloadCipher, logger: Logger): (workflowId: string) => void {
  const underWay = new Set<string>();
  async function attempt(workflowId: string): Promise<void> {
    try {
      await sleep(GRACE_MILLISECONDS * (1 + Math.random()), null, { ref: false });
      if (await temporal.withDeadline(Date.now() + 30_000, () => rescue(temporal, workflowId)))
        logger.warn(`${REASON}, so its run was ended`, { workflowId });
    } catch (error) {
      logger.error(`${REASON}, and its run could not be ended`, { workflowId, error });
    } finally {
      underWay.delete(workflowId);
    }
  }
  return (workflowId) => {
    // A worker without any key is more likely set up wrongly, and would write the hold anew in clear.
    if (underWay.has(workflowId) || cipher.ids.length === 0) return;
    underWay.add(workflowId);
    void attempt(workflowId);
  };
}
