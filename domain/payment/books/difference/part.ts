// The journals that take one capture or refund from how it is booked to how it should be.
import { codes } from '../../../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../../../ledger/journal.js';
import { format, greatest, least } from '../../../money.js';
import type { DuePart } from '../derive.js';
import type { StoredLine } from '../../../evidence/line.js';
import { later, type Instant } from '../../../time.js';
import type { Authorization, Part, RefundTerms, Settlement } from '../../authorization.js';
import { book, record, recordState, timeOf, type Change } from '../../change.js';
import { holdLegs, negated, settlementLegs } from '../../settlement.js';

export type Noun = 'capture' | 'refund';
type Figures = Pick<Part, 'amountMinor' | 'shares' | 'settlement'> & { terms?: RefundTerms | null | undefined };

/** Events tell of the authorization as the whole change leaves it, so they are recorded last. */
export type Afterwards = (() => void)[];

function legsOf(authorization: Authorization, noun: Noun, { amountMinor, shares, settlement, terms }: Figures): Leg[] {
  const { processor, currency, payer } = authorization;
  if (noun === 'refund')
    return [
      ...shares,
      ...(settlement
        ? settlementLegs(authorization, -amountMinor, settlement)
        : [credit(terms?.to ?? payer, amountMinor)]),
    ];
  const source = settlement
    ? [...reversed(holdLegs(authorization, amountMinor)), ...settlementLegs(authorization, amountMinor, settlement)]
    : [debit(codes.holding(processor, currency), amountMinor)];
  return [...source, ...reversed(shares)];
}

export function raiseHold(change: Change, byMinor: bigint, at?: Instant): void {
  const { authorization } = change;
  authorization.authorizedMinor += byMinor;
  authorization.heldMinor += byMinor;
  if (byMinor === 0n) return;
  const journalId = book(change, byMinor > 0n ? 'increment' : 'decrement', holdLegs(authorization, byMinor), at);
  if (byMinor > 0n) recordState(change, 'incremented', { amount: format(byMinor, authorization.currency), journalId });
}

/** Releases an amount, or takes a negative one back on hold. */
export function release(change: Change, amountMinor: bigint, at: Instant | undefined): string | null {
  const { authorization } = change;
  authorization.heldMinor -= amountMinor;
  authorization.releasedMinor += amountMinor;
  return book(change, amountMinor > 0n ? 'release' : 'reinstatement', holdLegs(authorization, -amountMinor), at);
}

/** Books a part, or with the sign -1 takes it back. A capture is covered first, so that holding is never overdrawn. */
function move(
  change: Change,
  noun: Noun,
  sign: bigint,
  figures: Figures,
  at: Instant | undefined,
  undoing?: { kind: string; reverses: string | null },
): string | null {
  const { authorization } = change;
  const { amountMinor } = figures;
  if (noun === 'capture') {
    const lackingMinor = sign > 0n ? greatest(amountMinor - authorization.heldMinor, 0n) : 0n;
    const reinstatedMinor = authorization.status === 'held' ? 0n : least(lackingMinor, authorization.releasedMinor);
    release(change, -reinstatedMinor, at);
    raiseHold(change, lackingMinor - reinstatedMinor, at);
    authorization.heldMinor -= sign * amountMinor;
    authorization.capturedMinor += sign * amountMinor;
  }
  const legs = legsOf(authorization, noun, figures);
  return book(change, undoing?.kind ?? noun, sign > 0n ? legs : reversed(legs), at, {
    reverses: undoing?.reverses ?? undefined,
  });
}

/** A fact never takes effect before the step that it follows. */
function notBeforeItsStep(
  change: Change,
  noun: Noun,
  amountMinor: bigint,
  at: Instant | undefined,
): Instant | undefined {
  const { capturedMinor, requestedMinor } = change.authorization;
  const raised = noun === 'capture' && capturedMinor + amountMinor > requestedMinor;
  const step = noun === 'refund' ? 'capture' : 'hold';
  const floor = timeOf(change, ({ kind }) => kind === step);
  return at && later(later(at, floor), raised ? timeOf(change, ({ kind }) => kind === 'increment') : undefined);
}

