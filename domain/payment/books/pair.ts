// Which lines settle which of a payment's captures, or of its refunds. The order in which they came plays no part.
import { absolute, allocate, money, sum } from '../../money.js';
import type { Settlement, Telling } from '../authorization.js';
import type { ProcessorKind } from '../processor.js';
import { settlementOf } from '../settlement.js';
import { totalOf } from '../told.js';
import { farAbove, isFarAbove, isNear, unexplained, type Discrepancy } from '../../evidence/discrepancy.js';
import { isLongAfter, paidIn, partOf, type StoredLine } from '../../evidence/line.js';

/** One real capture or refund, with all that was said of it. */
export interface Pair {
  told?: Telling | undefined;
  amountMinor: bigint;
  line?: StoredLine | undefined;
  /** The part's share of its lines. Absent if its line gives another amount. */
  reported?: Settlement | undefined;
  reversal?: StoredLine | undefined;
}

export interface Pairing {
  noun: 'capture' | 'refund';
  payment: { id: string; currency: string };
  kind: ProcessorKind;
  /** What all of them can come to. */
  roomMinor: bigint;
  /** The caller has said that no more will come. */
  closed: boolean;
  /** The lines whose references an operator has set aside. */
  byHand: ReadonlySet<string>;
}

/** The two amounts in a currency that both have, if there is one. */
export function comparable(line: StoredLine, pair: Pair, currency: string): [ours: bigint, theirs: bigint] | undefined {
  const paidMinor = paidIn(line, currency);
  if (paidMinor !== undefined) return [pair.amountMinor, paidMinor];
  const known = pair.told?.settlement ?? pair.told?.stated;
  return !line.paid && known?.currency === line.currency
    ? [absolute(known.grossMinor), absolute(line.grossMinor)]
    : undefined;
}

function hasFailed({ told, reversal }: Pair): boolean {
  return told?.status === 'failed' || reversal !== undefined;
}

function isPinned(line: StoredLine, { told }: Pair): boolean {
  return told?.pins?.includes(line.id) === true;
}

/** Divides what some lines come to among some parts. A processor may report several captures as one, or one in pieces. */
function spread(lines: readonly StoredLine[], pairs: readonly Pair[]): void {
  const [[line, another], [only, other]] = [lines, pairs];
  if (line && only && !another && !other) {
    only.line = line;
    only.reported = settlementOf(line);
    return;
  }
  const weights = pairs.map(({ amountMinor }) => amountMinor);
  const [gross = [], fees = []] = (['grossMinor', 'feeMinor'] as const).map((field) => {
    const total = sum(lines.map((each) => each[field]));
    return allocate(absolute(total), weights).map((share) => (total < 0n ? -share : share));
  });
  for (const [index, pair] of pairs.entries()) {
    pair.line = line;
    pair.reported = line && { ...settlementOf(line), grossMinor: gross[index] ?? 0n, feeMinor: fees[index] ?? 0n };
  }
}

