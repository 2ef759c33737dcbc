// Capture by the clock.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { patchAccount } from '../../store/ledger/account.js';
import { AS_OPERATOR, CARD, eventually, NOBODY, SETTINGS, unique, useBooks } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { daysAgo } from '../support/reports.js';
import { useStripeBooks } from '../support/stripe.js';
import { newNamespace, useSystem } from '../support/system.js';

const secondsBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 1000;

describe('the rules', () => {
  const books = useBooks({ processors: { ...SETTINGS.processors, slow: { kind: 'sandbox', captureMargin: '6h' } } });
  const sell = (id, input = {}) => books.send(id, 'authorize', { ...CARD, autoCapture: 'now', ...input });

  test.each([
    [{}, null],
    [{ autoCapture: '2h' }, 7200],
    [{ autoCapture: 'deadline' }, 7 * 86_400 - 3600],
    [{ autoCapture: 'deadline', expiresIn: '1h' }, 2880],
    [{ autoCapture: 'deadline', processor: 'slow' }, 7 * 86_400 - 6 * 3600],
  ])('%j is captured after %s seconds', async (input, seconds) => {
    const { createdAt, captureAt, status } = await books.read(await books.hold(input));
    expect([status, captureAt && secondsBetween(createdAt, captureAt)]).toEqual(['held', seconds]);
  });

  test.each([['soon'], ['7d'], ['0s'], [true]])('autoCapture %j is refused', async (autoCapture) => {
    expect(await sell(unique(), { autoCapture })).toMatchObject({ code: 'invalid', field: 'autoCapture' });
  });

  test('an extension moves a capture at the deadline, and not one after a delay', async () => {
    for (const [autoCapture, seconds] of [
      ['deadline', 30 * 86_400 - 3600],
      ['2h', 7200],
    ]) {
      const { authorization } = await books.send(await books.hold({ autoCapture }), 'extend', { expiresIn: '30d' });
      expect(secondsBetween(authorization.createdAt, authorization.captureAt)).toBe(seconds);
    }
  });

  test('a sale is answered as captured, to each of several callers at once, and is made once', async () => {
    const id = unique();
    for (const answer of await Promise.all([sell(id), sell(id), sell(id)]))
      expect(answer).toMatchObject({ ok: true, authorization: { status: 'captured', fees: '3.20', captureAt: null } });
    expect([await books.kinds(id), await books.atSandbox(id)]).toEqual(Array(2).fill(['hold', 'capture']));
    expect(await sell(id, { autoCapture: undefined })).toMatchObject({ code: 'key_reused' });
  });

  test('a sale is not answered before its capture, whichever reply is lost', async () => {
    const [id, input] = [unique(), { paymentMethod: 'card_lost_reply' }];
    await expect(sell(id, input)).rejects.toThrow('reply was lost');
    await expect(sell(id, input)).rejects.toThrow('reply was lost');
    expect((await sell(id, input)).authorization.status).toBe('captured');
    expect(await books.atSandbox(id)).toEqual(['hold', 'capture']);
  });

  test('a sale whose capture is refused is declined for good, with an alert, and its hold runs on', async () => {
    const [id, input] = [unique(), { paymentMethod: 'card_no_capture' }];
    const authorization = { status: 'held', captureAt: null, declineReason: 'card_declined' };
    expect(await sell(id, input)).toMatchObject({ code: 'declined', authorization });
    expect(await books.alerts(id)).toEqual(['auto_capture_refused']);
    expect(await books.send(id, 'void')).toMatchObject({ ok: true });
    expect(await sell(id, input)).toMatchObject({ code: 'declined', replayed: true });
  });

  test('a sale to a frozen seller is declined before the card is touched', async () => {
    const [id, account] = [unique(), await books.account()];
    await patchAccount(books.database, account, { status: 'frozen' }, NOBODY);
    const { code, authorization } = await sell(id, { splits: [{ account, amount: '100' }] });
    expect({ code, ...authorization }).toMatchObject({
      code: 'declined',
      declineReason: 'account_frozen',
      processorReference: null,
    });
  });

  test('a sale that is told after the fact is dated then, hold and capture alike', async () => {
    const [id, effectiveAt] = [unique(), daysAgo(9)];
    await sell(id, { processor: 'adyen', paymentMethod: undefined, processorReference: id, effectiveAt });
    const journals = await books.rows`select effective_at from holdbook.journals where authorization_id = ${id}`;
    expect(journals.map((each) => Date.parse(each.effectiveAt))).toEqual(Array(2).fill(Date.parse(effectiveAt)));
  });

  test('it takes what is then held, also past the deadline', async () => {
    const id = await books.hold({ autoCapture: '1h' });
    await books.send(id, 'capture', { amount: '30', final: false, key: 'a' });
    await books.send(id, 'increment', { total: '120' });
    await Promise.all([books.comeDue(id), books.lapse(id)]);
    expect(await books.read(id)).toMatchObject({ status: 'captured', captured: '120.00' });
  });

  test('a hold that its processor has let lapse expires, with an alert', async () => {
    const id = await books.hold({ autoCapture: 'deadline', paymentMethod: 'card_no_extend' });
    await Promise.all([books.comeDue(id), books.lapse(id)]);
    expect(await books.read(id)).toMatchObject({ status: 'expired', captured: '0.00' });
    expect(await books.alerts(id)).toEqual(['auto_capture_refused']);
  });

  test.each([
    [
      'a frozen wallet',
      'account_frozen',
      async () => {
        const wallet = await books.wallet('100');
        const id = await books.hold({ ...wallet, autoCapture: '1h' });
        await patchAccount(books.database, wallet.account, { status: 'frozen' }, NOBODY);
        return id;
      },
    ],
    ['the processor', 'declined', () => books.hold({ paymentMethod: 'card_no_capture', autoCapture: '1h' })],
    [
      'a processor that has left the settings',
      'unsupported',
      async () => {
        const id = await books.hold({ processor: 'tips', autoCapture: '1h' });
        books.gateways.delete('tips');
        return id;
      },
    ],
  ])('refused by %s, it is tried once, and the hold runs on to its deadline', async (_who, code, hold) => {
    const id = await hold();
    await books.comeDue(id);
    for (let time = 0; time < 2; time++)
      expect(await books.read(id)).toMatchObject({ status: 'held', captureAt: null });
    expect((await books.timeline(id)).slice(1)).toMatchObject([
      { type: 'command.refused', data: { command: 'autoCapture', code } },
    ]);
    expect(await books.alerts(id)).toEqual(['auto_capture_refused']);
    await books.lapse(id);
    expect((await books.read(id)).status).toBe('expired');
  });

  test('a refund waits for a capture that is due', async () => {
    const id = await books.hold({ autoCapture: '1h' });
    await books.comeDue(id);
    expect((await books.send(id, 'refund', { key: 'r' })).authorization).toMatchObject({ refunded: '100.00' });
  });

  // The last two are what the sandbox has done, and what is captured, if the command wins.
  test.each([
    ['void', {}, ['hold', 'void'], '0.00'],
    ['capture', { amount: '60' }, ['hold', 'capture'], '60.00'],
    ['extend', { expiresIn: '9d' }, ['hold', 'extend'], '0.00'],
  ])('in a race with %s, exactly one wins', async (type, body, ifWon, captured) => {
    const winners = new Set();
    for (let round = 0; round < 12; round++) {
      const id = await books.hold({ autoCapture: 'deadline' });
      await books.comeDue(id);
      if (round % 3 === 0) await books.lapse(id);
      const clock = () => sleep(round % 2 ? round : 0).then(() => books.read(id));
      const [{ code = 'won' }] = await Promise.all([
        sleep(round % 2 ? 0 : round).then(() => books.send(id, type, body)),
        clock(),
        clock(),
      ]);
      winners.add(code);
      expect([await books.atSandbox(id), (await books.read(id)).captured]).toEqual(
        code === 'won' ? [ifWon, captured] : [['hold', 'capture'], '100.00'],
      );
    }
    expect([...winners].sort()).toEqual(['already_captured', 'won']);
  });
});

