import { toTable } from '../domain/history/statement.js';
import { enableDestination, listDestinations } from '../store/event/destination.js';
import { withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export async function list(options: CommonOptions): Promise<void> {
  const data = await withDatabase(readSetup(options), listDestinations);
  const rows = data.map((each) => ({ ...each }));
  print(options, { data }, toTable(['name', 'position', 'failingSince', 'disabledAt', 'setAside'], rows));
}

export async function enable(name: string, options: CommonOptions): Promise<void> {
  if (!(await withDatabase(readSetup(options), (database) => enableDestination(database, name))))
    throw new Error(`There is no destination "${name}": see "holdbook destinations list".`);
  print(options, { name }, `"${name}" is enabled, and gets every event that has waited for it.`);
}
