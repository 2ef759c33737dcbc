import type { Adapter } from '../adapter.js';
import { STRIPE_REPORTS } from './format.js';
import { stripeSettings, type StripeSettings } from './settings.js';

export const stripe: Adapter<StripeSettings> = {
  name: 'stripe',
  title: 'Stripe',
  sources: ['paymentMethod', 'processorReference'],
  booksAtOnce: ['refund_outcome', 'capture_failure', 'dispute'],
  newsFrom: 'webhooks',
  preparesHolds: true,
  recalls: true,
  namesMovements: true,
  settings: stripeSettings,
  reports: STRIPE_REPORTS,
  async connect(name, settings, database, environment) {
    const secretKey = environment[settings.secretKeyEnv]?.trim();
    if (!secretKey) throw new Error(`The processor "${name}" needs a Stripe secret key: set ${settings.secretKeyEnv}.`);
    return (await import('./gateway.js')).createStripe(database, settings, secretKey);
  },
  examine: async (...args) => (await import('./examine.js')).examine(...args),
  listen: async (settings, environment) => (await import('./webhook.js')).receiver(settings, environment),
};
