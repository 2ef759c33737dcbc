// What a mapping can say, and what is said of a file that it may misread.
import { describe, expect, test } from 'vitest';
import { reportSettings } from '../../domain/reconciliation/mapping.js';
import { mappingFor } from '../../processors/files/index.js';
import { brief, dlocalMapping, open, read, save, text } from '../support/files.js';

const COLUMNS = { type: 'Type', reference: 'Id', gross: 'Amount', occurredAt: 'Date' };
/** Rows of `Type,Id,Amount,Date`, and of any further columns. */
const mapped = (more, rows, { columns, ...settings } = {}) =>
  open([`Type,Id,Amount,Date${more}`, ...rows].join('\n'), {
    currency: 'USD',
    columns: { ...COLUMNS, ...columns },
    ...settings,
  });
const DAY = '2026-07-01';

test('a mapping in the settings reads any other report', async () => {
  const columns = {
    type: 'Art',
    reference: 'Zahlung',
    currency: 'Währung',
    gross: 'Betrag',
    fee: 'Gebühr',
    occurredAt: 'Datum',
  };
  const report =
    'Datum;Art;Zahlung;Betrag;Gebühr;Währung\n01.07.2026 12:00;Verkauf;z1;8,20;0,30;EUR\n02.07.2026;Erstattung;z1;1,00;;EUR\n';
  const settings = { columns, types: { Verkauf: 'charge', Erstattung: 'refund' }, timeZone: 'Europe/Berlin' };
  await expect(read(report, settings)).rejects.toThrow(/Line 3.*unsigned/);
  expect(await read(report, { ...settings, unsigned: true })).toMatchObject([
    { kind: 'charge', reference: 'z1', net: '7.90', occurredAt: '2026-07-01T10:00:00.000000Z' },
    { kind: 'refund', net: '-1.00' },
  ]);
});

describe('a zone', () => {
  const at = async (date, zone, timeZone) =>
    (
      await mapped(',Zone', [`charge,a,1.00,${date},${zone}`], { columns: { timeZone: 'Zone' }, timeZone })
    ).lines[0].occurredAt.slice(5, 16);

  test.each([
    ['CEST', 'Asia/Tokyo', '07-01T10:00'],
    ['CST', undefined, '07-01T18:00'],
    ['CST', 'Asia/Shanghai', '07-01T04:00'],
    ['CST', 'Europe/Berlin', '07-01T18:00'],
    ['IST', 'Asia/Kolkata', '07-01T06:30'],
    ['XYZ', 'Asia/Tokyo', '07-01T03:00'],
    ['', 'Asia/Tokyo', '07-01T03:00'],
    ['GMT+02:00', undefined, '07-01T10:00'],
    ['-0330', undefined, '07-01T15:30'],
    ['America/New_York', 'Asia/Tokyo', '07-01T16:00'],
    ['(GMT-08:00) Pacific Time (US & Canada)', undefined, '07-01T19:00'],
    ['London', undefined, '07-01T11:00'],
  ])('that the file gives as "%s", under the option %s, makes noon %s', async (zone, option, expected) => {
    expect(await at(`${DAY} 12:00`, zone, option)).toBe(expected);
  });

  test('in the cell comes before one in a column, and one in a heading before the option', async () => {
    expect(await at(`${DAY} 12:00 PM EDT`, 'JST')).toBe('07-01T16:00');
    const settings = { columns: { occurredAt: 'When (UTC)' }, timeZone: 'Asia/Tokyo' };
    expect((await mapped(',When (UTC)', [`charge,a,1.00,,${DAY} 12:00`], settings)).lines[0].occurredAt).toMatch(
      /T12:00/,
    );
  });

  test.each([['IST'], ['XYZ'], ['Mars/Olympus']])('such as %s is not guessed', (zone) =>
    expect(at(`${DAY} 12:00`, zone)).rejects.toThrow(
      `Line 2, column "Zone": "${zone}" is unknown, or could be several time zones`,
    ),
  );
});

