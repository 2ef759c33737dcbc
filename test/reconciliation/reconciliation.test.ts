import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, unique } from '../support/books.js';
import { describeWithSamples, sample } from '../support/samples.js';
import { inParallel, startSystem, useSystem } from '../support/system.js';
import { allBalances } from './upload.js';

const system = useSystem();
const HEADER = 'sandbox_id,type,payment,subject,currency,gross,fee,net,created_at';
const upload = (body, processor = 'adyen', to = system) =>
  to.http('POST', `/reconciliations?processor=${processor}`, body, { 'content-type': 'text/csv' });
const line = (type, payment, gross, { fee = '0', part = '', currency = 'USD', id = unique() } = {}) =>
  [id, type, payment, part, currency, gross, fee, (gross - fee).toFixed(2), '2026-03-14T09:00:00Z'].join();
async function reconcile(...lines) {
  const { status, body } = await upload([HEADER, ...lines].join('\n'));
  expect({ status, body }).toMatchObject({ status: 201 });
  return { ...body, open: (await system.get(`/exceptions?reconciliation=${body.id}`)).data };
}
async function payment(captured = {}, id = unique()) {
  const hold = { amount: '100.00', currency: 'USD', processor: 'adyen', processorReference: id };
  expect(await system.holdbook.authorize({ id, ...hold })).toMatchObject({ ok: true });
  if (captured) await system.holdbook.capture(id, captured);
  return id;
}
const resolve = ({ id }, body) => system.http('POST', `/exceptions/${id}/resolve`, body);

test('a match settles each capture and refund, and books the real fee', async () => {
  const id = await payment({ amount: '30', final: false, key: 'a' });
  await system.holdbook.capture(id, { amount: '30', key: 'b' });
  await system.holdbook.refund(id, { amount: '5', key: 'c' });
  const lines = [
    line('capture', id, '30', { fee: '0.90' }),
    line('capture', id, '30', { fee: '0.80' }),
    line('refund', id, '-5'),
  ];
  expect(await reconcile(...lines)).toMatchObject({ matched: 3, exceptions: 0 });
  expect(await system.read(id)).toMatchObject({ captured: '60.00', fees: '1.70' });
  expect((await system.get(`/authorizations/${id}/captures`)).data).toMatchObject([
    { settled: true },
    { settled: true },
  ]);

  const before = await allBalances(system);
  const again = await Promise.all([
    reconcile(...lines.slice(1)),
    reconcile(...lines.toReversed()),
    reconcile(...lines),
  ]);
  expect(again).toMatchObject([{ alreadyKnown: 2, exceptions: 0 }, { alreadyKnown: 3 }, { matched: 3 }]);
  expect(await allBalances(system)).toEqual(before);
});

test('a settled line captures a hold that is open, or that was released', async () => {
  const [open, voided] = [await payment(null), await payment(null)];
  await system.holdbook.void(voided);
  expect(await reconcile(line('capture', open, '100'), line('capture', voided, '100'))).toMatchObject({ matched: 2 });
  expect(await system.handle(open).result()).toMatchObject({
    status: 'captured',
    captured: '100.00',
  });
  expect(await system.read(voided)).toMatchObject({ captured: '100.00', released: '0.00' });
  expect(await system.alerts(voided)).toEqual(['late_capture']);
});

test('an exception closes by itself when its counterpart arrives', async () => {
  const [id, suspense] = [unique(), (await system.balance('suspense:adyen:USD')) ?? '0.00'];
  const { open } = await reconcile(line('capture', id, '100', { fee: '2' }));
  expect(open).toMatchObject([{ kind: 'missing_in_ledger', status: 'open', suspense: [{ amount: '-100.00' }] }]);
  expect((await system.get('/alerts?kind=open_exceptions')).data).not.toEqual([]);
  await payment({}, id);
  await eventually(async () =>
    expect(await system.get(`/exceptions/${open[0].id}`)).toMatchObject({
      status: 'resolved',
      resolution: { action: 'automatic' },
    }),
  );
  expect(await system.balance('suspense:adyen:USD')).toBe(suspense);
  expect(await system.read(id)).toMatchObject({ captured: '100.00', fees: '2.00' });
});

