import type { Actor } from '../actor.js';
import type { NewAlert } from '../event/alert.js';
import type { NewEvent } from '../event/event.js';
import type { NamedAccounts } from '../ledger/account.js';
import type { Journal, Leg } from '../ledger/journal.js';
import type { Exception } from '../evidence/exception.js';
import type { StoredLine } from '../evidence/line.js';
import type { PastJournal } from '../evidence/records.js';
import { findProcessor, WALLET, type Processor, type Settings } from '../settings.js';
import type { Instant } from '../time.js';
import type { Authorization, EndedOperation, Operation } from './authorization.js';
import type { ProcessorKind } from './processor.js';
import type { StoredCommand } from './stored-command.js';
import { viewState } from './view.js';

/** Everything from outside that a rule may depend on. */
export interface Context {
  now: Instant;
  newId: () => string;
  actor: Actor;
  processor: Pick<Processor, 'fee' | 'overcapturePercent' | 'chargebacksFrom'>;
  captureMargin: string;
  timeZone: string;
  /** The branches under which accounts are wallets. */
  wallets: readonly string[];
  kind: ProcessorKind;
  named: NamedAccounts;
}

/** What a context is made from. */
export interface Rules {
  settings: Settings;
  kindNamed: (name: string | undefined) => ProcessorKind;
  newId: () => string;
}

/** For an authorization, or for a processor of the settings that is about to have one. */
export function contextOf(
  { settings, kindNamed, newId }: Rules,
  of: Pick<Authorization, 'processor'> & { processorKind?: string },
  now: Instant,
  actor: Actor,
  named: NamedAccounts = new Map(),
): Context {
  const terms = findProcessor(settings, of.processor);
  // A processor that has left the settings still has holds to end. Like a wallet, it then charges nothing.
  const processor = terms ?? WALLET;
  const { captureMargin = settings.captureMargin } = processor;
  const kind = kindNamed(of.processorKind ?? terms?.kind);
  const { timeZone, wallets } = settings;
  return { now, newId, actor, named, processor, captureMargin, timeZone, wallets, kind };
}

/** All that is to be committed together. */
export interface Draft {
  context: Pick<Context, 'now' | 'newId' | 'actor'>;
  journals: Journal[];
  events: NewEvent[];
  alerts: NewAlert[];
  /** Rows that are new or have changed. */
  lines: StoredLine[];
  exceptions: Exception[];
}

/** A private copy of an authorization that rules work on, with all that must be committed beside it. */
export interface Change extends Draft {
  context: Context;
  authorization: Authorization;
  commands: StoredCommand[];
  operations: (Operation | EndedOperation)[];
}

export function beginDraft<Given extends Draft['context']>(context: Given): Draft & { context: Given } {
  return { context, journals: [], events: [], alerts: [], lines: [], exceptions: [] };
}

/** The rules replace parts and records, and never alter one, so a shallow copy is private enough. */
export function beginChange(authorization: Authorization, context: Context): Change {
  return { ...beginDraft(context), authorization: { ...authorization }, commands: [], operations: [] };
}

/** Stores a new command, or one that has moved on. A finished one leaves the authorization's queue. */
export function saveCommand(change: Change, command: StoredCommand): void {
  const { authorization } = change;
  const isKnown = authorization.commands.some(({ id }) => id === command.id);
  authorization.commands = [...authorization.commands, ...(isKnown ? [] : [command])]
    .map((each) => (each.id === command.id ? command : each))
    .filter(({ outcome }) => outcome === null);
  change.commands.push(command);
}

export function saveOperation(change: Change, operation: Operation): void {
  change.authorization.operation = operation;
  change.operations.push(operation);
}

export function endOperation(change: Change, operation: Operation, status: EndedOperation['status']): void {
  change.authorization.operation = null;
  change.operations.push({ ...operation, status });
}

/** Adds a journal of money that has moved, and returns its id if it moves any. `at` is when, if that is past. */
export function post(
  draft: Draft,
  kind: string,
  legs: readonly Leg[],
  at: Instant | undefined,
  more: Partial<Journal>,
): string | null {
  const { newId, now } = draft.context;
  const moving = legs.filter((leg) => leg.amountMinor !== 0n);
  if (moving.length === 0) return null;
  const journal = {
    id: newId(),
    kind,
    legs: moving,
    fact: true,
    effectiveAt: at && at < now ? at : undefined,
    ...more,
  };
  draft.journals.push(journal);
  return journal.id;
}

/** Adds a journal of the payment. The accounts may refuse it, unless it is marked as a fact. */
export function book(
  change: Change,
  kind: string,
  legs: Leg[],
  at?: Instant,
  more: Partial<Journal> = {},
): string | null {
  const { id: authorizationId, reference, description } = change.authorization;
  return post(change, kind, legs, at, { authorizationId, reference, description, fact: false, ...more });
}

export function record(change: Change, type: string, data: Record<string, unknown>): void {
  const { authorization } = change;
  authorization.eventCount += 1;
  change.events.push({ type, data, authorizationId: authorization.id, sequence: authorization.eventCount });
}

/** Records an `authorization.*` event, whose data is the authorization as the step left it. */
export function recordState(change: Change, verb: string, details: Record<string, unknown> = {}): void {
  record(change, `authorization.${verb}`, { ...viewState(change.authorization), ...details });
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

/** When the earliest of the payment's journals of some sort took effect, if its records were read and have one. */
export function timeOf(
  change: Change,
  test: (journal: Pick<PastJournal, 'id' | 'kind'>) => boolean,
): Instant | undefined {
  const journals = [...(change.authorization.records?.journals ?? []), ...change.journals].filter(test);
  return journals.map(({ effectiveAt = change.context.now }) => effectiveAt).sort()[0];
}
