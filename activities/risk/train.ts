import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Context } from '@temporalio/activity';
import { secondOf } from '../../domain/risk/detector.js';
import type { Lesson, Training } from '../../domain/risk/model/train.js';
import { readClock } from '../../store/calendar.js';
import { learnChargebacks } from '../../store/risk/label.js';
import { findModelInUse, storeModel } from '../../store/risk/model.js';
import { readSamples, thinSamples } from '../../store/risk/sample.js';
import type { Dependencies } from '../dependencies.js';
import { resumable } from '../heartbeat.js';

/** The samples move to the thread, and cannot be read afterwards. */
async function trainAside(lesson: Lesson, signal: AbortSignal): Promise<Training> {
  const { values, seconds, knownAt, currency } = lesson.samples;
  const transferList = [values, seconds, knownAt, currency].map(({ buffer }) => buffer);
  const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: lesson, transferList });
  try {
    return ((await once(thread, 'message', { signal })) as [Training])[0];
  } finally {
    await thread.terminate();
  }
}

type Trained = Omit<Training, 'model'> & { version: number | null; kind: string | null };

/** `version` and `kind` are of the model that is in use afterwards. */
export function trainModel({ ledger: { database }, settings: { risk } }: Dependencies): Promise<Trained> {
  return resumable(null, async (_place, save) => {
    await learnChargebacks(database, risk);
    await thinSamples(database, risk.model.keep);
    const samples = await readSamples(database, () => save(null));
    const [inUse, now] = [await findModelInUse(database), secondOf(await readClock(database))];
    const lesson = { samples, now, flagRate: risk.model.flagRate, inUse };
    const { model, ...training } = await trainAside(lesson, Context.current().cancellationSignal);
    if (model && !(await storeModel(database, model, inUse?.version)))
      Object.assign(training, { outcome: 'kept', detail: 'Another run has just put its own model in use.' });
    const { version = null, kind = null } = (await findModelInUse(database)) ?? {};
    return { ...training, version, kind };
  });
}
