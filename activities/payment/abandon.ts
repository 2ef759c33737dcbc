// Ending a hold in the books alone, although its processor may still owe an answer.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Actor } from '../../domain/actor.js';
import type { Action, Authorization, Ticket } from '../../domain/payment/authorization.js';
import { alert, type Change } from '../../domain/payment/change.js';
import { conclude } from '../../domain/payment/lifecycle.js';
import type { Answer } from '../../domain/payment/view.js';
import { refuse } from '../../domain/refusal.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { answered } from './answer.js';
import { drive } from './intent.js';

/** Within a step's time limit. */
const PATIENCE_MILLISECONDS = 20_000;

const ON_THE_HOLD: readonly Action['type'][] = ['hold', 'increment', 'decrement', 'extend', 'capture', 'release'];

/** An open intent may have moved money, so its processor gets one more chance to say. */
export async function askOnceMore(dependencies: Dependencies, id: string, actor: Actor): Promise<void> {
  const finishing = drive<{ ok: true }>(dependencies, {
    actor,
    authorizationId: id,
    keys: [],
    plan: ({ authorization }): Plan<Authorization | { ok: true }> => ({
      result: authorization?.intent ? authorization : { ok: true },
    }),
  });
  await Promise.race([finishing.catch(() => undefined), sleep(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
}

/** The command whose intent is dropped gets its answer too, so that no retry carries it out. */
export function abandon(view: View, change: Change, action: Action, ticket: Ticket): Plan<Answer> {
  const { authorization } = change;
  const { intent } = authorization;
  conclude(change, action, { kind: 'approved' });
  if (!intent || !ON_THE_HOLD.includes(intent.action.type)) return answered(view, change, ticket, action);

  authorization.intent = null;
  const unknown = `The outcome of its ${intent.action.type} is unknown. If money moved, the processor's webhook or report will book it.`;
  alert(change, 'intent_abandoned', intent.id, `it was abandoned. ${unknown}`);
  const code = intent.action.type === 'hold' ? 'declined' : 'already_voided';
  const theirs =
    intent.ticket && answered(view, change, intent.ticket, refuse(code, `An operator abandoned this hold. ${unknown}`));
  const plan = answered(view, change, ticket, action);
  return { ...plan, answers: [...(theirs?.answers ?? []), ...(plan.answers ?? [])] };
}
