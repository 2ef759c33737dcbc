// What each built-in format makes of its rows. The expected figures are worked out from the rows, and not by the reader.
import { describe, expect, test } from 'vitest';
import { brief, csv, dlocalMapping, open, read, text } from '../support/files.js';
import { adyenRow, csvOf, stripeRow } from '../support/reports.js';
import { describeWithSamples, sample } from '../support/samples.js';
import { runCommand } from '../support/in-process.js';
import { scratchFolder } from '../support/system.js';

/** A sample's header, over other rows. */
const under = (name, ...rows) => [text(name).match(/^(?!"SH").*/m)[0], ...rows].join('\n');
const kinds = (lines) => lines.map(({ kind, reversal }) => kind + (reversal ? ' back' : ''));

test.each(
  [
    ['paypal-stl-footer', 'paypal-settlement', 'USD 62.00 1.95 60.05', 'charge refund fee', { totals: 1 }],
    ['paypal-denied-status', 'paypal-transaction-detail', 'USD 25.00 1.00 24.00', 'charge', { denied: 1 }],
    ['paypal-activity', 'paypal-activity', 'USD 90.00 2.91 87.09', 'charge refund', { memo: 1 }],
    ['checkout-negative-fees', 'checkout', 'USD 60.00 2.25 57.75', 'charge fee fee', {}],
    ['shopify-corrected-mapping', 'shopify', 'USD 0.00 17.62 -17.62', 'charge dispute', {}],
    ['square-no-currency', 'square', 'USD 27.00 0.80 26.20', 'charge refund', {}, { currency: 'USD' }],
    ['mollie-no-type', 'mollie', 'EUR 68.50 0.00 68.50', 'charge fee', { 'not completed': 1 }],
    ['dlocal-six-decimals', 'mapped', 'USD 10.00 1.25 8.75', 'charge charge fee', {}, dlocalMapping()],
    ['stripe-payout-page-export', 'stripe-payout', 'EUR 148.00 5.00 143.00', 'charge charge fee', {}],
  ].map(([name, format, totals, kinds, skipped, settings]) => ({ name, format, totals, kinds, skipped, settings })),
)('$name is $format, and comes to $totals', async ({ name, settings, ...expected }) => {
  const { format, lines, skipped, faults } = await open(text(name), settings);
  const sum = (field) => (lines.reduce((total, line) => total + Math.round(line[field] * 100), 0) / 100).toFixed(2);
  const totals = [...new Set(lines.map(({ currency }) => currency)), ...['gross', 'fee', 'net'].map(sum)].join(' ');
  expect([{ format, totals, kinds: kinds(lines).join(' '), skipped }, faults]).toEqual([expected, []]);
});