test.each([
  ['a blank type', '', `,a,1.00,${DAY}`, {}, /Line 2, column "Type": it is blank.*"types"/],
  [
    'a negative fee',
    ',Fee',
    `charge,a,1.00,${DAY},-0.10`,
    { columns: { fee: 'Fee' } },
    /"-0.10" is negative.*"feeSign"/,
  ],
  [
    'an unknown direction',
    ',Way',
    `charge,a,1.00,${DAY},X`,
    { columns: { gross: { column: 'Amount', direction: 'Way' } } },
    /"X" says neither/,
  ],
  [
    'a negative credit',
    ',Way',
    `charge,a,-1.00,${DAY},CR`,
    { columns: { gross: { column: 'Amount', direction: 'Way' } } },
    /marked as a credit/,
  ],
  [
    'a negative debit',
    ',Out',
    `refund,a,,${DAY},-1.00`,
    { columns: { gross: { credit: 'Amount', debit: 'Out' } } },
    /negative debit/,
  ],
  [
    'decimals under a minor unit',
    '',
    `charge,a,52.25,${DAY}`,
    { unit: 'minor' },
    /"52.25" has more decimal places.*"minor"/,
  ],
  [
    'a time that is none',
    ',Time',
    `charge,a,1.00,${DAY},noon`,
    { columns: { timeOfDay: 'Time' } },
    /column "Time": "noon" is not a time/,
  ],
  ['a total without a rule', '', ',,1.00,', {}, /column "Date": it is blank. If this row is a total/],
  ['a footer', '', 'Generated today', {}, /Line 2.*A rule in the settings can skip a footer/],
  [
    'a cut row that a rule would skip',
    ',Status',
    'charge,a,1.',
    { rules: [{ unless: { Status: 'ok' }, skip: 'failed' }] },
    /cut short/,
  ],
  [
    'a rule on a column that is not there',
    '',
    `charge,a,1.00,${DAY}`,
    { rules: [{ when: { State: 'x' }, skip: 'x' }] },
    /line 1 lacks the column "State"/,
  ],
  [
    'a label that is not there',
    '',
    `charge,a,1.00,${DAY}`,
    { columns: { batch: { above: 'Payout' } } },
    /no value stands under "Payout"/,
  ],
  ['a part of no fee', '', `charge,a,1.00,${DAY}`, { columns: { commission: 'Amount' } }, /"commission" does not fit/],
  ["another country's dollar", '', `charge,a,CA$1.00,${DAY}`, {}, /not an amount in USD/],
  [
    'a fee in another currency',
    ',Fee,In',
    `charge,a,1.00,${DAY},4,JPY`,
    { columns: { fee: 'Fee', feeCurrency: 'In' } },
    /"JPY" is not its line's currency/,
  ],
  ['a sign for no fee', '', `charge,a,1.00,${DAY}`, { feeSign: 'negative' }, /"feeSign" does not fit the mapping/],
  [
    'a payout without a batch',
    '',
    `charge,a,1.00,${DAY}`,
    { columns: { paidOutAt: 'Date' } },
    /"paidOutAt" does not fit/,
  ],
  [
    'only positions',
    '',
    `charge,a,1.00,${DAY}`,
    { columns: { type: '#1', reference: '#2', gross: '#3', occurredAt: '#4' } },
    /must name a heading/,
  ],
])('%s is refused', (_name, more, row, settings, message) =>
  expect(mapped(more, [row], settings)).rejects.toThrow(message),
);

