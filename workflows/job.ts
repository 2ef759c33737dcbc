// The scheduled jobs. Each is safe to run twice, and carries on from its last heartbeat after a crash.
import { patched, proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { JobInput } from '../domain/history/job.js';
import { BACKGROUND_QUEUE, PRIORITY } from '../domain/names.js';

export const BACKGROUND = {
  taskQueue: BACKGROUND_QUEUE,
  priority: PRIORITY.job,
  retry: { maximumInterval: '1 minute' },
} as const;
export const quick = proxyActivities<Activities>({ ...BACKGROUND, startToCloseTimeout: '1 minute' });
export const long = proxyActivities<Activities>({
  ...BACKGROUND,
  startToCloseTimeout: '12 hours',
  heartbeatTimeout: '15 seconds',
});

/**
 * Runs a job and stores its result. A daily schedule runs it for the days that it still owes: every one of them where
 * each day has its own output, and otherwise only the latest.
 */
export async function runJob<Result>(
  name: string,
  input: JobInput | undefined,
  days: 'every day' | 'latest day',
  work: (date?: string) => Promise<Result>,
): Promise<Result | null> {
  // Other languages send null for a field that is absent.
  const [date, schedule] = [input?.date ?? undefined, input?.schedule ?? undefined];
  const due = schedule === undefined ? null : await quick.findDaysDue(schedule);
  let result: Result | null = null;
  for (const day of due?.slice(days === 'every day' ? 0 : -1) ?? [date]) {
    result = await work(day);
    const id = `${workflowInfo().runId} ${day ?? ''}`.trim();
    await quick.recordRun({
      id,
      job: schedule ?? name,
      date: due ? (day ?? null) : null,
      scheduled: schedule !== undefined,
      result,
    });
  }
  return result;
}

export function snapshot(input?: JobInput): Promise<object | null> {
  return runJob('snapshot', input, 'every day', async (date) => {
    const request = await quick.planSnapshots(
      date === undefined ? (input?.schedule ? 'hourly' : 'manual') : 'daily',
      date,
    );
    return { ...request, snapshots: await long.snapshotAccounts(request) };
  });
}

export function endOfDay(input?: JobInput): Promise<object | null> {
  return runJob('end-of-day', input, 'every day', async (date) => {
    const day = await long.closeDay(date);
    const { asOf, knownAt, closed } = day;
    return {
      ...day,
      snapshots: await long.snapshotAccounts({ kind: closed ? 'end_of_day' : 'manual', asOf, knownAt }),
    };
  });
}

/** One run makes up for every day that was missed, each with its own journals. */
export function recognize(input?: JobInput): Promise<object | null> {
  return runJob('recognize', input, 'latest day', (date) => long.recognizeRevenue(workflowInfo().workflowId, date));
}

export function verifySnapshots(input?: JobInput): Promise<object | null> {
  return runJob('verify-snapshots', input, 'latest day', async () => ({ findings: await long.checkAllSnapshots() }));
}

export function checks(input?: JobInput): Promise<object | null> {
  return runJob(input?.full ? 'checks-full' : 'checks', input, 'latest day', () =>
    input?.full ? long.checkAllEntries() : long.checkNewEntries(),
  );
}

export function sweep(input?: JobInput): Promise<object | null> {
  const { workflowId } = workflowInfo();
  return runJob('sweep', input, 'latest day', async () => {
    await quick.startDispatchers();
    if (patched('ask-processors-again')) await long.askProcessorsAgain(workflowId);
    const result = { ...(await long.finishStalled(workflowId)), ...(await long.watchHolds(workflowId)) };
    await long.revisitExceptions(workflowId);
    return result;
  });
}

export function rollup(input?: JobInput): Promise<object | null> {
  return runJob('rollup', input, 'latest day', async () => ({ accounts: await long.rollUpAccounts(false) }));
}

export function pendingReport(input?: JobInput): Promise<object | null> {
  return runJob('pending', input, 'latest day', () => quick.reportPending());
}

export function train(input?: JobInput): Promise<object | null> {
  return runJob('train', input, 'latest day', () => long.trainModel());
}

export function rebuild(input?: JobInput): Promise<object | null> {
  return runJob('rebuild', input, 'latest day', async () => ({
    ...(await long.rebuildAccounts(workflowInfo().workflowId)),
    rolledUp: await long.rollUpAccounts(true),
  }));
}
