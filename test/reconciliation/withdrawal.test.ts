// What callers and operators did while a report stood, when that report goes or another adds to it.
import { describe, expect, test } from 'vitest';
import { adyenRow, csvOf, daysAgo, useOwnProcessor } from '../support/reports.js';

const { books, own, hold, send, importFile, withdraw, daysLater, exceptions, open, receivable } = useOwnProcessor();
const line = (type, amount, more) =>
  adyenRow(type, ['Fee', 'MerchantPayout'].includes(type) ? '' : own.id, amount, more);
const report = (...rows) => importFile(csvOf(rows));
const read = () => books.read(own.id);
const settled = async () => (await send('capture'), report(line('Settled', 100)));
const refunds = () =>
  books.rows`select id, status from holdbook.refunds where authorization_id = ${own.id} order by id`;
async function resolve(body) {
  const { id } = (await exceptions()).find(({ status }) => status === 'open');
  expect(await books.activities.resolveException({ id, body }, 'test')).toMatchObject({ id });
}

describe('a command without an amount', () => {
  test('captures all of the hold once the line that had a part is withdrawn', async () => {
    const wrong = await report(line('Settled', 30));
    await send('capture');
    await withdraw(wrong);
    expect(await read()).toMatchObject({ captured: '100.00', released: '0.00' });
    await report(line('Settled', 100));
    await daysLater();
    expect([await open(), await receivable()]).toEqual([[], '100.00']);
  });

  test('keeps its amount if the caller has told that part since', async () => {
    const first = await report(line('Settled', 30));
    await send('capture');
    await send('capture', { amount: '30' });
    await withdraw(first);
    await report(line('Settled', 30), line('Settled', 70));
    expect([await open(), await receivable()]).toEqual([[], '100.00']);
  });

  test.each(['Refunded', 'Chargeback'])('refunds everything once a line "%s" is withdrawn', async (type) => {
    await settled();
    const wrong = await report(line(type, -40));
    const { refund } = await send('refund');
    expect(refund.amount).toBe('60.00');
    await withdraw(wrong);
    expect(await read()).toMatchObject({ refunded: '100.00', disputed: '0.00' });
    expect([await refunds(), await receivable()]).toEqual([[{ id: refund.id, status: 'succeeded' }], '0.00']);
  });

  test.each([
    ['refund', {}, 'refunded'],
    ['dispute', { id: 'D', status: 'lost' }, 'disputed'],
  ])('does not keep, in a %s, the size of a capture that was misread', async (type, body, field) => {
    const wrong = await report(line('Settled', 190));
    await send(type, body);
    await withdraw(wrong);
    await send('capture');
    expect([(await read())[field], await receivable(), await open()]).toEqual(['100.00', '0.00', []]);
  });

  const dispute = (status, more) => send('dispute', { id: 'D', status, amount: '40', ...more });
  const state = async () => {
    const { captured, refunded, disputed } = await read();
    return [captured, refunded, disputed, await receivable(), await open()];
  };

  test.each([
    [
      'beside a dispute since won',
      ['Refunded', -25],
      async () => (await settled(), await dispute('open'), await send('refund'), dispute('won')),
    ],
    [
      'before a dispute',
      ['ChargebackReversed', 40],
      async () => (await settled(), await send('refund'), dispute('lost')),
    ],
    [
      'of a reported refund',
      ['Refunded', -25],
      async () => (
        await settled(),
        await report(line('Refunded', -30, { part: 'R' })),
        send('refund', { processorReference: 'R' })
      ),
    ],
    [
      'of a reported capture',
      ['Settled', 50],
      async () => (await report(line('Settled', 30, { part: 'C' })), send('capture', { processorReference: 'C' })),
    ],
  ])('%s is not changed by a report that comes and goes later', async (_name, [type, amount], before) => {
    await before();
    const was = await state();
    await withdraw(await report(line(type, amount, { part: 'X' })));
    expect(await state()).toEqual(was);
  });

  test.each([
    [
      'refund',
      {},
      '60',
      [
        ['Settled', 60],
        ['Settled', 40],
      ],
      ['100.00', '100.00', '0.00', '0.00'],
    ],
    [
      'dispute',
      { id: 'D', status: 'lost' },
      '60',
      [
        ['Settled', 60],
        ['Settled', 40],
      ],
      ['100.00', '0.00', '100.00', '0.00'],
    ],
    [
      'refund',
      {},
      '100',
      [
        ['Settled', 100],
        ['Chargeback', -30],
      ],
      ['100.00', '70.00', '30.00', '0.00'],
    ],
    ['capture', {}, undefined, [['Settled', 30]], ['100.00', '0.00', '0.00', '100.00']],
  ])(
    'has its first amount again when the withdrawn report comes back: %s %j after %s',
    async (type, body, amount, rows, totals) => {
      if (amount) await send('capture', { amount, final: false });
      const file = csvOf(rows.map((row) => line(...row)));
      const first = await importFile(file);
      await send(type, body);
      await withdraw(first);
      await importFile(file);
      expect(await state()).toEqual([...totals, []]);
      if (type === 'capture') await report(line('Settled', 70));
      expect(await open()).toEqual([]);
    },
  );

  test.each([
    ['a capture, also once the caller captures more', ['Settled', 40]],
    ['the failure of a capture', ['SettledReversed', -20]],
  ])('disputes what had been captured, without a withdrawn line of %s', async (_name, [type, amount]) => {
    await send('capture', { amount: '40', final: false, processorReference: 'A' });
    await send('capture', { amount: '20', final: false, processorReference: 'B' });
    const wrong = await report(line(type, amount, { part: amount > 0 ? 'X' : 'B' }));
    await send('dispute', { id: 'D', status: 'lost' });
    expect((await read()).disputed).toBe(`${60 + amount}.00`);
    await withdraw(wrong);
    await send('capture', { amount: '40' });
    expect((await read()).disputed).toBe('60.00');
  });

  test('keeps an amount that a standing line confirms', async () => {
    await settled();
    const wrong = await report(line('Chargeback', -30));
    await send('refund');
    await report(line('Refunded', -70));
    await withdraw(wrong);
    expect(await state()).toEqual(['100.00', '70.00', '0.00', '30.00', []]);
  });

  test('is of the whole payment once the line that its reference named is withdrawn', async () => {
    await settled();
    const wrong = await report(line('Refunded', -30, { part: 'R' }));
    await send('refund', { processorReference: 'R' });
    await withdraw(wrong);
    expect(await state()).toEqual(['100.00', '100.00', '0.00', '0.00', []]);
  });
});

