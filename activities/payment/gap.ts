// The notes that a recovery leaves for an `authorize` which a restore has lost, and which its caller has yet to repeat.
import { z } from 'zod';
import { minor } from '../../domain/input.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Body } from '../../domain/payment/command.js';
import type { PaymentNews } from '../../domain/payment/processor.js';
import { capturedInGap } from '../../domain/recovery.js';
import type { Refusal } from '../../domain/refusal.js';
import type { AnswerKey, StoredAnswer } from '../../store/ledger/answer.js';
import type { View } from '../../store/posting/posting.js';

const capturedNote = z.object({ authorizationId: z.string(), heldMinor: minor, currency: z.string() });
const lostNote = z.object({ captureLimitMinor: minor.optional() });

// Two processors in the settings can be one account, so a payment's note names neither.
const capturedKey = (reference: string): AnswerKey => ({ scope: 'recovery:captured', key: reference });
const lostKey = (authorizationId: string): AnswerKey => ({ scope: 'recovery:lost', key: authorizationId });

/** The payment is booked under an id of its own, since nothing says which authorization adopted it in the gap. */
export function noteCaptured({ reference, hold, currency }: PaymentNews, authorizationId: string): StoredAnswer {
  const outcome = { authorizationId, heldMinor: String(hold?.amountMinor ?? 0n), currency };
  return { ...capturedKey(reference), fingerprint: '', outcome };
}

/** Only its caller can make this hold again. With a limit, the lost one was kept from capturing more than that. */
export function noteLost(authorizationId: string, captureLimitMinor: bigint | undefined): StoredAnswer {
  return {
    ...lostKey(authorizationId),
    fingerprint: '',
    outcome: { captureLimitMinor: captureLimitMinor?.toString() },
  };
}

/** The keys of the notes that may be waiting for this request. */
export function gapKeysOf(authorizationId: string, { processorReference }: Body<'authorize'>): AnswerKey[] {
  return [lostKey(authorizationId), ...(processorReference === undefined ? [] : [capturedKey(processorReference)])];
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
  const stored = view.answer(lostKey(authorization.id));
  if (!stored) return authorization;
  const { captureLimitMinor } = lostNote.parse(stored.outcome);
  if (captureLimitMinor === undefined) return { ...authorization, recovery: {} };
  return { ...authorization, recovery: { suspended: true, hasLoss: true, captureLimitMinor } };
}
