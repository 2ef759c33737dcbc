import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Refused } from './problem.js';

const OVERLOADED = new Refused({
  code: 'overloaded',
  detail: 'Holdbook is too busy, and has not looked at this request. Repeat it unchanged, after a pause.',
});

const MEGABYTE = 2 ** 20;
/** A request counts once for each 32 kB of its body. */
const UNIT_BYTES = 2 ** 15;
/** Many small values take more memory than their text suggests. */
const BYTES_OF_A_VALUE = 32;

function weigh({ bodySize }: FastifyRequest): number {
  return Math.ceil(Math.max(1, bodySize?.bytes ?? 0, (bodySize?.values ?? 0) * BYTES_OF_A_VALUE) / UNIT_BYTES);
}

/** A body is held in memory while it arrives, before it can be weighed. This bounds those that may be over a megabyte. */
function limitLargeBodies(scope: FastifyInstance): void {
  let free = 64 * MEGABYTE;
  const arriving = new WeakMap<FastifyRequest, number>();
  function release(request: FastifyRequest): void {
    free += arriving.get(request) ?? 0;
    arriving.delete(request);
  }
  scope.addHook('onRequest', (request, reply, done) => {
    const { headers, routeOptions } = request;
    const bytes = Number(headers['content-length'] ?? (headers['transfer-encoding'] ? routeOptions.bodyLimit : 0));
    // One that is over its route's limit is refused unread, and a report goes to a file.
    const isLarge = bytes > MEGABYTE && bytes <= routeOptions.bodyLimit;
    if (isLarge && bytes > free) {
      done(OVERLOADED);
      return;
    }
    if (isLarge) {
      free -= bytes;
      arriving.set(request, bytes);
      reply.raw.once('close', () => release(request));
      // The caller may have hung up while its key was looked up.
      if (request.raw.socket.destroyed) release(request);
    }
    done();
  });
  scope.addHook('preValidation', (request, _reply, done) => {
    release(request);
    done();
  });
}

/**
 * Answers 503 at once instead of queueing. Each kind of work has its own room, so that a flood of one starves no other.
 * Room is given back when the work ends, and not when its caller hangs up.
 */
export function shedLoad(scope: FastifyInstance, maxCommands: number): void {
  // At most `maxCommands` payments wait for a worker, so those that the API books always have room beside them.
  const size = { payments: maxCommands + 2000, commands: maxCommands, reads: 500, uploads: 16, journals: 2048 };
  const room = { ...size };
  limitLargeBodies(scope);

  scope.addHook('onRoute', (route) => {
    const { method, url, handler } = route;
    let kind: keyof typeof room =
      url.startsWith('/v1/journals') || url.startsWith('/v1/accounts') ? 'journals' : 'commands';
    if (url.startsWith('/v1/authorizations')) kind = 'payments';
    if (url === '/v1/reconciliations') kind = 'uploads';
    if (method === 'GET' || method === 'HEAD' || route.config?.readOnly) kind = 'reads';

    route.onRequest = [
      route.onRequest ?? [],
      (_request: FastifyRequest, _reply: unknown, done: (error?: Error) => void) =>
        done(room[kind] > 0 ? undefined : OVERLOADED),
    ].flat();
    route.handler = async function (request, reply) {
      // One that is larger than the whole room can still have it to itself.
      const weight = Math.min(weigh(request), Math.max(size[kind], 1));
      if (weight > room[kind]) throw OVERLOADED;
      room[kind] -= weight;
      try {
        return await handler.call(this, request, reply);
      } finally {
        room[kind] += weight;
      }
    };
  });
}
