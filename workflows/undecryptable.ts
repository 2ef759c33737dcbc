import { workflowInfo, type WorkflowInterceptorsFactory } from '@temporalio/workflow';
import { UNDECRYPTABLE, UNDECRYPTABLE_ARGUMENT } from '../domain/names.js';

/** A hold's request is refused like any malformed one. Nothing can stand in for what else a workflow is started with. */
function canRefuse([input]: unknown[]): boolean {
  return workflowInfo().workflowType === 'authorization' && input === UNDECRYPTABLE_ARGUMENT;
}

/** Fails the task, and not the workflow, so that a worker with the key can take it. */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  inbound: [
    {
      execute: (input, next) =>
        input.args.includes(UNDECRYPTABLE_ARGUMENT) && !canRefuse(input.args)
          ? Promise.reject(new Error(`input: ${UNDECRYPTABLE}`))
          : next(input),
    },
  ],
});
