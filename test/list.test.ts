// Finding things: the lists across payments, their filters, and their CSV.
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'csv-parse/sync';
import { readClock } from '../store/calendar.js';
import { raiseAlerts } from '../store/event/alert.js';
import { CARD } from './support/books.js';
import { dayOf, noonOf } from './support/days.js';
import { useSystem } from './support/system.js';

const system = useSystem();
const ADYEN = { processor: 'adyen', paymentMethod: undefined, autoCapture: 'now' };

async function all(path, cursor) {
  const page = await system.get(`${path}${path.includes('?') ? '&' : '?'}limit=2${cursor ? `&cursor=${cursor}` : ''}`);
  return [...page.data, ...(page.nextCursor ? await all(path, page.nextCursor) : [])];
}
const listed = async (path, field = 'id') => (await all(path)).map((item) => item[field]).join(' ');

beforeAll(async () => {
  await system.account({ code: 'wallets:ana', overdraftLimit: null });
  for (const [id, more] of Object.entries({
    a: { amount: '10', autoCapture: 'now', metadata: { order: 'A 1&2', channel: 'web' } },
    b: { amount: '20.50', ...ADYEN, processorReference: 'b', metadata: { channel: 'web' }, description: '=1+1' },
    c: { amount: '20', currency: 'JPY', ...ADYEN, processorReference: 'c', customer: 'other' },
    d: { amount: '30', processor: 'wallet', paymentMethod: undefined, account: 'wallets:ana' },
    e: { amount: '40', paymentMethod: 'card_declined' },
  }))
    await system.send(id, 'authorize', { ...CARD, ...more });
  await system.rows`update holdbook.authorizations set created_at = ${noonOf(1)} where id in ('a', 'b')`;
  for (const id of ['a', 'b', 'c']) await system.send(id, 'refund', { key: 'r', amount: '1' });
  const [refund] = (await system.get('/authorizations/c/refunds')).data;
  await system.send('c', 'refund_outcome', { refund: refund.id, status: 'failed' });
  for (const [id, dispute, status, dueBy] of [
    ['a', 'later', 'open', noonOf(-9)],
    ['b', 'sooner', 'open', noonOf(-2)],
    ['b', 'undated', 'inquiry'],
    ['c', 'over', 'won', noonOf(3)],
  ])
    await system.send(id, 'dispute', { id: dispute, status, dueBy, amount: '2' });
  for (const [reference, daysAgo] of Object.entries({ x: 3, y: 5, z: 3 }))
    await system.transfer('bank:USD', 'wallets:ana', '1', {
      reference,
      effectiveAt: noonOf(daysAgo),
      kind: 'top-up',
      metadata: { via: reference === 'y' ? 'card' : 'bank' },
    });
});

test.each([
  [`/authorizations?from=${dayOf(1)}&to=${dayOf(1)}`, 'b a'],
  [`/authorizations?from=${dayOf(0)}`, 'e d c'],
  ['/authorizations?currency=jpy', 'c'],
  ['/authorizations?account=wallets:ana', 'd'],
  ['/authorizations?account=customer:c-77:USD', 'e b a'],
  ['/authorizations?minAmount=20&maxAmount=30', 'd c b'],
  ['/authorizations?minAmount=20.001&maxAmount=20.509', 'b'],
  ['/authorizations?maxAmount=20&currency=USD', 'a'],
  [`/authorizations?minAmount=${'9'.repeat(40)}`, ''],
  ['/authorizations?metadata.channel=web', 'b a'],
  ['/authorizations?metadata.channel=web&metadata.order=A+1%262', 'a'],
  ['/authorizations?metadata.channel=', ''],
  ['/disputes', 'over undated sooner later'],
  ['/disputes?order=deadline&undecided=true', 'sooner later undated'],
  ['/disputes?status=open&processor=adyen', 'sooner'],
  [`/disputes?to=${dayOf(1)}`, ''],
])('%s', async (path, ids) => expect(await listed(path)).toBe(ids));

