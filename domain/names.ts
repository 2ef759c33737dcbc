// Workflow code imports this file, so it must import nothing: zod in the workflow bundle halves throughput.

export const TASK_QUEUE = 'holdbook';
/** For the activities of jobs and deliveries, which so never take a payment's slot. */
export const BACKGROUND_QUEUE = 'holdbook-background';

/** Payments have Temporal's default of 3, whoever starts them, and a lower number goes first. */
export const PRIORITY = { job: { priorityKey: 4 }, delivery: { priorityKey: 5 } } as const;

export const SEARCH_ATTRIBUTES = {
  status: { name: 'HoldbookStatus', type: 'KEYWORD' },
  processor: { name: 'HoldbookProcessor', type: 'KEYWORD' },
  currency: { name: 'HoldbookCurrency', type: 'KEYWORD' },
  expiresAt: { name: 'HoldbookExpiresAt', type: 'DATETIME' },
} as const;

/** The commands that an open hold takes, each as a signal and as an update. */
export const HOLD_COMMANDS = ['capture', 'void', 'increment', 'decrement', 'extend'] as const;
export type HoldCommandType = (typeof HOLD_COMMANDS)[number];

/** What a caller or an operator tells through the `adjustment` workflow, which never waits behind the hold's own. */
export const ADJUSTMENTS = ['dispute', 'refund_outcome', 'capture_failure', 'abandon'] as const;
export type AdjustmentType = (typeof ADJUSTMENTS)[number];

/** The signal and update by which the API tells a workflow of a command that it has stored. */
export const STORED_COMMAND = 'storedCommand';

/** Temporal's SDK keeps these names for itself, and a hold ignores such a signal. */
export const RESERVED_PREFIX = '__temporal_';

/** An unknown name still goes to the ledger, to be refused on the timeline. */
export function typeOfMessage(name: string, known: readonly string[] = HOLD_COMMANDS): string {
  return known.includes(name) ? name : `unknown "${name}"`;
}

/** Callers' signals other than `refresh` are counted from 1, through all the runs that continue the first. */
export function signalId(firstRunId: string, count: number): string {
  return `signal:${firstRunId}:${count}`;
}

/** The void that a workflow's cancellation becomes. */
export function cancellationOf(firstRunId: string): { type: string; argument: unknown; id: string } {
  return { type: 'void', argument: { reason: 'The workflow was cancelled.' }, id: `cancel:${firstRunId}` };
}

export const AUTHORIZATION_WORKFLOW_PREFIX = 'authorization:';

export function authorizationWorkflowId(id: string): string {
  return AUTHORIZATION_WORKFLOW_PREFIX + id;
}

/** Stands in for an argument that Temporal delivered but that is not JSON. */
export const UNREADABLE_ARGUMENT = '<unreadable argument>';
/** Stands in for one that the worker has no key for. */
export const UNDECRYPTABLE_ARGUMENT = '<undecryptable argument>';
export const UNDECRYPTABLE = "it cannot be decrypted with the worker's HOLDBOOK_PAYLOAD_KEYS.";
