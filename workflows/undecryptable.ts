import { ApplicationFailure, workflowInfo, type WorkflowInterceptorsFactory } from '@temporalio/workflow';
import { UNDECRYPTABLE, UNDECRYPTABLE_ARGUMENT } from '../domain/names.js';

/**
 * A workflow whose input cannot be decrypted fails before it does anything, so that the sweeper, its schedule or its caller
 * starts it again. A hold's own may carry on from PostgreSQL.
 */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  inbound: [
    {
      execute: (input, next) =>
        input.args.includes(UNDECRYPTABLE_ARGUMENT) && workflowInfo().workflowType !== 'authorization'
          ? Promise.reject(ApplicationFailure.nonRetryable(`input: ${UNDECRYPTABLE}`, 'invalid'))
          : next(input),
    },
  ],
});
