// A payment's service period, and what is stored of it.
import { z } from 'zod';
import { date, minor } from '../input.js';
import { countDays, type Instant } from '../time.js';

const MAX_DAYS = 3660;

export const servicePeriodBody = z
  .strictObject({ from: date, to: date })
  .refine((period) => !(countDays(period) < 1), 'it cannot end before it starts.')
  .refine((period) => !(countDays(period) > MAX_DAYS), `it can be at most ${MAX_DAYS.toLocaleString('en')} days long.`)
  .describe('The days over which its sales are earned, both inclusive.');

/** It keeps the time zone of its hold, so that a change of the setting restates no day. */
export const servicePeriod = z.object({ from: z.string(), to: z.string(), timeZone: z.string() });
export type ServicePeriod = z.infer<typeof servicePeriod>;

export const deferral = z.object({
  /** How many of the period's days are recognized. */
  days: z.number(),
  /** The first day that has anything left to recognize, and all that is left, by month. */
  dueOn: z.string().nullable(),
  months: z.record(z.string(), minor),
});

/** An entry of one of the payment's journals, at the journal's own date, wherever the lock has moved it to. */
export interface DatedLeg {
  kind: string;
  at: Instant;
  account: string;
  amountMinor: bigint;
}

export interface ServiceRecords {
  legs: DatedLeg[];
  /** The last moment of each of the period's days, at least of those that have ended. */
  ends: Instant[];
}
