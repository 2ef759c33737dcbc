import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { z } from 'zod';
import { resolve } from '../../activities/reconciliation/exception.js';
import { awaitWorkflow, reconciliationRun, withdrawalRun } from '../../client/start.js';
import { identifier, instant } from '../../domain/input.js';
import { exceptionKind, exceptionStatus, exceptionView, resolveBody } from '../../domain/evidence/exception.js';
import { UnreadableReport } from '../../domain/evidence/line.js';
import { reportOptions } from '../../domain/reconciliation/mapping.js';
import {
  dryRunView,
  reconciliationView,
  settlementView,
  withdrawBody,
  type DryRun,
  type Reconciliation,
} from '../../domain/reconciliation/reconciliation.js';
import { isRefusal } from '../../domain/refusal.js';
import { reportSettingsOf } from '../../domain/settings.js';
import { withReport } from '../../processors/files/index.js';
import { kindNamed } from '../../processors/index.js';
import { newId } from '../../store/id.js';
import { findCase, listExceptions, viewCase } from '../../store/reconciliation/exception.js';
import { readSince } from '../../store/payment/processor.js';
import { storeReport, withdrawReport } from '../../store/reconciliation/import.js';
import { findReconciliation, listReconciliations } from '../../store/reconciliation/reconciliation.js';
import { listSettlements } from '../../store/reconciliation/settlement.js';
import { dryRun } from '../../store/reconciliation/trial.js';
import { actorOf } from '../auth.js';
import { fromAndTo, listRoutes, withPeriod } from '../list.js';
import { accepted, found, Refused } from '../problem.js';
import { type Api, asUuid, type ApiBackend, type Backend, idParams, section } from '../route.js';
import { newUploadFolder } from './folder.js';

const route = section('Reconciliation');
const MAX_REPORT_BYTES = 2 ** 30;
const TOO_LARGE = { code: 'too_large', detail: 'A report can be at most 1 GB. Split it into several.' } as const;
async function* limited(body: Readable): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_REPORT_BYTES) throw new Refused(TOO_LARGE);
    yield chunk;
  }
}

/** Needs a scope of its own, because the body is a file of any media type, and is streamed. */
export function uploadRoute(api: Api, { ledger, holdbook, settings }: Backend): void {
  // Each upload holds a connection while it is read, so they take turns and leave the rest of the pool to payments.
  let turn: Promise<unknown> = Promise.resolve();
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', (_request, _payload, done) => done(null));
  api.post(
    '/reconciliations',
    route(
      'reconcile',
      "Reconcile a processor's report, sent as the body",
      { 201: reconciliationView, 200: dryRunView },
      {
        description:
          'CSV or xlsx. If it takes over 10 seconds once stored, the answer is 503 with a `Location` to poll.',
        consumes: ['text/csv', 'application/octet-stream'],
        querystring: reportOptions.extend({
          processor: identifier,
          name: identifier.default('upload'),
          dryRun: z.stringbool().default(false).describe('Answers 200 with what it would do, and stores nothing.'),
        }),
      },
    ),
    async (request, reply) => {
      const { processor, name, dryRun: tried, ...given } = request.query;
      const options = accepted(reply, reportSettingsOf(settings, processor, given));
      if (Number(request.headers['content-length']) > MAX_REPORT_BYTES) throw new Refused(TOO_LARGE);
      if (request.headers['content-type']?.startsWith('multipart/')) {
        throw new Refused({
          code: 'wrong_media_type',
          detail: 'Send the file itself as the body, as curl --data-binary does.',
        });
      }
      const began = await readSince(ledger.database, settings, processor);
      const folder = await newUploadFolder();
      const path = join(folder, 'report');
      const about = { processor, began, source: `file ${name}`, actor: actorOf(request) };
      const read = (): Promise<DryRun | Awaited<ReturnType<typeof storeReport>>> =>
        withReport<DryRun | Awaited<ReturnType<typeof storeReport>>>(path, options, (report) =>
          tried
            ? dryRun(ledger.database, { settings, kindNamed, newId }, { ...report, ...about })
            : storeReport(ledger.database, { ...report, ...about }),
        );
      const stored = await writeFile(path, limited(request.raw))
        .then(() => (turn = turn.then(read, read)))
        .catch((error: unknown) => {
          throw error instanceof UnreadableReport
            ? new Refused({ code: 'invalid', field: 'body', detail: `${error.message} Nothing was booked.` })
            : error;
        })
        .finally(() => rm(folder, { recursive: true, force: true }));
      const outcome = accepted(reply, stored);
      if ('dryRun' in outcome) return reply.code(200).send(outcome);
      const { id, repeated, remarks } = outcome;

      reply.header('Location', `/v1/reconciliations/${id}`);
      const result = await awaitWorkflow<Reconciliation>(holdbook.temporal, ...reconciliationRun(id));
      if (isRefusal(result))
        throw new Refused({
          code: result.code,
          detail: `The report is stored, and is being reconciled. It is listed among the reconciliations, as ${id}.`,
        });
      if (repeated) reply.header('Idempotent-Replayed', 'true');
      return reply.code(201).send({ ...result, ...remarks });
    },
  );
}

