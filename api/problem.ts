// The one place where refusals and faults become HTTP.
import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { authorizationView, type AuthorizationView } from '../domain/payment/view.js';
import { AwaitsRecovery } from '../domain/recovery.js';
import { isRefusal, REFUSAL_CODES, type Refusal } from '../domain/refusal.js';
import { isUnreachable } from '../store/database.js';

const HTTP_ONLY = {
  unreadable: 400,
  bad_signature: 400,
  unauthenticated: 401,
  too_large: 413,
  wrong_media_type: 415,
  too_many_attempts: 429,
  internal: 500,
  unavailable: 503,
};
type Code = Refusal['code'] | keyof typeof HTTP_ONLY;

/** Any other refusal is a 422. */
const STATUSES: Partial<Record<Code, number>> = {
  ...HTTP_ONLY,
  declined: 402,
  forbidden: 403,
  not_found: 404,
  key_reused: 409,
  version_conflict: 409,
  account_exists: 409,
  already_imported: 409,
  payment_pending: 409,
  outcome_pending: 503,
  overloaded: 503,
  processor_unauthorized: 503,
};

export const problemView = z
  .object({
    type: z.literal('about:blank'),
    title: z.string(),
    status: z.int(),
    code: z.enum([...REFUSAL_CODES, ...Object.keys(HTTP_ONLY)]),
    detail: z.string(),
    field: z.string().optional(),
    authorization: authorizationView.optional(),
    requestId: z.string(),
  })
  .describe('An RFC 9457 problem.');

export interface Problem {
  code: Code;
  detail: string;
  field?: string | undefined;
  authorization?: AuthorizationView | undefined;
  /** In place of its code's own. */
  status?: number;
}

/** Carries a refusal out of a route handler. */
export class Refused extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

/** Returns a result that is not a refusal, and marks the reply if it is a replay. */
export function accepted<Result>(reply: FastifyReply, result: Result): Exclude<Result, { ok: false }> {
  if (typeof result === 'object' && result !== null && 'replayed' in result)
    reply.header('Idempotent-Replayed', 'true');
  if (isRefusal(result)) throw new Refused(result);
  return result as Exclude<Result, { ok: false }>;
}

export function found<Thing>(thing: Thing | null | undefined, what: string): Thing {
  if (thing === null || thing === undefined) throw new Refused({ code: 'not_found', detail: `There is no ${what}.` });
  return thing;
}

type Fault = Error & { statusCode?: number | undefined };

function problemOf(error: Fault, request: FastifyRequest): Problem {
  if (error instanceof Refused) return error.problem;
  if (error instanceof AwaitsRecovery)
    return { code: 'unavailable', detail: `${error.message} Repeat the request unchanged then.` };
  if (error.statusCode === 413) {
    return {
      code: 'too_large',
      detail: `The body is over this route's limit of ${request.routeOptions.bodyLimit} bytes.`,
    };
  }
  if (error.statusCode === 415)
    return { code: 'wrong_media_type', detail: 'Send JSON, with Content-Type: application/json.' };
  if (error.statusCode !== undefined && error.statusCode < 500) return { code: 'unreadable', detail: error.message };
  request.log.error({ err: error }, 'request failed');
  if (isUnreachable(error))
    return { code: 'unavailable', detail: 'The database cannot be reached. Repeat the request unchanged.' };
  return {
    code: 'internal',
    detail: 'Holdbook failed, and has logged why. The request can be repeated with the same key.',
  };
}

export function sendProblem(error: Fault, request: FastifyRequest, reply: FastifyReply): void {
  const { code, detail, field, authorization, status = STATUSES[code] ?? 422 } = problemOf(error, request);
  if (status === 503 || status === 429) reply.header('Retry-After', status === 429 ? '60' : '1');
  if (status === 401) reply.header('WWW-Authenticate', 'Bearer');
  const problem = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    code,
    detail,
    field,
    authorization,
    requestId: request.id,
  };
  reply.code(status).header('X-Request-Id', request.id).type('application/problem+json').send(problem);
}
