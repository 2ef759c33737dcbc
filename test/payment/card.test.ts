// Card numbers in text: refused in a command, and masked in a fact.
import { expect, test } from 'vitest';
import { maskCardNumbers } from '../../domain/card.js';
import { CARD, openBooks, SETTINGS, unique } from '../support/books.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const VISA = '4242424242424242';
const post = (path, body, key = unique()) => system.http('POST', path, body, { 'idempotency-key': key });

// The schemes' own test numbers.
test.each([
  [VISA, '************4242'],
  ['card4242 4242 4242 4242, exp 12/29', 'card************4242, exp 12/29'],
  ['5555-5555-5555-4444', '************4444'],
  ['2223003122003222', '************3222'],
  ['3782 822463 10005', '***********0005'],
  ['6011111111111117 and 3566002020360505', '************1117 and ************0505'],
  ['36227206271667', '**********1667'],
  ['6205500000000000004', '***************0004'],
  ['order 1234 4242 4242 4242 4242', 'order 1234 ************4242'],
  ['4242.4242.4242.4242', '************4242'],
  ['4242  4242 – 4242/4242 123', '************4242 123'],
  ['6205 5000 0000 0000 004', '***************0004'],
  ['3782 8224 6310 005', '***********0005'],
])('%s is masked', (text, masked) => expect(maskCardNumbers(text)).toBe(masked));

test.each([
  ['a wrong check digit', '4242424242424241'],
  ["no scheme's prefix", '1234567812345670'],
  ["no scheme's length", '424242424242424242'],
  ['part of a longer number', `9${VISA}9999`],
  ['an order number of 13 digits', '4222222222222'],
  ['an IBAN', 'DE89 4242 4242 4242 4242 00'],
  ['a digest', `ab${VISA}cdef0123`],
  ['a fraction', `52.${VISA}`],
  ['a UUID', 'abcd4242-4242-4242-4242-424242424242'],
])('%s is left alone', (_what, text) => expect(maskCardNumbers(text)).toBe(text));

test('it is refused in each field of text, on each route, and is stored nowhere', async () => {
  const sale = await system.hold({ autoCapture: 'now' });
  const account = await system.account();
  const entries = [
    { account: 'bank:USD', debit: '1' },
    { account, credit: '1' },
  ];
  const hold = { ...CARD, id: 'with-card' };
  for (const [path, body, field] of [
    ['/authorizations', { ...hold, customer: VISA }, 'customer'],
    ['/authorizations', { ...hold, paymentMethod: `${VISA}|12/29` }, 'paymentMethod'],
    ['/authorizations', { ...hold, reference: `ref-${VISA}` }, 'reference'],
    ['/authorizations', { ...hold, description: `Paid with ${VISA}.` }, 'description'],
    ['/authorizations', { ...hold, metadata: { card: VISA } }, 'metadata.card'],
    ['/authorizations', { ...hold, metadata: { [VISA]: 'x' } }, 'metadata'],
    [`/authorizations/${sale}/refunds`, { reason: VISA }, 'reason'],
    [`/authorizations/${sale}/refunds`, { metadata: { to: VISA } }, 'metadata.to'],
    ['/journals', { entries, description: VISA }, 'description'],
    ['/accounts', { code: unique(), type: 'liability', currency: 'USD', name: VISA }, 'name'],
  ]) {
    const { status, body: problem } = await post(path, body);
    expect([status, problem.field, JSON.stringify(problem).includes(VISA)]).toEqual([422, field, false]);
  }
  expect(await system.holdbook.authorize({ ...hold, customer: VISA })).toMatchObject({
    code: 'invalid',
    field: 'customer',
  });
  expect((await post('/authorizations', hold)).status).toBe(201);

  const told = {
    ...CARD,
    id: 'told',
    processor: 'adyen',
    paymentMethod: null,
    processorReference: 'p',
    description: VISA,
  };
  for (let time = 0; time < 2; time++)
    expect(await post('/authorizations', told)).toMatchObject({
      status: 201,
      body: { description: '************4242' },
    });
  expect(await system.alerts('told')).toEqual(['card_number_masked']);
  expect(
    await system.rows`select from (select a::text from holdbook.authorizations as a union all select c::text from holdbook.commands as c
      union all select e::text from holdbook.events as e union all select j::text from holdbook.journals as j) as _(row) where row ~ ${VISA}`,
  ).toEqual([]);
});

test('the setting exempts a field, and a request that was answered is answered again without it', async () => {
  const lenient = await openBooks({ ...SETTINGS, numericIds: ['reference', 'metadata.order'] }, system.databaseUrl);
  const [id, hold] = [unique(), { ...CARD, autoCapture: 'now', reference: VISA, metadata: { order: VISA } }];
  const refund = { amount: '1', metadata: { order: VISA } };
  expect(await lenient.send(id, 'authorize', hold)).toMatchObject({ ok: true, authorization: { reference: VISA } });
  expect(await lenient.send(id, 'refund', { ...refund, key: 'k' })).toMatchObject({ ok: true });
  expect(await lenient.send(unique(), 'authorize', { ...hold, customer: VISA })).toMatchObject({ field: 'customer' });
  await lenient.close();
  expect((await post('/authorizations', { ...hold, id })).status).toBe(201);
  expect((await post(`/authorizations/${id}/refunds`, refund, 'k')).status).toBe(201);
  expect((await post(`/authorizations/${id}/refunds`, refund)).status).toBe(422);
});

test("it is masked in an operator's note", async () => {
  const id = await system.hold({ autoCapture: 'now' });
  expect((await post(`/authorizations/${id}/label`, { fraud: true, note: `Stolen: ${VISA}` })).status).toBe(200);
  expect(
    await system.rows`select mark ->> 'note' as note from holdbook.risk_labels where authorization_id = ${id}`,
  ).toEqual([{ note: 'Stolen: ************4242' }]);
});
