import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { minor } from '../input.js';

export const authorizationStatus = z.enum(['pending', 'held', 'declined', 'captured', 'voided', 'expired']);
export const refundStatus = z.enum(['pending', 'succeeded', 'failed']);

/** A part of a capture or refund, and the account that it belongs to. */
const share = z.object({ account: z.string(), amountMinor: minor });
export type Share = z.infer<typeof share>;

/** What a capture or refund came to at the processor, in the currency that the processor pays out. */
const settlement = z.object({
  currency: z.string(),
  grossMinor: minor,
  feeMinor: minor,
  /** The processor's id for the movement of money. */
  transactionId: z.string().nullable(),
});
export type Settlement = z.infer<typeof settlement>;

const part = z.object({
  id: z.string(),
  authorizationId: z.string(),
  processorReference: z.string().nullable(),
  reason: z.string().nullable(),
  createdAt: z.string(),
});

/** The report line that settled it, and the one that took it back. */
const settled = part.extend({ settledBy: z.string().nullable(), reversalSettledBy: z.string().nullable() });

export const captureSchema = settled.extend({
  status: z.enum(['succeeded', 'failed']),
  amountMinor: minor,
  final: z.boolean(),
  shares: z.array(share),
  settlement: settlement.nullable(),
  journalId: z.string(),
});
export type Capture = z.infer<typeof captureSchema>;

export const refundSchema = settled.extend({
  status: refundStatus,
  amountMinor: minor,
  shares: z.array(share),
  settlement: settlement.nullable(),
  journalId: z.string().nullable(),
});
export type Refund = z.infer<typeof refundSchema>;

/** Money that a dispute moved: negative when withdrawn, positive when returned. */
const movement = z.object({
  id: z.string(),
  currency: z.string(),
  amountMinor: minor,
  feeCurrency: z.string(),
  feeMinor: minor,
  settledBy: z.string().optional(),
});
export type Movement = z.infer<typeof movement>;

export const disputeSchema = part.extend({
  processorReference: z.string(),
  status: z.string(),
  amountMinor: minor,
  movements: z.array(movement),
});
export type Dispute = z.infer<typeof disputeSchema>;

const optionalText = z.string().nullable();

/** A command that has passed our rules, with every default filled in. */
const action = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hold'), amountMinor: minor }),
  z.object({ type: z.literal('increment'), totalMinor: minor }),
  z.object({
    type: z.literal('capture'),
    amountMinor: minor,
    final: z.boolean(),
    shares: z.array(share),
    processorReference: optionalText,
  }),
  z.object({ type: z.literal('release'), endedBy: z.enum(['void', 'expiry']), reason: optionalText }),
  z.object({
    type: z.literal('refund'),
    refundId: z.string(),
    amountMinor: minor,
    reason: optionalText,
    processorReference: optionalText,
  }),
  z.object({
    type: z.literal('refund_outcome'),
    refundId: z.string(),
    status: z.enum(['succeeded', 'failed']),
    reason: optionalText,
  }),
  z.object({ type: z.literal('capture_failure'), captureId: z.string(), reason: optionalText }),
  z.object({
    type: z.literal('dispute'),
    reference: z.string(),
    status: z.string(),
    amountMinor: minor,
    reason: optionalText,
    movements: z.array(movement),
  }),
]);
export type Action = z.infer<typeof action>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;

/** Where a command's answer is to be stored. */
const ticket = z.object({
  type: z.string(),
  key: z.string(),
  fingerprint: z.string(),
  /** The signal or update that first brought the command. Any other gets its answer as a replay. */
  delivery: z.string(),
});
export type Ticket = z.infer<typeof ticket>;

/** An action that is committed but whose outcome at the processor is unknown. Its id is the processor's key. */
const intent = z.object({
  id: z.string(),
  action,
  ticket: ticket.nullable(),
  actor: actorSchema,
  createdAt: z.string(),
});
export type Intent = z.infer<typeof intent>;

export const authorizationRow = z.object({
  id: z.string(),
  status: authorizationStatus,
  endedBy: z.enum(['capture', 'void', 'expiry']).nullable(),
  currency: z.string(),
  requestedMinor: minor,
  authorizedMinor: minor,
  heldMinor: minor,
  capturedMinor: minor,
  releasedMinor: minor,
  refundedMinor: minor,
  disputedMinor: minor,
  feesMinor: minor,
  customer: optionalText,
  /** The code of the account that pays: a wallet, or a card's customer account. */
  payer: z.string(),
  processor: z.string(),
  processorKind: z.string(),
  paymentMethod: optionalText,
  processorReference: optionalText,
  declineReason: optionalText,
  reference: optionalText,
  description: optionalText,
  metadata: z.record(z.string(), z.string()),
  context: z.record(z.string(), z.string().optional()),
  intent: intent.nullable(),
  eventCount: z.number(),
  expiresAt: z.string(),
  createdAt: z.string(),
});
export type AuthorizationRow = z.infer<typeof authorizationRow>;

export interface Authorization extends AuthorizationRow {
  captures: Capture[];
  refunds: Refund[];
  disputes: Dispute[];
}

/** The reason on a capture or dispute that a report line made. It is stored, and matching relies on it. */
export const SETTLED_FIRST = "The processor's report had it before Holdbook did.";
