import { expect, test } from 'vitest';
import { launch, scratchFolder } from './support/system.js';

async function chaos(...args) {
  const env = { ...process.env, TMPDIR: scratchFolder() };
  const { status, stdout, stderr } = await launch(
    process.execPath,
    ['dist/chaos/main.js', '--seed', process.env.SEED ?? '1', ...args],
    { env },
  ).ended;
  return { status, ...JSON.parse(stdout || JSON.stringify({ problems: [stderr] })) };
}

test('under one fault of each kind and a restore, callers, the processors and the ledger agree', async () => {
  const result = await chaos('--lifecycles', '150', '--faults', '6', '--restored', '50');
  expect(result).toMatchObject({ problems: [], status: 0 });
  expect(Object.keys(result.faults)).toHaveLength(6);
  expect(result.restore.paymentsMadeAgain).toBeGreaterThan(5);
  const counts = ['lostReplies', 'repeats', 'disputes', 'webhooks', 'uploads', 'withdrawals', 'capturesReportedFirst'];
  counts.push('automaticCaptures', 'decrements');
  expect(counts.filter((name) => !(result[name] > 0))).toEqual([]);
}, 480_000);

test('without the idempotency check, the checker fails', async () => {
  const { status, problems } = await chaos('--lifecycles', '80', '--faults', '0', '--restored', '0', '--sabotage');
  expect(problems).toContainEqual(expect.stringMatching(/^posted twice/));
  expect(status).toBe(1);
}, 240_000);
