// Splits named at the hold, refunds of one seller, one capture or to a wallet, and chargebacks from the splits.
import { beforeEach, describe, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, NOBODY, SETTINGS, unique, useBooks } from '../support/books.js';
import { adyenRow, csvOf, daysAgo, importText, withdraw } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';

const shared = { chargebacksFrom: 'splits' };
const books = useBooks({
  processors: { ...SETTINGS.processors, market: { kind: 'sandbox', ...shared }, mall: { kind: 'external', ...shared } },
});
const SALES = 'revenue:sales:USD';
let a, b, id;
beforeEach(async () => ([a, b, id] = [await books.account(), await books.account(), unique()]));

const splits = (...pairs) => pairs.map(([account, amount]) => ({ account, amount: String(amount) }));
const usual = () => splits([a, 60], [b, 40]);
const sellers = async () => (await books.balances(a, b)).map(Number);
const send = (type, body = {}) =>
  books.send(id, type, type === 'authorize' ? { ...CARD, ...body } : { key: unique(), ...body });
const done = async (type, body) => {
  const answer = await send(type, body);
  expect(answer).toMatchObject({ ok: true });
  return answer;
};
const sale = (more = {}) => done('authorize', { autoCapture: 'now', splits: usual(), ...more });
const told = () => ({ processor: 'mall', paymentMethod: undefined, processorReference: id });
const captureIds = async () =>
  (await books.rows`select id from holdbook.captures where authorization_id = ${id} order by id`).map(
    (each) => each.id,
  );
const report = (...rows) =>
  importText(books, 'mall', csvOf(rows.map(([type, amount, more]) => adyenRow(type, id, amount, more))));
const exceptions = () =>
  books.rows`select kind from holdbook.exceptions where authorization_id = ${id} and status = 'open'`;
const change = async (code, work) => {
  const before = Number((await books.balance(code)) ?? 0);
  await work();
  return Math.round((Number(await books.balance(code)) - before) * 100) / 100;
};

