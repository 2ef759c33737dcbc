// What is known of whether a payment was fraud.
import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { note } from '../input.js';

/**
 * A dispute's reason that means fraud: in words, or as a code of Visa (10.x), Mastercard, American Express or Discover.
 * PostgreSQL applies these, without regard to case.
 */
export const FRAUD_REASON = String.raw`fraud|unauthori[sz]ed|no.cardholder.authori|^(10\.[1-5]|48(37|40|49|63|70|71)|F(10|14|24|29|30|31)|FR[246]|UA0[1256])\M`;
export const OTHER_REASON = String.raw`(\mnon?|\mnot|friendly).?fraud`;
/** A dispute that has not become a chargeback, or that the merchant has won, is no label. */
export const NO_CHARGEBACK = '^(inquiry|warning_|won)';

export const labelBody = z.strictObject({ fraud: z.boolean(), note });

const mark = labelBody.extend({
  actor: actorSchema,
  at: z.string(),
  anomalyId: z.string().optional().describe('Set if it was said by resolving this anomaly.'),
});

export const labelRow = z.object({
  authorizationId: z.string(),
  fraud: z.boolean().describe('The later of the mark and the chargeback decides.'),
  mark: z.object(mark.shape).nullable().describe("An operator's word."),
  chargedBackAt: z.string().nullable().describe('When its fraud chargeback came.'),
  knownAt: z.string(),
  paidAt: z.string(),
});
export type Label = z.infer<typeof labelRow>;

export function labelOf(told: Omit<Label, 'fraud' | 'knownAt'>): Label {
  const { mark: said, chargedBackAt, paidAt } = told;
  // To call an anomaly harmless is no answer to a chargeback, whichever came first.
  if (said && (chargedBackAt === null || (said.at >= chargedBackAt && (said.fraud || !said.anomalyId))))
    return { ...told, fraud: said.fraud, knownAt: said.at };
  return { ...told, fraud: chargedBackAt !== null, knownAt: chargedBackAt ?? paidAt };
}
