// Gradient-boosted trees with the logistic loss, grown on histograms.
import { seeded } from '../../random.js';
import { cutAbove, LOWEST, sortedColumn, type Table, type Tree } from './tree.js';

export const ROUNDS = 300;
const [DEPTH, RATE] = [5, 0.08];
/** What shrinks a leaf's value, and the least curvature that a leaf must have. */
const [RIDGE, MIN_WEIGHT] = [5, 0.5];
const FEATURE_SHARE = 0.5;
/** A row that is predicted well is looked at in few rounds, and then stands in for those like it. */
const [SURE_ERROR, LEAST_CHANCE] = [0.01, 0.02];
const BINS = 256;

/** Half of them follow all payments and half the frauds, which would otherwise share a few bins in the tails. */
function cutsOf(table: Table, frauds: Int32Array, feature: number): number[] {
  const cuts = new Set([LOWEST]);
  for (const rows of [table.rows, frauds]) {
    const column = sortedColumn({ ...table, rows }, feature);
    for (let step = 0; step < BINS / 2 - 1 && column.length > 0; step++)
      cuts.add(cutAbove(column[Math.floor((step * column.length) / (BINS / 2 - 1))] ?? 0));
  }
  return [...cuts].sort((a, b) => a - b);
}

/** For each row and feature, how many cuts its value is above. */
function binsOf({ values, width, rows }: Table, cuts: readonly number[][]): Uint8Array {
  const bins = new Uint8Array(rows.length * width);
  for (let index = 0; index < rows.length; index++)
    for (let feature = 0; feature < width; feature++) {
      const [value, own] = [values[(rows[index] ?? 0) * width + feature] ?? NaN, cuts[feature] ?? []];
      let [low, high] = [0, own.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (value > (own[middle] ?? 0)) low = middle + 1;
        else high = middle;
      }
      bins[index * width + feature] = low;
    }
  return bins;
}

interface Round {
  bins: Uint8Array;
  width: number;
  features: Int32Array;
  /** Each row's first and second derivative of the loss, side by side. */
  slopes: Float64Array;
}

/** The slopes of these rows, summed for each of the round's features and each bin. */
function histogramOf({ bins, width, features, slopes }: Round, rows: Int32Array): Float64Array {
  const sums = new Float64Array(features.length * BINS * 2);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] ?? 0;
    const first = slopes[2 * row] ?? 0;
    const second = slopes[2 * row + 1] ?? 0;
    for (let slot = 0; slot < features.length; slot++) {
      const at = 2 * (slot * BINS + (bins[row * width + (features[slot] ?? 0)] ?? 0));
      sums[at] = (sums[at] ?? 0) + first;
      sums[at + 1] = (sums[at + 1] ?? 0) + second;
    }
  }
  return sums;
}

/** A node's value, and the split that lowers the loss most, if any does. */
function weigh({ features }: Round, sums: Float64Array): { value: number; split?: [feature: number, bin: number] } {
  let [first, second] = [0, 0];
  for (let at = 0; at < 2 * BINS; at += 2) {
    first += sums[at] ?? 0;
    second += sums[at + 1] ?? 0;
  }
  let best = first ** 2 / (second + RIDGE) + 1e-6;
  let split: [number, number] | undefined;
  for (const [slot, feature] of features.entries()) {
    let [leftFirst, leftSecond] = [0, 0];
    for (let bin = 0; bin < BINS - 1; bin++) {
      leftFirst += sums[2 * (slot * BINS + bin)] ?? 0;
      leftSecond += sums[2 * (slot * BINS + bin) + 1] ?? 0;
      if (leftSecond < MIN_WEIGHT || second - leftSecond < MIN_WEIGHT) continue;
      const gain = leftFirst ** 2 / (leftSecond + RIDGE) + (first - leftFirst) ** 2 / (second - leftSecond + RIDGE);
      if (gain > best) [best, split] = [gain, [feature, bin]];
    }
  }
  const value = RATE * Math.max(-5, Math.min(5, -first / (second + RIDGE)));
  return { value: Math.round(value * 1e5) / 1e5 || 0, split };
}

