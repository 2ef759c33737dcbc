// A hold that was not to be captured is not captured after a restore either.
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { CARD, eventually } from '../support/books.js';
import {
  atStripe,
  codesOf,
  done,
  funded,
  post,
  read,
  recover,
  resume,
  start,
  system,
  takeBackup,
  useRestores,
} from '../support/restore.js';
import { STRIPE_CARD } from '../support/stripe.js';

useRestores();

test('a hold that expired under review is not captured after all', async () => {
  await start({ settings: { risk: { mode: 'review' } } });
  const wallet = await funded('ana');
  await done('/authorizations', { ...wallet, id: 'stolen', autoCapture: '1h' });
  const restore = await takeBackup();
  await done('/authorizations/stolen/label', { fraud: true, note: 'The account was taken over.' });
  await system.rows`update holdbook.authorizations set expires_at = now()`;
  await system
    .handle('stolen')
    .signal('refresh')
    .catch(() => undefined);
  expect((await system.handle('stolen').result()).status).toBe('expired');
  await restore();
  await system.comeDue('stolen');
  expect((await recover('--confirm-all')).voided).toEqual(['stolen']);
  await resume();
  expect([(await read('stolen')).status, await system.balance(wallet.account)]).toEqual(['voided', '500.00']);
});

const path = (id, command) => `/authorizations/${id}/${command}`;
const shows = (id, state) =>
  eventually(async () => expect(await system.handle(id).query('state')).toMatchObject(state));
const refresh = (id) =>
  system
    .handle(id)
    .signal('refresh')
    .catch(() => undefined);
async function recoverAndResume() {
  await recover('--confirm-all');
  await resume();
  await eventually(() => system.get('/accounts'));
}

test('no more is captured than in the gap, however often callers repeat and the database is restored or recovered', async () => {
  await start({ settings: { risk: { mode: 'review', velocity: { high: 100, critical: 200 } } } });
  const wallet = await funded('ana');
  const hold = (id, autoCapture) => ['/authorizations', { ...wallet, id, autoCapture }];
  const part = (id) => [path(id, 'capture'), { amount: '10', final: false }, 'part'];
  await done(...hold('old', '1h'));
  const restore = await takeBackup();
  const repeated = [
    ...['marked', 'voided', 'expired', 'part', 'plain'].map((id) => hold(id, '1h')),
    ...['manual', 'refunded'].map((id) => hold(id, null)),
    part('part'),
    part('refunded'),
    [path('refunded', 'refunds'), { amount: '10' }, 'back'],
  ];
  for (const request of repeated) await done(...request);
  const marked = ['old', 'marked', 'expired', 'manual', 'refunded'];
  for (const id of marked) await done(path(id, 'label'), { fraud: true, note: 'Taken over.' });
  for (const id of marked) await shows(id, { underReview: true });
  for (const id of ['voided', 'part', 'manual']) await done(path(id, 'void'));
  await system.rows`update holdbook.authorizations set expires_at = now() where id = 'expired'`;
  await refresh('expired');
  await Promise.all(['voided', 'part', 'manual', 'expired'].map((id) => system.handle(id).result()));

  const heldBack = ['expired', 'manual', 'marked', 'old', 'part', 'refunded', 'voided'];
  for (let round = 1; round <= 2; round++) {
    await restore();
    await recoverAndResume();
    for (const request of repeated) await eventually(() => done(...request));
    await refresh('old');
    for (const id of heldBack) await shows(id, { suspended: true });
    const { holds, lossCount } = (await recover('--confirm-all')).suspended;
    expect([holds.sort(), lossCount]).toEqual([heldBack, heldBack.length]);
    const captures = heldBack.map((id) => [path(id, 'capture'), { amount: '0.01', final: false }, 'cent']);
    expect(await codesOf(captures)).toEqual(heldBack.map(() => 'under_review'));
  }
  expect(await codesOf([[path('refunded', 'refunds'), { amount: '10' }, 'again']])).toEqual(['exceeds_refundable']);
  const alerts = (await system.get('/alerts')).data.filter(({ kind }) => kind === 'holds_suspended');
  expect(alerts.flatMap(({ authorizationId }) => authorizationId ?? []).sort()).toEqual(
    heldBack.filter((id) => id !== 'old'),
  );
  for (const id of ['old', 'marked', 'voided', 'expired', 'part', 'plain']) await system.comeDue(id);
  for (const id of [...heldBack, 'plain']) await refresh(id);
  await eventually(async () => expect((await read('plain')).status).toBe('captured'));
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  expect(await system.balance('revenue:sales:USD')).toBe('60.00');
  await recover('--confirm-hold', 'manual');
  await done(path('manual', 'capture'), {}, 'rest');
  expect(await system.balance('revenue:sales:USD')).toBe('100.00');
}, 240_000);

