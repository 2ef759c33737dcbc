import { z } from 'zod';
import { storable } from './input.js';

/** Who asked. Every journal and event carries one. */
export const actorSchema = z.object({
  keyName: z.string().nullable(),
  ip: z.string().nullable(),
  userAgent: z.string().nullable(),
  requestId: z.string().nullable(),
  workflowId: z.string().nullable(),
});
export type Actor = z.infer<typeof actorSchema>;

/** Audit details never decide an outcome, so odd ones are cleaned up instead of refused. */
export function toActor(claimed: unknown, workflowId: string | null = null): Actor {
  const read = (field: keyof Actor): string | null => {
    const value: unknown = typeof claimed === 'object' && claimed !== null ? Reflect.get(claimed, field) : null;
    return typeof value === 'string' ? storable(value) : null;
  };
  return {
    keyName: read('keyName'),
    ip: read('ip'),
    userAgent: read('userAgent'),
    requestId: read('requestId'),
    workflowId: workflowId && storable(workflowId),
  };
}

export const ROLES = ['checkout', 'auditor', 'operator', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const sessionView = z.object({
  name: z.string(),
  role: z.enum(ROLES),
  timeZone: z.string(),
  processors: z.array(z.string()),
  wallets: z.array(z.string()).describe('The branches that hold wallets.'),
  workflowsUrl: z.string().nullable().describe('In the Temporal UI.'),
});
export type Session = z.infer<typeof sessionView>;

/** What a checkout key is confined to. A list that is absent confines nothing. */
export const keyScope = z.object({ processors: z.array(z.string()), accounts: z.array(z.string()) }).partial();
export type KeyScope = z.infer<typeof keyScope>;

/** No API key may have such a name. */
export const TEMPORAL_NAME = /^temporal(:|$)/i;

/** Temporal does not say who called, so the name that a caller gives can never pass for a key's. */
export function toTemporalActor(claimed: unknown, workflowId: string): Actor {
  const actor = toActor(claimed, workflowId);
  return { ...actor, keyName: actor.keyName ? `temporal:${actor.keyName}` : 'temporal' };
}
