import { beforeAll, describe, expect, test } from 'vitest';
import { CARD, SETTINGS } from '../support/books.js';
import { useSystem } from '../support/system.js';

const system = useSystem(() => ({ settings: { ...SETTINGS, timeZone: 'America/New_York' } }));
const now = async () => (await system.rows`select clock_timestamp() as now`)[0].now;
let midway, backdatedAfter;

beforeAll(async () => {
  await system.account({ code: 'wallets:ana' });
  await system.account({ code: '=cmd()', type: 'revenue' });
  await system.transfer('bank:USD', 'wallets:ana', '50', {
    effectiveAt: '2026-01-10T23:30:00-05:00',
    description: '=HYPERLINK("x")',
  });
  backdatedAfter = await now();
  await system.transfer('wallets:ana', '=cmd()', '20', { effectiveAt: '2026-01-11T00:30:00-05:00' });

  await system.http(
    'POST',
    '/authorizations',
    { ...CARD, id: 'sold', reference: 'order-1' },
    { 'x-request-id': 'req-1' },
  );
  await system.send('open', 'authorize', { ...CARD, amount: '25' });
  midway = await now();
  await system.holdbook.capture('sold', { amount: '60' });
  await system.send('sold', 'refund', { key: 'r', amount: '10' });
  await system.send('sold', 'dispute', { id: 'd', status: 'lost', amount: '5', fee: '15' });
  await system.send('yen', 'authorize', { ...CARD, currency: 'JPY', amount: '500' });
  await system.rows`update holdbook.authorizations set created_at = now() - interval '4 days' where id = 'open'`;
});

describe('reports', () => {
  const report = (query) => system.get(`/reports/${query}`);

  test('trial balance, as of any time and as known at any time', async () => {
    const balances = async (query) =>
      Object.fromEntries(
        (await report(`trial-balance?${query}`)).data.map(({ account, balance }) => [account, balance]),
      );
    expect(await balances('at=2026-01-10')).toEqual({ 'bank:USD': '50.00', 'wallets:ana': '50.00' });
    expect(await balances('at=2026-01-11T06:30:00+01:00')).toMatchObject({ 'wallets:ana': '30.00' });
    expect(await balances(`knownAt=${backdatedAfter}`)).toMatchObject({ 'wallets:ana': '50.00' });
    expect((await report('trial-balance')).totals).toEqual([
      { currency: 'USD', debit: '110.00', credit: '110.00', balanced: true },
    ]);
    expect(await report('trial-balance?format=csv')).toContain("\r\n'=cmd(),revenue");
  });

  test('holdings roll forward, one currency at a time', async () => {
    expect((await report(`holdings?from=${midway}`)).data).toEqual([
      {
        processor: 'sandbox',
        currency: 'JPY',
        opening: '0',
        authorized: '500',
        captured: '0',
        released: '0',
        outstanding: '500',
        holdingBalance: '500',
      },
      {
        processor: 'sandbox',
        currency: 'USD',
        opening: '125.00',
        authorized: '0.00',
        captured: '60.00',
        released: '40.00',
        outstanding: '25.00',
        holdingBalance: '25.00',
      },
    ]);
  });

  test('pending by age', async () => {
    const { data } = await report('pending');
    expect(data).toHaveLength(8);
    expect(data.filter(({ count }) => count > 0)).toEqual([
      { currency: 'JPY', age: '0-1 days', count: 1, held: '500' },
      { currency: 'USD', age: '3-7 days', count: 1, held: '25.00' },
    ]);
  });

  test('fees and revenue', async () => {
    expect((await report('fees')).data).toMatchObject([
      {
        processor: 'sandbox',
        captured: '60.00',
        captureFees: '2.04',
        disputeFees: '15.00',
        fees: '17.04',
        effectiveRate: '28.40',
      },
    ]);
    expect((await report('revenue')).data[1]).toEqual({
      currency: 'USD',
      sales: '60.00',
      otherRevenue: '20.00',
      refunds: '10.00',
      chargebacks: '5.00',
      net: '65.00',
      held: '25.00',
    });
    expect((await report('revenue?date=2026-01-11')).data[1]).toMatchObject({ net: '20.00', held: '0.00' });
  });

  test('the command prints each as a table, JSON or CSV', async () => {
    for (const name of ['trial-balance', 'end-of-day', 'holdings', 'pending', 'fees', 'revenue']) {
      expect(JSON.parse((await system.cli('report', name, '--json')).stdout)).toEqual(await report(name));
    }
    expect((await system.cli('report', 'fees', '--format', 'csv')).stdout).toBe(await report('fees?format=csv'));
    expect((await system.cli('report', 'revenue')).stdout).toMatch(/^USD +60.00 +20.00 +10.00/m);
    expect(await system.cli('report', 'fees', '--from', 'May')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^from: use a date/),
    });
    expect(await system.http('GET', '/reports/fees?from=2026-02-02&to=2026-02-01')).toMatchObject({
      status: 422,
      body: { field: 'from' },
    });
  });
});

