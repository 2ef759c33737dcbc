import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CARD, unique, useBooks } from '../support/books.js';
import { cents, PaymentModel } from '../support/model.js';

const books = useBooks();

// Few distinct amounts and keys, so that exact limits and repeats come up often.
const amount = fc.oneof(fc.constantFrom(1000, 2500, 5000, 10_000), fc.integer({ min: 1, max: 3000 }));
const typed = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const command = fc.oneof(
  { weight: 6, arbitrary: typed('capture', { amount, final: fc.constantFrom(false, false, true) }) },
  { weight: 3, arbitrary: typed('refund', { amount }) },
  { weight: 2, arbitrary: typed('increment', { amount: amount.map((each) => each + 5000) }) },
  {
    weight: 2,
    arbitrary: typed('dispute', {
      id: fc.constantFrom('a', 'b'),
      status: fc.constantFrom('open', 'won', 'lost'),
      amount,
    }),
  },
  { weight: 1, arbitrary: typed('void') },
  { weight: 1, arbitrary: typed('deadline') },
);
const story = fc.record({
  holds: fc.array(
    fc.tuple(fc.constantFrom('wallet', 'sandbox', 'external'), fc.constantFrom(5000, 10_000), fc.boolean()),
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
    const payments = [];
    for (const [kind, size, flaky] of holds) {
      const id = unique();
      const external = { processor: 'adyen', paymentMethod: undefined, processorReference: id };
      const input = { wallet: source, external, sandbox: { paymentMethod: flaky ? 'card_lost_reply' : 'card_ok' } }[
        kind
      ];
      await retried(() => books.send(id, 'authorize', { ...CARD, ...input, amount: cents(size) }));
      payments.push({ id, model: new PaymentModel(kind, size, wallet) });
    }

    for (const { hold, key, times, command } of steps) {
      const { id, model } = payments[hold % payments.length];
      const { type, amount: size, ...rest } = command;
      if (type === 'deadline') {
        model.deadline();
        await books.lapse(id);
        expect(await retried(() => books.read(id))).toMatchObject(model.view);
        continue;
      }
      const body = {
        ...rest,
        key: `k${key}`,
        ...(size && { [type === 'increment' ? 'total' : 'amount']: cents(size) }),
      };
      const expected = model.send(key, command);
      const answers = await Promise.all(Array.from({ length: times }, () => retried(() => books.send(id, type, body))));
      for (const { code = 'ok', authorization } of answers)
        expect({ code, ...authorization }).toMatchObject({ code: expected, ...model.view });
      seen.add(`${type} ${expected}`);
    }

    const total = (name, kind = undefined) =>
      payments.reduce((sum, { model }) => sum + (kind && model.kind !== kind ? 0 : model[name]), 0);
    const owed =
      total('captured', 'sandbox') - total('fees') - total('refunded', 'sandbox') - total('disputed', 'sandbox');
    const moved = [
      total('held', 'wallet'),
      total('held', 'sandbox'),
      total('held', 'external'),
      total('captured'),
      -total('refunded'),
      total('disputed'),
      owed,
    ];
    expect(await balances()).toEqual(before.map((balance, index) => balance + moved[index]));
    expect(await books.balance(source.account)).toBe(cents(wallet.funds));
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 20_261_221), numRuns: 60 });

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
  ];
  expect([...seen]).toEqual(expect.arrayContaining(outcomes));
  const [{ moved }] = await books.rows`select sum(gross_minor - fee_minor) as moved from holdbook_sandbox.operations`;
  expect(await books.balance('receivable:sandbox:USD')).toBe(cents(Number(moved)));
});
