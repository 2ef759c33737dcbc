import {
  CancellationScope,
  condition,
  currentUpdateInfo,
  defineSignal,
  defineUpdate,
  setDefaultSignalHandler,
  setDefaultUpdateHandler,
  setHandler,
  workflowInfo,
} from '@temporalio/workflow';
import type { Delivery } from '../activities/payment/step.js';
import { HOLD_COMMANDS } from '../domain/names.js';
import type { Answer } from '../domain/payment/view.js';
import type { Refusal } from '../domain/refusal.js';

export interface Letter {
  /** Absent for `refresh`, which only asks for the state to be read again. */
  delivery?: Delivery;
  /** Present for an update, whose sender is waiting. */
  reply?: (answer: Answer) => void;
}

const SIGNALS = [...HOLD_COMMANDS, 'refresh'];
const UPDATES = [...HOLD_COMMANDS, 'authorize'];

/** An unknown name still goes to the ledger, to be refused on the timeline. */
function known(name: string, names: readonly string[]): string {
  return names.includes(name) ? name : `unknown "${name}"`;
}

/** Queues every signal, update and cancellation, so that they are applied one at a time, in order of arrival. */
export class Inbox {
  letters: Letter[] = [];

  constructor(public signalCount: number) {
    const { firstExecutionRunId } = workflowInfo();
    const onSignal = (name: string, argument?: unknown, caller?: unknown): void => {
      if (name === 'refresh') this.letters.push({});
      else
        this.letters.push({
          delivery: {
            type: known(name, SIGNALS),
            argument,
            caller,
            id: `signal:${firstExecutionRunId}:${++this.signalCount}`,
          },
        });
    };
    const onUpdate = (name: string, argument?: unknown, caller?: unknown): Promise<Answer> => {
      const delivery = { type: known(name, UPDATES), argument, caller, id: `update:${currentUpdateInfo()?.id ?? ''}` };
      return new Promise((reply) => this.letters.push({ delivery, reply }));
    };
    // The default handlers come first: they take early messages in order of arrival, where named ones go by name.
    setDefaultSignalHandler(onSignal);
    setDefaultUpdateHandler(onUpdate);
    // The named ones are what the Temporal UI offers an operator.
    for (const name of SIGNALS) setHandler(defineSignal<unknown[]>(name), onSignal.bind(null, name));
    for (const name of UPDATES) setHandler(defineUpdate<Answer, unknown[]>(name), onUpdate.bind(null, name));
    CancellationScope.current().cancelRequested.catch(() => {
      this.letters.push({
        delivery: {
          type: 'void',
          argument: { reason: 'The workflow was cancelled.' },
          id: `cancel:${firstExecutionRunId}`,
        },
      });
    });
  }

  get isEmpty(): boolean {
    return this.letters.length === 0;
  }

  /** The next letter, or undefined once the deadline has passed. */
  async nextBefore(deadline: string, summary: string): Promise<Letter | undefined> {
    // PostgreSQL's clock judges the deadline. If it is behind Temporal's, the floor keeps the retries calm.
    const wait = Math.max(Date.parse(deadline) + 1 - Date.now(), 250);
    if (this.isEmpty) await condition(() => !this.isEmpty, wait, { summary });
    return this.letters.shift();
  }

  /** Answers the waiting updates without applying them, then waits for a new one or for the time to pass. */
  async refuseUpdatesAndWait(refusal: Refusal, minutes: number): Promise<void> {
    for (const { reply } of this.letters) reply?.(refusal);
    this.letters = this.letters.filter(({ reply }) => !reply);
    await condition(() => this.letters.some(({ reply }) => reply), minutes * 60_000, {
      summary: refusal.detail.slice(0, 190),
    });
  }

  /** In a run without input, an `authorize` update goes first: the commands before it need its hold. */
  takeFirst(): Letter {
    const index = this.letters.findIndex(({ delivery }) => delivery?.type === 'authorize');
    return this.letters.splice(Math.max(index, 0), 1)[0] ?? {};
  }

  /** The start as a command. An `authorize` update that came with it shares its step. */
  takeOpening(input: unknown, caller: unknown): Letter {
    const index = this.letters.findIndex(
      ({ delivery }) =>
        delivery?.type === 'authorize' && JSON.stringify(delivery.argument ?? input) === JSON.stringify(input),
    );
    const [update] = index < 0 ? [] : this.letters.splice(index, 1);
    const id = `start:${workflowInfo().firstExecutionRunId}`;
    return { ...update, delivery: { id, caller, ...update?.delivery, type: 'authorize', argument: input } };
  }
}
