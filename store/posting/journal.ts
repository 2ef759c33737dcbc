// Manual journals and their reversals, through the posting path.
import { setImmediate } from 'node:timers/promises';
import { sql } from 'slonik';
import type { z } from 'zod';
import type { Actor } from '../../domain/actor.js';
import { refuseCardNumbers } from '../../domain/card.js';
import type { NamedAccounts } from '../../domain/ledger/account.js';
import {
  credit,
  decideManualJournal,
  type Journal,
  type JournalBody,
  type JournalView,
  type reversalBody,
} from '../../domain/ledger/journal.js';
import { invalid, isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { newId } from '../id.js';
import { nameAccounts } from '../ledger/account.js';
import { fingerprintOf, replay, type AnswerKey } from '../ledger/answer.js';
import { selectEntries } from '../ledger/entry.js';
import type { EntryRow } from '../ledger/insert.js';
import type { Ledger } from './ledger.js';
import type { Plan, Posting } from './posting.js';

export type Posted = ({ ok: true; id: string; /** Absent from a replay. */ rows?: readonly EntryRow[] } | Refusal) & {
  replayed?: true;
};

/** Posts a journal under a key, or stores why not. A malformed request is not stored: its key stays free. */
function keyed(key: AnswerKey, meaning: unknown, decided: Journal | Refusal, actor: Actor): Posting<Posted> {
  const fingerprint = fingerprintOf(meaning);
  const answer = (outcome: Posted): Plan<Posted> => ({
    result: outcome,
    answers:
      !outcome.ok && outcome.code === 'invalid' ? [] : [{ scope: key.scope, key: key.key, fingerprint, outcome }],
  });
  const reversal =
    isRefusal(decided) || decided.reverses === undefined ? [] : [{ scope: 'reversed', key: decided.reverses }];
  return {
    actor,
    keys: [key, ...reversal],
    weight: isRefusal(decided) ? 1 : decided.legs.length,
    plan: (view) => {
      const stored = view.answer(key);
      if (stored) return { result: replay<Posted>(stored, fingerprint) };
      if (isRefusal(decided)) return answer(decided);
      if (reversal.some((claim) => view.answer(claim))) {
        return answer(
          refuse('already_reversed', 'This journal has been reversed already. Post a new one to change more.'),
        );
      }
      const outcome = { ok: true as const, id: decided.id };
      const answers = [key, ...reversal].map((each) => ({ scope: each.scope, key: each.key, fingerprint, outcome }));
      const result: Posted = { ok: true, id: decided.id };
      return { result, journals: [decided], answers, ifRefused: answer, written: (rows) => (result.rows = rows) };
    },
  };
}

function manual(
  { numericIds }: Settings,
  { key, body }: JournalRequest,
  named: NamedAccounts,
  actor: Actor,
): Posting<Posted> {
  const entries = body.entries.map(({ account, debit, credit: credited, expectedVersion }) => [
    named.get(account)?.code ?? account,
    debit,
    credited,
    expectedVersion,
  ]);
  const meaning = [entries, body.kind, body.reference, body.description, body.effectiveAt, body.metadata];
  const decided = refuseCardNumbers(body, numericIds) ?? decideManualJournal(newId(), body, named);
  return keyed({ scope: 'journal', key }, meaning, decided, actor);
}

/** Lets other work run between the slices of a long list, such as the round trips of the batch that is being posted. */
export async function mapInSlices<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) if (results.push(map(item)) % 50 === 0) await setImmediate();
  return results;
}

export interface JournalRequest {
  key: string;
  body: JournalBody;
}

export async function planJournals(
  ledger: Ledger,
  settings: Settings,
  requests: readonly (JournalRequest | Refusal)[],
  actor: Actor,
): Promise<(Posting<Posted> | Refusal)[]> {
  const refs = requests.flatMap((request) =>
    isRefusal(request) ? [] : request.body.entries.map(({ account }) => account),
  );
  const named = await nameAccounts(ledger.database, settings, refs);
  return mapInSlices(requests, (request) => (isRefusal(request) ? request : manual(settings, request, named, actor)));
}

/** Posts journals in order. Each stands or falls by itself. */
export async function postJournals(
  ledger: Ledger,
  settings: Settings,
  requests: readonly (JournalRequest | Refusal)[],
  actor: Actor,
): Promise<Posted[]> {
  const postings = await planJournals(ledger, settings, requests, actor);
  const series = {};
  for (const posting of postings) if (!isRefusal(posting)) posting.series = series;
  return Promise.all(postings.map((posting) => (isRefusal(posting) ? Promise.resolve(posting) : ledger.post(posting))));
}

export async function reverseJournal(
  ledger: Ledger,
  { numericIds }: Settings,
  original: JournalView,
  request: { key: string | undefined; body: z.infer<typeof reversalBody> },
  actor: Actor,
): Promise<Posted> {
  if (!original.manual) {
    return refuse('not_reversible', 'Only a manual journal can be reversed. Void or refund the authorization instead.');
  }
  const { key, body } = request;
  if (body.effectiveAt !== undefined && body.effectiveAt < original.effectiveAt) {
    return invalid('effectiveAt', `a reversal cannot take effect before its journal, at ${original.effectiveAt}.`);
  }
  const entries = await selectEntries(
    ledger.database,
    sql.fragment`where journal_id = ${original.id} order by position`,
  );
  const legs = entries.map(({ code, amountMinor }) => credit(code, amountMinor));
  const reverses = original.id;
  const reversal = {
    id: newId(),
    kind: 'reversal',
    manual: true,
    reference: original.reference,
    reverses,
    legs,
    ...body,
  };
  const answerKey = key === undefined ? { scope: 'reversal', key: reversal.id } : { scope: 'journal', key };
  return ledger.post(keyed(answerKey, { reverses, ...body }, refuseCardNumbers(body, numericIds) ?? reversal, actor));
}
