// Posts the difference between what a payment's books are and what they should be. It decides nothing.
import { format, greatest, money, sum } from '../../../money.js';
import type { Books, DuePart } from '../derive.js';
import type { Authorization, Capture, Part, Refund } from '../../authorization.js';
import { isSale } from '../../automatic.js';
import { alert, record, recordState, type Change } from '../../change.js';
import { bookDisputes } from './dispute.js';
import { standing, totalOf, type Told } from '../../told.js';
import { viewCapture, viewRefund } from '../../view.js';
import { bookPart, raiseHold, release, type Afterwards, type Noun } from './part.js';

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
    .map(({ told }) => told && take(({ id, evidence }) => (evidence.told?.id ?? id) === told.id))
    .map((own, index) => {
      const { line, amountMinor } = dues[index] ?? {};
      return own ?? take((row) => !row.evidence.told && row.amountMinor === amountMinor && row.settledBy === line?.id);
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
    const final = told?.final ?? (old && 'final' in old ? old.final : amountMinor >= authorization.authorizedMinor);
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
      evidence: { told: told?.fromHold ? { ...told, shares } : told, returned, reportedMinor },
    } as Part;
    Object.assign(part, noun === 'capture' ? { final } : { terms: due.terms ?? null });
    afterwards.push(() => announce(change, old, part, due, wasHeld, failureId));
    return { part, place: old ? rows.indexOf(old) : rows.length + index };
  });
  return made.sort((a, b) => a.place - b.place).map(({ part }) => part);
}

function feesOf({ currency, captures, refunds, disputes }: Authorization): bigint {
  const figures = [...captures, ...refunds].flatMap(({ settlement, evidence }) => [settlement, evidence.returned]);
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

  // A sale is answered by this, so it must also be set if the hold ends before the capture is tried.
  if (isSale(authorization) && endedBy !== null && authorization.captures.length === 0)
    authorization.declineReason ??= unpaid;

  authorization.refunds = bookParts(change, 'refund', before.refunds, books.refunds, afterwards) as Refund[];
  authorization.refundedMinor = totalOf(authorization.refunds.filter(({ status }) => status === 'succeeded'));
  const disputeEvents = bookDisputes(change, books);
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
