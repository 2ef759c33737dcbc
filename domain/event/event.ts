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

export const feedEvent = eventView
  .omit({ actor: true })
  .extend({ position: z.number().describe('Its place in the feed, from 1.') });
export type FeedEvent = z.infer<typeof feedEvent>;

const EVENT_TYPES = Object.entries({
  authorization:
    'held declined incremented decremented extended captured voided abandoned expiring expired restated brought_forward',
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
  alert: 'raised',
}).flatMap(([noun, verbs]) => ['*', ...verbs.split(' ')].map((verb) => `${noun}.${verb}`));

/** A misspelt pattern would match nothing, without a word. */
export const eventPattern = z
  .string()
  .refine(
    (pattern) => pattern === '*' || EVENT_TYPES.includes(pattern),
    'use an event type such as "authorization.expired", a noun with ".*", or "*".',
  );
