// What the lines of each format do to the books.
import { describe, expect, test } from 'vitest';
import { sql } from 'slonik';
import { listSettlements } from '../../store/reconciliation/settlement.js';
import { unique } from '../support/books.js';
import { dlocalMapping, text } from '../support/files.js';
import { adyenRow, csvOf, stripeRow, tryText, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, importFile, withdraw, exceptions, kinds, open, receivable, moved } = useOwnProcessor();
/** With a column of its own, since a file goes under one processor only. */
const mine = (name) => text(name).replace(/acme|AAAA|PP(?=[A-Z]{4}\d)|txn_|ch_|po_/g, (found) => found + own.processor);
const holdFor = (reference, amount, currency) => hold({ processorReference: reference, amount, currency });
const named = (start, end) => `${start}${own.processor}${end}`;

/** Imports a file, which must post what its dry run said and leave no exception. Gives what moved. */
async function cleanly(report, settings) {
  const tried = await tryText(books, own.processor, report, settings);
  const changes = await moved(async () => expect(await importFile(report, settings)).toMatchObject({ exceptions: 0 }));
  const said = tried.changes.map(({ account, debit, credit }) => [
    account.replace(`:${own.processor}`, ''),
    (debit - credit).toFixed(2),
  ]);
  expect([Object.fromEntries(said), tried.open, await kinds()]).toEqual([changes, [], []]);
  return changes;
}

describe('Adyen', () => {
  test('a balance that is carried over posts nothing, and its batch still nets to zero', async () => {
    await holdFor(named('PSPAAAA', '000000001'), '100', 'EUR');
    expect(await cleanly(mine('adyen-balance-transfer'))).toEqual({
      'receivable:EUR': '98.00',
      'expense:fees:EUR': '2.00',
      'revenue:sales:EUR': '-100.00',
    });
    const next = [
      adyenRow('Balancetransfer', '', 98, { batch: 42, currency: 'EUR' }),
      adyenRow('MerchantPayout', '', -98, { batch: 42, currency: 'EUR' }),
    ];
    expect(await cleanly(csvOf(next))).toEqual({ 'bank:EUR': '98.00', 'receivable:EUR': '-98.00' });
    expect((await listSettlements(books.database, { limit: 1, processor: own.processor })).data).toMatchObject([
      { carriedOver: '98.00', remainder: '0.00' },
    ]);
  });

  test('a deposit and a reserve go to the reserve, and a withdrawal takes them back', async () => {
    await holdFor(named('PSPAAAA', '000000002'), '100', 'EUR');
    const report = mine('adyen-deposit-reserve');
    const changes = await moved(async () => {
      expect(await cleanly(report)).toEqual({
        'bank:EUR': '60.00',
        'reserve:EUR': '38.00',
        'expense:fees:EUR': '2.00',
        'revenue:sales:EUR': '-100.00',
      });
      await withdraw(await importFile(report));
    });
    expect(changes).toEqual({});
  });

  test('a carried balance with a fee is an exception', async () => {
    await importFile(csvOf([adyenRow('Balancetransfer', '', 5, { fee: 1 })]));
    expect([await open(), await receivable()]).toEqual([['missing_in_ledger'], '4.00']);
  });

  test("a user's account under the reserve's code stays theirs", async () => {
    const code = `reserve:${own.processor}:USD`;
    await books.database.query(sql.unsafe`
      insert into holdbook.accounts (id, code, type, currency, memo, system, overdraft_limit_minor) values (gen_random_uuid(), ${code}, 'liability', 'USD', false, false, 0)`);
    const { warnings } = await importFile(csvOf([adyenRow('ReserveAdjustment', '', -8)]));
    expect([warnings, await open(), await books.balance(code)]).toEqual([
      [expect.stringContaining('is your own')],
      ['missing_in_ledger'],
      '0.00',
    ]);
    expect(await books.transfer(code, 'bank:USD', '1')).toMatchObject({ code: 'insufficient_funds' });
  });
});

