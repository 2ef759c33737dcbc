import currencyCodes from 'currency-codes';
import { Decimal } from 'decimal.js';
import { invalid, type Refusal } from './refusal.js';

export const MAX_AMOUNT_MINOR = 10n ** 17n;

const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });

// ISO 4217 also lists metals, units of account and test codes, which have no minor unit.
const NOT_MONEY = new Set('XAG XAU XBA XBB XBC XBD XDR XPD XPT XSU XTS XUA XXX'.split(' '));
const EXPONENTS = new Map<string, number>([
  ...currencyCodes.data.filter(({ code }) => !NOT_MONEY.has(code)).map(({ code, digits }) => [code, digits] as const),
  ['XCG', 2], // In use since 2025, after the library's copy of the list.
]);

export const CURRENCIES: readonly string[] = [...EXPONENTS.keys()];

export function isCurrency(code: string): boolean {
  return EXPONENTS.has(code);
}

export function exponentOf(currency: string): number {
  const exponent = EXPONENTS.get(currency);
  if (exponent === undefined) throw new Error(`${currency} is not an ISO 4217 currency.`);
  return exponent;
}

/** One spelling for each plain decimal, so that "5.0" and "05.00" make the same request. */
export function canonicalDecimal(text: string): string {
  return (text.includes('.') ? text.replace(/\.?0*$/, '') : text).replace(/^(-?)0+(?=\d)/, '$1');
}

/** Converts a plain decimal, which may be signed, to minor units. It never rounds. */
export function toMinor(text: string, currency: string, field: string): bigint | Refusal {
  const exponent = exponentOf(currency);
  const [whole = '', fraction = ''] = canonicalDecimal(text).split('.');
  if (fraction.length > exponent)
    return invalid(field, `${currency} has ${exponent} decimal places, and ${text} has more. Round it first.`);
  const minor = BigInt(whole + fraction.padEnd(exponent, '0'));
  if (absolute(minor) > MAX_AMOUNT_MINOR) {
    return invalid(field, `the largest amount is ${money(MAX_AMOUNT_MINOR, currency)}.`);
  }
  return minor;
}

/** For a bound of a search, which may have any number of places. It stays within PostgreSQL's bigint. */
export function inMinorUnits(text: string, exponent: number, rounding: 'up' | 'down'): bigint {
  const mode = rounding === 'up' ? Decimal.ROUND_UP : Decimal.ROUND_DOWN;
  return least(BigInt(new Exact(text).times(10 ** exponent).toFixed(0, mode)), MAX_AMOUNT_MINOR + 1n);
}

export function format(minor: bigint, currency: string): string {
  const exponent = exponentOf(currency);
  const digits = String(absolute(minor)).padStart(exponent + 1, '0');
  const unsigned = exponent === 0 ? digits : `${digits.slice(0, -exponent)}.${digits.slice(-exponent)}`;
  return minor < 0n ? `-${unsigned}` : unsigned;
}

/** An amount with its currency, for sentences. */
export function money(minor: bigint, currency: string): string {
  return `${format(minor, currency)} ${currency}`;
}

export function percentOf(minor: bigint, percent: string, rounding: 'half_up' | 'down'): bigint {
  const mode = rounding === 'down' ? Decimal.ROUND_DOWN : Decimal.ROUND_HALF_UP;
  return BigInt(new Exact(String(minor)).times(percent).dividedBy(100).toFixed(0, mode));
}

/** Divides an amount in proportion to weights. Leftover cents go to the largest remainders, so none is lost. */
export function allocate(totalMinor: bigint, weights: readonly bigint[]): bigint[] {
  const whole = sum(weights);
  const parts = weights.map((weight) => ({
    share: (totalMinor * weight) / whole,
    remainder: (totalMinor * weight) % whole,
  }));
  const leftover = Number(totalMinor - sum(parts.map(({ share }) => share)));
  for (const part of parts.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, leftover)) part.share += 1n;
  return parts.map(({ share }) => share);
}

export function sum(amounts: readonly bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function absolute(amount: bigint): bigint {
  return amount < 0n ? -amount : amount;
}

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

export function greatest(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}
