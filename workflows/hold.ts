// What the `authorization` workflow knows of its hold, and the edge cases of each step.
import { ApplicationFailure, defineQuery, setHandler, workflowInfo } from '@temporalio/workflow';
import { AUTHORIZATION_WORKFLOW_PREFIX } from '../domain/names.js';
import type { Delivery } from '../domain/payment/command.js';
import type { Answer, AuthorizationView } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';
import { show } from './display.js';
import type { Inbox } from './inbox.js';
import { AUTO_CAPTURE, nameStep, runStep } from './step.js';

/** Far below Temporal's limits, so that a hold which gets many commands stays quick to replay. */
const MAX_HISTORY_EVENTS = 1000;

function failure({ code, detail, field }: Omit<Refusal, 'ok'>): ApplicationFailure {
  return ApplicationFailure.nonRetryable(detail, code, { code, field });
}

export class Hold {
  private state: AuthorizationView | undefined;
  /** Why the last step was refused, if it was. */
  private refusal: Refusal | undefined;
  private refusalsShown: string[] = [];

  constructor(
    private readonly id: string,
    private readonly inbox: Inbox,
  ) {
    setHandler(defineQuery('state'), () => this.state ?? null);
  }

  /** Without input, this picks up the hold that PostgreSQL has. */
  async place(input: unknown, caller: unknown): Promise<void> {
    if (input === undefined || input === null) return this.apply(this.inbox.takeFirst());
    await this.apply(this.inbox.takeOpening(input, caller));
    if (this.refusal && !['declined', 'under_review'].includes(this.refusal.code)) await this.turnAway(this.refusal);
  }

  isOpen(): boolean {
    return this.state?.status === 'held' || this.state?.status === 'pending';
  }

  /** A run whose history has grown long leaves the waiting to a new one. */
  isHeldInThisRun(): boolean {
    const { historyLength, continueAsNewSuggested } = workflowInfo();
    return this.isOpen() && historyLength < MAX_HISTORY_EVENTS && !continueAsNewSuggested;
  }

  deadline(): { at: string; summary: string } {
    const { expiresAt = '', captureAt, underReview, held = '', currency = '' } = this.state ?? {};
    const refused = this.refusal ? `That was refused (${this.refusal.code}). ` : '';
    const until = captureAt
      ? 'its automatic capture'
      : `${underReview ? 'a review' : 'a capture'}, a void or the deadline`;
    return { at: captureAt ?? expiresAt, summary: `${refused}Holding ${held} ${currency} until ${until}` };
  }

  async apply(command: Delivery | undefined): Promise<void> {
    // Only the step's name depends on this, so that a mere refresh does not read as a capture.
    const idle = Date.parse(this.state?.captureAt ?? '') <= Date.now() + 1000 ? AUTO_CAPTURE : undefined;
    let answer = await runStep(this.id, command, idle);
    // Only a person can fix a wrong API key. Until then callers are told why, and signals keep their place.
    for (let minutes = 1; !answer.ok && answer.code === 'processor_unauthorized'; minutes = Math.min(minutes * 2, 60)) {
      this.inbox.reply(command, answer);
      // The deadline may end the wait.
      const left = (Date.parse(this.state?.expiresAt ?? '') + 1000 - Date.now()) / 60_000;
      await this.inbox.refuseUpdatesAndWait(answer, left > 0 ? Math.min(minutes, left) : minutes);
      answer = await runStep(this.id, command, idle);
    }
    this.remember(command, answer);
    this.inbox.reply(command, answer);
  }

  /** PostgreSQL judges the time, so this is also how the state is read again. */
  async captureOrExpireIfDue(): Promise<void> {
    // A void that is waiting may have been sent in time, and its answer brings the state too.
    if (!this.state?.captureAt || this.inbox.isEmpty()) await this.apply(undefined);
  }

  end(): AuthorizationView {
    if (this.state) return this.state;
    throw failure(this.refusal as Refusal);
  }

  private remember(command: Delivery | undefined, answer: Answer): void {
    this.refusal = answer.ok ? undefined : answer;
    if (!answer.ok && command && answer.code !== 'declined')
      this.refusalsShown = [...this.refusalsShown.slice(-9), `${nameStep(command)[1]}: ${answer.detail}`];
    this.state = answer.authorization ?? this.state;
    if (this.state) show(this.state, this.refusalsShown);
  }

  /** A start whose input is refused applies no command. Each sender learns why. */
  private async turnAway(refusal: Refusal): Promise<never> {
    const { code, detail } = refusal;
    const reason = { ok: false, code, detail: `Not applied, because this run's input was refused: ${detail}` } as const;
    while (await this.inbox.hasCommandsWaiting()) {
      const command = this.inbox.takeNext();
      const isTold = this.inbox.reply(command, { ...reason, resend: true });
      if (command && !isTold) await this.apply({ ...command, refusal: reason });
    }
    throw failure(refusal);
  }
}

export function readAuthorizationId(): string {
  const { workflowId } = workflowInfo();
  if (workflowId.startsWith(AUTHORIZATION_WORKFLOW_PREFIX))
    return workflowId.slice(AUTHORIZATION_WORKFLOW_PREFIX.length);
  throw failure({ code: 'invalid', field: 'id', detail: 'id: the Workflow Id must be "authorization:<id>".' });
}