test('rows are chosen by any column, and the first rule to say a thing wins', async () => {
  const rules = [
    { unless: { Shop: ['EU', 'uk-*'] }, skip: 'another shop' },
    { when: { Type: 'misc', Id: '' }, kind: 'fee' },
    {
      when: { Type: 'misc' },
      kind: { in: 'charge', out: 'refund' },
      columns: { reference: { column: 'Id', matches: 'of (.*)' } },
    },
  ];
  const rows = [
    `misc,,-1.00,${DAY},eu`,
    `misc,r1 of a,-2.00,${DAY},UK-2`,
    `misc,b,3.00,${DAY},US`,
    `note,c,4.00,${DAY},EU`,
    `,d,5.00,${DAY},EU`,
  ];
  const { lines, skipped } = await mapped(',Shop', rows, { rules, types: { note: 'skip', '': 'charge' } });
  expect([brief(lines), skipped]).toEqual([
    ['fee null -1.00 0.00 -1.00', 'refund a -2.00 0.00 -2.00', 'charge d 5.00 0.00 5.00'],
    { 'another shop': 1, 'type note': 1 },
  ]);
});

describe('a totals row', () => {
  const rules = [
    { when: { Type: 'Total' }, total: {} },
    { when: { Type: 'Rows' }, total: { count: '#2' } },
  ];
  const faults = async (...rows) =>
    (
      await mapped(
        '',
        rows.map((row) => (row.startsWith('Rows') ? row : `${row},${DAY}`)),
        { rules, types: { memo: 'skip' } },
      )
    ).faults.join();

  test.each([
    [['charge,a,5.00', 'fee,,-1.00', 'Total,,4.00', 'Rows,2'], /^$/],
    [['Total,,4.00', 'charge,a,5.00', 'fee,,-1.00'], /^$/],
    [['charge,a,5.00', 'Total,,5.00', 'charge,b,2.00', 'Total,,2.00', 'Total,,7.00'], /^$/],
    [['charge,a,5.00', 'memo,,1.00', 'Total,,6.00'], /^$/],
    [['charge,a,5.00', 'Total,,5.01'], /^Line 3 gives the total gross as 5.01 USD, and the lines come to 5.00 USD/],
    [['charge,a,5.00', 'Total,,0.00'], /^Line 3 gives the total gross as 0.00/],
    [['Total,,4.00'], /^Line 2 gives/],
    [['charge,a,5.00', 'Rows,2'], /total count as 2, and the lines come to 1/],
  ])('in %j', async (rows, expected) => expect(await faults(...rows)).toMatch(expected));

  test('may stand above the header', async () => {
    const { faults: found } = await open(
      text('dlocal-six-decimals').replace(/^PAYMENT.*order-2.*\n/m, ''),
      dlocalMapping(),
    );
    expect(found).toEqual([
      expect.stringMatching(/^Line 2 gives the total gross as 10.00 USD, and the lines come to 3.33/),
    ]);
  });
});

