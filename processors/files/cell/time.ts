// Dates and times as spreadsheets spell them. Where a spelling has two readings, the file must settle it.
import type { ReportOptions } from '../../../domain/reconciliation/mapping.js';
import { BadCell, MAX_VALUE_LENGTH, type Cell } from './index.js';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME =
  /(?:[T\s,]+(?:at\s+)?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\b\.?)?\s*((?:GMT|UTC)?[+-]\d\d?(?::?\d\d)?|[A-Z]{1,5}|[A-Z]+\/[\w/+-]+)?)?$/i;
const NUMERIC_DATE = /^(\d\d?)([./-])\s?(\d\d?)\2\s?(\d{4}|\d\d)$/;
const NOT_A_TIME = 'is not a date and time.';

/** The order of day and month that this cell proves its file to use, if any. */
export function dateOrderIn(cell: Cell): ReportOptions['dateOrder'] {
  const [, first, separator, second] =
    NUMERIC_DATE.exec(String(cell).slice(0, MAX_VALUE_LENGTH).replace(TIME, '')) ?? [];
  if (Number(second) > 12) return 'mdy';
  return Number(first) > 12 || separator === '.' ? 'dmy' : undefined;
}

function readDate(text: string, order: ReportOptions['dateOrder']): (number | string | undefined)[] {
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

const fromDays = (days: number): string => new Date(Math.round(days * 86_400) * 1000).toISOString().slice(0, 19);

/** Spells out a time that is only a number: since 1970, a workbook's days, or its digits run together. */
function spelledOut(text: string, epochDays: number): string {
  if (/^1\d{9}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString();
  if (/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return fromDays(Number(text.replace(',', '.')) - epochDays);
  return text.replace(/^(\d{8})[T ]?(\d\d)(\d\d)(\d\d)$/, '$1 $2:$3:$4');
}

export interface LocalTime {
  /** Such as 2026-03-14T09:05:07. */
  local: string;
  fraction: string;
  /** As the cell names it, if it does. */
  zone: string | undefined;
}

export function readTime(cell: Cell, order: ReportOptions['dateOrder'], epochDays = 25_569): LocalTime {
  if (String(cell).length > MAX_VALUE_LENGTH) throw new BadCell(NOT_A_TIME);
  const text = spelledOut(String(cell), epochDays);
  const [, hours = '0', minutes = '00', seconds = '00', fraction = '0', half, zone] = TIME.exec(text) ?? [];
  const [year = '', month = '', day = ''] = readDate(text.replace(TIME, ''), order).map(String);
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const two = (part: number | string): string => String(part).padStart(2, '0');
  const local = `${year.length === 2 ? `20${year}` : year}-${two(month)}-${two(day)}T${two(hour)}:${minutes}:${seconds}`;
  const asUtc = Date.parse(`${local}Z`);
  if (!/^(19|20)\d\d-/.test(local) || Number.isNaN(asUtc) || !new Date(asUtc).toISOString().startsWith(local))
    throw new BadCell(NOT_A_TIME);
  return { local, fraction, zone };
}

/** A workbook holds a time of day as a fraction of one, and drops the leading zeros of a time such as 093000. */
export function atTimeOfDay({ local, zone }: LocalTime, cell: Cell): LocalTime {
  const text = String(cell);
  const isFraction = typeof cell === 'number' ? cell % 1 > 0 && cell < 1e5 : /^0[.,]\d{1,20}$/.test(text);
  const clock = isFraction
    ? fromDays(Number(text.replace(',', '.')) % 1).slice(11)
    : (typeof cell === 'number' ? text.padStart(6, '0') : text).replace(/^(\d\d)(\d\d)(\d\d)$/, '$1:$2:$3');
  if (!/^\d\d?:/.test(clock)) throw new BadCell('is not a time of day.');
  const time = readTime(`${local.slice(0, 10)} ${clock}`, undefined);
  return { ...time, zone: time.zone ?? zone };
}
