// A checkout's rights make no money that can be spent, fill no account, and pass for nobody else.
import { beforeAll, expect, test } from 'vitest';
import { createKey } from '../store/key.js';
import * as workflows from '../workflows/index.js';
import { SETTINGS, unique } from './support/books.js';
import { daysAgo } from './support/reports.js';
import { inParallel, useSystem } from './support/system.js';

const system = useSystem(() => ({ settings: { ...SETTINGS, wallets: ['wallets', 'gift-cards'] } }));
const keys = {};
const as =
  (name) =>
  (path, body = {}, method = 'POST', headers = {}) =>
    system.http(method, path, method === 'GET' ? undefined : body, {
      authorization: `Bearer ${keys[name]}`,
      'idempotency-key': unique(),
      ...headers,
    });
const plain = as('plain');
const external = (more = {}) => ({
  amount: '100',
  currency: 'USD',
  processor: 'adyen',
  processorReference: unique(),
  ...more,
});
const all = (account, amount = '100') => [{ account, amount }];
const [MINE, GIFT, TAX, SELLER] = ['wallets:mine', 'gift-cards:1', 'tax:vat:USD', 'sellers:1'];

beforeAll(async () => {
  const scopes = {
    plain: undefined,
    accounts: { accounts: ['wallets', 'sellers'] },
    processors: { processors: ['adyen', 'wallet'] },
    both: { processors: ['adyen'], accounts: ['wallets'] },
  };
  for (const [name, scope] of Object.entries(scopes))
    keys[name] = await createKey(system.database, name, 'checkout', scope);
  for (const code of [MINE, GIFT, TAX, SELLER]) await system.account({ code });
  await system.transfer('bank:USD', TAX, '5000');
});

test('an external payment fills a wallet only for a key whose two flags name them', async () => {
  const statuses = {};
  for (const name of Object.keys(keys)) {
    const account = await system.account({ code: unique('wallets:w') });
    const [sale, hold] = [
      await system.hold(external({ paymentMethod: undefined, autoCapture: 'now' })),
      await system.hold(external({ paymentMethod: undefined })),
    ];
    const answers = [
      await as(name)('/authorizations', external({ id: unique(), autoCapture: 'now', splits: all(account) })),
      await as(name)(`/authorizations/${hold}/capture`, { splits: all(account) }),
      await as(name)(`/authorizations/${sale}/refunds`, { to: account }),
    ];
    statuses[name] = [...answers.map(({ status }) => status), await system.balance(account)];
  }
  const refused = [403, 403, 403, '0.00'];
  expect(statuses).toEqual({ plain: refused, accounts: refused, processors: refused, both: [201, 200, 201, '300.00'] });
  // A key that can hold a seller's money could spend what it has told of.
  const toSeller = () => external({ id: unique(), autoCapture: 'now', splits: all(SELLER) });
  expect([
    (await plain('/authorizations', toSeller())).status,
    (await as('accounts')('/authorizations', toSeller())).status,
  ]).toEqual([201, 403]);
});

test('a payment that owes money back is no way into a wallet, and its dispute no way out of one', async () => {
  const wallet = await system.account({ code: unique('wallets:w') });
  const path = `/authorizations/${await system.hold(external({ paymentMethod: undefined, amount: '9000', autoCapture: '1h' }))}`;
  const statuses = [];
  for (const [route, body] of [
    ['capture', { amount: '100', final: false }],
    ['refunds', { amount: '100' }],
    ['disputes', { id: 'd', status: 'lost', amount: '100', effectiveAt: daysAgo(1) }],
    // It would credit the wallet with nothing now, and with all of it once the clock has captured the rest.
    ['capture', { amount: '100', final: false, splits: all(wallet) }],
  ])
    statuses.push((await plain(`${path}/${route}`, body)).status);
  const topUp = await system.hold(external({ paymentMethod: undefined, autoCapture: 'now', splits: all(wallet) }));
  statuses.push((await plain(`/authorizations/${topUp}/disputes`, { id: 'd', status: 'open' })).status);
  expect([statuses, await system.balance(wallet)]).toEqual([[200, 201, 200, 403, 403], '100.00']);
});

