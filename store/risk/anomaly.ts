import { sql } from 'slonik';
import { v7 } from 'uuid';
import { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { format, isCurrency } from '../../domain/money.js';
import { invalid, refuse, type Refusal } from '../../domain/refusal.js';
import {
  anomalyKind,
  anomalyRow,
  severity,
  verdictOf,
  viewAnomaly,
  type AnomalyResolution,
  type AnomalySummary,
  type AnomalyView,
  type PaymentTotals,
} from '../../domain/risk/anomaly.js';
import type { RiskSettings } from '../../domain/settings.js';
import { durationSeconds } from '../../domain/time.js';
import { readClock } from '../calendar.js';
import { allOf, briefly, type Connection, type Database, equalTo, type Fragment } from '../database.js';
import { raiseAlerts } from '../event/alert.js';
import { insertEvents } from '../timeline.js';
import { newId } from '../id.js';
import { between, type Between } from '../newest.js';
import { FLAGGED } from '../ledger/account.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { PAYING_ENTRY } from './account.js';
import { labelPayments } from './label.js';
import { isAwaited } from './review.js';
import { Screening } from './screening.js';
import { findSourcesOf } from './source.js';

type Filters = Between &
  Partial<Record<'account' | 'kind' | 'severity' | 'status' | 'authorization', string> & { flagged: boolean }>;

function seenWithin({ from, to }: Between): Fragment {
  return allOf(from && sql.fragment`last_seen_at >= ${from}`, to && sql.fragment`created_at <= ${to}`);
}

/** Newest first. */
export async function listAnomalies(
  connection: Connection,
  request: PageRequest<string> & Filters,
): Promise<Page<AnomalyView>> {
  const { limit, cursor, account, kind, severity: level, status, authorization, flagged } = request;
  const conditions = allOf(
    cursor && sql.fragment`id < ${cursor}`,
    equalTo({ account, kind, severity: level, status }),
    authorization &&
      sql.fragment`id in (select id from holdbook.anomalies where authorization_id = ${authorization}
        union all select anomaly_id from holdbook.anomaly_payments where authorization_id = ${authorization})`,
    flagged !== undefined && sql.fragment`${FLAGGED} = ${flagged}`,
    seenWithin(request),
  );
  const rows = await connection.any(
    sql.type(anomalyRow)`select * from holdbook.anomalies where ${conditions} order by id desc limit ${limit + 1}`,
  );
  return toPage(rows, limit, ({ id }) => id, viewAnomaly);
}

export async function findAnomaly(connection: Connection, id: string): Promise<AnomalyView | null> {
  const row = await connection.maybeOne(sql.type(anomalyRow)`select * from holdbook.anomalies where id = ${id}`);
  return row && viewAnomaly(row);
}

/** Rows of `currency` and `amount_minor`, one for each payment. */
async function totalPayments(connection: Connection, payments: Fragment): Promise<PaymentTotals[]> {
  const rows = await connection.any(sql.type(z.object({ currency: z.string(), count: z.number(), volume: z.bigint() }))`
    select currency, count(*)::int, sum(amount_minor) as volume from (${payments}) as payments (currency, amount_minor) group by 1 order by 1`);
  return rows.flatMap((row) => (isCurrency(row.currency) ? { ...row, volume: format(row.volume, row.currency) } : []));
}

/** An account's authorizations in a period, and the manual journals that it paid. */
export async function totalPaidBy(
  connection: Connection,
  code: string,
  period: Between,
): Promise<PaymentTotals | undefined> {
  const payments = sql.fragment`
    select currency, requested_minor from holdbook.authorizations where payer = ${code} and ${between(sql.fragment`created_at`, period)}
    union all
    select currency, sum(abs(amount_minor)) from holdbook.accounts join holdbook.entries on account_id = id
    where code = ${code} and ${PAYING_ENTRY} and ${between(sql.fragment`effective_at`, period)}
      and (select manual and reverses is null from holdbook.journals where id = journal_id)
    group by currency, journal_id`;
  return (await totalPayments(connection, payments))[0];
}

export async function summarizeAnomalies(connection: Connection, period: Between = {}): Promise<AnomalySummary> {
  const anomalies = sql.fragment`holdbook.anomalies where ${seenWithin(period)}`;
  const rows = await connection.any(sql.type(
    anomalyRow.pick({ kind: true, severity: true, status: true, count: true }),
  )`
    select kind, severity, status, count(*)::int as count from ${anomalies} group by 1, 2, 3`);
  const flaggedAccounts = await connection.oneFirst(
    sql.type(
      z.object({ count: z.number() }),
    )`select count(distinct account)::int as count from ${anomalies} and ${FLAGGED}`,
  );
  const open = rows.filter(({ status }) => status === 'open');
  const total = (some: typeof rows): number => some.reduce((sum, { count }) => sum + count, 0);
  const by = (some: typeof rows, field: 'kind' | 'severity' | 'status', values: string[]): Record<string, number> =>
    Object.fromEntries(values.map((value) => [value, total(some.filter((row) => row[field] === value))]));
  return {
    total: total(rows),
    open: total(open),
    flaggedAccounts,
    byStatus: by(rows, 'status', anomalyRow.shape.status.options),
    bySeverity: by(open, 'severity', severity.options),
    byKind: by(open, 'kind', anomalyKind.options),
    payments: await totalPayments(
      connection,
      sql.fragment`select currency, requested_minor from holdbook.authorizations where id in (select authorization_id from ${anomalies})`,
    ),
  };
}

/** How many authorizations and manual journals each account has paid lately, busiest first. */
export function countRecentPayments(
  connection: Connection,
  seconds: number,
  account?: string,
): Promise<readonly { account: string; count: number }[]> {
  const since = sql.fragment`now() - ${seconds} * interval '1 second'`;
  // A journal's id starts with its time, so this finds the recent ones without an index of their own.
  const oldestId = v7({ msecs: Date.now() - (seconds + 600) * 1000 });
  return connection.any(sql.type(z.object({ account: z.string(), count: z.number() }))`
    select account, count(distinct id)::int as count from (
      select payer as account, id from holdbook.authorizations where created_at > ${since}
      union all
      select code, journal.id::text from holdbook.journals as journal
      cross join lateral (select account_id, amount_minor from holdbook.entries where journal_id = journal.id offset 0) as entry
      join holdbook.accounts on accounts.id = account_id
      where journal.id > ${oldestId} and recorded_at > ${since} and manual and reverses is null and ${PAYING_ENTRY}
    ) as payments
    where ${equalTo({ account })} group by account order by count desc, account limit 1000`);
}

/** The authorizations that an anomaly is about. */
export function paymentsOf(connection: Connection, id: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ authorizationId: z.string() }))`
    select authorization_id from holdbook.anomaly_payments where anomaly_id = ${id}
    union select authorization_id from holdbook.anomalies where id = ${id} and authorization_id is not null`);
}

