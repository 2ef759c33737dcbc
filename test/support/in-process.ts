// The command line, the worker and the API inside the test's own process, which saves loading them afresh for each.
// Each gets its own variables, working folder and output, as a process would. None of them can be killed.
import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { pino } from 'pino';
import { withCommands } from '../../cli/program.js';
import { LOGGING, openBackend, serveApi, serveWorker, temporalLogger } from '../../cli/serve.js';
import { readSetup } from '../../cli/setup.js';
import { installRuntime, TUNING } from '../../worker/index.js';

const surroundings = new AsyncLocalStorage();

let ownEnv = process.env;
Object.defineProperty(process, 'env', {
  get: () => surroundings.getStore()?.env ?? ownEnv,
  set: (env) => (ownEnv = env),
});
for (const name of ['stdout', 'stderr']) {
  const write = process[name].write.bind(process[name]);
  process[name].write = (text, ...rest) => {
    const output = surroundings.getStore()?.output;
    return output ? ((output[name] += text), true) : write(text, ...rest);
  };
}

// A destination's activity never ends by itself, so each stop would wait out the whole grace time.
TUNING.shutdownGraceTime = '100 milliseconds';

/** What a process would find in its working folder. */
function defaultsIn(cwd) {
  const config = join(cwd, 'holdbook.json');
  return { config: existsSync(config) ? config : undefined, dataDir: join(cwd, '.holdbook') };
}

/** Runs `holdbook <args>`, for a command that ends by itself. */
export function runCommand(args, { cwd, env }) {
  const output = { stdout: '', stderr: '' };
  const program = new Command().exitOverride().hook('preAction', (_program, command) => {
    for (const [name, value] of Object.entries(defaultsIn(cwd)))
      if (command.getOptionValueSource(name) !== 'cli') command.setOptionValue(name, value);
  });
  return surroundings.run({ env: { ...env }, output }, async () => {
    try {
      await withCommands(program).parseAsync(args, { from: 'user' });
      return { status: process.exitCode ?? 0, ...output };
    } catch (error) {
      if (error instanceof CommanderError) return { status: error.exitCode, ...output };
      return { status: 1, ...output, stderr: `${output.stderr}${error.message}\n` };
    } finally {
      process.exitCode = undefined;
    }
  });
}

// Temporal's SDK has one logger for the whole process, so all that run share it, and each gets every line.
const outputs = new Set();
const logger = pino(
  { ...LOGGING, level: 'info' },
  { write: (line) => outputs.forEach((output) => (output.stderr += line)) },
);
installRuntime(temporalLogger(logger));

/** Starts `worker` or `api`. `started` rejects if it cannot. */
export function serve(command, { cwd, env, port }) {
  const output = { stdout: '', stderr: '' };
  outputs.add(output);
  const started = surroundings.run({ env: { ...env } }, async () => {
    const setup = readSetup(defaultsIn(cwd));
    const backend = await openBackend(setup, command === 'api');
    const running = await (command === 'api'
      ? serveApi(backend, logger, { host: '127.0.0.1', port })
      : serveWorker(setup, backend, logger));
    return () => running.stop().finally(backend.close);
  });
  let stopped;
  async function stop(signal) {
    if (signal !== 'SIGTERM') throw new Error(`Only a process can be killed: call spawnWorker first.`);
    await (stopped ??= started.then((end) => end()));
    outputs.delete(output);
    return { status: 0, ...output };
  }
  return { output, started, stop };
}
