import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toTable } from '../../domain/history/statement.js';
import { currency as currencyCode } from '../../domain/input.js';
import { backtest, type Backtest } from '../../domain/risk/model/backtest.js';
import type { Figures } from '../../domain/risk/model/figures.js';
import { print, showProgress } from '../output.js';
import { readSetup, type CommonOptions } from '../setup.js';
import { readPayments } from './payments.js';

export interface BacktestOptions extends CommonOptions {
  train: string;
  test: string;
  scores?: string;
  currency: string;
}

/** Before the work, so that a slip neither wastes it nor overwrites the payments. */
function checkOutput(path: string, inputs: readonly string[]): void {
  const [own, ...others] = [path, ...inputs].map((each) => statSync(each, { throwIfNoEntry: false }));
  if (own?.isDirectory()) throw new Error(`--scores: ${path} is a folder. Name a file.`);
  if (own && others.some((other) => other?.dev === own.dev && other.ino === own.ino))
    throw new Error(`--scores: ${path} is one of the files of payments. Name another.`);
  try {
    accessSync(own ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new Error(`--scores: ${path} cannot be written: ${(error as Error).message}`, { cause: error });
  }
}

function describe({ training, model, rules, unscreened }: Backtest, flagRate: string): string {
  const percent = (share: number | null): string =>
    share === null ? '' : `${(100 * share).toFixed(share < 0.01 ? 3 : 1)}%`;
  const row = (name: string, figures: Figures): Record<string, string> => ({
    '': name,
    'average precision': figures.averagePrecision?.toFixed(3) ?? '',
    [`fraud found at ${Number((100 * Number(flagRate)).toPrecision(9))}% false flags`]: percent(
      figures.recallAtFlagRate,
    ),
    flagged: percent(figures.flaggedShare),
    'false flags': percent(figures.falseFlagShare),
    'fraud flagged': percent(figures.recall),
  });
  const rows = [...(model ? [row('model', model)] : []), row('rules', rules)];
  const columns = Object.keys(row('', rules)).filter((name) => rules.frauds > 0 || name === '' || name === 'flagged');
  const learned = training.model?.kind === 'boosted' ? 'boosted trees' : 'what is usual, without labels';
  return [
    training.model
      ? `Trained on ${training.payments} payments, of which ${training.frauds} were known to be fraud: ${learned}.`
      : `${training.detail} The scores are theirs.`,
    `Tested on ${rules.payments} payments, of which ${rules.frauds} are labelled as fraud.`,
    ...(unscreened > 0
      ? [`${unscreened} of them score 0, since they have no customer, an exempt one, or no positive amount.`]
      : []),
    '',
    toTable(columns, rows),
  ].join('\n');
}

export async function backtestCommand(options: BacktestOptions): Promise<void> {
  const { risk } = readSetup(options).settings;
  const currency = currencyCode.safeParse(options.currency).data;
  if (currency === undefined) throw new Error('--currency: use an ISO 4217 currency code, such as USD.');
  if (options.scores !== undefined) checkOutput(options.scores, [options.train, options.test]);
  showProgress(0, 2, 'reading');
  const earlier = await readPayments(options.train, currency);
  showProgress(1, 2, 'reading');
  const later = await readPayments(options.test, currency);
  showProgress(2, 2, 'reading');
  const steps = process.stderr.isTTY ? 100 : 4;
  const result = backtest(earlier, later, currency, risk, (stage, done, total) => {
    if (Math.floor((steps * done) / total) > Math.floor((steps * (done - 1)) / total)) showProgress(done, total, stage);
  });
  const {
    training: { model: trained, ...training },
    scores,
    model,
    ...rest
  } = result;
  if (rest.overlaps)
    console.error(
      'The training payments run on past the first test payment, so the model has seen later days and its figures may be too good.',
    );
  if (options.scores !== undefined) writeFileSync(options.scores, scores.map((score) => `${score}\n`).join(''));
  const { kind, threshold, trainedOn, heldOut } = trained ?? {};
  const { flagRate } = risk.model;
  const json = {
    flagRate,
    flaggedShare: model?.flaggedShare ?? 0,
    training,
    model: model && { kind, threshold, trainedOn, heldOut, ...model },
    ...rest,
  };
  print(options, json, describe(result, flagRate));
}
