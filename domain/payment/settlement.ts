// The processor's side of a capture or refund: what it owes us, its fee, and any change of currency.
import { codes } from '../ledger/account.js';
import { credit, debit, netted, type Leg } from '../ledger/journal.js';
import type { Line } from '../evidence/line.js';
import { feeFor } from '../settings.js';
import type { Authorization, Settlement } from './authorization.js';
import type { Context } from './change.js';

/** The legs that balance `amountMinor` credited to sales or splits. Money going out has a negative amount and gross. */
export function settlementLegs(
  { processor, currency: paidIn }: Pick<Authorization, 'processor' | 'currency'>,
  amountMinor: bigint,
  { currency, grossMinor, feeMinor }: Omit<Settlement, 'transactionId'>,
): Leg[] {
  return netted([
    debit(codes.receivable(processor, currency), grossMinor - feeMinor),
    debit(codes.fees(processor, currency), feeMinor),
    debit(codes.fx(paidIn), amountMinor),
    credit(codes.fx(currency), grossMinor),
  ]);
}

/** What we expect of a capture, or with a negative amount of a refund, until the processor says. */
export function estimateFor({ kind, processor }: Context, currency: string, grossMinor: bigint): Settlement | null {
  if (kind.internal) return null;
  const feeMinor = grossMinor > 0n ? feeFor(processor.fee, grossMinor, currency) : 0n;
  return { currency, grossMinor, feeMinor, transactionId: null };
}

export function settlementOf({ currency, grossMinor, feeMinor, transactionId }: Line): Settlement {
  return { currency, grossMinor, feeMinor, transactionId };
}

export function negated({ currency, grossMinor, feeMinor }: Settlement): Settlement {
  return { currency, grossMinor: -grossMinor, feeMinor: -feeMinor, transactionId: null };
}

export function holdLegs({ payer, processor, currency }: Authorization, amountMinor: bigint): Leg[] {
  return [debit(payer, amountMinor), credit(codes.holding(processor, currency), amountMinor)];
}
