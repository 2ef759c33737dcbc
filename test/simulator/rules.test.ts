// The simulator on the pure rules.
import { expect, test } from '@jest/globals';
import { MemoryStage } from './memory.js';
import { failuresOf, SORTS } from './story.js';

test.each(Object.entries(SORTS))(
  '%s',
  async (_name, trial) => {
    expect(await failuresOf(600, (seed) => trial(() => new MemoryStage(), seed))).toEqual({ failed: 0, first: [] });
  },
  3_600_000,
);
