// The features of a payment: the one definition behind screening, training and the backtest.
import { addPayment, DAY, FRAUD_DAYS, hourOf, SPANS, spreadOf, type Seen, type Trail } from './trail.js';

/** Stored with each sample and model. Raise it whenever the list below changes, so that older ones are left unread. */
export const FEATURE_VERSION = 1;

/** Money, times and seconds are natural logarithms. Money is in minor units. */
export type Unit = 'money' | 'times' | 'seconds' | 'deviations' | 'count' | 'share' | 'days' | 'hour' | 'flag';

export interface Feature {
  name: string;
  /** How a reason words it. The value takes the place of the asterisk. */
  words: string;
  unit: Unit;
  /** Which end of its range is suspect when there are no labels to say so, if either is. */
  suspect?: 'high' | 'low';
  /** How a reason words it when it has no value. */
  unknown?: string;
  /** NaN where it is not known. */
  of: (payment: Seen, payer: Trail, merchant: Trail) => number;
}

const [HOURLY, DAILY, WEEKLY, MONTHLY] = [0, 1, 2, 3] as const;
type Span = 0 | 1 | 2 | 3;
const SPAN_NAMES = ['Hour', 'Day', 'Week', 'Month'] as const;

function faded(trail: Trail, field: 'counts' | 'sums' | 'rises', span: Span, { second }: Seen): number {
  return (trail[field][span] ?? 0) * Math.exp(Math.min(0, trail.second - second) / SPANS[span]);
}

function usual(trail: Trail): number {
  return trail.payments === 0 ? NaN : trail.mean;
}

function rise(trail: Trail, { amount }: Seen): number {
  return Math.log(amount) - usual(trail);
}

/** Within an hour either way, and drawn towards an even spread while there are few. */
function hourShare({ hours }: Trail, { second }: Seen): number {
  const hour = hourOf(second);
  const near = (hours[(hour + 23) % 24] ?? 0) + 2 * (hours[hour] ?? 0) + (hours[(hour + 1) % 24] ?? 0);
  return (near / 4 + 0.25) / hours.reduce((a, b) => a + b, 6);
}

function fraudsWithin({ frauds }: Trail, days: number, { second }: Seen): Trail['frauds'] {
  const today = Math.floor(second / DAY);
  return frauds.filter(([day]) => day > today - days && day <= today);
}

function fraudRate(trail: Trail, days: number, payment: Seen): number {
  if (trail.frauds.length === 0) return 0;
  const count = fraudsWithin(trail, days, payment).reduce((total, [, each]) => total + each, 0);
  return count / (1 + (faded(trail, 'counts', MONTHLY, payment) * days) / 30);
}

function fraudAge(trail: Trail, index: 0 | -1, days: number, payment: Seen): number {
  if (trail.frauds.length === 0) return NaN;
  return Math.floor(payment.second / DAY) - (fraudsWithin(trail, days, payment).at(index)?.[0] ?? NaN);
}

/** The features that payers and merchants both have. */
function ofEither(who: 'payer' | 'merchant'): Feature[] {
  const one = (
    name: string,
    unit: Unit,
    words: string,
    of: (trail: Trail, payment: Seen) => number,
    suspect?: Feature['suspect'],
  ): Feature => ({
    name: `${who}${name}`,
    words: words.replace('%', `the ${who}'s`),
    unit,
    suspect,
    unknown: `the ${who} has no ${unit === 'days' ? 'known fraud' : 'earlier payment'}`,
    of: (payment, payer, merchant) => of(who === 'payer' ? payer : merchant, payment),
  });
  return [
    one('Usual', 'money', '% usual amount is *', usual),
    one('Ratio', 'times', 'the amount is * % usual', rise),
    one(
      'Deviations',
      'deviations',
      'the amount is * % usual',
      (trail, payment) => rise(trail, payment) / spreadOf(trail),
      'high',
    ),
    one('Spread', 'times', '% amounts vary by *', (trail) => (trail.payments === 0 ? NaN : spreadOf(trail))),
    one('HourShare', 'share', 'this hour has * of % payments', hourShare, who === 'payer' ? 'low' : undefined),
    one('FraudsFortnight', 'share', 'known fraud is * of % last 14 days', (trail, payment) =>
      fraudRate(trail, 14, payment),
    ),
    one('FraudsQuarter', 'share', `known fraud is * of % last ${FRAUD_DAYS} days`, (trail, payment) =>
      fraudRate(trail, FRAUD_DAYS, payment),
    ),
    one('LastFraud', 'days', '% latest known fraud was *', (trail, payment) =>
      fraudAge(trail, -1, FRAUD_DAYS, payment),
    ),
    one('FirstFraud', 'days', '% first known fraud in 45 days was *', (trail, payment) =>
      fraudAge(trail, 0, 45, payment),
    ),
    one('CountHour', 'count', `the ${who} had about * in the last hour`, (trail, payment) =>
      faded(trail, 'counts', HOURLY, payment),
    ),
    one('CountMonth', 'count', `the ${who} had about * in the last month`, (trail, payment) =>
      faded(trail, 'counts', MONTHLY, payment),
    ),
  ];
}

