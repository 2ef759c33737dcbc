// Reads damaged and oversized files with the built reader, and prints what was not read or clearly refused.
// It runs in a process of its own, so that its memory can be capped.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { strToU8, zipSync } from 'fflate';
import { seeded } from '../../dist/domain/random.js';
import { viewLine } from '../../dist/domain/evidence/line.js';
import { mappingFor, withReport } from '../../dist/processors/files/index.js';

const [folder, seed, runs, mapping] = process.argv.slice(2);
const MAX_PROCESSOR_SECONDS = 20;
const samples = readdirSync('test/samples').map((name) => readFileSync(join('test/samples', name), 'utf8'));
const rowsOf = (text) => parse(text, { relax_column_count: true, relax_quotes: true });

const CELLS = [
  ...[
    '',
    ' ',
    '-',
    '.',
    ',',
    '()',
    '"',
    '\0',
    '\uD800',
    '\u202E',
    '=1+1',
    "'",
    '__proto__',
    'constructor',
    'NaN',
    '#N/A',
    '*',
  ],
  ...[
    '0',
    '-0',
    '1e400',
    '1E+15',
    '0.001',
    '1,234',
    '1.2.3',
    '$',
    '€5',
    'USD 5',
    '9'.repeat(17),
    '9'.repeat(99),
    `0.${'0'.repeat(90)}1`,
  ],
  ...[
    '1900-01-01',
    '2099-12-31 23:59:59 +1400',
    '2026-02-30',
    '0000-00-00',
    '31/31/31',
    '24:00:00',
    '99999',
    '0.99999999',
    '1999999999999',
  ],
  ...[
    '2026-01-01 00:00 +99:99',
    '1900-01-01 00:00 Africa/Monrovia',
    '1 May 19999',
    'IST',
    'Etc/Nowhere',
    'JPY',
    'XXX',
    'CR',
    'DR',
    'SF',
    'HEADER',
  ],
  ...[' '.repeat(200_000) + 'x', `1${' '.repeat(200_000)}x`, ',0'.repeat(100_000), `1.${'0'.repeat(200_000)}1`],
];
const XML = [
  '<',
  '>',
  '</c>',
  '</row>',
  '<row>',
  '<row r="x">',
  '<c r="XFD1"><v>1</v></c>',
  '<c r="ZZZ1"><v>1</v></c>',
  '<c t="s"><v>-1</v></c>',
  '<c><v>1e999</v></c>',
  '&e;',
  '&#0;',
  '<![CDATA[',
  '<!--',
];

function damageRows({ integer, pick }, rows) {
  for (let count = integer(1, 3); count > 0; count--) {
    const row = pick(rows);
    const at = integer(0, row.length - 1);
    pick([
      () => (row[at] = pick(CELLS)),
      () => (row[at] = pick(CELLS)),
      () => (row[at] = pick(pick(rows)) ?? ''),
      () => row.splice(at, 1, ...pick([[], [row[at], '']])),
      () => rows.splice(integer(0, rows.length), 0, [...row]),
    ])();
  }
  return rows.map((row) => row.map((cell) => cell ?? ''));
}

function damageBytes({ integer, pick }, bytes) {
  const at = integer(0, bytes.length);
  const noise = Buffer.from(
    Array.from({ length: integer(1, 4) }, () => pick([0, 10, 13, 34, 44, 255, integer(0, 255)])),
  );
  return Buffer.concat(
    pick([
      [bytes.subarray(0, at)],
      [noise, bytes],
      ...[0, noise.length].map((over) => [bytes.subarray(0, at), noise, bytes.subarray(at + over)]),
    ]),
  );
}

const sheetOf = (rows) =>
  rows
    .map((row) =>
      row.map((cell) =>
        /^-?[\d.]+$/.test(cell)
          ? `<c><v>${cell}</v></c>`
          : `<c t="inlineStr"><is><t>${cell.replaceAll('&', '&amp;')}</t></is></c>`,
      ),
    )
    .map((cells) => `<row>${cells.join('')}</row>`)
    .join('');
const zipOf = (sheet, more = {}) =>
  Buffer.from(
    zipSync(
      { 'xl/worksheets/sheet1.xml': strToU8(`<worksheet><sheetData>${sheet}</sheetData></worksheet>`), ...more },
      { level: 1 },
    ),
  );

