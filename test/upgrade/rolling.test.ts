// Migrating under running processes, which are connected as the service's role, as in production.
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { JOBS } from '../../domain/history/job.js';
import { CARD, eventually, unique } from '../support/books.js';
import { describeIf } from '../support/samples.js';
import { scratchFolder } from '../support/system.js';
import { deviations } from './answer.js';
import { readFixtures, restore } from './fixture.js';
import { buildOf, query, TODAY } from './installation.js';
import { on, post, transfer } from './request.js';
import { openShop } from './shop.js';

const fixture = readFixtures().at(-1);
const startBoth = (installation) => Promise.all([installation.start('worker'), installation.start('api')]);
const verifies = async (installation) =>
  expect(await installation.cli('verify', '--json')).toMatchObject({ ok: true, findings: [] });

const urlOf = (stage, role) => stage.databaseUrl.replace(/postgres:\w+@/, `${role}:secret@`);

/** Sends a journal of 1.00, and returns its status, or nothing if the API is gone. */
async function postJournal(installation) {
  const request = post('/journals', transfer('bank:USD', 'fx:USD', '1'), unique());
  return (await installation.http(request).catch(() => undefined))?.status;
}

/** Has `build` migrate and grant a new role, and returns that role's URL. */
async function serviceUrl(stage, build) {
  const role = unique('service');
  await stage.rows(`create role "${role}" login password 'secret'`);
  await stage.install(build).cli('migrate', '--grant', role);
  return urlOf(stage, role);
}

const FORBIDS = 'select holdbook.stop_older_releases();';
const widening = (column, except = '') => `
  lock holdbook.authorizations;
  do $body$ declare name text; begin
    for name in select oid::regclass from pg_class where relkind in ('r', 'p') and not relispartition and relname <> '${except}'
      and relnamespace::regnamespace::text in ('holdbook', 'holdbook_sandbox')
    loop execute format('alter table %s add later ${column}', name); end loop;
  end $body$;`;
const WIDENS = widening('integer not null default 0');

/** Today's build with more migrations. */
function nextRelease(migrations) {
  const folder = scratchFolder();
  execFileSync('cp', ['-R', 'dist', 'migrations', 'package.json', folder]);
  symlinkSync(join(TODAY, 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(migrations)) writeFileSync(join(folder, 'migrations', name), text);
  return folder;
}

const isInGit = spawnSync('git', ['cat-file', '-e', fixture.commit]).status === 0;

describeIf(isInGit, `this clone lacks the commit ${fixture.commit}`, 'the last release, built from its commit', () => {
  let stage, url, release, auditor;
  beforeAll(async () => {
    const build = await buildOf(fixture.commit);
    stage = await restore(fixture);
    url = await serviceUrl(stage, build);
    release = stage.install(build, url);
    const role = unique('auditor');
    await stage.rows(`create role "${role}" login password 'secret'`);
    await stage.rows(`grant usage on schema holdbook to "${role}"`);
    await stage.rows(`grant select on all tables in schema holdbook to "${role}"`);
    auditor = stage.install(build, urlOf(stage, role));
  }, 600_000);
  afterAll(() => stage.close());

  test("takes payments while today's migrations run, beside today's processes, and after going back", async () => {
    await startBoth(release);
    const shop = openShop(release);
    await shop.sellsOn();
    await stage.install(TODAY).cli('migrate');
    await shop.sellsOn();

    // A hold passes from the release's worker to today's, and back.
    const ask = async (client, ...args) => expect(await release.ask({ client, args })).toMatchObject({ ok: true });
    await ask('authorize', { ...CARD, id: 'handed-on' });
    await ask('authorize', { ...CARD, id: 'renewed' });
    await release.ask({ temporal: ['signal', '-w', 'authorization:renewed', '--name', 'extend'] });
    await ask('increment', 'renewed', { total: '110' });
    const today = stage.install(TODAY, url);
    await shop.slowlyDuring(startBoth(today));
    await shop.sellsOn();
    // A task on its way to a worker that stops waits for Temporal's timeout, and its caller is told to repeat.
    shop.patient = true;
    await shop.sellsOn(); // The requests that were sent without patience end before the worker does.
    await release.worker.stop('SIGTERM');
    await ask('capture', 'handed-on', { key: 'first', amount: '30', final: false });
    // The release's own runs take the new commands, also one that had refused them as unknown.
    for (const [path, body] of [
      ['extend', { expiresIn: '9d' }],
      ['decrement', { total: '80' }],
      ['capture', {}],
    ])
      expect(await today.http(on('renewed', path, body))).toMatchObject({ status: 200 });
    expect((await today.ask({ client: 'ended', args: ['renewed'] })).captured).toBe('80.00');
    shop.installation = today;
    await shop.sellsOn();

    await release.api.stop('SIGTERM');
    await shop.slowlyDuring(
      stage
        .install(release.build)
        .cli('migrate')
        .then(() => startBoth(release)),
    );
    shop.installation = release;
    await today.worker.stop('SIGTERM');
    await ask('capture', 'handed-on', { key: 'second', amount: '20' });
    await shop.sellsOn();

    await shop.close(stage.rows);
    const { body } = await release.http({ http: 'GET /v1/authorizations/handed-on' });
    expect(body).toMatchObject({ status: 'captured', captured: '50.00', released: '50.00' });
    const logs = [...release.children, ...today.children].map(({ output }) => output.stderr).join('');
    expect(logs).not.toMatch(/nondeterminism|permission denied|cached plan/i);
    await Promise.all([release, auditor, today].map(verifies));
    await expect(query(url, `insert into holdbook.applied_migrations values ('9999.sql', '')`)).rejects.toThrow(
      /permission denied/,
    );
  }, 300_000);

  const wider = { '9001_wider.sql': widening('integer', 'risk_profiles') };

  test('takes payments while its tables get columns that allow null', async () => {
    const shop = openShop(release);
    await shop.sellsOn();
    await stage.install(nextRelease(wider)).cli('migrate');
    await shop.sellsOn();
    await shop.close(stage.rows);
    await stage.rows('delete from holdbook.rollup_horizons');
    await release.cli('run', 'rollup');
    expect(await stage.rows('select from holdbook.rollup_horizons')).toHaveLength(7);
    expect(release.worker.output.stderr + release.api.output.stderr).not.toMatch(/cached plan/);
    await verifies(release);
  });

  test('is stopped by a migration that forbids it', async () => {
    expect(await postJournal(release)).toBe(201);
    await stage.install(nextRelease({ ...wider, '9002_apart.sql': FORBIDS })).cli('migrate');
    expect(await postJournal(release)).not.toBe(201);
    expect(await release.launch(['verify']).ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('9002_apart.sql'),
    });
  });
});

