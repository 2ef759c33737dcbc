import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { viewLine } from '../../domain/reconciliation/line.js';
import { withReport } from '../../processors/files/index.js';
import { describeWithSamples, sample } from '../support/samples.js';
import { launch, MAIN, scratchFolder } from '../support/system.js';

function save(content) {
  const path = join(scratchFolder(), 'report');
  writeFileSync(path, content);
  return path;
}
const read = (content, settings = {}) =>
  withReport(save(content), settings, async ({ lines }) => {
    const all = [];
    for await (const line of lines()) all.push({ ...viewLine(line), line: undefined });
    return all;
  });
const csv = (rows, separator = ',', end = '\n') =>
  rows.map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator) + end).join('');
const eachCell = (rows, pattern, replacement) =>
  rows.map((row) => row.map((cell) => cell.replace(pattern, replacement)));
const AMOUNT = /^(-?\d*?)(\d{0,3})\.(\d+)$/;
const grouped = (group, mark) => (_all, high, low, fraction) =>
  `${high}${/\d/.test(high) ? group : ''}${low}${mark}${fraction}`;
const TIME = /^(\d{4})-(\d\d)-(\d\d) (.*)$/;
const workbook = (rows, toCell) =>
  writeExcelFile(rows.map((row) => row.map((cell) => (cell === '' ? null : toCell(cell))))).toBuffer();

const SAVED_AS = {
  'a byte-order mark and CRLF': (rows) => `\uFEFF${csv(rows, ',', '\r\n')}`,
  'UTF-16 with tabs': (rows) => iconv.encode(csv(rows, '\t'), 'utf-16le', { addBOM: true }),
  'UTF-16, big-endian and unmarked': (rows) => iconv.encode(csv(rows), 'utf-16be'),
  'a Windows code page': (rows) => iconv.encode(csv(rows), 'windows-1252'),
  'semicolons and decimal commas': (rows) => csv(eachCell(rows, AMOUNT, grouped('.', ',')), ';'),
  'thousands separators': (rows) => csv(eachCell(rows, AMOUNT, grouped(',', '.'))),
  'a title above the header': (rows) => `Report for March, "final\n\nsep=,\n${csv(rows)}`,
  'blank rows': (rows) => csv(rows.flatMap((row) => [row, [''], row.map(() => '')])),
  'another column order': (rows) => csv(rows.map((row) => row.toReversed())),
  'another letter case': ([header, ...rows]) => csv([header.map((cell) => cell.toUpperCase()), ...rows]),
  'German dates': (rows) => csv(eachCell(rows, TIME, '$3.$2.$1 $4')),
  'American dates': (rows) => csv(eachCell(rows, TIME, '$2/$3/$1 $4')),
  'named months': (rows) => csv(eachCell(rows, TIME, 'Mar $3, $1 $4')),
  'xlsx with text cells': (rows) => workbook(rows, String),
  'xlsx with numbers and dates': (rows) =>
    workbook([['A title'], ...rows], (cell) => {
      if (TIME.test(cell)) return { value: new Date(`${cell}Z`), type: Date, format: 'yyyy-mm-dd hh:mm:ss' };
      return Number.isNaN(Number(cell)) ? cell : Number(cell);
    }),
};

const text = (name) => readFileSync(`test/samples/${name}.csv`, 'utf8');
const brief = (lines) =>
  lines.map(({ kind, reference, gross, fee, net }) => `${kind} ${reference} ${gross} ${fee} ${net}`);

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

describe.each(['adyen', 'stripe'])('the %s sample', (name) => {
  test.each(Object.keys(SAVED_AS))('reads the same with %s', async (way) => {
    expect(await read(await SAVED_AS[way](parse(text(name))))).toEqual(await read(text(name)));
  });
});

test.each([
  ['an amount that is none', '19.99,0.88', '19.9x,0.88', /Line 3, column "gross": "19.9x" is not an amount/],
  ['a fraction of a cent', '19.99,0.88', '19.995,0.88', /Line 3, column "gross".*decimal places/],
  ['two decimal marks', '19.99,0.88', '"19,99",0.88', /Line 3, column "gross".*decimal mark/],
  ['an unknown currency', 'usd,19.99', 'xyz,19.99', /Line 3, column "currency"/],
  ['a day that does not exist', '03-15', '02-30', /Line 3, column "created_utc".*not a date/],
  ['dates that could be read two ways', /2026-03-1(\d)/g, '03/0$1/2026', /Line 2, column "created_utc".*dateOrder/],
  ['a rounded id', 'ch_a2', '1.82910E+15', /Line 3, column "source_id".*rounded/],
  ['a separator without quotes', '"Refund, in part"', 'Refund, in part', /Line 4, column 12.*separator/],
  ['an open quotation mark', 'in part"', 'in part', /Line 4.*quotation mark/],
  ['a file cut short', /-2.00,0.00.*\n/, '-2.', /Line 6.*cut short/],
  ['a missing column', ',net,', ',nett,', /lacks the column "net"/],
  ['nothing', /[^]*/, '', /empty/],
])('%s is named', async (_name, from, to, message) => {
  await expect(read(text('stripe').replace(from, to))).rejects.toThrow(message);
});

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
    const { stdout } = await launch(process.execPath, [MAIN, 'inspect', sample(name), '--json'], {
      cwd: scratchFolder(),
    }).ended;
    expect(JSON.parse(stdout)).toMatchObject({
      format,
      totals: [total],
      problems: problems.map((each) => expect.stringMatching(each)),
    });
  });
});
