// One shop's story through the running service: payments, chargebacks, training, and the next fraud.
import { expect, test } from 'vitest';
import { simulate } from '../../bench/shop.js';
import { replay } from '../../domain/risk/model/backtest.js';
import { learnChargebacks } from '../../store/risk/label.js';
import { readSamples, thinSamples } from '../../store/risk/sample.js';
import { CARD, SETTINGS, unique } from '../support/books.js';
import { useSystem } from '../support/system.js';
import { backtestFiles, HEADER, lineOf } from './files.js';

const system = useSystem(() => ({ settings: { ...SETTINGS, risk: { mode: 'review' } } }));
const DAY = 86_400;
const at = (second) => new Date(second * 1000).toISOString();
const runTrain = async () => JSON.parse((await system.cli('run', 'train', '--json')).stdout);

// The training payments end so long before the others that all their labels are in, for the service and the backtest alike.
const start = (Math.floor(Date.now() / 1000 / DAY) - 90) * DAY;
const SHOP = { seed: 5, start, days: 60, payments: 480, customers: 15, merchants: 20, stolen: 0, crooked: 2 };
/** Every fifteenth payment is a thief trying a card with a small amount, which no rule minds. */
const withThieves = (payments) =>
  payments.map((payment, index) =>
    index % 15 === 14 ? { ...payment, amountMinor: 100 + (index % 97), fraud: true } : payment,
  );
const earlier = withThieves(simulate(SHOP));
const later = withThieves(simulate({ ...SHOP, seed: 6, start: start + 68 * DAY, days: 20, payments: 120 }));
const idOf = (payment) => `p${String([...earlier, ...later].indexOf(payment)).padStart(4, '0')}`;
const unreported = [];

async function chargeBackUntil(second) {
  while (unreported[0]?.second + 7 * DAY <= second) {
    const payment = unreported.shift();
    const dispute = { id: unique(), status: 'open', reason: 'fraudulent', effectiveAt: at(payment.second + 7 * DAY) };
    expect(await system.send(idOf(payment), 'dispute', dispute)).toMatchObject({ ok: true });
    await learnChargebacks(system.database, system.settings.risk);
  }
}

async function tell(payments) {
  for (const payment of payments) {
    const { second, customer, merchant, amountMinor, fraud } = payment;
    await chargeBackUntil(second);
    const sale = { processor: 'adyen', processorReference: unique(), autoCapture: 'now', effectiveAt: at(second) };
    const body = { ...sale, amount: (amountMinor / 100).toFixed(2), currency: 'USD', customer, context: { merchant } };
    expect(await system.send(idOf(payment), 'authorize', body)).toMatchObject({ ok: true });
    if (fraud) unreported.push(payment);
  }
}

test('with too little data it says so, and payments go on', async () => {
  for (const name of ['train', 'sweep']) await system.temporal.schedule.getHandle(`holdbook-${name}`).pause();
  await tell(earlier.slice(0, 50));
  expect(await runTrain()).toMatchObject({ outcome: 'too_little_data', payments: 50, version: null });
  expect((await system.get('/models')).data).toEqual([]);
  expect(await system.get('/authorizations/p0049/risk')).toMatchObject({ score: null, modelVersion: null });
});

test('chargebacks train a model, and a second run keeps it', async () => {
  await tell(earlier.slice(50));
  await chargeBackUntil(later[0].second);
  const frauds = earlier.filter(({ fraud }) => fraud).length;
  expect(await runTrain()).toMatchObject({ outcome: 'replaced', kind: 'boosted', version: 1, payments: 480, frauds });
  expect(await runTrain()).toMatchObject({ outcome: 'kept', version: 1 });
  const { data } = await system.get('/models');
  expect(data).toMatchObject([{ version: 1, inUse: true, currencies: ['USD'], flagRate: '0.001' }]);
  expect(data[0].trainedOn.payments + data[0].heldOut.payments).toBe(480);
  expect(await system.get('/models/1')).toEqual(data[0]);
  expect((await system.get('/events?type=model.changed')).data).toMatchObject([{ data: data[0] }]);
}, 240_000);

test('the service and the backtest give each payment the same score', async () => {
  await tell(later);
  const { scores } = await backtestFiles(...[earlier, later].map((some) => [HEADER, ...some.map(lineOf)].join('\n')));
  const served = [];
  for (const payment of later) served.push((await system.get(`/authorizations/${idOf(payment)}/risk`)).score);
  expect(new Set(scores).size).toBeGreaterThan(100);
  expect(served).toEqual(scores);
  const { values } = replay([...earlier, ...later], 'USD', system.settings.risk);
  expect([...(await readSamples(system.database)).values]).toEqual([...values]);
});

test('the next fraud of that kind is flagged with its reasons and held, and an ordinary payment is not', async () => {
  const pay = async (customer, amount) =>
    (
      await system.http('POST', '/authorizations', {
        ...CARD,
        id: unique(),
        amount,
        customer,
        context: { merchant: 'm19' },
      })
    ).body;
  const { id, status, underReview } = await pay('c3', '1.40');
  expect([status, underReview]).toEqual(['held', true]);
  const { anomalies, modelVersion } = await system.get(`/authorizations/${id}/risk`);
  expect(modelVersion).toBe(1);
  expect(anomalies.filter(({ flagged }) => flagged)).toMatchObject([
    { kind: 'model', severity: 'high', evidence: expect.stringMatching(/What weighed most: .*the amount is /) },
  ]);
  expect((await system.http('POST', `/authorizations/${id}/capture`, {})).body.code).toBe('under_review');
  const judged = await system.http('POST', '/anomalies/analyze', {
    account: 'customer:c5:USD',
    amount: '1.40',
    merchant: 'm19',
  });
  expect(judged.body.payment.signals.map(({ kind }) => kind)).toContain('model');
  expect(await pay('c4', '31.20')).toMatchObject({ status: 'held', underReview: false });
});

test('samples are kept within their bound and from the whole period, and a declined payment is not learned from', async () => {
  const count = async () => (await readSamples(system.database)).seconds.length;
  const before = await count();
  await system.send(unique(), 'authorize', { ...CARD, paymentMethod: 'card_declined' });
  await system.hold({
    paymentMethod: undefined,
    processor: 'adyen',
    processorReference: unique(),
    effectiveAt: at(start - 400 * DAY),
  });
  expect(await count()).toBe(before + 1);
  await thinSamples(system.database, 10_000);
  expect(await count()).toBe(before);
  await thinSamples(system.database, 200);
  const rows = await system.rows`select paid_at < ${at(start + 30 * DAY)} as early from holdbook.risk_samples`;
  expect(rows).toHaveLength(200);
  expect(rows.filter(({ early }) => early).length).toBeGreaterThan(50);
});

test('a model that cannot be read stops no payment', async () => {
  await system.rows`insert into holdbook.risk_models select 2, gen_random_uuid(), feature_version, facts, levels, '"?"' from holdbook.risk_models`;
  expect(await system.get(`/authorizations/${await system.hold({ customer: unique() })}/risk`)).toMatchObject({
    score: null,
  });
});
