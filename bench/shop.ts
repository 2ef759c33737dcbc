// Made-up payments with two kinds of fraud, for timing and testing the model. No published figure of accuracy comes from it.
import { seeded } from '../domain/random.js';
import type { PastPayment } from '../domain/risk/model/backtest.js';
import { DAY } from '../domain/risk/model/trail.js';

export interface Shop {
  seed: number;
  /** The first second, which is a midnight. */
  start: number;
  days: number;
  payments: number;
  customers: number;
  merchants: number;
  /** The share of payments that are made with a stolen card: at night, and at several times the payer's usual amount. */
  stolen: number;
  /** How many merchants are crooked for four weeks. Their payments look like any other. */
  crooked: number;
}

/** In order of time. */
export function simulate({ seed, start, days, payments, customers, merchants, stolen, crooked }: Shop): PastPayment[] {
  const random = seeded(seed);
  const usual = Array.from({ length: customers }, () => random.normal(8, 0.5));
  const turns = Array.from({ length: crooked }, (_, index) => Math.floor((index * days) / crooked));
  const made = Array.from({ length: payments }, (): PastPayment => {
    const [customer, merchant, day] = [customers, merchants, days].map((count) => random.integer(0, count - 1)) as [
      number,
      number,
      number,
    ];
    const [thief, turn = Infinity] = [random.chance(stolen), turns[merchant]];
    return {
      second: start + day * DAY + (thief ? random.integer(0, 5 * 3600) : random.integer(4 * 3600, DAY - 1)),
      customer: `c${customer}`,
      merchant: `m${merchant}`,
      amountMinor: Math.round(Math.exp(random.normal((usual[customer] ?? 0) + (thief ? 1.5 : 0), 0.5))),
      fraud: thief || (day >= turn && day < turn + 28),
    };
  });
  return made.sort((a, b) => a.second - b.second);
}
