// Guessing a mapping from a header and the first rows, for a person to check.
import { storable } from '../../domain/input.js';
import { isCurrency } from '../../domain/money.js';
import { UnreadableReport } from '../../domain/evidence/line.js';
import type { Columns, Meaning, ReportSettings } from '../../domain/reconciliation/mapping.js';
import { decimalMarkIn } from './cell/amount.js';
import { cellOf, MAX_VALUE_LENGTH, squash, type Row } from './cell/index.js';
import { dataRows } from './lines.js';
import { openTable } from './table/index.js';

export interface Proposal {
  mapping: ReportSettings | (Omit<ReportSettings, 'columns'> & { columns: Columns });
  notes: string[];
}

/** Each field's likely headings, squashed, best first. A heading goes to the first field that wants it. */
const HEADINGS = {
  timeZone: [/^(timezone|tz|zeitzone|tijdzone|fuseauhoraire)$/],
  direction: [/debitorcredit$|^(crdr|drcr|debitcredit|creditdebit|direction|sollhaben|afbij)$/],
  status: [/^(transaction|payment)?(status|state)$/],
  type: [
    /^(row|record|transaction|event|entry|booking|line)?(type|typ|kind|art|category|tipo)$/,
    /^transa.*(type?|art)$/,
  ],
  currency: [
    /^(settlement|posting|payout|holding|net)currency$/,
    /^(currency(code|isocode)?|ccy|curr?|w(ä|ae)hrung|valuta|devise|moneda)$/,
  ],
  occurredAt: [
    /^(transaction|creation|created|booking|processed|processing|capture)?(date|at|on|datetime|timestamp)?(utc)?$/,
    /^(datum|fecha|data)$/,
    /date|datum|timestamp|(ed|ion)(at|on|time)$/,
  ],
  timeOfDay: [/^(time|uhrzeit|tijd|heure|hora)$/],
  net: [/^(net|netto|neto)(amount|total|betrag|bedrag)?$/, /^amountnet$/],
  gross: [
    /^(gross|brutto|bruto|brut)/,
    /^(transaction|total|totaal)?(amount|betrag|bedrag|montant|importe|total)$/,
    /amount$/,
  ],
  credit: [/^(credit|haben)(amount)?$/],
  debit: [/^(debit|soll)(amount)?$/],
  reference: [
    /^(payment|psp|charge)(id|ref|reference)?$/,
    /^(order|transa[ck]ti(on|e))(id|ref|reference|number|no)?$/,
    /^(ref|reference|referenz|zahlung|id)$/,
    /(id|reference)$/,
  ],
  batch: [/^(batch|payout|settlement|transfer|deposit)(id|number|no|reference|ref)$|^batch$/],
  description: [/^(description|beschreibung|omschrijving|beschrijving|memo|details|text)$/],
};
type Guess = Partial<Record<keyof typeof HEADINGS, number>> & { fees: number[] };
const FEE = /(fees?|commission|gebühr(en)?|kosten|frais|interchange|markup)(amount)?$/;

const TYPES: [RegExp, Meaning][] = [
  [/(chargeback|dispute).*(revers|won)/, 'dispute_reversal'],
  [/fee|gebühr|commission|kosten/, 'fee'],
  [/revers|fail|cancel|void/, 'other'],
  [/chargeback|dispute|rücklast/, 'dispute'],
  [/refund|return|erstattung|terugbetaling|rembours/, 'refund'],
  [/payout|withdrawal|auszahlung/, 'payout'],
  [/reserve/, 'reserve'],
  [/^(sale|payment|charge|capture|purchase|settled|verkauf|zahlung|omzet)/, 'charge'],
];

function guessColumns({ cells }: Row): Guess {
  const free = new Map(cells.map((cell, index) => [index, squash(String(cell).slice(0, MAX_VALUE_LENGTH))]));
  const fees = [...free].flatMap(([index, name]) => (FEE.test(name) ? index : [])).slice(0, 20);
  for (const index of fees) free.delete(index);
  const guess: Guess = { fees };
  for (const [field, patterns] of Object.entries(HEADINGS)) {
    const [index] = patterns.flatMap((pattern) => [...free].find(([, name]) => name && pattern.test(name))?.[0] ?? []);
    if (index !== undefined && free.delete(index)) guess[field as keyof typeof HEADINGS] = index;
  }
  return guess;
}

const SAMPLE_ROWS = 5000;

