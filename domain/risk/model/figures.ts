// How well scores tell fraud from the rest.
import { z } from 'zod';

const share = z.number().nullable();

export const figuresView = z.object({
  payments: z.number(),
  frauds: z.number(),
  flaggedShare: z.number().describe('Of all payments.'),
  falseFlagShare: z.number().describe('Of the ordinary ones.'),
  precision: share.describe('The share of fraud among the flagged. This and the next three are null without labels.'),
  recall: share.describe('The share of fraud that is flagged.'),
  averagePrecision: share,
  recallAtFlagRate: share.describe(
    'The recall at the lowest threshold that flags at most `flagRate` of these ordinary payments.',
  ),
  curve: z.array(z.object({ recall: z.number(), precision: z.number() })).describe('At most 100 points.'),
});
export type Figures = z.infer<typeof figuresView>;

/** One payment. One whose truth is not known counts only towards the share that is flagged. */
export interface Scored {
  score: number;
  flagged: boolean;
  fraud: boolean | undefined;
}

export function figuresOf(all: readonly Scored[], flagRate: number): Figures {
  const known = all.filter(({ fraud }) => fraud !== undefined).sort((a, b) => b.score - a.score);
  const count = (test: (each: Scored) => boolean | undefined): number => known.filter(test).length;
  const frauds = count(({ fraud }) => fraud);
  const ordinary = known.length - frauds;
  const curve: Figures['curve'] = [];
  let [found, before, averagePrecision, recallAtFlagRate] = [0, 0, 0, 0];
  for (const [index, { score, fraud }] of known.entries()) {
    if (fraud) found += 1;
    // No threshold parts equal scores.
    if (known[index + 1]?.score === score || found === before) continue;
    const point = { recall: found / frauds, precision: found / (index + 1) };
    averagePrecision += ((found - before) / frauds) * point.precision;
    if (index + 1 - found <= flagRate * ordinary) recallAtFlagRate = point.recall;
    if (Math.floor((100 * found) / frauds) > Math.floor((100 * before) / frauds)) curve.push(point);
    before = found;
  }
  const [flagged, caught] = [count((each) => each.flagged), count((each) => each.flagged && each.fraud)];
  const ifLabelled = (value: number): number | null => (frauds > 0 && !Number.isNaN(value) ? value : null);
  return {
    payments: all.length,
    frauds,
    flaggedShare: all.filter((each) => each.flagged).length / Math.max(all.length, 1),
    falseFlagShare: (flagged - caught) / Math.max(ordinary, 1),
    precision: ifLabelled(caught / flagged),
    recall: ifLabelled(caught / frauds),
    averagePrecision: ifLabelled(Math.min(1, averagePrecision)),
    recallAtFlagRate: ifLabelled(recallAtFlagRate),
    curve,
  };
}
