// One dispute with its lines, and the movements of money that they come to.
import { absolute, greatest, least, sum } from '../../../money.js';
import type { DisputeTelling, Movement } from '../../authorization.js';
import type { ProcessorKind } from '../../processor.js';
import { withdrawnMinor, type Expected } from '../../round.js';
import { paidIn, type StoredLine } from '../../../evidence/line.js';

export interface Payment {
  id: string;
  processor: string;
  currency: string;
  capturedMinor: bigint;
  kind: ProcessorKind;
  /** Set if a chargeback may have been taken before the books began. */
  beforeBooks: object | null;
}

/** A movement that was told, or reported, or both. */
interface Slot {
  told?: Expected | undefined;
  line?: StoredLine | undefined;
}

export interface Case {
  told: DisputeTelling | null;
  slots: Slot[];
}

export const signOf = (amountMinor: bigint): bigint => BigInt(amountMinor > 0n) - BigInt(amountMinor < 0n);
export const linesOf = ({ slots }: Case): StoredLine[] => slots.flatMap(({ line }) => line ?? []);

/** A chargeback that is settled in the payment's currency has that amount, whatever the card's was. */
export function amountOf(line: StoredLine, { currency }: Payment): bigint | undefined {
  return paidIn(line, currency) ?? (line.currency === currency ? absolute(line.grossMinor) : undefined);
}

/** What each slot comes to, in order. A return that no line has reported gives back whatever is out. */
export function movementsOf({ told, slots }: Case, payment: Payment): (Movement | undefined)[] {
  const movements: (Movement | undefined)[] = [];
  const anyReported = slots.some(({ line }) => line);
  for (const { told: expected, line } of slots) {
    const before = movements.flatMap((movement) => movement ?? []);
    const outMinor = withdrawnMinor(before);
    if (line) {
      const { currency, grossMinor, feeMinor, transactionId, occurredAt: at } = line;
      const assumedMinor = grossMinor > 0n && outMinor > 0n ? outMinor : (told?.amountMinor ?? payment.capturedMinor);
      const paidMinor = signOf(grossMinor) * (amountOf(line, payment) ?? assumedMinor);
      const id = expected?.id ?? transactionId ?? line.id;
      movements.push({
        id,
        currency,
        amountMinor: grossMinor,
        paidMinor,
        feeCurrency: currency,
        feeMinor,
        settledBy: line.id,
        at,
      });
    } else if (
      !expected ||
      expected.implied ||
      (expected.chargedMinor !== undefined && expected.direction === 0n && anyReported)
    ) {
      movements.push(undefined);
    } else {
      const { id, feeCurrency, at, since, chargedMinor } = expected;
      const out = before.findLast(({ amountMinor }) => amountMinor < 0n);
      const again = out && expected.guessed && expected.direction < 0n ? out : undefined;
      const returned = out &&
        outMinor > 0n && { ...out, amountMinor: -out.amountMinor, paidMinor: -(out.paidMinor ?? 0n) };
      const whole =
        returned && returned.paidMinor === outMinor
          ? returned
          : { ...expected, amountMinor: outMinor, paidMinor: outMinor };
      const { currency, amountMinor, paidMinor } = again ?? (expected.returns ? whole : expected);
      // A fee that the caller tells late may be one that a line has charged already.
      const reportedMinor = sum(before.filter((each) => each.feeCurrency === feeCurrency).map((each) => each.feeMinor));
      const coveredMinor =
        chargedMinor === undefined ? 0n : greatest(least(reportedMinor - chargedMinor, expected.feeMinor), 0n);
      const feeMinor = expected.feeMinor - coveredMinor;
      const moves = amountMinor !== 0n || feeMinor !== 0n;
      movements.push(moves ? { id, currency, amountMinor, paidMinor, feeCurrency, feeMinor, at, since } : undefined);
    }
  }
  return movements;
}

export function present(dispute: Case, payment: Payment): Movement[] {
  return movementsOf(dispute, payment).flatMap((movement) => movement ?? []);
}
