// Where the evidence disagrees with itself. Each discrepancy is an exception for as long as it lasts.
import { codes } from '../ledger/account.js';
import { credit, debit, netted, type Leg } from '../ledger/journal.js';
import { absolute, greatest, money } from '../money.js';
import type { Instant } from '../time.js';
import type { ExceptionKind } from './exception.js';
import { inconsistencyOf, isAbsurd, type StoredLine } from './line.js';

export interface Discrepancy {
  kind: ExceptionKind;
  message: string;
  /** They keep the receivable equal to the processor's balance anyway. */
  legs: Leg[];
  line?: StoredLine | undefined;
  subject?: string | undefined;
  /** Set on what is only awaited: it is no exception until it is late. */
  since?: Instant | undefined;
}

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

/** A remark on a line that is booked as it stands. */
export function doubt(line: StoredLine, kind: ExceptionKind, why: string): Discrepancy {
  const { type, currency, grossMinor, payment, part, description } = line;
  const message = `${type} of ${money(grossMinor, currency)} (${payment ?? line.alias ?? part ?? description ?? 'no reference'}): ${why}`;
  return { kind, message, legs: [], line };
}

/** The whole line goes to suspense, except its fee, which is a fee whatever it was for. */
export function unexplained(line: StoredLine, kind: ExceptionKind, why: string): Discrepancy {
  const { processor, currency, grossMinor, feeMinor } = line;
  const legs = netted([...throughSuspense(processor, currency, grossMinor), ...feeLegs(processor, currency, feeMinor)]);
  return { ...doubt(line, kind, why), legs };
}

/** What is booked and in no report. Amounts that net to nothing may never be reported, and are not awaited. */
export function awaited(
  processor: string,
  about: { subject: string; what: string; since: Instant },
  amounts: readonly { currency: string; netMinor: bigint }[],
): Discrepancy[] {
  const legs = netted(amounts.flatMap(({ currency, netMinor }) => throughSuspense(processor, currency, -netMinor)));
  const { subject, what, since } = about;
  return legs.length === 0
    ? []
    : [{ kind: 'missing_at_processor', message: `${what} is in no report`, legs, subject, since }];
}

/** What is wrong with a line by itself. The processor's balance follows the net that it states. */
export function faultsOf(line: StoredLine): Discrepancy[] {
  const { processor, currency, grossMinor, feeMinor, netMinor } = line;
  if (isAbsurd(line))
    return [doubt(line, 'inconsistent', 'no amount is this large, so it was not booked. The column may hold ids.')];
  const problem = inconsistencyOf(line);
  if (problem === undefined) return [];
  const legs = throughSuspense(processor, currency, netMinor - grossMinor + feeMinor);
  return [{ kind: 'inconsistent', message: `Line ${line.line}: ${problem}`, legs, line }];
}

/** Within a tenth, which is more likely one amount told wrongly than two. */
export function isNear(a: bigint, b: bigint): boolean {
  return absolute(a - b) * 10n <= greatest(a, b);
}

/** More than a tip or an added charge could explain, and more likely an amount in the wrong unit. */
export function isFarAbove(amountMinor: bigint, roomMinor: bigint): boolean {
  return amountMinor > 2n * roomMinor;
}

export function farAbove(line: StoredLine, id: string, roomMinor: bigint, currency: string): [ExceptionKind, string] {
  const advice = `Check the report's unit. If the ${line.kind} is real, match it.`;
  return ['missing_in_ledger', `it is far above the ${money(roomMinor, currency)} of authorization ${id}. ${advice}`];
}

/** A batch that has been paid out should net to zero. */
export function unevenBatch({
  batch,
  currency,
  leftMinor,
}: {
  batch: string;
  currency: string;
  leftMinor: bigint;
}): Discrepancy[] {
  const message = `The batch ${batch} does not net to zero: ${money(leftMinor, currency)} is left after its payout. Some of its lines may be missing.`;
  return leftMinor === 0n ? [] : [{ kind: 'inconsistent', message, legs: [], subject: `batch ${currency} ${batch}` }];
}
