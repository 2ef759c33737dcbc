import { expect, test } from 'vitest';
import fc from 'fast-check';
import { CARD, unique, useBooks } from '../support/books.js';
import { cents, PaymentModel } from '../support/model.js';

const books = useBooks({
  processors: { sandbox: { kind: 'sandbox', chargebacksFrom: 'splits' }, adyen: { kind: 'external' } },
});

// Few distinct amounts and keys, so that exact limits and repeats come up often.
const amount = fc.oneof(fc.constantFrom(1000, 2500, 5000, 10_000), fc.integer({ min: 1, max: 3000 }));
const sometimes = fc.constantFrom(false, false, true);
const typed = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const command = fc.oneof(
  { weight: 6, arbitrary: typed('capture', { amount, final: fc.constantFrom(false, false, true) }) },
  { weight: 4, arbitrary: typed('refund', { amount, credit: sometimes, ofFirst: sometimes, named: sometimes }) },
  { weight: 2, arbitrary: typed('decrement', { amount: amount.map((each) => each + 2000) }) },
  { weight: 1, arbitrary: typed('extend', { days: fc.integer({ min: 6, max: 10 }) }) },
  { weight: 2, arbitrary: typed('increment', { amount: amount.map((each) => each + 5000) }) },
  {
    weight: 2,
    arbitrary: typed('dispute', {
      id: fc.constantFrom('a', 'b'),
      status: fc.constantFrom('open', 'won', 'lost'),
      amount,
    }),
  },
  { weight: 1, arbitrary: fc.oneof(typed('void'), typed('abandon', { note: fc.constant('Gone.') })) },
  { weight: 2, arbitrary: fc.oneof(typed('deadline'), typed('due')) },
);
const story = fc.record({
  holds: fc.array(
    fc.record({
      kind: fc.constantFrom('wallet', 'sandbox', 'external'),
      size: fc.constantFrom(5000, 10_000),
      flaky: fc.boolean(),
      autoCapture: fc.constantFrom(undefined, undefined, undefined, 'now', '1h', 'deadline'),
      sellers: fc.constantFrom(0, 0, 1, 2),
      branch: fc.constantFrom('sellers', 'wallets'),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  steps: fc.array(fc.record({ hold: fc.nat(), key: fc.nat(25), times: fc.constantFrom(1, 1, 2), command }), {
    minLength: 8,
    maxLength: 24,
    size: 'max',
  }),
});

const ACCOUNTS = [
  'holding:wallet:USD',
  'holding:sandbox:USD',
  'holding:adyen:USD',
  'revenue:sales:USD',
  'revenue:refunds:USD',
  'expense:chargebacks:USD',
  'receivable:sandbox:USD',
];
const balances = async () =>
  (await books.balances(...ACCOUNTS)).map((balance) => Math.round(Number(balance ?? 0) * 100));

/** As Temporal would, when the processor's reply is lost. */
const retried = (send) =>
  send().catch((error) => (/reply was lost/.test(error.message) ? retried(send) : Promise.reject(error)));

test('random commands agree with a simple model', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(story, async ({ holds, steps }) => {
    const [before, wallet, source] = [await balances(), { funds: 16_000 }, await books.wallet('160.00')];
    const [payments, to] = [[], await books.account()];
    for (const { kind, size, flaky, autoCapture, sellers: count, branch } of holds) {
      const id = unique();
      const external = { processor: 'adyen', paymentMethod: undefined, processorReference: id };
      const input = { wallet: source, external, sandbox: { paymentMethod: flaky ? 'card_lost_reply' : 'card_ok' } }[
        kind
      ];
      const sellers = await Promise.all(
        Array.from({ length: count }, () => books.account({ code: `${branch}:${unique()}` })),
      );
      const parts = count === 1 ? [size] : [1001, size - 1001];
      const splits =
        count === 0 ? undefined : sellers.map((account, index) => ({ account, amount: cents(parts[index]) }));
      await retried(() => books.send(id, 'authorize', { ...CARD, ...input, amount: cents(size), autoCapture, splits }));
      payments.push({ id, sellers, model: new PaymentModel(kind, size, wallet, autoCapture) });
    }

    for (const { hold, key, times, command } of steps) {
      const { id, model, sellers } = payments[hold % payments.length];
      const { type, amount: size, days, credit, ofFirst, named, ...rest } = command;
      if (type === 'deadline' || type === 'due') {
        const { captured } = model;
        model[type]();
        await books.comeDue(id);
        if (type === 'deadline') await books.lapse(id);
        expect(await retried(() => books.read(id))).toMatchObject(model.view);
        if (model.captured > captured) seen.add(`captured when ${type}`);
        continue;
      }
      const [first] =
        await books.rows`select id from holdbook.captures where authorization_id = ${id} order by id limit 1`;
      const body = {
        ...rest,
        key: `k${key}`,
        ...(size && { [type.endsWith('crement') ? 'total' : 'amount']: cents(size) }),
        ...(days && { expiresIn: `${days}d` }),
        ...(credit && { to }),
        // Which of two sellers has how much of a capture left is for the simulator to check.
        ...(ofFirst && sellers.length < 2 && { capture: first?.id ?? 'none' }),
        ...(named &&
          sellers.length < 2 && { splits: [{ account: sellers[0] ?? 'revenue:sales:USD', amount: cents(size) }] }),
      };
      const expected = model.send(body, { ...command, ofFirst: 'capture' in body });
      const answers = await Promise.all(Array.from({ length: times }, () => retried(() => books.send(id, type, body))));
      for (const { code = 'ok', authorization } of answers)
        expect({ code, ...authorization }).toMatchObject({ code: expected, ...model.view });
      for (const how of ['', 'to', 'capture', 'splits'].filter((field) => field === '' || field in body))
        seen.add(`${type} ${expected} ${how}`.trim());
    }

    const total = (name, test = () => true) => payments.filter(test).reduce((sum, { model }) => sum + model[name], 0);
    const on =
      (kind) =>
      ({ model }) =>
        model.kind === kind;
    const [sandbox, unsplit] = [on('sandbox'), ({ sellers }) => sellers.length === 0];
    const owed =
      total('captured', sandbox) -
      total('fees') -
      total('refunded', sandbox) +
      total('credited', sandbox) -
      total('disputed', sandbox);
    let passedOn = 0;
    for (const { model, sellers } of payments.filter((each) => !unsplit(each))) {
      const has = (await books.balances(...sellers)).map((balance) => Math.round(balance * 100));
      const bears = model.kind === 'sandbox' || sellers[0].startsWith('wallets:');
      const borne = bears ? Math.min(model.disputed, model.captured - model.refunded) : 0;
      expect([has.reduce((a, b) => a + b), has.filter((each) => each < 0)]).toEqual([
        model.captured - model.refunded - borne,
        [],
      ]);
      passedOn += borne;
    }
    if (passedOn > 0) seen.add('passed on');
    if (total('clawedBack') > 0) seen.add('clawed back');
    const moved = [
      total('held', on('wallet')),
      total('held', sandbox),
      total('held', on('external')),
      total('captured', unsplit),
      -total('refunded', unsplit),
      total('disputed') - passedOn - total('clawedBack'),
      owed,
    ];
    expect(await balances()).toEqual(before.map((balance, index) => balance + moved[index]));
    expect(await books.balances(source.account, to)).toEqual(
      [wallet.funds, total('credited') - total('clawedBack')].map(cents),
    );
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 20_261_221), numRuns: Number(process.env.RUNS ?? 80) });

  const outcomes = [
    'capture ok',
    'capture exceeds_hold',
    'capture expired',
    'capture key_reused',
    'void ok',
    'increment ok',
    'refund ok',
    'refund exceeds_refundable',
    'dispute ok',
    'decrement ok',
    'decrement invalid',
    'extend ok',
    'abandon ok',
    'refund ok to',
    'refund ok capture',
    'refund ok splits',
    'captured when due',
    'captured when deadline',
    'passed on',
    'clawed back',
  ];
  expect([...seen]).toEqual(expect.arrayContaining(outcomes));
  const [{ moved }] = await books.rows`select sum(gross_minor - fee_minor) as moved from holdbook_sandbox.operations`;
  expect(await books.balance('receivable:sandbox:USD')).toBe(cents(Number(moved)));
});
