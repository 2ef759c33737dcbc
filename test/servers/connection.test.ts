// What is decided before a connection is made, and what every connection can be relied on for.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'slonik';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '@temporalio/client';
import { parse as parseYaml } from 'yaml';
import { openBackend } from '../../cli/serve.js';
import { checkPayloadChoice } from '../../client/environment.js';
import { Holdbook } from '../../client/index.js';
import { readTarget } from '../../store/connection/url.js';
import { briefly, connect, inSnapshot, isUnreachable } from '../../store/database.js';
import { createKey } from '../../store/key.js';
import { Ledger } from '../../store/posting/ledger.js';
import { eventually, newDatabase, unique } from '../support/books.js';
import { runCommand } from '../support/in-process.js';
import { inParallel, scratchFolder, useSystem } from '../support/system.js';

const system = useSystem();

async function poolOf(url, size = 1) {
  const pool = await connect(url, size);
  onTestFinished(() => pool.end());
  return pool;
}

describe('a URL', () => {
  test.each([
    ['u:p@h/d?host=/a/socket', {}, { host: '/a/socket', port: 5432, user: 'u', password: 'p', database: 'd' }],
    ['u@/d?host=/a/socket&port=6', {}, { host: '/a/socket', port: 6, user: 'u', database: 'd' }],
    ['u@/d', { PGHOST: '/run', PGPORT: '7' }, { host: '/run', port: 7 }],
    ['%2Fa%2Fsocket/d', {}, { host: '/a/socket' }],
    ['', {}, { host: 'localhost', port: 5432 }],
    ['u:p@[::1]:5/d', {}, { host: '::1', port: 5 }],
    ['u:p@h:5/d?port=6&user=v@w&password=q&dbname=e', {}, { port: 6, user: 'v@w', password: 'q', database: 'e' }],
    ['u:p%2F,%25 q@h/d%23?options=-c a=b', {}, { password: 'p/,% q', database: 'd#', options: '-c a=b' }],
    [
      'h?connect_timeout=9&keepalives=0',
      { PGCONNECT_TIMEOUT: '2' },
      { connectionTimeoutMillis: 9000, keepAlive: false },
    ],
    [
      'h?keepalives_idle=3',
      { PGCONNECT_TIMEOUT: '2' },
      { connectionTimeoutMillis: 2000, keepAliveInitialDelayMillis: 3000 },
    ],
  ])('postgres://%s is honoured', (rest, environment, config) => {
    expect(readTarget(`postgres://${rest}`, environment).config).toMatchObject(config);
  });

  test.each([
    ['u:hunter2@a:1,b:2/d', /several hosts/],
    ['u:hunter2@a,b/d', /several hosts/],
    ['u:hunter2@/d?host=a,b', /several hosts/],
    ['u:hunter2@h/d?port=x', /this port cannot/],
    ['u:hunter2@h/d?connect_timeout=0', /this connect_timeout cannot/],
    ['u:hunter2@h/d?target_session_attrs=master', /this target_session_attrs cannot/],
    ['u:hunter2@h/d?client_encoding=LATIN1', /this client_encoding cannot/],
    ...['hostaddr', 'service', 'passfile', 'tcp_user_timeout', 'statement_timeout', 'schema'].map((name) => [
      `u:hunter2@h/d?${name}=1`,
      new RegExp(`"${name}" is not a parameter`),
    ]),
    ...['1?hunter2', '1/hunter2', '1#hunter2', '%hunter2', 'hunter2?a=b'].map((password) => [
      `u:${password}@h/d`,
      /must look like/,
    ]),
  ])('postgres://%s is refused, without its password', async (rest, reason) => {
    expect(() => readTarget(`postgres://${rest}`, {})).toThrow(reason);
    const result = await runCommand(['verify'], { cwd: scratchFolder(), env: { DATABASE_URL: `postgres://${rest}` } });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
    expect(result.stderr).not.toContain('hunter2');
  });

  test.each([
    ['db.example/d', {}, ['host']],
    ['10.0.0.5/d', {}, ['host']],
    ['127.0.0.1.example/d', {}, ['host']],
    ['localhost/d?host=db.example', {}, ['host']],
    ['/d', { PGHOST: 'db.example' }, ['host']],
    ['db.example/d?ssl=true', {}, ['host']],
    ['db.example/d?ssl=true', { PGSSLMODE: 'disable' }, ['host']],
    ['db.example/d?sslmode=require', {}, ['nothing']],
    ['db.example/d?sslmode=disable', {}, ['clear']],
    ['db.example/d?ssl=false', {}, ['clear']],
    ['db.example/d', { PGSSLMODE: 'prefer' }, ['nothing', 'clear']],
    ...['localhost', '127.0.0.2', '[::1]'].map((host) => [`${host}/d`, {}, ['nothing', 'clear']]),
    ['db.example/d?host=/a/socket', {}, ['clear']],
  ])('postgres://%s with %o verifies %o', (rest, environment, expected) => {
    const { ways } = readTarget(`postgres://${rest}`, environment);
    expect(ways.map(({ ssl, verifies }) => (ssl ? verifies : 'clear'))).toEqual(expected);
  });

  test('its parameters reach the server, and target_session_attrs is held to', async () => {
    const { port, password, pathname } = new URL(system.databaseUrl);
    const url = `postgres://nobody@/other?host=127.0.0.1&port=${port}&user=postgres&password=${password}&dbname=${pathname.slice(1)}`;
    const pool = await poolOf(`${url}&application_name=books&target_session_attrs=read-write`);
    expect(
      await pool.oneFirst(sql.unsafe`select current_setting('application_name') || '/' || current_database()`),
    ).toBe(`books${pathname}`);
    await expect(connect(`${url}&target_session_attrs=standby`)).rejects.toThrow(
      /not standby, as target_session_attrs/,
    );
    await expect(
      connect(`${url}&target_session_attrs=read-write&options=-c default_transaction_read_only=on`),
    ).rejects.toSatisfy(isUnreachable);
  });
});

