// From all of a payment's evidence to what its books and exceptions should be. It does not look at what is booked.
import { netted } from '../../ledger/journal.js';
import { greatest, money, percentOf } from '../../money.js';
import { SETTLED_FIRST, type Authorization, type Settlement, type Share, type Telling } from '../authorization.js';
import type { Context } from '../change.js';
import { capturedBeforeBooks } from '../past.js';
import { negated, settlementOf } from '../settlement.js';
import { standing, totalOf, type Told } from '../told.js';
import { deriveDisputes, type DueDispute } from './chargeback/index.js';
import {
  awaited,
  farAbove,
  faultsOf,
  isFarAbove,
  throughSuspense,
  unexplained,
  type Discrepancy,
} from '../../evidence/discrepancy.js';
import { isAbsurd, paidIn, partOf, type StoredLine } from '../../evidence/line.js';
import { comparable, pairOff, type Pair } from './pair.js';
import { withoutUncaptured } from './uncaptured.js';
import { excessOf, splitCaptures, splitRefunds } from './split.js';

export interface Evidence {
  payment: Pick<
    Authorization,
    'id' | 'processor' | 'processorReference' | 'currency' | 'shares' | 'beforeBooks' | 'requestedMinor'
  >;
  told: Told;
  lines: readonly StoredLine[];
  /** The lines that an operator has matched with this payment. */
  byHand: ReadonlySet<string>;
}

export interface DuePart extends Pair {
  status: Telling['status'];
  reference: string | null;
  reason: string | null;
  shares: Share[];
  terms: Telling['terms'];
  /** What left or came in, and what came back if it then failed. */
  settlement: Settlement | null;
  returned: Settlement | null;
  reportedMinor?: bigint | undefined;
}

export interface Books {
  authorizedMinor: bigint;
  heldMinor: bigint;
  endedBy: Authorization['endedBy'];
  captures: DuePart[];
  refunds: DuePart[];
  disputes: DueDispute[];
  discrepancies: Discrepancy[];
}

/** A report outranks the processor's API, which outranks our estimate. */
function dueOf(pair: Pair, sign: bigint, { currency }: Evidence['payment'], { newsFrom }: Context['kind']): DuePart {
  const { told, amountMinor, line, reported, reversal } = pair;
  const atPar = { currency, grossMinor: sign * amountMinor, feeMinor: 0n, transactionId: null };
  let settlement = told?.settlement ?? ((line ?? reversal) ? atPar : null);
  if (reported)
    settlement = reported.transactionId ? reported : { ...reported, transactionId: settlement?.transactionId ?? null };
  // A line of another amount leaves the part its own. The estimated fee goes, since the line has the real one.
  else if (line && settlement)
    settlement = { ...settlement, feeMinor: line.currency === settlement.currency ? line.feeMinor : 0n };
  // A processor that tells of outcomes itself takes a refund's money while it is still pending.
  const done = told?.status === 'pending' && line && newsFrom !== 'webhooks';
  const status = reversal ? 'failed' : done ? 'succeeded' : (told?.status ?? 'succeeded');
  const toldFailed = told?.status === 'failed';
  return {
    told,
    amountMinor,
    line,
    reported,
    reversal,
    status,
    reference: told ? told.reference : line ? partOf(line) : null,
    reason:
      reversal && !toldFailed
        ? `The processor's report took it back (${reversal.type}).`
        : told
          ? told.reason
          : SETTLED_FIRST,
    shares: told?.shares ?? [],
    terms: told?.terms,
    settlement,
    returned: reversal
      ? settlementOf(reversal)
      : toldFailed && settlement
        ? (told.returned ?? negated(settlement))
        : null,
    reportedMinor: line && !reported ? paidIn(line, currency) : undefined,
  };
}

/** A line of another amount takes its part's place in the receivable, and the difference goes to suspense. */
function mismatchOf(part: DuePart, { processor, currency }: Evidence['payment']): Discrepancy[] {
  const { line, reported, settlement, amountMinor } = part;
  if (!line || reported || !settlement) return [];
  const kind = comparable(line, part, currency) ? 'amount_mismatch' : 'currency_mismatch';
  const feeMinor = line.feeMinor - settlement.feeMinor;
  const { legs, message } = unexplained({ ...line, feeMinor }, kind, `the books have ${money(amountMinor, currency)}.`);
  return [
    {
      kind,
      message,
      line,
      legs: netted([...legs, ...throughSuspense(processor, settlement.currency, -settlement.grossMinor)]),
    },
  ];
}

