// Lines without a payment: fees, payouts, and what nothing explains.
import { codes } from '../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../ledger/journal.js';
import { absolute, format, money } from '../money.js';
import { post, type Draft } from '../payment/change.js';
import type { Instant } from '../time.js';
import {
  awaited,
  doubt,
  faultsOf,
  feeLegs,
  throughSuspense,
  unexplained,
  type Discrepancy,
} from '../evidence/discrepancy.js';
import { mark } from '../payment/books/follow.js';
import { couldOpenBooks, isAboutPayment, isAbsurd, type StoredLine } from '../evidence/line.js';
import type { Records } from '../evidence/records.js';
import { track, type Lateness } from '../payment/books/track.js';

/** What a processor's event said of a payout. A failure tells of both the way out and the way back. */
export interface ToldPayout {
  reference: string;
  failed: boolean;
  currency: string;
  amountMinor: bigint;
  occurredAt: Instant;
  createdAt: Instant;
}

/** One way of a payout, signed as a line is. */
interface Way {
  currency: string;
  grossMinor: bigint;
}

export interface PayoutEvidence {
  told: readonly ToldPayout[];
  /** The one among them that the books do not follow yet. */
  arriving?: ToldPayout | undefined;
}

const NOTHING_TOLD: PayoutEvidence = { told: [] };

const counts = (line: StoredLine): boolean => !line.withdrawn && !isAbsurd(line);
/** 1 for a line that the books are to take up, -1 for one that they are to take back, and otherwise 0. */
const changeOf = (line: StoredLine): bigint => BigInt(counts(line)) - BigInt(line.counted);
const isFee = ({ kind, grossMinor }: StoredLine): boolean => kind === 'fee' || (kind === 'other' && grossMinor === 0n);

function bookFee(draft: Draft, line: StoredLine): void {
  const { processor, currency, grossMinor, feeMinor, description, transactionId: reference } = line;
  const sign = changeOf(line);
  const legs = feeLegs(processor, currency, sign * (isFee(line) ? feeMinor - grossMinor : feeMinor));
  const at = sign < 0n && line.datedOnArrival ? undefined : line.occurredAt;
  post(draft, sign < 0n ? 'processor_fee_reversal' : 'processor_fee', legs, at, { description, reference });
}

/** Moves an amount of a line into the receivable, from another account. A negative `sign` takes that back. */
function transfer(draft: Draft, line: StoredLine, kind: string, from: string, amountMinor: bigint, sign: bigint): void {
  const { processor, currency, description, transactionId: reference, occurredAt } = line;
  const legs = [debit(codes.receivable(processor, currency), sign * amountMinor), credit(from, sign * amountMinor)];
  post(draft, sign < 0n ? `${kind}_reversal` : kind, legs, occurredAt, { description, reference });
}

/** What an old payment had left in the processor's balance is no sale, and no exception: the books open with it. */
function bringForward(draft: Draft, line: StoredLine): void {
  const { processor, currency, grossMinor, feeMinor } = line;
  const sign = BigInt(counts(line)) - BigInt(line.status === 'booked' && line.counted);
  transfer(draft, line, 'brought_forward', codes.broughtForward(processor, currency), grossMinor - feeMinor, sign);
}

/** All but a payout's own amount, which events may tell of too. Returns whether the line is understood. */
function bookLine(draft: Draft, line: StoredLine): boolean {
  const { kind, processor, currency, grossMinor } = line;
  if (line.beforeBooks && couldOpenBooks(line)) bringForward(draft, line);
  else if (kind === 'reserve' || kind === 'conversion') {
    const from = kind === 'reserve' ? codes.reserve(processor, currency) : codes.fx(currency);
    transfer(draft, line, kind, from, grossMinor, changeOf(line));
    bookFee(draft, line);
  } else if (isFee(line) || kind === 'payout') bookFee(draft, line);
  else return kind === 'carry_over';
  return true;
}

