// Several reports may hold one line, each with its own columns and options. The line is what they say together.
import { isAboutPayment, type Line } from '../evidence/line.js';

/** The first reading stands, unless it could not tell the line's kind, or lacked its fee. */
function improves(first: Line, later: Line): boolean {
  // An unknown line that has only a fee was booked as one.
  if (first.kind === 'other')
    return later.kind !== 'other' && (later.kind !== 'fee' || first.grossMinor !== 0n || later.grossMinor !== 0n);
  const sameMoney = first.grossMinor === later.grossMinor || first.netMinor === later.netMinor;
  return (
    first.kind === later.kind &&
    first.currency === later.currency &&
    sameMoney &&
    first.feeMinor === 0n &&
    later.feeMinor !== 0n
  );
}

/** `readings` are oldest first. */
export function merged(readings: readonly [Line, ...Line[]]): Line {
  const base = readings.reduce((best, later) => (improves(best, later) ? later : best));
  const any = <Field extends keyof Line>(field: Field): Line[Field] =>
    base[field] ?? readings.find((each) => each[field])?.[field] ?? base[field];
  return {
    ...base,
    transactionId: any('transactionId'),
    payment: any('payment'),
    alias: any('alias'),
    part: any('part'),
    paid: any('paid'),
    batch: any('batch'),
    paidOutAt: any('paidOutAt'),
  };
}

/** Whether both would be booked alike. A spreadsheet that saves a file again may drop the seconds. */
export function booksAlike(a: Line, b: Line): boolean {
  const fields = ['kind', 'reversal', 'currency', 'grossMinor', 'feeMinor', 'netMinor'] as const;
  return fields.every((field) => a[field] === b[field]) && a.occurredAt.slice(0, 16) === b.occurredAt.slice(0, 16);
}

/**
 * Whether a line keeps its id, and so its parts and what an operator has decided, although it is booked differently. A fee
 * or a payout is posted from its own figures, so it cannot.
 */
export function staysItself(a: Line, b: Line, decision: string | null): boolean {
  if (a.kind !== b.kind || a.reversal !== b.reversal) return false;
  if (!isAboutPayment(a) && (a.kind !== 'other' || a.grossMinor === 0n)) return false;
  const butForFee = { ...b, feeMinor: a.feeMinor, netMinor: a.netMinor };
  return (
    decision === 'match' || booksAlike(a, decision === null ? butForFee : { ...butForFee, occurredAt: a.occurredAt })
  );
}

export function namesAlike(a: Line, b: Line): boolean {
  const fields = ['transactionId', 'payment', 'alias', 'part'] as const;
  return fields.every((field) => (a[field] ?? null) === (b[field] ?? null)) && !a.paid === !b.paid;
}
