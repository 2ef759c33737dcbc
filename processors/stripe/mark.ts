// Stripe has no object for a capture. So a PaymentIntent's metadata lists ours: "<mark>:<amount> … <the latest one's key>".
import type { Authorization } from '../../domain/payment/authorization.js';
import { markOf, type Facts } from '../../domain/payment/processor.js';
import type { PaymentIntent } from './objects.js';

/** Stripe's limit on a value of metadata. */
const LONGEST = 500;

/** It follows from the books alone, since every attempt must send the very same request. */
export function writeMarks({ captures }: Authorization, key: string): string {
  const earlier = captures.flatMap(({ evidence: { told } }) => (told?.mark ? `${told.mark}:${told.amountMinor}` : []));
  const text = [...earlier, key].join(' ');
  return text.length > LONGEST ? text.slice(text.indexOf(' ', text.length - LONGEST - 1) + 1) : text;
}

export function readMarks(intent: PaymentIntent | undefined): Facts['markedCaptures'] {
  const text = intent?.metadata?.holdbook_capture;
  if (typeof text !== 'string') return undefined;
  return [...text.matchAll(/([\w-]+)(?::(\d{1,18}))?/g)].map(([, key = '', amount]) => ({
    mark: markOf(key),
    ...(amount && { amountMinor: BigInt(amount) }),
  }));
}
