// Reading a processor's report from a file.
import { createHash, hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { storable } from '../../domain/input.js';
import { isCurrency, toMinor } from '../../domain/money.js';
import { UnreadableReport, type Line } from '../../domain/reconciliation/line.js';
import { isRefusal } from '../../domain/refusal.js';
import type { ReportSettings, Spelling } from '../../domain/settings.js';
import { KINDS } from '../index.js';
import { adyenFormat } from './adyen.js';
import { BadCell, dateOrderIn, decimalMarkIn, readDecimal, readTime } from './cell.js';
import { squash, type Fields, type Format } from './format.js';
import { mappedFormat } from './mapped.js';
import { openTable, type Table } from './table.js';
import type { Cell, Row } from './xlsx.js';

type Positions = ReadonlyMap<string, number>;

function locate({ columns }: Format, header: readonly Cell[]): Positions {
  const headings = header.map((cell) => squash(String(cell)));
  return new Map(
    Object.entries(columns).flatMap(([field, names]) =>
      headings.flatMap((heading, index) =>
        names.some((name) => squash(name) === heading) ? [[field, index] as const] : [],
      ),
    ),
  );
}

function cellOf({ cells }: Row, position: number | undefined): Cell {
  const cell = cells[position ?? -1] ?? '';
  if (typeof cell === 'number') return cell;
  const text = cell.trim();
  // These are how an export stops a spreadsheet from turning an id into a number.
  return text.startsWith('=') || text.startsWith("'") ? text.replace(/^="(.*)"$|^'(?=.)/, '$1') : text;
}

function fieldsOf(table: Table<Format>, positions: Positions, row: Row, options: Spelling): Fields {
  const cell = (field: string): Cell => cellOf(row, positions.get(field));
  const refuse = (field: string, problem: string): never => {
    const heading = table.header.cells[positions.get(field) ?? -1] ?? table.format.columns[field]?.[0] ?? field;
    const value = cell(field) === '' ? 'it' : JSON.stringify(storable(String(cell(field)), 60));
    throw new UnreadableReport(
      `Line ${row.line}, column "${storable(String(heading), 60).trim()}": ${value} ${problem}`,
    );
  };
  const guarded = <Value>(field: string, read: (value: Cell) => Value): Value => {
    try {
      return read(cell(field));
    } catch (error) {
      if (error instanceof BadCell) refuse(field, error.message);
      throw error;
    }
  };
  const text = (field: string): string | null => storable(String(cell(field))) || null;
  return {
    refuse,
    text,
    id(field) {
      const value = cell(field);
      if (typeof value === 'number' ? value >= 1e15 : /^\d([.,]\d+)?E\+\d+$/i.test(value)) {
        refuse(
          field,
          'is an id that a spreadsheet has rounded. Use the file as the processor gave it, or import the column as text.',
        );
      }
      return String(value).length > 200 ? refuse(field, 'is too long for an id.') : text(field);
    },
    currency(field) {
      const code = text(field)?.toUpperCase() ?? refuse(field, 'is blank.');
      return isCurrency(code) ? code : refuse(field, 'is not an ISO 4217 currency code.');
    },
    amount(field, currency) {
      if (cell(field) === '') return null;
      if (![undefined, currency].includes(/[A-Z]{3}/.exec(String(cell(field)))?.[0]))
        refuse(field, `is not an amount in ${currency}.`);
      const minor = toMinor(
        guarded(field, (value) => readDecimal(value, options.decimal)),
        currency,
        field,
      );
      return isRefusal(minor) ? refuse(field, `has more decimal places than ${currency}, or is too large.`) : minor;
    },
    time: (field, zone) =>
      guarded(field, (value) => readTime(value, zone ?? options.timeZone ?? 'UTC', options.dateOrder, table.epochDays)),
  };
}

/** The rows that hold data: no blank ones, and not the header again where files were joined. */
async function* dataRows({ rows, header }: Table<Format>): AsyncGenerator<Row> {
  const headings = (cells: readonly Cell[], count?: number): string => squash(cells.slice(0, count).join());
  const start = headings(header.cells, 4);
  for await (const row of rows()) {
    if (!row.cells.some((cell) => /[^\s\cZ]/.test(String(cell)))) continue;
    if (start === '' || headings(row.cells, 4) !== start) yield row;
    else if (headings(row.cells) !== headings(header.cells))
      throw new UnreadableReport(
        `Line ${row.line}, column 1: a second header has other columns than the first. Import each report by itself.`,
      );
  }
}

/** Reads until some cell has settled each doubtful spelling. A later cell that disagrees is then an error. */
async function inferSpelling(table: Table<Format>, positions: Positions, given: Spelling): Promise<Spelling> {
  let { decimal, dateOrder } = given;
  for await (const row of dataRows(table)) {
    const times = ['time', 'timeInUtc'].map((field) => cellOf(row, positions.get(field)));
    for (const field of table.format.amounts) decimal ??= decimalMarkIn(cellOf(row, positions.get(field)));
    for (const time of times) dateOrder ??= dateOrderIn(time);
    if (decimal && (dateOrder ?? times.some((time) => /^\d{4}/.test(String(time))))) break;
  }
  return { ...given, decimal, dateOrder };
}

/** The cells that every export of a line has. Their hash is stored, so this list never changes. */
const IDENTIFYING = ['type', 'payment', 'currency', 'gross', 'grossDebit', 'grossCredit', 'time', 'timeInUtc'];

async function* linesOf(table: Table<Format>, positions: Positions, spelling: Spelling): AsyncGenerator<Line> {
  const width = table.header.cells.length;
  const needed = Math.max(...positions.values()) + 1;
  const identifying = IDENTIFYING.map((field) => positions.get(field));
  for await (const row of dataRows(table)) {
    const { line, cells } = row;
    if (cells.slice(width).some((cell) => cell !== '') || (table.epochDays === undefined && cells.length < needed)) {
      const cause =
        cells.length > width
          ? 'A value may hold the separator without quotes.'
          : 'The line is cut short, or is not part of the table.';
      throw new UnreadableReport(
        `Line ${line}, column ${Math.min(cells.length, width) + 1}: the line has ${cells.length} cells and the header ${width}. ${cause}`,
      );
    }
    const written = hash(
      'sha256',
      identifying
        .map((position) => cellOf(row, position))
        .join('\n')
        .toLowerCase(),
      'base64url',
    ).slice(0, 22);
    yield { line, written, ...table.format.read(fieldsOf(table, positions, row, spelling)) };
  }
}

export interface ReportFile {
  format: string;
  alwaysBatched: boolean | undefined;
  timeZone: string | undefined;
  /** Of its bytes. */
  hash: () => Promise<string>;
  /** Streams the lines, and throws `UnreadableReport` at the first that cannot be read. It can be called again. */
  lines: () => AsyncIterable<Line>;
}

async function hashOf(path: string): Promise<string> {
  const digest = createHash('sha256');
  await pipeline(createReadStream(path), digest);
  return digest.digest('hex');
}

/** Recognizes a report by its header, and keeps it open while `use` runs. */
export async function withReport<Result>(
  path: string,
  settings: Partial<ReportSettings>,
  use: (report: ReportFile) => Promise<Result>,
): Promise<Result> {
  const formats = [adyenFormat(settings), ...KINDS.flatMap((kind) => kind.formats ?? [])];
  if (settings.columns) formats.unshift(mappedFormat(settings));
  let nearest = {
    share: 0.5,
    advice:
      'Holdbook reads the reports of Adyen, Stripe and its sandbox. For another, map its columns in the settings.',
  };
  const table = await openTable(path, (cells) =>
    formats.find((format) => {
      const positions = locate(format, cells);
      const missing = format.required
        .filter((field) => !positions.has(field))
        .map((field) => `"${format.columns[field]?.[0] ?? ''}"`);
      const share = 1 - missing.length / format.required.length;
      if (share > nearest.share)
        nearest = {
          share,
          advice: `It is nearest to the format ${format.name}, and lacks the column ${missing.join(', ')}.`,
        };
      return missing.length === 0;
    }),
  );
  if (!table)
    throw new UnreadableReport(`None of the first 50 lines is a header that Holdbook knows. ${nearest.advice}`);
  try {
    const { header, format } = table;
    const positions = locate(format, header.cells);
    const headings = header.cells.map((cell) => squash(String(cell)));
    const repeated = [...positions.values()].find(
      (position) => headings.indexOf(headings[position] ?? '') !== position,
    );
    if (repeated !== undefined)
      throw new UnreadableReport(
        `Line ${header.line}, column "${String(header.cells[repeated])}": the header has it twice. Remove one.`,
      );
    const spelling = await inferSpelling(table, positions, settings);
    const { name, alwaysBatched } = format;
    return await use({
      format: name,
      alwaysBatched,
      timeZone: settings.timeZone,
      hash: () => hashOf(path),
      lines: () => linesOf(table, positions, spelling),
    });
  } finally {
    table.close();
  }
}
