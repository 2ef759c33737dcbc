// What the risk model costs: a score, a training run, and its share of a payment's life.
import { sql } from 'slonik';
import { TASK_QUEUE } from '../domain/names.js';
import { newProfile, type Profile } from '../domain/risk/detector.js';
import { replay } from '../domain/risk/model/backtest.js';
import { FEATURES } from '../domain/risk/model/feature.js';
import { judge } from '../domain/risk/model/model.js';
import { DAY } from '../domain/risk/model/trail.js';
import { featuresOf } from '../domain/risk/screening.js';
import { fromEpochMilliseconds } from '../domain/time.js';
import { newId } from '../store/id.js';
import { findModelInUse } from '../store/risk/model.js';
import { insertSamples } from '../store/risk/sample.js';
import { rowsOf } from '../store/row.js';
import { inTurns, median, milliseconds, SETTINGS, type Ratio, type Rig } from './rig.js';
import { holdAndCapture, openService, peakMegabytes, startWorker, type Service } from './service.js';
import { simulate } from './shop.js';

const PAYMENTS = 500_000;
const instantOf = (second: number): string => fromEpochMilliseconds(second * 1000);

/** Stores a year's samples and labels as screening and the sweep would have, without their authorizations. */
async function storeYear({ ledger: { database } }: Service): Promise<void> {
  const start = (Math.floor(Date.now() / 1000 / DAY) - 365) * DAY;
  const year = simulate({
    seed: 1,
    start,
    days: 365,
    payments: PAYMENTS,
    customers: 2000,
    merchants: 2000,
    stolen: 0.005,
    crooked: 100,
  });
  const { values } = replay(year, 'USD', SETTINGS.risk);
  for (let first = 0; first < PAYMENTS; first += 5000) {
    const rows = year.slice(first, first + 5000).map(({ second, fraud }, index) => ({
      authorizationId: newId(),
      paidAt: instantOf(second),
      knownAt: instantOf(second + 7 * DAY),
      fraud,
      currency: 'USD',
      features: values.slice((first + index) * FEATURES.length, (first + index + 1) * FEATURES.length),
      modelVersion: null,
      score: null,
    }));
    const labels = rows.filter(({ fraud }) => fraud).map((row) => ({ ...row, features: null }));
    await database.query(sql.unsafe`
      with samples as (${insertSamples(rows)}) insert into holdbook.risk_labels select * from ${rowsOf('risk_labels', labels)}`);
  }
  await database.query(sql.unsafe`vacuum analyze`);
}

async function* training(service: Service): AsyncGenerator<Ratio> {
  const worker = await startWorker(service);
  const oneByOne = async (goesOn: (count: number) => boolean): Promise<number> => {
    const times: number[] = [];
    while (goesOn(times.length)) times.push(await milliseconds(() => holdAndCapture(service)));
    return median(times);
  };
  await oneByOne((count) => count < 100);
  const idle = await oneByOne((count) => count < 200);
  let [time, busy] = [NaN, NaN];
  const [peak = NaN] = await peakMegabytes([worker], async () => {
    const run = milliseconds(() =>
      service.holdbook.temporal.workflow.execute('train', { taskQueue: TASK_QUEUE, workflowId: newId() }),
    );
    [busy] = await Promise.all([oneByOne(() => Number.isNaN(time)), run.then((taken) => (time = taken))]);
  });
  yield {
    what: 'Training on 500,000 payments while payments go on, to 2 minutes',
    figure: time / 1000,
    baseline: 120,
    unit: 's',
    atMost: 1,
  };
  yield { what: "The worker's peak memory meanwhile, to 1 GB", figure: peak, baseline: 1000, unit: 'MB', atMost: 1 };
  yield {
    what: 'A hold with its capture meanwhile, to one before',
    figure: busy,
    baseline: idle,
    unit: 'ms',
    atMost: 1.5,
  };
}

async function* scoring({ ledger }: Service): AsyncGenerator<Ratio> {
  const model = await findModelInUse(ledger.database);
  if (model?.kind !== 'boosted') throw new Error('No boosted trees were trained.');
  /** Features, score and reasons, for a payer and a merchant with this many payments behind them. */
  const after = (count: number): (() => Promise<number>) => {
    const profiles: [Profile, Profile] = [newProfile(), newProfile()];
    let made = 0;
    const next = (): Float32Array =>
      featuresOf(
        {
          type: 'payment',
          account: '',
          currency: 'USD',
          at: instantOf(1e9 + 3000 * made++),
          amountMinor: BigInt(2000 + ((made * 7919) % 3000)),
        },
        ...profiles,
      );
    while (made < count) next();
    return () => milliseconds(() => Promise.resolve(judge(model, next(), 'USD')));
  };
  await inTurns(2000, after(0));
  const [baseline = NaN, figure = NaN] = await inTurns(501, after(100), after(100_000));
  yield { what: "A payment's features and score, to 1 ms", figure, baseline: 1, unit: 'ms', atMost: 1 };
  yield { what: 'The same after 100,000 payments, to after 100', figure, baseline, unit: 'ms', atMost: 1.5 };
}

export async function* riskModel(rig: Rig): AsyncGenerator<Ratio> {
  const service = await openService(rig);
  await storeYear(service);
  yield* training(service);
  yield* scoring(service);
  await service.stop();
}
