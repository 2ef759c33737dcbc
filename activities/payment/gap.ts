// The notes that a recovery leaves for an `authorize` which a restore has lost, and which its caller has yet to repeat.
import { z } from 'zod';
import type { Authorization } from '../../domain/payment/authorization.js';
import { isSale } from '../../domain/payment/automatic.js';
import type { Body } from '../../domain/payment/command.js';
import type { PaymentNews } from '../../domain/payment/processor.js';
import { capturedInGap } from '../../domain/recovery.js';
import type { Refusal } from '../../domain/refusal.js';
import type { AnswerKey, StoredAnswer } from '../../store/ledger/answer.js';
import type { View } from '../../store/posting/posting.js';

const capturedNote = z.object({ authorizationId: z.string(), heldMinor: z.coerce.bigint(), currency: z.string() });
const heldBackNote = z.object({ underReview: z.boolean() });

const capturedKey = (processor: string, key: string): AnswerKey => ({ scope: `recovery:captured:${processor}`, key });
const heldBackKey = (key: string): AnswerKey => ({ scope: 'recovery:held_back', key });

/** The payment is booked under an id of its own, since nothing says which authorization adopted it in the gap. */
export function noteCaptured(processor: string, news: PaymentNews, authorizationId: string): StoredAnswer {
  const outcome = { authorizationId, heldMinor: String(news.hold?.amountMinor ?? 0n), currency: news.currency };
  return { ...capturedKey(processor, news.reference), fingerprint: '', outcome };
}

/** The hold was under review, or ended without its automatic capture. */
export function noteHeldBack(authorizationId: string, underReview: boolean): StoredAnswer {
  return { ...heldBackKey(authorizationId), fingerprint: '', outcome: { underReview } };
}

/** The keys of the notes that may be waiting for this request. */
export function gapKeysOf(authorizationId: string, { processor, processorReference }: Body<'authorize'>): AnswerKey[] {
  const captured = processorReference === undefined ? [] : [capturedKey(processor, processorReference)];
  return [heldBackKey(authorizationId), ...captured];
}

export function refuseIfCapturedInGap(view: View, authorization: Authorization): Refusal | undefined {
  const { processor, processorReference, currency, requestedMinor } = authorization;
  const stored = processorReference === null ? undefined : view.answer(capturedKey(processor, processorReference));
  const note = stored && capturedNote.parse(stored.outcome);
  // An increment may have raised the hold since its `authorize`.
  const fits = note?.currency === currency && requestedMinor <= note.heldMinor;
  return fits ? capturedInGap(note.authorizationId) : undefined;
}

/** A hold that is made again must not be captured where the lost one was not. It waits for an admin instead. */
export function suspendedIfHeldBack(view: View, authorization: Authorization): Authorization {
  const stored = view.answer(heldBackKey(authorization.id));
  if (!stored) return authorization;
  // A sale is left open only if its capture is held back, so it is answered as one under review.
  const lostReview = heldBackNote.parse(stored.outcome).underReview || isSale(authorization) || undefined;
  if (!lostReview && authorization.captureAt === null) return authorization;
  return { ...authorization, recovery: { suspended: true, hasLoss: true, lostReview } };
}
