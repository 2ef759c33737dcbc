// Holds a checkout key to its job, on every route that it can reach. domain/key.ts has the rules.
import type { FastifyRequest } from 'fastify';
import type { KeyScope } from '../../domain/actor.js';
import type { EventView } from '../../domain/event/event.js';
import { mayRead, OUT_OF_SCOPE, forbidCommands, forbidRequest } from '../../domain/key.js';
import { withoutBalance } from '../../domain/ledger/limit.js';
import { accountsNamedIn } from '../../domain/payment/command.js';
import type { CommandView } from '../../domain/payment/view.js';
import { nameAccounts } from '../../store/ledger/account.js';
import { findAuthorization } from '../../store/payment/authorization.js';
import { found, Refused, sendProblem, type Problem } from '../problem.js';
import type { Api, Backend } from '../route.js';

function forbid(problem: Problem | undefined): void {
  if (problem) throw new Refused(problem);
}

/** Undefined for staff. */
export function scopeOf({ apiKey }: FastifyRequest): KeyScope | undefined {
  return apiKey?.role === 'checkout' ? (apiKey.scope ?? {}) : undefined;
}

export function commandFor(request: FastifyRequest, command: CommandView): CommandView {
  return scopeOf(request) && command.detail ? { ...command, detail: withoutBalance(command.detail) } : command;
}

/** An event as this key may read it. */
export function eventFor(request: FastifyRequest, event: EventView): EventView {
  const { detail } = event.data;
  if (!scopeOf(request) || typeof detail !== 'string') return event;
  return { ...event, data: { ...event.data, detail: withoutBalance(detail) } };
}

export function confineCheckouts(api: Api, { ledger: { database }, settings }: Backend): void {
  api.addHook('preHandler', async (request) => {
    const scope = scopeOf(request);
    if (!scope) return;
    const [{ id }, body] = [request.params as { id?: string }, request.body ?? {}];
    const refs = accountsNamedIn(body).map(([, ref]) => ref);
    forbid(forbidRequest(scope, settings, body, await nameAccounts(database, settings, refs)));

    if (id === undefined || !request.apiKey?.scope) return;
    // Refused here if it is missing, since someone else could make it before the command arrives.
    const authorization = found(await findAuthorization(database, id), `authorization "${id}"`);
    if (!mayRead(scope, authorization.processor, authorization.payer)) forbid(OUT_OF_SCOPE);
    if (request.method === 'POST') forbid(forbidCommands(scope, authorization));
  });

  api.setErrorHandler((error: Error, request, reply) => {
    const scope = scopeOf(request);
    if (!scope || !(error instanceof Refused)) {
      sendProblem(error, request, reply);
      return;
    }
    const { authorization: shown, detail } = error.problem;
    // A new hold's id may be that of someone else's.
    const hidden = shown && !mayRead(scope, shown.processor, shown.account);
    sendProblem(
      new Refused(hidden ? OUT_OF_SCOPE : { ...error.problem, detail: withoutBalance(detail) }),
      request,
      reply,
    );
  });
}