test.each([
  ['off', 'on'],
  ['local', 'local'],
  ['remote_apply', 'remote_apply'],
])('where the database has synchronous_commit = %s, Holdbook has %s', async (given, expected) => {
  const url = await newDatabase('template0');
  await system.rows`alter database ${sql.identifier([url.split('/').at(-1)])} set synchronous_commit = ${sql.literalValue(given)}`;
  expect(await (await poolOf(url)).oneFirst(sql.unsafe`show synchronous_commit`)).toBe(expected);
});

test('after a conflict, only a transaction that is declared repeatable runs again', async () => {
  const runsOf = async (transaction) => {
    let runs = 0;
    const conflict = sql.unsafe`do $$ begin raise serialization_failure; end $$`;
    const error = await transaction(
      async (connection) => void (++runs === 1 && (await connection.query(conflict))),
    ).catch((each) => each);
    return [runs, isUnreachable(error)];
  };
  const { database } = system;
  expect(await runsOf((work) => inSnapshot(database, work))).toEqual([1, true]);
  expect(await runsOf((work) => inSnapshot(database, (connection) => connection.transaction(work)))).toEqual([1, true]);
  expect(await runsOf((work) => database.transaction(work))).toEqual([1, true]);
  expect(await runsOf((work) => briefly(database, work))).toEqual([2, false]);
});

test('once one connection finds its server read-only, none of the others is used again', async () => {
  const pool = await poolOf(await newDatabase(), 3);
  const each = (query) =>
    Promise.all([1, 2, 3].map(() => pool.oneFirst(sql.unsafe`select ${query} from pg_sleep(0.3)`)));
  await each(sql.fragment`set_config('default_transaction_read_only', 'on', false)`);
  await expect(pool.query(sql.unsafe`delete from holdbook.wakeups`)).rejects.toSatisfy(isUnreachable);
  expect(await each(sql.fragment`current_setting('transaction_read_only')`)).toEqual(['off', 'off', 'off']);
});

describe('/readyz', () => {
  const readiness = async () => (await fetch(`${system.url}/readyz`)).status;
  const post = () =>
    system.http(
      'POST',
      '/journals',
      {
        entries: [
          { account: 'bank:USD', debit: '1' },
          { account: 'fx:USD', credit: '1' },
        ],
      },
      { 'idempotency-key': unique() },
    );

  test('its posting writes nothing', async () => {
    let transactionId;
    const commits = {
      transaction: (work) =>
        system.database.transaction(async (connection) => {
          const result = await work(connection);
          transactionId = await connection.oneFirst(sql.unsafe`select pg_current_xact_id_if_assigned()::text`);
          return result;
        }),
    };
    expect(await new Ledger(system.database, commits).isPosting(60_000)).toBe(true);
    expect(transactionId).toBeNull();
  });

  test('stays ready under load and through a short wait, and not while the queue is stalled', async () => {
    const statuses = await inParallel([...Array(400).keys()], 40, (number) =>
      number % 8 ? post().then(() => 200) : readiness(),
    );
    expect(new Set(statuses)).toEqual(new Set([200]));
    const { waiting } = await system.database.transaction(async (connection) => {
      await connection.query(sql.unsafe`select from holdbook.accounts where code = 'bank:USD' for update`);
      const waiting = post();
      await sleep(1000);
      expect(await readiness()).toBe(200);
      await eventually(async () => expect(await readiness()).toBe(503));
      return { waiting };
    });
    expect([(await waiting).status, await readiness()]).toEqual([201, 200]);
  });
});

