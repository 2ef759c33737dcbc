import { hash } from 'node:crypto';
import {
  ConnectionError,
  createPool,
  sql,
  type CommonQueryMethods,
  type DatabasePool,
  type Interceptor,
  type FragmentSqlToken,
} from 'slonik';
import type { z } from 'zod';
import { isNetworkFault, WrongServer } from './connection/open.js';
import { driverFor, type Route } from './driver.js';
import { cached, columnsOf, renameKeys, toCamelCase } from './row.js';

export type Database = DatabasePool;
export type Connection = CommonQueryMethods;
export type Fragment = FragmentSqlToken;

// slonik declares Node 24, and this is all that it needs beyond Node 20.
if (!('withResolvers' in Promise)) {
  Object.assign(Promise, {
    withResolvers(): object {
      const resolvers = {};
      const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
      return { promise, ...resolvers };
    },
  });
}

/** Without this, slonik would take a query's schema on trust. */
const parseRows: Interceptor = {
  name: 'parse-rows',
  transformRow: ({ resultParser }, _query, row) => {
    const renamed = renameKeys(row, toCamelCase);
    const schema = resultParser as Partial<z.ZodType> | undefined;
    return (schema?.parse ? schema.parse(renamed) : renamed) as typeof row;
  },
};

/** `onRoute` is called for every new physical connection, before it is used. */
export async function connect(url: string, maxPoolSize = 10, onRoute?: (route: Route) => void): Promise<Database> {
  const pool = await createPool('', {
    driverFactory: driverFor(url, onRoute),
    maxPoolSize,
    idleTimeout: 60_000,
    interceptors: [parseRows],
    // By default slonik runs a callback again after a conflict, with whatever it printed, counted or consumed.
    transactionRetryLimit: 0,
    // No caller sets session state, so the default DISCARD ALL would only cost a round trip and the cached plans.
    resetConnection: () => Promise.resolve(),
    // The posting path starts its next batch from inside the async context of the last one.
    dangerouslyAllowForeignConnections: true,
  });
  // The pool emits each query's error as well as throwing it, and an emitter with no listener throws in its place.
  return pool.on('error', () => undefined);
}

/** A pool that makes no connection until it is used, and tries again on the next use if that fails. */
export function connectOnFirstUse(url: string, onRoute?: (route: Route) => void): Database {
  let opening: Promise<Database> | undefined;
  const call = async (method: string | symbol, args: unknown[]): Promise<unknown> => {
    if (method === 'end' && !opening) return undefined;
    opening ??= connect(url, undefined, onRoute).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    const pool = await opening;
    return Reflect.apply(Reflect.get(pool, method) as () => unknown, pool, args);
  };
  return new Proxy({} as Database, {
    get:
      (_target, method) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}

const statementName = cached((text) => hash('sha256', text, 'base64url'));

/** Has each connection parse and plan a query once. Name the columns of its result, or a migration that adds one breaks it. */
export function prepared<Query extends { sql: string }>(query: Query): Query {
  return { ...query, name: statementName(query.sql) };
}

/** Joins the conditions that apply. */
export function allOf(...conditions: (Fragment | false | undefined | '')[]): Fragment {
  const present = conditions.filter((condition) => typeof condition === 'object');
  return sql.fragment`${sql.join([sql.fragment`true`, ...present], sql.fragment` and `)}`;
}

/** The condition that each field's column has its value, if one is given. */
export function equalTo(fields: Record<string, string | undefined>): Fragment {
  return allOf(
    ...Object.entries(fields).map(([field, value]) => value && sql.fragment`${columnsOf([field])} = ${value}`),
  );
}

/** A transaction that starts again after a deadlock. `work` must change nothing outside the database, since it may run twice. */
export function repeatably<Result>(
  database: Database,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  return database.transaction(work, 5);
}

/** A repeatable transaction that locks what payments need. If this process freezes inside it, PostgreSQL ends it after 5 seconds. */
export function briefly<Result>(
  database: Database,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  return repeatably(database, async (connection) => {
    await connection.query(sql.unsafe`set local idle_in_transaction_session_timeout = '5s'`);
    return work(connection);
  });
}

/** Runs long reads against one unchanging view of the database. `read` runs once, so it may print as it goes. */
export function inSnapshot<Result>(
  database: Database,
  read: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  return database.transaction(async (connection) => {
    await connection.query(sql.unsafe`set transaction isolation level repeatable read, read only`);
    await connection.query(
      sql.unsafe`select set_config('statement_timeout', '0', true), set_config('jit', 'off', true)`,
    );
    return read(connection);
  });
}

/** The SQLSTATE behind an error, if PostgreSQL raised it. */
export function sqlState(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'severity' in error && 'code' in error ? String(error.code) : sqlState(error.cause);
}

/** Whether an error blames the server or the way to it, and not the statement. */
export function isUnreachable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const state = sqlState(error);
  // 25006 comes from a primary that has become read-only, and class 40 from a conflict, as with a replica's recovery.
  if (state !== undefined) return /^(08|25006|40|53|57|58)/.test(state);
  return (
    error instanceof ConnectionError ||
    error instanceof WrongServer ||
    isNetworkFault(error) ||
    isUnreachable(error.cause)
  );
}