describe('PayPal', () => {
  const AT = '2026/11/02 10:00:00 -0800';
  const body = (code, way, amount, more = '', currency = 'USD') =>
    `SB,T,,REF,TXN,${code},${AT},${AT},${way},${amount},${currency},,,${more}`;

  test("an activity's time is in three columns, and a sale points at its authorization", async () => {
    expect(await read(text('paypal-activity'), { timeZone: 'Asia/Tokyo' })).toMatchObject([
      { occurredAt: '2026-11-21T06:30:00.000000Z', reference: 'PPSALE02', otherReference: 'PPAUTH02' },
      { reference: 'PPSALE02', partReference: 'PPRFND02', fee: '-0.29' },
    ]);
  });

  test('amounts are hundredths, also of yen and dinars', async () => {
    const lines = await read(
      under('paypal-stl-footer', body('T0006', 'CR', 15000, '', 'JPY'), body('T0006', 'CR', 150, '', 'KWD')),
    );
    expect(lines.map(({ gross }) => gross)).toEqual(['150', '1.500']);
  });

  test.each(
    [
      ['T0006 CR S', 'charge'],
      ['T0006 DR S', 'other'],
      ['T0006 CR P'],
      ['T1107 DR D'],
      ['T1300 CR S'],
      ['T0106 DR S', 'fee'],
      ['T0200 DR S', 'conversion'],
      ['T0400 DR P', 'payout'],
      ['T1101 CR S', 'payout back'],
      ['T1110 DR P', 'reserve'],
      ['T1111 CR D', 'reserve'],
      ['T1201 DR S', 'dispute'],
      ['T1202 CR S', 'dispute_reversal'],
      ['T2104 CR S', 'reserve'],
      ['T9900 CR S', 'other'],
    ].map(([row, kind]) => [row, kind ? [kind] : []]),
  )('%s in the transaction detail report is %j', async (row, expected) => {
    const [code, way, status] = row.split(' ');
    expect(kinds(await read(under('paypal-denied-status', body(code, way, 100, `,${status}`))))).toEqual(expected);
  });

  test.each(
    [
      ['Website Payment,Pending,5.00,'],
      ['Website Payment,Denied,5.00,'],
      ['Website Payment,Denied,5.00,Credit', 'other'],
      ['Shopping Cart Item,Completed,5.00,'],
      ['General Withdrawal,Pending,-5.00,', 'payout'],
      ['General Withdrawal,Denied,-5.00,'],
      ['Cancellation of Hold for Dispute Resolution,Denied,5.00,', 'reserve'],
      ['Chargeback Fee,Completed,-5.00,Debit', 'fee'],
      ['Payment Fee,Completed,-5.00,Debit', 'fee'],
      ['Payment Reversal,Completed,-5.00,Debit', 'dispute'],
      ['Rückzahlung,Abgeschlossen,-5.00,Soll', 'refund'],
      ['PayPal Express-Zahlung,Abgeschlossen,5.00,Haben', 'charge'],
    ].map(([row, kind]) => [row, kind ? [kind] : []]),
  )('%s in the activity is %j', async (row, expected) => {
    const [type, status, amount, impact] = row.split(',');
    const line = `20.11.2026,10:00:00,CET,,${type},${status},EUR,${amount},0.00,${amount},T,,${impact}`;
    expect(kinds(await read(under('paypal-activity', line)))).toEqual(expected);
  });

  test('a German statement needs no settings', async () => {
    const report = csv([
      'Datum,Uhrzeit,Zeitzone,Beschreibung,Währung,Brutto,Entgelt,Netto,Transaktionscode,Zugehöriger Transaktionscode'.split(
        ',',
      ),
      ['01.07.2026', '12:00:00', 'Europe/Berlin', 'Handyzahlung', 'EUR', '1.200,00', '-0,35', '1.199,65', 'A', 'B-1'],
    ]);
    expect(await read(report)).toEqual([expect.not.objectContaining({ otherReference: 'B-1' })]);
    expect(await read(report)).toMatchObject([
      { kind: 'charge', fee: '0.35', occurredAt: '2026-07-01T10:00:00.000000Z' },
    ]);
  });

  test("each section's footer is checked, for each currency", async () => {
    const footer = (currency, credits) => `SF,${currency},${credits},0,0,0,CR,0,CR,0,CR,0,CR,0,CR,0,CR,0,1`;
    const section = (cents) => [
      body('T0006', 'CR', cents),
      body('T0006', 'CR', 700, '', 'EUR'),
      footer('USD', cents),
      footer('EUR', 700),
      'SC,2',
    ];
    const [start, header] = text('paypal-stl-footer').split('\n');
    const report = [
      'RH,x',
      'FH,01',
      start,
      header,
      ...section(100),
      start,
      header,
      ...section(250),
      'RC,4',
      'FF,4',
    ].join('\n');
    expect(await open(report)).toMatchObject({ lines: { length: 4 }, faults: [], warnings: [] });
    expect((await open(report.replace('CR,250', 'CR,25'))).faults).toEqual([
      'Line 14 gives the total gross as 2.50 USD, and the lines come to 0.25 USD. Rows are missing, changed or misread.',
    ]);
    expect((await open(under('paypal-stl-footer', body('T0006', 'CR', 1)))).warnings).toEqual([
      expect.stringMatching(/no totals row/),
    ]);
  });
});

test("Square's cash, gift cards and other tenders are not in its balance, and its zone is a name", async () => {
  const report = [
    'Date,Time,Time Zone,Gross Sales,Total Collected,Cash,Square Gift Card,Other Tender,Fees,Net Total,Transaction ID,Payment ID,Event Type',
    '2026-07-02,8:09:01,Arizona,$9.00,$9.00,$9.00,$0.00,$0.00,$0.00,$9.00,t1,p1,Payment',
    '2026-07-02,21:15:00,Eastern Time (US & Canada),$50.00,$50.00 ,$5.00,$3.00,$2.00,($1.10),$48.90,t2,"p2, p3",Payment',
  ].join('\n');
  expect(await open(report, { currency: 'CAD' })).toMatchObject({
    lines: [{ reference: 'p2', gross: '40.00', net: '38.90', occurredAt: '2026-07-03T01:15:00.000000Z' }],
    skipped: { 'no money moved': 1 },
  });
  await expect(read(report)).rejects.toThrow(/Line 2.*"currency"/);
  await expect(read(report, { currency: 'GBP' })).rejects.toThrow(/"\$9.00" is not an amount in GBP/);
});

