// Matching a chargeback's line. What the books lack of it is the processor's fact, and is booked.
import { absolute, money, sum } from '../money.js';
import { SETTLED_FIRST, type Dispute, type Movement } from '../payment/authorization.js';
import type { Change } from '../payment/change.js';
import { applyDisputeFact } from '../payment/dispute.js';
import { unexplained, type Discrepancy, type IdentifiedLine } from './discrepancy.js';

/** The dispute that a line is about, and the movement that it settles, as far as the books have them. */
function locate(
  { authorization: { disputes }, context }: Change,
  line: IdentifiedLine,
): { dispute?: Dispute | undefined; movement?: Movement } {
  const { part, transactionId, currency, grossMinor } = line;
  const pairs = (some: Dispute[]): { dispute: Dispute; movement: Movement }[] =>
    some.flatMap((dispute) => dispute.movements.map((movement) => ({ dispute, movement })));
  const same = pairs(disputes).find(({ movement }) => movement.id === transactionId);
  const named = disputes.filter(({ processorReference }) => processorReference === part);
  // A caller's ids need not be those of its processor's report.
  if (same ?? context.kind.namesMovements)
    return same ?? { dispute: part === null && grossMinor > 0n ? disputes.at(-1) : named[0] };

  const candidates = named.length > 0 ? named : disputes;
  const open = pairs(candidates).filter(
    ({ movement }) => !movement.settledBy && movement.amountMinor * grossMinor > 0n,
  );
  const expecting = candidates.findLast(({ status }) => (grossMinor > 0n ? status !== 'won' : status === 'inquiry'));
  return (
    open.find(({ movement }) => movement.currency === currency && movement.amountMinor === grossMinor) ??
    open[0] ?? { dispute: named[0] ?? expecting }
  );
}

/** The movements that bring the books from `booked` to what the line says. It marks those that the line covers. */
function corrections(line: IdentifiedLine, dispute: Dispute, booked: Movement): Movement[] {
  const { id, currency, grossMinor, feeMinor } = line;
  const feeOf = (movement: Movement): bigint => (movement.feeCurrency === currency ? movement.feeMinor : 0n);
  const laterFees = dispute.movements.filter(
    (each) => !each.settledBy && each.amountMinor === 0n && feeOf(each) !== 0n && feeOf(booked) < feeMinor,
  );
  const covered = [booked, ...laterFees];
  for (const movement of covered) movement.settledBy = id;

  const equal = booked.currency === currency && booked.amountMinor === grossMinor;
  const foreignFeeMinor = booked.feeCurrency !== currency && feeMinor !== 0n ? booked.feeMinor : 0n;
  return [
    { ...booked, id: `${id} undone`, amountMinor: equal ? 0n : -booked.amountMinor, feeMinor: -foreignFeeMinor },
    {
      id,
      currency,
      amountMinor: equal ? 0n : grossMinor,
      feeCurrency: currency,
      feeMinor: feeMinor - sum(covered.map(feeOf)),
      settledBy: id,
    },
  ].filter((each) => each.amountMinor !== 0n || each.feeMinor !== 0n);
}

export function matchDispute(change: Change, line: IdentifiedLine, onlyIfBooked: boolean): Discrepancy | undefined {
  const { authorization } = change;
  const { id, currency, grossMinor, feeMinor } = line;
  const { dispute, movement } = locate(change, line);
  if (movement?.settledBy) return unexplained(line, 'duplicate', 'another line has already settled this chargeback.');
  if (!movement && onlyIfBooked) return unexplained(line, 'missing_in_ledger', 'the books have no such chargeback.');

  const whole = {
    id: line.transactionId ?? id,
    currency,
    amountMinor: grossMinor,
    feeCurrency: currency,
    feeMinor,
    settledBy: id,
  };
  const movements = dispute && movement ? corrections(line, dispute, movement) : [whole];
  if (movements.length === 0) return undefined;
  const paidMinor =
    (line.paid ?? line).currency === authorization.currency
      ? (line.paid?.amountMinor ?? absolute(grossMinor))
      : authorization.capturedMinor;
  applyDisputeFact(change, {
    reference: dispute?.processorReference ?? line.part ?? id,
    status: dispute && movement ? dispute.status : grossMinor > 0n ? 'won' : 'open',
    amountMinor: dispute?.amountMinor ?? paidMinor,
    reason: dispute ? null : SETTLED_FIRST,
    current: false,
    movements,
  });
  if (movement?.currency !== currency || movement.amountMinor === grossMinor) return undefined;
  const why = `the books had ${money(movement.amountMinor, currency)}, and now follow the line.`;
  return { ...unexplained(line, 'amount_mismatch', why), legs: [] };
}
