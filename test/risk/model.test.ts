import { describe, expect, test } from 'vitest';
import fc from 'fast-check';
import { simulate } from '../../bench/shop.js';
import { seeded } from '../../domain/random.js';
import { backtest, replay } from '../../domain/risk/model/backtest.js';
import { FEATURES, takeFeatures } from '../../domain/risk/model/feature.js';
import { figuresOf } from '../../domain/risk/model/figures.js';
import { judge, modelSchema, scorePayment } from '../../domain/risk/model/model.js';
import { addFraud, addPayment, newTrail } from '../../domain/risk/model/trail.js';
import { train } from '../../domain/risk/model/train.js';
import { settingsSchema } from '../../processors/index.js';

const { risk } = settingsSchema.parse({});
const [DAY, start] = [86_400, Date.UTC(2025, 0, 1) / 1000];
const SHOP = { seed: 1, start, days: 100, payments: 3000, customers: 60, merchants: 30, stolen: 0.03, crooked: 0 };
const valueOf = (values, name) => values[FEATURES.findIndex((feature) => feature.name === name)];

describe('features', () => {
  test('counts and sums equal those worked out from the whole history, in whatever order it was told', () => {
    const payment = fc.record({
      second: fc.integer({ min: start, max: start + 40 * DAY }),
      amount: fc.integer({ min: 1, max: 1e7 }),
    });
    fc.assert(
      fc.property(fc.array(payment, { maxLength: 60 }), (history) => {
        const [payer, now] = [newTrail(), start + 40 * DAY];
        for (const each of history) addPayment(payer, each);
        const values = takeFeatures({ second: now, amount: 500 }, payer, newTrail());
        for (const [name, span] of Object.entries({ Hour: 3600, Day: DAY, Week: 7 * DAY, Month: 30 * DAY })) {
          const total = (of) => history.reduce((sum, each) => sum + of(each) * Math.exp((each.second - now) / span), 0);
          expect(valueOf(values, `payerCount${name}`)).toBeCloseTo(
            total(() => 1),
            2,
          );
          expect(valueOf(values, `payerSum${name}`)).toBeCloseTo(Math.log(500 + total(({ amount }) => amount)), 3);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('a trail stays small, and survives being stored', () => {
    const [trail, random] = [newTrail(), seeded(1)];
    for (let index = 0; index < 20_000; index++) {
      addPayment(trail, { second: start + index * 3000, amount: random.integer(1, 1e9) });
      addFraud(trail, start + index * 3000, 1);
    }
    expect(JSON.stringify(trail).length).toBeLessThan(1500);
    expect(JSON.parse(JSON.stringify(trail))).toEqual(trail);
  });
});

test('the figures equal those of trying every threshold', () => {
  const scored = fc.array(fc.record({ score: fc.integer({ min: 0, max: 12 }), fraud: fc.boolean() }), {
    maxLength: 50,
  });
  fc.assert(
    fc.property(scored, (given) => {
      const all = [...given, { score: 5, fraud: true }].map((each) => ({ ...each, flagged: each.score > 6 }));
      const [frauds, ordinary] = [all.filter(({ fraud }) => fraud), all.filter(({ fraud }) => !fraud)];
      const from = (some, least) => some.filter(({ score }) => score >= least).length;
      const precisions = frauds.map(({ score }) => from(frauds, score) / from(all, score));
      const allowed = [...Array(14).keys()].filter((least) => from(ordinary, least) <= 0.25 * ordinary.length);
      const figures = figuresOf(all, 0.25);
      expect(figures.averagePrecision).toBeCloseTo(precisions.reduce((a, b) => a + b) / frauds.length, 9);
      expect(figures).toMatchObject({
        recallAtFlagRate: from(frauds, allowed[0]) / frauds.length,
        recall: from(frauds, 7) / frauds.length,
        flaggedShare: from(all, 7) / all.length,
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('a label is used only once it could be known', () => {
  const all = simulate({ ...SHOP, crooked: 12, payments: 2500 });
  const [cut, flip] = [start + 70 * DAY, (payment) => ({ ...payment, fraud: !payment.fraud })];
  const scoresOf = (payments) =>
    backtest(
      payments.filter(({ second }) => second < cut),
      payments.filter(({ second }) => second >= cut),
      'USD',
      risk,
    ).scores;
  const later = all.filter(({ second }) => second >= cut);

  test.each([
    ['the last days of the training payments', later[0].second - 7 * DAY + 1],
    ['the test payments', cut + 5 * DAY],
  ])('turning every label round, from %s on, changes no score for 7 days, and most after', (_name, from) => {
    const [scores, turned] = [all, all.map((payment) => (payment.second >= from ? flip(payment) : payment))].map(
      scoresOf,
    );
    const known = later.findIndex(({ second }) => second >= from + 7 * DAY);
    expect(known).toBeGreaterThan(0);
    expect(turned.slice(0, known)).toEqual(scores.slice(0, known));
    expect(scores.filter((score, index) => score !== turned[index]).length).toBeGreaterThan((later.length - known) / 2);
  });
});

describe('training', () => {
  function lessonOf(payments, more = {}, currencyOf = () => 0) {
    const samples = {
      values: replay(payments, 'USD', risk).values,
      seconds: Float64Array.from(payments, ({ second }) => second),
      knownAt: Float64Array.from(payments, ({ second, fraud }) => (fraud ? second + 7 * DAY : NaN)),
      currency: Uint16Array.from(payments, currencyOf),
      currencies: ['USD', 'IDR'],
    };
    return { samples, now: payments.at(-1)?.second ?? start, flagRate: '0.01', inUse: undefined, ...more };
  }
  const payments = simulate(SHOP);
  const unlabelled = payments.map((payment) => ({ ...payment, fraud: undefined }));
  const [boosted, usual] = [payments, unlabelled].map((some) => train(lessonOf(some)).model);

  test.each([
    ['no payments', []],
    ['999 without labels', unlabelled.slice(0, 999)],
    [
      '900 with 14 frauds',
      payments.slice(0, 900).map((payment, index) => ({ ...payment, fraud: index % 50 === 0 && index < 700 })),
    ],
    [
      '400 that end in their 20 frauds',
      payments.slice(0, 400).map((payment, index) => ({ ...payment, fraud: index >= 380 })),
    ],
    ['nothing but fraud', payments.slice(0, 900).map((payment) => ({ ...payment, fraud: true }))],
  ])('%s are too few', (_name, some) => {
    const now = start + 200 * DAY;
    expect(train(lessonOf(some, { now }))).toEqual({
      outcome: 'too_little_data',
      detail: expect.stringMatching(/^Too little data: .* The rules carry on\.$/),
      payments: some.length,
      frauds: some.filter(({ fraud }) => fraud).length,
    });
  });

  test('a model is judged on whole later days, and not on those too young for a label', () => {
    expect([boosted.kind, usual.kind]).toEqual(['boosted', 'usual']);
    expect(modelSchema.parse(JSON.parse(JSON.stringify(boosted)))).toEqual(boosted);
    const { trainedOn, heldOut } = boosted;
    expect(trainedOn.to.slice(0, 10) < heldOut.from.slice(0, 10)).toBe(true);
    expect(Date.parse(heldOut.to) / 1000).toBeLessThanOrEqual(payments.at(-1).second - 7 * DAY);
    expect(heldOut.averagePrecision).toBeGreaterThan(0.9);
    expect(usual.heldOut).toMatchObject({ averagePrecision: null, curve: [] });
  });

  test("both kinds keep to the flag rate on another seed's payments, and find its thieves", () => {
    const other = simulate({ ...SHOP, seed: 2, payments: 6000, customers: 120 });
    const { values } = replay(other, 'USD', risk);
    const honest = train(lessonOf(payments.filter(({ fraud }) => !fraud))).model;
    for (const [model, least] of [
      [boosted, 0.9],
      [honest, 0.2],
    ]) {
      const flagged = (fraud) => {
        const rows = [...other.keys()].filter((row) => row > 3000 && other[row].fraud === fraud);
        const score = (row) =>
          scorePayment(model, values.subarray(row * FEATURES.length, (row + 1) * FEATURES.length), 'USD');
        return rows.filter((row) => score(row) > model.threshold).length / rows.length;
      };
      expect(flagged(false)).toBeLessThan(0.015);
      expect(flagged(true)).toBeGreaterThan(least);
    }
  });

  test('a crooked merchant is found by its chargebacks, which is all that sets it apart', () => {
    const all = simulate({ ...SHOP, days: 200, payments: 8000, stolen: 0, crooked: 24, merchants: 40 });
    const { model, rules } = backtest(all.slice(0, 6000), all.slice(6000), 'USD', risk);
    expect(model.averagePrecision).toBeGreaterThan(0.55);
    expect(rules.averagePrecision).toBeLessThan(0.15);
  });

  test('the model in use is replaced only by a better one', () => {
    const outcome = (some, more) => train(lessonOf(some, more));
    expect(outcome(payments, { inUse: usual })).toMatchObject({ outcome: 'replaced', model: { kind: 'boosted' } });
    expect(outcome(payments, { inUse: boosted })).toEqual(expect.objectContaining({ outcome: 'kept' }));
    expect(outcome(unlabelled, { inUse: usual }).outcome).toBe('kept');
    // Wrong labels on the earlier days make a worse model.
    const muddled = payments.map((payment, index) =>
      index < 2000 ? { ...payment, fraud: index % 40 === 0 } : payment,
    );
    for (const some of [muddled, unlabelled])
      expect((outcome(some, { inUse: boosted }).model ?? boosted).trees).toBe(boosted.trees);
  });

  test('a new flag rate gives the model in use a new threshold', () => {
    const { outcome, model } = train(lessonOf(payments, { inUse: boosted, flagRate: '0.1' }));
    expect([outcome, model.flagRate, model.trees === boosted.trees]).toEqual(['recalibrated', '0.1', true]);
    expect(model.heldOut.falseFlagShare).toBeGreaterThan(0.05);
    expect(model.heldOut.falseFlagShare).toBeLessThanOrEqual(0.1);
  });

  test('a model that flags too much is set right, even when no new one can be trained', () => {
    const { outcome, model } = train(lessonOf(unlabelled.slice(0, 900), { inUse: { ...boosted, threshold: 0 } }));
    expect(outcome).toBe('recalibrated');
    expect(model.heldOut.flaggedShare).toBeLessThanOrEqual(0.01);
  });

  test('a model that stays in use takes on a new currency, and keeps to the rate', () => {
    const { outcome, model } = train(
      lessonOf(unlabelled, { inUse: boosted }, ({ customer }) => Number(customer > 'c15')),
    );
    expect([outcome, Object.keys(model.levels).sort()]).toEqual(['recalibrated', ['IDR', 'USD']]);
    expect(model.heldOut.flaggedShare).toBeLessThanOrEqual(0.01);
  });

  test('amounts are weighed within their currency, and one that is not known is not scored', () => {
    const isRupiah = ({ customer }) => customer === 'c1' || customer === 'c2';
    const mixed = unlabelled.map((each) =>
      isRupiah(each) ? { ...each, merchant: `${each.merchant}.id`, amountMinor: each.amountMinor * 16_000 } : each,
    );
    const lesson = lessonOf(mixed, {}, (payment) => Number(isRupiah(payment)));
    const { model } = train(lesson);
    const valuesOf = (row) => lesson.samples.values.subarray(row * FEATURES.length, (row + 1) * FEATURES.length);
    const rows = [...mixed.keys()].filter((row) => isRupiah(mixed[row]));
    const flagged = (currency) =>
      rows.filter((row) => judge(model, valuesOf(row), currency).signal).length / rows.length;
    expect(flagged('IDR')).toBeLessThan(0.05);
    expect(flagged('USD')).toBeGreaterThan(0.5);
    expect(judge(model, valuesOf(0), 'JPY')).toBeUndefined();
  });

  test('the reasons name what sets a payment apart, with its values', () => {
    const [payer, merchant] = [newTrail(), newTrail()];
    for (let day = 0; day < 30; day++)
      takeFeatures({ second: start + day * DAY + 50_000, amount: 3000 }, payer, merchant);
    const values = takeFeatures({ second: start + 30 * DAY + 7300, amount: 24_999 }, payer, merchant);
    expect(judge(boosted, values, 'USD', '0').signal).toBeUndefined();
    expect(judge({ ...boosted, version: 7 }, values, 'USD').signal).toMatchObject({
      kind: 'model',
      severity: 'high',
      evidence: expect.stringMatching(
        /^Model 7 scores it .*(249\.99 USD \(amount\)|8\.3 times the payer's usual \(payerRatio\)|2:00 UTC \(hour\))/,
      ),
    });
  });
});