describe('Stripe', () => {
  test('a reserve is taken and returned', async () => {
    await holdFor(named('ch_', 'r1'), '100', 'EUR');
    expect(await cleanly(mine('stripe-reserve'))).toEqual({
      'bank:EUR': '72.75',
      'receivable:EUR': '24.25',
      'expense:fees:EUR': '3.00',
      'revenue:sales:EUR': '-100.00',
    });
  });

  test('tax is a fee, and the minimum balance a reserve', async () => {
    expect(await cleanly(mine('stripe-fee-tax'))).toEqual({ 'expense:fees:EUR': '12.10', 'receivable:EUR': '-12.10' });
    expect(await books.balance(`reserve:${own.processor}:EUR`)).toBe('0.00');
  });

  test('a dispute belongs to the charge that its description names', async () => {
    await holdFor(named('ch_', 'd1'), '100', 'USD');
    await send('capture');
    await send('refund', { amount: '10', processorReference: 're_d1' });
    await cleanly(mine('stripe-dashboard-refund-dispute'));
    expect(await books.read(own.id)).toMatchObject({ refunded: '10.00', disputed: '90.00' });
  });

  test('a refund whose source is its charge is the one that the caller told', async () => {
    await holdFor(named('ch_', 'd1'), '100', 'USD');
    await send('capture');
    await send('refund', { amount: '10', processorReference: 're_other' });
    await cleanly(mine('stripe-dashboard-refund-dispute').replace('re_d1', named('ch_', 'd1')));
    expect((await books.read(own.id)).refunded).toBe('10.00');
  });

  test('the default columns are refused before anything is booked, and say what to export', async () => {
    for (const attempt of [(report) => tryText(books, own.processor, report), importFile])
      await expect(attempt(mine('stripe-default-columns'))).rejects.toThrow(/"payment_intent_id" and "source_id"/);
    expect(await receivable()).toBeUndefined();
  });

  test.each([true, false])('a partial capture that is shown in full is one capture (told first: %s)', async (first) => {
    const rows = [
      stripeRow('charge', 100, { payment: own.id, source: 'ch_1' }),
      stripeRow('partial_capture_reversal', -40, { payment: own.id, source: 're_1' }),
    ];
    if (first) await send('capture', { amount: '60' });
    await cleanly(csvOf(rows));
    if (!first) await send('capture', { amount: '60' });
    expect([await books.read(own.id), await receivable(), await kinds()]).toMatchObject([
      { captured: '60.00', refunded: '0.00' },
      '60.00',
      [],
    ]);
  });
});

