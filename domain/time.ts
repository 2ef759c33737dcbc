/**
 * A moment as `YYYY-MM-DDTHH:MM:SS.ffffffZ`. PostgreSQL keeps microseconds and `Date` does not, so moments stay text.
 * With one spelling, they compare correctly as strings.
 */
export type Instant = string;

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(?:Z|([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)$/i;

/** Reads RFC 3339, and PostgreSQL's output in any session time zone. Digits past the microsecond are dropped. */
export function toInstant(text: string): Instant {
  const match = TIMESTAMP.exec(text);
  if (!match) throw new Error(`"${text}" is not a timestamp.`);
  const [, date = '', time = '', fraction = '', sign, hours = 0, minutes = 0, seconds = 0] = match;
  const offsetSeconds = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * (sign === '-' ? -1 : 1);
  const local = `${date}T${time}.${fraction.padEnd(6, '0').slice(0, 6)}Z`;
  return offsetSeconds === 0 ? local : addSeconds(local, -offsetSeconds);
}

export function addSeconds(instant: Instant, seconds: number): Instant {
  const shifted = new Date(Date.parse(`${instant.slice(0, 19)}Z`) + seconds * 1000);
  return shifted.toISOString().slice(0, 19) + instant.slice(19);
}

export function fromEpochMilliseconds(milliseconds: number): Instant {
  return toInstant(new Date(milliseconds).toISOString());
}

const SECONDS_PER_UNIT: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };

/** The length of a duration such as `90s` or `7d`; NaN for anything else. */
export function durationSeconds(text: string): number {
  const [, count, unit = ''] = /^(\d{1,12})([smhd])$/.exec(text) ?? [];
  return Number(count) * (SECONDS_PER_UNIT[unit] ?? NaN);
}

/** Earlier than any journal can take effect. */
export const BEGINNING: Instant = '1899-01-01T00:00:00.000000Z';

export function addMicroseconds(instant: Instant, microseconds: number): Instant {
  const total = Number(instant.slice(20, 26)) + microseconds;
  const carry = Math.floor(total / 1e6);
  return `${addSeconds(instant, carry).slice(0, 20)}${String(total - carry * 1e6).padStart(6, '0')}Z`;
}

/** For `sort`: the earlier comes first. */
export function compareTimes(a: Instant, b: Instant): number {
  return Number(a > b) - Number(a < b);
}

export function later(a: Instant, b: Instant | undefined): Instant {
  return b !== undefined && b > a ? b : a;
}

/** Undefined for a number that cannot be a time of ours. */
export function fromEpochSeconds(seconds: number | undefined): Instant | undefined {
  return seconds !== undefined && seconds > 0 && seconds < 1e11 ? fromEpochMilliseconds(seconds * 1000) : undefined;
}

const DAY_MILLISECONDS = 86_400_000;

/** From one date to another, both inclusive. */
export function countDays({ from, to }: { from: string; to: string }): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MILLISECONDS + 1;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);
}
