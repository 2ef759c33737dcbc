import { describe, expect, test } from 'vitest';
import { CARD, eventually, unique } from '../support/books.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const post = (path, body, key = unique()) => system.http('POST', path, body, key ? { 'idempotency-key': key } : {});
const refund = (id, body, key) => post(`/authorizations/${id}/refunds`, body, key);
const external = () => ({ processor: 'adyen', paymentMethod: undefined, processorReference: unique() });

/** Without a workflow, as if Temporal had long forgotten it. */
async function captured(input = {}, capture = {}) {
  const id = await system.hold(input);
  await system.send(id, 'capture', capture);
  return id;
}

test.each([
  ['sandbox', () => ({})],
  ['wallet', () => system.wallet('100')],
  ['external', external],
])('on %s, a payment is refunded in part and then in full, and no further', async (_kind, source) => {
  const input = await source();
  const id = await captured(input, { amount: '60' });
  const first = await refund(id, { amount: '25', reason: 'One chair' }, 'r-1');
  expect(first).toMatchObject({
    status: 201,
    body: { amount: '25.00', status: 'succeeded', authorization: { refunded: '25.00' } },
  });
  const again = await refund(id, { amount: '25.00', reason: 'One chair' }, 'r-1');
  expect([again.body.id, again.headers.get('idempotent-replayed')]).toEqual([first.body.id, 'true']);
  expect(await refund(id, { amount: '35.01' })).toMatchObject({ status: 422, body: { code: 'exceeds_refundable' } });
  expect(await refund(id, {}, null)).toMatchObject({ status: 422, body: { field: 'idempotency-key' } });
  expect(await refund(id)).toMatchObject({ body: { amount: '35.00' } });
  expect(await refund(id)).toMatchObject({ body: { code: 'exceeds_refundable' } });
  expect((await system.get(`/authorizations/${id}/refunds`)).data).toMatchObject([
    { amount: '25.00' },
    { amount: '35.00' },
  ]);
  expect(await system.balance(input.account ?? 'nobody')).toBe(input.account && '100.00');
});

test('the refund workflow takes any Workflow Id, and needs a key', async () => {
  const authorization = await captured();
  const run = (input) =>
    system.temporal.workflow.execute('refund', { taskQueue: 'holdbook', workflowId: unique(), args: [input] });
  expect(await run({ authorization, key: 'k', amount: '5' })).toMatchObject({ ok: true, refund: { amount: '5.00' } });
  expect(await run({ authorization, amount: '5' })).toMatchObject({ code: 'invalid', field: 'key' });
  expect(await run({ authorization: 'nothing', key: 'k' })).toMatchObject({ code: 'not_found' });
  expect(await run('nonsense')).toMatchObject({ code: 'invalid' });
});

test('an uncaptured hold cannot be refunded, and stands', async () => {
  const id = unique();
  await system.holdbook.authorize({ ...CARD, id });
  expect(await system.holdbook.refund(id, { key: 'a' })).toMatchObject({
    code: 'exceeds_refundable',
    authorization: { held: '100.00' },
  });
  await system.holdbook.capture(id, { amount: '30', final: false, key: 'b' });
  await system.holdbook.refund(id, { key: 'c' });
  await eventually(async () =>
    expect(await system.handle(id).query('state')).toMatchObject({ held: '70.00', refunded: '30.00' }),
  );
});

test('refunds at once never exceed the capture, even with lost replies', async () => {
  const id = unique();
  await system.holdbook.authorize({ ...CARD, id, paymentMethod: 'card_lost_reply' });
  await system.holdbook.capture(id);
  const answers = await Promise.all(
    ['a', 'b', 'c', 'd', 'e'].map((key) =>
      system.holdbook.refund(id, { key, amount: '30' }, { timeoutMilliseconds: 60_000 }),
    ),
  );
  expect(answers.filter(({ ok }) => ok)).toHaveLength(3);
  expect(await system.atSandbox(id)).toEqual(['hold', 'capture', 'refund', 'refund', 'refund']);
});

