// The mark by which a rewind of the database is noticed. Temporal keeps it as the signals of a workflow that no worker
// runs, so the API and the command line can read it without one. It is signed, and has nothing to encrypt.
import { createHmac, randomUUID } from 'node:crypto';
import { isGrpcServiceError, type Client } from '@temporalio/client';
import { defaultPayloadConverter, type Payload } from '@temporalio/common';
import proto from '@temporalio/proto';
import { markSchema, type Mark } from '../domain/recovery.js';

const { WorkflowIdConflictPolicy } = proto.temporal.api.enums.v1;
const NOT_FOUND = 5;
/** Processes may write out of order, so the highest of the last few counts. */
const LAST_FEW = 8;
const LONGEST_HISTORY = 2000;

function sign(installation: string, text: string): string {
  return createHmac('sha256', installation).update(text).digest('hex').slice(0, 32);
}

function workflowIdOf(installation: string): string {
  return `mark:${sign(installation, '').slice(0, 12)}`;
}

function markIn(installation: string, payload: Payload): Mark | undefined {
  try {
    const { text, signature } = defaultPayloadConverter.fromPayload<{ text: string; signature: string }>(payload);
    return signature === sign(installation, text) ? markSchema.parse(JSON.parse(text)) : undefined;
  } catch {
    return undefined;
  }
}

export interface Kept {
  mark: Mark | undefined;
  /** The next mark should begin a new run. */
  isFull: boolean;
}

export async function readMark({ workflowService, options }: Client, installation: string): Promise<Kept> {
  const execution = { workflowId: workflowIdOf(installation) };
  const page = await workflowService
    .getWorkflowExecutionHistoryReverse({ namespace: options.namespace, execution, maximumPageSize: LAST_FEW })
    .catch((error: unknown) => {
      if (!isGrpcServiceError(error) || error.code.valueOf() !== NOT_FOUND) throw error;
    });
  const events = page?.history?.events ?? [];
  const marks = events
    .flatMap((event) => event.workflowExecutionSignaledEventAttributes?.input?.payloads ?? [])
    .flatMap((payload) => markIn(installation, payload) ?? []);
  return {
    mark: marks.sort((a, b) => b.number - a.number)[0],
    isFull: Number(events[0]?.eventId ?? 0) > LONGEST_HISTORY,
  };
}

export async function writeMark(temporal: Client, installation: string, mark: Mark, isFull: boolean): Promise<void> {
  const text = JSON.stringify(mark);
  await temporal.workflowService.signalWithStartWorkflowExecution({
    namespace: temporal.options.namespace,
    requestId: randomUUID(),
    workflowId: workflowIdOf(installation),
    workflowType: { name: 'mark' },
    taskQueue: { name: 'holdbook-mark' },
    workflowIdConflictPolicy: isFull
      ? WorkflowIdConflictPolicy.WORKFLOW_ID_CONFLICT_POLICY_TERMINATE_EXISTING
      : WorkflowIdConflictPolicy.WORKFLOW_ID_CONFLICT_POLICY_USE_EXISTING,
    signalName: 'mark',
    signalInput: { payloads: [defaultPayloadConverter.toPayload({ text, signature: sign(installation, text) })] },
  });
}
