// From a file as people save it to rows under a known header.
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, Transform } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { UnreadableReport } from '../../domain/reconciliation/line.js';
import { openWorkbook, type Cell, type Row } from './xlsx.js';

const HEAD_BYTES = 256 * 1024;
const HEAD_ROWS = 50;

export interface Table<Format> {
  format: Format;
  header: Row;
  /** The rows after the header. It can be called again, to read them again. */
  rows: () => AsyncIterable<Row>;
  /** Set for a workbook, whose dates are counts of days. */
  epochDays?: number;
  close: () => void;
}
type Recognize<Format> = (cells: readonly Cell[]) => Format | undefined;

async function encodingOf(path: string, head: Buffer): Promise<string> {
  const [first, second, third, fourth] = head;
  if ((first === 0xff && second === 0xfe && third === 0 && fourth === 0) || (first === 0 && second === 0))
    return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of createReadStream(path)) decoder.decode(chunk as Buffer, { stream: true });
    decoder.decode();
    return 'utf-8';
  } catch {
    // Ids, amounts and dates read the same in every Windows code page. Only descriptions could differ.
    return 'windows-1252';
  }
}

/** Passes on what follows the first `count` lines, which need not be CSV at all. */
function skipLines(count: number): Transform {
  let before: string | undefined = '';
  const pattern = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\n|\\r(?=[^\\n]))){${count}}`);
  return new Transform({
    decodeStrings: false,
    transform(chunk: string, _encoding, done) {
      if (before === undefined) {
        done(null, chunk);
        return;
      }
      before += chunk;
      const skipped = pattern.exec(before)?.[0];
      if (skipped !== undefined) [chunk, before] = [before.slice(skipped.length), undefined];
      done(null, skipped === undefined ? undefined : chunk);
    },
  });
}

async function* csvRows(path: string, encoding: string, delimiter: string, headerLine: number): AsyncGenerator<Row> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    trim: delimiter !== '\t',
    max_record_size: 1_000_000,
  });
  pipeline(createReadStream(path), iconv.decodeStream(encoding), skipLines(headerLine - 1), parser, () => undefined);
  let line = headerLine;
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      if (line > headerLine) yield { line, cells };
      line += cells.reduce((breaks, cell) => breaks + (cell.match(/\r\n|\r|\n/g)?.length ?? 0), 1);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser reads ahead, so its own count of records is nearer than ours.
    const at = Math.max(line, headerLine + Number(error.records));
    throw new UnreadableReport(
      `Line ${at}, column ${Number(error.index) + 1}: a quotation mark is out of place or never closed. Export the report again.`,
    );
  }
}

async function openCsv<Format>(
  path: string,
  head: Buffer,
  recognize: Recognize<Format>,
): Promise<Table<Format> | undefined> {
  const encoding = await encodingOf(path, head);
  for (const [index, text] of iconv
    .decode(head, encoding)
    .split(/\r\n|\r|\n/, HEAD_ROWS)
    .entries()) {
    for (const delimiter of [',', ';', '\t', '|']) {
      const [cells = []] = parseAll(text, {
        delimiter,
        relax_quotes: true,
        trim: delimiter !== '\t',
        skip_records_with_error: true,
      });
      const format = recognize(cells);
      if (format)
        return {
          format,
          header: { line: index + 1, cells },
          rows: () => csvRows(path, encoding, delimiter, index + 1),
          close: () => undefined,
        };
    }
  }
  return undefined;
}

async function* guarded(rows: () => AsyncIterable<Row>, after = 0): AsyncGenerator<Row> {
  try {
    for await (const row of rows()) if (row.line > after) yield row;
  } catch (error) {
    throw damaged(error);
  }
}

function damaged(error: unknown): Error {
  return error instanceof UnreadableReport
    ? error
    : new UnreadableReport('This workbook is damaged or cut short. Export the report again.', { cause: error });
}

async function openXlsx<Format>(path: string, recognize: Recognize<Format>): Promise<Table<Format> | undefined> {
  const { sheets, epochDays, close } = await openWorkbook(path).catch((error: unknown) =>
    Promise.reject(damaged(error)),
  );
  const tables: Table<Format>[] = [];
  try {
    for (const sheet of sheets) {
      for await (const header of guarded(sheet)) {
        const format = recognize(header.cells);
        if (format) tables.push({ format, header, rows: () => guarded(sheet, header.line), epochDays, close });
        if (format ?? header.line >= HEAD_ROWS) break;
      }
    }
    if (tables.length > 1)
      throw new UnreadableReport('Several sheets of this workbook hold a report. Save each in a file of its own.');
    return tables[0];
  } finally {
    if (tables.length !== 1) close();
  }
}

/** Undefined if none of the first rows is a header that `recognize` knows. */
export async function openTable<Format>(
  path: string,
  recognize: Recognize<Format>,
): Promise<Table<Format> | undefined> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
  const head = buffer.subarray(0, bytesRead);
  const magic = head.toString('hex', 0, 4);
  if (bytesRead === 0) throw new UnreadableReport('The file is empty.');
  if (magic === 'd0cf11e0')
    throw new UnreadableReport('This is an old or encrypted Excel file. Save the report as xlsx or CSV.');
  if (magic.startsWith('1f8b')) throw new UnreadableReport('This file is compressed with gzip. Unpack it first.');
  return magic === '504b0304' ? openXlsx(path, recognize) : openCsv(path, head, recognize);
}
