// What a destination is sent again, and when.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { SMTPServer } from 'smtp-server';
import { raiseAlerts } from '../../store/event/alert.js';
import { storeDelivery } from '../../store/event/delivery.js';
import { sequenceEvents } from '../../store/event/feed.js';
import { CARD, eventually, SETTINGS } from '../support/books.js';
import { inParallel, useSystem } from '../support/system.js';

const [posts, mails, hanging, refused] = [[], [], new Set(), new Set()];
const PAUSES = { '/seconds': () => '4', '/date': () => new Date(Date.now() + 5000).toUTCString() };
const endpoints = createServer(async (request, response) => {
  const { url } = request;
  if (url === '/hanging') return void hanging.add(response.on('close', () => hanging.delete(response)));
  const kind = /alert, (\w+)/.exec(await text(request))[1];
  const busy = kind === 'two' && !refused.has(url) && refused.add(url);
  posts.push({ url, kind, busy: Boolean(busy), at: Date.now() });
  (busy ? response.writeHead(429, { 'retry-after': PAUSES[url]() }) : response).end();
});
let fullMailbox = true;
const mail = new SMTPServer({
  authOptional: true,
  disableReverseLookup: true,
  disabledCommands: ['STARTTLS'],
  onRcptTo: ({ address }, _session, done) =>
    done(address.startsWith('full') && fullMailbox ? Object.assign(new Error('Later'), { responseCode: 451 }) : null),
  onData: async (stream, { envelope }, done) => {
    const kind = /alert: (\w+)/.exec(await text(stream))[1];
    done(null, mails.push(...envelope.rcptTo.map(({ address }) => `${address.split('@')[0]} ${kind}`)));
  },
});

const system = useSystem(async () => {
  await Promise.all([endpoints, mail.server].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const url = (path) => `http://127.0.0.1:${endpoints.address().port}${path}`;
  const webhooks = Object.keys(PAUSES).map((path) => ({ format: 'slack', url: url(path) }));
  webhooks.push({ name: 'hanging', url: url('/hanging'), secretEnv: 'SECRET', events: ['payout.paid'] });
  return {
    settings: {
      ...SETTINGS,
      webhooks,
      email: { from: 'holdbook@shop.example', to: ['full@shop.example', 'ops@shop.example'] },
    },
    environment: {
      SMTP_URL: `smtp://127.0.0.1:${mail.server.address().port}`,
      SECRET: `whsec_${btoa('s'.repeat(32))}`,
    },
  };
});
afterAll(() => [endpoints.closeAllConnections(), endpoints.close(), mail.close()]);

const KINDS = ['four', 'one', 'three', 'two'];

test('one of four alerts is answered 429: each is posted once, and that one after its Retry-After', async () => {
  const alerts = [];
  for (const kind of ['one', 'two', 'three', 'four'])
    alerts.push({ kind, subject: kind, message: kind, authorizationId: await system.hold({ customer: undefined }) });
  await raiseAlerts(system.database, alerts);
  for (const path of Object.keys(PAUSES)) {
    const own = () => posts.filter(({ url, kind }) => url === path && KINDS.includes(kind));
    await eventually(() => expect(own().filter(({ kind }) => kind === 'two')).toHaveLength(2));
    const [first, second] = own().filter(({ kind }) => kind === 'two');
    expect(second.at - first.at).toBeGreaterThan(3900);
  }
  await raiseAlerts(system.database, [{ kind: 'last', subject: 'last', message: 'last' }]);
  await eventually(() => expect(posts.filter(({ kind }) => kind === 'last')).toHaveLength(2));
  const taken = posts.filter(({ busy, kind }) => !busy && KINDS.includes(kind));
  expect(taken.map(({ kind }) => kind).sort()).toEqual(KINDS.flatMap((kind) => [kind, kind]));
});

test('one of two recipients is refused with 451: that one alone is tried again, and the other does not wait', async () => {
  const of = (name) => mails.filter((each) => each.startsWith(name) && !each.endsWith('set_aside')).sort();
  const all = (name) => [...KINDS, 'last'].map((kind) => `${name} ${kind}`).sort();
  await eventually(() => expect(of('ops')).toEqual(all('ops')));
  expect(of('full')).toEqual([]);
  fullMailbox = false;
  await eventually(() => expect([of('full'), of('ops')]).toEqual([all('full'), all('ops')]));
});

test("more waiting deliveries than the worker has slots leave a payment's slots free, and all end", async () => {
  const position = Math.floor(await sequenceEvents(system.database));
  const start = (number) =>
    system.temporal.workflow.start('delivery', {
      taskQueue: 'holdbook',
      workflowId: `stuck-${number}`,
      args: ['hanging', position],
    });
  const workflows = await system.database.transaction(async (connection) => {
    // Each delivery's activity waits for this row.
    await storeDelivery(connection, { destination: 'hanging', position, reached: [] });
    const started = await inParallel([...Array(110).keys()], 8, start);
    await eventually(async () => {
      const { stats } = await system.temporal.workflowService.describeTaskQueue({
        namespace: system.namespace,
        taskQueue: { name: 'holdbook-background' },
        taskQueueType: 2,
        reportStats: true,
      });
      expect(Number(stats.approximateBacklogCount)).toBeGreaterThan(0);
    });
    // Its first reply is lost, so it needs an ordinary activity.
    const answer = await system.holdbook.authorize({ ...CARD, id: 'first', paymentMethod: 'card_lost_reply' });
    expect(answer.ok).toBe(true);
    return started;
  });
  await Promise.all(workflows.map((workflow) => workflow.result()));
  await eventually(() => expect(hanging.size).toBe(1));
});
