// How many planted incidents the rules find, and how many ordinary payments they flag.
import { synthesize } from '../../cli/development/traffic.js';
import { anomalyKind, isSerious } from '../../domain/risk/anomaly.js';
import { detect, newProfile } from '../../domain/risk/detector.js';
import { fromEpochMilliseconds } from '../../domain/time.js';
import { settingsSchema } from '../../processors/index.js';

const KINDS = anomalyKind.options.filter((kind) => kind !== 'model');

/** A hundred incidents of each kind. One is found if a payment of it raises an anomaly of that kind. */
export function measureDetection(seed) {
  const { risk } = settingsSchema.parse({});
  const incidents = KINDS.flatMap((kind) => Array(100).fill(kind));
  const traffic = synthesize({ seed, customers: 2500, days: 120, incidents });
  const [profiles, caught] = [new Map(), new Set()];
  const found = Object.fromEntries(KINDS.map((kind) => [kind, 0]));
  const result = { payments: traffic.length, ordinary: 0, flagged: 0, found };

  for (const { customer: account, second, amountMinor, country, voidedAfter, incident } of traffic) {
    const profile = profiles.get(account) ?? newProfile();
    profiles.set(account, profile);
    const about = {
      account,
      currency: 'USD',
      at: fromEpochMilliseconds(Math.round(Date.UTC(2026, 0, 1) + second * 1000)),
    };
    const observations = [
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
