#!/usr/bin/env node
// Each command loads its own code, so that a quick one does not wait for the worker's.
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Role } from '../domain/actor.js';
import type { DevOptions } from './dev.js';
import type { ListenOptions } from './serve.js';
import type { CommonOptions } from './setup.js';

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Use a port from 0 to 65535.');
  return Number(text);
}

function command(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--config <file>', 'settings (default: holdbook.json, if it exists)')
    .option('--data-dir <dir>', 'where "dev" keeps its data', '.holdbook')
    .option('--json', 'print the result as JSON');
}

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
const program = new Command('holdbook')
  .description('Payment holds on Temporal, with a double-entry ledger in PostgreSQL')
  .version(version)
  .showHelpAfterError('(add --help for usage)');

command(program, 'dev', 'run PostgreSQL, Temporal, the worker and the API on loopback')
  .option('--port <port>', "the API's port; 0 picks a free one, here and below", port, 8480)
  .option('--temporal-port <port>', "Temporal's port", port, 7233)
  .option('--ui-port <port>', "the Temporal UI's port", port, 8233)
  .option('--postgres-port <port>', "PostgreSQL's port", port, 5483)
  .option('--no-worker', 'leave the worker out, to run your own')
  .action(async (options: DevOptions) => (await import('./dev.js')).dev(options));

command(program, 'demo', 'take a narrated tour on a throwaway stack').action(async (options: CommonOptions) =>
  (await import('./demo.js')).demo(options),
);

command(program, 'migrate', 'bring the database up to date').action(async (options: CommonOptions) =>
  (await import('./migrate.js')).migrateCommand(options),
);

command(program, 'worker', 'run workflows and activities').action(async (options: CommonOptions) =>
  (await import('./serve.js')).worker(options),
);

command(program, 'api', 'serve the HTTP API')
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--port <port>', 'the port to listen on', port, 8480)
  .option('--trust-proxy <addresses>', 'proxies whose X-Forwarded-For to believe, as comma-separated CIDRs')
  .action(async (options: CommonOptions & ListenOptions) => (await import('./serve.js')).api(options));

const keys = program.command('keys').description('manage API keys');
command(keys, 'create', 'make a key and print it, once')
  .addOption(
    new Option('--role <role>', 'what it may do')
      .choices(['checkout', 'auditor', 'operator', 'admin'] satisfies Role[])
      .makeOptionMandatory(),
  )
  .requiredOption('--name <name>', 'how the audit trail names it')
  .action(async (options: CommonOptions & { role: Role; name: string }) => (await import('./keys.js')).create(options));
command(keys, 'list', 'list keys, without their secrets').action(async (options: CommonOptions) =>
  (await import('./keys.js')).list(options),
);
command(keys, 'revoke <name-or-id>', 'end a key').action(async (key: string, options: CommonOptions) =>
  (await import('./keys.js')).revoke(key, options),
);

command(program, 'verify', 'recompute everything from the entries; exit 1 on any difference').action(
  async (options: CommonOptions) => (await import('./verify.js')).verifyCommand(options),
);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  console.error(process.env.LOG_LEVEL === 'debug' || !(error instanceof Error) ? error : error.message);
  // Whatever had been opened by then would keep the process alive.
  process.exit(1);
}
