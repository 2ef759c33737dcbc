// The setting `workflowAfter`.
import { expect, test } from 'vitest';
import { givingWay, takesPayments } from '../../activities/precedence.js';
import { CARD, eventually, SETTINGS, unique } from '../support/books.js';
import { useOutages } from '../support/outage.js';

const { system, post, becomes } = useOutages(() => ({ ...SETTINGS, workflowAfter: '4s' }));
const hasWorkflow = (id) =>
  system
    .handle(id)
    .describe()
    .then(
      () => true,
      (error) => error.name !== 'WorkflowNotFoundError' && Promise.reject(error),
    );
async function walletHold(more = {}) {
  const id = unique();
  expect((await post(id, 'authorize', { ...CARD, ...(await system.wallet('100')), ...more })).status).toBe(201);
  return id;
}

test('only a hold that is still open gets its workflow, and no deadline waits for that', async () => {
  const [quick, sale, card] = [await walletHold(), await walletHold({ autoCapture: 'now' }), unique()];
  await post(quick, 'capture');
  await post(quick, 'refunds', {}, 'r');
  await post(card, 'authorize', CARD);
  const [short, automatic, open] = [
    await walletHold({ expiresIn: '2s' }),
    await walletHold({ autoCapture: '1s' }),
    await walletHold(),
  ];
  await post(open, 'decrement', { total: '90' });
  expect(await Promise.all([card, short, automatic, open].map(hasWorkflow))).toEqual([true, true, true, false]);
  await eventually(async () => expect(await system.handle(open).query('state')).toMatchObject({ held: '90.00' }));
  await post(open, 'void');
  expect(
    await Promise.all([short, automatic, open].map(async (id) => (await system.handle(id).result()).status)),
  ).toEqual(['expired', 'captured', 'voided']);
  await system.cli('run', 'sweep');
  expect(await Promise.all([quick, sale].map(hasWorkflow))).toEqual([false, false]);
});

test('a workflow that a caller starts early hears of what the API then books', async () => {
  const id = await walletHold();
  await system.holdbook.signal(id, 'decrement', { total: '50' });
  await becomes(id, { held: '50.00' });
  await post(id, 'capture');
  expect(await system.handle(id).result()).toMatchObject({ captured: '50.00' });
});

test('bulk work notices a payment that only the API has seen', async () => {
  await eventually(async () => {
    await givingWay(system.database, () => Promise.resolve());
    expect(takesPayments()).toBe(false);
  });
  await givingWay(system.database, () => walletHold({ autoCapture: 'now' }));
  expect(takesPayments()).toBe(true);
});
