// Many commands on one workflow, and many workflows.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { holdsOn } from '../support/holds.js';
import { describeWithSamples, sample } from '../support/samples.js';
import { inParallel, useSystem } from '../support/system.js';

const system = useSystem();
const { held } = holdsOn(system);

test('a long history continues as new, and loses no command', async () => {
  const id = await held({ ...(await system.wallet('1000')), amount: '1000' });
  const { runId } = await system.handle(id).describe();
  let sent = 0;
  while ((await system.handle(id).describe()).runId === runId) {
    await Promise.all(
      Array.from({ length: 20 }, () =>
        system.handle(id).signal('capture', { key: `k${sent++}`, amount: '1', final: false }),
      ),
    );
    await system.holdbook.capture(id, { amount: '9999' });
  }
  expect(await system.holdbook.void(id)).toMatchObject({ ok: true, authorization: { captured: `${sent}.00` } });
});

describeWithSamples("Adyen's batch 380", () => {
  test('its 220 sales are held and then captured', async () => {
    const lines = readFileSync(sample('adyen/batch_380.csv'), 'utf8')
      .split('\n')
      .map((line) => line.split(','));
    const sales = lines.filter((cells) => cells[7] === 'Settled');
    const sold = await system.balance('revenue:sales:USD');
    expect(sales).toHaveLength(220);
    await inParallel(sales, 8, async (cells) => {
      const hold = {
        id: cells[2],
        processor: 'adyen',
        processorReference: cells[2],
        reference: cells[3],
        amount: cells[11],
        currency: 'USD',
      };
      expect(await system.holdbook.authorize(hold)).toMatchObject({ ok: true });
    });
    expect(await system.balance('holding:adyen:USD')).toBe('56827.75');
    await inParallel(sales, 8, async (cells) =>
      expect(await system.holdbook.capture(cells[2])).toMatchObject({ ok: true }),
    );
    expect(await system.balances('holding:adyen:USD', 'receivable:adyen:USD')).toEqual(['0.00', '56827.75']);
    expect(((await system.balance('revenue:sales:USD')) - (sold ?? 0)).toFixed(2)).toBe('56827.75');
    expect(await system.cli('verify')).toMatchObject({ status: 0 });
  });
});
