import { toActor } from '../../domain/actor.js';
import { beginChange } from '../../domain/payment/change.js';
import { defer } from '../../domain/payment/books/defer.js';
import { Ledger } from '../../store/posting/ledger.js';
import { findUnrecognized } from '../../store/revenue/deferral.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { readPastDay } from '../history/snapshot.js';
import { contextFor, planOf } from '../change.js';

interface Recognized {
  through: string;
  journals: number;
}

/** Moves to sales what every day up to this one, or else up to yesterday, has earned. Running it again posts nothing. */
export function recognizeRevenue(
  dependencies: Dependencies,
  workflowId: string,
  date?: string | null,
): Promise<Recognized> {
  const { settings } = dependencies;
  const actor = toActor(null, workflowId);
  // A queue of its own, so that no payment waits behind a year of missed days.
  const ledger = new Ledger(dependencies.ledger.database);
  const recognize = (authorizationId: string, through: string): Promise<number> =>
    ledger.post({
      actor,
      authorizationId,
      keys: [],
      plan({ authorization, now }) {
        if (!authorization) return { result: 0 };
        const change = beginChange(authorization, contextFor(settings, authorization, now, actor));
        defer(change, through);
        return planOf(change, change.journals.length);
      },
    });

  return resumable({ after: '', journals: 0 }, async ({ after, journals }, save) => {
    const { date: through } = await readPastDay(dependencies, date ?? undefined);
    for (;;) {
      const ids = await findUnrecognized(ledger.database, through, after);
      if (ids.length === 0) return { through, journals };
      const counts = await Promise.all(
        ids.map((id) =>
          orSetAside(dependencies, { name: `The revenue of authorization ${id}`, authorizationId: id }, () =>
            recognize(id, through),
          ),
        ),
      );
      for (const count of counts) journals += count ?? 0;
      after = ids.at(-1) ?? after;
      save({ after, journals });
    }
  });
}
