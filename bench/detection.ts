// How many planted incidents the detectors find, and how many ordinary payments they flag.
import { synthesize } from '../cli/development/traffic.js';
import { anomalyKind, isSerious, type AnomalyKind } from '../domain/risk/anomaly.js';
import { profileSchema, detect, type Observation, type Profile } from '../domain/risk/detector.js';
import { fromEpochMilliseconds } from '../domain/time.js';
import { settingsSchema } from '../processors/index.js';

/** The defaults were tuned on seed 1. */
export const PUBLISHED_SEED = 2;
export const INCIDENTS_OF_EACH_KIND = 100;

export interface Detection {
  payments: number;
  ordinary: number;
  /** Ordinary payments with a high or critical anomaly. */
  flagged: number;
  /** Incidents in which a payment raised an anomaly of the planted kind. */
  found: Record<AnomalyKind, number>;
}

export function measureDetection(seed: number): Detection {
  const { risk } = settingsSchema.parse({});
  const incidents = anomalyKind.options.flatMap((kind) => Array<AnomalyKind>(INCIDENTS_OF_EACH_KIND).fill(kind));
  const traffic = synthesize({ seed, customers: 2500, days: 120, incidents });
  const [profiles, caught] = [new Map<string, Profile>(), new Set<string>()];
  const found = Object.fromEntries(anomalyKind.options.map((kind) => [kind, 0])) as Detection['found'];
  const result = { payments: traffic.length, ordinary: 0, flagged: 0, found };

  for (const { customer: account, second, amountMinor, country, voidedAfter, incident } of traffic) {
    const profile = profiles.get(account) ?? profileSchema.parse({});
    profiles.set(account, profile);
    const about = {
      account,
      currency: 'USD',
      at: fromEpochMilliseconds(Math.round(Date.UTC(2026, 0, 1) + second * 1000)),
    };
    const observations: Observation[] = [
      { ...about, type: 'payment', amountMinor, country },
      {
        ...about,
        type: 'audit',
        entriesMinor: amountMinor,
        balanceMinor: amountMinor + BigInt(incident === 'balance_drift'),
      },
    ];
    if (voidedAfter !== undefined)
      observations.push({ ...about, type: 'undoing', what: 'hold was voided', afterSeconds: voidedAfter });
    const signals = observations.flatMap((observation) => detect(profile, observation, risk));
    if (incident === undefined) {
      result.ordinary += 1;
      result.flagged += Number(signals.some(isSerious));
    } else if (!caught.has(account) && signals.some(({ kind }) => kind === incident)) {
      caught.add(account);
      found[incident] += 1;
    }
  }
  return result;
}
