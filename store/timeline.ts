import { isDeepStrictEqual } from 'node:util';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../domain/actor.js';
import { eventView, type EventView, type NewEvent } from '../domain/event/event.js';
import { AUTHORIZATION_WORKFLOW_PREFIX, authorizationWorkflowId } from '../domain/names.js';
import { unchanging, type AuthorizationRow } from '../domain/payment/authorization.js';
import { stateAtStart } from '../domain/payment/view.js';
import type { Connection } from './database.js';
import { toPage, type Page, type PageRequest } from './page.js';
import { arrayOf, columnInsert, columnsOf, fieldsOf, toJson } from './row.js';

export const ACTOR_JSON = sql.fragment`json_build_object(
  'keyName', key_name, 'ip', ip, 'userAgent', user_agent, 'requestId', request_id, 'workflowId', workflow_id)`;

/** An event has the empty text in place of its authorization's own workflow. */
export const EVENT_ACTOR_JSON = sql.fragment`json_build_object(
  'keyName', key_name, 'ip', ip, 'userAgent', user_agent, 'requestId', request_id,
  'workflowId', case when workflow_id = '' then ${AUTHORIZATION_WORKFLOW_PREFIX}::text || authorization_id else workflow_id end)`;

export type EventRow = NewEvent & Partial<Actor> & { id: string; createdAt: string; abridged?: true };

/** An `authorization.*` event has the whole authorization. Only what differs from a new one's state is stored. */
export function abridged(event: NewEvent, authorization: AuthorizationRow | undefined): NewEvent & { abridged?: true } {
  if (!authorization || !event.type.startsWith('authorization.')) return event;
  const start: Record<string, unknown> = stateAtStart(authorization);
  const fields = Object.entries(event.data).filter(([name, value]) => !isDeepStrictEqual(value, start[name]));
  return { ...event, data: Object.fromEntries(fields), abridged: true };
}

export const mayBeAbridged = { abridged: z.boolean().nullable() };
const UNCHANGING_COLUMNS = columnsOf(fieldsOf(unchanging));

/** Puts back what `abridged` has left out. Every reader of events' data goes through this. */
export async function inFull<Event extends { authorizationId: string | null; data: object }>(
  connection: Connection,
  events: readonly (Event & { abridged?: boolean | null })[],
): Promise<Event[]> {
  const ids = events.flatMap((event) => (event.abridged && event.authorizationId) || []);
  const rows =
    ids.length === 0
      ? []
      : await connection.any(sql.type(unchanging)`
          select ${UNCHANGING_COLUMNS} from holdbook.authorizations where id = any(${arrayOf(ids)}::text[])`);
  const starts = new Map<string | null, object>(rows.map((row) => [row.id, stateAtStart(row)]));
  return events.map(({ abridged: isAbridged, ...rest }) => {
    const event = rest as unknown as Event;
    return isAbridged ? { ...event, data: { ...starts.get(event.authorizationId), ...event.data } } : event;
  });
}

export const insertEvents = columnInsert<EventRow>('events', {
  id: ['uuid', ({ id }) => id],
  type: ['text', ({ type }) => type],
  authorization_id: ['text', ({ authorizationId }) => authorizationId ?? null],
  sequence: ['integer', ({ sequence }) => sequence ?? null],
  data: ['jsonb', ({ data }) => toJson(data)],
  abridged: ['boolean', (event) => event.abridged ?? null],
  created_at: ['timestamptz', ({ createdAt }) => createdAt],
  key_name: ['text', ({ keyName }) => keyName ?? null],
  ip: ['text', ({ ip }) => ip ?? null],
  user_agent: ['text', ({ userAgent }) => userAgent ?? null],
  request_id: ['text', ({ requestId }) => requestId ?? null],
  workflow_id: [
    'text',
    ({ workflowId = null, authorizationId }) =>
      authorizationId && workflowId === authorizationWorkflowId(authorizationId) ? '' : workflowId,
  ],
});

export async function readTimeline(
  connection: Connection,
  authorizationId: string,
  { limit, cursor = 0 }: PageRequest<number>,
): Promise<Page<EventView>> {
  const rows = await connection.any(sql.type(eventView.extend(mayBeAbridged))`
    select id, type, authorization_id, sequence, created_at, data, abridged, ${EVENT_ACTOR_JSON} as actor from holdbook.events
    where authorization_id = ${authorizationId} and sequence > ${cursor}::bigint order by sequence limit ${limit + 1}`);
  return toPage(await inFull<EventView>(connection, rows), limit, ({ sequence }) => sequence);
}
