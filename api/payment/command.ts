import type { FastifyReply, FastifyRequest } from 'fastify';
import type { CallOptions } from '../../client/index.js';
import type { Answer, AuthorizationView } from '../../domain/payment/view.js';
import { accepted } from '../problem.js';
import { callerOf } from './checkout.js';

type Command<Params, Body> = FastifyRequest & { params: { id: string } & Params; body: Body };

/** The handler of a command on an authorization. Its key comes from the header, and the part that it names from the path. */
export function sending<Params, Body>(
  send: (id: string, body: Body & Omit<Params, 'id'> & { key?: string }, options: CallOptions) => Promise<Answer>,
): (request: Command<Params, Body>, reply: FastifyReply) => Promise<AuthorizationView> {
  return async (request, reply) => {
    const { id, ...part } = request.params;
    const body = { ...request.body, ...part, key: request.headers['idempotency-key'] as string | undefined };
    return accepted(reply, await send(id, body, { caller: callerOf(request) })).authorization;
  };
}
