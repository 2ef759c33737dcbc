// Matching a report line with the capture, refund or dispute that it settles: by reference first, and by amount only
// among the parts of the one payment that the reference leads to.
import { codes } from './account.js';
import type { Authorization, Capture, Refund, Settlement } from './authorization.js';
import { bookCapture, failCapture, toSales } from './capture.js';
import { record, type Change } from './change.js';
import { applyDisputeFact } from './dispute.js';
import type { ExceptionKind } from './exception.js';
import { credit, debit, netted, type Leg } from './journal.js';
import type { Line } from './line.js';
import { absolute, allocate, money, sum } from './money.js';
import { advanceRefund } from './refund.js';
import { restate } from './settlement.js';

/** Why a line does not agree with the books, and the legs that keep the receivable equal to the processor's anyway. */
export interface Discrepancy {
  kind: ExceptionKind;
  message: string;
  legs: Leg[];
}

export type IdentifiedLine = Line & { id: string; processor: string };
type Part = Capture | Refund;

const SETTLED_FIRST = 'The processor settled it before Holdbook heard of the capture.';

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
  { processorKind }: Authorization,
  byHand: boolean,
): { named: boolean; parts: Each[] } {
  const named = parts.filter(({ processorReference, settlement }) =>
    [processorReference, settlement?.transactionId].some((id) => id && (id === line.part || id === line.transactionId)),
  );
  if (named.length > 0 && !byHand) return { named: true, parts: named };
  // Two references rule each other out only if they come from one scheme.
  const incomparable =
    byHand ||
    line.part === null ||
    line.part === line.payment ||
    (processorKind === 'sandbox' && !line.part.startsWith('sb_'));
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

function settle(change: Change, line: IdentifiedLine, parts: Part[]): undefined {
  const weights = parts.map(({ amountMinor }) => amountMinor);
  const spread = (total: bigint): bigint[] =>
    allocate(absolute(total), weights).map((share) => (total < 0n ? -share : share));
  const [gross, fees] = [spread(line.grossMinor), spread(line.feeMinor)];
  for (const [index, part] of parts.entries()) {
    const settlement = { ...settlementOf(line), grossMinor: gross[index] ?? 0n, feeMinor: fees[index] ?? 0n };
    if (!('final' in part)) advanceRefund(change, part, { status: 'succeeded', settlement });
    else if (part.status === 'succeeded') restate(change, part, settlement);
    markSettled(change, line, part);
  }
  return undefined;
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
  const { currency } = change.authorization;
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

function matchPart(change: Change, line: IdentifiedLine, byHand: boolean): Discrepancy | undefined {
  const { authorization } = change;
  const { currency } = authorization;
  const noun = line.kind === 'charge' ? 'capture' : 'refund';
  const all: Part[] = line.kind === 'charge' ? authorization.captures : authorization.refunds;
  const { named, parts } = candidatesFor(line, all, authorization, byHand);
  const open = parts
    .filter(({ settledBy }) => settledBy === null)
    .sort((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  const equal = open.find((part) => agrees(line, [part], currency));
  if (equal) return settle(change, line, [equal]);
  if (named && agrees(line, open, currency)) return settle(change, line, open);

  const repeats = parts.some((part) => agrees(line, [part], currency));
  const differing = open.find(({ status }) => status !== 'failed');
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
  const { named, parts } = candidatesFor(line, all, authorization, byHand);
  const part = (named ? parts : all)
    .filter((each) => each.reversalSettledBy === null && (named || agrees(line, [each], authorization.currency)))
    .sort((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'))[0];
  if (!part)
    return unexplained(
      line,
      named ? 'duplicate' : 'missing_in_ledger',
      `authorization ${authorization.id} has nothing left for it to take back.`,
    );
  part.reversalSettledBy = line.id;
  if (part.status === 'failed') return undefined;
  const reason = `The processor's report took it back (${line.type}).`;
  if ('final' in part) {
    restate(
      change,
      part,
      { ...settlementOf(line), grossMinor: -line.grossMinor, feeMinor: -line.feeMinor, transactionId: null },
      { final: true },
    );
    failCapture(change, part, reason);
  } else {
    advanceRefund(change, part, { status: 'failed', reason, returned: settlementOf(line) });
  }
  return undefined;
}

function matchDispute(change: Change, line: IdentifiedLine): Discrepancy | undefined {
  const { disputes, currency: paymentCurrency, capturedMinor } = change.authorization;
  const { currency, grossMinor, feeMinor } = line;
  const named = disputes.filter(({ processorReference }) => processorReference === line.part);
  const strict = change.authorization.processorKind === 'stripe' && line.part !== null;
  const known = (named.length > 0 || strict ? named : disputes).flatMap((dispute) =>
    dispute.movements.map((movement) => ({ dispute, movement })),
  );
  const found =
    known.find(({ movement }) => movement.id === line.transactionId) ??
    known.find(
      ({ movement }) => !movement.settledBy && movement.currency === currency && movement.amountMinor === grossMinor,
    );
  if (found?.movement.settledBy)
    return unexplained(line, 'duplicate', 'another line has already settled this chargeback.');
  if (found) found.movement.settledBy = line.id;

  // What the books lack is the processor's fact: the whole movement, or only a difference in its fee.
  const dispute =
    found?.dispute ??
    named[0] ??
    (grossMinor > 0n && !strict ? disputes.findLast(({ status }) => status !== 'won') : undefined);
  const bookedFeeMinor = found?.movement.feeCurrency === currency ? found.movement.feeMinor : 0n;
  const lacking = {
    currency,
    feeCurrency: currency,
    amountMinor: grossMinor - (found?.movement.amountMinor ?? 0n),
    feeMinor: feeMinor - bookedFeeMinor,
  };
  if (lacking.amountMinor === 0n && lacking.feeMinor === 0n) return undefined;
  const disputedMinor =
    (line.paid ?? line).currency === paymentCurrency ? (line.paid?.amountMinor ?? absolute(grossMinor)) : capturedMinor;
  applyDisputeFact(change, {
    reference: dispute?.processorReference ?? line.part ?? line.id,
    status: found?.dispute.status ?? (grossMinor > 0n ? 'won' : 'open'),
    amountMinor: dispute?.amountMinor ?? disputedMinor,
    reason: null,
    current: false,
    movements: [{ id: found ? line.id : (line.transactionId ?? line.id), ...lacking, settledBy: line.id }],
  });
  return undefined;
}

/** Settles a line against its authorization. `byHand` sets the line's references aside, on an operator's word. */
export function matchLine(change: Change, line: IdentifiedLine, byHand = false): Discrepancy | undefined {
  if (line.kind === 'dispute' || line.kind === 'dispute_reversal') return matchDispute(change, line);
  const inward = (line.kind === 'charge') !== line.reversal;
  if (line.grossMinor === 0n || line.grossMinor > 0n !== inward || line.paid?.amountMinor === 0n) {
    return unexplained(line, 'inconsistent', `a ${line.kind} cannot move money that way.`);
  }
  return line.reversal ? matchReversal(change, line, byHand) : matchPart(change, line, byHand);
}

export function isAboutPayment({ kind }: Pick<Line, 'kind'>): boolean {
  return ['charge', 'refund', 'dispute', 'dispute_reversal'].includes(kind);
}
