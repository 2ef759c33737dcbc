import { toActor } from '../../domain/actor.js';
import { rewindProgress } from '../../store/history/progress.js';
import { exclusively, findUnrolled, prepareRollups, rollUp } from '../../store/history/rollup.js';
import { findUnsummed, sumEntries } from '../../store/history/sum/account.js';
import { NO_ID } from '../../store/id.js';
import { accountBatches } from '../../store/ledger/account.js';
import { findDrifted, rebuildBalance } from '../../store/ledger/rebuild.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { forAccounts, workOn } from './account.js';

async function sumAccounts(dependencies: Dependencies, progress: () => void): Promise<void> {
  const { database } = dependencies.ledger;
  for (let after: string | undefined = NO_ID; after !== undefined;) {
    const ids = await findUnsummed(database, after);
    await forAccounts(dependencies, 'rollup', ids, async (some) => {
      for (const id of some) while (await exclusively(database, (connection) => sumEntries(connection, id)));
    });
    after = ids.at(-1);
    progress();
  }
}

/** Returns how many accounts had anything to roll up. */
export function rollUpAccounts(dependencies: Dependencies, afresh: boolean): Promise<number> {
  const {
    ledger: { database },
    settings,
  } = dependencies;
  return resumable({ after: NO_ID, count: 0 }, async ({ after, count }, save) => {
    await prepareRollups(database, settings, afresh && after === NO_ID);
    for (;;) {
      const ids = await findUnrolled(database, after);
      if (ids.length === 0) break;
      const done = await forAccounts(dependencies, 'rollup', ids, (some) => rollUp(database, settings.timeZone, some));
      [after, count] = [ids.at(-1) ?? after, count + done.results.flat().length];
      save({ after, count });
    }
    await sumAccounts(dependencies, () => save({ after, count }));
    return count;
  });
}

export interface Rebuilt {
  repaired: string[];
  damaged: string[];
}

export function rebuildAccounts(dependencies: Dependencies, workflowId: string): Promise<Rebuilt> {
  const { database } = dependencies.ledger;
  const rebuild = (code: string): Promise<true | undefined> =>
    orSetAside(dependencies, workOn('rebuild', code), () => rebuildBalance(database, code, toActor(null, workflowId)));
  return resumable<Rebuilt & { after?: string }, Rebuilt>(
    { repaired: [], damaged: [] },
    async ({ after, repaired, damaged }, save) => {
      for await (const ids of accountBatches(database, after)) {
        const drifted = await forAccounts(dependencies, 'rebuild', ids, (some) => findDrifted(database, some));
        damaged = [...damaged, ...drifted.setAside.map(({ code }) => code)].slice(0, 1000);
        for (const { code, sound } of drifted.results.flat()) {
          // If the entries themselves were changed, any balance would only hide it.
          if (sound && (await rebuild(code))) repaired = [...repaired, code].slice(0, 1000);
          else damaged = [...damaged, code].slice(0, 1000);
        }
        await rewindProgress(database, ids);
        save({ after: ids.at(-1), repaired, damaged });
      }
      return { repaired, damaged };
    },
  );
}
