// Encrypted payloads, as someone sees them who can read all that Temporal stores.
import { createCipheriv, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@temporalio/client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PayloadCipher } from '../../client/codec.js';
import { Holdbook } from '../../client/index.js';
import { createKey, revokeKey } from '../../store/key.js';
import { CARD, eventually, servers, SETTINGS } from '../support/books.js';
import { useSystem } from '../support/system.js';

const [FIRST, SECOND, THIRD] = ['first', 'second-of-forty-characters-0123456789012', 'third'].map(
  (id) => `${id}:${randomBytes(32).toString('base64')}`,
);
const UI = 'http://127.0.0.1:8233';
const heard = [];
const shop = createServer(async (request, response) => response.end(void heard.push(await json(request))));
const system = useSystem(async () => {
  await once(shop.listen(0, '127.0.0.1'), 'listening');
  const webhooks = [{ name: 'shop', url: `http://127.0.0.1:${shop.address().port}`, secretEnv: 'SECRET' }];
  return {
    settings: { ...SETTINGS, webhooks },
    environment: { TEMPORAL_UI_URL: `${UI}/`, SECRET: `whsec_${btoa('s'.repeat(32))}` },
  };
});
afterAll(() => [shop.closeAllConnections(), shop.close()]);
const opened = [];
afterAll(() => Promise.all(opened.map((each) => each.close())));

async function clientWith(payloadKeys) {
  opened.push(await Holdbook.connect({ address: servers.temporalAddress, namespace: system.namespace, payloadKeys }));
  return opened.at(-1);
}

async function restartWorker(keys) {
  await system.worker.stop('SIGTERM');
  system.env.HOLDBOOK_PAYLOAD_KEYS = keys;
  system.startWorker();
  return clientWith(keys);
}
const PATIENT = { timeoutMilliseconds: 60_000 };

/** Every text and every byte of a message. */
function contentOf(value) {
  if (ArrayBuffer.isView(value)) return Buffer.from(value).toString('latin1');
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value : '';
  return Object.values(value).map(contentOf).join('\n');
}

async function storedOf(...ids) {
  const { workflowService: service } = system.temporal;
  const stored = await Promise.all(
    ids.map((workflowId) => {
      const request = { namespace: system.namespace, execution: { workflowId } };
      return Promise.all([service.getWorkflowExecutionHistory(request), service.describeWorkflowExecution(request)]);
    }),
  );
  return contentOf(stored);
}

const SECRETS = /Zebedee|7351\.|4217\.|card_lost_reply|quokka|wombat|203\.0\.113/;
const REQUEST = {
  ...{ ...CARD, amount: '7351.19', customer: 'Zebedee', paymentMethod: 'card_lost_reply', description: 'quokka' },
  ...{ metadata: { pet: 'wombat' }, context: { ip: '203.0.113.9' } },
};

describe('the keys', () => {
  test.each([
    ['k', /entry 1 must be an id/],
    ['k:c2hvcnQ=', /entry 1 must be/],
    [`${FIRST},`, /entry 2 must be/],
    [`${FIRST},${FIRST}`, /entry 2 has the id of an earlier one/],
  ])('a malformed setting is refused without being repeated: %#', (setting, message) => {
    expect(() => new PayloadCipher(setting)).toThrow(message);
    expect(() => new PayloadCipher(setting)).not.toThrow(FIRST.slice(6));
  });

  test('a payload that is made as the docs say is read, and an altered one is not', () => {
    const field = (tag, bytes) => Buffer.concat([Buffer.from([tag, bytes.length]), Buffer.from(bytes)]);
    const message = Buffer.concat([
      field(10, Buffer.concat([field(10, 'encoding'), field(18, 'json/plain')])),
      field(18, '"hello"'),
    ]);
    const nonce = randomBytes(12);
    const aes = createCipheriv('aes-256-gcm', Buffer.from(FIRST.slice(6), 'base64'), nonce);
    const data = Buffer.concat([nonce, aes.update(message), aes.final(), aes.getAuthTag()]);
    const metadata = { encoding: Buffer.from('binary/encrypted'), 'encryption-key-id': Buffer.from('first') };
    const cipher = new PayloadCipher(`clear,${SECOND},${FIRST}`);
    expect(contentOf(cipher.decrypt({ metadata, data }))).toMatch(/^json.plain\n+"hello"$/);
    data[15] ^= 1;
    expect([cipher.decrypt({ metadata, data }), cipher.writer]).toEqual([undefined, undefined]);
  });
});

