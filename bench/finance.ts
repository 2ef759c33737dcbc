// What finance reads, as the history grows, and the export's memory.
import { once } from 'node:events';
import { MockActivityEnvironment } from '@temporalio/testing';
import { sql } from 'slonik';
import { rollUpAccounts } from '../activities/history/rollup.js';
import { contextFor, planOf } from '../activities/change.js';
import { reconcileReport } from '../activities/reconciliation/reconciliation.js';
import { toActor } from '../domain/actor.js';
import { credit, debit } from '../domain/ledger/journal.js';
import { beginChange } from '../domain/payment/change.js';
import { authorizeBody, parseCommand } from '../domain/payment/command.js';
import { newAuthorization } from '../domain/payment/hold.js';
import { conclude, decide } from '../domain/payment/lifecycle.js';
import type { Line } from '../domain/evidence/line.js';
import { isRefusal, type Refusal } from '../domain/refusal.js';
import { addSeconds, fromEpochMilliseconds } from '../domain/time.js';
import { settingsSchema } from '../processors/index.js';
import { sequenceEvents } from '../store/event/feed.js';
import type { Ledger } from '../store/posting/ledger.js';
import { storeReport } from '../store/reconciliation/import.js';
import { inTurns, load, MAIN, milliseconds, withoutTemporal, type Ratio, type Rig } from './rig.js';
import { openService, peakMegabytes, type Service } from './service.js';

const PROCESSORS = { adyen: { kind: 'external' }, rare: { kind: 'external' } };
const SETTINGS = settingsSchema.parse({ processors: PROCESSORS, reconciliation: { missingAfter: '365d' } });
const [A_DAY, RARE, NOW, actor] = [1000, 150, fromEpochMilliseconds(Date.now()), toActor(null)];

const timeOf = (age: number): string => addSeconds(NOW, -Math.ceil((age * 86_400) / A_DAY));
const daysAgo = (days: number): string => timeOf(days * A_DAY).slice(0, 10);

function sure<Value>(value: Value | Refusal): Value {
  if (isRefusal(value)) throw new Error(value.detail);
  return value;
}

/** One in ten is refunded, and one in fifty disputed. The oldest have what no other has, which is the hardest to find. */
function bookPayment(ledger: Ledger, age: number, rare: boolean): Promise<unknown> {
  const [id, now] = [`payment-${age}`, timeOf(age)];
  const body = authorizeBody.parse({
    ...(rare
      ? { amount: '5000', currency: 'EUR', processor: 'rare', customer: 'rare' }
      : { amount: `${10 + (age % 90)}`, currency: 'USD', processor: 'adyen', customer: `c${age % 100}` }),
    processorReference: id,
    reference: id,
    metadata: { order: id, channel: rare ? 'rare' : `c${age % 2}` },
  });
  const context = contextFor(SETTINGS, body, now, actor);
  const change = beginChange(sure(newAuthorization(id, body, context)), context);
  const commands = Object.entries({
    authorize: body,
    capture: {},
    ...((rare || age % 10 === 0) && { refund: { key: 'refund', amount: '1' } }),
    ...((rare || age % 50 === 1) && { dispute: { id, status: rare ? 'open' : 'lost', amount: '2' } }),
  });
  for (const [type, argument] of commands)
    conclude(change, sure(decide(change.authorization, sure(parseCommand(type, argument)), context)), {
      kind: 'approved',
    });
  const journals = change.journals.map((journal) => ({ ...journal, effectiveAt: now, metadata: body.metadata }));
  return ledger.post({ actor, keys: [], plan: () => ({ ...planOf(change, null), journals }) });
}

/** A line for every second capture, so that what is settled and what is awaited both grow. */
async function* linesOf(count: number): AsyncGenerator<Line> {
  for (let age = 1; age <= count - RARE; age += 2) {
    const [id, grossMinor] = [`payment-${age}`, BigInt(10 + (age % 90)) * 100n];
    const figures = { currency: 'USD', grossMinor, feeMinor: 30n, netMinor: grossMinor - 30n };
    const absent = { part: null, paid: null, breakdown: null, batch: null, description: null };
    const line = {
      line: age,
      kind: 'charge',
      type: 'charge',
      reversal: false,
      transactionId: `t${id}`,
      payment: id,
    } as const;
    yield await Promise.resolve({ ...line, ...figures, ...absent, occurredAt: timeOf(age) });
  }
}