function overSpan(span: Span): Feature[] {
  const name = SPAN_NAMES[span];
  const last = `the last ${name.toLowerCase()}`;
  const count = (payment: Seen, payer: Trail): number => faded(payer, 'counts', span, payment);
  const sum = (payment: Seen, payer: Trail): number => faded(payer, 'sums', span, payment) + payment.amount;
  const features: Feature[] = [
    {
      name: `payerSum${name}`,
      unit: 'money',
      words: `the payer spent about * in ${last}`,
      of: (payment, payer) => Math.log(sum(payment, payer)),
    },
    {
      name: `payerAverage${name}`,
      unit: 'money',
      words: `the payer's latest payments, fading by the ${name.toLowerCase()}, average *`,
      suspect: span === DAILY ? 'high' : undefined,
      of: (payment, payer) => Math.log(faded(payer, 'sums', span, payment) / count(payment, payer)),
    },
    {
      name: `payerRise${name}`,
      unit: 'deviations',
      words: `the payer's amounts in ${last} are together * its usual`,
      suspect: span === WEEKLY ? 'high' : undefined,
      of: (payment, payer) =>
        (faded(payer, 'rises', span, payment) + rise(payer, payment)) /
        spreadOf(payer) /
        Math.sqrt(count(payment, payer) / 2 + 1),
    },
  ];
  if (span === DAILY || span === WEEKLY)
    features.push({ name: `payerCount${name}`, unit: 'count', words: `the payer made about * in ${last}`, of: count });
  return features;
}

export const FEATURES: readonly Feature[] = [
  { name: 'amount', unit: 'money', words: 'the amount is *', suspect: 'high', of: ({ amount }) => Math.log(amount) },
  { name: 'hour', unit: 'hour', words: 'it was paid in the hour from *', of: ({ second }) => hourOf(second) },
  ...['last', 'second last', 'third last'].map((which, index): Feature => ({
    name: `payerAmount${index + 1}`,
    unit: 'money',
    words: `the payer's ${which} amount is *`,
    suspect: index < 2 ? 'high' : undefined,
    of: (_payment, { amounts }) => Math.log(amounts[index] ?? NaN),
  })),
  {
    name: 'payerPause',
    unit: 'seconds',
    words: "the time since the payer's last payment is *",
    of: ({ second }, payer) =>
      payer.payments === 0 || second < payer.second ? NaN : Math.log(1 + second - payer.second),
  },
  {
    name: 'payerHistory',
    unit: 'count',
    words: "the payer's history, counted up to 50, has *",
    of: (_payment, { payments }) => Math.min(payments, 50),
  },
  {
    name: 'payerCountryChanged',
    unit: 'flag',
    words: "the payer's country is * at its last payment",
    unknown: 'there is no country to compare',
    of: ({ country }, payer) =>
      country === undefined || payer.country === undefined ? NaN : Number(country !== payer.country),
  },
  ...([HOURLY, DAILY, WEEKLY, MONTHLY] as const).flatMap(overSpan),
  ...ofEither('payer'),
  ...ofEither('merchant'),
];

/** Gives a payment's features as its trails stood before it, and then adds it to them. */
export function takeFeatures(payment: Seen, payer: Trail, merchant: Trail): Float32Array {
  const values = new Float32Array(FEATURES.length);
  for (const [index, { of }] of FEATURES.entries()) {
    const value = of(payment, payer, merchant);
    values[index] = Number.isFinite(value) ? value : NaN;
  }
  addPayment(payer, payment);
  addPayment(merchant, payment);
  return values;
}
