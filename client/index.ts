import {
  Client,
  Connection,
  TerminatedFailure,
  WithStartWorkflowOperation,
  type ConnectionOptions,
  type DataConverter,
} from '@temporalio/client';
import type { Actor } from '../domain/actor.js';
import { identifier, parse } from '../domain/input.js';
import { TASK_QUEUE, type AdjustmentType, type HoldCommandType } from '../domain/names.js';
import { parseCommand, type Input } from '../domain/payment/command.js';
import type { Answer, AuthorizationView } from '../domain/payment/view.js';
import { isRefusal, type Refusal } from '../domain/refusal.js';
import { PayloadCipher } from './codec.js';
import { checkPayloadChoice, temporalOptions } from './environment.js';
import { untilAnswered } from './fate.js';
import { resumeOptions, summarize } from './start.js';

export type { Refusal, RefusalCode } from '../domain/refusal.js';
export type { Answer, AuthorizationView as Authorization, RefundView as Refund } from '../domain/payment/view.js';
export type AuthorizeRequest = Omit<Input<'authorize'>, 'key'> & { id: string };
export type CaptureRequest = Input<'capture'>;
export type VoidRequest = Input<'void'>;
export type IncrementRequest = Input<'increment'>;
export type DecrementRequest = Input<'decrement'>;
export type ExtendRequest = Input<'extend'>;
export type AbandonRequest = Input<'abandon'>;
export type RefundRequest = Input<'refund'> & { key: string };

export interface CallOptions {
  /** Who is asking, for the audit trail. A `keyName` is recorded as `temporal:<keyName>`. */
  caller?: Partial<Omit<Actor, 'workflowId'>>;
  /** How long to wait before answering `outcome_pending`. The default is 10 seconds. */
  timeoutMilliseconds?: number;
}

/**
 * Sends commands to Holdbook through Temporal. Every method answers `{ ok: true, authorization }` or
 * `{ ok: false, code, detail }`, and can be repeated safely.
 */
export class Holdbook {
  constructor(readonly temporal: Client) {}

  /**
   * Connects as `HOLDBOOK_PAYLOAD_KEYS` and the `TEMPORAL_*` variables say, unless the options say otherwise. With `lazy`,
   * it does not wait for the server, and connects on first use. A server that is not on loopback needs keys, or `clear`.
   */
  static async connect(
    options: ConnectionOptions & { namespace?: string; payloadKeys?: string; lazy?: boolean } = {},
  ): Promise<Holdbook> {
    const { namespace, payloadKeys, lazy, ...connectionOptions } = { ...temporalOptions(process.env), ...options };
    checkPayloadChoice(connectionOptions.address, payloadKeys);
    const dataConverter = Holdbook.dataConverter(payloadKeys);
    const channelArgs = {
      // A worker reads histories through this client, and one may have 50 MB.
      'grpc.max_receive_message_length': 64 * 2 ** 20,
      // By default it would take up to two minutes to notice that the server is back after a long outage.
      'grpc.max_reconnect_backoff_ms': 1000,
      ...options.channelArgs,
    };
    const connection = await Connection[lazy ? 'lazy' : 'connect']({ ...connectionOptions, channelArgs });
    return new Holdbook(new Client({ connection, namespace, dataConverter }));
  }

  /** For a Temporal client of your own, so that it encrypts as Holdbook does. */
  static dataConverter(payloadKeys = process.env.HOLDBOOK_PAYLOAD_KEYS): DataConverter {
    return { payloadCodecs: [new PayloadCipher(payloadKeys)] };
  }

  close(): Promise<void> {
    return this.temporal.connection.close();
  }

