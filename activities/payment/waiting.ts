// The commands that a hold's workflow was sent and has not answered, read from its history.
import { WorkflowNotFoundError, type WorkflowExecutionDescription } from '@temporalio/client';
import { defaultPayloadConverter, type Payload } from '@temporalio/common';
import { z } from 'zod';
import {
  authorizationWorkflowId,
  cancellationOf,
  RESERVED_PREFIX,
  signalId,
  typeOfMessage,
  UNDECRYPTABLE_ARGUMENT,
  UNREADABLE_ARGUMENT,
} from '../../domain/names.js';
import type { Delivery } from '../../domain/payment/command.js';
import { findAnsweredDeliveries, fingerprintOf } from '../../store/ledger/answer.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { commandKey } from './answer.js';
import { step } from './step.js';

const carriedOver = z.object({ signalCount: z.number().optional(), takesOver: z.string().optional() }).catch({});

async function valueOf({ temporal }: Dependencies, stored: Payload): Promise<unknown> {
  const [codec] = temporal.options.loadedDataConverter.payloadCodecs;
  const [payload] = (await codec?.decode([stored]).catch(() => [])) ?? [stored];
  if (!payload) return UNDECRYPTABLE_ARGUMENT;
  try {
    const value = defaultPayloadConverter.fromPayload(payload);
    return ArrayBuffer.isView(value) ? UNREADABLE_ARGUMENT : value;
  } catch {
    return UNREADABLE_ARGUMENT;
  }
}

/** Without a `runId`, the latest run. */
export async function describeRun(
  { temporal }: Dependencies,
  id: string,
  runId?: string,
): Promise<WorkflowExecutionDescription | undefined> {
  try {
    return await temporal.workflow.getHandle(authorizationWorkflowId(id), runId).describe();
  } catch (error) {
    if (error instanceof WorkflowNotFoundError) return undefined;
    throw error;
  }
}

/** A run's signals and cancellation in order, named as its inbox names them, after those of the run that it took over. */
async function findSent(dependencies: Dependencies, id: string, runId: string | undefined): Promise<Delivery[]> {
  if (!z.guid().safeParse(runId).success || !(await describeRun(dependencies, id, runId))) return [];
  const run = dependencies.temporal.workflow.getHandle(authorizationWorkflowId(id), runId);
  const events = (await run.fetchHistory()).events ?? [];
  const valuesOf = (payloads?: Payload[] | null): Promise<unknown[]> =>
    Promise.all((payloads ?? []).map((payload) => valueOf(dependencies, payload)));
  const start = events[0]?.workflowExecutionStartedEventAttributes;
  const firstRunId = start?.firstExecutionRunId ?? '';
  const carried = carriedOver.parse((await valuesOf(start?.input?.payloads))[1]);
  const sent = await findSent(dependencies, id, carried.takesOver);
  let count = carried.signalCount ?? 0;
  for (const event of events) {
    if (event.workflowExecutionCancelRequestedEventAttributes) sent.push(cancellationOf(firstRunId));
    const signal = event.workflowExecutionSignaledEventAttributes;
    const name = signal?.signalName ?? '';
    if (!signal || name === 'refresh' || name.startsWith(RESERVED_PREFIX)) continue;
    const [argument, caller] = await valuesOf(signal.input?.payloads);
    sent.push({ type: typeOfMessage(name), argument, caller, id: signalId(firstRunId, ++count) });
  }
  // It may have continued as new just before it was replaced.
  const next = events.at(-1)?.workflowExecutionContinuedAsNewEventAttributes?.newExecutionRunId;
  return next ? [...sent, ...(await findSent(dependencies, id, next))] : sent;
}

/** Signals are answered in order, and a mere repeat stores no answer. So those after the last stored answer are waiting. */
export async function findWaiting(dependencies: Dependencies, id: string, runId: string): Promise<Delivery[]> {
  const sent = await findSent(dependencies, id, runId);
  const answered = await findAnsweredDeliveries(dependencies.ledger.database, commandKey(id, '').scope);
  const isAnswered = (delivery: Delivery): boolean => answered.has(fingerprintOf(delivery.id));
  const isSignal = (delivery: Delivery): boolean => delivery.id.startsWith('signal:');
  const last = sent.findLastIndex((each) => isSignal(each) && isAnswered(each));
  return sent.filter((each, index) => (isSignal(each) ? index > last : !isAnswered(each)));
}

/** The run has ended, so its history is whole. Each command keeps its id, and so is judged once however often this runs. */
export function takeOver(dependencies: Dependencies, authorizationId: string, runId: string): Promise<void> {
  const workflowId = authorizationWorkflowId(authorizationId);
  return resumable(null, async () => {
    for (const delivery of await findWaiting(dependencies, authorizationId, runId)) {
      const answer = await step(dependencies, { authorizationId, workflowId, delivery });
      if (!answer.ok && answer.code === 'processor_unauthorized') throw new Error(answer.detail);
    }
  });
}