function unreported(
  part: DuePart,
  noun: string,
  { id, processor, processorReference, currency }: Evidence['payment'],
): Discrepancy[] {
  const { told, line, reversal, settlement, returned, amountMinor } = part;
  if (!told || (line && !returned)) return [];
  const amounts = [line ? null : settlement, reversal ? null : returned].flatMap((each) =>
    each ? { currency: each.currency, netMinor: each.grossMinor - each.feeMinor } : [],
  );
  const what = `The ${returned && !reversal ? 'failure of the ' : ''}${noun} of ${money(amountMinor, currency)} on ${id} (${processorReference ?? ''})`;
  return awaited(processor, { subject: told.id, what, since: told.since }, amounts);
}

function byTime(a: StoredLine, b: StoredLine): number {
  const [first, second] = [a, b].map(
    (line) => `${line.occurredAt} ${line.part ?? ''} ${line.transactionId ?? ''} ${line.grossMinor} ${line.id}`,
  );
  return (first ?? '') < (second ?? '') ? -1 : 1;
}

export function derive(
  { payment, told, lines: all, byHand }: Evidence,
  { kind, processor }: Pick<Context, 'kind' | 'processor'>,
): Books {
  const lines = all.filter((line) => !isAbsurd(line)).sort(byTime);
  const ofKind = (start: string): StoredLine[] => lines.filter((line) => line.kind.startsWith(start));
  const common = { payment, kind, byHand };

  const roomMinor =
    told.authorizedMinor +
    (lines.length > 0 ? percentOf(told.authorizedMinor, processor.overcapturePercent, 'down') : 0n);
  const { charges, strays } = withoutUncaptured(ofKind('charge'), ofKind('uncaptured'));
  const charged = pairOff(told.captures, charges, {
    ...common,
    noun: 'capture',
    roomMinor,
    closed: told.endedBy === 'capture',
  });
  const captures = charged.pairs.map((pair) => dueOf(pair, 1n, payment, kind));
  splitCaptures(payment, captures);
  const earlierMinor = capturedBeforeBooks(payment);
  const capturedMinor = earlierMinor + totalOf(standing(captures));

  const refundable =
    earlierMinor +
    totalOf(
      captures.map(({ amountMinor, reportedMinor = 0n }) => ({
        amountMinor: isFarAbove(reportedMinor, roomMinor) ? amountMinor : greatest(amountMinor, reportedMinor),
      })),
    );
  // No line can be of a refund to a wallet.
  const credited = told.refunds.filter(({ terms }) => terms?.to);
  const refunded = pairOff(
    told.refunds.filter((each) => !credited.includes(each)),
    ofKind('refund'),
    {
      ...common,
      noun: 'refund',
      roomMinor: refundable,
      closed: false,
    },
  );
  const credits = credited.map((each): Pair => ({ told: each, amountMinor: each.amountMinor }));
  const refunds = [...refunded.pairs, ...credits].map((pair) => dueOf(pair, -1n, payment, kind));
  splitRefunds(payment.currency, captures, refunds);
  const disputable = told.disputes
    .map(({ amountMinor }) => amountMinor)
    .reduce(greatest, greatest(roomMinor, capturedMinor));
  const far = ofKind('dispute').filter(
    (line) => !byHand.has(line.id) && isFarAbove(paidIn(line, payment.currency) ?? 0n, disputable),
  );
  const { disputes, discrepancies } = deriveDisputes(
    told.disputes,
    ofKind('dispute').filter((line) => !far.includes(line)),
    {
      ...payment,
      capturedMinor,
      kind,
    },
  );

  // What a failed capture took is released, and is not held again.
  const authorizedMinor = greatest(told.authorizedMinor, capturedMinor);
  const heldMinor = told.endedBy === null ? greatest(authorizedMinor - totalOf(captures), 0n) : 0n;
  const end = told.endedBy ?? (heldMinor === 0n ? 'capture' : null);
  return {
    authorizedMinor,
    heldMinor,
    endedBy: end === 'capture' && capturedMinor === 0n ? 'void' : end,
    captures,
    refunds,
    disputes,
    discrepancies: [
      ...strays,
      ...far.map((line) => unexplained(line, ...farAbove(line, payment.id, disputable, payment.currency))),
      ...charged.strays,
      ...refunded.strays,
      ...[...captures, ...refunds].flatMap((part) => mismatchOf(part, payment)),
      ...discrepancies,
      ...excessOf(payment, captures, refunds, refundable),
      ...all.flatMap(faultsOf),
      ...captures.flatMap((part) => unreported(part, 'capture', payment)),
      ...refunds.flatMap((part) => unreported(part, 'refund', payment)),
    ],
  };
}
