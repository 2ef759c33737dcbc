// Streams the rows of an xlsx workbook. Only its table of shared strings is held in memory.
import { promisify } from 'node:util';
import type { Readable } from 'node:stream';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { UnreadableReport } from '../../domain/reconciliation/line.js';

/** A number is a cell that the workbook stores as one. */
export type Cell = string | number;
export interface Row {
  line: number;
  cells: Cell[];
}

const MAX_UNPACKED_BYTES = 4 * 2 ** 30;
const MAX_STRINGS_BYTES = 256 * 2 ** 20;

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
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    path.push(local(name));
    open?.(local(name), attributes);
  });
  // An `rPh` holds a phonetic guide, which is not part of the cell's text.
  parser.on('text', (more) => (text += ['t', 'v'].includes(path.at(-1) ?? '') && path.at(-2) !== 'rPh' ? more : ''));
  parser.on('closetag', () => (text = close?.(path.pop() ?? '', text) ? '' : text));
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  for await (const chunk of stream.setEncoding('utf8')) {
    parser.write(chunk as string);
    yield;
  }
  parser.close();
}

async function* sheetRows(zip: ZipFile, sheet: Entry, strings: readonly string[]): AsyncGenerator<Row> {
  const done: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let [column, type] = [0, ''];
  const chunks = parsePart(zip, sheet, {
    open(name, { r: position, t = 'n' }) {
      if (name === 'row') row = { line: Number(position ?? row.line + 1), cells: [] };
      if (name !== 'c') return;
      const letters = Buffer.from(/^[A-Z]{1,3}/.exec(position ?? '')?.[0] ?? '');
      [column, type] = [
        letters.length > 0 ? letters.reduce((sum, letter) => sum * 26 + letter - 64, 0) - 1 : row.cells.length,
        t,
      ];
    },
    close(name, text) {
      if (name === 'row')
        done.push({ line: row.line, cells: Array.from(row.cells as (Cell | undefined)[], (cell) => cell ?? '') });
      if (name === 'c' && text !== '')
        row.cells[column] = type === 's' ? (strings[Number(text)] ?? '') : type === 'n' ? Number(text) : text;
      return name === 'c';
    },
  });
  try {
    while (!(await chunks.next()).done) yield* done.splice(0);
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
    if (
      shared.some((entry) => entry.uncompressedSize > MAX_STRINGS_BYTES) ||
      sheets.some((entry) => entry.uncompressedSize > MAX_UNPACKED_BYTES)
    ) {
      throw new UnreadableReport('This workbook is too large once unpacked. Save the report as CSV.');
    }
    const strings: string[] = [];
    let epochDays = 25_569;
    for (const entry of [...shared, ...named(/^xl\/workbook\.xml$/)]) {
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
