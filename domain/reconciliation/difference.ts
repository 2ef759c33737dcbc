// Posts the difference between what a payment's books are and what they should be. It decides nothing.
import { codes } from '../ledger/account.js';
import { credit, debit, netted, reversed, type Leg } from '../ledger/journal.js';
import { format, greatest, least, money, sum } from '../money.js';
import type { Books, DuePart } from './derive.js';
import type { StoredLine } from './line.js';
import { later, type Instant } from '../time.js';
import type { Authorization, Capture, Part, Settlement } from '../payment/authorization.js';
import { alert, book, record, recordState, timeOf, type Change } from '../payment/change.js';
import { bookDisputes } from './movement.js';
import { holdLegs, negated, settlementLegs } from '../payment/settlement.js';
import { sealOf, standing, totalOf, type Told } from '../payment/told.js';
import { viewCapture, viewRefund } from '../payment/view.js';

type Noun = 'capture' | 'refund';
type Figures = Pick<Part, 'amountMinor' | 'shares' | 'settlement'>;

/** Events tell of the authorization as the whole change leaves it, so they are recorded last. */
type Afterwards = (() => void)[];

function legsOf(authorization: Authorization, noun: Noun, { amountMinor, shares, settlement }: Figures): Leg[] {
  const { processor, currency, payer } = authorization;
  if (noun === 'refund')
    return [
      ...shares,
      ...(settlement ? settlementLegs(authorization, -amountMinor, settlement) : [credit(payer, amountMinor)]),
    ];
  const source = settlement
    ? [...reversed(holdLegs(authorization, amountMinor)), ...settlementLegs(authorization, amountMinor, settlement)]
    : [debit(codes.holding(processor, currency), amountMinor)];
  return [...source, ...reversed(shares)];
}

function raiseHold(change: Change, byMinor: bigint, at?: Instant): void {
  const { authorization } = change;
  authorization.authorizedMinor += byMinor;
  authorization.heldMinor += byMinor;
  if (byMinor === 0n) return;
  const journalId = book(change, 'increment', holdLegs(authorization, byMinor), at);
  if (byMinor > 0n) recordState(change, 'incremented', { amount: format(byMinor, authorization.currency), journalId });
}

