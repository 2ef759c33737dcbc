// From a mapping's sources to functions that read them in a row.
import { storable } from '../../domain/input.js';
import { absolute } from '../../domain/money.js';
import { UnreadableReport } from '../../domain/evidence/line.js';
import {
  AMOUNT_FIELDS,
  type AmountField,
  type AmountSource,
  type Columns,
  type Mapping,
  type Term,
  type TextField,
  type TextSource,
} from '../../domain/reconciliation/mapping.js';
import { readAmount, type Exact } from './cell/amount.js';
import { BadCell, cellOf, squash, type Cell, type Row } from './cell/index.js';
import { zoneInHeading } from './cell/zone.js';
import type { Headings } from './header.js';

/** A file's header and what stands above it, with the mapping that fits. */
export interface Layout {
  mapping: Mapping;
  headings: Headings;
  above: readonly Row[];
}

/** Where a value comes from, in one row. */
export interface Place {
  /** As a message names it. */
  title: string;
  read: (row: Row) => Cell;
  /** The zone that its heading names. */
  zone?: string | undefined;
}

/** Of several places, the one that has a row's value. */
export type Text = (row: Row) => Place;

export interface Amount {
  source: AmountSource;
  places: Place[];
  /** Positive for money that comes in. Null if its cells are blank. */
  read: (row: Row, currency: string) => Exact | null;
}

export type Fields = Partial<Record<TextField, Text> & Record<AmountField, Amount>>;

export function refuse(row: Row, { title, read }: Place, problem: string): never {
  const value = read(row) === '' ? 'it' : JSON.stringify(storable(String(read(row)), 60));
  throw new UnreadableReport(`Line ${row.line}, column ${title}: ${value} ${problem}`);
}

/** Names the line and column of a cell that `read` cannot. */
export function readAt<Value>(row: Row, place: Place, read: (cell: Cell) => Value): Value {
  try {
    return read(place.read(row));
  } catch (error) {
    if (error instanceof BadCell) refuse(row, place, error.message);
    throw error;
  }
}

export function cellIn(row: Row, text: Text | undefined): Cell {
  return text ? text(row).read(row) : '';
}

export function columnNamed({ mapping, headings }: Layout, name: string): Place {
  const position = headings.positionOf(name, mapping);
  const heading = headings.titleOf(position) ?? name;
  const title = /^#\d+$/.test(name) ? name.slice(1) : `"${heading}"`;
  return { title, zone: zoneInHeading(heading), read: (row) => cellOf(row, position) };
}

function cellAbove({ above, headings }: Layout, label: string): Cell {
  for (const [index, { cells }] of above.entries()) {
    const [position, next] = [cells.findIndex((cell) => squash(cell) === squash(label)), above[index + 1]];
    if (position >= 0 && next) return cellOf(next, position);
  }
  throw new UnreadableReport(`Above the header on line ${headings.row.line}, no value stands under "${label}".`);
}

function placeOf(layout: Layout, source: Exclude<TextSource, unknown[]>): Place {
  if (typeof source === 'string') return columnNamed(layout, source);
  if ('value' in source) return { title: 'of the mapping', read: () => source.value };
  if ('above' in source) {
    const cell = cellAbove(layout, source.above);
    return { title: `"${source.above}", above the header`, zone: zoneInHeading(source.above), read: () => cell };
  }
  if ('join' in source) {
    const parts = source.join.map((part) => textOf(layout, part));
    const read = (row: Row): Cell => {
      const cells = parts.map((part) => cellIn(row, part));
      return cells.includes('') ? '' : cells.join(' ');
    };
    return { title: parts.map((part) => part(layout.headings.row).title).join(' with '), read };
  }
  const [whole, pattern] = [columnNamed(layout, source.column), new RegExp(source.matches, 'i')];
  return {
    ...whole,
    read(row) {
      const found = pattern.exec(storable(String(whole.read(row))));
      return (found?.[1] ?? found?.[0] ?? '').trim();
    },
  };
}

