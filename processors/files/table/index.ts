// From a file as people save it to rows under a known header.
import { open } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { UnreadableReport } from '../../../domain/evidence/line.js';
import type { Row } from '../cell/index.js';
import { cellsOf, csvRows, SEPARATORS } from './csv.js';
import { encodingOf, sampleOf } from './encoding.js';
import { openWorkbook } from './xlsx.js';

const HEAD_BYTES = 256 * 1024;
const HEAD_ROWS = 50;

export interface Table<Recognized> {
  recognized: Recognized;
  header: Row;
  above: Row[];
  /** The rows after the header. It can be called again, to read them again. */
  rows: () => AsyncIterable<Row>;
  /** Set for a workbook, whose dates are counts of days. */
  epochDays?: number;
  close: () => void;
}
type Recognize<Recognized> = (row: Row) => Recognized | undefined;

async function openCsv<Recognized>(
  path: string,
  head: Buffer,
  recognize: Recognize<Recognized>,
): Promise<Table<Recognized> | undefined> {
  const encoding = encodingOf(await sampleOf(path));
  const lines = iconv.decode(head, encoding).split(/\r\n|\r|\n/, HEAD_ROWS);
  for (const [index, text] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const header = { line: index + 1, cells: cellsOf(text, separator) };
      const recognized = recognize(header);
      if (!recognized) continue;
      const above = lines.slice(0, index).map((each, at) => ({ line: at + 1, cells: cellsOf(each, separator) }));
      const rows = (): AsyncIterable<Row> => csvRows(path, encoding, separator, header.line);
      return { recognized, header, above, rows, close: () => undefined };
    }
  }
  return undefined;
}

function damaged(error: unknown): Error {
  return error instanceof UnreadableReport
    ? error
    : new UnreadableReport('This workbook is damaged or cut short. Export the report again.', { cause: error });
}

async function* guarded(rows: () => AsyncIterable<Row>, after = 0): AsyncGenerator<Row> {
  try {
    for await (const row of rows()) if (row.line > after) yield row;
  } catch (error) {
    throw damaged(error);
  }
}

async function openXlsx<Recognized>(
  path: string,
  recognize: Recognize<Recognized>,
): Promise<Table<Recognized> | undefined> {
  const { sheets, epochDays, close } = await openWorkbook(path).catch((error: unknown) =>
    Promise.reject(damaged(error)),
  );
  let table: Table<Recognized> | undefined;
  try {
    for (const sheet of sheets) {
      const above: Row[] = [];
      for await (const header of guarded(sheet)) {
        const recognized = recognize(header);
        if (recognized && table)
          throw new UnreadableReport('Several sheets of this workbook hold a report. Save each in a file of its own.');
        if (recognized)
          table = { recognized, header, above, rows: () => guarded(sheet, header.line), epochDays, close };
        if (recognized ?? header.line >= HEAD_ROWS) break;
        above.push(header);
      }
    }
  } catch (error) {
    close();
    throw error;
  }
  if (!table) close();
  return table;
}

async function headOf(path: string): Promise<Buffer> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}

/** The start of a file, as text. */
export async function readHead(path: string): Promise<string> {
  const sample = await sampleOf(path);
  return iconv.decode(sample, encodingOf(sample));
}

/** Undefined if none of the first rows is a header that `recognize` knows. */
export async function openTable<Recognized>(
  path: string,
  recognize: Recognize<Recognized>,
): Promise<Table<Recognized> | undefined> {
  const head = await headOf(path);
  const magic = head.toString('hex', 0, 4);
  if (head.length === 0) throw new UnreadableReport('The file is empty.');
  if (magic === 'd0cf11e0')
    throw new UnreadableReport('This is an old or encrypted Excel file. Save the report as xlsx or CSV.');
  if (magic.startsWith('1f8b')) throw new UnreadableReport('This file is compressed with gzip. Unpack it first.');
  return magic === '504b0304' ? openXlsx(path, recognize) : openCsv(path, head, recognize);
}
