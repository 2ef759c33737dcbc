import type { Actor } from '../actor.js';
import type { NewAlert } from '../event/alert.js';
import type { NewEvent } from '../event/event.js';
import type { NamedAccounts } from '../ledger/account.js';
import type { Journal, Leg } from '../ledger/journal.js';
import type { Processor } from '../settings.js';
import type { Instant } from '../time.js';
import type { Authorization } from './authorization.js';
import type { ProcessorKind } from './processor.js';
import { viewAuthorization } from './view.js';

/** Everything from outside that a rule may depend on. */
export interface Context {
  now: Instant;
  newId: () => string;
  actor: Actor;
  processor: Pick<Processor, 'fee' | 'overcapturePercent'>;
  kind: ProcessorKind;
  named: NamedAccounts;
}

/** A private copy of an authorization that rules work on, with all that must be committed beside it. */
export interface Change {
  context: Context;
  authorization: Authorization;
  journals: Journal[];
  events: NewEvent[];
  alerts: NewAlert[];
}

export function beginChange(authorization: Authorization, context: Context): Change {
  return { context, authorization: structuredClone(authorization), journals: [], events: [], alerts: [] };
}

/** Adds a journal, and returns its id. */
export function book(change: Change, kind: string, legs: Leg[], more: Partial<Journal> = {}): string {
  const { id: authorizationId, reference, description } = change.authorization;
  const id = change.context.newId();
  const moving = legs.filter((leg) => leg.amountMinor !== 0n);
  if (moving.length > 0)
    change.journals.push({ id, kind, legs: moving, authorizationId, reference, description, ...more });
  return id;
}

export function record(change: Change, type: string, data: Record<string, unknown>): void {
  const { authorization } = change;
  authorization.eventCount += 1;
  change.events.push({ type, data, authorizationId: authorization.id, sequence: authorization.eventCount });
}

/** Records an `authorization.*` event, whose data is the authorization as the step left it. */
export function recordState(change: Change, verb: string, details: Record<string, unknown> = {}): void {
  record(change, `authorization.${verb}`, { ...viewAuthorization(change.authorization), ...details });
}

export function alert(change: Change, kind: string, cause: string, message: string): void {
  const { id } = change.authorization;
  change.alerts.push({
    kind,
    subject: `${id} ${cause}`,
    message: `Authorization ${id}: ${message}`,
    authorizationId: id,
  });
}
