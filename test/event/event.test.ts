import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, describe, expect, test } from 'vitest';
import { SMTPServer } from 'smtp-server';
import { Webhook } from 'standardwebhooks';
import WebSocket from 'ws';
import { freePort } from '../../cli/port.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { createKey, revokeKey } from '../../store/key.js';
import { eventually, SETTINGS, unique } from '../support/books.js';
import { useSystem } from '../support/system.js';

const SECRET = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
const received = { ledger: [], shop: [], picky: [], slack: [], pager: [], mail: [] };
const state = { down: false, gone: false, rejecting: true };
const endpoints = createServer(async (request, response) => {
  const [name, body] = [request.url.split('/')[1], await text(request)];
  if (name === 'hanging') return;
  if (name === 'shop' && state.down) return void request.socket.destroy();
  if (name === 'shop' && state.gone) return void response.writeHead(410).end();
  if (name === 'picky' && state.rejecting && body.includes('poison')) return void response.writeHead(400).end();
  received[name].push(
    ['shop', 'picky'].includes(name) ? new Webhook(SECRET).verify(body, request.headers) : JSON.parse(body),
  );
  response.end();
});
const mail = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  onData: (stream, _session, done) => text(stream).then((message) => done(null, received.mail.push(message))),
});

const system = useSystem(async () => {
  await Promise.all([endpoints, mail.server].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const url = (name) => `http://127.0.0.1:${endpoints.address().port}/${name}`;
  const webhooks = [
    ...['hanging', 'shop', 'picky'].map((name) => ({
      name,
      url: url(name),
      secretEnv: 'HOOK_SECRET',
      events: ['authorization.*'],
    })),
    { url: url('ledger'), secretEnv: 'HOOK_SECRET', events: ['journal.posted'] },
    { format: 'slack', urlEnv: 'SLACK_URL' },
    { format: 'pagerduty', url: url('pager'), secretEnv: 'ROUTING_KEY' },
  ];
  return {
    settings: { ...SETTINGS, webhooks, email: { from: 'holdbook@shop.example', to: ['ops@shop.example'] } },
    environment: {
      HOOK_SECRET: SECRET,
      SLACK_URL: url('slack/T0/hidden'),
      ROUTING_KEY: 'routing-hidden',
      SMTP_URL: `smtp://127.0.0.1:${mail.server.address().port}`,
    },
  };
});
afterAll(() => {
  endpoints.closeAllConnections();
  endpoints.close();
  mail.close();
});

async function readFrom(cursor = '', filter = '') {
  const page = await system.get(`/events?limit=7${cursor && `&cursor=${cursor}`}${filter}`);
  if (page.data.length === 0) return { events: [], cursor: page.nextCursor };
  const rest = await readFrom(page.nextCursor, filter);
  return { ...rest, events: [...page.data, ...rest.events] };
}
const hold = (more = {}) => system.hold({ customer: undefined, ...more });
const about = (events, id) =>
  events.filter(({ authorizationId }) => authorizationId === id).map(({ type }) => type.split('.')[1]);

describe('the feed', () => {
  test('has every event once, in order for each authorization, while readers race writers', async () => {
    const lives = Promise.all(
      Array.from({ length: 15 }, async () => {
        const id = await hold();
        await system.send(id, 'increment', { total: '120' });
        await system.send(id, 'capture');
        return id;
      }),
    );
    const early = await Promise.all([readFrom(), readFrom()]);
    const ids = await lives;
    for (const { events, cursor } of early) {
      const all = [...events, ...(await readFrom(cursor)).events];
      for (const id of ids) expect(about(all, id)).toEqual(['held', 'incremented', 'captured']);
      expect(all.map(({ position }) => position)).toEqual(all.map((_, index) => index + 1));
    }
    expect((await readFrom('', '&type=authorization.captured,refund.*')).events).toHaveLength(15);
  });

  test('does not skip an event that commits after a later one was read', async () => {
    const { cursor } = await system.database.transaction(async (connection) => {
      await raiseAlerts(connection, [{ kind: 'late', subject: 'late', message: '<!channel> & co' }]);
      const id = await hold();
      const read = await readFrom();
      expect(about(read.events, id)).toEqual(['held']);
      return read;
    });
    expect((await readFrom(cursor)).events).toMatchObject([{ type: 'alert.raised', data: { kind: 'late' } }]);
  });

  test('has every journal, in its place, only for those who name them', async () => {
    const { cursor } = await readFrom();
    const entries = [
      { account: 'bank:USD', debit: '1' },
      { account: 'fx:USD', credit: '1' },
    ];
    const journals = Array.from({ length: 9 }, () => ({ key: unique(), entries }));
    const posted = (await system.http('POST', '/journals/batch', { journals })).body.data;
    const { events } = await readFrom(cursor, '&type=*,journal.posted');
    expect(events.slice(-9)).toMatchObject(posted.map(({ id }) => ({ id, type: 'journal.posted', data: { id } })));
    expect(events.at(-1).data).toEqual(await system.get(`/journals/${posted.at(-1).id}`));
    expect((await readFrom(cursor, '&type=*')).events).toEqual([]);

    const positions = (await readFrom('', '&type=*,journal.*')).events.map(({ position }) => position);
    expect(positions).toEqual([...new Set(positions)].sort((a, b) => a - b));
    const stored = (await system.rows`select id from holdbook.journals order by id`).map(({ id }) => id);
    const idsOf = (some) => [...new Set(some.map(({ id }) => id))].sort();
    expect(idsOf((await readFrom('', '&type=journal.posted')).events)).toEqual(stored);
    await eventually(() => expect(idsOf(received.ledger)).toEqual(stored));
  });

  test('refuses a misspelt type, and a cursor from a longer feed', async () => {
    for (const query of ['type=authorisation.*', `cursor=${btoa('999999')}`]) {
      expect(await system.http('GET', `/events?${query}`)).toMatchObject({ status: 422 });
    }
  });
});

describe('destinations', () => {
  test('an alert reaches Slack, PagerDuty and e-mail, as text', async () => {
    await eventually(() =>
      expect([received.slack, received.pager, received.mail].map(({ length }) => length)).toEqual([1, 1, 1]),
    );
    expect(received.slack[0].text).toBe('Holdbook alert, late: &lt;!channel&gt; &amp; co');
    expect(received.pager[0]).toMatchObject({
      routing_key: 'routing-hidden',
      event_action: 'trigger',
      payload: { summary: '<!channel> & co', severity: 'warning' },
    });
    expect(received.mail[0]).toMatch(/Subject: Holdbook alert: late[^]*<!channel> & co/);
  });

  test('an event that is rejected holds up no other, and is retried by itself', async () => {
    const [poison, next] = [await hold({ description: 'poison' }), await hold()];
    await eventually(() => expect(about(received.picky, next)).toEqual(['held']));
    expect(about(received.picky, poison)).toEqual([]);
    state.rejecting = false;
    await eventually(() => expect(about(received.picky, poison)).toEqual(['held']));
  });

  test('an endpoint that is down while the worker is killed gets every event afterwards, signed', async () => {
    const { output } = system.worker;
    await system.spawnWorker();
    state.down = true;
    const ids = [await hold(), await hold()];
    await system.send(ids[0], 'void');
    await eventually(() => expect(about(received.picky, ids[0])).toEqual(['held', 'voided']));
    const stderr = output.stderr + (await system.worker.stop()).stderr;
    await system.send(ids[1], 'capture');
    state.down = false;
    system.startWorker();
    await eventually(() =>
      expect(ids.map((id) => about(received.shop, id))).toEqual([
        ['held', 'voided'],
        ['held', 'captured'],
      ]),
    );
    expect(received.shop).toEqual((await readFrom('', '&type=authorization.*')).events);
    expect(stderr + JSON.stringify(await system.temporal.workflow.getHandle('dispatch:shop').describe())).not.toMatch(
      /hidden|whsec/,
    );
  });

  test('an endpoint that answers 410 is sent nothing more until it is enabled, and then gets every event', async () => {
    const { cursor } = await readFrom();
    const before = received.shop.length;
    state.gone = true;
    await hold();
    await eventually(async () =>
      expect((await system.get('/alerts?kind=destination_disabled')).data).toMatchObject([
        { message: expect.stringMatching(/wait for it.*: 1\. .*"holdbook destinations enable shop"/) },
      ]),
    );
    state.gone = false;
    await system.send(await hold(), 'void');
    await system.worker.stop('SIGTERM');
    await system.startWorker().started;
    await sleep(5000);
    expect(received.shop).toHaveLength(before);
    const { data } = JSON.parse((await system.cli('destinations', 'list', '--json')).stdout);
    expect(data.filter(({ disabledAt }) => disabledAt)).toMatchObject([{ name: 'shop' }]);

    expect(await system.cli('destinations', 'enable', 'shpo')).toMatchObject({ status: 1 });
    expect(await system.cli('destinations', 'enable', 'shop')).toMatchObject({ status: 0 });
    const { events } = await readFrom(cursor, '&type=authorization.*');
    await eventually(() => expect(received.shop.slice(before)).toEqual(events));
  });
});

describe('the stream', () => {
  function follow(url, key = system.key, query = '') {
    const socket = new WebSocket(`${url.replace('http', 'ws')}/v1/stream${query}`, {
      headers: { authorization: `Bearer ${key}` },
    });
    const messages = [];
    socket.on('message', (data) => messages.push(JSON.parse(data)));
    return {
      socket,
      messages,
      has: (match) => eventually(() => expect(messages).toContainEqual(expect.objectContaining(match))),
    };
  }

  test('needs a key that stays live', async () => {
    expect(String(await once(follow(system.url, 'wrong').socket, 'error'))).toContain('401');
    const { socket, has } = follow(system.url, await createKey(system.database, 'watcher', 'auditor'));
    await has({ type: 'initial_state' });
    await revokeKey(system.database, 'watcher');
    expect((await once(socket, 'close'))[0]).toBe(1008);
  });

  test('resumes on another API process, missing nothing', async () => {
    const first = follow(system.url);
    await first.has({ type: 'initial_state' });
    const id = await hold({ customer: unique() });
    await first.has({ type: 'authorization.held', authorizationId: id });
    first.socket.terminate();
    await system.send(id, 'void');

    const port = await freePort(0, '--port');
    const api = system.serve('api', '--port', String(port));
    await eventually(() => fetch(`http://127.0.0.1:${port}/healthz`));
    const second = follow(`http://127.0.0.1:${port}`, system.key, `?cursor=${first.messages.at(-1).cursor}`);
    await second.has({ type: 'authorization.voided' });
    expect(second.messages.map(({ type }) => type)).toEqual(['initial_state', 'new_anomaly', 'authorization.voided']);
    expect((await api.stop('SIGTERM')).status).toBe(0);
  });
});
