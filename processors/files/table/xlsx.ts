// Streams the rows of an xlsx workbook. Only its table of shared strings is held in memory.
import { promisify } from 'node:util';
import type { Readable } from 'node:stream';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { UnreadableReport } from '../../../domain/evidence/line.js';
import { MAX_COLUMNS, MAX_ROW_LENGTH, type Cell, type Row } from '../cell/index.js';

const MAX_UNPACKED_BYTES = 4 * 2 ** 30;
const MAX_STRINGS_BYTES = 256 * 2 ** 20;
/** A real workbook unpacks to under 50 times its size. */
const MAX_GROWTH = 200;
const MAX_PARTS = 10_000;
const MAX_DEPTH = 32;

function tooLarge(): never {
  throw new UnreadableReport('This workbook is too large once unpacked. Save the report as CSV.');
}

interface Handlers {
  open?: (name: string, attributes: Record<string, string>) => void;
  /** `text` is that of the `t` and `v` elements since the last call that returned true. */
  close?: (name: string, text: string) => boolean;
}

/** Parses one part, yielding after each chunk so that the caller can pass on what its handlers gathered. */
async function* parsePart(zip: ZipFile, entry: Entry, { open, close }: Handlers): AsyncGenerator<undefined> {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const path: string[] = [];
  // The parser keeps a tag or a text whole until it ends.
  let [text, sinceTag] = ['', 0];
  parser.on('opentag', ({ name, attributes }) => {
    sinceTag = 0;
    if (path.push(local(name)) > MAX_DEPTH) tooLarge();
    open?.(local(name), attributes);
  });
  // An `rPh` holds a phonetic guide, which is not part of the cell's text.
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (more) => (text += ['t', 'v'].includes(path.at(-1) ?? '') && path.at(-2) !== 'rPh' ? more : ''));
  parser.on('closetag', () => (text = close?.(path.pop() ?? '', text) ? '' : text));
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  for await (const chunk of stream.setEncoding('utf8')) {
    sinceTag += (chunk as string).length;
    if (Math.max(sinceTag, text.length) > MAX_ROW_LENGTH) tooLarge();
    parser.write(chunk as string);
    yield;
  }
  parser.close();
}

const widthOf = (cells: Map<number, Cell>): number => Math.max(-1, ...cells.keys()) + 1;

async function* sheetRows(zip: ZipFile, sheet: Entry, strings: readonly string[]): AsyncGenerator<Row> {
  const done: { line: number; cells: Map<number, Cell> }[] = [];
  let row = { line: 0, cells: new Map<number, Cell>() };
  let [column, type, length] = [-1, '', 0];
  // A few bytes can stand for a long shared text, or for thousands of blank cells.
  let budget = 20 * (sheet.uncompressedSize + MAX_ROW_LENGTH);
  const chunks = parsePart(zip, sheet, {
    open(name, { r: position, t = 'n' }) {
      if (name === 'row') {
        const line = Number(position ?? row.line + 1);
        // A row out of order could pass for one above the header, and be lost.
        if (!Number.isSafeInteger(line) || line <= row.line) throw new Error('The rows are out of order.');
        [row, column, length] = [{ line, cells: new Map() }, -1, 0];
      }
      if (name !== 'c') return;
      const letters = Buffer.from(/^[A-Z]{1,3}/.exec(position ?? '')?.[0] ?? '');
      column = letters.length > 0 ? letters.reduce((sum, letter) => sum * 26 + letter - 64, 0) - 1 : column + 1;
      type = t;
    },
    close(name, text) {
      if (name === 'row') done.push(row);
      if (name === 'row' && (budget -= length + 10 * widthOf(row.cells)) < 0) tooLarge();
      if (name !== 'c' || text === '') return name === 'c';
      const cell = type === 's' ? strings[Number(text)] : type === 'n' ? Number(text) : text;
      if (cell === undefined || Number.isNaN(cell)) throw new Error('A cell has no value of its type.');
      if (column >= MAX_COLUMNS || (length += String(cell).length) > MAX_ROW_LENGTH) tooLarge();
      row.cells.set(column, cell);
      return true;
    },
  });
  try {
    while (!(await chunks.next()).done) {
      for (const { line, cells } of done.splice(0)) {
        const filled = new Array<Cell>(widthOf(cells)).fill('');
        for (const [index, cell] of cells) filled[index] = cell;
        yield { line, cells: filled };
      }
    }
  } finally {
    await chunks.return(undefined);
  }
}

export interface Workbook {
  sheets: (() => AsyncGenerator<Row>)[];
  /** Days from the workbook's day zero to 1970. */
  epochDays: number;
  close: () => void;
}

export async function openWorkbook(path: string): Promise<Workbook> {
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  try {
    if (zip.entryCount > MAX_PARTS) tooLarge();
    const entries: Entry[] = [];
    await new Promise((resolve, reject) =>
      zip
        .on('entry', (entry: Entry) => entries.push(entry))
        .on('end', resolve)
        .on('error', reject),
    );
    const named = (pattern: RegExp): Entry[] => entries.filter(({ fileName }) => pattern.test(fileName));
    const [shared, sheets] = [named(/^xl\/sharedStrings\.xml$/i), named(/^xl\/worksheets\/[^/]+\.xml$/)];
    if (sheets.length === 0)
      throw new UnreadableReport('This archive is not an xlsx workbook. Unpack it, or save the report as CSV or xlsx.');
    const parts = [...shared, ...named(/^xl\/workbook\.xml$/)];
    const sizeOf = (some: Entry[]): number => some.reduce((bytes, entry) => bytes + entry.uncompressedSize, 0);
    const limit = Math.min(MAX_UNPACKED_BYTES, Math.max(2 ** 24, MAX_GROWTH * zip.fileSize));
    if (sizeOf(parts) > MAX_STRINGS_BYTES || sizeOf([...parts, ...sheets]) > limit) tooLarge();
    const strings: string[] = [];
    let epochDays = 25_569;
    for (const entry of parts) {
      const chunks = parsePart(zip, entry, {
        open: (_name, { date1904 }) => (epochDays = date1904 === '1' || date1904 === 'true' ? 24_107 : epochDays),
        close: (name, text) => name === 'si' && strings.push(text) > 0,
      });
      while (!(await chunks.next()).done);
    }
    return { sheets: sheets.map((sheet) => () => sheetRows(zip, sheet, strings)), epochDays, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}
