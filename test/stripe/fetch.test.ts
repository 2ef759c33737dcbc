// Fetching balance transactions, page by page.
import { afterEach, expect, test } from 'vitest';
import { createActivities } from '../../activities/index.js';
import { now, transaction } from '../../chaos/stripe/account.js';
import { createGateways } from '../../processors/index.js';
import { daysAgo, run } from '../support/reports.js';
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

test('a fetch whose place Stripe no longer knows starts again, without its earlier pages', async () => {
  addFees(150);
  failPages(403, (count) => count > 1);
  await expect(reconcile()).rejects.toThrow(/Not now/);
  Object.assign(stripe, { intercept: undefined, transactions: [] });
  addFees(3);
  await expect(reconcile()).rejects.toThrow(/starts again/);
  expect(await reconcile()).toMatchObject({ lines: 3 });
});

test("a fetch that stopped before a payout's list does not carry on under another key", async () => {
  list('payout', 'po_theirs', transaction(-5));
  const { next } = await books.gateways.get('stripe').report('1970');
  const other = await createGateways(books.settings, books.database, { STRIPE_SECRET_KEY: 'sk_test_other' });
  expect([next, await other.get('stripe').report('1970', next)]).toEqual([
    expect.stringContaining('po_theirs'),
    undefined,
  ]);
});

test('an unfinished fetch starts again when its beginning is corrected', async () => {
  addFees(1, { created: now() - 10 * 86_400 });
  addFees(150);
  failPages(403, (count) => count > 1);
  await expect(reconcile()).rejects.toThrow(/Not now/);
  stripe.intercept = undefined;
  books.settings.reconciliation.overlap = '20d';
  expect(await reconcile()).toMatchObject({ booked: 151 });
  books.settings.reconciliation.overlap = '3d';
});

test('more processors than there are connections can be fetched at once', async () => {
  addFees(1);
  const names = Array.from({ length: 14 }, (_, index) => `shop-${index}`);
  const gateways = new Map(names.map((name) => [name, books.gateways.get('stripe')]));
  const { fetchReport } = createActivities({ ...books.dependencies, gateways });
  expect(new Set(await Promise.all(names.map((name) => run(() => fetchReport(name, 'w')))))).toHaveProperty('size', 14);
}, 50_000);

test('two at once book each line once', async () => {
  addFees(450);
  const changes = await moved(async () => {
    const results = await Promise.allSettled([reconcile(), reconcile()]);
    expect(results.map(({ status }) => status)).toContain('fulfilled');
  });
  expect(changes['expense:fees:stripe:USD']).toBe(450);
});
