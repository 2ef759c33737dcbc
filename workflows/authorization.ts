import {
  allHandlersFinished,
  ApplicationFailure,
  CancellationScope,
  condition,
  continueAsNew,
  defineQuery,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import { AUTHORIZATION_WORKFLOW_PREFIX } from '../domain/names.js';
import type { Answer, AuthorizationView } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';
import { show } from './display.js';
import { Inbox, type Letter } from './inbox.js';
import { nameStep, runStep } from './step.js';

/** Far below Temporal's limits, so that a hold which gets many commands stays quick to replay. */
const MAX_HISTORY_EVENTS = 1000;

function failure({ code, detail, field }: Refusal): ApplicationFailure {
  return ApplicationFailure.nonRetryable(detail, code, { code, field });
}

/**
 * One authorization, from its hold to its capture, void or expiry. All state is in PostgreSQL: with no input, the
 * workflow carries on from there. `signalCount` is passed only by the workflow itself, when it continues as new.
 */
export async function authorization(
  input?: unknown,
  carried?: { caller?: unknown; signalCount?: unknown } | null,
): Promise<AuthorizationView> {
  const { workflowId } = workflowInfo();
  if (!workflowId.startsWith(AUTHORIZATION_WORKFLOW_PREFIX)) {
    throw failure({
      ok: false,
      code: 'invalid',
      field: 'id',
      detail: 'id: the Workflow Id must be "authorization:<id>".',
    });
  }
  const id = workflowId.slice(AUTHORIZATION_WORKFLOW_PREFIX.length);
  const inbox = new Inbox(Number(carried?.signalCount) || 0);
  const known: { state?: AuthorizationView; refusals: string[] } = { refusals: [] };
  setHandler(defineQuery('state'), () => known.state ?? null);

  async function apply({ delivery, reply }: Letter): Promise<Answer> {
    let answer = await runStep(id, delivery);
    // Only a person can fix a wrong API key. Until then callers are told why, and signals keep their place.
    for (let minutes = 1; !answer.ok && answer.code === 'processor_unauthorized'; minutes = Math.min(minutes * 2, 60)) {
      reply?.(answer);
      await inbox.refuseUpdatesAndWait(answer, minutes);
      answer = await runStep(id, delivery);
    }
    if (!answer.ok && delivery && answer.code !== 'declined') {
      known.refusals = [...known.refusals.slice(-9), `${nameStep(delivery)[1]}: ${answer.detail}`];
    }
    known.state = answer.authorization ?? known.state;
    if (known.state) show(known.state, known.refusals);
    reply?.(answer);
    return answer;
  }

  /** A start whose input is refused applies no command. Each sender learns why. */
  async function turnAway(refusal: Refusal): Promise<never> {
    const { code, detail } = refusal;
    const reason = { ok: false, code, detail: `Not applied, because this run's input was refused: ${detail}` } as const;
    while (!inbox.isEmpty || !allHandlersFinished()) {
      await condition(() => !inbox.isEmpty || allHandlersFinished());
      const { delivery, reply } = inbox.letters.shift() ?? {};
      if (reply) reply({ ...reason, resend: true });
      else if (delivery) await apply({ delivery: { ...delivery, refusal: reason } });
    }
    throw failure(refusal);
  }

  // A cancellation becomes a void in the inbox. It must never interrupt a step.
  return CancellationScope.nonCancellable(async () => {
    let last: Answer;
    if (input === undefined || input === null) {
      last = await apply(inbox.takeFirst());
    } else {
      last = await apply(inbox.takeOpening(input, carried?.caller));
      if (!last.ok && last.code !== 'declined') return turnAway(last);
    }

    for (;;) {
      const { state } = known;
      const { historyLength, continueAsNewSuggested } = workflowInfo();
      const open = state?.status === 'held' || state?.status === 'pending';
      if (!inbox.isEmpty) {
        last = await apply(inbox.letters.shift() ?? {});
      } else if (open && historyLength < MAX_HISTORY_EVENTS && !continueAsNewSuggested) {
        const summary = `${last.ok ? '' : `That was refused (${last.code}). `}Holding ${state.held} ${state.currency} until a capture, a void or the deadline`;
        last = await apply((await inbox.nextBefore(state.expiresAt, summary)) ?? {});
      } else if (!allHandlersFinished()) {
        await condition(() => allHandlersFinished() || !inbox.isEmpty);
      } else if (open) {
        return continueAsNew<typeof authorization>(null, { signalCount: inbox.signalCount });
      } else if (state) {
        return state;
      } else {
        throw failure(last as Refusal);
      }
    }
  });
}