export function reconciliationRoutes(
  api: Api,
  { ledger: { database }, holdbook, settings, dependencies }: ApiBackend,
): void {
  listRoutes(api, '/reconciliations', {
    tag: 'Reconciliation',
    operationId: 'listReconciliations',
    summary: 'List reconciliations, newest first',
    position: z.guid(),
    filters: { processor: identifier, status: reconciliationView.shape.status },
    item: reconciliationView,
    read: (query) => listReconciliations(database, query),
  });
  api.get(
    '/reconciliations/:id',
    route('getReconciliation', 'Read a reconciliation', { 200: reconciliationView }, { params: idParams }),
    async ({ params }) => found(await findReconciliation(database, asUuid(params.id)), 'such reconciliation'),
  );
  api.post(
    '/reconciliations/:id/withdraw',
    route(
      'withdrawReconciliation',
      'Take back all that rests on this report alone',
      { 200: reconciliationView },
      {
        description:
          'By new journals. If it takes over 10 seconds, the answer is 503: it carries on, and can be asked for again.',
        params: idParams,
        body: withdrawBody,
      },
    ),
    async (request, reply) => {
      const report = found(await findReconciliation(database, asUuid(request.params.id)), 'such reconciliation');
      if (!(await withdrawReport(database, report, request.body.note, actorOf(request))))
        reply.header('Idempotent-Replayed', 'true');
      if (report.status === 'withdrawn') return report;
      const result = await awaitWorkflow<Reconciliation>(holdbook.temporal, ...withdrawalRun(report.id));
      if (!isRefusal(result) && result.status === 'withdrawn') return result;
      reply.header('Location', `/v1/reconciliations/${report.id}`);
      const detail = `The withdrawal is stored, and is under way. Reconciliation ${report.id} is running until it is done.`;
      throw new Refused({ code: isRefusal(result) ? result.code : 'outcome_pending', detail });
    },
  );
  listRoutes(api, '/settlements', {
    tag: 'Reconciliation',
    operationId: 'listSettlements',
    summary: "List payouts with their batches' totals, newest first",
    position: z.tuple([instant, z.guid()]),
    filters: { ...fromAndTo, processor: identifier },
    item: settlementView,
    read: async (query) => listSettlements(database, await withPeriod(database, settings.timeZone, query)),
  });
  listRoutes(api, '/exceptions', {
    tag: 'Reconciliation',
    operationId: 'listExceptions',
    summary: 'List exceptions, oldest first',
    position: z.guid(),
    filters: { processor: identifier, status: exceptionStatus, kind: exceptionKind, reconciliation: z.guid() },
    item: exceptionView,
    read: (query) => listExceptions(database, query),
  });
  api.get(
    '/exceptions/:id',
    route('getException', 'Read an exception', { 200: exceptionView }, { params: idParams }),
    async ({ params }) => viewCase(found(await findCase(database, asUuid(params.id)), 'such exception')),
  );
  api.post(
    '/exceptions/:id/resolve',
    route(
      'resolveException',
      'Match an exception by hand, book it to an account, or dismiss it',
      { 200: exceptionView },
      { params: idParams, body: resolveBody },
    ),
    async (request, reply) =>
      accepted(
        reply,
        await resolve(dependencies, { id: asUuid(request.params.id), body: request.body }, actorOf(request)),
      ),
  );
}
