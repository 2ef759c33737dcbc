import { Decimal } from 'decimal.js';
import { z } from 'zod';
import { format, greatest, least } from '../money.js';
import type { Instant } from '../time.js';

export const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;
export type Unit = (typeof UNITS)[number];

/** The unit that each is made from. Weeks do not nest in months. */
export const FINER: Partial<Record<Unit, Unit>> = {
  minute: 'second',
  hour: 'minute',
  day: 'hour',
  week: 'day',
  month: 'day',
  year: 'month',
};

/** From `from` up to, and not including, `until`. */
export interface Span {
  from: Instant;
  until: Instant;
}

/**
 * Covers a span with the coarsest units that fit, given the whole periods that each has inside it. What is left, with no
 * unit, must be read from the rows themselves.
 */
export function cover<Size>(span: Span, coarseToFine: readonly (Span & { unit: Size })[]): (Span & { unit?: Size })[] {
  const [first, ...finer] = coarseToFine;
  if (span.from >= span.until) return [];
  if (!first) return [span];
  const from = first.from > span.from ? first.from : span.from;
  const until = first.until < span.until ? first.until : span.until;
  if (from >= until) return cover(span, finer);
  return [
    ...cover({ ...span, until: from }, finer),
    { unit: first.unit, from, until },
    ...cover({ ...span, from: until }, finer),
  ];
}

/** A period's figures, relative to the balance carried into it. */
export const periodRow = z.object({
  start: z.string(),
  count: z.bigint(),
  net: z.bigint(),
  low: z.bigint(),
  high: z.bigint(),
  total: z.bigint(),
  squares: z.bigint(),
  p5: z.bigint(),
  p95: z.bigint(),
});

export const periodView = z.object({
  start: z.string(),
  open: z.string().describe('The balance carried in.'),
  close: z.string(),
  min: z.string().describe('Of the opening balance and the balance after each entry.'),
  max: z.string(),
  count: z.number(),
  mean: z.string().describe('This and the rest are of the balances after each entry.'),
  standardDeviation: z.string(),
  p5: z.string(),
  p95: z.string(),
});
export type PeriodView = z.infer<typeof periodView>;

const Wide = Decimal.clone({ precision: 80, rounding: Decimal.ROUND_HALF_UP });

export function viewPeriod(period: z.infer<typeof periodRow>, openMinor: bigint, currency: string): PeriodView {
  const { start, count, net, low, high, total, squares, p5, p95 } = period;
  const at = (relative: bigint): string => format(openMinor + relative, currency);
  const perEntry = (value: Decimal): string => format(BigInt(value.dividedBy(String(count)).toFixed(0)), currency);
  return {
    start,
    open: at(0n),
    close: at(net),
    min: at(least(low, 0n)),
    max: at(greatest(high, 0n)),
    count: Number(count),
    mean: perEntry(new Wide(String(total + openMinor * count))),
    standardDeviation: perEntry(new Wide(String(squares * count - total * total)).squareRoot()),
    p5: at(p5),
    p95: at(p95),
  };
}
