// When two lines are one, and what is left of a line when one of its reports is withdrawn.
import { describe, expect, test } from 'vitest';
import { readDifferences } from '../../store/reconciliation/settlement.js';
import { adyenRow, csvOf, storeText, useOwnProcessor } from '../support/reports.js';

const { books, own, send, importFile, withdraw, daysLater, exceptions, open, receivable } = useOwnProcessor();
const fees = () => books.balance(`expense:fees:${own.processor}:USD`);
const REQUIRED = { type: 'Type', reference: 'Order', currency: 'Currency', gross: 'Amount', occurredAt: 'Date' };
const OPTIONAL = { id: 'Id', partReference: 'Part', fee: 'Fee', batch: 'Batch', description: 'Text' };
/** Each file has a column of its own, so that no two have the same bytes. */
const mapped = (rows, { columns = REQUIRED, ...settings } = {}, mark = 'same') =>
  importFile(csvOf(rows.map((row) => ({ ...row, [`${mark} ${own.processor}`]: '' }))), { columns, ...settings });
const row = (Type, Amount, more = {}) => ({
  Type,
  Order: '',
  Currency: 'USD',
  Amount,
  Date: '2026-03-04 10:00:07',
  Id: '',
  Part: '',
  Fee: '',
  Batch: '',
  Text: '',
  ...more,
});

describe.each([
  ['the same bytes', undefined],
  ['another export', 'other'],
])('%s under other options', (_name, mark) => {
  test.each([
    [{}, { timeZone: 'Europe/Zurich' }, {}],
    [{ dateOrder: 'dmy' }, { dateOrder: 'mdy' }, { Date: '03/04/2026' }],
  ])('count once: %j, then %j', async (first, second, more) => {
    const rows = [row('payout', '-5000.00', more), row('fee', '-25.00', more)];
    const [before, after] = [await mapped(rows, first), await mapped(rows, second, mark)];
    expect([await receivable(), await fees(), await open()]).toEqual(['-5025.00', '25.00', []]);
    expect(after).toMatchObject(
      mark ? { replaces: null, alreadyKnown: 2 } : { replaces: before.id, alreadyKnown: 0, booked: 2 },
    );
  });

  test.each([{}, { id: 'Id' }])('correct a type that was not mapped, with the columns %j', async (more) => {
    const columns = { ...REQUIRED, fee: 'Fee', ...more };
    const rows = [
      row('charge', '80.00', { Fee: '2.62', Order: own.id, Id: 'a' }),
      row('chargeback', '-80.00', { Fee: '15.00', Order: own.id, Id: 'b' }),
    ];
    await mapped(rows, { columns });
    expect(await open()).toEqual(['missing_in_ledger']);
    await mapped(rows, { columns, types: { chargeback: 'dispute' } }, mark);
    expect([await fees(), await open(), (await books.read(own.id)).disputed]).toEqual(['17.62', [], '80.00']);
  });
});

test('a line that waits for its new readings makes no difference, and hides none', async () => {
  const text = csvOf([row('charge', '100.00', { Order: own.id, Fee: '2.00', Text: '3.00' })]);
  const differences = async () =>
    (await readDifferences(books.database)).filter(({ processor }) => processor === own.processor);
  await send('capture');
  await importFile(text, { columns: REQUIRED });
  for (const fee of ['Fee', 'Text']) await storeText(books, own.processor, text, { columns: { ...REQUIRED, fee } });
  expect([await receivable(), await differences()]).toEqual(['100.00', []]);
  await books.transfer(`receivable:${own.processor}:USD`, 'bank:USD', '0.01');
  expect(await differences()).toMatchObject([{ currency: 'USD', net: 1n }]);
  await books.transfer('bank:USD', `receivable:${own.processor}:USD`, '0.01');
  await daysLater();
  expect([await receivable(), await differences()]).toEqual(['97.00', []]);
});

test('a decimal mark that was misread is replaced in the same file, and an exception in another', async () => {
  const rows = [row('fee', '"-1,000"')];
  await mapped(rows, { decimal: '.' });
  await mapped(rows, { decimal: ',' });
  expect([await fees(), await open()]).toEqual(['1.00', []]);
  await mapped(rows, { decimal: '.' }, 'other');
  expect([await fees(), await open()]).toEqual(['1.00', ['inconsistent']]);
});

describe.each(Object.entries(OPTIONAL))('the optional column %s', (field, heading) => {
  const [withIt, value] = [
    { columns: { ...REQUIRED, [field]: heading } },
    (text) => ({ [heading]: field === 'fee' ? `0.${text.length}0` : text }),
  ];

  test.each([true, false])('does not make a line new (exported first: %s)', async (first) => {
    const rows = [row('payout', '-9.00', value('a')), row('payout', '-9.00', value('bb'))];
    await mapped(rows, first ? withIt : {});
    expect(await mapped(rows, first ? {} : withIt, 'other')).toMatchObject({ lines: 2 });
    expect([await receivable(), await open()]).toEqual([field === 'fee' ? '-18.30' : '-18.00', []]);
  });

  test('tells two lines apart', async () => {
    for (const text of ['a', 'bb']) await mapped([row('payout', '-9.00', value(text))], withIt);
    expect(await receivable()).toBe(field === 'fee' ? '-18.30' : '-18.00');
  });
});

