// One pass through a file: its lines, and what there is to say of them.
import { isAboutPayment, UnreadableReport, type Line, type Remarks } from '../../domain/evidence/line.js';
import type { Mapping, ReportOptions } from '../../domain/reconciliation/mapping.js';
import { decimalMarkIn } from './cell/amount.js';
import { isBlank, squash, type Cell, type Row } from './cell/index.js';
import { dateOrderIn } from './cell/time.js';
import { readFigures } from './figures.js';
import type { Format } from './format.js';
import { RowReader } from './row.js';
import { cellIn, type Fields, type Layout } from './source.js';
import type { Table } from './table/index.js';
import { Remainders, Totals } from './totals.js';

/** The rows that hold data: no blank ones, and not the header again where files were joined. */
export async function* dataRows({ rows, header }: Table<unknown>): AsyncGenerator<Row> {
  const headings = (cells: readonly Cell[], count?: number): string => squash(cells.slice(0, count).join());
  const start = headings(header.cells, 4);
  for await (const row of rows()) {
    if (isBlank(row)) continue;
    if (headings(row.cells, 4) !== start || !/[^,\s]/.test(start)) yield row;
    else if (headings(row.cells) !== headings(header.cells))
      throw new UnreadableReport(
        `Line ${row.line}, column 1: a second header has other columns than the first. Import each report by itself.`,
      );
  }
}

function amountsIn(row: Row, { gross, fee, net, paid }: Fields): Cell[] {
  return [gross, fee, net, paid].flatMap((amount) => amount?.places.map(({ read }) => read(row)) ?? []);
}

/** Reads until some cell has settled each doubtful spelling. A later cell that disagrees is then an error. */
export async function inferSpelling(table: Table<unknown>, layout: Layout): Promise<ReportOptions> {
  const reader = new RowReader(layout, table.epochDays);
  let { decimal, dateOrder } = layout.mapping;
  let ofTotals = layout.above
    .flatMap((row) => amountsIn(row, reader.totalAbove(row) ?? {}))
    .map(decimalMarkIn)
    .find(Boolean);
  for await (const row of dataRows(table)) {
    const { fields, skip, total } = reader.sort(row);
    for (const cell of total ? amountsIn(row, total) : []) ofTotals ??= decimalMarkIn(cell);
    if (total) continue;
    const times = [fields.occurredAt, fields.paidOutAt].map((text) => String(cellIn(row, text)));
    for (const time of times) dateOrder ??= dateOrderIn(time);
    if (skip !== undefined) continue;
    for (const cell of amountsIn(row, fields)) decimal ??= decimalMarkIn(cell);
    const yearFirst = times.slice(0, fields.paidOutAt ? 2 : 1).every((time) => /^\d{4}/.test(time));
    if (decimal && (dateOrder ?? yearFirst)) break;
  }
  return { decimal: decimal ?? ofTotals, dateOrder };
}

function hasFractions(row: Row, fields: Fields, { decimal }: Mapping): boolean {
  return amountsIn(row, { ...fields, paid: undefined }).some((cell) =>
    typeof cell === 'number'
      ? !Number.isInteger(cell)
      : decimal !== undefined && /\d/.test(cell) && cell.includes(decimal),
  );
}

const NO_MONEY = 'no money moved';

/** What has been seen of the lines so far. */
class Observations {
  fractions = false;
  negatives = false;
  count = 0;
  private readonly fees = { paid: 0, credited: 0 };
  private readonly payments = { named: 0, unnamed: 0 };
  private payouts = 0;
  private implied = 0;

  see(line: Line): void {
    const { kind, grossMinor, feeMinor, payment, alias, part, paidOutAt } = line;
    this.count += 1;
    if (kind === 'charge' && grossMinor > 0n && feeMinor !== 0n) this.fees[feeMinor > 0n ? 'paid' : 'credited'] += 1;
    if (isAboutPayment(line)) this.payments[(payment ?? alias ?? part) === null ? 'unnamed' : 'named'] += 1;
    if (kind === 'payout') this.payouts += 1;
    if (paidOutAt) this.implied += 1;
  }

