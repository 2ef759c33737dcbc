// The database goes back to a backup, and Stripe and Temporal do not.
import { expect, test } from 'vitest';
import { createKey } from '../../store/key.js';
import { eventually, unique } from '../support/books.js';
import {
  atStripe,
  done,
  funded,
  loseTemporal,
  post,
  read,
  recover,
  resume,
  start,
  stripe,
  system,
  takeBackup,
  useRestores,
} from '../support/restore.js';
import { STRIPE_CARD } from '../support/stripe.js';

useRestores();

test.each([
  ['its old namespace', false],
  ['an empty namespace', true],
])(
  'on %s, what is repeated after a recovery is done once, although Stripe has forgotten its keys',
  async (_name, isEmpty) => {
    await start({ withFeatures: true });
    const [lamps, rugs] = [
      await system.account({ code: 'sellers:lamps' }),
      await system.account({ code: 'sellers:rugs' }),
    ];
    const to = (account, amount) => ({ account, amount });
    await done('/authorizations', {
      ...STRIPE_CARD,
      id: 'old',
      autoCapture: 'now',
      splits: [to(lamps, '60'), to(rugs, '40')],
    });
    for (const id of ['parcels', 'whole', 'dropped']) await done('/authorizations', { ...STRIPE_CARD, id });
    const restore = await takeBackup();
    const gap = [
      ['/authorizations/old/refunds', { amount: '30', splits: [to(rugs, '30')] }, 'return-1'],
      ['/authorizations', { ...STRIPE_CARD, id: 'sale', amount: '25', autoCapture: 'now', splits: [to(lamps, '25')] }],
      ['/authorizations/sale/refunds', { amount: '5' }, 'return-1'],
      ['/authorizations', { ...STRIPE_CARD, id: 'plain', amount: '9', autoCapture: 'now' }],
      ['/authorizations/plain/refunds', { amount: '2' }, 'return-1'],
      ['/authorizations', { ...STRIPE_CARD, id: 'hold', amount: '70', customer: 'c-1', reference: 'order-7' }],
      ['/authorizations/parcels/increment', { total: '120' }],
      ['/authorizations/parcels/capture', { amount: '20', final: false, splits: [to(rugs, '20')] }, 'parcel-1'],
      ['/authorizations/parcels/capture', { amount: '20', final: false }, 'parcel-2'],
      ['/authorizations/whole/capture', { amount: '80', splits: [to(lamps, '80')] }, 'shipped'],
      ['/authorizations/dropped/void', {}],
    ];
    const declined = { ...STRIPE_CARD, id: 'declined', paymentMethod: 'pm_card_chargeCustomerFail' };
    for (const request of gap) await done(...request);
    expect((await post('/authorizations', declined)).status).toBe(402);
    const accounts = [
      lamps,
      rugs,
      'revenue:sales:USD',
      'revenue:refunds:USD',
      'receivable:stripe:USD',
      'holding:stripe:USD',
    ];
    // The fees of several captures are only in Stripe's report.
    await system.cli('run', 'reconcile');
    const books = async () => (await system.balances(...accounts)).map((balance) => balance ?? '0.00');
    const [effects, balances] = [atStripe(), await books()];

    await restore();
    stripe.saved.clear();
    if (isEmpty) await loseTemporal();
    const recovered = await recover('--confirm-all');
    expect(recovered.restored.sort()).toEqual(['declined', 'hold', 'plain', 'sale']);
    expect(recovered).toMatchObject({ lost: [], unasked: [], suspended: { keys: [], holds: [] } });
    // Before any caller has repeated anything, the books have all that Stripe has.
    await resume();
    await eventually(async () => expect((await books()).slice(4)).toEqual(balances.slice(4)));

    for (let round = 0; round < 2; round++) {
      for (const request of gap) await done(...request);
      expect(await post('/authorizations', declined)).toMatchObject({ status: 402 });
      expect([atStripe(), await books()]).toEqual([effects, balances]);
    }
    expect((await system.get('/exceptions?status=open')).data).toEqual([]);
    expect(await read('hold')).toMatchObject({ status: 'held', held: '70.00', customer: 'c-1', reference: 'order-7' });
    expect((await post('/authorizations', { ...STRIPE_CARD, id: 'hold', amount: '71' })).body.code).toBe('key_reused');

    // A new command of the same amount is no repeat.
    await done('/authorizations/parcels/capture', { amount: '20', final: false }, 'parcel-3');
    await done('/authorizations/sale/refunds', { amount: '5' }, 'return-2');
    expect([(await read('parcels')).captured, (await read('sale')).refunded]).toEqual(['60.00', '10.00']);
    expect(atStripe()).toEqual([...effects, 'capture', 'refund'].sort());
  },
);

