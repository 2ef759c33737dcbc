import type { Leg } from '../ledger/journal.js';
import type { ServiceRecords } from '../revenue/period.js';
import type { Instant } from '../time.js';
import type { Exception } from './exception.js';
import type { StoredLine } from './line.js';

export interface PastJournal {
  id: string;
  kind: string;
  /** Its own date, even if the period lock has moved it. */
  effectiveAt: Instant;
  reverses: string | null;
  /** Only for an operator's booking, which a rule may have to undo. */
  legs: Leg[];
}

/** `orphaned`: the report that raised it has been withdrawn. */
export type PastException = Exception & { orphaned: boolean };

/** What is stored about a payment, or about a line without one, beside the payment's own rows. */
export interface Records {
  lines: StoredLine[];
  /** Oldest first. */
  exceptions: PastException[];
  /** The payment's, and those of the exceptions. */
  journals: PastJournal[];
  /** The latest moment to which the lock has moved a journal that a new one may follow or undo. */
  movedTo?: Instant | undefined;
  /** For a payment that has a service period. */
  service?: ServiceRecords | undefined;
}

export const NO_RECORDS: Records = { lines: [], exceptions: [], journals: [] };
