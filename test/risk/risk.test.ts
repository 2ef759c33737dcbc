import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { combinedScore } from '../../domain/risk/anomaly.js';
import { profileSchema, detect } from '../../domain/risk/detector.js';
import { settingsSchema } from '../../processors/index.js';
import { CARD, eventually, SETTINGS, unique } from '../support/books.js';
import { scratchFolder, useSystem } from '../support/system.js';
import { measureDetection } from './detection.js';

describe('the checks', () => {
  const { risk } = settingsSchema.parse({});
  const DAY = 86_400;
  const pay = (profile, second, cents, country = undefined) =>
    detect(
      profile,
      {
        type: 'payment',
        at: new Date(second * 1000).toISOString(),
        amountMinor: BigInt(cents),
        currency: 'USD',
        country,
      },
      risk,
    ).map(({ kind, severity }) => `${kind} ${severity}`);
  const daily = (count, cents) => Array.from({ length: count }, (_, day) => [day * DAY, cents, 'DE']);
  const burst = (count, gap = 1) => Array.from({ length: count }, (_, index) => [index * gap, 1234]);

  test.each([
    ['the tenth payment in a minute', burst(9), [9, 1234], []],
    ['the eleventh', burst(10), [10, 1234], ['velocity high']],
    ['the twenty-first', burst(20), [20, 1234], ['velocity critical']],
    ['a payment after a backlog of old ones', [[30 * DAY, 1234], ...daily(25, 1234)], [30 * DAY + 1, 1234], []],
    ['thirty payments, seven seconds apart', burst(29, 7), [203, 1234], []],
    ['a large amount after a short history', daily(2, 1234), [2 * DAY, 900_001], []],
    ['a small rise after a constant history', daily(50, 1299), [50 * DAY, 1599], []],
    ['eight times a constant history', daily(50, 1299), [50 * DAY, 10_392], ['amount high']],
    ['ten times', daily(50, 1299), [50 * DAY, 12_990], ['amount critical']],
    [
      'an outlier after an outlier',
      [...daily(30, 1299), [30 * DAY, 90_000_001]],
      [31 * DAY, 50_001],
      ['amount critical'],
    ],
    ['a far smaller amount', daily(50, 129_901), [50 * DAY, 1], []],
    ['eight round amounts in ten', [...daily(2, 1999), ...daily(7, 2000)], [9 * DAY, 2000], []],
    ['nine in ten', [...daily(1, 1999), ...daily(8, 2000)], [9 * DAY, 2000], ['round_amounts medium']],
    ['the hour next to a usual one', daily(30, 1234), [30 * DAY - 1800, 1234], []],
    ['an hour far from any', daily(30, 1234), [30.5 * DAY, 1234], ['off_hours low']],
    ['a first country', burst(3, DAY), [3 * DAY, 1234, 'BR'], []],
    ['a second country', daily(3, 1234), [3 * DAY, 1234, 'BR'], ['new_country medium']],
  ])('%s', (_name, history, payment, expected) => {
    const profile = profileSchema.parse({});
    for (const each of history) pay(profile, ...each);
    expect(pay(profile, ...payment)).toEqual(expected);
  });

  test('scores combine by weight, up to 100', () => {
    const all = ['critical', 'high', 'medium', 'low'].map((severity) => ({ severity, score: 10 }));
    expect([combinedScore(all), combinedScore(Array(11).fill(all[0]))]).toEqual([23, 100]);
  });

  test('a profile does not grow with history', () => {
    const profile = profileSchema.parse({});
    for (let index = 0; index < 20_000; index++) pay(profile, index / 3, 100 + index, String(index % 99));
    expect(JSON.stringify(profile).length).toBeLessThan(1500);
  });

  test('on synthetic traffic they find 90% of incidents, and flag at most 0.5% of the rest', () => {
    // The defaults were tuned on seed 1.
    const { payments, ordinary, flagged, found } = measureDetection(2);
    expect(payments).toBeGreaterThan(100_000);
    expect(Object.values(found).reduce((a, b) => a + b)).toBeGreaterThanOrEqual(630);
    expect(flagged / ordinary).toBeLessThanOrEqual(0.005);
  });
});

