// Training: learn from earlier payments, judge on later ones, and decide which model is to be in use.
import { fromEpochMilliseconds } from '../../time.js';
import { boost } from './boost.js';
import { FEATURES } from './feature.js';
import { figuresOf } from './figures.js';
import { level, logistic, scorePayment, type Model, type Weights } from './model.js';
import { MIN_FRAUDS, MIN_ORDINARY, split, type Samples, type Split } from './split.js';
import { rowOf, type Table } from './tree.js';
import { learnUsual } from './usual.js';

const MIN_UNLABELLED = 1000;
const MIN_IN_CURRENCY = 20;
const MIN_TO_COMPARE = 20;
const width = FEATURES.length;

export interface Lesson {
  samples: Samples;
  /** In epoch seconds. Nothing that was paid or known later is used. */
  now: number;
  flagRate: string;
  inUse: Model | undefined;
}

export interface Training {
  outcome: 'replaced' | 'recalibrated' | 'kept' | 'too_little_data';
  detail: string;
  payments: number;
  frauds: number;
  /** What is to be in use from now on, if that changes. */
  model?: Model;
}

/** A lesson, with its payments sorted out. */
type Work = Lesson & Split & { fraud: Uint8Array };

function currencyOf({ currencies, currency }: Samples, row: number): string {
  return currencies[currency[row] ?? 0] ?? '';
}

/** The median amount of each currency that has enough payments. The amount is the first feature. */
function levelsOf(samples: Samples, rows: Int32Array): Model['levels'] {
  const levels: Model['levels'] = {};
  for (const [index, name] of samples.currencies.entries()) {
    const own = rows.filter((row) => samples.currency[row] === index);
    const amounts = Float32Array.from(own, (row) => samples.values[row * width] ?? 0).sort();
    if (own.length >= MIN_IN_CURRENCY) levels[name] = amounts[own.length >> 1] ?? 0;
  }
  return levels;
}

function tableOf({ samples, earlier }: Work, levels: Model['levels']): Table {
  const table = { values: samples.values.slice(), width, rows: earlier };
  for (const row of earlier) level(rowOf(table, row), levels[currencyOf(samples, row)] ?? 0);
  return table;
}

/**
 * Flags a standard error fewer ordinary payments than are allowed, so that later ones keep within the rate too. It lies
 * halfway, in log-odds, to the next higher score.
 */
function thresholdOf(ordinary: Float64Array, all: readonly number[], rate: number): number {
  const allowed = rate * ordinary.length;
  const highest = ordinary.toSorted().at(-1 - Math.floor(Math.max(0, allowed - Math.sqrt(allowed)))) ?? 0;
  const next = all.reduce((least, score) => (score > highest && score < least ? score : least), 1);
  const odds = (score: number): number => Math.log(score / (1 - score));
  return next === 1 || highest === 0 ? highest : Math.max(highest, logistic((odds(highest) + odds(next)) / 2));
}

function stretchOf({ seconds }: Samples, rows: Int32Array): { from: string; to: string } {
  const at = (row = 0): string => fromEpochMilliseconds((seconds[row] ?? 0) * 1000);
  return { from: at(rows[0]), to: at(rows.at(-1)) };
}

/** Sets a model's threshold and figures. `drifted` says that the threshold which it came with no longer fits. */
function calibrate(
  given: Weights & Pick<Model, 'kind' | 'trainedOn'> & Partial<Model>,
  { samples, earlier, later, fraud, flagRate }: Work,
): { model: Model; drifted: boolean } {
  const rate = Number(flagRate);
  const score = (row: number): number =>
    scorePayment(given, rowOf({ values: samples.values, width }, row), currencyOf(samples, row)) ?? 0;
  const scores = Array.from(later, score);
  // A rate cannot be read off few payments, so the latest of the earlier ones make up the number.
  const lacking = Math.max(0, Math.min(10 / rate, 100_000) - later.length);
  const borrowed = earlier.subarray(Math.max(0, earlier.length - lacking)).filter((row) => !fraud[row]);
  const fresh = Float64Array.from(scores.filter((_, index) => !fraud[later[index] ?? 0]));
  const ordinary = Float64Array.from([...Array.from(borrowed, score), ...fresh]);
  const allowed = rate * ordinary.length;
  // A model flatters the payments that it was trained on, so those can only raise the threshold.
  const threshold = Math.max(...[fresh, ordinary].map((some) => thresholdOf(some, [...some, ...scores], rate))) || 1;
  const scored = scores.map((each, index) => ({
    score: each,
    flagged: each > threshold,
    fraud: fraud[later[index] ?? 0] === 1,
  }));
  const flags = ordinary.filter((each) => each > (given.threshold ?? threshold)).length;
  const { kind, trainedOn, levels, trees } = given;
  const heldOut = { ...stretchOf(samples, later), ...figuresOf(scored, rate) };
  return {
    model: { kind, threshold, flagRate, trainedOn, heldOut, levels, trees },
    drifted:
      threshold !== given.threshold &&
      (given.flagRate !== flagRate || flags > allowed || (allowed >= 10 && flags < allowed / 3)),
  };
}

