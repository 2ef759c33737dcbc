import { setTimeout as sleep } from 'node:timers/promises';
import { checkPayloadChoice } from '../client/environment.js';
import { unknownFate } from '../client/fate.js';
import { Holdbook } from '../client/index.js';
import { readTarget, type Target } from '../store/connection/url.js';
import { connect, type Database, isUnreachable } from '../store/database.js';
import type { Route } from '../store/driver.js';
import { pendingMigrations, TableInUse } from '../store/migration.js';
import type { Setup } from './setup.js';

export function rootCause(error: unknown): string {
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error instanceof Error ? (error.cause ? rootCause(error.cause) : error.message) : String(error);
}

/** A server that does not answer, and may yet. A wrong password or name is not one. */
class Unreachable extends Error {}

function mayYetAnswer(error: Error): boolean {
  return (
    error instanceof Unreachable ||
    error instanceof TableInUse ||
    error.name === 'TransportError' ||
    isUnreachable(error) ||
    unknownFate(error) !== undefined
  );
}

export interface WaitOptions {
  /** In seconds. */
  wait: number;
}

/** Tries `open` until its servers answer, and says every few seconds what it waits for. */
export async function whenReachable<Result>(
  open: () => Promise<Result>,
  { wait }: WaitOptions,
  say: (text: string) => unknown,
): Promise<Result> {
  const deadline = Date.now() + wait * 1000;
  for (let nextNotice = 0; ;) {
    if (nextNotice > 0) await sleep(500);
    try {
      return await open();
    } catch (error) {
      if (!(error instanceof Error) || !mayYetAnswer(error) || Date.now() >= deadline) throw error;
      if (Date.now() < nextNotice) continue;
      await say(`Waiting up to ${Math.ceil((deadline - Date.now()) / 1000)} seconds. ${error.message}`);
      nextNotice = Date.now() + 5000;
    }
  }
}

/** No message repeats the URL, which holds the password. */
export function checkDatabaseUrl(url: string, variable = 'DATABASE_URL'): Target {
  try {
    return readTarget(url);
  } catch (error) {
    throw new Error(`${variable} cannot be used: ${error instanceof Error ? error.message : ''}.`, { cause: error });
  }
}

interface DatabaseOptions {
  migrated?: boolean;
  onRoute?: (route: Route) => void;
}

export async function openDatabase(
  url: string | undefined,
  { migrated = true, onRoute }: DatabaseOptions = {},
): Promise<Database> {
  if (url === undefined)
    throw new Error('There is no database to use: set DATABASE_URL, or run "holdbook dev" in this folder.');
  const { host, port } = checkDatabaseUrl(url).config;
  const database = await connect(url, undefined, onRoute).catch((error: unknown) => {
    throw new (isUnreachable(error) ? Unreachable : Error)(
      `PostgreSQL at ${host}:${port} cannot be used (${rootCause(error)}): check DATABASE_URL, or start "holdbook dev".`,
    );
  });
  try {
    if (migrated && (await pendingMigrations(database)).length > 0) {
      throw new Error('The database is not up to date: run "holdbook migrate" first.');
    }
    return database;
  } catch (error) {
    await database.end();
    throw error;
  }
}

export async function withDatabase<Result>(
  setup: Setup,
  use: (database: Database) => Promise<Result>,
  options?: DatabaseOptions,
): Promise<Result> {
  const database = await openDatabase(setup.databaseUrl, options);
  try {
    return await use(database);
  } finally {
    await database.end();
  }
}

export async function openTemporal({ temporal }: Setup, mayBeDown = false): Promise<Holdbook> {
  if (!temporal)
    throw new Error('There is no Temporal server to use: set TEMPORAL_ADDRESS, or run "holdbook dev" in this folder.');
  // Keys that are missing or malformed are no fault of Temporal's.
  checkPayloadChoice(temporal.address);
  Holdbook.dataConverter();
  const options = { apiKey: undefined, tls: undefined, connectTimeout: 3000, ...temporal };
  let holdbook: Holdbook | undefined;
  try {
    holdbook = await Holdbook.connect(options);
    await holdbook.temporal.workflowService.describeNamespace({ namespace: temporal.namespace });
    return holdbook;
  } catch (error) {
    await holdbook?.close();
    const isDown = !holdbook || unknownFate(error) !== undefined;
    if (isDown && mayBeDown) return Holdbook.connect({ ...options, lazy: true });
    throw new (isDown ? Unreachable : Error)(
      `Temporal at ${temporal.address} cannot be used (${rootCause(error)}): check TEMPORAL_ADDRESS and TEMPORAL_NAMESPACE.`,
      { cause: error },
    );
  }
}
