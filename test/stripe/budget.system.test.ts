// Stripe's rate limits, under bursts of requests.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { pacing } from '../../processors/stripe/pace.js';
import { unique } from '../support/books.js';
import { STRIPE_CARD, untilKnown, useStripeBooks } from '../support/stripe.js';

const { stripe, books } = useStripeBooks();

describe('the budget of requests', () => {
  const worker = (key) => pacing(books.database, { requestsPerSecond: { total: 40, endpoint: 25 } }, key);
  const mostInASecond = (times) =>
    Math.max(...times.map((from) => times.filter((at) => at >= from && at < from + 1000).length));

  test('is shared by workers, for each endpoint and in all', async () => {
    const key = unique('sk_test');
    const sent = { a: [], b: [], c: [] };
    const asked = [...'a'.repeat(30), ...'bc'.repeat(5)];
    await Promise.all(
      [worker(key), worker(key)].flatMap((pace) =>
        asked.map((endpoint) => pace('payments', endpoint).then(() => sent[endpoint].push(Date.now()))),
      ),
    );
    expect(mostInASecond(sent.a)).toBeLessThanOrEqual(25);
    expect(mostInASecond(Object.values(sent).flat())).toBeLessThanOrEqual(40);
  });

  test('keeps a burst of payments within what Stripe allows, where no budget does not', async () => {
    stripe.limits = { total: 25, endpoint: 25 };
    const refused = async (processor) => {
      await sleep(1000);
      stripe.throttled = 0;
      const authorize = (id) => untilKnown(() => books.send(id, 'authorize', { ...STRIPE_CARD, processor }));
      await Promise.all(Array.from({ length: 40 }, () => authorize(unique())));
      return stripe.throttled;
    };
    const [paced, unpaced] = [await refused('paced'), await refused('stripe')];
    stripe.limits = { total: Infinity, endpoint: Infinity };
    // Requests can bunch on their way.
    expect(paced * 4).toBeLessThan(unpaced);
  });

  test("goes to one worker's payments ahead of another's background reads", async () => {
    const [key, order] = [unique('sk_test'), []];
    const ask = (pace, lane, count) =>
      Array.from({ length: count }, () => pace(lane, 'a').then(() => order.push(lane)));
    await Promise.all([...ask(worker(key), 'background', 20), ...ask(worker(key), 'payments', 20)]);
    expect(order.slice(-10)).toEqual(Array(10).fill('background'));
  });
});