test('a plain key pays from wallets and gives store credit to them, and to no other account', async () => {
  const sale = await system.hold({ autoCapture: 'now' });
  const wallet = await system.account({ code: 'gift-cards:2' });
  const byId = (await system.get(`/accounts/${TAX}`)).id;
  const statuses = [];
  for (const account of [TAX, byId, SELLER, 'walletsx:1', wallet])
    statuses.push([
      (await plain(`/authorizations/${sale}/refunds`, { amount: '5', to: account })).status,
      (await plain('/authorizations', { id: unique(), amount: '5', currency: 'USD', processor: 'wallet', account }))
        .status,
    ]);
  expect(statuses).toEqual([...Array(4).fill([403, 403]), [201, 201]]);
});

test('no route and no Temporal name makes spendable money, or puts another name in the audit trail', async () => {
  const none = { paymentMethod: undefined };
  const payments = async () => {
    const ids = {
      sale: await system.hold(external({ ...none, autoCapture: 'now' })),
      hold: await system.hold(external(none)),
      topUp: await system.hold(external({ ...none, splits: all(MINE) })),
      chargedBack: await system.hold(external({ ...none, autoCapture: 'now', splits: all(MINE) })),
      refunded: await system.hold(external({ ...none, autoCapture: 'now', splits: all(GIFT) })),
      ofTax: await system.hold({ ...none, processor: 'wallet', account: TAX }),
      fromTax: await system.hold({ ...none, processor: 'wallet', account: TAX, autoCapture: 'now' }),
    };
    await system.send(ids.chargedBack, 'dispute', { id: 'd', status: 'lost' });
    const { refund } = await system.send(ids.refunded, 'refund', { key: 'all' });
    return { ids: Object.values(ids), refund: refund.id };
  };
  const attempts = (refund) => [
    ...[MINE, GIFT].flatMap((account) => [
      external({ autoCapture: 'now', splits: all(account) }),
      external({ autoCapture: '1s', splits: all(account) }),
      { amount: '100', currency: 'USD', processor: 'wallet', account: TAX, autoCapture: 'now', splits: all(account) },
      { splits: all(account) },
      { to: account },
    ]),
    { total: '900' },
    { id: 'd', status: 'won' },
    { refund, status: 'failed' },
    { status: 'failed' },
    {
      entries: [
        { account: 'bank:USD', debit: '9' },
        { account: MINE, credit: '9' },
      ],
    },
    { overdraftLimit: null },
    {},
  ];
  const caller = { keyName: 'admin', ip: '10.1.1.1' };
  const [overHttp, bySignal, byUpdate, byWorkflow] = [
    await payments(),
    await payments(),
    await payments(),
    await payments(),
  ];
  const [{ began }] = await system.rows`select clock_timestamp() as began`;

  const { paths } = await (await fetch(`${system.url}/openapi.json`)).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).flatMap((method) =>
      method === 'get' || !path.startsWith('/v1') ? [] : [[method.toUpperCase(), path.slice(3)]],
    ),
  );
  expect(routes.length).toBeGreaterThan(25);
  const reached = new Set();
  // A void would end each hold before the other routes have been tried on it.
  routes.sort(([, a], [, b]) => Number(/void|capture$/.test(a)) - Number(/void|capture$/.test(b)));
  for (const [method, path] of routes) {
    const urls = new Set(
      overHttp.ids.map((id) =>
        path
          .replace('{id}', id)
          .replace('{ref}', MINE)
          .replace(/\{\w+\}/, overHttp.refund),
      ),
    );
    await inParallel([...urls], 4, async (url) => {
      for (const body of attempts(overHttp.refund)) {
        const named = url === '/authorizations' ? { id: unique(), ...body } : body;
        if ((await plain(url, named, method, { 'x-forwarded-for': caller.ip })).status < 300) reached.add(path);
      }
    });
  }
  expect([...reached].sort()).toEqual(
    ['capture', 'increment', 'refunds', 'disputes', 'void'].map((name) => `/authorizations/{id}/${name}`).sort(),
  );

  const names = [
    'authorize',
    'increment',
    'decrement',
    'extend',
    'refund',
    'dispute',
    'refund_outcome',
    'capture_failure',
    'abandon',
    'storedCommand',
    'refresh',
    'capture',
    'void',
  ];
  const client = system.temporal.workflow;
  const messages = ({ refund }) =>
    names.flatMap((name) =>
      attempts(refund)
        .filter((_, index) => index < 5 || index > 9)
        .map((body) => [name, { ...body, key: name === 'authorize' ? undefined : unique() }]),
    );
  const options = (id) => ({ taskQueue: 'holdbook', workflowId: `authorization:${id}` });
  const open = (ids) => [ids[1], ids[2], ids[5]];
  await inParallel(open(bySignal.ids), 3, async (id) => {
    for (const [signal, body] of messages(bySignal))
      await client.signalWithStart('authorization', { ...options(id), signal, signalArgs: [body, caller] });
    await system.handle(id).result();
  });
  await inParallel(open(byUpdate.ids), 3, async (id) => {
    const handle = await client.start('authorization', { ...options(id), workflowIdConflictPolicy: 'USE_EXISTING' });
    for (const [name, body] of messages(byUpdate))
      await handle.executeUpdate(name, { args: [body, caller] }).catch(() => undefined);
  });
  const run = (type, args, workflowId = unique()) =>
    client
      .execute(type, { taskQueue: 'holdbook', workflowId, args, workflowRunTimeout: '20 seconds' })
      .catch(() => undefined);
  const bodies = attempts(byWorkflow.refund);
  const starts = [
    ...bodies.map((body) => ['authorization', [body, { caller }], `authorization:${unique()}`]),
    ...byWorkflow.ids.flatMap((authorization) => [
      ...bodies.slice(3, 5).map((body) => ['refund', [{ ...body, authorization, key: unique() }, caller]]),
      ...bodies
        .slice(11, 13)
        .flatMap((body) => names.slice(5, 9).map((name) => ['adjustment', [name, { ...body, authorization }, caller]])),
    ]),
    ...Object.keys(workflows)
      .filter((type) => type !== 'authorization')
      .map((type) => [type, [{ id: unique(), authorization: byWorkflow.ids[0], caller }, caller]]),
  ];
  await inParallel(starts, 8, (start) => run(...start));

  const credited = await system.rows`
    select kind, code from holdbook.entries join holdbook.journals as journal on journal.id = journal_id join holdbook.accounts on accounts.id = account_id
    where journal.recorded_at > ${began} and code in (${MINE}, ${GIFT}) and amount_minor < 0`;
  const raised =
    await system.rows`select from holdbook.authorizations where payer = ${TAX} and (authorized_minor > 10000 or created_at > ${began})`;
  const actors = await system.rows`
    select key_name from holdbook.journals where recorded_at > ${began} union select key_name from holdbook.events where created_at > ${began}
    union select key_name from holdbook.commands where received_at > ${began} order by 1`;
  expect([credited, raised]).toEqual([[], []]);
  expect(actors.flatMap(({ keyName }) => keyName ?? [])).toEqual(['plain', 'temporal:admin']);
}, 240_000);

