import { expect, test } from 'vitest';
import fc from 'fast-check';
import { schedule } from '../../domain/revenue/schedule.js';
import { SEED } from '../support/days.js';

// Times are the day's number, from 2000, and then the hour.
const timeOf = (day, hour) => `${2000 + day} ${String(hour).padStart(2, '0')}`;
const endsOf = (days) => Array.from({ length: days }, (_, day) => timeOf(day, 24));
const sum = (values) => values.reduce((total, value) => total + value, 0n);
const move = (day, hour, given) => ({
  at: timeOf(day, hour),
  soldMinor: 0n,
  refundedMinor: 0n,
  chargedBackMinor: 0n,
  ...given,
});

const days = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 400 }));
const amount = fc.oneof(fc.bigInt({ min: 1n, max: 20n }), fc.bigInt({ min: 1n, max: 10n ** 17n }));
const options = { seed: SEED, numRuns: Number(process.env.RUNS ?? 1000) };

test('each day earns its equal part, and is never a cent ahead', () => {
  const property = fc.property(days, amount, (count, soldMinor) => {
    const steps = schedule([move(-1, 0, { soldMinor })], count, endsOf(count));
    for (const day of [0, count >> 1, count - 1]) {
      const earned = -sum(steps.filter((step) => step.day <= day).map((step) => step.amountMinor));
      expect(earned).toBe((soldMinor * BigInt(day + 1)) / BigInt(count));
    }
  });
  fc.assert(property, options);
});

test('what is deferred is never below zero or above what was sold, and ends at exactly zero', () => {
  const event = fc.record({
    of: fc.constantFrom('soldMinor', 'refundedMinor', 'chargedBackMinor'),
    amount,
    // In percent of the period, so that some come before it and some after.
    when: fc.integer({ min: -20, max: 120 }),
    undoneAfter: fc.option(fc.nat(60), { freq: 2 }),
  });
  const property = fc.property(days, fc.array(event, { maxLength: 8 }), (count, events) => {
    const dayAt = (percent) => Math.floor((percent * count) / 100);
    const moves = events.flatMap(({ of, amount, when, undoneAfter }, hour) => [
      move(dayAt(when), hour, { [of]: amount }),
      ...(undoneAfter === null ? [] : [move(dayAt(when + undoneAfter), hour + 12, { [of]: -amount })]),
    ]);
    const steps = schedule(moves, count, endsOf(count));
    expect(sum(steps.map(({ amountMinor }) => amountMinor))).toBe(0n);
    for (const { at } of moves) {
      const until = (some, field) => sum(some.filter((each) => each.at <= at).map((each) => each[field]));
      const deferred = until(steps, 'amountMinor');
      expect(deferred >= 0n && deferred <= until(moves, 'soldMinor')).toBe(true);
      // A sale may come after refunds that had nothing to take, and they do not reach for it.
      const kept = until(moves, 'soldMinor') - until(moves, 'refundedMinor') - until(moves, 'chargedBackMinor');
      const firstTake = moves
        .filter((each) => each.soldMinor === 0n)
        .map((each) => each.at)
        .sort()[0];
      if (!moves.some((each) => each.soldMinor > 0n && each.at > firstTake))
        expect(deferred === 0n || deferred <= kept).toBe(true);
      if (at > timeOf(count - 1, 24)) expect(deferred).toBe(0n);
    }
    for (const [kind, of] of [
      ['deferral_refund', 'refundedMinor'],
      ['deferral_chargeback', 'chargedBackMinor'],
    ]) {
      const taken = -sum(steps.filter((step) => step.kind === kind).map(({ amountMinor }) => amountMinor));
      expect(taken >= 0n && taken <= sum(moves.map((each) => each[of]))).toBe(true);
    }
  });
  fc.assert(property, options);
});

test.each([
  ['a refund fails after a chargeback', { refundedMinor: 100n }, { chargedBackMinor: 100n }, { refundedMinor: -100n }],
  ['a dispute is won after a refund', { chargedBackMinor: 100n }, { refundedMinor: 100n }, { chargedBackMinor: -100n }],
  [
    'a second capture fails after the first was refunded',
    { refundedMinor: 100n },
    { soldMinor: 100n },
    { soldMinor: -100n },
  ],
])('nothing more is earned when %s', (_what, ...later) => {
  const moves = [{ soldMinor: 100n }, ...later].map((given, day) => move(day, 0, given));
  expect(schedule(moves, 50, endsOf(50)).filter(({ day }) => day >= 3)).toEqual([]);
});
