import { setTimeout as sleep } from 'node:timers/promises';
import fastify, { type FastifyInstance, type RouteShorthandOptions } from 'fastify';
import { collectDefaultMetrics, register } from 'prom-client';
import { z } from 'zod';
import { isWorkerPolling } from '../client/worker.js';
import { isWritable, refreshGauges } from '../store/health.js';
import type { Ledger } from '../store/posting/ledger.js';
import { requireKeys } from './auth.js';
import { Refused, sendProblem } from './problem.js';
import type { Backend } from './route.js';

const readiness = z.object({ ready: z.boolean(), postgres: z.boolean(), temporal: z.boolean(), worker: z.boolean() });
collectDefaultMetrics();

const PATIENCE_MILLISECONDS = 2000;
/** A probe often allows only a second, and must not fail because Temporal is down or the process is busy. */
const SHORT_PATIENCE_MILLISECONDS = 700;

function within<Result>(probe: Promise<Result>, milliseconds = PATIENCE_MILLISECONDS): Promise<Result | undefined> {
  return Promise.race([probe.catch(() => undefined), sleep(milliseconds, undefined, { ref: false })]);
}

/** A posting reads on the requests' pool before it joins the queue. That pool may be busy, but must not fail. */
async function takesPostings(ledger: Ledger): Promise<boolean> {
  const [posts, reads] = await Promise.all([
    ledger.isPosting(SHORT_PATIENCE_MILLISECONDS),
    within(
      isWritable(ledger.database).catch(() => false),
      SHORT_PATIENCE_MILLISECONDS,
    ),
  ]);
  return posts && reads !== false;
}

/** The API needs only PostgreSQL. A worker can do nothing without Temporal. */
async function readReadiness(
  { ledger, holdbook: { temporal } }: Backend,
  needsTemporal: boolean,
): Promise<z.infer<typeof readiness>> {
  const [postgres, worker] = await Promise.all([
    takesPostings(ledger),
    within(
      temporal.withDeadline(Date.now() + PATIENCE_MILLISECONDS, () => isWorkerPolling(temporal)),
      needsTemporal ? PATIENCE_MILLISECONDS : SHORT_PATIENCE_MILLISECONDS,
    ),
  ]);
  return {
    ready: postgres && (worker !== undefined || !needsTemporal),
    postgres,
    temporal: worker !== undefined,
    worker: worker ?? false,
  };
}

async function readWorkerMetrics({ workerMetricsAddress }: Backend): Promise<string> {
  return workerMetricsAddress === undefined ? '' : (await fetch(`http://${workerMetricsAddress}/metrics`)).text();
}

function route(operationId: string, summary: string, response: object, description?: string): RouteShorthandOptions {
  return { logLevel: 'warn', schema: { tags: ['Health'], operationId, summary, description, response } };
}

/** A process has no backend while it waits for its servers. */
type BackendOf = () => Backend | undefined;

function probeRoutes(api: FastifyInstance, backendOf: BackendOf, needsTemporal: boolean): void {
  api.get(
    '/healthz',
    route('getHealth', 'Whether the process is alive', { 200: z.object({ alive: z.boolean() }) }),
    () => ({
      alive: true,
    }),
  );

  const aboutWorker =
    '`temporal` says whether Temporal answers, and `worker` whether one has polled lately. Neither affects `ready`, since the API stores every command by itself.';
  api.get(
    '/readyz',
    route('getReadiness', 'Whether postings reach PostgreSQL', { 200: readiness, 503: readiness }, aboutWorker),
    async (_request, reply) => {
      const backend = backendOf();
      const state = backend ? await readReadiness(backend, needsTemporal) : { ready: false };
      return reply.code(state.ready ? 200 : 503).send(state);
    },
  );
}

function metricsRoute(api: FastifyInstance, backendOf: BackendOf): void {
  api.get(
    '/metrics',
    route('getMetrics', "Metrics, in Prometheus's text format", {
      200: { content: { 'text/plain': { schema: z.string() } } },
    }),
    async (_request, reply) => {
      const backend = backendOf();
      const [, ofWorker = ''] = backend
        ? await Promise.all([within(refreshGauges(backend.replica)), within(readWorkerMetrics(backend))])
        : [];
      return reply.type(register.contentType).send((await register.metrics()) + ofWorker);
    },
  );
}

/** For the API's public port, where the metrics need a staff key. */
export function healthRoutes(api: FastifyInstance, backend: Backend): void {
  probeRoutes(api, () => backend, false);
  api.register((scope, _options, done) => {
    requireKeys(scope, backend);
    metricsRoute(scope, () => backend);
    done();
  });
}

function bareServer(): FastifyInstance {
  return fastify({ forceCloseConnections: true }).setSerializerCompiler(() => JSON.stringify);
}

/** For a private port, which takes no key: a worker's, or the API's `--metrics-port`. */
export function createMetricsServer(backendOf: BackendOf, needsTemporal: boolean): FastifyInstance {
  const server = bareServer();
  probeRoutes(server, backendOf, needsTemporal);
  metricsRoute(server, backendOf);
  return server;
}

/** For the API's public port while it waits for its servers. No key can be checked yet, so it has no metrics. */
export function createWaitingServer(): FastifyInstance {
  const server = bareServer();
  probeRoutes(server, () => undefined, false);
  return server.setErrorHandler(sendProblem).addHook('onRequest', ({ is404 }, _reply, done) => {
    done(
      is404
        ? new Refused({
            code: 'unavailable',
            detail: 'Holdbook is waiting for its servers. Repeat the request unchanged.',
          })
        : undefined,
    );
  });
}
