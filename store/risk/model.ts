import { sql } from 'slonik';
import { z } from 'zod';
import { FEATURE_VERSION } from '../../domain/risk/model/feature.js';
import {
  modelFacts,
  modelSchema,
  type Model,
  type ModelView,
  type VersionedModel,
} from '../../domain/risk/model/model.js';
import { allOf, type Connection, type Database } from '../database.js';
import { insertEvents } from '../timeline.js';
import { newId } from '../id.js';
import { toPage, type Page, type PageRequest } from '../page.js';

/** The id of the model in use. One that was trained on other features is of no use. */
export const MODEL_IN_USE = sql.fragment`(
  select id from holdbook.risk_models where feature_version = ${FEATURE_VERSION} order by version desc limit 1)`;

let loaded: { id: string; model: VersionedModel | undefined } | undefined;

/** A process reads each model once. One that cannot be read scores nothing, and stops no payment. */
export async function loadModel(connection: Connection, id: string | null): Promise<VersionedModel | undefined> {
  if (id === null) return undefined;
  if (loaded?.id === id) return loaded.model;
  const { facts, version, ...weights } = await connection.one(
    sql.type(
      z.object({ version: z.number(), facts: z.looseObject({}).catch({}), levels: z.unknown(), trees: z.unknown() }),
    )`
    select version, facts, levels, trees from holdbook.risk_models where id = ${id}`,
  );
  const model = modelSchema.safeParse({ ...facts, ...weights }).data;
  loaded = { id, model: model && { ...model, version } };
  return loaded.model;
}

export async function findModelInUse(connection: Connection): Promise<VersionedModel | undefined> {
  return loadModel(
    connection,
    await connection.oneFirst(sql.type(z.object({ id: z.string().nullable() }))`select ${MODEL_IN_USE} as id`),
  );
}

const listedModel = z.object({
  version: z.number(),
  inUse: z.boolean(),
  facts: modelFacts,
  levels: modelSchema.shape.levels,
  createdAt: z.string(),
});

/** Newest first. */
export async function listModels(
  connection: Connection,
  { limit, cursor, version }: PageRequest<number> & { version?: number },
): Promise<Page<ModelView>> {
  const conditions = allOf(
    cursor !== undefined && sql.fragment`version < ${cursor}`,
    version !== undefined && sql.fragment`version = ${version}`,
  );
  const rows = await connection.any(sql.type(listedModel)`
    select version, id is not distinct from ${MODEL_IN_USE} as in_use, facts, levels, created_at from holdbook.risk_models
    where ${conditions} order by version desc limit ${limit + 1}`);
  return toPage(
    rows,
    limit,
    (row) => row.version,
    ({ facts, levels, ...row }) => ({ ...row, ...facts, currencies: Object.keys(levels).sort() }),
  );
}

/** Puts a model in use, unless another has taken the place of the one that it was compared with. Returns whether it did. */
export function storeModel(
  database: Database,
  { levels, trees, ...facts }: Model,
  instead: number | undefined,
): Promise<boolean> {
  return database.transaction(async (connection) => {
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.models'))`);
    if ((await findModelInUse(connection))?.version !== instead) return false;
    await connection.query(sql.unsafe`
      insert into holdbook.risk_models (version, id, feature_version, facts, levels, trees)
      select coalesce(max(version), 0) + 1, ${newId()}, ${FEATURE_VERSION}, ${JSON.stringify(facts)}::jsonb,
        ${JSON.stringify(levels)}::jsonb, ${JSON.stringify(trees)}::json from holdbook.risk_models`);
    const events = (await listModels(connection, { limit: 1 })).data.map((data) => ({
      id: newId(),
      type: 'model.changed',
      data,
      createdAt: data.createdAt,
    }));
    await connection.query(sql.unsafe`${insertEvents(events)}`);
    return true;
  });
}
