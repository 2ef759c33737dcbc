// What happens after a capture: refunds, disputes and failed settlements.
import { identifier } from '../../domain/input.js';
import { captureFailureBody, disputeBody, refundBody, refundOutcomeBody } from '../../domain/payment/command.js';
import { authorizationView, disputeView, refundView, viewDispute, viewRefund } from '../../domain/payment/view.js';
import { accepted, found } from '../problem.js';
import { type Api, type Backend, idParams, section, withKey, withOptionalKey } from '../route.js';
import { listParts } from './authorization.js';
import { callerOf } from './checkout.js';
import { sending } from './command.js';

const route = section('Refunds and disputes');
const refundAnswer = refundView.extend({ authorization: authorizationView });

export function refundRoutes(api: Api, { ledger: { database }, holdbook }: Backend): void {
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
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      const { refund, authorization } = accepted(
        reply,
        await holdbook.refund(request.params.id, body, { caller: callerOf(request) }),
      );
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
    sending((id, body, options) => holdbook.adjust(id, 'dispute', body, options)),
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
    sending((id, body, options) => holdbook.adjust(id, 'refund_outcome', body, options)),
  );
  const failure = {
    params: idParams.extend({ capture: identifier }),
    headers: withOptionalKey,
    body: captureFailureBody.omit({ capture: true }),
  };
  api.post(
    '/authorizations/:id/captures/:capture/fail',
    { config: { staffOnly: true }, ...route('failCapture', 'Undo a capture that failed to settle', answer, failure) },
    sending((id, body, options) => holdbook.adjust(id, 'capture_failure', body, options)),
  );
  listParts(api, database, 'refunds', refundView, viewRefund);
  listParts(api, database, 'disputes', disputeView, viewDispute);
}
