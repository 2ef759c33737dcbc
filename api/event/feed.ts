// The event feed, by polling and over a WebSocket. Both read PostgreSQL, so any API process can serve any reader.
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { WebSocket } from '@fastify/websocket';
import { z } from 'zod';
import { eventPattern, feedEvent, namesJournals } from '../../domain/event/event.js';
import { listAlerts } from '../../store/event/alert.js';
import { readFeed, sequenceEvents } from '../../store/event/feed.js';
import { encodeCursor } from '../../store/page.js';
import { listAnomalies, summarizeAnomalies } from '../../store/risk/anomaly.js';
import { Refused } from '../problem.js';
import { type Api, type Backend, pageQuery, section } from '../route.js';

const route = section('Events');
const POLL_MILLISECONDS = 250;
const PING_MILLISECONDS = 30_000;

const feedQuery = pageQuery(z.number().min(0).max(Number.MAX_SAFE_INTEGER)).extend({
  type: z
    .string()
    .transform((types) => types.split(','))
    .pipe(z.array(eventPattern))
    .optional()
    .describe('Such as `authorization.expired,refund.*`. `journal.posted` comes only if it is named.'),
});
const streamQuery = feedQuery.omit({ limit: true });

export function eventRoutes(api: Api, { ledger: { database } }: Backend): void {
  /** After a restore, a reader may be ahead of the feed. Waiting for the feed to catch up would skip events. */
  async function headFor(cursor: number | undefined): Promise<number> {
    const head = await sequenceEvents(database);
    if ((cursor ?? 0) > head)
      throw new Refused({
        code: 'invalid',
        field: 'cursor',
        detail: 'cursor: it is past the end of this feed. Start again without one.',
      });
    return head;
  }

  api.get(
    '/events',
    route(
      'listEvents',
      'Read the feed, oldest first',
      { 200: z.object({ data: z.array(feedEvent), nextCursor: z.string() }) },
      { description: '`nextCursor` is never null: keep it, and ask again.', querystring: feedQuery },
    ),
    async ({ query: { cursor = 0, limit, type } }) => {
      const { events, reached } = await readFeed(database, {
        after: cursor,
        head: await headFor(cursor),
        limit,
        patterns: type,
      });
      return { data: [...events], nextCursor: encodeCursor(reached) };
    },
  );

  let poll: Promise<number> | undefined;
  const nextHead = (): Promise<number> =>
    (poll ??= sleep(POLL_MILLISECONDS)
      .then(() => sequenceEvents(database))
      .finally(() => (poll = undefined)));

  async function stream(
    socket: WebSocket,
    { cursor, type: patterns }: z.infer<typeof streamQuery>,
    isAllowed: () => Promise<boolean>,
  ): Promise<void> {
    // Each send waits for the socket, so a slow reader falls behind in the feed and fills no buffer.
    const send = (message: object): Promise<void> =>
      promisify<string>(socket.send.bind(socket))(JSON.stringify(message));
    let head = await headFor(cursor);
    let after = cursor ?? (namesJournals(patterns ?? []) ? head : Math.floor(head));
    let caughtUp = false;
    const limit = 200;
    const data = {
      summary: await summarizeAnomalies(database),
      anomalies: (await listAnomalies(database, { status: 'open', limit: 100 })).data,
      alerts: (await listAlerts(database, { limit: 100 })).data,
    };
    await send({ type: 'initial_state', cursor: encodeCursor(after), data });
    while (socket.readyState === socket.OPEN) {
      if (caughtUp) head = await nextHead();
      if (!(await isAllowed())) break;
      const { events, reached } = await readFeed(database, { after, head, limit, patterns });
      for (const event of events)
        await send({
          ...event,
          type: event.type === 'anomaly.detected' ? 'new_anomaly' : event.type,
          cursor: encodeCursor(event.position),
        });
      [after, caughtUp] = [reached, events.length < limit];
    }
    socket.close(1008, 'The key has been revoked.');
  }

  api.route({
    method: 'GET',
    url: '/stream',
    ...route(
      'streamEvents',
      'Follow the feed over a WebSocket',
      { 101: z.undefined().describe('The connection becomes a WebSocket.') },
      { querystring: streamQuery },
    ),
    async preHandler({ query }) {
      await headFor(query.cursor);
    },
    handler() {
      throw new Refused({ code: 'unreadable', detail: 'Open this route as a WebSocket, or poll /v1/events.' });
    },
    wsHandler(socket, request) {
      let answered = true;
      const pinging = setInterval(() => {
        if (answered) socket.ping();
        else socket.terminate();
        answered = false;
      }, PING_MILLISECONDS);
      socket.on('pong', () => (answered = true)).on('close', () => clearInterval(pinging));
      stream(socket, request.query, () => api.isKeyLive(request)).catch((error: unknown) => {
        if (socket.readyState === socket.OPEN) request.log.warn({ err: error }, 'a stream failed');
        socket.close(1011, 'Connect again with the last cursor.');
      });
    },
  });
}