describe('splits at the hold', () => {
  test('must add up, and name accounts that can be paid; one of zero is left out', async () => {
    expect(await send('authorize', { splits: splits([a, 60], [b, 39]) })).toMatchObject({
      code: 'invalid',
      field: 'splits',
    });
    expect(await send('authorize', { splits: splits([a, 0], ['nobody', 100]) })).toMatchObject({
      code: 'unknown_account',
      field: 'splits.1.account',
    });
    const { authorization } = await done('authorize', { splits: splits([a, 100], [b, '0.00']) });
    expect(authorization.splits).toEqual([{ account: a, amount: '100.00' }]);
    expect(await send('authorize', { splits: splits([a, 100]) })).toMatchObject({ ok: true, replayed: true });
    await done('capture', { splits: splits([a, 0], [b, 100]) });
    expect(await sellers()).toEqual([0, 100]);
  });

  test.each([
    ['one part', [['capture', { amount: '50' }]], [30, 20]],
    [
      'parts that do not divide',
      ['33.33', '33.33', '0.01', '33.33'].map((amount) => ['capture', { amount, final: false }]),
      [60, 40],
    ],
    ['a raised hold', [['increment', { total: '150' }], ['capture']], [90, 60]],
    ['a lowered hold', [['decrement', { total: '10' }], ['capture']], [6, 4]],
  ])('are paid pro rata by %s', async (_name, commands, paid) => {
    await done('authorize', { splits: usual() });
    for (const command of commands) await done(...command);
    expect(await sellers()).toEqual(paid);
  });

  test('do not pay a seller twice whose item has shipped by itself', async () => {
    await done('authorize', { splits: usual() });
    await done('capture', { amount: '60', final: false, splits: splits([a, 60]) });
    await done('capture');
    expect(await sellers()).toEqual([60, 40]);
  });

  test("are paid by a report's line, and taken back with it", async () => {
    await done('authorize', { ...told(), splits: usual() });
    const first = await report(['Settled', 50]);
    expect(await sellers()).toEqual([30, 20]);
    await withdraw(books, first);
    expect(await sellers()).toEqual([0, 0]);
  });

  test('make up for a failed capture, once the hold has been raised to charge it again', async () => {
    await done('authorize', { splits: usual() });
    await done('capture', { amount: '60', final: false, splits: splits([a, 60]) });
    await done('capture_failure', { capture: (await captureIds())[0] });
    await done('capture', { amount: '10', final: false });
    expect(await sellers()).toEqual([0, 10]);
    await done('increment', { total: '160' });
    await done('capture');
    expect(await sellers()).toEqual([60, 40]);
  });

  test('go to the second parcel as they would have, if the first is told late and a report had it', async () => {
    await done('authorize', { ...told(), splits: usual(), effectiveAt: daysAgo(2) });
    await report(['Settled', 60, { part: 'p1', at: daysAgo(1) }]);
    await done('capture', { processorReference: 'p2' });
    expect(await sellers()).toEqual([60, 40]);
    await done('refund', { capture: (await captureIds())[1], amount: '10' });
    await done('capture', { amount: '60', final: false, splits: splits([a, 60]), processorReference: 'p1' });
    expect(await sellers()).toEqual([60, 30]);
  });

  test('go to the first parcel pro rata, whether or not a report had both before their caller', async () => {
    await done('authorize', { ...told(), splits: usual(), effectiveAt: daysAgo(3) });
    await report(['Settled', 60, { at: daysAgo(2) }], ['Settled', 40, { at: daysAgo(1) }]);
    await done('capture', { amount: '60', final: false });
    await done('capture', { amount: '40', splits: splits([b, 40]) });
    expect(await sellers()).toEqual([36, 64]);
  });

  test.each([50, 52, 60])('an automatic capture takes all that a line of %i has left', async (amount) => {
    await done('authorize', { ...told(), splits: usual(), autoCapture: '1h' });
    await report(['Settled', amount]);
    await books.tamper`update holdbook.authorizations set capture_at = now() where id = ${id}`;
    await books.send(id);
    expect([await sellers(), await exceptions(), (await books.read(id)).captured]).toEqual([[60, 40], [], '100.00']);
  });

  test('a sale whose line came first is one capture', async () => {
    await report(['Settled', 100, { fee: 2 }]);
    expect((await sale(told())).authorization.captured).toBe('100.00');
    expect([await sellers(), await exceptions(), (await books.read(id)).fees]).toEqual([[60, 40], [], '2.00']);
  });
});

