// Lines that wait for their capture or refund, and captures and refunds that wait for their line.
import type { Actor } from '../../domain/actor.js';
import { reversed } from '../../domain/ledger/journal.js';
import { money } from '../../domain/money.js';
import { awaitedMinor } from '../../domain/payment/settlement.js';
import { throughSuspense } from '../../domain/reconciliation/discrepancy.js';
import { suspenseOf, type Exception } from '../../domain/reconciliation/exception.js';
import type { Reconciliation } from '../../domain/reconciliation/reconciliation.js';
import { addSeconds, durationSeconds, type Instant } from '../../domain/time.js';
import { readDay } from '../../store/calendar.js';
import { NO_ID } from '../../store/id.js';
import type { AnswerKey } from '../../store/ledger/answer.js';
import { outdatedCases, unreportedParts, waitingCases, type Case } from '../../store/reconciliation/exception.js';
import type { Dependencies } from '../dependencies.js';
import {
  claim,
  closedKey,
  closing,
  matching,
  opening,
  rematch,
  together,
  undoing,
  write,
  type Writing,
} from './exception.js';

const undoneKey = ({ id }: Exception): AnswerKey => ({ scope: 'exception-undone', key: id });

/** For one that an operator has closed. The receivable must still be put right, and a booking has to be revisited. */
function undoClosed(exception: Exception, now: Instant): Writing {
  const { processor, authorizationId, resolution } = exception;
  const message = `${exception.message} It was booked by hand, and its counterpart has arrived since. Book this to the same account to undo that.`;
  const again = { kind: 'missing_in_ledger' as const, message, legs: reversed(suspenseOf(exception)) };
  return together(
    claim(undoneKey(exception)),
    { journals: undoing(exception) },
    resolution?.action === 'book' ? opening(again, { processor, authorizationId }, now, false) : {},
  );
}

async function matchAgain(dependencies: Dependencies, { exception, line }: Case, actor: Actor): Promise<unknown> {
  if (!line?.authorizationId || line.status !== 'exception') return undefined;
  if (exception.status === 'open')
    return rematch(dependencies, exception, line, { action: 'automatic', note: null, actor });
  return write(dependencies, { actor, authorizationId: line.authorizationId, keys: [undoneKey(exception)] }, (view) => {
    const { writing } = view.answer(undoneKey(exception)) ? {} : matching(dependencies, view, line, actor, 'exact');
    return writing ? together(undoClosed(exception, view.now), writing) : {};
  });
}

function undoOutdated(dependencies: Dependencies, { exception }: Case, actor: Actor): Promise<unknown> {
  return write(dependencies, { actor, keys: [undoneKey(exception), closedKey(exception)] }, ({ answer, now }) => {
    if (answer(undoneKey(exception))) return {};
    if (exception.status !== 'open') return undoClosed(exception, now);
    if (answer(closedKey(exception))) return {}; // An operator has just closed it, so it must be read again.
    return together(
      claim(undoneKey(exception)),
      closing(exception, { action: 'automatic', note: null, actor, at: now }, undoing(exception)),
    );
  });
}

/** Closes the exceptions whose counterpart has arrived since. */
export async function closeExplained(dependencies: Dependencies, processor: string, actor: Actor): Promise<void> {
  const { database } = dependencies.ledger;
  for (let after: string | undefined = NO_ID; after !== undefined;) {
    const cases = await waitingCases(database, processor, after);
    await Promise.all(cases.map((each) => matchAgain(dependencies, each, actor)));
    after = cases.at(-1)?.exception.id;
  }
  for (let cases; (cases = await outdatedCases(database, processor)).length > 0;)
    await Promise.all(cases.map((each) => undoOutdated(dependencies, each, actor)));
}

export async function raiseUnreported(
  dependencies: Dependencies,
  { id: reconciliationId, processor }: Reconciliation,
  actor: Actor,
  date?: string,
): Promise<void> {
  const { ledger, settings } = dependencies;
  const { missingAfter } = settings.reconciliation;
  const day = await readDay(ledger.database, settings.timeZone, date);
  const before = addSeconds(date === undefined ? day.now : day.last, -durationSeconds(missingAfter));
  const raise = ({ id, authorizationId }: { id: string; authorizationId: string }): Promise<unknown> => {
    const key = { scope: 'unreported', key: id };
    return write(dependencies, { actor, authorizationId, keys: [key] }, ({ authorization, answer, now }) => {
      const part =
        authorization && [...authorization.captures, ...authorization.refunds].find((each) => each.id === id);
      const netMinor = part && awaitedMinor(part);
      if (!authorization || !part?.settlement || netMinor === undefined || answer(key)) return {};
      const what = `${part.status === 'failed' ? 'failure of the ' : ''}${'final' in part ? 'capture' : 'refund'}`;
      const message = `The ${what} of ${money(part.amountMinor, authorization.currency)} on ${authorizationId} (${authorization.processorReference ?? ''}) is in no report after ${missingAfter}.`;
      const legs = throughSuspense(processor, part.settlement.currency, -netMinor);
      return together(
        claim(key),
        opening(
          { kind: 'missing_at_processor', message, legs },
          { processor, subject: id, reconciliationId, authorizationId },
          now,
        ),
      );
    });
  };
  for (let parts; (parts = await unreportedParts(ledger.database, processor, before)).length > 0;)
    await Promise.all(parts.map(raise));
}
