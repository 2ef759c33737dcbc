// When a movement takes effect, and when one that no report has is late.
import { describe, expect, test } from 'vitest';
import { adyenRow, csvOf, daysAgo, run, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, importFile, withdraw, daysLater, exceptions, open, receivable } = useOwnProcessor();
const line = (type, amount, more) =>
  adyenRow(type, ['Fee', 'MerchantPayout'].includes(type) ? '' : own.id, amount, more);
const report = (...rows) => importFile(csvOf(rows));
const read = () => books.read(own.id);
const attempt = (type, body) => books.send(own.id, type, body);
const dated = async () =>
  Object.fromEntries(
    (
      await books.rows`
        select kind, round(extract(epoch from now() - journal.effective_at) / 86400)::int as days from holdbook.journals as journal
        where authorization_id = ${own.id} or id in (select journal_id from holdbook.entries join holdbook.accounts on accounts.id = account_id where code = ${`receivable:${own.processor}:USD`})`
    ).map(({ kind, days }) => [kind, days]),
  );

const settled = async () => (await send('capture'), report(line('Settled', 100)));

describe('what is awaited', () => {
  test('includes the return of a dispute that was won', async () => {
    await settled();
    await send('dispute', { id: 'D', status: 'open' });
    await report(line('Chargeback', -100));
    await send('dispute', { id: 'D', status: 'won' });
    await daysLater();
    expect([await open(), await receivable()]).toEqual([['missing_at_processor'], '0.00']);
    await report(line('ChargebackReversed', 100));
    expect([await open(), await receivable()]).toEqual([[], '100.00']);
  });

  test('is awaited again each time: a refund that was late, settled and then failed', async () => {
    await settled();
    const { refund } = await send('refund', { amount: '70' });
    await daysLater();
    await report(line('Refunded', -70));
    await send('refund_outcome', { refund: refund.id, status: 'failed' });
    expect(await open()).toEqual([]);
    await daysLater();
    expect([await open(), await receivable()]).toEqual([['missing_at_processor'], '30.00']);
  });

  const refundOf = (amount, more = {}) => send('refund', { amount, ...more });
  test.each([
    ['missing_at_processor', () => refundOf('10').then(daysLater), () => report(line('Refunded', -10))],
    [
      'missing_in_ledger',
      () => report(line('RefundedReversed', 10, { part: 'R' })),
      () => report(line('Refunded', -10, { part: 'R' })),
    ],
    [
      'amount_mismatch',
      () => refundOf('20').then(() => report(line('Refunded', -19))),
      () => report(line('Refunded', -20)),
    ],
    [
      'duplicate',
      () => report(line('Refunded', -60), line('Refunded', -60)),
      () => report(line('RefundedReversed', 60)),
    ],
    [
      'currency_mismatch',
      () => refundOf('20').then(() => report(line('Refunded', -18, { currency: 'EUR', part: 'R' }))),
      () => report(line('Refunded', -20, { part: 'S' })),
    ],
  ])('is put right when it comes after a %s was booked by hand', async (kind, cause, counterpart) => {
    const accounts = [
      await books.account({ overdraftLimit: null }),
      await books.account({ currency: 'EUR', overdraftLimit: null }),
    ];
    const bookAll = async () => {
      for (const { id } of (await exceptions()).filter(({ status }) => status === 'open'))
        expect(
          await books.activities.resolveException({ id, body: { action: 'book', account: accounts } }, 'test'),
        ).toMatchObject({ status: 'resolved' });
    };
    await settled();
    await cause();
    expect(await open()).toEqual([kind]);
    await bookAll();
    expect(await books.balance(accounts[0])).not.toBe('0.00');
    await counterpart();
    expect(await open()).toContain('missing_in_ledger');
    await bookAll();
    expect(await books.balances(accounts[0], `suspense:${own.processor}:USD`)).toEqual(['0.00', '0.00']);
  });
});

