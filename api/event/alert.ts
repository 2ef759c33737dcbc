import { z } from 'zod';
import { alertView } from '../../domain/event/alert.js';
import { identifier } from '../../domain/input.js';
import { listAlerts } from '../../store/event/alert.js';
import { pageOf, pageQuery, type Api, type Backend } from '../route.js';

export function alertRoutes(api: Api, { ledger: { database } }: Backend): void {
  const querystring = pageQuery(z.guid()).extend({ kind: identifier.optional(), authorization: identifier.optional() });
  api.get(
    '/alerts',
    {
      schema: {
        tags: ['Alerts'],
        summary: 'List alerts, newest first',
        querystring,
        response: { 200: pageOf(alertView) },
      },
    },
    ({ query }) => listAlerts(database, query),
  );
}
