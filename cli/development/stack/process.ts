// Servers that never outlive us, even when we are killed with SIGKILL.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// Runs a server, and signals it when standard input closes. The kernel closes that pipe however we end.
const SUPERVISOR = `
  signal=$1; pidfile=$2; shift 2
  exec 3<&0
  "$@" </dev/null 3<&- & server=$!
  echo $server > "$pidfile"
  { read -r _ <&3; kill -s "$signal" $server; } & watcher=$!
  wait $server; status=$?
  kill $watcher 2>/dev/null; wait $watcher
  rm -f "$pidfile"
  exit $status`;

export interface Server {
  /** Resolves, with what to tell the user, when the server ends for any reason. */
  ended: Promise<string>;
  stop: () => Promise<unknown>;
}

export interface ServerOptions {
  name: string;
  command: string[];
  /** Holds its log and pid file. The command line must name this folder. */
  folder: string;
  stopSignal: 'INT' | 'TERM';
  environment?: NodeJS.ProcessEnv;
  isReady: () => Promise<boolean>;
}

function commandLineOf(pid: number): string {
  try {
    if (existsSync('/proc/self')) return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
    return spawnSync('ps', ['-ww', '-p', String(pid), '-o', 'command='], { encoding: 'utf8' }).stdout;
  } catch {
    return '';
  }
}

/** Ends the server that an earlier run on this folder left behind, which is usually shutting down already. */
export async function endLeftover({
  name,
  folder,
  stopSignal,
}: Pick<ServerOptions, 'name' | 'folder' | 'stopSignal'>): Promise<void> {
  const pidFile = join(folder, `${name.toLowerCase()}.pid`);
  for (let waited = 0; waited < 30_000; waited += 100) {
    let pid: number;
    try {
      pid = Number(readFileSync(pidFile, 'utf8'));
      // The number may have gone to another process since.
      if (!(pid > 1) || !commandLineOf(pid).includes(folder)) return;
      if (waited === 2000) process.kill(pid, `SIG${stopSignal}`);
    } catch {
      return;
    }
    await sleep(100);
  }
  throw new Error(`An earlier ${name} is still running on ${folder}. End the process whose id is in ${pidFile}.`);
}

export async function startServer({
  name,
  command,
  folder,
  stopSignal,
  environment,
  isReady,
}: ServerOptions): Promise<Server> {
  const [logFile, pidFile] = [join(folder, `${name.toLowerCase()}.log`), join(folder, `${name.toLowerCase()}.pid`)];
  const log = openSync(logFile, 'w', 0o600);
  // Detached, so that Ctrl-C reaches only us and we stop things in order.
  const child = spawn('/bin/sh', ['-c', SUPERVISOR, 'holdbook-supervisor', stopSignal, pidFile, ...command], {
    stdio: ['pipe', log, log],
    detached: true,
    env: { ...process.env, ...environment },
  });
  closeSync(log);
  const ended = new Promise<string>((resolve) => {
    child.once('error', (error) => {
      resolve(`${name} could not be started: ${error.message}.`);
    });
    child.once('exit', () => {
      const last = existsSync(logFile)
        ? readFileSync(logFile, 'utf8').trim().split('\n').slice(-2).join(' ').slice(-400)
        : '';
      resolve(`${name} has stopped. ${logFile} ends with: ${last}`);
    });
  });
  const stop = async (): Promise<void> => {
    child.stdin?.destroy();
    await ended;
  };

  for (const deadline = Date.now() + 120_000; !(await isReady());) {
    const failure = await Promise.race([ended, sleep(100)]);
    if (failure === undefined && Date.now() < deadline) continue;
    await stop();
    throw new Error(failure ?? `${name} did not become ready in two minutes. See ${logFile}.`);
  }
  return { ended, stop };
}
