// npm run histories. Runs every workflow type and path, and saves those histories that are not saved yet.
import { existsSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { ApplicationFailure } from '@temporalio/common';
import { backUp } from '../../chaos/backup.js';
import { JOBS } from '../../domain/history/job.js';
import { storeDelivery } from '../../store/event/delivery.js';
import { CARD, eventually, SETTINGS, STRIPE_SECRETS } from '../support/books.js';
import { FakeStripe } from '../../chaos/stripe/fake.js';
import { STRIPE_CARD } from '../support/stripe.js';
import { startSystem } from '../support/system.js';

test('record', async () => {
  const stripe = await new FakeStripe().listen();
  const webhooks = [{ name: 'shop', url: stripe.url, secretEnv: 'SECRET', events: ['payout.paid'] }];
  const settings = { webhooks, temporalCallers: { role: 'operator' }, risk: { mode: 'review', exempt: ['customer:c-77'] }, processors: { ...SETTINGS.processors, stripe: { kind: 'stripe', apiBase: stripe.url } } };
  const system = await startSystem({ settings, environment: { ...STRIPE_SECRETS, SECRET: `whsec_${btoa('s'.repeat(32))}` } });
  const { holdbook, temporal, handle, start } = system;

  async function save(name, workflow, { ends = true, runId = '' } = {}) {
    if (ends) await workflow.result().catch(() => undefined);
    const path = `test/histories/${name}.json`;
    const neutral = (key, value) => (key === 'stackTrace' ? undefined : typeof value === 'string' ? value.replace(`@${hostname()}`, '@host') : value);
    const { stdout } = await system.temporalCli('workflow', 'show', '--output', 'json', '-w', workflow.workflowId, ...(runId ? ['-r', runId] : []));
if (!existsSync(path)) writeFileSync(path, `${JSON.stringify(JSON.parse(stdout), neutral)}\n`);
}
  const hold = (id, more = {}) => holdbook.authorize({ ...CARD, id, ...more }, { timeoutMilliseconds: 60_000 });
  const run = (type, ...args) => temporal.workflow.start(type, { taskQueue: 'holdbook', workflowId: `${type}-${args.length}-${Math.random()}`, args });

  const paths = {
    open: (id) => hold(id),
    'captured-by-update': (id) => hold(id).then(() => holdbook.capture(id)),
    async 'captured-by-signals'(id) {
      const started = await start(id, CARD);
      await started.signal('increment', { total: '120' });
      await started.signal('capture', { amount: '20', final: false, key: 'a' });
      await started.signal('capture');
    },
    async 'voided-after-refusals'(id) {
      await hold(id);
      for (const signal of ['nonsense', 'refresh']) await handle(id).signal(signal);
      await holdbook.capture(id, { amount: '999' });
      await holdbook.void(id);
    },
    async 'updates-at-once'(id) {
      const held = hold(id, { paymentMethod: 'card_lost_reply' });
      await eventually(() => handle(id).describe());
      const updates = ['110', '120', '1'].map((total) => handle(id).executeUpdate('increment', { args: [{ total }] }));
      await Promise.all([held, ...updates, handle(id).signal('refresh')]);
      await Promise.all([holdbook.capture(id), holdbook.void(id)]);
    },
    sale: (id) => hold(id, { autoCapture: 'now' }),
    async 'sale-under-review'(id) {
      for (let count = 0; count < 10; count++) await system.hold({ customer: 'hasty' });
      await hold(id, { autoCapture: 'now', customer: 'hasty' });
      const [anomaly] = (await system.get(`/anomalies?authorization=${id}&kind=velocity`)).data;
      await system.http('POST', `/anomalies/${anomaly.id}/resolve`, { status: 'resolved', fraud: false, note: 'Known.' });
    },
    'captured-automatically': (id) => hold(id, { autoCapture: 'deadline', expiresIn: '2s' }).then(() => holdbook.extend(id, { expiresIn: '3s' })).then(() => holdbook.decrement(id, { total: '50' })),
    'capture-refused': (id) => hold(id, { autoCapture: '1s', expiresIn: '2s', paymentMethod: 'card_no_capture' }),
    async abandoned(id) {
      await holdbook.authorize({ ...STRIPE_CARD, id });
      stripe.secretKey = 'sk_test_other';
      await holdbook.capture(id);
      await save('adjustment.abandon', await run('adjustment', 'abandon', { authorization: id, note: 'Gone.' }));
      stripe.secretKey = STRIPE_SECRETS.STRIPE_SECRET_KEY;
    },
    async 'card-over-http'(id) {
      await system.http('POST', '/authorizations', { ...CARD, id });
      await system.http('POST', `/authorizations/${id}/capture`, { amount: '999' });
      await system.http('POST', `/authorizations/${id}/capture`, { amount: '60' });
    },
    async 'wallet-over-http'(id) {
      await system.worker.stop();
      await system.http('POST', '/authorizations', { ...CARD, ...(await system.wallet('100')), id });
      await system.http('POST', `/authorizations/${id}/capture`);
      system.startWorker();
    },
    async 'stored-while-stuck'(id) {
      await start(id, { ...CARD, paymentMethod: 'card_outage' });
      await eventually(async () => expect((await handle(id).describe()).raw.pendingActivities).toHaveLength(1));
      await handle(id).signal('capture');
    },
    expired: (id) => hold(id, { expiresIn: '1s' }),
    declined: (id) => hold(id, { paymentMethod: 'card_declined' }),
    cancelled: (id) => hold(id).then(() => handle(id).cancel()),
    'invalid-input': (id) => start(id, { amount: 5 }),
    'not-found': (id) => holdbook.void(id),
    resumed: (id) => system.send(id, 'authorize', CARD).then(() => holdbook.capture(id)),
    async 'refreshed-and-voided'(id) {
      await system.send(id, 'authorize', CARD);
      await system.worker.stop();
      const started = await start(id);
      for (const signal of ['refresh', 'void']) await started.signal(signal);
      system.startWorker();
    },
    'taking-over': (id) => hold(id).then(() => handle(id).describe()).then(({ runId }) => temporal.workflow.signalWithStart('authorization', { taskQueue: 'holdbook', workflowId: `authorization:${id}`, args: [undefined, { takesOver: runId }], signal: 'capture', workflowIdConflictPolicy: 'TERMINATE_EXISTING' })),
    'conflicting-start': (id) => system.send(id, 'authorize', CARD).then(() => temporal.workflow.signalWithStart('authorization', { taskQueue: 'holdbook', workflowId: `authorization:${id}`, args: [{ ...CARD, amount: '1' }], signal: 'capture' })),
    'retried-as-activity': (id) => hold(id, { paymentMethod: 'card_outage' }).then(() => holdbook.capture(id)),
    'timed-out-locally': (id) => hold(id, { paymentMethod: 'card_slow' }).then(() => holdbook.signal(id, 'void')),
    async 'wrong-processor-key'(id) {
      await holdbook.authorize({ ...STRIPE_CARD, id });
      stripe.secretKey = 'sk_test_other';
      await holdbook.capture(id);
      stripe.secretKey = STRIPE_SECRETS.STRIPE_SECRET_KEY;
      await holdbook.capture(id);
    },
  };
  for (const [id, play] of Object.entries(paths)) {
    await play(id);
    await save(`authorization.${id}`, handle(id), { ends: id !== 'open' });
  }

  await hold('long');
  const { runId } = await handle('long').describe();
  while ((await handle('long').describe()).runId === runId) await holdbook.capture('long', { amount: '999' });
  await holdbook.capture('long', { amount: '20', final: false, key: 'a' });
  await save('authorization.continued-as-new', handle('long'), { ends: false, runId });
  await save('refund.of-an-open-hold', await run('refund', { authorization: 'long', key: 'r' }));
  await save('authorization.after-continuing', handle('long'), { ends: false });

  await save('refund.succeeded', await run('refund', { authorization: 'resumed', key: 'r', amount: '1' }));
  await save('refund.retried', await run('refund', { authorization: 'retried-as-activity', key: 'r' }));
  await save('refund.refused', await run('refund', { authorization: 'declined', key: 'r' }));
  await save('adjustment.dispute', await run('adjustment', 'dispute', { authorization: 'resumed', id: 'd', status: 'lost' }));
  await save('read.found', await run('read', { authorization: 'resumed' }));
  await save('webhook.done', await run('webhook', { processor: 'stripe', id: 'none' }));
  await save('revisitExceptions.done', await run('revisitExceptions', 'sandbox'));
  await save('resolveException.done', await run('resolveException', { id: 'none', body: {} }));
  await save('reconcile.upload', await run('reconcile', { reconciliation: '00000000-0000-0000-0000-000000000000' }));
  stripe.secretKey = 'sk_test_other';
  await save('reconcile.one-processor-fails', await run('reconcile', {}));
  stripe.secretKey = STRIPE_SECRETS.STRIPE_SECRET_KEY;
  for (const type of Object.values(JOBS)) await save(`${type}.by-hand`, await run(type, {}));
  await save('sweep.asking-processors', await run('sweep', {}));
  for (const [type, input] of [['snapshot', { schedule: 'snapshot-hourly' }], ['endOfDay', { schedule: 'end-of-day' }], ['checks', { schedule: 'checks-full', full: true }]]) {
    await save(`${type}.scheduled`, await run(type, input));
  }
  await save('endOfDay.nothing-due', await run('endOfDay', { schedule: 'end-of-day' }));
  await save('snapshot.bad-date', await run('snapshot', { date: 'never' }));
  await save('dispatch.running', temporal.workflow.getHandle('dispatch:shop'), { ends: false });
  await save('dispatch.removed', await run('dispatch', 'gone'));
  await save('delivery.delivered', await run('delivery', 'shop', 1e9));
  const failed = await system.database.transaction(async (connection) => {
    // Each delivery's activity waits for this row.
    await storeDelivery(connection, { destination: 'shop', position: 1, reached: [] });
    const [cancelled, other] = [await run('delivery', 'shop', 1), await run('delivery', 'shop', 1)];
    for (const each of [cancelled, other]) await eventually(async () => expect((await each.describe()).raw.pendingActivities).toMatchObject([{ state: 2 }]));
    await cancelled.cancel();
    await save('delivery.cancelled', cancelled);
    await temporal.activity.fail({ workflowId: other.workflowId, activityId: '1' }, ApplicationFailure.nonRetryable('Its time is up.'));
    return other;
  });
  await save('delivery.out-of-time', failed);

  const restore = await backUp(system.databaseUrl);
  await hold('lost');
  await restore();
  await system.cli('recover');
  await save('authorization.lost-in-restore', handle('lost'));
  await system.close();
  stripe.close();
}, 600_000);
