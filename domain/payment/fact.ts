// Adds what a processor says has happened to what was told of its payment.
import { allocate, greatest, least } from '../money.js';
import type { Settlement, Telling } from './authorization.js';
import { tellCapture, tellFailure } from './capture.js';
import type { Change } from './change.js';
import { tellDispute } from './dispute.js';
import { withoutPast } from './past.js';
import type { Facts } from './processor.js';
import { tellRefund } from './refund.js';
import { sharesOfCapture } from './share.js';
import { totalOf, type Told } from './told.js';

/** Spreads the settlement of the whole payment over its captures. */
function restate(captures: Telling[], total: Settlement): void {
  const weights = captures.map(({ amountMinor }) => amountMinor);
  const [gross, fees] = [allocate(total.grossMinor, weights), allocate(total.feeMinor, weights)];
  for (const [index, capture] of captures.entries()) {
    if (capture.status !== 'failed')
      capture.settlement = { ...total, grossMinor: gross[index] ?? 0n, feeMinor: fees[index] ?? 0n };
  }
}

function tellCaptures(change: Change, told: Told, facts: Facts): void {
  const { capturedMinor = 0n, settlement, captureReference, capturedAt: at } = facts;
  // A failed capture counts as known, or an old event would book it again: unless this is another attempt to pay.
  const isThis = ({ reference }: Telling): boolean => reference === (captureReference ?? reference);
  const known = (): Telling[] => told.captures.filter((capture) => capture.status !== 'failed' || isThis(capture));
  const knownMinor = totalOf(known());
  // Each capture of ours that the books have lost is told by itself, so that its command can claim it.
  const lost = (facts.markedCaptures ?? []).filter(({ mark }) => !told.captures.some((each) => each.mark === mark));
  let leftMinor = capturedMinor - knownMinor;
  for (const { mark, amountMinor: markedMinor = leftMinor } of [...lost, { mark: undefined, amountMinor: undefined }]) {
    const amountMinor = least(markedMinor, leftMinor);
    if (amountMinor <= 0n) break;
    leftMinor -= amountMinor;
    const shares = sharesOfCapture(change.authorization, told.captures, amountMinor);
    const final = facts.endedBy === 'capture' && leftMinor === 0n;
    const capture = { amountMinor, final, shares, processorReference: captureReference ?? null, at };
    tellCapture(change, told, capture, { mark, unclaimed: true });
  }
  if (settlement && capturedMinor >= knownMinor && capturedMinor > 0n) restate(known(), settlement);
  if (facts.captureFailure === undefined) return;
  for (const capture of told.captures)
    if (isThis(capture) || capture.reference === null)
      tellFailure(change, capture, facts.captureFailure, facts.failedAt);
}

export function tellFacts(change: Change, told: Told, given: Facts): void {
  const facts = withoutPast(change, given);
  const { authorizedMinor = 0n, endedBy } = facts;
  if (told.endedBy === null) told.authorizedMinor = greatest(told.authorizedMinor, authorizedMinor);
  tellCaptures(change, told, facts);
  if (told.endedBy === null && endedBy) Object.assign(told, { endedBy, endReason: 'The processor ended the hold.' });
  for (const refund of facts.refunds ?? []) tellRefund(change, told, refund);
  for (const dispute of facts.disputes ?? []) tellDispute(told, dispute, change.context.now);
}
