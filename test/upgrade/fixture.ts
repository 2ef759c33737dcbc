// What a release left behind, and a stage on which any build can take it up.
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { newDatabase } from '../support/books.js';
import { FakeStripe } from '../../chaos/stripe/fake.js';
import { Installation, query, quietNamespace } from './installation.js';

export const FOLDER = 'test/upgrade/releases';

/** Oldest first. A name such as `1-2` is of a database that went through both releases. */
export function readFixtures() {
  return (existsSync(FOLDER) ? readdirSync(FOLDER) : [])
    .filter((name) => /^[\d-]+$/.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((version) => {
      const read = (name) => readFileSync(`${FOLDER}/${version}/${name}`, 'utf8');
      const lines = (name) =>
        existsSync(`${FOLDER}/${version}/${name}`) ? read(name).trim().split('\n').map(JSON.parse) : [];
      return {
        version,
        ...JSON.parse(read('release.json')),
        dump: read('database.sql'),
        openapi: lines('openapi.json')[0],
        exchanges: lines('exchanges.jsonl'),
        histories: lines('histories.jsonl'),
      };
    });
}

/** The world around Holdbook: Stripe, and the shop's endpoint for events. */
export async function openWorld(atStripe = {}) {
  const stripe = await new FakeStripe().listen();
  Object.assign(stripe, structuredClone(atStripe));
  stripe.intents = new Map(stripe.intents);
  const shop = { down: false, events: [] };
  const server = createServer(async (request, response) => {
    const event = await json(request);
    if (!shop.down) shop.events.push(event);
    response.writeHead(shop.down ? 503 : 204).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const namespace = await quietNamespace();
  const installations = [];
  const located = (settings) => JSON.parse(JSON.stringify(settings).replaceAll('<stripe>', stripe.url));
  return {
    stripe,
    shop,
    located,
    install(build, databaseUrl, { settings, key, payloadKeys }) {
      const environment = {
        SHOP_URL: `http://127.0.0.1:${server.address().port}`,
        SHOP_SECRET: `whsec_${btoa('shop'.repeat(8))}`,
        HOLDBOOK_PAYLOAD_KEYS: payloadKeys,
      };
      installations.push(
        new Installation(build, { databaseUrl, namespace, settings: located(settings), key, environment }),
      );
      return installations.at(-1);
    },
    async close() {
      await Promise.all(installations.map((each) => each.stop()));
      stripe.close();
      server.close().closeAllConnections();
    },
  };
}

/** The fixture's database and world, beside an empty namespace. */
export async function restore(fixture) {
  const [databaseUrl, world] = [await newDatabase('template0'), await openWorld(fixture.atStripe)];
  await query(databaseUrl, fixture.dump);
  return {
    ...world,
    databaseUrl,
    install: (build, url = databaseUrl) => world.install(build, url, { settings: fixture.settings, key: fixture.key }),
    rows: async (text, values) => (await query(databaseUrl, text, values)).rows,
  };
}
