// Checks the settings against the world, and changes nothing.
import { createDestinations } from '../../activities/event/destination/index.js';
import { uploadObstacle } from '../../api/reconciliation/folder.js';
import { PayloadCipher } from '../../client/codec.js';
import { checkPayloadChoice, isLocalTemporal } from '../../client/environment.js';
import { isWorkerPolling } from '../../client/worker.js';
import { TASK_QUEUE } from '../../domain/names.js';
import { findProcessor, type Settings } from '../../domain/settings.js';
import type { Diagnosis } from '../../processors/adapter.js';
import { kindNamed } from '../../processors/index.js';
import type { OpenHolds } from '../../store/payment/processor.js';
import { areUsable, SEARCH_ATTRIBUTE_LIST } from '../../worker/search-attributes.js';
import { openTemporal } from '../connections.js';
import { print } from '../output.js';
import { readSetup, type CommonOptions, type Setup } from '../setup.js';
import { failed, judged } from './diagnosis.js';
import { examinePostgres, examineReplica } from './postgres.js';
import { examineRecovery } from './recovery.js';

async function examineTemporal(setup: Setup): Promise<Diagnosis[]> {
  const holdbook = await openTemporal(setup);
  const { temporal } = holdbook;
  try {
    const within = <Result>(ask: () => Promise<Result>): Promise<Result> =>
      temporal.withDeadline(Date.now() + 10_000, ask);
    const [usable, polling] = await Promise.all([
      within(() => areUsable(temporal)),
      within(() => isWorkerPolling(temporal)),
    ]);
    return [
      {
        check: 'namespace',
        status: 'ok',
        message: `"${temporal.options.namespace}" is there, at ${setup.temporal?.address ?? ''}.`,
      },
      judged('search attributes', usable, 'They can all be used.', {
        message: 'The namespace lacks some of them.',
        fix: `Start a worker, which adds them. On Temporal Cloud, add ${SEARCH_ATTRIBUTE_LIST} yourself.`,
      }),
      judged('worker', polling, `One is polling the task queue "${TASK_QUEUE}".`, {
        message: `None has polled the task queue "${TASK_QUEUE}" in the last minute, so payments wait.`,
        fix: 'Start "holdbook worker" on this namespace.',
      }),
    ];
  } finally {
    await holdbook.close();
  }
}

function examinePayloadKeys({ temporal }: Setup): Diagnosis[] {
  checkPayloadChoice(temporal?.address);
  const { writer, ids } = new PayloadCipher(process.env.HOLDBOOK_PAYLOAD_KEYS);
  const written = writer ? `encrypted with the key "${writer.id}"` : 'written in clear';
  const message = `They are ${written}${ids.length > 0 ? `, and read with ${ids.join(', ')}` : ''}.`;
  const fix = 'Temporal is on another machine. Turn encryption on, as docs/security.md describes.';
  return [
    judged('payloads', writer !== undefined || isLocalTemporal(temporal?.address), message, {
      status: 'warning',
      message,
      fix,
    }),
  ];
}

async function examineUploads(): Promise<Diagnosis[]> {
  const [check, obstacle] = ['temporary folder', await uploadObstacle()];
  return [
    obstacle ? { check, status: 'problem', ...obstacle } : { check, status: 'ok', message: 'It can be written to.' },
  ];
}

function examineSecrets(settings: Settings): Diagnosis[] {
  const { size } = createDestinations(settings, process.env);
  return size === 0
    ? []
    : [{ check: 'secrets', status: 'ok', message: 'Every destination has what it needs from the environment.' }];
}

/** Open holds keep the name and kind of their processor, whatever the settings say now. */
function examineHolds(settings: Settings, { processor, kind, count }: OpenHolds): Diagnosis[] {
  const now = findProcessor(settings, processor)?.kind;
  if (now === kind) return [];
  const holds = `${count} open ${count === 1 ? 'hold' : 'holds'}`;
  const message = now
    ? `It has ${holds} of the kind "${kind}", and its settings say "${now}".`
    : `It has ${holds}, and no settings.`;
  const fix = `Keep "${processor}": { "kind": "${kind}" } in the settings until they end, or abandon them.`;
  return [{ check: 'open holds', status: 'problem', message, fix }];
}