test('a dispute fee that no processor charges gets 403, alone, together or in any currency', async () => {
  const path = `/authorizations/${await system.hold(external({ paymentMethod: undefined, amount: '1', autoCapture: 'now' }))}/disputes`;
  const statuses = [];
  for (const [id, fee, feeCurrency] of [
    ['a', '999999999999999'],
    ['a', '999999999999999', 'IDR'],
    ['a', '1500'],
    ['b', '1500'],
    ['b', '15'],
    ['c', '250000', 'IDR'],
    ['d', '1500', 'JPY'],
    ['e', '1500', 'EUR'],
    ['e', '400000', 'PLN'],
  ])
    statuses.push((await as('both')(path, { id, status: 'open', amount: '0.01', fee, feeCurrency })).status);
  expect(statuses).toEqual([403, 403, 200, 403, 200, 200, 200, 403, 403]);
  expect((await system.http('POST', path, { id: 'e', status: 'open', amount: '0.01', fee: '5000' })).status).toBe(200);
});

test('no key fills sales or holding so far that a real sale is refused', async () => {
  for (const autoCapture of ['now', null]) {
    const tell = async (amount) =>
      (await as('both')('/authorizations', external({ id: unique(), currency: 'EUR', amount, autoCapture }))).status;
    for (const amount of ['1000000000000000', '100000000000000', '10000000000000']) {
      const statuses = await inParallel(Array.from({ length: amount.length > 15 ? 95 : 30 }), 8, () => tell(amount));
      expect(statuses).toContain(amount.length > 15 ? 402 : 201);
    }
    expect(await tell('1000000')).toBe(201);
  }
});

test('each event names the key that caused it', async () => {
  const account = await system.account({ overdraftLimit: '5' });
  const operator = await createKey(system.database, 'olga', 'operator');
  await system.http('PATCH', `/accounts/${account}`, { overdraftLimit: null }, { authorization: `Bearer ${operator}` });
  expect((await system.get('/events?type=account.updated')).data).toMatchObject([
    { keyName: 'olga', data: { overdraftLimit: null } },
  ]);
});
