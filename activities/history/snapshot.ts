import { ApplicationFailure } from '@temporalio/activity';
import { z } from 'zod';
import type { Finding } from '../../domain/history/check.js';
import type { SnapshotKind } from '../../domain/history/job.js';
import { type Day, periodStart, readClock, readDay } from '../../store/calendar.js';
import { inSnapshot } from '../../store/database.js';
import { digestChains, findClosedDay, settledMoment, storeClosedDay, type ClosedDay } from '../../store/history/day.js';
import {
  checkSnapshots,
  findMissedSnapshots,
  noteMissedSnapshots,
  takeMissedSnapshot,
  takeSnapshots,
  type SnapshotRequest,
} from '../../store/history/snapshot.js';
import { NO_ID } from '../../store/id.js';
import { accountBatches } from '../../store/ledger/account.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';
import { forAccounts } from './account.js';
import { alertFindings } from './check.js';

/** The day named, or else yesterday. */
export async function readPastDay({ ledger, settings }: Dependencies, date: string | undefined): Promise<Day> {
  if (!z.iso.date().optional().safeParse(date).success)
    throw ApplicationFailure.nonRetryable('date: use YYYY-MM-DD.', 'invalid');
  const day = await readDay(ledger.database, settings.timeZone, date, 1);
  if (day.first > day.now) throw ApplicationFailure.nonRetryable(`date: ${day.date} has not begun.`, 'invalid');
  return day;
}

/** Fixes the moment once, so that every attempt of the run takes the same snapshots. */
export async function planSnapshots(
  dependencies: Dependencies,
  kind: SnapshotKind,
  date?: string | null,
): Promise<SnapshotRequest> {
  const { ledger, settings } = dependencies;
  const now = await readClock(ledger.database);
  if (kind === 'hourly') return { kind, asOf: await periodStart(ledger.database, settings.timeZone, 'hour', now) };
  const last = kind === 'manual' ? now : (await readPastDay(dependencies, date ?? undefined)).last;
  return last < now ? { kind, asOf: last } : { kind: 'manual', asOf: now };
}

/** Takes each account's oldest first. An account that fails again is left until the next run. */
async function takeMissedSnapshots(dependencies: Dependencies): Promise<void> {
  const { database } = dependencies.ledger;
  for (
    let after = NO_ID, missed;
    (missed = await findMissedSnapshots(database, after))[0];
    after = missed[0].accountId
  ) {
    for (const snapshot of missed) {
      const { setAside } = await forAccounts(dependencies, `${snapshot.kind} snapshot`, [snapshot.accountId], () =>
        takeMissedSnapshot(database, snapshot),
      );
      if (setAside.length > 0) break;
    }
  }
}

/** Also takes those that earlier runs of any kind set aside, and does not count them. */
export function snapshotAccounts(dependencies: Dependencies, request: SnapshotRequest): Promise<number> {
  const { database } = dependencies.ledger;
  return resumable<{ after?: string; taken: number }, number>({ taken: 0 }, async ({ after, taken }, save) => {
    for await (const ids of accountBatches(database, after)) {
      const { setAside } = await forAccounts(dependencies, `${request.kind} snapshot`, ids, async (some) => {
        taken += await takeSnapshots(database, some, request);
      });
      await noteMissedSnapshots(
        database,
        setAside.map(({ id }) => id),
        request,
      );
      save({ after: ids.at(-1), taken });
    }
    await takeMissedSnapshots(dependencies);
    return taken;
  });
}

export function checkAllSnapshots(dependencies: Dependencies): Promise<Finding[]> {
  const { database } = dependencies.ledger;
  return resumable<{ after?: string; findings: Finding[] }, Finding[]>(
    { findings: [] },
    async ({ after, findings }, save) => {
      for await (const ids of accountBatches(database, after)) {
        findings = [
          ...findings,
          ...(await alertFindings(
            dependencies,
            await inSnapshot(database, (connection) => checkSnapshots(connection, ids)),
          )),
        ].slice(0, 100);
        save({ after: ids.at(-1), findings });
      }
      return findings;
    },
  );
}

/** Stores the day's record, or returns the one that it has. A day that is not over gets a digest and no record. */
export function closeDay(dependencies: Dependencies, date?: string | null): Promise<ClosedDay & { closed: boolean }> {
  const {
    ledger: { database },
    settings: { timeZone },
  } = dependencies;
  return resumable(null, async () => {
    const day = await readPastDay(dependencies, date ?? undefined);
    const existing = await findClosedDay(database, day.date);
    if (existing) return { ...existing, closed: true };
    const knownAt = await settledMoment(database);
    const closed = day.last < knownAt;
    const record = {
      date: day.date,
      timeZone,
      asOf: closed ? day.last : knownAt,
      knownAt,
      digest: await digestChains(database, knownAt),
    };
    return { ...(closed ? await storeClosedDay(database, record) : record), closed };
  });
}
