// The notes that a recovery leaves for an `authorize` which a restore has lost, and which its caller has yet to repeat.
import { z } from 'zod';
import { minor } from '../../domain/input.js';
import type { Authorization, Loss } from '../../domain/payment/authorization.js';
import type { Body } from '../../domain/payment/command.js';
import type { PaymentNews } from '../../domain/payment/processor.js';
import { capturedInGap } from '../../domain/recovery.js';
import type { Refusal } from '../../domain/refusal.js';
import type { AnswerKey, StoredAnswer } from '../../store/ledger/answer.js';
import type { View } from '../../store/posting/posting.js';

const capturedNote = z.object({ authorizationId: z.string(), heldMinor: minor, currency: z.string() });
const amountNote = z.object({ amountMinor: minor });

// Two processors in the settings can be one account, so a payment's note names neither.
const capturedKey = (reference: string): AnswerKey => ({ scope: 'recovery:captured', key: reference });
const heldBackKey = (authorizationId: string): AnswerKey => ({ scope: 'recovery:held_back', key: authorizationId });
const refundedKey = (authorizationId: string): AnswerKey => ({ scope: 'recovery:refunded', key: authorizationId });

/** The payment is booked under an id of its own, since nothing says which authorization adopted it in the gap. */
export function noteCaptured({ reference, hold, currency }: PaymentNews, authorizationId: string): StoredAnswer {
  const outcome = { authorizationId, heldMinor: String(hold?.amountMinor ?? 0n), currency };
  return { ...capturedKey(reference), fingerprint: '', outcome };
}

/** What a hold needs once its caller has made it again. A note never changes, so each fact has one of its own. */
export function notesOn(authorizationId: string, { captureLimitMinor, refundedInGapMinor }: Loss): StoredAnswer[] {
  const noteOf = (key: AnswerKey, amountMinor: bigint | undefined): StoredAnswer[] =>
    amountMinor === undefined ? [] : [{ ...key, fingerprint: '', outcome: { amountMinor: String(amountMinor) } }];
  return [
    ...noteOf(heldBackKey(authorizationId), captureLimitMinor),
    ...noteOf(refundedKey(authorizationId), refundedInGapMinor),
  ];
}

/** The keys of the notes that may be waiting for this request. */
export function gapKeysOf(authorizationId: string, { processorReference }: Body<'authorize'>): AnswerKey[] {
  const captured = processorReference === undefined ? [] : [capturedKey(processorReference)];
  return [heldBackKey(authorizationId), refundedKey(authorizationId), ...captured];
}

export function refuseIfCapturedInGap(view: View, authorization: Authorization): Refusal | undefined {
  const { processorReference, currency, requestedMinor } = authorization;
  const stored = processorReference === null ? undefined : view.answer(capturedKey(processorReference));
  const note = stored && capturedNote.parse(stored.outcome);
  // An increment may have raised the hold since its `authorize`.
  const fits = note?.currency === currency && requestedMinor <= note.heldMinor;
  return fits ? capturedInGap(note.authorizationId) : undefined;
}

/** Marks a hold that is being made again. If the lost one was held back, this one waits for an admin. */
export function markedIfLost(view: View, authorization: Authorization): Authorization {
  const [captureLimitMinor, refundedInGapMinor] = [heldBackKey, refundedKey].map((keyOf) => {
    const stored = view.answer(keyOf(authorization.id));
    return stored && amountNote.parse(stored.outcome).amountMinor;
  });
  if (captureLimitMinor !== undefined)
    return { ...authorization, recovery: { suspended: true, hasLoss: true, captureLimitMinor, refundedInGapMinor } };
  return refundedInGapMinor === undefined ? authorization : { ...authorization, recovery: { refundedInGapMinor } };
}
