// The most that a processor could charge for a payment's disputes.
import { exponentOf } from '../money.js';

/** An arbitration by a card scheme, the dearest step, costs some hundreds of US dollars. */
export const MOST_DOLLARS = 2000;

/** Holdbook has no exchange rates, and needs only the rough number of units to a dollar. Any other currency has 200. */
const UNITS_TO_A_DOLLAR: readonly [units: number, currencies: string][] = [
  [1, 'USD EUR GBP CHF CAD AUD NZD SGD KWD BHD OMR JOD KYD BMD BSD PAB FKP GIP SHP BND AZN'],
  [10, 'PLN BRL ILS AED SAR QAR MYR CNY HKD DKK RON PEN BGN NOK SEK BAM BBD BZD XCD ANG AWG FJD GEL TND MAD'],
  [2000, 'KRW CLP HUF ARS NGN XAF XOF PKR LKR KZT CRC AMD RWF IQD MWK AOA KMF SDG SOS YER VES'],
  [100_000, 'IDR VND COP PYG UGX TZS UZS LAK KHR MNT MMK MGA GNF BIF CDF LBP IRR SYP SSP'],
];

/** How much of that these fees are, in all their currencies together. It is a rough measure, and is never booked. */
export function partOfMostFees(fees: readonly { feeMinor?: bigint | undefined; feeCurrency: string }[]): number {
  const totals = new Map<string, bigint>();
  for (const { feeMinor = 0n, feeCurrency } of fees)
    totals.set(feeCurrency, (totals.get(feeCurrency) ?? 0n) + feeMinor);
  return [...totals].reduce((part, [currency, minor]) => {
    const [units = 200] = UNITS_TO_A_DOLLAR.find(([, currencies]) => currencies.includes(currency)) ?? [];
    return part + Math.max(Number(minor), 0) / (MOST_DOLLARS * units * 10 ** exponentOf(currency));
  }, 0);
}
