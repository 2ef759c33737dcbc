import { sql } from 'slonik';
import { z } from 'zod';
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

const serverRow = z.object({ version: z.number(), role: z.string() });

function readServer(connection: Connection): Promise<z.infer<typeof serverRow>> {
  return connection.one(sql.type(serverRow)`
    select current_setting('server_version_num')::int / 10000 as version, current_user::text as role`);
}

/** Of the way to the server, or to a pooler in front of it. */
function examineTls(url: string, { ssl, verifies, pooled }: Route): Diagnosis {
  const local = /^(localhost|127\.[\d.]+|\[::1\]|%2F.*|)$/i.test(new URL(url).hostname);
  const checked = { nothing: 'no certificate is checked', authority: 'the host name is not checked', host: 'verified' };
  const message = `The connection${pooled ? ', to a pooler,' : ''} is ${ssl ? `encrypted, and ${checked[verifies]}` : 'in clear text'}.`;
  return judged('TLS', local || verifies === 'host', local ? `${message} It stays on this machine.` : message, {
    status: 'warning',
    message,
    fix: 'Put sslmode=verify-full in the URL, with sslrootcert if the authority is private.',
  });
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
  let tls: Diagnosis[] = [];
  return withDatabase(
    setup,
    async (database) => {
      const { version, role } = await readServer(database);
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
        ...tls,
        ...(await examineSchema(database, role, found).catch((error: unknown) => [failed('migrations', error, fix)])),
      ];
    },
    { migrated: false, onRoute: (route) => (tls = [examineTls(setup.databaseUrl ?? '', route)]) },
  );
}

export async function examineReplica(setup: Setup): Promise<Diagnosis[]> {
  const { replicaUrl } = setup;
  if (replicaUrl === undefined) return [];
  checkDatabaseUrl(replicaUrl, 'DATABASE_REPLICA_URL');
  let tls: Diagnosis[] = [];
  const onRoute = (route: Route): unknown => (tls = [{ ...examineTls(replicaUrl, route), check: 'replica' }]);
  await withDatabase({ ...setup, databaseUrl: replicaUrl }, readServer, { migrated: false, onRoute });
  return tls;
}
