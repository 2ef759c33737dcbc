// A workflow that cannot go on, because the workers lack the key of its own input or past.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, WorkflowHandle } from '@temporalio/client';
import { arrayFromPayloads, type Payload } from '@temporalio/common';
import type { Logger } from '@temporalio/worker';
import type { PayloadCipher } from '../client/codec.js';
import { CANCELLATION, TASK_QUEUE } from '../domain/names.js';
import type { Signal } from '../workflows/inbox.js';
import { payloadConverter } from '../workflows/payload.js';
import { withStandIns } from './codec.js';

/** Time for another worker, which may have the key, to take the task. */
const GRACE_MILLISECONDS = 2000;
const REASON = 'HOLDBOOK_PAYLOAD_KEYS lacks a key of this workflow';
/** Nothing would start these again, and they hold up nothing else, so they wait for their key. */
const IRREPLACEABLE = ['refund', 'adjustment', 'delivery', 'resolveException'];

/** A hold starts a timer when it has applied all that it was sent. These came after its last one. */
async function waitingIn(run: WorkflowHandle, cipher: PayloadCipher): Promise<Signal[]> {
  const valuesOf = (payloads?: Payload[] | null): unknown[] =>
    arrayFromPayloads(payloadConverter, withStandIns(cipher, payloads ?? []));
  const events = (await run.fetchHistory()).events ?? [];
  const since = events.slice(events.findLastIndex((event) => event.timerStartedEventAttributes) + 1);
  return since.flatMap((event): Signal[] => {
    const [, carried] = valuesOf(event.workflowExecutionStartedEventAttributes?.input?.payloads);
    if (carried) return (carried as { waiting?: Signal[] }).waiting ?? [];
    if (event.workflowExecutionCancelRequestedEventAttributes) return [['void', CANCELLATION]];
    const { signalName, input } = event.workflowExecutionSignaledEventAttributes ?? {};
    const [argument, caller] = valuesOf(input?.payloads);
    return signalName ? [[signalName, argument, caller]] : [];
  });
}

/** One call ends the old run and gives the new one its signals, so that no command or automatic capture overtakes them. */
async function replaceHold(temporal: Client, cipher: PayloadCipher, run: WorkflowHandle, runId: string): Promise<void> {
  const waiting = await waitingIn(run, cipher);
  const { workflowId } = run;
  // Another worker has been quicker.
  if ((await temporal.workflow.getHandle(workflowId).describe()).runId !== runId) return;
  const next = await temporal.workflow.start('authorization', {
    taskQueue: TASK_QUEUE,
    workflowId,
    args: [undefined, { waiting }],
    workflowIdConflictPolicy: 'TERMINATE_EXISTING',
  });
  for (const [name, ...args] of (await waitingIn(run, cipher)).slice(waiting.length)) await next.signal(name, ...args);
}

/** Returns whether it was stranded, and has been ended. */
async function rescue(temporal: Client, cipher: PayloadCipher, workflowId: string): Promise<boolean> {
  const { type, runId, raw } = await temporal.workflow.getHandle(workflowId).describe();
  const lacksKey = raw.pendingActivities?.some(
    (each) => each.lastFailure?.applicationFailureInfo?.type === 'Undecryptable',
  );
  if (IRREPLACEABLE.includes(type) || !(lacksKey || (raw.pendingWorkflowTask?.attempt ?? 1) > 1)) return false;
  const run = temporal.workflow.getHandle(workflowId, runId);
  await (type === 'authorization' ? replaceHold(temporal, cipher, run, runId) : run.terminate(REASON));
  return true;
}

export function rescuer(temporal: Client, cipher: PayloadCipher, logger: Logger): (workflowId: string) => void {
  const underWay = new Set<string>();
  async function attempt(workflowId: string): Promise<void> {
    try {
      await sleep(GRACE_MILLISECONDS * (1 + Math.random()), null, { ref: false });
      if (await temporal.withDeadline(Date.now() + 30_000, () => rescue(temporal, cipher, workflowId)))
        logger.warn(`${REASON}, so its run was ended`, { workflowId });
    } catch (error) {
      logger.error(`${REASON}, and its run could not be ended`, { workflowId, error });
    } finally {
      underWay.delete(workflowId);
    }
  }
  return (workflowId) => {
    // A worker without any key is more likely set up wrongly, and would write the hold anew in clear.
    if (underWay.has(workflowId) || cipher.ids.length === 0) return;
    underWay.add(workflowId);
    void attempt(workflowId);
  };
}
