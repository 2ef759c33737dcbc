// Measuring JSON before it is parsed, since 3 bytes of it can become 60 in memory. Workflow code imports this file, so it
// must import nothing.

export interface JsonLimits {
  depth: number;
  /** In one list. */
  items: number;
  /** In one object. */
  fields: number;
  /** Lists and objects in all. */
  containers: number;
  /** Values of any kind in all. */
  values: number;
  /** Different field names in all. A parser is slow at each new one. */
  names: number;
}

/**
 * For Temporal's payloads. Far deeper JSON overflows the stack when it is passed on to an activity, and a few
 * payloads of far more objects fill the heap. Activities' results are held to these too. The densest is a list of
 * splits, and Temporal's 2 MB hold fewer than 70,000 of those.
 */
export const PAYLOAD_LIMITS: JsonLimits = {
  depth: 32,
  items: Infinity,
  fields: 10_000,
  containers: 70_000,
  values: 400_000,
  names: 50_000,
};

export interface JsonSize {
  values: number;
  /** The first limit that is passed. If one list or object passes it, `path` leads there. */
  excess?: { limit: keyof JsonLimits; path: (string | number)[] };
}

const [QUOTE, COMMA, COLON, BACKSLASH] = [0x22, 0x2c, 0x3a, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

interface Container {
  isList: boolean;
  commas: number;
  /** Where the name of an object's current field starts and ends. */
  nameStart: number;
  nameEnd: number;
}

function pathThrough(open: readonly Container[], bytes: Uint8Array): (string | number)[] {
  return open.map(({ isList, commas, nameStart, nameEnd }) =>
    isList ? commas : new TextDecoder().decode(bytes.subarray(nameStart, Math.min(nameEnd, nameStart + 200))),
  );
}

/** FNV-1a, cut to a small integer. Two names with one hash count once, which only errs on the lenient side. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return hash >> 1;
}

/** Stops at the first limit that is passed. Whether the text is JSON at all is left to the parser. */
export function measureJson(bytes: Uint8Array, limits: JsonLimits): JsonSize {
  const open: Container[] = [];
  const names = new Set<number>();
  let [values, containers, textStart, textEnd] = [1, 0, 0, 0];
  let inner: Container | undefined;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (textStart = ++at; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
      textEnd = at;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      inner = { isList: byte === OPEN_LIST, commas: 0, nameStart: 0, nameEnd: 0 };
      values++;
      if (open.push(inner) > limits.depth) return { values, excess: { limit: 'depth', path: [] } };
      if (++containers > limits.containers) return { values, excess: { limit: 'containers', path: [] } };
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
      open.pop();
      inner = open.at(-1);
    } else if (byte === COLON && inner) {
      inner.nameStart = textStart;
      inner.nameEnd = textEnd;
      if (names.add(hashOf(bytes, textStart, textEnd)).size > limits.names)
        return { values, excess: { limit: 'names', path: [] } };
      // A run of colons must not have the same long text hashed again and again.
      textStart = textEnd;
    } else if (byte === COMMA && inner) {
      const limit = inner.isList ? 'items' : 'fields';
      if (++inner.commas >= limits[limit])
        return { values, excess: { limit, path: pathThrough(open.slice(0, -1), bytes) } };
      if (++values > limits.values) return { values, excess: { limit: 'values', path: [] } };
    }
  }
  return { values };
}
