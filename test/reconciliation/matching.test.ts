// Lines and commands in awkward orders. Each case has a processor of its own, and ends with no unexplained difference.
import { afterEach, expect, test } from 'vitest';
import { useOwnProcessor } from '../support/reports.js';
import { unique } from '../support/books.js';

const { books, own, send, statement, importFile, daysLater, kinds, receivable, idOf } = useOwnProcessor();
let clock = 0;

const line = (type, gross, { fee = '0', part = '', currency = 'USD', payment = own.id, id = unique() } = {}) =>
  [
    id,
    type,
    payment,
    part,
    currency,
    gross,
    fee,
    (gross - fee).toFixed(2),
    new Date(1.7e12 + 1000 * clock++).toISOString(),
  ].join();
const reconcile = (...lines) =>
  importFile(['sandbox_id,type,payment,subject,currency,gross,fee,net,created_at', ...lines].join('\n'));

afterEach(async () =>
  expect((await statement('settlement')).filter(({ inTransit }) => inTransit !== '0.00')).toEqual([]),
);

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
  expect(await books.read(own.id)).toMatchObject({ disputed: '100.00', fees: '15.00' });
  expect([await receivable(), await kinds()]).toEqual(['-15.00', expected]);
});

test('refunds that lines have made are each found by their caller', async () => {
  await send('capture');
  await reconcile(line('capture', '100'), line('refund', '-25'), line('refund', '-10'));
  for (const amount of ['10', '25']) await send('refund', { amount });
  expect([await receivable(), await kinds()]).toEqual(['65.00', []]);
  expect((await books.read(own.id)).refunded).toBe('35.00');
});

test('a line that overtakes its capture does not take the place of another', async () => {
  await send('capture', { amount: '20', final: false });
  await reconcile(line('capture', '30'));
  await send('capture', { amount: '30', final: false });
  await reconcile(line('capture', '20'));
  expect([(await books.read(own.id)).captured, await kinds()]).toEqual(['50.00', []]);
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
  expect([await receivable(), (await books.read(own.id)).fees, await kinds()]).toEqual(['-3.40', '3.40', []]);
});

test('a reversal of another amount leaves its refund standing', async () => {
  await send('capture');
  await send('refund', { amount: '50', processorReference: 'r1' });
  await reconcile(
    line('capture', '100'),
    line('refund', '-50', { part: 'r1' }),
    line('refund_failure', '20', { part: 'r1' }),
  );
  expect([await receivable(), (await books.read(own.id)).refunded, await kinds()]).toEqual([
    '70.00',
    '50.00',
    ['amount_mismatch open'],
  ]);
});

test('a line above its hold is booked with an alert, and is an exception once the caller tells the real amount', async () => {
  await reconcile(line('capture', '200'));
  expect(await books.alerts(own.id)).toEqual(['excess_capture']);
  await send('capture');
  expect([(await books.read(own.id)).captured, await receivable(), await kinds()]).toEqual([
    '100.00',
    '200.00',
    ['amount_mismatch open'],
  ]);
});

test('a later report that names the payment closes the exception of an earlier one', async () => {
  await send('capture');
  for (const payment of ['', own.id]) await reconcile(line('capture', '100', { payment, id: 'txn' }));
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
