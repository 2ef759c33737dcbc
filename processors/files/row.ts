// From one row to what it is: a line, a total, or nothing.
import { hash } from 'node:crypto';
import { storable } from '../../domain/input.js';
import { UnreadableReport, type Line } from '../../domain/evidence/line.js';
import type { BySign, Meaning, Rule } from '../../domain/reconciliation/mapping.js';
import { toInstant, type Instant } from '../../domain/time.js';
import { rounded } from './cell/amount.js';
import type { Row } from './cell/index.js';
import { atTimeOfDay, readTime, type LocalTime } from './cell/time.js';
import { offsetOf, statedOffset } from './cell/zone.js';
import { inMinorUnits, readFigures, withSigns, type Figures } from './figures.js';
import { headingsOf } from './header.js';
import { fitted, kindOf, meaningOf, namedKind, ruleTest, typeLookup } from './kind.js';
import {
  cellIn,
  columnNamed,
  fieldsOf,
  readAt,
  refuse,
  textOf,
  type Fields,
  type Layout,
  type Text,
} from './source.js';

/** What the rules make of a row. */
export interface Sorted {
  fields: Fields;
  kind?: BySign | undefined;
  skip?: string | undefined;
  total?: (Fields & { count?: Text | undefined }) | undefined;
}

export interface ReadRow {
  /** Unrounded, with and without the signs that `unsigned` gives. */
  figures: Figures;
  unturned: Figures;
  /** None if it moves no money, and two if it holds back a reserve. */
  lines: Line[];
  skip?: string;
}

function textIn(row: Row, text: Text | undefined): string | null {
  return storable(String(cellIn(row, text))) || null;
}

function idIn(row: Row, text: Text | undefined): string | null {
  const value = cellIn(row, text);
  if (!text || value === '') return null;
  if (typeof value === 'number' ? value >= 1e15 : /^\d([.,]\d+)?E\+\d+$/i.test(value))
    refuse(
      row,
      text(row),
      'is an id that a spreadsheet has rounded. Use the file as the processor gave it, or import the column as text.',
    );
  return String(value).length > 200 ? refuse(row, text(row), 'is too long for an id.') : storable(String(value));
}

export function digestOf(cells: readonly unknown[]): string {
  return hash('sha256', cells.join('\n').toLowerCase(), 'base64url').slice(0, 22);
}

/** The cells that every export of a line has. Their hash is stored, so this list never changes. */
function writtenIn(row: Row, { type, reference, currency, occurredAt, timeOfDay, gross, net }: Fields): string {
  const amounts = (gross ?? net)?.places.map(({ read }) => read(row)) ?? [];
  return digestOf([...[type, reference, currency, occurredAt, timeOfDay].map((text) => cellIn(row, text)), ...amounts]);
}

export class RowReader {
  private readonly fields: Fields;
  private readonly rules: (Partial<Sorted> & { test: (row: Row) => boolean; anyShape: (row: Row) => boolean })[];
  private readonly byKind: Map<string, Fields>;
  private readonly lookUp: ReturnType<typeof typeLookup>;
  private readonly needed: number;

  /** `epochDays` is set for a workbook, whose rows end with their last value. */
  constructor(
    private readonly layout: Layout,
    private readonly epochDays?: number,
  ) {
    const { mapping, headings } = layout;
    this.fields = fieldsOf(layout, mapping.columns);
    this.rules = (mapping.rules ?? []).map((rule) => this.compile(rule));
    this.byKind = new Map(Object.entries(mapping.byKind ?? {}).map(([kind, each]) => [kind, fieldsOf(layout, each)]));
    this.lookUp = typeLookup(mapping.types);
    const positions = headingsOf(mapping).map((name) => headings.positionOf(name, mapping) ?? 0);
    this.needed = epochDays === undefined ? Math.max(0, ...positions) + 1 : 0;
  }

  private compile(rule: Rule): RowReader['rules'][number] {
    const { layout } = this;
    const { when = {}, unless = {}, skip, kind, columns, total } = rule;
    const { count, ...totals } = total ?? {};
    const { currency, gross, fee, net } = this.fields;
    const own = Object.keys(totals).some((field) => field !== 'currency') || count ? {} : { currency, gross, fee, net };
    const isFirst = (name: string): boolean => layout.headings.positionOf(name, layout.mapping) === 0;
    const [named, byFirst] = [
      Object.keys(when).map((name) => columnNamed(layout, name)),
      Object.keys({ ...when, ...unless }).every(isFirst),
    ];
    return {
      skip,
      kind,
      fields: columns && fieldsOf(layout, columns),
      total: total && {
        ...own,
        ...fieldsOf(layout, totals),
        count: count === undefined ? undefined : textOf(layout, count),
      },
      test: ruleTest(rule, (name) => columnNamed(layout, name).read),
      // A cell that is missing or out of place must not be what leaves a damaged row out.
      anyShape: (row) => byFirst || (named.length > 0 && named.every(({ read }) => read(row) !== '')),
    };
  }

  private misshapen({ line, cells }: Row): UnreadableReport | undefined {
    const width = this.layout.headings.row.cells.length;
    if (cells.length >= this.needed && cells.slice(width).every((cell) => cell === '')) return undefined;
    const cause =
      cells.length > width
        ? 'A value may hold the separator without quotes.'
        : 'The line is cut short, or is not part of the table. A rule in the settings can skip a footer.';
    return new UnreadableReport(
      `Line ${line}, column ${Math.min(cells.length, width) + 1}: the line has ${cells.length} cells and the header ${width}. ${cause}`,
    );
  }

  /** The rule for a row that stands above the header, if it states totals. */
  totalAbove(row: Row): Sorted['total'] {
    return this.rules.find((rule) => rule.total && rule.anyShape(row) && rule.test(row))?.total;
  }

