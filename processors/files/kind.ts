// Which rules a row falls under, and what kind of line its type makes.
import type { Line } from '../../domain/evidence/line.js';
import {
  MEANINGS,
  type BySign,
  type Condition,
  type Mapping,
  type Meaning,
  type Rule,
} from '../../domain/reconciliation/mapping.js';
import { squash, type Cell } from './cell/index.js';

/** Whether a text is the given pieces, in order, with anything between them. */
function fits(pieces: readonly string[], text: string): boolean {
  const [first = '', ...rest] = pieces;
  const last = rest.pop();
  if (last === undefined) return text === first;
  let from = text.startsWith(first) ? first.length : Infinity;
  for (const piece of rest) from = text.includes(piece, from) ? text.indexOf(piece, from) + piece.length : Infinity;
  return from + last.length <= text.length && text.endsWith(last);
}

/** `column` gives the way to a heading's cell in a row of any sort. */
export function ruleTest<Row>(
  { when, unless }: Rule,
  column: (name: string) => (row: Row) => Cell,
): (row: Row) => boolean {
  const plain = (cell: Cell): string => String(cell).normalize().trim().toLowerCase();
  const testOf = (condition: Condition): ((row: Row) => boolean) => {
    const tests = Object.entries(condition).map(([name, values]) => {
      const [read, patterns] = [column(name), [values].flat().map((value) => plain(value).split('*'))];
      return (row: Row) => {
        const text = plain(read(row));
        return patterns.some((pieces) => fits(pieces, text));
      };
    });
    return (row) => tests.every((test) => test(row));
  };
  const [chosen, excepted] = [testOf(when ?? {}), unless && testOf(unless)];
  return (row) => chosen(row) && !excepted?.(row);
}

/** A type that is named in full comes before a pattern, and a later pattern before an earlier. */
export function typeLookup(types: Mapping['types'] = {}): (type: string) => BySign | undefined {
  const exact = new Map(
    Object.entries(types)
      .filter(([type]) => !type.includes('*'))
      .map(([type, kind]) => [squash(type), kind]),
  );
  const patterns = Object.entries(types)
    .filter(([type]) => type.includes('*'))
    .map(([type, kind]) => [type.split('*').map(squash), kind] as const)
    .reverse();
  return (type) => {
    const text = squash(type);
    return exact.get(text) ?? (type === '' ? undefined : patterns.find(([pieces]) => fits(pieces, text))?.[1]);
  };
}

/** A type that is not listed may be a kind's own name. */
export function namedKind(type: string): Meaning {
  return MEANINGS.find((meaning) => meaning !== 'skip' && meaning === type.toLowerCase()) ?? 'other';
}

export function meaningOf(kind: BySign, grossMinor: bigint): Meaning {
  return typeof kind === 'string' ? kind : grossMinor > 0n ? kind.in : kind.out;
}

/** A reserve that is released is told by its sign alone. */
export function kindOf(meaning: Exclude<Meaning, 'skip'>): Pick<Line, 'kind' | 'reversal'> {
  if (meaning === 'dispute_reversal' || !meaning.endsWith('_reversal'))
    return { kind: meaning as Line['kind'], reversal: false };
  return { kind: meaning.replace('_reversal', '') as Line['kind'], reversal: meaning !== 'reserve_reversal' };
}

/** For lines that come from a processor's API, with their cells by the headings of its file. */
export function classifier(
  mapping: Mapping,
): (
  type: string,
  grossMinor: bigint,
  cells?: Record<string, string | null>,
) => Pick<Line, 'kind' | 'type' | 'reversal'> {
  const lookUp = typeLookup(mapping.types);
  const rules = (mapping.rules ?? [])
    .filter(({ kind }) => kind)
    .map((rule) => ({
      ...rule,
      test: ruleTest<Record<string, string | null>>(rule, (name) => (row) => row[name] ?? ''),
    }));
  return (type, grossMinor, cells = {}) => {
    const meaning = meaningOf(
      rules.find(({ test }) => test(cells))?.kind ?? lookUp(type) ?? namedKind(type),
      grossMinor,
    );
    return { ...kindOf(meaning === 'skip' ? 'other' : meaning), type };
  };
}

/** Gives fetched lines the kinds that a processor's settings name. */
export async function* withTypes(lines: AsyncIterable<Line>, types: Mapping['types']): AsyncGenerator<Line> {
  const lookUp = typeLookup(types);
  for await (const line of lines) {
    const kind = lookUp(line.type);
    const meaning = kind && meaningOf(kind, line.grossMinor);
    if (meaning !== 'skip') yield meaning ? fitted({ ...line, ...kindOf(meaning) }) : line;
  }
}

/** Corrects a kind that the line's amounts rule out. A balance that is carried over posts nothing, so it can have no fee. */
export function fitted(line: Line): Line {
  const { kind, grossMinor, feeMinor, netMinor } = line;
  if (['charge', 'refund', 'other'].includes(kind) && grossMinor === 0n)
    return { ...line, kind: 'fee', reversal: false };
  return kind === 'carry_over' && (feeMinor !== 0n || netMinor !== grossMinor) ? { ...line, kind: 'other' } : line;
}
