// A command as a row: stored when it is received, and kept with its outcome.
import { z } from 'zod';
import { actorSchema, keyScope, type Actor } from '../actor.js';
import { accountIdentity } from '../ledger/account.js';
import { withoutBalance } from '../ledger/limit.js';
import { authorizationWorkflowId } from '../names.js';
import type { Refusal } from '../refusal.js';
import { toInstant } from '../time.js';

/** How it came: over HTTP, or through Temporal as a workflow's input, a signal or an update. */
export const channel = z.enum(['http', 'start', 'signal', 'update']);
export type Channel = z.infer<typeof channel>;

export const commandStatus = z.enum(['waiting', 'running', 'done', 'refused']);

/** All that is needed to judge a command when its turn comes. */
const request = z.object({
  /** Set if it will be refused whatever the payment's state is by then, as when it is malformed. */
  refusal: z.custom<Refusal>().optional(),
  body: z.record(z.string(), z.unknown()).optional(),
  /** The accounts that the body names, by the text that it used for each. */
  named: z.array(z.tuple([z.string(), accountIdentity])).optional(),
  /** Set if its sender has a checkout key's rights. */
  scope: keyScope.optional(),
  /** The field in which a card number was masked before the body was stored. */
  cardNumberIn: z.string().optional(),
  /** It has no key, and an equal command has succeeded before it. */
  isRepeat: z.boolean().optional(),
});
export type CommandRequest = z.infer<typeof request>;

export type CommandOutcome = { ok: true; refundId?: string | undefined; replayed?: true } | Refusal;

export const storedCommand = actorSchema.extend({
  id: z.string(),
  authorizationId: z.string(),
  type: z.string(),
  amount: z.string().nullable(),
  channel: channel.nullable(),
  status: commandStatus,
  key: z.string().nullable(),
  fingerprint: z.string(),
  request: request.nullable(),
  /** Set once it has been judged, if its processor must be asked. */
  operationId: z.string().nullable(),
  outcome: z.custom<CommandOutcome>().nullable(),
  /** Set on a refusal that uses up no key. */
  refusalGroup: z.string().nullable(),
  receivedAt: z.string().transform(toInstant),
  finishedAt: z.string().transform(toInstant).nullable(),
});
export type StoredCommand = z.infer<typeof storedCommand>;

/** What a step's result keeps of a refusal, so that a recovery can give its key the same answer again. */
export const refusedCommand = storedCommand.pick({ id: true, type: true, key: true, fingerprint: true, outcome: true });
export type RefusedCommand = z.infer<typeof refusedCommand>;

export function noteOfRefusal(command: StoredCommand | undefined): { refused?: RefusedCommand } {
  if (command?.outcome?.ok !== false) return {};
  const { id, type, key, fingerprint, refusalGroup } = command;
  const outcome = { ...command.outcome, detail: withoutBalance(command.outcome.detail) };
  return { refused: { id, type, key: refusalGroup === null ? key : null, fingerprint, outcome } };
}

/**
 * Anyone can send refused commands without a key for ever. So a payment's timeline has only the first 50 of them, and
 * only the last 50 of each channel keep their rows.
 */
export const KEYLESS_REFUSALS_KEPT = 50;

/** All commands for ids that do not exist share this group. */
export const NO_AUTHORIZATION = 'no authorization';

export function refusalGroupOf(command: Pick<StoredCommand, 'channel' | 'authorizationId'>): string {
  return `${command.channel ?? 'unknown'} ${command.authorizationId}`;
}

export function senderOf({ keyName, ip, userAgent, requestId, workflowId, authorizationId }: StoredCommand): Actor {
  return { keyName, ip, userAgent, requestId, workflowId: workflowId ?? authorizationWorkflowId(authorizationId) };
}
