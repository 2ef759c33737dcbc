// What a format is: its columns, and the way from a row to a line.
import { absolute } from '../../domain/money.js';
import type { Line, LineKind } from '../../domain/reconciliation/line.js';
import type { Instant } from '../../domain/time.js';

/** One row, read by field. A field whose column is absent or blank is null. */
export interface Fields {
  text: (field: string) => string | null;
  id: (field: string) => string | null;
  currency: (field: string) => string;
  amount: (field: string, currency: string) => bigint | null;
  time: (field: string, zone?: string) => Instant;
  refuse: (field: string, problem: string) => never;
}

export interface Format {
  name: string;
  /** The headings that each field may have, best first. */
  columns: Record<string, string[]>;
  /** Fields without which a header is not this format's. */
  required: string[];
  amounts: string[];
  /** No line is ever exported before it has its batch. */
  alwaysBatched?: boolean;
  read: (fields: Fields) => Omit<Line, 'line'>;
}

export type Classify = (type: string) => Pick<Line, 'kind' | 'type' | 'reversal'>;
type Kinds = Partial<Record<`${LineKind}${'' | ' reversal'}`, string>>;

export function squash(text: string): string {
  return text.toLowerCase().replace(/[^\p{Letter}\p{Number}]/gu, '');
}

export function classifier(kinds: Kinds): Classify {
  const byType = new Map(
    Object.entries(kinds).flatMap(([kind, types]) => types.split(' ').map((type) => [squash(type), kind] as const)),
  );
  return (type) => {
    const [kind = 'other', reversal] = byType.get(squash(type))?.split(' ') ?? [];
    return { kind: kind as LineKind, type, reversal: reversal !== undefined };
  };
}

/** The fields that most formats have under some heading. */
export function common(fields: Fields): Omit<Line, 'line' | 'kind' | 'type' | 'reversal' | 'occurredAt'> {
  const currency = fields.currency('currency');
  const grossMinor = fields.amount('gross', currency) ?? fields.refuse('gross', 'is blank.');
  const feeMinor = fields.amount('fee', currency) ?? 0n;
  const paidIn = fields.text('paidCurrency') === null ? currency : fields.currency('paidCurrency');
  const paidMinor = paidIn === currency ? null : fields.amount('paid', paidIn);
  return {
    transactionId: fields.id('id'),
    payment: fields.id('payment') ?? fields.id('charge'),
    part: fields.id('part'),
    currency,
    grossMinor,
    feeMinor,
    netMinor: fields.amount('net', currency) ?? grossMinor - feeMinor,
    paid: paidMinor === null ? null : { currency: paidIn, amountMinor: absolute(paidMinor) },
    breakdown: null,
    batch: fields.id('batch'),
    description: fields.text('description'),
  };
}

export const typeIn = (fields: Fields): string => fields.text('type') ?? fields.refuse('type', 'is blank.');

/** A format that is only a heading for each common field. */
export function simpleFormat(name: string, headings: Partial<Record<string, string>>, classify: Classify): Format {
  const columns = Object.fromEntries(Object.entries(headings).map(([field, heading = '']) => [field, [heading]]));
  return {
    name,
    columns,
    required: Object.keys(columns),
    amounts: ['gross', 'fee', 'net'],
    read: (fields) => ({ ...common(fields), ...classify(typeIn(fields)), occurredAt: fields.time('time') }),
  };
}
