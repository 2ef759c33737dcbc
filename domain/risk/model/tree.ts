// What both learners produce: trees whose leaves add up to a score.
import { z } from 'zod';

/**
 * `[value, feature, threshold, left, right]`, or `[value]` for a leaf. A payment goes right if its feature is above the
 * threshold, so one that is not known goes left. An inner node's value is the average of what lies under it.
 */
const node = z.union([z.tuple([z.number()]), z.tuple([z.number(), z.int(), z.number(), z.int(), z.int()])]);
export type Node = z.infer<typeof node>;
export const treeSchema = z.array(node);
export type Tree = z.infer<typeof treeSchema>;

const LEAF: Node = [0];

/** Below every feature's range, so that a split here parts the known from the unknown. */
export const LOWEST = -1e9;

/** A threshold of few digits that this value does not pass. */
export function cutAbove(value: number): number {
  return (Math.round(value * 1e4) + 1) / 1e4;
}

/** With `weights`, it also adds to each feature's place how far its splits moved the score. */
export function scoreOf(trees: readonly Tree[], values: Float32Array, weights?: Float64Array): number {
  let score = 0;
  for (const tree of trees) {
    let at = tree[0] ?? LEAF;
    while (at.length === 5) {
      const next: Node = tree[(values[at[1]] ?? NaN) > at[2] ? at[4] : at[3]] ?? LEAF;
      if (weights) weights[at[1]] = (weights[at[1]] ?? 0) + next[0] - at[0];
      at = next;
    }
    score += at[0];
  }
  return score;
}

/** Rows of `width` features, end to end, and which of them to learn from. */
export interface Table {
  values: Float32Array;
  width: number;
  rows: Int32Array;
}

export function rowOf({ values, width }: Pick<Table, 'values' | 'width'>, row: number): Float32Array {
  return values.subarray(row * width, (row + 1) * width);
}

/** One feature's known values, in order, from at most 100,000 evenly spaced rows. */
export function sortedColumn({ values, width, rows }: Table, feature: number): Float32Array {
  const stride = Math.ceil(rows.length / 100_000);
  const column = new Float32Array(Math.ceil(rows.length / stride));
  for (let index = 0; index < column.length; index++)
    column[index] = values[(rows[index * stride] ?? 0) * width + feature] ?? NaN;
  return column.filter((value) => !Number.isNaN(value)).sort();
}
