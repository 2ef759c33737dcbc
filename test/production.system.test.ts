import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import * as http2 from 'node:http2';
import { connect, createServer } from 'node:net';
import { expect, test } from 'vitest';
import { freePort } from '../cli/port.js';
import { newAuthority } from './support/authority.js';
import { CARD, eventually, servers, unique } from './support/books.js';
import { launch, MAIN, startSystem, useSystem } from './support/system.js';

const system = useSystem();
const status = async (url) => (await fetch(url)).status;

async function serve(command, { env = {}, args = [], ready = 200 } = {}) {
  const port = await freePort(0, '--port');
  const child = launch(process.execPath, [MAIN, command, '--port', String(port), ...args], {
    cwd: system.cwd,
    env: { ...system.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const url = `http://127.0.0.1:${port}`;
  await eventually(async () => expect(await status(`${url}/readyz`)).toBe(ready));
  const ask = (path, body, key = system.key) =>
    fetch(`${url}/v1${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
    });
  return { ...child, url, ask };
}

/** A way to a server that can be opened and cut. */
async function gateTo(target) {
  const [port, sockets] = [await freePort(0, ''), []];
  const server = createServer((socket) => {
    const onward = connect(Number(/:(\d+)(\/|$)/.exec(target)[1]), '127.0.0.1');
    for (const each of [socket, onward]) sockets.push(each.on('error', () => undefined));
    socket.pipe(onward).pipe(socket);
  });
  return {
    address: target.replace(/:\d+(\/|$)/, `:${port}$1`),
    open: () => once(server.listen(port, '127.0.0.1'), 'listening'),
    cut: () => [server.close(), ...sockets.splice(0).map((socket) => socket.destroy())],
  };
}

test('a worker waits for Temporal and says so, and is ready only with it', async () => {
  const temporal = await gateTo(servers.temporalAddress);
  const worker = await serve('worker', { env: { TEMPORAL_ADDRESS: temporal.address }, ready: 503 });
  expect(worker.output.stderr).toMatch(/Waiting .* Temporal at 127/);
  await temporal.open();
  await eventually(async () => expect(await status(`${worker.url}/readyz`)).toBe(200));
  temporal.cut();
  await eventually(async () => expect(await status(`${worker.url}/readyz`)).toBe(503));
  await worker.stop();
});

test('the API waits for PostgreSQL and says so, and is ready without Temporal', async () => {
  const [postgres, temporal] = [await gateTo(system.databaseUrl), await gateTo(servers.temporalAddress)];
  const api = await serve('api', {
    env: { DATABASE_URL: postgres.address, TEMPORAL_ADDRESS: temporal.address },
    ready: 503,
  });
  expect([await status(`${api.url}/healthz`), (await api.ask('/accounts')).status]).toEqual([200, 503]);
  expect(api.output.stderr).toMatch(/Waiting .* PostgreSQL at 127/);
  await postgres.open();
  const expectReadiness = (expected) =>
    eventually(async () => expect(await (await fetch(`${api.url}/readyz`)).json()).toMatchObject(expected));
  await expectReadiness({ ready: true, temporal: false });
  await temporal.open();
  await expectReadiness({ ready: true, temporal: true });
  postgres.cut();
  await expectReadiness({ ready: false, postgres: false, temporal: true });
  await postgres.open();
  temporal.cut();
  await expectReadiness({ ready: true, postgres: true, temporal: false });
  expect(await api.stop('SIGTERM')).toMatchObject({ status: 0, stderr: expect.stringMatching(/Stopping.*\n$/) });
  postgres.cut();
});

test('past its limit the API answers 503 at once, and SIGTERM lets what it has taken finish', async () => {
  const api = await serve('api', { args: ['--max-commands', '2'] });
  const ids = [unique(), unique(), unique()];
  const answers = ids.map((id) => api.ask('/authorizations', { ...CARD, id, paymentMethod: 'card_slow' }));
  const first = await Promise.race(answers);
  expect([first.status, first.headers.get('retry-after'), (await first.json()).code]).toEqual([503, '1', 'overloaded']);
  expect((await api.ask('/accounts')).status).toBe(200);
  const { status: exit, stderr } = await api.stop('SIGTERM');
  expect([exit, ...(await Promise.all(answers)).map((each) => each.status).sort()]).toEqual([0, 201, 201, 503]);
  const logs = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const placed = { requestId: expect.any(String), workflowId: expect.stringMatching(/^authorization:id-/) };
  expect(logs.filter((line) => line.status === 201)).toMatchObject([placed, placed]);
  expect(stderr).not.toContain(system.key);
});

test('an address that keeps sending wrong keys is turned away, and a working key is not', async () => {
  const api = await serve('api');
  const statuses = [(await api.ask('/accounts')).status];
  const guesses = [...Array(101).fill('stale'), ...Array(20).keys()];
  for (const guess of guesses) statuses.push((await api.ask('/accounts', undefined, `hb_${guess}`)).status);
  statuses.push((await api.ask('/accounts')).status);
  expect(statuses).toEqual([200, ...Array(100).fill(401), 429, ...Array(19).fill(401), 429, 200]);
  await api.stop();
});

test('the worker logs and measures each command, and every metric of the example rules exists', async () => {
  await system.worker.stop();
  const worker = await serve('worker');
  const id = unique();
  await system.http('POST', '/authorizations', { ...CARD, id }, { 'x-request-id': 'request-7' });
  const metrics = (
    await Promise.all(
      [worker.url, system.url].map(async (url) =>
        (
          await fetch(`${url}/metrics`, {
            headers: url === system.url ? { authorization: `Bearer ${system.key}` } : {},
          })
        ).text(),
      ),
    )
  ).join('');
  expect(metrics).toMatch(
    /holdbook_activity_duration_seconds_count\{activity="placeHold",outcome="ok"\} 1\n[^]*holdbook_open_holds [1-9]/,
  );
  for (const queue of ['holdbook', 'holdbook-background'])
    expect(metrics).toMatch(new RegExp(`^temporal_worker_task_slots_available\\{.*task_queue="${queue}"`, 'm'));
  for (const name of readFileSync('examples/alerts.yml', 'utf8').match(/holdbook_\w+/g))
    expect(metrics).toContain(`# TYPE ${name.replace(/_count$/, '')} `);
  const { status: exit, stderr } = await worker.stop('SIGTERM');
  expect(exit).toBe(0);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toContainEqual(
    expect.objectContaining({ requestId: 'request-7', workflowId: `authorization:${id}`, outcome: 'ok' }),
  );
  system.startWorker();
});

test('Temporal is reached over TLS, with a client certificate and an API key', async () => {
  const authority = newAuthority();
  const { cert, key } = authority.issue('localhost');
  const [onward, keys] = [http2.connect(`http://${servers.temporalAddress}`), new Set()];
  const proxy = http2.createSecureServer({
    key: readFileSync(key),
    cert: readFileSync(cert),
    ca: readFileSync(authority.cert),
    requestCert: true,
    rejectUnauthorized: true,
  });
  proxy.on('stream', (stream, { authorization, ...headers }) => {
    keys.add(authorization);
    const call = stream.pipe(onward.request({ ...headers, ':scheme': 'http' }));
    let trailers;
    for (const [each, other] of [
      [stream, call],
      [call, stream],
    ])
      each.on('error', () => other.destroy());
    stream.on('close', () => call.close()).on('wantTrailers', () => stream.sendTrailers(trailers ?? {}));
    call.on('trailers', (given) => (trailers = given));
    call.on('response', (response) => {
      if (stream.destroyed) return;
      const bare = 'grpc-status' in response;
      stream.respond(response, { endStream: bare, waitForTrailers: !bare });
      if (!bare) call.pipe(stream);
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const secure = await startSystem({
    environment: {
      TEMPORAL_ADDRESS: `127.0.0.1:${proxy.address().port}`,
      TEMPORAL_API_KEY: 'cloud-key',
      TEMPORAL_TLS_SERVER_NAME: 'localhost',
      TEMPORAL_TLS_SERVER_CA_CERT_PATH: authority.cert,
      TEMPORAL_TLS_CLIENT_CERT_PATH: cert,
      TEMPORAL_TLS_CLIENT_KEY_PATH: key,
    },
  });
  const placed = await secure.http('POST', '/authorizations', { ...CARD, id: 'secure' });
  await secure.close();
  onward.destroy();
  proxy.close();
  expect([placed.status, ...keys]).toEqual([201, 'Bearer cloud-key']);
  expect(secure.worker.output.stderr + secure.api.output.stderr).not.toContain('cloud-key');
});

test('--metrics-port needs no key, and the public port shows no metrics without one, even while it waits', async () => {
  const [postgres, port] = [await gateTo(system.databaseUrl), await freePort(0, '')];
  const api = await serve('api', {
    env: { DATABASE_URL: postgres.address },
    args: ['--metrics-port', String(port)],
    ready: 503,
  });
  const own = `http://127.0.0.1:${port}`;
  const statuses = () =>
    Promise.all([`${api.url}/metrics`, `${own}/metrics`, `${own}/readyz`, `${own}/v1/accounts`].map(status));
  expect(await statuses()).toEqual([503, 200, 503, 404]);
  await postgres.open();
  await eventually(async () => expect(await statuses()).toEqual([401, 200, 200, 404]));
  expect(await (await fetch(`${own}/metrics`)).text()).toMatch(
    /^holdbook_database_up 1[^]*route="\/metrics"|route="\/metrics"[^]*^holdbook_database_up 1/m,
  );
  expect(await api.stop('SIGTERM')).toMatchObject({ status: 0 });
  postgres.cut();
});

test('the API and doctor say when the temporary folder is unusable', async () => {
  const env = { TMPDIR: `${system.cwd}/missing` };
  const said = /temporary folder .*missing cannot be written to \(ENOENT\)[^]*TMPDIR/;
  expect((await (await serve('api', { env })).stop('SIGTERM')).stderr).toMatch(said);
  const doctor = launch(process.execPath, [MAIN, 'doctor'], { cwd: system.cwd, env: { ...system.env, ...env } });
  expect(await doctor.ended).toMatchObject({ status: 1, stdout: expect.stringMatching(said) });
});