/** Its thresholds are bins. */
function grow(round: Round, rows: Int32Array): Tree {
  const tree: Tree = [];
  const add = (own: Int32Array, sums: Float64Array, depth: number): number => {
    const { value, split } = weigh(round, sums);
    const index = tree.push([value]) - 1;
    if (!split || depth === DEPTH) return index;
    const [feature, bin] = split;
    let middle = 0;
    for (let at = 0; at < own.length; at++) {
      const row = own[at] ?? 0;
      if ((round.bins[row * round.width + feature] ?? 0) > bin) continue;
      own[at] = own[middle] ?? 0;
      own[middle++] = row;
    }
    // Only the smaller side is summed. The other is what is left.
    const [left, right] = [own.subarray(0, middle), own.subarray(middle)];
    const smaller = histogramOf(round, left.length < right.length ? left : right);
    for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] ?? 0) - (smaller[at] ?? 0);
    const [leftSums, rightSums] = left.length < right.length ? [smaller, sums] : [sums, smaller];
    tree[index] = [value, feature, bin, add(left, leftSums, depth + 1), add(right, rightSums, depth + 1)];
    return index;
  };
  add(rows, histogramOf(round, rows), 0);
  return tree;
}

function addTo(scores: Float64Array, tree: Tree, { bins, width }: Round): void {
  const flat = Int32Array.from(
    tree.flatMap(([, feature = -1, bin = 0, left = 0, right = 0]) => [feature, bin, left, right]),
  );
  const values = Float64Array.from(tree, ([value]) => value);
  for (let row = 0; row < scores.length; row++) {
    let at = 0;
    for (let feature = flat[0] ?? -1; feature >= 0; feature = flat[at] ?? -1)
      at = 4 * (flat[(bins[row * width + feature] ?? 0) > (flat[at + 1] ?? 0) ? at + 3 : at + 2] ?? 0);
    scores[row] = (scores[row] ?? 0) + (values[at >> 2] ?? 0);
  }
}

/** The trees add up to the log-odds of fraud. The same table always gives the same trees. */
export function boost(table: Table, fraud: Uint8Array, progress?: (round: number) => void): Tree[] {
  const { width, rows } = table;
  const frauds = rows.filter((row) => fraud[row] === 1);
  const cuts = Array.from({ length: width }, (_, feature) => cutsOf(table, frauds, feature));
  const [bins, slopes, random] = [binsOf(table, cuts), new Float64Array(2 * rows.length), seeded(1)];
  const base = Math.log(frauds.length / (rows.length - frauds.length));
  const [scores, drawn] = [new Float64Array(rows.length).fill(base), new Int32Array(rows.length)];
  const leastChance = Math.min(1, Math.max(LEAST_CHANCE, 5000 / rows.length));
  const trees: Tree[] = [[[base]]];
  for (let done = 0; done < ROUNDS; done++) {
    let count = 0;
    for (let index = 0; index < rows.length; index++) {
      const predicted = 1 / (1 + Math.exp(-(scores[index] ?? 0)));
      const error = predicted - (fraud[rows[index] ?? 0] ?? 0);
      const chance = Math.min(1, Math.max(leastChance, Math.abs(error) / SURE_ERROR));
      if (random.next() >= chance) continue;
      slopes[2 * index] = error / chance;
      slopes[2 * index + 1] = (predicted * (1 - predicted)) / chance;
      drawn[count++] = index;
    }
    const features = Int32Array.from(cuts.keys()).filter(() => random.chance(FEATURE_SHARE));
    const round = { bins, width, features, slopes };
    const tree = grow(round, drawn.subarray(0, count));
    addTo(scores, tree, round);
    trees.push(
      tree.map((node) =>
        node.length === 1 ? node : [node[0], node[1], cuts[node[1]]?.[node[2]] ?? -LOWEST, node[3], node[4]],
      ),
    );
    progress?.(done + 1);
  }
  return trees;
}
