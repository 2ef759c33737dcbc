// The part of the sample books that no payment makes: a few accounts of the shop's own, and their journals.
import type { Backend } from '../../api/route.js';
import type { Actor } from '../../domain/actor.js';
import { journalBody } from '../../domain/ledger/journal.js';
import { isRefusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { createAccount } from '../../store/ledger/account.js';
import { postJournals } from '../../store/posting/journal.js';

const ACCOUNTS = [
  ['equity:capital', 'equity', 'Share capital'],
  ['expense:office:rent', 'expense', 'Rent'],
  ['expense:office:software', 'expense', 'Software'],
  ['wallets:sample-1001', 'liability', 'Store credit of sample-1001'],
] as const;

const JOURNALS = [
  [35, 'bank:USD', 'equity:capital', '25000', 'Capital paid in'],
  [27, 'expense:office:rent', 'bank:USD', '1800', 'Rent; first floor'],
  [20, 'expense:office:software', 'bank:USD', '349', 'Hosting'],
  [9, 'bank:USD', 'wallets:sample-1001', '50', 'Top-up by transfer'],
] as const;

export async function keepOwnBooks(
  { ledger, settings }: Backend,
  actor: Actor,
  timeOf: (daysAgo: number) => Instant,
): Promise<void> {
  const usual = { currency: 'USD', memo: false, system: false, overdraftLimitMinor: 0n };
  for (const [code, type, name] of ACCOUNTS)
    await createAccount(ledger.database, { ...usual, code, type, name }, undefined, actor);
  const journals = JOURNALS.map(([daysAgo, debited, credited, amount, description], index) => ({
    key: `sample-${index}`,
    body: journalBody.parse({
      entries: [
        { account: debited, debit: amount },
        { account: credited, credit: amount },
      ],
      description,
      effectiveAt: timeOf(daysAgo),
      metadata: { synthetic: 'true' },
    }),
  }));
  const refusal = (await postJournals(ledger, settings, journals, actor)).find(isRefusal);
  if (refusal) throw new Error(refusal.detail);
}
