// Passes wakeups from PostgreSQL to Temporal. Every API process and every worker has one, so none depends on another.
import pLimit from 'p-limit';
import type { Client } from '@temporalio/client';
import { unknownFate } from '../../client/fate.js';
import { wake } from '../../client/start.js';
import type { Notice } from '../../domain/payment/command.js';
import type { Database } from '../../store/database.js';
import { claimWakeups, dropWakeups, isAnyDue, wakeDeferred, type ClaimedWakeup } from '../../store/payment/wakeup.js';

const PAUSE_MILLISECONDS = 500;
const [BATCH, AT_ONCE, LEASE_SECONDS] = [100, 8, 6];

/** The process that commits a wakeup sends it at once, and has this long before any other may. */
export const HEAD_START_SECONDS = 3;

export class Relay {
  /** Temporal did not answer the last call. */
  isAway = false;
  private delivered: string[] = [];
  private readonly sending = new Set<Promise<unknown>>();
  private round: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    private readonly database: Database,
    private readonly temporal: Client,
    readonly warn: (error: unknown) => void,
  ) {
    this.schedule(0);
  }

  /** Starts the authorization's workflow if it is not running, and signals it. A failure is left to a later round. */
  async send(wakeupId: string, authorizationId: string, notice?: Notice): Promise<void> {
    const sent = wake(this.temporal, authorizationId, notice).then(
      () => {
        this.isAway = false;
        this.drop(wakeupId);
      },
      (error: unknown) => {
        if (unknownFate(error)?.code === 'outcome_pending') this.isAway = true;
        this.warn(error);
      },
    );
    this.sending.add(sent);
    await sent.finally(() => this.sending.delete(sent));
  }

  /** For a wakeup that Temporal has got in another way. Sending one twice does no harm, so they are deleted in batches. */
  drop(wakeupId: string): void {
    this.delivered.push(wakeupId);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await Promise.all([this.round, ...this.sending]);
    await this.forgetDelivered().catch(this.warn);
  }

  private schedule(milliseconds: number): void {
    if (this.isStopped) return;
    const next = async (): Promise<void> => {
      const hasMore = await this.sendDue().catch(this.warn);
      this.schedule(hasMore === true ? 0 : PAUSE_MILLISECONDS);
    };
    this.timer = setTimeout(() => void (this.round = next()), milliseconds).unref();
  }

  private async forgetDelivered(): Promise<void> {
    const ids = this.delivered.splice(0);
    if (ids.length > 0) await dropWakeups(this.database, ids);
  }

  private async isBack(): Promise<boolean> {
    const asking = this.temporal.withDeadline(Date.now() + 1000, () => this.temporal.workflowService.getSystemInfo({}));
    this.isAway = await asking.then(
      () => false,
      (error: unknown) => unknownFate(error) !== undefined,
    );
    return !this.isAway;
  }

  /** Returns whether more may be due. */
  private async sendDue(): Promise<boolean> {
    await this.forgetDelivered();
    if (this.isAway && !(await this.isBack())) return false;
    if (!(await isAnyDue(this.database))) return false;
    await wakeDeferred(this.database);
    const due = await claimWakeups(this.database, BATCH, LEASE_SECONDS);
    const byPayment = new Map<string, ClaimedWakeup[]>();
    for (const each of due) byPayment.set(each.authorizationId, [...(byPayment.get(each.authorizationId) ?? []), each]);
    await pLimit(AT_ONCE).map(byPayment.values(), async (wakeups) => {
      for (const { authorizationId, type, ...notice } of wakeups)
        if (!this.isAway && !this.isStopped)
          await this.send(notice.id, authorizationId, type === null ? undefined : { ...notice, type });
    });
    return due.length >= BATCH;
  }
}
