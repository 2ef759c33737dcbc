// npm run fixture. Builds the commit RELEASE (HEAD by default), and saves what it makes as the next fixture.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startPostgres } from '../../cli/development/stack/postgres.js';
import { freePort } from '../../cli/port.js';
import { POSTGRES_15 } from '../support/books.js';
import { scratchFolder } from '../support/system.js';
import { agreed, shapeOf } from './answer.js';
import { FOLDER, openWorld, readFixtures, restore } from './fixture.js';
import { buildOf, query, run } from './installation.js';
import { SETTINGS } from './settings.js';
import { tellStory } from './story.js';
import { readFlags, readMetrics } from './surface.js';

/** Lives through the story on the oldest PostgreSQL that is supported, so that any later one can read the dump. */
async function live(build) {
  const [server, world] = [await startPostgres(scratchFolder(), await freePort(0, ''), POSTGRES_15), await openWorld()];
  try {
    const release = world.install(build, server.url, { settings: SETTINGS });
    await release.cli('migrate');
    await release.cli('keys', 'create', '--role', 'checkout', '--name', 'old shop');
    await release.cli('keys', 'revoke', 'old shop');
    release.key = await release.cli('keys', 'create', '--role', 'admin', '--name', 'fixture');
    await Promise.all([release.start('worker'), release.start('api')]);
    const [openapi, metrics] = [(await release.ask({ http: 'GET /openapi.json' })).body, await readMetrics(release)];
    const rows = async (text) => (await query(server.url, text)).rows;
    const story = await tellStory({ release, world, rows, databaseUrl: server.url });

    const options = ['--no-owner', '--no-acl', '--column-inserts', '--rows-per-insert=1000', server.url];
    const { stdout } = await run(join(POSTGRES_15, 'pg_dump'), options, { maxBuffer: 2 ** 26 });
    const { intents, refunds, disputes } = world.stripe;
    return {
      ...story,
      openapi,
      metrics,
      flags: await readFlags(release),
      key: release.key,
      settings: SETTINGS,
      atStripe: { intents: [...intents], refunds, disputes },
      // Without comments and psql's own commands, any client can run it.
      dump: stdout.replace(/^(--.*|\\.*)\n/gm, '').replace(/\n{3,}/g, '\n\n'),
    };
  } finally {
    await world.close();
    await server.stop();
  }
}

async function answersOf(build, fixture, requests) {
  const stage = await restore(fixture);
  try {
    const [release, answers] = [stage.install(build), []];
    await release.start('api');
    for (const { phase, request } of requests) {
      if (phase !== 'reads' && !release.worker) await release.start('worker');
      const answer = await release.ask(request);
      // The wording of a refusal may change, unless it is stored.
      const problem = answer.body ?? answer;
      if (problem.detail && !answer.replayed) problem.detail = shapeOf(problem.detail);
      if (request.varies) Object.assign(problem, shapeOf(problem));
      answers.push(answer);
    }
    return answers;
  } finally {
    await stage.close();
  }
}

test('record', async () => {
  const commit = (
    await run('git', ['rev-parse', '--verify', `${process.env.RELEASE ?? 'HEAD'}^{commit}`])
  ).stdout.trim();
  const earlier = readFixtures();
  expect(earlier.map((fixture) => fixture.commit)).not.toContain(commit);
  const build = await buildOf(commit);
  const { phases, dump, openapi, ...release } = await live(build);

  const requests = Object.entries(phases).flatMap(([phase, some]) => some.map((request) => ({ phase, request })));
  const first = await answersOf(build, { ...release, dump }, requests);
  const second = await answersOf(build, { ...release, dump }, requests);
  const exchanges = requests.map((each, index) => ({ ...each, answer: agreed(first[index], second[index]) }));

  const folder = `${FOLDER}/${earlier.length + 1}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/release.json`, `${JSON.stringify({ commit, ...release }, null, 1)}\n`);
  writeFileSync(`${folder}/database.sql`, dump);
  writeFileSync(`${folder}/openapi.json`, `${JSON.stringify(openapi)}\n`);
  writeFileSync(`${folder}/exchanges.jsonl`, exchanges.map((each) => `${JSON.stringify(each)}\n`).join(''));
}, 1_200_000);
