// Where callers and reports meet: each case once left wrong books, while the checks passed.
import { describe, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { NOBODY, unique } from '../support/books.js';
import { adyenRow, csvOf, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, importFile, daysLater, open, receivable, idOf } = useOwnProcessor();
const line = (type, amount, more) =>
  adyenRow(type, ['Fee', 'MerchantPayout'].includes(type) ? '' : own.id, amount, more);
const report = (...rows) => importFile(csvOf(rows));
const read = () => books.read(own.id);
const attempt = (type, body) => books.send(own.id, type, body);
const fees = () => books.balance(`expense:fees:${own.processor}:USD`);

function* orders(items) {
  if (items.length === 0) yield [];
  for (const [index, first] of items.entries())
    for (const rest of orders(items.toSpliced(index, 1))) yield [first, ...rest];
}
/** Tells the steps in every order, each time about a new payment. */
async function inEveryOrder(prepare, steps, check) {
  for (const order of orders(steps)) {
    await hold();
    const prepared = await prepare();
    for (const step of order) await step(prepared);
    await check(prepared);
  }
}
const settled = async () => (await send('capture'), report(line('Settled', 100)));

test('a reference decides before an amount: our refund stands, and another of its size nets out', () =>
  inEveryOrder(
    settled,
    [
      () => send('refund', { amount: '40', processorReference: 'R1' }),
      () => report(line('Refunded', -40, { part: 'R1' })),
      () => report(line('Refunded', -40, { part: 'R2' }), line('RefundedReversed', 40, { part: 'R2' })),
    ],
    async () => {
      const refunds =
        await books.rows`select processor_reference, status from holdbook.refunds where authorization_id = ${own.id} order by 1`;
      expect([refunds.map(Object.values), await open()]).toEqual([
        [
          ['R1', 'succeeded'],
          ['R2', 'failed'],
        ],
        [],
      ]);
      expect(await attempt('refund', { key: 'more', amount: '60.01' })).toMatchObject({ code: 'exceeds_refundable' });
    },
  ));

describe('the order of telling', () => {
  test('does not decide which refund a line settles', () =>
    inEveryOrder(
      settled,
      [20, 5].flatMap((size) => [
        () => send('refund', { amount: String(size) }),
        () => report(line('Refunded', -size, { part: `R${size}` })),
      ]),
      async () => {
        const refunds =
          await books.rows`select amount_minor::int, settled_by is not null from holdbook.refunds where authorization_id = ${own.id} order by 1`;
        expect([refunds.map(Object.values), await open()]).toEqual([
          [
            [500, true],
            [2000, true],
          ],
          [],
        ]);
      },
    ));

  test('does not keep a split from its seller', () =>
    inEveryOrder(
      async () => ({ seller: await books.account(), sales: await books.balance('revenue:sales:USD') }),
      [
        () => report(line('Settled', 100, { fee: 2 })),
        () => report(line('Refunded', -50)),
        ({ seller }) =>
          send('capture', {
            splits: [
              { account: seller, amount: '90' },
              { account: 'revenue:sales:USD', amount: '10' },
            ],
          }),
      ],
      async ({ seller, sales = 0 }) => {
        expect(await books.balances(seller, 'revenue:sales:USD')).toEqual(['45.00', (Number(sales) + 10).toFixed(2)]);
        expect([await read(), await open()]).toMatchObject([
          { captured: '100.00', refunded: '50.00', fees: '2.00' },
          [],
        ]);
      },
    ));

  test.each([{ amount: '70' }, {}])('leaves the rest of a hold to its next shipment, %j', async (next) => {
    await report(line('Settled', 30));
    expect(await read()).toMatchObject({ status: 'held', held: '70.00', captured: '30.00' });
    expect(await send('capture', next)).toMatchObject({ authorization: { status: 'captured', captured: '100.00' } });
    await report(line('Settled', 70));
    await daysLater();
    expect(await open()).toEqual([]);
  });

  test("does not double a reported refund whose outcome is confirmed before its caller's word", async () => {
    await settled();
    await report(line('Refunded', -40));
    await send('refund_outcome', { refund: await idOf('refunds'), status: 'succeeded' });
    await send('refund', { amount: '40' });
    expect([(await read()).refunded, await receivable()]).toEqual(['40.00', '60.00']);
  });

  test('keeps the id that a part got from its line', async () => {
    await report(line('Settled', 100), line('Refunded', -10, { part: 'R1' }));
    const id = await idOf('refunds');
    expect(await send('refund', { processorReference: 'R1' })).toMatchObject({
      refund: { id, amount: '10.00', settled: true },
    });
  });
});

describe('two sources of one total', () => {
  test("charge a dispute's fee once", async () => {
    await settled();
    await send('dispute', { id: 'D', status: 'open', fee: '15' });
    await report(line('Chargeback', -100), line('Fee', -15));
    await send('dispute', { id: 'D', status: 'lost', fee: '15' });
    await daysLater();
    expect([await fees(), await receivable(), await open()]).toEqual(['15.00', '-15.00', []]);
  });

  test("take the line's amount where the caller gave none", () =>
    inEveryOrder(
      settled,
      [
        () => send('dispute', { id: 'D', status: 'open' }),
        () => report(line('Chargeback', -60)),
        () => send('dispute', { id: 'D', status: 'lost' }),
      ],
      async () => expect([(await read()).disputed, await open()]).toEqual(['60.00', []]),
    ));
});

describe('a command without a key, after its effect was undone', () => {
  const NEEDS_KEY = { ok: false, code: 'invalid', field: 'key' };

  test('is refused for a dispute, which can go round again under one', async () => {
    await settled();
    for (const status of ['open', 'open', 'won', 'won'])
      expect(await attempt('dispute', { id: 'D', status })).toMatchObject({ ok: true });
    expect(await attempt('dispute', { id: 'D', status: 'open' })).toMatchObject({
      ...NEEDS_KEY,
      authorization: { disputed: '0.00' },
    });
    expect(await send('dispute', { id: 'D', status: 'open' })).toMatchObject({ authorization: { disputed: '100.00' } });
    expect(await attempt('dispute', { id: 'D', status: 'won' })).toMatchObject(NEEDS_KEY);
    await report(line('Chargeback', -100), line('ChargebackReversed', 100), line('SecondChargeback', -100));
    await daysLater();
    expect([await receivable(), await open()]).toEqual(['0.00', []]);
  });

  test('is refused for a capture, while the delivery that made it keeps its answer', async () => {
    await books.send(own.id, 'capture', {}, 'first');
    await send('capture_failure', { capture: await idOf('captures') });
    expect(await attempt('capture', {})).toMatchObject(NEEDS_KEY);
    expect(await books.send(own.id, 'capture', {}, 'first')).toMatchObject({
      ok: true,
      authorization: { captured: '0.00' },
    });
  });

  test("is refused for a refund's outcome", async () => {
    await send('capture');
    const refund = (await send('refund')).refund.id;
    for (const status of ['succeeded', 'failed'])
      expect(await attempt('refund_outcome', { refund, status })).toMatchObject({ ok: true });
    expect(await attempt('refund_outcome', { refund, status: 'succeeded' })).toMatchObject({ code: 'already_failed' });
  });
});

describe('a fact', () => {
  async function paidOutSeller(id) {
    const seller = await books.account();
    await books.send(id, 'capture', { amount: '50', splits: [{ account: seller, amount: '50' }] });
    return { seller, payOut: () => books.transfer(seller, 'bank:USD', '50') };
  }

  test('that an external refund was made passes a limit', async () => {
    const { seller, payOut } = await paidOutSeller(own.id);
    await payOut();
    await send('refund');
    expect([await books.balance(seller), await books.alerts(own.id)]).toEqual(['-50.00', ['limit_overridden']]);
  });

  test('that a pending refund has succeeded passes a freeze, and overdraws nobody', async () => {
    const id = await books.hold({ paymentMethod: 'card_refund_pending' });
    const { seller, payOut } = await paidOutSeller(id);
    const { refund } = await books.send(id, 'refund', { key: 'r' });
    expect(await payOut()).toMatchObject({ code: 'insufficient_funds' });
    await patchAccount(books.database, seller, { status: 'frozen' }, NOBODY);
    expect(await books.send(id, 'refund_outcome', { refund: refund.id, status: 'succeeded' })).toMatchObject({
      ok: true,
    });
    expect([await books.balance(seller), await books.alerts(id)]).toEqual(['0.00', []]);
  });

  test('that an external capture was made passes a freeze, and not the hold', async () => {
    const account = await books.account();
    await books.rows`update holdbook.accounts set status = 'frozen' where code = ${account}`;
    expect(await attempt('capture', { amount: '100.01' })).toMatchObject({ code: 'exceeds_hold' });
    await send('capture', { splits: [{ account, amount: '100' }] });
    expect([await books.balance(account), await books.alerts(own.id)]).toEqual(['100.00', ['limit_overridden']]);
  });

  test('that only a report knows, a full refund, leaves nothing for a second', async () => {
    await settled();
    await report(line('Refunded', -100, { part: 'R1' }));
    for (const body of [{}, { amount: '100', processorReference: 'R2' }, { amount: '1' }])
      expect(await attempt('refund', { key: unique(), ...body })).toMatchObject({
        code: 'exceeds_refundable',
        authorization: { refunded: '100.00' },
      });
  });

  test('that a refund was larger than its caller said leaves only the rest', async () => {
    await settled();
    await send('refund', { amount: '20', processorReference: 'R1' });
    await report(line('Refunded', -90, { part: 'R1' }));
    expect([await open(), await attempt('refund', { key: 'more', amount: '11' })]).toMatchObject([
      ['amount_mismatch'],
      { code: 'exceeds_refundable' },
    ]);
  });
});
