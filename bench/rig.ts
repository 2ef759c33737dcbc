// What every benchmark stands on: real servers with fsync on, and timing in turns.
import { sql } from 'slonik';
import { prepareDatabase } from '../cli/migrate.js';
import type { Stack } from '../cli/stack/index.js';
import { toActor } from '../domain/actor.js';
import type { Journal } from '../domain/journal.js';
import { settingsSchema } from '../domain/settings.js';
import { connect } from '../store/database.js';
import { newId } from '../store/id.js';
import { Ledger } from '../store/ledger.js';

/** One comparison: a ratio of two figures from the same run, and the target for it. */
export interface Ratio {
  what: string;
  figure: number;
  baseline: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** The servers, and a folder that is removed with them. */
export type Rig = Stack & { folder: string };

export type Benchmark = (rig: Rig) => AsyncGenerator<Ratio>;

export const SETTINGS = settingsSchema.parse({});

export async function newLedger(stack: Stack): Promise<Ledger & { url: string }> {
  const name = `bench_${newId().replaceAll('-', '')}`;
  const admin = await connect(stack.databaseUrl, 1);
  await admin.query(sql.unsafe`create database ${sql.identifier([name])}`);
  await admin.end();
  const url = stack.databaseUrl.replace(/postgres$/, name);
  await prepareDatabase({ databaseUrl: url, settings: SETTINGS, temporal: undefined });
  return Object.assign(new Ledger(await connect(url)), { url });
}

/** Posts journals through the posting path, and leaves the tables as autovacuum would. */
export async function load(
  ledger: Ledger,
  count: number,
  make: (index: number) => Omit<Journal, 'id' | 'kind'>,
): Promise<void> {
  const actor = toActor(null);
  for (let first = 0; first < count; first += 2000) {
    const journals = Array.from({ length: Math.min(2000, count - first) }, (_, index) => ({
      id: newId(),
      kind: 'bench',
      ...make(first + index),
    }));
    await Promise.all(
      journals.map((journal) =>
        ledger.post({ actor, keys: [], plan: () => ({ result: null, journals: [journal] }) }, journal.legs.length),
      ),
    );
  }
  await ledger.database.query(sql.unsafe`vacuum analyze`);
}

export async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes each measurement in turn, several times over, and gives the median of each. */
export async function inTurns(
  rounds: number,
  ...measurements: ((round: number) => Promise<number>)[]
): Promise<number[]> {
  const samples = measurements.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index]?.push(await measure(round));
  }
  return samples.map(median);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
