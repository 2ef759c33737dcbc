// One movement in two formats counts once, and two movements that look alike count twice.
import { describe, expect, test } from 'vitest';
import { listSettlements } from '../../store/reconciliation/settlement.js';
import { text } from '../support/files.js';
import { csvOf, stripeRow, tryText, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, importFile, withdraw, open, receivable, moved } = useOwnProcessor();
const columns = { type: 'Kind', reference: 'Ref', currency: 'Ccy', gross: 'Sum', occurredAt: 'On' };
const row = (Kind, Ref, Sum, On, more) => ({ Kind, Ref, Ccy: 'USD', Sum, On, ...more, [own.processor]: '' });
const mapped = (rows, more = {}, settings = {}) =>
  importFile(csvOf(rows), { columns: { ...columns, ...more }, ...settings });
const itemized = (type, amount, created, names) => ({ ...stripeRow(type, amount, names), created });
const page = (Type, ID, amount, Created) => ({
  ...{ Type, ID, Created, Amount: amount, Currency: 'usd', 'Converted Currency': 'usd' },
  ...{ 'Converted Amount': amount, Fees: '0.00', Net: amount, [own.processor]: '' },
});
const shopify = (Type, Amount, more) => ({
  ...{
    'Transaction Date': '2026-11-03 21:07:13 -0500',
    Type,
    Order: own.id,
    'Payout Status': 'paid',
    'Payout Date': '2026-11-06',
  },
  ...{ Amount, Fee: '0.00', Net: Amount, Currency: 'USD', ...more },
});
const bank = async (work) => (await moved(work))['bank:USD'];

describe('equal amounts of two payments, a whole number of quarter hours apart', () => {
  test('are two charges', async () => {
    await mapped([row('charge', 'ch_A', '20.00', '2026-11-02 21:07')]);
    await importFile(csvOf([page('Charge', 'ch_B', '20.00', '2026-11-03 08:22')]));
    await importFile(
      csvOf([{ ...itemized('charge', 20, '2026-11-03 09:22:00', { source: 'ch_C', payment: 'pi_C' }) }]),
    );
    expect(await receivable()).toBe('60.00');
  });

  test('are two refunds, and one refund is one where only its hold is in common', async () => {
    await send('capture', { processorReference: 'ch_A' });
    await importFile(csvOf([page('Refund', 'ch_A', '-20.00', '2026-11-02 21:07')]));
    await importFile(csvOf([itemized('refund', -20, '2026-11-03 08:22:09', { source: 're_B', payment: 'pi_B' })]));
    expect(await receivable()).toBe('60.00');
    await importFile(csvOf([itemized('refund', -20, '2026-11-02 20:07:09', { source: 're_A', payment: own.id })]));
    expect([await receivable(), (await books.read(own.id)).refunded]).toEqual(['60.00', '20.00']);
  });
});

test.each([
  ['2026-11-03', '10.00'],
  ['2026-11-02', '20.00'],
])('a refund that a mapping dated %s, and one on the evening of the 3rd, come to %s', async (date, refunded) => {
  await send('capture');
  await mapped([row('refund', own.id, '-10.00', date, { Batch: 'Friday' })], { batch: 'Batch' });
  await importFile(csvOf([shopify('refund', '-10.00', { 'Payout ID': '77', 'Payout Status': 'scheduled' })]));
  expect((await books.read(own.id)).refunded).toBe(refunded);
});

test('a listed payout is the one that a report has under its id, days earlier', async () => {
  const work = async () => {
    await mapped([row('payout', 'po_1', '-97.00', '2026-11-06')]);
    await importFile(csvOf([itemized('payout', -97, '2026-11-04 02:07:00', { source: 'po_1' })]));
  };
  expect(await bank(work)).toBe('97.00');
});

