import { proxyLocalActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { Answer } from '../domain/payment/view.js';

const { readAuthorization } = proxyLocalActivities<Activities>({
  startToCloseTimeout: '3 seconds',
  scheduleToCloseTimeout: '1 minute',
});

/** Takes `{ authorization }`, under any Workflow Id. It works long after the authorization's own workflow has gone. */
export function read(input: unknown): Promise<Answer> {
  return readAuthorization((Object(input) as { authorization?: unknown }).authorization);
}
