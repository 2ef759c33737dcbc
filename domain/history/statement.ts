import { Decimal } from 'decimal.js';
import { z } from 'zod';
import { date, moment } from '../input.js';
import { format } from '../money.js';

const anyQuery = z
  .strictObject({
    date,
    from: moment,
    to: moment,
    at: moment,
    knownAt: moment,
    memo: z.stringbool(),
    depth: z.coerce.number().int().min(1, 'use 1 or more.').describe('How many levels of the hierarchy to show.'),
    by: z.enum(['day']).describe('A row for each day.'),
  })
  .partial();
export type StatementQuery = z.infer<typeof anyQuery>;
const overPeriod = anyQuery.pick({ date: true, from: true, to: true, knownAt: true });
const asItStands = overPeriod.omit({ knownAt: true });

export const STATEMENTS = {
  'trial-balance': {
    summary: 'Every balance, as debits and credits',
    query: anyQuery.pick({ at: true, date: true, knownAt: true, memo: true }),
  },
  'balance-sheet': {
    summary: 'Assets, liabilities and equity, by the account hierarchy',
    query: anyQuery.pick({ at: true, date: true, knownAt: true, depth: true }),
  },
  'income-statement': {
    summary: "A period's revenue and expenses, by the account hierarchy",
    query: overPeriod.extend({ depth: anyQuery.shape.depth }),
  },
  'end-of-day': {
    summary: "A business day's movements and closing balances, with its digest",
    query: anyQuery.pick({ date: true, knownAt: true }),
  },
  holdings: { summary: 'How the money on hold moved', query: overPeriod },
  pending: { summary: 'Open holds by age', query: z.strictObject({}) },
  fees: { summary: 'Fees and their effective rate, by processor', query: overPeriod },
  revenue: { summary: 'Revenue that is recognized, beside what is only held', query: overPeriod },
  'deferred-revenue': {
    summary: 'How deferred revenue moved, and the months that it will be earned in',
    query: overPeriod,
  },
  approvals: {
    summary: 'Attempts, approvals and captures by processor, with the reasons for declines',
    query: asItStands.extend({ by: anyQuery.shape.by }),
  },
  settlement: {
    summary: "A day's captures, settlements and payouts, and how the books stand against each processor",
    query: asItStands,
  },
  awaited: {
    summary: "What is booked and in no processor's report yet, by the day of its booking",
    query: z.strictObject({ date, from: date, to: date }).partial(),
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

export function formatRow(row: RawRow): Row {
  return Object.fromEntries(
    Object.entries(row).map(([column, value]) => [
      column,
      typeof value === 'bigint' ? format(value, row.currency) : value,
    ]),
  );
}

/** Formats the amounts, and totals the `summed` columns for each currency. */
export function tabulate(
  columns: string[],
  rows: readonly RawRow[],
  summed: readonly string[],
): Pick<Statement, 'columns' | 'data' | 'totals'> {
  const totals = new Map<string, RawRow>();
  for (const row of summed.length > 0 ? rows : []) {
    const total = totals.get(row.currency) ?? { currency: row.currency };
    for (const column of summed) {
      const [before, value] = [total[column] ?? 0, row[column]];
      total[column] = typeof value === 'bigint' ? BigInt(before) + value : Number(before) + Number(value);
    }
    totals.set(row.currency, total);
  }
  return { columns, data: rows.map(formatRow), totals: [...totals.values()].map(formatRow) };
}

/** To two places, such as "2.95"; null where there is no whole. */
export function percentage(part: bigint, whole: bigint): string | null {
  return whole === 0n ? null : new Decimal(String(part * 100n)).dividedBy(String(whole)).toFixed(2);
}

/** Rounded half up; null where there is nothing to average. */
export function average(totalMinor: bigint, count: number): bigint | null {
  return count > 0 ? (2n * totalMinor + BigInt(count)) / BigInt(2 * count) : null;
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
