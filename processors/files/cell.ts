// Amounts and times as spreadsheets spell them. Where a spelling has two readings, the file must settle it.
import type { Spelling } from '../../domain/settings.js';
import { toInstant, type Instant } from '../../domain/time.js';
import type { Cell } from './xlsx.js';

/** A cell that cannot be read. The message continues a sentence that starts with the cell's value. */
export class BadCell extends Error {}

function splitAmount(text: string): { negative: boolean; digits: string } | undefined {
  const bare = text
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/^([(+-]?)\s*(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3})\s*/u, '$1')
    .replace(/\s*(?:\p{Sc}|[A-Z]{3})(\)?)$/u, '$1');
  const [, before = '', digits, after = ''] = /^([(+-]?)\s*([\d.,](?:[\d.,'’\s]*\d)?)\s*([)-]?)$/.exec(bare) ?? [];
  const negative = ['-', '()'].includes(before + after);
  return digits !== undefined && (negative || ['', '+'].includes(before + after)) ? { negative, digits } : undefined;
}

/** The decimal mark that this cell proves its file to use, if any. */
export function decimalMarkIn(cell: Cell): Spelling['decimal'] {
  const digits = typeof cell === 'string' ? splitAmount(cell)?.digits : undefined;
  const [, whole = '', mark, fraction = ''] = /^(.*)([.,])(\d+)$/.exec(digits ?? '') ?? [];
  if (mark !== '.' && mark !== ',') return undefined;
  if (whole.includes(mark)) return mark === '.' ? ',' : '.';
  return fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole) ? undefined : mark;
}

/** A plain decimal with a point, such as "-1234.5". */
export function readDecimal(cell: Cell, mark: Spelling['decimal']): string {
  // A workbook holds binary fractions, which are good for 15 digits.
  if (typeof cell === 'number' && Math.abs(cell) < 1e13)
    return cell.toFixed(Math.min(8, 15 - String(Math.trunc(Math.abs(cell))).length));
  const amount = splitAmount(String(cell));
  if (!amount || typeof cell === 'number') throw new BadCell('is not an amount.');
  const { negative, digits } = amount;
  if (mark === undefined && /[.,]/.test(digits)) {
    throw new BadCell(
      'could have a decimal mark or a thousands separator. Say which with the option "decimal": "." or ",".',
    );
  }
  const [whole = '', fraction = '0', extra] = digits.split(mark ?? '.');
  const grouped = /^(\d*|[1-9]\d{0,2}(\D\d{2,3})*\D\d{3})$/.test(whole);
  if (extra !== undefined || !grouped || !/^\d+$/.test(fraction)) {
    throw new BadCell(`is not an amount with the decimal mark "${mark ?? '.'}", which this file uses.`);
  }
  return `${negative ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}`;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME =
  /(?:[T\s,]+(?:at\s+)?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?)?$/i;
const NUMERIC_DATE = /^(\d\d?)([./-])\s?(\d\d?)\2\s?(\d{4}|\d\d)$/;

/** The order of day and month that this cell proves its file to use, if any. */
export function dateOrderIn(cell: Cell): Spelling['dateOrder'] {
  const [, first, separator, second] = NUMERIC_DATE.exec(String(cell).replace(TIME, '')) ?? [];
  if (Number(second) > 12) return 'mdy';
  return Number(first) > 12 || separator === '.' ? 'dmy' : undefined;
}

function readDate(text: string, order: Spelling['dateOrder']): (number | string | undefined)[] {
  const yearFirst = /^(\d{4})[./-](\d\d?)[./-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1);
  const [, first, , second, year] = NUMERIC_DATE.exec(text) ?? [];
  if (year !== undefined) {
    if (order === undefined && Number(first) !== Number(second)) {
      throw new BadCell('could be day/month or month/day. Say which with the option "dateOrder": "dmy" or "mdy".');
    }
    return order === 'mdy' ? [year, first, second] : [year, second, first];
  }
  const month = MONTHS.findIndex((name) => new RegExp(`\\b${name}[a-z]*\\b`, 'i').test(text)) + 1;
  const [day, lastYear, extra] = text.match(/\d+/g) ?? [];
  return month > 0 && extra === undefined ? [lastYear, month, day] : [];
}

const formats = new Map<string, Intl.DateTimeFormat>();

function offsetIn(timeZone: string, time: number): string {
  if (!formats.has(timeZone))
    formats.set(timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  return /[+-]\d\d:\d\d/.exec(formats.get(timeZone)?.format(time) ?? '')?.[0] ?? '+00:00';
}

/** `zone` is an offset such as "+01:00" or an IANA name, for a time that states none. */
export function readTime(cell: Cell, zone: string, order: Spelling['dateOrder'], epochDays = 25_569): Instant {
  if (/^1\d{9}$/.test(String(cell))) return toInstant(new Date(Number(cell) * 1000).toISOString());
  const days = /^[2-7]\d{4}([.,]\d+)?$/.test(String(cell)) ? Number(String(cell).replace(',', '.')) : undefined;
  const text =
    days === undefined
      ? String(cell)
      : new Date(Math.round((days - epochDays) * 86_400) * 1000).toISOString().slice(0, 19);

  const [, hours = '0', minutes = '00', seconds = '00', fraction = '0', half, stated] = TIME.exec(text) ?? [];
  const [year = '', month = '', day = ''] = readDate(text.replace(TIME, ''), order).map(String);
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const two = (part: number | string): string => String(part).padStart(2, '0');
  const local = `${year.length === 2 ? `20${year}` : year}-${two(month)}-${two(day)}T${two(hour)}:${minutes}:${seconds}`;
  const asUtc = Date.parse(`${local}Z`);
  if (!/^(19|20)/.test(local) || Number.isNaN(asUtc) || !new Date(asUtc).toISOString().startsWith(local))
    throw new BadCell('is not a date and time.');

  let offset =
    stated?.replace(/^[A-Z]+$/i, 'Z').replace(/^([+-]\d\d)(\d\d)$/, '$1:$2') ?? (zone === 'UTC' ? 'Z' : zone);
  if (!/^(Z$|[+-])/.test(offset)) offset = offsetIn(zone, Date.parse(local + offsetIn(zone, asUtc)));
  return toInstant(`${local}.${fraction}${offset}`);
}
