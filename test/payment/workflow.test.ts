import { describe, expect, test } from 'vitest';
import { WithStartWorkflowOperation } from '@temporalio/client';
import { BAD_COMMANDS, BAD_HOLDS } from '../support/bad-input.js';
import { AS_OPERATOR, CARD, eventually, unique } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { inParallel, useSystem } from '../support/system.js';

const system = useSystem(() => ({ settings: AS_OPERATOR }));
const { held, history } = holdsOn(system);

const failureOf = (handle) =>
  handle.result().then(
    () => undefined,
    ({ cause }) => cause,
  );

describe('with only the stock temporal CLI', () => {
  async function run(input, ...signals) {
    const target = ['--workflow-id', `authorization:${unique()}`];
    await system.temporalCli(
      'workflow',
      'start',
      ...target,
      '--type',
      'authorization',
      '--task-queue',
      'holdbook',
      '--input',
      JSON.stringify({ ...CARD, ...input }),
    );
    for (const signal of signals) await system.temporalCli('workflow', 'signal', ...target, '--name', ...signal);
    return JSON.parse((await system.temporalCli('workflow', 'result', ...target, '--output', 'json')).stdout).result;
  }

  test('capture', async () => {
    expect(await run({ currency: 'EUR' }, ['capture', '--input', '{"amount":"60.00"}'])).toMatchObject({
      status: 'captured',
      captured: '60.00',
      released: '40.00',
    });
    expect(
      await system.balances(
        'holding:sandbox:EUR',
        'revenue:sales:EUR',
        'expense:fees:sandbox:EUR',
        'receivable:sandbox:EUR',
      ),
    ).toEqual(['0.00', '60.00', '2.04', '57.96']);
  });

  test('void, after a signal that is not JSON', async () => {
    const garbled = ['capture', '--input', 'sixty', '--input-meta', 'encoding=binary/plain'];
    expect(await run({}, garbled, ['void'])).toMatchObject({ status: 'voided', released: '100.00' });
  });

  test('expiry, after which the funds can be spent again', async () => {
    const wallet = await system.wallet('100.00');
    expect(await run({ ...wallet, expiresIn: '1s' })).toMatchObject({ status: 'expired', released: '100.00' });
    expect(await system.balance(wallet.account)).toBe('100.00');
  });
});

test('a hold and its capture take at most 20 history events', async () => {
  const [bySignal, byUpdate] = [await held(), await held()];
  await system.handle(bySignal).signal('capture');
  await system.holdbook.capture(byUpdate);
  for (const id of [bySignal, byUpdate]) {
    expect(await system.handle(id).result()).toMatchObject({ status: 'captured' });
    expect((await history(id)).length).toBeLessThanOrEqual(20);
  }
});

test('an operator can search for a hold and read its state, with text kept as text', async () => {
  const id = await held({ currency: 'CHF', description: '[pay here](http://x) <b>' });
  await system.holdbook.capture(id, { amount: '500' });
  expect(await system.handle(id).query('state')).toMatchObject({ id, status: 'held', held: '100.00' });
  expect(await (await system.handle(id).describe()).staticSummary()).toBe('Hold 100.00 CHF on sandbox');
  const { currentDetails } = await system.handle(id).query('__temporal_workflow_metadata');
  expect(currentDetails).toMatch(/Holding 100\\.00 CHF[^]*\\\[pay here\\\][^]*Refused.*Only 100/);
  await eventually(async () => {
    const query = `HoldbookStatus = 'held' AND HoldbookCurrency = 'CHF' AND HoldbookProcessor = 'sandbox' AND HoldbookExpiresAt > '${new Date().toISOString()}'`;
    expect((await system.temporal.workflow.count(query)).count).toBe(1);
  });
});

