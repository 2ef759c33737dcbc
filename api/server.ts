import { randomUUID } from 'node:crypto';
import websocket from '@fastify/websocket';
import fastify, { LogController, type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Relay } from '../activities/payment/relay.js';
import { requireKeys } from './auth.js';
import { codecRoutes, openCodecToBrowsers } from './codec.js';
import { serveConsole, sessionRoute } from './console.js';
import { erasureRoutes } from './erasure/erasure.js';
import { alertRoutes } from './event/alert.js';
import { eventRoutes } from './event/feed.js';
import { healthRoutes } from './health.js';
import { auditRoutes } from './history/audit.js';
import { historyRoutes } from './history/balance.js';
import { statementRoutes } from './history/statement.js';
import { acceptJson } from './json.js';
import { accountRoutes } from './ledger/account.js';
import { journalRoutes } from './ledger/journal.js';
import { lockRoutes } from './ledger/lock.js';
import { observeRequests } from './observe.js';
import { describeApi } from './openapi.js';
import { shedLoad } from './overload.js';
import { authorizationRoutes } from './payment/authorization.js';
import { confineCheckouts } from './payment/checkout.js';
import { paymentListRoutes } from './payment/list.js';
import { refundRoutes } from './payment/refund.js';
import { webhookRoutes } from './payment/webhook.js';
import { Refused, sendProblem } from './problem.js';
import { reconciliationRoutes, uploadRoute } from './reconciliation/reconciliation.js';
import { recoveryRoutes } from './recovery/recovery.js';
import { anomalyRoutes } from './risk/anomaly.js';
import { modelRoutes } from './risk/model.js';
import { reviewRoutes } from './risk/review.js';
import type { Api, Backend } from './route.js';

const KEYED_ROUTES = [
  authorizationRoutes,
  refundRoutes,
  paymentListRoutes,
  accountRoutes,
  journalRoutes,
  lockRoutes,
  historyRoutes,
  auditRoutes,
  reconciliationRoutes,
  statementRoutes,
  alertRoutes,
  anomalyRoutes,
  reviewRoutes,
  modelRoutes,
  erasureRoutes,
  recoveryRoutes,
  eventRoutes,
  sessionRoute,
  codecRoutes,
];

export interface ApiOptions {
  trustProxy?: string;
  maxCommands?: number;
}

export async function createApi(
  given: Backend,
  relay: Relay,
  logger: FastifyBaseLogger,
  { trustProxy, maxCommands = 200 }: ApiOptions,
): Promise<FastifyInstance> {
  const { ledger, settings, countryOf, holdbook, continuity } = given;
  const dependencies = {
    ledger,
    settings,
    countryOf,
    continuity,
    temporal: holdbook.temporal,
    gateways: new Map<string, never>(),
    inApi: true,
  };
  const backend = { ...given, dependencies, relay, waitingRoom: { free: maxCommands } };
  const api = fastify({
    loggerInstance: logger,
    trustProxy,
    bodyLimit: 1024 * 1024,
    // Room for the longest code when every character is four percent-encoded bytes.
    routerOptions: { maxParamLength: 3000 },
    logController: new LogController({ requestIdLogLabel: 'requestId', disableRequestLogging: true }),
    genReqId: ({ headers }) => /^[!-~]{1,200}$/.exec(String(headers['x-request-id'] ?? ''))?.[0] ?? randomUUID(),
    frameworkErrors: sendProblem,
    return503OnClosing: false,
  }).withTypeProvider<ZodTypeProvider>();

  acceptJson(api);
  api.setErrorHandler(sendProblem);
  api.setNotFoundHandler(({ method }) => {
    throw new Refused({ code: 'not_found', detail: `There is no such ${method} route. /docs lists them all.` });
  });
  let closing = false;
  api.addHook('preClose', (done) => {
    closing = true;
    // A kept-alive connection would otherwise hold the process up after its last answer.
    setInterval(() => api.server.closeIdleConnections(), 50).unref();
    done();
  });
  api.addHook('onRequest', (request, reply, done) => {
    reply.headers({ 'X-Request-Id': request.id, 'X-Content-Type-Options': 'nosniff' });
    done(
      closing
        ? new Refused({ code: 'unavailable', detail: 'This process is stopping. Repeat the request unchanged.' })
        : undefined,
    );
  });
  observeRequests(api);

  await api.register(websocket, {
    options: { maxPayload: 1024, handleProtocols: (offered) => offered.has('holdbook') && 'holdbook' },
  });
  await describeApi(api);
  healthRoutes(api, backend);
  await serveConsole(api);
  openCodecToBrowsers(api, backend);
  const underV1 = (routes: (scope: Api) => Promise<void>): PromiseLike<unknown> =>
    api.register(routes, { prefix: '/v1' });
  await underV1((scope) => webhookRoutes(scope, backend));
  await underV1(async (scope) => {
    requireKeys(scope, backend);
    confineCheckouts(scope, backend);
    shedLoad(scope, maxCommands);
    for (const routes of KEYED_ROUTES) routes(scope, backend);
    await scope.register((inner: Api, _options, done) => {
      uploadRoute(inner, backend);
      done();
    });
  });
  return api;
}