  sort(row: Row): Sorted {
    const matching = this.rules.filter(({ test }) => test(row));
    const fields = matching.reduceRight((all, rule) => (rule.fields ? { ...all, ...rule.fields } : all), this.fields);
    const fault = this.misshapen(row);
    const ending = matching.find(({ skip, total, anyShape }) => (skip ?? total) && (!fault || anyShape(row)));
    if (ending) return { fields, skip: ending.skip, total: ending.total };
    if (fault) throw fault;
    const type = textIn(row, fields.type) ?? '';
    const kind = matching.find((rule) => rule.kind)?.kind ?? this.lookUp(type);
    return { fields, kind, skip: kind === 'skip' ? `type ${type || 'blank'}` : undefined };
  }

  private instantOf(row: Row, fields: Fields, text: Text, { local, fraction, zone }: LocalTime): Instant {
    const { timeZone } = this.layout.mapping;
    const inCell = zone ?? text(row).zone ?? fields.timeOfDay?.(row).zone;
    const name = inCell ?? textIn(row, fields.timeZone);
    const offset =
      (name === null ? offsetOf(timeZone ?? 'UTC', local) : statedOffset(name, local, timeZone)) ??
      refuse(
        row,
        ((inCell === undefined && fields.timeZone) || text)(row),
        'is unknown, or could be several time zones. Name the zone with the option "timeZone".',
      );
    return toInstant(`${local}.${fraction}${offset}`);
  }

  private timesOf(row: Row, fields: Fields): Pick<Line, 'occurredAt' | 'writtenOn' | 'paidOutAt'> {
    const { timeOfDay, paidOutAt } = fields;
    const occurredAt = fields.occurredAt as Text;
    const read = (text: Text): LocalTime =>
      readAt(row, text(row), (cell) => readTime(cell, this.layout.mapping.dateOrder, this.epochDays));
    const date = read(occurredAt);
    const apart = timeOfDay && cellIn(row, timeOfDay) !== '';
    const time = apart ? readAt(row, timeOfDay(row), (cell) => atTimeOfDay(date, cell)) : date;
    return {
      occurredAt: this.instantOf(row, fields, occurredAt, time),
      // A spreadsheet gives a bare date its midnight.
      writtenOn: time.local.endsWith('T00:00:00') ? undefined : time.local.slice(0, 10),
      paidOutAt:
        paidOutAt && cellIn(row, paidOutAt) !== '' && cellIn(row, fields.batch) !== ''
          ? this.instantOf(row, fields, paidOutAt, read(paidOutAt))
          : undefined,
    };
  }

  private meaningIn(row: Row, { fields, kind }: Sorted, { gross }: Figures): Meaning {
    const type = textIn(row, fields.type);
    if (kind === undefined && type === null)
      refuse(row, (fields.type as Text)(row), 'is blank. To give such rows a kind, name the type "" under "types".');
    return meaningOf(kind ?? namedKind(type ?? ''), gross);
  }

  read(row: Row, sorted: Sorted): ReadRow {
    try {
      return this.readLines(row, sorted);
    } catch (error) {
      const date = sorted.fields.occurredAt as Text;
      if (error instanceof UnreadableReport && cellIn(row, date) === '')
        refuse(
          row,
          date(row),
          'is blank. If this row is a total or a footer, remove it or give it a rule in the settings.',
        );
      throw error;
    }
  }

  private readLines(row: Row, sorted: Sorted): ReadRow {
    const { mapping } = this.layout;
    const { paid, ...unturned } = readFigures(row, sorted.fields, mapping);
    const meaning = this.meaningIn(row, sorted, unturned);
    const figures = withSigns(row, sorted.fields, mapping, meaning, unturned);
    const type = textIn(row, sorted.fields.type);
    if (meaning === 'skip') return { figures, unturned, lines: [], skip: `type ${type ?? 'blank'}` };
    const fields = this.byKind.has(meaning) ? { ...sorted.fields, ...this.byKind.get(meaning) } : sorted.fields;
    const part = (field: 'reserve' | 'commission' | 'markup' | 'scheme' | 'interchange'): bigint =>
      -rounded(fields[field]?.read(row, figures.currency) ?? 0n);
    const [amounts, reserveMinor] = [inMinorUnits(figures), part('reserve')];
    if (!figures.gross && !figures.fee && !figures.net && !reserveMinor) return { figures, unturned, lines: [] };
    const breakdown = {
      commission: part('commission'),
      markup: part('markup'),
      scheme: part('scheme'),
      interchange: part('interchange'),
    };
    const line = fitted({
      line: row.line,
      ...kindOf(meaning),
      type: type ?? meaning,
      transactionId: idIn(row, fields.id),
      payment: idIn(row, fields.reference),
      alias: idIn(row, fields.otherReference),
      part: idIn(row, fields.partReference),
      ...amounts,
      feeMinor: amounts.feeMinor - reserveMinor,
      netMinor: amounts.netMinor + reserveMinor,
      paid,
      breakdown: Object.values(breakdown).some(Boolean) ? breakdown : null,
      batch: idIn(row, fields.batch),
      description: textIn(row, fields.description),
      ...this.timesOf(row, fields),
      written: writtenIn(row, sorted.fields),
    });
    if (!reserveMinor) return { figures, unturned, lines: [line] };
    const reserve: Line = {
      ...line,
      ...{ kind: 'reserve', type: 'Reserve', reversal: false, paid: null, breakdown: null },
      ...{ grossMinor: -reserveMinor, feeMinor: 0n, netMinor: -reserveMinor },
      transactionId: line.transactionId && `${line.transactionId} reserve`,
      written: digestOf([line.written, 'reserve']),
    };
    return { figures, unturned, lines: [line, reserve] };
  }
}
