// The amounts of one row, signed from the merchant's side.
import { storable } from '../../domain/input.js';
import { absolute, isCurrency } from '../../domain/money.js';
import { UnreadableReport, type Line } from '../../domain/evidence/line.js';
import type { Mapping, Meaning } from '../../domain/reconciliation/mapping.js';
import { ONE_MINOR, rounded, symbolFits, type Exact } from './cell/amount.js';
import type { Row } from './cell/index.js';
import { isPlain } from './format.js';
import { cellIn, refuse, type Amount, type Fields, type Place, type Text } from './source.js';

export interface Figures {
  currency: string;
  gross: Exact;
  /** Positive if it was paid. */
  fee: Exact;
  net: Exact;
}

/** Undefined for a blank. */
export function currencyIn(row: Row, text: Text | undefined): string | undefined {
  const code = storable(String(cellIn(row, text)), 10).toUpperCase();
  if (!text || code === '') return undefined;
  return isCurrency(code) ? code : refuse(row, text(row), 'is not an ISO 4217 currency code.');
}

/** The first of its cells that is filled. */
export function placeIn(row: Row, amount: Amount | undefined): Place {
  const places = amount?.places ?? [];
  return places.find(({ read }) => read(row) !== '') ?? places[0] ?? { title: '1', read: () => '' };
}

function assumedCurrency(row: Row, fields: Fields, { currency }: Mapping): string {
  const advice = 'Name it with the option "currency", such as USD.';
  if (currency === undefined && fields.currency) refuse(row, fields.currency(row), `is blank or missing. ${advice}`);
  if (currency === undefined) throw new UnreadableReport(`Line ${row.line}: no column has its currency. ${advice}`);
  const place = placeIn(row, fields.gross ?? fields.net);
  if (!symbolFits(place.read(row), currency))
    refuse(row, place, `is not an amount in ${currency}, which the option "currency" names.`);
  return currency;
}

/** Without a column of its own, the gross is what was paid in the same currency, or else the net and the fee. */
export function readFigures(row: Row, fields: Fields, mapping: Mapping): Figures & Pick<Line, 'paid'> {
  const currency = currencyIn(row, fields.currency) ?? assumedCurrency(row, fields, mapping);
  const paidIn = currencyIn(row, fields.paidCurrency) ?? currency;
  const paid = paidIn !== currency || !fields.gross ? (fields.paid?.read(row, paidIn) ?? null) : null;
  const stated = fields.gross
    ? (fields.gross.read(row, currency) ?? refuse(row, fields.gross.places[0] as Place, 'is blank.'))
    : undefined;
  const fee = -(fields.fee?.read(row, currency) ?? 0n);
  if (fee !== 0n && fields.feeCurrency && (currencyIn(row, fields.feeCurrency) ?? currency) !== currency)
    refuse(row, fields.feeCurrency(row), `is not its line's currency, ${currency}. Give that fee a row of its own.`);
  const net =
    fields.net?.read(row, currency) ??
    (stated === undefined ? undefined : stated - fee) ??
    ((paid ?? 0n) === fee ? 0n : refuse(row, placeIn(row, fields.net), 'is blank, and so the line has no net.'));
  return {
    currency,
    gross: stated ?? (paidIn === currency && paid !== null ? paid : net + fee),
    fee,
    net,
    paid: paidIn === currency || paid === null ? null : { currency: paidIn, amountMinor: absolute(rounded(paid)) },
  };
}

const OUTWARD: readonly Meaning[] = ['refund', 'dispute', 'payout', 'charge_reversal', 'uncaptured', 'fee', 'reserve'];

/** Gives money that goes out its sign, and refuses a sign that the mapping has not accounted for. */
export function withSigns(row: Row, fields: Fields, mapping: Mapping, meaning: Meaning, figures: Figures): Figures {
  const { unsigned, feeSign } = mapping;
  const { gross, fee, net } = figures;
  if (gross <= 0n) return figures;
  if (meaning === 'charge' && fee < 0n && feeSign === undefined && isPlain(fields.fee?.source))
    refuse(
      row,
      placeIn(row, fields.fee),
      'is negative on a charge. If fees are negative in this report, set "feeSign": "negative".',
    );
  const amount = fields.gross ?? fields.net;
  if (unsigned === false || !isPlain(amount?.source)) return figures;
  if (unsigned && meaning === 'conversion')
    refuse(row, placeIn(row, amount), 'has no sign, and a conversion goes either way. Map the column that says which.');
  if (!OUTWARD.includes(meaning) || (!unsigned && (meaning === 'fee' || meaning === 'reserve'))) return figures;
  if (!unsigned)
    refuse(
      row,
      placeIn(row, amount),
      `is positive, and a ${meaning} takes money out. If this report has no signs, set "unsigned".`,
    );
  const outward = fields.net?.places.some(({ read }) => read(row) !== '') ? -absolute(net) : -gross - fee;
  return { ...figures, gross: fields.gross ? -gross : outward + fee, net: outward };
}

/** Each amount is rounded by itself, so that a line is the same in every file. The fee takes up the odd cent between them. */
export function inMinorUnits({
  currency,
  gross,
  fee,
  net,
}: Figures): Pick<Line, 'currency' | 'grossMinor' | 'feeMinor' | 'netMinor'> {
  const [grossMinor, netMinor] = [rounded(gross), rounded(net)];
  const addsUp = absolute(gross - fee - net) < ONE_MINOR;
  return { currency, grossMinor, netMinor, feeMinor: addsUp ? grossMinor - netMinor : rounded(fee) };
}
