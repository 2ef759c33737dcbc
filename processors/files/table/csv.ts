// The rows of a text file, in any usual encoding and with any usual separator.
import { createReadStream } from 'node:fs';
import { pipeline, Transform } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { UnreadableReport } from '../../../domain/evidence/line.js';
import { MAX_COLUMNS, MAX_ROW_LENGTH, type Row } from '../cell/index.js';

export const SEPARATORS = [',', ';', '\t', '|'];

/** One line by itself, which need not be CSV at all. */
export function cellsOf(text: string, delimiter: string): string[] {
  if (text.split(delimiter, MAX_COLUMNS + 1).length > MAX_COLUMNS) return [];
  const options = { delimiter, relax_quotes: true, trim: delimiter !== '\t', skip_records_with_error: true };
  return parseAll(text, options)[0] ?? [];
}

/** Passes on what follows the first `count` lines. */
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

/** The rows after the header. */
export async function* csvRows(
  path: string,
  encoding: string,
  delimiter: string,
  headerLine: number,
): AsyncGenerator<Row> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    trim: delimiter !== '\t',
    max_record_size: MAX_ROW_LENGTH,
  });
  // The parser's own limit does not count separators, so a row of empty cells could grow without end.
  let [records, length] = [0, 0];
  const limit = new Transform({
    transform(chunk: Buffer, _encoding, done) {
      length = parser.info.records === records ? length + chunk.length : 0;
      records = parser.info.records;
      done(
        length > 2 * MAX_ROW_LENGTH ? new CsvError('CSV_MAX_RECORD_SIZE', '', undefined, { records, index: 0 }) : null,
        chunk,
      );
    },
  });
  pipeline(
    createReadStream(path),
    iconv.decodeStream(encoding),
    skipLines(headerLine - 1),
    limit,
    parser,
    () => undefined,
  );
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
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'the row is longer than a million characters, or a quotation mark is never closed'
        : 'a quotation mark is out of place or never closed';
    throw new UnreadableReport(`Line ${at}, column ${Number(error.index) + 1}: ${cause}. Export the report again.`);
  }
}
