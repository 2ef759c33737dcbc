// The port: all that the rules know about a processor.
import type { Line } from '../reconciliation/line.js';
import type { Instant } from '../time.js';
import type { Authorization, Intent, Movement, Refund, Settlement } from './authorization.js';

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
}

export interface DisputeFact {
  reference: string;
  status: string;
  amountMinor: bigint;
  reason: string | null;
  movements: Movement[];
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
  /** Why the processor holds nothing more, if so. */
  endedBy?: 'capture' | 'void' | 'expiry' | undefined;
  /** Set, with the reason, when what was captured will not be paid. */
  captureFailure?: string | undefined;
  refunds?: RefundFact[] | undefined;
  disputes?: DisputeFact[] | undefined;
}

export interface Approval {
  kind: 'approved';
  /** The processor's id for what the action made: the payment, a capture or a refund. */
  reference?: string | undefined;
  expiresAt?: Instant | undefined;
  settlement?: Settlement | undefined;
  refundStatus?: Refund['status'] | undefined;
  /** Anything else that the reply revealed. */
  facts?: Facts | undefined;
}

export type Outcome =
  | Approval
  | { kind: 'declined'; reason: string; detail?: string | undefined }
  | { kind: 'unsupported'; detail: string }
  /** The payment exists but is not yet confirmed. Commit its id, then ask again. */
  | { kind: 'prepared'; reference: string }
  /** The action was not done, because the payment had already moved on. */
  | { kind: 'overtaken'; facts: Facts };

/** The processor refuses our credentials. An earlier attempt may still have worked, so nothing is concluded. */
export class ProcessorUnauthorized extends Error {
  override readonly name = 'ProcessorUnauthorized';
}

/** A processor that Holdbook calls. `wallet` and `external` need none: their actions are approved as decided. */
export interface Gateway {
  /** Safe to repeat for one intent, also at the same moment. It throws when the outcome is unknown. */
  perform(authorization: Authorization, intent: Intent): Promise<Outcome>;
  /** Every movement of money since a moment. A line may come more than once. */
  report(since: Instant): AsyncIterable<Line>;
  /** Reads a stored webhook, if this processor sends any. */
  interpret?(payload: string, findOwner: FindOwner): Promise<News>;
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
}

export interface PaymentNews {
  kind: 'payment';
  reference: string;
  currency: string;
  description?: string | undefined;
  facts: Facts[];
  /** The facts are only about a refund or dispute, and must wait until a capture is known. */
  needsCapture: boolean;
  /** Why the processor could not be asked. The facts are true, and more may be learnt by trying again. */
  fault?: unknown;
}

export type News = PaymentNews | PayoutNews | { kind: 'nothing' };
