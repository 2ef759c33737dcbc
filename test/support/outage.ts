// A system whose API and worker reach Temporal through a gate that a test can shut. The test's own client goes past it.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterAll, afterEach, expect } from 'vitest';
import { eventually, servers, SETTINGS, STRIPE_SECRETS, unique } from './books.js';
import { useSystem } from './system.js';

function createGate() {
  const sockets = new Set();
  const gate = { isShut: false };
  const server = createServer((near) => {
    if (gate.isShut) return near.destroy();
    const far = connect(Number(servers.temporalAddress.split(':')[1]), '127.0.0.1');
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined).on('close', () => [sockets.delete(socket), near.destroy(), far.destroy()]);
    }
    near.pipe(far).pipe(near);
  });
  return Object.assign(gate, {
    listen: () => once(server.listen(0, '127.0.0.1'), 'listening').then(() => `127.0.0.1:${server.address().port}`),
    shut() {
      gate.isShut = true;
      for (const socket of sockets) socket.destroy();
    },
    close: () => [gate.shut(), server.close()],
  });
}

export function useOutages(settings = () => SETTINGS) {
  const gate = createGate();
  afterAll(() => gate.close());
  const system = useSystem(async () => ({
    settings: await settings(),
    environment: { ...STRIPE_SECRETS, TEMPORAL_ADDRESS: await gate.listen() },
  }));
  const unanswered = [];
  let isDown = false;

  const outages = {
    system,
    async stopWorker() {
      isDown = true;
      await system.worker.stop('SIGTERM');
    },
    stopTemporal: () => outages.stopWorker().then(gate.shut),
    async recover() {
      gate.isShut = false;
      if (isDown) await system.startWorker().started;
      isDown = false;
    },
    read: (id) => system.get(`/authorizations/${encodeURIComponent(id)}`),
    commandsOf: async (id) => (await system.get(`/authorizations/${encodeURIComponent(id)}/commands?limit=1000`)).data,
    becomes: (id, state) => eventually(async () => expect(await outages.read(id)).toMatchObject(state)),
    post: (id, type, body = {}, key = undefined, headers = {}) =>
      type === 'authorize'
        ? system.http('POST', '/authorizations', { ...body, id }, headers)
        : system.http('POST', `/authorizations/${encodeURIComponent(id)}/${type}`, body, {
            ...(key && { 'idempotency-key': key }),
            ...headers,
          }),
    /** The deadline passes at this very moment. */
    passNow: (id) => system.rows`
      update holdbook.authorizations set capture_at = case when capture_at is not null then clock_timestamp() end,
        expires_at = case when capture_at is null then clock_timestamp() else expires_at end where id = ${id}`,
    /** Its pending `authorize` came 16 minutes ago. */
    async age(id) {
      await system.rows`update holdbook.operations set created_at = now() - interval '16 minutes' where authorization_id = ${id}`;
      await system.rows`update holdbook.commands set received_at = now() - interval '16 minutes' where authorization_id = ${id}`;
    },
    /** Sends a command over HTTP, and returns once it has its row. `answer` comes up to ten seconds later. */
    async leave(id, type, body = {}, key = undefined) {
      const requestId = unique();
      const answer = outages.post(id, type, body, key, { 'x-request-id': requestId });
      unanswered.push(answer);
      await eventually(async () =>
        expect(await system.rows`select from holdbook.commands where request_id = ${requestId}`).toHaveLength(1),
      );
      return { answer, requestId };
    },
  };
  afterEach(() => outages.recover().then(() => Promise.all(unanswered.splice(0))));
  return outages;
}
