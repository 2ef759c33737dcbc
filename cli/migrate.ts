import { installSandbox } from '../processors/sandbox/gateway.js';
import { migrate } from '../store/migration.js';
import { grantService } from '../store/role.js';
import { type WaitOptions, whenReachable, withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions, type Setup } from './setup.js';

/** Says how far a long step has come, every five seconds. */
function notices(): (step: string, place: string) => void {
  let noticedAt = Date.now();
  return (step, place) => {
    if (Date.now() < noticedAt + 5000) return;
    console.error(`${step} is under way, and has reached ${JSON.stringify(place)}.`);
    noticedAt = Date.now();
  };
}

export function prepareDatabase(setup: Setup, serviceRole?: string): Promise<string[]> {
  return withDatabase(
    setup,
    async (database) => {
      await installSandbox(database);
      const applied = await migrate(database, notices());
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
