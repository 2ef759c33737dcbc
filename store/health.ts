// The state of the books, for monitoring. The metrics' own port takes no key, so these are counts and ages, and never amounts.
import { Gauge } from 'prom-client';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection } from './database.js';

export function isWritable(connection: Connection): Promise<boolean> {
  return connection.exists(sql.unsafe`select where current_setting('transaction_read_only') = 'off'`);
}

const QUERIES = Object.entries({
  open_holds: [
    'Open holds.',
    undefined,
    sql.fragment`select '', count(*) from holdbook.authorizations where status = 'held'`,
  ],
  overdue_holds: [
    'Open holds more than a minute past their deadline or automatic capture.',
    undefined,
    sql.fragment`select '', count(*) from holdbook.authorizations where status = 'held' and coalesce(capture_at, expires_at) < now() - interval '1 minute'`,
  ],
  oldest_intent_seconds: [
    'How long the oldest processor call has been without an outcome.',
    undefined,
    sql.fragment`select '', coalesce(extract(epoch from now() - min(created_at)), 0) from holdbook.operations where action is not null`,
  ],
  pending_commands: [
    'Commands that were accepted and are not yet done.',
    undefined,
    sql.fragment`select '', count(*) from holdbook.commands where status in ('waiting', 'running')`,
  ],
  oldest_wakeup_seconds: [
    'How long the oldest command has been kept from its workflow, as when Temporal is down.',
    undefined,
    sql.fragment`select '', coalesce(extract(epoch from now() - min(received_at)), 0) from holdbook.wakeups join holdbook.commands using (authorization_id, id)`,
  ],
  open_exceptions: [
    'Open exceptions.',
    undefined,
    sql.fragment`select '', count(*) from holdbook.exceptions where status = 'open'`,
  ],
  settlement_differences: [
    "Receivables that the last check found to differ from their processor's balance and what is in transit.",
    undefined,
    sql.fragment`select '', count(*) from holdbook.differences`,
  ],
  open_anomalies: [
    'Open anomalies.',
    'severity',
    sql.fragment`select severity, count(*) from holdbook.anomalies where status = 'open' group by 1`,
  ],
  recent_alerts: [
    'Alerts of the last hour.',
    'kind',
    sql.fragment`select kind, count(*) from holdbook.alerts where created_at > now() - interval '1 hour' group by 1`,
  ],
  job_age_seconds: [
    'How long ago each job last finished.',
    'name',
    sql.fragment`select job, extract(epoch from now() - max(finished_at)) from holdbook.runs where scheduled group by 1`,
  ],
  destination_failing_seconds: [
    'How long each destination has been failing.',
    'name',
    sql.fragment`select name, coalesce(extract(epoch from now() - failing_since), 0) from holdbook.destinations`,
  ],
} as const).map(([name, [help, label, query]]) => ({
  label,
  query,
  gauge: new Gauge({ name: `holdbook_${name}`, help, labelNames: label ? [label] : [] }),
}));

const readable = new Gauge({ name: 'holdbook_database_up', help: 'Whether the gauges of the books could be read.' });
const row = z.object({ key: z.string(), value: z.number() });
let latest = { until: 0, reading: Promise.resolve() };

async function read(connection: Connection): Promise<void> {
  readable.set(0);
  for (const { label, query, gauge } of QUERIES) {
    const rows = await connection.any(sql.type(row)`select key, value::float8 from (${query}) as gauge (key, value)`);
    gauge.reset();
    for (const { key, value } of rows) gauge.set(label ? { [label]: key } : {}, value);
  }
  readable.set(1);
}

/** Reads once a second at most, and one at a time, however often it is scraped. */
export function refreshGauges(connection: Connection): Promise<void> {
  if (Date.now() >= latest.until)
    latest = { until: Infinity, reading: read(connection).finally(() => (latest.until = Date.now() + 1000)) };
  return latest.reading;
}
