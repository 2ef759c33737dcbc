// Working through what of a processor's evidence the books do not follow yet.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { beginDraft } from '../../domain/payment/change.js';
import { casesOf, type Case, type Run } from '../../domain/reconciliation/case.js';
import { unevenBatch } from '../../domain/evidence/discrepancy.js';
import { track } from '../../domain/payment/books/track.js';
import { BEGINNING } from '../../domain/time.js';
import type { Connection, Fragment } from '../../store/database.js';
import { newId, NO_ID } from '../../store/id.js';
import { Ledger } from '../../store/posting/ledger.js';
import {
  batchesOf,
  batchNamed,
  batchRemainders,
  orphanedPayouts,
  paymentsToRevisit,
} from '../../store/reconciliation/exception.js';
import { foundLines, nextLines, QUEUES, withTurn, type Place } from '../../store/reconciliation/line.js';
import { unreportedPayouts } from '../../store/reconciliation/payout.js';
import type { Dependencies } from '../dependencies.js';
import { planOf, rulesOf } from '../change.js';
import { givingWay, takesPayments } from '../precedence.js';
import { followCases } from './case.js';

/** Small enough that a payment which needs the same accounts hardly waits. */
const AT_ONCE = 250;
/** Short enough that a payment which needs this process hardly waits. */
const BESIDE_PAYMENTS = 50;
const LINES_IN_A_TURN = 4000;

/** Two queues beside that of payments, so that one batch is worked out while PostgreSQL writes another. Payments close the second. */
async function followMany(dependencies: Dependencies, run: Run, cases: readonly Case[]): Promise<void> {
  let taken = 0;
  async function lane(isFirst: boolean): Promise<void> {
    const own = { ...dependencies, ledger: new Ledger(dependencies.ledger.database) };
    while (taken < cases.length && (isFirst || !takesPayments())) {
      const batch = cases.slice(taken, (taken += takesPayments() ? BESIDE_PAYMENTS : AT_ONCE));
      await givingWay(dependencies.ledger.database, () => followCases(own, run, batch));
    }
  }
  const lanes = await Promise.allSettled([true, false].map(lane));
  for (const each of lanes) if (each.status === 'rejected') throw each.reason;
}

/** A turn takes three connections, so a process has one at a time, however many processors it reconciles. */
const inTurn = pLimit(1);

/**
 * Follows every waiting line of a processor, from whichever report, once. Changed lines go first, since one that leaves
 * its payment is pending again.
 */
export async function followWaiting(dependencies: Dependencies, run: Run, progress: () => void): Promise<void> {
  const { ledger, settings } = dependencies;
  async function turn(connection: Connection, queue: Fragment, from: Place): Promise<Place | undefined> {
    const { lines, next } = await nextLines(connection, run.processor, queue, from, LINES_IN_A_TURN);
    await followMany(dependencies, run, casesOf(rulesOf(settings), run.processor, lines));
    return next;
  }
  for (const queue of [QUEUES.due, QUEUES.pending]) {
    for (let place: Place | undefined = [BEGINNING, NO_ID]; place;) {
      const from: Place = place;
      const reached = await inTurn(() =>
        withTurn(ledger.database, run.processor, (connection) => turn(connection, queue, from)),
      );
      if (reached === 'busy') await sleep(500);
      else place = reached;
      progress();
    }
  }
}

/** Gives each line that had no payment the one that it has now. With `payment`, only the lines that name it. */
export async function followFound(dependencies: Dependencies, run: Run, payment?: string): Promise<void> {
  for (let after: string | undefined = NO_ID; after !== undefined;) {
    const lines = await foundLines(dependencies.ledger.database, run.processor, after, payment);
    await followCases(dependencies, run, casesOf(rulesOf(dependencies.settings), run.processor, lines));
    after = lines.at(-1)?.id;
  }
}

/** Raises what has become late, and closes what was late only for a report that has been withdrawn. */
export async function followAwaited(dependencies: Dependencies, run: Run): Promise<void> {
  const { database } = dependencies.ledger;
  const { processor, late } = run;
  for (let after: string | undefined = ''; after !== undefined;) {
    const ids = await paymentsToRevisit(database, processor, late?.before ?? null, after);
    await inTurn(() =>
      followMany(
        dependencies,
        run,
        ids.map((authorizationId) => ({ authorizationId, lineIds: [] })),
      ),
    );
    after = ids.at(-1);
  }
  const payouts = [
    ...(late ? await unreportedPayouts(database, processor, late.before) : []),
    ...(await orphanedPayouts(database, processor)),
  ];
  await followCases(
    dependencies,
    run,
    [...new Set(payouts)].map((reference) => ({ payout: [reference], lineIds: [] })),
  );
}

/** A batch that has been paid out should net to zero. */
export async function followBatches(
  { ledger }: Dependencies,
  { processor, actor }: Run,
  reconciliationId: string,
): Promise<void> {
  for (const { batch, currency } of await batchRemainders(
    ledger.database,
    processor,
    batchesOf(processor, reconciliationId),
  )) {
    await ledger.postAlone(`batches ${processor}`, async (connection) => {
      const [left] = await batchRemainders(connection, processor, batchNamed({ batch, currency }));
      return {
        actor,
        keys: [],
        records: { exceptionIds: left?.exceptionIds },
        plan({ now, records }) {
          const draft = beginDraft({ now, newId, actor });
          track(draft, { processor, authorizationId: null, reconciliationId }, records, left ? unevenBatch(left) : []);
          return planOf(draft, undefined);
        },
      };
    });
  }
}
