// How an authorization and its parts read from outside: in HTTP, workflow results and events.
import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { format } from '../money.js';
import type { Refusal } from '../refusal.js';
import {
  authorizationStatus,
  captureSchema,
  isSuspended,
  refundStatus,
  type AuthorizationRow,
  type Capture,
  type Dispute,
  type Operation,
  type Queue,
  type Refund,
  type Share,
  type Unchanging,
} from './authorization.js';
import { passedOn } from './round.js';
import { channel, commandStatus, senderOf, type StoredCommand } from './stored-command.js';

const optionalText = z.string().nullable();

export const splitView = z.object({ account: z.string(), amount: z.string() });

function viewShares(shares: readonly Share[], currency: string): z.infer<typeof splitView>[] {
  return shares.map(({ account, amountMinor }) => ({ account, amount: format(amountMinor, currency) }));
}

const pendingCommand = z.object({
  id: z.string(),
  type: z.string().describe("The command's name, or `autoCapture` or `expiry` for what the clock has begun."),
  amount: optionalText.describe('Its amount or new total, if it has one.'),
  receivedAt: z.string(),
  attempts: z.number().describe('How often its processor has been asked.'),
  lastError: optionalText.describe('Why the last attempt had no answer.'),
});
export type PendingCommand = z.infer<typeof pendingCommand>;

export const commandView = pendingCommand.extend({
  authorizationId: z.string(),
  status: commandStatus,
  key: optionalText.describe('Its idempotency key.'),
  channel: channel.nullable(),
  actor: actorSchema.describe('Who sent it.'),
  code: optionalText.describe('This and `detail` say why it was refused.'),
  detail: optionalText,
  finishedAt: optionalText,
});
export type CommandView = z.infer<typeof commandView>;

type Attempts = Pick<Operation, 'attempts' | 'lastError'>;

function viewPending({ id, type, amount, receivedAt }: StoredCommand, operation?: Attempts): PendingCommand {
  return { id, type, amount, receivedAt, attempts: operation?.attempts ?? 0, lastError: operation?.lastError ?? null };
}

export function viewCommand(command: StoredCommand, operation?: Attempts): CommandView {
  const { authorizationId, key, outcome, finishedAt } = command;
  const status = command.status === 'running' && !operation?.attempts ? 'waiting' : command.status;
  const { code = null, detail = null } = outcome?.ok === false ? outcome : {};
  const actor = senderOf(command);
  return {
    ...viewPending(command, operation),
    ...{ authorizationId, status, key, channel: command.channel, actor, code, detail, finishedAt },
  };
}

function viewQueue({ commands, operation }: Queue, currency: string): PendingCommand[] {
  const pending = commands.map((each) => viewPending(each, each.id === operation?.commandId ? operation : undefined));
  if (operation?.commandId !== null) return pending;
  const { id, action, createdAt: receivedAt, attempts, lastError } = operation;
  const [type, amount] =
    action.type === 'capture' ? ['autoCapture', format(action.amountMinor, currency)] : ['expiry', null];
  return [{ id, type, amount, receivedAt, attempts, lastError }, ...pending];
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
  pendingCommands: z.array(pendingCommand).describe('What was accepted and is not yet done, in order.'),
  suspended: z
    .literal(true)
    .optional()
    .describe('Present while its automatic capture and its expiry wait for an admin, after a restore.'),
});
export type AuthorizationView = z.infer<typeof authorizationView>;

export function viewAuthorization(row: AuthorizationRow & Queue): AuthorizationView {
  const pendingCommands = viewQueue(row, row.currency);
  return { ...viewState(row), pendingCommands, ...(isSuspended(row) && { suspended: true }) };
}

/** The fields that never change. */
export function viewRequest(row: Unchanging): Pick<AuthorizationView, RequestField> {
  return {
    id: row.id,
    currency: row.currency,
    requested: format(row.requestedMinor, row.currency),
    customer: row.customer,
    account: row.payer,
    processor: row.processor,
    reference: row.reference,
    description: row.description,
    offSession: row.offSession ?? false,
    statementDescriptor: row.statementDescriptor,
    splits: row.shares && viewShares(row.shares, row.currency),
    servicePeriod: row.servicePeriod && { from: row.servicePeriod.from, to: row.servicePeriod.to },
    createdAt: row.createdAt,
    metadata: row.metadata,
  };
}
type RequestField = Extract<keyof Unchanging, keyof AuthorizationView> | 'requested' | 'account' | 'splits';

/** What an event says of its authorization. */
export function viewState(row: AuthorizationRow): Omit<AuthorizationView, 'pendingCommands'> {
  const { currency, status, review } = row;
  const open = status === 'held' || status === 'pending';
  const { id, currency: code, requested, ...request } = viewRequest(row);
  return {
    id,
    status,
    currency: code,
    requested,
    authorized: format(row.authorizedMinor, currency),
    held: format(row.heldMinor, currency),
    captured: format(row.capturedMinor, currency),
    released: format(row.releasedMinor, currency),
    refunded: format(row.refundedMinor, currency),
    disputed: format(row.disputedMinor, currency),
    fees: format(row.feesMinor, currency),
    ...request,
    processorReference: row.processorReference,
    declineReason: row.declineReason,
    beforeBooks: row.beforeBooks !== null,
    captureAt: open ? row.captureAt : null,
    underReview: open && review !== null,
    expiresAt: row.expiresAt,
  };
}

/**
 * A new authorization's state: its request, all of it authorized, and nothing else done. An event is stored without the
 * fields that agree with this, so what it gives for a row must never change.
 */
export function stateAtStart(row: Unchanging): Record<string, unknown> {
  const [request, zero] = [viewRequest(row), format(0n, row.currency)];
  return {
    ...request,
    ...{ authorized: request.requested, held: zero, captured: zero, released: zero },
    ...{ refunded: zero, disputed: zero, fees: zero },
    ...{ processorReference: null, declineReason: null, captureAt: null, beforeBooks: false, underReview: false },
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
  /** The outcome was stored for an earlier request that was the same. */
  replayed?: true;
};
