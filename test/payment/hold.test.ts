// Lowering, extending and abandoning a hold, and the edges of placing one.
import { describe, expect, test } from 'vitest';
import { makeStatement } from '../../store/history/statement/index.js';
import { patchAccount } from '../../store/ledger/account.js';
import { CARD, NOBODY, unique, useBooks } from '../support/books.js';
import { run } from '../support/reports.js';
import { untilKnown, useStripeBooks } from '../support/stripe.js';

const books = useBooks();
const external = () => ({ processor: 'adyen', paymentMethod: undefined, processorReference: unique('psp') });
const freeze = (account) => patchAccount(books.database, account, { status: 'frozen' }, NOBODY);
const lifeInDays = ({ createdAt, expiresAt }) => (Date.parse(expiresAt) - Date.parse(createdAt)) / 86_400_000;
const types = async (id) => (await books.timeline(id)).map(({ type }) => type.replace('authorization.', ''));

describe.each([
  ['sandbox', () => ({})],
  ['wallet', () => books.wallet('500.00')],
  ['external', external],
])('on %s', (_kind, source) => {
  test('a hold is lowered, never to what is captured, and stays open', async () => {
    const id = await books.hold(await source());
    const table = `
      command    amount  answer            authorized  held   released
      decrement  100.00  invalid           100.00      100.00 0.00
      decrement  80.00   ok                80.00       80.00  0.00
      capture    80.01   exceeds_hold      80.00       80.00  0.00
      capture    30.00   ok                80.00       50.00  0.00
      decrement  30.00   invalid           80.00       50.00  0.00
      decrement  30.01   ok                30.01       0.01   0.00
      increment  45.00   ok                45.00       15.00  0.00
      capture    15.00   ok                45.00       0.00   0.00
      decrement  40.00   already_captured  45.00       0.00   0.00`;
    for (const line of table.trim().split('\n').slice(1)) {
      const [command, amount, answer, authorized, held, released] = line.trim().split(/\s+/);
      const body = command === 'capture' ? { amount, final: false } : { total: amount };
      const { code = 'ok', authorization } = await books.send(id, command, { ...body, key: unique() });
      expect({ line, code, ...authorization }).toMatchObject({ line, code: answer, authorized, held, released });
    }
    expect(await books.kinds(id)).toEqual(['hold', 'decrement', 'capture', 'decrement', 'increment', 'capture']);
    expect((await books.timeline(id)).find(({ type }) => type === 'authorization.decremented').data).toMatchObject({
      amount: '20.00',
      authorized: '80.00',
      journalId: expect.any(String),
    });
  });

  test('a hold is extended from its creation, only ever later, and not once it has ended', async () => {
    const id = await books.hold({ ...(await source()), expiresIn: '2d' });
    expect(await books.send(id, 'extend', { expiresIn: '2d' })).toMatchObject({ code: 'invalid', field: 'expiresIn' });
    expect(lifeInDays((await books.send(id, 'extend', { expiresIn: '30d' })).authorization)).toBe(30);
    expect(await books.send(id, 'extend', { expiresIn: '720h' })).toMatchObject({ ok: true, replayed: true });
    expect(await books.send(id, 'extend', { expiresIn: '29d' })).toMatchObject({ code: 'invalid' });
    await books.lapse(id);
    expect(await books.send(id, 'extend', { expiresIn: '40d' })).toMatchObject({ code: 'expired' });
    expect((await types(id)).filter((type) => type !== 'command.refused')).toEqual(['held', 'extended', 'expired']);
  });

  test('without a key, a total that has been undone since is refused, and not answered as done', async () => {
    const id = await books.hold(await source());
    const say = async (type, total) => (await books.send(id, type, { total })).field ?? 'ok';
    expect([await say('increment', '150'), await say('decrement', '90'), await say('decrement', '90')]).toEqual([
      'ok',
      'ok',
      'ok',
    ]);
    expect([await say('increment', '150'), await say('increment', '120'), await say('decrement', '90')]).toEqual([
      'key',
      'ok',
      'key',
    ]);
    expect((await books.read(id)).held).toBe('120.00');
  });
});

