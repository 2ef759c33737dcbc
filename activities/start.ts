import { unknownFate } from '../client/fate.js';
import { orSetAside, type Item } from './aside.js';
import type { Dependencies } from './dependencies.js';

/** Says whether an item's workflow was started. A Temporal server that is down or too busy is no item's fault. */
export async function startOrSetAside(
  dependencies: Dependencies,
  item: Item,
  start: Promise<unknown>,
): Promise<boolean> {
  await start.catch((error: unknown) => {
    if (unknownFate(error)) throw error;
  });
  return (await orSetAside(dependencies, item, () => start)) !== undefined;
}
