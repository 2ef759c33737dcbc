// Each format, as people save it and as it gets damaged.
import { describe, expect, test } from 'vitest';
import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { FORMATS, mappingFor } from '../../processors/files/index.js';
import { csv, dlocalMapping, open, read, save, text, workbook } from '../support/files.js';

const eachCell = (rows, pattern, replacement) =>
  rows.map((row) => row.map((cell) => cell.replace(pattern, replacement)));
const AMOUNT = /^(-?\$?\d*?)(\d{0,3})\.(\d+)$/;
const grouped = (group, mark) => (_all, high, low, fraction) =>
  `${high}${/\d/.test(high) ? group : ''}${low}${mark}${fraction}`;
const DATE = /^(\d{4})[-/](\d\d)[-/](\d\d)(?:T|( ))?(.*)$/;
const dated = (pattern) => (rows) =>
  eachCell(rows, DATE, (_all, y, m, d, _space, time) => `${pattern({ y, m, d })} ${time}`.trim());
const monthName = (month) => new Date(`2026-${month}-01Z`).toUTCString().slice(8, 11);
function padded(rows) {
  const length = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length }, (_, at) => row[at] ?? ''));
}

function typed(cell) {
  const [, y, m, d, , time] = DATE.exec(cell) ?? [];
  const date = new Date(`${y}-${m}-${d}T${time || '00:00'}Z`);
  if (!Number.isNaN(date.getTime())) return { value: date, type: Date, format: 'yyyy-mm-dd hh:mm:ss' };
  if (/^\d\d:\d\d:\d\d$/.test(cell)) return Date.parse(`1970-01-01T${cell}Z`) / 86_400_000;
  const number = Number(cell.replace('$', ''));
  return Number.isNaN(number) ? cell : number;
}

const SAVED_AS = {
  'a byte-order mark and CRLF': (rows) => `\uFEFF${csv(rows, ',', '\r\n')}`,
  'UTF-16 with tabs': (rows) => iconv.encode(csv(rows, '\t'), 'utf-16le', { addBOM: true }),
  'UTF-16, big-endian and unmarked': (rows) => iconv.encode(csv(rows), 'utf-16be'),
  'a Windows code page': (rows) => iconv.encode(csv(rows), 'windows-1252'),
  'semicolons and decimal commas': (rows) => csv(eachCell(rows, AMOUNT, grouped('.', ',')), ';'),
  'thousands separators': (rows) => csv(eachCell(rows, AMOUNT, grouped(',', '.'))),
  'a title above the header': (rows) => `Report for March, "final\n\nsep=,\n${csv(rows)}`,
  'blank rows': (rows) => csv(rows.flatMap((row) => [row, [''], row.map(() => '')])),
  'rows of one length': (rows) => csv(padded(rows)),
  'another column order': (rows) => csv(padded(rows).map((row) => row.toReversed())),
  'another letter case': (rows, at) =>
    csv(
      rows.with(
        at,
        rows[at].map((cell) => cell.toUpperCase()),
      ),
    ),
  'German dates': (rows) => csv(dated(({ y, m, d }) => `${d}.${m}.${y}`)(rows)),
  'American dates': (rows) => csv(dated(({ y, m, d }) => `${m}/${d}/${y}`)(rows)),
  'named months': (rows) => csv(dated(({ y, m, d }) => `${monthName(m)} ${d}, ${y}`)(rows)),
  'xlsx with text cells': (rows) => workbook(rows),
  'xlsx with numbers and dates': (rows) => workbook([['A title'], ...rows], typed),
};

/** With the row of each header, where it is not the first. */
const SAMPLES = [
  ['adyen'],
  ['adyen-deposit-reserve'],
  ['stripe'],
  ['stripe-payout-reconciliation'],
  ['stripe-dashboard-refund-dispute'],
  ['stripe-payout-page-export'],
  ['sandbox'],
  ['paypal-activity'],
  ['paypal-denied-status'],
  ['paypal-stl-footer', {}, 1],
  ['checkout-negative-fees'],
  ['shopify-corrected-mapping'],
  ['square-no-currency', { currency: 'USD' }],
  ['mollie-no-type'],
  ['dlocal-six-decimals', dlocalMapping(), 2],
].map(([name, settings = {}, at = 0]) => ({ name, settings, at }));

test('every format has a sample here', async () => {
  const formats = await Promise.all(
    SAMPLES.map(async ({ name, settings }) => (await open(text(name), settings)).format),
  );
  expect(new Set(formats)).toEqual(new Set([...FORMATS.map(({ name }) => name), 'mapped']));
});

describe.each(SAMPLES)('the $name sample', ({ name, settings, at }) => {
  test.each(Object.keys(SAVED_AS))('reads the same with %s, or says why not', async (way) => {
    const saved = await SAVED_AS[way](parse(text(name), { relax_column_count: true }), at);
    const { lines, skipped } = await open(text(name), settings);
    if (way === 'another column order' && at > 0) {
      // The cells of its totals are known by their places.
      await expect(read(saved, settings)).rejects.toThrow(/^Line \d, column \d: ".*" is not an (ISO 4217|amount)/);
      return;
    }
    const doubtful = way === 'American dates' && !/-(1[3-9]|[23]\d) /.test(text(name)) && name !== 'paypal-activity';
    if (doubtful) await expect(read(saved, settings)).rejects.toThrow(/Line \d+, column .*"dateOrder"/);
    const again = await open(saved, { ...settings, ...(doubtful && { dateOrder: 'mdy' }) });
    expect([again.lines, again.skipped, again.faults]).toEqual([lines, skipped, []]);
  });

  test('reads the same with a copy of its mapping', async () => {
    const { lines, skipped } = await open(text(name), settings);
    const { mapping } = await mappingFor(save(text(name)), settings);
    const copy = await open(text(name), JSON.parse(JSON.stringify(mapping)));
    expect([copy.format, copy.lines, copy.skipped]).toEqual(['mapped', lines, skipped]);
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