describe('PayPal', () => {
  test('a denied payment leaves its hold open', async () => {
    await holdFor(named('PP', 'SALE05'), '25', 'USD');
    await holdFor(named('PP', 'SALE06'), '40', 'USD');
    expect(await cleanly(mine('paypal-denied-status'))).toMatchObject({ 'revenue:sales:USD': '-25.00' });
    expect((await books.read(own.id)).status).toBe('held');
  });

  test.each(['AUTH02', 'SALE02'])('a sale and its refund find the hold whose reference is %s', async (reference) => {
    await holdFor(named('PP', reference), '100', 'USD');
    await cleanly(mine('paypal-activity'));
    expect([await books.read(own.id), await receivable()]).toMatchObject([
      { captured: '100.00', refunded: '10.00' },
      '87.09',
    ]);
  });

  const statement = (...rows) =>
    [
      text('paypal-stl-footer').split('\n')[1],
      ...rows.map(
        ([id, parent, code, way, cents, currency = 'USD']) =>
          `SB,${id},,${parent},TXN,${code},,2026/11/02 10:00:00 -0800,${way},${cents},${currency},,,`,
      ),
    ].join('\n');

  test('a hold and its release share an id, a chargeback is won, and a conversion goes through fx', async () => {
    const rows = [
      [own.id, '', 'T0006', 'CR', 10_000],
      ['H', own.id, 'T1110', 'DR', 9700],
      ['H', own.id, 'T1111', 'CR', 9700],
      ['C', own.id, 'T1201', 'DR', 10_000],
      ['F', 'C', 'T0106', 'DR', 2000],
      ['W', own.id, 'T1202', 'CR', 10_000],
      ['X1', '', 'T0200', 'DR', 8000],
      ['X2', '', 'T0200', 'CR', 7000, 'EUR'],
      ['P', '', 'T0400', 'DR', 7000, 'EUR'],
    ];
    expect(await cleanly(statement(...rows))).toEqual({
      'revenue:sales:USD': '-100.00',
      'expense:fees:USD': '20.00',
      'fx:USD': '80.00',
      'fx:EUR': '-70.00',
      'bank:EUR': '70.00',
    });
  });

  test('two of its reports have the same lines', async () => {
    await importFile(statement([own.id, '', 'T0006', 'CR', 10_000], ['H', own.id, 'T2103', 'DR', 500]));
    const row = (type, id, parent, amount) =>
      `11/02/2026,19:00:00,CET,,${type},Completed,USD,${amount},0.00,${amount},${id},${parent},`;
    const activity = [
      text('paypal-activity').split('\n')[0],
      row('Website Payment', own.id, '', '100.00'),
      row('Reserve Hold', 'H', own.id, '-5.00'),
    ];
    expect(await importFile(activity.join('\n'), { dateOrder: 'mdy' })).toMatchObject({ alreadyKnown: 2 });
    expect([await receivable(), await kinds()]).toEqual(['95.00', []]);
  });

  test('a footer that differs books nothing', async () => {
    await expect(importFile(mine('paypal-stl-footer').replace('CR,5200', 'CR,520'))).rejects.toThrow(
      /Line 6 gives the total gross/,
    );
    expect(await receivable()).toBeUndefined();
  });
});

test.each([
  ['checkout-negative-fees', [['pay_acme', '1', '60', 'USD']], { 'receivable:USD': '57.75' }],
  ['mollie-no-type', [['tr_acme', '1', '70', 'EUR']], { 'receivable:EUR': '68.50' }],
  [
    'stripe-payout-page-export',
    [
      ['ch_', 'x1', '50', 'EUR'],
      ['ch_', 'x2', '110', 'USD'],
    ],
    { 'receivable:EUR': '143.00' },
  ],
])('%s is booked without an exception', async (name, holds, expected) => {
  for (const [start, end, ...amount] of holds) await holdFor(named(start, end), ...amount);
  expect(await cleanly(mine(name))).toMatchObject(expected);
});

test("Shopify's, Square's and dLocal's are too", async () => {
  for (const each of [
    ['#2001', '80', 'USD'],
    ['sqpay1', '32.40', 'USD'],
    ['order-1', '20', 'BRL'],
    ['order-2', '40', 'BRL'],
  ])
    await holdFor(...each);
  expect(await cleanly(text('shopify-corrected-mapping'))).toMatchObject({
    'expense:fees:USD': '17.62',
    'receivable:USD': '-17.62',
  });
  expect(await cleanly(text('square-no-currency'), { currency: 'USD' })).toMatchObject({ 'receivable:USD': '26.20' });
  expect(await cleanly(text('dlocal-six-decimals'), dlocalMapping())).toMatchObject({
    'expense:fees:USD': '1.25',
    'bank:USD': '8.75',
  });
});

