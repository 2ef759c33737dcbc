// Workflow code imports only this file's types.

/** What a schedule or `holdbook run` passes to a job's workflow. */
export interface JobInput {
  /** A business day, as YYYY-MM-DD. */
  date?: string | undefined;
  /** The schedule that started the run. Absent for a run by hand. */
  schedule?: string | undefined;
  /** Check everything, and not only what is new. */
  full?: boolean | undefined;
}

export type SnapshotKind = 'hourly' | 'daily' | 'end_of_day' | 'manual';

export type Timetable = { everyMinutes: number } | { hour: number };

/** Every schedule, by its id. Hours are in the settings' time zone. */
export const SCHEDULES: Record<string, Timetable & { workflow: string; input?: JobInput }> = {
  'snapshot-hourly': { workflow: 'snapshot', everyMinutes: 60 },
  recognize: { workflow: 'recognize', hour: 0 },
  'snapshot-daily': { workflow: 'snapshot', hour: 1 },
  'end-of-day': { workflow: 'endOfDay', hour: 2 },
  'verify-snapshots': { workflow: 'verifySnapshots', hour: 3 },
  reconcile: { workflow: 'reconcile', hour: 4 },
  checks: { workflow: 'checks', everyMinutes: 5 },
  'checks-full': { workflow: 'checks', hour: 5, input: { full: true } },
  sweep: { workflow: 'sweep', everyMinutes: 5 },
  rollup: { workflow: 'rollup', everyMinutes: 15 },
  train: { workflow: 'train', hour: 6 },
  pending: { workflow: 'pendingReport', hour: 9 },
};

/** The workflow behind each name that `holdbook run` takes. */
export const JOBS: Record<string, string> = {
  snapshot: 'snapshot',
  'end-of-day': 'endOfDay',
  'verify-snapshots': 'verifySnapshots',
  checks: 'checks',
  sweep: 'sweep',
  rollup: 'rollup',
  pending: 'pendingReport',
  reconcile: 'reconcile',
  recognize: 'recognize',
  train: 'train',
  rebuild: 'rebuild',
};
