// What callers and the processor's API have told of a payment. With its report lines, this is all of its evidence.
import { codes } from '../ledger/account.js';
import { sum } from '../money.js';
import { isNear } from '../reconciliation/discrepancy.js';
import { NO_RECORDS, type Records } from '../reconciliation/records.js';
import { compareTimes } from '../time.js';
import {
  SETTLED_FIRST,
  type Authorization,
  type Dispute,
  type DisputeTelling,
  type Part,
  type Settlement,
  type Telling,
} from './authorization.js';
import type { Context } from './change.js';
import { estimateFor, negated, settlementOf } from './settlement.js';

export interface Told {
  authorizedMinor: bigint;
  endedBy: Authorization['endedBy'];
  /** Why the hold was released just now. It goes on the timeline, and is not kept. */
  endReason?: string | null;
  captures: Telling[];
  refunds: Telling[];
  disputes: DisputeTelling[];
}

/** The first release changes a row and not its evidence, which then no longer has the row's seal. */
export function sealOf(row: Part | Dispute): string {
  if ('movements' in row)
    return [
      row.status,
      row.amountMinor,
      row.movements.length,
      row.movements.filter((each) => each.settledBy).length,
    ].join();
  const { status, settlement, settledBy, reversalSettledBy } = row;
  return [status, settlement?.grossMinor, settlement?.feeMinor, settledBy !== null, reversalSettledBy !== null].join();
}

function isSealed(row: Part | Dispute): boolean {
  return row.evidence?.seal === sealOf(row);
}

/** Whether anyone but a report has told of it. */
export function isTold(row: Part | Dispute): boolean {
  return isSealed(row) ? row.evidence?.told !== null : row.reason !== SETTLED_FIRST;
}

/** Whether the rules would go wrong without its records. */
export function needsRecords({ evidence, captures, refunds, disputes }: Authorization): boolean {
  return (
    evidence !== null ||
    [...captures, ...refunds].some(
      (part) => (part.settledBy ?? part.reversalSettledBy) !== null || (part.status === 'failed' && !isSealed(part)),
    ) ||
    disputes.some(({ movements }) => movements.some(({ settledBy }) => settledBy))
  );
}

/** The first release kept what came back for a refund only in the journal of its failure. */
function returnedInJournal(
  { settlement, journalId }: Part,
  processor: string,
  records: Records,
): Settlement | undefined {
  const legs = records.journals.find(({ reverses }) => reverses !== null && reverses === journalId)?.legs ?? [];
  if (!settlement || legs.length === 0) return undefined;
  const on = (code: string): bigint =>
    sum(legs.filter(({ account }) => account === code).map((leg) => leg.amountMinor));
  const { currency } = settlement;
  const feeMinor = on(codes.fees(processor, currency));
  return { currency, grossMinor: on(codes.receivable(processor, currency)) + feeMinor, feeMinor, transactionId: null };
}

/** What the first release booked each way for a failed part: a line's figures, where it had one. */
function figuresOfFailed(
  part: Part,
  [there, back]: (Settlement | undefined)[],
  journalled: Settlement | undefined,
  { kind }: Context,
): [Settlement | null, Settlement | null] {
  const { settlement } = part;
  if (kind.namesMovements && !('final' in part)) return [settlement, settlement && (journalled ?? negated(settlement))];
  const bare = (other: Settlement | undefined): Settlement | null =>
    other ? { ...negated(other), feeMinor: 0n } : null;
  return [there ?? settlement ?? bare(back), back ?? (settlement ? negated(settlement) : bare(there))];
}

function adoptPart<Each extends Part>(
  part: Each,
  { processor, currency, records = NO_RECORDS }: Authorization,
  context: Context,
): Each {
  if (isSealed(part)) return part;
  const { id, status, amountMinor, shares, reason, createdAt, settledBy, reversalSettledBy } = part;
  const pins = [settledBy, reversalSettledBy].map((pin) => records.lines.find((line) => line.id === pin));
  const journalled = returnedInJournal(part, processor, records);
  const [settlement, returned] =
    status === 'failed'
      ? figuresOfFailed(
          part,
          pins.map((line) => line && settlementOf(line)),
          journalled,
          context,
        )
      : [part.settlement, null];
  // A line has overwritten the estimate, which must be back if that line is withdrawn.
  const estimated = context.kind.afterTheFact && settledBy !== null;
  const byLine = reason?.startsWith("The processor's report took it back") === true;
  const told: Telling = {
    id,
    status: byLine ? 'succeeded' : status,
    amountMinor,
    ...('final' in part ? { final: part.final } : { terms: part.terms ?? undefined }),
    shares,
    reference: part.processorReference,
    reason: byLine ? null : reason,
    settlement: estimated
      ? estimateFor(context, currency, 'final' in part ? amountMinor : -amountMinor)
      : part.settlement,
    ...(journalled && context.kind.namesMovements && !byLine && { returned: journalled }),
    toldAt: createdAt,
    since: createdAt,
    pins: pins.flatMap((line) => line?.id ?? []),
  };
  const adopted = { ...part, settlement };
  return { ...adopted, evidence: { told: isTold(part) ? told : null, returned, seal: sealOf(adopted) } };
}

