// Synthetic customers and planted incidents, for the sample books and for measuring the detectors.
import { seeded, type Random } from '../../domain/random.js';
import type { AnomalyKind } from '../../domain/risk/anomaly.js';

/** What can be planted: something for each rule to find. */
export type Incident = Exclude<AnomalyKind, 'model'>;

export interface SyntheticPayment {
  customer: string;
  /** Since the traffic began, which is at midnight UTC. */
  second: number;
  amountMinor: bigint;
  country: string;
  /** Set if it is voided, and how soon. */
  voidedAfter?: number | undefined;
  /** Set if it is part of this customer's one planted incident. */
  incident?: Incident | undefined;
}

const DAY = 86_400;
const HOMES = [
  ['US', -5],
  ['US', -8],
  ['GB', 0],
  ['DE', 1],
  ['FR', 1],
  ['JP', 9],
  ['BR', -3],
  ['AU', 10],
] as const;
const ABROAD = ['ES', 'IT', 'MX', 'TH', 'NG', 'RO', 'CA', 'IN', 'DE', 'US'];

/** Payments a day, the usual amount in cents, and how widely amounts spread, as a deviation of their logarithm. */
const HABITS = {
  commuter: { daily: 0.9, usual: 450, spread: 0.25 },
  shopper: { daily: 0.35, usual: 4200, spread: 0.85 },
  grocer: { daily: 0.5, usual: 3600, spread: 0.5 },
  subscriber: { daily: 0.1, usual: 1299, spread: 0 },
  saver: { daily: 0.2, usual: 3000, spread: 0.4 },
  business: { daily: 0.8, usual: 26_000, spread: 1.1 },
};

interface Customer {
  habit: keyof typeof HABITS;
  home: string;
  usualMinor: number;
  /** A time of day that suits this customer, on the given day. */
  when: (day: number) => number;
  pay: (second: number, more?: Partial<SyntheticPayment>) => SyntheticPayment;
  /** The middle of its night, in seconds from midnight UTC. */
  night: number;
}

function newCustomer(random: Random, name: string): Customer {
  const habit = random.pick([
    'commuter',
    'shopper',
    'shopper',
    'shopper',
    'grocer',
    'grocer',
    'subscriber',
    'saver',
    'business',
  ] as const);
  const [[home, offset], { usual, spread }] = [random.pick(HOMES), HABITS[habit]];
  const usualMinor = usual * Math.exp(random.normal(0, 0.5));
  const noon = random.normal(habit === 'business' ? 12.5 : 15, 2) - offset;
  const clock = (hours: number): number => ((((hours % 24) + 24) % 24) * DAY) / 24;
  const amount = (): bigint => {
    // Real spending has a heavy tail: now and then, an honest purchase is several times the usual.
    const cents = usualMinor * Math.exp(random.normal(0, spread)) * (random.chance(0.004) ? 2 + 4 * random.next() : 1);
    const unit = random.chance(habit === 'saver' ? 0.9 : 0.05) && spread > 0 ? 1000 : 1;
    return BigInt(Math.max(unit, Math.round(cents / unit) * unit));
  };
  return {
    habit,
    home,
    usualMinor,
    night: clock(noon + 12),
    when: (day) => day * DAY + clock(random.normal(noon, habit === 'business' ? 2.2 : 3)),
    pay: (second, more) => ({ customer: name, second, amountMinor: amount(), country: home, ...more }),
  };
}

/** With what honest people also do: trips abroad, several tries in a row, and quick changes of mind. */
function ordinary(random: Random, customer: Customer, days: number): SyntheticPayment[] {
  const daily = HABITS[customer.habit].daily * Math.exp(random.normal(0, 0.4));
  const trip = { from: random.chance(0.25) ? random.integer(0, days) : Infinity, country: random.pick(ABROAD) };
  const payments: SyntheticPayment[] = [];
  for (let time = -Math.log(1 - random.next()) / daily; time < days; time -= Math.log(1 - random.next()) / daily) {
    const [day, second] = [Math.floor(time), customer.when(Math.floor(time))];
    const country = day >= trip.from && day < trip.from + 7 ? trip.country : customer.home;
    const batch = customer.habit === 'business' && random.chance(0.02) ? random.integer(3, 12) : 1;
    const tries = random.chance(0.03) ? random.integer(2, 4) : batch;
    for (let index = 0; index < tries; index++) {
      payments.push(
        customer.pay(second + index * (batch > 1 ? 4 : 20), {
          country,
          voidedAfter: random.chance(0.05) ? 2 * 900 ** random.next() : undefined,
        }),
      );
    }
  }
  return payments;
}

function planted(random: Random, customer: Customer, incident: Incident, day: number): SyntheticPayment[] {
  const start = incident === 'off_hours' ? day * DAY + customer.night + random.normal(0, 3600) : customer.when(day);
  const series = (count: number, gap: number, more: () => Partial<SyntheticPayment> = () => ({})): SyntheticPayment[] =>
    Array.from({ length: count }, (_, index) => customer.pay(start + index * gap, { incident, ...more() }));
  switch (incident) {
    case 'velocity':
      return series(random.integer(12, 40), 0.5 + 5 * random.next(), () => ({
        amountMinor: BigInt(random.integer(50, 300)),
      }));
    case 'amount':
      return series(1, 0, () => ({ amountMinor: BigInt(Math.round(customer.usualMinor * 10 * 10 ** random.next())) }));
    case 'round_amounts':
      return series(random.integer(10, 20), random.integer(600, 7200), () => ({
        amountMinor: BigInt(Math.ceil((customer.usualMinor * (0.5 + random.next())) / 1000) * 1000),
      }));
    case 'rapid_changes':
      return series(random.integer(3, 9), random.integer(15, 200), () => ({ voidedAfter: 0.5 + 9 * random.next() }));
    case 'new_country':
      return series(1, 0, () => ({ country: random.pick(ABROAD.filter((country) => country !== customer.home)) }));
    case 'off_hours':
    case 'balance_drift':
      return series(1, 0);
  }
}

export interface Traffic {
  seed: number;
  customers: number;
  days: number;
  /** Each is planted on one customer, in the last third of the period. */
  incidents: readonly Incident[];
}

/** In order of time. */
export function synthesize({ seed, customers, days, incidents }: Traffic): SyntheticPayment[] {
  const random = seeded(seed);
  const payments = Array.from({ length: customers }, (_, index) => {
    const [customer, incident] = [newCustomer(random, `sample-${1001 + index}`), incidents[index]];
    const day = random.integer(Math.floor((days * 2) / 3), days - 2);
    return [...ordinary(random, customer, days), ...(incident ? planted(random, customer, incident, day) : [])];
  });
  return payments.flat().sort((a, b) => a.second - b.second);
}