test('the holdings report takes a decrement off what was authorized', async () => {
  await books.send(await books.hold({ currency: 'CHF' }), 'decrement', { total: '70' });
  const { data } = await makeStatement(books.database, 'UTC', 'holdings', {});
  expect(data.find(({ currency }) => currency === 'CHF')).toMatchObject({
    authorized: '70.00',
    outstanding: '70.00',
    holdingBalance: '70.00',
  });
});

test.each([
  ['card_no_decrement', 'decrement', { total: '50' }, 'unsupported', /cannot lower/],
  ['card_no_extend', 'extend', { expiresIn: '8d' }, 'unsupported', /until 20\d\d-/],
  ['card_no_capture', 'capture', {}, 'declined', /card_declined/],
])("the sandbox's %s refuses, and the hold is as it was", async (paymentMethod, type, body, code, detail) => {
  const id = await books.hold({ paymentMethod });
  const authorization = await books.read(id);
  expect(await books.send(id, type, body)).toEqual({
    ok: false,
    code,
    detail: expect.stringMatching(detail),
    authorization,
  });
  expect(await books.atSandbox(id)).toEqual(['hold']);
});

test("a frozen wallet's hold can be lowered and released, and cannot be captured", async () => {
  const [wallet, other] = [await books.wallet('500.00'), await books.account()];
  const id = await books.hold({ ...wallet, amount: '500' });
  await freeze(wallet.account);
  for (const splits of [[{ account: other, amount: '500' }], undefined])
    expect(await books.send(id, 'capture', { splits })).toMatchObject({ code: 'account_frozen' });
  expect(await books.send(id, 'decrement', { total: '100' })).toMatchObject({ ok: true });
  expect(await books.balances(wallet.account, other)).toEqual(['400.00', '0.00']);
  expect(await books.send(id, 'void')).toMatchObject({ ok: true });
  expect(await books.balance(wallet.account)).toBe('500.00');
});

test.each(['.', '..'])('the id %s is refused for a new hold, and an old one still ends', async (id) => {
  expect(await books.send(id, 'authorize', CARD)).toMatchObject({ code: 'invalid', field: 'id' });
  const pending = unique();
  await books.send(pending, 'authorize', { ...CARD, paymentMethod: 'card_declined' });
  await books.tamper`with events as (update holdbook.events set authorization_id = ${id} where authorization_id = ${pending})
    update holdbook.authorizations set id = ${id} where id = ${pending}`;
  expect(await books.send(id, 'void')).toMatchObject({ code: 'not_held', authorization: { id } });
});

test('an extended hold is warned of again, and one that was meant to be long is never old', async () => {
  const watch = () => run(() => books.activities.watchHolds('test'));
  const [extended, usual, long, scheduled] = [
    await books.hold({ expiresIn: '1h' }),
    await books.hold(),
    await books.hold({ expiresIn: '30d' }),
    await books.hold({ autoCapture: '5d' }),
  ];
  await watch();
  await books.send(extended, 'extend', { expiresIn: '2h' });
  books.settings.sweep.maxHoldAge = '0s';
  await watch();
  await watch();
  expect(await types(extended)).toEqual(['held', 'expiring', 'extended', 'expiring']);
  expect(await Promise.all([extended, usual, long, scheduled].map(books.alerts))).toEqual([[], ['old_hold'], [], []]);
});

