// Two workers, two API processes, PostgreSQL and Temporal, and every way in which they are made to fail.
import { spawnSync, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { sql } from 'slonik';
import { MAIN } from '../bench/rig.js';
import { portOf, startServers, type TemporalStore } from '../bench/servers.js';
import { kill, openService, type Service } from '../bench/service.js';
import { startPostgres } from '../cli/development/stack/postgres.js';
import type { Server } from '../cli/development/stack/process.js';
import type { Random } from '../domain/random.js';
import { REPORT_SETTINGS } from './report.js';
import { WEBHOOK_SECRET, type LiveStripe } from './stripe/live.js';

export interface Cluster {
  service: Service;
  apiUrls: string[];
  /** Each returns once the fault is over and what it killed has been started again. */
  faults: Record<string, (random: Random) => Promise<unknown>>;
  /** Workers and API processes that ended although nothing killed them. */
  crashes: string[];
  stop: () => Promise<void>;
}

const SABOTAGE = ['--import', fileURLToPath(new URL('sabotage.js', import.meta.url))];

export interface ClusterOptions {
  temporal: TemporalStore;
  encrypt?: boolean;
  sabotage?: boolean;
}

export async function startCluster(
  folder: string,
  stripe: LiveStripe,
  { temporal, encrypt, sabotage }: ClusterOptions,
): Promise<Cluster> {
  const stack = await startServers(folder, temporal);
  const external = { kind: 'external', report: REPORT_SETTINGS };
  const processors = {
    sandbox: { kind: 'sandbox' },
    stripe: { kind: 'stripe', apiBase: stripe.url, features: ['multicapture', 'increment'] },
    adyen: { ...external, fee: { percent: '2' } },
    // It sends no reports, so any that is uploaded under its name is wrong.
    silent: { ...external, chargebacksFrom: 'splits' },
  };
  const secrets = {
    STRIPE_SECRET_KEY: stripe.secretKey,
    STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
    HOLDBOOK_PAYLOAD_KEYS: encrypt ? `chaos:${randomBytes(32).toString('base64')}` : '',
  };
  const service = await openService(stack, { processors, temporalCallers: { role: 'operator' } }, MAIN, secrets);
  const [servers, crashes]: [Server[], string[]] = [[stack], []];
  const watched = (child: ChildProcess): ChildProcess =>
    child.once(
      'exit',
      (status) => status === null || crashes.push(`${child.spawnargs.slice(2).join(' ')} exited with ${status}`),
    );
  const workerArgs = [...(sabotage ? SABOTAGE : []), MAIN, 'worker'];
  const workers = [service.launch(...workerArgs), service.launch(...workerArgs)].map(watched);

  const apis = await Promise.all([service.startApi(), service.startApi()]);
  const apiProcesses = apis.map((api) => watched(api.process));

  async function restart(children: ChildProcess[], index: number): Promise<void> {
    const child = children[index];
    if (!child) return;
    await kill(child);
    children[index] = watched(service.launch(...child.spawnargs.slice(1)));
  }

  async function crashServer(name: string, start: () => Promise<Server>, milliseconds = 1000): Promise<void> {
    const pid = readFileSync(join(folder, `${name}.pid`), 'utf8').trim();
    const children = spawnSync('pgrep', ['-P', pid], { encoding: 'utf8' }).stdout.split('\n').filter(Boolean);
    spawnSync('sh', ['-c', 'kill -9 "$@"', 'kill', pid, ...children]);
    await sleep(milliseconds);
    // The last of the old processes may need a moment more to let go of its port or its shared memory.
    servers.push(await start().catch(() => sleep(3000).then(start)));
  }

  const cut = sql.unsafe`select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()`;
  return {
    service,
    crashes,
    apiUrls: apis.map(({ url }) => url),
    faults: {
      'worker killed': (random) => restart(workers, random.integer(0, 1)),
      'API killed': (random) => restart(apiProcesses, random.integer(0, 1)),
      'PostgreSQL killed': () => crashServer('postgresql', () => startPostgres(folder, portOf(stack.databaseUrl))),
      'Temporal killed': () => crashServer('temporal', stack.restartTemporal),
      // Past many deadlines, and past the 10 seconds for which a caller waits.
      'Temporal down for long': (random) =>
        crashServer('temporal', stack.restartTemporal, random.integer(15_000, 35_000)),
      'connections cut': () =>
        service.ledger.database.query(cut).catch(() => sleep(200).then(() => service.ledger.database.query(cut))),
      // Past a workflow task's 10 seconds, and sometimes past an activity's 30. It then carries on where it was.
      async 'worker paused'(random) {
        const worker = random.pick(workers);
        worker.kill('SIGSTOP');
        await sleep(random.chance(0.2) ? 32_000 : 12_000);
        worker.kill('SIGCONT');
      },
    },
    async stop() {
      await service.stop();
      for (const server of servers.reverse()) await server.stop();
    },
  };
}
