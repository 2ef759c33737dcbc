import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { simulate } from '../../bench/shop.js';
import { backtestFiles, HEADER, lineOf, measure } from './files.js';

const start = Date.UTC(2025, 0, 1) / 1000;
const all = simulate({
  seed: 3,
  start,
  days: 60,
  payments: 1500,
  customers: 40,
  merchants: 20,
  stolen: 0.04,
  crooked: 0,
});
const [earlier, later] = [all.slice(0, 1200), all.slice(1200)];
const csv = (lines, header = HEADER) => `${[header, ...lines].join('\n')}\n`;
const TRAIN = csv(earlier.map(lineOf));

describe('holdbook risk backtest', () => {
  test('scores each row in its place, however the file is ordered, packed or spelt', async () => {
    const plain = await backtestFiles(TRAIN, csv(later.map(lineOf)), '--json');
    expect(plain.stderr).toMatch(/reading[^]*screening[^]*300\/300 training[^]*300\/300 scoring/);
    const { averagePrecision } = measure(
      plain.scores,
      later.map(({ fraud }) => Number(fraud)),
    );
    expect(averagePrecision).toBeGreaterThan(0.8);
    const json = JSON.parse(plain.stdout);
    expect(json).toMatchObject({
      flaggedShare: plain.scores.filter((score) => score > json.model.threshold).length / 300,
      model: {
        kind: 'boosted',
        flaggedShare: json.flaggedShare,
        averagePrecision: expect.closeTo(averagePrecision, 6),
      },
      rules: { payments: 300 },
    });

    const respelt = later.toReversed().map(({ second, customer, merchant, amountMinor, fraud }) => {
      const time = new Date((second + 7200) * 1000).toISOString().replace('Z', '+02:00');
      return `${fraud ? '1.0' : ''},"a, b",${amountMinor}e-2,${merchant}, ${customer} ,${time}\r`;
    });
    const strangers = [',,,,,', `,,5,m1,,${start + 59 * 86_400}`, `,,-5.00,m1,c1,${start + 59 * 86_400}`];
    const other = await backtestFiles(
      gzipSync(TRAIN),
      csv([...strangers, ...respelt], '\uFEFFFraud,note,Amount,Merchant,Customer,Time'),
    );
    expect(other.scores).toEqual([0, 0, ...plain.scores.toReversed()]);
    expect(other.stdout).toMatch(/boosted trees[^]*2 of them score 0[^]*average precision[^]*\nmodel .*\nrules /);
  });

  test("with too little data it says so, and the scores are the rules'", async () => {
    const tests = [...Array(6).fill('10.01'), '9000.01'].map(
      (amount, day) => `${start + day * 86_400},${day % 2 ? '7.0' : 7},m,${amount},`,
    );
    const { status, stdout, scores } = await backtestFiles(csv([]), csv(tests));
    expect([status, scores.map(Math.sign)]).toEqual([0, [0, 0, 0, 0, 0, 0, 1]]);
    expect(stdout).toMatch(/^Too little data: 0 payments/);
  });

  test('training payments that run into the test are pointed out', async () => {
    const file = csv(later.map(lineOf));
    expect((await backtestFiles(file, file)).stderr).toContain('the model has seen later days');
  });

  test('what cannot be read is refused by its line and column, and nothing is written', async () => {
    const cases = [
      [
        csv(['2025-01-01 10:00:00,c,m,1,0']),
        /test\.csv cannot be read: line 2: time is "2025-01-01 10:00:00": use epoch/,
      ],
      [csv(['1735689600000,c,m,1,0']), /line 2: time is "1735689600000"/],
      [csv(['1,c,m,1,0', '2,c,m,"1,50",0']), /line 3: amount is "1,50"/],
      [csv(['20190301,c,m,1,0']), /has dates such as 20190301/],
      [csv(['1,c,m,1,yes']), /line 2: fraud is "yes": use 0, 1 or nothing/],
      [csv(['1,c,m']), /on line 2/],
      [csv([], 'time;customer;amount'), /the header lacks time, customer, amount/],
      [gzipSync(TRAIN).subarray(0, 500), /test\.csv cannot be read: unexpected end of file/],
      ['', /test\.csv is empty/],
    ];
    for (const [file, message] of cases)
      expect(await backtestFiles(csv([]), file)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(message),
        scores: undefined,
      });
    const { stderr, folder } = await backtestFiles(TRAIN, TRAIN, '--scores', './train.csv');
    expect([stderr, readFileSync(join(folder, 'train.csv'), 'utf8')]).toEqual([
      expect.stringContaining('one of the files'),
      TRAIN,
    ]);
  });
});