test("/metrics on the API's public port needs a staff key, and the OpenAPI document says so", async () => {
  const statuses = [(await fetch(`${system.url}/metrics`)).status];
  for (const role of ['checkout', 'auditor', 'operator', 'admin']) {
    const authorization = `Bearer ${await createKey(system.database, unique(), role)}`;
    statuses.push((await fetch(`${system.url}/metrics`, { headers: { authorization } })).status);
  }
  expect(statuses).toEqual([401, 403, 200, 200, 200]);
  const { paths } = await (await fetch(`${system.url}/openapi.json`)).json();
  expect(paths['/metrics'].get).toMatchObject({ security: [{ key: [] }], responses: { 401: {} } });
});

async function findingsOf(env) {
  return JSON.parse(
    (await runCommand(['doctor', '--json'], { cwd: system.cwd, env: { ...system.env, ...env } })).stdout,
  ).findings;
}

describe('a Temporal server on another machine', () => {
  const STEP = /Set HOLDBOOK_PAYLOAD_KEYS.*"clear"/;

  test('needs a choice of keys, and one on loopback does not', () => {
    for (const address of ['temporal:7233', '10.0.0.5', 'localhost.example:7233', '[2001:db8::1]:7233']) {
      for (const keys of ['', ' ']) expect(() => checkPayloadChoice(address, keys)).toThrow(STEP);
      checkPayloadChoice(address, 'clear');
    }
    for (const address of [undefined, 'localhost', 'localhost:7233', '127.0.0.1:7233', '[::1]:7233'])
      checkPayloadChoice(address, '');
  });

  test('is refused by the client, the commands and doctor before they connect', async () => {
    const spies = ['connect', 'lazy'].map((name) =>
      vi.spyOn(Connection, name).mockImplementation(() => {
        throw new Error('It would connect.');
      }),
    );
    onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
    const env = { ...system.env, TEMPORAL_ADDRESS: 'temporal.invalid:7233' };
    for (const lazy of [false, true])
      await expect(Holdbook.connect({ address: env.TEMPORAL_ADDRESS, payloadKeys: '', lazy })).rejects.toThrow(STEP);
    for (const args of [['run', 'sweep'], ['rebuild']])
      expect(await runCommand(args, { cwd: system.cwd, env })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(STEP),
      });
    const setup = {
      settings: system.settings,
      databaseUrl: system.databaseUrl,
      temporal: { address: env.TEMPORAL_ADDRESS },
    };
    vi.stubEnv('HOLDBOOK_PAYLOAD_KEYS', '');
    onTestFinished(() => vi.unstubAllEnvs());
    for (const isApi of [false, true]) await expect(openBackend(setup, isApi)).rejects.toThrow(STEP);
    const payloads = async (more) => (await findingsOf({ ...env, ...more })).find(({ check }) => check === 'payloads');
    expect(await payloads()).toMatchObject({ status: 'problem', message: expect.stringMatching(STEP) });
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    expect(await payloads({ HOLDBOOK_PAYLOAD_KEYS: 'clear' })).toMatchObject({ status: 'warning' });
  });
});

test('compose.yaml gives each container what it needs, and has no default for a secret', () => {
  const text = readFileSync('compose.yaml', 'utf8');
  const { services } = parseYaml(text, { merge: true });
  expect(services.postgres.shm_size).toBe('1gb');
  expect(text).not.toMatch(/\$\{\w+:?-/);
  for (const { tmpfs, environment } of [services.api, services.worker, services.migrate]) {
    expect(tmpfs).toEqual(['/tmp:mode=1777']);
    expect(readTarget(environment.DATABASE_URL.replace(/\$\{.*\}/, 'x'), {}).ways).toEqual([{ verifies: 'nothing' }]);
  }
  expect(services.api.environment.HOLDBOOK_PAYLOAD_KEYS).toMatch(/^\$\{HOLDBOOK_PAYLOAD_KEYS:\?/);
});
