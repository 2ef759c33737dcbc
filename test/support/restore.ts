// A service with a stand-in for Stripe, whose database is backed up and restored. Each test starts its own.
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { backUp } from '../../chaos/backup.js';
import { LiveStripe } from '../../chaos/stripe/live.js';
import { eventually, SETTINGS, STRIPE_SECRETS } from './books.js';
import { stripeSettings } from './stripe.js';
import { newNamespace, startSystem } from './system.js';

export let stripe, system;

export function useRestores() {
  beforeAll(async () => void (stripe = await new LiveStripe().listen()));
  afterAll(() => stripe.close());
  afterEach(async () => {
    stripe.down = false;
    const findings = await system.findings();
    await system.close();
    expect(findings).toEqual([]);
  });
}

/** By default, two processors share the one Stripe account. */
export async function start({ withFeatures = false, settings = {} } = {}) {
  const { stripe: plain, plus } = stripeSettings(stripe.url).processors;
  const processors = {
    sandbox: SETTINGS.processors.sandbox,
    ...(withFeatures ? { stripe: plus } : { stripe: plain, plus }),
  };
  // Each test's database is a copy of one installation, whose keys would otherwise meet the last test's.
  stripe.saved.clear();
  stripe.intents.clear();
  for (const list of [stripe.refunds, stripe.transactions, stripe.effects, stripe.movements]) list.length = 0;
  system = await startSystem({ settings: { processors, ...settings }, environment: STRIPE_SECRETS });
}

export const post = (path, body = {}, key = undefined, apiKey = system.key) =>
  system.http('POST', path, body, { authorization: `Bearer ${apiKey}`, ...(key && { 'idempotency-key': key }) });
export async function done(...request) {
  const { status, body } = await post(...request);
  expect({ status, body }).toMatchObject({ status: expect.closeTo(200, -1) });
  return body;
}
export async function codesOf(requests) {
  const codes = [];
  for (const request of requests) codes.push((await post(...request)).body.code ?? 'ok');
  return codes;
}
export const read = (id) => system.get(`/authorizations/${id}`);
export const atStripe = () => stripe.effects.map(([, effect]) => effect).sort();
export const stop = () => Promise.all([system.worker.stop('SIGTERM'), system.api.stop('SIGTERM')]);
export async function resume() {
  await system.startWorker().started;
  await system.restartApi();
}
export async function recover(...flags) {
  const { status, stdout, stderr } = await system.cli('recover', '--json', ...flags);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return JSON.parse(stdout);
}
export async function loseTemporal() {
  const { namespace, holdbook } = await newNamespace();
  system.env.TEMPORAL_NAMESPACE = namespace;
  await eventually(() => holdbook.temporal.workflow.count());
  await holdbook.close();
}
/** Returns the function that stops the service and restores the backup. The test's own connections are cut each time. */
export async function takeBackup() {
  const reconnect = () => eventually(() => system.rows`select`);
  const restore = await backUp(system.databaseUrl);
  await reconnect();
  await eventually(() => system.get('/accounts'));
  return async ({ stopping = true } = {}) => {
    if (stopping) await stop();
    await restore();
    await reconnect();
  };
}
export async function funded(name) {
  const account = await system.account({ code: `wallets:${name}` });
  await system.transfer('bank:USD', account, '500');
  return { amount: '40', currency: 'USD', processor: 'wallet', account };
}