function adoptDispute(dispute: Dispute, lines: Records['lines'], { kind }: Context): Dispute {
  if (isSealed(dispute)) return dispute;
  const { processorReference: reference, status, amountMinor, reason, createdAt } = dispute;
  const movements = dispute.movements.map((movement) => ({
    ...dispute.evidence?.movements.find(({ id }) => id === movement.id),
    ...movement,
  }));
  const told = movements
    .filter(({ id, settledBy }, index) => {
      const line = lines.find((each) => each.id === settledBy);
      // Whoever told of a dispute that a line had opened has told of that chargeback too. Ids are in order of time.
      if (line && index === 0 && line.id < dispute.id) return true;
      return !line || !(id.startsWith(line.id) || (id === line.transactionId && !kind.namesMovements));
    })
    .map((movement) => ({ since: createdAt, ...movement }));
  const telling = {
    reference,
    status,
    amountMinor,
    reason,
    dueBy: dispute.dueBy ?? undefined,
    movements: told,
    steps: [],
  };
  return {
    ...dispute,
    movements,
    evidence: { told: isTold(dispute) ? telling : null, movements, seal: sealOf(dispute) },
  };
}

/** Gives evidence to each part that the first release booked, so that it starts from what it has. */
export function adopted(authorization: Authorization, context: Context): Authorization {
  const { id, captures, refunds, disputes, records } = authorization;
  if (!records && needsRecords(authorization)) throw new Error(`Authorization ${id} was read without its records.`);
  if (captures.every(isSealed) && refunds.every(isSealed) && disputes.every(isSealed)) return authorization;
  return {
    ...authorization,
    captures: captures.map((part) => adoptPart(part, authorization, context)),
    refunds: refunds.map((part) => adoptPart(part, authorization, context)),
    disputes: disputes.map((dispute) => adoptDispute(dispute, records?.lines ?? [], context)),
  };
}

function toldEndOf({ evidence, endedBy, captures, records = NO_RECORDS }: Authorization): Told['endedBy'] {
  // In the first release, a line ended the hold that it captured. That goes with the line, unless it ended otherwise too.
  const endedByWithdrawn = captures.some(
    (each) =>
      each.final && !isTold(each) && records.lines.some(({ id, withdrawn }) => withdrawn && id === each.settledBy),
  );
  const told = evidence?.bookedEnd === endedBy ? evidence.toldEnd : endedBy;
  const endedOtherwise =
    captures.some((each) => each.evidence?.told?.final) ||
    records.journals.some(({ kind }) => kind === 'reinstatement');
  return told === 'capture' && endedByWithdrawn && !endedOtherwise ? null : told;
}

/** By how much lines have raised the hold. The first release did that in the same moment as the line's capture. */
function raisedOf({ evidence, captures, records: { journals } = NO_RECORDS }: Authorization): bigint {
  if (evidence) return evidence.raisedMinor;
  const made = captures.flatMap((each) => (isTold(each) ? [] : each.journalId));
  const moments = journals.flatMap(({ id, effectiveAt }) => (made.includes(id) ? effectiveAt : []));
  const raises = journals.filter(({ kind, effectiveAt }) => kind === 'increment' && moments.includes(effectiveAt));
  return totalOf(raises.flatMap(({ legs }) => legs.filter(({ amountMinor }) => amountMinor > 0n)));
}

/** A copy that rules may add to. */
export function toldOf(booked: Authorization, context: Context): Told {
  const { authorizedMinor, captures, refunds, disputes } = adopted(booked, context);
  const tellings = (parts: Part[]): Telling[] =>
    parts
      .flatMap((part) => (part.evidence?.told ? { ...part.evidence.told } : []))
      .sort((a, b) => compareTimes(a.toldAt, b.toldAt));
  return {
    authorizedMinor: authorizedMinor - raisedOf(booked),
    endedBy: toldEndOf(booked),
    captures: tellings(captures),
    refunds: tellings(refunds),
    disputes: disputes.flatMap((dispute) => (dispute.evidence?.told ? structuredClone(dispute.evidence.told) : [])),
  };
}

export function totalOf(parts: readonly { amountMinor: bigint }[]): bigint {
  return sum(parts.map(({ amountMinor }) => amountMinor));
}

export function standing<Each extends { status: string }>(parts: readonly Each[]): Each[] {
  return parts.filter(({ status }) => status !== 'failed');
}

/** The part that a command, or its stored answer, names. */
export function partNamed<Each extends Part>(parts: readonly Each[], id: string | undefined): Each | undefined {
  return parts.find((part) => part.id === id || (id !== undefined && part.evidence?.told?.id === id));
}

/** The part that only a report has told of, and that a caller now means: by its reference, or else by its amount, or nearly. */
export function findUntold<Each extends Part>(
  parts: readonly Each[],
  reference: string | null,
  amountMinor: bigint | undefined,
): Each | undefined {
  const untold = parts.filter((part) => !isTold(part));
  const unnamed = untold.filter((part) => reference === null || part.processorReference === null);
  return (
    untold.find(({ processorReference }) => reference !== null && processorReference === reference) ??
    unnamed.find((part) => part.amountMinor === amountMinor) ??
    standing(unnamed).find((part) => amountMinor !== undefined && isNear(part.amountMinor, amountMinor))
  );
}

/** The telling of a part, to which news is to be added. News of one that only a report had is its first telling. */
export function tellingOf(tellings: Telling[], part: Part, { now }: Context): Telling {
  const { id, amountMinor, processorReference: reference, settlement, settledBy } = part;
  const known = tellings.find((each) => each.id === (part.evidence?.told?.id ?? id));
  if (known) return known;
  const shares = 'final' in part ? part.shares : null;
  const telling: Telling = {
    id,
    status: 'succeeded',
    amountMinor,
    shares,
    reference,
    reason: null,
    settlement,
    toldAt: now,
    since: now,
    pins: settledBy === null ? [] : [settledBy],
  };
  tellings.push(telling);
  return telling;
}
