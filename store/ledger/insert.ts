// The inserts of the three tables that every posting adds to.
import type { AccountIdentity } from '../../domain/ledger/account.js';
import type { JournalHeader } from '../../domain/ledger/journal.js';
import { columnInsert } from '../row.js';
import type { StoredAnswer } from './answer.js';
import type { ChainLink } from './chain.js';

export interface JournalRow {
  header: JournalHeader;
  entryCount: number;
}

export interface EntryRow extends ChainLink {
  header: JournalHeader;
  account: Pick<AccountIdentity, 'code' | 'type' | 'currency'>;
  hash: string;
}

export const insertJournals = columnInsert<JournalRow>('journals', {
  id: ['uuid', ({ header }) => header.id],
  recorded_at: ['timestamptz', ({ header }) => header.recordedAt],
  effective_at: ['timestamptz', ({ header }) => header.effectiveAt],
  entry_count: ['smallint', ({ entryCount }) => entryCount],
  manual: ['boolean', ({ header }) => header.manual],
  kind: ['text', ({ header }) => header.kind],
  description: ['text', ({ header }) => header.description],
  reference: ['text', ({ header }) => header.reference],
  authorization_id: ['text', ({ header }) => header.authorizationId],
  reverses: ['uuid', ({ header }) => header.reverses],
  metadata: ['jsonb', ({ header }) => JSON.stringify(header.metadata)],
  key_name: ['text', ({ header }) => header.keyName],
  ip: ['text', ({ header }) => header.ip],
  user_agent: ['text', ({ header }) => header.userAgent],
  request_id: ['text', ({ header }) => header.requestId],
  workflow_id: ['text', ({ header }) => header.workflowId],
});

export const insertEntries = columnInsert<EntryRow>('entries', {
  account_id: ['uuid', ({ accountId }) => accountId],
  sequence: ['bigint', ({ sequence }) => sequence],
  journal_id: ['uuid', ({ header }) => header.id],
  amount_minor: ['bigint', ({ amountMinor }) => amountMinor],
  balance_after_minor: ['bigint', ({ balanceAfterMinor }) => balanceAfterMinor],
  recorded_at: ['timestamptz', ({ header }) => header.recordedAt],
  effective_at: ['timestamptz', ({ header }) => header.effectiveAt],
  position: ['smallint', ({ position }) => position],
  hash: ['bytea', ({ hash }) => hash],
});

export const insertAnswers = columnInsert<StoredAnswer>('answers', {
  key: ['text', ({ key }) => key],
  scope: ['text', ({ scope }) => scope],
  fingerprint: ['text', ({ fingerprint }) => fingerprint],
  outcome: ['jsonb', ({ outcome }) => JSON.stringify(outcome)],
});
