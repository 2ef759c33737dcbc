/** A number is a cell that a workbook stores as one. */
export type Cell = string | number;
export interface Row {
  line: number;
  cells: Cell[];
}

/** A cell that cannot be read. The message continues a sentence that starts with the cell's value. */
export class BadCell extends Error {}

/** No amount or time is longer, and the patterns for them would be slow on a huge cell. */
export const MAX_VALUE_LENGTH = 100;

/** In characters, and as in a workbook. */
export const MAX_ROW_LENGTH = 1_000_000;
export const MAX_COLUMNS = 16_384;

export function cellOf({ cells }: Row, position: number | undefined): Cell {
  const cell = position === undefined ? '' : (cells[position] ?? '');
  if (typeof cell === 'number') return cell;
  const text = cell.trim();
  // These are how an export stops a spreadsheet from turning an id into a number.
  return text.startsWith('=') || text.startsWith("'") ? text.replace(/^="(.*)"$|^'(?=.)/, '$1') : text;
}

export function isBlank({ cells }: Row): boolean {
  return !cells.some((cell) => /[^\s\cZ]/.test(String(cell)));
}

/** Headings and types are compared without case, spaces or punctuation, unless they are nothing else. */
export function squash(cell: Cell): string {
  const text = String(cell).normalize().toLowerCase();
  return text.replace(/[^\p{Letter}\p{Number}]/gu, '') || text.trim();
}
