// TLS and PgBouncer, on a PostgreSQL with a private authority. psql says what libpq makes of each URL.
import dns from 'node:dns';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { connect as connectSocket, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { sql } from 'slonik';
import { asOrdinaryUser, startPostgres } from '../../cli/development/stack/postgres.js';
import { openDatabase } from '../../cli/connections.js';
import { freePort } from '../../cli/port.js';
import { connect, inSnapshot, isUnreachable } from '../../store/database.js';
import { newAuthority } from '../support/authority.js';
import { CARD, eventually, servers } from '../support/books.js';
import { runCommand } from '../support/in-process.js';
import { findProgram, startProgram } from '../support/program.js';
import { startProxy } from '../support/proxy.js';
import { describeNeeding } from '../support/samples.js';
import { inParallel, launch, MAIN, scratchFolder, startSystem } from '../support/system.js';

const [authority, stranger] = [newAuthority(), newAuthority()];
const [server, client] = [authority.issue('localhost'), authority.issue('carded')];
const FILES = { CA: authority.cert, OTHER: stranger.cert, CERT: client.cert, KEY: client.key };
const withFiles = (text) => text.replace(/\b(CA|OTHER|CERT|KEY)\b/g, (name) => FILES[name]);
const IS_ENCRYPTED = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
let postgres, owner;

/** `user@host?query`. The host `plain` is a server without TLS. */
function urlOf(short) {
  const [, user, host, query] = /^(\w+)@([\w.]+)(.*)$/.exec(short);
  const url = new URL(host === 'plain' ? servers.databaseUrl : postgres.url);
  if (host !== 'plain') Object.assign(url, { username: user, hostname: host });
  return url.href + withFiles(query);
}
const environmentOf = (text) => Object.fromEntries(new URLSearchParams(withFiles(text)));
const holdbook = (args, env) => launch(process.execPath, [MAIN, ...args], { cwd: scratchFolder(), env }).ended;

beforeAll(async () => {
  const folder = scratchFolder();
  postgres = await startPostgres(folder, await freePort(0, ''));
  owner = await connect(postgres.url, 1);
  const { password } = new URL(postgres.url);
  for (const role of ['carded', 'clear', 'secure', 'service'])
    await owner.query(sql.unsafe`create role ${sql.identifier([role])} login password ${sql.literalValue(password)}`);
  const rules = [
    'hostssl all carded all cert',
    'hostnossl all carded,secure all reject',
    'hostssl all clear all reject',
  ];
  writeFileSync(join(folder, 'postgres/pg_hba.conf'), [...rules, 'host all all all scram-sha-256'].join('\n'));
  writeFileSync(
    join(folder, 'postgres/postgresql.auto.conf'),
    `ssl = on\nssl_cert_file = '${server.cert}'\nssl_key_file = '${server.key}'\nssl_ca_file = '${authority.cert}'\nfsync = off`,
  );
  await owner.query(sql.unsafe`select pg_reload_conf()`);
  await eventually(async () => expect(await outcomeOf('secure@localhost')).toBe('TLS'));
  expect(await holdbook(['migrate', '--grant', 'service'], { DATABASE_URL: postgres.url })).toMatchObject({
    status: 0,
  });
});
afterAll(() => owner.end().then(postgres.stop));

async function outcomeOf(short, variables = '') {
  const before = process.env;
  process.env = { ...environmentOf(variables) };
  const connecting = connect(urlOf(short), 1);
  process.env = before;
  try {
    const database = await connecting;
    const encrypted = await database.oneFirst(sql.unsafe`select ssl from pg_stat_ssl where pid = pg_backend_pid()`);
    await database.end();
    return encrypted ? 'TLS' : 'clear';
  } catch (error) {
    return error.message;
  }
}

const WRONG_AUTHORITY = /self.signed|unable to (verify|get)/;
const AS_LIBPQ = [
  ['service@localhost', '', 'TLS'],
  ['service@localhost?ssl=true', '', 'TLS'],
  ['service@localhost?sslrootcert=CA', '', 'TLS'],
  ['service@localhost', 'PGSSLMODE=require', 'TLS'],
  ['service@localhost?sslmode=require', '', 'TLS'],
  ['service@localhost?sslmode=require&sslrootcert=CA', '', 'TLS'],
  ['service@127.0.0.1?sslmode=verify-ca&sslrootcert=CA', '', 'TLS'],
  ['service@localhost?sslmode=verify-full&sslrootcert=CA', '', 'TLS'],
  ['service@localhost', 'PGSSLMODE=verify-full&PGSSLROOTCERT=CA', 'TLS'],
  ['service@localhost?sslmode=disable', 'PGSSLMODE=require', 'clear'],
  ['service@localhost?sslmode=allow', '', 'clear'],
  ['secure@localhost?sslmode=allow', '', 'TLS'],
  ['clear@localhost', '', 'clear'],
  ['carded@localhost?sslmode=require&sslcert=CERT&sslkey=KEY', '', 'TLS'],
  ['carded@localhost', 'PGSSLCERT=CERT&PGSSLKEY=KEY', 'TLS'],
  ['postgres@plain?sslmode=prefer', '', 'clear'],
  ['carded@localhost?sslmode=require', '', /client certificate/],
  ['clear@localhost?sslmode=require', '', /pg_hba/],
  ['service@localhost?sslmode=require&sslrootcert=OTHER', '', WRONG_AUTHORITY],
  ['service@localhost?sslmode=verify-ca&sslrootcert=OTHER', '', WRONG_AUTHORITY],
  ['service@localhost?sslmode=verify-full', 'PGSSLROOTCERT=OTHER', WRONG_AUTHORITY],
  ['service@localhost?sslmode=verify-full', '', WRONG_AUTHORITY],
  ['service@127.0.0.1?sslmode=verify-full&sslrootcert=CA', '', /does not match/],
  ['postgres@plain?ssl=true', '', /does not support SSL/],
  ['postgres@plain', 'PGSSLMODE=require', /does not support SSL/],
  ['postgres@plain', 'PGREQUIRESSL=1', /does not support SSL/],
  ['service@localhost?sslmode=verify-ca', '', /needs an sslrootcert/],
  ['service@localhost?sslmode=required', '', /sslmode cannot be honoured: use disable or/],
  ['service@localhost?sslMode=require', '', /"sslMode" is not a parameter/],
  ['service@localhost', 'PGSSLMODE=yes', /PGSSLMODE cannot be honoured/],
];
/** libpq would fall back, or read on, or has what we lack. */
const OUR_OWN = [
  ['postgres@plain?sslrootcert=CA', '', /does not support SSL/],
  ['service@localhost?sslrootcert=OTHER', '', WRONG_AUTHORITY],
  ['service@localhost?sslmode=prefer&sslrootcert=OTHER', '', WRONG_AUTHORITY],
  ['service@localhost?sslmode=require&sslrootcert=/nowhere', '', /sslrootcert .nowhere cannot be read: ENOENT/],
  ['service@localhost?sslrootcert=KEY', '', /no certificate in PEM/],
  ['service@localhost?sslcert=CERT', '', /both sslcert and sslkey/],
  ['service@localhost?ssl=true&sslmode=disable', '', /contradict/],
  ['service@localhost?sslmode=require&sslmode=disable', '', /twice/],
  ['service@localhost?channel_binding=require', '', /channel_binding cannot be honoured/],
  ['service@localhost?sslrootcert=system', '', WRONG_AUTHORITY],
  ['service@localhost?sslmode=no-verify', 'PGSSLROOTCERT=OTHER', 'TLS'],
];

test.each([...AS_LIBPQ, ...OUR_OWN])('%s with "%s" gives %s', async (short, variables, expected) => {
  expect(await outcomeOf(short, variables)).toMatch(
    typeof expected === 'string' ? new RegExp(`^${expected}$`) : expected,
  );
});

describeNeeding(findProgram('psql'), 'psql', 'libpq', () => {
  test('reads those in the same way', async () => {
    for (const [short, variables, expected] of AS_LIBPQ) {
      const env = { ...environmentOf(variables), HOME: scratchFolder() };
      const { stdout } = await launch('psql', ['-XwAtc', IS_ENCRYPTED, urlOf(short)], { env }).ended;
      expect([short, variables, stdout.trim()]).toEqual([short, variables, { TLS: 't', clear: 'f' }[expected] ?? '']);
    }
  });
});

test('a command refuses a wrong authority or host name at once, also for the replica, and keeps the password to itself', async () => {
  const good = urlOf('secure@localhost?sslmode=verify-full&sslrootcert=CA');
  const [wrongHost, wrongAuthority] = [good.replace('@localhost', '@127.0.0.1'), good.replace(FILES.CA, FILES.OTHER)];
  const replica = urlOf('service@localhost?sslmode=verify-full&sslrootcert=CA');
  const results = await Promise.all([
    holdbook(['worker'], { DATABASE_URL: wrongHost }),
    holdbook(['api'], { DATABASE_URL: replica, DATABASE_REPLICA_URL: `${replica}&sslcrldir=x` }),
    holdbook(['report', 'holdings'], { DATABASE_URL: replica, DATABASE_REPLICA_URL: wrongAuthority }),
    holdbook(['report', 'holdings'], { DATABASE_URL: wrongAuthority, DATABASE_REPLICA_URL: replica }),
  ]);
  expect(results).toMatchObject([
    { status: 1, stderr: expect.stringMatching(/^PostgreSQL at 127.*does not match/) },
    { status: 1, stderr: expect.stringMatching(/^DATABASE_REPLICA_URL cannot be used: this sslcrldir/) },
    { status: 1, stderr: expect.stringMatching(WRONG_AUTHORITY) },
    { status: 0 },
  ]);
  expect(JSON.stringify(results)).not.toContain(new URL(good).password);
});

test('a host that is not loopback by name must be verified, and the refusal says what to do', async () => {
  const { lookup } = dns;
  const spy = vi.spyOn(dns, 'lookup').mockImplementation((_name, ...rest) => lookup('127.0.0.1', ...rest));
  onTestFinished(() => spy.mockRestore());
  const step = /gets sslmode=verify-full unless.*sslrootcert=<file>.*sslmode=disable/;
  expect(await outcomeOf('service@db.invalid')).toMatch(WRONG_AUTHORITY);
  expect(await outcomeOf('service@db.invalid?sslrootcert=CA')).toMatch(/does not match/);
  expect(await outcomeOf('service@db.invalid?sslmode=require')).toBe('TLS');
  expect(await outcomeOf('service@db.invalid?sslmode=disable')).toBe('clear');
  for (const url of [urlOf('service@db.invalid'), servers.databaseUrl.replace('127.0.0.1', 'db.invalid')]) {
    await expect(openDatabase(url)).rejects.toThrow(step);
    const { stdout } = await runCommand(['doctor'], {
      cwd: scratchFolder(),
      env: { DATABASE_URL: url, DATABASE_REPLICA_URL: url },
    });
    expect(stdout.split('\n').filter((line) => step.test(line))).toHaveLength(2);
  }
});

test('?host= leads to a Unix socket', async () => {
  const [folder, { port, password }] = [scratchFolder(), new URL(postgres.url)];
  const relay = createServer((near) => near.pipe(connectSocket(Number(port), '127.0.0.1')).pipe(near));
  await once(relay.listen(join(folder, '.s.PGSQL.7')), 'listening');
  onTestFinished(() => relay.close());
  const DATABASE_URL = `postgres://service:${password}@/postgres?host=${folder}&port=7`;
  expect(await holdbook(['verify'], { DATABASE_URL })).toMatchObject({ status: 0 });
});

test('over verified TLS, a silent connection is given up, and a long statement is left alone', async () => {
  const url = urlOf('carded@localhost?sslmode=verify-full&sslrootcert=CA&sslcert=CERT&sslkey=KEY');
  const proxy = await startProxy(url);
  const [direct, proxied] = await Promise.all([connect(url), connect(proxy.url)]);
  onTestFinished(() => Promise.all([direct.end(), proxied.end()]).finally(proxy.close));
  await proxied.query(sql.unsafe`select 1`);
  proxy.silence();
  proxy.pointTo(url);
  await Promise.all([
    direct.query(sql.unsafe`select pg_sleep(12)`),
    expect(proxied.query(sql.unsafe`select 1`)).rejects.toThrow(/gone silent/),
  ]);
});

test('a renewed certificate needs no restart', async () => {
  const file = join(scratchFolder(), 'root.crt');
  copyFileSync(FILES.CA, file);
  const database = await connect(`${urlOf('service@localhost?sslmode=verify-full')}&sslrootcert=${file}`);
  onTestFinished(() => database.end());
  copyFileSync(FILES.OTHER, file);
  await expect(database.query(sql.unsafe`select 1`)).rejects.toThrow(WRONG_AUTHORITY);
  copyFileSync(FILES.CA, file);
  await database.query(sql.unsafe`select 1`);
});

describeNeeding(findProgram('pgbouncer'), 'pgbouncer', 'behind PgBouncer', () => {
  async function startPooler(...settings) {
    const [folder, port, { port: target, password }] = [scratchFolder(), await freePort(0, ''), new URL(postgres.url)];
    writeFileSync(join(folder, 'users'), `"service" "${password}"\n"postgres" "${password}"`);
    const basics = [
      'listen_addr = 127.0.0.1',
      `listen_port = ${port}`,
      'unix_socket_dir =',
      `auth_file = ${folder}/users`,
    ];
    const lines = ['[databases]', `* = host=127.0.0.1 port=${target}`, '[pgbouncer]', ...basics, ...settings];
    writeFileSync(join(folder, 'pgbouncer.ini'), lines.join('\n'));
    const command = [...asOrdinaryUser(), findProgram('pgbouncer'), join(folder, 'pgbouncer.ini')];
    const { stop } = await startProgram('PgBouncer', folder, port, command);
    return { stop, through: (short) => urlOf(short).replace(`:${target}/`, `:${port}/`) };
  }
  const IN_TRANSACTIONS = ['pool_mode = transaction', 'server_round_robin = 1'];

  test.each([
    ['its defaults', []],
    ['transaction mode', IN_TRANSACTIONS],
    [
      'the limits ignored',
      [...IN_TRANSACTIONS, 'ignore_startup_parameters = statement_timeout, idle_in_transaction_session_timeout'],
    ],
  ])('with %s, it migrates, and a transaction has its time limits and its isolation', async (_name, settings) => {
    const { stop, through } = await startPooler(...settings);
    const database = await connect(through('service@localhost'));
    try {
      expect(await holdbook(['migrate'], { DATABASE_URL: through('postgres@localhost') })).toMatchObject({ status: 0 });
      const limits = sql.unsafe`select current_setting('statement_timeout') || current_setting('idle_in_transaction_session_timeout')`;
      expect(await database.transaction((connection) => connection.oneFirst(limits))).toBe('1min1min');
      expect(await inSnapshot(database, (each) => each.oneFirst(sql.unsafe`show transaction_isolation`))).toBe(
        'repeatable read',
      );
    } finally {
      await database.end().then(stop);
    }
  });

  test.each([
    ['off', 'on'],
    ['remote_apply', 'remote_apply'],
  ])(
    "with the role's synchronous_commit %s, every commit has %s, and no session is changed",
    async (given, expected) => {
      const table = sql.identifier([`seen_${given}`]);
      // A deferred trigger runs inside the commit.
      for (const statement of [
        sql.unsafe`alter role service set synchronous_commit = ${sql.literalValue(given)}`,
        sql.unsafe`create table ${table} (setting text)`,
        sql.unsafe`grant all on ${table} to service`,
        sql.unsafe`create or replace function note_setting() returns trigger language plpgsql as $$ begin
        execute format('update %I set setting = current_setting(''synchronous_commit'') where setting is null', tg_table_name); return null; end $$`,
        sql.unsafe`create constraint trigger noted after insert on ${table} initially deferred for each row execute function note_setting()`,
      ])
        await owner.query(statement);
      onTestFinished(() => owner.query(sql.unsafe`alter role service reset synchronous_commit`));
      const { stop, through } = await startPooler(...IN_TRANSACTIONS);
      const database = await connect(through('service@localhost'));
      onTestFinished(() => database.end().then(stop));
      const insert = sql.unsafe`insert into ${table} values (${null})`;
      await database.query(insert);
      await database.transaction((connection) => connection.query(insert));
      await expect(database.query(sql.unsafe`select 1 / 0`)).rejects.toThrow(/division by zero/);
      expect(await owner.anyFirst(sql.unsafe`select setting from ${table}`)).toEqual([expected, expected]);
      expect(await database.oneFirst(sql.unsafe`show synchronous_commit`)).toBe(given);
      expect(await database.oneFirst(sql.unsafe`show statement_timeout`)).toBe('1min');
    },
  );

  test('a silent connection to it is given up, and a statement that is long or queued in it is not', async () => {
    const roomy = await startPooler(...IN_TRANSACTIONS);
    const full = await startPooler(...IN_TRANSACTIONS, 'default_pool_size = 1');
    const urls = [roomy, full].map(({ through }) => through('service@127.0.0.1'));
    const proxy = await startProxy(urls[0]);
    const [direct, queued, proxied] = await Promise.all([...urls, proxy.url].map((url) => connect(url)));
    onTestFinished(async () => {
      proxy.close();
      await Promise.all([direct.end(), queued.end(), proxied.end()]);
      await Promise.all([roomy.stop(), full.stop()]);
    });
    const [one, long] = [sql.unsafe`select 1`, sql.unsafe`select pg_sleep(16)`];
    await Promise.all([proxied, queued, queued].map((pool) => pool.query(one)));
    proxy.silence();
    proxy.pointTo(urls[0]);
    await Promise.all([
      direct.query(long),
      queued.query(long),
      queued.query(one),
      expect(proxied.query(one)).rejects.toSatisfy(isUnreachable),
    ]);
    await proxied.query(one);
  });

  test('in transaction mode and over TLS, payments, repeats and jobs all work', async () => {
    const tls = [
      'client_tls_sslmode = require',
      `client_tls_cert_file = ${server.cert}`,
      `client_tls_key_file = ${server.key}`,
    ];
    const { stop, through } = await startPooler(...IN_TRANSACTIONS, ...tls, 'default_pool_size = 12');
    const DATABASE_URL = through('service@localhost?sslmode=verify-full&sslrootcert=CA');
    const system = await startSystem({
      databaseUrl: postgres.url,
      environment: { DATABASE_URL, DATABASE_REPLICA_URL: DATABASE_URL },
    });
    try {
      await inParallel([...Array(24).keys()], 8, async (number) => {
        const id = `pooled-${number}`;
        expect(await system.http('POST', '/authorizations', { ...CARD, id, customer: id })).toMatchObject({
          status: 201,
        });
        const captures = await Promise.all([1, 2].map(() => system.holdbook.capture(id, { amount: '60', key: 'k' })));
        expect(captures).toMatchObject([{ ok: true }, { ok: true }]);
      });
      for (const workflow of ['reconcile', 'rollup', 'checks', 'endOfDay'])
        await system.temporal.workflow.execute(workflow, { taskQueue: 'holdbook', workflowId: workflow });
      expect(await system.get('/accounts/revenue:sales:USD/balance')).toMatchObject({ balance: '1440.00' });
      expect((await system.get('/reconciliations?processor=sandbox')).data).toMatchObject([{ matched: 24 }]);
      expect((await system.cli('doctor')).stdout).toMatch(
        /TLS: The connection, to a pooler, is encrypted, and verified/,
      );
      expect(system.worker.output.stderr + system.api.output.stderr).not.toMatch(/prepared statement|"level":50/);
      expect(await system.findings()).toEqual([]);
    } finally {
      await system.close().then(stop);
    }
  });
});
