// Two sets of books on one database stand for two processes: they share nothing but PostgreSQL.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, NOBODY, openBooks, SETTINGS, unique, useBooks } from '../support/books.js';

const books = useBooks();
let other;
beforeAll(async () => {
  other = await openBooks(SETTINGS, books.databaseUrl);
});
afterAll(() => other.close());

const either = (index) => (index % 2 === 0 ? books : other);
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(either(index), index)));
const codes = (answers) => answers.map(({ ok, code }) => (ok ? 'ok' : code)).sort();

test('of two captures at once, one posts and one is refused', async () => {
  await times(10, async () => {
    const id = await books.hold();
    expect(codes(await times(2, (side) => side.send(id, 'capture', { key: unique(), amount: '60' })))).toEqual([
      'already_captured',
      'ok',
    ]);
    expect(await books.kinds(id)).toEqual(['hold', 'capture', 'release']);
    expect(await books.atSandbox(id)).toEqual(['hold', 'capture']);
  });
});

test('of a capture and a void at once, exactly one wins', async () => {
  await times(10, async (first, index) => {
    const id = await books.hold();
    const [capture, voiding] = await Promise.all([first.send(id, 'capture'), either(index + 1).send(id, 'void')]);
    expect(codes([capture, voiding])).toEqual([capture.ok ? 'already_captured' : 'already_voided', 'ok']);
    expect(await books.kinds(id)).toEqual(['hold', capture.ok ? 'capture' : 'release']);
    expect(await books.atSandbox(id)).toEqual(['hold', capture.ok ? 'capture' : 'void']);
  });
});

test('one request sent ten times at once has one effect', async () => {
  const id = unique();
  expect(new Set(codes(await times(10, (side) => side.send(id, 'authorize', CARD))))).toEqual(new Set(['ok']));
  const answers = await times(10, (side) => side.send(id, 'capture', { key: 'k', amount: '10', final: false }));
  expect(answers.filter(({ ok, replayed }) => ok && replayed)).toHaveLength(9);
  expect(await books.atSandbox(id)).toEqual(['hold', 'capture']);
  expect(await books.kinds(id)).toEqual(['hold', 'capture']);

  const [account, key] = [await books.account(), unique()];
  const posted = await times(10, (side) => side.transfer('bank:USD', account, '5', { key }));
  expect(new Set(posted.map(({ id: journalId }) => journalId)).size).toBe(1);
  expect(await books.balance(account)).toBe('5.00');
});

test('a wallet with 50.00 passes five of six holds of 10.00', async () => {
  const wallet = await books.wallet('50.00');
  const answers = await times(6, (side) => side.send(unique(), 'authorize', { ...CARD, ...wallet, amount: '10.00' }));
  expect(codes(answers)).toEqual(['declined', 'ok', 'ok', 'ok', 'ok', 'ok']);
  expect(answers.find(({ ok }) => !ok).authorization.declineReason).toBe('insufficient_funds');
  expect(await books.balance(wallet.account)).toBe('0.00');
});

test('fifty holds beside A-to-B and B-to-A journals all pass', async () => {
  const [a, b] = [await books.wallet('1000'), await books.wallet('1000')];
  const answers = await Promise.all([
    times(50, (side, index) => side.send(unique(), 'authorize', { ...CARD, ...(index % 4 < 2 ? a : b), amount: '2' })),
    times(50, (side) => side.transfer(a.account, b.account, '1')),
    times(50, (side) => side.transfer(b.account, a.account, '1')),
  ]);
  expect(new Set(codes(answers.flat()))).toEqual(new Set(['ok']));
  expect(await books.balances(a.account, b.account)).toEqual(['948.00', '952.00']);
});

test('a step that committed and lost its reply posts nothing when it is retried', async () => {
  const id = await books.hold();
  const first = await books.send(id, 'capture', { amount: '60' }, 'signal-1');
  expect(await other.send(id, 'capture', { amount: '60' }, 'signal-1')).toEqual(first);
  expect(await books.kinds(id)).toEqual(['hold', 'capture', 'release']);
});

test('a lost processor reply is settled by whatever comes next, even after the deadline', async () => {
  const id = unique();
  const input = { ...CARD, paymentMethod: 'card_lost_reply' };
  await expect(books.send(id, 'authorize', input)).rejects.toThrow(/reply was lost/);
  expect(await books.kinds(id)).toEqual([]);
  expect(await other.send(id, 'authorize', input)).toMatchObject({ ok: true });

  await expect(books.send(id, 'capture', { key: 'k' })).rejects.toThrow(/reply was lost/);
  await books.lapse(id);
  expect(await other.send(id, 'void')).toMatchObject({ code: 'already_captured' });
  expect(await books.send(id, 'capture', { key: 'k' })).toMatchObject({ ok: true, replayed: true });
  expect(await books.atSandbox(id)).toEqual(['hold', 'capture']);
  expect(await books.kinds(id)).toEqual(['hold', 'capture']);
});

test('money that the processor has moved is booked although its account was frozen meanwhile', async () => {
  const [id, seller] = [unique(), await books.account()];
  await books.send(id, 'authorize', { ...CARD, paymentMethod: 'card_lost_reply' }).catch(() => books.send(id));
  await expect(books.send(id, 'capture', { splits: [{ account: seller, amount: '100' }] })).rejects.toThrow();
  await patchAccount(books.database, seller, { status: 'frozen' }, NOBODY);
  expect(await books.read(id)).toMatchObject({ status: 'captured' });
  expect(await books.balance(seller)).toBe('100.00');
  expect(await books.alerts(id)).toEqual(['limit_overridden']);
});
