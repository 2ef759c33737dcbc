// One physical connection, from its opening to its end.
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { ConnectionError } from 'slonik';
import { close, LIMITS, socketOf, type Opened } from './open.js';
import type { Target } from './url.js';
import { Watch, type Watched } from './watch.js';

const READ_ONLY_TRANSACTION = '25006';
/** A read-only server may be a former primary whose address is about to move, so its connections are soon made afresh. */
const READ_ONLY_MILLISECONDS = 5000;

// A pooler may run each transaction on another session, so each one sets its own limits and its own durability.
// Any statement but SET would fix the isolation level, so the durability is set at the end.
const POOLED_START = [
  'START TRANSACTION',
  ...Object.entries(LIMITS).map(([name, value]) => `set local ${name} = ${value}`),
].join('; ');
const POOLED_COMMIT = `select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'; COMMIT`;
const POOLED = new Map([
  ['START TRANSACTION', POOLED_START],
  ['COMMIT', POOLED_COMMIT],
]);

export class Link implements Watched {
  readonly tag: string | undefined;
  waitingSince: number | undefined;
  private readonly watch: Watch;
  private usableUntil: number;
  private inTransaction = false;
  private loss: ConnectionError | undefined;

  constructor(
    readonly opened: Opened,
    readonly readTarget: () => Target,
  ) {
    const { client, session } = opened;
    // Whatever gives out process ids of its own may also move this connection from one backend to another.
    const hasOwnBackend = !session.pooled && Reflect.get(client, 'processID') === session.pid;
    this.tag = hasOwnBackend ? undefined : `/* ${randomUUID()} */ `;
    this.usableUntil = session.readOnly ? performance.now() + READ_ONLY_MILLISECONDS : Infinity;
    this.watch = Watch.over(this);
    client.on('error', (error) => this.cut(error));
  }

  /** Whether it may be given new work. */
  get isUsable(): boolean {
    return performance.now() < this.usableUntil;
  }

  retire(): void {
    this.usableUntil = 0;
  }

  cut(cause: Error): void {
    this.loss ??= new ConnectionError(cause.message, { cause });
    this.retire();
    this.watch.forget(this);
    socketOf(this.opened.client).destroy();
  }

  close(): Promise<void> {
    this.watch.forget(this);
    return close(this.opened.client);
  }

  async query(text: string, values?: unknown[], name?: string): Promise<pg.QueryResult> {
    if (!this.opened.session.pooled) return this.send(text, values, name);
    if (text === 'START TRANSACTION') this.inTransaction = true;
    // Statements go unnamed, because the next session would not know the name.
    if (this.inTransaction) {
      const result = await this.send(POOLED.get(text) ?? text, values);
      if (text === 'COMMIT' || text === 'ROLLBACK') this.inTransaction = false;
      return result;
    }
    await this.send(POOLED_START);
    const result = await this.send(text, values).catch(async (error: unknown) => {
      await this.send('ROLLBACK');
      throw error;
    });
    await this.send(POOLED_COMMIT);
    return result;
  }

  private async send(text: string, values?: unknown[], name?: string): Promise<pg.QueryResult> {
    if (this.loss) throw this.loss;
    this.waitingSince = performance.now();
    try {
      const result: pg.QueryResult | pg.QueryResult[] = await this.opened.client.query({
        text: this.tag === undefined ? text : this.tag + text,
        values,
        name,
      });
      return Array.isArray(result) ? (result.at(-1) as pg.QueryResult) : result;
    } catch (error) {
      if (error instanceof pg.DatabaseError && error.severity === 'FATAL') this.cut(error);
      if (error instanceof pg.DatabaseError && error.code === READ_ONLY_TRANSACTION) this.watch.retireAll();
      throw (this.loss as ConnectionError | undefined) ?? error;
    } finally {
      this.waitingSince = undefined;
    }
  }
}
