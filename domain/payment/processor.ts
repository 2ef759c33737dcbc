// The port: all that the rules know about a processor.
import type { Line } from '../evidence/line.js';
import type { Instant } from '../time.js';
import type { Action, Authorization, Movement, Refund, Settlement } from './authorization.js';

/** The fields of `authorize` that can name a payment. */
export const SOURCES = ['account', 'paymentMethod', 'processorReference'] as const;

/** What a kind of processor is. The rules ask this, and never which kind it is. */
export interface ProcessorKind {
  /** As in the settings. It is stored on each authorization. */
  name: string;
  /** As a sentence starts with it. */
  title: string;
  /** A request gives exactly one of these. */
  sources: readonly (typeof SOURCES)[number][];
  /** What is booked as it is decided. For any other action, its gateway is asked first, under an operation. */
  booksAtOnce: 'all' | readonly Action['type'][];
  /** Who tells of disputes, of refunds' outcomes, and of refunds that were made elsewhere. */
  newsFrom: 'caller' | 'webhooks' | 'nobody';
  /** The money never leaves the ledger, so there is no fee, receivable or settlement. */
  internal?: boolean;
  /**
   * Its callers tell of money that has already moved. So they may say when, neither a deadline nor an account's limit
   * stops them, and a report may have told of it first.
   */
  afterTheFact?: boolean;
  /** A new hold's first outcome is `prepared`, so nothing can be held until the payment's reference is stored. */
  preparesHolds?: boolean;
  /** Its gateway can tell a restored database what has happened since the backup. */
  recalls?: boolean;
  /** Its webhooks and its reports both tell of each movement of money, under the same id. */
  namesMovements?: boolean;
  /** It gives each capture and refund an id of its own, which starts like this. Its reports may use other ids too. */
  partPrefix?: string;
}

/** Whether it is done in the books alone, whatever the processor. */
export function isOurs(action: Action): boolean {
  return action.type === 'abandon' || (action.type === 'refund' && action.terms?.to !== undefined);
}

export function isCalled({ booksAtOnce }: ProcessorKind, action: Action): boolean {
  return booksAtOnce !== 'all' && !booksAtOnce.includes(action.type) && !isOurs(action);
}

/** Enough of an operation's id to tell it from the others of its payment. */
export function markOf(operationId: string): string {
  return operationId.slice(-12);
}

export interface RefundFact {
  reference: string;
  /** Our own id, when the refund began as our command. */
  refundId?: string | undefined;
  amountMinor: bigint;
  status: Refund['status'];
  reason?: string | undefined;
  settlement?: Settlement | undefined;
  /** What came back when it failed, which differs from what left if the exchange rate has moved. */
  returned?: Settlement | undefined;
  at?: Instant | undefined;
  failedAt?: Instant | undefined;
  /** When its money left, or failing that, when it was asked for. */
  madeAt?: Instant | undefined;
}

export interface DisputeFact {
  reference: string;
  status: string;
  amountMinor: bigint;
  reason: string | null;
  movements: Movement[];
  openedAt?: Instant | undefined;
  dueBy?: Instant | undefined;
  /** Read from the processor just now, so its status is newer than ours. An event's may be older. */
  current: boolean;
}

/**
 * What a processor says about one payment. Totals are cumulative and every part has its own id, so facts can be
 * applied in any order, any number of times.
 */
export interface Facts {
  authorizedMinor?: bigint | undefined;
  capturedMinor?: bigint | undefined;
  /** The settlement of all that is captured. */
  settlement?: Settlement | undefined;
  captureReference?: string | undefined;
  /** The captures that were marked as ours, oldest first. The last has no amount, and is whatever the others leave. */
  markedCaptures?: { mark: string; amountMinor?: bigint }[] | undefined;
  capturedAt?: Instant | undefined;
  failedAt?: Instant | undefined;
  /** Why the processor holds nothing more, if so. */
  endedBy?: 'capture' | 'void' | 'expiry' | undefined;
  /** Set, with the reason, when what was captured will not be paid. */
  captureFailure?: string | undefined;
  refunds?: RefundFact[] | undefined;
  disputes?: DisputeFact[] | undefined;
  /** These are all of its refunds and disputes, as they stand. */
  whole?: boolean | undefined;
}

export interface Approval {
  kind: 'approved';
  /** The processor's id for what the action made: the payment, a capture or a refund. */
  reference?: string | undefined;
  expiresAt?: Instant | undefined;
  /** Whether a new hold can be captured in parts. */
  multicapture?: boolean;
  settlement?: Settlement | undefined;
  refundStatus?: Refund['status'] | undefined;
  /** Set if the processor keeps a mark of this capture. */
  mark?: string | undefined;
  /** Anything else that the reply revealed. */
  facts?: Facts | undefined;
}

