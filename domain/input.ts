import { z } from 'zod';
import { maskCardNumbers } from './card.js';
import { canonicalDecimal, isCurrency } from './money.js';
import { invalid, type Refusal } from './refusal.js';
import { durationSeconds, toInstant } from './time.js';

// PostgreSQL cannot store these. Unchecked, they would make an activity retry for ever.
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** Makes text that was never checked, such as a processor's message, safe to store. */
export function storable(value: string, maxLength = 500): string {
  return value.slice(0, maxLength).replace(UNSTORABLE, '\uFFFD');
}

export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength, { error: `use at most ${maxLength} characters.`, abort: true })
    .refine((value) => value.search(UNSTORABLE) < 0, 'text cannot contain NUL or a lone surrogate.');
}

export function printable(maxLength: number): z.ZodString {
  return text(maxLength)
    .min(1, 'it cannot be empty.')
    .refine((value) => !/\p{Control}/u.test(value), 'use printable text, without control characters.');
}

/** An id, key or reference. */
export const identifier = printable(200);

/** An operator's reason for closing an exception or an anomaly. */
export const note = text(1000).trim().min(1, 'say why.').overwrite(maskCardNumbers);

export const currency = z
  .string()
  .overwrite((value) => (/^[a-z]{3}$/i.test(value) ? value.toUpperCase() : value))
  .refine(isCurrency, 'use an ISO 4217 currency code, such as "USD".');

/** Zero or more, in one spelling. Its decimal places are checked once the currency is known. */
export const decimal = z
  .string({
    error: ({ input }) =>
      typeof input === 'number'
        ? 'send a decimal string such as "49.99". A JSON number could mean dollars or cents.'
        : 'a decimal string such as "49.99" is required.',
  })
  .max(60, { error: 'it is too long to be an amount.', abort: true })
  .refine((value) => !value.startsWith('-'), { error: 'it cannot be negative.', abort: true })
  .regex(/^\d+(\.\d+)?$/, {
    error: 'use digits and a decimal point, such as "49.99", with no comma, sign, space or exponent.',
    abort: true,
  })
  .overwrite(canonicalDecimal);

export const amount = decimal.refine((value) => value !== '0', 'it must be more than zero.');

export const instant = z.iso
  .datetime({ offset: true, error: 'use an RFC 3339 time, such as "2026-01-31T23:59:59Z".', abort: true })
  .refine((value) => value >= '1900' && value < '9999', { error: 'use a year from 1900 to 9998.', abort: true })
  .overwrite(toInstant);

export const date = z.iso
  .date({ error: 'use a date such as 2026-01-31.', abort: true })
  .refine((value) => value >= '1900' && value < '9999', 'use a year from 1900 to 9998.');

/** A time in a query, or a date for a business day. A "+" that was not escaped arrives as a space. */
export const moment = z
  .string()
  .overwrite((value) => value.replace(/ (\d\d:\d\d)$/, '+$1'))
  .refine((value) => instant.safeParse(value.length === 10 ? `${value}T00:00:00Z` : value).success, {
    error: 'use a date, or an RFC 3339 time such as "2026-01-31T23:59:59Z".',
    abort: true,
  })
  .overwrite((value) => (value.length === 10 ? value : toInstant(value)))
  .describe('An RFC 3339 time, or a date for that business day.');

function isTimeZone(name: string): boolean {
  try {
    // PostgreSQL reads an offset's sign the other way round, and a name such as CET as having no summer time.
    return (
      /^(UTC$|[A-Z][a-z]+\/[A-Z]|US\/)/.test(name) && new Intl.DateTimeFormat('en', { timeZone: name }).format(0) !== ''
    );
  } catch {
    return false;
  }
}

export const timeZone = z.string().refine(isTimeZone, 'use an IANA time zone, such as "Europe/Berlin".');

export const duration = z.string().refine((value) => {
  const seconds = durationSeconds(value);
  return seconds >= 1 && seconds <= 365 * 86_400;
}, 'use a whole number with s, m, h or d, from "1s" to "365d".');

export const metadata = z.preprocess(
  (value: Record<string, string>, context) => {
    // zod would drop this key without a word.
    if (value instanceof Object && Object.hasOwn(value, '__proto__')) context.addIssue('"__proto__" cannot be a key.');
    // The keys are counted before any is checked, so that a huge object is refused at once.
    if (value instanceof Object && Object.keys(value).length > 50) context.addIssue('use at most 50 keys.');
    return value;
  },
  z.record(identifier, text(500)),
);

/** A list that is refused at once if it is too long, and is read no further than its first bad item. */
export function list<Item extends z.ZodType>(
  item: Item,
  min: number,
  max: number,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  const problem = `give between ${min} and ${max.toLocaleString('en')} items.`;
  return z.preprocess((value: z.input<Item>[], context) => {
    if (!Array.isArray(value)) return value;
    if (value.length > max) {
      context.addIssue(problem);
      return value;
    }
    const bad = value.findIndex((each) => !z.validate(item, each));
    return bad < 0 ? value : value.slice(0, Math.max(bad + 1, min));
  }, z.array(item).min(min, problem).max(max));
}

/** Minor units as they are stored: a bigint column, or digits inside JSON. */
export const minor = z.union([z.bigint(), z.string().transform((digits) => BigInt(digits))]);

function describeIssue(issue: z.core.$ZodIssue, whole: string): Refusal {
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  const field = storable(path.map(String).join('.') || whole, 250);
  if (issue.code === 'unrecognized_keys') return invalid(field, 'there is no such field. Check its spelling.');
  const message = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message;
  return invalid(field, storable(message.endsWith('received undefined') ? 'it is required.' : message));
}

/** No request nests objects deeper, and a hostile one must not overflow the stack. */
const MAX_FIELD_DEPTH = 4;

function hasNulls(value: unknown, depth = MAX_FIELD_DEPTH): boolean {
  if (typeof value !== 'object' || value === null || depth === 0) return value === null;
  return Object.values(value).some((item) => hasNulls(item, depth - 1));
}

/** Go, Java and Python send a field that is absent as null. Only `overdraftLimit` means something by it. */
function withoutNulls(value: unknown, depth = MAX_FIELD_DEPTH): unknown {
  if (typeof value !== 'object' || value === null || depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => withoutNulls(item, depth - 1));
  const given = Object.entries(value).filter(([name, item]) => item !== null || name === 'overdraftLimit');
  return Object.fromEntries(given.map(([name, item]) => [name, withoutNulls(item, depth - 1)]));
}

/** Checks input against a schema, and names the first field at fault. A field that is null is absent. */
export function parse<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  whole = 'input',
): z.output<Schema> | Refusal {
  const asSent = schema.safeParse(value);
  const result = asSent.success || !hasNulls(value) ? asSent : schema.safeParse(withoutNulls(value));
  if (result.success) return result.data;
  // A misspelt field also shows as a missing one, and the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  return issue ? describeIssue(issue, whole) : invalid(whole, 'it is not valid.');
}

/** JSON with sorted keys and bigints as digits: equal meanings give equal text. */
export function canonicalJson(value: unknown): string {
  if (typeof value === 'bigint') return `"${value}"`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined) members += `${members && ','}${JSON.stringify(key)}:${canonicalJson(item)}`;
  }
  return `{${members}}`;
}
