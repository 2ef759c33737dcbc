// Repeatable randomness, for sample data, benchmarks and tests. Nothing that moves real money uses it.

export interface Random {
  /** From 0 up to 1. */
  next: () => number;
  chance: (probability: number) => boolean;
  /** From `low` to `high`, both included. */
  integer: (low: number, high: number) => number;
  pick: <Item>(items: readonly Item[]) => Item;
  normal: (mean: number, deviation: number) => number;
}

export function seeded(seed: number): Random {
  let state = seed >>> 0;
  // A Weyl sequence through MurmurHash3's finalizer.
  const next = (): number => {
    state = (state + 0x9e3779b9) >>> 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
  const integer = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    integer,
    chance: (probability) => next() < probability,
    pick: <Item>(items: readonly Item[]) => items[integer(0, items.length - 1)] as Item,
    normal: (mean, deviation) =>
      mean + deviation * Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
  };
}
