// How a report's file is read. The built-in formats and a processor's `report` settings are both written in this.
import { z } from 'zod';
import { currency, timeZone } from '../input.js';
import { lineKind } from '../evidence/line.js';

const heading = z.string().min(1).describe('A heading, or a position such as "#3".');
const words = z.union([z.string(), z.array(z.string()).min(1)], 'give a text, or a list of texts.');

function isPattern(pattern: string): boolean {
  try {
    return new RegExp(pattern) instanceof RegExp;
  } catch {
    return false;
  }
}

export type TextSource =
  | string
  | TextSource[]
  | { column: string; matches: string }
  | { above: string }
  | { value: string }
  | { join: TextSource[] };

const text: z.ZodType<TextSource> = z
  .lazy(() =>
    z.union(
      [
        heading,
        z.array(text).min(1).describe('The first of these that is not blank.'),
        z
          .strictObject({ column: heading, matches: z.string().refine(isPattern, 'use a regular expression.') })
          .describe('What a regular expression finds in a column, or its first group.'),
        z
          .strictObject({ above: z.string().min(1) })
          .describe('The cell under this label, in the rows above the header.'),
        z.strictObject({ value: z.string() }).describe('The same text for every row.'),
        z.strictObject({ join: z.array(text).min(2) }).describe('All of these, with spaces between. Blank if one is.'),
      ],
      'name a column, or give a list, { column, matches }, { above }, { value } or { join }.',
    ),
  )
  .meta({ id: 'Text' });

const AMOUNT_FORMS = 'name a column, or give a list, { column, direction }, { credit, debit } or { minus }.';
const term = z.union(
  [
    heading,
    z
      .strictObject({ column: heading, direction: heading, credits: words.optional(), debits: words.optional() })
      .describe('An amount, and a column that says CR or DR, or else one of `credits` or `debits`.'),
    z.strictObject({ credit: heading, debit: heading }).describe('One column for money in, and one for money out.'),
    z.strictObject({ minus: heading }).describe('A column with its sign turned round.'),
  ],
  AMOUNT_FORMS,
);
export type Term = z.infer<typeof term>;
const amount = z
  .union([term, z.array(term).min(1).max(20).describe('The sum of these.')], AMOUNT_FORMS)
  .meta({ id: 'Amount' });
export type AmountSource = z.infer<typeof amount>;

const references = z.strictObject({
  id: text.describe("The line's own id, which no other line has."),
  reference: text.describe("The processor's id for the payment."),
  otherReference: text.describe('Another id of the payment, for when `reference` finds none.'),
  partReference: text.describe('Its id for the capture, refund, dispute or payout.'),
  batch: text.describe('The payout that the line is part of.'),
  description: text,
});

const texts = references.extend({
  type: text.describe("The processor's word for the line, which `types` turns into a kind."),
  currency: text.describe('The currency that it settles in.'),
  feeCurrency: text.describe('A fee in another currency than its line refuses the file.'),
  paidCurrency: text.describe('The currency of `paid`.'),
  occurredAt: text.describe('A date, with or without its time and zone.'),
  timeOfDay: text.describe('The time, where it has a column of its own.'),
  timeZone: text.describe('An abbreviation, a name or an offset.'),
  paidOutAt: text.describe('When `batch` was paid out, for a payout that has no line.'),
});

const amounts = z.strictObject({
  gross: amount.describe('Before fees. Money that comes in is positive.'),
  fee: amount.describe('One column, or several that add up.'),
  net: amount.describe('After fees.'),
  paid: amount.describe('What the customer paid, in `paidCurrency`.'),
  reserve: amount.describe('The part of the fee that is only held back. It becomes a line of its own.'),
  commission: amount.describe('A part of the fee, for the fee report.'),
  markup: amount.describe('A part of the fee, for the fee report.'),
  scheme: amount.describe('A part of the fee, for the fee report.'),
  interchange: amount.describe('A part of the fee, for the fee report.'),
});
export const AMOUNT_FIELDS = amounts.keyof().options;
export type AmountField = (typeof AMOUNT_FIELDS)[number];
export type TextField = keyof typeof texts.shape;

