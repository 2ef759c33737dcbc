// What a checkout key can and cannot do.
import { hash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { createKey } from '../store/key.js';
import { CARD, eventually, unique } from './support/books.js';
import { adyenRow, csvOf, daysAgo, importText } from './support/reports.js';
import { useSystem } from './support/system.js';

const system = useSystem();
const keys = {};
const as = (name) => (method, path, body) =>
  system.http(method, path, body, { authorization: `Bearer ${keys[name]}`, 'idempotency-key': unique() });
const [confined, plain] = [as('confined'), as('plain')];
const idOf = async (code) => (await system.get(`/accounts/${code}`)).id;
const external = () => ({ processor: 'adyen', paymentMethod: undefined, processorReference: unique() });
const all = (account) => [{ account, amount: '100' }];
async function funded(code) {
  await system.transfer('bank:USD', await system.account({ code }), '1234.56');
  return { processor: 'wallet', paymentMethod: undefined, account: code };
}
async function partlyCaptured(hold = {}, splits = undefined) {
  const id = await system.hold({ amount: '200', ...hold });
  expect(await system.send(id, 'capture', { amount: '100', final: false, key: 'first', splits })).toMatchObject({
    ok: true,
  });
  return id;
}

/** Names that begin as the key's branches do, and are not under them. */
const OUTSIDE = ['sellers-eu:1', 'sellersx', 'staff:wallets:1'];
let wallets;
beforeAll(async () => {
  const flags = [
    '--role',
    'checkout',
    '--name',
    'shop',
    '--processors',
    'sandbox,wallet',
    '--accounts',
    'sellers, wallets',
  ];
  keys.confined = (await system.cli('keys', 'create', ...flags)).stdout.trim();
  keys.plain = await createKey(system.database, 'till', 'checkout');
  wallets = { own: await funded('wallets:ana'), others: await Promise.all(OUTSIDE.map(funded)) };
  await system.account({ code: 'sellers:1' });
  await system.account({ code: 'sellers:float', type: 'asset', overdraftLimit: null });
});

describe('a confined key', () => {
  /** Every route of the running API, with a body that would do something. */
  async function routes() {
    const { paths } = await (await fetch(`${system.url}/openapi.json`)).json();
    const bodies = {
      increment: { total: '300' },
      decrement: { total: '150' },
      extend: { expiresIn: '9d' },
      abandon: { note: 'Mine.' },
      reportDispute: { id: 'd', status: 'lost', amount: '1' },
      reportRefundOutcome: { status: 'failed' },
    };
    return Object.entries(paths)
      .flatMap(([path, methods]) =>
        Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
      )
      .filter(({ security, path }) => security && path.startsWith('/v1/'))
      .flatMap(({ path, method, operationId }) =>
        (method === 'get' ? ['GET', 'HEAD'] : [method.toUpperCase()]).map((each) => ({
          method: each,
          path: path.slice('/v1'.length),
          body: method === 'get' ? undefined : (bodies[operationId] ?? {}),
        })),
      );
  }
  const fill = (path, id, account) =>
    path
      .replace('{id}', id)
      .replace('{ref}', account)
      .replace(/\{\w+\}/, 'x');
  const status = async (method, path, body) =>
    method === 'HEAD'
      ? (await fetch(`${system.url}/v1${path}`, { method, headers: { authorization: `Bearer ${keys.confined}` } }))
          .status
      : (await confined(method, path, body)).status;
  const writes = async () =>
    system.rows`select (select count(*) from holdbook.journals) as journals, (select count(*) from holdbook.answers) as answers`;

  test('finds no route to an authorization or an account outside its scope', async () => {
    const others = [
      await partlyCaptured({ processor: 'tips' }),
      await partlyCaptured(external()),
      await partlyCaptured(wallets.others[0]),
    ];
    const paysOthers = [
      await partlyCaptured({}, all(OUTSIDE[0])),
      await partlyCaptured({ splits: [{ account: OUTSIDE[1], amount: '200' }] }, all('sellers:1')),
    ];
    const [before, accounts, walked] = [
      await writes(),
      ['wallets:ana', await idOf('wallets:ana'), OUTSIDE[0]],
      await routes(),
    ];
    const open = [];
    for (const { method, path, body } of walked.filter((each) => each.path !== '/authorizations')) {
      const ids = method === 'POST' ? [...others, ...paysOthers] : others;
      for (const url of new Set(ids.flatMap((id) => accounts.map((account) => fill(path, id, account)))))
        if ((await status(method, url, body)) !== 403) open.push(`${method} ${url}`);
    }
    expect([open, await writes()]).toEqual([[], before]);
    expect(walked.length).toBeGreaterThan(90);

    const own = [await system.hold(), await system.hold(wallets.own)];
    const listed = async (query) => (await confined('GET', `/authorizations?${query}`)).body.data.map(({ id }) => id);
    expect((await listed('')).sort()).toEqual([...own, ...paysOthers].sort());
    for (const query of ['processor=adyen', ...others.map((id) => `search=${id}`)])
      expect(await listed(query)).toEqual([]);
    for (const id of others) {
      const { status, body } = await confined('POST', '/authorizations', { ...CARD, id });
      expect([status, body.authorization]).toEqual([403, undefined]);
    }
  });

  test('names no account outside its scope in any field, by code or by id, and learns nothing of it', async () => {
    const id = await partlyCaptured();
    const codes = [...OUTSIDE, 'bank:USD', 'fx:USD', 'expense:fees:sandbox:USD', 'receivable:sandbox:USD'];
    const ids = await Promise.all([...OUTSIDE, 'bank:USD'].map(idOf));
    const number = (await system.get(`/accounts/${OUTSIDE[0]}`)).number;
    const refs = [...codes, ...ids, ids[0].toUpperCase(), number, 'nobody', '00000000-0000-4000-8000-000000000001'];
    const [before, answers] = [await writes(), new Set()];
    for (const ref of refs) {
      for (const [path, body] of [
        ['', { ...CARD, ...wallets.own, id: unique(), account: ref }],
        ['', { ...CARD, id: unique(), splits: all(ref) }],
        [
          `/${id}/capture`,
          {
            splits: [
              { account: 'sellers:1', amount: '99' },
              { account: ref, amount: '1' },
            ],
          },
        ],
        [`/${id}/refunds`, { splits: all(ref) }],
        [`/${id}/refunds`, { to: ref }],
      ]) {
        const { status, body: problem } = await confined('POST', `/authorizations${path}`, body);
        answers.add(`${status} ${problem.detail.replace(problem.field, '')}`);
      }
    }
    expect([...answers]).toEqual(['403 : this key reaches only sales and accounts under sellers, wallets.']);
    expect((await confined('POST', '/authorizations', { ...CARD, ...external(), id: unique() })).status).toBe(403);
    expect((await confined('POST', `/authorizations/${id}/capture`, { splits: all('sellers:float') })).status).toBe(
      403,
    );
    expect(await writes()).toEqual(before);
  });

  test('cannot refund from an account outside its scope that a capture in flight is about to pay', async () => {
    const id = await system.hold({ paymentMethod: 'card_slow' });
    const capturing = system.send(id, 'capture', { splits: all(OUTSIDE[0]) });
    await eventually(async () =>
      expect(
        await system.rows`select id from holdbook.operations where authorization_id = ${id} and status = 'sent'`,
      ).toHaveLength(1),
    );
    expect((await confined('POST', `/authorizations/${id}/refunds`, { to: 'wallets:ana' })).status).toBe(403);
    expect(await capturing).toMatchObject({ ok: true, authorization: { refunded: '0.00' } });
  });

  test('does its own job', async () => {
    const [id, splits] = [
      unique(),
      [
        { account: await idOf('sellers:1'), amount: '90' },
        { account: 'revenue:sales:USD', amount: '10' },
      ],
    ];
    for (const [method, path, body] of [
      ['POST', '', { ...CARD, ...wallets.own, id, splits }],
      ['POST', `/${id}/extend`, { expiresIn: '9d' }],
      ['POST', `/${id}/capture`],
      ['POST', `/${id}/refunds`, { splits: [splits[0]], to: 'wallets:ana' }],
      ['GET', `/${id}/timeline`],
    ])
      expect(await confined(method, `/authorizations${path}`, body)).toMatchObject({ status: expect.closeTo(200, -1) });
  });

  test('is listed with its scope, and is hashed with its prefix', async () => {
    expect((await system.cli('keys', 'list')).stdout).toMatch(/shop .*sandbox,wallet +sellers,wallets/);
    const stored = (await system.rows`select encode(hash, 'hex') as digest from holdbook.api_keys`).map(
      ({ digest }) => digest,
    );
    expect([keys.plain, keys.confined].map((key) => stored.includes(hash('sha256', key)))).toEqual([true, false]);
  });

  test.each([
    [['--role', 'operator', '--accounts', 'sellers'], 'Only a checkout key'],
    [['--role', 'checkout', '--accounts', ''], 'is no branch'],
    [['--role', 'checkout', '--accounts', 'sellers:*'], 'is no branch'],
    [['--role', 'checkout', '--processors', 'sandbox,'], "cannot be a processor's name"],
  ])('is not made from %j', async (flags, message) => {
    expect(await system.cli('keys', 'create', '--name', unique(), ...flags)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('any checkout key', () => {
  test('gets 403 for a split to an asset or equity account, which an operator may name', async () => {
    const id = await system.hold(wallets.own);
    for (const account of ['bank:USD', await idOf('bank:USD'), 'fx:USD', 'receivable:adyen:USD', 'sellers:float']) {
      for (const [path, hold] of [[`/${id}/capture`], ['', { ...CARD, id: unique(), autoCapture: 'now' }]])
        expect(await plain('POST', `/authorizations${path}`, { ...hold, splits: all(account) })).toMatchObject({
          status: 403,
          body: { code: 'forbidden', field: 'splits.0.account' },
        });
    }
    expect((await system.http('POST', `/authorizations/${id}/capture`, { splits: all('bank:USD') })).status).toBe(200);
    expect(
      (await plain('POST', `/authorizations/${await system.hold(external())}/capture`, { splits: all(OUTSIDE[0]) }))
        .status,
    ).toBe(200);
  });

  test('gets 403 for disputes above what was captured, alone or together', async () => {
    const path = `/authorizations/${await partlyCaptured(external())}/disputes`;
    const statuses = [];
    for (const [id, status, amount] of [
      ['a', 'lost', '100.01'],
      ['a', 'inquiry', '500'],
      ['a', 'open', '60'],
      ['b', 'open', '50'],
      ['b', 'open'],
      ['a', 'lost', '100'],
      ['a', 'won'],
      ['b', 'open'],
    ])
      statuses.push((await plain('POST', path, { id, status, amount })).status);
    expect(statuses).toEqual([403, 403, 200, 403, 403, 200, 200, 200]);
    expect((await system.http('POST', path, { id: 'b', status: 'lost', amount: '120' })).status).toBe(200);
  });

  test('cannot pass that limit with disputes sent at once, or with dated steps', async () => {
    const sale = () => system.hold({ ...external(), autoCapture: 'now', effectiveAt: daysAgo(10) });
    const [raced, dated] = [await sale(), await sale()];
    const tell = async (id, body) => (await plain('POST', `/authorizations/${id}/disputes`, body)).status;
    const statuses = await Promise.all(['a', 'b', 'c', 'd'].map((id) => tell(raced, { id, status: 'lost' })));
    expect(statuses.sort()).toEqual([200, 403, 403, 403]);

    await tell(dated, { id: 'a', status: 'open', amount: '1', effectiveAt: daysAgo(8) });
    await tell(dated, { id: 'a', status: 'lost', effectiveAt: daysAgo(2) });
    await tell(dated, { id: 'b', status: 'lost', amount: '99' });
    expect(await tell(dated, { id: 'a', status: 'won', amount: '100', effectiveAt: daysAgo(5) })).toBe(403);
    for (const id of [raced, dated]) expect((await system.read(id)).disputed).toBe('100.00');
  });

  test('is held to that limit by a capture whose line came before its hold', async () => {
    const payment = external();
    const csv = csvOf([adyenRow('Settled', payment.processorReference, 10)]);
    await importText(system, 'adyen', csv);
    const path = `/authorizations/${await system.hold(payment)}/disputes`;
    expect((await plain('POST', path, { id: 'a', status: 'lost', amount: '100' })).status).toBe(403);
    expect((await plain('POST', path, { id: 'a', status: 'lost', amount: '10' })).status).toBe(200);
  });

  test('is told no balance: not at once, not in a replay and not on the timeline', async () => {
    const wallet = await funded(unique('wallets:rich'));
    const [declined, id] = [
      { ...CARD, ...wallet, amount: '5000', id: unique() },
      await system.hold({ ...wallet, amount: '1' }),
    ];
    expect((await system.http('POST', '/authorizations', declined)).body.detail).toContain('1233.56');
    await system.http('POST', `/authorizations/${id}/increment`, { total: '4000' });
    const answers = [
      await plain('POST', '/authorizations', declined),
      await plain('POST', '/authorizations', { ...declined, id: unique() }),
      await plain('POST', `/authorizations/${id}/increment`, { total: '5000' }),
      await plain('GET', `/authorizations/${id}/timeline`),
    ];
    expect(answers.map(({ status }) => status)).toEqual([402, 402, 422, 200]);
    for (const { body } of answers) expect(JSON.stringify(body)).toMatch(/^(?!.*1233\.56).*has too little/);
  });
});
