// Brings an authorization into line with what its processor says has happened.
import { allocate, sum } from '../money.js';
import type { Capture, Settlement } from './authorization.js';
import { bookCapture, failCapture, toSales } from './capture.js';
import { recordState, type Change } from './change.js';
import { applyDisputeFact } from './dispute.js';
import { endHold, incrementHold, releaseHold } from './hold.js';
import type { Facts } from './processor.js';
import { applyRefundFact } from './refund.js';
import { restate } from './settlement.js';

/** Spreads the settlement of the whole payment over its captures. */
function restateCaptures(change: Change, captures: Capture[], total: Settlement): void {
  const weights = captures.map(({ amountMinor }) => amountMinor);
  const [gross, fees] = [allocate(total.grossMinor, weights), allocate(total.feeMinor, weights)];
  for (const [index, capture] of captures.entries()) {
    if (capture.status === 'failed') continue;
    restate(change, capture, { ...total, grossMinor: gross[index] ?? 0n, feeMinor: fees[index] ?? 0n });
  }
}

function applyCaptureFacts(change: Change, facts: Facts): void {
  const { authorization } = change;
  const { capturedMinor = 0n, settlement } = facts;
  // A failed capture counts as known, or an old event would book it again: unless this is another attempt to pay.
  const told = (capture: Capture): boolean =>
    capture.processorReference === (facts.captureReference ?? capture.processorReference);
  const known = (): Capture[] =>
    authorization.captures.filter((capture) => capture.status !== 'failed' || told(capture));
  const knownMinor = sum(known().map(({ amountMinor }) => amountMinor));
  if (capturedMinor > knownMinor) {
    const amountMinor = capturedMinor - knownMinor;
    const shares = toSales(authorization.currency, amountMinor);
    const final = facts.endedBy === 'capture';
    bookCapture(
      change,
      { type: 'capture', amountMinor, final, shares, processorReference: facts.captureReference ?? null },
      { kind: 'approved', settlement: knownMinor === 0n ? settlement : undefined },
    );
  }
  if (settlement && capturedMinor >= knownMinor && capturedMinor > 0n) restateCaptures(change, known(), settlement);
  if (facts.captureFailure === undefined) return;
  for (const capture of authorization.captures) {
    if (capture.status === 'succeeded' && (told(capture) || capture.processorReference === null))
      failCapture(change, capture, facts.captureFailure);
  }
}

export function applyFacts(change: Change, facts: Facts): void {
  const { authorization } = change;
  const { authorizedMinor = 0n, endedBy } = facts;
  if (authorization.status === 'held' && authorizedMinor > authorization.authorizedMinor) {
    incrementHold(change, authorizedMinor - authorization.authorizedMinor);
  }
  applyCaptureFacts(change, facts);
  if (authorization.status === 'held' && endedBy === 'capture') {
    recordState(change, 'captured', { final: true, journalId: endHold(change, endedBy) });
  } else if (authorization.status === 'held' && (endedBy === 'void' || endedBy === 'expiry')) {
    releaseHold(change, endedBy, 'The processor ended the hold.');
  }
  for (const refund of facts.refunds ?? []) applyRefundFact(change, refund);
  for (const dispute of facts.disputes ?? []) applyDisputeFact(change, dispute);
  for (const journal of change.journals) journal.fact = true;
}
