// A line of a processor's report, in its settlement currency and signed from the merchant's side.
import { z } from 'zod';
import { minor } from '../input.js';
import { absolute, exponentOf, format, money } from '../money.js';
import { addSeconds, type Instant } from '../time.js';

/** `uncaptured` gives back the rest of a hold, where the report has shown all of it as a charge. */
export const PAYMENT_KINDS = ['charge', 'uncaptured', 'refund', 'dispute', 'dispute_reversal'] as const;
export const lineKind = z.enum([...PAYMENT_KINDS, 'fee', 'payout', 'reserve', 'conversion', 'carry_over', 'other']);
export type LineKind = z.infer<typeof lineKind>;
const optionalText = z.string().nullable();

export const lineSchema = z.object({
  line: z.number(),
  kind: lineKind,
  /** The processor's own word for it. */
  type: z.string(),
  /** It takes back an earlier charge, refund or payout. */
  reversal: z.boolean(),
  /** The line's own id, where the format has one. */
  transactionId: optionalText,
  /** The processor's id for the payment. */
  payment: optionalText,
  /** Another id of the payment, such as its authorization's where `payment` is its capture's. */
  alias: optionalText.optional(),
  /** Its id for the capture, refund, dispute or payout. */
  part: optionalText,
  currency: z.string(),
  grossMinor: minor,
  feeMinor: minor,
  /** As the report states it, which is not always gross less fee. */
  netMinor: minor,
  /** The amount as the customer paid it, if that was in another currency. */
  paid: z.object({ currency: z.string(), amountMinor: minor }).nullable(),
  breakdown: z.object({ commission: minor, markup: minor, scheme: minor, interchange: minor }).nullable(),
  /** The payout that it is part of. */
  batch: optionalText,
  /** When that payout was made, where the report says so in a column. */
  paidOutAt: optionalText.optional(),
  description: optionalText,
  occurredAt: z.string(),
});
/** What else a file tells of a line, by which it is known again under other settings. */
export const asWritten = z.object({
  /** A hash of the cells that every export of the line has, as they stand in the file. */
  written: optionalText.optional(),
  /** Its date as it stands, if the file gives a time of day too. */
  writtenOn: optionalText.optional(),
});
export type Line = z.infer<typeof lineSchema> & z.infer<typeof asWritten>;

export const storedLine = lineSchema.extend({
  id: z.string(),
  processor: z.string(),
  reconciliationId: z.string(),
  status: z.enum(['pending', 'matched', 'booked', 'exception']),
  authorizationId: optionalText,
  withdrawn: z.boolean().nullable(),
  /** It has changed since the books last followed it. */
  due: z.boolean().nullable(),
  /** Its net is in the receivable. */
  counted: z.boolean(),
  /** Its journals took effect when it was imported, so they must not be undone at its own, earlier time. */
  datedOnArrival: z.boolean().nullish(),
  /** It is from before the books began, and could open them. */
  beforeBooks: z.boolean().nullable(),
  /** It is a payout that no report has as a line, and comes to what its batch's lines do. */
  implied: z.boolean().nullable(),
});
export type StoredLine = z.infer<typeof storedLine>;

export function isAboutPayment({ kind }: Pick<Line, 'kind'>): boolean {
  return (PAYMENT_KINDS as readonly LineKind[]).includes(kind);
}

/** Whether it is part of the opening balance, if it is from before the books began. The rest are booked as what they are. */
export function couldOpenBooks(line: Pick<Line, 'kind'>): boolean {
  return isAboutPayment(line) || line.kind === 'other';
}

/** No processor moves ten trillion of anything in one line, and a few hundred such lines would overflow a balance. */
export function isAbsurd({ currency, grossMinor, feeMinor, netMinor }: Line): boolean {
  const limitMinor = 10n ** BigInt(13 + exponentOf(currency));
  return [grossMinor, feeMinor, netMinor].some((amountMinor) => absolute(amountMinor) >= limitMinor);
}

/** The line's amount in a payment's currency, without its sign, if it states one. */
export function paidIn({ paid, currency, grossMinor }: Line, wanted: string): bigint | undefined {
  if (paid?.currency === wanted) return paid.amountMinor;
  return !paid && currency === wanted ? absolute(grossMinor) : undefined;
}

/** Whether a moment is surely after a line, which may give only its date or be read in the wrong zone. */
export function isLongAfter(at: Instant | undefined, { occurredAt }: Line): boolean {
  return at !== undefined && at > addSeconds(occurredAt, 2 * 86_400);
}

