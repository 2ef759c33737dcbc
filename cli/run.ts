// Running a job's workflow by hand.
import { randomUUID } from 'node:crypto';
import { WorkflowFailedError, type Client } from '@temporalio/client';
import { z } from 'zod';
import { isWorkerPolling } from '../client/worker.js';
import type { Finding } from '../domain/history/check.js';
import { JOBS, type JobInput } from '../domain/history/job.js';
import { statementView } from '../domain/history/statement.js';
import { PRIORITY, TASK_QUEUE } from '../domain/names.js';
import { addDays, countDays } from '../domain/time.js';
import { openTemporal, rootCause } from './connections.js';
import { describeStatement, print, showProgress } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

function requireDate(flag: string, date: string | undefined): void {
  if (!z.iso.date().optional().safeParse(date).success) throw new Error(`${flag}: use a date such as 2026-01-31.`);
}

export async function withWorker<Result>(
  options: CommonOptions,
  use: (temporal: Client) => Promise<Result>,
): Promise<Result> {
  const { temporal } = await openTemporal(readSetup(options));
  try {
    if (!(await isWorkerPolling(temporal)))
      console.error('No worker has polled lately. Waiting for one: start "holdbook worker".');
    return await use(temporal);
  } catch (error) {
    throw error instanceof WorkflowFailedError ? new Error(rootCause(error), { cause: error }) : error;
  } finally {
    await temporal.connection.close();
  }
}

type Result = Record<string, unknown> & { findings?: Finding[]; damaged?: string[]; failed?: string[] };

function execute(temporal: Client, job: string, input: JobInput): Promise<Result> {
  return temporal.workflow.execute<(input: JobInput) => Promise<Result>>(JOBS[job] ?? job, {
    taskQueue: TASK_QUEUE,
    workflowId: `${job}-by-hand-${randomUUID()}`,
    args: [input],
    priority: PRIORITY.job,
  });
}

function describe({ findings, ...rest }: Result): string {
  const statement = statementView.safeParse(rest).data;
  if (statement) return describeStatement(statement);
  const show = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const faults = findings
    ? [...findings.map(({ account, message }) => `${account}: ${message}`), `faults: ${findings.length}`]
    : [];
  return [...Object.entries(rest).map(([name, value]) => `${name}: ${show(value)}`), ...faults].join('\n');
}

export async function run(job: string, options: CommonOptions & JobInput): Promise<void> {
  const { date, full } = options;
  if (!Object.hasOwn(JOBS, job))
    throw new Error(`There is no job "${job}": choose from ${Object.keys(JOBS).join(', ')}.`);
  requireDate('--date', date);
  const result = await withWorker(options, (temporal) => execute(temporal, job, { date, full }));
  print(options, result, describe(result));
  if ((result.findings ?? result.damaged ?? result.failed ?? []).length > 0) process.exitCode = 1;
}

export async function backfill(options: CommonOptions & { from: string; to: string }): Promise<void> {
  requireDate('--from', options.from);
  requireDate('--to', options.to);
  const days = countDays(options);
  if (days < 1) throw new Error('--from cannot be after --to.');
  let snapshots = 0;
  await withWorker(options, async (temporal) => {
    // In order, since each day's net change is from the day before.
    for (let day = 0; day < days; day++) {
      const date = addDays(options.from, day);
      snapshots += Number((await execute(temporal, 'snapshot', { date })).snapshots);
      showProgress(day + 1, days, date);
    }
  });
  print(options, { days, snapshots }, `Took ${snapshots} snapshots over ${days} days.`);
}
