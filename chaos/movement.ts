// What a processor truly did with the money.

/** In cents, signed from the merchant's side. */
export interface Movement {
  processor: string;
  id: string;
  type: 'charge' | 'refund' | 'refund_failure' | 'dispute' | 'dispute_reversal' | 'fee' | 'payout';
  payment: string | null;
  /** The processor's id for the capture, refund, dispute or payout. */
  part: string;
  gross: number;
  fee: number;
  at: string;
}