/** A MaxMind database of one node: addresses below 128.0.0.0 are in DE, and the rest in BR. */
function writeGeoip() {
  const encode = (value) => {
    if (typeof value === 'string') return [0x40 + value.length, ...Buffer.from(value)];
    if (typeof value === 'number') return [0xa1, value];
    return [0xe0 + Object.keys(value).length, ...Object.entries(value).flat().flatMap(encode)];
  };
  const [first, second] = ['DE', 'BR'].map((code) => encode({ country: { iso_code: code } }));
  const metadata = encode({
    node_count: 1,
    record_size: 24,
    ip_version: 4,
    binary_format_major_version: 2,
    build_epoch: 1,
  });
  const path = join(scratchFolder(), 'countries.mmdb');
  writeFileSync(
    path,
    Buffer.from([
      0,
      0,
      17,
      0,
      0,
      17 + first.length,
      ...Array(16).fill(0),
      ...first,
      ...second,
      0xab,
      0xcd,
      0xef,
      ...Buffer.from('MaxMind.com'),
      ...metadata,
    ]),
  );
  return path;
}

describe('in block mode', () => {
  const system = useSystem(() => ({
    settings: { ...SETTINGS, risk: { mode: 'block', exempt: ['pool'], geoipFile: writeGeoip() } },
  }));
  const anomalies = async (account) => (await system.get(`/anomalies?account=${account}`)).data;
  const authorize = (customer, more = {}, id = unique()) =>
    system.send(id, 'authorize', { ...CARD, amount: '12.34', customer, ...more });

  test('a burst is one anomaly, whose critical payments never reach the processor', async () => {
    const [customer, ids] = [unique(), Array.from({ length: 30 }, () => unique())];
    const account = `customer:${customer}:USD`;
    const answers = await Promise.all([...ids, ...ids].map((id) => authorize(customer, {}, id)));
    const blocked = answers.slice(0, 30).filter(({ authorization }) => authorization.declineReason === 'risk_blocked');
    expect([blocked.length, await system.balance(account)]).toEqual([10, '246.80']);
    expect((await system.rows`select from holdbook_sandbox.operations`).length).toBe(20);

    const found = await anomalies(account);
    expect(found).toMatchObject([
      {
        kind: 'velocity',
        severity: 'critical',
        count: 20,
        flagged: true,
        evidence: expect.stringContaining('30 payments in a minute'),
      },
    ]);
    expect((await system.get('/alerts?kind=critical_anomaly')).data).toMatchObject([{ account }]);
    expect((await system.get('/events?type=anomaly.*')).data.map(({ type }) => type)).toEqual([
      'anomaly.detected',
      'anomaly.escalated',
    ]);
    expect((await system.get('/anomalies/velocity')).data).toEqual([{ account, count: 30, perMinute: 30 }]);
    expect(await system.get('/anomalies/summary')).toMatchObject({
      open: 1,
      flaggedAccounts: 1,
      byKind: { velocity: 1 },
    });

    const resolve = (body) => system.http('POST', `/anomalies/${found[0].id}/resolve`, body);
    expect(await resolve({ status: 'resolved' })).toMatchObject({ status: 422, body: { field: 'note' } });
    expect((await system.get(`/accounts/${account}`)).flagged).toBe(true);
    for (const { status } of await Promise.all(
      [1, 2].map(() => resolve({ status: 'false_positive', note: 'A load test.' })),
    ))
      expect(status).toBe(200);
    expect(await resolve({ status: 'resolved', note: 'No.' })).toMatchObject({ body: { code: 'already_resolved' } });
    expect((await system.get(`/accounts/${account}`)).flagged).toBe(false);
    await authorize(customer);
    expect(await system.get(`/accounts/${account}/suspicious-activity`)).toMatchObject({
      flagged: true,
      pattern: { payments: 20, typicalAmount: '12.34' },
      anomalies: [{ status: 'open' }, { status: 'false_positive' }],
    });
  });

  test('guests are many people, and are not flagged for each other', async () => {
    const adopted = () => ({ processor: 'adyen', paymentMethod: undefined, processorReference: unique() });
    for (const answer of await Promise.all(Array.from({ length: 25 }, () => authorize(undefined, adopted()))))
      expect(answer.ok).toBe(true);
    expect(await anomalies('customer:guest:USD')).toEqual([]);
    const analysis = await system.http('POST', '/anomalies/analyze', { account: 'customer:guest:USD', amount: '5000' });
    expect(analysis.body.payment.signals).toMatchObject([{ kind: 'amount', severity: 'critical' }]);
  });

  test('an instant capture is ordinary, and an instant void or refund is recorded once', async () => {
    const customer = unique();
    const [captured, voided] = [await system.hold({ customer }), await system.hold({ customer })];
    await system.send(captured, 'capture');
    expect(await anomalies(`customer:${customer}:USD`)).toEqual([]);
    await Promise.all([
      system.send(voided, 'void'),
      system.send(voided, 'void'),
      system.send(captured, 'refund', { key: 'r', amount: '1' }),
      system.send(captured, 'refund', { key: 'r', amount: '1' }),
    ]);
    expect(await anomalies(`customer:${customer}:USD`)).toMatchObject([
      { kind: 'rapid_changes', severity: 'medium', count: 2, flagged: false },
    ]);
  });

  test("a country comes from the context, or else from its IP's record", async () => {
    const customer = unique();
    for (const context of [
      { ip: '10.0.0.1' },
      { ip: '203.0.113.9', country: 'de' },
      { ip: '2001:db8::1' },
      { ip: '203.0.113.9' },
    ]) {
      await system.holdbook.authorize({ ...CARD, id: unique(), customer, context });
    }
    expect(await anomalies(`customer:${customer}:USD`)).toMatchObject([
      { kind: 'new_country', count: 1, evidence: expect.stringMatching(/from BR .* only from DE/) },
    ]);
  });

  test('manual journals are screened after they post, or by the next checks', async () => {
    const [payer, missed, payee] = [
      (await system.wallet('99')).account,
      (await system.wallet('99')).account,
      await system.account(),
    ];
    const pool = await system.account({ code: 'pool:main', overdraftLimit: null });
    const journals = [payer, pool, 'bank:USD'].flatMap((from) =>
      Array.from({ length: 12 }, () => ({
        key: unique(),
        entries: [
          { account: from, debit: '1.01' },
          { account: payee, credit: '1.01' },
        ],
      })),
    );
    await system.http('POST', '/journals/batch', { journals });
    await eventually(async () =>
      expect(await anomalies(payer)).toMatchObject([{ kind: 'velocity', severity: 'high', count: 2 }]),
    );
    await Promise.all(Array.from({ length: 11 }, () => system.transfer(missed, payee, '1.01')));
    await system.cli('run', 'checks');
    const counts = await Promise.all(
      [payer, missed, payee, pool, 'bank:USD'].map(async (account) => (await anomalies(account))[0]?.count),
    );
    expect(counts).toEqual([2, 1, undefined, undefined, undefined]);
  });

  test('analyze finds a drifted balance, and judges a payment without recording it', async () => {
    const wallet = await system.wallet('999');
    const { account } = wallet;
    for (let index = 0; index < 6; index++) await authorize('c', wallet);
    const analyze = async (body = {}) => (await system.http('POST', '/anomalies/analyze', { account, ...body })).body;
    expect(await analyze({ amount: '900.01' })).toMatchObject({
      anomalies: [],
      payment: { signals: [{ kind: 'amount' }] },
    });
    await system.tamper`update holdbook.accounts set balance_minor = balance_minor + 1 where code = ${account}`;
    await analyze();
    expect(await analyze()).toMatchObject({
      flagged: true,
      score: 100,
      anomalies: [{ kind: 'balance_drift', severity: 'critical' }],
    });
    await system.tamper`update holdbook.accounts set balance_minor = balance_minor - 1 where code = ${account}`;
  });
});
