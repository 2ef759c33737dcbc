import type { FastifyInstance } from 'fastify';
import { Histogram } from 'prom-client';
import { authorizationWorkflowId } from '../domain/names.js';

const duration = new Histogram({
  name: 'holdbook_http_request_duration_seconds',
  help: 'Time to answer a request.',
  labelNames: ['method', 'route', 'status'],
});

/** One log line and one measurement for each request. Neither has a header or a body. */
export function observeRequests(api: FastifyInstance): void {
  api.addHook(
    'onResponse',
    ({ method, routeOptions, params, body, ip, apiKey, log }, { statusCode: status, elapsedTime }, done) => {
      const route = routeOptions.url ?? 'unknown';
      duration.observe({ method, route, status }, elapsedTime / 1000);
      const { id } = Object(route === '/v1/authorizations' ? body : params) as { id?: unknown };
      const known = route.startsWith('/v1/authorizations') && typeof id === 'string' && id.length <= 200;
      log.info(
        {
          method,
          route,
          status,
          milliseconds: Math.round(elapsedTime),
          // A checkout's proxy may pass on the shopper's address, and no erasure reaches a log.
          ip: apiKey?.role === 'checkout' ? undefined : ip,
          keyName: apiKey?.name,
          workflowId: known ? authorizationWorkflowId(id) : undefined,
        },
        'request',
      );
      done();
    },
  );
}