describe("an account's past", () => {
  test('balance, change and series', async () => {
    expect(await system.get('/accounts/wallets:ana/balance?at=2026-01-11T04:30:00Z')).toMatchObject({
      balance: '50.00',
    });
    expect(await system.get('/accounts/wallets:ana/balance?at=2026-01-11T04:29:59.999999Z')).toMatchObject({
      balance: '0.00',
    });
    expect(await system.get('/accounts/wallets:ana/change?from=2026-01-11&to=2026-01-11')).toEqual({
      opening: '50.00',
      closing: '30.00',
      change: '-20.00',
    });
    expect(
      (await system.get('/accounts/wallets:ana/series?interval=day&from=2026-01-11T12:00:00Z')).data,
    ).toMatchObject([
      { start: '2026-01-11T05:00:00.000000Z', open: '50.00', close: '30.00', min: '30.00', max: '50.00', count: 1 },
    ]);
  });

  test('a branch of the hierarchy adds up in one currency', async () => {
    const children = [
      { account: 'revenue:refunds', balance: '-10.00' },
      { account: 'revenue:sales', balance: '60.00' },
    ];
    expect(await system.get('/accounts/revenue/balance?currency=usd')).toEqual({
      account: 'revenue',
      currency: 'USD',
      balance: '50.00',
      children,
    });
    expect(await system.http('GET', '/accounts/reven/balance?currency=USD')).toMatchObject({ status: 404 });
  });

  test('composition explains every cent', async () => {
    expect(await system.get('/accounts/receivable:sandbox:USD/composition')).toEqual({
      total: '27.96',
      byKind: [
        { kind: 'capture', amount: '57.96' },
        { kind: 'chargeback', amount: '-20.00' },
        { kind: 'refund', amount: '-10.00' },
      ],
      byCounterAccount: [
        { account: 'revenue:sales:USD', amount: '60.00' },
        { account: 'expense:fees:sandbox:USD', amount: '-17.04' },
        { account: 'revenue:refunds:USD', amount: '-10.00' },
        { account: 'expense:chargebacks:USD', amount: '-5.00' },
      ],
    });
  });

  test('a statement as CSV keeps text as text', async () => {
    const lines = (await system.get('/accounts/wallets:ana/statement?format=csv&limit=1')).trim().split('\r\n');
    expect(lines).toEqual([
      expect.stringMatching(/^effectiveAt,/),
      expect.stringMatching(/"'=HYPERLINK.*,50.00,50.00$/),
      expect.stringMatching(/20.00,,30.00$/),
    ]);
  });

  test('a trace leads from a request id, reference or journal to all that belongs with it', async () => {
    const traced = await system.get('/trace?requestId=req-1');
    expect(traced.journals).toMatchObject([
      { kind: 'hold', actor: { ip: '127.0.0.1', workflowId: 'authorization:sold' } },
    ]);
    expect(traced.related.map(({ kind }) => kind)).toEqual(['capture', 'release', 'refund', 'chargeback']);
    expect(await system.get(`/trace?journal=${traced.journals[0].id}`)).toEqual(traced);
    expect((await system.get('/trace?reference=order-1')).journals).toHaveLength(5);
    expect(await system.http('GET', '/trace')).toMatchObject({ status: 422 });
  });

  test('a search lists partial matches, which nothing can be posted to', async () => {
    const { number } = await system.get('/accounts/wallets:ana');
    for (const part of ['ETS:A', number.slice(2)])
      expect((await system.get(`/accounts?search=${part}`)).data.map(({ code }) => code)).toContain('wallets:ana');
    expect((await system.get('/accounts?search=%25')).data).toEqual([]);
    expect(await system.transfer('bank:USD', 'wallets:an', '1')).toMatchObject({ code: 'unknown_account' });
  });
});
