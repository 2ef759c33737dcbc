// Wires the worker and the API to their servers, for `worker`, `api` and `dev`.
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { destination, pino, type Logger } from 'pino';
import { Relay } from '../activities/payment/relay.js';
import { Continuity } from '../activities/recovery/continuity.js';
import { openGeoip } from '../activities/risk/geoip.js';
import type { Backend } from '../api/route.js';
import type { ApiOptions } from '../api/server.js';
import { PayloadCipher } from '../client/codec.js';
import { createGateways } from '../processors/index.js';
import { connectOnFirstUse } from '../store/database.js';
import { Ledger } from '../store/posting/ledger.js';
import type { RunningWorker, WorkerSetup } from '../worker/index.js';
import { checkDatabaseUrl, openDatabase, openTemporal } from './connections.js';
import { freePort } from './port.js';
import type { Setup } from './setup.js';

/** An error's own fields can hold a query's values or a request's headers, so only these are logged. */
function describe(error: unknown): unknown {
  return error instanceof Error
    ? { type: error.name, message: error.message, stack: error.stack, cause: describe(error.cause) }
    : undefined;
}
export const LOGGING = { serializers: { err: describe, error: describe } };

export function createLogger(defaultLevel: string): Logger {
  return pino({ ...LOGGING, level: process.env.LOG_LEVEL ?? defaultLevel }, destination({ dest: 2, sync: false }));
}

/** With `withoutTemporal`, a Temporal server that does not answer is connected to later. */
export async function openBackend(
  setup: Setup,
  withoutTemporal = false,
): Promise<Backend & { close: () => Promise<unknown> }> {
  const cipher = new PayloadCipher(process.env.HOLDBOOK_PAYLOAD_KEYS);
  if (setup.replicaUrl !== undefined) checkDatabaseUrl(setup.replicaUrl, 'DATABASE_REPLICA_URL');
  const { geoipFile } = setup.settings.risk;
  const countryOf = geoipFile === undefined ? undefined : openGeoip(geoipFile);
  const connections = { count: 0 };
  const onRoute = (): void => void (connections.count += 1);
  const database = await openDatabase(setup.databaseUrl, { onRoute });
  const holdbook = await openTemporal(setup, withoutTemporal).catch(async (error: unknown) => {
    await database.end();
    throw error;
  });
  // Long reads get a pool of their own even without a replica, so that they can never starve a posting.
  // It connects on first use: a replica that is down must not keep payments from starting.
  const replica = connectOnFirstUse(setup.replicaUrl ?? setup.databaseUrl ?? '');
  const commits = connectOnFirstUse(setup.databaseUrl ?? '', onRoute);
  const role = withoutTemporal ? 'api' : 'worker';
  const continuity = new Continuity(database, holdbook.temporal, setup.settings, connections, role);
  async function close(): Promise<void> {
    await continuity.stop();
    await Promise.all([database.end(), replica.end(), commits.end()]);
    await holdbook.close();
  }
  return {
    ledger: new Ledger(database, commits),
    replica,
    holdbook,
    continuity,
    cipher,
    settings: setup.settings,
    countryOf,
    temporalUiUrl: setup.temporalUiUrl,
    close,
  };
}

export function temporalLogger(logger: Logger): WorkerSetup['logger'] {
  const at =
    (level: 'trace' | 'debug' | 'info' | 'warn' | 'error') =>
    (message: string, meta: object = {}): void => {
      // The background queue has only activities, which the SDK takes for a mistake.
      if (message.startsWith('No workflows registered')) return;
      logger[level]({ ...meta, taskToken: undefined }, message);
    };
  const levels = { trace: at('trace'), debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  return {
    ...levels,
    log: (level, message, meta) => levels[level.toLowerCase() as keyof typeof levels](message, meta),
  };
}

/** An outage would fail every round, so a failure is logged at most once a minute. */
function startRelay({ ledger, holdbook }: Backend, logger: Logger): Relay {
  let quietUntil = 0;
  return new Relay(ledger.database, holdbook.temporal, (error) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + 60_000;
    logger.warn({ err: error }, 'workflows cannot be told of stored commands yet');
  });
}

export async function serveWorker(
  setup: Setup,
  backend: Backend,
  logger: Logger,
  bundle?: string,
): Promise<RunningWorker> {
  const { startWorker } = await import('../worker/index.js');
  const { createDestinations } = await import('../activities/event/destination/index.js');
  const { ledger, settings, holdbook, continuity, cipher, countryOf } = backend;
  const dependencies = {
    ledger,
    settings,
    gateways: await createGateways(settings, ledger.database, process.env),
    temporal: holdbook.temporal,
    continuity,
    destinations: createDestinations(settings, process.env),
    countryOf,
  };
  const forJobs = connectOnFirstUse(setup.databaseUrl ?? '', () => (continuity.connections.count += 1));
  const { stopped, stop } = await startWorker({
    dependencies,
    background: { ...dependencies, ledger: new Ledger(forJobs) },
    temporal: setup.temporal ?? {},
    cipher,
    metricsAddress: backend.workerMetricsAddress,
    bundle,
    logger: temporalLogger(logger),
  });
  const relay = startRelay(backend, logger);
  return { stopped, stop: () => stop().finally(() => Promise.all([relay.stop(), forJobs.end()])) };
}

/** For a worker whose process serves `/metrics`, which then has Temporal's too. */
export async function measureWorker(backend: Backend): Promise<void> {
  backend.workerMetricsAddress = `127.0.0.1:${await freePort(0, '--port')}`;
}

export interface ListenOptions extends ApiOptions {
  host: string;
  port: number;
}

export async function serveApi(backend: Backend, logger: Logger, options: ListenOptions): Promise<Listening> {
  const { createApi } = await import('../api/server.js');
  const relay = startRelay(backend, logger);
  const api = await createApi(backend, relay, logger, options);
  return listen(
    api.addHook('onClose', () => relay.stop()),
    options,
  );
}

export interface Listening {
  url: string;
  stop: () => Promise<void>;
}

export async function listen(api: FastifyInstance, { host, port }: ListenOptions): Promise<Listening> {
  await api.listen({ host, port }).catch((error: unknown) => {
    const taken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';
    throw taken
      ? new Error(`Port ${port} is taken: choose another with --port, or pass --port 0 for any free one.`)
      : error;
  });
  return { url: `http://${host}:${(api.server.address() as AddressInfo).port}`, stop: () => api.close() };
}

/**
 * Resolves on the first signal to stop, or when a parent that we talk to ends.
 * Later signals are ignored, since npm passes Ctrl-C on a second time.
 */
export function stopRequested(): Promise<undefined> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect'])
      process.on(signal, () => {
        resolve(undefined);
      });
    process.channel?.unref();
  });
}
