// Stripe has no object for a capture. So a PaymentIntent's metadata lists ours: "<mark>:<amount> … <the latest one's key>".
import type { Authorization } from '../../domain/payment/authorization.js';
import { markOf, type Facts } from '../../domain/payment/processor.js';
import type { PaymentIntent } from './objects.js';

/** Stripe takes 50 captures, and 500 characters in a value. The oldest marks move to the first two of these when the last is full. */
export const MARK_KEYS = ['holdbook_capture_1', 'holdbook_capture_2', 'holdbook_capture'] as const;
const PAGE = /\S.{0,460}(?= |$)/g;

/** It follows from the books alone, since every attempt must send the very same request. */
export function writeMarks({ captures }: Authorization, key: string): Record<string, string> {
  const earlier = captures.flatMap(({ evidence: { told } }) => (told?.mark ? `${told.mark}:${told.amountMinor}` : []));
  const pages: string[] = earlier.join(' ').match(PAGE) ?? [];
  const latest = [...pages.splice(-1), key].join(' ');
  const older = pages.slice(-2).map((page, index) => [MARK_KEYS[index], page] as [string, string]);
  return { ...Object.fromEntries(older), holdbook_capture: latest };
}

export function readMarks(intent: PaymentIntent | undefined): Facts['markedCaptures'] {
  const pages = MARK_KEYS.map((name) => intent?.metadata?.[name]).filter((page) => typeof page === 'string');
  if (pages.length === 0) return undefined;
  return [...pages.join(' ').matchAll(/([\w-]+)(?::(\d{1,18}))?/g)].map(([, key = '', amount]) => ({
    mark: markOf(key),
    ...(amount && { amountMinor: BigInt(amount) }),
  }));
}