  /** Places a hold, or with `autoCapture: 'now'` makes a sale. A declined card answers `{ ok: false, code: 'declined', authorization }`. */
  authorize({ id, ...input }: AuthorizeRequest, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'authorize', input, options);
  }

  capture(id: string, request: CaptureRequest = {}, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'capture', request, options);
  }

  void(id: string, request: VoidRequest = {}, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'void', request, options);
  }

  increment(id: string, request: IncrementRequest, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'increment', request, options);
  }

  decrement(id: string, request: DecrementRequest, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'decrement', request, options);
  }

  /** `expiresIn` counts from the hold's creation. */
  extend(id: string, request: ExtendRequest, options?: CallOptions): Promise<Answer> {
    return this.update(id, 'extend', request, options);
  }

  /** For operators: ends a hold in the books when its processor cannot be asked. */
  abandon(id: string, request: AbandonRequest, options?: CallOptions): Promise<Answer> {
    return this.execute(id, 'abandon', request, options);
  }

  /** Reads an authorization as it stands, however long ago it ended. An unknown id answers `not_found`. */
  get(id: string, options: CallOptions = {}): Promise<Answer> {
    return this.ask([parse(identifier, id, 'id')].find(isRefusal), options, (deliveryId) =>
      this.temporal.workflow.execute<(input: unknown) => Promise<Answer>>('read', {
        taskQueue: TASK_QUEUE,
        workflowId: `read:${deliveryId}`,
        args: [{ authorization: id }],
      }),
    );
  }

  /** Gives captured money back. The answer has the `refund`, whose status is `succeeded` or `pending`. */
  refund(id: string, request: RefundRequest, options?: CallOptions): Promise<Answer> {
    return this.execute(id, 'refund', request, options);
  }

  /** Tells of a dispute, a refund's outcome or a capture that failed to settle. */
  adjust<Type extends AdjustmentType>(
    id: string,
    type: Type,
    request: Input<Type>,
    options?: CallOptions,
  ): Promise<Answer> {
    return this.execute(id, type, request, options);
  }

  /** Hands a command over without waiting for its outcome, which shows on the timeline. */
  async signal<Type extends HoldCommandType>(
    id: string,
    type: Type,
    request?: Input<Type>,
    options?: CallOptions,
  ): Promise<{ ok: true } | Refusal> {
    const malformed = malformation(id, type, request);
    if (malformed) return malformed;
    await this.temporal.workflow.signalWithStart('authorization', {
      ...resumeOptions(id),
      signal: type,
      signalArgs: [request, options?.caller],
    });
    return { ok: true };
  }

  /** Waits for the hold to end, however long that takes, and returns the authorization as it ended. */
  async ended(id: string): Promise<AuthorizationView> {
    const handle = await this.temporal.workflow.signalWithStart('authorization', {
      ...resumeOptions(id),
      signal: 'refresh',
    });
    // A run that is terminated has not ended the hold.
    return (handle.result() as Promise<AuthorizationView>).catch((error: unknown) => {
      if ((error as Error).cause instanceof TerminatedFailure) return this.ended(id);
      throw error;
    });
  }

  private update(
    id: string,
    type: 'authorize' | HoldCommandType,
    request: object,
    options: CallOptions = {},
  ): Promise<Answer> {
    // A start can outlive the update that came with it, so it names the caller too.
    const start =
      type === 'authorize'
        ? { ...resumeOptions(id), args: [request, { caller: options.caller }], staticSummary: summaryOf(request) }
        : resumeOptions(id);
    return this.ask(malformation(id, type, request), options, (updateId) =>
      this.temporal.workflow.executeUpdateWithStart<() => Promise<unknown>, Answer, [object, unknown]>(type, {
        updateId,
        args: [request, options.caller],
        startWorkflowOperation: new WithStartWorkflowOperation('authorization', {
          ...start,
          workflowIdConflictPolicy: 'USE_EXISTING',
        }),
      }),
    );
  }

  private execute(
    id: string,
    type: 'refund' | AdjustmentType,
    request: object,
    options: CallOptions = {},
  ): Promise<Answer> {
    const args = [{ ...request, authorization: id }, options.caller];
    return this.ask(malformation(id, type, request), options, (deliveryId) =>
      this.temporal.workflow.execute<(...args: unknown[]) => Promise<Answer>>(
        type === 'refund' ? 'refund' : 'adjustment',
        {
          taskQueue: TASK_QUEUE,
          workflowId: `${type}:${id}:${deliveryId}`,
          args: type === 'refund' ? args : [type, ...args],
        },
      ),
    );
  }

  private async ask(
    malformed: Refusal | undefined,
    options: CallOptions,
    send: (deliveryId: string) => Promise<Answer>,
  ): Promise<Answer> {
    // Parsed here as well as by the worker, so that a card number sent by mistake never enters a workflow history.
    if (malformed) return malformed;
    return untilAnswered(this.temporal, Date.now() + (options.timeoutMilliseconds ?? 10_000), send);
  }
}

function malformation(id: string, type: string, request: unknown): Refusal | undefined {
  return [parse(identifier, id, 'id'), parseCommand(type, request)].find(isRefusal);
}

function summaryOf({ amount = '', currency = '', processor = '', autoCapture }: Partial<AuthorizeRequest>): string {
  return summarize(autoCapture === 'now', amount, currency, processor);
}