describe('a refund', () => {
  test("of one seller's item leaves the other's share alone", async () => {
    await sale();
    const { refund } = await done('refund', { splits: splits([b, 40]), metadata: { item: 'chair' } });
    expect(refund).toMatchObject({
      amount: '40.00',
      splits: [{ account: b, amount: '40.00' }],
      metadata: { item: 'chair' },
    });
    expect(await sellers()).toEqual([60, 0]);
    await done('refund');
    expect(await sellers()).toEqual([0, 0]);
  });

  test('takes from no account more than it has from this payment, however it is spelt', async () => {
    await sale({ splits: splits([a, 60], [b, 30], [SALES, 10]) });
    await books.transfer('bank:USD', b, '500');
    for (const given of [
      splits([b, 30.01]),
      splits([b, 20], [b, 20]),
      splits([await books.account(), 1]),
      splits([SALES, 11]),
    ])
      expect(await send('refund', { splits: given })).toMatchObject({ code: 'exceeds_refundable', field: 'splits' });
    expect(await send('refund', { amount: '5', splits: splits([b, 4]) })).toMatchObject({
      code: 'invalid',
      field: 'splits',
    });
    expect(await change('revenue:refunds:USD', () => done('refund', { splits: splits([SALES, 10]) }))).toBe(-10);
  });

  test('that is pending reserves its share, and gives it back when it fails', async () => {
    await sale({ paymentMethod: 'card_refund_pending' });
    const { refund } = await done('refund', { splits: splits([b, 40]) });
    expect(await send('refund', { splits: splits([b, 1]) })).toMatchObject({ code: 'exceeds_refundable' });
    await done('refund_outcome', { refund: refund.id, status: 'failed' });
    await done('refund_outcome', {
      refund: (await done('refund', { splits: splits([b, 40]) })).refund.id,
      status: 'succeeded',
    });
    expect(await sellers()).toEqual([60, 0]);
  });

  test('of one capture takes what is left of it, and no more', async () => {
    await done('authorize');
    await done('capture', { amount: '60', final: false, splits: splits([a, 50], [b, 10]) });
    await done('capture', { splits: splits([b, 40]) });
    const [capture] = await captureIds();
    expect((await done('refund', { capture, amount: '30' })).refund).toMatchObject({ capture });
    expect(await sellers()).toEqual([25, 45]);
    for (const body of [{ amount: '30.01' }, { splits: splits([b, 6]) }])
      expect(await send('refund', { capture, ...body })).toMatchObject({ code: 'exceeds_refundable' });
    expect((await done('refund', { capture })).refund.amount).toBe('30.00');
    expect(await sellers()).toEqual([0, 40]);
    expect(await send('refund', { capture })).toMatchObject({ code: 'exceeds_refundable' });
    expect(await send('refund', { capture: 'none' })).toMatchObject({ code: 'not_found', field: 'capture' });
  });

  test.each([
    [60, 40, ['p1', 'p2']],
    [60, 40, []],
    [50, 50, []],
  ])(
    'of a capture that only a report had follows the splits that are told later, also once it is withdrawn: %i, %i, %j',
    async (first, second, [p1, p2]) => {
      await done('authorize', { ...told(), effectiveAt: daysAgo(3) });
      const imported = await report(
        ['Settled', first, { part: p1, at: daysAgo(2) }],
        ['Settled', second, { part: p2, at: daysAgo(1) }],
      );
      await done('refund', { capture: (await captureIds())[1] });
      await done('capture', { amount: `${first}`, final: false, splits: splits([a, first]), processorReference: p1 });
      await done('capture', { amount: `${second}`, splits: splits([b, second]), processorReference: p2 });
      expect(await sellers()).toEqual([first, 0]);
      await withdraw(books, imported);
      expect(await sellers()).toEqual([first, 0]);
    },
  );

  test('from an account that turns out not to have been paid is an exception', async () => {
    await done('authorize', told());
    await report(['Settled', 100]);
    await done('refund', { splits: splits([SALES, 40]) });
    expect(await exceptions()).toEqual([]);
    await done('capture', { splits: usual() });
    expect(await exceptions()).toEqual([{ kind: 'inconsistent' }]);
  });

  test('that is told late is not refused for a chargeback that came after it', async () => {
    await sale({ ...told(), effectiveAt: daysAgo(10) });
    await done('dispute', { id: 'd', status: 'lost', amount: '60', effectiveAt: daysAgo(2) });
    const refund = { splits: splits([b, 40]) };
    expect(await send('refund', { ...refund, effectiveAt: daysAgo(1) })).toMatchObject({ code: 'exceeds_refundable' });
    await done('refund', { ...refund, effectiveAt: daysAgo(5) });
    expect([await sellers(), await exceptions()]).toEqual([[0, 0], []]);
  });

  test("of one seller's item ends the same if its line comes first", async () => {
    await sale(told());
    await report(['Settled', 100], ['Refunded', -40]);
    expect(await sellers()).toEqual([36, 24]);
    await done('refund', { splits: splits([b, 40]) });
    expect([await sellers(), await exceptions(), (await books.read(id)).refunded]).toEqual([[60, 0], [], '40.00']);
  });
});

