// Takes the whole service, on a throwaway stack, through its scenarios at a Stripe sandbox.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type Stripe from 'stripe';
import { settingsSchema } from '../../../processors/index.js';
import { StripeApi } from '../../../processors/stripe/api.js';
import { modeOf, stripeSettings } from '../../../processors/stripe/settings.js';
import { rootCause } from '../../connections.js';
import { prepareDatabase } from '../../migrate.js';
import { print } from '../../output.js';
import { createLogger, openBackend, serveApi, serveWorker, stopRequested } from '../../serve.js';
import type { CommonOptions } from '../../setup.js';
import { withThrowawayStack } from '../stack/index.js';
import { SCENARIOS, type Stage } from './scenarios.js';

export interface SuiteOptions extends CommonOptions {
  apiBase?: string;
  only?: string[];
}

const SECRET_VARIABLE = 'HOLDBOOK_SUITE_WEBHOOK_SECRET';

/** Stripe cannot reach loopback, so the events about our payments are fetched, signed and delivered here. */
function relay(stripe: Stripe, payments: ReadonlySet<string>, since: number, url: string): () => Promise<void> {
  const delivered = new Set<string>();
  const secret = process.env[SECRET_VARIABLE] ?? '';
  return async () => {
    for await (const event of stripe.events.list({ limit: 100 })) {
      if (event.created < since) break;
      const { id, payment_intent: of } = event.data.object as { id?: string; payment_intent?: string | null };
      if (delivered.has(event.id) || !payments.has(of ?? id ?? '')) continue;
      const payload = JSON.stringify(event);
      const headers = { 'stripe-signature': stripe.webhooks.generateTestHeaderString({ payload, secret }) };
      const response = await fetch(`${url}/v1/webhooks/stripe`, { method: 'POST', headers, body: payload });
      if (!response.ok) throw new Error(`The event ${event.id} was refused: ${await response.text()}`);
      delivered.add(event.id);
    }
  };
}

async function play(
  stage: Stage,
  names: readonly string[],
  say: (text: string) => void,
): Promise<{ name: string; problem: string | null }[]> {
  const results = [];
  for (const [name, { about, run }] of Object.entries(SCENARIOS).filter(([each]) => names.includes(each))) {
    const problem = await run(stage).then(() => null, rootCause);
    say(
      `${problem === null ? 'ok    ' : 'FAILED'}  ${name}: ${about}${problem === null ? '' : `\n        ${problem}`}`,
    );
    results.push({ name, problem });
  }
  return results;
}

export async function stripeSuite(options: SuiteOptions): Promise<void> {
  const { apiBase, only: names = Object.keys(SCENARIOS), json } = options;
  const unknown = names.find((name) => !Object.hasOwn(SCENARIOS, name));
  if (unknown !== undefined)
    throw new Error(`--only: there is no scenario "${unknown}". Choose from ${Object.keys(SCENARIOS).join(', ')}.`);
  const { data: own } = stripeSettings.safeParse({ kind: 'stripe', apiBase, webhookSecretEnv: SECRET_VARIABLE });
  if (!own) throw new Error('--api-base: use an http or https URL.');
  const secretKey = process.env[own.secretKeyEnv]?.trim() ?? '';
  if (modeOf(secretKey) !== 'test')
    throw new Error(
      `This makes payments, so it takes only a test key, and never a live one. Set ${own.secretKeyEnv} to a sandbox's secret key.`,
    );
  const direct = new StripeApi(own, secretKey, 'payments', () => sleep(100));
  await direct.require(direct.sdk.paymentIntents.list({ limit: 1 }));

  process.env[SECRET_VARIABLE] = `whsec_${randomUUID()}`;
  const [say, stopping, logger] = [json ? console.error : console.log, stopRequested(), createLogger('error')];
  say(`Starting a throwaway Holdbook, to make test payments at ${own.apiBase}...`);
  const results = await withThrowawayStack(async ({ databaseUrl, temporalAddress: address }) => {
    // Stripe's clock is not ours.
    const since = Date.now() / 1000 - 600;
    const settings = settingsSchema.parse({ processors: { stripe: own }, reconciliation: { overlap: '10m' } });
    const setup = { settings, databaseUrl, temporal: { address, namespace: 'default' } };
    await prepareDatabase(setup);
    const backend = await openBackend(setup);
    const worker = await serveWorker(setup, backend, logger);
    const api = await serveApi(backend, logger, { host: '127.0.0.1', port: 0 });
    const [stripe, payments] = [direct.sdk, new Set<string>()];
    const stage = { ...backend, stripe, payments, since, deliverEvents: relay(stripe, payments, since, api.url) };
    return Promise.race([play(stage, names, say), stopping]).finally(async () => {
      await Promise.all([api.stop(), worker.stop()]);
      await backend.close();
    });
  });
  if (!results) throw new Error('The suite was interrupted.');
  const failed = results.filter(({ problem }) => problem !== null).length;
  print(options, { ok: failed === 0, results }, `${results.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
