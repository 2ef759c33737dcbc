// Replays past payments through screening, trains on the first lot and scores the second.
import { codes } from '../../ledger/account.js';
import type { RiskSettings } from '../../settings.js';
import { fromEpochMilliseconds } from '../../time.js';
import { combinedScore, isSerious } from '../anomaly.js';
import { detect, newProfile, type Profile } from '../detector.js';
import { countFraud, featuresOf, isExempt, merchantKey } from '../screening.js';
import { ROUNDS } from './boost.js';
import { FEATURES } from './feature.js';
import { figuresOf, type Figures, type Scored } from './figures.js';
import { isFlagged, scorePayment } from './model.js';
import { DAY } from './trail.js';
import { train, type Training } from './train.js';
import { rowOf } from './tree.js';

const LABEL_DELAY = 7 * DAY;

export interface PastPayment {
  second: number;
  customer: string;
  merchant: string | undefined;
  amountMinor: number;
  fraud: boolean | undefined;
}

export interface Backtest {
  training: Training;
  /** For each test payment, in the order given: the model's, or the rules' if there is no model. */
  scores: number[];
  model: Figures | null;
  rules: Figures;
  /** Test rows that the service would not screen: those of guests and exempt payers, and amounts of zero or less. */
  unscreened: number;
  /** The training payments run on past the first test payment, so the model has seen later days. */
  overlaps: boolean;
}

type Progress = (stage: string, done: number, total: number) => void;
type Ruling = Pick<Scored, 'score' | 'flagged'>;
const width = FEATURES.length;

/** Each payment's features and what the rules made of it. One that is not screened has no ruling. */
export function replay(
  payments: readonly PastPayment[],
  currency: string,
  settings: RiskSettings,
  progress: Progress = () => undefined,
): { values: Float32Array<ArrayBuffer>; rulings: (Ruling | undefined)[] } {
  const values = new Float32Array(payments.length * width);
  const rulings = Array<Ruling | undefined>(payments.length).fill(undefined);
  const profiles = new Map<string, Profile>();
  const profileOf = (key: string): Profile =>
    profiles.get(key) ?? (profiles.set(key, newProfile()).get(key) as Profile);
  const frauds: { second: number; payer: Profile; merchant: Profile }[] = [];
  let learned = 0;
  const order = [...payments.keys()].sort((a, b) => (payments[a]?.second ?? 0) - (payments[b]?.second ?? 0));
  for (const [done, row] of order.entries()) {
    progress('screening', done + 1, order.length);
    const { second, customer, merchant: name, amountMinor, fraud } = payments[row] as PastPayment;
    for (let next = frauds[learned]; next && next.second + LABEL_DELAY <= second; next = frauds[++learned])
      countFraud([next.payer, next.merchant], next.second, 1);
    const account = codes.customer(customer, currency);
    if (amountMinor <= 0 || isExempt(account, settings)) continue;
    const [payer, merchant] = [profileOf(account), profileOf(merchantKey(name, currency))];
    const at = fromEpochMilliseconds(second * 1000);
    const observation = { type: 'payment', account, at, amountMinor: BigInt(amountMinor), currency } as const;
    values.set(featuresOf(observation, payer, merchant), row * width);
    const signals = detect(payer, observation, settings);
    rulings[row] = { score: combinedScore(signals) / 100, flagged: signals.some(isSerious) };
    if (fraud) frauds.push({ second, payer, merchant });
  }
  return { values, rulings };
}

export function backtest(
  earlier: readonly PastPayment[],
  later: readonly PastPayment[],
  currency: string,
  settings: RiskSettings,
  progress: Progress = () => undefined,
): Backtest {
  const { values, rulings } = replay([...earlier, ...later], currency, settings, progress);
  const end = earlier.reduce((latest, { second }) => Math.max(latest, second), -Infinity);
  const start = later.reduce((first, { second }) => Math.min(first, second), Infinity);
  const samples = {
    values: values.subarray(0, earlier.length * width),
    seconds: Float64Array.from(earlier, ({ second }, row) => (rulings[row] ? second : Infinity)),
    knownAt: Float64Array.from(earlier, ({ second, fraud }) => (fraud ? second + LABEL_DELAY : NaN)),
    currency: new Uint16Array(earlier.length),
    currencies: [currency],
  };
  const { flagRate } = settings.model;
  const now = later.length > 0 ? Math.max(end, start) : end;
  const training = train({ samples, now, flagRate, inUse: undefined }, (round) => progress('training', round, ROUNDS));
  const { model } = training;

  // A file that marks only its frauds says by a blank that a payment is ordinary.
  const blank = later.some(({ fraud }) => fraud === false) ? undefined : false;
  const byRules = later.map(({ fraud = blank }, index) => ({
    score: 0,
    flagged: false,
    ...rulings[earlier.length + index],
    fraud,
  }));
  const byModel =
    model &&
    byRules.map(({ fraud }, index) => {
      progress('scoring', index + 1, later.length);
      const row = earlier.length + index;
      const score = (rulings[row] && scorePayment(model, rowOf({ values, width }, row), currency)) ?? 0;
      return { score, flagged: isFlagged(score, model, flagRate), fraud };
    });
  return {
    training,
    scores: (byModel ?? byRules).map(({ score }) => score),
    model: byModel ? figuresOf(byModel, Number(flagRate)) : null,
    rules: figuresOf(byRules, Number(flagRate)),
    unscreened: rulings.slice(earlier.length).filter((each) => !each).length,
    overlaps: start < end,
  };
}