/** Releases an amount, or takes a negative one back on hold. */
function release(change: Change, amountMinor: bigint, at: Instant | undefined): string | null {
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
function bookPart(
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
    old?.evidence?.returned ?? null,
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
  // The line that has come, or the one that has gone, dates it. The first release dated a line on its arrival.
  const causeOf = (now: StoredLine | undefined, was: string | null = null): StoredLine | undefined =>
    (now?.id ?? null) === was
      ? undefined
      : (now ?? authorization.records?.lines.find(({ id, counted }) => counted && id === was));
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

function announce(
  change: Change,
  old: Part | undefined,
  part: Part,
  due: DuePart,
  wasHeld: Authorization['status'],
  failureId: string | null,
): void {
  const { authorization } = change;
  const { id: authorizationId, currency, capturedMinor, refundedMinor, disputedMinor } = authorization;
  const { id, status, amountMinor, journalId } = part;
  const amount = money(amountMinor, currency);
  if ('final' in part) {
    if (!old)
      recordState(change, 'captured', {
        amount: format(amountMinor, currency),
        final: part.final,
        captureId: id,
        journalId,
      });
    if (!old && wasHeld !== 'held')
      alert(
        change,
        'late_capture',
        `capture ${authorization.captures.indexOf(part) + 1}`,
        `${amount} was captured after its hold had ended as ${wasHeld}.`,
      );
    if (status === 'failed' && old?.status !== status) {
      record(change, 'capture.failed', { ...viewCapture(part, currency), journalId: failureId });
      const consequence = refundedMinor > capturedMinor ? ' More has now been refunded than captured.' : '';
      alert(change, 'capture_failed', id, `a capture of ${amount} failed to settle.${consequence}`);
    }
  } else if (old?.status !== status) {
    record(change, `refund.${status}`, { ...viewRefund(part, currency), authorizationId });
    if (status === 'failed')
      alert(change, 'refund_failed', id, `a refund of ${amount} failed, so the customer has not been paid back.`);
    else if (!old && totalOf(standing(authorization.refunds)) + disputedMinor > capturedMinor)
      alert(
        change,
        'excess_refund',
        part.processorReference ?? id,
        `the processor refunded ${amount}, more than was left to refund.`,
      );
  }
  if (due.line && !old?.settledBy)
    record(change, 'final' in part ? 'capture.settled' : 'refund.settled', {
      id,
      authorizationId,
      lineId: due.line.id,
      batch: due.line.batch,
    });
}

/** A part keeps its row. One that is told for the first time takes over the row that its line has made. */
function bookParts(
  change: Change,
  noun: Noun,
  rows: readonly Part[],
  dues: readonly DuePart[],
  afterwards: Afterwards,
): Part[] {
  if (rows.length + dues.length === 0) return [];
  const { authorization, context } = change;
  const { status: wasHeld, currency } = authorization;
  const free = new Set(rows);
  const take = (test: (row: Part) => boolean): Part | undefined =>
    [...free].find((row) => test(row) && free.delete(row));
  const olds = dues
    .map(({ told }) => told && take(({ id, evidence }) => (evidence?.told?.id ?? id) === told.id))
    .map((own, index) => {
      const { line, amountMinor } = dues[index] ?? {};
      return own ?? take((row) => !row.evidence?.told && row.amountMinor === amountMinor && row.settledBy === line?.id);
    });
  for (const gone of free) {
    bookPart(change, noun, gone, undefined, afterwards);
    const view = 'final' in gone ? viewCapture(gone, currency) : viewRefund(gone, currency);
    afterwards.push(() => record(change, `${noun}.withdrawn`, { ...view, authorizationId: authorization.id }));
  }
  // What has failed goes first, since it makes room.
  const order = [...dues.entries()].sort(
    ([, a], [, b]) => Number(b.status === 'failed') - Number(a.status === 'failed'),
  );
  const made = order.map(([index, due]) => {
    const old = olds[index];
    const { told = null, status, amountMinor, shares, settlement, returned, reason, reportedMinor } = due;
    const [journalId, failureId] = bookPart(change, noun, old, due, afterwards);
    const final =
      told?.final ?? (old && 'final' in old ? old.final === true : amountMinor >= authorization.authorizedMinor);
    const part = {
      id: old?.id ?? told?.id ?? context.newId(),
      authorizationId: authorization.id,
      processorReference: due.reference,
      createdAt: old?.createdAt ?? context.now,
      settledBy: due.line?.id ?? null,
      reversalSettledBy: due.reversal?.id ?? null,
      status,
      amountMinor,
      shares,
      settlement,
      reason,
      journalId,
      evidence: null,
    } as Part;
    if (noun === 'capture') (part as Capture).final = final;
    part.evidence = { told, returned, reportedMinor, seal: sealOf(part) };
    afterwards.push(() => announce(change, old, part, due, wasHeld, failureId));
    return { part, place: old ? rows.indexOf(old) : rows.length + index };
  });
  return made.sort((a, b) => a.place - b.place).map(({ part }) => part);
}

function feesOf({ currency, captures, refunds, disputes }: Authorization): bigint {
  const figures = [...captures, ...refunds].flatMap(({ settlement, evidence }) => [settlement, evidence?.returned]);
  return sum([
    ...figures.map((each) => (each?.currency === currency ? each.feeMinor : 0n)),
    ...disputes.flatMap(({ movements }) =>
      movements.map((each) => (each.feeCurrency === currency ? each.feeMinor : 0n)),
    ),
  ]);
}

export function postDifference(change: Change, told: Told, books: Books): void {
  const { authorization } = change;
  const [before, afterwards, firstJournal]: [Authorization, Afterwards, number] = [
    { ...authorization },
    [],
    change.journals.length,
  ];
  const { heldMinor, endedBy, authorizedMinor } = books;
  raiseHold(change, greatest(told.authorizedMinor - authorization.authorizedMinor, 0n));
  authorization.captures = bookParts(change, 'capture', before.captures, books.captures, afterwards) as Capture[];

  // The rest of the hold goes with the capture that has changed it.
  const at = change.journals.slice(firstJournal).findLast(({ kind }) => kind.startsWith('capture'))?.effectiveAt;
  const loweredMinor = authorization.authorizedMinor - authorizedMinor;
  const releasedMinor = authorization.heldMinor - loweredMinor - heldMinor;
  if (releasedMinor < 0n) release(change, releasedMinor, at);
  raiseHold(change, -loweredMinor, at);
  const journalId = releasedMinor > 0n ? release(change, releasedMinor, at) : null;
  const unpaid = endedBy === 'expiry' ? 'expired' : 'voided';
  authorization.endedBy = endedBy;
  authorization.status = endedBy === null ? 'held' : authorization.capturedMinor > 0n ? 'captured' : unpaid;

  authorization.refunds = bookParts(change, 'refund', before.refunds, books.refunds, afterwards);
  authorization.refundedMinor = totalOf(authorization.refunds.filter(({ status }) => status === 'succeeded'));
  const disputeEvents = bookDisputes(change, books.disputes);
  authorization.feesMinor += feesOf(authorization) - feesOf(before);

  const isNew = ({ id }: Capture): boolean => !before.captures.some((each) => each.id === id);
  const revived = standing(authorization.captures).some(({ id }) =>
    before.captures.some((each) => each.id === id && each.status === 'failed'),
  );
  const lost = before.captures.some(({ id }) => !authorization.captures.some((each) => each.id === id));
  const resized = [...before.captures, ...before.refunds].some(({ id, amountMinor }) =>
    [...authorization.captures, ...authorization.refunds].some(
      (each) => each.id === id && each.amountMinor !== amountMinor,
    ),
  );
  if (revived || lost || resized || (before.status !== 'held' && endedBy === null)) recordState(change, 'restated');
  for (const tell of [...afterwards, disputeEvents]) tell();
  if (before.status !== 'held' || endedBy === null) return;
  if (told.endedBy === 'void' || told.endedBy === 'expiry') {
    const amount = format(releasedMinor, authorization.currency);
    recordState(change, unpaid, { amount, reason: told.endReason ?? null, journalId });
  } else if (!authorization.captures.some(isNew)) recordState(change, 'captured', { final: true, journalId });
}
