// Callers in other languages: null, the OpenAPI document, generated clients, and Temporal's other SDKs.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CARD, unique } from './support/books.js';
import { describeNeeding } from './support/samples.js';
import { launch, scratchFolder, useSystem } from './support/system.js';

const system = useSystem();
let document, operations;
beforeAll(async () => {
  document = await (await fetch(`${system.url}/openapi.json`)).json();
  operations = Object.values(document.paths).flatMap(Object.values);
});
const succeeds = async (program, args, options) => {
  const { status, stdout, stderr } = await launch(program, args, options).ended;
  expect(status === 0 ? '' : stdout + stderr).toBe('');
  return stdout;
};

/** A body with null for each field that the document has and `given` lacks. */
const withNulls = (name, given) => ({
  ...Object.fromEntries(
    Object.keys(document.components.schemas[`${name}Request`].properties).map((field) => [field, null]),
  ),
  ...given,
});

test('null is absent: over HTTP, through Temporal, and for a key', async () => {
  const id = unique();
  const hold = withNulls('Authorize', { ...CARD, id, context: { ip: null, country: null } });
  const post = (path, body) => system.http('POST', `/authorizations${path}`, body, { 'idempotency-key': 'k' });
  expect((await post('', hold)).status).toBe(201);
  expect((await post('', { ...CARD, id })).headers.get('idempotent-replayed')).toBe('true');
  expect(
    await system.handle(id).executeUpdate('capture', { args: [withNulls('Capture', { key: null }), null] }),
  ).toMatchObject({ ok: true });
  expect((await post(`/${id}/refunds`, withNulls('Refund', {}))).body).toMatchObject({ amount: '100.00' });
  expect((await post('', { ...hold, amount: null })).body.detail).toMatch(/^amount: .*required/);

  const entries = [
    { account: 'bank:USD', debit: '1', credit: null, expectedVersion: null },
    { account: 'fx:USD', debit: null, credit: '1' },
  ];
  const batch = await system.http('POST', '/journals/batch', {
    journals: [withNulls('PostJournal', { entries, key: unique() })],
  });
  expect(batch.body.data).toMatchObject([{ ok: true }]);
  const job = {
    taskQueue: 'holdbook',
    workflowId: unique(),
    args: [{ date: null, schedule: null, reconciliation: null }],
  };
  expect(await system.temporal.workflow.execute('reconcile', job)).toMatchObject({ failed: [] });
});

test('a null overdraftLimit still means no limit, beside other nulls', async () => {
  const code = await system.account();
  const { body } = await system.http('PATCH', `/accounts/${code}`, { status: null, overdraftLimit: null });
  expect(body).toMatchObject({ status: 'active', overdraftLimit: null });
});

test('the client reads an authorization whose workflow has gone, and starts none', async () => {
  const id = await system.hold();
  expect(await system.holdbook.get(id)).toEqual({ ok: true, authorization: await system.get(`/authorizations/${id}`) });
  expect(await system.holdbook.get('none')).toMatchObject({ ok: false, code: 'not_found' });
  await expect(system.handle(id).describe()).rejects.toThrow('not found');
});

test('every operation has an id of its own, every JSON body a name, and every error a status', () => {
  expect(new Set(operations.map(({ operationId }) => operationId).filter(Boolean)).size).toBe(operations.length);
  const messages = operations.flatMap(({ requestBody, responses }) => [requestBody, ...Object.values(responses)]);
  const schemas = messages
    .flatMap((message) => Object.entries(message?.content ?? {}))
    .filter(([type]) => type.endsWith('json'));
  expect(schemas.filter(([, { schema }]) => !document.components.schemas[schema.$ref?.split('/').pop()])).toEqual([]);
  expect(operations.filter(({ responses }) => responses.default)).toEqual([]);
});

