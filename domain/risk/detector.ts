// The detectors. Each is a pure function of one observation and a profile of bounded size.
import { z } from 'zod';
import { exponentOf, money } from '../money.js';
import type { RiskSettings } from '../settings.js';
import type { Instant } from '../time.js';
import { anomalyKind, found, severity, type Signal } from './anomaly.js';
import { hourOf, trailSchema } from './model/trail.js';
import type { Source } from './source.js';

const counts = z.array(z.tuple([z.number(), z.number()])).default(() => []);

export const profileSchema = z.object({
  /** This and the next four are the learned pattern. */
  payments: z.number().default(0),
  /** Of the logarithm of the amounts, since spending varies by factors and not by sums. */
  mean: z.number().default(0),
  variance: z.number().default(0),
  /** Bit n is set once it has paid in hour n, UTC. */
  hours: z.number().default(0),
  countries: z.array(z.string()).default(() => []),
  firstSecond: z.number().optional(),
  /** "1" for each round amount and "0" for each other, newest last. */
  rounds: z.string().default(''),
  /** `[second, count]` of the last minute's payments, and `[minute, count]` of the last hour's rapid changes. */
  recent: counts,
  rapid: counts,
  /** The anomaly that more of the same would join. */
  bursts: z.partialRecord(anomalyKind, z.object({ id: z.string(), second: z.number(), severity })).default(() => ({})),
  /** The sequence number up to which its manual journals have been screened. */
  screened: z.number().default(0),
  /** An operator has found a payment of this size ordinary, so one up to it is no longer critical. */
  clearedMinor: z.number().optional(),
  /** The latest amounts that were paid to a wallet or a merchant, by guests, or from an address or a token. */
  amounts: z.array(z.number()).default(() => []),
  /** The largest of those that was no outlier, for 30 days. */
  peak: z.object({ second: z.number(), amountMinor: z.number() }).optional(),
  /** What the model remembers of a payer or a merchant. */
  trail: trailSchema.optional(),
});
export type Profile = z.infer<typeof profileSchema>;

export function newProfile(): Profile {
  return profileSchema.parse({});
}

const BLANK = { profile: newProfile(), trail: trailSchema.parse({}) };

