// Input past each limit, and the largest that is valid, for an API and a worker with 512 MB of heap each.
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, expect, test } from 'vitest';
import { FakeStripe } from '../chaos/stripe/fake.js';
import { CARD, SETTINGS, STRIPE_SECRETS, unique } from './support/books.js';
import { sign, stripeSettings } from './support/stripe.js';
import { useSystem } from './support/system.js';

const MB = 2 ** 20;
/** Far longer than a refusal takes, since the machine may be busy. The times themselves are printed. */
const DEADLINE_MILLISECONDS = 20_000;

const stripe = new FakeStripe();
const system = useSystem(async () => ({
  settings: { processors: { ...SETTINGS.processors, ...stripeSettings((await stripe.listen()).url).processors } },
  environment: {
    ...STRIPE_SECRETS,
    NODE_OPTIONS: '--max-old-space-size=512',
    HOLDBOOK_PAYLOAD_KEYS: `clear,k:${btoa('k'.repeat(32))}`,
  },
}));

const times = new Map();
afterAll(() => {
  stripe.close();
  const slowest = [...times].sort(([, a], [, b]) => b - a).slice(0, 40);
  for (const [what, took] of slowest) console.log(`${Math.round(took)} ms: ${what}`);
});
afterEach(async () => {
  for (const { child, output } of [system.api, system.worker])
    expect([child.exitCode, child.signalCode], output.stderr.slice(-2000)).toEqual([null, null]);
  expect((await system.http('GET', '/session')).status).toBe(200);
});

async function timed(what, work) {
  const start = performance.now();
  const deadline = sleep(DEADLINE_MILLISECONDS, undefined, { ref: false });
  const result = await Promise.race([work(), deadline.then(() => Promise.reject(new Error(`No answer: ${what}`)))]);
  times.set(what, Math.max(performance.now() - start, times.get(what) ?? 0));
  return result;
}

function send(what, method, path, text, headers = {}) {
  const body = typeof text === 'string' ? Buffer.from(text) : text;
  return timed(`${method} ${path.slice(0, 40)}, ${what}`, () =>
    system.http(method, path, body, { 'idempotency-key': unique(), ...headers }),
  );
}

const range = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index));
const listOf = (count, item) => `[${Array(Math.floor(count)).fill(item).join()}]`;
const objectOf = (count, value = '0', first = 0) =>
  `{${range(count, (index) => `"${(first + index).toString(36)}":${value}`).join()}}`;
/** Each makes JSON of nearly so many bytes. */
const SHAPES = {
  'empty objects': (bytes) => listOf(bytes / 3, '{}'),
  'lists of empty objects': (bytes) => listOf(bytes / 3002, listOf(1000, '{}')),
  'lists of numbers': (bytes) => listOf(bytes / 20_002, listOf(10_000, '1')),
  'nested lists': (bytes) => '['.repeat(bytes / 2) + ']'.repeat(bytes / 2),
  'nested objects': (bytes) => `${'{"a":'.repeat(bytes / 6)}1${'}'.repeat(bytes / 6)}`,
  'a wide object': (bytes) => objectOf(bytes / 10),
  'a long text': (bytes) => `"${'x'.repeat(bytes)}"`,
};
const ENTRIES = '[{"account":"bank:USD","debit":"1"},{"account":"fx:USD","credit":"1"}]';

test('every JSON route refuses each shape', async () => {
  const { paths } = await (await fetch(`${system.url}/openapi.json`)).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { requestBody }]) => requestBody?.content['application/json'])
      .map(([method]) => [method.toUpperCase(), path.replace('/v1', '').replace(/\{\w+\}/g, 'x')]),
  );
  expect(routes.length).toBeGreaterThan(20);
  for (const [name, make] of Object.entries(SHAPES)) {
    const value = make(MB - 100);
    for (const [method, path] of routes) {
      const field = path.startsWith('/codec') ? 'payloads' : 'metadata';
      const shaped = name.startsWith('lists of') && field === 'payloads' ? `[${value}]` : value;
      const { status, body } = await send(name, method, path, `{"${field}":${shaped}}`);
      expect({ path, name, status, code: body.code }).toEqual({ path, name, status: 422, code: 'invalid' });
    }
  }
});

test.each(Object.keys(SHAPES))('a batch and the codec refuse %s, also eight at once', async (name) => {
  for (const [path, field, bytes] of [
    ['/journals/batch', 'journals', 16 * MB],
    ['/codec/encode', 'payloads', 8 * MB],
    ['/codec/decode', 'payloads', 8 * MB],
  ]) {
    const body = Buffer.from(`{"${field}":${SHAPES[name](bytes - 100)}}`);
    expect(await send(name, 'POST', path, body)).toMatchObject({ status: 422, body: { code: 'invalid' } });
    const answers = await Promise.all(range(8, () => send(`${name}, eight at once`, 'POST', path, body)));
    for (const { body: problem } of answers) expect(['invalid', 'overloaded']).toContain(problem.code);
    expect(answers.map(({ status }) => status)).toContain(422);
  }
});

