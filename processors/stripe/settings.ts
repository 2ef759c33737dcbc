import { hash } from 'node:crypto';
import { z } from 'zod';
import { processorSettings } from '../../domain/settings.js';

const rate = z.int().min(1);

export const stripeSettings = processorSettings.extend({
  kind: z.literal('stripe'),
  apiBase: z.url({ protocol: /^https?$/ }).default('https://api.stripe.com'),
  secretKeyEnv: z.string().default('STRIPE_SECRET_KEY'),
  webhookSecretEnv: z.string().default('STRIPE_WEBHOOK_SECRET'),
  /** Card features to ask for. Stripe offers them on IC+ pricing only, and rejects the request otherwise. */
  features: z.array(z.enum(['multicapture', 'overcapture', 'increment', 'extended_authorization'])).default([]),
  /** Stripe's limits for the account. The total's default depends on the key's mode. */
  requestsPerSecond: z.strictObject({ total: rate.optional(), endpoint: rate.default(25) }).prefault({}),
});
export type StripeSettings = z.infer<typeof stripeSettings>;

export function modeOf(secretKey: string): 'live' | 'test' | undefined {
  return /^[a-z]+_(live|test)_/.exec(secretKey)?.[1] as 'live' | 'test' | undefined;
}

/** A name for a key that is safe to store. Stripe would tell its account only to a key with one more permission. */
export function accountOf(secretKey: string): string {
  return `stripe ${hash('sha256', secretKey).slice(0, 16)}`;
}
