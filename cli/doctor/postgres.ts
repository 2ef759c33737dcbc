import { sql } from 'slonik';
import { z } from 'zod';
import type { Diagnosis } from '../../processors/adapter.js';
import type { Connection } from '../../store/database.js';
import { isWritable } from '../../store/health.js';
import { pendingMigrations } from '../../store/migration.js';
import { countOpenHolds, type OpenHolds } from '../../store/payment/processor.js';
import { canDisableGuards, lackingPrivileges } from '../../store/role.js';
import { withDatabase } from '../connections.js';
import type { Setup } from '../setup.js';
import { failed, judged } from './diagnosis.js';

const serverRow = z.object({
  version: z.number(),
  tls: z.string().nullable(),
  role: z.string(),
});

function readServer(connection: Connection): Promise<z.infer<typeof serverRow>> {
  return connection.one(sql.type(serverRow)`
    select current_setting('server_version_num')::int / 10000 as version, (select version from pg_stat_ssl where pid = pg_backend_pid()) as tls,
      current_user::text as role`);
}

function examineTls(url: string, tls: string | null): Diagnosis {
  const { hostname, searchParams: query } = new URL(url);
  const check = 'TLS';
  if (tls !== null) return { check, status: 'ok', message: `The connection is encrypted, with ${tls}.` };
  const fix = 'Turn on ssl at the server, and put sslmode=require in the URL.';
  const mode = query.get('sslmode') ?? process.env.PGSSLMODE ?? '';
  if (/^(require|verify)/.test(mode) || query.has('sslrootcert') || ['true', '1'].includes(query.get('ssl') ?? ''))
    return { check, status: 'problem', message: 'TLS is asked for, and the connection is in clear text.', fix };
  return judged(
    check,
    /^(localhost|127\.[\d.]+|\[::1\]|%2F.*|)$/i.test(hostname),
    'The connection is in clear text, and stays on this machine.',
    {
      status: 'warning',
      message: 'The connection is in clear text.',
      fix,
    },
  );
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
  return withDatabase(
    setup,
    async (database) => {
      const { version, tls, role } = await readServer(database);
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
        examineTls(setup.databaseUrl ?? '', tls),
        ...(await examineSchema(database, role, found).catch((error: unknown) => [failed('migrations', error, fix)])),
      ];
    },
    { migrated: false },
  );
}

export async function examineReplica(setup: Setup): Promise<Diagnosis[]> {
  const { replicaUrl } = setup;
  if (replicaUrl === undefined) return [];
  const { tls } = await withDatabase({ ...setup, databaseUrl: replicaUrl }, readServer, { migrated: false });
  return [{ ...examineTls(replicaUrl, tls), check: 'replica' }];
}
