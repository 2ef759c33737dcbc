import { z } from 'zod';
import { rulesOf } from '../../activities/change.js';
import type { Actor } from '../../domain/actor.js';
import { identifier, instant } from '../../domain/input.js';
import { labelBody } from '../../domain/risk/label.js';
import { paymentRisk, reviewView, type PaymentRisk } from '../../domain/risk/review.js';
import { findAuthorizationRow } from '../../store/payment/authorization.js';
import { listAnomalies } from '../../store/risk/anomaly.js';
import { findLabels, markPayment } from '../../store/risk/label.js';
import { settleReview } from '../../store/posting/review.js';
import { findOpenAmong, listReviews } from '../../store/risk/review.js';
import { findScore } from '../../store/risk/sample.js';
import { actorOf } from '../auth.js';
import { listRoutes } from '../list.js';
import { accepted, found } from '../problem.js';
import { type Api, type Backend, idParams, section, withOptionalKey } from '../route.js';

const route = section('Risk');
const config = { staffOnly: true };

/** Applies a resolution or a label to these holds. If this is cut short, a repeat of the request or the sweep finishes it. */
export async function settleReviews(
  { ledger, settings }: Backend,
  ids: readonly string[],
  actor: Actor,
): Promise<void> {
  for (const id of await findOpenAmong(ledger.database, ids)) await settleReview(ledger, rulesOf(settings), id, actor);
}

export function reviewRoutes(api: Api, backend: Backend): void {
  const { database } = backend.ledger;

  async function knownId({ id }: { id: string }): Promise<string> {
    return found(await findAuthorizationRow(database, id), `authorization "${id}"`).id;
  }

  async function readRisk(id: string): Promise<PaymentRisk> {
    const [label = null] = await findLabels(database, [id]);
    const { data: anomalies } = await listAnomalies(database, { authorization: id, limit: 1000 });
    return { score: null, modelVersion: null, ...(await findScore(database, id)), label, anomalies };
  }

  listRoutes(api, '/reviews', {
    tag: 'Risk',
    operationId: 'listReviews',
    summary: 'List the holds that are under review, the first to lapse first',
    position: z.tuple([instant, identifier]),
    filters: {},
    item: reviewView,
    read: (query) => listReviews(database, query),
  });

  api.get(
    '/authorizations/:id/risk',
    {
      config,
      ...route('getRisk', "A payment's score, label and anomalies", { 200: paymentRisk }, { params: idParams }),
    },
    ({ params }) => knownId(params).then(readRisk),
  );

  api.post(
    '/authorizations/:id/label',
    {
      config,
      ...route(
        'labelPayment',
        'Mark a payment as fraud, or as not fraud',
        { 200: paymentRisk },
        { params: idParams, headers: withOptionalKey, body: labelBody },
      ),
    },
    async (request, reply) => {
      const [id, key, actor] = [await knownId(request.params), request.headers['idempotency-key'], actorOf(request)];
      accepted(reply, await markPayment(database, backend.settings.risk, id, { ...request.body, key }, actor));
      await settleReviews(backend, [id], actor);
      return readRisk(id);
    },
  );
}