function damaged(random) {
  const { chance, integer, pick } = random;
  const rows = damageRows(random, rowsOf(pick(samples)));
  if (chance(0.6)) {
    const bytes = Buffer.from(
      rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`)).join('\n'),
      pick(['utf8', 'utf8', 'utf16le']),
    );
    return chance(0.3) ? damageBytes(random, bytes) : bytes;
  }
  const sheet = sheetOf(rows);
  const at = sheet.indexOf('<', integer(0, sheet.length));
  const zip = zipOf(chance(0.3) ? sheet.slice(0, at) + pick(XML) + sheet.slice(at) : sheet);
  return chance(0.3) ? damageBytes(random, zip) : zip;
}

const header = readFileSync('test/samples/stripe.csv', 'utf8').split('\n')[0];
const top = sheetOf([header.split(',')]);
const MB = 2 ** 20;
/** Each must be refused. */
const OVERSIZED = {
  'a row of separators': () => `${header}\n${','.repeat(40 * MB)}x`,
  'an open quotation mark': () => `${header}\n"${'x\n'.repeat(20 * MB)}`,
  'a header without end': () => header + ',x'.repeat(20 * MB),
  'a header that is cut off by the limit': () => `${header},${'x'.repeat(40 * MB)}`,
  'a sheet of spaces': () => zipOf(top + ' '.repeat(30 * MB)),
  'a huge cell': () => zipOf(`${top}<row><c><v>${'1'.repeat(12 * MB)}</v></c></row>`),
  'a cell in pieces': () => zipOf(`${top}<row><c t="str">${'<t>aaaaaaaaaa</t>'.repeat(MB / 2)}</c></row>`),
  'a row without end': () => zipOf(`${top}<row>${'<c><v>1</v></c>'.repeat(MB / 2)}</row>`),
  'deep nesting': () => zipOf(top + '<a>'.repeat(4 * MB)),
  'one long text in every cell': () =>
    zipOf(`${top}<row>${'<c t="s"><v>0</v></c>'.repeat(16_000)}</row>`, {
      'xl/sharedStrings.xml': strToU8(`<sst><si><t>${'x'.repeat(MB / 2)}</t></si></sst>`),
    }),
  'wide rows of nothing': () => zipOf(top + '<row><c r="XFD1" t="str"><v> </v></c></row>'.repeat(300_000)),
};

const result = { read: 0, refused: 0, faults: [] };
async function attempt(name, content, settings, mustRefuse) {
  const [path, start] = [join(folder, 'fuzz'), process.cpuUsage()];
  writeFileSync(path, content);
  const readAll = () =>
    withReport(path, settings, async ({ lines, remarks }) => {
      for await (const line of lines()) {
        const { gross, occurredAt, description } = viewLine(line);
        const sound = /^-?\d{1,19}(\.\d+)?$/.test(gross) && /^\d{4}-[\d-]{5}T[\d:]{8}\.\d{6}Z$/.test(occurredAt);
        if (!sound || /[\0\p{Surrogate}]/u.test([description, line.type, line.payment, line.part, line.batch].join()))
          throw new Error(`a line that cannot be stored: ${gross} ${occurredAt}`);
      }
      remarks();
      if (mustRefuse) throw new Error('it was read');
    });
  for (const work of [readAll, () => mappingFor(path, {})]) {
    try {
      await work();
      result.read += Number(work === readAll);
    } catch (error) {
      const clear =
        error.name === 'UnreadableReport' &&
        /^[A-Z].{10,600}\.$/s.test(error.message) &&
        !/column (NaN|undefined)|Line (NaN|undefined)/.test(error.message);
      if (clear) result.refused += Number(work === readAll);
      else result.faults.push(`${name}: ${error.stack.slice(0, 400)}`);
    }
  }
  const seconds = process.cpuUsage(start).user / 1e6;
  if (seconds > MAX_PROCESSOR_SECONDS) result.faults.push(`${name}: ${seconds} seconds`);
}

for (const [name, make] of Object.entries(OVERSIZED)) await attempt(name, make(), {}, true);
for (let run = Number(seed); run < Number(seed) + Number(runs); run++) {
  const random = seeded(run);
  const settings = random.pick([
    { currency: 'USD' },
    { currency: 'USD', timeZone: 'Europe/Berlin' },
    JSON.parse(mapping),
  ]);
  await attempt(`seed ${run}`, damaged(random), settings);
}
console.log(JSON.stringify(result));
