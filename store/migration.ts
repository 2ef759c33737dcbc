import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { z } from 'zod';
import { sqlState, type Connection, type Database } from './database.js';
import { grantService } from './role.js';

const LOCK_NOT_AVAILABLE = '55P03';

const applied = z.object({ name: z.string(), checksum: z.string(), stopsOlder: z.boolean().default(false) });

// Read once: a newer release may replace the files under a running process.
const FOLDER = ['../migrations/', '../../migrations/'].map((path) => new URL(path, import.meta.url)).find(existsSync);
const MIGRATIONS = readdirSync(FOLDER ?? 'migrations')
  .filter((name) => name.endsWith('.sql'))
  .sort()
  .map((name) => {
    const text = readFileSync(new URL(name, FOLDER), 'utf8').replaceAll('\r\n', '\n');
    return { name, text, checksum: hash('sha256', text) };
  });

export const LAST_MIGRATION = MIGRATIONS.at(-1)?.name ?? '';

/** This release must not run on this database. */
class WrongSchema extends Error {}

/** A table that a migration must alter is in use. Nothing was changed, and trying again is safe. */
export class TableInUse extends Error {}

async function readApplied(connection: Connection): Promise<readonly z.infer<typeof applied>[]> {
  for (const table of ['applied_migrations', 'migrations']) {
    if (await connection.exists(sql.unsafe`select where to_regclass(${`holdbook.${table}`}) is not null`))
      return connection.any(sql.type(applied)`select * from ${sql.identifier(['holdbook', table])}`);
  }
  return [];
}

/** The migrations that this database lacks. Throws `WrongSchema` if it has one that this release cannot run beside. */
export async function pendingMigrations(connection: Connection): Promise<typeof MIGRATIONS> {
  const done = await readApplied(connection);
  for (const { name, checksum, stopsOlder } of done) {
    const known = MIGRATIONS.find((migration) => migration.name === name);
    if (known && known.checksum !== checksum)
      throw new WrongSchema(`Migration ${name} was edited after this database applied it.`);
    if (!known && MIGRATIONS.some((migration) => migration.name > name))
      throw new WrongSchema(
        `The database has migration ${name}, which this Holdbook lacks although it has later ones.`,
      );
    if (!known && stopsOlder)
      throw new WrongSchema(`Migration ${name}, from a newer Holdbook, forbids older ones to run. Upgrade this one.`);
  }
  return MIGRATIONS.filter((migration) => !done.some(({ name }) => name === migration.name));
}

/** Resolves, with the reason, once the database has a migration that this release cannot run beside. */
export async function whenForbidden(database: Database): Promise<Error> {
  for (;;) {
    await sleep(5000, null, { ref: false });
    const fault = await pendingMigrations(database).catch((error: unknown) => error);
    if (fault instanceof WrongSchema) return fault;
  }
}

async function applyPending(connection: Connection): Promise<string[]> {
  await connection.query(sql.unsafe`set local statement_timeout = 0`);
  await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.migrations'))`);
  const pending = await pendingMigrations(connection);
  if (pending.length === 0) return [];
  // Payments queue behind a migration that waits for a table. It gives way first, also ahead of a deadlock's second.
  await connection.query(sql.unsafe`set local lock_timeout = '300ms'`);
  await connection.query(sql.unsafe`create schema if not exists holdbook`);
  await connection.query(sql.unsafe`
    create table if not exists holdbook.migrations (
      name text primary key, checksum text not null, applied_at timestamptz not null default now())`);
  for (const { name, checksum, text } of pending) {
    await connection.query(sql.unsafe`insert into holdbook.migrations (name, checksum) values (${name}, ${checksum})`);
    // slonik sends one statement at a time, and EXECUTE takes a whole script.
    await connection.query(sql.unsafe`select set_config('holdbook.migration', ${text}, true)`);
    await connection.query(sql.unsafe`do $$ begin execute current_setting('holdbook.migration'); end $$`);
  }
  // In the same commit, since a new trigger may send a running process to a new table.
  await grantService(connection);
  return pending.map(({ name }) => name);
}

/** Applies all pending migrations or none, and returns their names. Safe to run twice at once. */
export function migrate(database: Database): Promise<string[]> {
  return database.transaction(applyPending).catch((error: unknown) => {
    if (sqlState(error) !== LOCK_NOT_AVAILABLE) throw error;
    throw new TableInUse(
      'A table that a migration alters is in use, as by a long query or a backup. Nothing was changed.',
    );
  });
}