describe('a service whose keys are turned on, and then rotated', () => {
  test('in clear, the search finds what it looks for', async () => {
    expect(await system.holdbook.authorize({ ...REQUEST, id: 'in-clear' }, PATIENT)).toMatchObject({ ok: true });
    expect(await storedOf('authorization:in-clear')).toMatch(/Zebedee[^]*wombat/);
  });

  test('no history has a customer, an amount, a token or metadata, in its failures either', async () => {
    const holdbook = await restartWorker(FIRST);
    const { workflow } = holdbook.temporal;
    // Its replies are lost, so each step fails once.
    expect(await holdbook.authorize({ ...REQUEST, id: 'hidden' }, PATIENT)).toMatchObject({ ok: true });
    expect(await holdbook.capture('hidden', { amount: '9999.00' })).toMatchObject({
      detail: expect.stringMatching(SECRETS),
    });
    await holdbook.signal('hidden', 'capture', { amount: '4217.55' });
    expect(await holdbook.ended('hidden')).toMatchObject({ captured: '4217.55' });
    expect(await holdbook.refund('hidden', { key: 'r', amount: '4217.01', reason: 'quokka' })).toMatchObject({
      ok: true,
    });
    expect(await holdbook.get('hidden')).toMatchObject({ authorization: { customer: 'Zebedee' } });
    const failing = {
      taskQueue: 'holdbook',
      workflowId: 'authorization:failed',
      args: [{ ...REQUEST, processor: 'wombat' }],
    };
    await expect(workflow.execute('authorization', failing)).rejects.toMatchObject({
      cause: { message: expect.stringMatching(SECRETS) },
    });
    await workflow.execute('reconcile', { taskQueue: 'holdbook', workflowId: 'reconcile' });
    await workflow.execute('pendingReport', { taskQueue: 'holdbook', workflowId: 'pending' });

    let ids;
    await eventually(async () => {
      const { executions } = await system.temporal.workflowService.listWorkflowExecutions({
        namespace: system.namespace,
      });
      ids = executions.map(({ execution }) => execution.workflowId).filter((id) => id !== 'authorization:in-clear');
      expect(ids.map((id) => id.split(':')[0])).toEqual(
        expect.arrayContaining(['authorization', 'refund', 'read', 'reconcile', 'pending']),
      );
    });
    const stored = await storedOf(...ids);
    expect(stored).not.toMatch(SECRETS);
    expect(stored).not.toMatch(/reply.* lost|\.js:\d/);
    expect(stored).toContain('Encoded failure');
    expect(system.worker.output.stderr).not.toContain(FIRST.slice(6));
  });

  test('a payload that cannot be decrypted is refused, and the hold carries on', async () => {
    const [holdbook, stranger] = [await clientWith(FIRST), await clientWith(THIRD)];
    await holdbook.authorize({ ...CARD, id: 'pestered' });
    await stranger.signal('pestered', 'void', {});
    await (await clientWith(`first:${THIRD.slice(6)}`)).signal('pestered', 'capture', { amount: '1' });
    await expect(stranger.capture('pestered', { amount: '2' })).rejects.toThrow(
      /key "first", and HOLDBOOK_PAYLOAD_KEYS lacks it/,
    );
    expect(await holdbook.capture('pestered', { amount: '3' })).toMatchObject({ authorization: { captured: '3.00' } });
    const knowing = await clientWith(`${THIRD},${FIRST}`);
    expect(await knowing.authorize({ ...CARD, id: 'pestered' })).toMatchObject({
      code: 'outcome_pending',
      detail: expect.stringMatching(/cannot be decrypted/),
    });
    expect(await knowing.refund('pestered', { key: 'r' }, { timeoutMilliseconds: 500 })).toMatchObject({
      code: 'outcome_pending',
    });
    const refusals =
      await system.rows`select data ->> 'detail' as detail from holdbook.events where authorization_id = 'pestered' and type = 'command.refused'`;
    expect(refusals).toEqual(Array(3).fill({ detail: expect.stringMatching(/cannot be decrypted/) }));
  });

  test('holds that were opened in clear, or under the previous key, carry on', async () => {
    const before = await clientWith(FIRST);
    for (const id of ['previous', 'forgotten', 'cancelled']) await before.authorize({ ...CARD, id });
    // Refused now, and readable later.
    await (await clientWith(SECOND)).signal('forgotten', 'void', {});
    await before.increment('forgotten', { total: '110' });
    const holdbook = await restartWorker(`${SECOND},${FIRST},${THIRD}`);
    for (const id of ['in-clear', 'previous'])
      expect(await holdbook.capture(id, { amount: '60' }, PATIENT)).toMatchObject({
        authorization: { captured: '60.00' },
      });
    expect(await storedOf('authorization:previous')).toMatch(/\nfirst\n[^]*\nsecond-of/);
    // Its refund has waited for this worker.
    await eventually(async () =>
      expect(await system.get('/authorizations/pestered')).toMatchObject({ refunded: '3.00' }),
    );
  });

  test('a hold whose key is gone carries on, with the signals and the cancellation that were waiting and no others', async () => {
    const before = await clientWith(SECOND);
    const partly = (key) => ({ amount: '10', final: false, key });
    await before.signal('forgotten', 'increment', { total: '120' });
    await before.signal('forgotten', 'capture', partly('a'));
    await before.signal('forgotten', 'decrement', { total: '90' });
    await eventually(async () =>
      expect(await system.get('/authorizations/forgotten')).toMatchObject({ held: '80.00' }),
    );
    await system.worker.stop('SIGTERM');
    await before.signal('forgotten', 'capture', partly('b'));
    await system.handle('cancelled').cancel();
    const holdbook = await restartWorker(SECOND);
    await eventually(async () =>
      expect(await system.get('/authorizations/forgotten')).toMatchObject({ captured: '20.00' }),
    );
    expect(await holdbook.capture('forgotten', {}, PATIENT)).toMatchObject({ authorization: { captured: '90.00' } });
    const types =
      await system.rows`select type from holdbook.events where authorization_id = 'forgotten' order by sequence`;
    expect(types.map(({ type }) => type.split('.')[1]).join(' ')).toBe(
      'held refused incremented incremented captured decremented captured captured',
    );
    await eventually(async () =>
      expect(await system.get('/authorizations/cancelled')).toMatchObject({ status: 'voided' }),
    );
  });

  test('so does a destination, which misses no event', () =>
    eventually(async () => {
      await system.holdbook.temporal.schedule.getHandle('holdbook-sweep').trigger();
      await sleep(1000);
      expect(heard.filter(({ authorizationId }) => authorizationId === 'forgotten').at(-1)?.data.captured).toBe(
        '90.00',
      );
    }));

  test("an API without the key leaves a terminated run's signal to the worker", async () => {
    const client = await restartWorker(THIRD);
    await client.authorize({ ...CARD, id: 'late' }, PATIENT);
    await system.worker.stop('SIGTERM');
    await client.signal('late', 'capture', { amount: '60' });
    await system.handle('late').terminate();
    await system.rows`update holdbook.authorizations set expires_at = clock_timestamp() where id = 'late'`;
    expect((await system.http('POST', '/authorizations/late/void', {})).body.code).toBe('expired');
    system.startWorker();
    await eventually(async () => expect((await system.get('/authorizations/late')).captured).toBe('60.00'));
  });
});