test('a lost key with another amount is refused, and a lost service period is deferred', async () => {
  await start();
  const restore = await takeBackup();
  const day = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const sale = { ...STRIPE_CARD, id: 'year', autoCapture: 'now', servicePeriod: { from: day(2), to: day(11) } };
  await done('/authorizations', sale);
  await done('/authorizations/year/refunds', { amount: '30' }, 'return-1');
  await restore();
  await loseTemporal();
  await recover('--confirm-all');
  await resume();
  expect((await post('/authorizations', { ...sale, amount: '99' })).body.code).toBe('key_reused');
  expect((await post('/authorizations/year/refunds', { amount: '31' }, 'return-1')).body.code).toBe('key_reused');
  await done('/authorizations', sale);
  expect((await system.cli('run', 'recognize')).status).toBe(0);
  expect([atStripe(), await system.balance('deferred:sales:USD')]).toEqual([['capture', 'confirm', 'refund'], '70.00']);
});

test("without a mark or a recovery, Stripe's keys still follow from the caller's", async () => {
  await start();
  await done('/authorizations', { ...STRIPE_CARD, id: 'old', autoCapture: 'now' });
  const restore = await takeBackup();
  const gap = [
    ['/authorizations/old/refunds', { amount: '30' }, 'return-1'],
    ['/authorizations', { ...STRIPE_CARD, id: 'sale', amount: '25', autoCapture: 'now' }],
    ['/authorizations', { ...STRIPE_CARD, id: 'hold', amount: '70' }],
  ];
  for (const request of gap) await done(...request);
  const effects = atStripe();
  await restore();
  await loseTemporal();
  await resume();
  for (const request of gap) await done(...request);
  expect([atStripe(), await system.balances('revenue:sales:USD', 'revenue:refunds:USD')]).toEqual([
    effects,
    ['125.00', '-30.00'],
  ]);
  const keys = stripe.requests.flatMap(({ key }) => key ?? []);
  expect(keys.filter((key) => key.length > 64)).toEqual([]);
  expect(keys).toContain(stripe.refunds[0].metadata.holdbook_refund);
});

test('running processes notice a rewind, and a revocation, a void and an erasure of the gap all stand', async () => {
  await start();
  const wallet = await funded('ana');
  const [leaked, shop] = [
    await createKey(system.database, 'leaked', 'checkout'),
    await createKey(system.database, 'shop', 'checkout'),
  ];
  for (const id of ['voided', 'untouched']) await done('/authorizations', { ...wallet, id, autoCapture: '1h' });
  await done('/authorizations', { ...STRIPE_CARD, id: 'card', autoCapture: '1h' });
  await done('/authorizations', {
    ...wallet,
    id: 'private',
    customer: 'c-9',
    description: 'For Ana',
    autoCapture: 'now',
  });
  // In the backup, each capture is due, and no workflow knows that yet.
  for (const id of ['voided', 'untouched', 'card']) {
    await eventually(async () => expect(await system.handle(id).query('state')).toMatchObject({ status: 'held' }));
    await system.comeDue(id);
  }
  const restore = await takeBackup();
  await done('/authorizations/voided/void');
  await done('/authorizations', { ...wallet, id: 'spent', amount: '7', autoCapture: 'now' });
  await done('/erasures', { customer: 'c-9' });
  await system.cli('keys', 'revoke', 'leaked');
  await Promise.all(['voided', 'spent'].map((id) => system.handle(id).result()));
  const { nextCursor } = await system.get('/events?limit=1000');
  await eventually(async () =>
    expect(await system.rows`select from holdbook.api_keys, holdbook.continuity where revoked_at > marked_at`).toEqual(
      [],
    ),
  );

  await restore({ stopping: false });
  await eventually(async () =>
    expect(await post('/authorizations/untouched/capture', { amount: '999' }, undefined, leaked)).toMatchObject({
      status: 503,
      body: { detail: expect.stringContaining('holdbook recover') },
    }),
  );
  await system.handle('untouched').signal('refresh');
  await eventually(async () =>
    expect((await system.handle('untouched').describe()).raw.pendingActivities[0].lastFailure.message).toContain(
      'gone back in time',
    ),
  );
  expect(await system.cli('doctor')).toMatchObject({ status: 1, stdout: expect.stringContaining('holdbook recover') });
  expect(await system.cli('verify')).toMatchObject({ status: 0 });
  expect(await system.rows`select from holdbook.alerts where kind = 'database_rewound'`).toHaveLength(1);
  expect(await system.cli('recover', '--confirm-key', 'shop')).toMatchObject({ status: 1 });

  const recovered = await recover();
  expect(recovered).toMatchObject({
    voided: ['voided'],
    revokedKeys: ['leaked'],
    erasures: 1,
    lost: [{ id: 'spent', what: expect.stringContaining('7.00 captured') }],
    suspended: { keys: expect.arrayContaining(['shop']), holds: ['untouched'] },
  });
  const get = async (path, key = recovered.key) =>
    system.http('GET', path, undefined, { authorization: `Bearer ${key}` });
  const state = async (id) => (await get(`/authorizations/${id}`)).body;
  expect([(await get('/authorizations', leaked)).status, (await get('/authorizations', shop)).status]).toEqual([
    401, 401,
  ]);
  expect([(await state('voided')).status, (await state('private')).description]).toEqual(['voided', null]);
  expect((await get(`/events?cursor=${nextCursor}`)).body.data[0].type).toBe('recovery.completed');

  // Stripe vouches for its hold. Nobody can for the wallet's, which a sweep leaves alone too.
  await eventually(async () => expect((await state('card')).status).toBe('captured'));
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  expect(await state('untouched')).toMatchObject({ status: 'held', suspended: true });
  expect(
    (await post('/recovery/confirm', { authorization: 'untouched' }, undefined, recovered.key)).body.holds,
  ).toEqual([]);
  await eventually(async () => expect((await state('untouched')).status).toBe('captured'));
  await recover('--confirm-key', 'shop');
  expect([(await get('/authorizations', shop)).status, (await get('/authorizations', system.key)).status]).toEqual([
    200, 401,
  ]);
  expect(await recover('--confirm-all')).toEqual({
    suspended: { keys: [], holds: [], holdCount: 0, lossCount: 0, processors: [] },
  });
  expect([(await get('/authorizations', system.key)).status, (await get('/authorizations', leaked)).status]).toEqual([
    200, 401,
  ]);
  await done('/authorizations', { ...wallet, id: 'spent', amount: '7', autoCapture: 'now' });
  expect(await system.balance(wallet.account)).toBe('413.00');
});

