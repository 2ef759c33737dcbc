import { sql } from 'slonik';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { alertView, type AlertGroup, type AlertView, type NewAlert } from '../../domain/event/alert.js';
import { readClock } from '../calendar.js';
import { allOf, type Connection, equalTo } from '../database.js';
import { newId } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { rowsOf } from '../row.js';

const EVENT_DATA = sql.fragment`jsonb_build_object(
  'id', id, 'kind', kind, 'subject', subject, 'message', message, 'authorizationId', authorization_id, 'account', account)`;

/** Stores the alerts whose cause has none yet, each with its `alert.raised` event. */
export async function raiseAlerts(connection: Connection, alerts: readonly NewAlert[]): Promise<void> {
  if (alerts.length === 0) return;
  await connection.query(sql.unsafe`
    with raised as (
      insert into holdbook.alerts (id, kind, subject, message, authorization_id, account, created_at)
      select id, kind, subject, message, authorization_id, account, clock_timestamp()
      from ${rowsOf(
        'alerts',
        alerts.map((alert) => ({ id: newId(), ...alert })),
      )}
      order by kind, subject on conflict (kind, subject) do nothing returning *
    )
    insert into holdbook.events (id, type, created_at, data)
    select id, 'alert.raised', created_at, ${EVENT_DATA} from raised`);
}

const COLUMNS = sql.fragment`*, case when acknowledgement is null then 'open' else 'acknowledged' end as status`;

/** Newest first. */
export async function listAlerts(
  connection: Connection,
  request: PageRequest<string> & Partial<Record<'kind' | 'authorization' | 'status', string>>,
): Promise<Page<AlertView>> {
  const { limit, cursor, kind, authorization, status } = request;
  const conditions = allOf(
    cursor && sql.fragment`id < ${cursor}`,
    equalTo({ kind, authorizationId: authorization }),
    status && (status === 'open' ? sql.fragment`acknowledgement is null` : sql.fragment`acknowledgement is not null`),
  );
  const rows = await connection.any(sql.type(alertView)`
    select ${COLUMNS} from holdbook.alerts where ${conditions} order by id desc limit ${limit + 1}`);
  return toPage(rows, limit, ({ id }) => id);
}

export function findAlert(connection: Connection, id: string): Promise<AlertView | null> {
  return connection.maybeOne(sql.type(alertView)`select ${COLUMNS} from holdbook.alerts where id = ${id}`);
}

/** The open alerts by kind, the most recently raised first. */
export async function groupAlerts(connection: Connection): Promise<AlertGroup[]> {
  const rows = await connection.any(sql.type(alertView.extend({ count: z.number() }))`
    select newest.*, count from (select kind, count(*)::int from holdbook.alerts where acknowledgement is null group by kind) as open
    cross join lateral (
      select ${COLUMNS} from holdbook.alerts where kind = open.kind and acknowledgement is null order by id desc limit 1
    ) as newest order by id desc`);
  return rows.map(({ count, ...newest }) => ({ kind: newest.kind, count, newest }));
}

/** Acknowledges one open alert, or those of a kind up to an id, each with its event. Returns how many that was. */
export async function acknowledgeAlerts(
  connection: Connection,
  { id, kind, through }: Partial<Record<'id' | 'kind' | 'through', string>>,
  note: string | undefined,
  actor: Actor,
): Promise<number> {
  const at = await readClock(connection);
  const { rowCount } = await connection.query(sql.unsafe`
    with seen as (
      update holdbook.alerts set acknowledgement = ${JSON.stringify({ note: note ?? null, actor, at })}::jsonb where id in (
        select id from holdbook.alerts where acknowledgement is null and ${allOf(equalTo({ id, kind }), through && sql.fragment`id <= ${through}`)}
        order by id for no key update)
      returning *
    )
    insert into holdbook.events (id, type, created_at, key_name, ip, user_agent, request_id, data)
    select gen_random_uuid(), 'alert.acknowledged', ${at}, ${actor.keyName}, ${actor.ip}, ${actor.userAgent}, ${actor.requestId},
      ${EVENT_DATA} || jsonb_build_object('note', acknowledgement -> 'note')
    from seen`);
  return rowCount;
}
