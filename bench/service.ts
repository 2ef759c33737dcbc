// The built `holdbook worker` and `holdbook api` as processes, on a database and a namespace of their own.
import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { freePort } from '../cli/port.js';
import { Holdbook } from '../client/index.js';
import { isWorkerPolling } from '../client/worker.js';
import { SCHEDULES } from '../domain/history/job.js';
import { newId } from '../store/id.js';
import { MAIN, newLedger, type Rig } from './rig.js';

export const CARD = { amount: '100.00', currency: 'USD', processor: 'sandbox', paymentMethod: 'card_ok' };

export interface Service {
  ledger: Awaited<ReturnType<typeof newLedger>>;
  holdbook: Holdbook;
  key: string;
  folder: string;
  /** Runs a script with Node. It ends with this process, or with `stop`. */
  launch: (...args: string[]) => ChildProcess;
  startApi: () => Promise<{ url: string; process: ChildProcess }>;
  stop: () => Promise<void>;
}

export async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

function knowsNamespace({ temporal }: Holdbook): Promise<boolean> {
  return isWorkerPolling(temporal).then(
    () => true,
    () => false,
  );
}

export async function openService(
  rig: Rig,
  settings: object = {},
  main = MAIN,
  secrets: Record<string, string> = {},
): Promise<Service> {
  const [ledger, namespace, folder] = [await newLedger(rig, main), newId(), mkdtempSync(join(rig.folder, 'service-'))];
  const holdbook = await Holdbook.connect({
    address: rig.temporalAddress,
    namespace,
    apiKey: undefined,
    tls: false,
    payloadKeys: secrets.HOLDBOOK_PAYLOAD_KEYS ?? '',
  });
  await holdbook.temporal.workflowService.registerNamespace({
    namespace,
    workflowExecutionRetentionPeriod: { seconds: 86_400 as never },
  });
  // The real server takes a while to tell its services.
  while (!(await knowsNamespace(holdbook))) await sleep(250);
  const processors = { sandbox: { kind: 'sandbox' }, adyen: { kind: 'external' } };
  writeFileSync(join(folder, 'holdbook.json'), JSON.stringify({ processors, ...settings }));
  const env = {
    PATH: process.env.PATH,
    DATABASE_URL: ledger.url,
    TEMPORAL_ADDRESS: rig.temporalAddress,
    TEMPORAL_NAMESPACE: namespace,
    ...secrets,
  };
  const [log, children] = [openSync(join(folder, 'service.log'), 'a'), new Set<ChildProcess>()];
  const launch = (...args: string[]): ChildProcess => {
    const child = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', log, log, 'ipc'] });
    children.add(child);
    return child;
  };
  // Made by the build itself, whose tables may be an earlier release's.
  const command = [main, 'keys', 'create', '--name', 'bench', '--role', 'admin'];
  const { stdout: key } = await promisify(execFile)(process.execPath, command, { cwd: folder, env });
  return {
    ledger,
    holdbook,
    folder,
    launch,
    key: key.trim(),
    async startApi() {
      const port = String(await freePort(0, '--port'));
      const api = { url: `http://127.0.0.1:${port}`, process: launch(main, 'api', '--port', port) };
      while (!(await fetch(`${api.url}/readyz`).catch(() => undefined))?.ok) await sleep(100);
      return api;
    },
    async stop() {
      await Promise.all([...children].map(kill));
      await Promise.all([holdbook.close(), ledger.database.end()]);
    },
  };
}

/** Starts a worker, waits until it has placed and captured a hold, and pauses any schedules. */
export async function startWorker(service: Service, ...args: string[]): Promise<ChildProcess> {
  const worker = service.launch(...(args.length > 0 ? args : [MAIN, 'worker']));
  await holdAndCapture(service, 120_000);
  const { schedule } = service.holdbook.temporal;
  // The floor's worker has none.
  await Promise.allSettled(Object.keys(SCHEDULES).map((name) => schedule.getHandle(`holdbook-${name}`).pause()));
  return worker;
}

/** Returns the authorization's id. */
export async function holdAndCapture({ holdbook }: Service, timeoutMilliseconds = 10_000): Promise<string> {
  const id = newId();
  const held = await holdbook.authorize({ ...CARD, id, customer: id }, { timeoutMilliseconds });
  const answer = held.ok ? await holdbook.capture(id, {}, { timeoutMilliseconds }) : held;
  if (!answer.ok) throw new Error(answer.detail);
  return id;
}

export async function sell({ holdbook }: Service): Promise<void> {
  const id = newId();
  const answer = await holdbook.authorize({ ...CARD, id, customer: id, autoCapture: 'now' });
  if (!answer.ok) throw new Error(answer.detail);
}

/** The highest resident memory of each process while `work` runs, in megabytes. */
export async function peakMegabytes(children: ChildProcess[], work: () => Promise<unknown>): Promise<number[]> {
  const peaks = children.map(() => 0);
  const finished = work().then(() => true);
  for (let done = false; ; done = await Promise.race([finished, sleep(500, false)])) {
    for (const [index, { pid }] of children.entries()) {
      // It fails for a process that has just ended.
      const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]).catch(() => ({
        stdout: '0',
      }));
      peaks[index] = Math.max(peaks[index] ?? 0, Number(stdout) / 1024);
    }
    if (done) break;
  }
  return peaks;
}