test('a second recovery does not void a hold ahead of the capture that came before its void', async () => {
  await start();
  const hold = ['/authorizations', { ...(await funded('ana')), id: 'hold' }];
  const restore = await takeBackup();
  const capture = () => system.holdbook.capture('hold', { amount: '10', final: false, key: 'part' });
  await done(...hold);
  await capture();
  await done(path('hold', 'void'));
  await system.handle('hold').result();
  await restore();
  await recoverAndResume();
  await eventually(() => done(...hold));
  await shows('hold', { suspended: true });
  expect((await recover()).voided).toEqual([]);
  expect(await capture()).toMatchObject({ ok: true, authorization: { captured: '10.00' } });
});

test('a refund that is repeated before its capture keeps its key: behind a new review, or a timer that began again', async () => {
  await start({ settings: { risk: { mode: 'review', velocity: { high: 2, critical: 50 } } } });
  const [ana, bo] = [await funded('ana'), await funded('bo')];
  const restore = await takeBackup();
  const holds = [
    ...['first', 'second', 'flagged'].map((id) => ['/authorizations', { ...ana, id, autoCapture: 'now' }]),
    ['/authorizations', { ...bo, id: 'timed', autoCapture: '1h' }],
  ];
  const refunds = ['flagged', 'timed'].map((id) => [path(id, 'refunds'), { amount: '40' }, 'back']);
  async function finish() {
    for (const { id } of (await system.get('/anomalies')).data)
      await post(`/anomalies/${id}/resolve`, { status: 'false_positive', note: 'A known customer.' });
    await system.comeDue('timed');
    await refresh('timed');
    for (const id of ['flagged', 'timed'])
      await eventually(async () => expect((await read(id)).status).toBe('captured'));
    expect(await codesOf(refunds)).toEqual(['ok', 'ok']);
    expect(await system.balances(ana.account, bo.account)).toEqual(['420.00', '500.00']);
  }
  expect(await codesOf(holds)).toEqual(['ok', 'ok', 'under_review', 'ok']);
  await finish();
  await eventually(async () => expect(await system.rows`select from holdbook.wakeups`).toEqual([]));
  for (const id of ['flagged', 'timed']) await system.handle(id).result();
  await restore();
  await recoverAndResume();
  expect(await codesOf([...holds, ...refunds])).toEqual([
    'ok',
    'ok',
    'under_review',
    'ok',
    'payment_pending',
    'payment_pending',
  ]);
  await finish();
});

test('a lost sale that was under review gets that answer again, and is captured only once an admin confirms it', async () => {
  await start({ settings: { risk: { mode: 'review', velocity: { high: 2, critical: 50 } } } });
  const wallet = { ...(await funded('ana')), autoCapture: 'now' };
  const restore = await takeBackup();
  const sales = ['first', 'second', 'cleared', 'voided'].map((id) => ['/authorizations', { ...wallet, id }]);
  expect(await codesOf(sales)).toEqual(['ok', 'ok', 'under_review', 'under_review']);
  await shows('cleared', { underReview: true });
  await done('/authorizations/voided/void');
  await system.handle('voided').result();
  await restore();
  await recoverAndResume();

  // Without the first two sales, the risk rules find nothing wrong with these.
  const [cleared, voided] = sales.slice(2);
  expect(await codesOf([cleared, voided, cleared])).toEqual(Array(3).fill('under_review'));
  expect((await system.get('/anomalies?severity=high')).data).toEqual([]);
  await done('/authorizations/voided/void');
  expect((await post(...voided)).body).toMatchObject({ code: 'declined', authorization: { status: 'voided' } });
  expect(await system.balance(wallet.account)).toBe('460.00');
  await recover('--confirm-hold', 'cleared');
  await eventually(async () => expect((await done(...cleared)).status).toBe('captured'));
  expect(await system.balances(wallet.account, 'revenue:sales:USD')).toEqual(['460.00', '40.00']);
});

test('a capture that was unsent in the backup, and withheld in the gap, is not sent, however its review ended', async () => {
  await start({ withFeatures: true, settings: { risk: { mode: 'review' } } });
  const cards = { stripe: STRIPE_CARD, sandbox: CARD, cleared: STRIPE_CARD, voided: CARD };
  const ids = Object.keys(cards);
  for (const id of ids) await done('/authorizations', { ...cards[id], id });
  await system.worker.stop('SIGTERM');
  const captures = ids.map((id) => [path(id, 'capture'), {}, 'shipped']);
  await Promise.all(captures.map((capture) => post(...capture)));
  const restore = await takeBackup();
  for (const id of ids) await done(path(id, 'label'), { fraud: true, note: 'Stolen.' });
  await system.startWorker().started;
  for (const id of ids) await shows(id, { underReview: true, pendingCommands: [] });
  await done(path('cleared', 'label'), { fraud: false, note: 'Asked the holder.' });
  await shows('cleared', { underReview: false });
  await done(path('voided', 'void'));
  await system.handle('voided').result();
  const effects = atStripe();
  await restore();
  await recoverAndResume();
  await eventually(async () => expect((await read('voided')).status).toBe('voided'));
  expect(await codesOf(captures)).toEqual(['under_review', 'under_review', 'under_review', 'already_voided']);
  expect([atStripe(), await system.atSandbox('sandbox')]).toEqual([effects, ['hold']]);
});

