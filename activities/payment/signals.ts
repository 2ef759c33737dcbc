// Reading a hold's signals from its workflow's history: when each was sent, and those that no run will read any more.
import { WorkflowNotFoundError, type WorkflowExecutionDescription } from '@temporalio/client';
import { defaultPayloadConverter, type Payload } from '@temporalio/common';
import proto from '@temporalio/proto';
import { z } from 'zod';
import { measureJson, PAYLOAD_LIMITS } from '../../domain/json.js';
import {
  authorizationWorkflowId,
  cancellationOf,
  RESERVED_PREFIX,
  signalId,
  STORED_COMMAND,
  typeOfMessage,
  UNDECRYPTABLE_ARGUMENT,
  UNREADABLE_ARGUMENT,
} from '../../domain/names.js';
import type { Delivery } from '../../domain/payment/command.js';
import { isRefusal } from '../../domain/refusal.js';
import { addMicroseconds, fromEpochMilliseconds, type Instant } from '../../domain/time.js';
import { lastSignalAt } from '../../store/payment/command.js';
import type { Dependencies } from '../dependencies.js';
import { arrivalOf } from './arrival.js';
import { receive } from './receive.js';

const { PENDING_WORKFLOW_TASK_STATE_STARTED } = proto.temporal.api.enums.v1.PendingWorkflowTaskState;

const CANNOT_DECRYPT =
  "Its workflow has an input or a signal that this process's HOLDBOOK_PAYLOAD_KEYS cannot decrypt.";

const carriedOver = z.object({ signalCount: z.number().optional(), caller: z.unknown().optional() }).catch({});

type Place = Parameters<typeof arrivalOf>[1];

interface Signal {
  id: string;
  sentAt: Instant;
  /** Decrypts and parses it. */
  read: () => Promise<Delivery>;
}

function instantOf(time: proto.google.protobuf.ITimestamp | null | undefined): Instant {
  const second = fromEpochMilliseconds(Number(time?.seconds ?? 0) * 1000);
  return addMicroseconds(second, Math.floor((time?.nanos ?? 0) / 1000));
}

export async function valueOf({ temporal }: Dependencies, stored: Payload | undefined): Promise<unknown> {
  if (!stored) return undefined;
  const [codec] = temporal.options.loadedDataConverter.payloadCodecs;
  const [payload] = (await codec?.decode([stored]).catch(() => [])) ?? [stored];
  if (!payload) return UNDECRYPTABLE_ARGUMENT;
  if (payload.data && measureJson(payload.data, PAYLOAD_LIMITS).excess) return UNREADABLE_ARGUMENT;
  try {
    const value = defaultPayloadConverter.fromPayload(payload);
    return ArrayBuffer.isView(value) ? UNREADABLE_ARGUMENT : value;
  } catch {
    return UNREADABLE_ARGUMENT;
  }
}

/** A run's input as a command. Also its signals and its cancellation, in order, under the ids that its inbox gives them. */
export async function readRun(
  dependencies: Dependencies,
  id: string,
  runId: string,
): Promise<{ opening: Delivery; signals: Signal[] }> {
  const run = dependencies.temporal.workflow.getHandle(authorizationWorkflowId(id), runId);
  const events = (await run.fetchHistory()).events ?? [];
  const start = events[0]?.workflowExecutionStartedEventAttributes;
  const firstRunId = start?.firstExecutionRunId ?? '';
  const [input, carried] = await Promise.all(
    [0, 1].map((index) => valueOf(dependencies, start?.input?.payloads?.[index])),
  );
  const { signalCount = 0, caller: starter } = carriedOver.parse(carried);
  let count = signalCount;
  const signals = events.flatMap((event): Signal[] => {
    const sentAt = instantOf(event.eventTime);
    if (event.workflowExecutionCancelRequestedEventAttributes) {
      const cancellation = cancellationOf(firstRunId);
      return [{ id: cancellation.id, sentAt, read: () => Promise.resolve(cancellation) }];
    }
    const signal = event.workflowExecutionSignaledEventAttributes;
    const name = signal?.signalName ?? '';
    if (!signal || name === 'refresh' || name === STORED_COMMAND || name.startsWith(RESERVED_PREFIX)) return [];
    const [deliveryId, [argument, caller] = []] = [signalId(firstRunId, ++count), signal.input?.payloads ?? undefined];
    const read = async (): Promise<Delivery> => ({
      id: deliveryId,
      type: typeOfMessage(name),
      argument: await valueOf(dependencies, argument),
      caller: await valueOf(dependencies, caller),
    });
    return [{ id: deliveryId, sentAt, read }];
  });
  return { opening: { id: `start:${firstRunId}`, type: 'authorize', argument: input, caller: starter }, signals };
}

