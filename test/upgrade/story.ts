// What a release is put through, so that it leaves every kind of row. Extend it with each feature that stores something.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import pg from 'pg';
import { eventually } from '../support/books.js';
import { transaction } from '../../chaos/stripe/account.js';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { STRIPE_CARD } from '../support/stripe.js';
import { readsOf, sequel } from './question.js';
import { daysAgo, external, get, hold, job, on, post, sample, transfer, upload } from './request.js';
import { MAPPED, SETTINGS } from './settings.js';

async function ledger({ tell, ask }) {
  for (const code of ['wallet:ann', 'seller:a', 'seller:b', 'till', 'wallet:frozen'])
    await tell(post('/accounts', { code, type: 'liability', currency: 'USD' }, `account ${code}`));
  await tell(
    post('/accounts', { code: 'expense:losses', type: 'expense', currency: 'EUR', overdraftLimit: null }, 'losses'),
  );
  await ask({ http: 'PATCH /v1/accounts/wallet:frozen', body: { status: 'frozen', overdraftLimit: '5' } });
  const described = { kind: 'top-up', reference: 'bank-17', description: 'Überweisung', metadata: { b: '2', a: '1' } };
  await tell(
    post('/journals', transfer('bank:USD', 'wallet:ann', '500.0', { ...described, effectiveAt: daysAgo(3) }), 'fund'),
  );
  await tell(post('/journals', transfer('wallet:ann', 'bank:USD', '9000'), 'too much'), 'insufficient_funds');
  await tell(post('/journals', transfer('bank:USD', 'wallet:frozen', '1'), 'frozen'), 'account_frozen');
  const { id } = await tell(
    post('/journals', transfer('bank:USD', 'till', '3', { effectiveAt: daysAgo(2) }), 'mistake'),
  );
  await tell(post(`/journals/${id}/reverse`, { description: 'A mistake' }, 'undo'));
  // An account is rolled up from 100 entries on.
  const cents = Array.from({ length: 100 }, () => ({ account: 'till', credit: '0.01' }));
  const versioned = [
    { account: 'seller:b', credit: '2', expectedVersion: 0 },
    { account: 'bank:USD', debit: '2' },
  ];
  const journals = [
    { key: 'cents', entries: [{ account: 'bank:USD', debit: '1' }, ...cents] },
    { key: 'versioned', entries: versioned },
  ];
  await tell(post('/journals/batch', { journals }));
  return id;
}

async function payments({ tell, ask }) {
  const described = {
    reference: 'order-1',
    description: 'Two chairs 椅子',
    metadata: { cart: '9f2' },
    expiresIn: '48h',
  };
  await tell(hold('split', { ...described, context: { ip: '203.0.113.9', country: 'de', userAgent: 'a browser' } }));
  await tell(on('split', 'increment', { total: '120' }, 'more'));
  await tell(on('split', 'capture', { amount: '999' }, 'too much'), 'exceeds_hold');
  const splits = [
    { account: 'seller:a', amount: '60' },
    { account: 'seller:b', amount: '30.01' },
    { account: 'revenue:sales:USD', amount: '9.99' },
  ];
  await tell(on('split', 'capture', { amount: '100', splits }, 'shipped'));
  await tell(on('split', 'refunds', { amount: '10.01', reason: 'Scratched' }, 'scratched'));
  await tell(
    on(
      'split',
      'disputes',
      { id: 'case-1', status: 'open', amount: '20', fee: '15', feeCurrency: 'usd', reason: 'fraud' },
      'opened',
    ),
  );
  await tell(on('split', 'disputes', { id: 'case-1', status: 'won' }, 'won'));

  await tell(hold('keyless'));
  await tell(on('keyless', 'increment', { total: '101' }));
  await tell(on('keyless', 'capture'));
  await tell(on('keyless', 'disputes', { id: 'case-2', status: 'lost', amount: '5' }));
  await tell(hold('voided'));
  await tell(on('voided', 'void', { reason: 'Out of stock' }, 'cancelled'));
  await tell(hold('declined', { paymentMethod: 'card_declined' }), 'declined');
  await tell(hold('expired', { expiresIn: '1s', amount: '1500', currency: 'JPY', customer: undefined }));
  await ask({ client: 'ended', args: ['expired'] });

  await tell(hold('slow-refunds', { paymentMethod: 'card_refund_pending' }));
  await tell(on('slow-refunds', 'capture', { amount: '105' }, 'with a tip'));
  const pending = await tell(on('slow-refunds', 'refunds', { amount: '10' }, 'pending'));
  const failed = await tell(on('slow-refunds', 'refunds', { amount: '20' }, 'failed'));
  for (const status of ['succeeded', 'failed'])
    await tell(
      on('slow-refunds', `refunds/${failed.id}/outcome`, { status, reason: 'Told by the bank' }, `it ${status}`),
    );
  await tell(hold('unpaid'));
  await tell(on('unpaid', 'capture', {}, 'shipped'));
  const [capture] = (await ask(get('/authorizations/unpaid/captures'))).data;
  await tell(on('unpaid', `captures/${capture.id}/fail`, { reason: 'Rejected' }, 'rejected'));

  const wallet = { amount: '40', currency: 'USD', processor: 'wallet', account: 'wallet:ann' };
  await tell({ client: 'authorize', args: [{ ...wallet, id: 'wallet' }] });
  await tell({ client: 'increment', args: ['wallet', { total: '45', key: 'more' }] });
  await tell({ client: 'capture', args: ['wallet', { amount: '25', key: 'shipped' }] });
  await tell({ client: 'refund', args: ['wallet', { key: 'returned' }] });
  await tell(
    { client: 'adjust', args: ['wallet', 'dispute', { id: 'none', status: 'open', key: 'none' }] },
    'unsupported',
  );
  await tell({ client: 'authorize', args: [{ ...wallet, id: 'open-wallet' }] });
  await tell(hold('open-in-part'));
  await tell(on('open-in-part', 'capture', { amount: '30', final: false }, 'first parcel'));
  return pending.id;
}