test.each([
  ['/refunds', 'authorizationId', 'c b a'],
  ['/refunds?status=failed', 'authorizationId', 'c'],
  [`/refunds?processor=sandbox&from=${dayOf(0)}`, 'authorizationId', 'a'],
  ['/journals?kind=top-up', 'reference', 'z x y'],
  [`/journals?account=wallets:ana&to=${dayOf(1)}`, 'reference', 'z x y'],
  ['/journals?account=wallets:ana&metadata.via=bank', 'reference', 'z x'],
  [`/journals?from=${dayOf(5)}&to=${dayOf(4)}`, 'reference', 'y'],
  ['/journals?reference=x', 'kind', 'top-up'],
  ['/journals?authorization=a', 'kind', 'chargeback refund capture hold'],
  ['/journals?account=nobody', 'kind', ''],
  ['/accounts/wallets:ana/statement?order=newest', 'balance', '-27.00 3.00 2.00 1.00'],
])('%s', async (path, field, values) => expect(await listed(path, field)).toBe(values));

test.each([
  ['/authorizations?metadat.a=1', 'metadat.a'],
  ['/journals?metadata.=1', 'metadata.'],
  ['/journals?metadata.a=%00', 'metadata.a'],
  ['/refunds?metadata.a=1', 'metadata.a'],
  [`/disputes.csv?from=${dayOf(0)}&to=${dayOf(1)}`, 'from'],
])('%s is refused', async (path, field) =>
  expect(await system.http('GET', path)).toMatchObject({ status: 422, body: { field } }),
);

test("a list's CSV has every page, and keeps text as text", async () => {
  const csv = async (path) => parse(await system.get(path), { columns: true });
  expect(await csv('/authorizations.csv?metadata.channel=web&processor=adyen')).toMatchObject([
    { id: 'b', description: "'=1+1", metadata: '{"channel":"web"}' },
  ]);

  const entries = [
    { account: 'bank:EUR', debit: '1' },
    { account: 'fx:EUR', credit: '1' },
  ];
  const journals = Array.from({ length: 5200 }, (_, index) => ({ key: `k${index}`, entries, reference: `r${index}` }));
  await system.http('POST', '/journals/batch', { journals });
  const rows = await csv('/journals.csv?account=bank:EUR');
  expect([rows.length, new Set(rows.map(({ reference }) => reference)).size]).toEqual([10_400, 5200]);
  // These now lie beyond the newest rows, which are all that is read in order.
  expect(await listed('/journals?metadata.via=bank', 'reference')).toBe('z x');
});

test('the statements follow the hierarchy, and the approvals report gives the reasons', async () => {
  await system.http('PATCH', '/accounts/revenue:sales:USD', { name: 'Sales' });
  const usd = async (name) => {
    const { data, totals } = await system.get(`/reports/${name}`);
    return [data, totals].map((rows) => rows.filter(({ currency }) => currency === 'USD'));
  };
  const [rows, totals] = await usd('income-statement');
  expect(rows.map(({ level, account, name, amount, total }) => [level, account, name, amount, total])).toEqual([
    [1, 'revenue', null, null, '28.50'],
    [2, 'revenue:refunds:USD', null, '-2.00', '-2.00'],
    [2, 'revenue:sales:USD', 'Sales', '30.50', '30.50'],
    [1, 'expense', null, null, '4.59'],
    [2, 'expense:chargebacks:USD', null, '4.00', '4.00'],
    [2, 'expense:fees', null, null, '0.59'],
    [3, 'expense:fees:sandbox:USD', null, '0.59', '0.59'],
  ]);
  expect(totals).toEqual([{ currency: 'USD', revenue: '28.50', expenses: '4.59', netIncome: '23.91' }]);
  expect(await usd('balance-sheet?depth=1')).toMatchObject([
    [
      { account: 'bank:USD', amount: '3.00' },
      { account: 'receivable', amount: '23.91' },
      { account: 'holding', amount: '30.00' },
      { account: 'wallets', amount: '-27.00' },
      { type: 'equity', account: null, amount: '23.91' },
    ],
    [{ assets: '26.91', liabilities: '3.00', equity: '23.91', balanced: true }],
  ]);
  expect((await usd('approvals'))[0][1]).toMatchObject({
    processor: 'sandbox',
    attempts: 2,
    approved: 1,
    captures: 1,
    approvalRate: '50.00',
    declineReasons: 'card_declined: 1',
  });
  expect((await usd(`approvals?by=day&to=${dayOf(1)}`))[0]).toMatchObject([
    { date: dayOf(1), captured: '20.50' },
    { date: dayOf(1), captured: '10.00' },
  ]);
});

