// Amounts as spreadsheets spell them. Where a spelling has two readings, the file must settle it.
import { exponentOf, MAX_AMOUNT_MINOR } from '../../../domain/money.js';
import type { Mapping, ReportOptions } from '../../../domain/reconciliation/mapping.js';
import { BadCell, MAX_VALUE_LENGTH, type Cell } from './index.js';

/** An amount before it is rounded, in trillionths of a minor unit. */
export type Exact = bigint;
const EXACT_DIGITS = 12;
export const ONE_MINOR: Exact = 10n ** BigInt(EXACT_DIGITS);

/** To minor units, with a half away from zero. */
export function rounded(amount: Exact): bigint {
  return (amount + (amount < 0n ? -ONE_MINOR : ONE_MINOR) / 2n) / ONE_MINOR;
}

function splitAmount(text: string): { negative: boolean; digits: string } | undefined {
  if (text.length > MAX_VALUE_LENGTH) return undefined;
  const bare = text
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/^([(+-]?)\s*(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3})\s*/u, '$1')
    .replace(/\s*(?:\p{Sc}|[A-Z]{3})(\)?)$/u, '$1');
  const [, before = '', digits, after = ''] = /^([(+-]?)\s*([\d.,](?:[\d.,'’\s]*\d)?)\s*([)-]?)$/.exec(bare) ?? [];
  const negative = ['-', '()'].includes(before + after);
  return digits !== undefined && (negative || ['', '+'].includes(before + after)) ? { negative, digits } : undefined;
}

/** The decimal mark that this cell proves its file to use, if any. */
export function decimalMarkIn(cell: Cell): ReportOptions['decimal'] {
  const digits = typeof cell === 'string' ? splitAmount(cell)?.digits : undefined;
  const [, whole = '', mark, fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits ?? '') ?? [];
  if (mark !== '.' && mark !== ',') return undefined;
  if (whole.includes(mark)) return mark === '.' ? ',' : '.';
  return fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole) ? undefined : mark;
}

/** Its digits before and after the decimal mark. */
function readDecimal(
  cell: Cell,
  mark: ReportOptions['decimal'],
): { negative: boolean; whole: string; fraction: string } {
  if (typeof cell === 'number' && Math.abs(cell) < 1e13) {
    // A workbook holds binary fractions, which are good for 15 digits.
    const size = Math.abs(cell);
    const [whole = '', fraction = ''] = size.toFixed(Math.min(8, 15 - String(Math.trunc(size)).length)).split('.');
    return { negative: cell < 0, whole, fraction: fraction.replace(/0+$/, '') };
  }
  const amount = splitAmount(String(cell));
  if (!amount || typeof cell === 'number') throw new BadCell('is not an amount.');
  const { negative, digits } = amount;
  if (mark === undefined && /[.,]/.test(digits)) {
    throw new BadCell(
      'could have a decimal mark or a thousands separator. Say which with the option "decimal": "." or ",".',
    );
  }
  const [whole = '', fraction, extra] = digits.split(mark ?? '.');
  const grouped = /^(\d*|[1-9]\d{0,2}(\D\d{2,3})*\D\d{3})$/.test(whole);
  if (extra !== undefined || !grouped || !/^\d+$/.test(fraction ?? '0')) {
    throw new BadCell(`is not an amount with the decimal mark "${mark ?? '.'}", which this file uses.`);
  }
  return { negative, whole: whole.replace(/\D/g, ''), fraction: fraction ?? '' };
}

const PLACES = { major: 0, hundredths: 2, thousandths: 3, millionths: 6 };

/** Null for a blank, or for the dash or dots that stand for one. */
export function readAmount(
  cell: Cell,
  currency: string,
  { decimal, unit = 'major', round }: Pick<Mapping, 'decimal' | 'unit' | 'round'>,
): Exact | null {
  if (/^(-{0,2}|\.{3})$/.test(String(cell))) return null;
  if (![undefined, currency].includes(/[A-Z]{3}/.exec(String(cell))?.[0]))
    throw new BadCell(`is not an amount in ${currency}.`);
  const { negative, whole, fraction } = readDecimal(cell, decimal);
  const digits = EXACT_DIGITS + (unit === 'minor' ? 0 : exponentOf(currency) - PLACES[unit]);
  const size = BigInt(whole + fraction.padEnd(digits, '0').slice(0, digits));
  if (rounded(size) > MAX_AMOUNT_MINOR) throw new BadCell('is too large for an amount.');
  if (!round && size % ONE_MINOR !== 0n) {
    const read = unit === 'major' ? '' : `, read in the unit "${unit}"`;
    throw new BadCell(
      `has more decimal places than ${currency}${read}. If this report has such fractions, set "round".`,
    );
  }
  return negative ? -size : size;
}

const symbols = new Map<string, string>();

/** Whether a cell's currency sign, if it has one, can be this currency's. Letters before it name a country, as in CA$. */
export function symbolFits(cell: Cell, currency: string): boolean {
  const [symbol, country = ''] = /([A-Z]{0,2})\p{Sc}/u.exec(String(cell).normalize('NFKC')) ?? [];
  if (symbol === undefined) return true;
  const spell = (currencyDisplay: 'symbol' | 'narrowSymbol'): string =>
    (0).toLocaleString('en', { style: 'currency', currency, currencyDisplay });
  const known = symbols.get(currency) ?? spell('symbol') + spell('narrowSymbol');
  symbols.set(currency, known);
  return known.includes(currency.startsWith(country) ? symbol.slice(-1) : symbol);
}