test('commands that arrive before the hold is placed wait their turn, in order', async () => {
  const id = unique();
  const handle = await system.temporal.workflow.start('authorization', {
    taskQueue: 'holdbook',
    workflowId: `authorization:${id}`,
    args: [CARD],
    startDelay: '1s',
  });
  await handle.signal('increment', { total: '150' });
  await handle.signal('capture', { amount: '120', final: false, key: 'k' });
  await handle.signal('void');
  expect(await handle.result()).toMatchObject({ status: 'captured', captured: '120.00', released: '30.00' });
  expect(await system.atSandbox(id)).toEqual(['hold', 'increment', 'capture', 'void']);
});

test('a signal that starts the run waits for the authorize update that joins it', async () => {
  const id = unique();
  await system.worker.stop('SIGTERM');
  await system.holdbook.signal(id, 'capture');
  const placed = system.holdbook.authorize({ ...CARD, id }, { timeoutMilliseconds: 60_000 });
  system.startWorker();
  expect(await placed).toMatchObject({ ok: true });
  expect(await system.holdbook.ended(id)).toMatchObject({ status: 'captured' });
});

test('a key gets its first answer during the command, after it, and after the workflow has closed', async () => {
  const id = await held();
  const capture = () => system.holdbook.capture(id, { key: 'k', amount: '10', final: false });
  const answers = [...(await Promise.all([capture(), capture()])), await capture()];
  await system.holdbook.void(id);
  await system.handle(id).result();
  answers.push(await capture());
  expect(answers.map(({ ok, authorization }) => [ok, authorization.captured])).toEqual(Array(4).fill([true, '10.00']));
  expect(answers.filter(({ replayed }) => replayed)).toHaveLength(3);
  expect(await system.holdbook.authorize({ ...CARD, id })).toMatchObject({
    ok: true,
    replayed: true,
    authorization: { status: 'captured' },
  });
});

test('commands that arrive as the workflow closes are each answered or noted', async () => {
  await inParallel([0, 5, 10, 20, 30, 45, 60, 90], 2, async (delay) => {
    const id = await held();
    const late = new Promise((resolve) => setTimeout(resolve, delay));
    const [capture, voiding] = await Promise.all([
      system.holdbook.capture(id),
      late.then(() => system.holdbook.void(id)),
      late.then(() => system.holdbook.signal(id, 'capture', { amount: '999' })),
    ]);
    expect([capture.code, voiding.code]).toEqual(
      capture.ok ? [undefined, 'already_captured'] : ['already_voided', undefined],
    );
    await eventually(async () =>
      expect((await system.timeline(id)).filter(({ type }) => type === 'command.refused')).toHaveLength(2),
    );
  });
});

test('a start without its update still says who asked', async () => {
  const id = unique();
  await (await system.start(id, { ...CARD, expiresIn: '1s' }, { caller: { requestId: 'alone' } })).result();
  expect((await system.get(`/authorizations/${id}/timeline`)).data[0].actor).toMatchObject({ requestId: 'alone' });
});

test('cancelling the workflow voids its hold', async () => {
  const id = await held();
  await system.handle(id).cancel();
  expect(await system.handle(id).result()).toMatchObject({ status: 'voided' });
  expect(await system.atSandbox(id)).toEqual(['hold', 'void']);
});

test('a terminated workflow carries on from PostgreSQL, with its first deadline', async () => {
  const id = await held({ expiresIn: '2s' });
  const { expiresAt } = await system.handle(id).query('state');
  await system.handle(id).terminate();
  expect(await (await system.start(id)).result()).toMatchObject({ status: 'expired', expiresAt });
  expect(await system.kinds(id)).toEqual(['hold', 'release']);
});

test('a reset does not judge a refused signal a second time', async () => {
  const id = unique();
  const handle = await system.start(id, CARD);
  await eventually(async () => expect(await handle.query('state')).toMatchObject({ status: 'held' }));
  await handle.signal('capture', { amount: '120' });
  await handle.signal('increment', { total: '200' });
  await eventually(async () => expect(await handle.query('state')).toMatchObject({ held: '200.00' }));
  expect(
    await system.temporalCli(
      'workflow',
      'reset',
      '-w',
      `authorization:${id}`,
      '--type',
      'FirstWorkflowTask',
      '--reason',
      'test',
    ),
  ).toMatchObject({ status: 0 });
  expect(await system.holdbook.void(id)).toMatchObject({
    ok: true,
    authorization: { captured: '0.00', released: '200.00' },
  });
});