/** The largest amount among an anomaly's authorizations, or zero. */
async function largestOf(connection: Connection, ids: readonly string[]): Promise<number> {
  return connection.oneFirst(sql.type(z.object({ minor: z.number() }))`
    select coalesce(max(greatest(requested_minor, authorized_minor)), 0)::float8 as minor from holdbook.authorizations where id = any(${sql.array(ids, 'text')})`);
}

/** Locks the profiles through which a payment could join an anomaly, and those of all the payers that are in it. */
async function lockBurst(connection: Connection, { id, kind, account }: AnomalyView): Promise<Screening> {
  const sources = kind === 'velocity' ? await findSourcesOf(connection, id) : [];
  await Screening.lock(connection, sources);
  const payers = await connection.anyFirst(sql.type(z.object({ payer: z.string() }))`
    select distinct payer from holdbook.authorizations where id = any(${sql.array(await paymentsOf(connection, id), 'text')})`);
  return Screening.lock(connection, [...sources, account, ...payers]);
}

/**
 * Ends the burst as well, so that more of the same is a new anomaly, and labels its payments. The same resolution again is
 * answered like the first. An anomaly that a hold waits for needs a verdict, even if it was once closed without one.
 */
export function resolveAnomaly(
  database: Database,
  settings: RiskSettings,
  found: AnomalyView,
  { status, note, fraud, count }: AnomalyResolution,
  actor: Actor,
): Promise<AnomalyView | Refusal> {
  const { id, account } = found;
  return briefly(database, async (connection) => {
    const screening = await lockBurst(connection, found);
    const anomaly = await connection.one(sql.type(anomalyRow)`select * from holdbook.anomalies where id = ${id}`);
    const [verdict, payments] = [verdictOf(status, fraud), await paymentsOf(connection, id)];
    const isUndecided = verdictOf(anomaly.status, anomaly.resolution?.fraud) === undefined;
    const needsVerdict = isUndecided && (await isAwaited(connection, id, payments));
    const isRepeat =
      anomaly.status === status && anomaly.resolution?.note === note && anomaly.resolution.fraud === fraud;
    if (anomaly.status !== 'open' && !needsVerdict)
      return isRepeat
        ? viewAnomaly(anomaly)
        : refuse('already_resolved', `This anomaly is already marked ${anomaly.status}.`);
    if (count !== undefined && count !== anomaly.count)
      return refuse(
        'version_conflict',
        `This anomaly's count is now ${anomaly.count}, not ${count}. Read it again.`,
        'count',
      );
    if (needsVerdict && verdict === undefined)
      return invalid(
        'fraud',
        'a hold is under review for this anomaly. Send true to stop it, or false to let it be captured.',
      );

    screening.endBurst(anomaly);
    const profile = screening.profileOf(account);
    if (verdict === false && anomaly.kind === 'amount')
      profile.clearedMinor = Math.max(profile.clearedMinor ?? 0, await largestOf(connection, payments));
    await screening.save(connection);
    const resolution = { note, fraud, actor, at: await readClock(connection) };
    // That one anomaly was harmless does not undo what else is known of a payment.
    if (verdict !== undefined)
      await labelPayments(connection, settings, payments, (_id, old) =>
        old?.fraud && !verdict ? undefined : { mark: { ...resolution, fraud: verdict, anomalyId: id } },
      );
    const data = viewAnomaly({ ...anomaly, status, resolution });
    await connection.query(sql.unsafe`
      with event as (${insertEvents([{ id: newId(), type: 'anomaly.resolved', data, createdAt: resolution.at, ...actor }])})
      update holdbook.anomalies set status = ${status}, resolution = ${JSON.stringify(resolution)}::jsonb where id = ${id}`);
    return data;
  });
}

/** Raises one alert for each high anomaly that has been open too long. A critical one had its alert at once. */
export async function escalateAnomalies(connection: Connection, after: string): Promise<void> {
  const kind = 'unresolved_anomaly';
  const neglected = await connection.any(sql.type(anomalyRow)`
    select * from holdbook.anomalies where status = 'open' and severity = 'high'
      and created_at <= now() - ${durationSeconds(after)} * interval '1 second'
      and not exists (select from holdbook.alerts where alerts.kind = ${kind} and subject = anomalies.id::text)
    order by id desc limit 1000`);
  const alerts = neglected.map(({ id, account, evidence, authorizationId }) => ({
    kind,
    subject: id,
    message: `${account} has had a high anomaly open for more than ${after}: ${evidence}`,
    account,
    authorizationId: authorizationId ?? undefined,
  }));
  await raiseAlerts(connection, alerts);
}
