// npm run chaos. The seed fixes the traffic and the order of the faults; the machine decides how they interleave.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command as Program } from 'commander';
import pg from 'pg';
import { createWallets } from '../bench/rig.js';
import { TEMPORAL_OPTION } from '../bench/servers.js';
import { TASK_QUEUE } from '../domain/names.js';
import { seeded } from '../domain/random.js';
import { KINDS } from '../processors/index.js';
import { verify } from '../store/history/check/index.js';
import { Adyen } from './adyen.js';
import { checkBalances } from './balance.js';
import type { Command } from './caller.js';
import { checkBooks, checkCallers } from './checker.js';
import { startCluster, type ClusterOptions } from './cluster.js';
import { restoreUnderTraffic } from './restore.js';
import { LiveStripe } from './stripe/live.js';
import { live, SELLER, STORE_CREDIT, WALLETS } from './traffic.js';

const IN_FLIGHT = 40;

const options = new Program('npm run chaos --')
  .option('--seed <number>', 'of the traffic and the faults', Number, 1)
  .option('--lifecycles <count>', 'how many payments, at least', Number, 5000)
  .option('--faults <count>', 'how many faults', Number, 100)
  .option('--restored <count>', 'how many more payments run through a restore, at the end', Number, 300)
  .addOption(TEMPORAL_OPTION)
  .option('--encrypt', 'encrypt payloads, with a new key')
  .option('--sabotage', 'remove the idempotency check from the workers, to see the checker fail')
  .parse()
  .opts<{ seed: number; lifecycles: number; faults: number; restored: number } & ClusterOptions>();
if (
  ![options.seed, options.lifecycles, options.faults, options.restored].every(
    (value) => Number.isInteger(value) && value >= 0,
  )
)
  throw new Error('Give whole numbers.');

const folder = mkdtempSync(join(tmpdir(), 'holdbook-chaos-'));
const stripe = await new LiveStripe(seeded(options.seed + 1)).listen();
stripe.dayMilliseconds = 20_000;
const cluster = await startCluster(folder, stripe, options);
stripe.endpoints = cluster.apiUrls;
const adyen = new Adyen(cluster, seeded(options.seed + 2));
const { ledger, holdbook } = cluster.service;
await createWallets(ledger, [...WALLETS, SELLER, STORE_CREDIT]);

const commands: Command[] = [];
const injected: Record<string, number> = {};
const progress = { started: 0, finished: 0, faulting: true, since: Date.now() };

async function injectFaults(): Promise<void> {
  const random = seeded(options.seed);
  const kinds = Object.entries(cluster.faults);
  let [deck, paused]: [typeof kinds, Promise<unknown>] = [[], Promise.resolve()];
  for (let count = 1; count <= options.faults; count++) {
    // Some payments finish between any two faults, so that each finds work in progress.
    const due = Math.max(progress.finished + 10, (count * options.lifecycles) / (options.faults + 1));
    while (progress.finished < due) await sleep(20);
    if (deck.length === 0) deck = [...kinds];
    for (const [name, inject] of deck.splice(random.integer(0, deck.length - 1), 1)) {
      console.error(
        `${Math.round((Date.now() - progress.since) / 1000)} s, ${progress.finished} lifecycles, fault ${count}: ${name}`,
      );
      injected[name] = (injected[name] ?? 0) + 1;
      const own = seeded(random.integer(0, 2 ** 30));
      // Other faults go on while a worker is paused.
      if (name === 'worker paused') paused = paused.then(() => inject(own));
      else await inject(own);
    }
  }
  await paused;
  progress.faulting = false;
}

async function sendTraffic(): Promise<void> {
  while (progress.started < options.lifecycles || progress.faulting) {
    const number = ++progress.started;
    commands.push(...(await live({ cluster, stripe, adyen }, `pay-${number}`, seeded(options.seed * 1e6 + number))));
    progress.finished += 1;
  }
}

/** Workflows that are still running once the last deadlines and retries have had two minutes. */
async function lingering(): Promise<string[]> {
  const query =
    "ExecutionStatus = 'Running' AND WorkflowType IN ('authorization', 'refund', 'adjustment', 'reconcile')";
  for (const deadline = Date.now() + (options.sabotage ? 0 : 120_000); ;) {
    await sleep(2000);
    const running: string[] = [];
    for await (const { workflowId, runId } of holdbook.temporal.workflow.list({ query })) {
      // The list is only an index, which a crash can leave behind.
      if ((await holdbook.temporal.workflow.getHandle(workflowId, runId).describe()).status.name === 'RUNNING')
        running.push(`stuck: the workflow ${workflowId} is still running`);
    }
    if (running.length === 0 || Date.now() > deadline) return running;
  }
}

