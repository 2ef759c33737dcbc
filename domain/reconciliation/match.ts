// Matching a report line with the capture, refund or dispute that it settles: by reference first, and by amount only
// among the parts of the one payment that the reference leads to.
import { netted } from '../ledger/journal.js';
import { absolute, allocate, money, percentOf, sum } from '../money.js';
import {
  type Authorization,
  type Capture,
  type Refund,
  SETTLED_FIRST,
  type Settlement,
} from '../payment/authorization.js';
import { bookCapture, failCapture, toSales } from '../payment/capture.js';
import { alert, type Change, record } from '../payment/change.js';
import { advanceRefund } from '../payment/refund.js';
import { correctFailed, restate } from '../payment/settlement.js';
import { matchDispute } from './chargeback.js';
import { throughSuspense, unexplained, type Discrepancy, type IdentifiedLine } from './discrepancy.js';
import type { Line } from './line.js';

type Part = Capture | Refund;

function settlementOf({ currency, grossMinor, feeMinor, transactionId }: Line): Settlement {
  return { currency, grossMinor, feeMinor, transactionId };
}

/** The part's amount in the currency that the line can be compared in, or undefined if there is none. */
function comparable(line: Line, part: Part, currency: string): { ours: bigint; theirs: bigint } | undefined {
  if ((line.paid ?? line).currency === currency)
    return { ours: part.amountMinor, theirs: line.paid?.amountMinor ?? absolute(line.grossMinor) };
  if (line.paid || part.settlement?.currency !== line.currency) return undefined;
  return { ours: absolute(part.settlement.grossMinor), theirs: absolute(line.grossMinor) };
}

function agrees(line: Line, parts: readonly Part[], currency: string): boolean {
  const amounts = parts.map((part) => comparable(line, part, currency));
  return (
    amounts.length > 0 && amounts.every(Boolean) && sum(amounts.map((each) => each?.ours ?? 0n)) === amounts[0]?.theirs
  );
}

/** The parts that a line names, or else those that nothing rules out. */
function candidatesFor<Each extends Part>(
  line: Line,
  parts: Each[],
  { context }: Change,
  byHand: boolean,
): { named: boolean; parts: Each[] } {
  const named = parts.filter(({ processorReference, settlement }) =>
    [processorReference, settlement?.transactionId].some((id) => id && (id === line.part || id === line.transactionId)),
  );
  if (named.length > 0 && !byHand) return { named: true, parts: named };
  // Two references rule each other out only if they come from one scheme.
  const incomparable =
    byHand || line.part === null || line.part === line.payment || !line.part.startsWith(context.kind.partPrefix ?? '');
  return {
    named: false,
    parts: parts.filter(({ processorReference }) => incomparable || [null, line.payment].includes(processorReference)),
  };
}

function markSettled(change: Change, line: IdentifiedLine, part: Part): void {
  part.settledBy = line.id;
  record(change, 'final' in part ? 'capture.settled' : 'refund.settled', {
    id: part.id,
    authorizationId: part.authorizationId,
    lineId: line.id,
    batch: line.batch,
  });
}

function settle(change: Change, line: IdentifiedLine, parts: Part[]): void {
  const weights = parts.map(({ amountMinor }) => amountMinor);
  const spread = (total: bigint): bigint[] =>
    allocate(absolute(total), weights).map((share) => (total < 0n ? -share : share));
  const [gross, fees] = [spread(line.grossMinor), spread(line.feeMinor)];
  for (const [index, part] of parts.entries()) {
    const settlement = { ...settlementOf(line), grossMinor: gross[index] ?? 0n, feeMinor: fees[index] ?? 0n };
    if (part.status === 'failed') correctFailed(change, part, settlement, 1n);
    else if ('final' in part) restate(change, part, settlement);
    else advanceRefund(change, part, { status: 'succeeded', settlement });
    markSettled(change, line, part);
  }
}

/** The part keeps its own amount and gives up its estimated fee. The line takes its place in the receivable. */
function mismatch(change: Change, line: IdentifiedLine, part: Part): Discrepancy {
  const { currency, processor } = change.authorization;
  if (!('final' in part)) advanceRefund(change, part, { status: 'succeeded' });
  const booked = part.settlement ?? { ...settlementOf(line), grossMinor: 0n };
  const alike = booked.currency === line.currency;
  restate(change, part, { ...booked, feeMinor: alike ? line.feeMinor : 0n });
  markSettled(change, line, part);
  const kind = comparable(line, part, currency) ? 'amount_mismatch' : 'currency_mismatch';
  const { legs, message } = unexplained(
    alike ? { ...line, feeMinor: 0n } : line,
    kind,
    `the books have ${money(part.amountMinor, currency)}.`,
  );
  return { kind, message, legs: netted([...legs, ...throughSuspense(processor, booked.currency, -booked.grossMinor)]) };
}

