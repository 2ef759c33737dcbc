import { step } from '../activities/payment/step.js';
import { toActor } from '../domain/actor.js';
import { seeded } from '../domain/random.js';
import type { Observation } from '../domain/risk/detector.js';
import { fromEpochMilliseconds } from '../domain/time.js';
import { settingsSchema } from '../processors/index.js';
import { newId } from '../store/id.js';
import { bookPayments, inTurns, milliseconds, newLedger, type Ratio, type Rig, withoutTemporal } from './rig.js';

export async function* screening(rig: Rig): AsyncGenerator<Ratio> {
  const [ledger, random, actor] = [await newLedger(rig), seeded(1), toActor(null)];
  const settings = settingsSchema.parse({ processors: { adyen: { kind: 'external' } } });
  const observation = (customer: string, ago: number): Observation => ({
    type: 'payment',
    account: `customer:${customer}:USD`,
    at: fromEpochMilliseconds(Date.now() - ago),
    amountMinor: BigInt(random.integer(1000, 9000)),
    currency: 'USD',
    country: 'DE',
  });
  const screen = (observation: Observation): Promise<unknown> =>
    ledger.post({ actor, keys: [], plan: () => ({ result: null, screen: { observation, settings: settings.risk } }) });
  for (const [customer, count] of [
    ['new', 100],
    ['old', 100_000],
  ] as const) {
    await bookPayments(ledger, count, () => customer);
    await Promise.all(
      Array.from({ length: count }, (_, index) => screen(observation(customer, (count - index) * 300_000))),
    );
  }

  const times: number[] = [];
  const alone = (customer: string) => () => milliseconds(() => screen(observation(customer, 0)));
  const [baseline = NaN, figure = NaN] = await inTurns(
    1001,
    alone('new'),
    async () => times[times.push(await alone('old')()) - 1] ?? NaN,
  );
  yield {
    what: 'Screening an account with 100,000 past payments, to one with 100',
    figure,
    baseline,
    unit: 'ms',
    atMost: 1.5,
  };
  yield {
    what: 'Its 99th percentile, to its median',
    figure: times.toSorted((a, b) => a - b)[990] ?? NaN,
    baseline: figure,
    unit: 'ms',
  };

  const hold = (customer: string) => () => {
    const id = newId();
    const argument = { amount: '50', currency: 'USD', customer, processor: 'adyen', processorReference: id };
    return milliseconds(() =>
      step(withoutTemporal(ledger, settings), {
        authorizationId: id,
        workflowId: id,
        delivery: { type: 'authorize', argument, id },
      }),
    );
  };
  const [young = NaN, old = NaN] = await inTurns(301, hold('new'), hold('old'));
  yield {
    what: 'Screening and placing a hold, for the same two',
    figure: old,
    baseline: young,
    unit: 'ms',
    atMost: 1.5,
  };
  await ledger.database.end();
}
