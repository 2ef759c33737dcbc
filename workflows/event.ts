// Only names and positions pass through these workflows. Events stay in PostgreSQL, and secrets in the worker.
import { continueAsNew, proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import { DELIVERY_SECONDS } from '../domain/names.js';
import { quick } from './job.js';

const { dispatchEvents } = proxyActivities<Activities>({
  summary: 'Send new events',
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '30 seconds' },
});

const { deliverEvent } = proxyActivities<Activities>({
  summary: 'Send a rejected event again',
  startToCloseTimeout: '1 minute',
  scheduleToCloseTimeout: DELIVERY_SECONDS * 1000,
  retry: { maximumInterval: '1 hour' },
});

/** Sends the feed to one destination, for as long as the settings have it. */
export async function dispatch(destination: string): Promise<void> {
  for (let turn = 0; turn < 100; turn++) if (!(await dispatchEvents(destination))) return;
  await continueAsNew<typeof dispatch>(destination);
}

export async function delivery(destination: string, position: number): Promise<void> {
  await deliverEvent(destination, position).catch(() => quick.abandonEvent(destination, position));
}
