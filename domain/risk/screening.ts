// Screening: who is observed, and how the detectors' signals become anomalies.
import { codes, isUnder } from '../ledger/account.js';
import type { Action, Authorization } from '../payment/authorization.js';
import type { RiskSettings } from '../settings.js';
import type { Instant } from '../time.js';
import { combinedScore, severity, type Anomaly, type AnomalyKind, type Signal } from './anomaly.js';
import { detect, secondOf, type Observation, type Profile } from './detector.js';

/** Everyone without a `customer` shares one account, so it has no pattern of its own. */
export function isExempt(account: string, { exempt }: RiskSettings): boolean {
  return account === codes.customer('guest', account.slice(-3)) || exempt.some((branch) => isUnder(account, branch));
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
    const { ip, country = ip && countryOf?.(ip) } = context;
    return { ...about, type: 'payment', amountMinor: action.amountMinor, currency, country };
  }
  const voided = action.type === 'release' && action.endedBy === 'void' && captures.length === 0;
  if (!voided && action.type !== 'refund') return undefined;
  const afterSeconds = Math.max(0, Date.parse(at) - Date.parse(captures.at(-1)?.createdAt ?? createdAt)) / 1000;
  if (afterSeconds >= settings.rapidChanges.seconds) return undefined;
  return { ...about, type: 'undoing', what: voided ? 'hold was voided' : 'capture was refunded', afterSeconds };
}

/** How long a burst may pause and still be the same anomaly. A habit or a wrong balance lasts until it is resolved. */
const PAUSE_SECONDS: Record<AnomalyKind, number> = {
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

/** Judges an observation, and updates the profile. */
export function screen(
  profile: Profile,
  observation: Observation,
  settings: RiskSettings,
  newId: () => string,
): Sighting[] {
  const { account, at, authorizationId = null, journalId = null } = observation;
  const signals = detect(profile, observation, settings);
  const rank = (each: Pick<Signal, 'severity'>): number => severity.options.indexOf(each.severity);
  const second = secondOf(at);
  return signals.map((each) => {
    const last = profile.bursts[each.kind];
    const burst = last && second - last.second <= PAUSE_SECONDS[each.kind] ? last : undefined;
    const worse = !burst || rank(each) > rank(burst);
    const id = burst?.id ?? newId();
    profile.bursts[each.kind] = { id, second, severity: worse ? each.severity : burst.severity };
    const { kind, severity: level, score, evidence } = each;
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

export function isBlocked(sightings: readonly Sighting[], { mode }: RiskSettings): boolean {
  return mode === 'block' && sightings.some(({ anomaly }) => anomaly.severity === 'critical');
}
