import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CARD, eventually, newDatabase, openBooks, servers, SETTINGS } from './support/books.js';
import { isListening } from './support/program.js';
import { launch, MAIN, newNamespace, scratchFolder } from './support/system.js';

const FREE_PORTS = ['--port', '0', '--temporal-port', '0', '--ui-port', '0', '--postgres-port', '0'];
const running = [];
afterAll(() => Promise.all(running.map(({ stop }) => stop())));

function holdbook(cwd, args, env = {}) {
  running.push(
    launch(process.execPath, [MAIN, ...args], { cwd, env: { HOLDBOOK_TEMPORAL_CLI: servers.temporalCli, ...env } }),
  );
  return running.at(-1);
}

async function dev(cwd, args = FREE_PORTS, env = {}) {
  const started = holdbook(cwd, ['dev', ...args], env);
  await eventually(() => expect(started.output.stdout + started.output.stderr).toContain('Holdbook is ready'));
  return { ...started, file: JSON.parse(readFileSync(join(cwd, '.holdbook/dev.json'), 'utf8')) };
}

const portsOf = (file) =>
  [file.apiUrl, `tcp://${file.temporalAddress}`, file.temporalUiUrl, file.databaseUrl].map((url) => new URL(url).port);
const oneSentence = (pattern) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\n$`)),
});

describe('dev', () => {
  const cwd = scratchFolder();
  let first;
  const call = async ({ apiUrl, apiKey }, path, body) => {
    const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' };
    return (
      await fetch(`${apiUrl}/v1${path}`, { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) })
    ).json();
  };

  test('prints commands that can be pasted', async () => {
    first = await dev(cwd);
    expect(statSync(join(cwd, '.holdbook/dev.json')).mode & 0o777).toBe(0o600);
    const commands = first.output.stdout.split('\n').filter((line) => /^ {2}(curl|node|\S+ workflow) /.test(line));
    expect(commands).toHaveLength(6);
    const pasted = await launch('sh', ['-ec', commands.join('\n')], { cwd }).ended;
    expect(pasted).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/receivable:sandbox:USD,asset,USD,57.96[^]*books are sound/),
    });
    expect(first.output.stdout + first.output.stderr).not.toContain('No workflows registered');
  });

  test('runs the checkout example', async () => {
    const example = await launch('npm', ['run', '--silent', 'example'], {
      cwd: resolve('.'),
      env: { TEMPORAL_ADDRESS: first.file.temporalAddress },
    }).ended;
    expect(example).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/declined[^]*Captured 60.00 USD and released 40.00/),
    });
  });

  test('names the remedy for a second dev, a taken port and a missing tool', async () => {
    expect(await holdbook(cwd, ['dev', ...FREE_PORTS]).ended).toEqual(oneSentence('--data-dir'));
    expect(existsSync(join(cwd, '.holdbook/dev.json'))).toBe(true);
    const [taken] = portsOf(first.file);
    for (const flag of ['--port', '--temporal-port', '--ui-port', '--postgres-port']) {
      expect(await holdbook(scratchFolder(), ['dev', ...FREE_PORTS, flag, taken]).ended).toEqual(
        oneSentence(`${taken} is taken.* ${flag} 0`),
      );
    }
    expect(await holdbook(scratchFolder(), ['dev', ...FREE_PORTS], { HOLDBOOK_TEMPORAL_CLI: 'nowhere' }).ended).toEqual(
      oneSentence('does not exist'),
    );
  });

  test('starts again straight after kill -9, having lost nothing, and stops all of itself on Ctrl-C', async () => {
    expect(await call(first.file, '/authorizations', { ...CARD, id: 'kept' })).toMatchObject({ status: 'held' });
    await first.stop('SIGKILL');
    const ports = portsOf(first.file);
    const second = await dev(
      cwd,
      FREE_PORTS.map((word, index) => (index % 2 ? ports[index >> 1] : word)),
    );
    await eventually(async () =>
      expect(await call(first.file, '/authorizations/kept/capture', {})).toMatchObject({ captured: '100.00' }),
    );

    expect(await second.stop('SIGINT')).toMatchObject({ status: 0 });
    expect(await Promise.all(ports.map(isListening))).toEqual([false, false, false, false]);
    expect(existsSync(join(cwd, '.holdbook/dev.json'))).toBe(false);
  });

  test("with Temporal's database deleted, the sweeper revives open holds, which capture and expire", async () => {
    const before = await dev(cwd);
    for (const id of ['to-capture', 'to-expire']) await call(before.file, '/authorizations', { ...CARD, id });
    await before.stop('SIGINT');
    for (const suffix of ['', '-wal', '-shm']) rmSync(join(cwd, `.holdbook/temporal.db${suffix}`), { force: true });

    const { file, stop } = await dev(cwd);
    const books = await openBooks(SETTINGS, file.databaseUrl);
    await books.rows`update holdbook.authorizations set expires_at = now() + interval '6 seconds' where id = 'to-expire'`;
    await books.close();
    expect(await holdbook(cwd, ['run', 'sweep']).ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('open: 2'),
    });
    const signal = [
      'workflow',
      'signal',
      '--address',
      file.temporalAddress,
      '-w',
      'authorization:to-capture',
      '--name',
      'capture',
    ];
    expect(await launch(file.temporalCli, signal).ended).toMatchObject({ status: 0 });
    for (const [id, status] of [
      ['to-capture', 'captured'],
      ['to-expire', 'expired'],
    ]) {
      await eventually(async () => expect(await call(file, `/authorizations/${id}`)).toMatchObject({ status }));
    }
    expect(await holdbook(cwd, ['verify']).ended).toMatchObject({ status: 0 });
    await stop('SIGINT');
  });

  test('uses your own servers when the environment names them', async () => {
    const [own, { namespace, holdbook: client }] = [scratchFolder(), await newNamespace()];
    const env = {
      DATABASE_URL: await newDatabase('template0'),
      TEMPORAL_ADDRESS: servers.temporalAddress,
      TEMPORAL_NAMESPACE: namespace,
    };
    const started = await dev(own, FREE_PORTS, env);
    expect(await client.authorize({ ...CARD, id: 'own' })).toMatchObject({ ok: true });
    await client.close();
    expect(await started.stop('SIGTERM')).toMatchObject({ status: 0 });
    expect(['postgres', 'temporal.db'].filter((name) => existsSync(join(own, '.holdbook', name)))).toEqual([]);
  });
});

test('the demo survives its own crash, and ends with the books', async () => {
  const { status, stdout } = await holdbook(scratchFolder(), ['demo'], {
    DATABASE_URL: 'postgres://127.0.0.1:1/never-used',
    PGSSLMODE: 'require',
  }).ended;
  expect(stdout).toMatch(
    /processor 1, capture journals 0[^]*processor 1, capture journals 1[^]*The books:[^]*revenue:sales:USD/,
  );
  expect(status).toBe(0);
});

test('verify exits 1 and names the account', async () => {
  const books = await openBooks(SETTINGS);
  await books.transfer('bank:USD', await books.account({ code: 'alice' }), '5');
  await books.tamper`update holdbook.entries set amount_minor = -400 where amount_minor < 0`;
  await books.close();
  expect(await holdbook(scratchFolder(), ['verify'], { DATABASE_URL: books.databaseUrl }).ended).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^alice: entry 1/m),
  });
});

test('a command that cannot start says what to do, and keeps the password to itself', async () => {
  const cwd = scratchFolder();
  expect(await holdbook(cwd, ['verify']).ended).toEqual(oneSentence('set DATABASE_URL'));
  expect(await holdbook(cwd, ['api'], { DATABASE_URL: await newDatabase('template0') }).ended).toEqual(
    oneSentence('holdbook migrate'),
  );
  const refused = await holdbook(cwd, ['migrate'], { DATABASE_URL: servers.databaseUrl.replace(/:\w+@/, ':hunter2@') })
    .ended;
  expect(refused).toEqual(oneSentence('password authentication failed'));
  expect(refused.stderr).not.toContain('hunter2');
  writeFileSync(join(cwd, 'holdbook.json'), '{ "processors": { "adyen": { "kind": "external", "fees": {} } } }');
  expect(await holdbook(cwd, ['worker']).ended).toEqual(oneSentence('processors.adyen.fees: there is no such field'));
});

test('the client loads neither the worker nor PostgreSQL code', async () => {
  const refuse = `export const resolve = (name, context, next) => {
    if (/slonik|^pg|temporalio.(worker|core-bridge)|fastify/.test(name)) throw new Error(name);
    return next(name, context); }`;
  const script = (name) => `
    (await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(refuse)}`)});
    console.log(Object.keys(await import('${name}')).join())`;
  const load = (name) => launch(process.execPath, ['--input-type=module', '--eval', script(name)]).ended;
  expect(await load('holdbook/client')).toMatchObject({ status: 0, stdout: 'Holdbook\n' });
  expect(await load('./dist/store/posting/ledger.js')).toMatchObject({ status: 1 });
});