export function textOf(layout: Layout, source: TextSource): Text {
  if (!Array.isArray(source)) {
    const place = placeOf(layout, source);
    return () => place;
  }
  const all = source.map((each) => textOf(layout, each)) as [Text, ...Text[]];
  // If all are blank, a message names one that the file has.
  const fallback = all.find((each) => cellIn(layout.headings.row, each) !== '') ?? all[0];
  return (row) => (all.find((each) => cellIn(row, each) !== '') ?? fallback)(row);
}

const CREDITS = ['CR', 'C', 'Credit', 'Crédit', 'CRDT', 'Haben', 'H', 'Bij', 'In', '+'];
const DEBITS = ['DR', 'D', 'DB', 'Debit', 'Débit', 'DBIT', 'Soll', 'S', 'Af', 'Out', '-'];

/** `sign` is that of money coming in, in a column that has only its sign to say so. */
function termOf(layout: Layout, term: Term, sign: bigint): Omit<Amount, 'source'> {
  const { mapping } = layout;
  const read = (row: Row, place: Place, currency: string): Exact | null =>
    readAt(row, place, (cell) => readAmount(cell, currency, mapping));
  if (typeof term === 'string' || 'minus' in term) {
    const [place, factor] =
      typeof term === 'string' ? [columnNamed(layout, term), sign] : [columnNamed(layout, term.minus), -sign];
    return {
      places: [place],
      read(row, currency) {
        const amount = read(row, place, currency);
        return amount && amount * factor;
      },
    };
  }
  if ('credit' in term) {
    const places = [columnNamed(layout, term.credit), columnNamed(layout, term.debit)] as [Place, Place];
    return {
      places,
      read(row, currency) {
        const [credit, debit] = [read(row, places[0], currency), read(row, places[1], currency)];
        if (debit !== null && debit < 0n && mapping.unsigned !== false)
          refuse(row, places[1], 'is a negative debit. If debits have their sign, list both columns to add them up.');
        return credit === null && debit === null ? null : (credit ?? 0n) - (debit ?? 0n);
      },
    };
  }
  const places = [columnNamed(layout, term.column), columnNamed(layout, term.direction)] as [Place, Place];
  const signs = new Map([
    ...[term.credits ?? CREDITS].flat().map((word) => [squash(word), 1n] as const),
    ...[term.debits ?? DEBITS].flat().map((word) => [squash(word), -1n] as const),
  ]);
  return {
    places,
    read(row, currency) {
      const amount = read(row, places[0], currency);
      if (!amount) return amount;
      const direction =
        signs.get(squash(places[1].read(row))) ??
        refuse(row, places[1], 'says neither credit nor debit. List such words under "credits" and "debits".');
      if (amount < 0n && direction > 0n) refuse(row, places[0], 'is negative, and is marked as a credit.');
      return absolute(amount) * direction;
    },
  };
}

function amountOf(layout: Layout, source: AmountSource, sign: bigint): Amount {
  const terms = [source].flat().map((term) => termOf(layout, term, sign));
  return {
    source,
    places: terms.flatMap(({ places }) => places),
    read: (row, currency) =>
      terms.reduce<Exact | null>((total, term) => {
        const amount = term.read(row, currency);
        return amount === null ? total : (total ?? 0n) + amount;
      }, null),
  };
}

export function fieldsOf(layout: Layout, columns: Columns): Fields {
  const feeSign = layout.mapping.feeSign === 'negative' ? 1n : -1n;
  return Object.fromEntries(
    Object.entries<unknown>(columns)
      .filter(([, source]) => source !== undefined)
      .map(([field, source]) => [
        field,
        (AMOUNT_FIELDS as string[]).includes(field)
          ? amountOf(layout, source as AmountSource, ['gross', 'net', 'paid'].includes(field) ? 1n : feeSign)
          : textOf(layout, source as TextSource),
      ]),
  );
}