test.each(['2026-03-05T10:00:07Z', '2026-03-04T10:00:08Z'])(
  'two parts of one batch each keep their equal fee, with the second at %s',
  async (second) => {
    for (const at of ['2026-03-04T10:00:07Z', second])
      await importFile(csvOf([adyenRow('Fee', '', -5, { at, batch: own.processor })]));
    expect(await fees()).toBe('10.00');
  },
);

test("an export without Adyen's optional columns has the same lines", async () => {
  const rows = [
    adyenRow('Settled', own.id, 100, { part: 'M', batch: '4' }),
    adyenRow('Fee', '', -5, { part: 'Monthly', batch: '4' }),
  ];
  await importFile(csvOf(rows));
  for (const dropped of [/Merchant Account/, /Batch|Modification|Commission/]) {
    const fewer = rows.map((each) =>
      Object.fromEntries(Object.entries(each).filter(([heading]) => !dropped.test(heading))),
    );
    expect(await importFile(csvOf(fewer))).toMatchObject({ alreadyKnown: 2 });
  }
  expect([await receivable(), await open()]).toEqual(['95.00', []]);
});

describe('a withdrawal', () => {
  test.each([0, 1])('of report %i leaves the lines that the other holds too', async (index) => {
    const reports = [
      await mapped([row('fee', '-1.00'), row('fee', '-20.00')]),
      await mapped([row('fee', '-20.00'), row('fee', '-300.00')]),
    ];
    await withdraw(reports[index]);
    expect(await fees()).toBe(['320.00', '21.00'][index]);
    await withdraw(reports[1 - index]);
    expect(await fees()).toBe('0.00');
  });

  test('takes back what a report had added to a line', async () => {
    const columns = { ...REQUIRED, id: 'Id' };
    await mapped([row('charge', '100.00', { Id: 'a' })], { columns });
    const fuller = await mapped([row('charge', '100.00', { Id: 'a', Order: own.id })], { columns });
    expect([(await books.read(own.id)).status, await open()]).toEqual(['captured', []]);
    await withdraw(fuller);
    expect([(await books.read(own.id)).status, await open(), await receivable()]).toEqual([
      'held',
      ['missing_in_ledger'],
      '100.00',
    ]);
  });

  test('lets the other telling of a transaction stand', async () => {
    const columns = { ...REQUIRED, id: 'Id' };
    const wrong = await mapped([row('fee', '-500.00', { Id: 'a' })], { columns });
    await mapped([row('fee', '-5.00', { Id: 'a' })], { columns });
    expect([await fees(), await open()]).toEqual(['500.00', ['inconsistent']]);
    await withdraw(wrong);
    expect([await fees(), await open()]).toEqual(['5.00', []]);
  });

  test("undoes an operator's booking of its lines, and a match", async () => {
    const account = await books.account();
    await send('capture');
    const wrong = await mapped([
      row('charge', '7.00', { Order: 'nobody' }),
      row('charge', '100.00', { Order: 'typo', Date: '2026-03-05' }),
    ]);
    const [gift, typo] = await exceptions();
    await books.activities.resolveException({ id: gift.id, body: { action: 'book', account } }, 'test');
    await books.activities.resolveException({ id: typo.id, body: { action: 'match', authorization: own.id } }, 'test');
    expect([await books.balance(account), await receivable()]).toEqual(['7.00', '107.00']);
    await withdraw(wrong);
    expect(await books.balances(account, `suspense:${own.processor}:USD`)).toEqual(['0.00', '0.00']);
    expect([await receivable(), await open()]).toEqual(['100.00', []]);
  });

  test('opens again the exception that its line had closed', async () => {
    await send('capture');
    await daysLater();
    const before = await exceptions();
    await withdraw(await mapped([row('charge', '100.00', { Order: own.id })]));
    expect([await exceptions(), await receivable()]).toEqual([before, '0.00']);
  });

  test('closes what only its run had found late or uneven', async () => {
    await send('capture');
    books.settings.reconciliation.missingAfter = '0s';
    const wrong = await mapped([row('fee', '-1.00', { Batch: 'B' }), row('payout', '-2.00', { Batch: 'B' })], {
      columns: { ...REQUIRED, batch: 'Batch' },
    });
    expect(await open()).toEqual(['missing_at_processor', 'inconsistent']);
    await withdraw(wrong);
    books.settings.reconciliation.missingAfter = '3d';
    expect([await open(), await receivable()]).toEqual([[], '100.00']);
  });
});
