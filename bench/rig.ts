// What every benchmark stands on: real servers with fsync on, and timing in turns.
import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { sql } from 'slonik';
import { z } from 'zod';
import type { Dependencies } from '../activities/dependencies.js';
import { contextFor, planOf } from '../activities/change.js';
import type { Stack } from '../cli/development/stack/index.js';
import { toActor } from '../domain/actor.js';
import type { Journal } from '../domain/ledger/journal.js';
import { beginChange } from '../domain/payment/change.js';
import { authorizeBody } from '../domain/payment/command.js';
import { newAuthorization } from '../domain/payment/hold.js';
import { conclude } from '../domain/payment/lifecycle.js';
import { sharesOfCapture } from '../domain/payment/share.js';
import { isRefusal } from '../domain/refusal.js';
import { settingsSchema } from '../processors/index.js';
import { connect } from '../store/database.js';
import { newId } from '../store/id.js';
import { createAccount } from '../store/ledger/account.js';
import { Ledger } from '../store/posting/ledger.js';

/** One comparison: a ratio of two figures from the same run, and the target for it. */
export interface Ratio {
  what: string;
  figure: number;
  /** Absent for a plain measurement. */
  baseline?: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** The servers, and a folder that is removed with them. */
export type Rig = Stack & {
  folder: string;
  /** The folder of Temporal's own PostgreSQL, if it has one. */
  temporalStore?: string;
};

export type Benchmark = (rig: Rig) => AsyncIterable<Ratio>;

export const MAIN = fileURLToPath(new URL('../cli/main.js', import.meta.url));
const actor = toActor(null);
export const SETTINGS = settingsSchema.parse({});

/** A new database, migrated by the build whose command is `main`. */
export async function newLedger(stack: Stack, main = MAIN): Promise<Ledger & { url: string }> {
  const name = `bench_${newId().replaceAll('-', '')}`;
  const admin = await connect(stack.databaseUrl, 1);
  await admin.query(sql.unsafe`create database ${sql.identifier([name])}`);
  await admin.end();
  const url = stack.databaseUrl.replace(/postgres$/, name);
  await promisify(execFile)(process.execPath, [main, 'migrate'], { cwd: tmpdir(), env: { DATABASE_URL: url } });
  return Object.assign(new Ledger(await connect(url)), { url });
}

/** Posts journals through the posting path, and leaves the tables as autovacuum would. */
export async function load(
  ledger: Ledger,
  count: number,
  make: (index: number) => Omit<Journal, 'id' | 'kind'>,
): Promise<void> {
  for (let first = 0; first < count; first += 2000) {
    const journals = Array.from({ length: Math.min(2000, count - first) }, (_, index) => ({
      id: newId(),
      kind: 'bench',
      ...make(first + index),
    }));
    await Promise.all(
      journals.map((journal) =>
        ledger.post({
          actor,
          keys: [],
          weight: journal.legs.length,
          plan: () => ({ result: null, journals: [journal] }),
        }),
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

/** Books a captured payment in one posting, which is several times quicker than two workflow steps. */
function bookPayment(ledger: Ledger, id: string, customer?: string): Promise<unknown> {
  const body = authorizeBody.parse({
    amount: '100',
    currency: 'USD',
    processor: 'adyen',
    processorReference: id,
    customer,
  });
  return ledger.post({
    actor,
    keys: [],
    plan({ now }) {
      const context = contextFor(SETTINGS, { ...body, processorKind: 'external' }, now, actor);
      const authorization = newAuthorization(id, body, context);
      if (isRefusal(authorization)) throw new Error(authorization.detail);
      const [change, amountMinor] = [beginChange(authorization, context), authorization.requestedMinor];
      conclude(change, { type: 'hold', amountMinor }, { kind: 'approved' });
      const shares = sharesOfCapture(authorization, [], amountMinor);
      conclude(
        change,
        { type: 'capture', amountMinor, shares, final: true, processorReference: null },
        { kind: 'approved' },
      );
      return planOf(change, null);
    },
  });
}

/** Books captured payments of 100.00 on the external processor `adyen`, and returns their ids, which are also their references. */
export async function bookPayments(
  ledger: Ledger,
  count: number,
  customerOf?: (id: string) => string,
): Promise<string[]> {
  const ids = Array.from({ length: count }, () => newId());
  for (let first = 0; first < count; first += 1000)
    await Promise.all(ids.slice(first, first + 1000).map((id) => bookPayment(ledger, id, customerOf?.(id))));
  await ledger.database.query(sql.unsafe`vacuum analyze`);
  return ids;
}

/** For an activity that needs only the database. */
export function withoutTemporal(ledger: Ledger, settings = SETTINGS): Dependencies {
  return { ledger, settings, gateways: new Map() as Dependencies['gateways'] } as Dependencies;
}

/** How many times a second `work` finishes, with so many in flight. What is in flight at the end is waited for, and counted. */
export async function perSecond(
  inFlight: number,
  seconds: number,
  work: (lane: number) => Promise<unknown>,
): Promise<number> {
  let count = 0;
  const end = performance.now() + seconds * 1000;
  const elapsed = await milliseconds(() =>
    Promise.all(
      Array.from({ length: inFlight }, async (_, lane) => {
        for (; performance.now() < end; count++) await work(lane);
      }),
    ),
  );
  return (count * 1000) / elapsed;
}

/** All of Holdbook's tables and indexes. */
export async function storedBytes({ database }: Ledger): Promise<number> {
  return database.oneFirst(sql.type(z.object({ bytes: z.number() }))`
    select sum(pg_total_relation_size(oid))::float8 as bytes from pg_class where relkind = 'r' and relnamespace = 'holdbook'::regnamespace`);
}

/** Dollar liabilities without a limit. */
export async function createWallets({ database }: Ledger, codes: readonly string[]): Promise<void> {
  const wallet = { type: 'liability', currency: 'USD', memo: false, system: false, overdraftLimitMinor: null } as const;
  for (const code of codes) await createAccount(database, { ...wallet, code }, undefined, actor);
}
