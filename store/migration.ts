import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection, Database } from './database.js';

const applied = z.object({ name: z.string(), checksum: z.string() });
type Migration = z.infer<typeof applied> & { text: string };

async function readMigrations(): Promise<Migration[]> {
  const [fromSource, fromBuild] = [
    new URL('../migrations/', import.meta.url),
    new URL('../../migrations/', import.meta.url),
  ];
  const folder = existsSync(fromSource) ? fromSource : fromBuild;
  const names = (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort();
  return Promise.all(
    names.map(async (name) => {
      const text = (await readFile(new URL(name, folder), 'utf8')).replaceAll('\r\n', '\n');
      return { name, text, checksum: createHash('sha256').update(text).digest('hex') };
    }),
  );
}

/** The migrations that this database lacks. Throws if it holds one that this release does not know. */
export async function pendingMigrations(connection: Connection): Promise<Migration[]> {
  const migrations = await readMigrations();
  const installed = await connection.exists(sql.unsafe`select where to_regclass('holdbook.migrations') is not null`);
  const done = installed ? await connection.any(sql.type(applied)`select name, checksum from holdbook.migrations`) : [];
  for (const { name, checksum } of done) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) throw new Error(`The database has migration ${name}, from a newer Holdbook. Upgrade this one.`);
    if (known.checksum !== checksum) throw new Error(`Migration ${name} was edited after this database applied it.`);
  }
  return migrations.filter((migration) => !done.some(({ name }) => name === migration.name));
}

/** Applies all pending migrations or none, and returns their names. Safe to run twice at once. */
export function migrate(database: Database): Promise<string[]> {
  return database.transaction(async (connection) => {
    await connection.query(sql.unsafe`set local statement_timeout = 0`);
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.migrations'))`);
    const pending = await pendingMigrations(connection);
    if (pending.length === 0) return [];
    await connection.query(sql.unsafe`create schema if not exists holdbook`);
    await connection.query(sql.unsafe`
      create table if not exists holdbook.migrations (
        name text primary key, checksum text not null, applied_at timestamptz not null default now())`);
    for (const { name, checksum, text } of pending) {
      // slonik sends one statement at a time, and EXECUTE takes a whole script.
      await connection.query(sql.unsafe`select set_config('holdbook.migration', ${text}, true)`);
      await connection.query(sql.unsafe`do $$ begin execute current_setting('holdbook.migration'); end $$`);
      await connection.query(
        sql.unsafe`insert into holdbook.migrations (name, checksum) values (${name}, ${checksum})`,
      );
    }
    return pending.map(({ name }) => name);
  });
}