/** Once the traffic has ended, the books are told all that they have not heard yet. */
async function tellEverything(database: pg.Client): Promise<string[]> {
  await adyen.upload();
  const running = await lingering();
  await stripe.delivered();
  // A webhook that a worker took with it is tried again after two minutes.
  const unapplied = "select from holdbook.webhooks where status = 'received' limit 1";
  for (const deadline = Date.now() + 180_000; Date.now() < deadline && (await database.query(unapplied)).rowCount;)
    await sleep(500);
  const job = { taskQueue: TASK_QUEUE, workflowId: 'last-reconcile', args: [{}], workflowRunTimeout: 600_000 };
  await holdbook.temporal.workflow
    .execute('reconcile', job)
    .catch(() => running.push('stuck: the reconcile job failed'));
  return running;
}

async function openDatabase(): Promise<pg.Client> {
  const database = new pg.Client(ledger.url);
  await database.connect();
  return database;
}

async function checkEverything(database: pg.Client): Promise<string[]> {
  return [
    ...(await tellEverything(database)),
    ...stripe.problems(),
    ...(await checkBooks(database)),
    ...(await checkBalances(database, commands, [...stripe.movements, ...adyen.movements])),
    ...(await verify(ledger.database, KINDS)).findings.map(({ account, message }) => `verify: ${account}: ${message}`),
  ];
}

/** A restore loses which request caused which journal, so it comes after that has been checked. */
async function restore(): Promise<object> {
  const world = { cluster, stripe, adyen };
  const {
    commands: more,
    problems: found,
    ...counts
  } = await restoreUnderTraffic(world, options.seed, options.restored);
  commands.push(...more);
  const database = await openDatabase();
  problems.push(...[...found, ...(await checkEverything(database))].map((problem) => `after the restore: ${problem}`));
  const { rowCount } = await database.query(`select from holdbook.alerts where kind = 'payment_restored'`);
  await database.end();
  return { lifecycles: options.restored, ...counts, paymentsMadeAgain: rowCount };
}

const problems: string[] = [];
try {
  const traffic = Promise.all([injectFaults(), ...Array.from({ length: IN_FLIGHT }, sendTraffic)]);
  await Promise.all([traffic, adyen.reportDuring(traffic)]);
  const database = await openDatabase();
  problems.push(...(await checkEverything(database)), ...(await checkCallers(database, commands, adyen.misreported)));
  const { rows } = await database.query<Record<string, number>>(`
    select (select count(*)::int from holdbook.journals) as journals, (select count(*)::int from holdbook_sandbox.operations) as "processorOperations",
      (select count(*)::int from holdbook_sandbox.operations join holdbook_sandbox.attempts using (key) join holdbook.authorizations on processor_reference = payment
        where payment_method = 'card_lost_reply') as "lostReplies",
      (select count(*)::int from holdbook.disputes) as disputes,
      (select count(*)::int from holdbook.authorizations where auto_capture is not null and captured_minor > 0 and capture_at is null) as "automaticCaptures",
      (select count(*)::int from holdbook.events where type = 'authorization.decremented') as decrements,
      (select count(*)::int from holdbook.events where type = 'authorization.extended') as extensions,
      (select count(*)::int from holdbook.events where type = 'authorization.abandoned') as abandoned,
      (select count(*)::int from holdbook.refunds where terms ? 'to') as "storeCredits",
      (select count(*)::int from holdbook.captures join holdbook.journals on journals.id = journal_id
        where workflow_id like 'reconcile:%') as "capturesReportedFirst"`);
  await database.end();
  const repeats = commands.reduce((total, { answers }) => total + answers.length - 1, 0);
  const sent = commands.length;
  const restored = options.restored > 0 ? await restore() : undefined;
  problems.push(...adyen.problems, ...cluster.crashes.map((crash) => `crash: ${crash}`));
  const seconds = Math.round((Date.now() - progress.since) / 1000);
  const summary = {
    seed: options.seed,
    temporal: options.temporal,
    encrypted: options.encrypt ?? false,
    seconds,
    lifecycles: progress.finished,
    commands: sent,
    repeats,
    ...rows[0],
    stripePayouts: stripe.movements.filter(({ type }) => type === 'payout').length,
    webhooks: stripe.acknowledged,
    uploads: adyen.uploads,
    withdrawals: adyen.withdrawals,
    faults: injected,
    restore: restored,
  };
  console.log(
    JSON.stringify({ ...summary, problemCount: problems.length, problems: problems.sort().slice(0, 100) }, null, 2),
  );
} finally {
  stripe.close();
  await cluster.stop();
}

if (problems.length === 0) {
  rmSync(folder, { recursive: true, force: true });
} else {
  writeFileSync(join(folder, 'commands.json'), JSON.stringify(commands));
  writeFileSync(join(folder, 'movements.json'), JSON.stringify([...stripe.movements, ...adyen.movements]));
  console.error(`The databases, the logs, what callers were told and what processors did are kept in ${folder}.`);
  process.exitCode = 1;
}
