import { createReadStream } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { register } from 'prom-client';
import { sql } from 'slonik';
import { bookPayments, median, milliseconds, perSecond, type Ratio, type Rig } from './rig.js';
import { holdAndCapture, openService, peakMegabytes, startWorker } from './service.js';

const TODAY = { bookPayments, openService, startWorker };

interface Run {
  seconds: number;
  peaks: number[];
  /** How long a hold and its capture took, with nothing else to do and while the report was reconciled. */
  idle: number[];
  busy: number[];
}

/** Every line matches a capture and books a fee, which is the most work that a sound line makes. */
async function reconcile(rig: Rig, count: number, build = TODAY): Promise<Run> {
  const service = await build.openService(rig);
  const { ledger, key } = service;
  const file = join(service.folder, 'report.csv');
  await appendFile(file, 'sandbox_id,type,payment,subject,currency,gross,fee,net,created_at\n');
  const ids = await build.bookPayments(ledger, count);
  await appendFile(
    file,
    ids.map((id) => `t${id},capture,${id},,USD,100.00,1.20,98.80,2026-03-14T09:00:00Z\n`).join(''),
  );
  const [worker, api] = [await build.startWorker(service), await service.startApi()];
  const run: Run = { seconds: 0, peaks: [], idle: [], busy: [] };
  // A cold worker would flatter the ratio.
  await perSecond(4, 8, () => holdAndCapture(service));
  while (run.idle.length < 31) {
    run.idle.push(await milliseconds(() => holdAndCapture(service)));
    await sleep(500);
  }
  // Otherwise one run would pay for what was written before it.
  await ledger.database.query(sql.unsafe`checkpoint`);
  run.peaks = await peakMegabytes([worker, api.process], async () => {
    const start = performance.now();
    const options = { method: 'POST', headers: { authorization: `Bearer ${key}`, 'content-type': 'text/csv' } };
    createReadStream(file).pipe(
      request(`${api.url}/v1/reconciliations?processor=adyen`, options, (response) => void text(response)),
    );
    for (;;) {
      run.busy.push(await milliseconds(() => holdAndCapture(service)));
      const done = (await ledger.database.maybeOneFirst(sql.unsafe`select result from holdbook.reconciliations`)) as {
        matched: number;
      } | null;
      if (done && done.matched !== count) throw new Error(`Only ${done.matched} of ${count} lines matched.`);
      if (done) break;
      await sleep(500);
    }
    run.seconds = (performance.now() - start) / 1000;
  });
  await ledger.database.query(sql.unsafe`vacuum analyze`);
  await service.stop();
  return run;
}

/** Each build books its own payments, with its own benchmark's code. */
export async function* reconciliationToRelease(rig: Rig): AsyncGenerator<Ratio> {
  const folder = process.env.RELEASE_BUILD;
  if (!folder) {
    console.error('Skipping "release-reconciliation": RELEASE_BUILD names no folder.');
    return;
  }
  register.clear(); // Both builds name the same metrics.
  const load = (name: string): Promise<object> => import(resolve(folder, 'dist/bench', name)) as Promise<object>;
  const release = { ...(await load('rig.js')), ...(await load('service.js')) } as typeof TODAY;
  const [before, now] = [await reconcile(rig, 50_000, release), await reconcile(rig, 50_000)];
  const [figure, baseline] = [50_000 / now.seconds, 50_000 / before.seconds];
  yield { what: 'Lines of a report of 50,000, to the last release', figure, baseline, unit: 'a second', atLeast: 1 };
  yield {
    what: 'A hold and its capture meanwhile, to the same',
    figure: median(now.busy),
    baseline: median(before.busy),
    unit: 'ms',
  };
}

export async function* reconciliation(rig: Rig): AsyncGenerator<Ratio> {
  const [small, large] = [await reconcile(rig, 50_000), await reconcile(rig, 500_000)];
  yield {
    what: 'Reconciling 500,000 lines to 50,000',
    figure: large.seconds,
    baseline: small.seconds,
    unit: 's',
    atMost: 12,
  };
  for (const [index, whose] of ["worker's", "API's"].entries()) {
    yield {
      what: `The ${whose} peak memory in those runs`,
      figure: large.peaks[index] ?? NaN,
      baseline: small.peaks[index] ?? NaN,
      unit: 'MB',
      atMost: 1.5,
    };
  }
  yield {
    what: 'A hold and its capture during the larger run, to before it',
    figure: median(large.busy),
    baseline: median(large.idle),
    unit: 'ms',
    atMost: 1.5,
  };
  yield {
    what: 'The slowest of those, to the same',
    figure: Math.max(...large.busy),
    baseline: median(large.idle),
    unit: 'ms',
  };
}
