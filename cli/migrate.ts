import { installSandbox } from '../processors/sandbox/gateway.js';
import { migrate } from '../store/migration.js';
import { grantService } from '../store/role.js';
import { type WaitOptions, whenReachable, withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions, type Setup } from './setup.js';

export function prepareDatabase(setup: Setup, serviceRole?: string): Promise<string[]> {
  return withDatabase(
    setup,
    async (database) => {
      await installSandbox(database);
      const applied = await migrate(database);
      await grantService(database, serviceRole);
      return applied;
    },
    { migrated: false },
  );
}

export async function migrateCommand(options: CommonOptions & WaitOptions & { grant?: string }): Promise<void> {
  const setup = readSetup(options);
  const applied = await whenReachable(() => prepareDatabase(setup, options.grant), options, console.error);
  print(
    options,
    { applied },
    applied.length === 0 ? 'The database is up to date.' : applied.map((name) => `Applied ${name}`).join('\n'),
  );
}
