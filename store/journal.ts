// Manual journals and their reversals, through the posting path.
import { sql } from 'slonik';
import type { z } from 'zod';
import type { Actor } from '../domain/actor.js';
import {
  credit,
  decideManualJournal,
  type Journal,
  type JournalBody,
  type JournalView,
  type reversalBody,
} from '../domain/journal.js';
import { invalid, isRefusal, refuse, type Refusal } from '../domain/refusal.js';
import type { Settings } from '../domain/settings.js';
import { nameAccounts } from './account.js';
import { fingerprintOf, replay, type AnswerKey } from './answer.js';
import type { Plan, Posting } from './batch.js';
import { selectEntries } from './entry.js';
import { newId } from './id.js';
import type { Ledger } from './ledger.js';

export type Posted = ({ ok: true; id: string } | Refusal) & { replayed?: true };

/** Posts a journal under a key, or stores why not. A malformed request is not stored: its key stays free. */
function keyed(key: AnswerKey, meaning: unknown, decided: Journal | Refusal, actor: Actor): Posting<Posted> {
  const fingerprint = fingerprintOf(meaning);
  const answer = (outcome: Posted): Plan<Posted> => ({
    result: outcome,
    answers: !outcome.ok && outcome.code === 'invalid' ? [] : [{ ...key, fingerprint, outcome }],
  });
  const reversal =
    isRefusal(decided) || decided.reverses === undefined ? [] : [{ scope: 'reversed', key: decided.reverses }];
  return {
    actor,
    keys: [key, ...reversal],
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
      const answers = [key, ...reversal].map((each) => ({ ...each, fingerprint, outcome }));
      return { result: outcome, journals: [decided], answers, ifRefused: answer };
    },
  };
}

/** Posts journals in order. Each stands or falls by itself. */
export async function postJournals(
  ledger: Ledger,
  settings: Settings,
  requests: readonly ({ key: string; body: JournalBody } | Refusal)[],
  actor: Actor,
): Promise<Posted[]> {
  const refs = requests.flatMap((request) =>
    isRefusal(request) ? [] : request.body.entries.map(({ account }) => account),
  );
  const named = await nameAccounts(ledger.database, settings, refs);
  return Promise.all(
    requests.map(async (request) => {
      if (isRefusal(request)) return request;
      const { key, body } = request;
      const entries = body.entries.map((entry) => ({
        ...entry,
        account: named.get(entry.account)?.code ?? entry.account,
      }));
      const decided = decideManualJournal(newId(), body, named);
      return ledger.post(keyed({ scope: 'journal', key }, { ...body, entries }, decided, actor), entries.length);
    }),
  );
}

export async function reverseJournal(
  ledger: Ledger,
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
  return ledger.post(keyed(answerKey, { reverses, ...body }, reversal, actor), legs.length);
}
