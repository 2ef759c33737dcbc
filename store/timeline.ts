import { sql } from 'slonik';
import type { Actor } from '../domain/actor.js';
import { eventView, type EventView, type NewEvent } from '../domain/event/event.js';
import type { Connection } from './database.js';
import { toPage, type Page, type PageRequest } from './page.js';
import { columnInsert, toJson } from './row.js';

export const ACTOR_JSON = sql.fragment`json_build_object(
  'keyName', key_name, 'ip', ip, 'userAgent', user_agent, 'requestId', request_id, 'workflowId', workflow_id)`;

export type EventRow = NewEvent & Partial<Actor> & { id: string; createdAt: string };

export const insertEvents = columnInsert<EventRow>('events', {
  id: ['uuid', ({ id }) => id],
  type: ['text', ({ type }) => type],
  authorization_id: ['text', ({ authorizationId }) => authorizationId ?? null],
  sequence: ['integer', ({ sequence }) => sequence ?? null],
  data: ['jsonb', ({ data }) => toJson(data)],
  created_at: ['timestamptz', ({ createdAt }) => createdAt],
  key_name: ['text', ({ keyName }) => keyName ?? null],
  ip: ['text', ({ ip }) => ip ?? null],
  user_agent: ['text', ({ userAgent }) => userAgent ?? null],
  request_id: ['text', ({ requestId }) => requestId ?? null],
  workflow_id: ['text', ({ workflowId }) => workflowId ?? null],
});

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
