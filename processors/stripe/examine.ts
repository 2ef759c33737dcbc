// What `holdbook doctor` asks of Stripe. It only reads.
import { ProcessorUnauthorized } from '../../domain/payment/processor.js';
import type { Diagnosis } from '../adapter.js';
import { Forbidden, Rejection, StripeApi } from './api.js';
import { modeOf, type StripeSettings } from './settings.js';

const READS: Record<string, (sdk: StripeApi['sdk']) => Promise<unknown>> = {
  PaymentIntents: (sdk) => sdk.paymentIntents.list({ limit: 1 }),
  charges: (sdk) => sdk.charges.list({ limit: 1 }),
  refunds: (sdk) => sdk.refunds.list({ limit: 1 }),
  disputes: (sdk) => sdk.disputes.list({ limit: 1 }),
  'balance transactions': (sdk) => sdk.balanceTransactions.list({ limit: 1 }),
  "balance transactions' sources": (sdk) => sdk.balanceTransactions.list({ limit: 1, expand: ['data.source'] }),
};

async function examinePermissions(api: StripeApi): Promise<Diagnosis[]> {
  const found: Diagnosis[] = [];
  for (const [what, read] of Object.entries(READS)) {
    const result = await api.call(read(api.sdk)).catch((error: unknown) => {
      if (error instanceof Forbidden) return error;
      throw error;
    });
    if (!(result instanceof Error || result instanceof Rejection)) continue;
    const message = `The key cannot read ${what}. ${result.message}`;
    found.push({
      check: 'permissions',
      status: 'problem',
      message,
      fix: "Give the key that permission in Stripe's dashboard.",
    });
  }
  const message = 'The key can read all that Holdbook reads. Whether it can write was not tried.';
  return found.length > 0 ? found : [{ check: 'permissions', status: 'ok', message }];
}

function examineMode(variable: string, secretKey: string): Diagnosis {
  const mode = modeOf(secretKey);
  if (mode === 'live') return { check: 'key', status: 'ok', message: `${variable} has a live key.` };
  const message = `${variable} has a ${mode ?? 'strange'} key, so no real money moves.`;
  return { check: 'key', status: 'warning', message, fix: 'In production, use a live key.' };
}

async function examineKey(
  settings: StripeSettings,
  secretKey: string | undefined,
  open: string | undefined,
): Promise<Diagnosis[]> {
  const { secretKeyEnv, apiBase } = settings;
  const wrong = (message: string, fix: string): Diagnosis => ({ check: 'key', status: 'problem', message, fix });
  const setIt = `Set ${secretKeyEnv} for the worker, to a secret or restricted key from Stripe's dashboard.`;
  if (!secretKey || /^(pk|whsec)_/.test(secretKey))
    return [wrong(`${secretKeyEnv} ${secretKey ? 'has a publishable key or a webhook secret' : 'is not set'}.`, setIt)];
  const api = new StripeApi(settings, secretKey, 'payments');
  const found: Diagnosis[] = [];
  try {
    const permissions = await examinePermissions(api);
    found.push(examineMode(secretKeyEnv, secretKey), ...permissions);
    if (open !== undefined && permissions[0]?.status === 'ok' && !(await api.readPayment(open))) {
      const message = `The key cannot see ${open}, which has an open hold, so it is for another account or mode.`;
      found.push(wrong(message, 'Use the key that placed the holds, or abandon them, or let them expire.'));
    }
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const message = error.message.replace('The outcome at Stripe is unknown', 'Stripe could not be asked');
    const reach = `Check that this machine can reach ${new URL(apiBase).origin}.`;
    found.push(wrong(message, error instanceof ProcessorUnauthorized ? setIt : reach));
  }
  return found;
}

function examineWebhookSecret(
  { webhookSecretEnv: variable }: StripeSettings,
  environment: NodeJS.ProcessEnv,
): Diagnosis {
  const secrets = environment[variable]?.split(',').map((secret) => secret.trim());
  if (secrets?.every((secret) => /^whsec_\S+$/.test(secret)))
    return { check: 'webhook secret', status: 'ok', message: `${variable} has the form of a signing secret.` };
  return {
    check: 'webhook secret',
    status: 'problem',
    message: `${variable} ${environment[variable] ? 'has something that is no signing secret' : 'is not set'}, so Stripe's events would be refused.`,
    fix: `Set ${variable} for the API, to the endpoint's signing secret. It starts with "whsec".`,
  };
}

export async function examine(
  settings: StripeSettings,
  environment: NodeJS.ProcessEnv,
  open: string | undefined,
): Promise<Diagnosis[]> {
  const found = await examineKey(settings, environment[settings.secretKeyEnv]?.trim(), open);
  return [...found, examineWebhookSecret(settings, environment)];
}
