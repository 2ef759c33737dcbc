import { once } from 'node:events';
import { toTable, type Statement } from '../domain/history/statement.js';

export function print({ json }: { json?: boolean }, result: unknown, text: string): void {
  console.log(json ? JSON.stringify(result, null, 2) : text);
}

export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function describeStatement({ parameters, columns, data, totals }: Statement): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === null || (name === 'memo' && !value) ? [] : `${name}: ${String(value)}`,
  );
  const parts = [
    given.join('\n'),
    data.length === 0 ? 'Nothing to report.' : toTable(columns, data),
    totals[0] && `Totals\n${toTable(Object.keys(totals[0]), totals)}`,
  ];
  return parts.filter(Boolean).join('\n\n');
}

/** Quotes a word for pasting into a POSIX shell. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Draws a bar on standard error: in place on a terminal, and otherwise a line for each step. */
export function showProgress(done: number, total: number, label: string): void {
  const filled = Math.round((30 * done) / Math.max(total, 1));
  const bar = `[${'#'.repeat(filled).padEnd(30, '.')}] ${done}/${total} ${label}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1B[K${bar}${done >= total ? '\n' : ''}` : `${bar}\n`);
}
