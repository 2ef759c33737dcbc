import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Connection } from '@temporalio/client';
import { startServer, type Server } from './process.js';

export const TEMPORAL = { name: 'Temporal', stopSignal: 'TERM' } as const;

// With GOGC and the two pragmas, the first three about double the development server's throughput.
const DYNAMIC_CONFIG = [
  'history.transferProcessorMaxPollRPS=1000',
  'matching.numTaskqueueReadPartitions=1',
  'matching.numTaskqueueWritePartitions=1',
  'frontend.enableServerVersionCheck=false',
];

export async function answers(address: string, namespace: string): Promise<boolean> {
  const connection = Connection.lazy({ address, interceptors: [] });
  try {
    await connection.withDeadline(Date.now() + 1000, () => connection.workflowService.describeNamespace({ namespace }));
    return true;
  } catch {
    return false;
  } finally {
    await connection.close();
  }
}

/** An older CLI has no news to fetch, and refuses the flag. */
async function optionalFlags(cli: string, codecUrl: string | undefined): Promise<string[]> {
  const { stdout: help } = await promisify(execFile)(cli, ['server', 'start-dev', '--help']);
  return [...(/--ui-disable-news-fetch/.exec(help) ?? []), ...(codecUrl ? ['--ui-codec-endpoint', codecUrl] : [])];
}

export interface TemporalServerOptions {
  cli: string;
  port: number;
  uiPort: number;
  namespace: string;
  codecUrl?: string | undefined;
}

export async function startTemporal(
  folder: string,
  { cli, port, uiPort, namespace, codecUrl }: TemporalServerOptions,
): Promise<Server & { address: string; uiUrl: string }> {
  const address = `127.0.0.1:${port}`;
  const server = await startServer({
    ...TEMPORAL,
    folder,
    environment: { GOGC: '400' },
    command: [
      ...[cli, 'server', 'start-dev', '--ip', '127.0.0.1', '--port', String(port), '--ui-port', String(uiPort)],
      ...['--namespace', namespace, '--db-filename', join(folder, 'temporal.db')],
      ...['--log-level', 'error', ...(await optionalFlags(cli, codecUrl))],
      ...['--sqlite-pragma', 'journal_mode=WAL', '--sqlite-pragma', 'synchronous=NORMAL'],
      ...DYNAMIC_CONFIG.flatMap((value) => ['--dynamic-config-value', value]),
    ],
    isReady: () => answers(address, namespace),
  });
  return { ...server, address, uiUrl: `http://127.0.0.1:${uiPort}` };
}
