// How the sweeper stands in for a hold's workflow, without overtaking a void that was sent to it in time.
import { setTimeout as sleep } from 'node:timers/promises';
import type { AuthorizationView } from '../../domain/payment/view.js';
import type { Dependencies } from '../dependencies.js';
import { step } from './step.js';
import { describeRun, findWaiting } from './waiting.js';

/** Temporal keeps a signal out of the history while a workflow task is under way, which is 10 seconds at most. */
const SIGNAL_DELAY_MILLISECONDS = 12_000;

/** Throws if the workflow is stuck with a command waiting. */
async function isLeftToWorkflow(dependencies: Dependencies, id: string, captureAt: string): Promise<boolean> {
  const run = await describeRun(dependencies, id);
  if (run?.status.name !== 'RUNNING') return false;
  if ((run.raw.pendingWorkflowTask?.attempt ?? 1) <= 2) return true;
  await sleep(Math.max(Date.parse(captureAt) + SIGNAL_DELAY_MILLISECONDS - Date.now(), 0));
  if ((await findWaiting(dependencies, id, run.runId)).length === 0) return false;
  throw new Error('Its workflow keeps failing, and has a command that must go ahead of the automatic capture.');
}

/** `captureAt` is given if only the automatic capture is owed. Returns whether anything was done. */
export async function moveOn(
  dependencies: Dependencies,
  id: string,
  captureAt: string | undefined,
  workflowId: string,
): Promise<boolean> {
  async function advance(leavesCapture: boolean): Promise<AuthorizationView> {
    const answer = await step(dependencies, { authorizationId: id, workflowId, leavesCapture });
    if (!answer.ok) throw new Error(answer.detail);
    return answer.authorization;
  }
  async function capture(due: string): Promise<boolean> {
    if (await isLeftToWorkflow(dependencies, id, due)) return false;
    await advance(false);
    return true;
  }
  if (captureAt !== undefined) return capture(captureAt);
  const { captureAt: next } = await advance(true);
  if (next !== null && Date.parse(next) <= Date.now()) await capture(next);
  return true;
}
