import { toTable, type Report } from '../domain/report.js';

export function print({ json }: { json?: boolean }, result: unknown, text: string): void {
  console.log(json ? JSON.stringify(result, null, 2) : text);
}

export function describeReport({ columns, data, totals }: Report): string {
  if (data.length === 0) return 'Nothing to report.';
  const tables = [toTable(columns, data), ...(totals[0] ? [`Totals\n${toTable(Object.keys(totals[0]), totals)}`] : [])];
  return tables.join('\n\n');
}

/** Quotes a word for pasting into a POSIX shell. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
