import { hash, randomBytes } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { keyScope, ROLES, type KeyScope, type Role } from '../domain/actor.js';
import { isUuid } from '../domain/ledger/account.js';
import type { Connection } from './database.js';
import { newId } from './id.js';

/** How long an API process trusts a key that it has looked up. */
export const KEY_CACHE_MILLISECONDS = 1000;

const keyRow = z.object({
  id: z.string(),
  name: z.string(),
  role: z.enum(ROLES),
  scope: keyScope.nullable(),
  createdAt: z.string(),
  revokedAt: z.string().nullable(),
  /** It is from before a restore, which may have undone its revocation. */
  suspended: z.boolean(),
});
export type ApiKey = z.infer<typeof keyRow>;

const CONFINED = 'hbc_';

/** A confined key is hashed with a prefix. Only the hashes are stored, so this can never change. */
function digestOf(secret: string): string {
  return hash('sha256', secret.startsWith(CONFINED) ? `confined ${secret}` : secret);
}

/** Returns the new secret, which is not stored, or undefined if a live key has this name. */
export async function createKey(
  connection: Connection,
  name: string,
  role: Role,
  scope?: KeyScope,
): Promise<string | undefined> {
  const secret = (scope ? CONFINED : 'hb_') + randomBytes(32).toString('hex');
  const { rowCount } = await connection.query(sql.unsafe`
    insert into holdbook.api_keys (id, name, role, scope, hash)
    values (${newId()}, ${name}, ${role}, ${scope ? JSON.stringify(scope) : null}::jsonb, decode(${digestOf(secret)}, 'hex')) on conflict do nothing`);
  return rowCount > 0 ? secret : undefined;
}

export function findKey(connection: Connection, secret: string): Promise<ApiKey | null> {
  return connection.maybeOne(sql.type(keyRow)`
    select * from holdbook.api_keys where hash = decode(${digestOf(secret)}, 'hex') and revoked_at is null`);
}

export function findKeyById(connection: Connection, id: string): Promise<ApiKey | null> {
  return connection.maybeOne(
    sql.type(keyRow)`select * from holdbook.api_keys where id = ${id} and revoked_at is null and not suspended`,
  );
}

export function listKeys(connection: Connection): Promise<readonly ApiKey[]> {
  return connection.any(sql.type(keyRow)`select * from holdbook.api_keys order by created_at`);
}

export function revokeKey(connection: Connection, nameOrId: string): Promise<ApiKey | null> {
  const match = isUuid(nameOrId) ? sql.fragment`id = ${nameOrId}` : sql.fragment`name = ${nameOrId}`;
  return connection.maybeOne(sql.type(keyRow)`
    update holdbook.api_keys set revoked_at = now() where ${match} and revoked_at is null returning *`);
}
