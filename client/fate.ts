// Telling a call that may still go through from one that has failed.
import { isGrpcServiceError, WorkflowUpdateRPCTimeoutOrCancelledError } from '@temporalio/client';
import { refuse, type Refusal } from '../domain/refusal.js';

export const PENDING = refuse(
  'outcome_pending',
  'There is no answer yet, and the request may still go through. Repeat it unchanged.',
);
const OVERLOADED = refuse('overloaded', 'Temporal is too busy to answer. Repeat the request unchanged, after a pause.');
const GRPC = { deadlineExceeded: 4, resourceExhausted: 8, unavailable: 14 };

/** The refusal for a call whose fate is unknown, or undefined for an error that repeating will not cure. */
export function unknownFate(error: unknown): Refusal | undefined {
  if (error instanceof WorkflowUpdateRPCTimeoutOrCancelledError) return PENDING;
  if (isGrpcServiceError(error)) {
    const code: number = error.code;
    if (code === GRPC.resourceExhausted) return OVERLOADED;
    if (code === GRPC.deadlineExceeded || code === GRPC.unavailable) return PENDING;
  }
  return error instanceof Error ? unknownFate(error.cause) : undefined;
}

/** The run closed or stumbled under the update, as when a signal arrives just as it ends. Asking again is safe. */
export function lostItsRun(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const closed =
    error.name === 'WorkflowNotFoundError' || ('type' in error && error.type === 'AcceptedUpdateCompletedWorkflow');
  return (
    closed ||
    (isGrpcServiceError(error) && /workflow task/i.test(error.message + error.details)) ||
    lostItsRun(error.cause)
  );
}
