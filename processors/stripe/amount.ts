// Stripe counts some currencies in other units than ISO 4217 does.
import { exponentOf } from '../../domain/money.js';

// ISK and UGX have no minor unit, yet Stripe takes them times 100, like any currency that is not listed here.
const WHOLE = new Set('BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' '));
const THOUSANDTHS = new Set('BHD JOD KWD OMR TND'.split(' '));

function scales(currency: string): { ours: bigint; theirs: bigint } {
  const exponent = WHOLE.has(currency) ? 0 : THOUSANDTHS.has(currency) ? 3 : 2;
  return { ours: 10n ** BigInt(exponentOf(currency)), theirs: 10n ** BigInt(exponent) };
}

/** Undefined if Stripe cannot express the amount exactly. */
export function toStripe(minor: bigint, currency: string): number | undefined {
  const { ours, theirs } = scales(currency);
  const amount = Number((minor * theirs) / ours);
  return (minor * theirs) % ours === 0n && Number.isSafeInteger(amount) ? amount : undefined;
}

/** Rounds half away from zero, which only a fee in ISK or UGX can need. */
export function fromStripe(amount: number, currency: string): bigint {
  const { ours, theirs } = scales(currency);
  return (BigInt(amount) * ours * 2n + BigInt(Math.sign(amount)) * theirs) / (theirs * 2n);
}