test('a refusal names the list or object that is too large', async () => {
  const body = `{"journals":[{},{"key":"a\\"[,","metadata":${objectOf(1_000_000)}}]}`;
  expect((await send('a million keys', 'POST', '/journals/batch', body)).body).toMatchObject({
    field: 'journals.1.metadata',
    detail: expect.stringContaining('too many fields'),
  });
});

test.each([
  ['1,001 entries', 690, () => `{"key":"k","entries":${listOf(1001, '{"account":"a"}')}}`],
  ['empty entries', 690, () => `{"key":"k","entries":${listOf(1000, '{}')}}`],
  ['a few empty entries and a null', 10_000, () => `{"key":"k","kind":null,"entries":${listOf(60, '{}')}}`],
  ['51 keys of metadata', 10_000, () => `{"key":"k","entries":${ENTRIES},"metadata":${objectOf(51, '""')}}`],
  ['51 new keys of metadata', 10_000, (at) => `{"key":"k","metadata":${objectOf(51, '""', at * 51)}}`],
  ['100 fields that are null', 10_000, () => objectOf(100, 'null')],
  ['1,000 keys of metadata, all new', 1500, (at) => `{"key":"k","metadata":${objectOf(1000, '0', at * 1000)}}`],
  ['1,000 fields that are null', 1300, (at) => objectOf(1000, 'null', at * 1000)],
  ['small objects with new keys', 690, (at) => `[${range(300, (each) => objectOf(8, '0', at * 2400 + each * 8))}]`],
])('a batch whose members have %s is refused, as a whole or in each, also four at once', async (name, count, make) => {
  const body = Buffer.from(`{"journals":[${range(count, make).join()}]}`);
  const codesIn = ({ body: answer }) => [...new Set((answer.data ?? [answer]).map(({ code }) => code))];
  expect(codesIn(await send(name, 'POST', '/journals/batch', body))).toEqual(['invalid']);
  for (const answer of await Promise.all(
    range(4, () => send(`${name}, four at once`, 'POST', '/journals/batch', body)),
  ))
    expect([['invalid'], ['overloaded']]).toContainEqual(codesIn(answer));
});

test('one more than each limit is refused', async () => {
  const hold = (more) => JSON.stringify({ ...CARD, id: unique(), ...more });
  const entry = '{"account":"a","debit":"1"}';
  const payload = `{"metadata":${objectOf(100)}}`;
  for (const [path, body, status, field] of [
    ['/authorizations', ' '.repeat(MB + 1), 413],
    ['/authorizations', `{"${'x'.repeat(MB / 2)}"${':'.repeat(MB / 2 - 10)}`, 400],
    ['/authorizations', hold({ id: 'x'.repeat(201) }), 422, 'id'],
    ['/authorizations', hold({ amount: '9'.repeat(MB - 500) }), 422, 'amount'],
    ['/authorizations', hold({ expiresIn: `${'9'.repeat(MB - 500)}d` }), 422, 'expiresIn'],
    ['/authorizations', hold({ paymentMethod: '4 '.repeat(MB / 2 - 500) }), 422, 'paymentMethod'],
    ['/authorizations', hold({ context: { ip: '1:'.repeat(MB / 2 - 500) } }), 422, 'context.ip'],
    ['/authorizations', hold({ splits: Array(991).fill({ account: 'a', amount: '1' }) }), 422, 'splits'],
    ['/authorizations', hold({ servicePeriod: { start: '1900-01-01', end: '9998-01-01' } }), 422],
    ['/journals', `{"entries":${listOf(1001, entry)}}`, 422, 'entries'],
    ['/journals', `{"entries":${ENTRIES},"effectiveAt":"2026-01-01T00:00:00.${'1'.repeat(MB - 500)}x"}`, 422],
    ['/journals/batch', `{"journals":${listOf(10_001, `{"key":"k","entries":${ENTRIES}}`)}}`, 422, 'journals'],
    [
      '/journals/batch',
      `{"atomic":true,"journals":${listOf(590, `{"key":"k","entries":${listOf(1000, entry)}}`)}}`,
      422,
      'journals',
    ],
    ['/codec/decode', `{"payloads":${listOf(10_001, '{}')}}`, 422, 'payloads'],
    ['/codec/decode', `{"payloads":${listOf(10_000, payload)}}`, 422, 'payloads.0.metadata.0'],
    ['/codec/decode', `{"payloads":[{"data":"${'A'.repeat(8 * MB - 100)}!"}]}`, 422, 'payloads.0.data'],
  ])
    expect(await send(`past the limit of ${field}`, 'POST', path, body)).toMatchObject({
      status,
      body: field ? { field } : {},
    });
});

