// A refund takes its money from the splits when it begins.
import { describe, expect, test } from 'vitest';
import { sql } from 'slonik';
import { stripeEvent } from '../../chaos/stripe/fake.js';
import { toActor } from '../../domain/actor.js';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, unique, useBooks } from '../support/books.js';
import { untilKnown, useStripeBooks } from '../support/stripe.js';

const books = useBooks();

/** A card pays 100: 80 into a wallet, and 20 into sales. */
async function topUp(paymentMethod, currency = 'USD') {
  const [id, wallet] = [unique(), await books.account({ currency })];
  const splits = [
    { account: wallet, amount: '80' },
    { account: `revenue:sales:${currency}`, amount: '20' },
  ];
  const sell = () => books.send(id, 'authorize', { ...CARD, currency, paymentMethod, splits, autoCapture: 'now' });
  await sell().catch(sell).catch(sell);
  const spend = () =>
    books.send(unique(), 'authorize', {
      amount: '80',
      currency,
      processor: 'wallet',
      account: wallet,
      autoCapture: 'now',
    });
  return { id, wallet, spend };
}
const entriesOf = async (id, account) =>
  (
    await books.rows`select kind, amount_minor from holdbook.journals join holdbook.entries on journal_id = journals.id
      where authorization_id = ${id} and account_id = (select id from holdbook.accounts where code = ${account}) order by sequence`
  ).map(({ kind, amountMinor }) => `${kind} ${amountMinor}`);

test('a wallet cannot be spent while its refund is pending, and is debited once', async () => {
  const { id, wallet, spend } = await topUp('card_refund_pending');
  const receivable = await books.balance('receivable:sandbox:USD');
  const { refund } = await books.send(id, 'refund', { key: 'r' });
  expect(await spend()).toMatchObject({ code: 'declined' });
  expect(await books.balances(wallet, 'refunding:USD', 'receivable:sandbox:USD')).toEqual([
    '0.00',
    '80.00',
    receivable,
  ]);
  expect(await books.findings()).toEqual([]);
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'succeeded' });
  expect(await entriesOf(id, wallet)).toEqual(['capture -8000', 'refund_reservation 8000']);
  expect(await entriesOf(id, 'refunding:USD')).toEqual(['refund_reservation -8000', 'refund 8000']);
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'failed' });
  expect(await books.balances(wallet, 'refunding:USD', 'receivable:sandbox:USD')).toEqual([
    '80.00',
    '0.00',
    receivable,
  ]);
});

test('nor while the refund is at the processor', async () => {
  const { id, wallet, spend } = await topUp('card_lost_reply');
  await expect(books.send(id, 'refund', { key: 'r' })).rejects.toThrow('reply was lost');
  expect([(await spend()).code, await books.findings()]).toEqual(['declined', []]);
  expect(await books.send(id, 'refund', { key: 'r' })).toMatchObject({ refund: { status: 'succeeded' } });
  expect([await books.balances(wallet, 'refunding:USD'), await books.alerts(id)]).toEqual([['0.00', '0.00'], []]);
});

test('a wallet that was spent first cannot be refunded', async () => {
  const { id, wallet, spend } = await topUp('card_refund_pending');
  expect([(await spend()).ok, (await books.send(id, 'refund', { key: 'r' })).code]).toEqual([
    true,
    'insufficient_funds',
  ]);
  expect([await books.balance(wallet), await books.atSandbox(id)]).toEqual(['0.00', ['hold', 'capture']]);
});

test('a pending refund that fails gives back what it had reserved', async () => {
  const { id, wallet, spend } = await topUp('card_refund_pending');
  const { refund } = await books.send(id, 'refund', { key: 'r', amount: '50' });
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'failed' });
  expect(await entriesOf(id, wallet)).toEqual(['capture -8000', 'refund_reservation 4000', 'refund_release -4000']);
  expect((await spend()).ok).toBe(true);
});

test('a wallet cannot be closed while a refund may yet give its money back', async () => {
  const { id, wallet } = await topUp('card_refund_pending');
  const close = () => patchAccount(books.database, wallet, { status: 'closed' }, toActor(null));
  const { refund } = await books.send(id, 'refund', { key: 'r' });
  expect(await close()).toMatchObject({ code: 'account_not_empty', detail: expect.stringContaining(id) });
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'succeeded' });
  expect(await close()).toMatchObject({ status: 'closed' });
});

test("a user's own account under that code stays the user's, and only refunds move Holdbook's", async () => {
  await books.database.query(sql.unsafe`
    insert into holdbook.accounts (id, code, type, currency, memo, system, overdraft_limit_minor)
    values (gen_random_uuid(), 'refunding:EUR', 'asset', 'EUR', false, false, 0)`);
  const { id, wallet } = await topUp('card_refund_pending', 'EUR');
  const { refund } = await books.send(id, 'refund', { key: 'r' });
  const balances = () => books.balances(wallet, 'refunding:EUR', 'refunding (Holdbook):EUR');
  expect([await balances(), await books.findings()]).toEqual([['0.00', '0.00', '80.00'], []]);
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'succeeded' });
  expect(await balances()).toEqual(['0.00', '0.00', '0.00']);
  expect(await books.transfer('refunding:EUR', wallet, '1')).toMatchObject({ ok: true });
  expect(await books.transfer('refunding:USD', 'bank:USD', '1')).toMatchObject({ code: 'reserved_account' });
});

test('a reservation that is changed in SQL fails verify', async () => {
  const { id } = await topUp('card_refund_pending');
  const { refund } = await books.send(id, 'refund', { key: 'r' });
  const [{ reservations }] = await books.rows`select reservations from holdbook.authorizations where id = ${id}`;
  await books.rows`update holdbook.authorizations set reservations = null where id = ${id}`;
  expect(await books.findings()).toMatchObject([{ check: 'state', message: expect.stringContaining('refund') }]);
  await books.rows`update holdbook.authorizations set reservations = ${JSON.stringify(reservations)}::jsonb where id = ${id}`;
  await books.send(id, 'refund_outcome', { refund: refund.id, status: 'failed' });
});

describe('on Stripe', () => {
  const { stripe, books: own, captured, deliver } = useStripeBooks();

  test('a pending refund from the dashboard is reserved too, and one that Stripe refuses is given back', async () => {
    const seller = await own.account();
    const { id, intent } = await captured({ splits: [{ account: seller, amount: '100' }] });
    const refund = Object.assign(stripe.refund(intent, 7000), { status: 'pending' });
    expect((await untilKnown(() => own.send(id, 'refund', { key: 'r', amount: '50' }))).code).toBe(
      'exceeds_refundable',
    );
    await deliver(stripeEvent('refund.created', refund));
    expect(await own.balances(seller, 'refunding:USD')).toEqual(['30.00', '70.00']);
    await deliver(stripeEvent('refund.updated', Object.assign(refund, { status: 'succeeded' })));
    expect(await own.balances(seller, 'refunding:USD')).toEqual(['30.00', '0.00']);
  });
});
