import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refused } from './problem.js';

const OVERLOADED = new Refused({
  code: 'overloaded',
  detail: 'Holdbook is too busy, and has not looked at this request. Repeat it unchanged, after a pause.',
});

/**
 * Answers 503 at once instead of queueing. Each kind of work has its own room, so that a flood of one starves no other.
 * Room is given back when the work ends, and not when its caller hangs up.
 */
export function shedLoad(scope: FastifyInstance, maxCommands: number): void {
  // At most `maxCommands` payments wait for a worker, so those that the API books always have room beside them.
  const room = { payments: maxCommands + 2000, commands: maxCommands, reads: 500, uploads: 16, journals: 64 * 2 ** 20 };

  scope.addHook('onRoute', (route) => {
    const { method, url, handler } = route;
    let kind: keyof typeof room =
      url.startsWith('/v1/journals') || url.startsWith('/v1/accounts') ? 'journals' : 'commands';
    if (url.startsWith('/v1/authorizations')) kind = 'payments';
    if (url === '/v1/reconciliations') kind = 'uploads';
    if (method === 'GET' || method === 'HEAD' || route.config?.readOnly) kind = 'reads';
    // Journals are weighed by their bytes: 2,000 single ones, or four of the largest batches.
    const weigh = ({ headers, routeOptions }: FastifyRequest): number =>
      kind === 'journals'
        ? Math.max(
            2 ** 15,
            Number(headers['content-length'] ?? (headers['transfer-encoding'] ? routeOptions.bodyLimit : 0)),
          )
        : 1;

    route.onRequest = [
      route.onRequest ?? [],
      (_request: FastifyRequest, _reply: unknown, done: (error?: Error) => void) =>
        done(room[kind] > 0 ? undefined : OVERLOADED),
    ].flat();
    route.handler = async function (request, reply) {
      if (room[kind] <= 0) throw OVERLOADED;
      const weight = weigh(request);
      room[kind] -= weight;
      try {
        return await handler.call(this, request, reply);
      } finally {
        room[kind] += weight;
      }
    };
  });
}
