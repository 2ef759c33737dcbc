// Holdbook on a PostgreSQL that it did not start: the service's role on each version, and backup and restore.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sql } from 'slonik';
import { startPostgres } from '../cli/development/stack/postgres.js';
import { freePort } from '../cli/port.js';
import { connect } from '../store/database.js';
import { CARD, eventually, newDatabase, POSTGRES_15, unique } from './support/books.js';
import { describeNeeding } from './support/samples.js';
import { launch, MAIN, scratchFolder, startSystem } from './support/system.js';

const migrate = (url, ...args) =>
  launch(process.execPath, [MAIN, 'migrate', ...args], { env: { DATABASE_URL: url } }).ended;

function asTheServiceRole(version, openDatabase) {
  const context = {};
  beforeAll(async () => {
    const [databaseUrl, role] = [await openDatabase(), unique('service')];
    const owner = await connect(databaseUrl);
    await owner.query(sql.unsafe`create role ${sql.identifier([role])} login password 'secret'`);
    expect(await owner.oneFirst(sql.unsafe`show server_version`)).toMatch(new RegExp(`^${version}`));
    await owner.end();
    expect(await migrate(databaseUrl, '--grant', role)).toMatchObject({ status: 0 });
    context.serviceUrl = databaseUrl.replace(/postgres:\w+@/, `${role}:secret@`);
    context.system = await startSystem({ databaseUrl, environment: { DATABASE_URL: context.serviceUrl } });
  });
  afterAll(() => context.system.close());

  test('payments and every job work as the service role', async () => {
    const { holdbook, cli, get, worker, transfer } = context.system;
    await holdbook.authorize({ ...CARD, id: 'paid' });
    await holdbook.capture('paid', { amount: '60' });
    expect(await holdbook.refund('paid', { key: 'r', amount: '5' })).toMatchObject({ ok: true });
    await Promise.all(Array.from({ length: 100 }, () => transfer('bank:USD', 'fx:USD', '1')));
    const jobs = ['checks', 'rollup', 'snapshot', 'end-of-day', 'sweep', 'reconcile', 'rebuild'];
    for (const result of await Promise.all(jobs.map((job) => cli('run', job))))
      expect(result).toMatchObject({ status: 0 });
    expect(await cli('verify')).toMatchObject({ status: 0 });
    expect((await get('/events?type=refund.*')).data).toHaveLength(2);
    expect((await get('/accounts/bank:USD/series')).data.at(-1)).toMatchObject({ close: '100.00' });
    expect(worker.output.stderr).not.toMatch(/permission denied|can disable/);
  });

  test('the role cannot switch a guard off, and one that can is not granted', async () => {
    const service = await connect(context.serviceUrl);
    for (const attempt of [
      sql.unsafe`alter table holdbook.entries disable trigger append_only`,
      sql.unsafe`drop trigger guard on holdbook.entries`,
      sql.unsafe`set session_replication_role = replica`,
      sql.unsafe`create or replace function holdbook.reject_change() returns trigger language plpgsql as 'begin return null; end'`,
      sql.unsafe`update holdbook.entries set amount_minor = 1`,
      sql.unsafe`truncate holdbook.answers`,
      sql.unsafe`delete from holdbook.authorizations`,
    ])
      await expect(service.query(attempt)).rejects.toThrow(/permission denied|must be owner/);
    await service.end();
    expect(await migrate(context.system.databaseUrl, '--grant', 'postgres')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('could disable'),
    });
  });
  return context;
}

describe('PostgreSQL 18', () => void asTheServiceRole(18, () => newDatabase('template0')));

describeNeeding(
  existsSync(POSTGRES_15),
  'PostgreSQL 15, whose bin folder HOLDBOOK_POSTGRES_15 can name',
  'PostgreSQL 15',
  () => {
    let server;
    const context = asTheServiceRole(
      15,
      async () => (server = await startPostgres(scratchFolder(), await freePort(0, ''), POSTGRES_15)).url,
    );
    afterAll(() => server.stop());

    test('a dump, restored into 18 beside an empty namespace, verifies and carries on', async () => {
      const { holdbook, get, worker } = context.system;
      for (const id of ['open', 'due']) await holdbook.authorize({ ...CARD, id });
      const { nextCursor } = await get('/events');
      await worker.stop();
      await context.system.lapse('due');
      const [dump, databaseUrl] = [join(scratchFolder(), 'dump.sql'), await newDatabase('template0')];
      expect(
        await launch(join(POSTGRES_15, 'pg_dump'), ['--no-owner', '--no-acl', '--file', dump, server.url]).ended,
      ).toMatchObject({ status: 0 });
      expect(
        await launch(join(POSTGRES_15, 'psql'), ['--set', 'ON_ERROR_STOP=1', '--file', dump, databaseUrl]).ended,
      ).toMatchObject({ status: 0 });

      const restored = await startSystem({ databaseUrl });
      try {
        expect(await restored.cli('verify')).toMatchObject({ status: 0 });
        await restored.cli('run', 'sweep');
        await eventually(async () => expect((await restored.get('/authorizations/due')).status).toBe('expired'));
        await restored.handle('open').signal('capture', { amount: '30' });
        expect(await restored.handle('open').result()).toMatchObject({ captured: '30.00' });
        expect(await restored.holdbook.refund('paid', { key: 'r', amount: '5' })).toMatchObject({
          replayed: true,
          authorization: { refunded: '5.00' },
        });
        expect(
          (await restored.get(`/events?cursor=${nextCursor}&type=authorization.expired,authorization.captured`)).data,
        ).toHaveLength(2);
        expect(await restored.findings()).toEqual([]);
      } finally {
        await restored.close();
      }
    });
  },
);
