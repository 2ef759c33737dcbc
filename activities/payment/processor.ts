import { raiseAlerts } from '../../store/event/alert.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import { noteProcessor, readSince } from '../../store/payment/processor.js';
import type { Dependencies } from '../dependencies.js';

/** A processor's books begin when a worker first starts with it, unless its settings say when. */
export async function noteProcessors({ ledger, settings }: Dependencies): Promise<void> {
  for (const name of Object.keys(settings.processors)) {
    await noteProcessor(ledger.database, name);
    const since = await readSince(ledger.database, settings, name);
    if (since === undefined || Date.parse(since) <= Date.now()) continue;
    const message = `The books of ${name} begin at ${since}. Until then, payments that Holdbook has not authorized are not booked as sales.`;
    await raiseAlerts(ledger.database, [{ kind: 'books_not_begun', subject: `${name} ${since}`, message }]);
  }
}

/** After a restore, a payment's books may lack what its processor did, so nothing is judged by them until it has been asked. */
export async function requireRecovered(
  { ledger, continuity }: Dependencies,
  authorizationId: string,
  hold?: { processor: string; processorReference?: string | undefined },
): Promise<void> {
  if (!continuity?.hasUnasked) return;
  const known = await findAuthorizationRow(ledger.database, authorizationId);
  await continuity.require((known ?? hold)?.processor, authorizationId, hold?.processorReference ?? authorizationId);
}
