// Ending a restore. It needs no worker, and can be run again if it is cut short.
import { setTimeout as sleep } from 'node:timers/promises';
import { readMark, writeMark } from '../../client/mark.js';
import { ensureRunning } from '../../client/start.js';
import type { Actor } from '../../domain/actor.js';
import { isRefusal } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { kindNamed } from '../../processors/index.js';
import { erase, findUndoneErasures } from '../../store/erasure/erasure.js';
import { raiseAlerts } from '../../store/event/alert.js';
import { newId } from '../../store/id.js';
import { createKey, KEY_CACHE_MILLISECONDS } from '../../store/key.js';
import { noteProcessor } from '../../store/payment/processor.js';
import { advanceMark, readStanding } from '../../store/recovery/continuity.js';
import { beginRecovery, endRecovery, type Beginning } from '../../store/recovery/recovery.js';
import { alertIfSuspended, confirm } from '../../store/recovery/suspension.js';
import type { Dependencies } from '../dependencies.js';
import { inquire, type Findings } from './inquiry.js';

export interface Recovered extends Beginning, Findings {
  /** How many erasures of the gap were made again. */
  erasures: number;
  keyName: string;
  key: string;
}

/** Whether a recovery has ended on this very database, and no restore can have come since. */
export async function isRecovered({ ledger: { database }, temporal }: Dependencies): Promise<boolean> {
  const { installation, mark, rewound, mayHaveGap } = await readStanding(database);
  const kept = (await readMark(temporal, installation)).mark;
  return (
    kept !== undefined && !rewound && !mayHaveGap && Math.max(mark, (await readStanding(database)).mark) >= kept.number
  );
}

async function eraseAgain(
  { ledger: { database }, settings }: Dependencies,
  digests: string[],
  actor: Actor,
): Promise<number> {
  const requests = await findUndoneErasures(database, digests);
  for (const request of requests) {
    const erasure = await erase(database, settings, request, actor);
    if (!isRefusal(erasure)) continue;
    const subject = Object.entries(request).flat().join(' ');
    const message = `The restore has undone the erasure of the ${subject}. ${erasure.detail}`;
    await raiseAlerts(database, [{ kind: 'lost_in_restore', subject: `erasure ${subject}`, message }]);
  }
  return requests.length;
}

export async function recover(
  dependencies: Dependencies,
  actor: Actor,
  { backupAt, confirmsAll }: { backupAt?: Instant; confirmsAll?: boolean },
): Promise<Recovered> {
  const { ledger, settings, temporal } = dependencies;
  const { database } = ledger;
  const { installation } = await readStanding(database);
  const { mark } = await readMark(temporal, installation);
  const recalling = Object.entries(settings.processors).flatMap(([name, { kind }]) =>
    kindNamed(kind).recalls ? name : [],
  );
  for (const name of recalling) await noteProcessor(database, name);
  const beginning = await beginRecovery(database, recalling, mark, backupAt);
  // By then every running process has stopped, and has forgotten the keys that it had looked up.
  await sleep(KEY_CACHE_MILLISECONDS);

  const findings = await inquire(dependencies, beginning.since, actor);
  const erasures = await eraseAgain(dependencies, mark?.erasures ?? [], actor);
  // Before the processes go on, so that a caller who is retrying never meets a suspended key.
  if (confirmsAll) await confirm(database, { all: true }, actor);
  await alertIfSuspended(database, beginning.since);
  // The first worker then starts the workflows that Temporal lacks, and fetches the payouts and fees of the gap.
  for (const job of ['sweep', 'reconcile']) await ensureRunning(temporal, job, `${job}-after-recovery`, {});

  const keyName = `recovery-${newId().slice(-8)}`;
  const key = (await createKey(database, keyName, 'admin')) ?? '';
  const kept = await readMark(temporal, installation);
  const counts = { restored: findings.restored.length, voided: findings.voided.length, lost: findings.lost.length };
  await endRecovery(database, kept.mark, { since: beginning.since, ...counts }, actor);
  const next = await advanceMark(database, kept.mark?.number ?? 0);
  // Any running process would write it too, so the new key must not be lost over this.
  if (next) await writeMark(temporal, installation, next, kept.isFull).catch(() => undefined);
  return { ...beginning, ...findings, erasures, keyName, key };
}
