import type { Adapter } from '../adapter.js';
import { STRIPE_FORMATS } from './format.js';
import { stripeSettings, type StripeSettings } from './settings.js';

export const stripe: Adapter<StripeSettings> = {
  name: 'stripe',
  title: 'Stripe',
  sources: ['paymentMethod', 'processorReference'],
  calls: ['hold', 'increment', 'capture', 'release', 'refund'],
  newsFrom: 'webhooks',
  namesMovements: true,
  settings: stripeSettings,
  formats: STRIPE_FORMATS,
  async connect(name, settings, _database, environment) {
    const secretKey = environment[settings.secretKeyEnv]?.trim();
    if (!secretKey) throw new Error(`The processor "${name}" needs a Stripe secret key: set ${settings.secretKeyEnv}.`);
    return (await import('./gateway.js')).createStripe(settings, secretKey);
  },
  async receive({ webhookSecretEnv }, { headers, body }, environment) {
    const { isSignedByStripe, readStripeWebhook } = await import('./webhook.js');
    const secret = environment[webhookSecretEnv];
    if (!secret) return { code: 'unavailable', detail: `Set ${webhookSecretEnv} and restart the API.` };
    if (!Buffer.isBuffer(body) || !isSignedByStripe(body, String(headers['stripe-signature']), secret)) {
      const detail = 'Stripe-Signature does not match this body, or is not from the last five minutes.';
      return { code: 'bad_signature', detail };
    }
    try {
      return readStripeWebhook(body);
    } catch {
      return { code: 'unreadable', detail: 'The body is not valid JSON.' };
    }
  },
};
