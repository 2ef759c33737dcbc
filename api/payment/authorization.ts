import { z } from 'zod';
import { eventView } from '../../domain/event/event.js';
import { identifier, instant } from '../../domain/input.js';
import { journalView } from '../../domain/ledger/journal.js';
import { authorizationStatus, type Authorization } from '../../domain/payment/authorization.js';
import { authorizeBody, captureBody, incrementBody, voidBody } from '../../domain/payment/command.js';
import { withOpenRefund } from '../../domain/payment/refund.js';
import { authorizationView, captureView, viewAuthorization, viewCapture } from '../../domain/payment/view.js';
import type { Database } from '../../store/database.js';
import { readTimeline } from '../../store/event/timeline.js';
import { listJournalsOf } from '../../store/ledger/entry.js';
import { toPage } from '../../store/page.js';
import { findAuthorization, findAuthorizationRow, listAuthorizations } from '../../store/payment/authorization.js';
import { actorOf } from '../auth.js';
import { accepted, found } from '../problem.js';
import { idParams, pageOf, pageQuery, withOptionalKey, type Api, type Backend } from '../route.js';

const tags = ['Authorizations'];

/** Adds the route that lists an authorization's captures, refunds or disputes. */
export function listParts<Name extends 'captures' | 'refunds' | 'disputes'>(
  api: Api,
  database: Database,
  name: Name,
  schema: z.ZodType,
  view: (part: Authorization[Name][number], currency: string) => unknown,
): void {
  const querystring = pageQuery(z.int().min(0));
  api.get(
    `/authorizations/:id/${name as string}`,
    {
      schema: {
        tags,
        summary: `List its ${name}, oldest first`,
        params: idParams,
        querystring,
        response: { 200: pageOf(schema) },
      },
    },
    async ({ params: { id }, query: { limit, cursor = 0 } }) => {
      const authorization = found(await findAuthorization(database, id), `authorization "${id}"`);
      const parts: Authorization[Name][number][] = withOpenRefund(authorization)[name].slice(
        cursor,
        cursor + limit + 1,
      );
      return toPage(
        parts,
        limit,
        () => cursor + limit,
        (part) => view(part, authorization.currency),
      );
    },
  );
}

export function authorizationRoutes(api: Api, { ledger: { database }, holdbook }: Backend): void {
  const read = async (id: string): Promise<z.infer<typeof authorizationView>> =>
    viewAuthorization(found(await findAuthorizationRow(database, id), `authorization "${id}"`));

  api.post(
    '/authorizations',
    {
      schema: {
        tags,
        summary: 'Place a hold',
        description: 'The `id` is the idempotency key. A decline answers 402, with the authorization.',
        body: authorizeBody.extend({ id: identifier }),
        response: { 201: authorizationView },
      },
    },
    async (request, reply) => {
      const answer = await holdbook.authorize(request.body, { caller: actorOf(request) });
      return reply.code(201).send(accepted(reply, answer).authorization);
    },
  );

  const command = { tags, params: idParams, headers: withOptionalKey, response: { 200: authorizationView } };
  api.post(
    '/authorizations/:id/capture',
    { schema: { ...command, summary: 'Capture all or part of a hold', body: captureBody } },
    async (request, reply) => {
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.capture(request.params.id, body, { caller: actorOf(request) }))
        .authorization;
    },
  );
  api.post(
    '/authorizations/:id/void',
    { schema: { ...command, summary: 'Release a hold', body: voidBody } },
    async (request, reply) => {
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.void(request.params.id, body, { caller: actorOf(request) })).authorization;
    },
  );
  api.post(
    '/authorizations/:id/increment',
    { schema: { ...command, summary: 'Raise a hold to a new total', body: incrementBody } },
    async (request, reply) => {
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.increment(request.params.id, body, { caller: actorOf(request) }))
        .authorization;
    },
  );

  const filters = z.object({
    status: authorizationStatus,
    customer: identifier,
    processor: identifier,
    reference: identifier,
    processorReference: identifier,
    search: identifier.describe(
      "An id's start, or a whole reference or customer. Among the newest 10,000, any part of those.",
    ),
  });
  api.get(
    '/authorizations',
    {
      schema: {
        tags,
        summary: 'List authorizations, newest first',
        querystring: pageQuery(z.tuple([instant, identifier])).extend(filters.partial().shape),
        response: { 200: pageOf(authorizationView) },
      },
    },
    ({ query }) => listAuthorizations(database, query),
  );
  api.get(
    '/authorizations/:id',
    { schema: { tags, summary: 'Read an authorization', params: idParams, response: { 200: authorizationView } } },
    ({ params }) => read(params.id),
  );
  api.get(
    '/authorizations/:id/timeline',
    {
      schema: {
        tags,
        summary: 'List its events and refused commands, oldest first',
        params: idParams,
        querystring: pageQuery(z.int()),
        response: { 200: pageOf(eventView) },
      },
    },
    async ({ params, query }) => readTimeline(database, (await read(params.id)).id, query),
  );
  api.get(
    '/authorizations/:id/journals',
    {
      config: { staffOnly: true },
      schema: {
        tags,
        summary: 'List its journals, oldest first',
        params: idParams,
        querystring: pageQuery(z.tuple([instant, z.guid()])),
        response: { 200: pageOf(journalView) },
      },
    },
    async ({ params, query }) => listJournalsOf(database, (await read(params.id)).id, query),
  );
  listParts(api, database, 'captures', captureView, viewCapture);
}
