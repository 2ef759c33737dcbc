// What the model remembers of one payer or merchant. Its size does not grow with history.
import { z } from 'zod';

export const DAY = 86_400;
/** An hour, a day, a week and a month. Over each, a payment's weight falls by a factor of e. */
export const SPANS = [3600, DAY, 7 * DAY, 30 * DAY] as const;
/** For how long after it was paid a known fraud counts. */
export const FRAUD_DAYS = 90;

const zeros = (length: number): z.ZodDefault<z.ZodArray<z.ZodNumber>> =>
  z.array(z.number()).default(() => Array<number>(length).fill(0));

export const trailSchema = z.object({
  payments: z.number().default(0),
  /** Of its latest payment. The counts and sums are as of then. */
  second: z.number().default(0),
  counts: zeros(SPANS.length),
  sums: zeros(SPANS.length),
  /** Of how far each amount lay above the usual, as a logarithm. */
  rises: zeros(SPANS.length),
  /** Of the logarithm of the amounts. */
  mean: z.number().default(0),
  variance: z.number().default(0),
  /** The latest three amounts, newest first. */
  amounts: zeros(0),
  /** Its payments in each hour of the day, in UTC. */
  hours: zeros(24),
  country: z.string().optional(),
  /** `[day, count]` of its payments that are known to be fraud, oldest first. */
  frauds: z.array(z.tuple([z.number(), z.number()])).default(() => []),
});
export type Trail = z.infer<typeof trailSchema>;

export function newTrail(): Trail {
  return trailSchema.parse({});
}

/** A payment as the model sees it. `amount` is in minor units, and is only ever weighed, never booked. */
export interface Seen {
  second: number;
  amount: number;
  country?: string | undefined;
}

export function hourOf(second: number): number {
  return ((Math.floor(second / 3600) % 24) + 24) % 24;
}

/** Few digits keep the stored row small. Every reader rounds alike, so a trail in memory stays equal to a stored one. */
function short(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

/** A short history is blended with a wide spread. */
export function spreadOf({ payments, variance }: Trail): number {
  return Math.max(0.2, Math.sqrt((payments * variance + 3) / (payments + 3)));
}

export function addPayment(trail: Trail, { second, amount, country }: Seen): void {
  const rise = trail.payments === 0 ? 0 : Math.log(amount) - trail.mean;
  // One that is told late counts as much as it would by now.
  const latest = trail.payments === 0 ? second : Math.max(second, trail.second);
  for (const [index, span] of SPANS.entries()) {
    const kept = Math.exp(Math.min(0, trail.second - latest) / span);
    const added = Math.exp((second - latest) / span);
    trail.counts[index] = short((trail.counts[index] ?? 0) * kept + added);
    trail.sums[index] = short((trail.sums[index] ?? 0) * kept + added * amount);
    trail.rises[index] = short((trail.rises[index] ?? 0) * kept + added * rise);
  }
  if (latest === second) {
    trail.amounts = [amount, ...trail.amounts.slice(0, 2)];
    if (country !== undefined) trail.country = country;
  }
  trail.second = latest;

  const limit = 3 * spreadOf(trail);
  const step = trail.payments === 0 ? Math.log(amount) : Math.max(-limit, Math.min(limit, rise));
  const weight = 1 / Math.min((trail.payments += 1), 200);
  trail.mean = short(trail.mean + weight * step);
  trail.variance = short((1 - weight) * (trail.variance + weight * step ** 2));

  const hour = hourOf(second);
  if ((trail.hours[hour] = (trail.hours[hour] ?? 0) + 1) >= 100) trail.hours = trail.hours.map((count) => count >> 1);
  if (trail.frauds.length > 0) addFraud(trail, second, 0);
}

/**
 * Counts a payment of that second as fraud, or with -1 takes that back. It goes by when the payment was made, so the
 * trail ends up the same whenever the label arrives.
 */
export function addFraud(trail: Trail, second: number, change: number): void {
  const [day, counts] = [Math.floor(second / DAY), new Map(trail.frauds)];
  counts.set(day, (counts.get(day) ?? 0) + change);
  const first = Math.floor(trail.second / DAY) - FRAUD_DAYS;
  trail.frauds = [...counts].filter(([each, count]) => count > 0 && each > first).sort(([a], [b]) => a - b);
}
