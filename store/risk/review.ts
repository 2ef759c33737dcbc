// Holds under review.
import { sql } from 'slonik';
import { z } from 'zod';
import { LEAST_WARNING_SECONDS } from '../../domain/payment/review.js';
import { viewAuthorization } from '../../domain/payment/view.js';
import { anomalyRow, viewAnomaly } from '../../domain/risk/anomaly.js';
import type { ReviewView } from '../../domain/risk/review.js';
import type { Settings } from '../../domain/settings.js';
import { durationSeconds, type Instant } from '../../domain/time.js';
import { allOf, type Connection } from '../database.js';
import { toPage, type Page, type PageRequest } from '../page.js';
import { queuedRow, WITH_QUEUE } from '../payment/authorization.js';

const UNDER_REVIEW = sql.fragment`review is not null and status in ('held', 'pending')`;
const WAITS_FOR = sql.fragment`array(select jsonb_array_elements_text(review -> 'anomalies'))::uuid[]`;
const HAS_VERDICT = sql.fragment`(anomalies.status = 'false_positive' or resolution ->> 'fraud' is not null)`;
const idRow = z.object({ id: z.string() });

/** The first to lapse comes first. */
export async function listReviews(
  connection: Connection,
  { limit, cursor }: PageRequest<[Instant, string]>,
): Promise<Page<ReviewView>> {
  const conditions = allOf(
    UNDER_REVIEW,
    cursor && sql.fragment`(expires_at, id) > (${cursor[0]}::timestamptz, ${cursor[1]})`,
  );
  const rows = await connection.any(sql.type(queuedRow)`
    select ${WITH_QUEUE} from holdbook.authorizations where ${conditions} order by expires_at, id limit ${limit + 1}`);
  const ids = rows.flatMap(({ review }) => review?.anomalies ?? []);
  const anomalies = await connection.any(
    sql.type(
      anomalyRow,
    )`select * from holdbook.anomalies where id = any(${sql.array(ids, 'uuid')}) order by score desc, id`,
  );
  return toPage(
    rows,
    limit,
    ({ expiresAt, id }) => [expiresAt, id],
    (row) => ({
      authorization: viewAuthorization(row),
      fraud: row.review?.fraud ?? false,
      captureWaits: row.review?.captureWaits ?? false,
      anomalies: anomalies.filter(({ id }) => row.review?.anomalies.includes(id)).map(viewAnomaly),
    }),
  );
}

/** Those of these authorizations that are open: under review, or else marked as fraud. */
export function findOpenAmong(connection: Connection, ids: readonly string[]): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(idRow)`
    select id from holdbook.authorizations where id = any(${sql.array(ids, 'text')}) and status in ('held', 'pending')
      and (review is not null or exists (select from holdbook.risk_labels where authorization_id = id and fraud))`);
}

/** Whether any of these payments is an open hold that waits for the anomaly, or will once its processor has raised it. */
export function isAwaited(connection: Connection, anomalyId: string, ids: readonly string[]): Promise<boolean> {
  return connection.exists(sql.unsafe`
    select from holdbook.authorizations as auth where id = any(${sql.array(ids, 'text')}) and status in ('held', 'pending')
      and (review -> 'anomalies' ? ${anomalyId}
        or exists (select from holdbook.operations where authorization_id = auth.id and action -> 'anomalies' ? ${anomalyId}))`);
}

export function warningSecondsOf({ sweep }: Settings): number {
  return Math.max(LEAST_WARNING_SECONDS, durationSeconds(sweep.warnBefore));
}

/** The holds whose review is behind their anomalies or their label, or that are about to lapse and have no alert for that. */
export function findUnsettled(connection: Connection, settings: Settings): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(idRow)`
    select id from holdbook.authorizations as auth where ${UNDER_REVIEW} and (
      exists (select from holdbook.anomalies where id = any(${WAITS_FOR}) and ${HAS_VERDICT})
      or (review -> 'fraud' = 'true') <> exists (select from holdbook.risk_labels where authorization_id = auth.id and fraud)
      or review -> 'fraud' = 'false' and capture_at is null and expires_at <= now() + ${warningSecondsOf(settings)} * interval '1 second'
        and not exists (select from holdbook.alerts where kind = 'review_lapsing'
          and subject = auth.id collate "default" || to_char(expires_at at time zone 'UTC', ' YYYY-MM-DD"T"HH24:MI:SS.US"Z"')))
    union all
    select id from holdbook.authorizations join holdbook.risk_labels on authorization_id = id
    where ${settings.risk.mode === 'review'} and fraud and status = 'held' and review is null
    limit 10000`);
}

/** Those of the anomalies that a hold's review waits for which have been found to be fraud, or not to be. */
export function findResolved(connection: Connection, authorizationId: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(idRow)`
    select anomalies.id from holdbook.authorizations as auth join holdbook.anomalies on anomalies.id = any(${WAITS_FOR})
    where auth.id = ${authorizationId} and ${HAS_VERDICT}`);
}
