import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { minor } from '../input.js';
import type { Records } from '../evidence/records.js';
import { deferral, servicePeriod } from '../revenue/period.js';
import { toInstant } from '../time.js';
import type { StoredCommand } from './stored-command.js';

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

/**
 * Set if a command named no amount while reports had a say: what it was answered with, what was left for it, and the
 * lines that stood. The two amounts differ if it was taken to mean a part that a line had made.
 */
const rest = z.object({ answeredMinor: minor, leftMinor: minor, lineIds: z.array(z.string()).optional() }).optional();

/** Set if a capture that is told after the fact pays the hold's splits, and so depends on the captures before it. */
const fromHold = z.boolean().optional();

/** Set if a capture pays the hold's splits, which a restore has lost and the repeat of its `authorize` may yet tell. */
const followsHold = z.literal(true).optional();

/** What a refund's command said beside its amount. */
const refundTerms = z.object({
  /** The code of the wallet that gets it, in place of the payer. */
  to: z.string().optional(),
  /** The capture that it is confined to. */
  captureId: z.string().optional(),
  /** How to find that capture among the evidence, if nobody had told its splits yet. `rank` counts those of its amount. */
  untold: z
    .object({ lineId: z.string().nullable(), reference: z.string().nullable(), amountMinor: minor, rank: z.number() })
    .optional(),
  metadata: z.record(z.string(), z.string()).optional(),
});
export type RefundTerms = z.infer<typeof refundTerms>;

/** What the caller, or the processor's API, has told of a capture or refund. */
const telling = z.object({
  /** The id that its command gave it. Its row has another if a report had it first. */
  id: z.string(),
  status: refundStatus,
  amountMinor: minor,
  rest,
  final: z.boolean().optional(),
  automatic: z.boolean().optional(),
  fromHold,
  /** Null for a refund that depends on parts that only a report had. */
  shares: z.array(share).nullable(),
  terms: refundTerms.optional(),
  reference: z.string().nullable(),
  reason: z.string().nullable(),
  /** The processor's figures, or else our estimate. Null until money has moved, and for a wallet. */
  settlement: settlement.nullable(),
  returned: settlement.optional(),
  /** The processor's figures for a refund that was still pending. They post nothing, and identify its line. */
  stated: settlement.optional(),
  /** When it happened, and when it failed, if that was before it was told. */
  at: z.string().optional(),
  failedAt: z.string().optional(),
  toldAt: z.string(),
  /** When its status was last told, which starts the wait for its line. */
  since: z.string(),
  /** The lines that stay paired with it, because they had settled it before this telling was stored. */
  pins: z.array(z.string()).optional(),
  /** By this, the processor's own record says which of our operations made it. */
  mark: z.string().optional(),
  /** Only the processor has told of it. A command that a restore has lost may have made it, and may be repeated. */
  unclaimed: z.literal(true).optional(),
  followsHold,
});
export type Telling = z.infer<typeof telling>;

const settled = part.extend({
  /** The report line that settled it, and the one that took it back. */
  settledBy: z.string().nullable(),
  reversalSettledBy: z.string().nullable(),
  evidence: z.object({
    /** Null if only a report knows of it. */
    told: telling.nullable(),
    /** What is booked as having come back. */
    returned: settlement.nullable(),
    /** Its line's amount, where that is another. */
    reportedMinor: minor.optional(),
  }),
});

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
  terms: refundTerms.nullable(),
});
export type Refund = z.infer<typeof refundSchema>;

/** Money that a dispute moved: negative when withdrawn, positive when returned. */
const movement = z.object({
  id: z.string(),
  currency: z.string(),
  amountMinor: minor,
  feeCurrency: z.string(),
  feeMinor: minor,
  /** The amount in the payment's currency. Without it, the chargeback was booked in the movement's own. */
  paidMinor: minor.optional(),
  settledBy: z.string().optional(),
  /** The processor's id for it, where `id` is ours. */
  transactionId: z.string().optional(),
  /** When it happened, if that was before it was told. */
  at: z.string().optional(),
  /** When it was told, which starts the wait for its line. */
  since: z.string().optional(),
});
export type Movement = z.infer<typeof movement>;

/** Where a caller says that a dispute stands. What it left out is absent. */
const disputeStep = z.object({
  status: z.string(),
  amountMinor: minor.optional(),
  feeMinor: minor.optional(),
  feeCurrency: z.string(),
  at: z.string().optional(),
  toldAt: z.string(),
});
export type DisputeStep = z.infer<typeof disputeStep>;

