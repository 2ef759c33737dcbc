// Commands while the worker or Temporal is down: each is kept, shows on its payment, and is not overtaken by the clock.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { CARD, eventually, unique } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { useOutages } from '../support/outage.js';

const { system, stopWorker, stopTemporal, recover, read, commandsOf, becomes, post, leave, age, passNow } =
  useOutages();
const { held, history } = holdsOn(system);

const summariesOf = async (id) =>
  (await history(id)).flatMap(({ markerRecordedEventAttributes: step, userMetadata }) =>
    step && userMetadata ? JSON.parse(String(userMetadata.summary.data)) : [],
  );

describe('the clock overtakes nothing that was in time', () => {
  test('a void that was signalled, when a refund or an inquiry comes after the capture was due', async () => {
    const wallet = await system.wallet('500');
    const ids = await Promise.all([{}, {}, {}, wallet].map((source) => held({ ...source, autoCapture: '1h' })));
    const [byHttp, byTemporal, inquired, ofWallet] = ids;
    await stopWorker();
    for (const id of ids)
      await system
        .handle(id)
        .signal('void')
        .then(() => passNow(id));
    for (const id of [byHttp, ofWallet]) await leave(id, 'refunds', {}, 'r');
    await leave(inquired, 'disputes', { id: 'd', status: 'inquiry' });
    const refund = system.holdbook.refund(byTemporal, { key: 'r' }, { timeoutMilliseconds: 60_000 });
    await recover();
    expect(await refund).toMatchObject({ code: 'exceeds_refundable' });
    for (const id of ids) {
      await becomes(id, { status: 'voided', captured: '0.00', pendingCommands: [] });
      expect(await system.kinds(id)).toEqual(['hold', 'release']);
    }
  });

  test('a refund does get the capture that was due, if no void was sent', async () => {
    const id = await held({ autoCapture: '1h' });
    await passNow(id);
    expect(await system.holdbook.refund(id, { key: 'r' })).toMatchObject({ authorization: { refunded: '100.00' } });
  });

  test('an HTTP void that got 503 while Temporal was down', async () => {
    const id = await held({ autoCapture: '3s' });
    await stopTemporal();
    const { status, body } = await post(id, 'void');
    expect([status, body.code, body.authorization.pendingCommands]).toMatchObject([
      503,
      'outcome_pending',
      [{ type: 'void' }],
    ]);
    expect(Date.parse(body.authorization.captureAt)).toBeLessThan(Date.now());
    await recover();
    await becomes(id, { status: 'voided' });
    expect(await post(id, 'void')).toMatchObject({ status: 200, body: { status: 'voided' } });
    expect(await system.atSandbox(id)).toEqual(['hold', 'void']);
  });

  test('a capture that was signalled before the deadline, if the processor still holds it', async () => {
    const ids = await Promise.all([{}, { paymentMethod: 'card_no_extend' }, {}, {}].map(held));
    const [kept, lapsed, late, extended] = ids;
    await stopWorker();
    const sentAt = Date.now();
    for (const id of ids) await system.handle(id).signal('refresh');
    for (const id of [kept, lapsed]) await system.handle(id).signal('capture');
    await system.handle(extended).signal('extend', { expiresIn: '9d' });
    await Promise.all(ids.map(passNow));
    for (const id of [late, extended]) await system.handle(id).signal('capture');
    await sleep(1500);
    await recover();
    await Promise.all(ids.map((id) => system.handle(id).result()));
    expect((await Promise.all(ids.map(read))).map(({ status }) => status)).toEqual([
      'captured',
      'expired',
      'expired',
      'captured',
    ]);
    expect(await Promise.all(ids.map(system.alerts))).toEqual([[], ['capture_lapsed'], [], []]);
    const [, { receivedAt, finishedAt, channel }] = await commandsOf(kept);
    expect([channel, Date.parse(receivedAt) >= sentAt]).toEqual(['signal', true]);
    expect(Date.parse(finishedAt) - Date.parse(receivedAt)).toBeGreaterThan(1500);
  });

  test('a signal that is still unread, when a late command comes over HTTP', async () => {
    const wallet = await system.wallet('500');
    const ids = await Promise.all([{}, wallet, wallet, wallet].map(held));
    const [repeated, voided, extended, unheard] = ids;
    await stopWorker();
    for (const id of [repeated, voided, unheard]) await system.handle(id).signal('capture', { key: 'ship' });
    await system.handle(extended).signal('extend', { expiresIn: '9d' });
    await Promise.all(ids.map(passNow));
    const repeat = post(repeated, 'capture', {}, 'ship');
    await becomes(repeated, { pendingCommands: [{ type: 'capture' }] });
    expect((await post(voided, 'void')).body.code).toBe('already_captured');
    expect((await post(extended, 'capture', {}, 'ship')).body.status).toBe('captured');
    // Without Temporal, the API cannot know of the signal. Its refusal leaves the key to that.
    await stopTemporal();
    expect((await post(unheard, 'capture', {}, 'ship')).body).toMatchObject({ code: 'expired' });
    await recover();
    await repeat;
    for (const id of ids) await becomes(id, { status: 'captured', captured: '100.00', pendingCommands: [] });
    for (const id of [repeated, unheard]) expect((await post(id, 'capture', {}, 'ship')).status).toBe(200);
    expect(await system.balance(wallet.account)).toBe('200.00');
  });

  test('a signal whose late repeat over HTTP has got its row first, which keeps its place among the signals', async () => {
    const id = await held();
    await stopTemporal();
    await leave(id, 'increment', { total: '120' });
    await system.handle(id).signal('decrement', { total: '50' });
    await system.handle(id).signal('capture', { key: 'ship' });
    await passNow(id);
    const { answer } = await leave(id, 'capture', {}, 'ship');
    await recover();
    await becomes(id, { captured: '50.00', pendingCommands: [] });
    expect([(await answer).status, (await post(id, 'capture', {}, 'ship')).status]).toEqual([503, 200]);
  });

  test('but a late command does not carry out the signals of a run whose input is refused', async () => {
    const wallet = await system.wallet('100');
    const id = await held(wallet);
    await stopWorker();
    await system.handle(id).terminate();
    await system.start(id, { ...CARD, ...wallet, amount: '5' });
    await system.handle(id).signal('capture');
    await passNow(id);
    expect((await post(id, 'void')).body).toMatchObject({ code: 'expired', authorization: { captured: '0.00' } });
  });

  test('a void in a terminated run, when the input of the next run is refused', async () => {
    const id = await held({ autoCapture: '1h' });
    await stopWorker();
    await system.handle(id).signal('void');
    await system.handle(id).terminate();
    await system.start(id, { ...CARD, amount: '5' });
    await system.handle(id).signal('increment', { total: '120' });
    await recover();
    await expect(system.handle(id).result()).rejects.toThrow();
    await passNow(id);
    await system.cli('run', 'sweep');
    expect(await read(id)).toMatchObject({ status: 'voided', authorized: '100.00' });
  });

  test('a void that was waiting in a run that was terminated', async () => {
    const ids = [unique(), `${unique()} it's "odd" \\ ' OR 1=1`, unique()];
    const [restarted, odd, swept] = ids;
    for (const id of ids) await system.holdbook.authorize({ ...CARD, id, autoCapture: '1h' });
    await system.holdbook.increment(restarted, { total: '110' });
    await system.handle(restarted).signal('capture', { amount: '150' });
    await eventually(async () => expect(await commandsOf(restarted)).toHaveLength(3));
    await post(restarted, 'increment', { total: '200' });
    await stopWorker();
    for (const id of ids) {
      await system.handle(id).signal('void');
      await system.handle(id).terminate();
      await passNow(id);
    }
    for (const id of [restarted, odd]) await system.start(id);
    await recover();
    for (const id of [restarted, odd]) expect(await system.handle(id).result()).toMatchObject({ status: 'voided' });
    await system.cli('run', 'sweep');
    expect(await read(swept)).toMatchObject({ status: 'voided' });
    expect((await commandsOf(restarted)).map(({ type, status }) => `${type} ${status}`)).toEqual([
      ...['authorize done', 'increment done', 'capture refused', 'increment done', 'void done'],
    ]);
  });
});

