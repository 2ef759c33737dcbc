import type { WorkflowInterceptorsFactory } from '@temporalio/workflow';
import { RESERVED_PREFIX } from '../domain/names.js';

/**
 * Where a workflow has a default handler, the SDK fails its task on a signal or update with this prefix, and a signal
 * stays in the history to fail every later task. It does so before any inbound interceptor, so only this one can help.
 */
export const interceptors: WorkflowInterceptorsFactory = () => ({
  internals: [
    {
      activate(input, next) {
        const { activation } = input;
        activation.jobs = activation.jobs?.filter(
          (job) => !job.signalWorkflow?.signalName?.startsWith(RESERVED_PREFIX),
        );
        // An update needs an answer. Under another name, it is refused like any unknown one.
        for (const { doUpdate } of activation.jobs ?? [])
          if (doUpdate?.name?.startsWith(RESERVED_PREFIX)) doUpdate.name = `reserved ${doUpdate.name}`;
        next(input);
      },
    },
  ],
});
