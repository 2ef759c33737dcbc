import { z } from 'zod';
import { eventView } from '../../domain/event/event.js';
import { identifier, instant } from '../../domain/input.js';
import { journalView } from '../../domain/ledger/journal.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import {
  abandonBody,
  authorizeBody,
  captureBody,
  decrementBody,
  extendBody,
  incrementBody,
  voidBody,
} from '../../domain/payment/command.js';
import { withOpenRefund } from '../../domain/payment/refund.js';
import {
  authorizationView,
  captureView,
  commandView,
  viewAuthorization,
  viewCapture,
} from '../../domain/payment/view.js';
import type { Database } from '../../store/database.js';
import { readTimeline } from '../../store/timeline.js';
import { listJournalsOf } from '../../store/ledger/entry.js';
import { toPage } from '../../store/page.js';
import { findAuthorization, findAuthorizationRow } from '../../store/payment/authorization.js';
import { listCommands } from '../../store/payment/command.js';
import { found } from '../problem.js';
import {
  type Api,
  type ApiBackend,
  capitalized,
  idParams,
  pageOf,
  pageQuery,
  section,
  withOptionalKey,
} from '../route.js';
import { commandFor, eventFor } from './checkout.js';
import { sendCommand, sending } from './command.js';

const route = section('Authorizations');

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
    route(
      `list${capitalized(name)}`,
      `List its ${name}, oldest first`,
      { 200: pageOf(schema) },
      { params: idParams, querystring },
    ),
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

export function authorizationRoutes(api: Api, backend: ApiBackend): void {
  const { database } = backend.ledger;
  const read = async (id: string): Promise<z.infer<typeof authorizationView>> =>
    viewAuthorization(found(await findAuthorizationRow(database, id), `authorization "${id}"`));

  api.post(
    '/authorizations',
    route(
      'authorize',
      'Place a hold, or make a sale',
      { 201: authorizationView },
      {
        description: 'The `id` is the idempotency key. A decline answers 402, with the authorization.',
        body: authorizeBody.extend({ id: identifier }),
      },
    ),
    async (request, reply) => {
      const { authorization } = await sendCommand(backend, 'authorize', request, reply);
      return reply.code(201).send(authorization);
    },
  );

  const command = { params: idParams, headers: withOptionalKey };
  api.post(
    '/authorizations/:id/capture',
    route('capture', 'Capture all or part of a hold', { 200: authorizationView }, { ...command, body: captureBody }),
    sending(backend, 'capture'),
  );
  api.post(
    '/authorizations/:id/void',
    route('voidHold', 'Release a hold', { 200: authorizationView }, { ...command, body: voidBody }),
    sending(backend, 'void'),
  );
  api.post(
    '/authorizations/:id/increment',
    route('increment', 'Raise a hold to a new total', { 200: authorizationView }, { ...command, body: incrementBody }),
    sending(backend, 'increment'),
  );
  api.post(
    '/authorizations/:id/decrement',
    route('decrement', 'Lower a hold to a new total', { 200: authorizationView }, { ...command, body: decrementBody }),
    sending(backend, 'decrement'),
  );
  api.post(
    '/authorizations/:id/extend',
    route('extend', "Move a hold's deadline later", { 200: authorizationView }, { ...command, body: extendBody }),
    sending(backend, 'extend'),
  );
  api.post(
    '/authorizations/:id/abandon',
    {
      config: { staffOnly: true },
      ...route(
        'abandon',
        'End a hold in the books, when its processor cannot be asked',
        { 200: authorizationView },
        { ...command, body: abandonBody },
      ),
    },
    sending(backend, 'abandon'),
  );

  api.get(
    '/authorizations/:id',
    route('getAuthorization', 'Read an authorization', { 200: authorizationView }, { params: idParams }),
    ({ params }) => read(params.id),
  );
  api.get(
    '/authorizations/:id/timeline',
    route(
      'getTimeline',
      'List its events and refused commands, oldest first',
      { 200: pageOf(eventView) },
      { params: idParams, querystring: pageQuery(z.int()) },
    ),
    async (request) => {
      const page = await readTimeline(database, (await read(request.params.id)).id, request.query);
      return { ...page, data: page.data.map((event) => eventFor(request, event)) };
    },
  );
  api.get(
    '/authorizations/:id/commands',
    route(
      'listCommands',
      'List its commands, also those that are not yet done, oldest first',
      { 200: pageOf(commandView) },
      { params: idParams, querystring: pageQuery(z.int()) },
    ),
    async (request) => {
      const page = await listCommands(database, (await read(request.params.id)).id, request.query);
      return { ...page, data: page.data.map((each) => commandFor(request, each)) };
    },
  );
  api.get(
    '/authorizations/:id/journals',
    {
      config: { staffOnly: true },
      ...route(
        'listAuthorizationJournals',
        'List its journals, oldest first',
        { 200: pageOf(journalView) },
        { params: idParams, querystring: pageQuery(z.tuple([instant, z.guid()])) },
      ),
    },
    async ({ params, query }) => listJournalsOf(database, (await read(params.id)).id, query),
  );
  listParts(api, database, 'captures', captureView, viewCapture);
}
