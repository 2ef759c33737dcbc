// What a caller says about a payment, as far as Stripe takes it.
import type Stripe from 'stripe';
import { MARK_KEYS } from './mark.js';

/** Stripe takes 50 keys. Beside ours, some stay free for the marks of captures. */
const MOST_KEYS = 50 - MARK_KEYS.length;

/**
 * Leaves out what does not fit, since the books keep all of it. The keys are sorted because a retry must send the very
 * same request, and PostgreSQL does not keep their order.
 */
export function metadataFor(given: Record<string, string> = {}, ours: Record<string, string>): Stripe.MetadataParam {
  const fitting = Object.entries(given)
    .filter(([key, value]) => key.length <= 40 && !/[[\]]|^holdbook_/.test(key) && value !== '')
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return { ...Object.fromEntries(fitting.slice(0, MOST_KEYS - Object.keys(ours).length)), ...ours };
}
