import { setTimeout as sleep } from 'node:timers/promises';
import type { Role } from '../domain/actor.js';
import { toTable } from '../domain/history/statement.js';
import { identifier, parse } from '../domain/input.js';
import { isRefusal } from '../domain/refusal.js';
import { createKey, KEY_CACHE_MILLISECONDS, listKeys, revokeKey } from '../store/key.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export async function create(options: CommonOptions & { role: Role; name: string }): Promise<void> {
  const name = parse(identifier, options.name, '--name');
  if (isRefusal(name)) throw new Error(name.detail);
  const key = await withDatabase(readSetup(options), (database) => createKey(database, name, options.role));
  if (key === undefined) throw new Error(`A live key is already named "${name}": revoke it, or choose another name.`);
  print(options, { name, role: options.role, key }, key);
}

export async function list(options: CommonOptions): Promise<void> {
  const keys = await withDatabase(readSetup(options), listKeys);
  print(options, { data: keys }, toTable(['name', 'role', 'id', 'createdAt', 'revokedAt'], keys));
}

export async function revoke(nameOrId: string, options: CommonOptions): Promise<void> {
  const key = await withDatabase(readSetup(options), (database) => revokeKey(database, nameOrId));
  if (!key) throw new Error(`No live key has the name or id "${nameOrId}": see "holdbook keys list".`);
  // So that when this returns, no API process accepts the key any more.
  await sleep(KEY_CACHE_MILLISECONDS);
  print(options, key, `Revoked "${key.name}".`);
}
