import { z } from 'zod';
import { alertView } from '../../domain/event/alert.js';
import { identifier } from '../../domain/input.js';
import { listAlerts } from '../../store/event/alert.js';
import { type Api, type Backend, pageOf, pageQuery, section } from '../route.js';

export function alertRoutes(api: Api, { ledger: { database } }: Backend): void {
  const querystring = pageQuery(z.guid()).extend({ kind: identifier.optional(), authorization: identifier.optional() });
  api.get(
    '/alerts',
    section('Alerts')('listAlerts', 'List alerts, newest first', { 200: pageOf(alertView) }, { querystring }),
    ({ query }) => listAlerts(database, query),
  );
}