/** Posts what takes one part from how it is booked to how it should be. Returns the journals that book and fail it. */
export function bookPart(
  change: Change,
  noun: Noun,
  old: Part | undefined,
  due: DuePart | undefined,
  afterwards: Afterwards,
): [string | null, string | null] {
  const { authorization } = change;
  const hasMoved = (part: Pick<Part, 'status' | 'settlement'>): boolean =>
    part.status === 'succeeded' || part.settlement !== null;
  const target = due && hasMoved(due) ? due : undefined;
  let booked: Figures | undefined = old && hasMoved(old) ? old : undefined;
  let [returned, journalId, failureId] = [
    old?.evidence.returned ?? null,
    old?.journalId ?? null,
    null as string | null,
  ];
  const bookedAt = (): Instant | undefined => timeOf(change, ({ id }) => id === journalId);

  if (booked && returned && !target?.returned) {
    const failure = authorization.records?.journals.find(({ reverses }) => reverses !== null && reverses === journalId);
    journalId = move(change, noun, 1n, { ...booked, settlement: negated(returned) }, failure?.effectiveAt, {
      kind: noun,
      reverses: failure?.id ?? null,
    });
    returned = null;
  }
  // A part of another amount is booked afresh, at the time that it had.
  let firstAt: Instant | undefined;
  if (booked && booked.amountMinor !== target?.amountMinor) {
    firstAt = timeOf(change, ({ id }) => id === old?.journalId);
    move(change, noun, -1n, booked, firstAt, { kind: `${noun}_reversal`, reverses: journalId });
    booked = undefined;
  }
  if (!target) return [null, null];
  const { told, line, reversal, amountMinor } = target;
  if (!booked) {
    const at = notBeforeItsStep(
      change,
      noun,
      amountMinor,
      firstAt ?? told?.at ?? (told?.since === change.context.now ? undefined : (line ?? reversal)?.occurredAt),
    );
    journalId = move(change, noun, 1n, (booked = target), at);
  }
  const after = (at: Instant | undefined): Instant | undefined => at && later(at, bookedAt() ?? change.context.now);
  if (!returned && netted([...booked.shares, ...reversed(target.shares)]).length > 0) {
    const legs = netted([
      ...legsOf(authorization, noun, { ...booked, shares: target.shares }),
      ...reversed(legsOf(authorization, noun, booked)),
    ]);
    book(change, 'reallocation', legs, after(told?.at), { metadata: { of: noun } });
  }
  if (target.returned && !returned) {
    // A capture's failure mirrors it, and what the processor keeps is restated below.
    returned = noun === 'capture' && booked.settlement ? negated(booked.settlement) : target.returned;
    const at = after(told?.status === 'failed' ? told.failedAt : reversal?.occurredAt);
    failureId = move(change, noun, -1n, { ...target, settlement: negated(returned) }, at, {
      kind: `${noun}_failure`,
      reverses: journalId,
    });
    if (noun === 'capture') release(change, amountMinor, at);
  }

  const sides = (...figures: (Settlement | null)[]): Leg[] =>
    figures.flatMap((each) => (each ? settlementLegs(authorization, 0n, each) : []));
  const legs = netted([...sides(target.settlement, target.returned), ...reversed(sides(booked.settlement, returned))]);
  if (legs.length === 0 || !target.settlement) return [journalId, failureId];
  // The line that has come, or the one that has gone, dates it. What was dated on its arrival is undone as of now.
  const causeOf = (now: StoredLine | undefined, was: string | null = null): StoredLine | undefined =>
    (now?.id ?? null) === was
      ? undefined
      : (now ?? authorization.records?.lines.find(({ id, datedOnArrival }) => id === was && !datedOnArrival));
  const cause = causeOf(reversal, old?.reversalSettledBy) ?? causeOf(line, old?.settledBy) ?? line;
  const restated = book(
    change,
    noun === 'capture' ? 'restatement' : 'refund_restatement',
    legs,
    after(cause?.occurredAt),
  );
  const { currency, grossMinor, feeMinor } = target.settlement;
  const data = { currency, gross: format(grossMinor, currency), fee: format(feeMinor, currency), journalId: restated };
  afterwards.push(() => record(change, 'settlement.restated', { [`${noun}Id`]: old?.id ?? told?.id, ...data }));
  return [journalId, failureId];
}
