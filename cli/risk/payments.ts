// Reads a file of past payments for the backtest.
import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { parse } from 'csv-parse';
import { instant } from '../../domain/input.js';
import { exponentOf, MAX_AMOUNT_MINOR } from '../../domain/money.js';
import type { PastPayment } from '../../domain/risk/model/backtest.js';

const REQUIRED = ['time', 'customer', 'amount'] as const;
const COLUMNS = [...REQUIRED, 'merchant', 'fraud'] as const;
type Cells = Record<(typeof COLUMNS)[number], string>;

const LABELS = new Map([
  ['', undefined],
  ['0', false],
  ['1', true],
]);

/** A data frame writes 343 as 343.0 once its column has a blank, and that is still the same customer. */
function plain(cell = ''): string {
  return cell.replace(/^(\d+)\.0+$/, '$1');
}

function wrong(column: keyof Cells, cells: Cells, wanted: string): never {
  throw new Error(`${column} is ${JSON.stringify(cells[column].slice(0, 60))}: use ${wanted}.`);
}

function toPayment(cells: Cells, exponent: number): PastPayment {
  const { time, customer, merchant, amount, fraud } = cells;
  const second = /^\d{1,11}(\.\d+)?$/.test(time)
    ? Number(time)
    : Date.parse(instant.safeParse(time.toUpperCase().replace(' ', 'T')).data ?? '') / 1000;
  if (Number.isNaN(second)) wrong('time', cells, 'epoch seconds, or an RFC 3339 time such as 2026-01-31T23:59:59Z');
  const minor = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(amount) ? Number(amount) * 10 ** exponent : NaN;
  if (!(minor <= Number(MAX_AMOUNT_MINOR))) wrong('amount', cells, 'a plain decimal such as 49.99');
  if (!LABELS.has(fraud)) wrong('fraud', cells, '0, 1 or nothing');
  return {
    second: Math.floor(second),
    customer: customer || 'guest',
    merchant: merchant || undefined,
    amountMinor: Math.round(minor),
    fraud: LABELS.get(fraud),
  };
}

function placesIn(header: readonly string[]): number[] {
  const names = header.map((name) => name.toLowerCase());
  const missing = REQUIRED.filter((name) => !names.includes(name));
  if (missing.length > 0)
    throw new Error(
      `the header lacks ${missing.join(', ')}. Name the columns ${COLUMNS.join(', ')}, separated by commas.`,
    );
  const twice = COLUMNS.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (twice) throw new Error(`the header has ${twice} twice.`);
  return COLUMNS.map((name) => names.indexOf(name));
}

async function isGzip(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  return buffer.readUInt16BE() === 0x1f8b;
}

/** Any row that cannot be read refuses the whole file, since a score for each row would otherwise lose its place. */
export async function readPayments(path: string, currency: string): Promise<PastPayment[]> {
  const [payments, exponent] = [Array<PastPayment>(), exponentOf(currency)];
  let places: number[] | undefined;
  const parser = parse({
    bom: true,
    trim: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    max_record_size: 1_000_000,
    on_record(row, { lines }) {
      try {
        const [time = '', customer = '', amount = '', merchant = '', fraud = ''] =
          places?.map((place) => plain(row[place])) ?? [];
        if (places) payments.push(toPayment({ time, customer, amount, merchant, fraud }, exponent));
        else places = placesIn(row);
        return null;
      } catch (error) {
        throw new Error(`line ${lines}: ${(error as Error).message}`, { cause: error });
      }
    },
  }).resume();
  try {
    const unzip = (await isGzip(path)) ? [createGunzip()] : [];
    await pipeline([createReadStream(path), ...unzip, parser]);
  } catch (error) {
    throw new Error(`${path} cannot be read: ${(error as Error).message}`, { cause: error });
  }
  if (!places) throw new Error(`${path} is empty. It needs a header with ${COLUMNS.join(', ')}.`);
  if (payments.length > 0 && payments.every(({ second }) => /^(19|20)\d\d[01]\d[0-3]\d$/.test(String(second))))
    throw new Error(
      `${path} has dates such as ${payments[0]?.second ?? ''} for its times: use epoch seconds, or RFC 3339.`,
    );
  return payments;
}
