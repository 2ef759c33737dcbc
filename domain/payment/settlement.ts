// The processor's side of a capture or refund: what it owes us, its fee, and any change of currency.
import { codes } from '../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../ledger/journal.js';
import { format } from '../money.js';
import type { Authorization, Capture, Refund, Settlement } from './authorization.js';
import { book, record, type Change } from './change.js';

/** The legs that balance `amountMinor` credited to sales or splits. A refund's amount and gross are negative. */
export function settlementLegs(authorization: Authorization, amountMinor: bigint, settlement: Settlement): Leg[] {
  const { processor } = authorization;
  const { currency, grossMinor, feeMinor } = settlement;
  return netted([
    debit(codes.receivable(processor, currency), grossMinor - feeMinor),
    debit(codes.fees(processor, currency), feeMinor),
    debit(codes.fx(authorization.currency), amountMinor),
    credit(codes.fx(currency), grossMinor),
  ]);
}

export function countFee(
  authorization: Authorization,
  fee: { currency: string; feeMinor: bigint },
  sign: bigint,
): void {
  if (fee.currency === authorization.currency) authorization.feesMinor += sign * fee.feeMinor;
}

/** Replaces the settlement that was booked, often an estimate, with the processor's own figures. */
export function restate(change: Change, part: Capture | Refund, actual: Settlement): void {
  const { authorization } = change;
  const booked = part.settlement;
  // A report has the last word, so that a late event cannot undo what was reconciled.
  if (!booked || part.settledBy !== null) return;
  const amountMinor = 'final' in part ? part.amountMinor : -part.amountMinor;
  const legs = netted([
    ...settlementLegs(authorization, amountMinor, actual),
    ...reversed(settlementLegs(authorization, amountMinor, booked)),
  ]);
  part.settlement = { ...actual, transactionId: actual.transactionId ?? booked.transactionId };
  if (legs.length === 0) return;
  countFee(authorization, booked, -1n);
  countFee(authorization, actual, 1n);
  record(change, 'settlement.restated', {
    ['final' in part ? 'captureId' : 'refundId']: part.id,
    currency: actual.currency,
    gross: format(actual.grossMinor, actual.currency),
    fee: format(actual.feeMinor, actual.currency),
    journalId: book(change, 'final' in part ? 'restatement' : 'refund_restatement', legs),
  });
}

/**
 * In the books a failed part nets to nothing, and at the processor it may not: a fee is kept, or a rate has moved.
 * Books how a line differs from the part's settlement (`sign` 1) or from its undoing (-1).
 */
export function correctFailed(change: Change, part: Capture | Refund, actual: Settlement, sign: bigint): void {
  const { authorization } = change;
  // Its webhooks have already told what left and what came back for a refund.
  if (!('final' in part) && change.context.kind.namesMovements) return;
  const booked = part.settlement ?? { ...actual, feeMinor: 0n, grossMinor: sign * actual.grossMinor };
  const expected = { ...booked, grossMinor: sign * booked.grossMinor, feeMinor: sign * booked.feeMinor };
  const legs = netted([
    ...settlementLegs(authorization, 0n, actual),
    ...reversed(settlementLegs(authorization, 0n, expected)),
  ]);
  countFee(authorization, actual, 1n);
  countFee(authorization, expected, -1n);
  book(change, 'final' in part ? 'restatement' : 'refund_restatement', legs);
}

/** What the receivable holds for a part that no line has reported, or undefined if no line is awaited. */
export function awaitedMinor({
  settlement,
  status,
  settledBy,
  reversalSettledBy,
}: Capture | Refund): bigint | undefined {
  const sign = BigInt(status === 'succeeded') - BigInt(settledBy !== null) + BigInt(reversalSettledBy !== null);
  return settlement && sign !== 0n ? sign * (settlement.grossMinor - settlement.feeMinor) : undefined;
}
