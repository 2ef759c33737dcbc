// The period lock: nothing takes effect in a period that has been reported.
import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { date } from '../input.js';
import { refuse, type Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import type { Journal } from './journal.js';

export const lockBody = z.strictObject({
  through: date.nullable().describe('The last business day that is locked. Null unlocks all of them.'),
});

export const lockView = z.object({
  through: z.string().nullable(),
  openFrom: z.string().nullable().describe('The first moment at which a journal can take effect.'),
  changedAt: z.string().nullable(),
  actor: actorSchema.nullable(),
});
export type Lock = z.infer<typeof lockView>;

/** The metadata key under which a journal that the lock has moved keeps its own date. */
export const OWN_DATE = 'originalEffectiveAt';

export function refuseIfLocked({ manual, effectiveAt }: Journal, openFrom: Instant): Refusal | undefined {
  if (!manual || effectiveAt === undefined || effectiveAt >= openFrom) return undefined;
  const detail = `The books are locked before ${openFrom}. Date the journal later, or have an admin move the lock, and use a new key.`;
  return refuse('period_locked', detail, 'effectiveAt');
}

/** What happened in a locked period takes effect at the first open moment. */
export function pastTheLock(journal: Journal, openFrom: Instant): Journal {
  const { effectiveAt = openFrom, metadata } = journal;
  if (effectiveAt >= openFrom) return journal;
  return { ...journal, effectiveAt: openFrom, metadata: { ...metadata, [OWN_DATE]: effectiveAt } };
}
