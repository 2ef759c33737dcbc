// A payment's disputes, from what was told of them and from their lines. Where both give an amount, the line's is booked.
import { absolute, greatest, least, money, sum } from '../money.js';
import { SETTLED_FIRST, type DisputeTelling, type Movement } from '../payment/authorization.js';
import { inOrder, movementsTold, withdrawnMinor, type Expected } from '../payment/round.js';
import type { ProcessorKind } from '../payment/processor.js';
import { awaited, doubt, isNear, unexplained, type Discrepancy } from './discrepancy.js';
import { isLongAfter, paidIn, partOf, type StoredLine } from './line.js';

export interface DueDispute extends Omit<DisputeTelling, 'steps'> {
  told: DisputeTelling | null;
}

interface Payment {
  id: string;
  processor: string;
  currency: string;
  capturedMinor: bigint;
  /** All that was ever captured, or else the hold. */
  mostMinor: bigint;
  kind: ProcessorKind;
}

/** A movement that was told, or reported, or both. */
interface Slot {
  told?: Expected | undefined;
  line?: StoredLine | undefined;
}

interface Case {
  told: DisputeTelling | null;
  slots: Slot[];
}

const signOf = (amountMinor: bigint): bigint => BigInt(amountMinor > 0n) - BigInt(amountMinor < 0n);
const linesOf = ({ slots }: Case): StoredLine[] => slots.flatMap(({ line }) => line ?? []);

/** A chargeback that is settled in the payment's currency has that amount, whatever the card's was. */
function amountOf(line: StoredLine, { currency }: Payment): bigint | undefined {
  return paidIn(line, currency) ?? (line.currency === currency ? absolute(line.grossMinor) : undefined);
}

function returns(back: StoredLine, out: StoredLine): boolean {
  const follows = out.grossMinor < 0n && back.grossMinor > 0n && out.occurredAt <= back.occurredAt;
  const [ours, theirs] = [partOf(out), partOf(back)];
  return follows && isNear(-out.grossMinor, back.grossMinor) && (ours === null || theirs === null || ours === theirs);
}

