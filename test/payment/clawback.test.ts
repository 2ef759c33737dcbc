// Wallets give back what a payment has put into them, under the default `chargebacksFrom`.
import { beforeEach, describe, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, NOBODY, SETTINGS, unique, useBooks } from '../support/books.js';
import { adyenRow, csvOf, daysAgo, importText, withdraw } from '../support/reports.js';

const books = useBooks({
  processors: { ...SETTINGS.processors, mall: { kind: 'external', chargebacksFrom: 'splits' } },
});
const [CHARGEBACKS, REFUNDS] = ['expense:chargebacks:USD', 'revenue:refunds:USD'];
let accounts, before, id;

const totals = async () => (await books.balances(CHARGEBACKS, REFUNDS)).map((balance) => Number(balance ?? 0));
async function begin() {
  const wallet = await books.account({ code: `wallets:${unique()}` });
  accounts = { wallet, seller: await books.account(), credit: await books.account() };
  [id, before] = [unique(), await totals()];
}
beforeEach(begin);

/** The balances that are not zero, and what the merchant has lost by chargebacks and by refunds. */
async function balances() {
  const [chargebacks, refunds] = (await totals()).map((total, index) => Math.abs(total - before[index]));
  const own = await Promise.all(
    Object.entries(accounts).map(async ([name, code]) => [name, await books.balance(code)]),
  );
  const all = [...own, ['chargebacks', chargebacks], ['refunds', refunds]];
  return Object.fromEntries(all.map(([name, sum]) => [name, Number(Number(sum).toFixed(2))]).filter(([, sum]) => sum));
}
async function done(type, body = {}) {
  const answer = await books.send(id, type, type === 'authorize' ? body : { key: unique(), ...body });
  expect(answer).toMatchObject({ ok: true });
  return answer;
}
const splitsOf = (shares) =>
  shares && Object.entries(shares).map(([name, amount]) => ({ account: accounts[name], amount: String(amount) }));
const hold = (more = {}) =>
  done('authorize', { ...CARD, processor: 'adyen', paymentMethod: undefined, processorReference: id, ...more });
const sale = (shares, more = {}) => hold({ autoCapture: 'now', splits: splitsOf(shares), ...more });
const credit = (amount, to = 'credit', more = {}) => done('refund', { amount: `${amount}`, to: accounts[to], ...more });
const dispute = (status, amount, name = 'd') => done('dispute', { id: name, status, amount: `${amount}` });
const captureIds = async () =>
  (await books.rows`select id from holdbook.captures where authorization_id = ${id} order by id`).map((row) => row.id);
const fail = async () => done('capture_failure', { capture: (await captureIds())[0] });
const report = (type, amount, processor = 'adyen') => importText(books, processor, csvOf([adyenRow(type, id, amount)]));

describe('a chargeback', () => {
  test.each([
    // What it is of; the splits; store credit; the chargeback; the balances afterwards.
    ['a top-up', { wallet: 100 }, null, 100, {}],
    ['part of a top-up', { wallet: 100 }, null, 40, { wallet: 60 }],
    ['more than a top-up', { wallet: 100 }, null, 130, { chargebacks: 30 }],
    ["a seller's sale", { seller: 100 }, null, 100, { seller: 100, chargebacks: 100 }],
    ['a top-up beside a sale', { wallet: 60, seller: 40 }, null, 50, { wallet: 30, seller: 40, chargebacks: 20 }],
    ['a sale with store credit', undefined, [30], 100, { chargebacks: 70, refunds: 30 }],
    ['a part of that store credit', undefined, [30], 80, { credit: 20, chargebacks: 70, refunds: 30 }],
    ['what the store credit left', undefined, [30], 70, { credit: 30, chargebacks: 70, refunds: 30 }],
    ["a seller's sale with store credit", { seller: 100 }, [30], 100, { seller: 70, chargebacks: 70 }],
    ['a top-up that went on to another wallet', { wallet: 100 }, [70], 100, {}],
    ['a top-up that was refunded to its own wallet', { wallet: 100 }, [70, 'wallet'], 100, {}],
  ])('of %s is taken once, and returned on a win', async (_name, shares, given, amount, expected) => {
    await sale(shares);
    if (given) await credit(...given);
    const unharmed = await balances();
    for (const [status, then] of [
      ['open', expected],
      ['lost', expected],
      ['won', unharmed],
      ['open', expected],
    ]) {
      await dispute(status, amount);
      expect([status, await balances()]).toEqual([status, then]);
    }
  });

  test('overdraws a wallet that is spent and frozen, with an alert', async () => {
    await sale({ wallet: 100 }, { processor: 'sandbox', paymentMethod: 'card_ok', processorReference: undefined });
    await books.transfer(accounts.wallet, 'bank:USD', '80');
    await patchAccount(books.database, accounts.wallet, { status: 'frozen' }, NOBODY);
    await dispute('lost', 100);
    expect([await balances(), await books.alerts(id)]).toEqual([
      { wallet: -80 },
      expect.arrayContaining(['limit_overridden']),
    ]);
  });

  test("leaves the seller's part of a later refund as it would have been", async () => {
    await sale({ wallet: 60, seller: 40 });
    await dispute('lost', 50);
    await done('refund');
    expect(await balances()).toEqual({ seller: 20, chargebacks: 20 });
  });
});

