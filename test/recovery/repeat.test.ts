// What a caller was told in the gap stays true after a recovery, whatever it repeats and however late.
import { expect, test } from 'vitest';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { eventually, unique } from '../support/books.js';
import {
  atStripe,
  codesOf,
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
import { failing, sign, STRIPE_CARD } from '../support/stripe.js';

useRestores();

const adopting = ({ id }) => ({ amount: '100.00', currency: 'USD', processor: 'stripe', processorReference: id });
/** Waits until each workflow has had its step for all that it was told. */
const stepsDone = (...ids) =>
  eventually(async () => {
    expect(await system.rows`select from holdbook.wakeups`).toEqual([]);
    for (const id of ids) expect((await system.handle(id).describe()).raw.pendingWorkflowTask).toBeFalsy();
  });

test('what was refused is refused again, and a refused void is not carried out', async () => {
  await start({ withFeatures: true });
  const [wallet, seller] = [await funded('ana'), await system.account({ code: 'sellers:a' })];
  await done('/authorizations', { ...STRIPE_CARD, id: 'card' });
  await done('/authorizations', { ...wallet, id: 'open' });
  await done('/authorizations/open/increment', { total: '50' }, 'used');
  const restore = await takeBackup();
  const intent = stripe.confirm(stripe.create());
  const sale = { ...adopting(intent), autoCapture: 'now' };
  const tooEarly = () => system.holdbook.refund('card', { amount: '7', key: 'by-temporal' });
  expect((await tooEarly()).code).toBe('exceeds_refundable');
  const gap = [
    ['/authorizations/card/refunds', { amount: '30' }, 'try-1'],
    ['/authorizations/card/capture', {}, 'shipped'],
    ['/authorizations/card/refunds', { amount: '30' }, 'try-2'],
    ['/authorizations/open/void', {}, 'used'],
    ['/authorizations', { ...sale, id: 'wrong', amount: '90' }],
    ['/authorizations', { ...sale, id: 'right', splits: [{ account: seller, amount: '100' }] }],
    ['/authorizations', { ...wallet, id: 'too-much', amount: '900', autoCapture: 'now' }],
  ];
  const told = ['exceeds_refundable', 'ok', 'ok', 'key_reused', 'declined', 'ok', 'declined'];
  expect(await codesOf(gap)).toEqual(told);
  await stepsDone('card', 'open', 'too-much');
  const effects = atStripe();

  await restore();
  expect(await recover('--confirm-all')).toMatchObject({
    restored: ['right'],
    voided: [],
    lost: [],
    unclaimed: ['card', 'right'],
  });
  await resume();
  await system.transfer('bank:USD', wallet.account, '900');
  expect([await codesOf(gap), (await tooEarly()).code]).toEqual([told, 'exceeds_refundable']);
  expect([atStripe(), await system.balances(seller, wallet.account)]).toEqual([effects, ['100.00', '1350.00']]);
});

test('a sale that was voided before it was sent is not made by its repeat', async () => {
  await start();
  const restore = await takeBackup();
  await system.worker.stop('SIGTERM');
  const sale = ['/authorizations', { ...STRIPE_CARD, id: 'sale', autoCapture: 'now' }];
  const first = post(...sale);
  await eventually(() => read('sale'));
  await done('/authorizations/sale/void');
  await system.startWorker().started;
  await Promise.all([first, system.handle('sale').result()]);
  await restore();
  await recover('--confirm-all');
  await resume();
  expect([await codesOf([sale]), (await read('sale')).status, atStripe()]).toEqual([['declined'], 'voided', []]);
});

test('a caller who is still waiting when its authorize is lost is told to repeat it', async () => {
  await start();
  const restore = await takeBackup();
  await system.worker.stop('SIGTERM');
  const hold = ['/authorizations', { ...STRIPE_CARD, id: 'hold' }];
  const waiting = post(...hold);
  await eventually(() => system.handle('hold').describe());
  await restore({ stopping: false });
  await Promise.all([recover('--confirm-all'), system.startWorker().started]);
  expect((await waiting).body.code).toBe('outcome_pending');
  await eventually(() => done(...hold));
  expect(atStripe()).toEqual(['confirm']);
});

test('an adopted sale that was paid is never answered as declined', async () => {
  await start({ withFeatures: true });
  await system.worker.stop('SIGTERM');
  const [early, late] = [stripe.confirm(stripe.create()), stripe.confirm(stripe.create())];
  const sales = Object.entries({ early, late }).map(([id, intent]) => [
    '/authorizations',
    { ...adopting(intent), id, autoCapture: 'now' },
  ]);
  const sent = post(...sales[0]);
  await eventually(() => read('early'));
  const restore = await takeBackup();
  await system.startWorker().started;
  await sent;
  for (const sale of sales) await eventually(() => done(...sale));
  await restore();
  await loseTemporal();
  expect(await recover('--confirm-all')).toMatchObject({ restored: ['early'], foreign: [`stripe:${late.id}`] });
  await resume();
  expect((await done(...sales[0])).status).toBe('captured');
  expect((await post(...sales[1])).body).toMatchObject({
    code: 'already_captured',
    detail: expect.stringContaining(`stripe:${late.id}`),
  });
  const others = ['90', '9000'].map((amount) => ['/authorizations', { ...sales[1][1], id: amount, amount }]);
  expect(await codesOf(others)).toEqual(['already_captured', 'declined']);
  expect(await system.balance('revenue:sales:USD')).toBe('200.00');
});

test('the clock waits for the callers of holds that have lost a capture, and a lost review bars a capture', async () => {
  await start({ withFeatures: true, settings: { risk: { mode: 'review' } } });
  const wallet = await funded('ana');
  await done('/authorizations', { ...wallet, id: 'plain' });
  await done('/authorizations', { ...wallet, id: 'auto', autoCapture: '1h' });
  await done('/authorizations', { ...STRIPE_CARD, id: 'stolen' });
  const restore = await takeBackup();
  const gap = [
    ['/authorizations/plain/capture', {}, 'shipped'],
    ['/authorizations/auto/capture', { amount: '10' }, 'shipped'],
  ];
  for (const request of gap) await done(...request);
  await done('/authorizations/stolen/label', { fraud: true, note: 'The card was stolen.' });
  await eventually(async () => expect((await system.handle('stolen').query('state')).underReview).toBe(true));
  await Promise.all(['plain', 'auto'].map((id) => system.handle(id).result()));
  await restore();
  await system.comeDue('auto');
  await system.rows`update holdbook.authorizations set expires_at = now() where id = 'plain'`;

  expect((await recover('--confirm-all')).suspended.holds.sort()).toEqual(['auto', 'plain', 'stolen']);
  await resume();
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  const capture = ['/authorizations/stolen/capture', {}, 'shipped'];
  expect([await codesOf([...gap, capture]), await system.balance(wallet.account)]).toEqual([
    ['ok', 'ok', 'under_review'],
    '450.00',
  ]);
  expect((await recover()).suspended.holds).toEqual(['stolen']);
  expect((await recover('--confirm-all')).suspended).toMatchObject({ holds: ['stolen'], lossCount: 1 });
  await recover('--confirm-hold', 'stolen');
  await eventually(() => done(...capture));
});

test("a wallet's payments end as they had: after an automatic capture, an expiry and a refusal", async () => {
  await start();
  const [ana, bo] = [await funded('ana'), await funded('bo')];
  await done('/authorizations', { ...ana, id: 'auto', autoCapture: '1h' });
  await done('/authorizations/auto/capture', { amount: '10', final: false }, 'first');
  await done('/authorizations', { ...bo, id: 'lapsing', amount: '500' });
  async function passTime() {
    await system.comeDue('auto');
    await system.rows`update holdbook.authorizations set expires_at = now() where id = 'lapsing'`;
  }
  const restore = await takeBackup();
  await passTime();
  for (const id of ['auto', 'lapsing'])
    await system
      .handle(id)
      .signal('refresh')
      .catch(() => undefined);
  await Promise.all(['auto', 'lapsing'].map((id) => system.handle(id).result()));
  const [refund, refused] = [
    ['/authorizations/auto/refunds', {}, 'r'],
    ['/authorizations/new/refunds', { amount: '15' }, 'try-1'],
  ];
  const gap = [
    refund,
    ['/authorizations', { ...bo, id: 'new', amount: '500' }],
    refused,
    ['/authorizations/new/capture'],
    [refused[0], refused[1], 'try-2'],
  ];
  expect(await codesOf(gap)).toEqual(['ok', 'ok', 'exceeds_refundable', 'ok', 'ok']);
  await stepsDone('auto', 'new');
  await restore();
  await passTime();
  expect((await recover()).suspended.holds).toEqual(['auto']);
  await system.rows`update holdbook.api_keys set suspended = false`;
  await resume();
  await eventually(async () => expect((await read('lapsing')).status).toBe('expired'));
  expect(await codesOf([refused, ...gap.filter((each) => each !== refused), refused])).toEqual([
    'not_found',
    'payment_pending',
    'ok',
    'ok',
    'ok',
    'exceeds_refundable',
  ]);
  await recover('--confirm-hold', 'auto');
  await eventually(() => done(...refund));
  expect(await system.balances(ana.account, bo.account)).toEqual(['500.00', '15.00']);
});

test('an adopted sale keeps its id when its webhook comes before the sweep that reads it', async () => {
  await start({ withFeatures: true });
  const seller = await system.account({ code: 'sellers:a' });
  const restore = await takeBackup();
  const intent = stripe.confirm(stripe.create());
  const splits = [{ account: seller, amount: '100' }];
  const sale = ['/authorizations', { ...adopting(intent), id: 'sale', autoCapture: 'now', splits }];
  await done(...sale);
  await system.handle('sale').result();
  await restore();
  const mend = failing(stripe, intent.id);
  expect((await recover('--confirm-all')).unasked).toHaveLength(1);
  await resume();
  await system.temporal.workflow.getHandle('sweep-after-recovery').result();
  mend();
  const body = JSON.stringify(stripeEvent('payment_intent.succeeded', stripe.intents.get(intent.id)));
  const delivered = await system.http('POST', '/webhooks/stripe', body, { 'stripe-signature': sign(body) });
  expect(delivered.body).toEqual({ received: true });
  await eventually(() => expect(system.worker.output.stderr).toMatch(/webhook:stripe.*has not yet told/));
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  expect((await eventually(() => done(...sale))).status).toBe('captured');
  expect(await system.balance(seller)).toBe('100.00');
});

test('an adopted sale is known to be paid under either name of its Stripe account', async () => {
  await start();
  const restore = await takeBackup();
  const sales = ['stripe', 'plus'].map((processor) => [
    '/authorizations',
    { ...adopting(stripe.confirm(stripe.create())), processor, id: processor, autoCapture: 'now' },
  ]);
  expect(await codesOf(sales)).toEqual(['ok', 'ok']);
  await restore();
  await loseTemporal();
  await recover('--confirm-all');
  await resume();
  await eventually(() => system.get('/accounts'));
  expect(await codesOf(sales)).toEqual(['already_captured', 'already_captured']);
});

test('the repeat of an authorize does not undo an erasure', async () => {
  await start({ withFeatures: true });
  const restore = await takeBackup();
  const hold = [
    '/authorizations',
    { ...STRIPE_CARD, id: 'hold', description: 'For Ana', context: { ip: '203.0.113.7' } },
  ];
  await done(...hold);
  await restore();
  await loseTemporal();
  await recover('--confirm-all');
  await resume();
  await done('/erasures', { authorization: 'hold' });
  await done(...hold);
  expect(await system.rows`select description, context, payment_method from holdbook.authorizations`).toEqual([
    { description: null, context: {}, paymentMethod: '[erased]' },
  ]);
});

test('each of 50 lost captures is claimed by its own command, and store credit must then name its amount', async () => {
  await start({ withFeatures: true });
  const wallet = await funded('ana');
  await done('/authorizations', { ...STRIPE_CARD, id: 'parcels', amount: '900000' });
  const restore = await takeBackup();
  const gap = Array.from({ length: 50 }, (_, index) => [
    '/authorizations/parcels/capture',
    { amount: String(10_000 + index), final: index === 49 },
    `parcel-${index}`,
  ]);
  for (const request of gap) await done(...request);
  const [effects, { captured }] = [atStripe(), await read('parcels')];
  await restore();
  stripe.saved.clear();
  await recover('--confirm-all');
  await resume();
  expect((await post('/authorizations/parcels/refunds', { to: wallet.account }, 'credit')).body.field).toBe('amount');
  for (const request of gap) await done(...request);
  expect([atStripe(), (await read('parcels')).captured]).toEqual([effects, captured]);
});

test('a new capture that comes before the repeat of its authorize pays its splits in the end', async () => {
  await start({ withFeatures: true });
  const seller = await system.account({ code: 'sellers:a' });
  const restore = await takeBackup();
  const hold = ['/authorizations', { ...STRIPE_CARD, id: 'hold', splits: [{ account: seller, amount: '100' }] }];
  await done(...hold);
  await restore();
  await loseTemporal();
  await recover('--confirm-all');
  await resume();
  await done('/authorizations/hold/capture', {}, 'shipped');
  await done(...hold);
  expect(await system.balances(seller, 'revenue:sales:USD')).toEqual(['100.00', '0.00']);
});

test('a payment that cannot be read holds up only itself, and its automatic capture goes ahead once it has been', async () => {
  await start({ withFeatures: true });
  await done('/authorizations', { ...STRIPE_CARD, id: 'old' });
  const restore = await takeBackup();
  const hold = ['/authorizations', { ...STRIPE_CARD, id: 'lost', autoCapture: '1h' }];
  const { processorReference } = await done(...hold);
  await restore();
  const mend = failing(stripe, processorReference);
  expect((await recover('--confirm-all')).unasked).toEqual([
    { processor: 'stripe', cause: expect.stringContaining(processorReference) },
  ]);
  await resume();
  expect((await post('/authorizations', { ...adopting({ id: processorReference }), id: 'adopter' })).status).toBe(503);
  const others = [['/authorizations', { ...STRIPE_CARD, id: 'new' }], ['/authorizations/old/capture']];
  expect(await codesOf([hold, ...others])).toEqual(['unavailable', 'ok', 'ok']);
  mend();
  expect((await system.cli('run', 'sweep')).status).toBe(0);
  expect(await done(...hold)).toMatchObject({ processorReference, captureAt: expect.any(String) });
  expect(await system.get('/recovery')).toMatchObject({ holds: [], processors: [] });
});

test("a lost sale's webhook does not make it someone else's while Stripe cannot be asked", async () => {
  await start({ withFeatures: true });
  const restore = await takeBackup();
  const sale = ['/authorizations', { ...STRIPE_CARD, id: 'sale', autoCapture: 'now' }];
  const { processorReference } = await done(...sale);
  const effects = atStripe();
  await restore();
  await loseTemporal();
  await resume();
  const mend = failing(stripe, processorReference);
  const body = JSON.stringify(stripeEvent('payment_intent.succeeded', stripe.intents.get(processorReference)));
  await system.http('POST', '/webhooks/stripe', body, { 'stripe-signature': sign(body) });
  await eventually(() => expect(system.worker.output.stderr).toMatch(/webhook:stripe.*Something went wrong/));
  mend();
  await recover('--confirm-all');
  await eventually(() => done(...sale));
  expect([atStripe(), await system.rows`select id from holdbook.authorizations`]).toEqual([effects, [{ id: 'sale' }]]);
});

test('a quiet spell of a week ago does not hide the gap of a service that was started before its recovery', async () => {
  await start({ withFeatures: true });
  const restore = await takeBackup();
  await done('/authorizations', { ...STRIPE_CARD, id: 'sale', autoCapture: 'now' });
  for (const intent of stripe.intents.values()) intent.created -= 3 * 3600;
  await restore();
  await loseTemporal();
  await system.rows`update holdbook.continuity set marked_at = now() - interval '4 hours',
    gap_from = now() - interval '7 days 1 hour', gap_noticed_at = now() - interval '7 days 1 minute'`;
  const [{ mark }] = await system.rows`select mark::int from holdbook.continuity`;
  await resume();
  await eventually(async () => {
    await done('/accounts', { code: unique('wallets:w'), type: 'liability', currency: 'USD' });
    expect(await system.rows`select from holdbook.continuity where mark > ${mark + 1}`).toHaveLength(1);
  });
  expect((await recover('--confirm-all')).restored).toEqual(['sale']);
});
