// The unit of reconciliation: what must change together, and can fail alone.
import type { Actor } from '../actor.js';
import type { Authorization } from '../payment/authorization.js';
import { beginChange, beginDraft, contextOf, type Change, type Draft, type Rules } from '../payment/change.js';
import { findProcessor } from '../settings.js';
import type { Instant } from '../time.js';
import { follow } from '../payment/books/follow.js';
import { followLone, type PayoutEvidence } from './lone.js';
import type { Records } from '../evidence/records.js';
import type { Lateness } from '../payment/books/track.js';

/** Whose lines are being reconciled, for whom, and what counts as late. */
export interface Run {
  processor: string;
  actor: Actor;
  late?: Lateness | undefined;
}

export interface OwnedLine {
  id: string;
  /** The payment that it is booked with, and the one that its references lead to. */
  authorizationId: string | null;
  owner: string | null;
  /** A payout's references. */
  payout: string[];
}

/** A payment with some of its lines, a payout that events may tell of too, or a lone line. */
export interface Case {
  authorizationId?: string | undefined;
  payout?: readonly string[] | undefined;
  lineIds: string[];
  leaving?: string[];
}

export function casesOf({ settings, kindNamed }: Rules, processor: string, lines: readonly OwnedLine[]): Case[] {
  const terms = findProcessor(settings, processor);
  // Unless events tell of it too, a payout is known by its line: two may well share a reference.
  const told = !terms || kindNamed(terms.kind).namesMovements;
  const payments = new Map<string, Case & { leaving: string[] }>();
  const [lone, payouts]: [Case[], Map<string, Case>] = [[], new Map<string, Case>()];
  for (const { id, authorizationId: booked, owner, payout } of lines) {
    const authorizationId = booked ?? owner;
    if (authorizationId === null) {
      const references = told && payout.length > 0 ? payout : undefined;
      const same = references?.map((reference) => payouts.get(reference)).find(Boolean);
      const each = same ?? { lineIds: [], payout: references };
      each.lineIds.push(id);
      for (const reference of references ?? []) payouts.set(reference, each);
      if (!same) lone.push(each);
      continue;
    }
    const known = payments.get(authorizationId) ?? { authorizationId, lineIds: [], leaving: [] };
    known.lineIds.push(id);
    if (owner !== authorizationId) known.leaving.push(id);
    payments.set(authorizationId, known);
  }
  return [...payments.values(), ...lone];
}

/** A line that another run has given to a payment since the case was chosen is left to that one. */
export function followCase(
  rules: Rules,
  { processor, actor, late }: Run,
  { leaving }: Pick<Case, 'leaving'>,
  { now, authorization, records }: { now: Instant; authorization: Authorization | undefined; records: Records },
  payout?: PayoutEvidence,
): Draft | Change {
  const free = records.lines.filter(({ authorizationId }) => authorizationId === null);
  if (!authorization) {
    const draft = beginDraft({ now, newId: rules.newId, actor });
    if (free.length === records.lines.length) followLone(draft, processor, records, payout, late);
    return draft;
  }
  const change = beginChange({ ...authorization, records }, contextOf(rules, authorization, now, actor));
  follow(change, undefined, { late, leaving, joining: free.map(({ id }) => id) });
  return change;
}
