import { setTimeout as sleep } from 'node:timers/promises';
import { Histogram } from 'prom-client';
import { sql } from 'slonik';
import { toActor } from '../../domain/actor.js';
import { briefly, isUnreachable, repeatably, sqlState, type Connection, type Database } from '../database.js';
import { runBatch } from './batch.js';
import type { Posting } from './posting.js';

const MAX_BATCH_POSTINGS = 2500;
/** Bounds a batch's memory when its members are large. */
const MAX_BATCH_WEIGHT = 5000;
const UNIQUE_VIOLATION = '23505';

/** How long one batch may hold up the queue before the path counts as stalled. */
const STALLED_MILLISECONDS = 10_000;

/** Writes nothing. A read-only server refuses it all the same, because every batch starts by asking for locks. */
const PROBE: Posting<undefined> = { actor: toActor(null), keys: [], plan: () => ({ result: undefined }) };

const batchSize = new Histogram({
  name: 'holdbook_batch_postings',
  help: 'Postings in each committed batch.',
  buckets: [1, 2, 5, 20, 100, 1000],
});

interface Waiter {
  posting: Posting<unknown>;

  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

/**
 * The one posting path. Callers that arrive while a batch is committing join the next one, so a lone caller waits for
 * nobody and a hot account costs one lock for each batch. Correctness rests on PostgreSQL's locks, not on this queue.
 */
export class Ledger {
  private waiting: Waiter[] = [];
  private draining = false;
  private batchStartedAt = 0;
  /** Whether the last batch committed, or at least failed by a fault of its own. */
  private wasReached = false;
  private probe: Promise<boolean> | undefined;

  /** With a pool of its own for `commits`, a batch never waits behind reads for a connection. */
  constructor(
    readonly database: Database,
    private readonly commits = database,
  ) {}

  post<Result>(posting: Posting<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ posting, resolve: resolve as Waiter['resolve'], reject });
      if (this.draining) return;
      this.draining = true;
      // Postings made in one go, such as a batch of journals, all get in before the first is taken.
      queueMicrotask(() => void this.drain());
    });
  }

  /** Posts in a transaction of its own, after `prepare` has read in it. Postings that name one `lock` take turns. */
  postAlone<Result>(lock: string, prepare: (connection: Connection) => Promise<Posting<Result>>): Promise<Result> {
    return briefly(this.database, async (connection) => {
      await connection.query(sql.unsafe`select pg_advisory_xact_lock(hashtext(${`holdbook.${lock}`}))`);
      return (await runBatch(connection, [await prepare(connection)]))[0] as Result;
    });
  }

  /**
   * Whether postings get through, tried with an empty one. If that still waits its turn after `patienceMilliseconds`, a queue
   * that is moving counts as working.
   */
  async isPosting(patienceMilliseconds: number): Promise<boolean> {
    this.probe ??= this.post(PROBE)
      .then(
        () => true,
        () => false,
      )
      .finally(() => (this.probe = undefined));
    const answer = await Promise.race([this.probe, sleep(patienceMilliseconds, undefined, { ref: false })]);
    return answer ?? (this.wasReached && performance.now() - this.batchStartedAt < STALLED_MILLISECONDS);
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) await this.commit(this.takeBatch());
    this.draining = false;
  }

  private takeBatch(): Waiter[] {
    const batch: Waiter[] = [];
    const [authorizations, lines] = [new Set<string | undefined>(), new Set<string>()];
    let weight = 0;
    this.waiting = this.waiting.filter((waiter) => {
      const { authorizationId, records } = waiter.posting;
      if (batch.length >= MAX_BATCH_POSTINGS || weight >= MAX_BATCH_WEIGHT) return true;
      if (authorizationId !== undefined && authorizations.has(authorizationId)) return true;
      if (records?.lineIds?.some((id) => lines.has(id))) return true;
      authorizations.add(authorizationId);
      for (const id of records?.lineIds ?? []) lines.add(id);
      weight += waiter.posting.weight ?? 1;
      batch.push(waiter);
      return false;
    });
    return batch;
  }

  private async commit(members: Waiter[], attempt = 1): Promise<void> {
    const batch = members.filter(({ posting: { series }, reject }) => {
      if (series?.fault) reject(series.fault);
      return !series?.fault;
    });
    if (batch.length === 0) return;
    const progress = { connected: false };
    this.batchStartedAt = performance.now();
    try {
      const results = await repeatably(this.commits, (connection) => {
        progress.connected = true;
        return runBatch(
          connection,
          batch.map(({ posting }) => posting),
        );
      });
      this.wasReached = true;
      const { length } = batch.filter(({ posting }) => posting !== PROBE);
      if (length > 0) batchSize.observe(length);
      for (const [index, waiter] of batch.entries()) waiter.resolve(results[index]);
    } catch (error) {
      this.wasReached = progress.connected && !isUnreachable(error);
      // Another process stored one of these keys first. The next attempt will see its answer.
      if (sqlState(error) === UNIQUE_VIOLATION && attempt < 3) return this.commit(batch, attempt + 1);
      if (batch.length === 1 || !this.wasReached) {
        for (const { posting, reject } of batch) {
          if (posting.series) posting.series.fault = error;
          reject(error);
        }
        return;
      }
      // One bad member must not fail its neighbours. Halving finds it and keeps their order.
      const middle = batch.length >> 1;
      await this.commit(batch.slice(0, middle));
      await this.commit(batch.slice(middle));
    }
  }
}