describe("today's build, beside a newer migration", () => {
  let stage, today, next;
  beforeAll(async () => {
    stage = await restore(fixture);
    today = stage.install(TODAY, await serviceUrl(stage, TODAY));
    next = stage.install(nextRelease({ '9001_wider.sql': WIDENS }));
    await startBoth(today);
  });
  afterAll(() => stage.close());

  test('takes payments while the migration waits for a backup, and when every table has a new column', async () => {
    const [shop, backup] = [openShop(today), new pg.Client(stage.databaseUrl)];
    await backup.connect();
    await backup.query('begin; lock holdbook.entries in access share mode');
    expect(await next.launch(['migrate', '--wait', '0']).ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/is in use.*Nothing was changed/),
    });
    const migrating = next.launch(['migrate']);
    await eventually(() => expect(migrating.output.stderr).toMatch(/Waiting up to .* is in use/));
    await shop.sellsOn();
    await backup.end();
    expect(await migrating.ended).toMatchObject({ status: 0, stdout: 'Applied 9001_wider.sql\n' });
    await shop.sellsOn();
    await shop.close(stage.rows);
  });

  test('runs every job, restarts, migrates nothing, makes keys and verifies', async () => {
    await Promise.all(Object.keys(JOBS).map((job) => today.cli('run', job)));
    const logs = today.worker.output.stderr + today.api.output.stderr;
    expect(logs).not.toMatch(/permission denied|not-null|cached plan|more expressions/i);
    await today.stop();
    await startBoth(today);
    expect(await stage.install(TODAY).cli('migrate')).toBe('The database is up to date.');
    today.key = await today.cli('keys', 'create', '--role', 'admin', '--name', 'later');
    const shop = openShop(today);
    await shop.sellsOn();
    await shop.close(stage.rows);
    await verifies(today);
  });

  test('posts nothing more, stops, and does not start again, once a migration forbids it', async () => {
    expect(await postJournal(today)).toBe(201);
    await stage.install(nextRelease({ '9001_wider.sql': WIDENS, '9002_apart.sql': FORBIDS })).cli('migrate');
    expect(await postJournal(today)).not.toBe(201);
    for (const { ended } of [today.worker, today.api, today.launch(['worker']), next.launch(['migrate'])])
      expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/9002_apart.sql.* forbids/) });
  });

  test("gives the release's answers when every table has a new column", async () => {
    const other = await restore(fixture);
    try {
      await other.install(next.build).cli('migrate');
      const installation = other.install(TODAY);
      await installation.start('api');
      expect(await deviations(installation, fixture, 'reads')).toEqual([]);
      await installation.start('worker');
      for (const phase of ['recovery', 'sequel']) expect(await deviations(installation, fixture, phase)).toEqual([]);
    } finally {
      await other.close();
    }
  }, 240_000);
});