/** Books one way of a payout, once, whether an event or a report tells of it. Returns what is still awaited, and what disagrees. */
function bookPayout(
  draft: Draft,
  processor: string,
  all: readonly StoredLine[],
  evidence: PayoutEvidence,
  back: boolean,
): { unreported: { currency: string; netMinor: bigint }[]; faults: Discrepancy[] } {
  const { arriving } = evidence;
  const lines = all
    .filter(({ kind, reversal }) => kind === 'payout' && reversal === back)
    .sort((a, b) => Number(a.implied) - Number(b.implied));
  const told = evidence.told
    .filter(({ failed }) => failed || !back)
    .map((each) => ({ ...each, each, grossMinor: back ? each.amountMinor : -each.amountMinor }));
  // The sum of a batch's lines may lack some, so an event outranks it.
  const stand = (reported: StoredLine[], news: typeof told): readonly Way[] =>
    [...reported.filter(({ implied }) => !implied), ...news, ...reported].slice(0, 1);
  const before = stand(
    lines.filter(({ counted }) => counted),
    told.filter(({ each }) => each !== arriving),
  );
  const after = stand(lines.filter(counts), told);
  const legsOf = (movements: typeof before): Leg[] =>
    movements.flatMap(({ currency, grossMinor }) => [
      credit(codes.bank(currency), grossMinor),
      debit(codes.receivable(processor, currency), grossMinor),
    ]);
  const legs = netted([...legsOf(after), ...reversed(legsOf(before))]);

  const line = lines.find((each) => counts(each) !== each.counted);
  const reference = told[0]?.reference ?? line?.part ?? line?.payment ?? line?.transactionId ?? line?.id ?? '';
  const metadata = { processor, ...(line && { line: line.id }) };
  post(draft, (legs[0]?.amountMinor ?? 0n) > 0n ? 'payout' : 'payout_reversal', legs, (line ?? arriving)?.occurredAt, {
    reference,
    metadata,
  });

  const [movement] = [...after, ...before];
  if (movement && (before.length === 0) !== (after.length === 0) && (back || !arriving?.failed)) {
    const { currency, grossMinor } = movement;
    const type = after.length === 0 ? 'payout.withdrawn' : back ? 'payout.failed' : 'payout.paid';
    draft.events.push({
      type,
      data: { processor, reference, currency, amount: format(back ? grossMinor : -grossMinor, currency) },
    });
    const message = `The payout ${reference} of ${money(grossMinor, currency)} from ${processor} failed.`;
    if (type === 'payout.failed')
      draft.alerts.push({ kind: 'payout_failed', subject: `${processor} ${reference}`, message });
  }
  const [[first, ...repeats], [said]] = [lines.filter(counts), told];
  const faults = repeats.map((repeat) => ({
    ...doubt(repeat, 'duplicate', 'another line has already settled this payout.'),
    legs: throughSuspense(processor, repeat.currency, repeat.grossMinor),
  }));
  if (first && said && (first.currency !== said.currency || first.grossMinor !== said.grossMinor)) {
    const amount = money(said.grossMinor, said.currency);
    const why = first.implied
      ? `that is the sum of its lines, and the books follow its event, with ${amount}. Some of its lines may be missing.`
      : `the books had ${amount}, and now follow the line.`;
    faults.push(doubt(first, 'amount_mismatch', why));
  }
  const unreported = first ? [] : told.slice(0, 1);
  return { unreported: unreported.map(({ currency, grossMinor }) => ({ currency, netMinor: grossMinor })), faults };
}

/** Follows one line, or all that is known of one payout. */
export function followLone(
  draft: Draft,
  processor: string,
  records: Records,
  payout = NOTHING_TOLD,
  late?: Lateness,
): void {
  const { lines } = records;
  const ways = [false, true].map((back) => bookPayout(draft, processor, lines, payout, back));
  const unreported = ways.flatMap((way) => way.unreported);
  const faults = ways.flatMap((way) => way.faults);
  const found = [...faults];
  const last = payout.told.at(-1);
  if (last) {
    const what = `The ${last.failed ? 'failure of the ' : ''}payout ${last.reference} of ${money(absolute(last.amountMinor), last.currency)}`;
    found.push(...awaited(processor, { subject: `payout ${last.reference}`, what, since: last.createdAt }, unreported));
  }
  for (const line of lines) {
    const understood = bookLine(draft, line);
    const why = isAboutPayment(line)
      ? 'the books have no payment with this reference.'
      : 'Holdbook does not know this type of line.';
    if (counts(line) && !understood) found.push(unexplained(line, 'missing_in_ledger', why));
    if (!line.withdrawn) found.push(...faultsOf(line));
    const booked = understood && counts(line) && !faults.some((each) => each.line === line);
    mark(draft, line, line.withdrawn || booked ? 'booked' : 'exception', null);
  }
  track(draft, { processor, authorizationId: null, late }, records, found);
}