/** A run whose input is malformed, or is not this authorization's, applies no command: its signals meant another payment. */
async function isTurnedAway(dependencies: Dependencies, place: Place, opening: Delivery): Promise<boolean> {
  if (opening.argument === undefined || opening.argument === null) return false;
  if (opening.argument === UNDECRYPTABLE_ARGUMENT) {
    // A worker may have the key that the API lacks. If a worker lacks it too, the hold must go on without its input.
    if (dependencies.inApi) throw new Error(CANNOT_DECRYPT);
    return false;
  }
  // Only what it asks for is compared. Its sender's rights are checked for each signal.
  const arrival = { ...arrivalOf(dependencies.settings, place, opening), scope: undefined, refusal: undefined };
  const receipt = await receive(dependencies, arrival, { goAsFarAs: 'judge' });
  return isRefusal(receipt) || receipt.command.refusalGroup !== null;
}

/** Gives a row to each of a run's signals that was sent after the last one that has a row. */
async function storeUnread(
  dependencies: Dependencies,
  authorizationId: string,
  { runId, status }: WorkflowExecutionDescription,
): Promise<void> {
  const { ledger, settings, inApi = false } = dependencies;
  const since = (await lastSignalAt(ledger.database, authorizationId)) ?? '';
  const place = { authorizationId, workflowId: authorizationWorkflowId(authorizationId) };
  const { opening, signals } = await readRun(dependencies, authorizationId, runId);
  const unread = signals.filter(({ sentAt }) => sentAt > since);
  if (unread.length === 0 || (await isTurnedAway(dependencies, place, opening))) return;
  for (const { sentAt, read } of unread) {
    const delivery = await read();
    // Only a worker gives a signal up for lost, and only once its run has ended.
    if ((inApi || status.name === 'RUNNING') && delivery.argument === UNDECRYPTABLE_ARGUMENT)
      throw new Error(CANNOT_DECRYPT);
    await receive(dependencies, arrivalOf(settings, place, delivery, sentAt), { goAsFarAs: 'store' });
  }
}

/** Without a `runId`, the latest run. */
async function describeRun(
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

/** Temporal's list has no reliable way to escape a quote or a backslash, so such an id is looked for by what comes before that. */
function queryForRuns(workflowId: string): string {
  const [plain = ''] = workflowId.split(/['"\\]/);
  // The list can lag, so a run that it has as running may have been terminated.
  return plain === workflowId
    ? `WorkflowId = '${plain}' AND ExecutionStatus IN ('Running', 'Terminated', 'TimedOut')`
    : `WorkflowId STARTS_WITH '${plain}' AND ExecutionStatus IN ('Terminated', 'TimedOut')`;
}

/**
 * Stores the signals that a hold's terminated runs had not read. A run that was reset is left out, since Temporal has
 * passed its signals on to the run that shares its `firstRunId`, or an operator has chosen to drop them.
 */
export async function takeOverSignals(dependencies: Dependencies, id: string, firstRunId?: string): Promise<void> {
  const workflowId = authorizationWorkflowId(id);
  const runs: WorkflowExecutionDescription[] = [];
  for await (const listed of dependencies.temporal.workflow.list({ query: queryForRuns(workflowId) })) {
    if (listed.workflowId !== workflowId || listed.runId === firstRunId) continue;
    const run = await describeRun(dependencies, id, listed.runId);
    if (!run || run.raw.workflowExecutionInfo?.firstRunId === firstRunId) continue;
    if (['TERMINATED', 'TIMED_OUT'].includes(run.status.name) && !run.raw.workflowExtendedInfo?.resetRunId)
      runs.push(run);
  }
  for (const run of runs.sort((a, b) => a.startTime.getTime() - b.startTime.getTime()))
    await storeUnread(dependencies, id, run);
}

/**
 * Stores every signal that a hold has been sent, in place of its workflow. Returns the time up to
 * which that is certain: Temporal keeps a signal out of the history while a workflow task is under way.
 */
export async function storeAllSignals(dependencies: Dependencies, id: string): Promise<Instant> {
  const now = fromEpochMilliseconds(Date.now());
  const latest = await describeRun(dependencies, id);
  if (!latest) return now;
  await takeOverSignals(dependencies, id);
  if (latest.status.name !== 'RUNNING') return now;
  await storeUnread(dependencies, id, latest);
  const task = latest.raw.pendingWorkflowTask;
  return task?.state === PENDING_WORKFLOW_TASK_STATE_STARTED ? instantOf(task.startedTime) : now;
}
