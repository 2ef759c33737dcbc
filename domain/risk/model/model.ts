// A trained model: how it scores a payment, and how it says why.
import { z } from 'zod';
import { money } from '../../money.js';
import { found, type Signal } from '../anomaly.js';
import { FEATURES, type Unit } from './feature.js';
import { figuresView } from './figures.js';
import { scoreOf, treeSchema } from './tree.js';

const stretch = z.object({ from: z.string(), to: z.string() });

export const modelFacts = z.object({
  kind: z.enum(['usual', 'boosted']).describe('`usual` needs no labels. `boosted` has learned from them.'),
  threshold: z.number().describe('A payment that scores more is flagged.'),
  flagRate: z.string(),
  trainedOn: stretch.extend({ payments: z.number(), frauds: z.number() }),
  heldOut: stretch.extend(figuresView.shape).describe('How it did on later payments, which it was not trained on.'),
});

export const modelSchema = modelFacts.extend({
  /** For each currency that it knows, the logarithm of the median amount. Money is weighed against that. */
  levels: z.record(z.string(), z.number()),
  trees: z.array(treeSchema),
});
export type Model = z.infer<typeof modelSchema>;
export type Weights = Pick<Model, 'levels' | 'trees'>;
export type VersionedModel = Model & { version: number };

export const modelView = modelFacts.extend({
  version: z.number(),
  inUse: z.boolean(),
  currencies: z.array(z.string()).describe('It scores payments in these.'),
  createdAt: z.string(),
});
export type ModelView = z.infer<typeof modelView>;

const MONEY = FEATURES.flatMap(({ unit }, index) => (unit === 'money' ? index : []));

/** Changes a payment's features so that they mean the same in every currency. */
export function level(values: Float32Array, by: number): Float32Array {
  for (const index of MONEY) values[index] = (values[index] ?? NaN) - by;
  return values;
}

export function logistic(sum: number): number {
  return 1 / (1 + Math.exp(-sum));
}

/** From 0 to 1, or nothing in a currency that the model does not know. */
export function scorePayment(
  { levels, trees }: Weights,
  values: Float32Array,
  currency: string,
  weights?: Float64Array,
): number | undefined {
  const by = levels[currency];
  return by === undefined ? by : logistic(scoreOf(trees, level(values.slice(), by), weights));
}

function some(value: number, noun: string): string {
  return `${Math.round(value)} ${noun}${Math.round(value) === 1 ? '' : 's'}`;
}

const SPELLINGS: Record<Unit, (value: number, currency: string) => string> = {
  // A feature has about six digits, and one more would be made up.
  money: (value, currency) => money(BigInt(Math.round(Number(Math.exp(value).toPrecision(5)))), currency),
  times: (value) => `${Number(Math.exp(value).toPrecision(2))} times`,
  seconds(value) {
    const seconds = Math.exp(value) - 1;
    if (seconds < 5400) return seconds < 90 ? some(seconds, 'second') : some(seconds / 60, 'minute');
    return seconds < 172_800 ? some(seconds / 3600, 'hour') : some(seconds / 86_400, 'day');
  },
  deviations: (value) => `${Math.abs(value).toFixed(1)} deviations ${value < 0 ? 'below' : 'above'}`,
  count: (value) => some(value, 'payment'),
  share: (value) => `${Number(Math.min(100, value * 100).toPrecision(2))}%`,
  days: (value) => `${some(value, 'day')} ago`,
  hour: (value) => `${value}:00 UTC`,
  flag: (value) => (value ? 'other than' : 'the same as'),
};

/** The three features that raised the score most, each with its value. */
function reasonsFor(model: Weights, values: Float32Array, currency: string): string[] {
  const weights = new Float64Array(FEATURES.length);
  scorePayment(model, values, currency, weights);
  return FEATURES.map((feature, index) => ({ ...feature, value: values[index] ?? NaN, weight: weights[index] ?? 0 }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 3)
    .map(({ name, words, unit, value, unknown }) => {
      const said = Number.isNaN(value)
        ? (unknown ?? 'the payer has few recent payments')
        : words.replace('*', SPELLINGS[unit](value, currency));
      return `${said} (${name})`;
    });
}

export interface Verdict {
  score: number;
  signal: Signal | undefined;
}

/** A flag rate of zero turns the flags off at once, without waiting for the next training. */
export function isFlagged(score: number, { threshold }: Model, flagRate: string): boolean {
  return score > threshold && Number(flagRate) > 0;
}

export function judge(
  model: VersionedModel,
  values: Float32Array,
  currency: string,
  flagRate = model.flagRate,
): Verdict | undefined {
  const { version, threshold } = model;
  const score = scorePayment(model, values, currency);
  if (score === undefined) return undefined;
  if (!isFlagged(score, model, flagRate)) return { score, signal: undefined };
  const reasons = reasonsFor(model, values, currency);
  const evidence = `Model ${version} scores it ${score.toPrecision(3)}, and flags above ${threshold.toPrecision(3)}. What weighed most: ${reasons.join('; ') || 'no one feature'}.`;
  return { score, signal: found('model', 'high', (score - threshold) / (1 - threshold), evidence) };
}
