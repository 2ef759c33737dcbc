import { setTimeout as sleep } from 'node:timers/promises';
import { TEMPORAL_NAME, type KeyScope, type Role } from '../domain/actor.js';
import { toTable } from '../domain/history/statement.js';
import { identifier, parse } from '../domain/input.js';
import { newAccountBody } from '../domain/ledger/account.js';
import { isRefusal } from '../domain/refusal.js';
import { findProcessor, processorName, WALLET, type Settings } from '../domain/settings.js';
import { createKey, KEY_CACHE_MILLISECONDS, listKeys, revokeKey } from '../store/key.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export type KeyOptions = CommonOptions & { role: Role; name: string; processors?: string[]; accounts?: string[] };

function readScope({ role, processors, accounts }: KeyOptions, settings: Settings): KeyScope | undefined {
  if (!processors && !accounts) return undefined;
  if (role !== 'checkout') throw new Error('Only a checkout key can be confined by --processors or --accounts.');
  // Only a warning, since keys are often made where the service's settings are not.
  for (const name of processors ?? []) {
    if (name === WALLET.kind) continue;
    if (!processorName.safeParse(name).success)
      throw new Error(`--processors: "${name}" cannot be a processor's name.`);
    if (!findProcessor(settings, name)) console.error(`Warning: the settings here have no processor "${name}".`);
  }
  const odd = accounts?.find((branch) => branch.endsWith('*') || !newAccountBody.shape.code.safeParse(branch).success);
  if (odd !== undefined)
    throw new Error(
      `--accounts: "${odd}" is no branch. Give a code's leading segments, such as "sellers" for "sellers:7:USD".`,
    );
  return { processors, accounts };
}

export async function create(options: KeyOptions): Promise<void> {
  const name = parse(identifier, options.name, '--name');
  if (isRefusal(name)) throw new Error(name.detail);
  if (TEMPORAL_NAME.test(name))
    throw new Error(`--name: the audit trail keeps "${name}" for callers through Temporal. Choose another name.`);
  const setup = readSetup(options);
  const scope = readScope(options, setup.settings);
  const key = await withDatabase(setup, (database) => createKey(database, name, options.role, scope));
  if (key === undefined) throw new Error(`A live key is already named "${name}": revoke it, or choose another name.`);
  print(options, { name, role: options.role, scope: scope ?? null, key }, key);
}

export async function list(options: CommonOptions): Promise<void> {
  const keys = await withDatabase(readSetup(options), listKeys);
  const rows = keys.map(({ scope, ...key }) => ({
    ...key,
    processors: scope?.processors?.join() ?? null,
    accounts: scope?.accounts?.join() ?? null,
  }));
  print(
    options,
    { data: keys },
    toTable(['name', 'role', 'id', 'createdAt', 'revokedAt', 'suspended', 'processors', 'accounts'], rows),
  );
}

export async function revoke(nameOrId: string, options: CommonOptions): Promise<void> {
  const key = await withDatabase(readSetup(options), (database) => revokeKey(database, nameOrId));
  if (!key) throw new Error(`No live key has the name or id "${nameOrId}": see "holdbook keys list".`);
  // So that when this returns, no API process accepts the key any more.
  await sleep(KEY_CACHE_MILLISECONDS);
  print(options, key, `Revoked "${key.name}".`);
}
