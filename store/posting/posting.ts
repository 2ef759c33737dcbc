// What a caller of the posting path gives it.
import type { Actor } from '../../domain/actor.js';
import type { NewAlert } from '../../domain/event/alert.js';
import type { NewEvent } from '../../domain/event/event.js';
import type { Journal } from '../../domain/ledger/journal.js';
import type { Authorization, EndedOperation, Operation } from '../../domain/payment/authorization.js';
import type { StoredCommand } from '../../domain/payment/stored-command.js';
import type { Exception } from '../../domain/evidence/exception.js';
import type { StoredLine } from '../../domain/evidence/line.js';
import type { Records } from '../../domain/evidence/records.js';
import type { Refusal } from '../../domain/refusal.js';
import type { Observation } from '../../domain/risk/detector.js';
import type { Stop } from '../../domain/risk/screening.js';
import type { RiskSettings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import type { Wanted } from '../reconciliation/records.js';
import type { AnswerKey, StoredAnswer } from '../ledger/answer.js';
import type { EntryRow } from '../ledger/insert.js';
import type { WantedCommand } from '../payment/command.js';
import type { Wakeup } from '../payment/wakeup.js';

/** What a posting sees, under lock. */
export interface View {
  now: Instant;
  /** Tells this database from any other, and is the same in its backups. */
  installation: string;
  authorization: Authorization | undefined;
  /** Empty unless the posting asks for them, or its authorization needs them. */
  records: Records;
  answer: (key: AnswerKey) => StoredAnswer | undefined;
  /** The finished commands that the posting's `command` has found. The others are in the authorization's queue. */
  finished: readonly StoredCommand[];
}

/** What a posting wants committed, all or nothing. */
export interface Plan<Result> {
  result: Result;
  journals?: Journal[];
  /** Journals that are checked against the accounts' rules, but not posted. */
  rehearsal?: Journal[];
  authorization?: Authorization;
  commands?: StoredCommand[];
  operations?: (Operation | EndedOperation)[];
  wakeups?: Wakeup[];
  answers?: StoredAnswer[];
  events?: NewEvent[];
  alerts?: NewAlert[];
  lines?: StoredLine[];
  exceptions?: Exception[];
  /** Who asked, if not the posting's own actor: as when it finishes someone else's command. */
  actor?: Actor;
  /** Is given the entries of its journals as they will be stored, which saves reading them back. */
  written?: (entries: readonly EntryRow[]) => unknown;
  /** What to commit instead if the accounts refuse the journals. It cannot have journals of its own. */
  ifRefused?: (refusal: Refusal, journal?: Journal) => Plan<Result>;
  /** Each journal is judged by the accounts as the one before left them, and `ifRefused` is told which one failed. */
  oneByOne?: boolean;
  /** What it tells about a payer. That is committed with it, so it must be something that happens once. */
  screen?:
    | { observation: Observation; settings: RiskSettings; ifStopped?: (stop: Stop) => Plan<Result> | undefined }
    | undefined;
}

export interface Posting<Result> {
  actor: Actor;
  authorizationId?: string;
  /** Every key whose answer `plan` may ask for or store. */
  keys: AnswerKey[];
  command?: WantedCommand | undefined;
  /** Asks for the authorization's records, and for those of these lines and exceptions. */
  records?: Pick<Wanted, 'lineIds' | 'exceptionIds'> | undefined;
  /** How many entries it may post, if that can be many. */
  weight?: number;
  /** Shared by postings that must run in order. After a fault in one, the rest are not judged. */
  series?: { fault?: unknown };
  /** Pure, since it may run several times. */
  plan: (view: View) => Plan<Result>;
}