test('an account has a name and metadata, which can be changed and searched', async () => {
  const body = { code: 'wallets:bo', type: 'liability', currency: 'USD', name: 'Bo Berg', metadata: { crm: '7' } };
  expect((await system.http('POST', '/accounts', body)).body).toMatchObject(body);
  const patch = async (change) => (await system.http('PATCH', '/accounts/wallets:bo', change)).body;
  expect(await patch({ metadata: { tier: 'gold' }, name: null })).toMatchObject({ name: 'Bo Berg', status: 'active' });
  expect(await all('/accounts?search=berg')).toMatchObject([{ code: 'wallets:bo', metadata: { tier: 'gold' } }]);
  expect(await patch({ name: '' })).toMatchObject({ name: null, metadata: { tier: 'gold' } });
});

test('an alert is acknowledged once, alone or with the older ones of its kind', async () => {
  for (const subject of ['1', '2', '3']) await raiseAlerts(system.database, [{ kind: 'odd', subject, message: '' }]);
  const [, second, first] = await all('/alerts?kind=odd');
  for (const note of ['Seen.', 'Again.'])
    expect((await system.http('POST', `/alerts/${first.id}/acknowledge`, { note })).body).toMatchObject({
      status: 'acknowledged',
      acknowledgement: { note: 'Seen.' },
    });
  expect((await system.get('/alerts/summary')).data[0]).toMatchObject({
    kind: 'odd',
    count: 2,
    newest: { subject: '3' },
  });
  expect((await system.http('POST', '/alerts/acknowledge', { kind: 'odd', through: second.id })).body).toEqual({
    acknowledged: 1,
  });
  expect(await listed('/alerts?kind=odd&status=open', 'subject')).toBe('3');
  expect(await listed('/alerts?status=acknowledged', 'subject')).toBe('2 1');
  expect((await system.get('/events?type=alert.acknowledged')).data).toHaveLength(2);
  expect(await system.http('POST', '/alerts/none/acknowledge')).toMatchObject({ status: 404 });
});

test('anomalies and suspicious activity take a period, with volume and count', async () => {
  const since = await readClock(system.database);
  await Promise.all(Array.from({ length: 11 }, () => system.hold({ customer: 'quick', amount: '1.23' })));
  const activity = (query) => system.get(`/accounts/customer:quick:USD/suspicious-activity?${query}`);
  expect(await activity(`from=${dayOf(0)}`)).toMatchObject({
    count: 11,
    volume: '13.53',
    anomalies: [{ kind: 'velocity' }],
  });
  expect(await activity(`to=${dayOf(1)}`)).toMatchObject({ count: 0, volume: '0.00', anomalies: [] });
  const after = await system.get(`/anomalies/summary?from=${since}`);
  expect(after.payments).toEqual([{ currency: 'USD', count: 1, volume: '1.23' }]);
  expect(await system.get(`/anomalies/summary?to=${dayOf(9)}`)).toMatchObject({ total: 0, payments: [] });
});

test('an atomic batch is all or nothing, and its refusal names the member', async () => {
  const wallet = await system.account();
  const move = (key, from, to, amount, more) => ({
    key,
    entries: [
      { account: from, debit: amount },
      { account: to, credit: amount },
    ],
    ...more,
  });
  const batch = (...journals) => system.http('POST', '/journals/batch', { atomic: true, journals });
  const fund = move('fund', 'bank:USD', wallet, '10');
  await system.http('PUT', '/lock', { through: dayOf(20) });
  for (const [member, code, field] of [
    [move('spend', wallet, 'bank:USD', '11'), 'insufficient_funds', 'journals.1'],
    [move('nowhere', wallet, 'nobody', '1'), 'unknown_account', 'journals.1.entries.1.account'],
    [move('old', wallet, 'bank:USD', '1', { effectiveAt: noonOf(20) }), 'period_locked', 'journals.1.effectiveAt'],
    [move('fund', wallet, 'bank:USD', '1'), 'key_reused', 'journals.1'],
    [{ key: 'empty' }, 'invalid', 'journals.1.entries'],
  ])
    expect(await batch(fund, member, move('refill', 'bank:USD', wallet, '5'))).toMatchObject({
      status: 422,
      body: { code, field },
    });
  expect(await system.balance(wallet)).toBe('0.00');

  const whole = [fund, move('pay', wallet, 'bank:USD', '4'), fund];
  const answers = (await Promise.all([batch(...whole), batch(...whole)])).map(({ body }) => body.data);
  expect(answers.flat().filter(({ ok, replayed }) => ok && !replayed)).toHaveLength(2);
  expect(await system.balance(wallet)).toBe('6.00');
});
