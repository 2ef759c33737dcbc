// What Temporal's histories still show of the payments that moved while a restored database was not there.
import { WorkflowNotFoundError } from '@temporalio/client';
import type { Payload } from '@temporalio/common';
import pLimit from 'p-limit';
import { z } from 'zod';
import {
  AUTHORIZATION_WORKFLOW_PREFIX,
  authorizationWorkflowId,
  STORED_COMMAND,
  UNDECRYPTABLE_ARGUMENT,
} from '../../domain/names.js';
import { refusedCommand, type RefusedCommand } from '../../domain/payment/stored-command.js';
import { authorizationView, type AuthorizationView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import { findCommand } from '../../store/payment/command.js';
import type { Dependencies } from '../dependencies.js';
import { valueOf } from '../payment/signals.js';

export const AT_ONCE = 8;

const stepResult = z.object({ authorization: authorizationView, refused: refusedCommand.optional() });
const notice = z.object({
  id: z.uuid(),
  type: z.string(),
  amount: z
    .string()
    .regex(/^\d{1,24}(\.\d{1,8})?$/)
    .nullable()
    .catch(null),
  isRefused: z.boolean().optional(),
});
export type LostCommand = z.infer<typeof notice> & { at: number };

export interface Story {
  id: string;
  /** The authorization as each of its steps left it, oldest first. */
  steps: { view: AuthorizationView; at: number }[];
  /** As the last of those left it. */
  seen: AuthorizationView | undefined;
  /** The HTTP commands that its workflow was told of, that were not refused, and that the database does not have. */
  lost: LostCommand[];
  refused: RefusedCommand[];
  isUnreadable: boolean;
}

interface Run {
  workflowId: string;
  runId?: string;
}

/** The results of a run's steps, and its notices. */
async function readPayloads(
  { temporal }: Dependencies,
  { workflowId, runId }: Run,
): Promise<{ payload: Payload; at: number }[]> {
  const history = await temporal.workflow
    .getHandle(workflowId, runId)
    .fetchHistory()
    .catch((error: unknown) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    });
  return (history?.events ?? []).flatMap((event) => {
    const { eventTime, workflowExecutionSignaledEventAttributes: signal } = event;
    // A step's first attempt is a local activity, whose result is in a marker.
    const result =
      event.activityTaskCompletedEventAttributes?.result ?? event.markerRecordedEventAttributes?.details?.result;
    const at = Number(eventTime?.seconds ?? 0) * 1000 + (eventTime?.nanos ?? 0) / 1e6;
    return ((signal?.signalName === STORED_COMMAND ? signal.input : result)?.payloads ?? []).map((payload) => ({
      payload,
      at,
    }));
  });
}

/** Adds a run to its payment's story. A `refund` or an `adjustment` names its payment only in its result. */
async function readRun(dependencies: Dependencies, run: Run, storyOf: (id: string) => Story): Promise<void> {
  const isHolds = run.workflowId.startsWith(AUTHORIZATION_WORKFLOW_PREFIX);
  const own = isHolds ? storyOf(run.workflowId.slice(AUTHORIZATION_WORKFLOW_PREFIX.length)) : undefined;
  for (const { payload, at } of await readPayloads(dependencies, run)) {
    const value = await valueOf(dependencies, payload);
    const [result, told] = [stepResult.safeParse(value).data, notice.safeParse(value).data];
    if (own && value === UNDECRYPTABLE_ARGUMENT) own.isUnreadable = true;
    if (own && told) own.lost.push({ ...told, at });
    if (!result) continue;
    const story = storyOf(result.authorization.id);
    story.steps.push({ view: result.authorization, at });
    if (result.refused) story.refused.push(result.refused);
  }
}

async function keepOnlyLost({ ledger }: Dependencies, story: Story): Promise<Story> {
  const passed = new Set([...story.refused, ...story.lost.filter(({ isRefused }) => isRefused)].map(({ id }) => id));
  const lost: LostCommand[] = [];
  for (const told of story.lost.sort((a, b) => a.at - b.at)) {
    if (!passed.has(told.id) && !(await findCommand(ledger.database, story.id, told.id))) lost.push(told);
    passed.add(told.id);
  }
  const steps = story.steps.sort((a, b) => a.at - b.at);
  return { ...story, steps, seen: steps.at(-1)?.view, lost };
}

/** Leaves out what a recovery that ended at this time has dealt with. The steps stay if none has followed them. */
export function after(story: Story, time: number): Story {
  const steps = story.steps.filter(({ at }) => at > time);
  return { ...story, steps: steps.length > 0 ? steps : story.steps, lost: story.lost.filter(({ at }) => at > time) };
}

/** Every workflow that has run since then. Temporal's list can lag, so the latest run of each of `also` is read regardless. */
export async function readStories(
  dependencies: Dependencies,
  since: Instant,
  also: readonly string[],
): Promise<Story[]> {
  const stories = new Map<string, Story>();
  function storyOf(id: string): Story {
    const story = stories.get(id) ?? { id, steps: [], seen: undefined, lost: [], refused: [], isUnreadable: false };
    stories.set(id, story);
    return story;
  }
  const [runs, unlisted] = [[] as Run[], new Set(also.map(authorizationWorkflowId))];
  const query = `WorkflowType IN ('authorization', 'refund', 'adjustment') AND (ExecutionStatus = 'Running' OR CloseTime >= '${since}')`;
  for await (const { workflowId, runId } of dependencies.temporal.workflow.list({ query })) {
    runs.push({ workflowId, runId });
    unlisted.delete(workflowId);
  }
  const all = [...runs, ...[...unlisted].map((workflowId) => ({ workflowId }))];
  await pLimit(AT_ONCE).map(all, (run) => readRun(dependencies, run, storyOf));
  return pLimit(AT_ONCE).map(stories.values(), (story) => keepOnlyLost(dependencies, story));
}
