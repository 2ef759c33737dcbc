// The profiles of addresses and tokens, which are only a tally of the last minute and the burst that it belongs to.
import { sql } from 'slonik';
import { z } from 'zod';
import { PAUSE_SECONDS } from '../../domain/risk/screening.js';
import { SOURCE } from '../../domain/risk/source.js';
import type { Connection } from '../database.js';

/** A key's hash is base64url, and "~" sorts after all of that. */
const IS_SOURCE = sql.fragment`account > ${SOURCE} and account < ${`${SOURCE}~`}`;
const PRUNED_AT_ONCE = 5000;

/** The key of the source whose flood this anomaly is, for as long as more payments can join it. */
export function findSourcesOf(connection: Connection, anomalyId: string): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ account: z.string() }))`
    select account from holdbook.risk_profiles where ${IS_SOURCE} and profile #>> '{bursts,velocity,id}' = ${anomalyId}`);
}

/** Deletes those that have been quiet for longer than a burst may pause. It never waits for a payment. */
export async function pruneSources(connection: Connection): Promise<void> {
  for (let count = PRUNED_AT_ONCE; count === PRUNED_AT_ONCE;) {
    ({ rowCount: count } = await connection.query(sql.unsafe`
      delete from holdbook.risk_profiles where account = any(array(
        select account from holdbook.risk_profiles where ${IS_SOURCE}
          and coalesce((profile #>> '{recent,-1,0}')::bigint, 0) < extract(epoch from now()) - ${PAUSE_SECONDS.velocity}
        limit ${PRUNED_AT_ONCE} for update skip locked))`));
  }
}
