// One build of Holdbook, released or today's, on a database. It is driven only as its users can, so nothing here
// depends on the build's code.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import pg from 'pg';
import { freePort } from '../../cli/port.js';
import { SCHEDULES } from '../../domain/history/job.js';
import { eventually, servers, STRIPE_SECRETS } from '../support/books.js';
import { sign } from '../support/stripe.js';
import { runCommand, serve } from '../support/in-process.js';
import { IN_PROCESS, launch, newNamespace, scratchFolder } from '../support/system.js';

export const TODAY = resolve('.');
export const run = promisify(execFile);

/** Those that it runs with. Today's tools can build it. */
function hasPackagesOf(folder) {
  const [ours, theirs] = [TODAY, folder].map(
    (each) => JSON.parse(readFileSync(join(each, 'package-lock.json'), 'utf8')).packages,
  );
  return Object.entries(theirs).every(
    ([path, { integrity, dev }]) => path === '' || dev || ours[path]?.integrity === integrity,
  );
}

/** Builds a commit of this repository, once, and returns its folder. */
export async function buildOf(commit) {
  const folder = resolve('.cache/releases', commit);
  if (existsSync(folder)) return folder;
  // Several test files may want it at once, so each builds aside and the first to finish moves its build into place.
  const draft = `${folder}-${process.pid}`;
  mkdirSync(draft, { recursive: true });
  await run('sh', ['-ec', 'git archive "$1" | tar -x -C "$2"', 'sh', commit, draft]);
  // Linking today's packages is far quicker than installing the same ones again.
  const link = 'cp -al node_modules "$1" && rm "$1/node_modules/.installed"';
  const linked = hasPackagesOf(draft) && (await run('sh', ['-c', link, 'sh', draft]).catch(() => false));
  await run('npm', ['run', linked ? 'prepare' : 'build'], { cwd: draft });
  await rename(draft, folder).catch((error) =>
    existsSync(folder) ? rm(draft, { recursive: true }) : Promise.reject(error),
  );
  return folder;
}

export async function query(databaseUrl, text, values = undefined) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  return client.query(text, values).finally(() => client.end());
}

/** A namespace in which no job starts by itself: a worker leaves a paused schedule paused. */
export async function quietNamespace() {
  const { namespace, holdbook, temporal } = await newNamespace();
  const action = { type: 'startWorkflow', workflowType: 'none', taskQueue: 'none' };
  for (const name of Object.keys(SCHEDULES))
    await eventually(() =>
      temporal.schedule.create({ scheduleId: `holdbook-${name}`, spec: {}, action, state: { paused: true } }),
    );
  await holdbook.close();
  return namespace;
}

const jsonOrText = (text) => (/^[[{]/.test(text) ? JSON.parse(text) : text);

/** What the changelog tells those to add who send operators' commands through Temporal, as the fixtures' story does. */
const UPGRADE_STEP = { temporalCallers: { role: 'operator' } };

export class Installation {
  cwd = scratchFolder();
  children = [];

  constructor(build, { databaseUrl, namespace, settings, key, environment }) {
    Object.assign(this, { build, namespace, key });
    this.manifest = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
    this.env = {
      DATABASE_URL: databaseUrl,
      TEMPORAL_ADDRESS: servers.temporalAddress,
      TEMPORAL_NAMESPACE: namespace,
      ...STRIPE_SECRETS,
      ...environment,
    };
    this.configure(settings ?? {});
  }

  configure(settings) {
    writeFileSync(
      join(this.cwd, 'holdbook.json'),
      JSON.stringify({ ...settings, ...(this.build === TODAY && UPGRADE_STEP) }),
    );
  }

  launch(args, stdio = ['ignore', 'pipe', 'pipe']) {
    const main = join(this.build, this.manifest.bin.holdbook);
    this.children.push(launch(process.execPath, [main, ...args], { cwd: this.cwd, env: this.env, stdio }));
    return this.children.at(-1);
  }

  /** Runs a command that must succeed, and returns what it printed. */
  async cli(...args) {
    const result = await (IN_PROCESS ? runCommand(args, this) : this.launch(args).ended);
    if (result.status !== 0) throw new Error(`holdbook ${args.join(' ')} failed: ${result.stderr}${result.stdout}`);
    return jsonOrText(result.stdout.trim());
  }

  /** Starts `worker` or `api`, and waits until it is ready. */
  async start(command) {
    const port = await freePort(0, '--port');
    const url = `http://127.0.0.1:${port}`;
    if (IN_PROCESS) {
      const { started, stop } = serve(command, { ...this, port });
      await started;
      this.children.push({ stop: () => stop('SIGTERM') });
      // In one process, the API serves the worker's metrics too.
      return (this[command] = { url: this.api?.url ?? url });
    }
    const started = this.launch([command, '--port', String(port)], ['ignore', 'pipe', 'pipe', 'ipc']);
    const isReady = () =>
      fetch(`${url}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      );
    await eventually(async () => expect(started.child.exitCode !== null || (await isReady())).toBe(true));
    if (started.child.exitCode !== null) throw new Error(`holdbook ${command} exited: ${started.output.stderr}`);
    return (this[command] = { ...started, url });
  }

  async http({ http, body, key, signed, as = this.key }) {
    const [method, path] = http.split(' ');
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const headers = {
      ...(signed ? { 'stripe-signature': sign(text) } : { authorization: `Bearer ${as}` }),
      ...(typeof body === 'object' && { 'content-type': 'application/json' }),
      ...(key && { 'idempotency-key': key }),
    };
    const response = await fetch(this.api.url + path, { method, headers, body: text });
    const replayed = response.headers.has('idempotent-replayed');
    return { status: response.status, replayed, body: jsonOrText(await response.text()) };
  }

  async client({ client: method, args }) {
    this.holdbook ??= import(join(this.build, this.manifest.exports['./client'].default)).then(({ Holdbook }) =>
      Holdbook.connect({
        address: servers.temporalAddress,
        namespace: this.namespace,
        payloadKeys: this.env.HOLDBOOK_PAYLOAD_KEYS,
      }),
    );
    return (await this.holdbook)[method](...args);
  }

  /** Takes `{ http, body?, key?, as? }`, `{ client, args }`, `{ cli }` or, for Temporal's own command line, `{ temporal }`. */
  async ask(request) {
    if (request.cli) return this.cli(...request.cli);
    if (request.temporal) {
      const args = ['workflow', ...request.temporal, '--output', 'json'];
      const { status, stdout } = await launch(servers.temporalCli, args, { env: this.env }).ended;
      return { status, result: stdout && JSON.parse(stdout).result };
    }
    // A busy machine may not answer in time. Every request here is safe to repeat.
    for (;;) {
      const answer = await (request.http ? this.http(request) : this.client(request));
      if ((answer.body ?? answer).code !== 'outcome_pending') return answer;
    }
  }

  async stop() {
    await Promise.all(this.children.splice(0).map(({ stop }) => stop()));
    await (await this.holdbook)?.close();
    this.holdbook = undefined;
  }
}
