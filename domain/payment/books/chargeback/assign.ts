// Which dispute each line belongs to, and which lines only repeat another.
import { absolute, sum } from '../../../money.js';
import { withdrawnMinor, type Expected } from '../../round.js';
import { isNear, unexplained, type Discrepancy } from '../../../evidence/discrepancy.js';
import { isLongAfter, partOf, type StoredLine } from '../../../evidence/line.js';
import { amountOf, linesOf, movementsOf, present, signOf, type Case, type Payment } from './case.js';

function returns(back: StoredLine, out: StoredLine): boolean {
  const follows = out.grossMinor < 0n && back.grossMinor > 0n && out.occurredAt <= back.occurredAt;
  const [ours, theirs] = [partOf(out), partOf(back)];
  return follows && isNear(-out.grossMinor, back.grossMinor) && (ours === null || theirs === null || ours === theirs);
}

/** Its id says which told movement it is, if any. One export of such a processor has no ids. */
function isNamed({ transactionId }: StoredLine, { kind }: Payment): boolean {
  return kind.namesMovements === true && transactionId !== null;
}

/** Gives each line to a told movement, or else to a dispute, which may be a new one. `lines` are oldest first. */
export function assign(cases: Case[], lines: readonly StoredLine[], payment: Payment): void {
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
      !isNamed(line, payment) && told.direction === direction && !cameAfter(line, told);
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
export function findRepeats(cases: Case[], payment: Payment): Discrepancy[] {
  const outOf = (dispute: Case): bigint => withdrawnMinor(present(dispute, payment));
  const repeats: Discrepancy[] = [];
  for (const dispute of cases.toReversed()) {
    for (const slot of dispute.slots.toReversed()) {
      const { line, told } = slot;
      if (told || !line || line.grossMinor >= 0n || isNamed(line, payment)) continue;
      const twin = cases.flatMap(linesOf).some((each) => each !== line && each.grossMinor === line.grossMinor);
      const twice = outOf(dispute) >= 2n * (amountOf(line, payment) ?? payment.capturedMinor);
      if (!twin || !(twice || sum(cases.map(outOf)) > payment.capturedMinor)) continue;
      dispute.slots = dispute.slots.filter((each) => each !== slot);
      repeats.push(unexplained(line, 'duplicate', 'another line has already settled this chargeback.'));
    }
  }
  return repeats;
}
