import { setTimeout as sleep } from 'node:timers/promises';
import { toActor, type Actor } from '../../domain/actor.js';
import { money } from '../../domain/money.js';
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import { feeLegs, throughSuspense, unexplained } from '../../domain/reconciliation/discrepancy.js';
import { inconsistencyOf, type Line } from '../../domain/reconciliation/line.js';
import { isAboutPayment } from '../../domain/reconciliation/match.js';
import type { Reconciliation } from '../../domain/reconciliation/reconciliation.js';
import { findProcessor } from '../../domain/settings.js';
import { durationSeconds } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import { raiseAlerts } from '../../store/event/alert.js';
import type { View } from '../../store/ledger/posting.js';
import { batchRemainders, countOpen, findBySubject } from '../../store/reconciliation/exception.js';
import {
  completeReconciliation,
  fetchFrom,
  findReconciliation,
  listReconciliations,
  pendingLines,
  storeReport,
  withTurn,
  type StoredLine,
} from '../../store/reconciliation/reconciliation.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { alertUnauthorized } from '../payment/intent.js';
import { closeExplained, raiseUnreported } from './counterpart.js';
import {
  aboutLine,
  claim,
  closedKey,
  closing,
  factJournal,
  matching,
  opening,
  together,
  write,
  type Writing,
} from './exception.js';
import { payoutPosting } from './payout.js';

/** Small enough that a payment which joins the same batch of postings hardly waits. */
const LINES_AT_ONCE = 200;

function applyLine(dependencies: Dependencies, line: StoredLine, actor: Actor): Promise<unknown> {
  const {
    id,
    processor,
    kind,
    currency,
    grossMinor,
    feeMinor,
    netMinor,
    reversal,
    part,
    transactionId,
    authorizationId,
  } = line;
  const key = { scope: 'line', key: id };
  const references = [...new Set([part ?? line.payment, transactionId].flatMap((reference) => reference ?? []))];
  const payout = {
    references: references.length > 0 ? references : [id],
    currency,
    amountMinor: reversal ? grossMinor : -grossMinor,
    failed: reversal,
  };
  // Unless a webhook tells of it too, a payout is known by its line: two may well share a reference.
  const terms = findProcessor(dependencies.settings, processor);
  const keys = terms && kindNamed(terms.kind).namesMovements ? payout.references : [id];
  const payoutPart =
    kind === 'payout' ? payoutPosting(processor, payout, actor, { keys, at: line.occurredAt }) : undefined;
  const marked = (status: StoredLine['status']): Writing => ({
    upserts: [{ table: 'report_lines', row: { ...line, status } }],
  });
  const fee = (amountMinor: bigint): Writing => ({
    journals: factJournal('processor_fee', feeLegs(processor, currency, amountMinor), {
      description: line.description,
      reference: transactionId,
    }),
  });

  const explain = (view: View): Writing => {
    if (payoutPart) return together(payoutPart.plan(view), fee(feeMinor), marked('booked'));
    if (kind === 'fee' || (kind === 'other' && grossMinor === 0n))
      return together(fee(feeMinor - grossMinor), marked('booked'));
    const why = isAboutPayment(line)
      ? 'the books have no payment with this reference.'
      : 'Holdbook does not know this type of line.';
    const { writing, discrepancy = unexplained(line, 'missing_in_ledger', why) } = matching(
      dependencies,
      view,
      line,
      actor,
    );
    return writing ?? together(opening(discrepancy, aboutLine(line), view.now), marked('exception'));
  };
  return write(dependencies, { actor, authorizationId, keys: [key, ...(payoutPart?.keys ?? [])] }, (view) => {
    if (view.answer(key)) return {};
    // The processor's balance follows the net that it states, whatever its gross and fee say.
    const message = inconsistencyOf(line);
    const legs = throughSuspense(processor, currency, netMinor - grossMinor + feeMinor);
    return together(
      claim(key),
      explain(view),
      message
        ? opening({ kind: 'inconsistent', message: `Line ${line.line}: ${message}`, legs }, aboutLine(line), view.now)
        : {},
    );
  });
}