describe('with Temporal and the worker stopped', () => {
  test('wallets and external payments are answered, get their workflows afterwards, and expire', async () => {
    const [wallet, card] = [await system.wallet('500'), unique()];
    const ids = [unique(), unique(), unique(), unique(), unique()];
    const [paid, open, sold, external, late] = ids;
    await post(card, 'authorize', CARD);
    await stopTemporal();
    const ready = await fetch(`${system.url}/readyz`);
    expect([ready.status, await ready.json()]).toEqual([
      200,
      { ready: true, postgres: true, temporal: false, worker: false },
    ]);

    const told = { processor: 'adyen', paymentMethod: undefined };
    const answers = [
      await post(paid, 'authorize', { ...CARD, ...wallet }),
      await post(paid, 'capture', { amount: '60' }),
      await post(paid, 'refunds', { amount: '10' }, 'r'),
      await post(paid, 'refunds', { amount: '10' }, 'r'),
      await post(open, 'authorize', { ...CARD, ...wallet, expiresIn: '1s' }),
      await post(sold, 'authorize', { ...CARD, ...wallet, autoCapture: 'now' }),
      await post(external, 'authorize', { ...CARD, ...told, processorReference: external }),
      await post(external, 'capture'),
      await post(external, 'refunds', { amount: '5' }, 'r'),
      await post(late, 'authorize', { ...CARD, ...told, processorReference: late, expiresIn: '1s' }),
      await post(card, 'authorize', CARD),
      await post(card, 'capture', { amount: '500' }),
    ];
    expect(
      answers.map(({ status, headers }) => `${status}${headers.has('idempotent-replayed') ? ' again' : ''}`),
    ).toEqual([...['201', '200', '201', '201 again', '201', '201', '201', '200', '201', '201', '201 again', '422']]);
    await sleep(1100);
    // The API refuses what is late, and leaves the expiry itself to the workflow.
    expect(await post(open, 'capture')).toMatchObject({ body: { code: 'expired', authorization: { status: 'held' } } });
    expect([(await post(late, 'capture')).status, await system.alerts(late)]).toEqual([200, ['late_capture']]);
    await leave(card, 'capture', { amount: '20', final: false }, 'part');

    await recover();
    const ended = await eventually(() => Promise.all(ids.map((id) => system.handle(id).result())));
    expect(ended.map(({ status }) => status)).toEqual(['captured', 'expired', 'captured', 'captured', 'captured']);
    expect(await system.balance(wallet.account)).toBe('350.00');
    expect(await summariesOf(paid)).toEqual(['Place the hold 100.00', 'Capture 60.00', 'Refund 10.00']);
    await becomes(card, { captured: '20.00', pendingCommands: [] });
    expect((await post(card, 'capture', { amount: '20', final: false }, 'part')).status).toBe(200);
    expect(await system.atSandbox(card)).toEqual(['hold', 'capture']);
  });

  test('the API starts', async () => {
    await stopTemporal();
    await system.restartApi();
    const id = unique();
    expect((await post(id, 'authorize', { ...CARD, ...(await system.wallet('100')), expiresIn: '1s' })).status).toBe(
      201,
    );
    await recover();
    await becomes(id, { status: 'expired' });
  });
});

