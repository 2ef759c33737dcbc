// Between the rules and the posting path.
import type { Actor } from '../../domain/actor.js';
import type { NamedAccounts } from '../../domain/ledger/account.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import type { Change, Context } from '../../domain/payment/change.js';
import { findProcessor, WALLET, type Settings } from '../../domain/settings.js';
import type { Instant } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import { newId } from '../../store/id.js';
import type { Plan } from '../../store/ledger/posting.js';

/** For an authorization, or for a processor of the settings that is about to have one. */
export function contextFor(
  settings: Settings,
  of: Pick<Authorization, 'processor'> & { processorKind?: string },
  now: Instant,
  actor: Actor,
  named: NamedAccounts = new Map(),
): Context {
  const terms = findProcessor(settings, of.processor);
  // A processor that has left the settings still has holds to end. Like a wallet, it then charges nothing.
  return { now, newId, actor, named, processor: terms ?? WALLET, kind: kindNamed(of.processorKind ?? terms?.kind) };
}

export function planOf<Result>(change: Change, result: Result): Plan<Result> {
  const { authorization, journals, events, alerts, context } = change;
  return { result, authorization, journals, events, alerts, actor: context.actor };
}