/** The id of the capture, refund or dispute. Some reports only repeat the payment's there. */
export function partOf({ kind, part, payment, alias }: Line): string | null {
  return part === payment || (part === alias && kind !== 'charge') ? null : part;
}

export const remarksView = z.object({
  skipped: z.record(z.string(), z.number()).describe('How many rows moved no money, by reason.'),
  warnings: z.array(z.string()).describe('What may have been misread, or needs a further step.'),
});
/** What a reader has to say of a whole file. */
export type Remarks = z.infer<typeof remarksView> & {
  /** Each forbids its import. */
  faults: string[];
  /** Set if its lines name no payment: what to export instead. */
  unnamed?: string | undefined;
};

/** A report that cannot be read without guessing. Its message names the line, the column and the cause. */
export class UnreadableReport extends Error {
  override readonly name = 'UnreadableReport';
}

/**
 * A line's key, with its occurrence in its file. It is stored, as a fingerprint, and is the quickest way to find a line
 * again. For some stored lines without `written`, it is the only way.
 */
export function identityOf(line: Line, alwaysBatched: boolean): unknown[] {
  const { transactionId, kind, payment, part, currency, grossMinor, feeMinor, batch, occurredAt } = line;
  // A spreadsheet that saves a file again may drop the seconds, or change letter case.
  // A batch is the steadier of the two, unless a later report may add it.
  const when = alwaysBatched && batch !== null ? batch.toLowerCase() : occurredAt.slice(0, 16);
  const description =
    payment === null && part === null ? line.description?.toLowerCase().replace(/[^a-z0-9]/g, '') : null;
  return transactionId === null
    ? [kind, payment, part, currency, grossMinor, feeMinor, when, description]
    : [transactionId];
}

export function inconsistencyOf({ grossMinor, feeMinor, netMinor, currency }: Line): string | undefined {
  if (netMinor === grossMinor - feeMinor) return undefined;
  const [gross, fee] = [format(grossMinor, currency), format(feeMinor, currency)];
  return `It does not add up: gross ${gross} less fee ${fee} is not its net of ${money(netMinor, currency)}.`;
}

export const lineView = lineSchema
  .pick({
    line: true,
    kind: true,
    type: true,
    transactionId: true,
    currency: true,
    batch: true,
    description: true,
    occurredAt: true,
  })
  .extend({
    reference: optionalText.describe("The processor's id for the payment, or else for the line itself."),
    otherReference: z.string().optional().describe('Another id of the payment.'),
    partReference: optionalText.describe('Its id for the capture, refund, dispute or payout.'),
    reversal: z.literal(true).optional().describe('It takes back an earlier line of its kind.'),
    gross: z.string(),
    fee: z.string(),
    net: z.string(),
    statedNet: z.string().optional().describe('Present when the report gives another net than gross less fee.'),
    problem: z.string().optional(),
    paidOutAt: z.string().optional().describe('When its batch was paid out, where the report has that in a column.'),
    paid: z.object({ currency: z.string(), amount: z.string() }).optional(),
    breakdown: z.record(z.string(), z.string()).optional(),
  });

export function viewLine(line: Line): z.infer<typeof lineView> {
  const {
    kind,
    type,
    transactionId,
    payment,
    part,
    currency,
    grossMinor,
    feeMinor,
    paid,
    breakdown,
    batch,
    description,
    occurredAt,
  } = line;
  const problem = inconsistencyOf(line);
  return {
    line: line.line,
    kind,
    type,
    ...(line.reversal && { reversal: true }),
    reference: payment ?? line.alias ?? part ?? transactionId,
    ...(payment && line.alias && { otherReference: line.alias }),
    partReference: part,
    transactionId,
    currency,
    gross: format(grossMinor, currency),
    fee: format(feeMinor, currency),
    net: format(grossMinor - feeMinor, currency),
    ...(problem && { statedNet: format(line.netMinor, currency), problem }),
    ...(paid && { paid: { currency: paid.currency, amount: format(paid.amountMinor, paid.currency) } }),
    ...(breakdown && {
      breakdown: Object.fromEntries(Object.entries(breakdown).map(([name, each]) => [name, format(each, currency)])),
    }),
    batch,
    ...(line.paidOutAt && { paidOutAt: line.paidOutAt }),
    description,
    occurredAt,
  };
}
