import { z } from 'zod';
import { actorSchema } from '../actor.js';

const outcome = z.object({ matched: z.number(), booked: z.number(), exceptions: z.number() });

export const reconciliationView = outcome.extend({
  id: z.string(),
  processor: z.string(),
  format: z.string(),
  source: z.string(),
  status: z.enum(['running', 'completed']),
  lines: z.number(),
  alreadyKnown: z.number().describe('Lines that an earlier report held too, and that count once.'),
  pending: z.number(),
  actor: actorSchema,
  createdAt: z.string(),
  completedAt: z.string().nullable(),
});
export type Reconciliation = z.infer<typeof reconciliationView>;

export const batchFields = z.object({
  id: z.string(),
  processor: z.string(),
  batch: z.string().nullable(),
  currency: z.string(),
  paidAt: z.string(),
  lines: z.number(),
});
export const BATCH_AMOUNTS = ['charges', 'refunds', 'disputes', 'fees', 'other', 'paidOut', 'remainder'] as const;
export const settlementView = batchFields.extend(
  Object.fromEntries(BATCH_AMOUNTS.map((name) => [name, z.string()])) as Record<
    (typeof BATCH_AMOUNTS)[number],
    z.ZodString
  >,
);
export type SettlementView = z.infer<typeof settlementView>;
