import type { WorkflowInterceptors } from '@temporalio/workflow';

/** Fails every local activity before it is scheduled, so that each step runs as an ordinary one. */
export function interceptors(): WorkflowInterceptors {
  return { outbound: [{ scheduleLocalActivity: () => Promise.reject(new Error('Ordinary activities only.')) }] };
}
