// When the sales of a payment with a service period are earned. It follows from the payment's journals alone.
import { allocate, greatest, least, sum } from '../money.js';
import { compareTimes, type Instant } from '../time.js';

/** What the payment's own journals did at one moment: credits to sales, and debits to refunds and chargebacks. */
export interface Move {
  at: Instant;
  soldMinor: bigint;
  refundedMinor: bigint;
  chargedBackMinor: bigint;
}

export const DEFERRAL_KINDS = ['deferral', 'deferral_refund', 'deferral_chargeback', 'recognition'] as const;
export type DeferralKind = (typeof DEFERRAL_KINDS)[number];

/** A change of what is deferred. A recognition has the number of its `day`, from 0, and no time until that has ended. */
export interface Step {
  kind: DeferralKind;
  amountMinor: bigint;
  at: Instant | undefined;
  day?: number;
}

/**
 * Every step from the first sale to the period's end, where they come to zero. What is unearned is spread evenly over
 * the days that are left. `ends` are the last moments of those of the period's `days` that have ended.
 */
export function schedule(moves: readonly Move[], days: number, ends: readonly Instant[]): Step[] {
  const steps: Step[] = [];
  const takers = [
    { kind: 'deferral_refund' as const, of: 'refundedMinor' as const, outMinor: 0n, takenMinor: 0n },
    { kind: 'deferral_chargeback' as const, of: 'chargedBackMinor' as const, outMinor: 0n, takenMinor: 0n },
  ];
  let [soldMinor, unearnedMinor, today] = [0n, 0n, 0];
  let spread = { from: 0, totalMinor: 0n };

  function add(kind: DeferralKind, amountMinor: bigint, at: Instant | undefined, day?: number): void {
    unearnedMinor += amountMinor;
    if (amountMinor !== 0n) steps.push({ kind, amountMinor, at, day });
  }

  function earnWhile(hasEnded: (day: number) => boolean): void {
    for (; today < days && hasEnded(today); today++) {
      const earnedMinor = (spread.totalMinor * BigInt(today + 1 - spread.from)) / BigInt(days - spread.from);
      add('recognition', spread.totalMinor - earnedMinor - unearnedMinor, ends[today], today);
    }
  }

  function take(taker: (typeof takers)[number], amountMinor: bigint, at: Instant): void {
    add(taker.kind, -amountMinor, at);
    taker.takenMinor += amountMinor;
  }

  function sell(amountMinor: bigint, at: Instant): void {
    soldMinor += amountMinor;
    add('deferral', amountMinor, at);
    // The days that ended before the capture are earned with it.
    add('recognition', (-amountMinor * BigInt(today)) / BigInt(days), at, today - 1);
  }

  /** A capture that fails or goes to the splits takes its part of what is unearned, also where a refund has had that. */
  function unsell(amountMinor: bigint, at: Instant): void {
    const parts = [unearnedMinor, ...takers.map(({ takenMinor }) => takenMinor)];
    const [, ...gone] = allocate(amountMinor, [soldMinor - sum(parts), ...parts]);
    for (const [index, taker] of takers.entries()) take(taker, -(gone[index + 1] ?? 0n), at);
    add('deferral', -sum(gone), at);
    soldMinor -= amountMinor;
  }

  for (const move of moves.toSorted((a, b) => compareTimes(a.at, b.at))) {
    const { at } = move;
    earnWhile((day) => (ends[day] ?? at) < at);
    const beforeMinor = unearnedMinor;
    if (move.soldMinor > 0n) sell(move.soldMinor, at);
    else if (soldMinor > 0n) unsell(least(-move.soldMinor, soldMinor), at);
    for (const taker of takers) {
      taker.outMinor += move[taker.of];
      take(taker, least(greatest(taker.outMinor, 0n) - taker.takenMinor, 0n), at);
    }
    // Once something is undone, whatever is still out has first call on the unearned part again.
    const undone = move.soldMinor < 0n || takers.some(({ of }) => move[of] < 0n);
    for (const taker of takers) {
      const wantedMinor = least(undone ? taker.outMinor : move[taker.of], taker.outMinor - taker.takenMinor);
      take(taker, least(greatest(wantedMinor, 0n), unearnedMinor), at);
    }
    if (today === days) add('recognition', -unearnedMinor, at, days - 1);
    if (unearnedMinor !== beforeMinor) spread = { from: today, totalMinor: unearnedMinor };
  }
  earnWhile(() => true);
  return steps;
}
