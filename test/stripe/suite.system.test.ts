// The suite that users point at their own sandbox. stand-ins.test.ts runs it against localstripe too.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LiveStripe } from '../../chaos/stripe/live.js';
import { runSuite } from '../support/stripe.js';

const stripe = new LiveStripe();
beforeAll(() => stripe.listen());
afterAll(() => stripe.close());

test.each(['sk_live_1', 'rk_live_1', ''])('it refuses the key "%s" before it asks Stripe anything', async (key) => {
  expect(await runSuite(stripe.url, [], key)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('only a test key'),
  });
  expect(stripe.requests).toEqual([]);
});

test('every scenario passes against our fake, and leaves no hold open', async () => {
  const { status, stdout } = await runSuite(stripe.url);
  expect({ status, stdout, open: stripe.problems() }).toEqual({
    status: 0,
    stdout: expect.stringContaining('10 passed, 0 failed'),
    open: [],
  });
});

test('a scenario fails if Stripe behaves otherwise', async () => {
  stripe.intercept = async ({ pathname }) =>
    pathname.endsWith('/cancel') ? [200, { ...[...stripe.intents.values()].at(-1), status: 'canceled' }] : undefined;
  const { status, stdout } = await runSuite(stripe.url, ['--only', 'void']);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/FAILED {2}void.*Expected status canceled, and saw status requires_capture/s),
  ]);
});
