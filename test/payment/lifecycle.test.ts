import { describe, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, NOBODY, unique, useBooks } from '../support/books.js';

const books = useBooks();

const ARGUMENTS = {
  capture: (amount) => ['capture', { amount, key: unique() }],
  part: (amount) => ['capture', { amount, final: false, key: unique() }],
  increment: (total) => ['increment', { total, key: unique() }],
  void: () => ['void', { key: unique() }],
};

async function scenario(source, table) {
  const id = unique();
  for (const line of table.trim().split('\n').slice(1)) {
    const [command, given, answer, status, held, captured, released] = line.trim().split(/\s+/);
    const amount = given === '-' ? undefined : given;
    if (command === 'deadline') await books.lapse(id);
    const sent =
      command === 'authorize' ? [command, { ...CARD, ...source, amount }] : (ARGUMENTS[command]?.(amount) ?? []);
    const { ok, code, authorization } = await books.send(id, ...sent);
    expect({ line, answer: ok ? 'ok' : code, ...authorization }).toMatchObject({
      line,
      answer,
      status,
      held,
      captured,
      released,
    });
  }
  return id;
}

const external = (processor = 'adyen') => ({ processor, paymentMethod: undefined, processorReference: unique('psp') });

describe.each([
  ['sandbox', () => ({})],
  ['wallet', () => books.wallet('500.00')],
  ['external', external],
])('on %s', (_kind, source) => {
  test('a final capture releases the rest, once', async () => {
    const id = await scenario(
      await source(),
      `
      command    amount  answer            status    held    captured  released
      authorize  10.00   ok                held      10.00   0.00      0.00
      capture    12.00   exceeds_hold      held      10.00   0.00      0.00
      capture    6.00    ok                captured  0.00    6.00      4.00
      deadline   -       ok                captured  0.00    6.00      4.00
      void       -       already_captured  captured  0.00    6.00      4.00
      increment  20.00   already_captured  captured  0.00    6.00      4.00`,
    );
    expect(await books.kinds(id)).toEqual(['hold', 'capture', 'release']);
  });

  test('a hold is raised and captured in parts', async () => {
    const id = await scenario(
      await source(),
      `
      command    amount  answer            status    held    captured  released
      authorize  100.00  ok                held      100.00  0.00      0.00
      part       30.00   ok                held      70.00   30.00     0.00
      increment  150.00  ok                held      120.00  30.00     0.00
      part       120.01  exceeds_hold      held      120.00  30.00     0.00
      part       120.00  ok                captured  0.00    150.00    0.00
      capture    -       already_captured  captured  0.00    150.00    0.00`,
    );
    expect(await books.kinds(id)).toEqual(['hold', 'capture', 'increment', 'capture']);
  });

  test('a void after a partial capture ends as captured', async () => {
    await scenario(
      await source(),
      `
      command    amount  answer          status    held    captured  released
      authorize  100.00  ok              held      100.00  0.00      0.00
      part       30.00   ok              held      70.00   30.00     0.00
      void       -       ok              captured  0.00    30.00     70.00
      capture    1.00    already_voided  captured  0.00    30.00     70.00`,
    );
  });

  test('a second void gets the first answer under its key, and a refusal under a new one', async () => {
    const id = await books.hold(await source());
    expect(await books.send(id, 'void', { key: 'a' })).toMatchObject({ ok: true });
    expect(await books.send(id, 'void', { key: 'a' })).toMatchObject({ ok: true, replayed: true });
    expect(await books.send(id, 'void', { key: 'b' })).toMatchObject({ code: 'already_voided' });
    expect(await books.send(id, 'void')).toMatchObject({ ok: true, replayed: true });
    expect(await books.kinds(id)).toEqual(['hold', 'release']);
  });
});

test('the books after a hold of 100.00 and a capture of 60.00', async () => {
  const id = await books.hold({ currency: 'GBP' });
  expect(await books.balances('holding:sandbox:GBP', 'customer:c-77:GBP')).toEqual(['100.00', '100.00']);
  expect((await books.send(id, 'capture', { amount: '60.00' })).authorization).toMatchObject({
    captured: '60.00',
    released: '40.00',
    fees: '2.04',
  });
  expect(
    await books.balances(
      'holding:sandbox:GBP',
      'customer:c-77:GBP',
      'revenue:sales:GBP',
      'expense:fees:sandbox:GBP',
      'receivable:sandbox:GBP',
    ),
  ).toEqual(['0.00', '0.00', '60.00', '2.04', '57.96']);
});

test("an external processor's fee comes from its schedule, also when it exceeds the sale", async () => {
  const id = await books.hold({ ...external('bank-cards'), currency: 'EUR', amount: '0.10' });
  await books.send(id, 'capture');
  expect(await books.balances('expense:fees:bank-cards:EUR', 'receivable:bank-cards:EUR')).toEqual(['0.25', '-0.15']);
});

test('a capture after the deadline, before any timer, expires the hold', async () => {
  const id = await books.hold();
  await books.lapse(id);
  expect(await books.send(id, 'capture')).toMatchObject({
    code: 'expired',
    authorization: { status: 'expired', released: '100.00' },
  });
  expect(await books.kinds(id)).toEqual(['hold', 'release']);
  expect(await books.atSandbox(id)).toEqual(['hold', 'void']);
});