describe('store credit', () => {
  test('credits a wallet, calls no processor, and counts against what is refundable', async () => {
    const to = await books.account();
    await sale();
    const body = { amount: '70', to, key: 'k' };
    expect(
      await change('receivable:sandbox:USD', () => Promise.all([done('refund', body), done('refund', body)])),
    ).toBe(0);
    const { refund, authorization } = await done('refund', body);
    expect({ ...refund, refunded: authorization.refunded }).toMatchObject({
      to,
      status: 'succeeded',
      settlement: null,
      refunded: '70.00',
    });
    expect([await books.balance(to), await sellers(), await books.atSandbox(id)]).toEqual([
      '70.00',
      [18, 12],
      ['hold', 'capture'],
    ]);
    expect(await send('refund', { amount: '30.01' })).toMatchObject({ code: 'exceeds_refundable' });
    expect(await send('refund_outcome', { refund: refund.id, status: 'failed' })).toMatchObject({
      code: 'unsupported',
    });
  });

  test('needs an active wallet in the currency, also on an external processor', async () => {
    await sale(told());
    const frozen = await books.account();
    await patchAccount(books.database, frozen, { status: 'frozen' }, NOBODY);
    for (const [body, code] of [
      [{ to: 'bank:USD' }, 'invalid'],
      [{ to: await books.account({ currency: 'EUR' }) }, 'invalid'],
      [{ to: 'nobody' }, 'unknown_account'],
      [{ to: a, processorReference: 'r1' }, 'invalid'],
      [{ to: frozen }, 'account_frozen'],
    ])
      expect({ body, ...(await send('refund', body)) }).toMatchObject({ body, code });
    expect(await sellers()).toEqual([60, 40]);
  });

  test("is never taken for a report's refund of the same amount, in either order", async () => {
    const to = await books.account();
    await sale(told());
    await done('refund', { amount: '20', to });
    await report(['Settled', 100], ['Refunded', -20], ['Refunded', -30]);
    await done('refund', { amount: '30', to });
    expect([(await books.read(id)).refunded, await books.balance(to), await sellers(), await exceptions()]).toEqual([
      '100.00',
      '50.00',
      [0, 0],
      [],
    ]);
    expect(await send('refund', { amount: '20', to })).toMatchObject({ code: 'exceeds_refundable' });
  });
});

