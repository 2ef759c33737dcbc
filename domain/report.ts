import { z } from 'zod';

const cell = z.union([z.string(), z.number(), z.boolean(), z.null()]);
export type Cell = z.infer<typeof cell>;
export type Row = Record<string, Cell>;

export const reportView = z.object({
  report: z.string(),
  parameters: z.record(z.string(), cell).describe('What the report covers, with defaults filled in.'),
  columns: z.array(z.string()),
  data: z.array(z.record(z.string(), cell)),
  totals: z
    .array(z.record(z.string(), cell))
    .describe('One row for each currency: currencies are never added together.'),
});
export type Report = z.infer<typeof reportView>;

const NUMBER = /^-?\d+(\.\d+)?$/;

function csvCell(value: Cell | undefined): string {
  const text = String(value ?? '');
  // A spreadsheet runs text that starts like a formula, and shows it as text after an apostrophe.
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Rows only: totals would be counted twice by whoever sums a column. */
export function toCsv({ columns, data }: Pick<Report, 'columns' | 'data'>): string {
  const lines = [columns, ...data.map((row) => columns.map((column) => row[column]))];
  return lines.map((line) => `${line.map(csvCell).join(',')}\r\n`).join('');
}

/** Aligned columns for a terminal, with figures on the right. */
export function toTable(columns: readonly string[], rows: readonly Row[]): string {
  const cells = rows.map((row) => columns.map((column) => String(row[column] ?? '').replace(/\p{Control}/gu, ' ')));
  const layout = columns.map((column, index) => ({
    width: cells.reduce((widest, line) => Math.max(widest, line[index]?.length ?? 0), column.length),
    figures: cells.every((line) => line[index] === '' || NUMBER.test(line[index] ?? '')),
  }));
  const pad = (text: string, index: number): string => {
    const { width = 0, figures = false } = layout[index] ?? {};
    return figures ? text.padStart(width) : text.padEnd(width);
  };
  const rule = layout.map(({ width }) => '-'.repeat(width));
  return [columns, rule, ...cells].map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}