test('on an external processor a capture after expiry is booked, with an alert', async () => {
  const id = await scenario(
    external(),
    `
    command    amount  answer            status    held    captured  released
    authorize  100.00  ok                held      100.00  0.00      0.00
    deadline   -       ok                expired   0.00    0.00      100.00
    capture    101.00  exceeds_hold      expired   0.00    0.00      100.00
    part       10.00   ok                captured  0.00    10.00     90.00
    capture    60.00   ok                captured  0.00    70.00     30.00
    capture    1.00    already_captured  captured  0.00    70.00     30.00`,
  );
  expect(await books.kinds(id)).toEqual(['hold', 'release', 'reinstatement', 'capture', 'reinstatement', 'capture']);
  expect(await books.alerts(id)).toEqual(['late_capture', 'late_capture']);
});

test('an over-capture within the limit first raises the hold', async () => {
  const id = await scenario(
    { processor: 'tips' },
    `
    command    amount  answer        status    held    captured  released
    authorize  100.04  ok            held      100.04  0.00      0.00
    capture    120.05  exceeds_hold  held      100.04  0.00      0.00
    capture    120.04  ok            captured  0.00    120.04    0.00`,
  );
  expect(await books.kinds(id)).toEqual(['hold', 'increment', 'capture']);
});

test('a decline holds nothing, and a declined increment keeps the old hold', async () => {
  const id = await scenario(
    { paymentMethod: 'card_declined' },
    `
    command    amount  answer      status    held  captured  released
    authorize  10.00   declined    declined  0.00  0.00      0.00
    authorize  10.0    declined    declined  0.00  0.00      0.00
    authorize  11.00   key_reused  declined  0.00  0.00      0.00
    capture    -       not_held    declined  0.00  0.00      0.00`,
  );
  expect(await books.kinds(id)).toEqual([]);
  await scenario(
    { paymentMethod: 'card_no_increment' },
    `
    command    amount  answer    status  held   captured  released
    authorize  10.00   ok        held    10.00  0.00      0.00
    increment  20.00   declined  held    10.00  0.00      0.00`,
  );
  await scenario(
    await books.wallet('15.00'),
    `
    command    amount  answer              status  held   captured  released
    authorize  10.00   ok                  held    10.00  0.00      0.00
    increment  15.01   insufficient_funds  held    10.00  0.00      0.00`,
  );
});

test('a capture is split between seller, tax and platform', async () => {
  const [seller, tax, platform] = [
    await books.account(),
    await books.account(),
    await books.account({ type: 'revenue' }),
  ];
  const id = await books.hold();
  const splits = [
    { account: seller, amount: '80' },
    { account: tax, amount: '12.5' },
    { account: platform, amount: '7.5' },
  ];
  expect(await books.send(id, 'capture', { splits })).toMatchObject({ ok: true });
  expect(await books.balances(seller, tax, platform)).toEqual(['80.00', '12.50', '7.50']);
});

test('a split that the accounts refuse never reaches the processor', async () => {
  const frozen = await books.account();
  await patchAccount(books.database, frozen, { status: 'frozen' }, NOBODY);
  const id = await books.hold();
  for (const [account, code] of [
    [frozen, 'account_frozen'],
    ['nobody', 'unknown_account'],
    ['holding:wallet:USD', 'reserved_account'],
    ['customer:c-77:USD', 'reserved_account'],
  ]) {
    expect(await books.send(id, 'capture', { splits: [{ account, amount: '100' }] })).toMatchObject({ code });
  }
  expect(await books.atSandbox(id)).toEqual(['hold']);
});

test('a frozen wallet cannot hold, and still gets its release', async () => {
  const wallet = await books.wallet('50.00');
  const id = await books.hold({ ...wallet, amount: '50.00' });
  expect(await patchAccount(books.database, wallet.account, { status: 'closed' }, NOBODY)).toMatchObject({
    code: 'account_not_empty',
  });
  expect(await patchAccount(books.database, wallet.account, { status: 'frozen' }, NOBODY)).toMatchObject({
    balance: '0.00',
    held: '50.00',
  });
  expect(await books.send(id, 'void')).toMatchObject({ ok: true });
  expect(await books.balance(wallet.account)).toBe('50.00');
  expect(await books.send(unique(), 'authorize', { ...CARD, ...wallet, amount: '1' })).toMatchObject({
    code: 'declined',
    authorization: { declineReason: 'account_frozen' },
  });
});

test("a wallet must be a user's liability in the hold's currency", async () => {
  for (const account of [
    await books.account({ type: 'asset' }),
    await books.account({ currency: 'EUR' }),
    'bank:USD',
  ]) {
    expect(
      await books.send(unique(), 'authorize', { amount: '1', currency: 'USD', processor: 'wallet', account }),
    ).toMatchObject({ code: 'invalid' });
  }
});

