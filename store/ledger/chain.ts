// The hash chain. Its inputs are stored data: changing them would make every existing ledger fail verification.
import { hash } from 'node:crypto';
import { canonicalJson } from '../../domain/input.js';
import type { JournalHeader } from '../../domain/ledger/journal.js';

export interface ChainLink {
  accountId: string;
  sequence: bigint;
  position: number;
  amountMinor: bigint;
  balanceAfterMinor: bigint;
}

export function hashJournal(journal: JournalHeader): string {
  const { id, kind, manual, description, reference, authorizationId, reverses, recordedAt, effectiveAt } = journal;
  const { keyName, ip, userAgent, requestId, workflowId } = journal;
  const what = [id, kind, manual, description, reference, authorizationId, reverses, recordedAt, effectiveAt];
  const who = [keyName, ip, userAgent, requestId, workflowId];
  return hash('sha256', JSON.stringify([...what, ...who, canonicalJson(journal.metadata)]));
}

/** Hashes are lower-case hex. An account's first entry has no previous hash. */
export function hashEntry(previousHash: string | null, journalHash: string, link: ChainLink): string {
  const { accountId, sequence, position, amountMinor, balanceAfterMinor } = link;
  return hash(
    'sha256',
    [previousHash ?? '', journalHash, accountId, sequence, position, amountMinor, balanceAfterMinor].join('|'),
  );
}
