// Only ids pass through these workflows. The lines stay in PostgreSQL.
import { ApplicationFailure, patched, proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { ResolveRequest } from '../activities/reconciliation/exception.js';
import type { JobInput } from '../domain/history/job.js';
import { BACKGROUND, long, quick, runJob } from './job.js';

// A fetch that keeps failing becomes an alert. The next run carries on from its last page.
const { fetchReport } = proxyActivities<Activities>({
  ...BACKGROUND,
  startToCloseTimeout: '6 hours',
  heartbeatTimeout: '15 seconds',
  retry: { maximumAttempts: 6 },
});

// A person is waiting for this, so it goes with the payments.
const awaited = proxyActivities<Activities>({ startToCloseTimeout: '1 minute', retry: BACKGROUND.retry });

/** Reconciles one stored report, or else fetches and reconciles what each processor has. */
export async function reconcile(input?: JobInput & { reconciliation?: string }): Promise<object | null> {
  const { workflowId } = workflowInfo();
  const [stored, date] = [input?.reconciliation ?? undefined, input?.date ?? undefined];
  if (stored !== undefined) return (await long.reconcileReport(stored, workflowId)) ?? null;
  return runJob('reconcile', input, 'latest day', async () => {
    const processors = await quick.listReconciled(date);
    const results = await Promise.allSettled(
      processors.map(async (name) => long.reconcileReport(await fetchReport(name, workflowId), workflowId, date)),
    );
    const failure = results.find((result) => result.status === 'rejected');
    const failed: string[] = [];
    if (failure && patched('one-processor-fails-alone')) {
      for (const [index, result] of results.entries()) {
        if (result.status === 'fulfilled') continue;
        const { cause, message } = result.reason as Error & { cause?: Error };
        failed.push(processors[index] ?? '');
        await quick.alertUnreconciled(processors[index] ?? '', cause?.message ?? message);
      }
    } else if (failure)
      throw ApplicationFailure.create({
        message: 'A processor could not be reconciled.',
        cause: failure.reason as Error,
      });
    return {
      failed,
      reconciliations: results.flatMap((result) => (result.status === 'fulfilled' ? (result.value ?? []) : [])),
    };
  });
}

export function revisitExceptions(processor: string): Promise<void> {
  return long.revisitExceptions(workflowInfo().workflowId, processor);
}

export function resolveException(request: ResolveRequest): ReturnType<Activities['resolveException']> {
  return awaited.resolveException(request, workflowInfo().workflowId);
}
