import { readMark } from '../../client/mark.js';
import { unasked } from '../../domain/recovery.js';
import type { Diagnosis } from '../../processors/adapter.js';
import { readStanding } from '../../store/recovery/continuity.js';
import { readRecovery } from '../../store/recovery/suspension.js';
import { openTemporal, withDatabase } from '../connections.js';
import type { Setup } from '../setup.js';
import { judged } from './diagnosis.js';

/** Whether the database has gone back in time, and what a recovery has left waiting. */
export function examineRecovery(setup: Setup): Promise<Diagnosis[]> {
  return withDatabase(setup, async (database) => {
    const holdbook = await openTemporal(setup);
    const { installation } = await readStanding(database);
    const kept = await readMark(holdbook.temporal, installation).finally(() => holdbook.close());
    // After Temporal, since a running process commits each mark here first.
    const { mark, rewound } = await readStanding(database);
    const { keys, holdCount, processors } = await readRecovery(database);
    return [
      judged(
        'rewind',
        !rewound && mark >= (kept.mark?.number ?? 0),
        'Temporal knows of no later state than this one.',
        {
          message: 'The database has gone back in time, so API keys are refused and no payment moves.',
          fix: 'Run "holdbook recover".',
        },
      ),
      ...processors.map((name): Diagnosis => {
        const fix = 'Correct what its processor_unasked alert names, and run "holdbook run sweep".';
        return { check: 'processors', status: 'problem', message: unasked(name), fix };
      }),
      judged('suspensions', keys.length + holdCount === 0, 'No key and no hold is suspended.', {
        status: 'warning',
        message: `A recovery has left ${keys.length} of the keys and ${holdCount} of the holds suspended.`,
        fix: 'Confirm, revoke or void each: see the console\'s Recovery page, or "holdbook recover --help".',
      }),
    ];
  });
}
