import {
  allHandlersFinished,
  CancellationScope,
  condition,
  currentUpdateInfo,
  defineSignal,
  defineUpdate,
  patched,
  setDefaultSignalHandler,
  setDefaultUpdateHandler,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import { cancellationOf, HOLD_COMMANDS, signalId, typeOfMessage } from '../domain/names.js';
import type { Delivery } from '../domain/payment/command.js';
import type { Answer } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';

const SIGNALS = [...HOLD_COMMANDS, 'refresh'];
const UPDATES = [...HOLD_COMMANDS, 'authorize'];

/** Queues every signal, update and cancellation, so that they are applied one at a time, in order of arrival. */
export class Inbox {
  /** A `refresh` is no command, and holds its place as undefined. */
  private queue: (Delivery | undefined)[] = [];
  /** For each update whose sender is still waiting. */
  private readonly replies = new Map<Delivery | undefined, (answer: Answer) => void>();

  constructor(public signalCount: number) {
    const { firstExecutionRunId } = workflowInfo();
    const onSignal = (name: string, argument?: unknown, caller?: unknown): void => {
      const nextId = (): string => signalId(firstExecutionRunId, ++this.signalCount);
      this.queue.push(name === 'refresh' ? undefined : { type: typeOfMessage(name), argument, caller, id: nextId() });
    };
    const onUpdate = (name: string, argument?: unknown, caller?: unknown): Promise<Answer> => {
      const delivery = {
        type: typeOfMessage(name, UPDATES),
        argument,
        caller,
        id: `update:${currentUpdateInfo()?.id ?? ''}`,
      };
      this.queue.push(delivery);
      return new Promise((reply) => this.replies.set(delivery, reply));
    };
    // The default handlers come first: they take early messages in order of arrival, where named ones go by name.
    setDefaultSignalHandler(onSignal);
    setDefaultUpdateHandler(onUpdate);
    // The named ones are what the Temporal UI offers an operator.
    for (const name of SIGNALS) setHandler(defineSignal<unknown[]>(name), onSignal.bind(null, name));
    for (const name of UPDATES) setHandler(defineUpdate<Answer, unknown[]>(name), onUpdate.bind(null, name));
    CancellationScope.current().cancelRequested.catch(() => {
      this.queue.push(cancellationOf(firstExecutionRunId));
    });
  }

  /** Says no only once every update has had its answer, so that the run may end. */
  async hasCommandsWaiting(): Promise<boolean> {
    const isClear = (): boolean => this.queue.length > 0 || allHandlersFinished();
    if (!isClear()) await condition(isClear);
    return this.queue.length > 0;
  }

  isEmpty(): boolean {
    return this.queue.length === 0;
  }

  takeNext(): Delivery | undefined {
    return this.queue.shift();
  }

  /** The next command, or undefined for a `refresh` and once the deadline has passed. */
  async nextBefore({ at, summary }: { at: string; summary: string }): Promise<Delivery | undefined> {
    // PostgreSQL's clock judges the deadline. If it is behind Temporal's, the floor keeps the retries calm.
    const wait = Math.max(Date.parse(at) + 1 - Date.now(), 250);
    if (this.queue.length === 0) await condition(() => this.queue.length > 0, wait, { summary });
    return this.takeNext();
  }

  /** Returns whether anyone was waiting for the answer. */
  reply(command: Delivery | undefined, answer: Answer): boolean {
    const send = this.replies.get(command);
    // Histories have a reply after the timer that follows it. This sends it once the run waits again, however many
    // `await`s lie between.
    if (send) void condition(() => true).then(() => send(answer));
    return this.replies.delete(command);
  }

  /** Answers the waiting updates without applying them, then waits for a new one, a `refresh` or the time to pass. */
  async refuseUpdatesAndWait(refusal: Refusal, minutes: number): Promise<void> {
    this.queue = this.queue.filter((command) => !this.reply(command, refusal));
    const since = patched('more-commands') ? this.queue.length : Infinity;
    await condition(() => this.replies.size > 0 || this.queue.includes(undefined, since), Math.ceil(minutes * 60_000), {
      summary: refusal.detail.slice(0, 190),
    });
  }

  /**
   * In a run without input, an `authorize` update goes first: the commands before it need its hold.
   * Any command goes ahead of a `refresh`, whose step would make an automatic capture that is due.
   */
  takeFirst(): Delivery | undefined {
    const index = this.queue.findIndex((command) => command?.type === 'authorize');
    if (index >= 0) return this.queue.splice(index, 1)[0];
    const first = this.queue.findIndex((command) => command !== undefined);
    return first > 0 && patched('commands-first') ? this.queue.splice(first, 1)[0] : this.queue.shift();
  }

  /** The start as a command. An `authorize` update that came with it shares its step. */
  takeOpening(input: unknown, caller: unknown): Delivery {
    const index = this.queue.findIndex(
      (command) => command?.type === 'authorize' && JSON.stringify(command.argument ?? input) === JSON.stringify(input),
    );
    const [update] = index < 0 ? [] : this.queue.splice(index, 1);
    const start = { id: `start:${workflowInfo().firstExecutionRunId}`, caller };
    return Object.assign(update ?? start, { type: 'authorize', argument: input });
  }
}
