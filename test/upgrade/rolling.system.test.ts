// Migrating under running processes, which are connected as the service's role, as in production.
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import pg from 'pg';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { JOBS } from '../../domain/history/job.js';
import { CARD, eventually, unique } from '../support/books.js';
import { describeIf } from '../support/samples.js';
import { scratchFolder } from '../support/system.js';
import { deviations } from './answer.js';
import { readFixtures, restore } from './fixture.js';
import { buildOf, query, TODAY } from './installation.js';
import { get, hold, on, post, transfer } from './request.js';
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
const WIDENS = `
  lock holdbook.authorizations;
  do $body$ declare name text; begin
    for name in select oid::regclass from pg_class where relkind in ('r', 'p') and not relispartition
      and relnamespace::regnamespace::text in ('holdbook', 'holdbook_sandbox')
    loop execute format('alter table %s add later integer not null default 0', name); end loop;
  end $body$;`;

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
  let stage, release, today;
  beforeAll(async () => {
    const build = await buildOf(fixture.commit);
    stage = await restore(fixture);
    const url = await serviceUrl(stage, build);
    [release, today] = [build, TODAY].map((each) => stage.install(each, url));
    for (const { env } of [release, today]) env.HOLDBOOK_PAYLOAD_KEYS = fixture.payloadKeys;
  }, 600_000);
  afterAll(() => stage.close());

  test("stops when today's `migrate` runs under it, and today's processes finish all that it had accepted", async () => {
    await startBoth(release);
    const ask = async (client, ...args) => expect(await release.ask({ client, args })).toMatchObject({ ok: true });
    for (const id of ['handed-on', 'signalled']) await ask('authorize', { ...CARD, id });
    await ask('capture', 'handed-on', { key: 'first', amount: '30', final: false });
    // The release reserves nothing for a pending refund, so the seller still has this money.
    await release.ask(post('/accounts', { code: 'seller:slow', type: 'liability', currency: 'USD' }));
    const splits = [{ account: 'seller:slow', amount: '100' }];
    await ask('authorize', { ...CARD, id: 'slow', paymentMethod: 'card_refund_pending', splits, autoCapture: 'now' });
    const refunds = {};
    for (const [status, amount] of Object.entries({ failed: '20', succeeded: '30' }))
      refunds[status] = (await release.ask(on('slow', 'refunds', { amount }, status))).body.id;
    const shop = openShop(release, { patient: true });
    await shop.sellsOn();

    // The processor has this hold's intent when the migration commits.
    const slow = release.http(hold('cut-short', { paymentMethod: 'card_slow' })).catch(String);
    await eventually(async () =>
      expect(await stage.rows(`select from holdbook.authorizations where id = 'cut-short'`)).toHaveLength(1),
    );
    await stage.install(TODAY).cli('migrate');
    await release.ask({ client: 'signal', args: ['signalled', 'capture', { amount: '45' }] });
    const payout = stripeEvent('payout.paid', { id: 'po_in_between', amount: 700, currency: 'usd' });
    const webhook = { ...post('/webhooks/stripe', payout), signed: true };
    const isAccepted = (await release.http(webhook).catch(String)).status === 200;
    expect(await postJournal(release)).not.toBe(201);
    for (const { ended } of [release.worker, release.api, release.launch(['worker'])])
      expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/0020_\w+.sql.* forbids/) });
    await slow;

    await startBoth(today);
    shop.installation = today;
    // Stripe repeats only what was not accepted.
    if (!isAccepted) await today.http(webhook);
    await shop.sellsOn();
    await shop.close(stage.rows);
    expect(await today.ask({ client: 'ended', args: ['signalled'] })).toMatchObject({ captured: '45.00' });
    expect(await today.ask(on('handed-on', 'capture', { amount: '20' }))).toMatchObject({
      body: { captured: '50.00', released: '50.00' },
    });
    await eventually(async () => {
      expect((await today.ask(get('/authorizations/cut-short'))).body).toMatchObject({ status: 'held' });
      expect(await stage.rows(`select from holdbook.journals where reference = 'po_in_between'`)).toHaveLength(1);
    });
    const owed = [];
    for (const [status, refund] of Object.entries(refunds)) {
      await today.ask(on('slow', `refunds/${refund}/outcome`, { status }, `it ${status}`));
      owed.push((await today.ask(get('/accounts/seller:slow'))).body.balance);
    }
    expect(owed).toEqual(['100.00', '70.00']);
    expect(today.worker.output.stderr + today.api.output.stderr).not.toMatch(/nondeterminism|permission denied/i);
    await verifies(today);
    await expect(
      query(today.env.DATABASE_URL, `insert into holdbook.applied_migrations values ('9999.sql', '')`),
    ).rejects.toThrow(/permission denied/);
  }, 300_000);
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
