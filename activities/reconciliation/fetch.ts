// Fetching a processor's report. Each page is stored as it comes, so any later attempt or run carries on from there.
import { setTimeout as sleep } from 'node:timers/promises';
import { ApplicationFailure } from '@temporalio/activity';
import pLimit from 'p-limit';
import { toActor } from '../../domain/actor.js';
import { ProcessorBusy, ProcessorUnauthorized, type Gateway } from '../../domain/payment/processor.js';
import type { Line } from '../../domain/evidence/line.js';
import { isRefusal } from '../../domain/refusal.js';
import { findProcessor } from '../../domain/settings.js';
import { addSeconds, durationSeconds, later, type Instant } from '../../domain/time.js';
import { withTypes } from '../../processors/index.js';
import { readClock } from '../../store/calendar.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorization, withPendingRefunds } from '../../store/payment/authorization.js';
import { readBeginning, readSince } from '../../store/payment/processor.js';
import { storeReport } from '../../store/reconciliation/import.js';
import { dropPages, findPage, linesOfPages, storePage, type Page } from '../../store/reconciliation/page.js';
import { fetchFrom } from '../../store/reconciliation/reconciliation.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { bookFacts } from '../payment/fact.js';
import { alertUnauthorized } from '../payment/send.js';

/** After these, the activity fails, and Temporal tries it again. */
const PAUSES_MILLISECONDS = [500, 1000, 2000];
/** Between the processor's clock and ours. */
const SKEW_SECONDS = 300;

/** Waiting behind payments is no failure. `alive` throws if this attempt has been given up. */
async function patiently<Result>(read: () => Promise<Result>, alive: () => void): Promise<Result> {
  for (const pauses = [...PAUSES_MILLISECONDS]; ;) {
    alive();
    try {
      return await read();
    } catch (error) {
      const pause = error instanceof ProcessorBusy ? 0 : pauses.shift();
      if (pause === undefined || error instanceof ProcessorUnauthorized) throw error;
      await sleep(pause * (1 + Math.random() / 2));
    }
  }
}

async function startOf({ ledger: { database }, settings }: Dependencies, processor: string): Promise<Instant> {
  const { from, first, earlyPayout } = await fetchFrom(
    database,
    processor,
    await readBeginning(database, settings, processor),
  );
  const start = addSeconds(from, -durationSeconds(settings.reconciliation.overlap));
  // Only a beginning that was chosen is exact.
  if (await readSince(database, settings, processor)) return later(start, first);
  return earlyPayout !== null && earlyPayout < start ? earlyPayout : start;
}

/** Returns the last page, once the pages reach up to the moment at which this run asked. */
async function fetchPages(
  dependencies: Dependencies,
  processor: string,
  gateway: Gateway,
  askedAt: Instant,
  alive: () => void,
): Promise<Page> {
  const { database } = dependencies.ledger;
  const [start, begun] = [await startOf(dependencies, processor), await findPage(database, processor, 'first')];
  // The settings have changed since, or another fetch has been stored or withdrawn.
  if (begun && begun.since !== start) await dropPages(database, processor, begun);
  for (;;) {
    const last = await findPage(database, processor, 'last');
    if (last?.next === null && last.startedAt >= askedAt) return last;
    // A fetch that an earlier run began lacks what has happened since, and gets a further pass for that.
    const pass = last?.next
      ? last
      : {
          since: last ? later(last.since, addSeconds(last.startedAt, -SKEW_SECONDS)) : start,
          startedAt: later(askedAt, await readClock(database)),
        };
    const page = await patiently(() => gateway.report(pass.since, last?.next ?? undefined), alive);
    if (!page) {
      await dropPages(database, processor, last);
      throw new Error(`${processor} no longer knows where its fetch had got to, so that starts again.`);
    }
    await raiseAlerts(
      database,
      page.skipped.map((problem) => ({
        kind: 'set_aside',
        subject: `${processor} ${problem}`,
        message: `A line of ${processor} was left out, ${problem}. Fetches ask for it again for ${dependencies.settings.reconciliation.overlap}; after that, upload a report that has it.`,
      })),
    );
    await storePage(database, processor, last, pass, page);
  }
}

/** No line tells how a pending refund has ended, and its webhook may have been lost. */
async function lookAtPendingRefunds(
  dependencies: Dependencies,
  processor: string,
  workflowId: string,
  alive: () => void,
): Promise<void> {
  const { database } = dependencies.ledger;
  const gateway = dependencies.gateways.get(processor);
  for (const id of gateway?.look ? await withPendingRefunds(database, processor) : []) {
    await orSetAside(dependencies, { name: `The pending refund of ${id}`, authorizationId: id }, async () => {
      alive();
      const authorization = await findAuthorization(database, id);
      const facts = authorization && (await gateway?.look?.(authorization));
      if (facts) await bookFacts(dependencies, id, toActor(null, workflowId), [facts]);
    });
  }
}

/** Storing a fetch takes two connections, so many at once would leave none for each other, or for payments. */
const inTurn = pLimit(1);

/** Stores what a processor reports now, which is nothing for one that cannot be asked. Returns the reconciliation's id. */
export function fetchReport(dependencies: Dependencies, processor: string, workflowId: string): Promise<string> {
  const { ledger, settings, gateways } = dependencies;
  const { database } = ledger;
  return resumable<Instant | null, string>(null, async (saved, save) => {
    await dependencies.continuity?.require(processor);
    const askedAt = saved ?? (await readClock(database));
    const alive = (): void => save(askedAt);
    const gateway = gateways.get(processor);
    const last = gateway
      ? await fetchPages(dependencies, processor, gateway, askedAt, alive).catch(async (error: unknown) => {
          if (error instanceof ProcessorUnauthorized) await alertUnauthorized(dependencies, processor, error);
          throw error;
        })
      : null;
    await lookAtPendingRefunds(dependencies, processor, workflowId, alive);
    const report = {
      processor,
      format: 'api',
      source: 'processor',
      actor: toActor(null, workflowId),
      began: await readBeginning(database, settings, processor),
      askedAt: last ? (await findPage(database, processor, 'first'))?.startedAt : undefined,
      lines: (): AsyncIterable<Line> =>
        withTypes(linesOfPages(database, processor, last), findProcessor(settings, processor)?.report.types),
    };
    const stored = await inTurn(() => storeReport(database, report));
    if (isRefusal(stored)) throw ApplicationFailure.nonRetryable(stored.detail, stored.code);
    await dropPages(database, processor, last);
    return stored.id;
  });
}