test('one processor reference backs one authorization', async () => {
  const source = { ...CARD, ...external() };
  const answers = await Promise.all([1, 2, 3].map(() => books.send(unique(), 'authorize', source)));
  expect(answers.map(({ authorization }) => authorization.declineReason ?? 'held').sort()).toEqual([
    'held',
    'reference_in_use',
    'reference_in_use',
  ]);
});

describe('one key, one answer', () => {
  test('requests are compared by meaning', async () => {
    const id = await books.hold({ context: { ip: '203.0.113.9' }, metadata: { a: '1', b: '2' } });
    const respelt = { ...CARD, amount: '100', currency: 'usd', expiresIn: '168h', metadata: { b: '2', a: '1' } };
    expect(await books.send(id, 'authorize', respelt)).toMatchObject({ ok: true, replayed: true });
    await books.send(id, 'capture', { key: 'k', amount: '5.0', final: false });
    expect(await books.send(id, 'capture', { final: false, amount: '5.00', key: 'k' })).toMatchObject({
      ok: true,
      replayed: true,
      authorization: { captured: '5.00' },
    });
    expect(await books.send(id, 'capture', { key: 'k', amount: '6.00', final: false })).toMatchObject({
      code: 'key_reused',
    });
    expect(await books.send(id, 'void', { key: 'k' })).toMatchObject({
      code: 'key_reused',
      authorization: { held: '95.00' },
    });
  });

  test('a refusal stands after its cause has gone, by key or by delivery', async () => {
    const id = await books.hold();
    await books.send(id, 'capture', { key: 'k', amount: '120' });
    await books.send(id, 'capture', { amount: '120' }, 'signal-1');
    await books.send(id, 'increment', { total: '200' });
    expect(await books.send(id, 'capture', { key: 'k', amount: '120' })).toMatchObject({
      code: 'exceeds_hold',
      replayed: true,
      authorization: { held: '200.00' },
    });
    expect(await books.send(id, 'capture', { amount: '120' }, 'signal-1')).toMatchObject({ code: 'exceeds_hold' });
    expect(await books.send(id, 'capture', { amount: '120' }, 'signal-2')).toMatchObject({ ok: true });
  });

  test('a delivery that was refused is never judged again, although it left its key free', async () => {
    const id = unique();
    const capture = { key: 'k', splits: [{ account: await books.account(), amount: '150' }] };
    expect(await books.send(id, 'capture', {}, 'early')).toMatchObject({ code: 'not_found' });
    expect(await books.send(id, 'capture', {}, 'early')).toMatchObject({ code: 'not_found' });
    await books.send(id, 'authorize', CARD);
    expect(await books.send(id, 'capture', capture, 'too much')).toMatchObject({ code: 'invalid' });
    await books.send(id, 'increment', { total: '150' });
    expect(await books.send(id, 'capture', {}, 'early')).toMatchObject({ code: 'not_found' });
    expect(await books.send(id, 'capture', capture, 'too much')).toMatchObject({
      code: 'invalid',
      authorization: { held: '150.00' },
    });
  });

  test('a malformed command leaves its key free, and is noted once', async () => {
    const id = await books.hold();
    for (const attempt of [1, 2])
      expect([attempt, await books.send(id, 'capture', { key: 'k', amount: '1.001' }, 'one')]).toMatchObject([
        attempt,
        { code: 'invalid' },
      ]);
    expect(await books.send(id, 'capture', { key: 'k', amount: '1.00' })).toMatchObject({ ok: true });
    expect((await books.timeline(id)).map(({ type }) => type)).toEqual([
      'authorization.held',
      'command.refused',
      'authorization.captured',
    ]);
  });
});

test("a manual journal of the kind 'release' gets no release's exemptions", async () => {
  const { account } = await books.wallet('50');
  await patchAccount(books.database, account, { status: 'frozen' }, NOBODY);
  expect(await books.transfer(account, 'bank:USD', '50', { kind: 'release' })).toMatchObject({
    code: 'account_frozen',
  });
});

test('a hold expires even if its processor refuses to release it', async () => {
  const id = await books.hold();
  await books.rows`update holdbook.authorizations set payment_method = 'card_declined' where id = ${id}`;
  await books.lapse(id);
  expect(await books.read(id)).toMatchObject({ status: 'expired' });
  expect(await books.alerts(id)).toEqual(['release_refused']);
});

test('large holds add up exactly', async () => {
  const hold = (amount) => books.hold({ ...external(), currency: 'CAD', amount });
  for (const amount of ['1200000.00', '750000.00']) await books.send(await hold(amount), 'capture');
  for (const amount of ['4000.00', '200.00']) await books.send(await hold(amount), 'void');
  for (const amount of ['45000.00', '800.00']) await hold(amount);
  const [{ authorized }] =
    await books.rows`select sum(authorized_minor) as authorized from holdbook.authorizations where currency = 'CAD'`;
  expect(authorized).toBe(200_000_000n);
  expect(await books.balances('holding:adyen:CAD', 'revenue:sales:CAD')).toEqual(['45800.00', '1950000.00']);

  await books.send(await hold('999999999.99'), 'capture');
  expect(await books.balance('revenue:sales:CAD')).toBe('1001949999.99');
});
