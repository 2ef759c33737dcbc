// Payments come first: while any process takes some, bulk work goes in small steps and waits for a lull between them.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '../store/database.js';
import { countCommands } from '../store/payment/command.js';

/** A payment's step is followed by work in Temporal, and often by its next step. */
const LULL_MILLISECONDS = 40;
const RECENT_MILLISECONDS = 3000;
/** However many payments come, bulk work keeps a quarter of the time. */
const MOST_WAITING_TO_WORK = 3;

const payments = { running: 0, lastAt: -Infinity };

export async function asPayment<Result>(work: () => Promise<Result>): Promise<Result> {
  payments.running += 1;
  try {
    return await work();
  } finally {
    payments.running -= 1;
    payments.lastAt = performance.now();
  }
}

const counts = new WeakMap<Connection, bigint>();

/** The API books some payments without any worker. They show in PostgreSQL's count of commands. */
async function lookForPayments(database: Connection): Promise<void> {
  const count = await countCommands(database);
  if (count !== (counts.get(database) ?? count)) payments.lastAt = performance.now();
  counts.set(database, count);
}

function hadPaymentWithin(milliseconds: number): boolean {
  return payments.running > 0 || performance.now() - payments.lastAt < milliseconds;
}

export function takesPayments(): boolean {
  return hadPaymentWithin(RECENT_MILLISECONDS);
}

/** Does one step of bulk work, and then lets payments pass. */
export async function givingWay(database: Connection, step: () => Promise<unknown>): Promise<void> {
  await lookForPayments(database);
  const start = performance.now();
  await step();
  const until = performance.now() + (performance.now() - start) * MOST_WAITING_TO_WORK;
  await lookForPayments(database);
  while (hadPaymentWithin(LULL_MILLISECONDS) && performance.now() < until) {
    await sleep(LULL_MILLISECONDS / 4);
    await lookForPayments(database);
  }
}
