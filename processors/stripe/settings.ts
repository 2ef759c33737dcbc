import { z } from 'zod';
import { processorSettings } from '../../domain/settings.js';

export const stripeSettings = processorSettings.extend({
  kind: z.literal('stripe'),
  apiBase: z.url({ protocol: /^https?$/ }).default('https://api.stripe.com'),
  secretKeyEnv: z.string().default('STRIPE_SECRET_KEY'),
  webhookSecretEnv: z.string().default('STRIPE_WEBHOOK_SECRET'),
  /** Card features to ask for. Stripe offers them on IC+ pricing only, and rejects the request otherwise. */
  features: z.array(z.enum(['multicapture', 'overcapture', 'increment'])).default([]),
});
export type StripeSettings = z.infer<typeof stripeSettings>;
