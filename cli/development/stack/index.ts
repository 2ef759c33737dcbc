// The embedded servers behind `dev`, `demo` and the tests.
import { hash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../../port.js';
import { inClear } from '../../setup.js';
import { POSTGRES, startPostgres } from './postgres.js';
import { endLeftover, type Server } from './process.js';
import { chooseTemporalCli } from './temporal-binary.js';
import { startTemporal, TEMPORAL } from './temporal.js';

export interface StackOptions {
  postgresPort?: number;
  temporalPort?: number;
  uiPort?: number;
  namespace?: string;
  /** Where the Temporal UI has payloads decrypted. */
  codecUrl?: string | undefined;
  /** A server to use instead of an embedded one. */
  databaseUrl?: string | undefined;
  temporalAddress?: string | undefined;
}

export interface Stack extends Server {
  databaseUrl: string;
  temporalAddress: string;
  temporalUiUrl: string | null;
  temporalCli: string | null;
}

/** Claims a data folder, making it if need be. A listening socket is a lock that ends with its process. */
export async function lockFolder(folder: string): Promise<() => void> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const name = `holdbook-${hash('sha256', realpathSync(folder)).slice(0, 16)}`;
  const path = process.platform === 'linux' ? `\0${name}` : join(tmpdir(), name);
  const taken = new Error(
    `Another "holdbook dev" is using ${folder}: stop it, or choose another folder with --data-dir.`,
  );
  const probe = connect(path);
  const answered = await once(probe, 'connect').then(
    () => true,
    () => false,
  );
  probe.destroy();
  if (answered) throw taken;
  if (process.platform !== 'linux') rmSync(path, { force: true });
  const lock = createServer((socket) => socket.destroy())
    .listen(path)
    .unref();
  await once(lock, 'listening').catch(() => Promise.reject(taken));
  return () => void lock.close();
}

/** The caller must have the folder to itself. Ports default to any free one. */
export async function startStack(path: string, options: StackOptions = {}): Promise<Stack> {
  const {
    postgresPort = 0,
    temporalPort = 0,
    uiPort = 0,
    namespace = 'default',
    databaseUrl,
    temporalAddress,
  } = options;
  const folder = realpathSync(path);
  await Promise.all([endLeftover({ ...POSTGRES, folder }), endLeftover({ ...TEMPORAL, folder })]);
  const postgresOn = databaseUrl ? undefined : await freePort(postgresPort, '--postgres-port');
  const temporalOn = temporalAddress
    ? undefined
    : {
        port: await freePort(temporalPort, '--temporal-port'),
        uiPort: await freePort(uiPort, '--ui-port'),
        cli: chooseTemporalCli(folder),
        namespace,
        codecUrl: options.codecUrl,
      };

  const starting = [
    Promise.resolve(temporalOn && startTemporal(folder, temporalOn)),
    Promise.resolve(postgresOn === undefined ? undefined : startPostgres(folder, postgresOn)),
  ] as const;
  const servers = (await Promise.allSettled(starting)).flatMap((result) =>
    result.status === 'fulfilled' ? (result.value ?? []) : [],
  );
  const stop = (): Promise<unknown> => Promise.all(servers.map((server) => server.stop()));
  try {
    const [temporal, postgres] = await Promise.all(starting);
    return {
      databaseUrl: postgres?.url ?? databaseUrl ?? '',
      temporalAddress: temporal?.address ?? temporalAddress ?? '',
      temporalUiUrl: temporal?.uiUrl ?? null,
      temporalCli: temporalOn?.cli ?? null,
      ended: Promise.race(servers.map(({ ended }) => ended)),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Runs `use` on servers in a temporary folder, which is gone afterwards. */
export async function withThrowawayStack<Result>(
  use: (stack: Stack, folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'holdbook-demo-'));
  try {
    const stack = await startStack(folder);
    return await use({ ...stack, databaseUrl: inClear(stack.databaseUrl) }, folder).finally(() => stack.stop());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