export type Outcome =
  | Approval
  | { kind: 'declined'; reason: string; detail?: string | undefined; facts?: Facts | undefined }
  | { kind: 'unsupported'; detail: string }
  /** The payment exists but is not yet confirmed. Commit its id, then ask again. */
  | { kind: 'prepared'; reference: string }
  /** The action was not done, because the payment had already moved on. */
  | { kind: 'overtaken'; facts: Facts };

/** The processor refuses our credentials. An earlier attempt may still have worked, so nothing is concluded. */
export class ProcessorUnauthorized extends Error {
  override readonly name = 'ProcessorUnauthorized';
}

/** Our credentials are for another account or mode than the payment's. */
export class PaymentUnknown extends ProcessorUnauthorized {}

/** The request was not sent, since it would have waited too long for the processor's rate limit. */
export class ProcessorBusy extends Error {
  override readonly name = 'ProcessorBusy';
}

export interface ReportPage {
  lines: Omit<Line, 'line'>[];
  /** What is wrong with each line that could not be read. */
  skipped: string[];
  /** Where the next page starts, if there is one. It is stored. */
  next: string | undefined;
}

/** What a processor has answered about each payment, for webhooks that were all stored before it was asked. */
export type SharedReads = Map<string, unknown>;

/** An operation as its gateway sees it. It is the same at every attempt. */
export interface Intent {
  /** The idempotency key for the processor. */
  id: string;
  action: Action;
  /** When it was first sent. */
  sentAt: Instant;
}

/** A processor that Holdbook calls. */
export interface Gateway {
  /**
   * Safe to repeat for one intent, also at the same moment. It throws when the outcome is unknown. `first` says that the
   * caller has just marked the operation as sent, so that no earlier attempt can have been forgotten.
   */
  perform(authorization: Authorization, intent: Intent, first?: boolean): Promise<Outcome>;
  /** One page of every movement of money since a moment. A line may come more than once. Undefined if `place` is lost. */
  report(since: Instant, place?: string): Promise<ReportPage | undefined>;
  /** Reads a stored webhook, if this processor sends any. */
  interpret?(payload: string, findOwner: FindOwner, reads?: SharedReads): Promise<News>;
  /** Reads a payment as it stands, in case a webhook was lost. */
  look?(authorization: Authorization): Promise<Facts>;
  /** For a restored database: the payments that were made, refunded or disputed since a moment, oldest first. Each has the id of the authorization that it names, if any. */
  paymentsSince?(since: Instant): Promise<Map<string, string | undefined>>;
  /** Reads a payment as it stands, whether or not the books have it. Undefined if the processor does not know it. */
  recall?(reference: string, owner: Authorization | undefined): Promise<PaymentNews | undefined>;
}

/** A processor's event, as it is stored. */
export interface Webhook {
  id: string;
  type: string;
  /** The processor's id for the payment that it is about. */
  payment: string;
  payload: string;
}

export type FindOwner = (reference: string) => Promise<Authorization | undefined>;

export interface PayoutNews {
  kind: 'payout';
  /** Every id by which the processor may name this payout, the payout's own first. */
  references: string[];
  currency: string;
  amountMinor: bigint;
  failed: boolean;
  madeAt?: Instant | undefined;
  at?: Instant | undefined;
}

/** How a payment's hold was placed or declined, from which a lost authorization can be made again. */
export interface HoldNews {
  /** This and `operationId` are set if a Holdbook made the payment. */
  authorizationId: string | undefined;
  operationId: string | undefined;
  amountMinor: bigint;
  mayBeRaised: boolean;
  at: Instant;
  metadata: Record<string, unknown>;
  outcome: Exclude<Outcome, { kind: 'prepared' }>;
}

export interface PaymentNews {
  kind: 'payment';
  reference: string;
  currency: string;
  description?: string | undefined;
  /** The earliest and the latest that it can have been captured. */
  paid?: [from: Instant, to: Instant] | undefined;
  hold?: HoldNews | undefined;
  /** Empty if it says nothing new. */
  facts: Facts[];
  /** The facts are only about a refund or dispute, and must wait until a capture is known. */
  needsCapture: boolean;
  /** Why the processor could not be asked. The facts are true, and more may be learnt by trying again. */
  fault?: unknown;
}

/** An event that must not be booked, because of how the processor is set up. Its like will keep coming. */
export interface Unusable {
  kind: 'unusable';
  problem: string;
}

export type News = PaymentNews | PayoutNews | { kind: 'nothing' } | Unusable;