test('a hold that its caller has ended stays ended when the line that had filled it is withdrawn', async () => {
  const wrong = await report(
    line('Settled', 1000, { part: 'X' }),
    line('Settled', 2000, { part: 'Y' }),
    line('SettledReversed', -2000, { part: 'Y' }),
  );
  await send('capture', { amount: '30' });
  await withdraw(wrong);
  expect(await read()).toMatchObject({ status: 'captured', held: '0.00', captured: '30.00', released: '70.00' });
});

test('a refund that only a withdrawn line made room for is an exception', async () => {
  await settled();
  await send('refund', { amount: '60' });
  const wrong = await report(line('RefundedReversed', 60));
  const { refund } = await send('refund', { amount: '100' });
  await withdraw(wrong);
  expect(await open()).toEqual(['inconsistent']);
  await send('refund_outcome', { refund: refund.id, status: 'failed' });
  expect(await open()).toEqual([]);
});

describe('a later report that adds a fee', () => {
  const at = daysAgo(0);

  test('keeps the parts that its lines made', async () => {
    await report(line('Settled', 100, { at }), line('Refunded', -40, { at }));
    const before = await refunds();
    await report(line('Settled', 100, { at, fee: 2 }), line('Refunded', -40, { at, fee: 1 }));
    expect([await refunds(), await receivable()]).toEqual([before, '57.00']);
  });

  test("keeps an operator's match", async () => {
    await settled();
    await report(adyenRow('Refunded', 'mistyped', -40, { at }));
    await resolve({ action: 'match', authorization: own.id });
    await report(adyenRow('Refunded', 'mistyped', -40, { at, fee: 1 }));
    expect((await send('refund')).refund.amount).toBe('60.00');
    expect([(await read()).refunded, await receivable(), await open()]).toEqual(['100.00', '-1.00', []]);
  });

  test("keeps an operator's booking, also when it is withdrawn", async () => {
    const account = await books.account();
    await report(adyenRow('Settled', 'unknown', 100, { at }));
    await resolve({ action: 'book', account });
    const fuller = await report(adyenRow('Settled', 'unknown', 100, { at, fee: 2 }));
    expect([await books.balance(account), await receivable(), await open()]).toEqual(['100.00', '98.00', []]);
    await withdraw(fuller);
    expect([await books.balance(account), await receivable(), await open()]).toEqual(['100.00', '100.00', []]);
  });
});