  unnamed({ withoutReferences }: Format): string | undefined {
    return this.payments.unnamed > 0 && this.payments.named === 0 ? withoutReferences : undefined;
  }

  warnings(format: Format, { unit, unsigned }: Mapping): (string | false | undefined)[] {
    const { count, fractions, fees, payouts, implied } = this;
    return [
      count > 0 &&
        !fractions &&
        unit === undefined &&
        'Every amount is a whole number, so they may be cents. They were read as whole units: "unit" in the mapping says "minor", "hundredths" or "major".',
      fees.credited > 0 &&
        fees.paid === 0 &&
        'Every fee on a charge was read as money coming back. Check "feeSign" in the mapping.',
      unsigned &&
        this.negatives &&
        'The mapping says "unsigned", and some amounts are negative. Those were read as money going out too.',
      this.unnamed(format),
      implied > 0 &&
        'Its payouts are named in columns. Each is booked as the sum of its lines, unless its own line or event tells of it. If some of its lines are in another file, import that too.',
      count > 0 && payouts + implied === 0 && format.withoutPayouts,
    ];
  }
}

/** `done` gets the remarks, once the last line has been read. */
export async function* readLines(
  table: Table<unknown>,
  format: Format,
  layout: Layout,
  done: (remarks: Remarks) => void,
): AsyncGenerator<Line> {
  const { mapping, above } = layout;
  const reader = new RowReader(layout, table.epochDays);
  const hasTotals = mapping.rules?.some(({ total }) => total) === true;
  const [totals, remainders, seen] = [new Totals(mapping), new Remainders(), new Observations()];
  const skipped = new Map<string, number>();
  const skip = (reason: string): void => {
    const key = skipped.has(reason) || skipped.size < 100 ? reason : 'other reasons';
    skipped.set(key, (skipped.get(key) ?? 0) + 1);
  };
  const moves = (line: Line): boolean => Boolean(line.grossMinor || line.feeMinor || line.netMinor);

  for (const row of above) {
    const total = reader.totalAbove(row);
    if (total) totals.state(row, total);
  }
  for await (const row of dataRows(table)) {
    const sorted = reader.sort(row);
    if (sorted.total) {
      totals.state(row, sorted.total);
      skip('totals');
    } else if (sorted.skip !== undefined) {
      skip(sorted.skip);
      try {
        if (hasTotals) totals.add('rows', readFigures(row, sorted.fields, mapping));
      } catch (error) {
        // A row that is skipped need not have amounts.
        if (!(error instanceof UnreadableReport)) throw error;
      }
    } else {
      const { figures, unturned, lines, skip: reason = NO_MONEY } = reader.read(row, sorted);
      if (hasTotals) {
        totals.add('rows', figures);
        if (reason === NO_MONEY) totals.add('lines', figures);
        totals.add('unturned', unturned);
      }
      if (mapping.round) remainders.add(figures, lines);
      seen.negatives ||= unturned.gross < 0n;
      seen.fractions ||= mapping.unit !== undefined || hasFractions(row, sorted.fields, mapping);
      if (!lines.some(moves)) skip(reason);
      for (const line of lines.filter(moves)) {
        seen.see(line);
        yield line;
      }
    }
  }
  totals.finish();
  yield* remainders.lines().filter(moves);
  const warnings = [
    ...seen.warnings(format, mapping),
    hasTotals && totals.checked === 0 && 'It has no totals row, so nothing shows that it is whole.',
  ];
  done({
    skipped: Object.fromEntries(skipped),
    warnings: warnings.filter((each) => typeof each === 'string'),
    faults: totals.faults,
    unnamed: seen.unnamed(format),
  });
}
