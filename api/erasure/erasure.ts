import { z } from 'zod';
import { erasureBody, erasureView } from '../../domain/erasure.js';
import { erase, listErasures } from '../../store/erasure/erasure.js';
import { actorOf } from '../auth.js';
import { listRoutes } from '../list.js';
import { accepted } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

export function erasureRoutes(api: Api, { ledger: { database }, settings }: Backend): void {
  const summary = "Remove a person's data from all but the hashed journals";
  api.post(
    '/erasures',
    {
      config: { adminOnly: true },
      ...section('Erasures')('erase', summary, { 201: erasureView }, { body: erasureBody }),
    },
    async (request, reply) =>
      reply.code(201).send(accepted(reply, await erase(database, settings, request.body, actorOf(request)))),
  );
  listRoutes(api, '/erasures', {
    tag: 'Erasures',
    operationId: 'listErasures',
    summary: 'List erasures, newest first',
    position: z.uuid(),
    filters: {},
    item: erasureView,
    read: (query) => listErasures(database, query),
  });
}
