import type { Client } from '@temporalio/client';
import { TASK_QUEUE } from '../domain/names.js';

/** An idle worker polls once a minute, and Temporal lists a dead one for five. */
export async function isWorkerPolling(temporal: Client): Promise<boolean> {
  const { pollers } = await temporal.workflowService.describeTaskQueue({
    namespace: temporal.options.namespace,
    taskQueue: { name: TASK_QUEUE },
  });
  return pollers.some(({ lastAccessTime }) => Number(lastAccessTime?.seconds) > Date.now() / 1000 - 75);
}
