import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { identifier, list, parse } from '../../domain/input.js';
import { journalBody, journalView, reversalBody, type JournalView } from '../../domain/ledger/journal.js';
import { isRefusal } from '../../domain/refusal.js';
import { findJournal, viewWritten } from '../../store/ledger/entry.js';
import { type Posted, postJournals, reverseJournal, mapInSlices } from '../../store/ledger/journal.js';
import { actorOf } from '../auth.js';
import { accepted, found } from '../problem.js';
import { screenInBackground } from '../risk/screening.js';
import { type Api, asUuid, type Backend, idParams, section, withKey, withOptionalKey } from '../route.js';

const route = section('Journals');
const BATCH_BYTES = 16 * 1024 * 1024;

const keyedJournal = journalBody.extend({ key: identifier });
// Members are checked one by one, so that a malformed one does not fail its neighbours.
const batchBody = z.strictObject({
  journals: list(z.unknown().meta(z.toJSONSchema(keyedJournal, { io: 'input', target: 'openapi-3.0' })), 1, 10_000),
});
const batchAnswer = z.union([
  z.object({ ok: z.literal(true), id: z.string(), replayed: z.boolean().optional() }),
  z.object({ ok: z.literal(false), code: z.string(), detail: z.string(), field: z.string().optional() }),
]);

export function journalRoutes(api: Api, { ledger, settings }: Backend): void {
  const read = async (id: string): Promise<JournalView> =>
    found(await findJournal(ledger.database, asUuid(id)), `journal "${id}"`);
  const screenSoon = screenInBackground(api, ledger.database, settings.risk);
  const post = async (journals: Parameters<typeof postJournals>[2], request: FastifyRequest): Promise<Posted[]> => {
    const posted = await postJournals(ledger, settings, journals, actorOf(request));
    for (const journal of journals) if (!isRefusal(journal)) screenSoon(journal.body.entries);
    return posted;
  };

  api.post(
    '/journals',
    route('postJournal', 'Post a journal', { 201: journalView }, { headers: withKey, body: journalBody }),
    async (request, reply) => {
      const journal = { key: request.headers['idempotency-key'], body: request.body };
      const [posted] = await post([journal], request);
      const { id, rows = [] } = accepted(reply, found(posted, 'journal'));
      return reply.code(201).send(viewWritten(rows) ?? (await read(id)));
    },
  );

  api.post(
    '/journals/batch',
    {
      bodyLimit: BATCH_BYTES,
      ...route(
        'postJournals',
        'Post up to 10,000 journals',
        { 200: z.object({ data: z.array(batchAnswer) }) },
        { description: 'Each is posted or refused by itself, in order. Check `ok` on every answer.', body: batchBody },
      ),
    },
    async (request) => {
      const journals = await mapInSlices(request.body.journals, (member) => {
        const body = parse(keyedJournal, member, 'journal');
        return isRefusal(body) ? body : { key: body.key, body };
      });
      return {
        data: (await post(journals, request)).map((each) =>
          each.ok ? { ok: each.ok, id: each.id, replayed: each.replayed } : each,
        ),
      };
    },
  );

  api.get(
    '/journals/:id',
    route('getJournal', 'Read a journal', { 200: journalView }, { params: idParams }),
    ({ params }) => read(params.id),
  );

  api.post(
    '/journals/:id/reverse',
    route(
      'reverseJournal',
      'Reverse a manual journal, once',
      { 201: journalView },
      { params: idParams, headers: withOptionalKey, body: reversalBody },
    ),
    async (request, reply) => {
      const reversal = { key: request.headers['idempotency-key'], body: request.body };
      const posted = await reverseJournal(ledger, await read(request.params.id), reversal, actorOf(request));
      return reply.code(201).send(await read(accepted(reply, posted).id));
    },
  );
}