describe('store credit', () => {
  test.each([
    ['a sale', undefined],
    ["a seller's sale", { seller: 100 }],
    ['a top-up', { wallet: 100 }],
  ])('from %s is taken back when the capture fails, even if it is spent', async (_name, shares) => {
    await sale(shares);
    await credit(30);
    await books.transfer(accounts.credit, 'bank:USD', '10');
    await fail();
    expect([await balances(), await books.alerts(id)]).toEqual([
      { credit: -10 },
      expect.arrayContaining(['limit_overridden']),
    ]);
  });

  test.each([
    ['stays while another capture covers it', false, { credit: 30, refunds: 30 }],
    ['goes with the capture that it names', true, {}],
  ])('%s', async (_name, named, expected) => {
    await hold();
    await done('capture', { amount: '50', final: false });
    await done('capture');
    await credit(30, 'credit', named ? { capture: (await captureIds())[0] } : {});
    await fail();
    expect(await balances()).toEqual(expected);
  });

  test('goes with the report that had its capture, and comes back with the capture', async () => {
    await hold();
    const imported = await report('Settled', 100);
    await credit(30);
    await withdraw(books, imported);
    expect(await balances()).toEqual({});
    await done('capture');
    expect(await balances()).toEqual({ credit: 30, refunds: 30 });
  });

  test('is taken back as far as a refund at the processor exceeds the rest, until that refund fails', async () => {
    await sale({ seller: 100 });
    await credit(30);
    await report('Refunded', -80);
    expect(await balances()).toEqual({ credit: 20 });
    await report('RefundedReversed', 80);
    expect(await balances()).toEqual({ seller: 70, credit: 30 });
  });

  test('is taken from two wallets in proportion', async () => {
    await sale();
    await credit(30);
    await credit(10, 'wallet');
    await report('Refunded', -80);
    expect(await balances()).toEqual({ wallet: 5, credit: 15, refunds: 100 });
  });

  test('of a service period leaves nothing deferred when its capture fails', async () => {
    await sale(undefined, { servicePeriod: { from: daysAgo(-1).slice(0, 10), to: daysAgo(-30).slice(0, 10) } });
    await credit(30);
    await fail();
    expect([await balances(), await books.balance('deferred:sales:USD')]).toEqual([{}, '0.00']);
  });
});

describe('what an older release left in a wallet', () => {
  test('stays there when its dispute moves on', async () => {
    await sale({ wallet: 100 });
    await done('dispute', { id: 'd', status: 'inquiry' });
    await books.tamper`update holdbook.disputes set clawback = null where authorization_id = ${id}`;
    await dispute('lost', 100);
    expect(await balances()).toEqual({ wallet: 100, chargebacks: 100 });
  });

  test('stays there when more is told of a payment whose clawback is waived', async () => {
    await sale();
    await credit(30);
    await books.tamper`update holdbook.authorizations set clawback = '{"legs": [], "waived": true}' where id = ${id}`;
    await fail();
    await report('Settled', 100);
    expect(await balances()).toEqual({ credit: 30, refunds: 30 });
  });
});

const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) => ordersOf(items.filter((each) => each !== item)).map((rest) => [item, ...rest]));

test.each([
  ['adyen', 'refund', { seller: 8, chargebacks: 18 }],
  ['mall', 'refund', { chargebacks: 10 }],
  ['adyen', 'failure', { chargebacks: 70 }],
])('on %s, two chargebacks and a %s end the same in any order', async (processor, other, expected) => {
  const steps = [
    () => dispute('lost', 30, 'first'),
    () => dispute('lost', 40, 'second'),
    other === 'refund' ? () => report('Refunded', -40, processor) : fail,
  ];
  for (const order of ordersOf(steps)) {
    await begin();
    await sale({ wallet: 60, seller: 40 }, { processor });
    await credit(40);
    for (const step of order) await step();
    expect(await balances()).toEqual(expected);
  }
});

test.each(['disputes', 'authorizations'])('a clawback that is changed in %s fails verify', async (table) => {
  await sale();
  await credit(30);
  await (table === 'disputes' ? dispute('lost', 100) : fail());
  const change = (from, to) =>
    table === 'disputes'
      ? books.tamper`update holdbook.disputes set clawback = replace(clawback::text, ${from}, ${to})::jsonb where authorization_id = ${id}`
      : books.tamper`update holdbook.authorizations set clawback = replace(clawback::text, ${from}, ${to})::jsonb where id = ${id}`;
  await change(accounts.credit, accounts.seller);
  expect(await books.findings()).toMatchObject([{ message: expect.stringContaining(id) }]);
  await change(accounts.seller, accounts.credit);
});
