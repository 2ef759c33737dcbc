// The `worker` and `api` commands.
import type { Logger } from 'pino';
import { createProbeServer } from '../api/health.js';
import { whenForbidden } from '../store/migration.js';
import { canDisableGuards } from '../store/role.js';
import { whenReachable, type WaitOptions } from './connections.js';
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

export type ProductionOptions = CommonOptions & WaitOptions & Omit<ListenOptions, 'port'> & { port?: number };

/** While it waits for a server, the process is alive and not ready, and its port says so. */
async function waitForBackend(
  setup: Setup,
  options: ProductionOptions,
  logger: Logger,
  stopping: Promise<undefined>,
  withoutTemporal = false,
): ReturnType<typeof openBackend> {
  const { host, port } = options;
  let probes: Listening | undefined;
  const opening = whenReachable(
    () => openBackend(setup, withoutTemporal),
    options,
    async (text) => {
      logger.warn(text);
      if (port) probes ??= await listen(createProbeServer(), { host, port });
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
  const backend = await waitForBackend(setup, options, logger, stopping);
  const { host, port } = options;
  if (port !== undefined) await measureWorker(backend);
  const running = await whenReachable(
    () => serveWorker(setup, backend, logger, bundle),
    options,
    (text) => logger.warn(text),
  );
  const probes = port === undefined ? undefined : await listen(createProbeServer(backend), { host, port });
  const reason = await Promise.race([stopping, running.stopped, whenForbidden(backend.ledger.database)]);
  logger.info('Stopping. Steps in progress may finish.');
  await Promise.all([probes?.stop(), running.stop()]);
  await leave(backend, reason);
}

export async function api(options: ProductionOptions & ListenOptions): Promise<void> {
  const [logger, stopping] = [createLogger('info'), stopRequested()];
  const backend = await waitForBackend(readSetup(options), options, logger, stopping, true);
  const running = await serveApi(backend, logger, options);
  const reason = await Promise.race([stopping, whenForbidden(backend.ledger.database)]);
  logger.info('Stopping. Requests in progress may finish.');
  await running.stop();
  await leave(backend, reason);
}
