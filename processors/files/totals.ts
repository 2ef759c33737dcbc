// Checking a file's own totals against its lines, and keeping the fractions of a cent that rounding would lose.
import { absolute, money } from '../../domain/money.js';
import { UnreadableReport, type Line } from '../../domain/evidence/line.js';
import type { Mapping } from '../../domain/reconciliation/mapping.js';
import { ONE_MINOR, rounded, type Exact } from './cell/amount.js';
import type { Row } from './cell/index.js';
import { currencyIn, placeIn, type Figures } from './figures.js';
import { digestOf, type Sorted } from './row.js';
import { cellIn, refuse } from './source.js';

const FIELDS = ['gross', 'fee', 'net', 'count'] as const;
type Sums = Record<(typeof FIELDS)[number], bigint>;
type Total = NonNullable<Sorted['total']>;
const ZERO: Sums = { gross: 0n, fee: 0n, net: 0n, count: 0n };

/** A report may add up its lines, or those and the rows that the mapping skips, or amounts without their signs. */
const WAYS = ['lines', 'rows', 'unturned'] as const;
type Way = (typeof WAYS)[number];
const ANY_CURRENCY = '';

export class Totals {
  readonly faults: string[] = [];
  checked = 0;
  /** By way and currency. */
  private readonly sums = new Map<string, Sums>();
  /** The same, as each rule's last row found them. */
  private readonly earlier = new Map<Total, Map<string, Sums>>();
  private readonly currencies = new Set<string>();
  private readonly waiting: [Row, Total][] = [];

  constructor(private readonly mapping: Mapping) {}

  add(way: Way, { currency, gross, fee, net }: Figures): void {
    if (way === 'lines') this.currencies.add(currency);
    for (const key of [`${way} ${currency}`, `${way} ${ANY_CURRENCY}`]) {
      const sums = this.sums.get(key) ?? ZERO;
      this.sums.set(key, {
        gross: sums.gross + gross,
        fee: sums.fee + fee,
        net: sums.net + net,
        count: sums.count + 1n,
      });
    }
  }

  /** A row that comes before all lines is of the whole file. Another is of its section, or of all so far. */
  state(row: Row, total: Total): void {
    if (this.currencies.size === 0) {
      if (this.waiting.length < 1000) this.waiting.push([row, total]);
    } else this.check(row, total);
  }

  finish(): void {
    this.earlier.clear();
    for (const [row, total] of this.waiting.splice(0)) this.check(row, total);
  }

  private statedIn(row: Row, total: Total, currency: string | undefined): [keyof Sums, bigint][] {
    return FIELDS.flatMap((field): [keyof Sums, bigint][] => {
      if (field === 'count') {
        const digits = String(cellIn(row, total.count)).replace(/[,.'\s](?=\d{3})/g, '');
        if (!total.count || digits === '') return [];
        return [[field, /^\d{1,15}$/.test(digits) ? BigInt(digits) : refuse(row, total.count(row), 'is not a count.')]];
      }
      const place = placeIn(row, total[field]);
      if (place.read(row) === '') return [];
      const code = currency ?? refuse(row, place, 'is a total that names no currency, and the lines have several.');
      const amount = total[field]?.read(row, code) ?? null;
      return amount === null ? [] : [[field, field === 'fee' ? -amount : amount]];
    });
  }

  private check(row: Row, total: Total): void {
    const named = currencyIn(row, total.currency);
    const [only = this.mapping.currency ?? 'USD', another] = this.currencies;
    const currency = named ?? (another === undefined ? only : undefined);
    const stated = this.statedIn(row, total, currency);
    if (stated.length === 0) return;
    this.checked += 1;
    const earlier = this.earlier.get(total) ?? new Map<string, Sums>();
    this.earlier.set(total, earlier);
    const candidates = WAYS.flatMap((way) => {
      const key = `${way} ${named ?? ANY_CURRENCY}`;
      const [all = ZERO, before = ZERO] = [this.sums.get(key), earlier.get(key)];
      earlier.set(key, all);
      return [before, ZERO].map((start) => (field: keyof Sums) => all[field] - start[field]);
    });
    const differs = (sum: (field: keyof Sums) => bigint): [keyof Sums, bigint] | undefined =>
      stated.find(([field, value]) => absolute(sum(field) - value) >= (field === 'count' ? 1n : ONE_MINOR));
    const [section] = candidates;
    const [field, value = 0n] = (section && candidates.every(differs) && differs(section)) || [];
    if (!section || field === undefined || this.faults.length >= 100) return;
    const say = (amount: Exact): string =>
      field === 'count' ? String(amount) : money(rounded(amount), currency ?? only);
    this.faults.push(
      `Line ${row.line} gives the total ${field} as ${say(value)}, and the lines come to ${say(section(field))}. Rows are missing, changed or misread.`,
    );
  }
}

const MAX_BATCHES = 100_000;

/** What rounding has left over in each batch. It becomes a line, so that the lines add up as the processor's do. */
export class Remainders {
  private readonly left = new Map<string, { last: Line; gross: Exact; net: Exact }>();

  add({ gross, net }: Figures, lines: readonly Line[]): void {
    const [line] = lines;
    if (!line || (gross % ONE_MINOR === 0n && net % ONE_MINOR === 0n)) return;
    const key = `${line.currency} ${line.batch ?? ''}`;
    const sofar = this.left.get(key) ?? { last: line, gross: 0n, net: 0n };
    if (this.left.size > MAX_BATCHES)
      throw new UnreadableReport(`Line ${line.line}: the file has over 100,000 batches. Split it into several.`);
    this.left.set(key, {
      last: line.occurredAt >= sofar.last.occurredAt ? line : sofar.last,
      gross: sofar.gross + gross - rounded(gross) * ONE_MINOR,
      net: sofar.net + net - rounded(net) * ONE_MINOR,
    });
  }

  lines(): Line[] {
    return [...this.left.values()].map(({ last: { line, currency, batch, occurredAt, written }, gross, net }) => ({
      ...{ line, currency, batch, occurredAt, written: digestOf([written, 'rounding']) },
      ...{ kind: 'fee', type: 'Rounding', reversal: false, description: 'Fractions of a cent' },
      ...{ transactionId: null, payment: null, part: null, paid: null, breakdown: null },
      ...{ grossMinor: rounded(gross), feeMinor: rounded(gross) - rounded(net), netMinor: rounded(net) },
    }));
  }
}
