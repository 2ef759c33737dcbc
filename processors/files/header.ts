// Finding a mapping's columns in a header.
import { storable } from '../../domain/input.js';
import { UnreadableReport } from '../../domain/evidence/line.js';
import type { AmountSource, Mapping, TextSource } from '../../domain/reconciliation/mapping.js';
import { squash, type Cell, type Row } from './cell/index.js';

/** A report that Holdbook can tell by its header. */
export interface Signature {
  /** As it continues "This is". */
  title: string;
  /** Sets of headings that no other report has together. */
  marks: string[][];
}

/** A column that is named as "#3" has that position, whatever its heading. */
function fixedPosition(name: string): number | undefined {
  return /^#[1-9]\d*$/.test(name) ? Number(name.slice(1)) - 1 : undefined;
}

function namesIn(source: TextSource | AmountSource | undefined): string[] {
  if (source === undefined || typeof source === 'string') return [source ?? []].flat();
  if (Array.isArray(source)) return source.flatMap(namesIn);
  if ('join' in source) return namesIn(source.join);
  if ('direction' in source) return [source.column, source.direction];
  if ('column' in source) return [source.column];
  return 'above' in source || 'value' in source ? [] : Object.values(source);
}

/** Every heading that a mapping names. */
export function headingsOf({ columns, rules = [], byKind = {} }: Mapping): string[] {
  const sources = [columns, ...Object.values(byKind), ...rules.map((rule) => rule.columns ?? rule.total ?? {})];
  const names = [
    ...sources.flatMap((each) => Object.values<TextSource | AmountSource | undefined>(each).flatMap(namesIn)),
    ...rules.flatMap(({ when, unless }) => Object.keys({ ...when, ...unless })),
  ];
  return [...new Set(names)].filter((name) => fixedPosition(name) === undefined);
}

/** A row that may be a header. */
export class Headings {
  private readonly positions = new Map<string, number[]>();

  constructor(readonly row: Row) {
    for (const [index, cell] of row.cells.entries()) {
      const name = squash(cell);
      (this.positions.get(name) ?? this.positions.set(name, []).get(name))?.push(index);
    }
  }

  /** Where a heading stands, or else the first of its aliases that does. "Fee" is not "Fee %" if the header has both. */
  private find(name: string, { aliases = {} }: Pick<Mapping, 'aliases'> = {}): number[] {
    const others = Object.entries(aliases).flatMap(([each, names]) => (squash(each) === squash(name) ? names : []));
    const spelled = (cell: Cell | undefined): string => String(cell).trim().toLowerCase();
    for (const each of [name, ...others]) {
      const found = this.positions.get(squash(each));
      const exact = found?.filter((index) => spelled(this.row.cells[index]) === spelled(each));
      if (found) return exact?.length ? exact : found;
    }
    return [];
  }

  has(name: string, mapping?: Mapping): boolean {
    return this.find(name, mapping).length > 0;
  }

  bears({ marks }: Signature, mapping?: Mapping): boolean {
    return marks.some((names) => names.every((name) => this.has(name, mapping)));
  }

  /** What a mapping needs and does not find. Of the columns that may have a line's type or time, it needs one. */
  lacks(mapping: Mapping): string[] {
    const { optional = [], columns } = mapping;
    const absent = (name: string): boolean => fixedPosition(name) === undefined && !this.has(name, mapping);
    const needed = headingsOf(mapping).filter((name) => !optional.some((each) => squash(each) === squash(name)));
    const vital = [columns.type, columns.occurredAt].map(namesIn).filter((names) => names.every(absent));
    return [...new Set([...needed.filter(absent), ...vital.flatMap((names) => names.slice(-1))])];
  }

  /** A second column of the heading is refused, unless it is only for the description. */
  positionOf(name: string, mapping: Mapping): number | undefined {
    const fixed = fixedPosition(name);
    if (fixed !== undefined) return fixed;
    const [first, second] = this.find(name, mapping);
    if (second === undefined || namesIn(mapping.columns.description).includes(name)) return first;
    throw new UnreadableReport(
      `Line ${this.row.line}, column "${this.titleOf(second)}": the header has it twice. Remove one.`,
    );
  }

  titleOf(position: number | undefined): string | undefined {
    return storable(String(this.row.cells[position ?? -1] ?? ''), 60).trim() || undefined;
  }
}
