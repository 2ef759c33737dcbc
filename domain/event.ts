import { z } from 'zod';
import { actorSchema } from './actor.js';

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
