// One payment's commands by HTTP, signal and update, through outages and past its deadline, against the separate model.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CARD, eventually, unique } from '../support/books.js';
import { SEED } from '../support/days.js';
import { cents, PaymentModel } from '../support/model.js';
import { useOutages } from '../support/outage.js';
import { inParallel } from '../support/system.js';

const { system, stopWorker, stopTemporal, recover, read, commandsOf, post, leave } = useOutages();

const amount = fc.constantFrom(1000, 2500, 6000, 12_000);
const typed = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const onHold = fc.oneof(
  { weight: 6, arbitrary: typed('capture', { amount, final: fc.constantFrom(false, false, false, true) }) },
  { weight: 3, arbitrary: typed('increment', { amount: amount.map((each) => each + 9000) }) },
  { weight: 2, arbitrary: typed('decrement', { amount: amount.map((each) => each + 3000) }) },
  { weight: 1, arbitrary: typed('void') },
);
const sent = (command, ...channels) =>
  fc.record({ command, channel: fc.constantFrom(...channels), nudge: fc.boolean() });
const some = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 4, size: 'max' });
const refund = sent(typed('refund', { amount }), 'http');
const story = fc.record({
  kind: fc.constantFrom('wallet', 'sandbox'),
  autoCapture: fc.constantFrom(undefined, '1h'),
  before: some(sent(onHold, 'http', 'signal', 'update'), sent(onHold, 'update'), refund),
  inTime: some(sent(onHold, 'http', 'signal'), sent(onHold, 'signal'), refund),
  isTerminated: fc.constantFrom(false, false, true),
  late: some(sent(onHold, 'http', 'signal')),
  after: some(sent(onHold, 'http', 'signal', 'update'), refund),
});

function bodyOf({ type, amount: size, final }) {
  if (type === 'void') return {};
  return type.endsWith('crement') ? { total: cents(size) } : { amount: cents(size), final };
}

/** Sends one part of a story. In an outage, an HTTP caller goes on as soon as its command has a row. */
async function play(payment, part) {
  for (const { command, channel, nudge } of payment[part]) {
    const [key, body] = [`k${payment.sent.length}`, bodyOf(command)];
    const each = { key, command, channel, part };
    payment.sent.push(each);
    const path = command.type === 'refund' ? 'refunds' : command.type;
    if (nudge) await wake(payment.id);
    if (channel === 'signal') await system.holdbook.signal(payment.id, command.type, { ...body, key });
    else if (channel === 'update')
      each.told =
        (await system.holdbook[command.type](payment.id, { ...body, key }, { timeoutMilliseconds: 60_000 })).code ??
        'ok';
    else if (part === 'inTime' || part === 'late') await leave(payment.id, path, body, key);
    else
      each.told = await eventually(async () => {
        const { status, body: answer } = await post(payment.id, path, body, key);
        expect(status).toBeLessThan(500);
        return answer.code ?? 'ok';
      });
  }
}

const wake = (id) =>
  system.temporal.workflow.signalWithStart('authorization', {
    taskQueue: 'holdbook',
    workflowId: `authorization:${id}`,
    signal: 'refresh',
  });

const settled = ({ id, sent: all }) =>
  eventually(async () => {
    const [rows, state] = [(await commandsOf(id)).slice(1), await read(id)];
    expect([
      id,
      rows.filter(({ finishedAt }) => finishedAt).length,
      state.pendingCommands,
      state.status === 'held',
    ]).toEqual([id, all.length, [], false]);
    return { rows, state };
  });

/** The rows say how the channels were merged. All else is the model's: the deadline comes after whatever was sent before it. */
function check({ id, kind, autoCapture, sent: all }, { rows, state }, funds) {
  const merged = rows.map((row) => ({ ...all.find(({ key }) => key === row.key), outcome: row.code ?? 'ok' }));
  const keysOf = (list, ...channels) => list.filter(({ channel }) => channels.includes(channel)).map(({ key }) => key);
  for (const channels of [['http'], ['signal', 'update']])
    expect([id, keysOf(merged, ...channels)]).toEqual([id, keysOf(all, ...channels)]);

  const wallet = { funds: 13_000 };
  const model = new PaymentModel(kind, 10_000, wallet, autoCapture);
  const expected = merged.map(({ key, command, part }) => {
    if (part === 'after') model.deadline();
    const isTooLate = part === 'late' && !autoCapture && !model.whyNotHeld;
    return `${key} ${isTooLate ? 'expired' : model.send({ key }, command)}`;
  });
  model.deadline();
  expect([id, merged.map(({ key, outcome }) => `${key} ${outcome}`)]).toEqual([id, expected]);
  expect(merged.filter(({ told, outcome }) => told && told !== outcome)).toEqual([]);
  expect(state).toMatchObject({ id, ...model.view });
  if (kind === 'wallet') expect([id, funds]).toEqual([id, cents(wallet.funds)]);
}

test.each([
  ['the worker', stopWorker, 0],
  ['Temporal and the worker', stopTemporal, 1],
])(
  "each channel's order holds, and the clock overtakes nothing, through an outage of %s",
  async (_name, stop, round) => {
    const payments = fc
      .sample(story, { seed: SEED + round, numRuns: Number(process.env.STORIES ?? 30) })
      .map((each) => ({ ...each, id: unique(), sent: [] }));
    const forAll = (work) => inParallel(payments, 6, work);
    await forAll(async (payment) => {
      const { id, kind, autoCapture } = payment;
      payment.source = kind === 'wallet' ? await system.wallet('130') : {};
      await eventually(async () =>
        expect((await post(id, 'authorize', { ...CARD, ...payment.source, autoCapture })).status).toBe(201),
      );
      await play(payment, 'before');
    });
    await stop();
    await forAll(async (payment) => {
      await play(payment, 'inTime');
      await system.rows`
      update holdbook.authorizations set capture_at = case when capture_at is not null then clock_timestamp() end,
        expires_at = clock_timestamp() where id = ${payment.id} and status = 'held'`;
      if (payment.isTerminated) await wake(payment.id).then((run) => run.terminate());
      await play(payment, 'late');
      await wake(payment.id);
    });
    await recover();
    await forAll(async (payment) => {
      await settled(payment);
      await play(payment, 'after');
      const end = await settled(payment);
      check(payment, end, payment.source.account && (await system.balance(payment.source.account)));
    });
  },
  400_000,
);
