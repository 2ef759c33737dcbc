// The safety net under the workflows: everything here is found from PostgreSQL alone.
import { log } from '@temporalio/activity';
import pLimit from 'p-limit';
import { ensureRunning, reconciliationRun, refresh, startWebhook } from '../../client/start.js';
import { toActor } from '../../domain/actor.js';
import { storable } from '../../domain/input.js';
import { exponentOf, money } from '../../domain/money.js';
import { authorizationWorkflowId } from '../../domain/names.js';
import { beginChange, recordState } from '../../domain/payment/change.js';
import { durationSeconds } from '../../domain/time.js';
import { readDay } from '../../store/calendar.js';
import { raiseAlerts } from '../../store/event/alert.js';
import {
  findStalled,
  findUnstartedWebhooks,
  openHolds,
  outstandingByCurrency,
  type OpenHold,
} from '../../store/payment/sweep.js';
import { deleteOldWebhooks } from '../../store/payment/webhook.js';
import { listReconciliations } from '../../store/reconciliation/reconciliation.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { watchRisk } from '../risk/watch.js';
import { startOrSetAside } from '../start.js';
import { advance } from './advance.js';
import { contextFor, planOf } from '../change.js';
import { storeAllSignals } from './signals.js';

/** A processor that is down must not keep the sweeper from its other work. What is left waits for the next sweep. */
const STALLED_BUDGET_MILLISECONDS = 120_000;
const AT_ONCE = 8;

/** Stands in for workflows that are behind, as if each had read its signals. Also restarts stored webhooks and reports, and deletes old webhooks. */
export function finishStalled(
  dependencies: Dependencies,
  workflowId: string,
): Promise<{ finished: number; stillStalled: number }> {
  const {
    ledger: { database },
    temporal,
  } = dependencies;
  return resumable(null, async () => {
    const stalled = await findStalled(database);
    const deadline = Date.now() + STALLED_BUDGET_MILLISECONDS;
    let finished = 0;
    await pLimit(AT_ONCE).map(stalled, async ({ id, stuck, since }) => {
      if (Date.now() > deadline) return;
      try {
        const heardUntil = await storeAllSignals(dependencies, id);
        await advance(dependencies, { authorizationId: id, workflowId, heardUntil });
        finished += 1;
        await refresh(temporal, id);
      } catch (error) {
        log.warn('an authorization is still stalled', { authorizationId: id, error });
        const message = `Authorization ${id} has waited for its processor since ${since}. Its pendingCommands show the last error.`;
        if (stuck)
          await raiseAlerts(database, [
            { kind: 'stuck_intent', subject: `${id} ${since}`, message, authorizationId: id },
          ]);
      }
    });
    await pLimit(AT_ONCE).map(await findUnstartedWebhooks(database), ({ processor, id }) =>
      startOrSetAside(
        dependencies,
        { name: `The webhook ${storable(id, 200)} of ${processor}` },
        startWebhook(temporal, processor, id),
      ),
    );
    await deleteOldWebhooks(database);
    const { data: unfinished = [] } =
      (await orSetAside(dependencies, { name: 'The list of unfinished reconciliations' }, () =>
        listReconciliations(database, { status: 'running', limit: 100 }),
      )) ?? {};
    await pLimit(AT_ONCE).map(unfinished, ({ id }) =>
      startOrSetAside(
        dependencies,
        { name: `The restart of reconciliation ${id}` },
        ensureRunning(temporal, ...reconciliationRun(id)),
      ),
    );
    return { finished, stillStalled: stalled.length - finished };
  });
}

function warnOfExpiry(
  { ledger, settings }: Dependencies,
  { id, extensions }: OpenHold,
  workflowId: string,
): Promise<boolean> {
  const [key, actor] = [
    { scope: `authorization:${id}`, key: `expiring${extensions ?? ''}` },
    toActor(null, workflowId),
  ];
  return ledger.post({
    actor,
    authorizationId: id,
    keys: [key],
    plan: ({ authorization, answer, now }) => {
      if (authorization?.status !== 'held' || authorization.extensions !== extensions || answer(key))
        return { result: false };
      const change = beginChange(authorization, contextFor(settings, authorization, now, actor));
      recordState(change, 'expiring');
      return { ...planOf(change, true), answers: [{ ...key, fingerprint: '', outcome: {} }] };
    },
  });
}

async function alertOutstanding(dependencies: Dependencies): Promise<void> {
  const {
    ledger: { database },
    settings,
  } = dependencies;
  const { date } = await readDay(database, settings.timeZone);
  for (const { currency, heldMinor } of await outstandingByCurrency(database)) {
    await orSetAside(dependencies, { name: `The total on hold in ${currency}` }, async () => {
      const limit = settings.sweep.maxOutstandingByCurrency[currency] ?? settings.sweep.maxOutstanding;
      if (Number(heldMinor) / 10 ** exponentOf(currency) <= Number(limit)) return;
      const message = `${money(heldMinor, currency)} is on hold, which is more than ${limit}.`;
      await raiseAlerts(database, [{ kind: 'high_outstanding', subject: `${currency} ${date}`, message }]);
    });
  }
}

/** Revives open holds whose workflow is gone, warns of those that are old or about to expire, and watches over risk. */
export function watchHolds(
  dependencies: Dependencies,
  workflowId: string,
): Promise<{ open: number; revived: number; expiring: number }> {
  const {
    ledger: { database },
    settings: { sweep },
    temporal,
  } = dependencies;
  return resumable(null, async () => {
    // This list can lag. Starting a workflow that is running does nothing, and one wrongly listed is found next time.
    const running = new Set<string>();
    for await (const each of temporal.workflow.list({
      query: `WorkflowType = 'authorization' AND ExecutionStatus = 'Running'`,
    }))
      running.add(each.workflowId);

    const counts = { open: 0, revived: 0, expiring: 0 };
    for await (const holds of openHolds(
      database,
      durationSeconds(sweep.warnBefore),
      durationSeconds(sweep.maxHoldAge),
    )) {
      const gone = holds.filter(({ id }) => !running.has(authorizationWorkflowId(id)));
      await pLimit(AT_ONCE).map(gone, async ({ id }) => {
        const item = { name: `The workflow of authorization ${id}`, authorizationId: id };
        const start = ensureRunning(temporal, 'authorization', authorizationWorkflowId(id));
        if (await startOrSetAside(dependencies, item, start)) counts.revived += 1;
      });
      const warned = await Promise.all(
        holds
          .filter(({ expiring }) => expiring)
          .map((hold) =>
            orSetAside(
              dependencies,
              { name: `The expiry warning of authorization ${hold.id}`, authorizationId: hold.id },
              () => warnOfExpiry(dependencies, hold, workflowId),
            ),
          ),
      );
      const alerts = holds
        .filter(({ old }) => old)
        .map(({ id }) => ({
          kind: 'old_hold',
          subject: id,
          message: `Authorization ${id} has been on hold for longer than ${sweep.maxHoldAge}.`,
          authorizationId: id,
        }));
      await raiseAlerts(database, alerts);
      counts.open += holds.length;
      counts.expiring += warned.filter(Boolean).length;
    }
    await alertOutstanding(dependencies);
    await watchRisk(dependencies, workflowId);
    return counts;
  });
}
