import { expect, test } from 'vitest';
import { dlocalMapping } from '../support/files.js';
import { launch, scratchFolder } from '../support/system.js';

const [SEED, RUNS] = [process.env.SEED ?? '1', Number(process.env.RUNS ?? 800)];

test('damaged and oversized files are read or clearly refused, within a heap of 160 MB', async () => {
  const args = ['test/files/fuzz.js', scratchFolder(), SEED, String(RUNS), JSON.stringify(dlocalMapping())];
  const timeout = 100_000 + RUNS * 50;
  const { status, stdout, stderr } = await launch(process.execPath, ['--max-old-space-size=160', ...args], { timeout })
    .ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const { read, refused, faults } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  // Otherwise the damage would be too slight, or too gross to reach the rows.
  expect(Math.min(read, refused)).toBeGreaterThan(RUNS / 10);
}, 3_600_000);