describe('a chargeback', () => {
  const dispute = (status, more = {}) => done('dispute', { id: 'd', status, ...more });
  const messages = async () =>
    (
      await books.rows`select message from holdbook.alerts where authorization_id = ${id} and kind = 'dispute_opened'`
    ).map(({ message }) => message);

  test.each([
    ['sandbox', '100.00', 100],
    ['market', '0.00', 0],
  ])(
    "of a seller's sale on %s leaves the seller %s, and its alert names the seller",
    async (processor, left, expense) => {
      await sale({ processor, splits: splits([a, 100]) });
      expect(await change('expense:chargebacks:USD', () => dispute('lost'))).toBe(expense);
      expect([await books.balance(a), await messages()]).toEqual([left, [expect.stringContaining(a)]]);
    },
  );

  test('is taken as a refund would be, is returned on a win, and overdraws a seller who has been paid', async () => {
    await sale({ processor: 'market', splits: splits([a, 60], [b, 30], [SALES, 10]) });
    await done('refund', { splits: splits([b, 20]) });
    await books.transfer(a, 'bank:USD', '60');
    expect(await change('expense:chargebacks:USD', () => dispute('open', { amount: '40', fee: '15' }))).toBe(5);
    expect([await sellers(), await books.alerts(id)]).toEqual([[-30, 5], expect.arrayContaining(['limit_overridden'])]);
    expect(await send('refund', { splits: splits([b, 6]) })).toMatchObject({ code: 'exceeds_refundable' });
    await done('refund', { splits: splits([b, 5]) });
    expect(await sellers()).toEqual([-30, 0]);
    await dispute('won');
    expect(await sellers()).toEqual([0, 5]);
  });

  test('takes no more than the splits have left', async () => {
    await sale({ processor: 'market' });
    await done('refund', { amount: '90' });
    expect(await change('expense:chargebacks:USD', () => dispute('lost', { amount: '100' }))).toBe(90);
    expect(await sellers()).toEqual([0, 0]);
  });

  test.each([
    ['another seller', () => b, [0, 50]],
    ['the same seller', () => a, [50, 0]],
  ])('takes nothing from a later capture to %s', async (_name, seller, left) => {
    await done('authorize', { processor: 'market' });
    await done('capture', { amount: '50', final: false, splits: splits([a, 50]) });
    await done('refund');
    await dispute('lost');
    await done('capture', { splits: splits([seller(), 50]) });
    expect(await sellers()).toEqual(left);
  });

  test('of a top-up is not escaped by refunding it to the same wallet', async () => {
    await sale({ processor: 'market', splits: splits([a, 100]) });
    await done('refund', { to: a, amount: '70' });
    await dispute('lost');
    expect(await sellers()).toEqual([0, 0]);
    await dispute('won');
    expect(await sellers()).toEqual([100, 0]);
  });

  test('takes store credit from a wallet that is no split, and its alert names that wallet', async () => {
    await sale({ processor: 'market', splits: splits([a, 100]) });
    await done('refund', { to: b, amount: '70' });
    await dispute('lost');
    expect([await sellers(), await messages()]).toEqual([[0, 0], [expect.stringContaining(`store credit to ${b}`)]]);
  });

  test('stays with whoever bore it when the setting changes', async () => {
    await sale({ processor: 'market' });
    await dispute('open');
    books.settings.processors.market.chargebacksFrom = 'merchant';
    await dispute('lost', { fee: '15' });
    books.settings.processors.market.chargebacksFrom = 'splits';
    expect(await sellers()).toEqual([0, 0]);
  });

  test.each([
    ['the refund was first', 2, [22.5, 7.5]],
    ['the chargeback was first', 0.5, [30, 0]],
  ])('that only a report has is shared by the order in which things happened: %s', async (_name, refundAge, left) => {
    await sale({ ...told(), effectiveAt: daysAgo(5) });
    await report(['Settled', 100, { at: daysAgo(4) }], ['Chargeback', -50, { at: daysAgo(1) }]);
    await done('refund', { splits: splits([b, 20]) });
    await report(['Refunded', -20, { at: daysAgo(refundAge) }]);
    expect([await sellers(), await exceptions()]).toEqual([left, []]);
  });

  test('whose shares are changed in SQL fails verify', async () => {
    await sale({ processor: 'market' });
    await dispute('lost');
    const [{ shares }] = await books.rows`select shares from holdbook.disputes where authorization_id = ${id}`;
    await books.tamper`update holdbook.disputes set shares = '[]' where authorization_id = ${id}`;
    expect(await books.findings()).toMatchObject([{ message: expect.stringContaining(id) }]);
    await books.tamper`update holdbook.disputes set shares = ${JSON.stringify(shares)}::jsonb where authorization_id = ${id}`;
  });
});

describe('on Stripe', () => {
  const { stripe, books, held, tell } = useStripeBooks();

  test("a capture in the dashboard pays the hold's splits, and store credit never reaches Stripe", async () => {
    const [seller, to] = [await books.account(), await books.account()];
    const { id, intent } = await held({ splits: splits([seller, 90], [SALES, 10]) });
    await fetch(`${stripe.url}/v1/payment_intents/${intent.id}/capture`, {
      method: 'POST',
      headers: { authorization: `Bearer ${stripe.secretKey}` },
    });
    await tell('payment_intent.succeeded', intent);
    expect(await books.send(id, 'refund', { amount: '50', to, key: 'k' })).toMatchObject({ ok: true });
    expect([await books.balances(seller, to), stripe.refunds]).toEqual([['45.00', '50.00'], []]);
  });
});
