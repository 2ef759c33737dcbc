import { z } from 'zod';
import { modelView } from '../../domain/risk/model/model.js';
import { listModels } from '../../store/risk/model.js';
import { listRoutes } from '../list.js';
import { found } from '../problem.js';
import { type Api, type Backend, section } from '../route.js';

export function modelRoutes(api: Api, { ledger: { database } }: Backend): void {
  listRoutes(api, '/models', {
    tag: 'Risk',
    operationId: 'listModels',
    summary: 'List the risk models that have been in use, newest first',
    position: z.int32(),
    filters: {},
    item: modelView,
    read: (query) => listModels(database, query),
  });

  const params = z.object({ version: z.coerce.number().pipe(z.int32()) });
  api.get(
    '/models/:version',
    section('Risk')('getModel', 'Read a risk model', { 200: modelView }, { params }),
    async (request) => found((await listModels(database, { ...request.params, limit: 1 })).data[0], 'such model'),
  );
}