/** A profile as it is stored: without the fields that reading it fills in again. */
export function withoutDefaults({ trail, ...rest }: Profile): object {
  const changed = (fields: object, blank: object): object =>
    Object.fromEntries(
      Object.entries(fields).filter(
        ([name, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(blank, name)),
      ),
    );
  return { ...changed(rest, BLANK.profile), trail: trail && changed(trail, BLANK.trail) };
}

export interface Payment {
  type: 'payment';
  amountMinor: bigint;
  currency: string;
  country?: string | undefined;
  merchant?: string | undefined;
  /** The wallet that it tops up. */
  wallet?: string | undefined;
  /** The address and the token at which it is counted. */
  sources?: readonly Source[] | undefined;
  /** When it was made, if that was before it was told. */
  paidAt?: Instant | undefined;
}

export type Amount = Pick<Payment, 'amountMinor' | 'currency'>;
type Pattern = Pick<Profile, 'payments' | 'mean' | 'variance' | 'clearedMinor'>;

export type Observation = { account: string; at: Instant; authorizationId?: string; journalId?: string } & (
  | Payment
  | ({ type: 'raise' } & Amount & Pick<Payment, 'merchant' | 'wallet'>)
  | { type: 'undoing'; what: 'hold was voided' | 'capture was refunded'; afterSeconds: number }
  | { type: 'audit'; currency: string; balanceMinor: bigint; entriesMinor: bigint }
);

/** Counts one more in a sliding window of sixty ticks, and returns its total. A tick from before the window stands alone. */
function tally(window: [number, number][], tick: number): number {
  if (tick <= (window.at(-1)?.[0] ?? tick) - 60) return 1;
  while ((window[0]?.[0] ?? tick) <= tick - 60) window.shift();
  const index = window.findLastIndex(([each]) => each <= tick);
  const bucket = window[index];
  if (bucket?.[0] === tick) bucket[1] += 1;
  else window.splice(index + 1, 0, [tick, 1]);
  return window.reduce((total, [, count]) => total + count, 0);
}

export function velocity(
  profile: Profile,
  second: number,
  { high, critical }: RiskSettings['velocity'],
  from = '',
): Signal | undefined {
  const count = tally(profile.recent, second);
  if (count <= Math.min(high, critical)) return undefined;
  const [level, limit] = count > critical ? (['critical', critical] as const) : (['high', high] as const);
  return found(
    'velocity',
    level,
    (count - limit) / limit,
    `${count} payments in a minute${from}, where more than ${limit} is ${level}.`,
  );
}

/** A short history is blended with a wide spread and widened as Student's t is, and a constant one still allows nearly three times the amount. */
function deviationOf({ payments, variance }: Pattern): number {
  return Math.max(0.35, Math.sqrt((payments * variance + 3 * 0.9 ** 2) / (payments + 3)) * (1 + 3 / (payments + 1)));
}

export function typicalMinor({ mean }: Pattern): bigint {
  return BigInt(Math.round(Math.exp(mean)));
}

export function amount(
  profile: Pattern,
  { amountMinor, currency }: Amount,
  { deviations, criticalDeviations, minHistory }: RiskSettings['amount'],
  whose = 'its',
): Signal | undefined {
  const distance = (Math.log(Number(amountMinor)) - profile.mean) / deviationOf(profile);
  if (profile.payments < minHistory || distance < deviations) return undefined;
  const evidence = `${money(amountMinor, currency)} is ${distance.toFixed(1)} deviations above ${whose} typical ${money(typicalMinor(profile), currency)}, learned from ${profile.payments} payments.`;
  return distance >= criticalDeviations && Number(amountMinor) > (profile.clearedMinor ?? 0)
    ? found('amount', 'critical', distance / criticalDeviations - 1, evidence)
    : found('amount', 'high', distance / deviations - 1, evidence);
}

function roundAmounts(
  profile: Profile,
  { amountMinor, currency }: Payment,
  { percent, window }: RiskSettings['roundAmounts'],
): Signal | undefined {
  const unitMinor = 10n ** BigInt(Math.max(3, exponentOf(currency) + 1));
  const round = amountMinor % unitMinor === 0n;
  profile.rounds = `${profile.rounds}${Number(round)}`.slice(-window);
  const count = profile.rounds.replaceAll('0', '').length;
  if (!round || profile.rounds.length < window || count * 100 <= percent * window) return undefined;
  return found(
    'round_amounts',
    'medium',
    count / window - 0.5,
    `${count} of its last ${window} payments are multiples of ${money(unitMinor, currency)}.`,
  );
}

function offHours(profile: Profile, second: number, { minHistory }: RiskSettings['offHours']): Signal | undefined {
  const { payments, hours, firstSecond = second } = profile;
  const hour = hourOf(second);
  // Its neighbours count too, which also absorbs a change to summer time.
  const nearby = [23, 0, 1].some((offset) => hours & (1 << ((hour + offset) % 24)));
  if (nearby || payments < minHistory || second - firstSecond < 7 * 86_400) return undefined;
  return found(
    'off_hours',
    'low',
    payments / 100,
    `It paid in the hour from ${hour}:00 UTC, and none of its ${payments} earlier payments was within an hour of that.`,
  );
}

function newCountry(
  { countries, payments }: Profile,
  { country }: Payment,
  { minHistory }: RiskSettings['newCountry'],
): Signal | undefined {
  if (country === undefined || countries.length === 0 || countries.includes(country) || payments < minHistory)
    return undefined;
  return found(
    'new_country',
    'medium',
    payments / countries.length / 30,
    `It paid from ${country} for the first time, after paying only from ${countries.join(', ')}.`,
  );
}

export function learnAmount(profile: Pattern, amountMinor: number): void {
  // An outlier counts as three deviations at most, so that one cannot hide the next. Old payments fade.
  const limit = profile.payments === 0 ? Infinity : 3 * deviationOf(profile);
  const step = Math.max(-limit, Math.min(limit, Math.log(amountMinor) - profile.mean));
  const weight = 1 / Math.min((profile.payments += 1), 100);
  profile.mean += weight * step;
  profile.variance = (1 - weight) * (profile.variance + weight * step ** 2);
}

function learn(profile: Profile, second: number, { amountMinor, country }: Omit<Payment, 'type'>): void {
  learnAmount(profile, Number(amountMinor));
  profile.hours |= 1 << hourOf(second);
  profile.firstSecond ??= second;
  if (country !== undefined && !profile.countries.includes(country))
    profile.countries = [...profile.countries.slice(-19), country];
}

function rapidChanges(
  profile: Profile,
  second: number,
  what: string,
  afterSeconds: number,
  { seconds, high }: RiskSettings['rapidChanges'],
): Signal[] {
  if (afterSeconds >= seconds) return [];
  const count = tally(profile.rapid, Math.floor(second / 60));
  const evidence = `A ${what} after ${afterSeconds.toFixed(1)} seconds${count > 1 ? `, which makes ${count} such changes in an hour` : ''}.`;
  return [
    count > high
      ? found('rapid_changes', 'high', count / high / 5, evidence)
      : found('rapid_changes', count > 1 ? 'medium' : 'low', 1 - afterSeconds / seconds, evidence),
  ];
}

export function secondOf(at: Instant): number {
  return Math.floor(Date.parse(at) / 1000);
}

/** An amount that is blocked, or waits for a review, is not learned. Or it would get through by being tried again. */
export function isStopped(
  profile: Profile,
  { amountMinor }: Amount,
  size: Signal | undefined,
  { mode }: RiskSettings,
): boolean {
  if (mode === 'review') return size !== undefined && Number(amountMinor) > (profile.clearedMinor ?? 0);
  return mode === 'block' && size?.severity === 'critical';
}

/** The second in which what is observed happened. */
export function happened(observation: Observation): number {
  return secondOf((observation.type === 'payment' ? observation.paidAt : undefined) ?? observation.at);
}

/** Runs the detectors that apply, and adds the observation to the profile. Without `learns`, its pattern stays as it is. */
export function detect(profile: Profile, observation: Observation, settings: RiskSettings, learns = true): Signal[] {
  const second = happened(observation);
  if (observation.type === 'raise') {
    const raised = amount(profile, observation, settings.amount);
    if (learns && !isStopped(profile, observation, raised, settings)) learn(profile, second, observation);
    return raised ? [raised] : [];
  }
  if (observation.type === 'undoing')
    return rapidChanges(profile, second, observation.what, observation.afterSeconds, settings.rapidChanges);
  if (observation.type === 'audit') {
    const { balanceMinor, entriesMinor, currency } = observation;
    const evidence = `Its balance is ${money(balanceMinor, currency)}, and its entries add up to ${money(entriesMinor, currency)}.`;
    return balanceMinor === entriesMinor ? [] : [found('balance_drift', 'critical', 1, evidence)];
  }
  const [burst, size] = [velocity(profile, second, settings.velocity), amount(profile, observation, settings.amount)];
  const signals = [
    burst,
    size,
    roundAmounts(profile, observation, settings.roundAmounts),
    offHours(profile, second, settings.offHours),
    newCountry(profile, observation, settings.newCountry),
  ];
  // A flood of payments must not become the pattern.
  if (learns && burst?.severity !== 'critical' && !isStopped(profile, observation, size, settings))
    learn(profile, second, observation);
  return signals.filter((each) => each !== undefined);
}
