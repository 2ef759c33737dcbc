// npm run fixture. Builds the commit RELEASE (HEAD by default), and saves what it makes as the next fixture.
// With FROM=1, that commit takes over the database of fixture 1 instead of starting on an empty one.
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startPostgres } from '../../cli/development/stack/postgres.js';
import { freePort } from '../../cli/port.js';
import { POSTGRES_15, servers } from '../support/books.js';
import { launch, scratchFolder } from '../support/system.js';
import { agreed, shapeOf } from './answer.js';
import { FOLDER, openWorld, readFixtures, restore } from './fixture.js';
import { buildOf, query, run } from './installation.js';
import { tellStoryOfBoth } from './story/both.js';
import { tellStory } from './story/index.js';
import { SETTINGS } from './story/settings.js';
import { readFlags, readMetrics } from './surface.js';

/** The workflows that were running when the release died, as Temporal has them. */
async function historiesOf({ env }) {
  const temporal = async (...args) =>
    JSON.parse((await launch(servers.temporalCli, ['workflow', ...args, '--output', 'json'], { env }).ended).stdout);
  const neutral = (_key, value) => (typeof value === 'string' ? value.replace(`@${hostname()}`, '@host') : value);
  const histories = [];
  for (const { execution } of await temporal('list', '--query', 'ExecutionStatus = "Running"')) {
    const { workflowId } = execution;
    histories.push(
      JSON.parse(JSON.stringify({ workflowId, history: await temporal('show', '-w', workflowId) }), neutral),
    );
  }
  return histories;
}

async function fromTheStart(build, stage) {
  const payloadKeys = `fixture:${randomBytes(32).toString('base64')}`;
  const release = stage.world.install(build, stage.databaseUrl, { settings: SETTINGS, payloadKeys });
  await release.cli('migrate');
  await release.cli('keys', 'create', '--role', 'checkout', '--name', 'old shop');
  await release.cli('keys', 'revoke', 'old shop');
  release.key = await release.cli('keys', 'create', '--role', 'admin', '--name', 'fixture');
  await Promise.all([release.start('worker'), release.start('api')]);
  const [openapi, metrics] = [(await release.ask({ http: 'GET /openapi.json' })).body, await readMetrics(release)];
  const story = await tellStory({ ...stage, release });
  const [flags, histories] = [await readFlags(release), await historiesOf(release)];
  return { ...story, openapi, metrics, flags, key: release.key, settings: SETTINGS, payloadKeys, histories };
}

async function fromFixture(build, stage, fixture) {
  await query(stage.databaseUrl, fixture.dump);
  const builds = [await buildOf(fixture.commit), build];
  const [first, release] = builds.map((each) => stage.world.install(each, stage.databaseUrl, fixture));
  const story = await tellStoryOfBoth({ ...stage, first, release, fixture });
  return { ...story, key: fixture.key, settings: fixture.settings };
}

/** Lives through a story on the oldest PostgreSQL that is supported, so that any later one can read the dump. */
async function live(build, from) {
  const server = await startPostgres(scratchFolder(), await freePort(0, ''), POSTGRES_15);
  const world = await openWorld(from?.atStripe);
  try {
    const stage = { world, databaseUrl: server.url, rows: async (text) => (await query(server.url, text)).rows };
    const story = await (from ? fromFixture(build, stage, from) : fromTheStart(build, stage));
    const options = ['--no-owner', '--no-acl', '--column-inserts', '--rows-per-insert=1000', server.url];
    const { stdout } = await run(join(POSTGRES_15, 'pg_dump'), options, { maxBuffer: 2 ** 26 });
    const { intents, refunds, disputes } = world.stripe;
    return {
      ...story,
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
  const releases = readFixtures().filter(({ version }) => !version.includes('-'));
  const from = releases.find(({ version }) => version === process.env.FROM);
  const number = releases.findIndex((fixture) => fixture.commit === commit) + 1 || releases.length + 1;
  const folder = `${FOLDER}/${from ? `${from.version}-` : ''}${number}`;
  expect({ folder, exists: existsSync(folder) }).toEqual({ folder, exists: false });
  const build = await buildOf(commit);
  const { phases, dump, openapi, histories, ...release } = await live(build, from);

  const requests = Object.entries(phases).flatMap(([phase, some]) => some.map((request) => ({ phase, request })));
  const first = await answersOf(build, { ...release, dump }, requests);
  const second = await answersOf(build, { ...release, dump }, requests);
  const exchanges = requests.map((each, index) => ({ ...each, answer: agreed(first[index], second[index]) }));

  const save = (name, items) =>
    writeFileSync(`${folder}/${name}`, items.map((each) => `${JSON.stringify(each)}\n`).join(''));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/release.json`, `${JSON.stringify({ commit, ...release }, null, 1)}\n`);
  writeFileSync(`${folder}/database.sql`, dump);
  save('exchanges.jsonl', exchanges);
  if (openapi) save('openapi.json', [openapi]);
  if (histories) save('histories.jsonl', histories);
}, 1_200_000);
