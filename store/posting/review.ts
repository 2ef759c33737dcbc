import type { Actor } from '../../domain/actor.js';
import { beginChange, contextOf, type Rules } from '../../domain/payment/change.js';
import { reconsider, warnOfLapse } from '../../domain/payment/review.js';
import { wakeupFor } from '../payment/wakeup.js';
import { findLabels } from '../risk/label.js';
import { findResolved, warningSecondsOf } from '../risk/review.js';
import type { Ledger } from './ledger.js';

/**
 * Brings a hold's review up to date, and returns whether it changed. Calls for one hold take turns, so the last one has
 * seen every resolution and label that came before it.
 */
export function settleReview(ledger: Ledger, rules: Rules, authorizationId: string, actor: Actor): Promise<boolean> {
  return ledger.postAlone(`review ${authorizationId}`, async (connection) => {
    // In this order, since a resolution and its label are committed together.
    const resolved = await findResolved(connection, authorizationId);
    const [label] = await findLabels(connection, [authorizationId]);
    return {
      actor,
      authorizationId,
      keys: [],
      plan({ authorization, now }) {
        if (!authorization) return { result: false };
        const change = beginChange(authorization, contextOf(rules, authorization, now, actor));
        const result = reconsider(change, resolved, label?.fraud ?? false, rules.settings.risk.mode === 'review');
        warnOfLapse(change, warningSecondsOf(rules.settings));
        const { events, alerts } = change;
        const wakeups = result ? [wakeupFor(authorizationId, now)] : [];
        return { result, authorization: change.authorization, events, alerts, wakeups };
      },
    };
  });
}
