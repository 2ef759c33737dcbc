// What the rules and the console both list. It imports nothing, so that the browser loads no zod.

export const ANOMALY_KINDS = [
  'velocity',
  'amount',
  'round_amounts',
  'rapid_changes',
  'off_hours',
  'new_country',
  'balance_drift',
  'model',
] as const;

export const EXCEPTION_KINDS = [
  'missing_in_ledger',
  'missing_at_processor',
  'amount_mismatch',
  'currency_mismatch',
  'duplicate',
  'inconsistent',
] as const;

export const BATCH_AMOUNTS = [
  'charges',
  'refunds',
  'disputes',
  'fees',
  'reserves',
  'carriedOver',
  'other',
  'paidOut',
  'remainder',
] as const;