/** An API on books of a thousand payments a day, once the jobs have run. */
async function withHistory(rig: Rig, count: number): Promise<Service & { url: string }> {
  const service = await openService(rig, { processors: PROCESSORS });
  const { ledger } = service;
  const analyze = (): Promise<unknown> => ledger.database.query(sql.unsafe`vacuum analyze`);
  for (let oldest = count; oldest > 0; oldest -= A_DAY) {
    const ages = Array.from({ length: A_DAY }, (_, index) => oldest - index);
    await Promise.all(ages.map((age) => bookPayment(ledger, age, age > count - RARE)));
    await sequenceEvents(ledger.database);
  }
  await analyze();
  const report = { processor: 'adyen', format: 'sandbox', source: 'bench', actor, lines: () => linesOf(count) };
  const { id } = sure(await storeReport(ledger.database, report));
  const dependencies = withoutTemporal(ledger, SETTINGS);
  await new MockActivityEnvironment().run(() => reconcileReport(dependencies, id, 'bench'));
  await analyze();
  const time = await milliseconds(() => new MockActivityEnvironment().run(() => rollUpAccounts(dependencies, false)));
  console.error(`Rolled up and summed ${count} payments in ${Math.round(time)} ms.`);
  await sequenceEvents(ledger.database);
  await analyze();
  return { ...service, url: (await service.startApi()).url };
}

const DAY = `from=${daysAgo(3)}&to=${daysAgo(3)}`;
const READS = {
  '/reports/holdings': ['', `date=${daysAgo(0)}`],
  '/reports/fees': ['', `from=2000-01-01&to=${timeOf(1500)}`],
  '/reports/settlement': ['', `from=2000-01-01`],
  '/accounts/receivable:adyen:USD/composition': [''],
  '/events': ['type=authorization.expired', 'type=dispute.*', 'type=journal.posted'],
  '/authorizations': [
    ...[DAY, 'currency=EUR', 'currency=USD', 'account=customer:rare:EUR', 'account=customer:c7:USD'],
    ...['minAmount=1000', 'minAmount=20', 'maxAmount=1', 'maxAmount=10'],
    ...['metadata.order=payment-9000', 'metadata.channel=rare', 'metadata.channel=c1'],
  ],
  '/journals': [
    ...[
      '',
      DAY,
      'account=revenue:sales:USD',
      'account=revenue:sales:EUR',
      'kind=capture',
      'kind=chargeback',
      'kind=manual',
    ],
    ...['reference=payment-9000', 'authorization=payment-9000'],
    ...['metadata.order=payment-9000', 'metadata.channel=rare', 'metadata.channel=c1'],
  ],
  '/refunds': ['', DAY, 'status=failed', 'status=succeeded', 'processor=rare', 'processor=adyen'],
  '/disputes': [
    '',
    DAY,
    'status=open',
    'status=lost',
    'processor=rare',
    'processor=adyen',
    'undecided=true&order=deadline',
  ],
};

export async function* reads(rig: Rig): AsyncGenerator<Ratio> {
  const sides = [await withHistory(rig, 15_000), await withHistory(rig, 150_000)];
  for (const [path, queries] of Object.entries(READS)) {
    const ratios: Required<Pick<Ratio, 'what' | 'figure' | 'baseline'>>[] = [];
    for (const query of queries) {
      const read =
        ({ url, key }: (typeof sides)[number]) =>
        () =>
          milliseconds(async () => {
            const response = await fetch(`${url}/v1${path}?${query}`, { headers: { authorization: `Bearer ${key}` } });
            const body = await response.text();
            if (!response.ok) throw new Error(body);
          });
      const [baseline = NaN, figure = NaN] = await inTurns(31, ...sides.map(read));
      console.error(`${path}?${query}: ${figure.toFixed(1)} ms to ${baseline.toFixed(1)} ms.`);
      ratios.push({ what: `\`${path}${query && '?'}${query}\`, the worst of ${queries.length}`, figure, baseline });
    }
    const [worst] = ratios.sort((a, b) => b.figure / b.baseline - a.figure / a.baseline);
    if (worst) yield { ...worst, unit: 'ms', atMost: 2 };
  }
  await Promise.all(sides.map(({ stop }) => stop()));
}

const FORMATS = ['hledger', 'jsonl'];

export async function* exportMemory(rig: Rig): AsyncGenerator<Ratio> {
  const service = await openService(rig);
  async function peaksAfter(entries: number): Promise<number[]> {
    await load(service.ledger, entries / 2, () => ({ legs: [debit('bank:USD', 1n), credit('fx:USD', 1n)] }));
    const peaks: number[] = [];
    for (const format of FORMATS) {
      const child = service.launch(MAIN, 'export', '--format', format);
      peaks.push(...(await peakMegabytes([child], () => once(child, 'exit'))));
      if (child.exitCode !== 0) throw new Error(`The export as ${format} failed.`);
    }
    return peaks;
  }
  const [small, large] = [await peaksAfter(100_000), await peaksAfter(900_000)];
  for (const [index, format] of FORMATS.entries()) {
    const what = `Peak memory of the export as ${format}, 1,000,000 entries to 100,000`;
    yield { what, figure: large[index] ?? NaN, baseline: small[index] ?? NaN, unit: 'MB', atMost: 1.25 };
  }
  await service.stop();
}
