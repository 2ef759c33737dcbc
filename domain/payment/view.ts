// How an authorization and its parts read from outside: in HTTP, workflow results and events.
import { z } from 'zod';
import { format } from '../money.js';
import type { Refusal } from '../refusal.js';
import {
  authorizationStatus,
  captureSchema,
  refundStatus,
  type AuthorizationRow,
  type Capture,
  type Dispute,
  type Refund,
  type Share,
} from './authorization.js';
import { passedOn } from './round.js';

const optionalText = z.string().nullable();

export const splitView = z.object({ account: z.string(), amount: z.string() });

function viewShares(shares: readonly Share[], currency: string): z.infer<typeof splitView>[] {
  return shares.map(({ account, amountMinor }) => ({ account, amount: format(amountMinor, currency) }));
}

export const authorizationView = z.object({
  id: z.string(),
  status: authorizationStatus,
  currency: z.string(),
  requested: z.string().describe('The amount first asked for, also when it was declined.'),
  authorized: z.string().describe('Always held + captured + released.'),
  held: z.string(),
  captured: z.string(),
  released: z.string(),
  refunded: z.string(),
  disputed: z.string(),
  fees: z.string().describe("Fees charged in the authorization's own currency."),
  customer: optionalText,
  account: z.string().describe('The code of the account that pays.'),
  processor: z.string(),
  processorReference: optionalText,
  declineReason: optionalText,
  reference: optionalText,
  description: optionalText,
  offSession: z.boolean(),
  statementDescriptor: optionalText,
  beforeBooks: z.boolean().describe('It was captured before the books began, and is not among their sales.'),
  splits: z.array(splitView).nullable().describe('As named at the hold.'),
  servicePeriod: z.object({ from: z.string(), to: z.string() }).nullable(),
  captureAt: optionalText.describe(
    'When it will be captured automatically, if it still will. Null while that waits for a review.',
  ),
  underReview: z.boolean().describe('It is not to be captured until an operator has resolved its anomalies.'),
  expiresAt: z.string(),
  createdAt: z.string(),
  metadata: z.record(z.string(), z.string()),
});
export type AuthorizationView = z.infer<typeof authorizationView>;

export function viewAuthorization(row: AuthorizationRow): AuthorizationView {
  const { currency, status, review } = row;
  const open = status === 'held' || status === 'pending';
  return {
    id: row.id,
    status,
    currency,
    requested: format(row.requestedMinor, currency),
    authorized: format(row.authorizedMinor, currency),
    held: format(row.heldMinor, currency),
    captured: format(row.capturedMinor, currency),
    released: format(row.releasedMinor, currency),
    refunded: format(row.refundedMinor, currency),
    disputed: format(row.disputedMinor, currency),
    fees: format(row.feesMinor, currency),
    customer: row.customer,
    account: row.payer,
    processor: row.processor,
    processorReference: row.processorReference,
    declineReason: row.declineReason,
    reference: row.reference,
    description: row.description,
    offSession: row.offSession ?? false,
    statementDescriptor: row.statementDescriptor,
    beforeBooks: row.beforeBooks !== null,
    splits: row.shares && viewShares(row.shares, currency),
    servicePeriod: row.servicePeriod && { from: row.servicePeriod.from, to: row.servicePeriod.to },
    captureAt: open ? row.captureAt : null,
    underReview: open && review !== null,
    expiresAt: row.expiresAt,
    createdAt: row.createdAt,
    metadata: row.metadata,
  };
}

const partView = z.object({
  id: z.string(),
  amount: z.string(),
  currency: z.string(),
  processorReference: optionalText,
  reason: optionalText,
  createdAt: z.string(),
});

const bookedView = partView.extend({
  splits: z.array(splitView),
  settlement: z
    .object({ currency: z.string(), gross: z.string(), fee: z.string(), net: z.string(), transactionId: optionalText })
    .nullable(),
  journalId: optionalText,
  settled: z.boolean().describe("Whether a line of the processor's report has been matched with it."),
});

function viewPart(part: Capture | Refund | Dispute, currency: string): z.infer<typeof partView> {
  const { id, processorReference, reason, createdAt } = part;
  return { id, amount: format(part.amountMinor, currency), currency, processorReference, reason, createdAt };
}

function viewBooked(part: Capture | Refund, currency: string): z.infer<typeof bookedView> {
  const { settlement } = part;
  return {
    ...viewPart(part, currency),
    splits: viewShares(part.shares, currency),
    settlement: settlement && {
      currency: settlement.currency,
      gross: format(settlement.grossMinor, settlement.currency),
      fee: format(settlement.feeMinor, settlement.currency),
      net: format(settlement.grossMinor - settlement.feeMinor, settlement.currency),
      transactionId: settlement.transactionId,
    },
    journalId: part.journalId,
    settled: part.settledBy !== null,
  };
}

export const captureView = bookedView.extend({ status: captureSchema.shape.status, final: z.boolean() });
export type CaptureView = z.infer<typeof captureView>;

export function viewCapture(capture: Capture, currency: string): CaptureView {
  return { ...viewBooked(capture, currency), status: capture.status, final: capture.final };
}

export const refundView = bookedView.extend({
  status: refundStatus,
  capture: optionalText.describe('The capture that it was confined to.'),
  to: optionalText.describe('The wallet that got it instead of the payer.'),
  metadata: z.record(z.string(), z.string()),
});
export type RefundView = z.infer<typeof refundView>;

export function viewRefund(refund: Refund, currency: string): RefundView {
  const { captureId = null, to = null, metadata = {} } = refund.terms ?? {};
  return { ...viewBooked(refund, currency), status: refund.status, capture: captureId, to, metadata };
}

export const disputeView = partView.extend({
  status: z.string(),
  dueBy: optionalText.describe('The deadline for your evidence, if the processor or its caller has told of one.'),
  splits: z
    .array(splitView)
    .describe('What was taken from accounts that the payment paid. The merchant bears the rest.'),
  movements: z.array(
    z.object({ id: z.string(), amount: z.string(), currency: z.string(), fee: z.string(), feeCurrency: z.string() }),
  ),
});
export type DisputeView = z.infer<typeof disputeView>;

export function viewDispute(dispute: Dispute, currency: string): DisputeView {
  return {
    ...viewPart(dispute, currency),
    // A dispute is known by the processor's id, the only one that people ever quote.
    id: dispute.processorReference,
    status: dispute.status,
    dueBy: dispute.dueBy,
    splits: viewShares(passedOn(currency, dispute), currency),
    movements: dispute.movements.map((movement) => ({
      id: movement.id,
      amount: format(movement.amountMinor, movement.currency),
      currency: movement.currency,
      fee: format(movement.feeMinor, movement.feeCurrency),
      feeCurrency: movement.feeCurrency,
    })),
  };
}

const ofPayment = { authorizationId: z.string(), processor: z.string() };
export const listedRefund = refundView.extend(ofPayment);
export type ListedRefund = z.infer<typeof listedRefund>;
export const listedDispute = disputeView.extend(ofPayment);
export type ListedDispute = z.infer<typeof listedDispute>;

/** A command's outcome, beside the authorization as it stands now. */
export type Answer = (
  | { ok: true; authorization: AuthorizationView; refund?: RefundView }
  | (Refusal & {
      authorization?: AuthorizationView;
      /** The command was not judged, because it reached a run that someone else started with bad input. */
      resend?: true;
    })
) & {
  /** The outcome was stored by an earlier delivery of the same request. */
  replayed?: true;
};