test('a processor that cannot be asked blocks only its own payments, until a sweep reaches it', async () => {
  await start();
  const wallet = await funded('bo');
  await done('/authorizations', { ...STRIPE_CARD, id: 'old', autoCapture: 'now' });
  const restore = await takeBackup();
  const gap = [
    ['/authorizations/old/refunds', { amount: '30' }, 'return-1'],
    ['/authorizations', { ...STRIPE_CARD, id: 'sale', amount: '25', autoCapture: 'now' }],
  ];
  for (const request of gap) await done(...request);
  const effects = atStripe();
  await restore();
  stripe.saved.clear();
  stripe.down = true;
  expect((await recover('--confirm-all')).suspended.processors).toEqual(['plus', 'stripe']);
  await resume();
  await done('/authorizations', { ...wallet, id: unique(), autoCapture: 'now' });
  for (const request of [...gap, ['/authorizations/old/refunds', { to: wallet.account }, 'credit']])
    expect((await post(...request)).status).toBe(503);

  stripe.down = false;
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  for (const request of gap) await done(...request);
  expect([atStripe(), (await read('old')).refunded, (await read('sale')).captured]).toEqual([
    effects,
    '30.00',
    '25.00',
  ]);
});

test('commands that were waiting in the backup, and were carried out after it, are not sent again', async () => {
  await start();
  await done('/authorizations', { ...STRIPE_CARD, id: 'old', autoCapture: 'now' });
  await system.worker.stop('SIGTERM');
  const gap = [
    ['/authorizations/old/refunds', { amount: '30' }, 'return-1'],
    ['/authorizations/old/refunds', { amount: '30' }, 'return-2'],
    ['/authorizations', { ...STRIPE_CARD, id: 'sale', amount: '25', autoCapture: 'now' }],
  ];
  const sent = gap.map((request) => post(...request));
  await eventually(async () =>
    expect(await system.rows`select from holdbook.commands where outcome is null`).toHaveLength(3),
  );
  const restore = await takeBackup();
  await system.startWorker().started;
  await Promise.all(sent);
  for (const request of gap) await eventually(() => done(...request));
  const effects = atStripe();
  await restore();
  stripe.saved.clear();
  await recover('--confirm-all');
  await resume();
  for (const request of gap) await done(...request);
  expect([atStripe(), (await read('old')).refunded, (await read('sale')).captured]).toEqual([
    effects,
    '60.00',
    '25.00',
  ]);
});
