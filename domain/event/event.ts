import { z } from 'zod';
import { actorSchema } from '../actor.js';

export interface NewEvent {
  type: string;
  data: Record<string, unknown>;
  authorizationId?: string;
  /** The event's place on its authorization's timeline, from 1. */
  sequence?: number;
}

export const eventView = z.object({
  id: z.string(),
  type: z.string(),
  authorizationId: z.string().nullable(),
  sequence: z.number().nullable(),
  createdAt: z.string(),
  data: z.record(z.string(), z.unknown()),
  actor: actorSchema,
});
export type EventView = z.infer<typeof eventView>;

export const feedEvent = eventView.omit({ actor: true }).extend({
  keyName: z.string().nullable().describe('The key that caused it, if any did.'),
  position: z.number().describe("Its place in the feed, from 1. A journal's lies between two whole numbers."),
});
export type FeedEvent = z.infer<typeof feedEvent>;

const EVENT_TYPES = Object.entries({
  authorization:
    'held declined incremented decremented extended captured voided abandoned expiring expired restated brought_forward review_started review_ended',
  capture: 'settled failed withdrawn',
  refund: 'pending succeeded failed settled withdrawn',
  dispute: 'updated withdrawn',
  settlement: 'restated',
  command: 'refused',
  payout: 'paid failed withdrawn',
  account: 'created updated rebuilt',
  reconciliation: 'completed withdrawn',
  exception: 'resolved',
  anomaly: 'detected escalated resolved',
  label: 'changed',
  model: 'changed',
  alert: 'raised acknowledged',
  lock: 'changed',
  erasure: 'completed',
  recovery: 'completed confirmed',
  journal: 'posted',
}).flatMap(([noun, verbs]) => verbs.split(' ').map((verb) => `${noun}.${verb}`));

export const JOURNAL_POSTED = 'journal.posted';

/** The types that these patterns name. `*` names none: it stands for all but the journals. */
export function typesNamed(patterns: readonly string[]): string[] {
  return EVENT_TYPES.filter((type) => patterns.includes(type) || patterns.includes(type.replace(/\..*/, '.*')));
}

export function namesJournals(patterns: readonly string[]): boolean {
  return typesNamed(patterns).includes(JOURNAL_POSTED);
}

/** A misspelt pattern would match nothing, without a word. */
export const eventPattern = z
  .string()
  .refine(
    (pattern) => pattern === '*' || typesNamed([pattern]).length > 0,
    'use an event type such as "authorization.expired", a noun with ".*", or "*".',
  );