describe('the codec routes', () => {
  let url, api, payloads;
  const post = (path, headers, body = { payloads }) =>
    fetch(`${url}/v1/codec/${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const as = async (role) => ({ authorization: `Bearer ${await createKey(system.database, role, role)}` });
  beforeAll(async () => {
    await system.api.stop('SIGTERM');
    system.env.HOLDBOOK_PAYLOAD_KEYS = `${SECOND},${FIRST}`;
    [url, api] = [system.url, system.serve('api', '--port', new URL(system.url).port)];
    const clear = { payloads: [{ metadata: { encoding: btoa('json/plain') }, data: btoa('"wombat"') }] };
    await eventually(
      async () =>
        ({ payloads } = await (await post('encode', { authorization: `Bearer ${system.key}` }, clear)).json()),
    );
  });
  afterAll(() => api.stop());

  test("Temporal's command line reads a history through them, and a client of one's own reads an answer", async () => {
    const show = ['workflow', 'result', '-w', 'authorization:previous'];
    expect((await system.temporalCli(...show)).stdout).not.toContain('c-77');
    const codec = ['--codec-endpoint', `${url}/v1/codec`, '--codec-auth', `Bearer ${system.key}`];
    expect((await system.temporalCli(...show, ...codec)).stdout).toContain('c-77');
    const own = new Client({
      connection: system.temporal.connection,
      namespace: system.namespace,
      dataConverter: Holdbook.dataConverter(SECOND),
    });
    expect(await own.workflow.result('authorization:previous')).toMatchObject({ customer: 'c-77' });
  });

  test('they are for staff, and a pass ends with its key', async () => {
    expect(atob(payloads[0].data)).not.toContain('wombat');
    const [auditor, checkout] = [await as('auditor'), await as('checkout')];
    const cookie = (await post('pass', auditor)).headers.get('set-cookie').split(';')[0];
    const prolonged = cookie.replace(/\.\d/, '.9');
    const answers = [{}, checkout, auditor, { cookie, authorization: 'Bearer of-the-ui' }, { cookie: prolonged }].map(
      (headers) => post('decode', headers),
    );
    answers.push(
      post('encode', { cookie }),
      post('pass', { cookie }),
      post('pass', checkout),
      fetch(`${url}/v1/accounts`, { headers: { cookie } }),
    );
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([
      401, 403, 200, 200, 401, 403, 401, 403, 401,
    ]);
    expect(atob((await (await answers[3]).json()).payloads[0].data)).toBe('"wombat"');
    await revokeKey(system.database, 'auditor');
    expect((await post('decode', { cookie })).status).toBe(401);
  });

  test('a browser may call them from the Temporal UI alone', async () => {
    const allowed = async (origin) =>
      (await fetch(`${url}/v1/codec/decode`, { method: 'OPTIONS', headers: { origin } })).headers.get(
        'access-control-allow-origin',
      );
    expect([await allowed(UI), await allowed('http://127.0.0.1:8234')]).toEqual([UI, null]);
  });
});
