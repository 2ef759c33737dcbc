// Screening: who is observed, and how the detectors' signals become anomalies.
import { codes, isUnder } from '../ledger/account.js';
import type { Action, Authorization } from '../payment/authorization.js';
import type { RiskSettings } from '../settings.js';
import type { Instant } from '../time.js';
import { combinedScore, isSerious, severity, type Anomaly, type AnomalyKind, type Signal } from './anomaly.js';
import { detect, happened, type Observation, type Payment, type Profile } from './detector.js';
import { takeFeatures } from './model/feature.js';
import { addFraud, newTrail } from './model/trail.js';

/** Everyone without a `customer` shares one account, so it has no pattern of its own. */
export function isExempt(account: string, { exempt }: RiskSettings): boolean {
  return account === codes.customer('guest', account.slice(-3)) || exempt.some((branch) => isUnder(account, branch));
}

/** No account's code has a control character. */
const MERCHANT = '\tmerchant';

/** Where a merchant's profile is kept. Payments that name no merchant share one, the shop's. */
export function merchantKey(merchant: string | undefined, currency: string): string {
  return `${MERCHANT} ${currency} ${merchant ?? ''}`;
}

/** Payers before merchants, so that whoever holds a payer's profile may go on to lock its merchants'. */
export function inLockOrder(keys: readonly string[]): string[] {
  return [...new Set(keys)].sort().sort((a, b) => Number(a.startsWith(MERCHANT)) - Number(b.startsWith(MERCHANT)));
}

/** A payment's features for the model, after which its payer and merchant remember it. */
export function featuresOf(observation: Observation & Payment, payer: Profile, merchant: Profile): Float32Array {
  const seen = { second: happened(observation), amount: Number(observation.amountMinor), country: observation.country };
  return takeFeatures(seen, (payer.trail ??= newTrail()), (merchant.trail ??= newTrail()));
}

export function countFraud(profiles: readonly Profile[], paidSecond: number, change: 1 | -1): void {
  for (const profile of profiles) addFraud((profile.trail ??= newTrail()), paidSecond, change);
}

/** What an action tells about its payer. A capture tells nothing, however soon it comes. */
export function observe(
  authorization: Authorization,
  action: Action,
  at: Instant,
  settings: RiskSettings,
  countryOf?: (ip: string) => string | undefined,
): Observation | undefined {
  const { id: authorizationId, payer: account, currency, context, createdAt, captures } = authorization;
  const about = { account, at, authorizationId };
  if (isExempt(account, settings)) return undefined;
  if (action.type === 'hold') {
    const { ip, country = ip && countryOf?.(ip), merchant } = context;
    return {
      ...about,
      type: 'payment',
      amountMinor: action.amountMinor,
      currency,
      country,
      merchant,
      paidAt: action.at,
    };
  }
  // Or a small hold could be raised to any size, and never be reviewed.
  if (action.type === 'increment' && settings.mode === 'review')
    return { ...about, type: 'raise', amountMinor: action.totalMinor, currency };
  const voided = action.type === 'release' && action.endedBy === 'void' && captures.length === 0;
  if (!voided && action.type !== 'refund') return undefined;
  const afterSeconds = Math.max(0, Date.parse(at) - Date.parse(captures.at(-1)?.createdAt ?? createdAt)) / 1000;
  if (afterSeconds >= settings.rapidChanges.seconds) return undefined;
  return { ...about, type: 'undoing', what: voided ? 'hold was voided' : 'capture was refunded', afterSeconds };
}

/**
 * How long a burst may pause and still be the same anomaly. A habit or a wrong balance lasts until it is resolved. The
 * model has no bursts, since it has its own reasons for each payment.
 */
const PAUSE_SECONDS: Record<Exclude<AnomalyKind, 'model'>, number> = {
  velocity: 600,
  amount: 600,
  rapid_changes: 3600,
  off_hours: 3600,
  new_country: 3600,
  round_amounts: Infinity,
  balance_drift: Infinity,
};

/** One signal, as the anomaly that it starts or joins. */
export interface Sighting {
  anomaly: Anomaly;
  news: 'detected' | 'escalated' | undefined;
}

/** Judges an observation, beside what the model made of it, and updates the profile. */
export function screen(
  profile: Profile,
  observation: Observation,
  settings: RiskSettings,
  newId: () => string,
  ofModel?: Signal,
): Sighting[] {
  const { account, at, authorizationId = null, journalId = null } = observation;
  const signals = detect(profile, observation, settings).concat(ofModel ?? []);
  const rank = (each: Pick<Signal, 'severity'>): number => severity.options.indexOf(each.severity);
  const second = happened(observation);
  // Or clearing one large payment would release a larger one that came while the operator was looking.
  const amountsApart = settings.mode === 'review' && authorizationId !== null;
  return signals.map((each) => {
    const { kind, severity: level, score, evidence } = each;
    const pause = kind === 'model' || (kind === 'amount' && amountsApart) ? undefined : PAUSE_SECONDS[kind];
    const last = profile.bursts[kind];
    const burst = last && pause !== undefined && Math.abs(second - last.second) <= pause ? last : undefined;
    const worse = !burst || rank(each) > rank(burst);
    const id = burst?.id ?? newId();
    if (pause !== undefined) profile.bursts[kind] = { id, second, severity: worse ? level : burst.severity };
    const anomaly: Anomaly = {
      id,
      kind,
      severity: level,
      score,
      evidence,
      account,
      status: 'open',
      combinedScore: combinedScore(signals),
      count: 1,
      authorizationId,
      journalId,
      resolution: null,
      createdAt: at,
      lastSeenAt: at,
    };
    return { anomaly, news: burst ? (worse ? 'escalated' : undefined) : 'detected' };
  });
}

/** What the mode makes of a hold with these sightings: it is declined, or it waits for some anomalies to be resolved. */
export type Stop = { type: 'block' } | { type: 'review'; anomalies: string[] };

export function stopFor(sightings: readonly Sighting[], { mode }: RiskSettings): Stop | undefined {
  const serious = sightings.map(({ anomaly }) => anomaly).filter(isSerious);
  if (mode === 'review' && serious.length > 0) return { type: 'review', anomalies: serious.map(({ id }) => id) };
  return mode === 'block' && serious.some((anomaly) => anomaly.severity === 'critical') ? { type: 'block' } : undefined;
}
