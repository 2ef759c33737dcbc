// Temporal's floor: the shape of a hold and its capture, or of a sale, with nothing inside.
import { allHandlersFinished, condition, defineUpdate, proxyLocalActivities, setHandler } from '@temporalio/workflow';

const { nothing } = proxyLocalActivities<{ nothing: () => Promise<object> }>({ startToCloseTimeout: '3 seconds' });

export async function authorization(request: { autoCapture?: string }): Promise<void> {
  const state = { captured: request.autoCapture === 'now' };
  const held = nothing();
  setHandler(defineUpdate<object>('authorize'), () => held);
  setHandler(defineUpdate<object>('capture'), () => nothing().finally(() => (state.captured = true)));
  await held;
  if (!state.captured) await condition(() => state.captured, '7 days');
  await condition(allHandlersFinished);
}
