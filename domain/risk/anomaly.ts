import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { note } from '../input.js';
import { ANOMALY_KINDS } from '../lists.js';

export const anomalyKind = z.enum(ANOMALY_KINDS);
export type AnomalyKind = z.infer<typeof anomalyKind>;

export const severity = z.enum(['low', 'medium', 'high', 'critical']);
export type Severity = z.infer<typeof severity>;

/** What one detector makes of one observation. */
export const signal = z.object({
  kind: anomalyKind,
  severity,
  score: z.number().describe('From 0 to 100.'),
  evidence: z.string(),
});
export type Signal = z.infer<typeof signal>;

const BANDS: Record<Severity, [number, number]> = {
  low: [10, 39],
  medium: [40, 69],
  high: [70, 89],
  critical: [90, 100],
};

/** `strength`, from 0 to 1, places the score within its severity's band. */
export function found(kind: AnomalyKind, level: Severity, strength: number, evidence: string): Signal {
  const [least, most] = BANDS[level];
  return {
    kind,
    severity: level,
    score: Math.round(least + (most - least) * Math.min(1, Math.max(0, strength))),
    evidence,
  };
}

export const anomalyResolutionBody = z
  .strictObject({
    status: z.enum(['resolved', 'false_positive']),
    note,
    count: z
      .int()
      .optional()
      .describe('As you read it. If the burst has grown since, the answer is `version_conflict`.'),
    fraud: z
      .boolean()
      .optional()
      .describe(
        'Labels its payments, and is required while a hold is under review for it. A false positive labels them as not fraud.',
      ),
  })
  .refine(({ status, fraud }) => status === 'resolved' || !fraud, {
    path: ['fraud'],
    error: 'a false positive is not fraud. Send the status "resolved".',
  });
export type AnomalyResolution = z.infer<typeof anomalyResolutionBody>;

export const anomalyRow = signal.extend({
  id: z.string(),
  account: z.string(),
  status: z.enum(['open', 'resolved', 'false_positive']),
  combinedScore: z.number().describe('Of everything that was found in the same payment.'),
  count: z.number().describe('How many payments or changes are in this burst. The other fields are of the worst.'),
  authorizationId: z.string().nullable(),
  journalId: z.string().nullable(),
  resolution: z
    .object({ note: z.string(), fraud: z.boolean().optional(), actor: actorSchema, at: z.string() })
    .nullable(),
  createdAt: z.string(),
  lastSeenAt: z.string(),
});
export type Anomaly = z.infer<typeof anomalyRow>;

export const anomalyView = anomalyRow.extend({ flagged: z.boolean().describe('It is open, and high or critical.') });
export type AnomalyView = z.infer<typeof anomalyView>;

export function isSerious({ severity: level }: Pick<Signal, 'severity'>): boolean {
  return level === 'high' || level === 'critical';
}

/** Whether its resolution says that it was fraud. Undefined if that is not said. */
export function verdictOf(status: Anomaly['status'], fraud: boolean | undefined): boolean | undefined {
  return fraud ?? (status === 'false_positive' ? false : undefined);
}

export function viewAnomaly(anomaly: Anomaly): AnomalyView {
  return { ...anomaly, flagged: anomaly.status === 'open' && isSerious(anomaly) };
}

const paymentTotals = z.object({ currency: z.string(), count: z.number(), volume: z.string() });
export type PaymentTotals = z.infer<typeof paymentTotals>;

export const anomalySummary = z.object({
  total: z.number(),
  open: z.number(),
  flaggedAccounts: z.number(),
  byStatus: z.record(z.string(), z.number()),
  bySeverity: z.record(z.string(), z.number()).describe('This and byKind count the open ones.'),
  byKind: z.record(z.string(), z.number()),
  payments: z.array(paymentTotals).describe('The authorizations that the anomalies name, and what they asked for.'),
});
export type AnomalySummary = z.infer<typeof anomalySummary>;

export const activityView = z.object({
  account: z.string(),
  currency: z.string(),
  count: z
    .number()
    .describe('Its authorizations in the period, declined ones too, and the manual journals that it paid.'),
  volume: z.string().describe('What those came to.'),
  flagged: z.boolean(),
  score: z.number().describe('Its open anomalies, combined.'),
  pattern: z.object({
    payments: z.number(),
    typicalAmount: z.string().nullable(),
    countries: z.array(z.string()),
    hours: z.array(z.number()).describe('The hours of the day, in UTC, in which it has paid.'),
  }),
  anomalies: z.array(anomalyView).describe('The newest 1,000.'),
});
export type ActivityView = z.infer<typeof activityView>;

const WEIGHTS: Record<Severity, number> = { critical: 1, high: 0.7, medium: 0.4, low: 0.2 };

export function combinedScore(signals: readonly Signal[]): number {
  return Math.min(100, Math.round(signals.reduce((total, each) => total + WEIGHTS[each.severity] * each.score, 0)));
}