test('a webhook is refused whether or not it is signed, also fifty at once', async () => {
  for (const [name, make] of Object.entries(SHAPES).filter(([each]) => each !== 'a long text')) {
    const body = `{"id":"evt_1","type":"charge.updated","data":{"object":{"id":"ch_1","x":${make(MB - 200)}}}}`;
    const post = (what, signature) =>
      send(what, 'POST', '/webhooks/stripe', body, { authorization: '', 'stripe-signature': signature });
    for (const { status } of await Promise.all(range(50, () => post(`${name}, fifty at once`, 't=1,v1=0'))))
      expect([400, 422]).toContain(status);
    if (!name.startsWith('lists of')) expect((await post(`${name}, signed`, sign(body))).status).toBe(422);
  }
  expect(await system.rows`select from holdbook.webhooks`).toEqual([]);
});

test('a query string or a cursor is refused', async () => {
  const deep = Buffer.from(SHAPES['nested lists'](11_000)).toString('base64url');
  for (const [query, status] of [
    [`cursor=${deep}`, 422],
    [`cursor=${Buffer.from(listOf(3500, '{}')).toString('base64url')}`, 422],
    [`limit=${'9'.repeat(15_000)}`, 422],
    ['a&'.repeat(7500), 422],
    [range(2500, (index) => `k${index}`).join('&'), 422],
    [`type=${'x,'.repeat(7500)}`, 422],
    [`a${'[a]'.repeat(5000)}=1`, 422],
    [`cursor=${'x'.repeat(20_000)}`, 431],
  ])
    for (const path of ['/events', '/authorizations', '/journals', '/accounts', '/alerts'])
      expect([path, (await send('a query', 'GET', `${path}?${query}`)).status]).toEqual([path, status]);
});

test.each(Object.keys(SHAPES))('a payload of %s is refused through Temporal, also twenty at once', async (name) => {
  const data = Buffer.from(`{"metadata":${SHAPES[name](1_900_000)}}`);
  const input = { payloads: [{ metadata: { encoding: Buffer.from('json/plain') }, data }] };
  async function authorize(what) {
    const workflowId = `authorization:${unique()}`;
    const start = { namespace: system.namespace, workflowId, requestId: unique(), input };
    const failure = await timed(`Temporal, ${what}`, async () => {
      await system.temporal.workflowService.startWorkflowExecution({
        ...start,
        workflowType: { name: 'authorization' },
        taskQueue: { name: 'holdbook' },
      });
      return system.temporal.workflow
        .getHandle(workflowId)
        .result()
        .catch(({ cause }) => cause);
    });
    expect(failure).toMatchObject({ type: 'invalid' });
  }
  await authorize(name);
  await Promise.all(range(20, () => authorize(`${name}, twenty at once`)));
});

test('the largest hold and payload are taken', async () => {
  const metadata = Object.fromEntries(range(50, (index) => [String(index).padEnd(200, '"'), '['.repeat(500)]));
  const splits = Array(990).fill({ account: await system.account(), amount: '1' });
  const hold = { ...CARD, id: 'x'.repeat(200), amount: '990', metadata, splits };
  expect((await system.http('POST', '/authorizations', hold)).body).toMatchObject({ status: 'held', metadata });
  expect(await system.holdbook.authorize({ ...hold, id: unique() })).toMatchObject({ ok: true });
  const payloads = [{ metadata: {}, data: 'A'.repeat(8 * MB - 100) }];
  expect((await system.http('POST', '/codec/decode', { payloads })).status).toBe(200);
});

test('the largest batches are posted, also when they come at once', async () => {
  for (const code of ['a', 'b']) await system.account({ code, overdraftLimit: null });
  const pair = [
    { account: 'a', debit: '1' },
    { account: 'b', credit: '1' },
  ];
  const batchOf = (count, pairs, more = () => ({})) => {
    const [name, entries] = [unique('').slice(-5), Array(pairs).fill(pair).flat()];
    return range(count, (index) => ({ key: `${name}${index}`, entries, ...more(index) }));
  };
  const labelled = (at) => ({ metadata: JSON.parse(objectOf(50, `"${'v'.repeat(18)}"`, at * 50)) });
  async function post(batch) {
    const text = JSON.stringify(batch);
    for (;;) {
      const { status, body } = await system.http('POST', '/journals/batch', text);
      if (body.code !== 'overloaded') return [status, body.data?.filter(({ ok }) => ok).length];
      await sleep(1000);
    }
  }
  const batches = [
    { journals: batchOf(585, 500) },
    { journals: batchOf(10_000, 1, labelled) },
    { journals: batchOf(10_000, 28) },
    { journals: batchOf(50, 500), atomic: true },
  ];
  const answers = await Promise.all(batches.map(post));
  expect(system.api.output.stderr.match(/"level":50.{0,1500}/g)).toBeNull();
  expect(answers).toEqual(batches.map(({ journals }) => [200, journals.length]));
}, 900_000);
