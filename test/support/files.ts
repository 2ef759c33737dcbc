// Reading report files without a database, and saving them as people do.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import writeExcelFile from 'write-excel-file/node';
import { viewLine } from '../../domain/evidence/line.js';
import { reportSettings } from '../../domain/reconciliation/mapping.js';
import { withReport } from '../../processors/files/index.js';
import { scratchFolder } from './system.js';

export const text = (name) => readFileSync(`test/samples/${name}${name.includes('.') ? '' : '.csv'}`, 'utf8');

export function save(content, name = 'report') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** The settings go through their schema, as those of holdbook.json do. */
export const open = (content, settings = {}) =>
  withReport(save(content), reportSettings.parse(settings), async ({ format, lines, remarks }) => {
    const all = [];
    for await (const line of lines()) all.push({ ...viewLine(line), line: undefined });
    return { format, lines: all, ...remarks() };
  });
export const read = async (...args) => (await open(...args)).lines;

export const brief = (lines) =>
  lines.map(({ kind, reversal, reference, gross, fee, net }) =>
    [kind + (reversal ? ' back' : ''), String(reference), gross, fee, net].join(' '),
  );

export const csv = (rows, separator = ',', end = '\n') =>
  rows
    .map((row) =>
      row.map((cell) => (/["\r\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell)),
    )
    .map((row) => row.join(separator) + end)
    .join('');

export const workbook = (rows, toCell = String) =>
  writeExcelFile(rows.map((row) => row.map((cell) => (cell === '' ? null : toCell(cell))))).toBuffer();

/** The mapping that docs/mapping.md gives as its example. */
export const dlocalMapping = () =>
  JSON.parse(/```json\n(\{[^`]*ROW_TYPE[^`]*)```/.exec(readFileSync('docs/mapping.md', 'utf8'))[1]);
