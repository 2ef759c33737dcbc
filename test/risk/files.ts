// The built backtest, on files of its own.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, MAIN, scratchFolder } from '../support/system.js';

export const HEADER = 'time,customer,merchant,amount,fraud';

export const lineOf = ({ second, customer, merchant, amountMinor, fraud }) =>
  [second, customer, merchant, (amountMinor / 100).toFixed(2), Number(fraud)].join();

export async function backtestFiles(train, test, ...flags) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'train.csv'), train);
  writeFileSync(join(folder, 'test.csv'), test);
  const args = ['risk', 'backtest', '--train', 'train.csv', '--test', 'test.csv', '--scores', 'scores', ...flags];
  const result = await launch(process.execPath, [MAIN, ...args], { cwd: folder }).ended;
  const path = join(folder, 'scores');
  const scores = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1).map(Number) : undefined;
  return { ...result, folder, scores };
}

/** Worked out apart from Holdbook's own figures. */
export function measure(scores, labels) {
  const ranked = labels.map((label, index) => [scores[index], label]).sort(([a, x], [b, y]) => b - a || x - y);
  const frauds = labels.filter(Boolean).length;
  let [found, averagePrecision, recall] = [0, 0, 0];
  for (const [index, [, label]] of ranked.entries()) {
    if (label) averagePrecision += ++found / (index + 1) / frauds;
    if (index + 1 - found <= 0.001 * (labels.length - frauds)) recall = found / frauds;
  }
  return { averagePrecision, recall };
}
