import { Decimal } from 'decimal.js';
import { z } from 'zod';
import { moment } from '../input.js';
import { format } from '../money.js';

const anyQuery = z
  .strictObject({
    date: z.iso.date('use a date such as 2026-01-31.').pipe(moment),
    from: moment,
    to: moment,
    at: moment,
    knownAt: moment,
    memo: z.stringbool(),
  })
  .partial();
export type StatementQuery = z.infer<typeof anyQuery>;
const overPeriod = anyQuery.pick({ date: true, from: true, to: true, knownAt: true });

export const STATEMENTS = {
  'trial-balance': {
    summary: 'Every balance, as debits and credits',
    query: anyQuery.pick({ at: true, date: true, knownAt: true, memo: true }),
  },
  'end-of-day': {
    summary: "A business day's movements and closing balances, with its digest",
    query: anyQuery.pick({ date: true, knownAt: true }),
  },
  holdings: { summary: 'How the money on hold moved', query: overPeriod },
  pending: { summary: 'Open holds by age', query: z.strictObject({}) },
  fees: { summary: 'Fees and their effective rate, by processor', query: overPeriod },
  revenue: { summary: 'Revenue recognized at capture, beside what is only held', query: overPeriod },
  settlement: {
    summary: "A day's captures, settlements and payouts, and how the books stand against each processor",
    query: anyQuery.pick({ date: true, from: true, to: true }),
  },
} as const;
export type StatementName = keyof typeof STATEMENTS;

const cell = z.union([z.string(), z.number(), z.boolean(), z.null()]);
export type Cell = z.infer<typeof cell>;
export type Row = Record<string, Cell>;

export const statementView = z.object({
  report: z.string(),
  parameters: z.record(z.string(), cell).describe('What the report covers, with defaults filled in.'),
  columns: z.array(z.string()),
  data: z.array(z.record(z.string(), cell)),
  totals: z
    .array(z.record(z.string(), cell))
    .describe('One row for each currency: currencies are never added together.'),
});
export type Statement = z.infer<typeof statementView>;

/** A row whose amounts are still minor units of its currency. */
type RawRow = Record<string, Cell | bigint> & { currency: string };

/** Formats the amounts, and totals the `summed` columns for each currency. */
export function tabulate(
  columns: string[],
  rows: readonly RawRow[],
  summed: readonly string[],
): Pick<Statement, 'columns' | 'data' | 'totals'> {
  const finish = (row: RawRow): Row =>
    Object.fromEntries(
      Object.entries(row).map(([column, value]) => [
        column,
        typeof value === 'bigint' ? format(value, row.currency) : value,
      ]),
    );
  const totals = new Map<string, RawRow>();
  for (const row of summed.length > 0 ? rows : []) {
    const total = totals.get(row.currency) ?? { currency: row.currency };
    for (const column of summed) {
      const [before, value] = [total[column] ?? 0, row[column]];
      total[column] = typeof value === 'bigint' ? BigInt(before) + value : Number(before) + Number(value);
    }
    totals.set(row.currency, total);
  }
  return { columns, data: rows.map(finish), totals: [...totals.values()].map(finish) };
}

/** To two places, such as "2.95"; null where there is no whole. */
export function percentage(part: bigint, whole: bigint): string | null {
  return whole === 0n ? null : new Decimal(String(part * 100n)).dividedBy(String(whole)).toFixed(2);
}

const NUMBER = /^-?\d+(\.\d+)?$/;

function csvCell(value: Cell | undefined): string {
  const text = String(value ?? '');
  // A spreadsheet runs text that starts like a formula, and shows it as text after an apostrophe.
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Rows only: totals would be counted twice by whoever sums a column. */
export function toCsv({ columns, data }: { columns: string[]; data: Partial<Row>[] }, { header = true } = {}): string {
  const lines = [...(header ? [columns] : []), ...data.map((row) => columns.map((column) => row[column]))];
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