test('a client that openapi-typescript generates compiles, and places a hold', async () => {
  // Under the checkout, so that it finds openapi-fetch.
  const folder = resolve('.cache/generated-client');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'openapi.json'), JSON.stringify(document));
  writeFileSync(
    join(folder, 'main.mts'),
    `import createClient from 'openapi-fetch';
    import type { components, paths } from './holdbook.mjs';
    const api = createClient<paths>({ baseUrl: '${system.url}', headers: { authorization: 'Bearer ${system.key}' } });
    const body = { id: 'generated', amount: '100.00', currency: 'USD', processor: 'sandbox', paymentMethod: 'card_ok', reference: null };
    const held: components['schemas']['Authorization'] | undefined = (await api.POST('/v1/authorizations', { body })).data;
    const params = { path: { id: body.id } };
    const { error } = await api.POST('/v1/authorizations/{id}/capture', { params, body: { amount: '101' } });
    const { data } = await api.POST('/v1/authorizations/{id}/void', { params });
    // @ts-expect-error An amount is text.
    export const wrong: components['schemas']['CaptureRequest'] = { amount: 5 };
    console.log(held?.held, error?.code, data?.status);`,
  );
  const tool = (name, ...args) => succeeds(resolve('node_modules/.bin', name), args, { cwd: folder });
  await tool('openapi-typescript', 'openapi.json', '--output', 'holdbook.mts');
  await tool(
    'tsc',
    '--ignoreConfig',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.mts',
  );
  expect(await succeeds(process.execPath, [join(folder, 'main.mjs')])).toBe('100.00 exceeds_hold voided\n');
});

const CAPTURED = 'Captured 60.00 USD and released 40.00.\n';
const installed = (name, needs, tests) =>
  describeNeeding(existsSync(`.cache/${name}`), needs, name, () => tests(resolve('.cache', name)));

installed('temporalio', 'Python 3 with pip', (PYTHONPATH) => {
  test('the Python example holds and captures', async () => {
    expect(await succeeds('python3', ['examples/python/checkout.py'], { env: { ...system.env, PYTHONPATH } })).toBe(
      CAPTURED,
    );
  });
});

installed('go-example', 'Go', (program) => {
  test('the Go example holds and captures', async () => {
    expect(await succeeds(program, [], { env: system.env })).toContain(CAPTURED);
  });
});

installed('schemathesis', 'Python 3 with pip', (PYTHONPATH) => {
  test('finds no server error, and no answer outside the document', async () => {
    // Most requests name things that exist, or nearly every answer would be a 404.
    const cwd = scratchFolder();
    const open = await Promise.all([0, 1, 2, 3].map(() => system.hold({ amount: '5000', customer: 'fuzzed' })));
    for (const id of open) await system.send(id, 'capture', { amount: '1000', final: false, key: 'k' });
    const settings = `
      [dictionaries]
      ids = { values = ${JSON.stringify(open)} }
      accounts = { values = ["revenue:sales:USD", "customer:fuzzed:USD", "${await system.account()}"] }
      processors = { values = ["sandbox", "adyen"] }
      [parameters]
      "path.id" = { dictionary = "ids", probability = 0.7 }
      "path.ref" = { dictionary = "accounts", probability = 0.7 }
      "query.processor" = { dictionary = "processors", probability = 0.7 }`;
    writeFileSync(join(cwd, 'schemathesis.toml'), settings);
    const checks = 'not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance';
    const flags = [
      '--checks',
      checks,
      '--phases',
      process.env.FUZZ_PHASES ?? 'fuzzing',
      '--max-examples',
      process.env.FUZZ_EXAMPLES ?? '12',
      '--seed',
      process.env.SEED ?? '1',
    ];
    const run = [
      '-m',
      'schemathesis.cli',
      'run',
      `${system.url}/openapi.json`,
      '--header',
      `Authorization: Bearer ${system.key}`,
      ...flags,
    ];
    expect(await succeeds('python3', run, { cwd, env: { PYTHONPATH } })).toContain(`Tested: ${operations.length}`);
  }, 3_600_000);
});
