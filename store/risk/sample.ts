// The payments that training reads, each with its features as they were when it was screened.
import { sql } from 'slonik';
import { z } from 'zod';
import { secondOf } from '../../domain/risk/detector.js';
import { FEATURE_VERSION, FEATURES } from '../../domain/risk/model/feature.js';
import type { Samples } from '../../domain/risk/model/split.js';
import type { Instant } from '../../domain/time.js';
import type { Connection } from '../database.js';
import { columnInsert } from '../row.js';

const KEPT_DAYS = 400;
const ROW_BYTES = 4 * FEATURES.length;

export interface Sample {
  authorizationId: string;
  paidAt: Instant;
  currency: string;
  features: Float32Array;
  modelVersion: number | null;
  score: number | null;
}

export const insertSamples = columnInsert<Sample>('risk_samples', {
  authorization_id: ['text', ({ authorizationId }) => authorizationId],
  paid_at: ['timestamptz', ({ paidAt }) => paidAt],
  currency: ['text', ({ currency }) => currency],
  feature_version: ['smallint', () => FEATURE_VERSION],
  features: ['bytea', ({ features }) => Buffer.from(features.buffer).toString('hex')],
  model_version: ['integer', ({ modelVersion }) => modelVersion],
  score: ['float8', ({ score }) => score],
});

const scored = z.object({ score: z.number().nullable(), modelVersion: z.number().nullable() });

export function findScore(connection: Connection, authorizationId: string): Promise<z.infer<typeof scored> | null> {
  return connection.maybeOne(
    sql.type(
      scored,
    )`select score, model_version from holdbook.risk_samples where authorization_id = ${authorizationId}`,
  );
}

/**
 * Drops what is too old, and thins the rest to `keep` by a hash of the id. Keeping the newest instead would leave a busy
 * shop with only payments that are too young to have been charged back.
 */
export async function thinSamples(connection: Connection, keep: number): Promise<void> {
  const rank = sql.fragment`hashtextextended(authorization_id, 0)`;
  const current = sql.fragment`feature_version >= ${FEATURE_VERSION} and paid_at > now() - ${KEPT_DAYS} * interval '1 day'`;
  await connection.transaction(async (within) => {
    await within.query(
      sql.unsafe`select set_config('statement_timeout', '0', true), pg_advisory_xact_lock(hashtext('holdbook.samples'))`,
    );
    await within.query(sql.unsafe`
      delete from holdbook.risk_samples where not (${current})
        or ${rank} >= (select ${rank} from holdbook.risk_samples where ${current} order by 1 offset ${keep} limit 1)`);
  });
}

const page = z.object({
  last: z.string().nullable(),
  features: z.instanceof(Buffer).nullable(),
  rows: z.array(z.tuple([z.number(), z.number().nullable(), z.string().nullable(), z.string()])).nullable(),
});

/**
 * Reads in small pages, so that payments get their turn in between. A declined payment cannot be charged back, so without a
 * label nothing says that it was ordinary, and it is left out.
 */
export async function readSamples(connection: Connection, between: () => void = () => undefined): Promise<Samples> {
  const count = await connection.oneFirst(
    sql.type(z.object({ count: z.number() }))`select count(*)::int from holdbook.risk_samples`,
  );
  const room = count + 1000;
  const [values, seconds, knownAt] = [
    new Float32Array(room * FEATURES.length),
    new Float64Array(room),
    new Float64Array(room),
  ];
  const [currency, currencies] = [new Uint16Array(room), Array<string>()];
  let [length, after] = [0, ''];
  while (length < room) {
    const { last, features, rows } = await connection.one(sql.type(page)`
      select max(id) as last, string_agg(features, '' order by id) filter (where usable) as features,
        json_agg(json_build_array(paid, known, dated, currency) order by id) filter (where usable) as rows
      from (
        select sample.authorization_id as id, features, currency, floor(extract(epoch from sample.paid_at)) as paid,
          case when fraud then floor(extract(epoch from known_at)) end as known,
          case when fraud then (select min(movement ->> 'at') from holdbook.disputes, jsonb_array_elements(movements) as movement
            where authorization_id = sample.authorization_id) end as dated,
          feature_version = ${FEATURE_VERSION} and length(features) = ${ROW_BYTES} and (fraud is not null or (
            select true from holdbook.authorizations where id = sample.authorization_id and status = 'declined') is null) as usable
        from (select * from holdbook.risk_samples where authorization_id > ${after} order by authorization_id limit ${Math.min(2000, room - length)}) as sample
        left join lateral (select fraud, known_at from holdbook.risk_labels where authorization_id = sample.authorization_id limit 1) as label on true
      ) as samples`);
    if (last === null) break;
    features?.copy(new Uint8Array(values.buffer), length * ROW_BYTES);
    for (const [paid, known, dated, name] of rows ?? []) {
      if (!currencies.includes(name)) currencies.push(name);
      // A chargeback that was told with its date could have been known then.
      const since = Math.min(known ?? NaN, dated === null ? Infinity : secondOf(dated));
      [seconds[length], knownAt[length], currency[length]] = [paid, since, currencies.indexOf(name)];
      length += 1;
    }
    after = last;
    between();
  }
  return {
    values: values.subarray(0, length * FEATURES.length),
    seconds: seconds.subarray(0, length),
    knownAt: knownAt.subarray(0, length),
    currency: currency.subarray(0, length),
    currencies,
  };
}
