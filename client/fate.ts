// Telling a call that may still go through from one that has failed.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  isGrpcServiceError,
  WorkflowNotFoundError,
  WorkflowUpdateFailedError,
  WorkflowUpdateRPCTimeoutOrCancelledError,
  type Client,
} from '@temporalio/client';
import type { Answer } from '../domain/payment/view.js';
import { PENDING, refuse, type Refusal } from '../domain/refusal.js';

const OVERLOADED = refuse('overloaded', 'Temporal is too busy to answer. Repeat the request unchanged, after a pause.');
const GRPC = { deadlineExceeded: 4, resourceExhausted: 8, failedPrecondition: 9, aborted: 10, unavailable: 14 };

function grpcCodeOf(error: unknown): number | undefined {
  if (isGrpcServiceError(error)) return error.code;
  return error instanceof Error ? grpcCodeOf(error.cause) : undefined;
}

/** The refusal for a call whose fate is unknown, or undefined for an error that repeating will not cure. */
export function unknownFate(error: unknown): Refusal | undefined {
  if (error instanceof WorkflowUpdateRPCTimeoutOrCancelledError) return PENDING;
  const code = grpcCodeOf(error);
  if (code === GRPC.resourceExhausted) return OVERLOADED;
  return code === GRPC.deadlineExceeded || code === GRPC.unavailable ? PENDING : undefined;
}

/**
 * The run closed or stumbled under the update, as when a signal arrives just as it ends. Holdbook's handlers never
 * throw, so an update that failed was ended by Temporal. Asking again is safe.
 */
function lostItsRun(error: unknown): boolean {
  const code = grpcCodeOf(error);
  return (
    error instanceof WorkflowNotFoundError ||
    error instanceof WorkflowUpdateFailedError ||
    code === GRPC.failedPrecondition ||
    code === GRPC.aborted
  );
}

/** Repeats `send` until it has an answer, or the deadline has passed. Its argument is a new id for the update or workflow. */
export async function untilAnswered(
  temporal: Client,
  deadline: number,
  send: (deliveryId: string) => Promise<Answer>,
): Promise<Answer> {
  let deliveryId = randomUUID();
  while (Date.now() < deadline) {
    try {
      const answer = await temporal.withDeadline(deadline, () => send(deliveryId));
      if (answer.ok || !answer.resend) return answer;
      deliveryId = randomUUID(); // Temporal would give the old id the same answer again.
    } catch (error) {
      const refusal = unknownFate(error);
      if (refusal) return refusal;
      if (!lostItsRun(error)) throw error;
    }
    await sleep(25);
  }
  return PENDING;
}
