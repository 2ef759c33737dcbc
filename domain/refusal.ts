export const REFUSAL_CODES = [
  'invalid',
  'not_found',
  'forbidden',
  'declined',
  'key_reused',
  'version_conflict',
  'unbalanced',
  'insufficient_funds',
  'balance_overflow',
  'unknown_account',
  'reserved_account',
  'account_exists',
  'account_frozen',
  'account_closed',
  'account_not_empty',
  'already_reversed',
  'not_reversible',
  'period_locked',
  'exceeds_hold',
  'exceeds_refundable',
  'already_captured',
  'already_voided',
  'already_failed',
  'already_resolved',
  'already_imported',
  'expired',
  'not_held',
  'under_review',
  'payment_pending',
  'unsupported',
  'processor_unauthorized',
  'outcome_pending',
  'overloaded',
] as const;
export type RefusalCode = (typeof REFUSAL_CODES)[number];

/** A definite "no". Refusals are returned; only faults, which are worth retrying, are thrown. */
export interface Refusal {
  ok: false;
  code: RefusalCode;
  detail: string;
  field?: string | undefined;
}

export function refuse(code: RefusalCode, detail: string, field?: string): Refusal {
  return field === undefined ? { ok: false, code, detail } : { ok: false, code, detail, field };
}

export function invalid(field: string, problem: string): Refusal {
  return refuse('invalid', `${field}: ${problem}`, field);
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'ok' in value && value.ok === false;
}

export const KEY_REUSED: Refusal = refuse(
  'key_reused',
  'This key was already used for a different request. Repeat the first request exactly, or use a new key.',
);

export const PENDING: Refusal = refuse(
  'outcome_pending',
  'There is no answer yet, and the request may still go through. Repeat it unchanged.',
);

export const OVERLOADED: Refusal = refuse(
  'overloaded',
  'Holdbook is too busy, and has not accepted this request. Repeat it unchanged, after a pause.',
);
