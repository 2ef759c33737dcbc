// npm run bench [-- [--temporal postgres] name...]. Prints the table of docs/performance.md, and exits with 1 if a target is missed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { commands, storage } from './command.js';
import { exportMemory, reads } from './finance.js';
import { asOfBalances, snapshotsAndChecks } from './history.js';
import { growth, journals } from './journal.js';
import { lifecycles, openHolds, sales } from './lifecycle.js';
import { limits } from './limit.js';
import { riskModel } from './model.js';
import { reconciliation, reconciliationToRelease } from './reconciliation.js';
import { release } from './release.js';
import type { Benchmark } from './rig.js';
import { screening } from './risk.js';
import { startServers, TEMPORAL_OPTION, type TemporalStore } from './servers.js';

const BENCHMARKS: Record<string, Benchmark> = {
  lifecycles,
  commands,
  storage,
  sales,
  'open-holds': openHolds,
  journals,
  growth,
  'as-of': asOfBalances,
  snapshots: snapshotsAndChecks,
  reads,
  export: exportMemory,
  reconciliation,
  screening,
  model: riskModel,
  limits,
  release,
  'release-reconciliation': reconciliationToRelease,
};

const program = new Command('npm run bench --').argument('[name...]').addOption(TEMPORAL_OPTION).parse();
const chosen = (program.args.length > 0 ? program.args : Object.keys(BENCHMARKS)).map((name) => {
  const benchmark = BENCHMARKS[name];
  if (!benchmark)
    throw new Error(`There is no benchmark "${name}": choose from ${Object.keys(BENCHMARKS).join(', ')}.`);
  return benchmark;
});
function shown(value: number, unit = ''): string {
  return `${value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })} ${unit}`.trim();
}

const folder = mkdtempSync(join(tmpdir(), 'holdbook-bench-'));
const servers = await startServers(folder, program.opts<{ temporal: TemporalStore }>().temporal);
try {
  console.log('| Comparison | Figure | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |');
  for (const benchmark of chosen) {
    for await (const { what, figure, baseline, unit, atMost = Infinity, atLeast = 0 } of benchmark(servers)) {
      const ratio = figure / (baseline ?? 1);
      const met = ratio <= atMost && ratio >= atLeast;
      const target = atLeast > 0 ? `at least ${atLeast}` : atMost < Infinity ? `at most ${atMost}` : '';
      const compared = baseline === undefined ? ['', ''] : [shown(baseline, unit), shown(ratio)];
      console.log(`| ${[what, shown(figure, unit), ...compared, met ? target : `${target}: missed`].join(' | ')} |`);
      if (!met) process.exitCode = 1;
    }
  }
} finally {
  await servers.stop();
  rmSync(folder, { recursive: true, force: true });
}
