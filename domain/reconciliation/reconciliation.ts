import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { note } from '../input.js';
import { BATCH_AMOUNTS } from '../lists.js';
import { remarksView } from '../evidence/line.js';

const outcome = z.object({ matched: z.number(), booked: z.number(), exceptions: z.number() });

export const reconciliationView = outcome.extend({
  id: z.string(),
  processor: z.string(),
  format: z.string(),
  source: z.string(),
  status: z
    .enum(['running', 'completed', 'withdrawn'])
    .describe('It is `running` again while a withdrawal is under way.'),
  lines: z.number(),
  alreadyKnown: z.number().describe('Lines that an earlier report held too, and that count once.'),
  pending: z.number(),
  ...remarksView.shape,
  actor: actorSchema,
  createdAt: z.string(),
  completedAt: z.string().nullable(),
  replaces: z.string().nullable().describe('The earlier reading of the same file, which this one has withdrawn.'),
  withdrawal: z.object({ note: z.string(), actor: actorSchema, at: z.string() }).nullable(),
});
export type Reconciliation = z.infer<typeof reconciliationView>;

export const withdrawBody = z.strictObject({ note });

export const dryRunView = reconciliationView
  .pick({
    processor: true,
    format: true,
    lines: true,
    alreadyKnown: true,
    matched: true,
    booked: true,
    exceptions: true,
    replaces: true,
    skipped: true,
    warnings: true,
  })
  .extend({
    dryRun: z.literal(true),
    repeats: z
      .string()
      .nullable()
      .describe('The import that has read these lines already, so that nothing would change.'),
    totals: z
      .array(z.object({ currency: z.string(), gross: z.string(), fee: z.string(), net: z.string() }))
      .describe('Of all its lines.'),
    changes: z
      .array(z.object({ account: z.string(), currency: z.string(), debit: z.string(), credit: z.string() }))
      .describe('What it would post, net.'),
    open: z
      .array(z.object({ kind: z.string(), message: z.string(), authorizationId: z.string().nullable() }))
      .describe('The first 100 exceptions that it would leave open.'),
  });
export type DryRun = z.infer<typeof dryRunView>;

export const batchFields = z.object({
  id: z.string(),
  processor: z.string(),
  batch: z.string().nullable(),
  currency: z.string(),
  paidAt: z.string(),
  lines: z.number(),
});
export const settlementView = batchFields.extend(
  Object.fromEntries(BATCH_AMOUNTS.map((name) => [name, z.string()])) as Record<
    (typeof BATCH_AMOUNTS)[number],
    z.ZodString
  >,
);
export type SettlementView = z.infer<typeof settlementView>;
