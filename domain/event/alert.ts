import { z } from 'zod';
import { actorSchema } from '../actor.js';
import { note } from '../input.js';

export interface NewAlert {
  kind: string;
  /** What it is about. An alert is stored once for each kind and subject. */
  subject: string;
  message: string;
  authorizationId?: string;
  account?: string;
}

export const alertView = z.object({
  id: z.string(),
  kind: z.string(),
  subject: z.string(),
  message: z.string(),
  authorizationId: z.string().nullable(),
  account: z.string().nullable(),
  createdAt: z.string(),
  status: z.enum(['open', 'acknowledged']),
  acknowledgement: z.object({ note: z.string().nullable(), actor: actorSchema, at: z.string() }).nullable(),
});
export type AlertView = z.infer<typeof alertView>;

export const acknowledgeBody = z.strictObject({ note: note.optional() });

export const alertGroup = z.object({ kind: z.string(), count: z.number(), newest: alertView });
export type AlertGroup = z.infer<typeof alertGroup>;
