// A payment's disputes, from what was told of them and from their lines. Where both give an amount, the line's is booked.
import { absolute, money, sum } from '../../../money.js';
import { SETTLED_FIRST, type DisputeTelling } from '../../authorization.js';
import { inOrder, movementsTold, withdrawnMinor } from '../../round.js';
import { awaited, doubt, isNear, type Discrepancy } from '../../../evidence/discrepancy.js';
import { isLongAfter, partOf, type StoredLine } from '../../../evidence/line.js';
import { assign, findRepeats } from './assign.js';
import { amountOf, linesOf, movementsOf, present, type Case, type Payment } from './case.js';

export interface DueDispute extends Omit<DisputeTelling, 'steps'> {
  told: DisputeTelling | null;
}

function discrepanciesOf(dispute: Case, payment: Payment): Discrepancy[] {
  const { id, processor, currency } = payment;
  const movements = movementsOf(dispute, payment);
  const paidUpTo = (end: number): bigint => sum(movements.slice(0, end).map((each) => each?.paidMinor ?? 0n));
  const found = dispute.slots.flatMap(({ told, line }, index): Discrepancy[] => {
    const movement = movements[index];
    if (line && !told && line.grossMinor !== 0n && amountOf(line, payment) === undefined) {
      const isReturn = linesOf(dispute).some((out) => out.grossMinor < 0n && isNear(-out.grossMinor, line.grossMinor));
      const taken = money(absolute(movement?.paidMinor ?? 0n), currency);
      const why = `it gives no amount in ${currency}, and is booked as ${taken}. Tell of the dispute, with its amount.`;
      return line.grossMinor > 0n && isReturn ? [] : [doubt(line, 'currency_mismatch', why)];
    }
    if (!movement || !told) return [];
    if (line) {
      const toldMinor = told.returns ? -paidUpTo(index) : told.paidMinor;
      // A caller who lowers the amount may mean a part that a further line has returned.
      const fitting = [movement.paidMinor, told.returns ? undefined : paidUpTo(Infinity)].includes(toldMinor);
      const same = told.currency === line.currency && told.amountMinor === line.grossMinor && !told.returns;
      if (same || fitting || (told.guessed && !told.returns) || toldMinor === 0n) return [];
      return [
        doubt(line, 'amount_mismatch', `the books had ${money(toldMinor ?? 0n, currency)}, and now follow the line.`),
      ];
    }
    const noun = movement.amountMinor > 0n ? 'return' : movement.amountMinor < 0n ? 'chargeback' : 'fee';
    const what = `The ${noun} of ${money(absolute(movement.amountMinor || movement.feeMinor), movement.amountMinor ? movement.currency : movement.feeCurrency)} in the dispute ${dispute.told?.reference ?? ''} on ${id}`;
    return awaited(processor, { subject: `dispute ${id} ${movement.id}`, what, since: movement.since ?? '' }, [
      { currency: movement.currency, netMinor: movement.amountMinor },
      { currency: movement.feeCurrency, netMinor: -movement.feeMinor },
    ]);
  });
  const last = linesOf(dispute).findLast(({ grossMinor }) => grossMinor > 0n);
  if (last && paidUpTo(Infinity) > 0n && !payment.beforeBooks && !found.some(({ line }) => line === last))
    found.push(doubt(last, 'inconsistent', 'it returns more than any chargeback has taken.'));
  // The line stands, since an undated word may be late. It may also be of a chargeback that no report has yet.
  const step = inOrder(dispute.told?.steps ?? []).at(-1);
  if (
    last &&
    step?.status === 'lost' &&
    paidUpTo(Infinity) === 0n &&
    isLongAfter(step.at ?? step.toldAt, last) &&
    !found.some(({ line }) => line === last)
  )
    found.push(
      doubt(
        last,
        'inconsistent',
        'the dispute has been told as lost since. If it went round again, tell that with its effectiveAt.',
      ),
    );
  return found;
}

function describe(dispute: Case, payment: Payment): DueDispute {
  const { told, slots } = dispute;
  const movements = present(dispute, payment);
  const [first] = linesOf(dispute);
  const out = movements.findLast(({ amountMinor }) => amountMinor < 0n);
  const isOut = withdrawnMinor(movements) > 0n;
  const overtaken = slots.some((slot) => !slot.told && slot.line?.grossMinor !== 0n);
  const toldOut = told !== null && !['won', 'inquiry'].includes(told.status);
  const amountMinor =
    out?.settledBy && !(told && payment.kind.namesMovements)
      ? isOut
        ? withdrawnMinor(movements)
        : -(out.paidMinor ?? 0n)
      : undefined;
  return {
    told,
    reference: told?.reference ?? (first && (partOf(first) ?? first.id)) ?? '',
    status: told && (!overtaken || toldOut === isOut) ? told.status : isOut ? 'open' : 'won',
    amountMinor: amountMinor ?? told?.amountMinor ?? absolute(movements[0]?.paidMinor ?? 0n),
    reason: told ? told.reason : SETTLED_FIRST,
    movements,
  };
}

export function deriveDisputes(
  tellings: readonly DisputeTelling[],
  lines: readonly StoredLine[],
  payment: Payment,
): { disputes: DueDispute[]; discrepancies: Discrepancy[] } {
  if (tellings.length + lines.length === 0) return { disputes: [], discrepancies: [] };
  const cases = tellings.map((told): Case => ({
    told,
    slots: movementsTold(told, payment.currency).map((each) => ({ told: each })),
  }));
  assign(cases, lines, payment);
  const repeats = findRepeats(cases, payment);
  const real = cases.filter(({ told, slots }) => told ?? slots.length > 0);
  return {
    disputes: real.map((dispute) => describe(dispute, payment)),
    discrepancies: [...repeats, ...real.flatMap((dispute) => discrepanciesOf(dispute, payment))],
  };
}
