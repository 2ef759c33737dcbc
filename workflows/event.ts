// Only names, ids, positions and mail addresses pass through these workflows. Events stay in PostgreSQL, and secrets in the worker.
import { continueAsNew, proxyActivities } from '@temporalio/workflow';
import type { Ahead } from '../activities/event/send.js';
import type { Activities } from '../activities/index.js';
import { BACKGROUND_QUEUE, PRIORITY } from '../domain/names.js';
import { quick } from './job.js';

// It never ends, so it would keep a job from a slot. The worker has one more for each destination.
const { dispatchEvents } = proxyActivities<Activities>({
  priority: PRIORITY.delivery,
  summary: 'Send new events',
  startToCloseTimeout: '10 minutes',
  heartbeatTimeout: '10 seconds',
  retry: { maximumInterval: '30 seconds' },
});

const { deliverEvent } = proxyActivities<Activities>({
  taskQueue: BACKGROUND_QUEUE,
  priority: PRIORITY.delivery,
  summary: 'Leave the event to its dispatcher',
  startToCloseTimeout: '1 minute',
  retry: { maximumInterval: '1 hour' },
});

/** Sends the feed to one destination, for as long as the settings have it. */
export async function dispatch(destination: string, carried?: Ahead): Promise<void> {
  let ahead: Ahead | false | undefined = carried;
  for (let turn = 0; turn < 100; turn++) {
    ahead = await dispatchEvents(destination, ahead);
    if (!ahead) return;
  }
  await continueAsNew<typeof dispatch>(destination, ahead);
}

/**
 * Only earlier releases start one, for an event that was set aside. Theirs may time out, and then go on to `abandonEvent`,
 * which also keeps the event. `reached` lists a mail's recipients who have it already.
 */
export async function delivery(destination: string, position: number, reached?: string[]): Promise<void> {
  await deliverEvent(destination, position, reached).catch(() => quick.abandonEvent(destination, position, reached));
}
