// Payments come first: while this process takes any, bulk work goes in small steps and waits for a lull between them.
import { setTimeout as sleep } from 'node:timers/promises';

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

function hadPaymentWithin(milliseconds: number): boolean {
  return payments.running > 0 || performance.now() - payments.lastAt < milliseconds;
}

export function takesPayments(): boolean {
  return hadPaymentWithin(RECENT_MILLISECONDS);
}

/** Does one step of bulk work, and then lets payments pass. */
export async function givingWay(step: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await step();
  const until = performance.now() + (performance.now() - start) * MOST_WAITING_TO_WORK;
  while (hadPaymentWithin(LULL_MILLISECONDS) && performance.now() < until) await sleep(5);
}
