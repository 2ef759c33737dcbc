import { sql } from 'slonik';
import { alertView, type AlertView, type NewAlert } from '../../domain/event/alert.js';
import { allOf, type Connection, equalTo } from '../database.js';
import { newId } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { rowsOf } from '../row.js';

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
    select id, 'alert.raised', created_at, jsonb_build_object(
      'id', id, 'kind', kind, 'subject', subject, 'message', message, 'authorizationId', authorization_id, 'account', account)
    from raised`);
}

/** Newest first. */
export async function listAlerts(
  connection: Connection,
  { limit, cursor, kind, authorization }: PageRequest<string> & { kind?: string; authorization?: string },
): Promise<Page<AlertView>> {
  const conditions = allOf(cursor && sql.fragment`id < ${cursor}`, equalTo({ kind, authorizationId: authorization }));
  const rows = await connection.any(sql.type(alertView)`
    select * from holdbook.alerts where ${conditions} order by id desc limit ${limit + 1}`);
  return toPage(rows, limit, ({ id }) => id);
}
