// The most that a processor could charge for a payment's disputes.
import { exponentOf } from '../money.js';

/** An arbitration by a card scheme, the dearest step, costs some hundreds of US dollars. */
const MOST_DOLLARS = 2000n;

/** Holdbook has no exchange rates, and needs only an upper bound on the units to a dollar. Any other currency has 200. */
const UNITS_TO_A_DOLLAR: readonly [units: bigint, currencies: string][] = [
  [1n, 'USD EUR GBP CHF CAD AUD NZD SGD KWD BHD OMR JOD'],
  [2000n, 'KRW CLP HUF ARS NGN XAF XOF PKR LKR KZT CRC AMD RWF IQD MWK AOA KMF SDG SOS YER VES'],
  [100_000n, 'IDR VND COP PYG UGX TZS UZS LAK KHR MNT MMK MGA GNF BIF CDF LBP IRR SYP SSP'],
];

export function mostDisputeFeesMinor(currency: string): bigint {
  const [units = 200n] = UNITS_TO_A_DOLLAR.find(([, currencies]) => currencies.includes(currency)) ?? [];
  return MOST_DOLLARS * units * 10n ** BigInt(exponentOf(currency));
}