describe('a refund that only a report has', () => {
  const failed = () => [
    line('Refunded', -100, { part: 'R1', at: daysAgo(4) }),
    line('RefundedReversed', 100, { part: 'R1', at: daysAgo(3) }),
  ];

  test('and that failed is not one that is dated days later', async () => {
    await settled();
    await report(...failed());
    await send('refund', { amount: '100', effectiveAt: daysAgo(0.005) });
    expect((await read()).refunded).toBe('100.00');
  });

  test('and that failed makes no room', async () => {
    await settled();
    await report(...failed());
    await send('refund', { amount: '100', processorReference: 'R2' });
    const answer = await books.send(own.id, 'refund', { key: 'more', amount: '95' });
    expect(answer).toMatchObject({ code: 'exceeds_refundable' });
  });

  test.each([0, 1])('can be told to have failed beside an equal one: number %i', async (index) => {
    await settled();
    for (const days of [0.01, 0.02]) await report(line('Refunded', -30, { at: daysAgo(days) }));
    const before = await refunds();
    await send('refund_outcome', { refund: before[index].id, status: 'failed' });
    expect(await refunds()).toEqual(before.with(index, { ...before[index], status: 'failed' }));
  });
});

describe("a line that gives no amount in its payment's currency", () => {
  test('is a chargeback of what it settled, if that is in it', async () => {
    await settled();
    await report(line('Chargeback', -40, { paid: { currency: 'EUR', amount: -37 } }));
    expect([(await read()).disputed, await open()]).toEqual(['40.00', []]);
  });

  test('is otherwise an exception, until the dispute is told', async () => {
    await settled();
    await report(line('Chargeback', -200, { currency: 'CZK' }));
    expect(await open()).toEqual(['currency_mismatch']);
    await send('dispute', { id: 'D', status: 'lost', amount: '9' });
    expect([(await read()).disputed, await open()]).toEqual(['9.00', []]);
  });

  test('does not fail a refund of another size', async () => {
    await settled();
    const back = line('RefundedReversed', 5, { part: 'R', paid: { currency: 'EUR', amount: 4 } });
    await report(line('Refunded', -100, { part: 'R' }), back);
    expect([(await read()).refunded, await open()]).toEqual(['100.00', ['amount_mismatch']]);
  });
});

test('a batch that was dismissed for a cent opens again when more is missing', async () => {
  const batch = '7';
  await report(line('Settled', 100, { batch }), line('MerchantPayout', -100.01, { batch }));
  await resolve({ action: 'dismiss', note: 'One cent.' });
  await daysLater();
  expect(await open()).toEqual([]);
  await report(line('Fee', -5000, { batch }));
  expect(await open()).toEqual(['inconsistent']);
});

test('a line that came before its hold is booked ahead of a refund', async () => {
  await report(adyenRow('Settled', 'early', 100));
  await hold({ processorReference: 'early' });
  expect((await send('refund', { amount: '40' })).authorization).toMatchObject({ captured: '100.00' });
});

test('a command whose part is withdrawn while its processor is down ends as not found', async () => {
  own.processor = 'sandbox';
  await hold({ paymentMethod: 'card_ok', processorReference: undefined });
  const wrong = await report(adyenRow('Settled', (await read()).processorReference, 30));
  const [{ id: capture }] = await books.rows`select id from holdbook.captures where authorization_id = ${own.id}`;
  const gateway = books.gateways.get('sandbox');
  const { perform } = gateway;
  gateway.perform = () => Promise.reject(new Error('It is down.'));
  const fail = () => books.send(own.id, 'capture_failure', { key: 'fail', capture });
  await expect(fail()).rejects.toThrow('It is down.');
  await withdraw(wrong);
  gateway.perform = perform;
  expect(await fail()).toMatchObject({ code: 'not_found' });
  expect((await send('void')).authorization).toMatchObject({ status: 'voided', released: '100.00' });
});