const someColumns = texts.extend(amounts.shape).partial();
export type Columns = z.infer<typeof someColumns>;

/** A line's kind, with its way. `skip` makes no line. */
const meaning = z.enum([
  ...lineKind.options,
  'charge_reversal',
  'refund_reversal',
  'payout_reversal',
  'reserve_reversal',
  'skip',
]);
export type Meaning = z.infer<typeof meaning>;
export const MEANINGS = meaning.options;
const bySign = z
  .union(
    [meaning, z.strictObject({ in: meaning, out: meaning }).describe('By the sign of its amount.')],
    `use one of ${MEANINGS.join(', ')}; or { in, out } with two of them.`,
  )
  .meta({ id: 'Kind' });
export type BySign = z.infer<typeof bySign>;

const condition = z.record(heading, words);
export type Condition = z.infer<typeof condition>;

const total = z
  .strictObject({ currency: text, gross: amount, fee: amount, net: amount, count: text })
  .partial()
  .describe("The row states totals, which are checked. With `{}`, they are in the lines' own columns.");

const rule = z
  .strictObject({
    when: condition.describe('Every column named has one of its values. "*" stands for any text, and "" for none.'),
    unless: condition.describe('The same, for rows that the rule leaves alone.'),
    skip: z.string().min(1).max(200).describe('Why the row is no line.'),
    total,
    kind: bySign,
    columns: someColumns.describe('In place of the general ones, for this row.'),
  })
  .partial()
  .refine(({ when, unless }) => Object.keys({ ...when, ...unless }).length > 0, 'give it "when" or "unless".')
  .refine(
    ({ skip, total: totals, kind, columns }) => [skip, totals, kind ?? columns].filter(Boolean).length === 1,
    'give it either "skip", or "total", or else "kind" or "columns".',
  );
export type Rule = z.infer<typeof rule>;

/** What to assume where a report's file does not settle it. */
export const reportOptions = z
  .strictObject({
    decimal: z.enum(['.', ',']).describe('The decimal mark.'),
    dateOrder: z.enum(['dmy', 'mdy']).describe('For dates such as 01/02/2026.'),
    timeZone: timeZone.describe('For times that state no zone. The default is UTC.'),
    currency: currency.describe('For lines that state no currency.'),
  })
  .partial();
export type ReportOptions = z.infer<typeof reportOptions>;

export const reportSettings = reportOptions
  .extend({
    columns: someColumns
      .required({ type: true, reference: true, occurredAt: true })
      .refine(({ gross, net }) => gross ?? net, { path: ['gross'], error: 'it is required, unless there is a net.' })
      .describe('Where each field is. Without it, the other settings adjust the format that is recognized.'),
    optional: z.array(heading).describe('Headings that a file may lack.'),
    aliases: z.record(heading, z.array(heading)).describe('Other headings that a column may have.'),
    unit: z.enum(['major', 'minor', 'hundredths', 'thousandths', 'millionths']).describe('What an amount of 1 is.'),
    round: z.boolean().describe('Amounts may have fractions of a cent.'),
    feeSign: z.enum(['positive', 'negative']).describe('The sign of a fee that you paid.'),
    unsigned: z.boolean().describe('True if money going out has no minus sign. False if every sign is to be believed.'),
    types: z.record(z.string(), bySign).describe('The kind of each type. "*" stands for any text, and "" for none.'),
    rules: z.array(rule).describe('For rows that differ. They come before `types`, and the first to say a thing wins.'),
    byKind: z
      .partialRecord(meaning.exclude(['skip']), references.partial())
      .describe('References that differ by kind.'),
  })
  .partial()
  .meta({ id: 'Report' });
export type ReportSettings = z.infer<typeof reportSettings>;
export type Mapping = ReportSettings & Required<Pick<ReportSettings, 'columns'>>;
