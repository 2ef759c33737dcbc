import { codes } from '../ledger/account.js';
import { credit, debit, netted, type Leg } from '../ledger/journal.js';
import { money } from '../money.js';
import type { ExceptionKind } from './exception.js';
import type { Line } from './line.js';

/** Why a line does not agree with the books, and the legs that keep the receivable equal to the processor's anyway. */
export interface Discrepancy {
  kind: ExceptionKind;
  message: string;
  legs: Leg[];
}

export type IdentifiedLine = Line & { id: string; processor: string };
/** Moves an amount into the receivable, out of suspense. */
export function throughSuspense(processor: string, currency: string, amountMinor: bigint): Leg[] {
  return [
    debit(codes.receivable(processor, currency), amountMinor),
    credit(codes.suspense(processor, currency), amountMinor),
  ];
}

export function feeLegs(processor: string, currency: string, feeMinor: bigint): Leg[] {
  return [debit(codes.fees(processor, currency), feeMinor), credit(codes.receivable(processor, currency), feeMinor)];
}

/** The whole line goes to suspense, except its fee, which is a fee whatever it was for. */
export function unexplained(line: IdentifiedLine, kind: ExceptionKind, why: string): Discrepancy {
  const { processor, currency, grossMinor, feeMinor } = line;
  const legs = netted([...throughSuspense(processor, currency, grossMinor), ...feeLegs(processor, currency, feeMinor)]);
  return {
    kind,
    legs,
    message: `${line.type} of ${money(grossMinor, currency)} (${line.payment ?? line.part ?? line.description ?? 'no reference'}): ${why}`,
  };
}
