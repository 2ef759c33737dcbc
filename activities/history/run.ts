import { SCHEDULES } from '../../domain/history/job.js';
import type { Run } from '../../domain/history/run.js';
import type { Statement } from '../../domain/history/statement.js';
import type { Refusal } from '../../domain/refusal.js';
import { daysDue, storeRun } from '../../store/history/run.js';
import { makeStatement } from '../../store/history/statement/index.js';
import { orSetAside } from '../aside.js';
import type { Dependencies } from '../dependencies.js';

/** The days that a daily schedule owes, oldest first; null for a schedule that is not daily. */
export async function findDaysDue(
  { ledger, settings }: Dependencies,
  schedule: string,
): Promise<readonly string[] | null> {
  const timetable = SCHEDULES[schedule];
  return timetable && 'hour' in timetable
    ? daysDue(ledger.database, schedule, timetable.hour, settings.timeZone)
    : null;
}

export function recordRun({ ledger }: Dependencies, run: Omit<Run, 'finishedAt'>): Promise<void> {
  return storeRun(ledger.database, run);
}

/** The `pending` statement. Histories hold this name. */
export async function reportPending({ ledger, settings }: Dependencies): Promise<Statement | Refusal> {
  const statement = await makeStatement(ledger.database, settings.timeZone, 'pending');
  const unknown = 'parameters' in statement && statement.parameters.unknownCurrencies;
  if (unknown)
    await orSetAside({ ledger }, { name: 'Part of the pending report' }, () =>
      Promise.reject(new Error(`some holds are in an unknown currency: ${unknown}.`)),
    );
  return statement;
}
