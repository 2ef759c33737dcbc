// npm run chaos. The seed fixes the traffic and the order of the faults; the machine decides how they interleave.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Command as Program } from 'commander';
import pg from 'pg';
import { createWallets } from '../bench/rig.js';
import { seeded } from '../domain/random.js';
import { KINDS } from '../processors/index.js';
import { verify } from '../store/history/check/index.js';
import type { Command } from './caller.js';
import { check } from './checker.js';
import { startCluster } from './cluster.js';
import { live, WALLETS } from './traffic.js';

const IN_FLIGHT = 40;

const options = new Program('npm run chaos --')
  .option('--seed <number>', 'of the traffic and the faults', Number, 1)
  .option('--lifecycles <count>', 'how many payments, at least', Number, 5000)
  .option('--faults <count>', 'how many faults', Number, 100)
  .option('--sabotage', 'remove the idempotency check from the workers, to see the checker fail')
  .parse()
  .opts<{ seed: number; lifecycles: number; faults: number; sabotage?: boolean }>();
if (![options.seed, options.lifecycles, options.faults].every((value) => Number.isInteger(value) && value >= 0))
  throw new Error('Give whole numbers.');

const folder = mkdtempSync(join(tmpdir(), 'holdbook-chaos-'));
const cluster = await startCluster(folder, options);
const { ledger, holdbook } = cluster.service;
await createWallets(ledger, WALLETS);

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
    commands.push(...(await live(cluster, `pay-${number}`, seeded(options.seed * 1e6 + number))));
    progress.finished += 1;
  }
}

/** Workflows that are still running once the last deadlines and retries have had two minutes. */
async function lingering(): Promise<string[]> {
  const query = "ExecutionStatus = 'Running' AND WorkflowType IN ('authorization', 'refund', 'adjustment')";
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

const problems: string[] = [];
try {
  await Promise.all([injectFaults(), ...Array.from({ length: IN_FLIGHT }, sendTraffic)]);
  problems.push(...(await lingering()), ...cluster.crashes.map((crash) => `crash: ${crash}`));
  const database = new pg.Client(ledger.url);
  await database.connect();
  problems.push(...(await check(database, commands)));
  const { rows } = await database.query<Record<string, number>>(`
    select (select count(*)::int from holdbook.journals) as journals, (select count(*)::int from holdbook_sandbox.operations) as "processorOperations",
      (select count(*)::int from holdbook_sandbox.operations join holdbook_sandbox.attempts using (key) join holdbook.authorizations on processor_reference = payment
        where payment_method = 'card_lost_reply') as "lostReplies"`);
  await database.end();
  problems.push(
    ...(await verify(ledger.database, KINDS)).findings.map(({ account, message }) => `verify: ${account}: ${message}`),
  );
  const repeats = commands.reduce((total, { answers }) => total + answers.length - 1, 0);
  const seconds = Math.round((Date.now() - progress.since) / 1000);
  const summary = {
    seed: options.seed,
    seconds,
    lifecycles: progress.finished,
    commands: commands.length,
    repeats,
    ...rows[0],
    faults: injected,
  };
  console.log(
    JSON.stringify({ ...summary, problemCount: problems.length, problems: problems.sort().slice(0, 100) }, null, 2),
  );
} finally {
  await cluster.stop();
}

if (problems.length === 0) {
  rmSync(folder, { recursive: true, force: true });
} else {
  writeFileSync(join(folder, 'commands.json'), JSON.stringify(commands));
  console.error(`The databases, the logs and what callers were told are kept in ${folder}.`);
  process.exitCode = 1;
}