test('a start that conflicts with the stored request fails, and applies no command', async () => {
  const id = await held();
  await system.handle(id).terminate();
  const conflicting = { taskQueue: 'holdbook', workflowId: `authorization:${id}`, args: [{ ...CARD, amount: '5' }] };
  const handle = await system.temporal.workflow.signalWithStart('authorization', { ...conflicting, signal: 'capture' });
  expect(await failureOf(handle)).toMatchObject({ type: 'key_reused' });
  const startWorkflowOperation = new WithStartWorkflowOperation('authorization', {
    ...conflicting,
    workflowIdConflictPolicy: 'USE_EXISTING',
  });
  expect(await system.temporal.workflow.executeUpdateWithStart('void', { startWorkflowOperation })).toMatchObject({
    code: 'key_reused',
  });
  expect(await system.kinds(id)).toEqual(['hold']);
  expect(await system.holdbook.capture(id)).toMatchObject({ ok: true });
});

test('a command for an authorization that does not exist is refused, and leaves its id free', async () => {
  const id = unique();
  expect(await system.holdbook.capture(id)).toMatchObject({ code: 'not_found' });
  expect(await system.holdbook.authorize({ ...CARD, id })).toMatchObject({
    ok: true,
    authorization: { held: '100.00' },
  });
});

test.each(['card_slow', 'card_outage', 'card_lost_reply'])(
  '%s ends in one hold and one capture',
  async (paymentMethod) => {
    const id = unique();
    const handle = await system.start(id, { ...CARD, paymentMethod });
    await handle.signal('capture');
    expect(await handle.result()).toMatchObject({ status: 'captured' });
    expect(await system.atSandbox(id)).toEqual(['hold', 'capture']);
    expect(await system.kinds(id)).toEqual(['hold', 'capture']);
    expect((await history(id)).filter((event) => event.activityTaskScheduledEventAttributes)).toHaveLength(2);
  },
);

test('invalid input fails the workflow at once, naming the field', async () => {
  await inParallel(BAD_HOLDS, 4, async ([change, field, cause]) => {
    const id = unique();
    const failure = await failureOf(await system.start(id, { ...CARD, ...change }));
    expect({ change, type: failure.type, message: failure.message }).toEqual({
      change,
      type: 'invalid',
      message: expect.stringMatching(cause),
    });
    expect(failure.message.startsWith(`${field}: `)).toBe(true);
    expect(await system.rows`select from holdbook.authorizations where id = ${id}`).toEqual([]);
  });
  const misnamed = await system.temporal.workflow.start('authorization', {
    taskQueue: 'holdbook',
    workflowId: 'order-1',
    args: [CARD],
  });
  expect((await failureOf(misnamed)).message).toMatch(/authorization:<id>/);
  expect((await failureOf(await system.start('x'.repeat(201), CARD))).message).toMatch(/^id: .*200/);
});

test('a malformed signal changes nothing, shows on the timeline, and leaves the workflow healthy', async () => {
  const id = await held();
  const before = await system.read(id);
  const signals = [
    ...BAD_COMMANDS,
    ['capture', 'sixty', '', /object/],
    ['capture', [], '', /object/],
    ['capture', JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`), '', /nested too deeply/],
    ['void', { key: 'k'.repeat(201) }, '', /200/],
    ['refund', {}, '', /takes capture/],
  ];
  for (const [name, argument] of signals) await system.handle(id).signal(name, argument);
  expect(await system.holdbook.authorize({ ...CARD, id })).toMatchObject({ authorization: before });
  const refusals = (await system.timeline(id)).slice(1);
  expect(refusals.map(({ data }) => data.detail)).toEqual(signals.map(([, , , cause]) => expect.stringMatching(cause)));
  expect(await system.kinds(id)).toEqual(['hold']);
  expect(await system.holdbook.capture(id)).toMatchObject({ ok: true });
});
