// Keeps under Stripe's rate limits. The budgets are in PostgreSQL, so that all workers with one key share them.
import { setTimeout as sleep } from 'node:timers/promises';
import AsyncLock from 'async-lock';
import { sql, type CommonQueryMethods } from 'slonik';
import { z } from 'zod';
import { ProcessorBusy } from '../../domain/payment/processor.js';
import { accountOf, modeOf, type StripeSettings } from './settings.js';

/** With the slack below, no second has more than 92% of a limit. The rest allows for requests that bunch on the way. */
const SHARE = 0.8;

/**
 * A payment may run ahead of the steady rate, and a background read may not: so it gets only what payments leave. It
 * gives up sooner too, since it holds one of the worker's slots. A payment gives up within its step's time limit.
 */
const LANES = {
  payments: { slackSeconds: 0.15, patienceSeconds: 20 },
  background: { slackSeconds: 0, patienceSeconds: 5 },
};
export type Lane = keyof typeof LANES;

/** Resolves when a request may be sent. */
export type Pace = (lane: Lane, endpoint: string) => Promise<void>;

export function pacing(database: CommonQueryMethods, { requestsPerSecond }: StripeSettings, secretKey: string): Pace {
  const account = accountOf(secretKey);
  const { total = modeOf(secretKey) === 'live' ? 100 : 25, endpoint: each } = requestsPerSecond;
  const gaps = [total, each].map((limit) => 1 / (limit * SHARE));
  const turns = new AsyncLock({ maxPending: Infinity });
  return (lane, endpoint) => {
    const { slackSeconds, patienceSeconds } = LANES[lane];
    const deadline = Date.now() + patienceSeconds * 1000;
    return turns.acquire(`${lane} ${endpoint}`, async () => {
      while (Date.now() < deadline) {
        const seconds = await database.oneFirst(sql.type(z.object({ seconds: z.number() }))`
          select holdbook.take_request(${sql.array([account, `${account} ${endpoint}`], 'text')}, ${sql.array(gaps, 'float8')}, ${slackSeconds}) as seconds`);
        if (seconds === 0) return;
        await sleep(seconds * 1000 + 1);
      }
      throw new ProcessorBusy(
        `${endpoint} waited ${patienceSeconds} seconds for Stripe's rate limit, and was not sent.`,
      );
    });
  };
}
