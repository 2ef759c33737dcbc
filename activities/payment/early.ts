// A report's line or a webhook may come ahead of the command that it is about.
import { toActor } from '../../domain/actor.js';
import { AFTER_CAPTURE } from '../../domain/payment/queue.js';
import { viewAuthorization, type Answer } from '../../domain/payment/view.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import type { Dependencies } from '../dependencies.js';
import { followFound } from '../evidence/queue.js';
import { advance, type Goal } from './advance.js';
import { answerOf } from './answer.js';
import { applyEarlyWebhooks } from './webhook.js';

/** A line that came before the hold may have the capture that a refund or a dispute follows. */
export async function bookEarlyCapture(
  dependencies: Dependencies,
  { authorizationId, workflowId }: Goal,
  type: string,
): Promise<void> {
  const known =
    AFTER_CAPTURE.includes(type) && (await findAuthorizationRow(dependencies.ledger.database, authorizationId));
  if (known && known.capturedMinor === 0n && known.processorReference !== null) {
    const run = { processor: known.processor, actor: toActor(null, workflowId) };
    await followFound(dependencies, run, known.processorReference);
  }
}

/** Books what was waiting for a command that has now been answered, and gives that answer as things then stand. */
export async function withEarlyNews(
  dependencies: Dependencies,
  goal: Goal,
  type: string,
  answer: Answer,
): Promise<Answer> {
  if (!answer.authorization?.processorReference) return answer;
  const { processor, processorReference: reference, status } = answer.authorization;
  if (['capture', ...AFTER_CAPTURE].includes(type) || (type === 'authorize' && status === 'captured'))
    await followFound(dependencies, { processor, actor: toActor(null, goal.workflowId) }, reference);
  const isPlaced = type === 'authorize' && ['held', 'captured'].includes(status);
  if (!isPlaced || !dependencies.gateways.get(processor)?.interpret) return answer;
  if ((await applyEarlyWebhooks(dependencies, processor, [reference], goal.workflowId)) === 0) return answer;
  const progress = await advance(dependencies, goal);
  return progress
    ? { ...answer, authorization: viewAuthorization(progress.authorization), ...answerOf(progress) }
    : answer;
}
