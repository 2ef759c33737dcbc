import { toActor } from '../../domain/actor.js';
import { storable } from '../../domain/input.js';
import type { Run } from '../../domain/reconciliation/case.js';
import type { Reconciliation } from '../../domain/reconciliation/reconciliation.js';
import { latenessAt } from '../../domain/payment/books/track.js';
import type { Instant } from '../../domain/time.js';
import { readClock } from '../../store/calendar.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { countOpen } from '../../store/reconciliation/exception.js';
import {
  completeReconciliation,
  completeWithdrawal,
  findReconciliation,
  latestStanding,
  listReconciliations,
  reportingProcessors,
} from '../../store/reconciliation/reconciliation.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { readPastDay } from '../history/snapshot.js';
import { followAwaited, followBatches, followFound, followWaiting } from '../evidence/queue.js';

/** The moment up to which a run takes the processor's lines to be known. A day that has not begun is refused. */
async function knownUntil(dependencies: Dependencies, date: string | null | undefined): Promise<Instant> {
  if (date === null || date === undefined) return readClock(dependencies.ledger.database);
  const { last, now } = await readPastDay(dependencies, date);
  return last < now ? last : now;
}

async function runFor(
  dependencies: Dependencies,
  { id, processor, actor, withdrawal }: Reconciliation,
  workflowId: string,
  date?: string | null,
): Promise<Run> {
  const { ledger, settings } = dependencies;
  if (!withdrawal)
    return {
      processor,
      actor: toActor(actor, workflowId),
      late: latenessAt(settings, id, await knownUntil(dependencies, date)),
    };
  // What is late is then what the reports that still stand had found.
  const other = await latestStanding(ledger.database, processor);
  const late = other && latenessAt(settings, other.id, other.completedAt ?? other.createdAt);
  return { processor, actor: toActor(withdrawal.actor, workflowId), late };
}

/** Makes the books follow a stored report, or its withdrawal. An attempt after a crash simply goes through what is left. */
export function reconcileReport(
  dependencies: Dependencies,
  id: string,
  workflowId: string,
  date?: string | null,
): Promise<Reconciliation | undefined> {
  const { database } = dependencies.ledger;
  return resumable(null, async (_place, save) => {
    const reconciliation = await findReconciliation(database, id);
    if (!reconciliation) return undefined;
    const { processor, replaces } = reconciliation;
    const run = await runFor(dependencies, reconciliation, workflowId, date);
    // Nothing is late until all the lines that have come are in. A replaced reading's findings are judged again after that.
    await followFound(dependencies, { ...run, late: undefined });
    await followWaiting(dependencies, { ...run, late: undefined }, () => save(null));
    await followFound(dependencies, { ...run, late: undefined });
    const withdrawnSince = !reconciliation.withdrawal && (await findReconciliation(database, id))?.withdrawal;
    await followAwaited(dependencies, withdrawnSince ? { ...run, late: undefined } : run);
    for (const each of [id, replaces ?? []].flat()) {
      await followBatches(dependencies, run, each);
      await completeWithdrawal(database, each);
    }
    const { count, newest } = await countOpen(database, processor);
    const message = `${processor} has ${count} open ${count === 1 ? 'exception' : 'exceptions'}.`;
    if (newest !== null)
      await raiseAlerts(database, [{ kind: 'open_exceptions', subject: `${processor} ${newest}`, message }]);
    await completeReconciliation(database, id);
    return findReconciliation(database, id);
  });
}

/** The processors that a daily run covers: those that can be asked, and those that have an uploaded report. */
export async function listReconciled(dependencies: Dependencies, date?: string | null): Promise<string[]> {
  const { ledger, gateways, settings } = dependencies;
  await knownUntil(dependencies, date);
  const uploaded = await reportingProcessors(ledger.database);
  return [...new Set([...Object.keys(settings.processors), ...uploaded])].filter(
    (name) => gateways.has(name) || uploaded.includes(name),
  );
}

export function alertUnreconciled({ ledger }: Dependencies, processor: string, cause: string): Promise<void> {
  const message = `${processor} could not be reconciled, and the next run will carry on: ${storable(cause, 300)}`;
  return raiseAlerts(ledger.database, [
    { kind: 'set_aside', subject: `${processor} ${new Date().toISOString().slice(0, 10)}`, message },
  ]);
}

/** For the sweeper: lines whose payment has come since, and whatever was set aside. */
export function revisitExceptions(dependencies: Dependencies, workflowId: string, only?: string | null): Promise<void> {
  const { database } = dependencies.ledger;
  return resumable(null, async (_place, save) => {
    for (const processor of only ? [only] : await reportingProcessors(database, true)) {
      const run = { processor, actor: toActor(null, workflowId) };
      await orSetAside(dependencies, { name: `The processor ${processor}` }, async () => {
        // A run that is under way goes through all that is waiting, and the sweep must not take as long.
        const running = await listReconciliations(database, { processor, status: 'running', limit: 1 });
        if (running.data.length === 0) await followWaiting(dependencies, run, () => save(null));
        await followFound(dependencies, run);
        await followAwaited(dependencies, run);
      });
    }
  });
}
