// What the API refuses before any route runs.
import { expect, test } from 'vitest';
import { PAST_LIMITS, postPastLimit } from '../../bench/limit.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const post = (path, body, key = undefined) =>
  system.http('POST', path, body, key === undefined ? {} : { 'idempotency-key': key });

test('a body that cannot be read says why', async () => {
  expect(await post('/authorizations', '{"id":')).toMatchObject({ status: 400, body: { code: 'unreadable' } });
  expect(await post('/authorizations', new Uint8Array([0x22, 0xff, 0x22]))).toMatchObject({
    status: 400,
    body: { detail: expect.stringMatching(/UTF-8/) },
  });
  expect(await post('/authorizations', { description: 'x'.repeat(1_100_000) })).toMatchObject({
    status: 413,
    body: { code: 'too_large' },
  });
  expect(await system.http('POST', '/authorizations', 'id=1', { 'content-type': 'text/plain' })).toMatchObject({
    status: 415,
  });
  expect(await system.http('GET', '/authorizations/%E0%A4%A')).toMatchObject({
    status: 400,
    body: { code: 'unreadable' },
  });
});

test.each(PAST_LIMITS)(
  'input just past the limit on %s is refused, with the cause',
  async (_what, path, body, cause) => {
    expect(await postPastLimit(`${system.url}/v1${path}`, system.key, body)).toMatch(cause);
  },
);

test('every route in the OpenAPI document needs a key with the right role', async () => {
  const { paths } = await (await fetch(`${system.url}/openapi.json`)).json();
  const keys = { none: '', wrong: 'hb_wrong' };
  for (const role of ['checkout', 'auditor', 'operator', 'admin'])
    keys[role] = (await system.cli('keys', 'create', '--role', role, '--name', role)).stdout.trim();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method.toUpperCase(), path]),
  );
  const keyed = routes.filter(([, path]) => path.startsWith('/v1/') && !path.startsWith('/v1/webhooks/'));
  expect(keyed.length).toBeGreaterThan(15);
  const forCheckout =
    /^(GET .*authorizations(\/\{id\}(\/(timeline|commands|captures|refunds|disputes))?)?|POST .*authorizations(\/\{id\}\/(capture|void|increment|decrement|extend|refunds|disputes))?)$/;
  for (const [method, path] of keyed) {
    const shut = {};
    // One wrong key on every route would be slowed down.
    keys.wrong = `hb_wrong${method}`;
    for (const [role, key] of Object.entries(keys)) {
      const { status } = await system.http(method, path.slice(3).replace(/\{\w+\}/g, 'x'), undefined, {
        authorization: `Bearer ${key}`,
      });
      shut[role] = [401, 403].includes(status) && status;
    }
    const route = `${method} ${path}`;
    expect({ route, ...shut }).toEqual({
      route,
      none: 401,
      wrong: 401,
      admin: false,
      checkout: !forCheckout.test(route) && 403,
      auditor: method !== 'GET' && !['POST /v1/codec/decode', 'POST /v1/codec/pass'].includes(route) && 403,
      operator: ['PUT /v1/lock', 'POST /v1/erasures', 'POST /v1/recovery/confirm'].includes(route) && 403,
    });
  }

  expect((await system.cli('keys', 'list')).stdout).not.toContain(keys.auditor);
  expect(await system.cli('keys', 'revoke', 'auditor')).toMatchObject({ status: 0 });
  expect(await system.http('GET', '/accounts', undefined, { authorization: `Bearer ${keys.auditor}` })).toMatchObject({
    status: 401,
  });
});
