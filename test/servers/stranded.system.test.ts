// Holds whose own history the workers cannot decrypt.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultPayloadConverter } from '@temporalio/common';
import { expect, test } from 'vitest';
import { PayloadCipher } from '../../client/codec.js';
import { Holdbook } from '../../client/index.js';
import { workerConverter } from '../../worker/codec.js';
import { CARD, eventually, servers } from '../support/books.js';
import { useSystem } from '../support/system.js';

const [OLD, NEW] = ['old', 'new'].map((id) => `${id}:${randomBytes(32).toString('base64')}`);
const system = useSystem(() => ({ environment: { HOLDBOOK_PAYLOAD_KEYS: OLD } }));

async function restartWorker(keys) {
  await system.worker.stop();
  system.env.HOLDBOOK_PAYLOAD_KEYS = keys;
  system.startWorker();
}

/** In clear, so that every worker can read them. */
async function signal(id, ...signals) {
  for (const [name, body] of signals) await system.handle(id).signal(name, body);
}
const partly = (amount) => ['capture', { amount, final: false, key: amount }];
const raise = (total) => ['increment', { total }];
const shows = (id, state) =>
  eventually(async () => expect(await system.get(`/authorizations/${id}`)).toMatchObject(state));
const hold = (id, more = {}) => system.start(id, { ...CARD, ...more }).then(() => shows(id, { status: 'held' }));
const attemptsOf = async (id) => (await system.handle(id).describe()).raw.pendingWorkflowTask?.attempt ?? 0;
const refusalsOf = async (id) =>
  (
    await system.rows`select data ->> 'code' as code from holdbook.events where authorization_id = ${id} and type = 'command.refused' order by sequence`
  ).map(({ code }) => code);

test("the count of signals that a run hands on stays in clear, and a caller's look-alike does not", async () => {
  const values = [{ signalCount: 1234 }, { signalCount: 1, amount: '5' }];
  const [codec] = workerConverter(new PayloadCipher(OLD)).payloadCodecs;
  const payloads = await codec.encode(values.map((value) => defaultPayloadConverter.toPayload(value)));
  expect(payloads.map(({ metadata }) => Buffer.from(metadata.encoding).toString())).toEqual([
    'json/plain',
    'binary/encrypted',
  ]);
});

test('each signal is judged once and in order, through a removed key and its return', async () => {
  const slow = { paymentMethod: 'card_slow' };
  await Promise.all([hold('twice', slow), ...['continued', 'late', 'junk'].map((id) => hold(id))]);
  await system.handle('continued').terminate();
  await system.start('continued', undefined, { signalCount: 7 });
  await signal('continued', ['refresh'], ['__temporal_x'], ['capture', { amount: '150' }], raise('200'));
  await signal('twice', ['capture', { amount: '150' }], raise('200'), raise('210'), raise('220'), partly('6'));
  await Promise.all(['continued', 'twice'].map((id) => shows(id, { authorized: '200.00' })));
  await restartWorker(NEW);

  const deep = JSON.parse(`${'{"a":'.repeat(31)}1${'}'.repeat(31)}`);
  const big = ['extend', { expiresIn: 'x'.repeat(800_000) }];
  await signal('junk', ['extend', deep], ...Array(6).fill(big), ['refund', { key: 'r' }], partly('30'));
  await signal('continued', partly('5'));
  await system.handle('twice').cancel();
  const ended = system.holdbook.ended('twice').catch((error) => error);
  // Temporal keeps a signal out of the history while a task is under way.
  await signal('late', partly('10'));
  await eventually(async () => expect(await attemptsOf('late')).toBeGreaterThan(1));
  await signal('late', partly('30'));
  const { runId } = await system.handle('late').describe();
  await eventually(async () => {
    const run = await system.handle('late').describe();
    expect(run.runId !== runId || (await system.get('/authorizations/late')).captured !== '0.00').toBe(true);
  });
  await signal('late', ['capture', { amount: '5' }]);
  await Promise.all([
    shows('late', { status: 'captured', captured: '45.00' }),
    shows('junk', { captured: '30.00' }),
    shows('continued', { status: 'held', captured: '5.00' }),
    eventually(async () => {
      expect((await system.get('/authorizations/twice/commands')).data.at(-1)).toMatchObject({ type: 'void' });
    }),
  ]);

  // Its card is slow, so the new run is still at the commands that it took over.
  await restartWorker(OLD);
  await shows('twice', { authorized: '220.00', captured: '6.00', held: '0.00' });
  // This client has no keys, and so gets as far as the last run's result.
  expect((await ended).message).toMatch(/encrypted with the key "old"/);
  expect(await Promise.all(['late', 'junk', 'continued', 'twice'].map(refusalsOf))).toEqual([
    [],
    Array(8).fill('invalid'),
    ['exceeds_hold'],
    ['exceeds_hold'],
  ]);
}, 240_000);

test('the sweeper stands in for a workflow that keeps failing, and carries out its signals before the clock', async () => {
  const ids = ['voided', 'cancelled', 'sold', 'sealed', 'mid-raise'];
  await hold('mid-raise', { autoCapture: '18s', paymentMethod: 'card_slow' });
  await Promise.all(ids.slice(0, -1).map((id) => hold(id, { autoCapture: '10s' })));
  await signal('mid-raise', raise('110'));
  await eventually(async () =>
    expect(await system.rows`select authorization_id as id from holdbook.operations where status = 'sent'`).toEqual([
      { id: 'mid-raise' },
    ]),
  );
  await restartWorker('');
  for (const id of ['voided', 'mid-raise']) await signal(id, ['void', {}]);
  const keyed = await Holdbook.connect({
    address: servers.temporalAddress,
    namespace: system.namespace,
    payloadKeys: OLD,
  });
  await keyed.signal('sealed', 'void', { reason: 'Secret.' }).finally(() => keyed.close());
  await system.handle('cancelled').cancel();
  await signal('sold', ['refresh']);
  await eventually(async () => expect(Math.min(...(await Promise.all(ids.map(attemptsOf))))).toBeGreaterThan(2));
  await sleep(Date.parse((await system.get('/authorizations/mid-raise')).captureAt) - Date.now());
  const statuses = () => Promise.all(ids.map(async (id) => (await system.get(`/authorizations/${id}`)).status));
  // This worker cannot read one of the voids, so it leaves that hold alone.
  await eventually(async () => {
    await system.cli('run', 'sweep');
    expect(await statuses()).toEqual(['voided', 'voided', 'captured', 'held', 'voided']);
  });
  await shows('mid-raise', { authorized: '110.00' });
  await restartWorker(OLD);
  await shows('sealed', { status: 'voided' });
}, 240_000);
