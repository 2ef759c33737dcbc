// Lines and commands in awkward orders. Each case has a processor of its own, and ends with no unexplained difference.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { MockActivityEnvironment } from '@temporalio/testing';
import { withReport } from '../../processors/files/index.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { storeReport } from '../../store/reconciliation/import.js';
import { NOBODY, unique, useBooks } from '../support/books.js';
import { scratchFolder } from '../support/system.js';

const names = Array.from({ length: 30 }, (_, index) => `p${index}`);
const books = useBooks({ processors: Object.fromEntries(names.map((name) => [name, { kind: 'external' }])) });
const run = (activity) => new MockActivityEnvironment().run(activity);
let [processor, id, clock] = ['', '', 0];

const line = (type, gross, { fee = '0', part = '', currency = 'USD', payment = id, own = unique() } = {}) =>
  [
    own,
    type,
    payment,
    part,
    currency,
    gross,
    fee,
    (gross - fee).toFixed(2),
    new Date(1.7e12 + 1000 * clock++).toISOString(),
  ].join();
async function importFile(text, settings = {}, date = undefined) {
  const path = join(scratchFolder(), 'report.csv');
  writeFileSync(path, text);
  const stored = await withReport(path, settings, (report) =>
    storeReport(books.database, { ...report, processor, source: 'file', actor: NOBODY }),
  );
  return run(() => books.activities.reconcileReport(stored.id, 'test', date));
}
const HEADER = 'sandbox_id,type,payment,subject,currency,gross,fee,net,created_at';
const reconcile = (...lines) => importFile([HEADER, ...lines].join('\n'));
const daysLater = () => importFile([HEADER, line('other', '0')].join('\n'), {}, '2999-01-01');
async function send(type, body = {}) {
  expect(await books.send(id, type, { key: unique(), ...body })).toMatchObject({ ok: true });
  await run(() => books.activities.revisitExceptions('test', processor));
}
const exceptions = () =>
  books.rows`select id, kind, status from holdbook.exceptions where processor = ${processor} order by id`;
const kinds = async () => (await exceptions()).map(({ kind, status }) => `${kind} ${status}`);
const receivable = () => books.balance(`receivable:${processor}:USD`);
const idOf = async (table) =>
  (
    await books.rows`select id, authorization_id, 'captures' as name from holdbook.captures union all select id, authorization_id, 'refunds' from holdbook.refunds`
  ).find((row) => row.authorizationId === id && row.name === table).id;

beforeEach(async () => {
  [processor, id] = [names.shift(), unique()];
  await books.send(id, 'authorize', { amount: '100', currency: 'USD', processor, processorReference: id });
});

afterEach(async () => {
  const { data } = await makeStatement(books.database, 'UTC', 'settlement');
  expect(
    data.filter((row) => row.processor === processor && (row.difference !== '0.00' || row.inTransit !== '0.00')),
  ).toEqual([]);
});

const chargeback = (gross = '-100', part = '') => line('dispute', gross, { fee: '15', part });
test.each([
  ['the line first', [chargeback, { status: 'lost', fee: '15' }], []],
  ['an inquiry, the line, then the loss', [{ status: 'inquiry' }, chargeback, { status: 'lost', fee: '15' }], []],
  ['the fee told late', [{ status: 'open' }, { status: 'lost', fee: '15' }, chargeback], []],
  ['another amount', [{ status: 'lost', amount: '99' }, () => chargeback('-100', 'case-1')], ['amount_mismatch open']],
])('a chargeback is booked once, with %s', async (_name, steps, expected) => {
  await send('capture');
  await reconcile(line('capture', '100'));
  for (const step of steps)
    await (typeof step === 'function' ? reconcile(step()) : send('dispute', { id: 'case-1', ...step }));
  expect(await books.read(id)).toMatchObject({ disputed: '100.00', fees: '15.00' });
  expect([await receivable(), await kinds()]).toEqual(['-15.00', expected]);
});

test('a line that was booked by hand is put right when its refund arrives', async () => {
  await send('capture');
  await reconcile(line('capture', '100'), line('refund', '-40'));
  const account = await books.account({ type: 'expense' });
  const book = async () =>
    books.activities.resolveException(
      { id: (await exceptions()).at(-1).id, body: { action: 'book', account } },
      'test',
    );
  await book();
  await send('refund', { amount: '40' });
  expect([await receivable(), await kinds()]).toEqual([
    '60.00',
    ['missing_in_ledger resolved', 'missing_in_ledger open'],
  ]);
  await book();
  expect(await books.balances(account, `suspense:${processor}:USD`)).toEqual(['0.00', '0.00']);
});

