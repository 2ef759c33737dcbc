// What the `authorization` workflow knows of its hold, and the edge cases of each step.
import { ApplicationFailure, condition, defineQuery, patched, setHandler, workflowInfo } from '@temporalio/workflow';
import type { Run, StepResult } from '../activities/payment/step.js';
import { AUTHORIZATION_WORKFLOW_PREFIX } from '../domain/names.js';
import type { Delivery } from '../domain/payment/command.js';
import type { Answer, AuthorizationView, PendingCommand } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';
import { show } from './display.js';
import type { Inbox } from './inbox.js';
import { answerIn, AUTO_CAPTURE, deliveryOf, nameStep, runStep, storeCommands } from './step.js';

/** Far below Temporal's limits, so that a hold which gets many commands stays quick to replay. */
const MAX_HISTORY_EVENTS = 1000;

/** How long a hold that has ended waits to be told of the command that ended it, so that its story is whole. */
const NOTICE_WAIT_MILLISECONDS = 5000;

function failure({ code, detail, field }: Omit<Refusal, 'ok'>): ApplicationFailure {
  return ApplicationFailure.nonRetryable(detail, code, { code, field });
}

/** The step of a refused `authorize` stores nothing else, so commands behind any `authorize` are left unmarked. */
function markStored(behind: readonly Delivery[], first: Delivery | undefined): void {
  if (first?.type !== 'authorize') for (const each of behind) each.isStored = true;
}

export class Hold {
  private state: AuthorizationView | undefined;
  /** Why the last step was refused, if it was. */
  private refusal: Refusal | undefined;
  private refusalsShown: string[] = [];
  /** The last command that the API has booked, as far as the last step knew. */
  private awaited: string | undefined;
  /** The step that is under way, once it has turned out to be slow. */
  private stuck: { delivery: Delivery | undefined } | undefined;
  private isTurningAway = false;
  private isFirstStep = workflowInfo().continuedFromExecutionRunId === undefined;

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

  /** Whether there is anything to wait for. */
  isOpen(): boolean {
    return this.isHeld() || this.pending() !== undefined || this.awaitsNotice();
  }

  private isHeld(): boolean {
    return this.state?.status === 'held' || this.state?.status === 'pending';
  }

  /** The first command that has a row and is not done. A step's result in an older history has no such list. */
  private pending(): PendingCommand | undefined {
    return (this.state as Partial<AuthorizationView> | undefined)?.pendingCommands?.[0];
  }

  private awaitsNotice(): boolean {
    return this.awaited !== undefined && !this.inbox.hasNoticed(this.awaited);
  }

  /** A run whose history has grown long leaves the waiting to a new one. */
  isHeldInThisRun(): boolean {
    const { historyLength, continueAsNewSuggested } = workflowInfo();
    return this.isOpen() && historyLength < MAX_HISTORY_EVENTS && !continueAsNewSuggested;
  }

  deadline(): { at: string; summary: string } {
    const soon = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString();
    if (this.pending()) return { at: soon(0), summary: 'A stored command is next' };
    if (!this.isHeld()) return { at: soon(NOTICE_WAIT_MILLISECONDS), summary: 'The hold has ended' };
    if (this.state?.suspended) return { at: soon(3_600_000), summary: 'After a restore, this hold waits for an admin' };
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
    const behind = this.isTurningAway ? [] : this.inbox.takeUnstored(command);
    const onRetry = (): void => void (this.stuck = { delivery: command });
    const run = (): Promise<StepResult> => runStep(this.id, command, { idle, behind, run: this.run(), onRetry });
    let answer = await run();
    // Only a person can fix a wrong API key. Until then callers are told why, and signals keep their place.
    for (let minutes = 1; !answer.ok && answer.code === 'processor_unauthorized'; minutes = Math.min(minutes * 2, 60)) {
      onRetry();
      this.inbox.reply(command, answer);
      // The deadline may end the wait.
      const left = (Date.parse(this.state?.expiresAt ?? '') + 1000 - Date.now()) / 60_000;
      await this.inbox.refuseUpdatesAndWait(answer, left > 0 ? Math.min(minutes, left) : minutes);
      answer = await run();
    }
    markStored(behind, command);
    const given = answerIn(answer);
    [this.awaited, this.stuck, this.isFirstStep] = [answer.awaits, undefined, false];
    this.remember(command, given);
    this.inbox.reply(command, given);
  }

  /** Runs beside the steps. While one waits for its processor, what arrives gets its rows, and so shows as pending. */
  async storeWhileStuck(): Promise<void> {
    for (;;) {
      await condition(() => this.stuck !== undefined && !this.isTurningAway && this.inbox.hasNewCommands());
      if (!patched('store-while-stuck')) return;
      const [{ workflowId }, delivery] = [workflowInfo(), this.stuck?.delivery];
      const behind = this.inbox.takeUnstored();
      await storeCommands({ authorizationId: this.id, workflowId, delivery, behind, run: this.run() });
      markStored(behind, delivery);
    }
  }

  private run(): Run {
    const { runId: id, firstExecutionRunId: firstId } = workflowInfo();
    return { id, firstId, heardUntil: this.inbox.heardUntil(), ...(this.isFirstStep && { isFirstStep: true }) };
  }

  /** Takes up a stored command that nobody has told of, or else lets the clock run. This also reads the state again. */
  async doWhatIsDue(): Promise<void> {
    const pending = this.pending();
    if (pending && this.inbox.isEmpty()) {
      this.inbox.notice(pending.id);
      return this.apply(deliveryOf(pending));
    }
    // A command in the inbox goes ahead of the automatic capture, and its answer brings the state too.
    if (!this.state?.captureAt || this.inbox.isEmpty()) await this.apply(undefined);
  }

  end(): AuthorizationView {
    if (this.state) return this.state;
    throw failure(this.refusal as Refusal);
  }

  private remember(command: Delivery | undefined, answer: Answer): void {
    // A stored command that has no answer yet was not refused.
    const refusal = answer.ok || (command?.notice && answer.code === 'outcome_pending') ? undefined : answer;
    this.refusal = refusal;
    if (refusal && command && refusal.code !== 'declined')
      this.refusalsShown = [...this.refusalsShown.slice(-9), `${nameStep(command)[1]}: ${refusal.detail}`];
    // A restore has taken the authorization away, so there is nothing left to wait for.
    const isLost = this.state && !answer.authorization && refusal?.code === 'not_found' && patched('lost-in-restore');
    this.state = isLost ? undefined : (answer.authorization ?? this.state);
    if (this.state) show(this.state, this.refusalsShown);
  }

  /** A start whose input is refused applies no command. Each sender learns why. */
  private async turnAway(refusal: Refusal): Promise<never> {
    const { code, detail } = refusal;
    this.isTurningAway = true;
    const reason = { ok: false, code, detail: `Not applied, because this run's input was refused: ${detail}` } as const;
    while (await this.inbox.hasCommandsWaiting()) {
      const command = this.inbox.takeNext();
      if (command?.notice) {
        await this.apply(command);
        continue;
      }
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