describe("the processor's own time", () => {
  const old = () => [
    line('Settled', 100, { at: daysAgo(40) }),
    line('Fee', -5, { at: daysAgo(40) }),
    line('MerchantPayout', -50, { at: daysAgo(40) }),
  ];

  test.each([
    [0, 0],
    [10, 10],
    [50, 40],
  ])('dates a fee and a payout, and a capture whose hold is %i days old %i days back', async (held, capture) => {
    await hold(held ? { effectiveAt: daysAgo(held) } : {});
    await report(...old());
    expect(await dated()).toEqual({ hold: held, capture, processor_fee: 40, payout: 40 });
    const [first, second] =
      await books.rows`select kind from holdbook.journals where authorization_id = ${own.id} order by effective_at, id`;
    expect([first.kind, second.kind]).toEqual(['hold', 'capture']);
  });

  test('can be told by an external caller, never before the step that it follows', async () => {
    await hold({ effectiveAt: daysAgo(30) });
    await send('capture', { amount: '90', effectiveAt: daysAgo(20) });
    await send('refund', { amount: '5', effectiveAt: daysAgo(25) });
    await send('dispute', { id: 'D', status: 'open', amount: '7', effectiveAt: daysAgo(9) });
    await send('dispute', { id: 'D', status: 'won', effectiveAt: daysAgo(3) });
    expect(await dated()).toEqual({
      hold: 30,
      capture: 20,
      release: 20,
      refund: 20,
      chargeback: 9,
      chargeback_reversal: 3,
    });
  });

  test('cannot be in the future, or be told for a processor that Holdbook calls', async () => {
    const refused = { code: 'invalid', field: 'effectiveAt' };
    expect(await attempt('capture', { effectiveAt: daysAgo(-1) })).toMatchObject(refused);
    expect(await books.send(await books.hold(), 'capture', { effectiveAt: daysAgo(1) })).toMatchObject(refused);
  });

  test('is also when a withdrawal takes effect, so that no past balance keeps the report', async () => {
    await hold({ effectiveAt: daysAgo(50) });
    await withdraw(
      await report(
        ...old(),
        line('Refunded', -9, { at: daysAgo(30) }),
        line('Chargeback', -8, { at: daysAgo(20) }),
        line('Odd', 3, { at: daysAgo(10) }),
      ),
    );
    const left = await books.rows`
      select code, effective_at from holdbook.entries join holdbook.accounts on accounts.id = account_id
      where code like ${`%:${own.processor}:USD`} and code not like 'holding%' group by 1, 2 having sum(amount_minor) <> 0`;
    expect([left, await read()]).toMatchObject([
      [],
      { status: 'held', held: '100.00', refunded: '0.00', disputed: '0.00' },
    ]);
  });

  test('is no reason to reconcile for a day that has not begun', async () => {
    await send('capture');
    const { id } = await report(line('Fee', -1));
    const nextYear = daysAgo(-365).slice(0, 10);
    await expect(books.activities.listReconciled(nextYear)).rejects.toThrow('has not begun');
    await run(() => books.activities.reconcileReport(id, 'test', daysAgo(0).slice(0, 10)));
    expect(await open()).toEqual([]);
  });
});

describe('what is told long after a report took its like back', () => {
  const earlier = async (out, back, amount, parts = []) => {
    await hold({ effectiveAt: daysAgo(30) });
    await send('capture', { effectiveAt: daysAgo(20) });
    await report(
      line('Settled', 100, { at: daysAgo(20) }),
      line(out, -amount, { at: daysAgo(15), part: parts[0] }),
      line(back, amount, { at: daysAgo(12), part: parts[1] }),
    );
  };
  const lost = (more) => send('dispute', { id: 'D2', status: 'lost', amount: '100', ...more });

  test('is a new chargeback, if it is dated', async () => {
    await earlier('Chargeback', 'ChargebackReversed', 100, ['D1', 'D1']);
    await lost({ effectiveAt: daysAgo(0) });
    expect([(await read()).disputed, await receivable(), await open()]).toEqual(['100.00', '0.00', []]);
    expect(await attempt('refund', { key: 'all' })).toMatchObject({ code: 'exceeds_refundable' });
    await report(line('Chargeback', -100, { part: 'D2' }));
    await daysLater();
    expect([await receivable(), await open()]).toEqual(['0.00', []]);
  });

  test.each([
    ['its line comes', () => report(line('Chargeback', -100, { part: 'D1' }))],
    ['it is dated', () => lost({ effectiveAt: daysAgo(0) })],
  ])('is an exception if it is an undated loss, until %s', async (_name, clear) => {
    await earlier('Chargeback', 'ChargebackReversed', 100, ['D1', 'D1']);
    await lost();
    expect([await receivable(), await open()]).toEqual(['100.00', ['inconsistent']]);
    await clear();
    expect([await receivable(), await open()]).toEqual(['0.00', []]);
  });

  test.each([[[]], [['', 'R1']]])('is a new refund, if it is dated, with the references %j', async (parts) => {
    await earlier('Refunded', 'RefundedReversed', 40, parts);
    const { refund } = await send('refund', { amount: '40', processorReference: 'R2', effectiveAt: daysAgo(0) });
    expect([refund, await receivable(), await open()]).toMatchObject([
      { status: 'succeeded', settled: false },
      '60.00',
      [],
    ]);
    await report(line('Refunded', -40));
    await daysLater();
    expect([await receivable(), await open()]).toEqual(['60.00', []]);
  });
});
