// What happens after a capture: refunds, disputes and failed settlements.
import { identifier } from '../../domain/input.js';
import { captureFailureBody, disputeBody, refundBody, refundOutcomeBody } from '../../domain/payment/command.js';
import { authorizationView, disputeView, refundView, viewDispute, viewRefund } from '../../domain/payment/view.js';
import { found } from '../problem.js';
import { type Api, type ApiBackend, idParams, section, withKey, withOptionalKey } from '../route.js';
import { listParts } from './authorization.js';
import { sendCommand, sending } from './command.js';

const route = section('Refunds and disputes');
const refundAnswer = refundView.extend({ authorization: authorizationView });

export function refundRoutes(api: Api, backend: ApiBackend): void {
  const { database } = backend.ledger;
  api.post(
    '/authorizations/:id/refunds',
    route(
      'refund',
      'Refund all or part of what was captured',
      { 201: refundAnswer },
      {
        description: 'Answers once the processor has taken it, as `succeeded` or `pending`. It may still fail later.',
        params: idParams,
        headers: withKey,
        body: refundBody,
      },
    ),
    async (request, reply) => {
      const { refund, authorization } = await sendCommand(backend, 'refund', request, reply);
      return reply.code(201).send({ ...found(refund, 'refund'), authorization });
    },
  );

  const answer = { 200: authorizationView };
  api.post(
    '/authorizations/:id/disputes',
    route('reportDispute', 'Report where a dispute stands, on a sandbox or external processor', answer, {
      params: idParams,
      headers: withOptionalKey,
      body: disputeBody,
    }),
    sending(backend, 'dispute'),
  );
  const outcome = {
    params: idParams.extend({ refund: identifier }),
    headers: withOptionalKey,
    body: refundOutcomeBody.omit({ refund: true }),
  };
  api.post(
    '/authorizations/:id/refunds/:refund/outcome',
    {
      config: { staffOnly: true },
      ...route(
        'reportRefundOutcome',
        'Report that a refund succeeded or failed, on a sandbox or external processor',
        answer,
        outcome,
      ),
    },
    sending(backend, 'refund_outcome'),
  );
  const failure = {
    params: idParams.extend({ capture: identifier }),
    headers: withOptionalKey,
    body: captureFailureBody.omit({ capture: true }),
  };
  api.post(
    '/authorizations/:id/captures/:capture/fail',
    { config: { staffOnly: true }, ...route('failCapture', 'Undo a capture that failed to settle', answer, failure) },
    sending(backend, 'capture_failure'),
  );
  listParts(api, database, 'refunds', refundView, viewRefund);
  listParts(api, database, 'disputes', disputeView, viewDispute);
}
