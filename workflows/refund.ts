// What happens to a payment after its capture. These need only PostgreSQL, so they work months after the
// authorization's own workflow has gone.
import { CancellationScope, getExternalWorkflowHandle, workflowInfo } from '@temporalio/workflow';
import { ADJUSTMENTS, authorizationWorkflowId, STORED_COMMAND } from '../domain/names.js';
import type { Answer } from '../domain/payment/view.js';
import { answerIn, deliveryOf, runStep } from './step.js';

/** Whether the hold's own workflow may be waiting, and should read its state again. */
function isNews(type: string, { ok, authorization }: Answer): boolean {
  return authorization?.status === 'held' || (ok && type === 'abandon');
}

function run(type: string, input: unknown, caller: unknown): Promise<Answer> {
  const { authorization, [STORED_COMMAND]: notice, ...argument } = Object(input) as Record<string, unknown>;
  const { firstExecutionRunId, startTime } = workflowInfo();
  const delivery =
    notice === undefined
      ? { type, argument, caller, id: `start:${firstExecutionRunId}`, heardAt: startTime.getTime() }
      : deliveryOf(notice);
  // Once the processor has been asked, its answer must be booked, so a cancellation is not heeded.
  return CancellationScope.nonCancellable(async () => {
    const answer = answerIn(await runStep(authorization, delivery));
    if (answer.authorization && isNews(type, answer)) {
      await getExternalWorkflowHandle(authorizationWorkflowId(answer.authorization.id))
        .signal('refresh')
        .catch(() => undefined);
    }
    return answer;
  });
}

/** Takes `{ authorization, key, amount?, reason? }`, under any Workflow Id. */
export function refund(input: unknown, caller?: unknown): Promise<Answer> {
  return run('refund', input, caller);
}

/** Records a dispute, a refund's outcome or a failed capture, or abandons a hold. Takes `{ authorization, key? }` and the command's body. */
export function adjustment(type: unknown, input: unknown, caller?: unknown): Promise<Answer> {
  return run(ADJUSTMENTS.find((known) => known === type) ?? 'unknown adjustment', input, caller);
}