/** The processor has settled a capture that we never booked. The hold ends with it, so no later command repeats it. */
function captureFromLine(change: Change, line: IdentifiedLine): Discrepancy | undefined {
  const { currency, authorizedMinor, capturedMinor } = change.authorization;
  const { currency: paidIn, amountMinor } = line.paid ?? { currency: line.currency, amountMinor: line.grossMinor };
  if (paidIn !== currency) return unexplained(line, 'currency_mismatch', `its hold is in ${currency}.`);
  const action = {
    type: 'capture' as const,
    amountMinor,
    final: true,
    shares: toSales(currency, amountMinor),
    processorReference: line.part,
  };
  const capture = bookCapture(change, action, { kind: 'approved', settlement: settlementOf(line) });
  capture.reason = SETTLED_FIRST;
  if (
    capturedMinor + amountMinor >
    authorizedMinor + percentOf(authorizedMinor, change.context.processor.overcapturePercent, 'down')
  ) {
    alert(
      change,
      'excess_capture',
      capture.id,
      `the processor settled ${money(amountMinor, currency)} on a hold of ${money(authorizedMinor, currency)}.`,
    );
  }
  markSettled(change, line, capture);
  return undefined;
}

function mayCapture({ captures, heldMinor, releasedMinor, endedBy }: Authorization, line: Line): boolean {
  const amountMinor = line.paid?.amountMinor ?? line.grossMinor;
  if (captures.length === 0) return true;
  // After a final capture of our own, another line is more likely a duplicate than a capture that nobody asked for.
  return (
    amountMinor <= heldMinor + releasedMinor && (endedBy !== 'capture' || captures.at(-1)?.reason === SETTLED_FIRST)
  );
}

function matchPart(change: Change, line: IdentifiedLine, mode: MatchMode): Discrepancy | undefined {
  const byHand = mode === 'byHand';
  const { authorization } = change;
  const { currency } = authorization;
  const noun = line.kind === 'charge' ? 'capture' : 'refund';
  const all: Part[] = line.kind === 'charge' ? authorization.captures : authorization.refunds;
  const { named, parts } = candidatesFor(line, all, change, byHand);
  const open = parts
    .filter(({ settledBy }) => settledBy === null)
    .sort((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  const equal = open.find((part) => agrees(line, [part], currency));
  if (equal ?? (named && agrees(line, open, currency))) {
    settle(change, line, equal ? [equal] : open);
    return undefined;
  }

  const repeats = parts.some((part) => agrees(line, [part], currency));
  const differing = open.find(({ status }) => status !== 'failed');
  // While the line's own part may still be on its way, it must not use up another.
  const mayStillCome = line.kind === 'charge' ? authorization.status === 'held' : mode === 'again';
  if (mode === 'exact' || (differing && mayStillCome && !named && !byHand)) {
    return unexplained(line, 'missing_in_ledger', `authorization ${authorization.id} has no ${noun} of this amount.`);
  }
  if (differing && (byHand || !repeats)) return mismatch(change, line, differing);
  const distinct = !named && (line.part !== null || !repeats || byHand);
  if (line.kind === 'charge' && distinct && mayCapture(authorization, line)) return captureFromLine(change, line);
  const settledTwice =
    named ||
    all.some(
      (part) => part.settledBy !== null && agrees(line, [part], currency) && (line.kind === 'charge' || repeats),
    );
  if (settledTwice) return unexplained(line, 'duplicate', `another line has already settled this ${noun}.`);
  return unexplained(line, 'missing_in_ledger', `authorization ${authorization.id} has no such ${noun}.`);
}

function matchReversal(change: Change, line: IdentifiedLine, byHand: boolean): Discrepancy | undefined {
  const { authorization } = change;
  const all: Part[] = line.kind === 'charge' ? authorization.captures : authorization.refunds;
  const { named, parts } = candidatesFor(line, all, change, byHand);
  const part = (named ? parts : all)
    .filter((each) => each.reversalSettledBy === null && (named || agrees(line, [each], authorization.currency)))
    .sort((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'))[0];
  if (!part)
    return unexplained(
      line,
      named ? 'duplicate' : 'missing_in_ledger',
      `authorization ${authorization.id} has nothing left for it to take back.`,
    );
  if ((line.paid ?? line).currency === authorization.currency && !agrees(line, [part], authorization.currency)) {
    return unexplained(
      line,
      'amount_mismatch',
      `it takes back a part of ${money(part.amountMinor, authorization.currency)}.`,
    );
  }
  part.reversalSettledBy = line.id;
  const reason = `The processor's report took it back (${line.type}).`;
  if (!('final' in part) && part.status !== 'failed') {
    advanceRefund(change, part, { status: 'failed', reason, returned: settlementOf(line) });
    return undefined;
  }
  if ('final' in part && part.status !== 'failed') failCapture(change, part, reason);
  correctFailed(change, part, settlementOf(line), -1n);
  return undefined;
}

/**
 * `again` is for a line that has been waiting, and `exact` for one that an operator has already dealt with. `byHand`
 * sets the line's references aside, on an operator's word.
 */
export type MatchMode = 'first' | 'again' | 'exact' | 'byHand';

/** Settles a line against its authorization. */
export function matchLine(change: Change, line: IdentifiedLine, mode: MatchMode = 'first'): Discrepancy | undefined {
  if (line.kind === 'dispute' || line.kind === 'dispute_reversal') return matchDispute(change, line, mode === 'exact');
  const inward = (line.kind === 'charge') !== line.reversal;
  if (line.grossMinor === 0n || line.grossMinor > 0n !== inward || line.paid?.amountMinor === 0n) {
    return unexplained(line, 'inconsistent', `a ${line.kind} cannot move money that way.`);
  }
  return line.reversal ? matchReversal(change, line, mode === 'byHand') : matchPart(change, line, mode);
}

export function isAboutPayment({ kind }: Pick<Line, 'kind'>): boolean {
  return ['charge', 'refund', 'dispute', 'dispute_reversal'].includes(kind);
}
