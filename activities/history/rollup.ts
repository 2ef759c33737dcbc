import { toActor } from '../../domain/actor.js';
import { prepareRollups, rollUp } from '../../store/history/rollup.js';
import { NO_ID } from '../../store/id.js';
import { accountBatches } from '../../store/ledger/account.js';
import { rebuildBalances } from '../../store/ledger/rebuild.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';

/** Returns how many accounts had anything to roll up. */
export function rollUpAccounts({ ledger: { database }, settings }: Dependencies, afresh: boolean): Promise<number> {
  return resumable({ after: NO_ID, count: 0 }, async ({ after, count }, save) => {
    await prepareRollups(database, settings, afresh && after === NO_ID);
    for (;;) {
      const ids = await rollUp(database, settings.timeZone, after);
      if (ids.length === 0) return count;
      [after, count] = [ids.at(-1) ?? after, count + ids.length];
      save({ after, count });
    }
  });
}

type Rebuilt = Awaited<ReturnType<typeof rebuildBalances>>;

export function rebuildAccounts({ ledger: { database } }: Dependencies, workflowId: string): Promise<Rebuilt> {
  return resumable<Rebuilt & { after?: string }, Rebuilt>(
    { repaired: [], damaged: [] },
    async ({ after, repaired, damaged }, save) => {
      for await (const ids of accountBatches(database, after)) {
        const batch = await rebuildBalances(database, ids, toActor(null, workflowId));
        [repaired, damaged] = [
          [...repaired, ...batch.repaired].slice(0, 1000),
          [...damaged, ...batch.damaged].slice(0, 1000),
        ];
        save({ after: ids.at(-1), repaired, damaged });
      }
      return { repaired, damaged };
    },
  );
}
