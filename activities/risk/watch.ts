// The sweep's part in risk: new chargebacks, reviews that were left half done or are running out, neglected anomalies,
// and the tallies of addresses and tokens that have gone quiet.
import { toActor } from '../../domain/actor.js';
import { escalateAnomalies } from '../../store/risk/anomaly.js';
import { learnChargebacks } from '../../store/risk/label.js';
import { settleReview } from '../../store/posting/review.js';
import { findUnsettled } from '../../store/risk/review.js';
import { pruneSources } from '../../store/risk/source.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';
import { rulesOf } from '../change.js';

export async function watchRisk(dependencies: Dependencies, workflowId: string): Promise<void> {
  const { ledger, settings } = dependencies;
  await orSetAside(dependencies, { name: 'The labelling of chargebacks' }, () =>
    learnChargebacks(ledger.database, settings.risk),
  );
  for (const id of await findUnsettled(ledger.database, settings))
    await orSetAside(dependencies, { name: `The review of authorization ${id}`, authorizationId: id }, () =>
      settleReview(ledger, rulesOf(settings), id, toActor(null, workflowId)),
    );
  await orSetAside(dependencies, { name: 'The escalation of anomalies' }, () =>
    escalateAnomalies(ledger.database, settings.risk.escalateAfter),
  );
  await orSetAside(dependencies, { name: 'The pruning of risk profiles' }, () => pruneSources(ledger.database));
}