/** A processor tells a dispute by its movements, and a caller by its steps. */
const disputeTelling = z.object({
  reference: z.string(),
  status: z.string(),
  /** As last told, or else all that was captured when it opened. */
  amountMinor: minor,
  /** Set while its caller has named no amount. */
  whole: z.object({ answeredMinor: minor, toldAt: z.string(), lineIds: z.array(z.string()).optional() }).optional(),
  reason: z.string().nullable(),
  dueBy: z.string().optional(),
  movements: z.array(movement),
  steps: z.array(disputeStep),
});
export type DisputeTelling = z.infer<typeof disputeTelling>;

export const disputeSchema = part.extend({
  processorReference: z.string(),
  status: z.string(),
  amountMinor: minor,
  movements: z.array(movement),
  dueBy: z.string().nullable(),
  /** What each account bears of the money that is out. Null unless `chargebacksFrom` was "splits". */
  shares: z.array(share).nullable(),
  /** What wallets give back beside `shares`. Null if an older release booked it, and left them their money. */
  clawback: z.array(share).nullable(),
  /** `told` is null if only a report knows of it. */
  evidence: z.object({ told: disputeTelling.nullable() }),
});
export type Dispute = z.infer<typeof disputeSchema>;

const optionalText = z.string().nullable();
const endedBy = z.enum(['capture', 'void', 'expiry']).nullable();
const at = z.string().optional();

/** A command that has passed our rules, with every default filled in. */
const action = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hold'), amountMinor: minor, at }),
  z.object({ type: z.literal('increment'), totalMinor: minor, anomalies: z.array(z.string()).optional() }),
  z.object({ type: z.literal('decrement'), totalMinor: minor }),
  z.object({ type: z.literal('extend'), expiresAt: z.string() }),
  z.object({
    type: z.literal('capture'),
    amountMinor: minor,
    rest,
    final: z.boolean(),
    shares: z.array(share),
    fromHold,
    followsHold,
    processorReference: optionalText,
    at,
    automatic: z.boolean().optional(),
  }),
  z.object({ type: z.literal('release'), endedBy: z.enum(['void', 'expiry']), reason: optionalText }),
  z.object({ type: z.literal('abandon'), note: z.string() }),
  z.object({
    type: z.literal('refund'),
    refundId: z.string(),
    amountMinor: minor,
    rest,
    shares: z.array(share).optional(),
    terms: refundTerms.optional(),
    reason: optionalText,
    processorReference: optionalText,
    at,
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
    dueBy: z.string().optional(),
    movements: z.array(movement),
    step: disputeStep.optional(),
  }),
]);
export type Action = z.infer<typeof action>;
export type ActionOf<Type extends Action['type']> = Extract<Action, { type: Type }>;

/**
 * A call to a processor whose outcome is not known yet. It is `unsent` until a worker takes it up, and can be cancelled
 * until then. Its id is the processor's idempotency key, and follows from the caller's.
 */
export const openOperation = z.object({
  id: z.string(),
  authorizationId: z.string(),
  /** Null for an automatic capture or an expiry, which has an `actor` of its own instead. */
  commandId: z.string().nullable(),
  actor: actorSchema.nullable(),
  status: z.enum(['unsent', 'sent']),
  action,
  attempts: z.number(),
  lastError: optionalText,
  createdAt: z.string().transform(toInstant),
  sentAt: z.string().transform(toInstant).nullable(),
});
export type Operation = z.infer<typeof openOperation>;
export type EndedOperation = Omit<Operation, 'status'> & { status: 'succeeded' | 'failed' | 'cancelled' };

/** What a refund that is under way has moved from the splits to `refunding`. */
const reservation = z.object({ refundId: z.string(), shares: z.array(share) });
export type Reservation = z.infer<typeof reservation>;

