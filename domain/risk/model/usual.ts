// Learning without labels: a payment is as suspect as its features are rare, each at its suspect end.
import { FEATURES } from './feature.js';
import { cutAbove, LOWEST, sortedColumn, type Table, type Tree } from './tree.js';

/** Each step of a tail holds this share of the one before. */
const STEP = 0.85;

/** A staircase whose leaves are minus the logarithm of the share of payments that lie as far out. That averages 1. */
function tailOf(column: Float32Array, feature: number, end: 'high' | 'low', weight: number): Tree {
  const fromEnd = (count: number): number => column[end === 'high' ? column.length - count : count - 1] ?? 0;
  const rarity = (count: number): number =>
    Math.round(1e5 * weight * Math.log((column.length + 1) / (count + 1))) / 1e5;
  const tree: Tree = [[weight, feature, LOWEST, 1, 2], [0.7 * weight]];
  let [beyond, last] = [column.length, NaN];
  for (let count = column.length; count >= 1; count = Math.floor(count * STEP)) {
    const cut = end === 'high' ? cutAbove(fromEnd(count)) : -cutAbove(-fromEnd(count));
    if (cut === last) continue;
    const [leaf, next] = [tree.length + 1, tree.length + 2];
    tree.push(end === 'high' ? [weight, feature, cut, leaf, next] : [weight, feature, cut, next, leaf], [
      rarity(beyond),
    ]);
    last = cut;
    beyond = column.reduce((total, value) => total + Number(end === 'high' ? value > cut : value <= cut), 0);
  }
  tree.push([rarity(beyond)]);
  return tree;
}

/** The trees add up to the average rarity, less 4 so that a usual payment scores near 0.05. */
export function learnUsual(table: Table): Tree[] {
  const suspects = FEATURES.flatMap(({ suspect }, feature) => (suspect ? { feature, suspect } : []));
  const tails = suspects.map(({ feature, suspect }) =>
    tailOf(sortedColumn(table, feature), feature, suspect, 1 / suspects.length),
  );
  return [[[-4]], ...tails];
}
