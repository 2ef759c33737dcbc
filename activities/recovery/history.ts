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
import { authorizationView, type AuthorizationView } from '../../domain/payment/view.js';
import type { Instant } from '../../domain/time.js';
import { findCommand } from '../../store/payment/command.js';
import type { Dependencies } from '../dependencies.js';
import { valueOf } from '../payment/signals.js';

export const AT_ONCE = 8;

const stepResult = z.object({ authorization: authorizationView });
const notice = z.object({ id: z.uuid(), type: z.string(), amount: z.string().nullable() });
export type LostCommand = z.infer<typeof notice>;

export interface Story {
  id: string;
  /** The authorization as its last step left it. */
  seen: AuthorizationView | undefined;
  /** The HTTP commands that its workflow was told of, and that the database does not have. */
  lost: LostCommand[];
  isUnreadable: boolean;
}

async function readPayloads(
  { temporal }: Dependencies,
  id: string,
  runId: string | undefined,
): Promise<{ results: Payload[]; notices: Payload[] }> {
  const history = await temporal.workflow
    .getHandle(authorizationWorkflowId(id), runId)
    .fetchHistory()
    .catch((error: unknown) => {
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    });
  const events = history?.events ?? [];
  return {
    // A step's first attempt is a local activity, whose result is in a marker.
    results: events.flatMap(
      (event) =>
        (event.activityTaskCompletedEventAttributes?.result ?? event.markerRecordedEventAttributes?.details?.result)
          ?.payloads ?? [],
    ),
    notices: events.flatMap(({ workflowExecutionSignaledEventAttributes: signal }) =>
      signal?.signalName === STORED_COMMAND ? (signal.input?.payloads ?? []) : [],
    ),
  };
}

/** `runIds` are oldest first. */
async function readStory(dependencies: Dependencies, id: string, runIds: (string | undefined)[]): Promise<Story> {
  const story: Story = { id, seen: undefined, lost: [], isUnreadable: false };
  for (const runId of runIds) {
    const { results, notices } = await readPayloads(dependencies, id, runId);
    for (const payload of [...results, ...notices]) {
      const value = await valueOf(dependencies, payload);
      story.isUnreadable ||= value === UNDECRYPTABLE_ARGUMENT;
      story.seen = stepResult.safeParse(value).data?.authorization ?? story.seen;
      const told = notice.safeParse(value).data;
      const isNew = told && !story.lost.some((each) => each.id === told.id);
      if (isNew && !(await findCommand(dependencies.ledger.database, id, told.id))) story.lost.push(told);
    }
  }
  return story;
}

/** Every workflow that has run since then. Temporal's list can lag, so the latest run of each of `also` is read regardless. */
export async function readStories(
  dependencies: Dependencies,
  since: Instant,
  also: readonly string[],
): Promise<Story[]> {
  const runs = new Map<string, { runId: string; startTime: Date }[]>(also.map((id) => [id, []]));
  const query = `WorkflowType = 'authorization' AND (ExecutionStatus = 'Running' OR CloseTime >= '${since}')`;
  for await (const { workflowId, runId, startTime } of dependencies.temporal.workflow.list({ query })) {
    if (!workflowId.startsWith(AUTHORIZATION_WORKFLOW_PREFIX)) continue;
    const id = workflowId.slice(AUTHORIZATION_WORKFLOW_PREFIX.length);
    runs.set(id, [...(runs.get(id) ?? []), { runId, startTime }]);
  }
  return pLimit(AT_ONCE).map(runs, ([id, listed]) => {
    const runIds = listed.sort((a, b) => a.startTime.getTime() - b.startTime.getTime()).map(({ runId }) => runId);
    return readStory(dependencies, id, runIds.length > 0 ? runIds : [undefined]);
  });
}
