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
import { cancellationOf, HOLD_COMMANDS, signalId, STORED_COMMAND, typeOfMessage } from '../domain/names.js';
import type { Delivery } from '../domain/payment/command.js';
import type { Answer } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';
import { deliveryOf } from './step.js';

const SIGNALS = [...HOLD_COMMANDS, 'refresh'];
const UPDATES = [...HOLD_COMMANDS, 'authorize'];

/** How much of the inbox gets its rows ahead of its turn. It must fit in one activity's input. */
const AHEAD = { commands: 20, characters: 100_000 };

/**
 * Holds each signal, update and cancellation until its step, in order of arrival. A caller's command has no row until a
 * step has stored it. The API's notices are about commands that have one.
 */
export class Inbox {
  /** When the workflow last heard from Temporal. Every signal that was sent before then has been handled. */
  private heardAt = Date.now();
  /** A `refresh` is no command, and holds its place as undefined. */
  private queue: (Delivery | undefined)[] = [];
  /** For each update whose sender is still waiting. */
  private readonly replies = new Map<Delivery | undefined, (answer: Answer) => void>();
  private readonly handedOver = new WeakSet<Delivery>();
  /** The ids of the stored commands that this run has been told of. */
  private readonly noticed = new Set<string>();

  constructor(public signalCount: number) {
    const { firstExecutionRunId } = workflowInfo();
    const onSignal = (name: string, argument?: unknown, caller?: unknown): void => {
      const heardAt = (this.heardAt = Date.now());
      if (name === 'refresh') this.queue.push(undefined);
      else if (name === STORED_COMMAND) this.addNotice(deliveryOf(argument), false);
      else {
        const id = signalId(firstExecutionRunId, ++this.signalCount);
        this.queue.push({ type: typeOfMessage(name), argument, caller, id, heardAt });
      }
    };
    const onUpdate = (name: string, argument?: unknown, caller?: unknown): Promise<Answer> => {
      const [heardAt, id] = [(this.heardAt = Date.now()), `update:${currentUpdateInfo()?.id ?? ''}`];
      const delivery =
        name === STORED_COMMAND
          ? deliveryOf(argument)
          : { type: typeOfMessage(name, UPDATES), argument, caller, id, heardAt };
      if (name === STORED_COMMAND) this.addNotice(delivery, true);
      else this.queue.push(delivery);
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

  /** A command gets one step in the story, however often the workflow is told of it. Each update needs its answer, though. */
  private addNotice(delivery: Delivery, isAwaited: boolean): void {
    if (isAwaited || !this.noticed.has(delivery.id)) this.queue.push(delivery);
    this.noticed.add(delivery.id);
  }

  /** For a stored command that the workflow takes up without having been told of it. */
  notice(id: string): void {
    this.noticed.add(id);
  }

  hasNoticed(id: string): boolean {
    return this.noticed.has(id);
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

  /** Up to when the clock may run. Null while a caller's command is here, since that may have been sent in time. */
  heardUntil(): number | null {
    return this.queue.some((each) => each && !each.notice) ? null : this.heardAt;
  }

  /** The callers' commands at the front that may have no row yet. */
  private unstored(): Delivery[] {
    let characters = 0;
    return this.queue
      .filter((each): each is Delivery => each !== undefined && !each.notice)
      .slice(0, AHEAD.commands)
      .filter((each) => !each.isStored && (characters += JSON.stringify(each).length) <= AHEAD.characters);
  }

  /** Whether one of those has not been given to any activity yet. */
  hasNewCommands(): boolean {
    return this.unstored().some((each) => !this.handedOver.has(each));
  }

  /**
   * The commands to store along with a step. They include those that another activity may still be storing, so that no
   * later one gets its row first. If the step's own was stored ahead, the rest can wait for a later step.
   */
  takeUnstored(current?: Delivery): Delivery[] {
    const taken = current && this.handedOver.has(current) ? [] : this.unstored();
    for (const each of taken) this.handedOver.add(each);
    return taken;
  }

  takeNext(): Delivery | undefined {
    return this.queue.shift();
  }

  /** The next command, or undefined for a `refresh` and once the deadline has passed. */
  async nextBefore({ at, summary }: { at: string; summary: string }): Promise<Delivery | undefined> {
    // PostgreSQL's clock judges the deadline. If it is behind Temporal's, the floor keeps the retries calm.
    const wait = Math.max(Date.parse(at) + 1 - Date.now(), 250);
    if (this.queue.length > 0) return this.takeNext();
    await condition(() => this.queue.length > 0, wait, { summary });
    this.heardAt = Date.now();
    return this.takeNext();
  }

  /** Returns whether anyone was waiting for the answer. */
  reply(command: Delivery | undefined, answer: Answer): boolean {
    const send = this.replies.get(command);
    // Reply after the next timer is set, because replay expects that order.
    if (send) void condition(() => true).then(() => send(answer));
    return this.replies.delete(command);
  }

  /** Answers the waiting updates without their steps. Then waits for a new one, a `refresh`, a notice or the time to pass. */
  async refuseUpdatesAndWait(refusal: Refusal, minutes: number): Promise<void> {
    this.queue = this.queue.filter((command) => !this.reply(command, refusal));
    const since = patched('more-commands') ? this.queue.length : Infinity;
    const isWoken = (): boolean =>
      this.replies.size > 0 || this.queue.slice(since).some((each) => !each || each.notice);
    await condition(isWoken, Math.ceil(minutes * 60_000), { summary: refusal.detail.slice(0, 190) });
  }

  /**
   * In a run without input, an `authorize` goes first: the commands before it need its hold. Any command goes ahead of
   * a `refresh`.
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
      (command) =>
        command?.type === 'authorize' &&
        !command.notice &&
        JSON.stringify(command.argument ?? input) === JSON.stringify(input),
    );
    const [update] = index < 0 ? [] : this.queue.splice(index, 1);
    const { firstExecutionRunId, startTime } = workflowInfo();
    const start = { id: `start:${firstExecutionRunId}`, caller };
    return Object.assign(update ?? start, { type: 'authorize', argument: input, heardAt: startTime.getTime() });
  }
}
