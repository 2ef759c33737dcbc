// The commands and their flags. Each command loads its own code, so that a quick one does not wait for the worker's.
import { createRequire } from 'node:module';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Role } from '../domain/actor.js';
import { JOBS, type JobInput } from '../domain/history/job.js';
import type { DevOptions } from './development/dev.js';
import type { SuiteOptions } from './development/stripe/index.js';
import type { ProductionOptions } from './production.js';
import type { FileOptions } from './inspect.js';
import type { ListenOptions } from './serve.js';
import type { CommonOptions } from './setup.js';
import type { KeyOptions } from './keys.js';
import type { RecoverOptions } from './recover.js';
import type { ExportOptions } from './export.js';
import type { BacktestOptions } from './risk/backtest.js';
import type { StatementOptions } from './statement.js';

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Use a port from 0 to 65535.');
  return Number(text);
}

function whole(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Use a whole number.');
  return Number(text);
}

/** A flag that is given twice adds to its list. */
function listed(text: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), ...text.split(',').map((item) => item.trim())];
}

function repeated(text: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), text];
}

function command(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--config <file>', 'settings (default: holdbook.json, if it exists)')
    .option('--data-dir <dir>', 'where "dev" keeps its data', '.holdbook')
    .option('--json', 'print the result as JSON');
}

function productionCommand(program: Command, usage: string, description: string): Command {
  return command(program, usage, description).option(
    '--wait <seconds>',
    'how long to wait for a server, or for a table in use',
    whole,
    120,
  );
}

function fileCommand(program: Command, usage: string, description: string): Command {
  return command(program, usage, description)
    .option('--decimal <mark>', 'the decimal mark, "." or ",", where the file does not settle it')
    .option('--date-order <order>', 'dmy or mdy, where the file does not settle it')
    .option('--time-zone <zone>', 'the IANA zone of times that state none (default: UTC)')
    .option('--currency <code>', 'the currency of lines that state none');
}

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

