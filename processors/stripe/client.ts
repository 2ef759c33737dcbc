// Stripe's own client, with every request waiting for its turn.
import { setTimeout as sleep } from 'node:timers/promises';
import Stripe from 'stripe';
import type { Lane, Pace } from './pace.js';

/** Carries an error through the client, which would call it a lost connection. */
export class NotSent extends Error {}

/** As Stripe counts them: every object of one kind has the same. */
function endpointOf(method: string, path: string): string {
  return `${method} ${path.replace(/\?.*/s, '').replace(/^(\/v1\/[^/]+)\/[^/]+/, '$1/{id}')}`;
}

export function createClient(apiBase: string, secretKey: string, lane: Lane, pace?: Pace): Stripe {
  const { protocol, hostname: host, port } = new URL(apiBase);
  const secure = protocol === 'https:';
  const plain = Stripe.createNodeHttpClient();
  const httpClient: typeof plain = {
    getClientName: () => plain.getClientName(),
    async makeRequest(...request) {
      const [, , path, method] = request;
      for (let attempt = 1; ; attempt++) {
        await pace?.(lane, endpointOf(method, path)).catch((cause: unknown) => {
          throw new NotSent('', { cause });
        });
        const response = await plain.makeRequest(...request);
        // A 429 has done nothing, so a payment need not be read before it is sent again.
        if (response.getStatusCode() !== 429 || lane !== 'payments' || attempt === 3) return response;
        await response.toJSON().catch(() => undefined);
        await sleep(attempt * (500 + Math.random() * 500));
      }
    },
  };
  return new Stripe(secretKey, {
    host,
    port: port || (secure ? 443 : 80),
    protocol: secure ? 'https' : 'http',
    httpClient,
    timeout: 10_000,
    // Temporal does the retrying, where an operator can see it.
    maxNetworkRetries: 0,
    telemetry: false,
  });
}