describe('abandoning', () => {
  const NOTE = { note: 'The account is closed.' };

  test('ends a hold in the books alone, once, and needs a note', async () => {
    const id = await books.hold();
    expect(await books.send(id, 'abandon')).toMatchObject({ code: 'invalid', field: 'note' });
    expect(await books.send(id, 'abandon', NOTE)).toMatchObject({
      ok: true,
      authorization: { status: 'voided', released: '100.00' },
    });
    expect(await books.send(id, 'abandon', NOTE)).toMatchObject({ ok: true, replayed: true });
    expect(await books.send(id, 'abandon', { note: 'Again.' })).toMatchObject({ code: 'already_voided' });
    expect(await books.atSandbox(id)).toEqual(['hold']);
    expect((await books.timeline(id)).find(({ type }) => type.endsWith('abandoned')).data).toMatchObject(NOTE);
  });

  test('first books a capture that the processor turns out to have made', async () => {
    const id = unique();
    await books.send(id, 'authorize', { ...CARD, paymentMethod: 'card_lost_reply' }).catch(() => books.read(id));
    await expect(books.send(id, 'capture')).rejects.toThrow('reply was lost');
    expect(await books.send(id, 'abandon', NOTE)).toMatchObject({
      code: 'already_captured',
      authorization: { captured: '100.00' },
    });
  });

  test('declines a hold that its processor never answered', async () => {
    const [id, request] = [unique(), { ...CARD, paymentMethod: 'card_outage' }];
    await expect(books.send(id, 'authorize', request)).rejects.toThrow('outage');
    expect((await books.send(id, 'abandon', NOTE)).authorization).toMatchObject({
      status: 'declined',
      declineReason: 'abandoned',
    });
    expect(await books.send(id, 'authorize', request)).toMatchObject({ code: 'declined', replayed: true });
  });
});

describe('on Stripe', () => {
  const { stripe, books, held, tell } = useStripeBooks();

  test("a hold is extended up to Stripe's own deadline, and is never lowered", async () => {
    const { id, intent } = await held({ expiresIn: '1d' });
    const limit = new Date(intent.latest_charge.payment_method_details.card.capture_before * 1000)
      .toISOString()
      .slice(0, 19);
    expect(lifeInDays((await books.send(id, 'extend', { expiresIn: '3d' })).authorization)).toBe(3);
    expect(await books.send(id, 'extend', { expiresIn: '5d' })).toMatchObject({
      code: 'unsupported',
      detail: expect.stringContaining(limit),
    });
    expect(await books.send(id, 'decrement', { total: '50' })).toMatchObject({
      code: 'unsupported',
      authorization: { held: '100.00' },
    });
  });

  test("an automatic capture comes before Stripe's deadline, if that is the earlier one", async () => {
    for (const autoCapture of ['deadline', '6d']) {
      const { expiresAt, captureAt } = await books.read((await held({ autoCapture })).id);
      expect(Date.parse(expiresAt) - Date.parse(captureAt)).toBe(3_600_000);
    }
  });

  test('a capture whose intent was abandoned is never sent, and is booked if Stripe made it after all', async () => {
    const { id, intent } = await held();
    const { secretKey } = stripe;
    stripe.secretKey = 'sk_test_other';
    expect(await books.send(id, 'capture', { key: 'k' })).toMatchObject({ code: 'processor_unauthorized' });
    expect((await books.send(id, 'abandon', { note: 'Lost the key.' })).authorization).toMatchObject({
      status: 'voided',
    });
    stripe.secretKey = secretKey;
    expect(await untilKnown(() => books.send(id, 'capture', { key: 'k' }))).toMatchObject({
      code: 'already_voided',
      replayed: true,
    });
    expect(intent.status).toBe('requires_capture');

    await fetch(`${stripe.url}/v1/payment_intents/${intent.id}/capture`, {
      method: 'POST',
      headers: { authorization: `Bearer ${secretKey}` },
    });
    await tell('payment_intent.succeeded', intent);
    expect(await books.read(id)).toMatchObject({ status: 'captured', captured: '100.00' });
    expect(await books.alerts(id)).toEqual(['intent_abandoned', 'late_capture']);
  });
});
