import { CancellationScope, continueAsNew } from '@temporalio/workflow';
import type { AuthorizationView } from '../domain/payment/view.js';
import { Hold, readAuthorizationId } from './hold.js';
import { Inbox } from './inbox.js';
import { takeOver } from './step.js';

/**
 * One authorization, from its hold to its capture, void or expiry. All state is in PostgreSQL: with no input, the
 * workflow carries on from there. `signalCount` and `takesOver` come only from Holdbook itself.
 */
export async function authorization(
  input?: unknown,
  carried?: { caller?: unknown; signalCount?: unknown; takesOver?: unknown } | null,
): Promise<AuthorizationView> {
  const id = readAuthorizationId();
  const inbox = new Inbox(Number(carried?.signalCount) || 0);
  const hold = new Hold(id, inbox);

  // A cancellation becomes a void in the inbox. It must never interrupt a step.
  return CancellationScope.nonCancellable(async () => {
    if (typeof carried?.takesOver === 'string') await takeOver(id);
    void hold.storeWhileStuck();
    await hold.place(input, carried?.caller);
    while (hold.isHeldInThisRun() || (await inbox.hasCommandsWaiting())) {
      const command = await inbox.nextBefore(hold.deadline());
      await (command ? hold.apply(command) : hold.doWhatIsDue());
    }
    return hold.isOpen()
      ? continueAsNew<typeof authorization>(undefined, { signalCount: inbox.signalCount })
      : hold.end();
  });
}
