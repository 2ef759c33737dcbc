// What happens after a capture: refunds, disputes and failed settlements.
import { z } from 'zod';
import { identifier } from '../../domain/input.js';
import { captureFailureBody, disputeBody, refundBody, refundOutcomeBody } from '../../domain/payment/command.js';
import { authorizationView, disputeView, refundView, viewDispute, viewRefund } from '../../domain/payment/view.js';
import { actorOf } from '../auth.js';
import { accepted, found } from '../problem.js';
import { idParams, withKey, withOptionalKey, type Api, type Backend } from '../route.js';
import { listParts } from './authorization.js';

const tags = ['Refunds and disputes'];
const refundAnswer = refundView.extend({ authorization: authorizationView });

export function refundRoutes(api: Api, { ledger: { database }, holdbook }: Backend): void {
  api.post(
    '/authorizations/:id/refunds',
    {
      schema: {
        tags,
        summary: 'Refund all or part of what was captured',
        description: 'Answers once the processor has taken it, as `succeeded` or `pending`. It may still fail later.',
        params: idParams,
        headers: withKey,
        body: refundBody,
        response: { 201: refundAnswer },
      },
    },
    async (request, reply) => {
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      const { refund, authorization } = accepted(
        reply,
        await holdbook.refund(request.params.id, body, { caller: actorOf(request) }),
      );
      return reply.code(201).send({ ...found(refund, 'refund'), authorization });
    },
  );

  const news = { tags, headers: withOptionalKey, response: { 200: authorizationView } };
  api.post(
    '/authorizations/:id/disputes',
    {
      schema: {
        ...news,
        summary: 'Report where a dispute stands, on a sandbox or external processor',
        params: idParams,
        body: disputeBody,
      },
    },
    async (request, reply) => {
      const body = { ...request.body, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.adjust(request.params.id, 'dispute', body, { caller: actorOf(request) }))
        .authorization;
    },
  );
  api.post(
    '/authorizations/:id/refunds/:refund/outcome',
    {
      config: { staffOnly: true },
      schema: {
        ...news,
        summary: 'Report that a refund succeeded or failed, on a sandbox or external processor',
        params: z.object({ id: identifier, refund: identifier }),
        body: refundOutcomeBody.omit({ refund: true }),
      },
    },
    async (request, reply) => {
      const { id, refund } = request.params;
      const body = { ...request.body, refund, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.adjust(id, 'refund_outcome', body, { caller: actorOf(request) }))
        .authorization;
    },
  );
  api.post(
    '/authorizations/:id/captures/:capture/fail',
    {
      config: { staffOnly: true },
      schema: {
        ...news,
        summary: 'Undo a capture that failed to settle',
        params: z.object({ id: identifier, capture: identifier }),
        body: captureFailureBody.omit({ capture: true }),
      },
    },
    async (request, reply) => {
      const { id, capture } = request.params;
      const body = { ...request.body, capture, key: request.headers['idempotency-key'] };
      return accepted(reply, await holdbook.adjust(id, 'capture_failure', body, { caller: actorOf(request) }))
        .authorization;
    },
  );
  listParts(api, database, 'refunds', refundView, viewRefund);
  listParts(api, database, 'disputes', disputeView, viewDispute);
}
