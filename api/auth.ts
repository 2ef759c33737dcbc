import { hash } from 'node:crypto';
import type { FastifyContextConfig, FastifyInstance, FastifyRequest } from 'fastify';
import { toActor, type Actor, type Role } from '../domain/actor.js';
import { findKey, KEY_CACHE_MILLISECONDS, type ApiKey } from '../store/key.js';
import { keyOfPass } from './codec.js';
import { Refused } from './problem.js';
import type { Backend } from './route.js';

declare module 'fastify' {
  interface FastifyRequest {
    apiKey: ApiKey | null;
  }
  interface FastifyInstance {
    /** For a connection that outlasts its request. */
    isKeyLive: (request: FastifyRequest) => Promise<boolean>;
  }
  interface FastifyContextConfig {
    /** Closes a route under /authorizations to checkout keys. */
    staffOnly?: boolean;
    adminOnly?: boolean;
    /** Opens a POST to auditors. */
    readOnly?: boolean;
    /** A browser's pass for the codec stands in for a key. */
    takesPass?: boolean;
  }
}

/** Derived from the route, so that a new one is closed to all but staff without anyone having to remember. */
export function rolesFor(
  method: string,
  url: string,
  { staffOnly, adminOnly, readOnly }: FastifyContextConfig = {},
): Role[] {
  if (adminOnly) return ['admin'];
  const checkout: Role[] = url.startsWith('/v1/authorizations') && !staffOnly ? ['checkout'] : [];
  const auditor: Role[] = method === 'GET' || method === 'HEAD' || readOnly ? ['auditor'] : [];
  return [...checkout, ...auditor, 'operator', 'admin'];
}

/** A browser cannot set a header on a WebSocket, and a key in the URL would reach logs, so it offers a subprotocol. */
function secretOf({ headers }: FastifyRequest): string | undefined {
  return (
    /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ??
    /\bbearer\.(\w+)/.exec(headers['sec-websocket-protocol'] ?? '')?.[1]
  );
}

/** For each address, in a minute. One stale key that keeps being retried does not shut its address out. */
const [MAX_WRONG_KEYS, MAX_TRIES_OF_ONE] = [20, 100];
const TOO_MANY = {
  code: 'too_many_attempts',
  detail: 'Too many wrong keys have come from this address. Wait a minute.',
} as const;

/** Requires a key with the right role on every route of this scope, before any body is read. */
export function requireKeys(scope: FastifyInstance, backend: Backend): void {
  const { database } = backend.ledger;
  const recent = new Map<string, { key: ApiKey; until: number; asking?: Promise<ApiKey | null> | undefined }>();
  const failures = new Map<string, Map<string, number>>();
  setInterval(() => failures.clear(), 60_000).unref();

  async function lookUp(secret: string): Promise<ApiKey | null> {
    const now = performance.now();
    const cached = recent.get(secret);
    if (cached && cached.until > now) return cached.key;
    // The requests of a busy key share one query.
    if (cached && !cached.asking) cached.asking = findKey(database, secret).finally(() => (cached.asking = undefined));
    const key = await (cached?.asking ?? findKey(database, secret));
    // A suspended key is looked up each time, so that it works as soon as it is confirmed.
    if (key) recent.set(secret, { key, until: key.suspended ? 0 : now + KEY_CACHE_MILLISECONDS });
    else recent.delete(secret);
    return key;
  }

  scope.decorateRequest('apiKey', null);
  scope.decorate(
    'isKeyLive',
    async (request: FastifyRequest) => (await lookUp(secretOf(request) ?? ''))?.suspended === false,
  );
  scope.addHook('onRequest', async (request) => {
    const { url = '', config } = request.routeOptions;
    // The Temporal UI may send a token of its own beside the pass.
    const passed = config.takesPass ? await keyOfPass(backend, request) : null;
    const secret = passed ? undefined : secretOf(request);
    // A key that has worked here is exempt, so that a guesser cannot lock out others behind the same proxy.
    const wrong =
      secret === undefined || recent.has(secret) ? undefined : (failures.get(request.ip) ?? new Map<string, number>());
    const digest = wrong ? hash('sha256', secret ?? '') : '';
    if (wrong && (wrong.size >= MAX_WRONG_KEYS || (wrong.get(digest) ?? 0) >= MAX_TRIES_OF_ONE))
      throw new Refused(TOO_MANY);
    request.apiKey = secret === undefined ? passed : await lookUp(secret);
    // After the lookup, which may have reconnected. A key that the restore has lost is not a wrong one.
    await backend.continuity.require();
    if (wrong && !request.apiKey) {
      const tries = failures.get(request.ip) ?? wrong;
      failures.set(request.ip, tries.set(digest, (tries.get(digest) ?? 0) + 1));
    }
    if (!request.apiKey) {
      const detail = 'Send a live API key as "Authorization: Bearer <key>". "holdbook keys create" makes one.';
      throw new Refused({ code: 'unauthenticated', detail });
    }
    if (request.apiKey.suspended) {
      const detail = `This key is suspended, because the database was restored. An admin can confirm it with "holdbook recover --confirm-key".`;
      throw new Refused({ code: 'unauthenticated', detail });
    }
    const roles = rolesFor(request.method, url, config);
    if (!roles.includes(request.apiKey.role)) {
      throw new Refused({
        code: 'forbidden',
        detail: `This key's role is ${request.apiKey.role}, and the route needs ${roles.join(' or ')}.`,
      });
    }
  });
  scope.addHook('onSend', ({ method, apiKey }, _reply, _payload, done) => {
    if (apiKey && method !== 'GET') backend.continuity.noteWrite();
    done();
  });
}

export function actorOf(request: FastifyRequest): Actor {
  return toActor({
    keyName: request.apiKey?.name,
    ip: request.ip,
    userAgent: request.headers['user-agent'],
    requestId: request.id,
  });
}