/** Applies every pending line of a processor, from whichever report, oldest first. */
async function applyPending(
  dependencies: Dependencies,
  processor: string,
  actor: Actor,
  progress: () => void,
): Promise<void> {
  for (;;) {
    const applied = await withTurn(dependencies.ledger.database, processor, async (connection) => {
      const lines = await pendingLines(connection, processor, LINES_AT_ONCE);
      await Promise.all(lines.map((line) => applyLine(dependencies, line, actor)));
      return lines.length;
    });
    if (applied === 0) return;
    if (applied === 'busy') await sleep(500);
    progress();
  }
}

async function raiseUnevenBatches(
  dependencies: Dependencies,
  { id: reconciliationId, processor }: Reconciliation,
  actor: Actor,
): Promise<void> {
  const { database } = dependencies.ledger;
  for (const { batch, currency, netMinor } of await batchRemainders(database, processor, reconciliationId)) {
    const subject = `batch ${currency} ${batch}`;
    const known = await findBySubject(database, processor, subject);
    if ((known !== undefined) !== (netMinor === 0n)) continue;
    const key = known ? closedKey(known) : { scope: `uneven:${processor}`, key: subject };
    const message = `The batch ${batch} does not net to zero: ${money(netMinor, currency)} is left after its payout. Some of its lines may be missing.`;
    await write(dependencies, { actor, keys: [key] }, ({ answer, now }) => {
      if (answer(key)) return {};
      if (known) return closing(known, { action: 'automatic', note: null, actor, at: now }, []);
      return together(
        claim(key),
        opening({ kind: 'inconsistent', message, legs: [] }, { processor, subject, reconciliationId }, now),
      );
    });
  }
}

/** Reconciles a stored report. Every step is keyed, so an attempt after a crash simply goes through it again. */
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
    const { processor } = reconciliation;
    const actor = toActor(reconciliation.actor, workflowId);
    // First, so that a line which was already waiting gets a new capture ahead of any new line.
    await closeExplained(dependencies, processor, actor);
    await applyPending(dependencies, processor, actor, () => save(null));
    await closeExplained(dependencies, processor, actor);
    await raiseUnreported(dependencies, reconciliation, actor, date ?? undefined);
    await raiseUnevenBatches(dependencies, reconciliation, actor);
    const { count, newest } = await countOpen(database, processor);
    const message = `${processor} has ${count} open ${count === 1 ? 'exception' : 'exceptions'}. See /v1/exceptions?status=open.`;
    if (newest !== null)
      await raiseAlerts(database, [{ kind: 'open_exceptions', subject: `${processor} ${newest}`, message }]);
    await completeReconciliation(database, id);
    return findReconciliation(database, id);
  });
}

/** The processors that a daily run covers: those that can be asked, and those whose reports have ever been uploaded. */
export async function listReconciled({ ledger, settings, gateways }: Dependencies): Promise<string[]> {
  const names: string[] = [];
  for (const processor of Object.keys(settings.processors)) {
    if (
      gateways.has(processor) ||
      (await listReconciliations(ledger.database, { processor, limit: 1 })).data.length > 0
    )
      names.push(processor);
  }
  return names;
}

/** Stores what a processor reports now, which is nothing for one that cannot be asked. Returns the reconciliation's id. */
export function fetchReport(dependencies: Dependencies, processor: string, workflowId: string): Promise<string> {
  const {
    ledger: { database },
    settings,
    gateways,
  } = dependencies;
  return resumable(null, async () => {
    const since = await fetchFrom(database, processor, durationSeconds(settings.reconciliation.overlap));
    const lines = async function* (): AsyncIterable<Line> {
      yield* gateways.get(processor)?.report(since) ?? [];
    };
    try {
      return (
        await storeReport(database, {
          processor,
          format: 'api',
          source: 'processor',
          actor: toActor(null, workflowId),
          lines,
        })
      ).id;
    } catch (error) {
      if (error instanceof ProcessorUnauthorized) await alertUnauthorized(dependencies, processor, error);
      throw error;
    }
  });
}

/** For the sweeper, and for a capture or refund that a line has been waiting for. */
export function revisitExceptions(dependencies: Dependencies, workflowId: string, only?: string | null): Promise<void> {
  return resumable(null, async () => {
    for (const processor of only ? [only] : Object.keys(dependencies.settings.processors))
      await closeExplained(dependencies, processor, toActor(null, workflowId));
  });
}
