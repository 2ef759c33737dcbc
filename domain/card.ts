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

/** Their digits are no card's: an IBAN, a hexadecimal digest, the places after a decimal point, and a UUID. */
const LOOKALIKES = String.raw`\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}|\b(?=\d*[a-fA-F])[\da-fA-F]{24,}\b|\d\.\d{5,}|[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`;
/** In one piece, or in groups as on the card. */
const DIGITS = String.raw`\d{14,19}|\d{4}_(?:\d{4}_\d{4}_(?:\d{4}(?<tail>_\d{3})?|\d{3})|\d{6}_\d{4,5})`.replaceAll(
  '_',
  String.raw`[\s._/–-]{1,3}`,
);
const CANDIDATE = new RegExp(String.raw`(?<!\d)(?<digits>${DIGITS})(?!\d)|${LOOKALIKES}`, 'g');

const digitsOf = (text: string): string => text.replace(/\D/g, '');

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
    const { digits: whole, tail = '' } = found.groups ?? {};
    if (whole === undefined) continue;
    // Three more digits may be the card's own, or its security code.
    const card = [whole.slice(0, whole.length - tail.length), whole].find((each) => isCardNumber(digitsOf(each)));
    if (card !== undefined)
      masked =
        masked.slice(0, found.index) +
        digitsOf(card).slice(-4).padStart(digitsOf(card).length, '*') +
        masked.slice(found.index + card.length);
    // A card number may begin at the next group of these digits.
    CANDIDATE.lastIndex = found.index + 1;
  }
  return masked;
}

const TEXT_FIELDS = ['customer', 'reference', 'description', 'statementDescriptor', 'reason', 'name', 'paymentMethod'];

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
