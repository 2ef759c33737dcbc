// A batch of manual journals that are all posted, or none.
import type { Actor } from '../../domain/actor.js';
import type { Journal } from '../../domain/ledger/journal.js';
import { isRefusal, refuse, type Refusal } from '../../domain/refusal.js';
import type { Settings } from '../../domain/settings.js';
import { answerId, type StoredAnswer } from '../ledger/answer.js';
import { planJournals, type JournalRequest, type Posted } from './journal.js';
import type { Ledger } from './ledger.js';
import type { Plan, View } from './posting.js';

type Outcome = Posted[] | Refusal;

function ofMember(index: number, { code, detail, field }: Refusal): Refusal {
  const member = `journals.${index}`;
  return refuse(
    code,
    `${member} was refused, so the batch was not posted. ${detail}`,
    field === undefined || field === 'journal' ? member : `${member}.${field}`,
  );
}

/** The refusal is stored under its member's key, as a single journal's is. The other keys stay free. */
export async function postAtomically(
  ledger: Ledger,
  settings: Settings,
  requests: readonly (JournalRequest | Refusal)[],
  actor: Actor,
): Promise<Outcome> {
  const planned = await planJournals(ledger, settings, requests, actor);
  const malformed = planned.find(isRefusal);
  if (malformed) return ofMember(planned.indexOf(malformed), malformed);
  const members = planned.flatMap((member) => (isRefusal(member) ? [] : member));
  const weight = members.reduce((total, member) => total + (member.weight ?? 1), 0);

  function plan(view: View): Plan<Outcome> {
    const [answers, plans] = [new Map<string, StoredAnswer>(), [] as Plan<Posted>[]];
    const seen: View = { ...view, answer: (key) => answers.get(answerId(key)) ?? view.answer(key) };
    for (const [index, member] of members.entries()) {
      const next = member.plan(seen);
      if (isRefusal(next.result)) return { result: ofMember(index, next.result), answers: next.answers };
      for (const answer of next.answers ?? []) answers.set(answerId(answer), answer);
      plans.push(next);
    }
    return {
      result: plans.map(({ result }) => result),
      journals: plans.flatMap(({ journals = [] }) => journals),
      answers: [...answers.values()],
      oneByOne: true,
      ifRefused(refusal: Refusal, journal?: Journal) {
        const index = plans.findIndex(({ journals }) => journals?.[0] === journal);
        // Its key keeps these words, also for a caller who later sends it alone.
        const judged = {
          ...refusal,
          detail: `${refusal.detail} It was judged in an atomic batch, after those before it.`,
        };
        return { result: ofMember(index, judged), answers: plans[index]?.ifRefused?.(judged).answers };
      },
    };
  }
  return ledger.post({ actor, keys: members.flatMap(({ keys }) => keys), weight, plan });
}
