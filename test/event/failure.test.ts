// Destinations that fail for days, reject some events or all, or ask to be sent no more. None of them loses an event.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MockActivityEnvironment } from '@temporalio/testing';
import { DefaultLogger } from '@temporalio/worker';
import { createDestinations } from '../../activities/event/destination/index.js';
import { createActivities } from '../../activities/index.js';
import { settingsSchema } from '../../processors/index.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { registerDestinations } from '../../store/event/destination.js';
import { sequenceEvents } from '../../store/event/feed.js';
import { eventually, unique, useBooks } from '../support/books.js';

const books = useBooks();
const SECRET = `whsec_${btoa('s'.repeat(32))}`;
const endpoints = new Map();
const server = createServer(async (request, response) => {
  const [endpoint, event] = [endpoints.get(request.url.slice(1)), await json(request)];
  const status = endpoint.answer(event);
  if (status === 200) endpoint.taken.push(event);
  response.writeHead(status).end();
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

/** A webhook whose dispatcher the test runs, one attempt at a time. */
async function newEndpoint(answer, more = { name: unique() }) {
  const path = unique();
  const url = `http://127.0.0.1:${server.address().port}/${path}`;
  const webhooks = [{ url, secretEnv: 'SECRET', events: ['authorization.*', 'account.*'], ...more }];
  const destinations = createDestinations(settingsSchema.parse({ webhooks }), { SECRET });
  await registerDestinations(books.database, destinations);
  const [[name], activities] = [destinations.keys(), createActivities({ ...books.dependencies, destinations })];
  let [attempt, ahead] = [3, undefined];
  const run = (info, activity, ...args) =>
    new MockActivityEnvironment(info, { logger: new DefaultLogger('ERROR') })
      .on('heartbeat', (saved) => (ahead = activity === 'dispatchEvents' ? saved : ahead))
      .run(activities[activity], name, ...args);
  const endpoint = {
    name,
    answer,
    run,
    taken: [],
    attempt: () => run({ attempt: attempt++ }, 'dispatchEvents', ahead).catch(({ message }) => message),
    until: (check) => eventually(() => endpoint.attempt().then(check)),
    setAside: async () => (await books.rows`select from holdbook.deliveries where destination = ${name}`).length,
    alerts: () => books.rows`select kind, message from holdbook.alerts where subject like ${`%${name}%`} order by id`,
    failFor: (days) =>
      books.rows`update holdbook.destinations set failing_since = now() - ${days} * interval '1 day' where name = ${name}`,
  };
  endpoints.set(path, endpoint);
  return endpoint;
}

async function live(count) {
  const steps = [];
  for (let each = 0; each < count; each++) {
    const id = await books.hold({ customer: undefined });
    await books.send(id, 'capture');
    steps.push(`${id} authorization.held`, `${id} authorization.captured`);
  }
  return steps;
}
const stepsOf = ({ taken }) =>
  taken.flatMap(({ authorizationId, type }) => (authorizationId ? `${authorizationId} ${type}` : []));

test.each([503, 500, 404, 400])('one that answers %i for days then gets every event, in order', async (status) => {
  const endpoint = await newEndpoint(() => status);
  const steps = await live(4);
  await books.tamper`update holdbook.events set created_at = created_at - interval '5 days'`;
  await endpoint.failFor(4);
  for (let turn = 0; turn < 12; turn++) expect(await endpoint.attempt()).toBe(`The endpoint answered ${status}.`);
  expect(await endpoint.setAside()).toBe(0);
  expect(await endpoint.alerts()).toEqual([
    { kind: 'delivery_failing', message: expect.stringMatching(`${status}. Events that wait for it.*: 8\\.`) },
  ]);
  endpoint.answer = () => 200;
  await endpoint.until(() => expect(stepsOf(endpoint)).toEqual(steps));
});

test('one that recovers between an event and the probe behind it has nothing set aside', async () => {
  let requests = 0;
  const endpoint = await newEndpoint(() => (requests++ === 0 ? 500 : 200));
  const [a, b, c, d] = await live(2);
  await endpoint.until(() => expect(stepsOf(endpoint)).toEqual([c, a, b, d]));
  expect(await endpoint.alerts()).toEqual([]);
});

test('more than a page of rejected events holds up no later one, and each is sent until it is taken', async () => {
  const endpoint = await newEndpoint(({ type }) => (type === 'account.created' ? 400 : 200));
  for (let count = 0; count < 120; count++) await books.account();
  const steps = await live(2);
  await endpoint.until(() => expect(stepsOf(endpoint).sort()).toEqual(steps.sort()));
  expect(await endpoint.setAside()).toBe(120);
  expect(await endpoint.alerts()).toMatchObject([{ kind: 'set_aside' }]);

  await books.rows`update holdbook.deliveries set attempts = 5000, due_at = now()`;
  await endpoint.attempt();
  expect(await endpoint.setAside()).toBe(120);
  endpoint.answer = () => 200;
  await books.rows`update holdbook.deliveries set due_at = now()`;
  await endpoint.until(async () => expect(await endpoint.setAside()).toBe(0));
  expect(endpoint.taken).toHaveLength(124);
});

test.each(['deliverEvent', 'abandonEvent'])("an earlier release's %s keeps its event", async (activity) => {
  const endpoint = await newEndpoint(() => 200);
  const subject = unique();
  await raiseAlerts(books.database, [{ kind: 'old', subject, message: 'old' }]);
  await endpoint.run({}, activity, Math.floor(await sequenceEvents(books.database)));
  await endpoint.until(() => expect(endpoint.taken).toMatchObject([{ data: { subject } }]));
});

test('an unnamed one keeps what waits for it when its URL changes, and one that is added later starts afresh', async () => {
  const old = await newEndpoint(() => 404, {});
  await live(1);
  await old.run({}, 'deliverEvent', 1);
  const moved = await newEndpoint(() => 200, {});
  await moved.until(() => expect(moved.taken).toHaveLength(3));

  await registerDestinations(books.database, new Map());
  await live(1);
  const added = await newEndpoint(() => 200, {});
  const steps = await live(1);
  await added.until(() => expect(stepsOf(added)).toEqual(steps));
});
