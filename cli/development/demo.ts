// Sets the stage for the tour: a throwaway stack, and a worker in a process of its own so that it can be killed.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { prepareDatabase } from '../migrate.js';
import { openBackend, stopRequested } from '../serve.js';
import { readSettings } from '../settings.js';
import type { CommonOptions } from '../setup.js';
import { withThrowawayStack } from './stack/index.js';
import { tour } from './tour.js';

export async function demo({ json }: CommonOptions): Promise<void> {
  const say = json ? console.error : console.log;
  const stopping = stopRequested();
  let worker: ChildProcess | undefined;
  const killWorker = async (): Promise<void> => {
    if (worker?.kill('SIGKILL')) await once(worker, 'exit');
  };

  say('Starting a throwaway PostgreSQL, Temporal server and worker...');
  await withThrowawayStack(async ({ databaseUrl, temporalAddress }, folder) => {
    const config = join(folder, 'holdbook.json');
    writeFileSync(config, JSON.stringify({ processors: { sandbox: { kind: 'sandbox' } } }));
    const setup = {
      settings: readSettings(config, { withSandbox: false }),
      databaseUrl,
      temporal: { address: temporalAddress, namespace: 'default' },
    };
    await prepareDatabase(setup);
    const backend = await openBackend(setup);
    const startWorker = (): void => {
      // None of the user's own servers reach it. The IPC channel lets it see us die.
      const env = {
        PATH: process.env.PATH,
        DATABASE_URL: databaseUrl,
        TEMPORAL_ADDRESS: temporalAddress,
        HOLDBOOK_PAYLOAD_KEYS: process.env.HOLDBOOK_PAYLOAD_KEYS,
        LOG_LEVEL: 'fatal',
      };
      const main = fileURLToPath(new URL('../main.js', import.meta.url));
      worker = spawn(process.execPath, [main, 'worker', '--config', config, '--data-dir', folder], {
        env,
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
    };
    startWorker();
    const books = await Promise.race([tour({ ...backend, say, startWorker, killWorker }), stopping]).finally(
      killWorker,
    );
    if (!books) throw new Error('The tour was interrupted.');
    if (json) console.log(JSON.stringify({ ok: true, books }, null, 2));
    await backend.close();
  });
}