test("a capture that Stripe tells of counts once towards its hold's limit", async () => {
  await start({ withFeatures: true, settings: { risk: { mode: 'review' } } });
  await done('/authorizations', { ...STRIPE_CARD, id: 'hold' });
  await system.worker.stop('SIGTERM');
  const restore = await takeBackup();
  const captures = ['first', 'second'].map((key) => [path('hold', 'capture'), { amount: '30', final: false }, key]);
  await post(...captures[0]);
  await system.startWorker().started;
  await shows('hold', { captured: '30.00' });
  await done(path('hold', 'label'), { fraud: true, note: 'Stolen.' });
  await shows('hold', { underReview: true });
  await system.handle('hold').signal('storedCommand', { id: randomUUID(), type: 'capture', amount: '1,000.00' });
  await restore();
  await recoverAndResume();
  expect([await codesOf(captures), (await read('hold')).captured]).toEqual([['ok', 'under_review'], '30.00']);
});

test('a mark of fraud that replaced an earlier review holds the capture back, also after a note without a limit', async () => {
  await start({ settings: { risk: { mode: 'review', velocity: { high: 1, critical: 50 } } } });
  const [ana, bo] = [await funded('ana'), await funded('bo')];
  for (const id of ['first', 'flagged']) await done('/authorizations', { ...ana, id, autoCapture: '1h' });
  const refunded = [
    ['/authorizations', { ...bo, id: 'refunded', autoCapture: '1h' }],
    [path('refunded', 'capture'), { amount: '10', final: false }, 'part'],
    [path('refunded', 'refunds'), { amount: '5' }, 'back'],
  ];
  const restore = await takeBackup();
  for (const request of refunded) await done(...request);
  const [{ id }] = (await system.get('/anomalies?authorization=flagged&severity=high')).data;
  const verdict = [`/anomalies/${id}/resolve`, { status: 'false_positive', note: 'A known customer.' }];
  await done(...verdict);
  await shows('flagged', { underReview: false });
  await done(path('flagged', 'label'), { fraud: true, note: 'Taken over after all.' });
  await shows('flagged', { underReview: true });
  await shows('refunded', { refunded: '5.00' });
  await restore();
  await recoverAndResume();
  await done(...verdict);
  expect(await codesOf([[path('flagged', 'capture')]])).toEqual(['under_review']);

  const restoreAgain = await takeBackup();
  for (const request of refunded) await done(...request);
  await done(path('refunded', 'label'), { fraud: true, note: 'Taken over.' });
  await shows('refunded', { underReview: true });
  await restoreAgain();
  await recoverAndResume();
  expect(await codesOf([...refunded, [path('refunded', 'capture')]])).toEqual(['ok', 'ok', 'ok', 'under_review']);
});

test('what went through in the gap is not held back: a final part, a capture that failed later, and one that no worker saw', async () => {
  await start({ settings: { processors: { sandbox: { kind: 'sandbox' }, adyen: { kind: 'external' } } } });
  const wallet = await funded('ana');
  const restore = await takeBackup();
  const sale = { amount: '40', currency: 'USD', processor: 'adyen', processorReference: 'psp', autoCapture: 'now' };
  const seen = [
    ['/authorizations', { ...wallet, id: 'final' }],
    [path('final', 'capture'), { amount: '30' }, 'shipped'],
    ['/authorizations', { ...sale, id: 'returned' }],
    [path('returned', 'refunds'), { amount: '10' }, 'back'],
  ];
  for (const request of seen) await done(...request);
  const [capture] = (await system.get(path('returned', 'captures'))).data;
  await done(path('returned', `captures/${capture.id}/fail`), { reason: 'returned' }, 'failed');
  await eventually(async () => expect(await system.rows`select from holdbook.wakeups`).toEqual([]));
  await system.handle('final').result();
  await system.worker.stop('SIGTERM');
  const unseen = [
    ['/authorizations', { ...wallet, id: 'unseen' }],
    [path('unseen', 'capture'), { amount: '10', final: false }, 'part'],
    [path('unseen', 'void'), {}, 'rest'],
  ];
  for (const request of unseen) await done(...request);
  await eventually(async () => expect(await system.rows`select from holdbook.wakeups`).toEqual([]));
  await restore();
  await recoverAndResume();
  expect(await codesOf([...seen, ...unseen])).toEqual(Array(7).fill('ok'));
  expect(await system.balance(wallet.account)).toBe('460.00');
  const alerts = (await system.get('/alerts')).data.filter(({ kind }) => kind === 'holds_suspended');
  expect(alerts.map(({ authorizationId }) => authorizationId)).toEqual(['unseen']);
});
