import { fileURLToPath } from 'node:url';
import {
  type Logger,
  NativeConnection,
  type NativeConnectionOptions,
  Runtime,
  Worker,
  type WorkerOptions,
} from '@temporalio/worker';
import type { Dependencies } from '../activities/dependencies.js';
import { startDispatchers } from '../activities/event/dispatch.js';
import { createActivities } from '../activities/index.js';
import { noteProcessors } from '../activities/payment/processor.js';
import { TASK_QUEUE } from '../domain/names.js';
import { observeActivities } from './observe.js';
import { registerSchedules } from './schedules.js';
import { registerSearchAttributes } from './search-attributes.js';

const WORKFLOW_BUNDLE = fileURLToPath(new URL('../workflow-bundle.js', import.meta.url));

export const TUNING = {
  // A hold that is not in this cache is replayed when its command comes, which is a dozen events.
  maxCachedWorkflows: 500,
  // How long a dead worker's workflows wait for it before another takes them.
  stickyQueueScheduleToStartTimeout: '2 seconds',
  shutdownGraceTime: '5 seconds',
  shutdownForceTime: '15 seconds',
} satisfies Partial<WorkerOptions>;

let runtime: Runtime | undefined;

export interface RunningWorker {
  /** Settles when the worker has stopped, and rejects if it crashed. */
  stopped: Promise<void>;
  stop: () => Promise<void>;
}

export async function startWorker(
  dependencies: Dependencies,
  options: NativeConnectionOptions,
  logger: Logger,
  codePath = WORKFLOW_BUNDLE,
): Promise<RunningWorker> {
  // The caller decides what a signal stops, and in which order.
  runtime ??= Runtime.install({
    logger,
    shutdownSignals: [],
    telemetryOptions: { logging: { filter: { core: 'WARN', other: 'ERROR' }, forward: {} } },
  });
  await noteProcessors(dependencies);
  await registerSearchAttributes(dependencies.temporal);
  await registerSchedules(dependencies.temporal, dependencies.settings.timeZone);
  await startDispatchers(dependencies);
  const connection = await NativeConnection.connect(options);
  const worker = await Worker.create({
    connection,
    namespace: dependencies.temporal.options.namespace,
    taskQueue: TASK_QUEUE,
    workflowBundle: { codePath },
    interceptors: { activity: [observeActivities] },
    activities: createActivities(dependencies),
    ...TUNING,
  });
  const stopped = worker.run().finally(() => connection.close());
  return {
    stopped,
    stop: () => {
      if (worker.getState() === 'RUNNING') worker.shutdown();
      return stopped;
    },
  };
}