test("Mollie's refunded payment is still a payment, and its refund has a row of its own", async () => {
  const row = (method, amount, status, id, words = '') =>
    `2026-11-02 10:00:00,${method},EUR,${amount},${status},${id},${words},,,,EUR,${amount},S1,`;
  const report = under(
    'mollie-no-type',
    row('ideal', '50.00', 'refunded', 'tr_a'),
    row('refund', '-50.00', '', 're_a'),
    row('chargeback', '-7.00', '', 'chb_a'),
    row('rollingreserve', '-5.00', '', ''),
    row('', '3.00', '', '', 'Balance correction'),
  );
  expect(kinds(await read(report))).toEqual(['charge', 'refund', 'dispute', 'reserve', 'other']);
});

test("Checkout.com's reserve is no fee, and its fractions of a cent add up", async () => {
  const report = `${text('checkout-negative-fees').split('\n')[0]},Reserve In Holding Currency
Charge,pay_1,,2026-11-02T10:00:00.000,,USD,P,100,-11.004,88.996,-10
Void,pay_2,,2026-11-02T11:00:00.000,,USD,P,0,-0.004,-0.004,0
Void,pay_3,,2026-11-02T12:00:00.000,,USD,P,0,-0.004,-0.004,0`;
  expect(brief(await read(report))).toEqual([
    'charge pay_1 100.00 1.00 99.00',
    'reserve pay_1 -10.00 0.00 -10.00',
    'fee null 0.00 0.01 -0.01',
  ]);
});

test("Shopify's payout is in its columns once it is paid", async () => {
  const report = `Transaction Date,Type,Order,Payout Status,Payout Date,Payout ID,Amount,Fee,Net,Presentment Amount,Presentment Currency,Currency
2026-11-02 10:00:00 +0400,refund,#1,paid,2026-11-04,77,-20.00,0.00,-20.00,19.00,SAR,AED
2026-11-02 10:00:00 +0400,chargeback,#1,scheduled,2026-11-05,78,20.00,-15.00,35.00,,,AED`;
  const [refund, won] = await read(report);
  expect(refund).toMatchObject({
    paidOutAt: '2026-11-04T00:00:00.000000Z',
    paid: { currency: 'SAR', amount: '19.00' },
  });
  expect([won.kind, won.paidOutAt]).toEqual(['dispute_reversal', undefined]);
});

test.each([
  ['SettledBulk', 5, 'charge'],
  ['RefundedBulk', -5, 'refund'],
  ['CaptureFailed', -5, 'charge back'],
  ['RefundFailed', 5, 'refund back'],
  ['SecondChargeback', -5, 'dispute'],
  ['InvoiceDeduction', 5, 'fee'],
  ['ReserveAdjustment', 5, 'reserve'],
  ['BalanceTransfer', 5, 'carry_over'],
  ['BankInstructionReturned', 5, 'payout back'],
  ['ManualCorrected', 5, 'other'],
])("Adyen's %s of %d is %s", async (type, amount, kind) => {
  expect(kinds(await read(csvOf([adyenRow(type, 'P', amount)])))).toEqual([kind]);
});

test("Adyen's total of fees counts only where its parts are not given", async () => {
  const row = { ...adyenRow('Settled', 'P', 10, { fee: 1 }), 'Payment Fees (NC)': '1.00' };
  expect(brief(await read(csvOf([row, { ...row, 'Commission (NC)': '' }])))).toEqual(
    Array(2).fill('charge P 10.00 1.00 9.00'),
  );
});

test.each([
  ['transfer,tr_1,-5,STRIPE TRANSFER', 'payout tr_1'],
  ['transfer,tr_1,-5,To a seller', 'other tr_1'],
  ['transfer_failure,tr_1,5,REFUND FOR TRANSFER (STRIPE TRANSFER)', 'payout back tr_1'],
  ['adjustment,ch_1,-5,Chargeback withdrawal for ch_1', 'dispute ch_1'],
  ['adjustment,du_1,5,Chargeback reversal for py_1', 'dispute_reversal py_1'],
  ['adjustment,,5,Goodwill', 'other txn'],
  ['refund,ch_1,-5,REFUND FOR CHARGE', 'refund ch_1'],
  ['payment_refund,py_1,5,', 'refund back py_1'],
  ['tax_fee,,-5,', 'fee txn'],
  ['reserve_transaction,,-5,', 'reserve txn'],
])("Stripe's %s is %s", async (row, expected) => {
  const [type, source, amount, words] = row.split(',');
  const lines = await read(
    under('stripe-reserve', `txn,${type},${source},${amount},0,${amount},usd,2016-07-13 19:29,,${words},,,,`),
  );
  expect(`${kinds(lines)} ${lines[0].reference}`).toBe(expected);
});

