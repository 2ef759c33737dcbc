import { ScheduleClient } from '@temporalio/client';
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
import type { PayloadCipher } from '../client/codec.js';
import { BACKGROUND_QUEUE, TASK_QUEUE } from '../domain/names.js';
import { bundlePath } from './bundle.js';
import { workerConverter } from './codec.js';
import { logCommand, observeActivities } from './observe.js';
import { registerSchedules } from './schedules.js';
import { registerSearchAttributes } from './search-attributes.js';
import { rescuer } from './stranded.js';

export const TUNING = {
  // A hold that is not in this cache is replayed when its command comes, which is a dozen events.
  maxCachedWorkflows: 500,
  // How long a dead worker's workflows wait for it before another takes them.
  stickyQueueScheduleToStartTimeout: '2 seconds',
  shutdownGraceTime: '5 seconds',
  shutdownForceTime: '15 seconds',
} satisfies Partial<WorkerOptions>;

/** How many activities of each kind one process runs at once. A step's first, local attempt has slots of its own. */
const SLOTS = { payments: 100, background: 32 };

let runtime: Runtime | undefined;

/** A process has one, so only its first call counts. */
export function installRuntime(logger: Logger, bindAddress?: string): void {
  // The caller decides what a signal stops, and in which order.
  runtime ??= Runtime.install({
    logger,
    shutdownSignals: [],
    telemetryOptions: {
      logging: { filter: { core: 'WARN', other: 'ERROR' }, forward: {} },
      metrics: bindAddress
        ? { prometheus: { bindAddress, countersTotalSuffix: true, unitSuffix: true, useSecondsForDurations: true } }
        : undefined,
    },
  });
}

export interface WorkerSetup {
  dependencies: Dependencies;
  /** The same, with other connections to PostgreSQL. */
  background: Dependencies;
  temporal: NativeConnectionOptions;
  cipher: PayloadCipher;
  logger: Logger;
  /** Where Temporal's core serves its own metrics, if anyone reads them. */
  metricsAddress?: string | undefined;
  /** In place of the build's. */
  bundle?: string | undefined;
}

export interface RunningWorker {
  /** Settles when the worker has stopped, and rejects if it crashed. */
  stopped: Promise<void>;
  stop: () => Promise<void>;
}

export async function startWorker(setup: WorkerSetup): Promise<RunningWorker> {
  const { dependencies, background, cipher, logger, metricsAddress } = setup;
  const { temporal, settings, destinations = new Map<string, never>() } = dependencies;
  const { namespace } = temporal.options;
  installRuntime(logger, metricsAddress);
  await noteProcessors(dependencies);
  await registerSearchAttributes(temporal);
  // Updating a schedule reads its old input, whose key may be gone.
  const schedules = new ScheduleClient({
    connection: temporal.connection,
    namespace,
    dataConverter: workerConverter(cipher),
  });
  await registerSchedules(schedules, settings.timeZone);
  await startDispatchers(dependencies);

  const connection = await NativeConnection.connect(setup.temporal);
  const common = {
    ...TUNING,
    connection,
    namespace,
    dataConverter: workerConverter(cipher, rescuer(temporal, cipher, logger)),
    interceptors: { activity: [observeActivities] },
    activities: createActivities({ ...dependencies, logCommand }, background),
  };
  const workers = [
    await Worker.create({
      ...common,
      taskQueue: TASK_QUEUE,
      workflowBundle: { codePath: setup.bundle ?? bundlePath(cipher.writer !== undefined) },
      maxConcurrentActivityTaskExecutions: SLOTS.payments + destinations.size,
    }),
    await Worker.create({
      ...common,
      taskQueue: BACKGROUND_QUEUE,
      maxConcurrentActivityTaskExecutions: SLOTS.background,
      maxConcurrentActivityTaskPolls: 4,
    }),
  ];
  const shutDown = (): void => {
    for (const worker of workers) if (worker.getState() === 'RUNNING') worker.shutdown();
  };
  const runs = workers.map((worker) => worker.run().finally(shutDown));
  const stopped = Promise.allSettled(runs).then(async () => {
    for (const destination of destinations.values()) destination.close?.();
    await connection.close();
    await Promise.all(runs);
  });
  return {
    stopped,
    stop: () => {
      shutDown();
      return stopped;
    },
  };
}