async function marketplace({ tell }) {
  const splits = [
    { account: 'seller:a', amount: '60' },
    { account: 'seller:b', amount: '40' },
  ];
  await tell(hold('sale', { autoCapture: 'now', splits }));
  await tell(on('sale', 'refunds', { splits: splits.slice(1), to: 'wallet:ann', metadata: { item: 'rug' } }, 'credit'));
  await tell(hold('resized', { autoCapture: 'deadline' }));
  await tell(on('resized', 'extend', { expiresIn: '30d' }));
  await tell(on('resized', 'decrement', { total: '70' }));
  await tell(on('resized', 'abandon', { note: 'Gone' }));
}

async function stripe({ tell, ask, world: { stripe: fake }, rows }) {
  const deliver = async (type, object) => {
    await tell({ ...post('/webhooks/stripe', stripeEvent(type, object)), signed: true });
    await eventually(async () =>
      expect(await rows(`select from holdbook.webhooks where status = 'received'`)).toEqual([]),
    );
  };
  const { processorReference } = await tell(hold('stripe', STRIPE_CARD));
  await tell(on('stripe', 'capture', {}, 'shipped'));
  await tell(on('stripe', 'refunds', { amount: '8.20' }, 'returned'));
  const movements = [transaction(-3000, 1500)];
  await deliver(
    'charge.dispute.created',
    fake.dispute(fake.intents.get(processorReference), { amount: 3000, balance_transactions: movements }),
  );
  await deliver('payment_intent.succeeded', fake.capture(fake.confirm(fake.create({ id: 'pi_a1', amount: 123_450 }))));
  await deliver('payout.paid', { id: 'po_a', amount: 5000, currency: 'usd' });
  await deliver('payment_intent.amount_capturable_updated', fake.confirm(fake.create({ id: 'pi_adopted_later' })));
  await ask(hold('open-stripe', STRIPE_CARD));
}

async function reconciliation({ tell, ask, release, world }) {
  const captured = async (id, processor, amount, currency, reference, processorReference = undefined) => {
    await tell(external(id, processor, amount, currency, reference));
    await tell(on(id, 'capture', { processorReference }, 'shipped'));
  };
  await captured('adyen-1', 'adyen', '1234.50', 'EUR', 'PSP00000000000A1', 'MOD00000000000A1');
  await captured('adyen-2', 'adyen', '19.99', 'EUR', 'PSP00000000000A2');
  await tell(on('adyen-2', 'refunds', { amount: '8.20', processorReference: 'MOD00000000000R2' }, 'returned'));
  await tell(external('adyen-3', 'adyen', '1500', 'JPY', 'PSP00000000000A3'));
  await tell(upload('adyen', sample('adyen')));
  await tell(upload('stripe', sample('stripe')));
  await ask(job('reconcile'));

  for (const [name, amount] of [
    ['1', '80'],
    ['2', '50'],
    ['3', '33'],
    ['unreported', '60'],
  ])
    await captured(`acquirer-${name}`, 'acquirer', amount, 'EUR', `acq-${name}`);
  const restartWorker = async (settings) => {
    await release.worker.stop('SIGTERM');
    release.configure(world.located(settings));
    await release.start('worker');
  };
  await restartWorker({ ...SETTINGS, reconciliation: { missingAfter: '1s' } });
  await tell(upload('acquirer', MAPPED));
  await restartWorker(SETTINGS);

  const exceptions = async () => (await ask(get('/exceptions'))).data;
  const resolve = async (reference, kind, body) => {
    const { id } = (await exceptions()).find((each) => each.reference === reference && each.kind === kind);
    await tell(post(`/exceptions/${id}/resolve`, body));
  };
  await resolve('acq-mistyped', 'missing_in_ledger', { action: 'match', authorization: 'acquirer-3' });
  await resolve('acq-unknown', 'missing_in_ledger', { action: 'book', account: 'expense:losses', note: 'Not ours' });
  await resolve('acq-1', 'duplicate', { action: 'dismiss', note: 'Asked the acquirer' });
  await captured('acquirer-early', 'acquirer', '12', 'EUR', 'acq-early');
  const again = (...rows) => [MAPPED[0], MAPPED[1], ...rows];
  await tell(
    upload('acquirer', again('refund,acq-1,EUR,5.00,17/03/2026 10:00,', 'dispute,acq-1,EUR,9.00,17/03/2026 11:00,')),
  );
  const wrong = await ask(
    upload('acquirer', again('refund,acq-3,EUR,3.00,17/03/2026 12:00,', 'payout,,EUR,7.00,18/03/2026 00:00,')),
  );
  await tell(post(`/reconciliations/${wrong.id}/withdraw`, { note: 'Another shop' }));
  await tell(on('acquirer-1', 'disputes', { id: 'case-3', status: 'won', effectiveAt: daysAgo(0) }, 'won'));
  await ask(job('sweep'));
  const states = (await exceptions()).map(({ status, resolution }) => resolution?.action ?? status);
  expect(new Set(states)).toEqual(new Set(['open', 'match', 'book', 'dismiss', 'automatic']));
}

