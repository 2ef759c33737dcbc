import type { FastifyReply, FastifyRequest } from 'fastify';
import { submit } from '../../activities/payment/submit.js';
import { authorizationWorkflowId } from '../../domain/names.js';
import { parseCommand, type CommandType } from '../../domain/payment/command.js';
import type { Answer, AuthorizationView } from '../../domain/payment/view.js';
import { actorOf } from '../auth.js';
import { accepted } from '../problem.js';
import type { ApiBackend } from '../route.js';
import { scopeOf } from './checkout.js';

/** Stores a command and waits for its answer. Its key comes from the header, and the part that it names from the path. */
export async function sendCommand(
  { dependencies, relay, waitingRoom }: ApiBackend,
  type: CommandType,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<Extract<Answer, { ok: true }>> {
  // A dispute's body has an `id` of its own, so only `authorize` names its authorization there.
  const { id, ...part } = (type === 'authorize' ? request.body : request.params) as { id: string };
  const body = type === 'authorize' ? part : { ...(request.body as object), ...part };
  const key = type === 'authorize' ? undefined : request.headers['idempotency-key'];
  const command = accepted(reply, parseCommand(type, key === undefined ? body : { ...body, key }));
  const actor = { ...actorOf(request), workflowId: authorizationWorkflowId(id) };
  const arrival = { authorizationId: id, type, command, channel: 'http' as const, actor, scope: scopeOf(request) };
  const mayWait = waitingRoom.free > 0;
  if (mayWait) waitingRoom.free -= 1;
  try {
    return accepted(reply, await submit(dependencies, relay, arrival, mayWait));
  } finally {
    if (mayWait) waitingRoom.free += 1;
  }
}

/** The handler of a command that is answered with its authorization. */
export function sending(
  backend: ApiBackend,
  type: CommandType,
): (request: FastifyRequest, reply: FastifyReply) => Promise<AuthorizationView> {
  return async (request, reply) => (await sendCommand(backend, type, request, reply)).authorization;
}
