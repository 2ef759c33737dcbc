// The servers of the benchmarks and the chaos run: Temporal's development server, or its real one on a PostgreSQL of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Option } from 'commander';
import { startStack } from '../cli/development/stack/index.js';
import { startPostgres } from '../cli/development/stack/postgres.js';
import { startServer, type Server } from '../cli/development/stack/process.js';
import { answers, startTemporal, TEMPORAL } from '../cli/development/stack/temporal.js';
import { freePort } from '../cli/port.js';
import type { Rig } from './rig.js';

const VERSION = '1.32.0';
const PROGRAMS = fileURLToPath(new URL(`../../.cache/temporal-server-${VERSION}`, import.meta.url));
const SETTINGS = fileURLToPath(new URL('../../deploy/temporal.yaml', import.meta.url));

export const TEMPORAL_OPTION = new Option(
  '--temporal <store>',
  "sqlite is Temporal's development server; postgres is its real one, built with Go",
)
  .choices(['sqlite', 'postgres'])
  .default('sqlite');
export type TemporalStore = 'sqlite' | 'postgres';

export type Servers = Rig & {
  /** After it has been killed. */
  restartTemporal: () => Promise<Server>;
};

export const portOf = (address: string | null): number => Number(/:(\d+)(\/\w*)?$/.exec(address ?? '')?.[1]);

function program(name: 'server' | 'tools/sql'): string {
  const path = join(PROGRAMS, name.replace('tools/', ''));
  if (existsSync(path)) return path;
  console.error(`Building Temporal's ${name} ${VERSION} with Go, once. That takes some minutes.`);
  const env = { ...process.env, GOBIN: PROGRAMS };
  execFileSync('go', ['install', `go.temporal.io/server/cmd/${name}@v${VERSION}`], { env, stdio: ['ignore', 2, 2] });
  return path;
}

function createSchemas({ hostname, port, username, password }: URL): void {
  const env = {
    SQL_PLUGIN: 'postgres12',
    SQL_HOST: hostname,
    SQL_PORT: port,
    SQL_USER: username,
    SQL_PASSWORD: password,
  };
  for (const [database, schema] of Object.entries({ temporal: 'temporal', temporal_visibility: 'visibility' })) {
    for (const step of [['create'], ['setup', '-v', '0.0'], ['update', '--schema-name', `postgresql/v12/${schema}`]])
      execFileSync(program('tools/sql'), ['--database', database, ...step], { env, stdio: 'pipe' });
  }
}

/** The server reads the same variables in Temporal's own image. */
async function environmentFor({ hostname, port, username, password }: URL): Promise<NodeJS.ProcessEnv> {
  const environment: NodeJS.ProcessEnv = {
    ...{ DB: 'postgres12', POSTGRES_SEEDS: hostname, DB_PORT: port, POSTGRES_USER: username, POSTGRES_PWD: password },
    ...{ BIND_ON_IP: '127.0.0.1', DYNAMIC_CONFIG_FILE_PATH: SETTINGS, LOG_LEVEL: 'error', GOGC: '400' },
  };
  const ports = ['FRONTEND', 'HISTORY', 'MATCHING', 'WORKER'].flatMap((name) => [`${name}_GRPC`, `${name}_MEMBERSHIP`]);
  for (const name of [...ports, 'FRONTEND_HTTP']) environment[`${name}_PORT`] = String(await freePort(0, ''));
  return environment;
}

export async function startServers(folder: string, store: TemporalStore): Promise<Servers> {
  if (store === 'sqlite') {
    const stack = await startStack(folder);
    const ports = { port: portOf(stack.temporalAddress), uiPort: portOf(stack.temporalUiUrl) };
    const restartTemporal = (): Promise<Server> =>
      startTemporal(folder, { cli: stack.temporalCli ?? '', namespace: 'default', ...ports });
    return { ...stack, folder, restartTemporal };
  }
  const [command, temporalStore] = [[program('server'), '--allow-no-auth', 'start'], join(folder, 'temporal-store')];
  mkdirSync(temporalStore);
  const postgres = await startPostgres(temporalStore, await freePort(0, ''));
  createSchemas(new URL(postgres.url));
  const environment = await environmentFor(new URL(postgres.url));
  const temporalAddress = `127.0.0.1:${environment.FRONTEND_GRPC_PORT ?? ''}`;
  const restartTemporal = (): Promise<Server> =>
    startServer({
      ...TEMPORAL,
      folder,
      command,
      environment,
      isReady: () => answers(temporalAddress, 'temporal-system'),
    });
  const [temporal, stack] = await Promise.all([restartTemporal(), startStack(folder, { temporalAddress })]);
  const stop = (): Promise<unknown> => Promise.all([stack.stop(), temporal.stop().then(postgres.stop)]);
  return { ...stack, folder, temporalStore, restartTemporal, stop };
}