test('waiting lines each find their own refund', async () => {
  await send('capture');
  await reconcile(line('capture', '100'), line('refund', '-25'), line('refund', '-10'));
  for (const amount of ['10', '25']) await send('refund', { amount });
  expect([await receivable(), await kinds()]).toEqual(['65.00', Array(2).fill('missing_in_ledger resolved')]);
});

test('a line that overtakes its capture does not take the place of another', async () => {
  await send('capture', { amount: '20', final: false });
  await reconcile(line('capture', '30'));
  await send('capture', { amount: '30', final: false });
  await reconcile(line('capture', '20'));
  expect([(await books.read(id)).captured, await kinds()]).toEqual(['50.00', ['missing_in_ledger resolved']]);
});

test('a capture that was undone and is paid anyway becomes an exception', async () => {
  await send('capture');
  await send('capture_failure', { capture: await idOf('captures') });
  await reconcile(line('capture', '100', { fee: '3' }));
  await daysLater();
  expect([await receivable(), await kinds()]).toEqual(['97.00', ['missing_at_processor open']]);
});

test('a refund that no report has becomes an exception, until one does', async () => {
  await send('capture');
  await send('refund', { amount: '10' });
  await reconcile(line('capture', '100'));
  await daysLater();
  expect([await receivable(), await kinds()]).toEqual(['100.00', ['missing_at_processor open']]);
  await reconcile(line('refund', '-10'));
  expect([await receivable(), await kinds()]).toEqual(['90.00', ['missing_at_processor resolved']]);
});

test('fees that the processor keeps from a failed capture or refund stay booked', async () => {
  await send('capture');
  await send('refund', { amount: '50' });
  await send('refund_outcome', { refund: await idOf('refunds'), status: 'failed' });
  await reconcile(
    line('capture', '100', { fee: '3' }),
    line('refund', '-50', { fee: '0.40' }),
    line('refund_failure', '50'),
    line('capture_failure', '-100'),
  );
  expect([await receivable(), (await books.read(id)).fees, await kinds()]).toEqual(['-3.40', '3.40', []]);
});

test('a reversal of another amount leaves its refund standing', async () => {
  await send('capture');
  await send('refund', { amount: '50', processorReference: 'r1' });
  await reconcile(
    line('capture', '100'),
    line('refund', '-50', { part: 'r1' }),
    line('refund_failure', '20', { part: 'r1' }),
  );
  expect([await receivable(), (await books.read(id)).refunded, await kinds()]).toEqual([
    '70.00',
    '50.00',
    ['amount_mismatch open'],
  ]);
});

test('a line above its hold is booked with an alert, and a later capture learns why it is refused', async () => {
  await reconcile(line('capture', '10000'));
  expect(await books.alerts(id)).toEqual(['excess_capture']);
  expect(await books.send(id, 'capture')).toMatchObject({
    code: 'already_captured',
    detail: expect.stringContaining('report'),
  });
});

test('a later report that names the payment closes the exception of an earlier one', async () => {
  await send('capture');
  for (const payment of ['', id]) await reconcile(line('capture', '100', { payment, own: 'txn' }));
  expect([await receivable(), await kinds()]).toEqual(['100.00', ['missing_in_ledger resolved']]);
});

const MAPPED = {
  columns: {
    type: 'type',
    reference: 'ref',
    currency: 'ccy',
    gross: 'gross',
    fee: 'fee',
    batch: 'batch',
    occurredAt: 'at',
  },
};
const mapped = (...rows) => importFile(['type,ref,ccy,gross,fee,batch,at', ...rows].join('\n'), MAPPED);

test('mapped lines count once each, whatever their batch or reference', async () => {
  await mapped(
    'fee,,USD,-9,,,2026-01-01',
    'payout,WEEKLY,USD,-500,,,2026-01-01',
    'payout,WEEKLY,USD,-700,,,2026-01-08',
  );
  await mapped('fee,,USD,-9,,B1,2026-01-01');
  await mapped('fee,,USD,-9,,B1,2026-01-02');
  expect(await receivable()).toBe('-1218.00');
});

test('a negative fee and a second, different header are refused', async () => {
  await expect(mapped('charge,x,USD,100,-3.20,,2026-01-01')).rejects.toThrow(/Line 2, column "fee".*negative/);
  await expect(mapped('type,ref,ccy,gross,batch,fee,at')).rejects.toThrow(/Line 2.*second header/);
});
