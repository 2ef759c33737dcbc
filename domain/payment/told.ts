// What callers and the processor's API have told of a payment. With its report lines, this is all of its evidence.
import { sum } from '../money.js';
import { isNear } from '../evidence/discrepancy.js';
import { compareTimes } from '../time.js';
import type { Authorization, Dispute, DisputeTelling, Part, Telling } from './authorization.js';
import type { Context } from './change.js';

export interface Told {
  authorizedMinor: bigint;
  endedBy: Authorization['endedBy'];
  /** Why the hold was released just now. It goes on the timeline, and is not kept. */
  endReason?: string | null;
  captures: Telling[];
  refunds: Telling[];
  disputes: DisputeTelling[];
}

/** Whether anyone but a report has told of it. */
export function isTold(row: Part | Dispute): boolean {
  return row.evidence.told !== null;
}

/** A copy that rules may add to. */
export function toldOf(booked: Authorization): Told {
  const { id, evidence, authorizedMinor, captures, refunds, disputes, records } = booked;
  if (evidence && !records) throw new Error(`Authorization ${id} was read without its records.`);
  const reopens = records?.lines.some((line) => line.withdrawn && evidence?.endingLineIds?.includes(line.id));
  const endedBy = evidence ? evidence.toldEnd : booked.endedBy;
  const tellings = (parts: Part[]): Telling[] =>
    parts
      .flatMap((part) => (part.evidence.told ? { ...part.evidence.told } : []))
      .sort((a, b) => compareTimes(a.toldAt, b.toldAt));
  return {
    authorizedMinor: authorizedMinor - (evidence?.raisedMinor ?? 0n),
    endedBy: reopens ? null : endedBy,
    captures: tellings(captures),
    refunds: tellings(refunds),
    disputes: disputes.flatMap((dispute) => (dispute.evidence.told ? structuredClone(dispute.evidence.told) : [])),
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
  return parts.find((part) => part.id === id || (id !== undefined && part.evidence.told?.id === id));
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
  const known = tellings.find((each) => each.id === (part.evidence.told?.id ?? id));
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