export const authorizationRow = z.object({
  id: z.string(),
  status: authorizationStatus,
  endedBy,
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
  offSession: z.boolean().nullable(),
  statementDescriptor: optionalText,
  multicapture: z.boolean().nullable(),
  /** Set if it was captured before the books began: when they did, and what of the refunds and chargebacks from then stands. */
  beforeBooks: z.object({ began: z.string(), refundedMinor: minor, disputedMinor: minor }).nullable(),
  autoCapture: optionalText,
  /** When the automatic capture is due. Null once it has been made or refused. */
  captureAt: optionalText,
  /** The splits that were named at the hold. */
  shares: z.array(share).nullable(),
  servicePeriod: servicePeriod.nullable(),
  deferral: deferral.nullable(),
  extensions: z.number().nullable(),
  meantLong: z.boolean().nullable(),
  /** Why it may not be captured yet, and whether its automatic capture was put off for that. */
  review: z.object({ anomalies: z.array(z.string()), fraud: z.boolean(), captureWaits: z.boolean() }).nullable(),
  reservations: z.array(reservation).nullable(),
  /** The store credit that is taken back, other than by a dispute. It is `waived` where an older release left it uncovered. */
  clawback: z.object({ legs: z.array(share), waived: z.boolean().optional() }).nullable(),
  /** Set while `workflowAfter` puts its workflow off: when it gets one, if it is still open then. */
  workflowDueAt: optionalText,
  /** How many refusals that used up no key are on its timeline. */
  keylessRefusals: z.number().nullable(),
  /** How many operations without a caller's key its processor has refused. The next one needs another id. */
  failedOperations: z.number().nullable(),
  /** Set once a recovery has touched it, so that commands which were lost may be repeated. */
  recovery: z
    .object({
      /** Its automatic capture and its expiry wait for an admin, because a void or a capture may have been lost. */
      suspended: z.literal(true),
      /** It is known to have lost something, so no recovery lifts that by itself. */
      hasLoss: z.literal(true),
      /** Its person has been erased, so a repeat must not bring their data back. */
      isErased: z.literal(true),
      /** It came under review or was released in the gap. Until an admin has confirmed it, only what was captured then can be captured. */
      captureLimitMinor: minor,
      /** How much had been refunded in the gap. Until as much is refunded again, a refund that comes too early leaves its key free. */
      refundedInGapMinor: minor,
      /** It was made again from its processor's payment, and its `authorize` has not been repeated yet. */
      lacksRequest: z.literal(true),
      /** Temporal did not have its splits, its deadline and the rest of its request either. */
      lacksTerms: z.literal(true),
      /** Its amount is the processor's, which an increment may have raised. */
      mayBeRaised: z.literal(true),
    })
    .partial()
    .nullable(),
  /** How the hold that was told differs from the booked one. Null while no report has touched the payment. */
  evidence: z
    .object({
      /** By how much lines have raised the hold. */
      raisedMinor: minor,
      toldEnd: endedBy,
      /** Set if the hold was ended by these lines alone. It opens again if one of them is withdrawn. */
      endingLineIds: z.array(z.string()).optional(),
    })
    .nullable(),
  eventCount: z.number(),
  expiresAt: z.string(),
  createdAt: z.string(),
});
export type AuthorizationRow = z.infer<typeof authorizationRow>;

/** What the request said, as far as callers see it. */
export const unchanging = authorizationRow.pick({
  id: true,
  currency: true,
  requestedMinor: true,
  customer: true,
  payer: true,
  processor: true,
  reference: true,
  description: true,
  offSession: true,
  statementDescriptor: true,
  shares: true,
  servicePeriod: true,
  createdAt: true,
  metadata: true,
});
export type Unchanging = z.infer<typeof unchanging>;

/** What was accepted for a payment, and is not yet done. */
export interface Queue {
  /** Those that are waiting or running, in the order of their rows. */
  commands: readonly StoredCommand[];
  operation: Operation | null;
}

export interface Authorization extends AuthorizationRow, Queue {
  captures: Capture[];
  refunds: Refund[];
  disputes: Dispute[];
  /** Read by the posting path whenever the rules may need them. */
  records?: Records | undefined;
}

/** After a restore, the clock leaves a hold that nobody can vouch for alone, until an admin has confirmed it. */
export function isSuspended({ status, recovery }: Pick<Authorization, 'status' | 'recovery'>): boolean {
  return status === 'held' && recovery?.suspended === true;
}

/** What a hold must know of its life in the gap. */
export type Loss = Pick<NonNullable<Authorization['recovery']>, 'captureLimitMinor' | 'refundedInGapMinor'>;

/** Whether this is a capture that waits for an admin, since the hold did not get that far before a restore. */
export function isHeldBack({ recovery, capturedMinor }: Authorization, action: Action): boolean {
  const limitMinor = recovery?.captureLimitMinor;
  return action.type === 'capture' && limitMinor !== undefined && capturedMinor + action.amountMinor > limitMinor;
}

export type Part = Capture | Refund;

/** The reason on a part that only a report knows of. */
export const SETTLED_FIRST = "The processor's report had it before Holdbook did.";
