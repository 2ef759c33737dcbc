import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { sessionView } from '../domain/actor.js';
import { found } from './problem.js';
import { type Api, type Backend, section } from './route.js';

const FILES = [
  ['/', 'index.html', 'text/html'],
  ['/console.js', 'main.js', 'text/javascript'],
  ['/console.css', 'main.css', 'text/css'],
] as const;

const POLICY = "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** The pages hold no data, so they need no key. */
export async function serveConsole(api: Api): Promise<void> {
  for (const [url, name, type] of FILES) {
    const body = await readFile(new URL(`../console/${name}`, import.meta.url));
    const etag = `"${hash('sha256', body, 'base64url')}"`;
    api.get(url, { logLevel: 'warn', schema: { hide: true } }, ({ headers }, reply) => {
      reply.headers({
        etag,
        'cache-control': 'no-cache',
        'content-security-policy': POLICY,
        'referrer-policy': 'no-referrer',
      });
      return headers['if-none-match'] === etag
        ? reply.code(304).send()
        : reply.type(`${type}; charset=utf-8`).send(body);
    });
  }
}

export function sessionRoute(api: Api, { settings, holdbook, temporalUiUrl }: Backend): void {
  const { timeZone, processors, wallets } = settings;
  const namespace = encodeURIComponent(holdbook.temporal.options.namespace);
  const workflowsUrl = temporalUiUrl ? `${temporalUiUrl.replace(/\/$/, '')}/namespaces/${namespace}/workflows` : null;
  api.get(
    '/session',
    section('Console')('getSession', 'Whose key this is, and the settings that the console shows', {
      200: sessionView,
    }),
    ({ apiKey }) => {
      const { name, role } = found(apiKey, 'key');
      return { name, role, timeZone, processors: Object.keys(processors), wallets, workflowsUrl };
    },
  );
}
