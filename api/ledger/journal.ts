import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { identifier, instant, list, parse } from '../../domain/input.js';
import { accountRef } from '../../domain/ledger/account.js';
import { journalBody, journalView, reversalBody, type JournalView } from '../../domain/ledger/journal.js';
import { invalid, isRefusal } from '../../domain/refusal.js';
import { NO_ID } from '../../store/id.js';
import { findAccount } from '../../store/ledger/account.js';
import { postAtomically } from '../../store/posting/atomic.js';
import { findJournal, listJournals, viewWritten } from '../../store/ledger/entry.js';
import { type Posted, postJournals, reverseJournal, mapInSlices } from '../../store/posting/journal.js';
import { actorOf } from '../auth.js';
import { fromAndTo, listRoutes, withPeriod } from '../list.js';
import { accepted, found, Refused } from '../problem.js';
import { screenInBackground } from './screening.js';
import { type Api, asUuid, type Backend, idParams, section, withKey, withOptionalKey } from '../route.js';

const route = section('Journals');
const BATCH_BYTES = 16 * 1024 * 1024;
/** One statement writes them all, while their accounts are locked. */
const MAX_ATOMIC_ENTRIES = 50_000;

const keyedJournal = journalBody.extend({ key: identifier });
// Members are checked one by one, so that a malformed one does not fail its neighbours.
const batchBody = z.strictObject({
  journals: list(z.unknown().meta(z.toJSONSchema(keyedJournal, { io: 'input', target: 'openapi-3.0' })), 1, 10_000),
  atomic: z.boolean().default(false).describe('All are posted or none. A refusal is a 422 that names its member.'),
});
const batchAnswer = z.union([
  z.object({ ok: z.literal(true), id: z.string(), replayed: z.boolean().optional() }),
  z.object({ ok: z.literal(false), code: z.string(), detail: z.string(), field: z.string().optional() }),
]);

/** Counts what was sent, before any member is checked. */
function countEntries(members: readonly unknown[]): number {
  return members.reduce<number>((total, member) => {
    const { entries } = Object(member) as { entries?: unknown };
    return total + (Array.isArray(entries) ? entries.length : 0);
  }, 0);
}

/** A row is an entry. */
const CSV_COLUMNS =
  'effectiveAt recordedAt journalId kind reference description authorizationId keyName account currency debit credit metadata'.split(
    ' ',
  );

export function journalRoutes(api: Api, { ledger, settings }: Backend): void {
  const read = async (id: string): Promise<JournalView> =>
    found(await findJournal(ledger.database, asUuid(id)), `journal "${id}"`);
  const screenSoon = screenInBackground(api, ledger.database, settings.risk);
  const post = async (
    journals: Parameters<typeof postJournals>[2],
    request: FastifyRequest,
    atomic = false,
  ): Promise<Posted[]> => {
    const posted = await (atomic ? postAtomically : postJournals)(ledger, settings, journals, actorOf(request));
    if (isRefusal(posted)) throw new Refused({ ...posted, status: 422 });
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
        {
          description: 'Unless `atomic`, each is posted or refused by itself, in order: check `ok` on every answer.',
          body: batchBody,
        },
      ),
    },
    async (request) => {
      if (request.body.atomic && countEntries(request.body.journals) > MAX_ATOMIC_ENTRIES)
        throw new Refused(invalid('journals', 'an atomic batch takes at most 50,000 entries in all.'));
      const journals = await mapInSlices(request.body.journals, (member) => {
        const body = parse(keyedJournal, member, 'journal');
        return isRefusal(body) ? body : { key: body.key, body };
      });
      return {
        data: (await post(journals, request, request.body.atomic)).map((each) =>
          each.ok ? { ok: each.ok, id: each.id, replayed: each.replayed } : each,
        ),
      };
    },
  );

  listRoutes(api, '/journals', {
    tag: 'Journals',
    operationId: 'listJournals',
    summary: 'List journals, newest first by effective time',
    position: z.tuple([instant, z.guid()]),
    filters: { ...fromAndTo, account: accountRef, kind: identifier, reference: identifier, authorization: identifier },
    byMetadata: true,
    item: journalView,
    async read({ account, ...query }) {
      const accountId = account && ((await findAccount(ledger.database, account))?.id ?? NO_ID);
      return listJournals(
        ledger.database,
        await withPeriod(ledger.database, settings.timeZone, { ...query, accountId }),
      );
    },
    csv: {
      columns: CSV_COLUMNS,
      rowsOf: ({ entries, actor, ...journal }) => entries.map((entry) => ({ ...journal, ...actor, ...entry })),
    },
  });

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
      const posted = await reverseJournal(ledger, settings, await read(request.params.id), reversal, actorOf(request));
      return reply.code(201).send(await read(accepted(reply, posted).id));
    },
  );
}