describe('whole numbers', () => {
  const warnings = async (amount, settings) =>
    (await mapped('', [`charge,a,${amount},${DAY}`], settings)).warnings.join();

  test('may be cents, unless the mapping names a unit or an amount has decimals', async () => {
    expect(await warnings('2500')).toMatch(/may be cents/);
    expect(await warnings('"2,500"', { decimal: '.' })).toMatch(/may be cents/);
    expect([await warnings('2500', { unit: 'major' }), await warnings('25.00')]).toEqual(['', '']);
  });

  test('in a mapping of a built-in format bring a word that it is one', async () => {
    const columns = {
      type: 'Transaction Event Code',
      reference: 'Transaction ID',
      gross: 'Gross Transaction Amount',
      occurredAt: 'Transaction Completion Date',
    };
    expect((await open(text('paypal-denied-status'), { columns, currency: 'USD' })).warnings).toEqual([
      expect.stringMatching(/may be cents/),
      expect.stringMatching(/^This is PayPal's transaction detail report/),
    ]);
  });
});

test('a type that is named in full comes before a pattern', async () => {
  const types = { Refund: 'refund', 'Refund *': 'fee' };
  const { lines } = await mapped('', [`Refund,a,US$-1.00,${DAY}`, `Refund cost,a,-1.00,${DAY}`], { types });
  expect(lines.map(({ kind }) => kind)).toEqual(['refund', 'fee']);
});

test('a sign in an unsigned file is a warning', async () => {
  expect((await mapped('', [`payout,a,-1.00,${DAY}`], { unsigned: true })).warnings).toEqual([
    expect.stringMatching(/some amounts are negative/),
  ]);
});

test('fees that all come back are a warning', async () => {
  const { warnings } = await mapped(',Fee', [`charge,a,1.00,${DAY},0.10`], {
    columns: { fee: 'Fee' },
    feeSign: 'negative',
  });
  expect(warnings).toEqual([expect.stringMatching(/Check "feeSign"/)]);
});

test.each([
  [{ columns: { ...COLUMNS, gross: undefined } }, 'columns.gross'],
  [{ columns: { ...COLUMNS, id: { column: 'Id', matches: '(' } } }, 'columns.id.matches'],
  [{ rules: [{ skip: 'all' }] }, 'rules.0'],
  [{ rules: [{ when: { a: 'b' }, skip: 'x', kind: 'fee' }] }, 'rules.0'],
  [{ types: { a: 'sale' } }, 'types.a'],
])('the settings %j are refused at %s', (settings, path) => {
  expect(reportSettings.safeParse(settings).error.issues[0].path.join('.')).toBe(path);
});

describe('a proposed mapping', () => {
  test('reads a German report as it stands', async () => {
    const report =
      'Monatsbericht\nDatum;Uhrzeit;Art;Zahlung;Betrag;Gebühr;Währung;Status\n01.07.2026;12:00;Verkauf;z1;8,20;0,30;EUR;ok\n02.07.2026;09:00;Erstattung;z1;1,00;;EUR;ok\n';
    const { mapping, notes } = await mappingFor(save(report), {});
    expect(brief(await read(report, JSON.parse(JSON.stringify(mapping))))).toEqual([
      'charge z1 8.20 0.30 7.90',
      'refund z1 -1.00 0.00 -1.00',
    ]);
    expect(notes).toEqual([expect.stringMatching(/header on line 2/), expect.stringMatching(/"Status" has \["ok"\]/)]);
  });

  test('finds the header below a summary, and says what it lacks', async () => {
    expect(await mappingFor(save(text('dlocal-six-decimals')), {})).toMatchObject({
      mapping: {
        columns: { type: 'ROW_TYPE', gross: 'GROSS_AMOUNT', fee: 'FEE_AMOUNT' },
        feeSign: 'negative',
        round: true,
      },
      notes: [expect.stringMatching(/line 3/), expect.stringMatching(/Add "currency"/)],
    });
  });
});

describe('a file that is no report', () => {
  test.each([
    [text('bank-statement.mt940'), /^This is a bank statement \(MT940\).*processor's own report/],
    [
      '<?xml version="1.0"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">',
      /bank statement \(camt.053/,
    ],
    ['01,BANK,ACME,261104,0800,1,80,1,2/\n02,ACME,BANK,1,261103,,USD,/\n', /bank statement \(BAI2\)/],
    ['\nOFXHEADER:100\nDATA:OFXSGML\n', /bank statement \(OFX\)/],
    ['Buchungstag;Verwendungszweck;Betrag\n', /^This is a bank statement\./],
    ['%PDF-1.7\n', /^This is a PDF/],
    ['<!DOCTYPE html><html>', /web page/],
    [text('adyen-payments-accounting'), /^This is Adyen's payment accounting report. Export the "Settlement details"/],
    ['id,Created date (UTC),Amount,Amount Refunded,Currency,Captured,Fee\n', /^This is Stripe's list of payments/],
    ['Payout Date,Status,Charges,Refunds,Fees,Retried Amount,Total\n', /^This is Shopify's summary of payouts/],
  ])('is named for what it is: %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
    await expect(mappingFor(save(content), {})).rejects.toThrow(message);
  });

  test.each(['id,Type,Amount,Currency,Net', 'type,payment,currency,gross,fee,net', 'Date,Type,Order,Amount,Fee,Net'])(
    'is not taken for a format whose common headings it has: %s',
    (header) =>
      expect(read(`${header}\n`)).rejects.toThrow(/^None of the first 50 lines is a header that Holdbook knows. Map/),
  );
});
