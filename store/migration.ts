import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { z } from 'zod';
import { convertOldRows } from '../migrations/0021_convert_old_rows/index.js';
import { stripWebhooks } from '../migrations/0029_strip_webhooks/index.js';
import { repeatably, sqlState, type Connection, type Database } from './database.js';
import { grantService } from './role.js';

const LOCK_NOT_AVAILABLE = '55P03';

const appliedRow = z.object({ name: z.string(), checksum: z.string(), stopsOlder: z.boolean().default(false) });

/** A migration in TypeScript. Each call has a transaction of its own, and returns where the next one goes on, if any does. */
type Step = (connection: Connection, place?: string) => Promise<string | undefined>;
type Migration = { name: string; checksum: string } & ({ text: string } | { step: Step });

const STEPS: Record<string, Step> = { '0021_convert_old_rows': convertOldRows, '0029_strip_webhooks': stripWebhooks };

// Read once: a newer release may replace the files under a running process. The build is one folder deeper than the source.
const FOLDER = ['../migrations/', '../../migrations/']
  .map((path) => new URL(path, import.meta.url))
  .find((folder) => existsSync(new URL('0001_ledger.sql', folder)));
const MIGRATIONS = readdirSync(FOLDER ?? 'migrations')
  .sort()
  .flatMap((name): Migration[] => {
    const step = STEPS[name];
    if (!name.endsWith('.sql')) return step ? [{ name, checksum: '', step }] : [];
    const text = readFileSync(new URL(name, FOLDER), 'utf8').replaceAll('\r\n', '\n');
    return [{ name, text, checksum: hash('sha256', text) }];
  });

export const LAST_MIGRATION = MIGRATIONS.at(-1)?.name ?? '';

/** This release must not run on this database. */
class WrongSchema extends Error {}

/** A table that a migration must alter is in use. Nothing was changed, and trying again is safe. */
export class TableInUse extends Error {}

/** Migration 0010 renames the table that records them. */
function findRecordTable(connection: Connection): Promise<string | null> {
  return connection.maybeOneFirst(sql.type(z.object({ name: z.string() }))`
    select name from unnest(array['applied_migrations', 'migrations']) as name
    where to_regclass('holdbook.' || name) is not null order by name limit 1`);
}

async function readApplied(connection: Connection): Promise<readonly z.infer<typeof appliedRow>[]> {
  const table = await findRecordTable(connection);
  return table === null
    ? []
    : connection.any(sql.type(appliedRow)`select * from ${sql.identifier(['holdbook', table])}`);
}

/** The migrations that this database lacks. Throws `WrongSchema` if it has one that this release cannot run beside. */
export async function pendingMigrations(connection: Connection): Promise<Migration[]> {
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

async function record(connection: Connection, { name, checksum }: Migration): Promise<void> {
  const table = await findRecordTable(connection);
  if (table === null) {
    await connection.query(sql.unsafe`create schema if not exists holdbook`);
    await connection.query(sql.unsafe`
      create table holdbook.migrations (name text primary key, checksum text not null, applied_at timestamptz not null default now())`);
  }
  await connection.query(sql.unsafe`
    insert into ${sql.identifier(['holdbook', table ?? 'migrations'])} (name, checksum) values (${name}, ${checksum})`);
}

interface Progress {
  applied: string[];
  /** The step that is under way. */
  unfinished?: { name: string; place: string } | undefined;
}

/** Applies what is pending, as far as one transaction goes: to the end, or through one call of a step that has more to do. */
async function applySome(connection: Connection, unfinished: Progress['unfinished']): Promise<Progress> {
  await connection.query(sql.unsafe`set local statement_timeout = 0`);
  await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.migrations'))`);
  // Payments queue behind a migration that waits for a table. It gives way first, also ahead of a deadlock's second.
  await connection.query(sql.unsafe`set local lock_timeout = '300ms'`);
  const progress: Progress = { applied: [] };
  for (const migration of await pendingMigrations(connection)) {
    const { name } = migration;
    if ('step' in migration) {
      // A step follows a migration that has stopped the older releases, so no payment is left to give way to.
      await connection.query(sql.unsafe`set local lock_timeout = 0`);
      const place = await migration.step(connection, unfinished?.name === name ? unfinished.place : undefined);
      if (place !== undefined) {
        progress.unfinished = { name, place };
        break;
      }
    }
    // First, since `stop_older_releases` marks the last one that is recorded.
    await record(connection, migration);
    progress.applied.push(name);
    if (!('text' in migration)) continue;
    // slonik sends one statement at a time, and EXECUTE takes a whole script.
    await connection.query(sql.unsafe`select set_config('holdbook.migration', ${migration.text}, true)`);
    await connection.query(sql.unsafe`do $$ begin execute current_setting('holdbook.migration'); end $$`);
  }
  // In the same commit, since a new trigger may send a running process to a new table. While a step is under way,
  // no process runs, and the newest tables do not exist yet.
  if (progress.applied.length > 0 && !progress.unfinished) await grantService(connection);
  return progress;
}

/**
 * Applies all pending migrations, and returns their names. Safe to run twice at once, and again after it was cut short.
 * No process starts until the last one is applied.
 */
export async function migrate(database: Database, onPlace?: (step: string, place: string) => void): Promise<string[]> {
  const names: string[] = [];
  for (let from: Progress['unfinished']; ;) {
    const { applied, unfinished } = await repeatably(database, (connection) => applySome(connection, from)).catch(
      (error: unknown) => {
        if (sqlState(error) !== LOCK_NOT_AVAILABLE) throw error;
        throw new TableInUse(
          'A table that a migration alters is in use, as by a long query or a backup. Nothing was changed.',
        );
      },
    );
    names.push(...applied);
    if (!unfinished) return names;
    onPlace?.(unfinished.name, unfinished.place);
    from = unfinished;
  }
}