/** The header is the row with the most headings that are understood, and of those, the one with the most cells. */
async function readSample(path: string): Promise<{ header: Row; rows: Row[] }> {
  const scoreOf = (row: Row): number =>
    Object.values(guessColumns(row)).flat().length * 1000 + row.cells.filter((cell) => cell !== '').length;
  let best = 1;
  await openTable(path, (row) => void (best = Math.max(best, row.cells.length > 1 ? scoreOf(row) : 0)));
  const table = await openTable(path, (row) => (row.cells.length > 1 && scoreOf(row) === best) || undefined);
  if (!table) throw new UnreadableReport('None of the first 50 lines has several columns, so none is a header.');
  const rows: Row[] = [];
  try {
    for await (const { line, cells } of dataRows(table)) {
      const short = cells
        .slice(0, 200)
        .map((cell) => (typeof cell === 'number' ? cell : storable(cell, MAX_VALUE_LENGTH)));
      if (rows.push({ line, cells: short }) === SAMPLE_ROWS) break;
    }
  } finally {
    table.close();
  }
  return { header: table.header, rows };
}

export async function proposeMapping(
  path: string,
  { decimal, dateOrder, timeZone, currency }: ReportSettings,
): Promise<Proposal> {
  const { header, rows } = await readSample(path);
  const guess = guessColumns(header);
  const name = (index: number | undefined): string | undefined => storable(String(cellOf(header, index))) || undefined;
  const values = (index: number | undefined): string[] => rows.map((row) => String(cellOf(row, index))).filter(Boolean);
  const distinct = (index: number | undefined): string[] => [...new Set(values(index))].slice(0, 50);
  const isNegative = (value: string): boolean => /^[^\d]*[-(−]|-$/.test(value);

  const types = Object.fromEntries(
    distinct(guess.type).map((type) => [type, TYPES.find(([pattern]) => pattern.test(squash(type)))?.[1] ?? 'other']),
  );
  const [column, direction, credit, debit] = [guess.gross, guess.direction, guess.credit, guess.debit].map(name);
  const gross = column && direction ? { column, direction } : (column ?? (credit && debit && { credit, debit }));
  const fees = guess.fees.flatMap((index) => name(index) ?? []);
  const [feeValues, amounts] = [guess.fees.flatMap(values), [guess.gross, guess.net, ...guess.fees].flatMap(values)];
  const paidFees = feeValues.filter((value) => /[1-9]/.test(value));
  const columns: Columns = {
    ...Object.fromEntries(
      (
        ['type', 'reference', 'currency', 'occurredAt', 'timeOfDay', 'timeZone', 'batch', 'description', 'net'] as const
      ).map((field) => [field, name(guess[field])]),
    ),
    gross: gross || undefined,
    fee: fees.length > 1 ? fees : fees[0],
  };
  const outward = Object.values(types).some((kind) => ['refund', 'dispute', 'payout'].includes(kind));
  const mapping = {
    ...{ decimal, dateOrder, timeZone, currency, columns, types },
    feeSign: paidFees.filter(isNegative).length * 2 > paidFees.length ? ('negative' as const) : undefined,
    unsigned: (typeof gross === 'string' && outward && !values(guess.gross).some(isNegative)) || undefined,
    round: amounts.some((value) => decimalMarkIn(value) && /[.,]\d{3}\d*[1-9]/.test(value)) || undefined,
  };

  const missing = (['type', 'reference', 'occurredAt'] as const).filter((field) => !columns[field]);
  const notes = [
    `This is a guess from the header on line ${header.line}. Check each column, above all "reference", which must be the holds' processorReference.`,
    ...[...missing, ...((columns.gross ?? columns.net) ? [] : ['gross'])].map((field) => `Add the column "${field}".`),
    !currency &&
      !values(guess.currency).some((code) => isCurrency(code.toUpperCase())) &&
      'Add "currency", since no column seems to have it.',
    Object.values(types).includes('other') && 'Give a kind to each type that is "other", or its lines are exceptions.',
    guess.status !== undefined &&
      `The column "${name(guess.status) ?? ''}" has ${JSON.stringify(distinct(guess.status).slice(0, 10))}. Add a rule that skips the rows which move no money.`,
    amounts.length > 0 &&
      !amounts.some((value) => /[.,]/.test(value)) &&
      'Every amount is a whole number, so they may be cents. Add "unit".',
  ];
  return { mapping, notes: notes.filter((note) => typeof note === 'string') };
}
