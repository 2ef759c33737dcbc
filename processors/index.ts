import type { DatabasePool } from 'slonik';
import type { Gateway } from '../domain/payment/processor.js';
import type { Settings } from '../domain/settings.js';
import { createSandbox } from './sandbox/gateway.js';
import { createStripe } from './stripe/gateway.js';

export function createGateways(
  settings: Settings,
  database: DatabasePool,
  environment: NodeJS.ProcessEnv,
): Map<string, Gateway> {
  const gateways = new Map<string, Gateway>();
  for (const [name, processor] of Object.entries(settings.processors)) {
    if (processor.kind === 'sandbox') gateways.set(name, createSandbox(database, name, processor));
    if (processor.kind !== 'stripe') continue;
    const secretKey = environment[processor.secretKeyEnv]?.trim();
    if (!secretKey)
      throw new Error(`The processor "${name}" needs a Stripe secret key: set ${processor.secretKeyEnv}.`);
    gateways.set(name, createStripe(processor, secretKey));
  }
  return gateways;
}