describe('a line far above its hold', () => {
  const columns = { type: 'Type', reference: 'Id', currency: 'Currency', gross: 'Amount', occurredAt: 'Date' };
  const report = (...rows) =>
    csvOf(rows.map(([Type, Amount]) => ({ Type, Id: own.id, Currency: 'USD', Amount, Date: '2026-03-04' })));

  test('is an exception and no capture, until the file is read in its unit', async () => {
    const cents = report(['charge', 10_000], ['refund', -1000]);
    const warnings = [expect.stringMatching(/may be cents/)];
    expect(await tryText(books, own.processor, cents, { columns })).toMatchObject({
      warnings,
      matched: 0,
      open: { 0: { message: expect.stringMatching(/far above the 100.00 USD/) } },
    });
    expect(await importFile(cents, { columns })).toMatchObject({ warnings, exceptions: 2 });
    expect([await books.read(own.id), await books.alerts(own.id)]).toMatchObject([
      { status: 'held', captured: '0.00' },
      [],
    ]);
    expect(await importFile(cents, { columns, unit: 'minor' })).toMatchObject({ warnings: [], matched: 2 });
    expect([await receivable(), await open()]).toEqual(['90.00', []]);
  });

  test('makes no room for refunds, and no chargeback', async () => {
    await send('capture');
    await importFile(report(['charge', 10_000], ['refund', -1000], ['dispute', -9000]), { columns });
    expect([await books.read(own.id), await open()]).toMatchObject([
      { captured: '100.00', refunded: '0.00', disputed: '0.00' },
      { length: 3 },
    ]);
  });

  test.each([
    ['charge', 200.01, 'captured'],
    ['dispute', -200.01, 'disputed'],
  ])('is booked if an operator matches it: %s', async (type, amount, field) => {
    if (type === 'dispute') await send('capture');
    await importFile(report([type, amount]), { columns });
    const [{ id }] = await exceptions();
    await books.activities.resolveException({ id, body: { action: 'match', authorization: own.id } }, 'test');
    expect([(await books.read(own.id))[field], await open()]).toEqual(['200.01', []]);
  });
});

describe('a payout that is only in columns', () => {
  const paid = (amount, batch = 'po_1') => ({
    ...stripeRow('fee', amount),
    automatic_payout_id: batch,
    automatic_payout_effective_at: new Date().toISOString().slice(0, 10),
  });
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

  test('is booked once, and listed', async () => {
    await holdFor('pi_p1', '100', 'CHF');
    await holdFor('pi_p2', '50', 'CHF');
    const report = mine('stripe-payout-reconciliation');
    expect(await cleanly(report)).toEqual({
      'bank:CHF': '145.50',
      'expense:fees:CHF': '4.50',
      'revenue:sales:CHF': '-150.00',
    });
    expect(await moved(() => importFile(report.replaceAll('Order', 'order').replace('chf', 'CHF')))).toEqual({});
    expect((await listSettlements(books.database, { limit: 9, processor: own.processor })).data).toMatchObject([
      { paidOut: '145.50', remainder: '0.00', paidAt: '2026-11-05T00:00:00.000000Z' },
    ]);
  });

  test.each(['named', 'unnamed'])(
    'comes to the same in any order of its parts and its own %s line, also as they are withdrawn',
    async (way) => {
      for (const [index, order] of orders(['first', 'second', 'own']).entries()) {
        const [batch, scale] = [unique('po'), index + 1];
        const files = {
          first: paid(30 * scale, batch),
          second: paid(12 * scale, batch),
          own: stripeRow('payout', -42 * scale, { source: way === 'named' ? batch : '' }),
        };
        const reports = [];
        const bank = async (work) => Number((await moved(work))['bank:USD'] ?? 0);
        expect(
          await bank(async () => {
            for (const name of order) reports.push(await importFile(csvOf([files[name]])));
          }),
        ).toBe(42 * scale);
        expect(await open()).toEqual([]);
        expect(await bank(() => withdraw(reports[order.indexOf('own')]))).toBe(0);
        expect(await bank(() => withdraw(reports[order.indexOf('first')]))).toBe(-30 * scale);
        expect(await bank(() => withdraw(reports[order.indexOf('second')]))).toBe(-12 * scale);
      }
    },
  );

  test('is not lost to the unnamed line of an equal one', async () => {
    const changes = await moved(async () => {
      await importFile(csvOf([paid(5, 'po_1'), paid(5, 'po_2')]));
      await importFile(csvOf([stripeRow('payout', -5)]));
    });
    expect(changes['bank:USD']).toBe('10.00');
  });
});