describe('on Stripe', () => {
  const { stripe, books, held } = useStripeBooks();

  test('a sale makes one charge, and a hold that Stripe has cancelled is not captured', async () => {
    const { id, intent } = await held({ autoCapture: 'now' });
    expect([intent.amount_received, (await books.read(id)).captured]).toEqual([10_000, '100.00']);
    expect(stripe.effects.filter(([, effect]) => effect === 'capture')).toHaveLength(1);

    const lapsed = await held({ autoCapture: '1h' });
    Object.assign(lapsed.intent, { status: 'canceled', cancellation_reason: 'expired' });
    await books.comeDue(lapsed.id);
    expect([(await books.read(lapsed.id)).status, await books.alerts(lapsed.id)]).toEqual([
      'expired',
      ['auto_capture_refused'],
    ]);
  });
});

describe('through Temporal', () => {
  const system = useSystem(() => ({ settings: AS_OPERATOR }));
  const { held, history } = holdsOn(system);
  const capturedOnce = async (id, captured = '100.00') => {
    await eventually(async () => expect((await system.get(`/authorizations/${id}`)).captured).toBe(captured));
    expect((await system.atSandbox(id)).filter((type) => type === 'capture')).toHaveLength(1);
    expect((await system.kinds(id)).filter((kind) => kind === 'capture')).toHaveLength(1);
  };
  const summaries = async (id) =>
    JSON.stringify((await history(id)).map(({ userMetadata }) => String(userMetadata?.summary?.data ?? '')));

  test('the timer makes it, and an extension moves the timer and the search attribute', async () => {
    const [sale, delayed, extended] = [
      await held({ autoCapture: 'now' }),
      await held({ autoCapture: '1s' }),
      await held({ autoCapture: 'deadline', expiresIn: '1h' }),
    ];
    const { authorization } = await system.holdbook.extend(extended, { expiresIn: '2h' });
    await system.holdbook.decrement(extended, { total: '70' });
    const { searchAttributes } = await system.handle(extended).describe();
    expect(searchAttributes.HoldbookExpiresAt).toEqual([new Date(authorization.expiresAt)]);
    expect(await summaries(extended)).toMatch(/Extend the hold 2h.*Lower the hold 70.*until its automatic capture/);
    for (const id of [sale, delayed]) expect(await system.handle(id).result()).toMatchObject({ captured: '100.00' });
    expect(await summaries(sale)).toContain('Place the hold 100.00, and capture it');
    expect(await summaries(delayed)).toContain('Capture automatically');

    await system.holdbook.abandon(extended, { note: 'Done.' });
    expect(await system.handle(extended).result()).toMatchObject({ status: 'voided', released: '70.00' });
  });

  test('a sale whose capture is refused keeps its workflow', async () => {
    const id = unique();
    const { status, body } = await system.http('POST', '/authorizations', {
      ...CARD,
      id,
      paymentMethod: 'card_no_capture',
      autoCapture: 'now',
      expiresIn: '2s',
    });
    expect([status, body.authorization.status]).toEqual([402, 'held']);
    expect(await system.handle(id).result()).toMatchObject({ status: 'expired' });
  });

  test('one that came due while the worker was down is made past the deadline, unless a command was waiting', async () => {
    const ids = await Promise.all([0, 1, 2, 3].map(() => held({ autoCapture: 'deadline', expiresIn: '5s' })));
    const [alone, voided, shipped, extended] = ids;
    await system.worker.stop('SIGTERM');
    await system.handle(voided).signal('refresh');
    await system.holdbook.signal(voided, 'decrement', { total: '90' });
    await system.holdbook.signal(voided, 'void');
    await system.holdbook.signal(shipped, 'capture', { amount: '60' });
    await system.holdbook.signal(extended, 'extend', { expiresIn: '1d' });
    await sleep(5500);
    expect(await Promise.all(ids.map(system.kinds))).toEqual(Array(4).fill(['hold']));
    system.startWorker();
    expect(await system.cli('run', 'sweep')).toMatchObject({ status: 0 });
    await capturedOnce(alone);
    await capturedOnce(shipped, '60.00');
    expect(await system.handle(voided).result()).toMatchObject({ status: 'voided', captured: '0.00' });
    await eventually(async () =>
      expect(await system.handle(extended).query('state')).toMatchObject({ status: 'held' }),
    );
    expect(await system.atSandbox(extended)).toEqual(['hold', 'extend']);
  });

  test("the sweeper makes it when Temporal's database is lost, and gives one that is not due a new timer", async () => {
    const [due, later] = [await held({ autoCapture: '1h' }), await held({ autoCapture: '1h' })];
    await system.worker.stop('SIGTERM');
    await Promise.all([system.comeDue(due), system.lapse(due)]);
    // To Holdbook, a new namespace is an empty Temporal.
    const empty = await newNamespace();
    system.env.TEMPORAL_NAMESPACE = empty.namespace;
    system.startWorker();
    expect(await system.cli('run', 'sweep')).toMatchObject({ status: 0 });
    expect((await system.get(`/authorizations/${due}`)).status).toBe('captured');
    const revived = empty.temporal.workflow.getHandle(`authorization:${later}`);
    await eventually(async () => expect(await revived.query('state')).toMatchObject({ captureAt: expect.any(String) }));
    await system.comeDue(later);
    await system.cli('run', 'sweep');
    for (const id of [due, later]) await capturedOnce(id);
    await empty.holdbook.close();
  });
});
