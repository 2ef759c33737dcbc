// Temporal's codec-server protocol, so that staff can read encrypted histories in its UI and command line.
import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Payload } from '@temporalio/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { list } from '../domain/input.js';
import { isUuid } from '../domain/ledger/account.js';
import { findKeyById, type ApiKey } from '../store/key.js';
import { found } from './problem.js';
import { type Api, type Backend, section } from './route.js';

const COOKIE = 'holdbook_codec';
const PASS_SECONDS = 8 * 3600;
const describe = section('Codec');

const payloadView = z.object({ metadata: z.record(z.string(), z.base64()).nullish(), data: z.base64().nullish() });
const payloadsView = z.object({
  payloads: list(payloadView, 0, 10_000).default([]),
});

function mapValues<From, To>(
  record: Record<string, From> | null | undefined,
  map: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([name, value]) => [name, map(value)]));
}

function convert(
  { payloads }: z.infer<typeof payloadsView>,
  each: (payload: Payload) => Payload,
): z.infer<typeof payloadsView> {
  const read = (text: string): Buffer => Buffer.from(text, 'base64');
  const write = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  return {
    payloads: payloads
      .map(({ metadata, data }) => each({ metadata: mapValues(metadata, read), data: read(data ?? '') }))
      .map(({ metadata, data }) => ({ metadata: mapValues(metadata, write), data: write(data ?? new Uint8Array()) })),
  };
}

/** A pass names an API key without holding its secret, and opens only the codec's routes. */
function passFor({ cipher }: Backend, keyId: string, until: string): string | undefined {
  const secret = cipher.secretFor('codec pass');
  return secret && `${keyId}.${until}.${createHmac('sha256', secret).update(`${keyId}.${until}`).digest('base64url')}`;
}

/** The Temporal UI can send cookies, but not our keys. */
export async function keyOfPass(backend: Backend, { headers }: FastifyRequest): Promise<ApiKey | null> {
  const pass = new RegExp(`(?:^|; *)${COOKIE}=([\\w.-]+)`).exec(headers.cookie ?? '')?.[1] ?? '';
  const [keyId = '', until = ''] = pass.split('.');
  const expected = isUuid(keyId) && Number(until) > Date.now() / 1000 ? passFor(backend, keyId, until) : undefined;
  if (expected?.length !== pass.length || !timingSafeEqual(Buffer.from(expected), Buffer.from(pass))) return null;
  return findKeyById(backend.ledger.database, keyId);
}

/** Lets the Temporal UI, and no other site, call the codec from a browser. */
export function openCodecToBrowsers(api: Api, { temporalUiUrl = '' }: Backend): void {
  const allowed = URL.canParse(temporalUiUrl) ? new URL(temporalUiUrl).origin : undefined;
  api.addHook('onRequest', ({ url, headers: { origin } }, reply, done) => {
    if (url.startsWith('/v1/codec/') && origin !== undefined && origin === allowed)
      reply.headers({
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
        'access-control-allow-headers': 'authorization, authorization-extras, content-type, x-namespace',
        'access-control-allow-methods': 'POST',
        vary: 'origin',
      });
    done();
  });
  api.options('/v1/codec/*', { schema: { hide: true } }, (_request, reply) => reply.code(204).send());
  // Signing out needs no key, which may have been revoked.
  api.delete('/v1/codec/pass', { schema: { hide: true } }, (request, reply) =>
    reply
      .header('set-cookie', cookie(request, '', 0))
      .code(204)
      .send(),
  );
}

export function codecRoutes(api: Api, backend: Backend): void {
  const { cipher } = backend;
  const route = (name: string, summary: string, readOnly: boolean): { schema: { body: typeof payloadsView } } => ({
    ...describe(name, summary, { 200: payloadsView }, { body: payloadsView }),
    ...{ config: { takesPass: true, readOnly }, bodyLimit: 8 * 2 ** 20 },
  });
  api.post('/codec/encode', route('encodePayloads', 'Encrypt Temporal payloads', false), ({ body }) =>
    convert(body, (payload) => cipher.encrypt(payload)),
  );
  api.post(
    '/codec/decode',
    route('decodePayloads', 'Decrypt those Temporal payloads whose key is set', true),
    ({ body }, reply) => {
      reply.header('cache-control', 'no-store');
      return convert(body, (payload) => cipher.decrypt(payload) ?? payload);
    },
  );

  const passView = z.object({ expiresAt: z.string().nullable().describe('Null if no payload keys are set.') });
  const summary = "Set a cookie with which this browser's Temporal UI may use the codec";
  api.post(
    '/codec/pass',
    { ...describe('createCodecPass', summary, { 200: passView }), config: { readOnly: true } },
    (request, reply) => {
      const until = Math.floor(Date.now() / 1000) + PASS_SECONDS;
      const pass = passFor(backend, found(request.apiKey, 'key').id, String(until));
      if (pass === undefined) return { expiresAt: null };
      reply.header('set-cookie', cookie(request, pass, PASS_SECONDS));
      return { expiresAt: new Date(until * 1000).toISOString() };
    },
  );
}

function cookie({ protocol }: FastifyRequest, value: string, seconds: number): string {
  // Temporal Cloud's UI is another site, to which a browser sends only a secure cookie.
  const reach = protocol === 'https' ? 'SameSite=None; Secure' : 'SameSite=Strict';
  return `${COOKIE}=${value}; Path=/v1/codec; Max-Age=${seconds}; HttpOnly; ${reach}`;
}