function merit({ heldOut }: Model): number {
  return heldOut.averagePrecision ?? 0;
}

/** Boosted trees are kept only if they do as well as the model without labels. */
function learn(work: Work, levels: Model['levels'], progress?: (round: number) => void): Model {
  const { samples, earlier, fraud, labelled } = work;
  const table = tableOf(work, levels);
  const trainedOn = {
    ...stretchOf(samples, earlier),
    payments: earlier.length,
    frauds: earlier.filter((row) => fraud[row]).length,
  };
  const ordinary = { ...table, rows: earlier.filter((row) => !fraud[row]) };
  const usual = calibrate({ kind: 'usual', trainedOn, levels, trees: learnUsual(ordinary) }, work).model;
  if (!labelled) return usual;
  const boosted = calibrate({ kind: 'boosted', trainedOn, levels, trees: boost(table, fraud, progress) }, work).model;
  return merit(boosted) >= merit(usual) ? boosted : usual;
}

type Choice = Pick<Training, 'outcome' | 'detail' | 'model'>;

/** `model` is the new one, if one could be trained, and `lack` says why not. */
function choose(work: Work, levels: Model['levels'], model: Model | undefined, lack: string): Choice {
  const { inUse, labelled, later } = work;
  if (!inUse && model) return { outcome: 'replaced', detail: 'This is the first model.', model };
  if (!inUse || later.length < MIN_TO_COMPARE)
    return { outcome: 'too_little_data', detail: `${lack} The rules ${inUse ? 'and the model in use ' : ''}carry on.` };
  // It is given the currencies that have come since, or it would never score them.
  const { model: old, drifted } = calibrate({ ...inUse, levels: { ...levels, ...inUse.levels } }, work);
  const stale = drifted || Object.keys(old.levels).length > Object.keys(inUse.levels).length;
  let why = model ? 'Too little fraud is known to show that a new model is better.' : lack;
  if (model && labelled) {
    const against = `an average precision of ${merit(model).toFixed(3)} on the held-out payments, against ${merit(old).toFixed(3)}`;
    if (merit(model) > merit(old)) return { outcome: 'replaced', detail: `The new model has ${against}.`, model };
    why = `The new model is no better, with ${against}.`;
  } else if (model && old.kind === 'usual' && stale)
    return {
      outcome: 'replaced',
      detail: 'The model in use no longer fits the latest payments, or the flag rate.',
      model,
    };
  return stale
    ? { outcome: 'recalibrated', detail: `${why} The model in use is fitted to the latest payments.`, model: old }
    : { outcome: 'kept', detail: why };
}

/** The same lesson always gives the same result. */
export function train(lesson: Lesson, progress?: (round: number) => void): Training {
  const { samples, now } = lesson;
  const fraud = Uint8Array.from(samples.knownAt, (knownAt) => Number(knownAt <= now));
  const past = Int32Array.from(samples.seconds.keys()).filter((row) => (samples.seconds[row] ?? 0) <= now);
  const levels = levelsOf(samples, past);
  const rows = past.filter((row) => levels[currencyOf(samples, row)] !== undefined);
  const counts = { payments: past.length, frauds: past.filter((row) => fraud[row]).length };
  const work = { ...lesson, ...split(rows, samples, fraud, now), fraud };
  const learned = work.labelled || rows.length >= MIN_UNLABELLED ? learn(work, levels, progress) : undefined;
  const model = learned?.kind === 'boosted' || rows.length >= MIN_UNLABELLED ? learned : undefined;
  const need = learned
    ? `What is known of fraud teaches nothing yet, and a model without labels needs ${MIN_UNLABELLED} payments.`
    : `A model needs ${MIN_UNLABELLED} payments, or else ${MIN_FRAUDS} frauds with ${MIN_ORDINARY} ordinary payments, some before them and some after.`;
  const lack = `Too little data: ${counts.payments} payments, of which ${counts.frauds} are known to be fraud. ${need}`;
  return { ...counts, ...choose(work, levels, model, lack) };
}