function examineSandbox({ processors }: Settings, kind: string | undefined): Diagnosis[] {
  if (kind !== 'sandbox' || Object.values(processors).every((each) => each.kind === kind)) return [];
  const message =
    'It approves payments that nobody has made, in the same books as a real processor. They can fill wallets.';
  return [
    { check: 'sandbox', status: 'warning', message, fix: 'Take it out of the settings before real money moves.' },
  ];
}

function examineSince(since: string | undefined): Diagnosis[] {
  if (since === undefined || Date.parse(since) <= Date.now()) return [];
  const message = `Its books begin at ${since}, so payments that Holdbook has not authorized are not booked as sales yet.`;
  return [{ check: 'since', status: 'warning', message, fix: 'Correct "since", unless you mean that.' }];
}

type Finding = Diagnosis & { about: string };

async function examine(options: CommonOptions): Promise<Finding[]> {
  const findings: Finding[] = [];
  async function look(
    about: string,
    check: string,
    fix: string,
    work: () => Diagnosis[] | Promise<Diagnosis[]>,
  ): Promise<void> {
    const found = await Promise.resolve()
      .then(work)
      .catch((error: unknown) => [failed(check, error, fix)]);
    findings.push(...found.map((each) => ({ about, ...each })));
  }

  let setup: Setup;
  try {
    setup = readSetup(options);
  } catch (error) {
    return [{ about: 'Settings', ...failed('reading', error, 'Correct that, and run this again.') }];
  }
  const { settings } = setup;
  const open: OpenHolds[] = [];
  const again = 'Its other checks need this one to pass.';
  await look('PostgreSQL', 'connection', again, () => examinePostgres(setup, (holds) => open.push(...holds)));
  await look('PostgreSQL', 'replica', 'Check DATABASE_REPLICA_URL.', () => examineReplica(setup));
  await look('Temporal', 'namespace', again, () => examineTemporal(setup));
  await look('Temporal', 'payloads', 'No process starts until it is right.', () => examinePayloadKeys(setup));
  const isFailing = ({ status, check }: Finding): boolean =>
    status === 'problem' && ['connection', 'migrations', 'role', 'namespace', 'payloads'].includes(check);
  if (!findings.some(isFailing)) await look('Recovery', 'rewind', again, () => examineRecovery(setup));
  await look('Uploads', 'temporary folder', 'Check TMPDIR.', examineUploads);
  await look('Destinations', 'secrets', 'A worker does not start without it.', () => examineSecrets(settings));
  for (const name of new Set([...Object.keys(settings.processors), ...open.map(({ processor }) => processor)])) {
    const [own, holds] = [findProcessor(settings, name), open.filter(({ processor }) => processor === name)];
    await look(`Processor "${name}"`, 'settings', again, async () => [
      ...examineSince(own?.since),
      ...examineSandbox(settings, own?.kind),
      ...holds.flatMap((each) => examineHolds(settings, each)),
      ...((own &&
        (await kindNamed(own.kind).examine?.(
          own,
          process.env,
          holds.find(({ kind }) => kind === own.kind)?.reference ?? undefined,
        ))) ??
        []),
    ]);
  }
  return findings;
}

export async function doctor(options: CommonOptions): Promise<void> {
  const findings = await examine(options);
  const lines = findings.flatMap((each, index) => [
    ...(each.about === findings[index - 1]?.about ? [] : [each.about]),
    `  ${each.status.padEnd(8)}${each.check}: ${each.message}`,
    ...('fix' in each ? [`          → ${each.fix}`] : []),
  ]);
  const count = (status: Finding['status']): string => {
    const { length } = findings.filter((each) => each.status === status);
    return `${length} ${status}${length === 1 ? '' : 's'}`;
  };
  const ok = findings.every(({ status }) => status !== 'problem');
  print(
    options,
    { ok, findings },
    [...lines, '', `${count('problem')}, ${count('warning')}. Nothing was changed.`].join('\n'),
  );
  if (!ok) process.exitCode = 1;
}
