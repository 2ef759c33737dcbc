// What happens to a hold without a command: its automatic capture, and its expiry.
import { toActor, type Actor } from '../../domain/actor.js';
import type { Authorization } from '../../domain/payment/authorization.js';
import { giveUpCapture, isCaptureDue, isSale } from '../../domain/payment/automatic.js';
import { beginChange } from '../../domain/payment/change.js';
import { decideAutomaticCapture, EXPIRY, isOverdue } from '../../domain/payment/lifecycle.js';
import type { Answer } from '../../domain/payment/view.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { contextFor, planOf } from '../change.js';
import { begin, refuseIfGone } from './intent.js';

/** These are about captured money, so they wait for a capture that is due. */
export const AFTER_CAPTURE = ['refund', 'dispute'];

function captureAutomatically(
  dependencies: Dependencies,
  view: View,
  authorization: Authorization,
  actor: Actor,
): Plan<Answer | Authorization> {
  const context = contextFor(dependencies.settings, authorization, view.now, actor);
  const refused = (refusal: Refusal): Plan<Authorization> => {
    const change = beginChange(authorization, context);
    giveUpCapture(change, refusal);
    return planOf(change, change.authorization);
  };
  const action = decideAutomaticCapture(authorization, context);
  if (isRefusal(action)) return refused(action);
  const gone = refuseIfGone(dependencies, authorization, context, action);
  return gone ? refused(gone) : begin(view, authorization, context, { action, ticket: null });
}

/**
 * What comes before a command of this type, or before a read: the open intent, the automatic capture, the deadline. But a
 * command on the hold goes ahead of a capture that has not begun, since it may have been waiting out an outage.
 */
export function unfinished(
  dependencies: Dependencies,
  view: View,
  actor: Actor,
  type?: string,
): Plan<Answer | Authorization> | undefined {
  const { authorization, now } = view;
  if (!authorization) return undefined;
  if (authorization.intent) return { result: authorization };
  const clock = toActor(null, actor.workflowId);
  if (isCaptureDue(authorization, now)) {
    if (isSale(authorization))
      return captureAutomatically(dependencies, view, authorization, type === 'authorize' ? actor : clock);
    if (type === undefined || AFTER_CAPTURE.includes(type))
      return captureAutomatically(dependencies, view, authorization, clock);
  }
  if (!isOverdue(authorization, now)) return undefined;
  const context = contextFor(dependencies.settings, authorization, now, clock);
  return begin(view, authorization, context, { action: EXPIRY, ticket: null });
}
