import { describe, expect, test } from 'vitest';
import { BAD_AMOUNTS, BAD_COMMANDS, BAD_HOLDS } from './support/bad-input.js';
import { CARD, eventually, unique } from './support/books.js';
import { useSystem } from './support/system.js';

const system = useSystem();
const post = (path, body, key = undefined) =>
  system.http('POST', path, body, key === undefined ? {} : { 'idempotency-key': key });
const transfer = (from, to, amount) => ({
  entries: [
    { account: from, debit: amount },
    { account: to, credit: amount },
  ],
});
const journalCount = async () => (await system.rows`select from holdbook.journals`).length;

async function everyPage(path) {
  const items = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await system.get(`${path}${cursor && `&cursor=${cursor}`}`);
    items.push(...page.data);
    cursor = page.nextCursor;
  }
  return items;
}

describe('authorizations', () => {
  test('a hold is placed, raised and captured, and says who asked', async () => {
    const id = `order/1042 ü?#%${'😀'.repeat(90)}`;
    const path = `/authorizations/${encodeURIComponent(id)}`;
    const headers = { 'x-request-id': 'req-1', 'user-agent': 'checkout/1.0' };
    const placed = await system.http(
      'POST',
      '/authorizations',
      { ...CARD, id, currency: 'usd', amount: '49.9' },
      headers,
    );
    expect(placed).toMatchObject({ status: 201, body: { id, status: 'held', held: '49.90', currency: 'USD' } });
    expect([placed.headers.get('x-request-id'), placed.headers.get('idempotent-replayed')]).toEqual(['req-1', null]);
    expect(await post(`${path}/increment`, { total: '60' })).toMatchObject({
      status: 200,
      body: { authorized: '60.00' },
    });
    expect(await post(`${path}/capture`)).toMatchObject({ status: 200, body: { status: 'captured', fees: '2.04' } });

    const again = await post('/authorizations', { ...CARD, id, amount: '49.900' });
    expect([again.status, again.body.status, again.headers.get('idempotent-replayed')]).toEqual([
      201,
      'captured',
      'true',
    ]);
    const actor = {
      keyName: expect.stringMatching(/^tester/),
      ip: '127.0.0.1',
      userAgent: 'checkout/1.0',
      requestId: 'req-1',
      workflowId: `authorization:${id}`,
    };
    expect(await everyPage(`${path}/timeline?limit=2`)).toMatchObject([
      { sequence: 1, type: 'authorization.held', actor },
      { sequence: 2, type: 'authorization.incremented' },
      { sequence: 3, type: 'authorization.captured' },
    ]);
    expect(await everyPage(`${path}/journals?limit=1`)).toMatchObject([
      { kind: 'hold', actor },
      { kind: 'increment' },
      { kind: 'capture' },
    ]);
    expect((await system.get(`${path}/captures`)).data).toMatchObject([
      { amount: '60.00', settlement: { fee: '2.04', net: '57.96' } },
    ]);
  });

  test('nothing but success is a 2xx', async () => {
    const id = unique();
    const declined = await post('/authorizations', { ...CARD, id, paymentMethod: 'card_declined' });
    expect(declined).toMatchObject({
      status: 402,
      body: { code: 'declined', authorization: { id, status: 'declined' } },
    });
    expect(declined.headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(await post('/authorizations', { ...CARD, id })).toMatchObject({ status: 409, body: { code: 'key_reused' } });
    expect(await post(`/authorizations/${id}/capture`, {}, 'k')).toMatchObject({
      status: 422,
      body: { code: 'not_held' },
    });
    expect((await post(`/authorizations/${id}/capture`, {}, 'k')).headers.get('idempotent-replayed')).toBe('true');
    expect(await post('/authorizations/nothing/void')).toMatchObject({ status: 404, body: { code: 'not_found' } });
    expect(await system.http('GET', '/authorizations/nothing/timeline')).toMatchObject({ status: 404 });
  });

  test('lists are filtered and paged', async () => {
    const customer = unique();
    const ids = [
      await system.hold({ customer }),
      await system.hold({ customer, reference: 'r-9' }),
      await system.hold({ customer }),
    ];
    await system.send(ids[0], 'void');
    expect((await everyPage(`/authorizations?customer=${customer}&limit=2`)).map(({ id }) => id)).toEqual(
      ids.toReversed(),
    );
    expect(
      (await system.get(`/authorizations?customer=${customer}&status=voided&processor=sandbox`)).data,
    ).toMatchObject([{ id: ids[0] }]);
    expect((await system.get('/authorizations?reference=r-9')).data).toMatchObject([{ id: ids[1] }]);
    for (const query of ['limit=1001', 'cursor=nonsense', 'status=open', 'custmer=x', 'customer=%00']) {
      expect(await system.http('GET', `/authorizations?${query}`)).toMatchObject({
        status: 422,
        body: { field: query.split('=')[0] },
      });
    }
  });

  test('bad input is refused with its field and cause, and changes nothing', async () => {
    const id = await system.hold();
    const [before, journals] = [await system.read(id), await journalCount()];
    const problem = (field, cause) => ({
      status: 422,
      body: { code: 'invalid', field, detail: expect.stringMatching(cause) },
    });
    for (const [change, field, cause] of [
      ...BAD_HOLDS,
      [{ id: 'x'.repeat(201) }, 'id', /200/],
      [{ id: 'a\nb' }, 'id', /printable/],
    ]) {
      expect(await post('/authorizations', { ...CARD, id: 'refused', ...change })).toMatchObject(problem(field, cause));
    }
    for (const [command, body, field, cause] of BAD_COMMANDS) {
      expect(await post(`/authorizations/${id}/${command}`, body)).toMatchObject(problem(field, cause));
    }
    for (const [amount, cause] of BAD_AMOUNTS) {
      expect(await post('/journals', transfer('bank:USD', 'fx:USD', amount), 'k')).toMatchObject(
        amount === null ? problem('entries.0', /either debit or credit/) : problem('entries.0.debit', cause),
      );
    }
    expect(await post(`/authorizations/${id}/void`, {}, 'k'.repeat(201))).toMatchObject(
      problem('idempotency-key', /200/),
    );
    expect([await system.read(id), await journalCount()]).toEqual([before, journals]);
    expect(await post('/authorizations', { ...CARD, id: 'refused' })).toMatchObject({ status: 201 });
    expect(await post(`/authorizations/${id}/capture`)).toMatchObject({ status: 200 });
  });

  test('a card number reaches no log, answer or workflow', async () => {
    const answers = [
      await post('/authorizations', { ...CARD, id: 'pan', paymentMethod: '4000056655665556' }),
      await post('/authorizations', '{"paymentMethod":4000056655665556x}'),
    ];
    expect(JSON.stringify(answers) + system.api.output.stderr).not.toMatch(new RegExp(`40000566|${system.key}`));
    await expect(system.handle('pan').describe()).rejects.toThrow(/not found/);
  });

  test('without a worker the answer is 503, and the repeat gets the outcome', async () => {
    await system.worker.stop('SIGTERM');
    const body = { ...CARD, id: unique() };
    const pending = await post('/authorizations', body);
    expect([pending.status, pending.body.code, pending.headers.get('retry-after')]).toEqual([
      503,
      'outcome_pending',
      '1',
    ]);
    system.startWorker();
    await eventually(async () => expect(await post('/authorizations', body)).toMatchObject({ status: 201 }));
    expect(await system.kinds(body.id)).toEqual(['hold']);
  });
});

describe('accounts', () => {
  test('one is read by id, code or number, and written only by the first two', async () => {
    const fields = { code: 'wallets:ana', type: 'liability', currency: 'usd' };
    const { status, body: account } = await post('/accounts', fields, 'a-1');
    expect([status, account]).toMatchObject([
      201,
      { currency: 'USD', overdraftLimit: '0.00', status: 'active', balance: '0.00', held: '0.00', version: 0 },
    ]);
    expect(await post('/accounts', fields, 'a-1')).toMatchObject({ status: 201, body: account });
    expect(await post('/accounts', { ...fields, code: 'other' }, 'a-1')).toMatchObject({
      status: 409,
      body: { code: 'key_reused' },
    });
    expect(await post('/accounts', fields)).toMatchObject({ status: 409, body: { code: 'account_exists' } });
    for (const ref of [account.id, account.code, account.number])
      expect(await system.get(`/accounts/${ref}`)).toEqual(account);
    expect((await system.get('/accounts?parent=wallets')).data).toEqual([account]);
    expect(await system.http('PATCH', `/accounts/${account.number}`, { status: 'frozen' })).toMatchObject({
      status: 404,
    });
    expect(await post('/journals', transfer('bank:USD', account.number, '1'), unique())).toMatchObject({
      body: { code: 'unknown_account' },
    });
    expect(await post('/journals', transfer('bank:USD', account.id, '1'), unique())).toMatchObject({ status: 201 });
  });

  test('limits, freezes and closing bind journals', async () => {
    const code = await system.account({ overdraftLimit: '10' });
    const spend = async (amount) => (await post('/journals', transfer(code, 'bank:USD', amount), unique())).body.code;
    const patch = async (change) => (await system.http('PATCH', `/accounts/${code}`, change)).body;
    expect([await spend('10.01'), await spend('10')]).toEqual(['insufficient_funds', undefined]);
    expect(await patch({ overdraftLimit: '5' })).toMatchObject({ code: 'invalid' });
    expect(await patch({ overdraftLimit: null, status: 'frozen' })).toMatchObject({
      overdraftLimit: null,
      balance: '-10.00',
    });
    expect(await spend('1')).toBe('account_frozen');
    expect(await patch({ status: 'closed' })).toMatchObject({ code: 'account_not_empty' });
    await patch({ status: 'active' });
    await system.transfer('bank:USD', code, '10');
    expect(await patch({ status: 'closed' })).toMatchObject({ status: 'closed' });
    expect(await spend('1')).toBe('account_closed');
  });

  test("Holdbook's own accounts are reserved", async () => {
    for (const code of ['bank:EUR', 'holding:anyone:USD', 'customer:x:USD']) {
      expect(await post('/accounts', { code, type: 'asset', currency: 'USD' })).toMatchObject({
        status: 422,
        body: { code: 'reserved_account' },
      });
    }
    expect(await system.http('PATCH', '/accounts/bank:USD', { status: 'frozen' })).toMatchObject({
      body: { code: 'reserved_account' },
    });
    expect(await post('/journals', transfer('holding:wallet:USD', 'bank:USD', '1'), unique())).toMatchObject({
      body: { code: 'reserved_account' },
    });
  });
});

describe('journals', () => {
  test('one can span currencies, each of which must balance', async () => {
    const [dollars, yen] = [await system.account({ overdraftLimit: null }), await system.account({ currency: 'JPY' })];
    const entries = [...transfer(dollars, 'fx:USD', '10').entries, ...transfer('fx:JPY', yen, '1500').entries];
    expect(await post('/journals', { entries: [entries[0], entries[3]] }, unique())).toMatchObject({
      status: 422,
      body: { code: 'unbalanced' },
    });
    expect(await post('/journals', { entries })).toMatchObject({ status: 422, body: { field: 'idempotency-key' } });
    const { body: journal } = await post('/journals', { entries, kind: 'exchange' }, unique());
    expect((await system.get(`/accounts/${yen}/entries`)).data).toMatchObject([
      { sequence: 1, journalId: journal.id, credit: '1500', balanceBefore: '0', balanceAfter: '1500' },
    ]);
    expect((await system.get('/reports/trial-balance')).totals).toContainEqual({
      currency: 'JPY',
      debit: '1500',
      credit: '1500',
      balanced: true,
    });
    expect(await system.get('/reports/trial-balance?format=csv')).toContain(`${yen},liability,JPY,0,1500,1500\r\n`);
  });

  test('a key keeps its answer, a refusal too', async () => {
    const [code, key] = [await system.account(), unique()];
    expect(await post('/journals', transfer(code, 'bank:USD', '5'), key)).toMatchObject({
      body: { code: 'insufficient_funds' },
    });
    await system.transfer('bank:USD', code, '5');
    const again = await post('/journals', transfer(code, 'bank:USD', '5.00'), key);
    expect([again.body.code, again.headers.get('idempotent-replayed')]).toEqual(['insufficient_funds', 'true']);
    expect(await post('/journals', transfer(code, 'bank:USD', '4'), key)).toMatchObject({ status: 409 });
  });

  test('expectedVersion lets one of two writers through', async () => {
    const account = await system.account();
    const entries = [
      { account: 'bank:USD', debit: '1' },
      { account, credit: '1', expectedVersion: 0 },
    ];
    const answers = await Promise.all([
      post('/journals', { entries }, unique()),
      post('/journals', { entries }, unique()),
    ]);
    expect(answers.map(({ status, body }) => body.code ?? status).sort()).toEqual([201, 'version_conflict']);
  });

  test('a manual journal is reversed once, and no other at all', async () => {
    const account = await system.account({ overdraftLimit: null });
    const { id } = await system.transfer('bank:USD', account, '7');
    const answers = await Promise.all(
      ['a', 'b', undefined].map((key) => post(`/journals/${id}/reverse`, undefined, key && `${id}${key}`)),
    );
    expect(answers.map(({ status, body }) => body.code ?? status).sort()).toEqual([
      201,
      'already_reversed',
      'already_reversed',
    ]);
    expect(await system.get(`/journals/${id}`)).toMatchObject({
      reversedBy: answers.find(({ status }) => status === 201).body.id,
    });
    expect(await system.balance(account)).toBe('0.00');
    const [hold] = (await system.get(`/authorizations/${await system.hold()}/journals`)).data;
    expect(await post(`/journals/${hold.id}/reverse`)).toMatchObject({ body: { code: 'not_reversible' } });
  });

  test('a batch is answered in order, each member by itself', async () => {
    const [account, key] = [await system.account(), unique()];
    const journals = [
      { key: unique(), ...transfer(account, 'bank:USD', '1') },
      { key, ...transfer('bank:USD', account, '5') },
      { key: unique(), ...transfer(account, 'bank:USD', 1) },
      { key, ...transfer('bank:USD', account, '5.0') },
      { key, ...transfer('bank:USD', account, '6') },
      { key: unique(), ...transfer(account, 'bank:USD', '2') },
    ];
    const { data } = (await post('/journals/batch', { journals })).body;
    expect(data.map(({ code }) => code)).toEqual([
      'insufficient_funds',
      undefined,
      'invalid',
      undefined,
      'key_reused',
      undefined,
    ]);
    expect([data[3].id, await system.balance(account)]).toEqual([data[1].id, '3.00']);
  });

  test('a batch of 10,000 posts exactly, once', async () => {
    const account = await system.account();
    const journals = Array.from({ length: 10_000 }, (_, index) => ({
      key: `${account}-${index}`,
      ...transfer('bank:USD', account, '999999999.99'),
    }));
    const [first, second] = [await post('/journals/batch', { journals }), await post('/journals/batch', { journals })];
    expect(second.body.data.map(({ id }) => id)).toEqual(first.body.data.map(({ id }) => id));
    expect(await system.get(`/accounts/${account}`)).toMatchObject({ balance: '9999999999900.00', version: 10_000 });
    expect(await post('/journals/batch', { journals: [...journals, journals[0]] })).toMatchObject({
      status: 422,
      body: { field: 'journals' },
    });
    expect(await post('/journals', { entries: Array(1001).fill(journals[0].entries[0]) }, 'k')).toMatchObject({
      status: 422,
      body: { field: 'entries' },
    });
  });
});
