// The simulator on the pure rules.
import { expect, test } from 'vitest';
import { MemoryStage } from './memory.js';
import { failuresOf, problemsOf, SORTS, storyOf, tracesOf } from './story.js';

test.each(Object.entries(SORTS))(
  '%s',
  async (_name, trial) => {
    expect(await failuresOf(600, (seed) => trial(() => new MemoryStage(), seed))).toEqual({ failed: 0, first: [] });
  },
  3_600_000,
);

// A reversal names a line that has no reference; a report has later chargebacks; a line of nearly one refund is another's;
// a chargeback without a reference has the amount of one that is named; a wrong line and the caller both end a hold;
// two equal refunds fail, and only one reversal has a reference.
test.each([1003509, 1003542, 1006433, 1007687, 1007762, 1018141, 7000593, 24035967, 31000216, 32015812])(
  'the rare order of seed %i ends in the truth',
  async (seed) => {
    expect(await problemsOf(new MemoryStage(), storyOf(seed, `p${seed}`))).toEqual([]);
  },
);

// An altered line is nearly the amount of two refunds; a missing reversal leaves two equal captures to tell apart.
test.each([7000027, 7002639])('the rare flaw of seed %i is named', async (seed) => {
  expect(await problemsOf(new MemoryStage(), storyOf(seed, `q${seed}`, { spoilt: true }))).toEqual([]);
});

test("a refund's event that comes after a later chargeback's line is divided as it was at the time", async () => {
  expect(await problemsOf(new MemoryStage(), storyOf(1013698, 'm', { market: true }))).toEqual([]);
});

test('a withdrawn capture leaves no trace in a dispute that named no amount', async () => {
  expect(await tracesOf(() => new MemoryStage(), 23027443)).toEqual([]);
});
