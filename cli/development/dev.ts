import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { temporalOptions } from '../../client/environment.js';
import type { Database } from '../../store/database.js';
import { createKey, findKey } from '../../store/key.js';
import { prepareDatabase } from '../migrate.js';
import { shellWord } from '../output.js';
import { createLogger, measureWorker, openBackend, serveApi, serveWorker, stopRequested } from '../serve.js';
import { readSettings } from '../settings.js';
import { devFilePath, findConfig, inClear, type CommonOptions, type DevFile } from '../setup.js';
import { lockFolder, startStack } from './stack/index.js';
import { freePort } from '../port.js';

export interface DevOptions extends CommonOptions {
  port: number;
  temporalPort: number;
  uiPort: number;
  postgresPort: number;
  worker: boolean;
  sample?: boolean;
}

/** The same key from run to run, so that pasted commands and scripts keep working. */
async function adminKey(database: Database, dataDir: string): Promise<string> {
  const path = join(dataDir, 'api-key');
  let key = existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
  if (key !== undefined && (await findKey(database, key))?.suspended === false) return key;
  key = undefined;
  for (let number = 1; key === undefined; number++)
    key = await createKey(database, number === 1 ? 'dev' : `dev-${number}`, 'admin');
  writeFileSync(path, key, { mode: 0o600 });
  return key;
}

function welcome(dev: DevFile, { dataDir, worker }: DevOptions): string {
  const { apiUrl, apiKey, temporalAddress, temporalNamespace, temporalUiUrl, temporalCli } = dev;
  const suffix = Date.now().toString(36).slice(-4);
  const curl = `curl -sS -w '\\n' -H 'Authorization: Bearer ${apiKey}'`;
  const json = `-H 'Content-Type: application/json' -d`;
  const hold = '"amount":"100.00","currency":"USD","customer":"c-77","processor":"sandbox","paymentMethod":"card_ok"';
  const temporal = `${shellWord(temporalCli ?? 'temporal')} workflow`;
  const target = `--address ${shellWord(temporalAddress)} -n ${shellWord(temporalNamespace)} -w authorization:order-${suffix}-b`;
  const folder = dataDir === '.holdbook' ? '' : ` --data-dir ${shellWord(dataDir)}`;
  const holdbook = `node ${shellWord(relative('.', process.argv[1] ?? ''))}`;
  return `
Holdbook is ready${worker ? '' : ', without a worker'}. Ctrl-C stops it; its data stays in ${dataDir}.

  Console      ${apiUrl}/#key=${apiKey}
  API          ${apiUrl}
  API docs     ${apiUrl}/docs
  Temporal     ${temporalAddress}${temporalUiUrl === null ? '' : `\n  Temporal UI  ${temporalUiUrl}`}
  Admin key    ${apiKey}

Hold 100.00, capture 60.00 and read the books:

  ${curl} ${json} '{"id":"order-${suffix}-a",${hold}}' ${apiUrl}/v1/authorizations
  ${curl} ${json} '{"amount":"60.00"}' ${apiUrl}/v1/authorizations/order-${suffix}-a/capture
  ${curl} '${apiUrl}/v1/reports/trial-balance?format=csv'

The same through Temporal, and a check of the whole ledger:

  ${temporal} start ${target} --task-queue holdbook --type authorization --input '{${hold}}'
  ${temporal} signal ${target} --name capture --input '{"amount":"60.00"}'
  ${holdbook} verify${folder}
`;
}

export async function dev(options: DevOptions): Promise<void> {
  const { dataDir } = options;
  const { DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress } = process.env;
  const config = findConfig(options.config);
  const settings = readSettings(config, { withSandbox: true });
  const given = temporalOptions(process.env);
  const stopping = stopRequested();
  const undo: (() => unknown)[] = [await lockFolder(dataDir)];
  const forget = (): void => {
    rmSync(devFilePath(dataDir), { force: true });
  };
  try {
    forget();
    const port = await freePort(options.port, '--port');
    const codecUrl = process.env.HOLDBOOK_PAYLOAD_KEYS ? `http://127.0.0.1:${port}/v1/codec` : undefined;
    const stack = await startStack(dataDir, {
      ...options,
      databaseUrl,
      temporalAddress,
      namespace: given.namespace,
      codecUrl,
    });
    undo.push(stack.stop);
    const temporal = temporalAddress ? given : { address: stack.temporalAddress, namespace: given.namespace };
    const setup = {
      settings,
      databaseUrl: databaseUrl || inClear(stack.databaseUrl),
      replicaUrl: process.env.DATABASE_REPLICA_URL || undefined,
      temporal,
      temporalUiUrl: stack.temporalUiUrl ?? process.env.TEMPORAL_UI_URL,
    };
    await prepareDatabase(setup);
    const backend = await openBackend(setup);
    undo.push(backend.close);

    const logger = createLogger('warn');
    if (options.worker) await measureWorker(backend);
    const worker = options.worker ? await serveWorker(setup, backend, logger) : undefined;
    if (worker) undo.push(worker.stop);
    if (options.sample) await (await import('./sample.js')).fillWithSample(backend, worker !== undefined);
    const api = await serveApi(backend, logger, { host: '127.0.0.1', port });
    undo.push(api.stop, forget);

    const file: DevFile = {
      apiUrl: api.url,
      apiKey: await adminKey(backend.ledger.database, dataDir),
      databaseUrl: stack.databaseUrl,
      embeddedDatabase: !databaseUrl,
      temporalAddress: stack.temporalAddress,
      temporalNamespace: given.namespace,
      temporalUiUrl: stack.temporalUiUrl,
      temporalCli: stack.temporalCli,
      config,
      pid: process.pid,
    };
    writeFileSync(`${devFilePath(dataDir)}.new`, JSON.stringify(file, null, 2), { mode: 0o600 });
    renameSync(`${devFilePath(dataDir)}.new`, devFilePath(dataDir));
    console.log(options.json ? JSON.stringify(file) : welcome(file, options));

    const failure = await Promise.race([
      stopping,
      stack.ended,
      ...(worker ? [worker.stopped.then(() => 'The worker has stopped.')] : []),
    ]);
    if (failure !== undefined) throw new Error(failure);
  } finally {
    // A step that hangs on a dead server must not keep the rest running.
    for (const step of undo.reverse())
      await Promise.race([
        Promise.resolve()
          .then(step)
          .catch(() => undefined),
        sleep(20_000, null, { ref: false }),
      ]);
  }
}