/** `lines` are oldest first. Those that settle nothing come back as discrepancies. */
export function pairOff(
  tellings: readonly Telling[],
  lines: readonly StoredLine[],
  { noun, payment, kind, roomMinor, closed, byHand }: Pairing,
): { pairs: Pair[]; strays: Discrepancy[] } {
  const pairs: Pair[] = tellings.map((told) => ({ told, amountMinor: told.amountMinor }));
  const strays: Discrepancy[] = [];
  if (lines.length === 0) return { pairs, strays };
  const order = lines.toSorted((a, b) => Number(byHand.has(a.id)) - Number(byHand.has(b.id)));
  const left = new Set(order);
  const rest = (reversal: boolean): StoredLine[] =>
    order.filter((line) => line.reversal === reversal && left.has(line));
  const stray = (line: StoredLine, ...why: [Discrepancy['kind'], string]): void => {
    left.delete(line);
    strays.push(unexplained(line, ...why));
  };

  const referenceOf = (line: StoredLine | undefined): string | null =>
    line && !byHand.has(line.id) ? partOf(line) : null;
  const names = (line: StoredLine, pair: Pair): boolean =>
    !byHand.has(line.id) &&
    [
      pair.told?.reference,
      (pair.told?.settlement ?? pair.told?.stated)?.transactionId,
      pair.told?.returned?.transactionId,
      referenceOf(pair.line),
    ].some((id) => id && (id === line.part || id === line.transactionId));
  const reversals = lines.filter(({ reversal }) => reversal);
  /** A line without a reference may be the one that a reversal names, if no other line has that name. */
  const takesBack = (reversal: StoredLine, line: StoredLine): boolean => {
    const name = referenceOf(reversal);
    if (referenceOf(line) !== null) return name === referenceOf(line);
    const equal = paidIn(reversal, payment.currency) === paidIn(line, payment.currency);
    return equal && !lines.some((each) => name !== null && !each.reversal && referenceOf(each) === name);
  };
  /** What is dated long after a line was taken back is another attempt. */
  const cameAfter = (line: StoredLine, { told }: Pair): boolean =>
    told?.status !== 'failed' &&
    reversals.some(
      (each) =>
        (each === line || (each.occurredAt >= line.occurredAt && takesBack(each, line))) && isLongAfter(told?.at, each),
    );
  /** Two references rule each other out only if they come from one scheme. */
  const mayBe = (line: StoredLine, pair: Pair): boolean => {
    if (pairs.some((each) => names(line, each))) return names(line, pair);
    // The clock captures what the lines before it have left, so it is none of them.
    if (cameAfter(line, pair) || (pair.told?.automatic && pair.told.rest?.lineIds?.includes(line.id))) return false;
    const ours = pair.told?.reference === line.payment ? null : (pair.told?.reference ?? referenceOf(pair.line));
    return ours === null || referenceOf(line)?.startsWith(kind.partPrefix ?? '') !== true;
  };
  const agrees = (line: StoredLine, pair: Pair): boolean => {
    const amounts = comparable(line, pair, payment.currency);
    return amounts !== undefined && amounts[0] === amounts[1];
  };
  const isReversed = (line: StoredLine): boolean =>
    rest(true).some((reversal) => referenceOf(reversal) !== null && takesBack(reversal, line));
  /** What cannot have gone beyond the room: all but what has failed, or may be taken back by a line that is left. */
  const fits = (amountMinor: bigint): boolean =>
    totalOf(pairs.filter((pair) => !hasFailed(pair))) + amountMinor <=
    roomMinor + sum(rest(true).map((line) => paidIn(line, payment.currency) ?? 0n));

  function settle(test: (line: StoredLine, pair: Pair) => boolean): void {
    for (const line of rest(false)) {
      const pair = pairs.find((each) => !each.line && test(line, each));
      if (!pair) continue;
      left.delete(line);
      if (agrees(line, pair)) spread([line], [pair]);
      else pair.line = line;
    }
  }

  function settleTogether(line: StoredLine): void {
    const named = pairs.filter((pair) => !pair.line && (names(line, pair) || isPinned(line, pair)));
    const [first] = named;
    if (!first || !left.has(line)) return;
    const all = rest(false).filter((each) => each.currency === line.currency && names(each, first));
    const total = (side: 0 | 1, some: ([bigint, bigint] | undefined)[]): bigint =>
      sum(some.map((each) => each?.[side] ?? 0n));
    const oursMinor = total(
      0,
      named.map((pair) => comparable(line, pair, payment.currency)),
    );
    const group = [[line], all].find(
      (some) =>
        oursMinor > 0n &&
        total(
          1,
          some.map((each) => comparable(each, first, payment.currency)),
        ) === oursMinor,
    );
    if (group) spread(group, named);
    for (const each of group ?? []) left.delete(each);
  }

  function make(line: StoredLine): void {
    const amountMinor = paidIn(line, payment.currency);
    // Only a processor that names each movement reports several captures under one reference.
    const named = pairs.some((pair) => names(line, pair)) && !(kind.namesMovements && noun === 'capture');
    const repeats = pairs.some((pair) => pair.line && !hasFailed(pair) && agrees(line, pair));
    const anonymous = referenceOf(line) === null && !byHand.has(line.id);
    if (amountMinor === undefined) {
      stray(line, 'currency_mismatch', `its hold is in ${payment.currency}.`);
      return;
    }
    if (noun === 'capture' && isFarAbove(amountMinor, roomMinor) && !byHand.has(line.id)) {
      stray(line, ...farAbove(line, payment.id, roomMinor, payment.currency));
      return;
    }
    const allowed = fits(amountMinor) || (noun === 'capture' && pairs.length === 0);
    if (named || (repeats && (!allowed || (closed && anonymous)))) {
      stray(line, 'duplicate', `another line has already settled this ${noun}.`);
      return;
    }
    if (!allowed) {
      stray(line, 'missing_in_ledger', `authorization ${payment.id} has no such ${noun}, and no room for it.`);
      return;
    }
    left.delete(line);
    pairs.push({ amountMinor, line, reported: settlementOf(line) });
  }

  function reverse(test: (line: StoredLine, pair: Pair) => boolean): void {
    const namedFirst = rest(true).sort((a, b) => Number(referenceOf(a) === null) - Number(referenceOf(b) === null));
    for (const line of namedFirst) {
      // A line in another currency can only be near, since the rate has moved.
      const near = ({ told, reported }: Pair): boolean => {
        const known = reported ?? told?.settlement;
        if (told?.status === 'failed' || known?.currency !== line.currency) return true;
        return isNear(absolute(known.grossMinor), absolute(line.grossMinor));
      };
      const equal = (pair: Pair): boolean =>
        paidIn(line, payment.currency) === undefined ? near(pair) : agrees(line, pair);
      const pair = pairs.find((each) => !each.reversal && equal(each) && test(line, each));
      if (pair) pair.reversal = line;
      if (pair) left.delete(line);
    }
  }

  for (const line of left) {
    const inward = (noun === 'capture') !== line.reversal;
    if (line.grossMinor === 0n || line.grossMinor > 0n !== inward || line.paid?.amountMinor === 0n)
      stray(line, 'inconsistent', `a ${line.kind} cannot move money that way.`);
  }
  const exact = (line: StoredLine, pair: Pair): boolean => mayBe(line, pair) && agrees(line, pair);
  settle((line, pair) => isPinned(line, pair) && agrees(line, pair));
  settle((line, pair) => names(line, pair) && agrees(line, pair));
  for (const line of rest(false)) settleTogether(line);
  settle(names);
  // Among equal amounts, what failed at the processor is what failed for the caller.
  // A line with a reference has fewer parts to choose from, so it goes first.
  for (const named of [true, false])
    settle(
      (line, pair) =>
        (referenceOf(line) !== null) === named && exact(line, pair) && isReversed(line) === hasFailed(pair),
    );
  settle(exact);
  settle(isPinned);
  // A line of another amount is a part of its own, unless it is near a told one or there is no room for both.
  for (const near of [true, false])
    settle((line, pair) => {
      const amounts = comparable(line, pair, payment.currency);
      if (hasFailed(pair) || !mayBe(line, pair) || pairs.some((each) => each.line && exact(line, each))) return false;
      return near ? amounts !== undefined && isNear(...amounts) : !amounts || !fits(amounts[1]);
    });
  for (const line of rest(false)) make(line);

  reverse(isPinned);
  reverse(names);
  reverse((line, pair) => exact(line, pair) && hasFailed(pair));
  reverse((line, pair) => exact(line, pair) && !pair.told);
  reverse(exact);
  for (const line of rest(true)) {
    const named = pairs.find((pair) => names(line, pair));
    if (named && !named.reversal)
      stray(line, 'amount_mismatch', `it takes back a part of ${money(named.amountMinor, payment.currency)}.`);
    else
      stray(
        line,
        named ? 'duplicate' : 'missing_in_ledger',
        `authorization ${payment.id} has nothing left for it to take back.`,
      );
  }
  return { pairs, strays };
}
