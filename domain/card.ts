// Card numbers in a caller's text. The ledger keeps text for ever, so one must never get in.
import { invalid, type Refusal } from './refusal.js';

/** Each scheme's prefixes, with its lengths. Visa's retired 13 digits are left out: shops' order numbers look like them. */
const SCHEMES: readonly [prefix: RegExp, lengths: readonly number[]][] = [
  [/^4/, [16, 19]], // Visa
  [/^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]], // Mastercard
  [/^3[47]/, [15]], // American Express
  [/^(6011|64[4-9]|65|62|352[89]|35[3-8]|220[0-4])/, [16, 17, 18, 19]], // Discover, UnionPay, JCB, Mir
  [/^(30[0-5]|3[689])/, [14, 16]], // Diners Club
  [/^(5018|5020|5038|5893|6304|6759|676[1-3])/, [16, 18, 19]], // Maestro
];

/** Their digits are no card's: an IBAN, a hexadecimal digest, and the places after a decimal point. */
const LOOKALIKES = String.raw`\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}|\b(?=\d*[a-fA-F])[\da-fA-F]{24,}\b|\d\.\d{5,}`;
/** In one piece, or in groups as on the card. */
const DIGITS = String.raw`\d{14,19}|\d{4}(?<gap>[\s.-])(?:\d{4}\k<gap>\d{4}\k<gap>\d{4}|\d{6}\k<gap>\d{4,5})`;
const CANDIDATE = new RegExp(String.raw`(?<!\d)(?<digits>${DIGITS})(?!\d)|${LOOKALIKES}`, 'g');

function hasCheckDigit(digits: string): boolean {
  const values = Array.from(digits, Number).reverse();
  const doubled = values.map((value, place) => (place % 2 === 1 ? value * 2 - (value > 4 ? 9 : 0) : value));
  return doubled.reduce((total, value) => total + value) % 10 === 0;
}

function isCardNumber(digits: string): boolean {
  return (
    SCHEMES.some(([prefix, lengths]) => prefix.test(digits) && lengths.includes(digits.length)) && hasCheckDigit(digits)
  );
}

/** Leaves only the last four digits of each card number. */
export function maskCardNumbers(text: string): string {
  let masked = text;
  CANDIDATE.lastIndex = 0;
  for (let found; (found = CANDIDATE.exec(masked));) {
    const digits = found.groups?.digits?.replace(/\D/g, '');
    if (digits === undefined) continue;
    if (isCardNumber(digits))
      masked =
        masked.slice(0, found.index) +
        digits.slice(-4).padStart(digits.length, '*') +
        masked.slice(CANDIDATE.lastIndex);
    // A card number may begin at the next group of these digits.
    CANDIDATE.lastIndex = found.index + 1;
  }
  return masked;
}

const TEXT_FIELDS = ['customer', 'reference', 'description', 'statementDescriptor', 'reason', 'note', 'name'];

export interface Masked<Body> {
  body: Body;
  /** The first field that had a card number. */
  field: string;
}

/** A copy of a request without its card numbers, if it has any. `numericIds` is the setting that exempts fields. */
export function withoutCardNumbers<Body extends object>(
  body: Body,
  numericIds: readonly string[],
): Masked<Body> | undefined {
  let first: string | undefined;
  function mask(field: string, text: string): string {
    const masked = numericIds.includes(field) ? text : maskCardNumbers(text);
    if (masked !== text) first ??= field;
    return masked;
  }
  const maskPair = ([key, value]: [string, string]): [string, string] => {
    const name = mask('metadata', key);
    return [name, mask(`metadata.${name}`, value)];
  };
  const fields = Object.entries(body).map(([name, value]: [string, unknown]) => {
    if (name === 'metadata' && value)
      return [name, Object.fromEntries(Object.entries(value as Record<string, string>).map(maskPair))];
    return [name, typeof value === 'string' && TEXT_FIELDS.includes(name) ? mask(name, value) : value];
  });
  return first === undefined ? undefined : { body: Object.fromEntries(fields) as Body, field: first };
}

export function exemptionFor(field: string): string {
  return `If this field holds numeric ids, add "${field}" to the setting numericIds.`;
}

export function cardNumberIn(field: string): Refusal {
  return invalid(field, `this has a card number, which must not be stored. Leave it out. ${exemptionFor(field)}`);
}

export function refuseCardNumbers(body: object, numericIds: readonly string[]): Refusal | undefined {
  const masked = withoutCardNumbers(body, numericIds);
  return masked && cardNumberIn(masked.field);
}
