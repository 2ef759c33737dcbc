// Keeps watch for a database that has gone back in time. Every API process and every worker has one.
import type { Client } from '@temporalio/client';
import { readMark, writeMark, type Kept } from '../../client/mark.js';
import { AwaitsRecovery, REWOUND, unasked } from '../../domain/recovery.js';
import type { Settings } from '../../domain/settings.js';
import type { Database } from '../../store/database.js';
import { advanceMark, noteRewind, readStanding, type Standing } from '../../store/recovery/continuity.js';

const TICK_MILLISECONDS = 500;
/** The least time between two of this process's marks, and the most between two comparisons. A pooler hides reconnections. */
const EVERY_MILLISECONDS = { mark: 900, comparison: 5000 };
/** The API serves without Temporal, so it waits only briefly. */
const PATIENCE_MILLISECONDS = { api: 700, worker: 2500 };

export class Continuity {
  private standing: Standing | undefined;
  /** How many connections had been made when the database was last compared with Temporal's mark. */
  private comparedAfter = -1;
  private comparing: Promise<Kept> | undefined;
  private isTemporalAway = false;
  private hasWritten = false;
  private last = { mark: 0, comparison: 0 };
  private round: Promise<void> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly database: Database,
    private readonly temporal: Client,
    private readonly settings: Settings,
    /** Grows with each connection that any pool of the primary makes. */
    readonly connections: { count: number },
    private readonly role: 'api' | 'worker',
  ) {
    this.schedule();
  }

  /** False from a reconnection until the next comparison, since the new connection may lead to a restored database. */
  get isCurrent(): boolean {
    return this.comparedAfter === this.connections.count && this.standing?.rewound === false;
  }

  get hasUnasked(): boolean {
    const { unasked = [], unread = [] } = this.standing ?? {};
    return unasked.length + unread.length > 0;
  }

  /** Call this after work that may have committed something. */
  noteWrite(): void {
    this.hasWritten = true;
  }

  /** Throws unless the database, and this processor's payments in it, are known to be whole. The API serves if it cannot tell. */
  async require(processor?: string, ...payment: string[]): Promise<void> {
    const waits = (): boolean =>
      processor !== undefined &&
      processor in this.settings.processors &&
      (this.standing?.unasked.includes(processor) === true || payment.some((id) => this.standing?.unread.includes(id)));
    if (this.standing?.rewound === true || waits()) this.standing = await readStanding(this.database);
    if (this.role === 'worker') await this.catchUp();
    else if (!this.isTemporalAway) await this.catchUp().catch(() => undefined);
    if (this.standing?.rewound) throw new AwaitsRecovery(REWOUND);
    if (waits()) throw new AwaitsRecovery(unasked(processor ?? ''));
  }

  /** Leaves a last mark, so that Temporal knows of all that this process has committed. */
  async stop(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.round;
    this.last.mark = 0;
    if (!this.isTemporalAway) await this.tick().catch(() => undefined);
  }

  /** A comparison that is already under way may have begun before the latest connection was made. */
  private async catchUp(): Promise<void> {
    for (const { count } = this.connections; this.comparedAfter < count;) await this.compare();
  }

  private schedule(): void {
    const next = async (): Promise<void> => {
      // Whoever needs the database or Temporal reports an outage of theirs.
      await this.tick().catch(() => undefined);
      if (this.timer) this.schedule();
    };
    this.timer = setTimeout(() => void (this.round = next()), TICK_MILLISECONDS).unref();
  }

  private async askTemporal<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      const result = await this.temporal.withDeadline(Date.now() + PATIENCE_MILLISECONDS[this.role], call);
      this.isTemporalAway = false;
      return result;
    } catch (error) {
      this.isTemporalAway = true;
      throw error;
    }
  }

  private compare(): Promise<Kept> {
    const work = async (): Promise<Kept> => {
      const { installation, mark } = (this.standing = await readStanding(this.database));
      const { count } = this.connections;
      const kept = await this.askTemporal(() => readMark(this.temporal, installation));
      if (kept.mark && mark < kept.mark.number) {
        await noteRewind(this.database, kept.mark.number);
        this.standing = await readStanding(this.database);
      }
      [this.comparedAfter, this.last.comparison] = [count, Date.now()];
      return kept;
    };
    return (this.comparing ??= work().finally(() => (this.comparing = undefined)));
  }

  private async tick(): Promise<void> {
    const { installation, hasUnmarked } = (this.standing = await readStanding(this.database));
    const isPast = (name: keyof typeof this.last): boolean => Date.now() - this.last[name] >= EVERY_MILLISECONDS[name];
    const isMarkDue = hasUnmarked || (this.hasWritten && isPast('mark'));
    if (!isMarkDue && !isPast('comparison') && this.comparedAfter === this.connections.count) return;
    const kept = await this.compare();
    if (!isMarkDue && kept.mark) return;
    [this.hasWritten, this.last.mark] = [false, Date.now()];
    try {
      const mark = await advanceMark(this.database, kept.mark?.number);
      if (mark) await this.askTemporal(() => writeMark(this.temporal, installation, mark, kept.isFull));
    } catch (error) {
      this.hasWritten = true;
      throw error;
    }
  }
}
