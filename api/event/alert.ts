import { z } from 'zod';
import { acknowledgeBody, alertGroup, alertView } from '../../domain/event/alert.js';
import { identifier } from '../../domain/input.js';
import { acknowledgeAlerts, findAlert, groupAlerts, listAlerts } from '../../store/event/alert.js';
import { actorOf } from '../auth.js';
import { listRoutes } from '../list.js';
import { found } from '../problem.js';
import { type Api, asUuid, type Backend, idParams, section } from '../route.js';

const route = section('Alerts');

export function alertRoutes(api: Api, { ledger: { database } }: Backend): void {
  listRoutes(api, '/alerts', {
    tag: 'Alerts',
    operationId: 'listAlerts',
    summary: 'List alerts, newest first',
    position: z.guid(),
    filters: { kind: identifier, authorization: identifier, status: alertView.shape.status },
    item: alertView,
    read: (query) => listAlerts(database, query),
  });

  api.get(
    '/alerts/summary',
    route('summarizeAlerts', 'Count the open alerts of each kind', { 200: z.object({ data: z.array(alertGroup) }) }),
    async () => ({ data: [...(await groupAlerts(database))] }),
  );

  api.post(
    '/alerts/:id/acknowledge',
    route(
      'acknowledgeAlert',
      'Note that an alert has been seen to',
      { 200: alertView },
      { description: 'The first acknowledgement stands.', params: idParams, body: acknowledgeBody },
    ),
    async (request) => {
      const id = asUuid(request.params.id);
      await acknowledgeAlerts(database, { id }, request.body.note, actorOf(request));
      return found(await findAlert(database, id), 'such alert');
    },
  );

  const through = z.guid().describe('The id of the newest one that you have seen. Newer ones stay open.');
  api.post(
    '/alerts/acknowledge',
    route(
      'acknowledgeAlerts',
      'Acknowledge the open alerts of one kind',
      { 200: z.object({ acknowledged: z.number() }) },
      { body: acknowledgeBody.extend({ kind: identifier, through }) },
    ),
    async (request) => {
      const { note, ...which } = request.body;
      return { acknowledged: await acknowledgeAlerts(database, which, note, actorOf(request)) };
    },
  );
}
