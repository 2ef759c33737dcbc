// The rules for a guest or a new customer, who has no pattern of their own. They read profiles that many payers share.
import type { RiskSettings } from '../settings.js';
import type { Signal } from './anomaly.js';
import { amount, learnAmount, velocity, type Amount, type Profile } from './detector.js';
import { DAY } from './model/trail.js';
import type { Source } from './source.js';

/** A profile whose latest amounts show what is usual, with how many it keeps and what the evidence calls them. */
export interface Baseline {
  profile: Profile;
  size: number;
  name: string;
}

/** A signal, and the profile that keeps its burst. */
export interface Finding {
  signal: Signal;
  holder: Profile;
}

const PEAK_SECONDS = 30 * DAY;
const FROM = { address: ' from one address', token: ' with one payment method' };

/** A customer who has a pattern from before today is not held for what others do at the same address. */
export function isRegular({ payments, firstSecond }: Profile, second: number, settings: RiskSettings): boolean {
  return payments >= settings.amount.minHistory && second - (firstSecond ?? second) >= DAY;
}

/** Counts a payment at its address and its token, and returns the worse flood, if there is one. */
export function findFlood(
  sources: readonly { kind: Source['kind']; profile: Profile }[],
  second: number,
  settings: RiskSettings,
): Finding | undefined {
  const floods = sources.flatMap(({ kind, profile: holder }) => {
    const signal = velocity(holder, second, settings.velocity, FROM[kind]);
    return signal ? { signal, holder } : [];
  });
  return floods.sort((a, b) => b.signal.score - a.signal.score)[0];
}

/** Judges an amount by the first baseline that has enough history. `clearedMinor` is the payer's. */
export function judgeAmount(
  baselines: readonly Baseline[],
  { clearedMinor }: Profile,
  paid: Amount,
  { amount: settings }: RiskSettings,
): Signal | undefined {
  const baseline = baselines.find(({ profile, size }) => profile.amounts.length >= Math.min(settings.minHistory, size));
  // Otherwise a slow run of tiny payments would make every ordinary one look huge.
  if (!baseline || Number(paid.amountMinor) <= (baseline.profile.peak?.amountMinor ?? 0)) return undefined;
  const pattern = { payments: 0, mean: 0, variance: 0, clearedMinor };
  for (const each of baseline.profile.amounts) learnAmount(pattern, each);
  return amount(pattern, paid, { ...settings, minHistory: 0 }, baseline.name);
}

/** Adds an amount to the baselines. Each source remembers it, so that it can be forgotten if a flood follows. */
export function teach(
  baselines: readonly Baseline[],
  sources: readonly Profile[],
  { second, amountMinor, isOutlier }: { second: number; amountMinor: number; isOutlier: boolean },
  settings: RiskSettings,
): void {
  for (const { profile, size } of baselines) {
    const { amounts, peak } = profile;
    profile.amounts = [...amounts, amountMinor].slice(-size);
    if (!isOutlier && (!peak || amountMinor > peak.amountMinor || second - peak.second > PEAK_SECONDS))
      profile.peak = { second, amountMinor };
  }
  for (const source of sources) source.amounts = [...source.amounts, amountMinor].slice(-settings.velocity.high);
}

/** The payments that a flood began with were not flagged, and must not become what is usual for everyone else. */
export function forget(baselines: readonly Baseline[], source: Profile): void {
  for (const amountMinor of source.amounts.splice(0)) {
    for (const { profile } of baselines) {
      const index = profile.amounts.lastIndexOf(amountMinor);
      if (index >= 0) profile.amounts.splice(index, 1);
    }
  }
}