describe('with the worker stopped', () => {
  test('a refund shows as pending, and counts against a second one', async () => {
    const id = await held({ amount: '30', autoCapture: 'now' });
    await stopWorker();
    const { requestId } = await leave(id, 'refunds', { amount: '20' }, 'first');
    const pending = { type: 'refund', amount: '20.00', attempts: 0, lastError: null };
    expect((await read(id)).pendingCommands).toEqual([
      { ...pending, id: expect.any(String), receivedAt: expect.any(String) },
    ]);
    expect((await system.get(`/authorizations?search=${id}`)).data).toMatchObject([{ pendingCommands: [pending] }]);
    expect((await system.get(`/authorizations/${id}/refunds`)).data).toMatchObject([{ status: 'pending' }]);
    expect((await system.get(`/trace?requestId=${requestId}`)).commands).toMatchObject([
      { type: 'authorize', status: 'done', actor: { keyName: 'temporal' } },
      { ...pending, status: 'waiting', key: 'first', channel: 'http', actor: { requestId } },
    ]);
    expect((await post(id, 'refunds', { amount: '21' }, 'first')).body.code).toBe('key_reused');
    await leave(id, 'refunds', { amount: '20' }, 'second');
    await recover();
    await becomes(id, { refunded: '20.00', pendingCommands: [] });
    expect((await post(id, 'refunds', { amount: '20' }, 'second')).body.code).toBe('exceeds_refundable');
  });

  test('signals keep their order when their step fails before it has stored them', async () => {
    const id = await held();
    await stopWorker();
    await system.handle(id).signal('increment', { total: '150' });
    await system.handle(id).signal('capture');
    await system.rows`alter function holdbook.open_batch rename to away`;
    try {
      await recover();
      await eventually(async () =>
        expect((await system.handle(id).describe()).raw.pendingActivities[0].attempt).toBeGreaterThan(3),
      );
      await system.handle(id).signal('void');
    } finally {
      await system.rows`alter function holdbook.away rename to open_batch`;
    }
    expect(await system.handle(id).result()).toMatchObject({ captured: '150.00' });
    expect((await commandsOf(id)).map(({ type }) => type)).toEqual(['authorize', 'increment', 'capture', 'void']);
  });

  test.each(['done', 'pending'])(
    'a raise without a key is no repeat of one that is %s, while a lowering is pending',
    async (first) => {
      const id = await held();
      if (first === 'done') await post(id, 'increment', { total: '150' });
      await stopWorker();
      if (first === 'pending') await leave(id, 'increment', { total: '150' });
      await leave(id, 'decrement', { total: '120' });
      await leave(id, 'increment', { total: '150' });
      await recover();
      await becomes(id, { held: '120.00', pendingCommands: [] });
      expect((await commandsOf(id)).at(-1)).toMatchObject({ type: 'increment', code: 'invalid' });
    },
  );

  test('an authorize that was not sent is cancelled by a void, and declined after 15 minutes', async () => {
    const ids = [unique(), unique(), unique(), unique(), unique(), unique()];
    const [voided, signalled, started, stale, offSession, captured] = ids;
    await stopWorker();
    const { answer } = await leave(voided, 'authorize', { ...CARD, autoCapture: 'now' });
    expect(await post(voided, 'void')).toMatchObject({ status: 200, body: { status: 'voided', released: '0.00' } });
    for (const id of [signalled, stale, captured]) await leave(id, 'authorize', CARD);
    await leave(offSession, 'authorize', { ...CARD, offSession: true });
    await system.start(started, CARD);
    await leave(captured, 'capture');
    await leave(captured, 'void');
    for (const id of [signalled, started]) await eventually(() => system.handle(id).signal('void'));
    for (const id of [stale, offSession]) await age(id);
    await recover();
    await answer;
    for (const id of ids) await eventually(() => becomes(id, { pendingCommands: [] }));
    expect(
      await Promise.all(ids.map(async (id) => [(await read(id)).status, ...(await system.atSandbox(id))].join())),
    ).toEqual([...['voided', 'voided', 'voided', 'declined', 'held,hold', 'captured,hold,capture']]);
    expect(await post(voided, 'authorize', { ...CARD, autoCapture: 'now' })).toMatchObject({ status: 402 });
    expect((await post(stale, 'authorize', CARD)).body).toMatchObject({
      code: 'declined',
      authorization: { declineReason: 'not_started' },
    });
  });

  test('a plain signal can follow an HTTP hold at once, and abandon waits for nothing', async () => {
    const [ofWallet, card] = [unique(), await held()];
    await stopWorker();
    await post(ofWallet, 'authorize', { ...CARD, ...(await system.wallet('100')) });
    await system.handle(ofWallet).signal('capture');
    await leave(card, 'capture');
    expect(await post(card, 'abandon', { note: 'Gone.' })).toMatchObject({ status: 200, body: { status: 'voided' } });
    await recover();
    expect(await system.handle(ofWallet).result()).toMatchObject({ status: 'captured' });
    await system.handle(card).result();
    expect([await system.atSandbox(card), await system.alerts(card)]).toEqual([['hold'], []]);
  });
});