describe('the settings adjust a built-in format', () => {
  test.each([
    [csvOf([adyenRow('Manual Corrected', '', -5)]), { ManualCorrected: 'fee' }, ['fee']],
    [csvOf([stripeRow('tax', -5), stripeRow('topup', 5)]), { TAX: 'other', 'top*': 'skip' }, ['other']],
    [text('paypal-stl-footer'), { T0006: 'other' }, ['other', 'refund', 'fee']],
    [text('mollie-no-type'), { fee: 'reserve' }, ['charge', 'reserve']],
  ])('by its types: %#', async (report, types, expected) => {
    expect(kinds(await read(report, { types }))).toEqual(expected);
  });

  test('by a rule, an alias and a unit', async () => {
    const settings = {
      rules: [{ when: { description: 'Order 2' }, skip: 'test' }],
      aliases: { gross: ['Brutto'] },
      unit: 'minor',
      round: true,
    };
    expect(await open(text('stripe-default-columns').replace('gross', 'Brutto'), settings)).toMatchObject({
      lines: [{ gross: '1.00' }],
      skipped: { test: 1 },
    });
  });

  test.each([
    ['adyen', { unsigned: true }, /"unsigned" does not fit Adyen's/],
    ['paypal-stl-footer', { feeSign: 'negative' }, /"feeSign" does not fit PayPal's/],
  ])('or are refused: %s with %j', (name, settings, message) =>
    expect(read(text(name), settings)).rejects.toThrow(message),
  );

  test('and say so if they map another file', async () => {
    const { format, lines, warnings } = await open(text('adyen'), { ...dlocalMapping(), unit: 'minor' });
    expect([format, lines[0].gross, warnings]).toEqual([
      'adyen',
      '1234.50',
      [expect.stringMatching(/mapping.*does not fit.*read as Adyen's/)],
    ]);
  });
});

test("Adyen's lines are signed, in the settlement currency and in UTC", async () => {
  const lines = await read(text('adyen'));
  expect(brief(lines)).toEqual([
    'charge PSP00000000000A1 1234.50 8.20 1226.30',
    'charge PSP00000000000A2 19.99 0.20 19.79',
    'charge PSP00000000000A3 9.15 0.10 9.05',
    'refund PSP00000000000A2 -8.20 0.00 -8.20',
    'fee null -0.40 0.00 -0.40',
    'payout TX1200000000XT -1246.54 0.00 -1246.54',
  ]);
  expect(lines[0]).toMatchObject({
    occurredAt: '2026-03-14T08:05:07.000000Z',
    breakdown: { interchange: '5.00', scheme: '1.10', markup: '2.10' },
  });
  expect(lines[2].paid).toEqual({ currency: 'JPY', amount: '1500' });
});

test("Stripe's unknown line type is kept as other", async () => {
  expect(brief(await read(text('stripe'))).slice(2)).toEqual([
    'refund pi_a2 -8.20 0.00 -8.20',
    'dispute pi_a2 -19.99 15.00 -34.99',
    'other txn_a5 -2.00 0.00 -2.00',
  ]);
});

test("the dashboard's export is recognized", async () => {
  const report =
    'id,Type,Source,Amount,Fee,Net,Currency,Created (UTC)\ntxn_1,adjustment,dp_1,"-1.000,00","15,00","-1.015,00",eur,2026-03-14 09:05\n';
  expect(await read(report)).toMatchObject([{ kind: 'dispute', gross: '-1000.00', net: '-1015.00' }]);
});

describeWithSamples('public reports', () => {
  test.each([
    ['adyen/batch_380.csv', 'adyen', { count: 228, fee: '389.63', net: '0.00' }, []],
    ['adyen/batch_238.csv', 'adyen', { count: 3, net: '0.00' }, []],
    ['adyen/chargeback.csv', 'adyen', { count: 3, gross: '-6.83', fee: '2.00' }, [/does not net to zero: -8.83 USD/]],
    [
      'stripe/payout_reconciliation.csv',
      'stripe',
      { count: 7, fee: '0.95' },
      [/Line 8 .*does not add up/, /po_test123 does not net/],
    ],
    ['stripe/balance_change_default.csv', 'stripe', { count: 2, net: '11.23' }, []],
    ['stripe/itemized_with_payout_chf.csv', 'stripe', { count: 2, currency: 'CHF', net: '491.55' }, []],
  ])('inspect reads %s without a server', async (name, format, total, problems) => {
    const { stdout } = await runCommand(['inspect', sample(name), '--json'], {
      cwd: scratchFolder(),
    });
    expect(JSON.parse(stdout)).toMatchObject({
      format,
      totals: [total],
      problems: problems.map((each) => expect.stringMatching(each)),
    });
  });
});
