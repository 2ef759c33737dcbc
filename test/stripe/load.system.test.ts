// A busy account, with the real worker and API and Stripe's rate limits.
import { afterAll, afterEach, expect, test } from 'vitest';
import { now, transaction } from '../../chaos/stripe/account.js';
import { LiveStripe, WEBHOOK_SECRET } from '../../chaos/stripe/live.js';
import { eventually, unique } from '../support/books.js';
import { STRIPE_CARD } from '../support/stripe.js';
import { inParallel, useSystem } from '../support/system.js';

const stripe = Object.assign(new LiveStripe(), { secretKey: 'sk_live_holdbook', limits: { total: 100, endpoint: 25 } });
const broken = Object.assign(new LiveStripe(), { secretKey: stripe.secretKey });
const system = useSystem(async () => ({
  settings: {
    processors: {
      stripe: { kind: 'stripe', apiBase: (await stripe.listen()).url },
      broken: { kind: 'stripe', apiBase: (await broken.listen()).url },
    },
  },
  environment: { STRIPE_SECRET_KEY: stripe.secretKey, STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET },
}));
afterAll(() => [stripe, broken].forEach((each) => each.close()));
afterEach(() => Object.assign(stripe, { intercept: undefined, requests: [] }));

const PATIENT = { timeoutMilliseconds: 200_000 };
const isPage = ({ endpoint }) => endpoint === 'GET balance_transactions';
const reconcile = async () => JSON.parse((await system.cli('run', 'reconcile', '--json')).stdout);
function addFees(count) {
  for (let index = 0; index < count; index++)
    stripe.transactions.push({ ...transaction(-3), net: -3, type: 'stripe_fee', created: now() });
}
async function pay(amount, withWebhooks = true) {
  stripe.endpoints = withWebhooks ? [system.url] : [];
  const id = unique();
  expect(await system.holdbook.authorize({ ...STRIPE_CARD, id, customer: id }, PATIENT)).toMatchObject({ ok: true });
  expect(await system.holdbook.capture(id, { amount }, PATIENT)).toMatchObject({ authorization: { captured: amount } });
}
async function webhooksApplied() {
  await stripe.delivered();
  await eventually(
    async () =>
      expect(await system.rows`select id from holdbook.webhooks where status <> 'applied' limit 1`).toEqual([]),
    200,
  );
}

test('a hold and its capture, with their four webhooks, make at most 6 requests', async () => {
  await pay('60.00');
  await webhooksApplied();
  expect(stripe.acknowledged).toBe(4);
  expect(stripe.requests.length).toBeLessThanOrEqual(6);
});

test('a fetch whose worker is killed halfway carries on without reading its finished pages again', async () => {
  addFees(999);
  stripe.intercept = async () => {
    if (stripe.requests.length !== 6) return;
    await system.worker.stop();
    system.startWorker();
  };
  expect(await reconcile()).toMatchObject({
    failed: [],
    reconciliations: [{ lines: 1000, booked: 999, matched: 1 }, {}],
  });
  const urls = stripe.requests.map(({ url }) => url);
  expect(urls.map((url) => urls.indexOf(url))).toEqual([0, 1, 2, 3, 4, 5, 5, 7, 8, 9, 10]);
});

test("300 payments finish while a fetch of 5,000 lines runs and another keeps failing, and the books equal Stripe's", async () => {
  addFees(4000);
  broken.down = true;
  // Otherwise it would be over before the payments had begun.
  stripe.intercept = ({ pathname }) =>
    new Promise((resolve) => setTimeout(resolve, pathname.includes('balance') ? 300 : 0));
  const fetching = reconcile();
  await eventually(() => expect(stripe.requests.some(isPage)).toBe(true));
  // Each webhook is a workflow. Without them, the later payments come faster.
  await inParallel(Array.from({ length: 300 }), 60, (_, index) => pay(`${1 + (index % 100)}.00`, index < 100));
  expect(await fetching).toMatchObject({ failed: ['broken'], reconciliations: [{ lines: 5000 }] });
  broken.down = false;
  expect(stripe.requests.findLastIndex(isPage)).toBeGreaterThan(stripe.requests.findIndex((each) => !isPage(each)));
  await webhooksApplied();
  stripe.intercept = undefined;
  await reconcile();

  const total = (field, test = () => true) =>
    (stripe.transactions.filter(test).reduce((sum, each) => sum + each[field], 0) / 100).toFixed(2);
  expect(await system.balances('receivable:stripe:USD', 'revenue:sales:USD', 'holding:stripe:USD')).toEqual([
    total('net'),
    total('amount', ({ type }) => type === 'charge'),
    '0.00',
  ]);
  expect(stripe.effects.filter(([, effect]) => effect === 'capture')).toHaveLength(301);
  expect(
    await system.rows`select id from holdbook.captures where settled_by is null union all select id from holdbook.exceptions`,
  ).toEqual([]);
  expect((await system.get('/alerts')).data).toMatchObject([
    { kind: 'set_aside', message: expect.stringMatching(/broken could not be reconciled.*Down/) },
  ]);
}, 400_000);

test('a hold that the key cannot see expires at its deadline, although its capture is waiting', async () => {
  const id = unique();
  stripe.endpoints = [];
  const { authorization } = await system.holdbook.authorize({ ...STRIPE_CARD, id, expiresIn: '4s' });
  stripe.intents.delete(authorization.processorReference);
  await system.holdbook.signal(id, 'capture', {});
  expect(await system.holdbook.ended(id)).toMatchObject({ status: 'expired' });
});