async function risk({ tell, ask }) {
  for (const attempt of [1, 2, 3, 4])
    await tell(hold(`burst-${attempt}`, { customer: 'mallory', paymentMethod: 'card_declined' }), 'declined');
  const { data } = await ask(get('/anomalies?kind=rapid_changes'));
  for (const [index, status] of ['resolved', 'false_positive'].entries())
    await tell(post(`/anomalies/${data[index].id}/resolve`, { status, note: 'Looked at' }));
  await tell(on('burst-1', 'label', { fraud: true, note: 'A stolen card' }, 'marked'));
}

/** Kills the worker with an intent of each kind open. The sandbox has done its part, and Stripe has not. */
async function crash({ tell, ask, release, world, rows, databaseUrl }) {
  const slow = (name) => hold(`intent-${name}`, { paymentMethod: 'card_slow' });
  await Promise.all(['capture', 'increment', 'void', 'refund'].map((name) => ask(slow(name))));
  await ask(on('intent-refund', 'capture'));
  await ask(hold('intent-stripe', STRIPE_CARD));
  await tell(hold('open'));
  await ask(hold('overdue'));

  const cutShort = [
    slow('hold'),
    on('intent-capture', 'capture', { amount: '70', splits: [{ account: 'seller:a', amount: '70' }] }, 'cut short'),
    on('intent-increment', 'increment', { total: '150' }, 'cut short'),
    on('intent-void', 'void', { reason: 'Too slow' }, 'cut short'),
    on('intent-refund', 'refunds', { amount: '15' }, 'cut short'),
    on('intent-stripe', 'capture', { amount: '45' }, 'cut short'),
  ];
  world.stripe.down = true;
  for (const request of cutShort) release.http(request).catch(() => undefined);
  const count = (from, expected) =>
    eventually(async () => expect(await rows(`select from ${from}`)).toHaveLength(expected));
  await count('holdbook.authorizations where intent is not null', cutShort.length);
  const lock = new pg.Client(databaseUrl);
  await lock.connect();
  await lock.query('begin; lock table holdbook.entries in share mode');
  await count(`holdbook.authorizations join holdbook_sandbox.operations on key = intent ->> 'id'`, cutShort.length - 1);
  await release.stop();
  await lock.end();
  // No real deadline is far enough away to outlive a fixture.
  for (const { latest_charge: charge } of world.stripe.intents.values())
    charge.payment_method_details.card.capture_before = Date.UTC(2099, 0) / 1000;
  await rows(`
    update holdbook.authorizations set expires_at = case when id = 'overdue' then now() else '2099-01-01Z' end
    where status in ('held', 'pending')`);
  // The sweeper leaves an intent or a deadline to its workflow for 15 seconds.
  await sleep(16_000);
  return cutShort;
}

/** Leaves the release dead, and returns the digest of its last closed day and what to ask any build about its database. */
export async function tellStory(stage) {
  const told = [];
  async function ask(request, refusal = undefined) {
    const answer = await stage.release.ask(request);
    const body = answer.body ?? answer;
    expect({ request, body, refusal: body.ok === false || answer.status >= 400 ? body.code : undefined }).toMatchObject(
      { refusal },
    );
    return body;
  }
  const tell = (request, refusal) => (told.push(request), ask(request, refusal));
  const cast = { ...stage, ask, tell };

  const journal = await ledger(cast);
  const pendingRefund = await payments(cast);
  await marketplace(cast);
  await stripe(cast);
  await reconciliation(cast);
  await risk(cast);
  const date = daysAgo(2).slice(0, 10);
  await ask(job('end-of-day', '--date', date));
  const { digest } = await ask(job('end-of-day'));
  for (const name of ['snapshot', 'checks', 'rollup', 'pending']) await ask(job(name));
  const reads = await readsOf(cast, { journal, date });
  stage.world.shop.down = true;
  const [hold, capture, ...rest] = await crash(cast);
  return {
    digest,
    phases: {
      reads,
      // A caller's retry finishes some intents, and the sweeper the others.
      recovery: [hold, capture, job('sweep'), ...rest],
      repeats: told,
      sequel: sequel(pendingRefund),
    },
  };
}