/** What each slot comes to, in order. A return that no line has reported gives back whatever is out. */
function movementsOf({ told, slots }: Case, payment: Payment): (Movement | undefined)[] {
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

function present(dispute: Case, payment: Payment): Movement[] {
  return movementsOf(dispute, payment).flatMap((movement) => movement ?? []);
}

/** Gives each line to a told movement, or else to a dispute, which may be a new one. `lines` are oldest first. */
function assign(cases: Case[], lines: readonly StoredLine[], payment: Payment): void {
  const left = new Set(lines);
  const outOf = (dispute: Case): bigint => withdrawnMinor(present(dispute, payment));
  const isKin = (line: StoredLine, dispute: Case): boolean =>
    partOf(line) !== null && linesOf(dispute).some((each) => partOf(each) === partOf(line));
  const namedBy = (line: StoredLine): Case | undefined => cases.find(({ told }) => told?.reference === line.part);
  /** A caller's ids need not be those of its processor's report, so only one that is named rules the others out. */
  const candidates = (line: StoredLine): Case[] => {
    const named = namedBy(line);
    return named ? [named] : cases.toSorted((a, b) => Number(isKin(line, b)) - Number(isKin(line, a)));
  };
  function fill(
    some: readonly StoredLine[],
    test: (line: StoredLine, told: Expected, dispute: Case, index: number) => boolean,
  ): void {
    for (const line of some.filter((each) => left.has(each))) {
      for (const dispute of candidates(line)) {
        const slot = dispute.slots.find(
          ({ told, line: taken }, index) => told && !taken && test(line, told, dispute, index),
        );
        if (!slot || !left.delete(line)) continue;
        slot.line = line;
      }
    }
  }

  fill(
    lines,
    (line, { id, transactionId = id, settledBy }) => settledBy === line.id || transactionId === line.transactionId,
  );
  // The first release let one line settle a withdrawal and the fees that were told after it.
  for (const dispute of cases)
    dispute.slots = dispute.slots.filter(({ told, line }) => line ?? !lines.some(({ id }) => id === told?.settledBy));

  for (const direction of [-1n, 0n, 1n]) {
    const some = lines.filter(({ grossMinor }) => signOf(grossMinor) === direction);
    const amounts = (line: StoredLine, dispute: Case, index: number): [bigint, bigint] => {
      const expected = movementsOf(dispute, payment)[index]?.paidMinor ?? dispute.told?.amountMinor ?? 0n;
      return [absolute(expected), amountOf(line, payment) ?? absolute(expected)];
    };
    // What is still out long after a line was returned is another withdrawal.
    const cameAfter = (line: StoredLine, { outAt }: Expected): boolean =>
      lines.some((each) => returns(each, line) && isLongAfter(outAt, each));
    const open = (line: StoredLine, told: Expected): boolean =>
      !payment.kind.namesMovements && told.direction === direction && !cameAfter(line, told);
    // A line that names its dispute has no other place, so it chooses first.
    const namedFirst = some.toSorted((a, b) => Number(!namedBy(a)) - Number(!namedBy(b)));
    fill(
      namedFirst,
      (line, told, ...place) => open(line, told) && amounts(line, ...place).reduce((a, b) => a - b) === 0n,
    );
    fill(namedFirst, (line, told, dispute, index) => {
      const [ours, theirs] = amounts(line, dispute, index);
      const noRoom = sum(cases.map(outOf)) + theirs > payment.capturedMinor;
      const likely = namedBy(line) ?? (isKin(line, dispute) || told.guessed === true || isNear(ours, theirs) || noRoom);
      const elsewhere = direction > 0n && cases.some((each) => each !== dispute && outOf(each) === theirs);
      return open(line, told) && Boolean(likely) && (namedBy(line) !== undefined || !elsewhere);
    });

    for (const line of some.filter((each) => left.has(each))) {
      const others = candidates(line);
      const returning = direction > 0n && !(payment.kind.namesMovements && partOf(line) !== null) ? others : [];
      const home =
        namedBy(line) ??
        others.find((each) => isKin(line, each)) ??
        returning.find((each) => outOf(each) === amountOf(line, payment)) ??
        returning.find((each) => outOf(each) > 0n) ??
        others.find(({ told }) => told?.status === 'inquiry' && direction < 0n && !payment.kind.namesMovements);
      if (!home) cases.push({ told: null, slots: [{ line }] });
      // Among lines, time gives the order. What is only told stays before them.
      const next = home?.slots.findIndex((slot) => !slot.told && (slot.line?.occurredAt ?? '') > line.occurredAt) ?? -1;
      home?.slots.splice(next < 0 ? Infinity : next, 0, { line });
    }
  }
}

/** Takes out each line that withdraws again what is already out. */
function findRepeats(cases: Case[], payment: Payment): Discrepancy[] {
  const outOf = (dispute: Case): bigint => withdrawnMinor(present(dispute, payment));
  const repeats: Discrepancy[] = [];
  for (const dispute of cases.toReversed()) {
    for (const slot of dispute.slots.toReversed()) {
      const { line, told } = slot;
      if (told || !line || line.grossMinor >= 0n || payment.kind.namesMovements) continue;
      const twin = cases.flatMap(linesOf).some((each) => each !== line && each.grossMinor === line.grossMinor);
      const twice = outOf(dispute) >= 2n * (amountOf(line, payment) ?? payment.capturedMinor);
      if (!twin || !(twice || sum(cases.map(outOf)) > payment.capturedMinor)) continue;
      dispute.slots = dispute.slots.filter((each) => each !== slot);
      repeats.push(unexplained(line, 'duplicate', 'another line has already settled this chargeback.'));
    }
  }
  return repeats;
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
  if (last && paidUpTo(Infinity) > 0n && !found.some(({ line }) => line === last))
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

function describe(dispute: Case, asTold: DisputeTelling | null, payment: Payment): DueDispute {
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
    told: asTold,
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
  // One without an amount is of all that was captured, which is less once a line has gone.
  const capped = (told: DisputeTelling): DisputeTelling =>
    told.movements.length === 0 &&
    told.steps.length > 0 &&
    told.steps.every(({ amountMinor }) => amountMinor === undefined)
      ? { ...told, amountMinor: least(told.amountMinor, payment.mostMinor) }
      : told;
  const cases = tellings.map(capped).map((told): Case => ({
    told,
    slots: movementsTold(told, payment.currency).map((each) => ({ told: each })),
  }));
  assign(cases, lines, payment);
  const repeats = findRepeats(cases, payment);
  const real = cases.filter(({ told, slots }) => told ?? slots.length > 0);
  return {
    disputes: real.map((dispute, index) => describe(dispute, tellings[index] ?? null, payment)),
    discrepancies: [...repeats, ...real.flatMap((dispute) => discrepanciesOf(dispute, payment))],
  };
}
