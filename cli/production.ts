// The `worker` and `api` commands.
import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { createMetricsServer, createWaitingServer } from '../api/health.js';
import { uploadObstacle } from '../api/reconciliation/folder.js';
import type { Backend } from '../api/route.js';
import { whenForbidden } from '../store/migration.js';
import { canDisableGuards } from '../store/role.js';
import { whenReachable, type WaitOptions } from './connections.js';
import { freePort } from './port.js';
import {
  createLogger,
  listen,
  measureWorker,
  openBackend,
  serveApi,
  serveWorker,
  stopRequested,
  type Listening,
  type ListenOptions,
} from './serve.js';
import { readSetup, type CommonOptions, type Setup } from './setup.js';

export type ProductionOptions = CommonOptions &
  WaitOptions &
  Omit<ListenOptions, 'port'> & { port?: number; metricsPort?: number };

/** While it waits for a server, the process is alive and not ready, and its port says so. */
async function waitForBackend(
  setup: Setup,
  options: ProductionOptions,
  logger: Logger,
  stopping: Promise<undefined>,
  meanwhile: () => FastifyInstance,
  withoutTemporal = false,
): ReturnType<typeof openBackend> {
  const { host, port } = options;
  let probes: Listening | undefined;
  const opening = whenReachable(
    () => openBackend(setup, withoutTemporal),
    options,
    async (text) => {
      logger.warn(text);
      if (port) probes ??= await listen(meanwhile(), { host, port });
    },
  );
  const backend = await Promise.race([opening, stopping]).finally(() => probes?.stop());
  if (!backend) process.exit(0);
  if (
    await whenReachable(
      () => canDisableGuards(backend.ledger.database),
      options,
      (text) => logger.warn(text),
    )
  )
    logger.warn(
      'This database role can disable the ledger\'s guards. In production, use one from "holdbook migrate --grant".',
    );
  return backend;
}

/** Exits at once, because a call that Temporal's client is still retrying would throw on its closed connection. */
async function leave(backend: { close: () => Promise<unknown> }, reason: unknown): Promise<never> {
  await backend.close();
  if (reason instanceof Error) throw reason;
  process.exit(0);
}

export async function worker(options: ProductionOptions, bundle?: string): Promise<void> {
  const [setup, logger, stopping] = [readSetup(options), createLogger('info'), stopRequested()];
  const backend = await waitForBackend(setup, options, logger, stopping, () =>
    createMetricsServer(() => undefined, true),
  );
  const { host, port } = options;
  if (port !== undefined) await measureWorker(backend);
  const running = await whenReachable(
    () => serveWorker(setup, backend, logger, bundle),
    options,
    (text) => logger.warn(text),
  );
  const probes =
    port === undefined
      ? undefined
      : await listen(
          createMetricsServer(() => backend, true),
          { host, port },
        );
  const reason = await Promise.race([stopping, running.stopped, whenForbidden(backend.ledger.database)]);
  logger.info('Stopping. Steps in progress may finish.');
  await Promise.all([probes?.stop(), running.stop()]);
  await leave(backend, reason);
}

async function serveMetrics(
  { host, metricsPort }: ProductionOptions,
  backendOf: () => Backend | undefined,
  logger: Logger,
): Promise<Listening | undefined> {
  if (metricsPort === undefined) return undefined;
  const port = await freePort(metricsPort, '--metrics-port');
  const listening = await listen(createMetricsServer(backendOf, false), { host, port });
  logger.info(`Metrics are at ${listening.url}/metrics, without a key.`);
  return listening;
}

export async function api(options: ProductionOptions & ListenOptions): Promise<void> {
  const [setup, logger, stopping] = [readSetup(options), createLogger('info'), stopRequested()];
  const obstacle = await uploadObstacle();
  if (obstacle) logger.error(`${obstacle.message} ${obstacle.fix}`);
  const serving: { backend?: Backend } = {};
  const metrics = await serveMetrics(options, () => serving.backend, logger);
  const backend = await waitForBackend(setup, options, logger, stopping, createWaitingServer, true);
  const running = await serveApi(backend, logger, options);
  serving.backend = backend;
  const reason = await Promise.race([stopping, whenForbidden(backend.ledger.database)]);
  logger.info('Stopping. Requests in progress may finish.');
  await Promise.all([metrics?.stop(), running.stop()]);
  await leave(backend, reason);
}