test('an operator matches, books or dismisses an exception, once', async () => {
  const [id, account] = [await payment(), await system.account({ type: 'revenue' })];
  const suspense = Number(await system.balance('suspense:adyen:USD'));
  const { open } = await reconcile(...['100', '7', '3'].map((gross) => line('capture', unique('typo'), gross)));
  const [typo, gift, noise] = ['100.00', '7.00', '3.00'].map((gross) => open.find((each) => each.line.gross === gross));
  expect(await resolve(typo, { action: 'match', authorization: 'nobody' })).toMatchObject({
    status: 422,
    body: { field: 'authorization' },
  });
  expect(await resolve(typo, { action: 'match', authorization: id })).toMatchObject({ body: { status: 'resolved' } });
  expect(await resolve(noise, { action: 'dismiss' })).toMatchObject({ status: 422, body: { field: 'note' } });
  expect(await resolve(noise, { action: 'dismiss', note: 'A test payment.' })).toMatchObject({
    body: { status: 'dismissed' },
  });
  const booked = await Promise.all([1, 2, 3].map(() => resolve(gift, { action: 'book', account })));
  expect(booked[2].body.resolution).toMatchObject({
    action: 'book',
    actor: { keyName: expect.stringContaining('tester') },
  });
  expect(await resolve(gift, { action: 'dismiss', note: 'Too late.' })).toMatchObject({
    body: { code: 'already_resolved' },
  });
  expect(await system.balances(account, 'suspense:adyen:USD')).toEqual(['7.00', (suspense - 3).toFixed(2)]);
});

test('a report with one broken line books nothing', async () => {
  const before = await system.rows`select count(*) from holdbook.report_lines`;
  expect(await upload([HEADER, line('capture', 'a', '1'), line('capture', 'b', 'one')].join('\n'))).toMatchObject({
    status: 422,
    body: { detail: expect.stringMatching(/Line 3, column "gross".*Nothing was booked/) },
  });
  expect(await system.rows`select count(*) from holdbook.report_lines`).toEqual(before);
});

test('the daily run asks the sandbox, and leaves no difference', async () => {
  const ids = [await system.hold(), await system.hold()];
  for (const id of ids) await system.send(id, 'capture');
  await system.send(ids[0], 'refund', { amount: '10', key: 'r' });
  await system.send(ids[1], 'dispute', { id: 'dp', status: 'lost', fee: '15' });
  for (const expected of [
    { matched: 4, exceptions: 0 },
    { matched: 0, alreadyKnown: 4 },
  ]) {
    const { reconciliations } = JSON.parse((await system.cli('run', 'reconcile', '--json')).stdout);
    expect(reconciliations.find(({ processor }) => processor === 'sandbox')).toMatchObject(expected);
  }
  expect((await system.get('/reports/settlement')).data).toMatchObject([
    { processor: 'adyen', difference: '0.00' },
    {
      processor: 'sandbox',
      captured: '200.00',
      settled: '200.00',
      inTransit: '0.00',
      processorBalance: '68.60',
      difference: '0.00',
    },
  ]);
});

describeWithSamples("Adyen's batch 380", () => {
  test('gives 220 matches and 6 exceptions, once', async () => {
    const report = readFileSync(sample('adyen/batch_380.csv'), 'utf8');
    const own = await startSystem();
    try {
      const sales = report
        .split('\n')
        .map((row) => row.split(','))
        .filter((cells) => cells[7] === 'Settled');
      await inParallel(sales, 20, async (cells) =>
        own.send(
          await own.hold({
            processor: 'adyen',
            paymentMethod: undefined,
            processorReference: cells[2],
            amount: cells[11],
          }),
          'capture',
        ),
      );
      for (const again of [null, 'true']) {
        const { body, headers } = await upload(report, 'adyen', own);
        expect([body, headers.get('idempotent-replayed')]).toMatchObject([
          { lines: 228, matched: 220, booked: 2, exceptions: 6 },
          again,
        ]);
        expect(
          await own.balances('receivable:adyen:USD', 'bank:USD', 'expense:fees:adyen:USD', 'suspense:adyen:USD'),
        ).toEqual(['0.00', '55308.07', '427.73', '1091.95']);
      }
      expect((await own.get('/exceptions')).data).toMatchObject(
        Array(6).fill({ kind: 'missing_in_ledger', line: { kind: 'refund' } }),
      );
      expect((await own.get('/settlements')).data).toMatchObject([
        { lines: 228, charges: '56827.75', paidOut: '55308.07', remainder: '0.00' },
      ]);
      expect(await own.findings()).toEqual([]);
    } finally {
      await own.close();
    }
  });
});
