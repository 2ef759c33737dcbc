// The database role that the worker and the API run as. It owns nothing, so it can neither drop nor disable a guard.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Connection } from './database.js';

export function canDisableGuards(connection: Connection, role?: string): Promise<boolean> {
  const who = sql.fragment`coalesce(${role ?? null}, current_user::text)::name`;
  return connection.exists(sql.unsafe`
    select from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where pg_class.oid = 'holdbook.entries'::regclass and (pg_has_role(${who}, relowner, 'member') or pg_has_role(${who}, nspowner, 'member')
      or has_parameter_privilege(${who}, 'session_replication_role', 'set')
      or exists (select from pg_roles where (rolsuper or (rolcreaterole and current_setting('server_version_num')::int < 160000)) and pg_has_role(${who}, oid, 'member')))`);
}

const UPDATED =
  'accounts authorizations captures refunds disputes api_keys webhooks progress rollups rollup_horizons reconciliations report_lines sightings exceptions risk_profiles anomalies destinations request_budgets alerts sums risk_labels commands operations wakeups deliveries continuity processors';
const EMPTIED =
  'touched unsequenced rollups rollup_horizons captures refunds disputes differences fetched_pages sums unsummed risk_profiles risk_samples commands wakeups webhooks deliveries missed_snapshots';

/** What the current role lacks of the service's privileges on tables. */
export function lackingPrivileges(connection: Connection): Promise<readonly string[]> {
  return connection.anyFirst(sql.type(z.object({ lacking: z.string() }))`
    select privilege || ' on ' || relname as lacking from pg_class, lateral (values
      ('select', true), ('insert', relname <> 'applied_migrations'), ('update', relname = any(string_to_array(${UPDATED}, ' '))), ('delete', relname = any(string_to_array(${EMPTIED}, ' ')))
    ) as service (privilege, needed)
    where relnamespace = 'holdbook'::regnamespace and relkind in ('r', 'p') and not relispartition and needed
      and not has_table_privilege(pg_class.oid, privilege) order by 1`);
}

/** Grants the service's privileges to `added`, and again to every role that has them, since a migration may add tables. */
export function grantService(database: Connection, added?: string): Promise<void> {
  const tables = (names: string): ReturnType<typeof sql.join> =>
    sql.join(
      names.split(' ').map((name) => sql.identifier(['holdbook', name])),
      sql.fragment`, `,
    );
  return database.transaction(async (connection) => {
    await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext('holdbook.migrations'))`);
    if (added !== undefined) {
      if (!(await connection.exists(sql.unsafe`select from pg_roles where rolname = ${added}`)))
        throw new Error(`There is no role "${added}": create it first, with LOGIN and a password.`);
      if (await canDisableGuards(connection, added))
        throw new Error(
          `The role "${added}" could disable the ledger's guards: name one that owns nothing and has no special powers.`,
        );
    }
    const roles = await connection.anyFirst(sql.type(z.object({ name: z.string() }))`
      select rolname as name from pg_roles where rolname = ${added ?? null} or oid in (
        select grantee from pg_class, aclexplode(relacl) where oid = 'holdbook.journals'::regclass and privilege_type = 'INSERT' and grantee <> relowner)`);
    for (const role of roles.map((name) => sql.identifier([name]))) {
      for (const privileges of [
        sql.fragment`usage on schema holdbook, holdbook_sandbox`,
        sql.fragment`select, insert on all tables in schema holdbook`,
        sql.fragment`select, insert, update on all tables in schema holdbook_sandbox`,
        sql.fragment`update on ${tables(UPDATED)}`,
        sql.fragment`delete on ${tables(EMPTIED)}`,
        sql.fragment`select on sequence holdbook.commands_sequence_seq`,
        sql.fragment`execute on all functions in schema holdbook`,
      ])
        await connection.query(sql.unsafe`grant ${privileges} to ${role}`);
      await connection.query(sql.unsafe`revoke insert on holdbook.applied_migrations from ${role}`);
    }
  });
}