export function withCommands(program: Command): Command {
  program
    .name('holdbook')
    .description('Payment holds on Temporal, with a double-entry ledger in PostgreSQL')
    .version(version)
    .showHelpAfterError('(add --help for usage)');

  command(program, 'dev', 'run PostgreSQL, Temporal, the worker and the API on loopback')
    .option('--port <port>', "the API's port; 0 picks a free one, here and below", port, 8480)
    .option('--temporal-port <port>', "Temporal's port", port, 7233)
    .option('--ui-port <port>', "the Temporal UI's port", port, 8233)
    .option('--postgres-port <port>', "PostgreSQL's port", port, 5483)
    .option('--no-worker', 'leave the worker out, to run your own')
    .option('--sample', 'fill empty books with four weeks of synthetic activity')
    .action(async (options: DevOptions) => (await import('./development/dev.js')).dev(options));

  command(program, 'demo', 'take a narrated tour on a throwaway stack').action(async (options: CommonOptions) =>
    (await import('./development/demo.js')).demo(options),
  );

  command(program, 'stripe-suite', 'try a throwaway Holdbook against the Stripe sandbox of STRIPE_SECRET_KEY')
    .option('--only <scenarios>', 'run only these, comma-separated', listed)
    .option('--api-base <url>', "a stand-in for Stripe's API")
    .action(async (options: SuiteOptions) => (await import('./development/stripe/index.js')).stripeSuite(options));

  command(program, 'doctor', 'check the settings against the servers and processors; exit 1 on any problem').action(
    async (options: CommonOptions) => (await import('./doctor/index.js')).doctor(options),
  );

  productionCommand(program, 'migrate', 'bring the database up to date')
    .option('--grant <role>', 'give this database role what the worker and the API need, and no more')
    .action(async (options: ProductionOptions) => (await import('./migrate.js')).migrateCommand(options));

  productionCommand(program, 'worker', 'run workflows and activities')
    .option('--host <address>', 'the address for --port', '127.0.0.1')
    .option('--port <port>', 'serve /healthz, /readyz and /metrics on this port', port)
    .action(async (options: ProductionOptions) => (await import('./production.js')).worker(options));

  productionCommand(program, 'api', 'serve the HTTP API and the console')
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port to listen on', port, 8480)
    .option('--metrics-port <port>', 'also serve /metrics on this port, without a key', port)
    .option('--trust-proxy <addresses>', 'proxies whose X-Forwarded-For to believe, as comma-separated CIDRs')
    .option(
      '--max-commands <count>',
      'commands that may wait for a workflow at once, before the answer is 503 (default: 200)',
      whole,
    )
    .action(async (options: ProductionOptions & ListenOptions) => (await import('./production.js')).api(options));

  const keys = program.command('keys').description('manage API keys');
  command(keys, 'create', 'make a key and print it, once')
    .addOption(
      new Option('--role <role>', 'what it may do')
        .choices(['checkout', 'auditor', 'operator', 'admin'] satisfies Role[])
        .makeOptionMandatory(),
    )
    .requiredOption('--name <name>', 'how the audit trail names it')
    .option(
      '--processors <names>',
      "confine a checkout key to these processors' authorizations, comma-separated",
      listed,
    )
    .option('--accounts <branches>', 'confine a checkout key to sales and the accounts under these branches', listed)
    .action(async (options: KeyOptions) => (await import('./keys.js')).create(options));
  command(keys, 'list', 'list keys, without their secrets').action(async (options: CommonOptions) =>
    (await import('./keys.js')).list(options),
  );
  command(keys, 'revoke <name-or-id>', 'end a key').action(async (key: string, options: CommonOptions) =>
    (await import('./keys.js')).revoke(key, options),
  );

  const destinations = program.command('destinations').description('manage where events are sent');
  command(destinations, 'list', "show each one's place in the feed, and its state").action(
    async (options: CommonOptions) => (await import('./destinations.js')).list(options),
  );
  command(destinations, 'enable <name>', 'send again to one that answered 410, and retry what was set aside').action(
    async (name: string, options: CommonOptions) => (await import('./destinations.js')).enable(name, options),
  );

  command(program, 'erase', "remove a person's data from all but the hashed journals, and list what stays")
    .option('--customer <customer>', 'as the payments name them')
    .option('--account <account>', 'an id or code, such as that of their wallet')
    .option('--authorization <id>', "one payment, such as a guest's")
    .action(async (options: CommonOptions) => (await import('./erase.js')).eraseCommand(options));

  command(program, 'recover', 'end a restore: find out what happened since the backup, and print a new admin key')
    .option('--since <time>', 'when the backup was taken, if the service has run on it for over a week since')
    .option('--confirm-key <names>', 'let these suspended keys work again, comma-separated', listed)
    .option('--confirm-hold <id>', 'let this suspended hold be captured or expire when that is due', repeated)
    .option('--confirm-all', 'confirm every suspended key, and every hold without a known loss')
    .action(async (options: RecoverOptions) => (await import('./recover.js')).recoverCommand(options));

  command(program, 'verify', 'recompute everything from the entries; exit 1 on any difference')
    .option('--digest <digest>', 'also check an end-of-day digest that you kept')
    .action(async (options: CommonOptions) => (await import('./verify.js')).verifyCommand(options));

  command(program, 'run <job>', `run a job now and wait for it: ${Object.keys(JOBS).join(', ')}`)
    .option('--date <date>', 'the business day, for snapshot, end-of-day, recognize and reconcile')
    .option('--full', 'for checks: everything, and not only what is new')
    .action(async (job: string, options: CommonOptions & JobInput) => (await import('./run.js')).run(job, options));

  command(program, 'rebuild', 'recompute balances and rollups from the entries, while the service runs').action(
    async (options: CommonOptions) => (await import('./run.js')).run('rebuild', options),
  );

  command(program, 'backfill', 'take daily snapshots for a range of dates')
    .requiredOption('--from <date>', 'the first business day')
    .requiredOption('--to <date>', 'the last business day')
    .action(async (options: CommonOptions & { from: string; to: string }) =>
      (await import('./run.js')).backfill(options),
    );

  command(
    program,
    'report <name>',
    'print a report: trial-balance, balance-sheet, income-statement, end-of-day, holdings, pending, fees, revenue, deferred-revenue, approvals, settlement, awaited',
  )
    .addOption(new Option('--format <format>', 'how to print it').choices(['table', 'json', 'csv']).default('table'))
    .option('--csv', 'the same as --format csv')
    .option('--date <date>', 'one business day')
    .option('--from <time>', "the period's start, as a date or an RFC 3339 time")
    .option('--to <time>', "the period's end")
    .option('--at <time>', 'the moment of a trial balance or balance sheet')
    .option('--known-at <time>', 'count only what was recorded by then')
    .option('--memo', 'a trial balance of the memo accounts')
    .option('--depth <levels>', 'how much of the account hierarchy the two statements show')
    .option('--by <unit>', 'for approvals: "day" gives a row for each day')
    .action(async (name: string, options: StatementOptions) =>
      (await import('./statement.js')).printStatement(name, options),
    );

  command(program, 'export', 'print the whole ledger, or a period of it')
    .addOption(new Option('--format <format>', 'how to print it').choices(['hledger', 'jsonl']).makeOptionMandatory())
    .option('--from <time>', "the period's start, as a date or an RFC 3339 time")
    .option('--to <time>', "the period's end")
    .option('--known-at <time>', 'only what was recorded by then')
    .option('--memo', 'for hledger: the memo accounts, in place of the others')
    .action(async (options: ExportOptions) => (await import('./export.js')).exportBooks(options));

  const risk = program.command('risk').description('work with the risk model');
  command(risk, 'backtest', 'train on one file of past payments and score another, without a server')
    .requiredOption('--train <file>', 'CSV or CSV.gz, with time, customer, merchant, amount and fraud')
    .requiredOption('--test <file>', 'later payments, in the same form')
    .option('--scores <file>', 'where to write one score for each test row')
    .option('--currency <code>', "the amounts' currency", 'USD')
    .action(async (options: BacktestOptions) => (await import('./risk/backtest.js')).backtestCommand(options));

  fileCommand(program, 'inspect <file>', "read a processor's report, without a server")
    .option('--processor <name>', "use this processor's report settings")
    .option('--mapping', 'print the mapping in use, or propose one for an unknown file')
    .action(async (file: string, options: FileOptions) => (await import('./inspect.js')).inspect(file, options));

  fileCommand(program, 'reconcile <file>', "reconcile a processor's report")
    .requiredOption('--processor <name>', 'whose report it is')
    .option('--dry-run', 'say what it would match, book and leave open, and store nothing')
    .action(async (file: string, options: FileOptions & { processor: string }) =>
      (await import('./reconcile.js')).reconcile(file, options),
    );

  command(program, 'withdraw <id>', 'take back all that rests on one imported report alone')
    .requiredOption('--note <note>', 'why')
    .action(async (id: string, options: CommonOptions & { note: string }) =>
      (await import('./reconcile.js')).withdraw(id, options),
    );

  command(program, 'sandbox-report', "print the sandbox's own report, as CSV")
    .option('--processor <name>', 'which sandbox', 'sandbox')
    .action(async (options: CommonOptions & { processor: string }) =>
      (await import('./reconcile.js')).sandboxReport(options),
    );

  program
    .command('schema')
    .description('print the JSON Schema of holdbook.json')
    .action(async () => console.log(JSON.stringify((await import('./settings.js')).jsonSchema(), null, 2)));

  return program;
}
