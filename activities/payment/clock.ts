// What happens to a hold without a command: its automatic capture, and its expiry. `nextTurn` says when.
import type { Authorization } from '../../domain/payment/authorization.js';
import { giveUpCapture } from '../../domain/payment/automatic.js';
import { beginChange, type Context } from '../../domain/payment/change.js';
import { decideAutomaticCapture, EXPIRY } from '../../domain/payment/lifecycle.js';
import { isRefusal, type Refusal } from '../../domain/refusal.js';
import type { Plan, View } from '../../store/posting/posting.js';
import type { Dependencies } from '../dependencies.js';
import { progressOf, type Progress } from './answer.js';
import { begin, refuseIfGone } from './operation.js';

export function captureAutomatically(
  dependencies: Dependencies,
  view: View,
  authorization: Authorization,
  context: Context,
): Plan<Progress> {
  const refused = (refusal: Refusal): Plan<Progress> => {
    const change = beginChange(authorization, context);
    giveUpCapture(change, refusal);
    return progressOf(change);
  };
  const action = decideAutomaticCapture(authorization, context);
  if (isRefusal(action)) return refused(action);
  const gone = refuseIfGone(dependencies, authorization, context, action);
  return gone ? refused(gone) : begin(view, authorization, context, { action }, !dependencies.inApi);
}

export function expire(view: View, authorization: Authorization, context: Context): Plan<Progress> {
  return begin(view, authorization, context, { action: EXPIRY }, true);
}
