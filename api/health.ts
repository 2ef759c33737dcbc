import { z } from 'zod';
import { TASK_QUEUE } from '../domain/names.js';
import { readClock } from '../store/authorization.js';
import type { Api, Backend } from './route.js';

const readiness = z.object({ ready: z.boolean(), postgres: z.boolean(), temporal: z.boolean(), worker: z.boolean() });
const PATIENCE_MILLISECONDS = 2000;

function within<Result>(probe: Promise<Result>): Promise<Result | undefined> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MILLISECONDS, undefined).unref();
    probe.then(resolve, () => {
      resolve(undefined);
    });
  });
}

export function healthRoutes(api: Api, { ledger, holdbook: { temporal } }: Backend): void {
  const tags = ['Health'];
  api.get(
    '/healthz',
    {
      logLevel: 'warn',
      schema: { tags, summary: 'Whether the process is alive', response: { 200: z.object({ alive: z.boolean() }) } },
    },
    () => ({ alive: true }),
  );
  api.get(
    '/readyz',
    {
      logLevel: 'warn',
      schema: {
        tags,
        summary: 'Whether PostgreSQL and Temporal answer',
        description:
          '`worker` says whether one has polled lately. It does not affect `ready`, since reads and journals need none.',
        response: { 200: readiness, 503: readiness },
      },
    },
    async (_request, reply) => {
      const describe = { namespace: temporal.options.namespace, taskQueue: { name: TASK_QUEUE } };
      const [now, queue] = await Promise.all([
        within(readClock(ledger.database)),
        within(
          temporal.withDeadline(Date.now() + PATIENCE_MILLISECONDS, () =>
            temporal.workflowService.describeTaskQueue(describe),
          ),
        ),
      ]);
      const servers = { postgres: now !== undefined, temporal: queue !== undefined };
      const ready = servers.postgres && servers.temporal;
      return reply.code(ready ? 200 : 503).send({ ready, ...servers, worker: (queue?.pollers.length ?? 0) > 0 });
    },
  );
}