test('splits are reversed pro rata, and a series of refunds loses no cent', async () => {
  const accounts = [await system.account(), await system.account(), await system.account()];
  const id = await captured(
    {},
    { splits: ['33.33', '66.66', '0.01'].map((amount, index) => ({ account: accounts[index], amount })) },
  );
  await system.send(id, 'refund', { key: 'a', amount: '10.00' });
  expect(await system.balances(...accounts)).toEqual(['30.00', '59.99', '0.01']);
  for (const amount of ['0.01', '0.01', '29.99', '0.02', undefined])
    await system.send(id, 'refund', { key: unique(), amount });
  expect(await system.balances(...accounts)).toEqual(['0.00', '0.00', '0.00']);
});

test('a refund that a seller cannot cover never reaches the processor', async () => {
  const seller = await system.account();
  const id = await captured({}, { splits: [{ account: seller, amount: '100' }] });
  await system.transfer(seller, 'bank:USD', '95');
  expect(await refund(id)).toMatchObject({ body: { code: 'insufficient_funds' } });
  expect(await system.atSandbox(id)).toEqual(['hold', 'capture']);
});

test('a pending refund succeeds and then fails, on an operator’s word', async () => {
  const id = await captured({ paymentMethod: 'card_refund_pending', currency: 'NZD' });
  const { body: pending } = await refund(id, { amount: '40' });
  const report = (status) => post(`/authorizations/${id}/refunds/${pending.id}/outcome`, { status });
  expect(pending).toMatchObject({ status: 'pending', authorization: { refunded: '0.00' } });
  expect(await report('succeeded')).toMatchObject({ status: 200, body: { refunded: '40.00' } });
  expect(await report('failed')).toMatchObject({ status: 200, body: { refunded: '0.00' } });
  expect(await report('succeeded')).toMatchObject({ body: { code: 'already_failed' } });
  expect(await system.kinds(id)).toEqual(['hold', 'capture', 'refund', 'refund_failure']);
  expect(await system.balance('receivable:sandbox:NZD')).toBe('97.10');
  expect((await system.get(`/alerts?authorization=${id}`)).data).toMatchObject([{ kind: 'refund_failed' }]);
});

describe('disputes', () => {
  test.each([
    ['sandbox', () => ({})],
    ['external', external],
  ])('on %s, one is raised and closed', async (_kind, source) => {
    const id = await captured(source());
    const report = async (body) => (await post(`/authorizations/${id}/disputes`, { id: 'dp-1', ...body }, null)).body;
    expect(await report({ status: 'inquiry', amount: '80' })).toMatchObject({ disputed: '0.00' });
    expect(await report({ status: 'open', fee: '15' })).toMatchObject({ disputed: '80.00' });
    expect(await refund(id, { amount: '20.01' })).toMatchObject({ body: { code: 'exceeds_refundable' } });
    expect(await report({ status: 'won' })).toMatchObject({ disputed: '0.00' });
    expect(await report({ status: 'open', fee: '15' })).toMatchObject({
      code: 'invalid',
      field: 'key',
      authorization: { disputed: '0.00' },
    }); // A late retry, or news.
    expect(await system.kinds(id)).toEqual(['hold', 'capture', 'chargeback', 'chargeback_reversal']);
    const movements = [
      { amount: '-80.00', fee: '15.00' },
      { amount: '80.00', fee: '0.00' },
    ];
    expect((await system.get(`/authorizations/${id}/disputes`)).data).toMatchObject([
      { id: 'dp-1', status: 'won', movements },
    ]);
    expect((await system.get(`/alerts?authorization=${id}&kind=dispute_opened`)).data).toHaveLength(1);
  });
});

test('a capture that fails to settle is undone once, and does not enlarge the hold', async () => {
  const id = await captured({ currency: 'AUD' }, { amount: '30', final: false, key: 'k' });
  const [capture] = (await system.get(`/authorizations/${id}/captures`)).data;
  const fail = () => post(`/authorizations/${id}/captures/${capture.id}/fail`, { reason: 'Rejected by the scheme' });
  expect(await fail()).toMatchObject({
    status: 200,
    body: { held: '70.00', captured: '0.00', released: '30.00', fees: '0.00' },
  });
  expect(await fail()).toMatchObject({ body: { code: 'already_failed' } });
  expect(await system.balances('revenue:sales:AUD', 'receivable:sandbox:AUD')).toEqual(['0.00', '0.00']);
  expect(await system.get(`/journals/${capture.journalId}`)).toMatchObject({ reversedBy: expect.any(String) });
  expect(await system.holdbook.capture(id)).toMatchObject({
    authorization: { authorized: '100.00', captured: '70.00' },
  });
});
