import { installSandbox } from '../processors/sandbox.js';
import { migrate } from '../store/migration.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions, type Setup } from './setup.js';

export function prepareDatabase(setup: Setup): Promise<string[]> {
  return withDatabase(
    setup,
    async (database) => {
      const applied = await migrate(database);
      await installSandbox(database);
      return applied;
    },
    { migrated: false },
  );
}

export async function migrateCommand(options: CommonOptions): Promise<void> {
  const applied = await prepareDatabase(readSetup(options));
  print(
    options,
    { applied },
    applied.length === 0 ? 'The database is up to date.' : applied.map((name) => `Applied ${name}`).join('\n'),
  );
}
