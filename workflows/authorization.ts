import { CancellationScope, continueAsNew } from '@temporalio/workflow';
import type { AuthorizationView } from '../domain/payment/view.js';
import { Hold, readAuthorizationId } from './hold.js';
import { Inbox } from './inbox.js';

/**
 * One authorization, from its hold to its capture, void or expiry. All state is in PostgreSQL: with no input, the
 * workflow carries on from there. `signalCount` is passed only by the workflow itself, when it continues as new.
 */
export async function authorization(
  input?: unknown,
  carried?: { caller?: unknown; signalCount?: unknown } | null,
): Promise<AuthorizationView> {
  const id = readAuthorizationId();
  const inbox = new Inbox(Number(carried?.signalCount) || 0);
  const hold = new Hold(id, inbox);

  // A cancellation becomes a void in the inbox. It must never interrupt a step.
  return CancellationScope.nonCancellable(async () => {
    await hold.place(input, carried?.caller);
    while (hold.isHeldInThisRun() || (await inbox.hasCommandsWaiting())) {
      const command = await inbox.nextBefore(hold.deadline());
      await (command ? hold.apply(command) : hold.captureOrExpireIfDue());
    }
    return hold.isOpen() ? continueAsNew<typeof authorization>(null, { signalCount: inbox.signalCount }) : hold.end();
  });
}
