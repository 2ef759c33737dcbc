import { setTimeout as sleep } from 'node:timers/promises';
import fastify, { type FastifyInstance, type RouteShorthandOptions } from 'fastify';
import { collectDefaultMetrics, register } from 'prom-client';
import { z } from 'zod';
import { isWorkerPolling } from '../client/worker.js';
import { isWritable, refreshGauges } from '../store/health.js';
import { Refused, sendProblem } from './problem.js';
import type { Backend } from './route.js';

const readiness = z.object({ ready: z.boolean(), postgres: z.boolean(), temporal: z.boolean(), worker: z.boolean() });
collectDefaultMetrics();

const PATIENCE_MILLISECONDS = 2000;
/** A probe often allows only a second, and must not fail because Temporal is down. */
const TEMPORAL_PATIENCE_MILLISECONDS = 700;

function within<Result>(probe: Promise<Result>, milliseconds = PATIENCE_MILLISECONDS): Promise<Result | undefined> {
  return Promise.race([probe.catch(() => undefined), sleep(milliseconds, undefined, { ref: false })]);
}

/** The API needs only PostgreSQL. A worker can do nothing without Temporal. */
async function readReadiness(
  { ledger, holdbook: { temporal } }: Backend,
  needsTemporal: boolean,
): Promise<z.infer<typeof readiness>> {
  const [postgres = false, worker] = await Promise.all([
    within(isWritable(ledger.database)),
    within(
      temporal.withDeadline(Date.now() + PATIENCE_MILLISECONDS, () => isWorkerPolling(temporal)),
      needsTemporal ? PATIENCE_MILLISECONDS : TEMPORAL_PATIENCE_MILLISECONDS,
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

/** Without a backend, the process is still waiting for its servers. */
export function healthRoutes(api: FastifyInstance, backend?: Backend, needsTemporal = false): void {
  const route = (
    operationId: string,
    summary: string,
    response: object,
    description?: string,
  ): RouteShorthandOptions => ({
    logLevel: 'warn',
    schema: { tags: ['Health'], operationId, summary, description, response },
  });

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
    route('getReadiness', 'Whether PostgreSQL takes writes', { 200: readiness, 503: readiness }, aboutWorker),
    async (_request, reply) => {
      const state = backend ? await readReadiness(backend, needsTemporal) : { ready: false };
      return reply.code(state.ready ? 200 : 503).send(state);
    },
  );

  api.get(
    '/metrics',
    route('getMetrics', "Metrics, in Prometheus's text format", {
      200: { content: { 'text/plain': { schema: z.string() } } },
    }),
    async (_request, reply) => {
      const [, ofWorker = ''] = backend
        ? await Promise.all([within(refreshGauges(backend.replica)), within(readWorkerMetrics(backend))])
        : [];
      return reply.type(register.contentType).send((await register.metrics()) + ofWorker);
    },
  );
}

/** The health routes alone, for a worker or for a process that is still starting. */
export function createProbeServer(backend?: Backend): FastifyInstance {
  const server = fastify({ forceCloseConnections: true }).setSerializerCompiler(() => JSON.stringify);
  healthRoutes(server, backend, true);
  if (backend) return server;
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
