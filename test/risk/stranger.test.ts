// Guests and new customers: card testing by address and by token, and amounts that only others' history can judge.
import { describe, expect, test } from 'vitest';
import { watchRisk } from '../../activities/risk/watch.js';
import { seeded } from '../../domain/random.js';
import { newProfile } from '../../domain/risk/detector.js';
import { applyRules } from '../../domain/risk/screening.js';
import { sourceKeysOf, sourcesOf } from '../../domain/risk/source.js';
import { settingsSchema } from '../../processors/index.js';
import { findAnomaly, resolveAnomaly } from '../../store/risk/anomaly.js';
import { CARD, NOBODY, SETTINGS, unique, useBooks } from '../support/books.js';
import { daysAgo } from '../support/reports.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  ['2001:db8:1:2::1', '2001:0DB8:0001:0002:ffff:0:0:9', true],
  ['2001:db8::1', '2001:db8:0:0:1::', true],
  ['2001:db8:1:2::1', '2001:db8:1:3::1', false],
  ['203.0.113.9', '::ffff:203.0.113.9', true],
  ['203.0.113.9', '64:ff9b::cb00:7109', true],
  ['::ffff:203.0.113.9', '::ffff:203.0.113.10', false],
  ['203.0.113.9', '203.0.113.10', false],
])('%s and %s are one address: %s', (first, second, same) => {
  const [a, b] = [first, second].map((ip) => sourceKeysOf({ context: { ip }, paymentMethod: null })[0]);
  expect(a === b).toBe(same);
});

describe('the rules', () => {
  /** A shop in review mode. Each payment is a guest's, a second after the last, with a new address and token. */
  function shop() {
    const [{ risk }, profiles] = [settingsSchema.parse({ risk: { mode: 'review' } }), new Map()];
    const profileOf = (key) => profiles.get(key) ?? profiles.set(key, newProfile()).get(key);
    let count = 0;
    function pay(cents, { ip = `ip-${count}`, customer = 'guest', wallet } = {}) {
      const observation = {
        ...{ type: 'payment', account: `customer:${customer}:USD`, authorizationId: `${++count}`, currency: 'USD' },
        ...{ at: new Date(count * 1000).toISOString(), amountMinor: BigInt(Math.round(cents)), wallet },
        sources: sourcesOf({ context: { ip }, paymentMethod: `token-${count}` }),
      };
      return applyRules(profileOf, observation, risk).map(({ signal }) => `${signal.kind} ${signal.severity}`);
    }
    return { pay, profiles };
  }
  const [wallet, other] = [{ wallet: 'wallets:ana' }, { wallet: 'wallets:bo' }];
  const named = (index) => ({ customer: `c${index}` });

  test.each([
    ["a huge amount, by the guests' usual", times(6, () => [2000]), [500_000], ['amount critical']],
    ["a first guest's, by the shop's usual", times(6, (index) => [2000, named(index)]), [500_000], ['amount critical']],
    [
      'a huge amount, however often it is tried',
      [...times(6, () => [2000]), ...times(50, () => [500_000])],
      [500_000],
      ['amount critical'],
    ],
    [
      "a top-up, by its wallet's usual",
      [...times(6, () => [90_000]), ...times(6, (index) => [500, { ...wallet, ...named(index) }])],
      [90_000, wallet],
      ['amount critical'],
    ],
    [
      "a top-up of another wallet, by the guests'",
      [...times(6, () => [90_000]), ...times(6, (index) => [500, { ...wallet, ...named(index) }])],
      [90_000, other],
      [],
    ],
    [
      "a made-up customer's top-up of a new wallet",
      times(6, () => [2000]),
      [500_000, { ...other, customer: 'new' }],
      ['amount critical'],
    ],
    [
      "that top-up, after another made-up customer's purchase as large",
      [...times(19, () => [2000]), [500_000, { customer: 'decoy' }]],
      [500_000, { ...other, customer: 'new' }],
      ['amount critical'],
    ],
    ["a new customer's large purchase", times(6, () => [2000]), [500_000, { customer: 'new' }], []],
    ['a first ordinary guest, after a flood of tiny amounts', times(25, () => [100, { ip: 'thief' }]), [9000], []],
    [
      'an ordinary guest, after tiny amounts from many addresses',
      [...times(6, () => [9000]), ...times(300, () => [100])],
      [9000],
      [],
    ],
  ])('%s', (_name, history, payment, expected) => {
    const { pay } = shop();
    for (const each of history) pay(...each);
    expect(pay(...payment)).toEqual(expected);
  });

  test("flag at most 0.5% of a busy shop's guests, none for velocity, and keep its profiles small", () => {
    const [{ pay, profiles }, random] = [shop(), seeded(1)];
    const found = times(20_000, () => pay(Math.exp(random.normal(8, 1)))).flat();
    expect([found.length <= 100, found.filter((each) => !each.startsWith('amount'))]).toEqual([true, []]);
    expect(Math.max(...[...profiles.values()].map((profile) => JSON.stringify(profile).length))).toBeLessThan(1000);
  });
});

function useShop(mode) {
  const books = useBooks({ ...SETTINGS, risk: { mode } });
  async function pay(more) {
    const body = { ...CARD, amount: '12.34', customer: undefined, paymentMethod: unique('token'), ...more };
    return (await books.send(unique(), 'authorize', body)).authorization;
  }
  const adopted = (ip, more) =>
    pay({ processor: 'adyen', paymentMethod: undefined, processorReference: unique(), context: { ip }, ...more });
  const anomaliesOf = (payments) => books.rows`
    select id, kind, severity, count, evidence from holdbook.anomalies where id in (
      select anomaly_id from holdbook.anomaly_payments where authorization_id in (
        select jsonb_array_elements_text(${JSON.stringify(payments.map(({ id }) => id))}::jsonb)))`;
  const resolve = async ({ id }, body) =>
    resolveAnomaly(books.database, books.settings.risk, await findAnomaly(books.database, id), body, NOBODY);
  return { books, pay, adopted, anomaliesOf, resolve };
}