test.each([
  ['BANKREF77', '-97.00', '97.00'],
  ['0003k599', '-96.00', '96.00'],
  ['0003K600', '-97.00', '194.00'],
])('a listed payout %s of %s, beside the payout 0003K599 in columns, makes %s', async (name, amount, expected) => {
  const work = async () => {
    await importFile(csvOf([shopify('charge', '97.00', { 'Payout ID': '0003K599' })]));
    await mapped([row('payout', name, amount, '2026-11-06')], { batch: 'Ref' });
  };
  expect(await bank(work)).toBe(expected);
});

test("a batch's own payout stands, whatever its id, and shows that lines are missing", async () => {
  const inBatch = { Batch: 'B1', Paid: '2026-11-06' };
  const rows = [
    row('charge', own.id, '100.00', '2026-11-02', { ...inBatch, Part: '' }),
    row('payout', '', '-150.00', '2026-11-06', { ...inBatch, Part: 'T9' }),
  ];
  expect([
    await bank(() => mapped(rows, { batch: 'Batch', paidOutAt: 'Paid', partReference: 'Part' })),
    await open(),
  ]).toEqual(['150.00', ['inconsistent']]);
});

test('a payout in columns follows the corrected dates of both of its files', async () => {
  for (const dateOrder of ['mdy', 'dmy'])
    for (const mark of ['a', 'b'])
      await mapped(
        [row('fee', '', '5.00', '02/11/2026', { Batch: 'B', Paid: '05/11/2026', [mark]: '' })],
        { batch: 'Batch', paidOutAt: 'Paid' },
        { dateOrder },
      );
  expect((await listSettlements(books.database, { limit: 9, processor: own.processor })).data).toMatchObject([
    { paidAt: '2026-11-05T00:00:00.000000Z', paidOut: '5.00' },
  ]);
});

test('an id that a line got from a later report finds it, also after the first is withdrawn', async () => {
  const first = await importFile(csvOf([page('Charge', 'ch_1', '100.00', '2026-11-02 10:00')]));
  const later = (payment) =>
    importFile(
      csvOf([itemized('charge', 100, '2026-11-02 09:00:07', { id: `txn_${own.id}`, source: 'ch_1', payment })]),
    );
  await later('');
  await withdraw(first);
  await later(own.id);
  expect([await receivable(), await open()]).toEqual(['100.00', []]);
});

test("a hold that is known by its charge is found by lines that name the charge's PaymentIntent", async () => {
  await hold({ processorReference: 'ch_9' });
  const rows = [
    stripeRow('charge', 100, { source: 'ch_9', payment: 'pi_9' }),
    stripeRow('refund', -5, { source: 're_9', payment: 'pi_9' }),
  ];
  expect(await importFile(csvOf(rows))).toMatchObject({ matched: 2, exceptions: 0 });
});

describe("Checkout.com's line is the same", () => {
  const report = (batch, more = '', value = '') =>
    `${text('checkout-negative-fees').split('\n')[0]}${more}\nCharge,${own.id},,2026-11-02T10:00:00,,USD,${batch},100,-13,87${value}`;

  test('without the zeros of its batch', async () => {
    for (const batch of ['00012', '12']) await importFile(report(batch));
    expect([await receivable(), await open()]).toEqual(['87.00', []]);
  });

  test('with its reserve column, and the other fee is an exception', async () => {
    const first = await importFile(report('P'));
    await importFile(report('P', ',Reserve In Holding Currency', ',-10'));
    expect(await open()).toEqual(['inconsistent']);
    await withdraw(first);
    expect([await receivable(), await open()]).toEqual(['87.00', []]);
  });
});

test('a dry run follows a line from one hold to another', async () => {
  const first = own.id;
  await hold();
  const rows = [row('charge', first, '20.50', '2026-11-02', { Id: 'a', Other: own.id })];
  await mapped(rows, { id: 'Id' });
  const settings = { columns: { ...columns, id: 'Id', reference: 'Other' } };
  expect(await tryText(books, own.processor, csvOf(rows), settings)).toMatchObject({
    changes: [],
    open: [],
    matched: 1,
  });
  expect([await moved(() => importFile(csvOf(rows), settings)), (await books.read(own.id)).captured]).toEqual([
    {},
    '20.50',
  ]);
});
