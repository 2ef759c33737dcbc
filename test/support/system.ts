// The built worker and API, on a database and namespace of their own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import pLimit from 'p-limit';
import { freePort } from '../../cli/port.js';
import { Holdbook } from '../../client/index.js';
import { createKey } from '../../store/key.js';
import { eventually, openBooks, servers, SETTINGS, unique } from './books.js';
import { runCommand, serve as serveInProcess } from './in-process.js';

export const MAIN = resolve('dist/cli/main.js');

/** `npm test` runs what it can inside the test's process. The system tests run everything as it is deployed. */
export const IN_PROCESS = import.meta.env.MODE === 'test';

export function launch(program, args, options = {}) {
  const child = spawn(program, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
    env: {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      NODE_COMPILE_CACHE: join(servers.folder, 'compiled'),
      ...options.env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (output[stream] += data));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended, stop: (signal = 'SIGKILL') => (child.kill(signal), ended) };
}

export const scratchFolder = () => mkdtempSync(join(servers.folder, 'scratch-'));

export async function newNamespace() {
  const namespace = unique('test');
  const holdbook = await Holdbook.connect({ address: servers.temporalAddress, namespace });
  await holdbook.temporal.workflowService.registerNamespace({
    namespace,
    workflowExecutionRetentionPeriod: { seconds: 86_400 },
  });
  return { namespace, holdbook, temporal: holdbook.temporal };
}

export async function startSystem({ settings = SETTINGS, environment = {}, databaseUrl = undefined } = {}) {
  const books = await openBooks(settings, databaseUrl);
  const { namespace, holdbook, temporal } = await newNamespace();
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'holdbook.json'), JSON.stringify(settings));
  const env = {
    DATABASE_URL: books.databaseUrl,
    TEMPORAL_ADDRESS: servers.temporalAddress,
    TEMPORAL_NAMESPACE: namespace,
    ...environment,
  };
  const port = await freePort(0, '--port');
  const key = await createKey(books.database, unique('tester'), 'admin');
  const serve = (...args) =>
    launch(process.execPath, [MAIN, ...args], { cwd, env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const start = (command, ...args) =>
    IN_PROCESS ? serveInProcess(command, { cwd, env, port }) : serve(command, ...args);

  const system = {
    ...books,
    holdbook,
    temporal,
    namespace,
    cwd,
    env,
    key,
    url: `http://127.0.0.1:${port}`,
    worker: start('worker'),
    api: start('api', '--port', String(port)),
    serve,
    /** Replaces the worker with a process, which a test can kill. */
    async spawnWorker() {
      await system.worker.stop('SIGTERM');
      system.worker = serve('worker');
    },
    startWorker: () => (system.worker = start('worker')),
    async restartApi() {
      await system.api.stop('SIGTERM');
      system.api = start('api', '--port', String(port));
      await eventually(() => fetch(`${system.url}/healthz`));
    },
    cli: (...args) =>
      IN_PROCESS ? runCommand(args, { cwd, env }) : launch(process.execPath, [MAIN, ...args], { cwd, env }).ended,
    temporalCli: (...args) => launch(servers.temporalCli, args, { env }).ended,
    async http(method, path, body = undefined, headers = {}) {
      const raw = typeof body === 'string' || body instanceof Uint8Array;
      const response = await fetch(`${system.url}/v1${path}`, {
        method,
        headers: {
          authorization: `Bearer ${key}`,
          ...(body === undefined ? {} : { 'content-type': 'application/json' }),
          ...headers,
        },
        body: raw || body === undefined ? body : JSON.stringify(body),
      });
      const text = await response.text();
      return {
        status: response.status,
        headers: response.headers,
        body: /json/.test(response.headers.get('content-type')) ? JSON.parse(text) : text,
      };
    },
    get: async (path) => {
      const { status, body } = await system.http('GET', path);
      expect({ path, status, body }).toMatchObject({ status: 200 });
      return body;
    },
    start: (id, ...args) =>
      temporal.workflow.start('authorization', { taskQueue: 'holdbook', workflowId: `authorization:${id}`, args }),
    handle: (id) => temporal.workflow.getHandle(`authorization:${id}`),
    async close() {
      await Promise.all([system.worker, system.api].map(({ child, stop }) => stop(child ? 'SIGKILL' : 'SIGTERM')));
      await Promise.all([holdbook.close(), books.close()]);
    },
  };
  await Promise.all([system.worker.started, system.api.started]);
  await eventually(async () => {
    const ready = await fetch(`${system.url}/readyz`).then((response) => response.json(), String);
    expect({ ready, logs: system.worker.output.stderr + system.api.output.stderr }).toMatchObject({
      ready: { ready: true, worker: true },
    });
  });
  return system;
}

/** A system for a whole test file, whose books must verify when the file is done. */
export function useSystem(options = () => ({})) {
  let started;
  beforeAll(async () => {
    started = await startSystem(await options());
  });
  afterAll(async () => {
    const findings = await started.findings();
    await started.close();
    expect(findings).toEqual([]);
  });
  return new Proxy({}, { get: (_target, name) => started[name] });
}

export const inParallel = (items, width, work) => pLimit(width).map(items, work);
