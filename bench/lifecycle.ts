import { execFileSync, type ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { fileURLToPath } from 'node:url';
import { newId } from '../store/id.js';
import { inTurns, milliseconds, perSecond, type Ratio, type Rig } from './rig.js';
import { CARD, holdAndCapture, openService, peakMegabytes, sell, startWorker, type Service } from './service.js';

const BASELINE_WORKER = fileURLToPath(new URL('baseline-worker.js', import.meta.url));
const IN_FLIGHT = 32;

async function hold({ holdbook }: Service, id = newId()): Promise<string> {
  const answer = await holdbook.authorize({ ...CARD, id, customer: id }, { timeoutMilliseconds: 60_000 });
  if (!answer.ok) throw new Error(answer.detail);
  return id;
}

/** The time to a hold's answer. It is captured afterwards, so that it does not stay open. */
async function timeOfHold(service: Service): Promise<number> {
  const id = newId();
  const time = await milliseconds(() => hold(service, id));
  await service.holdbook.capture(id);
  return time;
}

/** Of a process and all of its children, living or not. Linux counts in hundredths of a second. */
function processorSeconds(pid: number | string | undefined): number {
  const read = (name: string): string => readFileSync(`/proc/${String(pid)}/${name}`, 'utf8');
  const ticks = read('stat').replace(/.*\) /, '').split(' ').slice(11, 15).map(Number);
  const children = read(`task/${String(pid)}/children`)
    .split(' ')
    .filter(Boolean)
    .map(processorSeconds);
  return [...ticks.map((each) => each / 100), ...children].reduce((a, b) => a + b);
}

/** Repeats `work` for so many seconds, and gives the milliseconds of processor time that each took in each process. */
async function processorTime(
  rig: Rig,
  worker: ChildProcess,
  seconds: number,
  work: () => Promise<unknown>,
): Promise<{ count: number; costs: Map<string, number> }> {
  const pidOf = (name: string, folder = rig.folder): number =>
    Number(readFileSync(join(folder, `${name}.pid`), 'utf8'));
  const processes = {
    Temporal: pidOf('temporal'),
    ...(rig.temporalStore && { "Temporal's PostgreSQL": pidOf('postgresql', rig.temporalStore) }),
    'the worker': worker.pid,
    PostgreSQL: pidOf('postgresql'),
  };
  const before = Object.entries(processes).map(([name, pid]) => ({ name, pid, used: processorSeconds(pid) }));
  let count = 0;
  await perSecond(IN_FLIGHT, seconds, () => work().then(() => count++));
  const costs = before.map(({ name, pid, used }) => [name, ((processorSeconds(pid) - used) * 1000) / count] as const);
  return { count, costs: new Map(costs) };
}

function bytesInTemporal({ temporalStore }: Rig): number {
  if (!temporalStore) return NaN;
  return parseInt(execFileSync('du', ['-sb', join(temporalStore, 'postgres/base')], { encoding: 'utf8' }));
}

export async function* lifecycles(rig: Rig): AsyncGenerator<Ratio> {
  const services = [await openService(rig), await openService(rig), await openService(rig)] as const;
  const [own, floor, ordinary] = services;
  const worker = await startWorker(own);
  await startWorker(floor, BASELINE_WORKER, 'floor');
  await startWorker(ordinary, BASELINE_WORKER, 'ordinary');
  const rates = services.map((service) => () => perSecond(IN_FLIGHT, 6, () => holdAndCapture(service)));
  await inTurns(2, ...rates);

  const [figure = NaN, floorRate = NaN, ordinaryRate = NaN] = await inTurns(21, ...rates);
  yield {
    what: "Holds with their captures, to Temporal's floor",
    figure,
    baseline: floorRate,
    unit: 'a second',
    atLeast: 0.7,
  };
  yield {
    what: 'The same, to Holdbook with ordinary activities only',
    figure,
    baseline: ordinaryRate,
    unit: 'a second',
    atLeast: 1.5,
  };
  const [ours = NaN, theirs = NaN] = await inTurns(
    201,
    () => timeOfHold(own),
    () => timeOfHold(floor),
  );
  yield {
    what: "A hold's answer with one in flight, to the floor's",
    figure: ours,
    baseline: theirs,
    unit: 'ms',
    atMost: 1.5,
  };

  await Promise.all([floor.stop(), ordinary.stop()]);
  await perSecond(IN_FLIGHT, 2, () => holdAndCapture(own));
  const temporalBytes = bytesInTemporal(rig);
  const { count, costs } = await processorTime(rig, worker, 45, () => holdAndCapture(own));
  for (const [name, cost] of costs)
    yield { what: `Processor time of a hold with its capture, in ${name}`, figure: cost, unit: 'ms' };
  if (rig.temporalStore)
    yield {
      what: "Stored in Temporal's PostgreSQL for each",
      figure: (bytesInTemporal(rig) - temporalBytes) / count,
      unit: 'bytes',
    };
  await own.stop();
}

export async function* sales(rig: Rig): AsyncGenerator<Ratio> {
  const [service, floor] = [await openService(rig), await openService(rig)];
  const worker = await startWorker(service);
  await startWorker(floor, BASELINE_WORKER, 'floor');
  const rates = [service, floor].flatMap((each) =>
    [sell, holdAndCapture].map((pay) => () => perSecond(IN_FLIGHT, 6, () => pay(each))),
  );
  await inTurns(2, ...rates);
  const [figure = NaN, baseline, floorSales = NaN, floorHolds] = await inTurns(15, ...rates);
  yield { what: 'Sales in one call, to holds with their captures', figure, baseline, unit: 'a second', atLeast: 1.5 };
  yield { what: "The same two, on Temporal's floor", figure: floorSales, baseline: floorHolds, unit: 'a second' };
  await floor.stop();
  const sold = await processorTime(rig, worker, 30, () => sell(service));
  const held = await processorTime(rig, worker, 30, () => holdAndCapture(service));
  for (const [name, cost] of sold.costs) {
    const what = `Processor time of a sale, to a hold with its capture, in ${name}`;
    yield { what, figure: cost, baseline: held.costs.get(name), unit: 'ms' };
  }
  await service.stop();
}

export async function* openHolds(rig: Rig): AsyncGenerator<Ratio> {
  const [full, empty] = [await openService(rig), await openService(rig)];
  const [worker] = [await startWorker(full), await startWorker(empty)];
  await perSecond(IN_FLIGHT, 10, () => holdAndCapture(empty));
  let [figure, baseline] = [NaN, NaN];
  const [peak = NaN] = await peakMegabytes([worker], async () => {
    await pLimit(IN_FLIGHT).map(Array.from({ length: 10_000 }), () => hold(full));
    [figure = NaN, baseline = NaN] = await inTurns(
      201,
      () => timeOfHold(full),
      () => timeOfHold(empty),
    );
  });
  yield {
    what: "The worker's peak memory with 10,000 holds open, to 1 GB",
    figure: peak,
    baseline: 1000,
    unit: 'MB',
    atMost: 1,
  };
  yield { what: 'A new hold with 10,000 open, to one with none', figure, baseline, unit: 'ms', atMost: 1.5 };
  await Promise.all([full.stop(), empty.stop()]);
}