describe('in block mode', () => {
  const { books, pay, adopted, anomaliesOf } = useShop('block');
  const token = { paymentMethod: 'card_declined' };

  test.each([
    ['one address', () => ({ context: { ip: '203.0.113.1' } }), 'from one address'],
    ['one /64', (index) => ({ context: { ip: `2001:db8:0:7::${index}` } }), 'from one address'],
    [
      'one address and made-up customers',
      () => ({ customer: unique(), context: { ip: '203.0.113.2' } }),
      'from one address',
    ],
    [
      'one token and many addresses',
      (index) => ({ ...token, context: { ip: `198.51.100.${index}` } }),
      'with one payment method',
    ],
    ['one token and no address', () => ({ paymentMethod: 'card_ok' }), 'with one payment method'],
    [
      'one token and made-up customers',
      (index) => ({ paymentMethod: 'stolen-token', customer: unique(), context: { ip: `192.0.2.${index}` } }),
      'with one payment method',
    ],
  ])('25 attempts with %s are one anomaly, and the last five are blocked', async (_name, attempt, words) => {
    const payments = await Promise.all(times(25, (index) => pay(attempt(index))));
    expect(payments.filter(({ declineReason }) => declineReason === 'risk_blocked')).toHaveLength(5);
    expect(await anomaliesOf(payments)).toMatchObject([
      { kind: 'velocity', severity: 'critical', count: 15, evidence: expect.stringContaining(words) },
    ]);
    expect((await adopted('203.0.113.200')).status).toBe('held');
  });

  test('no address or token is in an anomaly, its events, an alert or a profile', async () => {
    const stored = await books.rows`
      select to_json(each)::text as text from holdbook.anomalies as each union all select to_json(each)::text from holdbook.alerts as each
      union all select to_json(each)::text from holdbook.risk_profiles as each
      union all select data::text from holdbook.events where type like 'anomaly.%'`;
    expect(JSON.stringify(stored)).not.toMatch(/203\.0\.113|198\.51\.100|192\.0\.2|2001:db8|token-|stolen|card_/);
  });

  test('a regular customer, and a renewal, pass at an address that is flooded', async () => {
    const [customer, ip] = [unique(), '203.0.113.3'];
    for (let day = 6; day > 0; day--) await adopted(ip, { customer, effectiveAt: daysAgo(day) });
    await Promise.all(times(21, () => adopted(ip)));
    const payments = [await adopted(ip), await adopted(ip, { customer }), await adopted(ip, { offSession: true })];
    expect(payments.map(({ status }) => status)).toEqual(['declined', 'held', 'held']);
  });

  test('the sweep prunes the tallies that have gone quiet, and no other profile', async () => {
    const [quiet, busy] = ['203.0.113.4', '203.0.113.5'];
    await adopted(quiet, { effectiveAt: new Date(Date.now() - 660_000).toISOString() });
    await adopted(busy);
    const keys = async () => (await books.rows`select account from holdbook.risk_profiles`).map((row) => row.account);
    const before = await keys();
    await watchRisk(books.dependencies, 'test');
    const after = await keys();
    expect(before.filter((key) => !after.includes(key))).toEqual(sourceKeysOf({ context: { ip: quiet } }));
  });
});

describe('in review mode', () => {
  const { books, pay, adopted, anomaliesOf, resolve } = useShop('review');

  test("a guest's huge top-up waits, by itself, and other guests do not", async () => {
    const wallet = await books.account({ code: 'wallets:ana' });
    const topUp = (amount, more) =>
      pay({ amount, paymentMethod: 'card_ok', autoCapture: 'now', splits: [{ account: wallet, amount }], ...more });
    for (let count = 0; count < 6; count++) await topUp('20.01', { customer: 'ana' });
    const huge = [await topUp('5000', { context: { ip: '203.0.113.6' } }), await topUp('5000')];
    expect(huge).toMatchObject(times(2, () => ({ status: 'held', underReview: true })));
    expect(await anomaliesOf(huge)).toMatchObject(
      times(2, () => ({ kind: 'amount', count: 1, evidence: expect.stringContaining("its wallet's typical 20.01") })),
    );
    expect([(await topUp('25')).status, await books.balance(wallet)]).toEqual(['captured', '145.06']);
    const guests = await Promise.all(times(40, (index) => adopted(`198.51.100.${index}`)));
    expect(guests.filter(({ underReview }) => underReview)).toEqual([]);
  });

  test("a guest's small hold that is raised far is reviewed", async () => {
    const { id } = await pay({ paymentMethod: 'card_ok' });
    expect((await books.send(id, 'increment', { total: '5000' })).authorization.underReview).toBe(true);
  });

  test('attempts that race with the clearing of their flood are either cleared with it, or wait for a new anomaly', async () => {
    const attempt = () => adopted('203.0.113.7', { customer: unique() });
    const [flood] = await anomaliesOf(await Promise.all(times(12, attempt)));
    const clearing = resolve(flood, { status: 'false_positive', note: 'A school.' });
    const later = await Promise.all(times(8, attempt));
    const { count } = await clearing;
    later.push(await attempt());
    const [{ labels }] = await books.rows`select count(*)::int as labels from holdbook.risk_labels`;
    const others = (await anomaliesOf(later)).filter(({ id }) => id !== flood.id);
    expect([labels, others.map((each) => each.count)]).toEqual([count, [11 - count]]);
  });
});
