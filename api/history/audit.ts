import { z } from 'zod';
import { runView } from '../../domain/history/run.js';
import { identifier, instant } from '../../domain/input.js';
import { readClock } from '../../store/calendar.js';
import { inSnapshot } from '../../store/database.js';
import { trace, traceView } from '../../store/history/audit.js';
import { listRuns } from '../../store/history/run.js';
import { listSnapshots, snapshotView, takeSnapshots } from '../../store/history/snapshot.js';
import { readAccount, refParams } from '../ledger/account.js';
import { fromAndTo, withPeriod } from '../list.js';
import { found } from '../problem.js';
import { type Api, type Backend, pageOf, pageQuery, section } from '../route.js';

const route = section('Audit');
const newestFirst = pageQuery(z.tuple([instant, identifier]));

export function auditRoutes(api: Api, { ledger: { database }, replica, settings }: Backend): void {
  const kind = z.enum(['hourly', 'daily', 'end_of_day', 'manual']).optional();
  api.get(
    '/accounts/:ref/snapshots',
    route(
      'listSnapshots',
      "List an account's snapshots, newest first",
      { 200: pageOf(snapshotView) },
      { params: refParams, querystring: newestFirst.extend({ kind, ...fromAndTo }) },
    ),
    async ({ params, query }) =>
      listSnapshots(
        replica,
        await readAccount(replica, params.ref),
        await withPeriod(replica, settings.timeZone, query),
      ),
  );
  api.post(
    '/accounts/:ref/snapshots',
    route(
      'takeSnapshot',
      'Take a snapshot of an account now',
      { 201: snapshotView },
      { params: refParams, body: z.strictObject({}) },
    ),
    async ({ params }, reply) => {
      const account = await readAccount(database, params.ref);
      const request = { kind: 'manual' as const, asOf: await readClock(database) };
      await takeSnapshots(database, [account.id], request, true);
      return reply
        .code(201)
        .send(found((await listSnapshots(database, account, { ...request, limit: 1 })).data[0], 'snapshot'));
    },
  );

  const start = z
    .strictObject({
      journal: z.guid(),
      reference: identifier.describe(
        "A journal's reference, or an authorization's id, reference or processor reference.",
      ),
      requestId: identifier,
    })
    .partial()
    .refine((given) => Object.keys(given).length === 1, 'give one of journal, reference and requestId.');
  api.get(
    '/trace',
    route('trace', 'Who asked for a journal, and what belongs with it', { 200: traceView }, { querystring: start }),
    ({ query }) => inSnapshot(replica, (connection) => trace(connection, query)),
  );

  api.get(
    '/runs',
    route(
      'listRuns',
      "List the jobs' runs with their results, newest first",
      { 200: pageOf(runView) },
      { querystring: newestFirst.extend({ job: identifier.optional() }) },
    ),
    ({ query }) => listRuns(database, query),
  );
}
