// Fetching balance transactions, page by page.
import { afterEach, expect, test } from '@jest/globals';
import { transaction } from '../../chaos/stripe/account.js';
import { daysAgo } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const { stripe, books, list, reconcile, moved, tell } = useStripeBooks();
const addFees = (count, fields = {}) =>
  Array.from({ length: count }, () => list('stripe_fee', null, { ...transaction(-1), ...fields }));
const pagesAsked = () => stripe.requests.map(({ url }) => new URL(url, stripe.url).searchParams.get('starting_after'));
const failPages = (status, test) => {
  let count = 0;
  stripe.intercept = async () =>
    test(++count) ? [status, { error: { type: 'api_error', message: 'Not now.' } }] : undefined;
};
afterEach(async () => {
  Object.assign(stripe, { intercept: undefined, transactions: [], requests: [] });
  expect(await books.rows`select number from holdbook.fetched_pages`).toEqual([]);
});

test('with `since`, the first fetch starts exactly there, and an earlier payout is not booked', async () => {
  const at = (days) => ({ created: Math.floor(Date.parse(daysAgo(days)) / 1000) });
  [31, 29, 0].forEach((days) => addFees(1, at(days)));
  books.settings.processors.stripe.since = daysAgo(30);
  const changes = await moved(async () => {
    await tell('payout.paid', { id: 'po_early', amount: 100, currency: 'usd', ...at(31) });
    await reconcile();
  });
  delete books.settings.processors.stripe.since;
  expect(changes).toEqual({ 'expense:fees:stripe:USD': 2, 'receivable:stripe:USD': -2 });
});

test('with a 429 on every fifth page, it finishes and reads no other page twice', async () => {
  addFees(1150);
  failPages(429, (count) => count % 5 === 0);
  expect(await reconcile()).toMatchObject({ lines: 1150, booked: 1150 });
  expect([pagesAsked().length, new Set(pagesAsked()).size]).toEqual([14, 12]);
});

test('no transaction is open while Stripe takes its time over 900 lines, and each page is stored before the next', async () => {
  addFees(900);
  const seen = [];
  stripe.intercept = async () => {
    seen.push(
      ...(await books.rows`
      select (select count(*)::int from holdbook.fetched_pages) as pages, count(*)::int as open
      from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`),
    );
  };
  expect(await reconcile()).toMatchObject({ booked: 900 });
  expect(seen).toEqual(Array.from({ length: 9 }, (_, pages) => ({ pages, open: 0 })));
});

test("a later run carries on in the middle of a payout's list, and then gets what has come since", async () => {
  addFees(250, { payout: 'po_long' });
  list('payout', 'po_long', { ...transaction(250), payout: 'po_long' });
  failPages(500, (count) => count > 2);
  await expect(reconcile()).rejects.toThrow(/Not now/);
  Object.assign(stripe, { intercept: undefined, requests: [] });
  addFees(5);
  expect(await reconcile()).toMatchObject({ booked: 256, exceptions: 0 });
  expect(stripe.requests[0].url).toMatch(/payout=po_long.*starting_after=txn_/);
  expect(await books.rows`select id from holdbook.report_lines where batch = 'po_long'`).toHaveLength(251);
});

test("a fetch whose place is another account's starts again, without that account's lines", async () => {
  addFees(150);
  failPages(500, (count) => count > 1);
  await expect(reconcile()).rejects.toThrow(/Not now/);
  Object.assign(stripe, { intercept: undefined, transactions: [] });
  addFees(3);
  await expect(reconcile()).rejects.toThrow(/starts again/);
  expect(await reconcile()).toMatchObject({ lines: 3 });
});

test('two at once book each line once', async () => {
  addFees(450);
  const changes = await moved(async () => {
    const results = await Promise.allSettled([reconcile(), reconcile()]);
    expect(results.map(({ status }) => status)).toContain('fulfilled');
  });
  expect(changes['expense:fees:stripe:USD']).toBe(450);
});
