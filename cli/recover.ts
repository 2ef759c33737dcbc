import type { Dependencies } from '../activities/dependencies.js';
import { isRecovered, recover, type Recovered } from '../activities/recovery/recover.js';
import { instant, parse } from '../domain/input.js';
import type { Gateway } from '../domain/payment/processor.js';
import { REWOUND, type RecoveryView } from '../domain/recovery.js';
import { isRefusal } from '../domain/refusal.js';
import type { Settings } from '../domain/settings.js';
import { createGateways } from '../processors/index.js';
import type { Database } from '../store/database.js';
import { Ledger } from '../store/posting/ledger.js';
import { readStanding } from '../store/recovery/continuity.js';
import { confirm, readRecovery } from '../store/recovery/suspension.js';
import { commandLine } from './actor.js';
import { openTemporal, withDatabase } from './connections.js';
import { print } from './output.js';
import { readSetup, type CommonOptions } from './setup.js';

export interface RecoverOptions extends CommonOptions {
  since?: string;
  confirmKey?: string[];
  confirmHold?: string[];
  confirmAll?: boolean;
}

/** A processor whose secret key is not here is left out. A worker's sweep asks it later. */
async function usableGateways(settings: Settings, database: Database): Promise<Map<string, Gateway>> {
  const gateways = Object.entries(settings.processors).map(([name, processor]) =>
    createGateways({ ...settings, processors: { [name]: processor } }, database, process.env).catch(() => []),
  );
  return new Map((await Promise.all(gateways)).flatMap((each) => [...each]));
}

function section(title: string, lines: readonly string[], count = lines.length): string[] {
  const more = count > 20 ? [`  … and ${count - 20} more, which --json and the console list.`] : [];
  return count === 0 ? [] : ['', `${title} (${count}):`, ...lines.slice(0, 20).map((line) => `  ${line}`), ...more];
}

function describeFindings(done: Recovered): string[] {
  return [
    `Recovered what happened since ${done.since}.`,
    ...section('Payments made again from their processor', done.restored),
    ...section("Captures and refunds booked by their hold's splits, until their callers repeat them", done.unclaimed),
    ...section('Payments booked as plain sales, since no authorization is known to have made them', done.foreign),
    ...section('Holds voided again', done.voided),
    ...section('Keys revoked again', done.revokedKeys),
    ...(done.erasures > 0
      ? [
          '',
          `Erasures made again: ${done.erasures}. Make them once more when your callers have repeated their commands.`,
        ]
      : []),
    ...section(
      'Lost, until their callers repeat them',
      done.lost.map(({ id, what }) => `${id}: ${what}`),
    ),
    ...section(
      'Processors that could not tell all. The payments in doubt wait, and each sweep asks again',
      done.unasked.map(({ processor, cause }) => `${processor}: ${cause}`),
    ),
    '',
    'Have your callers repeat, in order and under the same keys, what succeeded or got no answer since then.',
  ];
}

function describeSuspended({ keys, holds, holdCount, lossCount }: RecoveryView): string[] {
  if (keys.length + holdCount === 0) return ['', 'No key and no hold is suspended.'];
  return [
    ...section('Suspended keys', keys),
    ...section('Suspended holds', holds, holdCount),
    '',
    'Revoke each key and void each hold that was ended after the backup. Confirm the other keys now, and the other holds',
    'once your callers have repeated their commands: in the console, or with "holdbook recover" and --confirm-key NAME,',
    '--confirm-hold ID or --confirm-all.',
    ...(lossCount > 0 ? [`Holds with a known loss, which only --confirm-hold confirms: ${lossCount}.`] : []),
  ];
}

async function confirmSingly(database: Database, { confirmKey = [], confirmHold = [] }: RecoverOptions): Promise<void> {
  if ((await readStanding(database)).rewound) throw new Error(REWOUND);
  for (const key of confirmKey)
    if (!(await confirm(database, { key }, commandLine()))) throw new Error(`No live key is named "${key}".`);
  for (const authorization of confirmHold)
    if (!(await confirm(database, { authorization }, commandLine())))
      throw new Error(`There is no authorization "${authorization}".`);
}

export async function recoverCommand(options: RecoverOptions): Promise<void> {
  const setup = readSetup(options);
  const { settings } = setup;
  const since = parse(instant.optional(), options.since, '--since');
  if (isRefusal(since)) throw new Error(since.detail);
  const isSingly = (options.confirmKey ?? options.confirmHold) !== undefined;

  async function recoverIfNeeded(database: Database, since?: string): Promise<Recovered | undefined> {
    const holdbook = await openTemporal(setup);
    try {
      const gateways = await usableGateways(settings, database);
      const dependencies: Dependencies = {
        ledger: new Ledger(database),
        settings,
        gateways,
        temporal: holdbook.temporal,
      };
      const { keys, holdCount, lossCount } = await readRecovery(database);
      const onlyConfirms =
        options.confirmAll && !since && keys.length + holdCount > lossCount && (await isRecovered(dependencies));
      return onlyConfirms
        ? undefined
        : await recover(dependencies, commandLine(), { backupAt: since, confirmsAll: options.confirmAll });
    } finally {
      await holdbook.close();
    }
  }

  await withDatabase(setup, async (database) => {
    const done = isSingly ? undefined : await recoverIfNeeded(database, since);
    if (isSingly) await confirmSingly(database, options);
    const waiting = options.confirmAll && !done ? (await readRecovery(database)).holds : [];
    if (options.confirmAll && !done) await confirm(database, { all: true }, commandLine());
    const suspended = await readRecovery(database);
    const confirmed = waiting.filter((id) => !suspended.holds.includes(id));
    const key = done ? ['', `The new admin key "${done.keyName}", which is shown only now:`, done.key] : [];
    const lines = [
      ...(done
        ? describeFindings(done)
        : ['Confirmed.', ...section('Holds that the clock may now capture or expire', confirmed)]),
      ...describeSuspended(suspended),
      ...key,
    ];
    print(options, { ...done, suspended }, lines.join('\n'));
  });
}
