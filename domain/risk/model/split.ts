// Which payments a model learns from, and which later ones judge it.
import { DAY } from './trail.js';

/** An installation's past payments, in any order. Row n of each array is one payment. */
export interface Samples {
  /** Its features, end to end. */
  values: Float32Array<ArrayBuffer>;
  seconds: Float64Array<ArrayBuffer>;
  /** When it became known as fraud, or NaN. */
  knownAt: Float64Array<ArrayBuffer>;
  /** Its place in `currencies`. */
  currency: Uint16Array<ArrayBuffer>;
  currencies: string[];
}

export const MIN_FRAUDS = 15;
export const MIN_ORDINARY = 200;
/** Without ordinary payments after the frauds, trees learn the date, and then flag all that comes later. */
const MIN_ORDINARY_HELD_OUT = 50;
const MAX_HELD_OUT = 50_000;

export interface Split {
  /** Rows, oldest first. */
  earlier: Int32Array;
  later: Int32Array;
  /** Both sides have enough fraud, and enough that is not, to learn from and to judge by. */
  labelled: boolean;
}

/**
 * The latest fifth is held out, up to 50,000, or as much more or less as leaves both kinds on both sides. The cut moves back
 * to midnight, UTC, unless too little would be left before it.
 */
function cut(rows: Int32Array, { seconds }: Samples, fraud: Uint8Array): Split {
  const places = Int32Array.from(rows.keys()).filter((place) => fraud[rows[place] ?? 0]);
  const [count, enough] = [places.length, places.length >= MIN_FRAUDS];
  const least = enough ? (places[Math.ceil(count * 0.6) - 1] ?? 0) + 1 : 0;
  const lastOrdinary =
    Int32Array.from(rows.keys())
      .filter((place) => !fraud[rows[place] ?? 0])
      .at(-MIN_ORDINARY_HELD_OUT) ?? 0;
  const most = enough ? Math.min(lastOrdinary, places[count - Math.min(Math.floor(count / 5), 100)] ?? 0) : rows.length;
  const wanted = Math.max(least, Math.min(most, rows.length - Math.min(Math.ceil(rows.length / 5), MAX_HELD_OUT)));
  const midnight = Math.floor((seconds[rows[wanted] ?? 0] ?? 0) / DAY) * DAY;
  const whole = rows.findIndex((row) => (seconds[row] ?? 0) >= midnight);
  const at = whole >= Math.max(least, wanted * 0.75) ? whole : wanted;
  const ordinaryBefore = at - places.filter((place) => place < at).length;
  const labelled = enough && at <= most && rows.length - count >= MIN_ORDINARY && ordinaryBefore >= MIN_ORDINARY / 2;
  return { earlier: rows.subarray(0, at), later: rows.subarray(at), labelled };
}

/**
 * A payment that is younger than the usual wait for a label may be fraud that nobody has reported yet. Those are left
 * out, up to a quarter of the whole period, as long as enough fraud remains.
 */
export function split(given: Int32Array, samples: Samples, fraud: Uint8Array, now: number): Split {
  const secondOf = (row: number): number => samples.seconds[row] ?? 0;
  const rows = given.toSorted((a, b) => secondOf(a) - secondOf(b) || a - b);
  const waits = Float64Array.from(
    rows.filter((row) => fraud[row]),
    (row) => (samples.knownAt[row] ?? 0) - secondOf(row),
  ).sort();
  const wait = Math.min(waits[waits.length >> 1] ?? 0, (now - secondOf(rows[0] ?? 0)) / 4);
  for (const some of [rows.filter((row) => secondOf(row) <= now - wait), rows]) {
    const parts = cut(some, samples, fraud);
    if (parts.labelled) return parts;
  }
  return cut(rows, samples, new Uint8Array(0));
}
