import { sql } from 'slonik';
import { actorSchema } from '../../domain/actor.js';
import { eventView, type EventView } from '../../domain/event/event.js';
import type { Connection } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { fieldsOf, rowInsert } from '../row.js';

export const ACTOR_JSON = sql.fragment`json_build_object(
  'keyName', key_name, 'ip', ip, 'userAgent', user_agent, 'requestId', request_id, 'workflowId', workflow_id)`;

export const insertEvents = rowInsert('events', fieldsOf(eventView.omit({ actor: true }).extend(actorSchema.shape)));

export async function readTimeline(
  connection: Connection,
  authorizationId: string,
  { limit, cursor = 0 }: PageRequest<number>,
): Promise<Page<EventView>> {
  const rows = await connection.any(sql.type(eventView)`
    select id, type, authorization_id, sequence, created_at, data, ${ACTOR_JSON} as actor from holdbook.events
    where authorization_id = ${authorizationId} and sequence > ${cursor}::bigint order by sequence limit ${limit + 1}`);
  return toPage(rows, limit, ({ sequence }) => sequence);
}
