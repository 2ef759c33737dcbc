// A caller who names no amount means all that is left, and lines have a say in that. While one of them is gone, it has none.
import { greatest, least, sum } from '../../money.js';
import type { DisputeTelling, Telling } from '../authorization.js';
import type { Context } from '../change.js';
import { withdrawnMinor } from '../round.js';
import { estimateFor } from '../settlement.js';
import { sharesOfCapture } from '../share.js';
import { standing, totalOf } from '../told.js';
import { derive, type Evidence } from './derive.js';
import type { StoredLine } from '../../evidence/line.js';

type Side = 'captures' | 'refunds';

/** What these lines and all else that was told leave for a telling. */
function leftFor(telling: Telling, side: Side, evidence: Evidence, context: Context): bigint {
  const told = { ...evidence.told, [side]: evidence.told[side].filter((each) => each !== telling), endedBy: null };
  const { captures, refunds, disputes } = derive({ ...evidence, told }, context);
  const disputedMinor = sum(disputes.map(({ movements }) => withdrawnMinor(movements)));
  const leftMinor =
    side === 'captures'
      ? told.authorizedMinor - totalOf(captures)
      : totalOf(standing(captures)) - totalOf(standing(refunds)) - disputedMinor;
  return greatest(leftMinor, 0n);
}

/** Those of `earlier` that stand. A line that was withdrawn stands again in a later one of its kind and amount. */
function standingOf(earlier: readonly StoredLine[], lines: readonly StoredLine[]): StoredLine[] {
  const later = new Set(lines.filter((line) => !earlier.includes(line)));
  const fields = ['kind', 'reversal', 'currency', 'grossMinor'] as const;
  const again = (line: StoredLine): boolean =>
    [...later].some((each) => fields.every((field) => each[field] === line[field]) && later.delete(each));
  return earlier.filter((line) => lines.includes(line) || again(line));
}

function retake(telling: Telling, side: Side, evidence: Evidence, own: readonly StoredLine[], context: Context): void {
  const { lines, told, payment } = evidence;
  if (!telling.rest) return;
  const { answeredMinor, leftMinor, lineIds = lines.map(({ id }) => id) } = telling.rest;
  const earlier = own.filter(({ id }) => lineIds.includes(id));
  const leftWith = (some: readonly StoredLine[]): bigint =>
    leftFor(telling, side, { ...evidence, lines: some }, context);
  const changeWith = (some: readonly StoredLine[]): bigint =>
    some.length === earlier.length ? 0n : leftWith(some) - leftWith(earlier);

  // A line that leaves for another payment will not be seen here again, so what it changes is kept.
  const staying = earlier.filter((line) => line.withdrawn === true || lines.includes(line));
  const keptMinor = changeWith(staying);
  telling.rest = {
    answeredMinor: keptMinor === 0n ? answeredMinor : leftMinor + keptMinor,
    leftMinor: leftMinor + keptMinor,
    lineIds: staying.map(({ id }) => id),
  };

  const stillThere = standingOf(earlier, lines);
  if (stillThere.length === earlier.length && telling.amountMinor === answeredMinor) return;
  const books = derive(evidence, context);
  if (books[side].some((part) => part.told === telling && part.reported)) return;
  const changeMinor = changeWith(stillThere);
  const dueMinor = changeMinor === 0n ? answeredMinor : leftMinor + changeMinor;
  // With nothing left any longer, the caller has still said that money moved.
  const mostMinor = (side === 'refunds' && totalOf(books.captures)) || told.authorizedMinor;
  const amountMinor = least(dueMinor > 0n ? dueMinor : telling.amountMinor, mostMinor);
  if (amountMinor === telling.amountMinor) return;
  telling.amountMinor = amountMinor;
  const earlierCaptures = told.captures.filter(({ toldAt }) => toldAt < telling.toldAt);
  telling.shares = side === 'captures' ? sharesOfCapture(payment, earlierCaptures, amountMinor) : null;
  telling.settlement = estimateFor(context, payment.currency, side === 'captures' ? amountMinor : -amountMinor);
}

/** A dispute without an amount is of all that had been captured when it was told. */
function retakeWhole(dispute: DisputeTelling, evidence: Evidence, own: readonly StoredLine[], context: Context): void {
  const { lines, told } = evidence;
  if (!dispute.whole) return;
  const { answeredMinor, toldAt } = dispute.whole;
  const lineIds = (dispute.whole.lineIds ??= lines.flatMap(({ id, kind }) => (kind === 'charge' ? id : [])));
  const stillThere = standingOf(
    own.filter(({ id }) => lineIds.includes(id)),
    lines,
  );
  dispute.amountMinor = answeredMinor;
  if (stillThere.length === lineIds.length) return;
  const toldBefore = told.captures
    .filter((each) => each.toldAt <= toldAt)
    .map((each): Telling => (each.since > toldAt ? { ...each, status: 'succeeded' } : each));
  const { captures } = derive({ ...evidence, told: { ...told, captures: toldBefore }, lines: stillThere }, context);
  dispute.amountMinor = totalOf(standing(captures)) || totalOf(captures);
  if (dispute.amountMinor !== 0n) return;
  // If only those lines had a capture, the caller has still said that money moved.
  dispute.amountMinor = least(answeredMinor, totalOf(derive(evidence, context).captures) || told.authorizedMinor);
}

/** Changes what was told. `own` has the payment's lines that are withdrawn or leaving too. */
export function retakeRest(evidence: Evidence, own: readonly StoredLine[], context: Context): void {
  for (const side of ['captures', 'refunds'] as const)
    for (const telling of standing(evidence.told[side])) retake(telling, side, evidence, own, context);
  for (const dispute of evidence.told.disputes) retakeWhole(dispute, evidence, own, context);
}
