import { sql } from 'slonik';
import { z } from 'zod';
import { isLocalHost } from '../../domain/host.js';
import type { Diagnosis } from '../../processors/adapter.js';
import type { Connection } from '../../store/database.js';
import type { Route } from '../../store/driver.js';
import { isWritable } from '../../store/health.js';
import { pendingMigrations } from '../../store/migration.js';
import { countOpenHolds, type OpenHolds } from '../../store/payment/processor.js';
import { canDisableGuards, lackingPrivileges } from '../../store/role.js';
import { checkDatabaseUrl, withDatabase } from '../connections.js';
import type { Setup } from '../setup.js';
import { failed, judged } from './diagnosis.js';

const serverRow = z.object({
  version: z.number(),
  role: z.string(),
  unsafe: z.array(z.string()),
  clearFrom: z.string().nullable(),
});

function readServer(connection: Connection): Promise<z.infer<typeof serverRow>> {
  return connection.one(sql.type(serverRow)`
    select current_setting('server_version_num')::int / 10000 as version, current_user::text as role,
      array(select name from pg_settings where name in ('fsync', 'full_page_writes') and setting = 'off' order by 1) as unsafe,
      (select host(inet_client_addr()) from pg_stat_ssl where pid = pg_backend_pid() and not ssl) as clear_from`);
}

/** Of the way to the server, or to a pooler in front of it. */
function examineTls({ host, ssl, verifies, pooled }: Route): Diagnosis {
  const local = isLocalHost(host);
  const checked = { nothing: 'no certificate is checked', authority: 'the host name is not checked', host: 'verified' };
  const message = `The connection${pooled ? ', to a pooler,' : ''} is ${ssl ? `encrypted, and ${checked[verifies]}` : 'in clear text'}.`;
  return judged('TLS', local || verifies === 'host', local ? `${message} It stays on this machine.` : message, {
    status: 'warning',
    message,
    fix: 'Put sslmode=verify-full in the URL, with sslrootcert if the authority is private.',
  });
}

/** Holdbook turns `synchronous_commit` on for itself. These can only be set for the whole server. */
function examineDurability(unsafe: string[]): Diagnosis {
  return judged('durability', unsafe.length === 0, 'A commit outlasts a crash.', {
    status: 'warning',
    message: `The server has ${unsafe.map((name) => `${name}=off`).join(' and ')}, so a crash of its machine can lose or corrupt what was committed.`,
    fix: `Turn ${unsafe.join(' and ')} on, unless its storage makes up for that.`,
  });
}

/** The URL's TLS ends at a pooler, and only the server can tell of the rest of the way. */
function examinePooler(route: Route | undefined, clearFrom: string | null): Diagnosis[] {
  if (!route?.pooled || clearFrom === null || isLocalHost(clearFrom)) return [];
  const message = `The pooler, at ${clearFrom}, reaches the server in clear text.`;
  return [{ check: 'pooler', status: 'warning', message, fix: 'Set its server_tls_sslmode to verify-full.' }];
}

async function examineRole(connection: Connection, role: string): Promise<Diagnosis> {
  const lacking = await lackingPrivileges(connection);
  if (lacking.length > 0) {
    const message = `"${role}" lacks ${lacking.length} of the privileges that the service needs, such as ${lacking[0] ?? ''}.`;
    return { check: 'role', status: 'problem', message, fix: `As the owner, run "holdbook migrate --grant ${role}".` };
  }
  return judged('role', !(await canDisableGuards(connection)), `"${role}" has what the service needs, and no more.`, {
    status: 'warning',
    message: `"${role}" can disable the ledger's guards.`,
    fix: 'In production, run the worker and the API as a role from "holdbook migrate --grant".',
  });
}

async function examineSchema(
  connection: Connection,
  role: string,
  found: (holds: readonly OpenHolds[]) => unknown,
): Promise<Diagnosis[]> {
  const pending = (await pendingMigrations(connection)).map(({ name }) => name);
  const migrations = judged('migrations', pending.length === 0, 'The database is up to date.', {
    message: `${pending.length} are not applied, from ${pending[0] ?? ''} on.`,
    fix: 'As the owner, run "holdbook migrate".',
  });
  if (!pending[0]?.startsWith('0001')) found(await countOpenHolds(connection));
  return pending.length > 0 ? [migrations] : [migrations, await examineRole(connection, role)];
}

/** Passes the open holds to `found`, if they can be read. */
export function examinePostgres(setup: Setup, found: (holds: readonly OpenHolds[]) => unknown): Promise<Diagnosis[]> {
  let route: Route | undefined;
  return withDatabase(
    setup,
    async (database) => {
      const { version, role, unsafe, clearFrom } = await readServer(database);
      const fix = `Use the release that migrated this database. If a privilege is lacking, run "holdbook migrate --grant ${role}" as the owner.`;
      return [
        judged('version', version >= 15, `PostgreSQL ${version}.`, {
          message: `PostgreSQL ${version} is too old.`,
          fix: 'Use 15 or later.',
        }),
        judged('writes', await isWritable(database), 'It takes writes.', {
          message: 'It is read-only.',
          fix: 'Point DATABASE_URL at the primary.',
        }),
        examineDurability(unsafe),
        ...(route ? [examineTls(route)] : []),
        ...examinePooler(route, clearFrom),
        ...(await examineSchema(database, role, found).catch((error: unknown) => [failed('migrations', error, fix)])),
      ];
    },
    { migrated: false, onRoute: (taken) => (route = taken) },
  );
}

export async function examineReplica(setup: Setup): Promise<Diagnosis[]> {
  const { replicaUrl } = setup;
  if (replicaUrl === undefined) return [];
  checkDatabaseUrl(replicaUrl, 'DATABASE_REPLICA_URL');
  let tls: Diagnosis[] = [];
  const onRoute = (route: Route): unknown => (tls = [{ ...examineTls(route), check: 'replica' }]);
  await withDatabase({ ...setup, databaseUrl: replicaUrl }, readServer, { migrated: false, onRoute });
  return tls;
}
