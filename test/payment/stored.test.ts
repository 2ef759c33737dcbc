// What is kept of a command, who may send one through Temporal, and what workflow histories never get.
import { afterAll, describe, expect, test } from 'vitest';
import { FakeStripe, stripeEvent } from '../../chaos/stripe/fake.js';
import { readStripeWebhook } from '../../processors/stripe/webhook.js';
import { commandIdOf } from '../../store/payment/command.js';
import { storeWebhook } from '../../store/payment/webhook.js';
import { CARD, eventually, SETTINGS, unique, useBooks } from '../support/books.js';
import { holdsOn } from '../support/holds.js';
import { useOutages } from '../support/outage.js';
import { adyenRow, csvOf, importText } from '../support/reports.js';
import { failing, STRIPE_CARD, stripeSettings } from '../support/stripe.js';
import { inParallel } from '../support/system.js';

const stripe = new FakeStripe();
afterAll(() => stripe.close());
const { system, stopWorker, read, commandsOf, becomes, post, leave } = useOutages(async () => ({
  processors: { ...SETTINGS.processors, ...stripeSettings((await stripe.listen()).url).processors },
}));
const { held } = holdsOn(system);

test('a capture that Stripe answers with 500 shows with its attempts and last error, and so does what waits behind it', async () => {
  const id = unique();
  const { body } = await post(id, 'authorize', STRIPE_CARD);
  const mend = failing(stripe, body.processorReference);
  const { requestId } = await leave(id, 'capture', { amount: '60' }, 'ship');
  const capture = { type: 'capture', amount: '60.00', lastError: expect.stringContaining('Something went wrong') };
  await eventually(async () => expect((await read(id)).pendingCommands[0].attempts).toBeGreaterThan(1));
  await system.handle(id).signal('void');
  await becomes(id, { status: 'held', pendingCommands: [capture, { type: 'void', attempts: 0, lastError: null }] });
  expect((await system.get(`/trace?requestId=${requestId}`)).commands).toMatchObject([
    { type: 'authorize', status: 'done', attempts: 1 },
    { ...capture, status: 'running', key: 'ship' },
    { type: 'void', status: 'waiting' },
  ]);
  mend();
  await becomes(id, { captured: '60.00', pendingCommands: [] });
  expect((await commandsOf(id)).at(-1)).toMatchObject({ status: 'refused', code: 'already_captured' });
});

test('an automatic capture that fails shows too, and an operator can abandon it over HTTP', async () => {
  const id = unique();
  const { body } = await post(id, 'authorize', { ...STRIPE_CARD, autoCapture: '1s' });
  const mend = failing(stripe, body.processorReference);
  await becomes(id, { pendingCommands: [{ type: 'autoCapture', amount: '100.00', lastError: expect.any(String) }] });
  expect(await post(id, 'abandon', { note: 'Gone.' })).toMatchObject({
    status: 200,
    body: { status: 'voided', pendingCommands: [] },
  });
  expect(await system.alerts(id)).toEqual(['intent_abandoned']);
  mend();
});

test('commands without a key that are refused take bounded room, also for ids that do not exist', async () => {
  const id = await held();
  const rows = async () =>
    (
      await system.rows`select (select count(*) from holdbook.commands) + (select count(*) from holdbook.events)
        + (select count(*) from holdbook.answers) as count`
    )[0].count;
  const flood = (from) =>
    inParallel([...Array(55).keys()], 1, async (index) => {
      const amount = String(from + index);
      expect((await post(id, 'capture', { amount })).body.code).toBe('exceeds_hold');
      expect((await post(unique(), 'void')).body.code).toBe('not_found');
      expect((await system.send(id, 'capture', { amount })).code).toBe('exceeds_hold');
      expect((await system.send(unique(), 'void')).code).toBe('not_found');
    });
  await post(id, 'capture', { amount: '999' });
  const once = await rows();
  expect((await post(id, 'capture', { amount: '999' })).body).toMatchObject({
    code: 'exceeds_hold',
    authorization: { id },
  });
  expect(await rows()).toBe(once);
  await flood(200);
  const full = await rows();
  await flood(400);
  expect(await rows()).toBe(full);
  expect((await commandsOf(id)).at(-1)).toMatchObject({ amount: '454.00', code: 'exceeds_hold' });
  expect((await post(id, 'capture')).status).toBe(200);
});

test('an authorize that is refused as invalid leaves no authorization, and its id free', async () => {
  const id = unique();
  const refused = await post(id, 'authorize', { ...CARD, effectiveAt: '2026-01-01T00:00:00Z' });
  expect([refused.body.field, (await system.http('GET', `/authorizations/${id}`)).status]).toEqual([
    'effectiveAt',
    404,
  ]);
  expect((await post(id, 'authorize', { ...CARD, amount: '7' })).body.held).toBe('7.00');
});

test('the database keeps an answered command as it is', async () => {
  const id = await held();
  await expect(
    system.rows`update holdbook.commands set fingerprint = '' where authorization_id = ${id}`,
  ).rejects.toThrow(/not allowed/);
  await expect(system.rows`delete from holdbook.commands where authorization_id = ${id}`).rejects.toThrow(
    /not allowed/,
  );
});

describe('a caller through Temporal', () => {
  test("has a checkout key's rights, and cannot pass for a key", async () => {
    const caller = { keyName: 'adm', ip: '10.1.1.1' };
    const id = unique();
    await system.holdbook.authorize({ ...CARD, id, autoCapture: 'now' }, { caller });
    const [{ id: capture }] = (await system.get(`/authorizations/${id}/captures`)).data;
    const answers = [
      await system.holdbook.adjust(id, 'capture_failure', { capture }, { caller }),
      await system.holdbook.abandon(await held(), { note: 'No.' }),
      await system.holdbook.adjust(id, 'dispute', { id: 'd', status: 'lost', amount: '5000' }),
      await system.holdbook.capture(await held(), { splits: [{ account: 'bank:USD', amount: '100' }] }),
      await system.temporal.workflow.execute('resolveException', {
        taskQueue: 'holdbook',
        workflowId: unique(),
        args: [{ id, caller }],
      }),
    ];
    expect(answers.map(({ code }) => code)).toEqual(Array(5).fill('forbidden'));
    expect((await read(id)).captured).toBe('100.00');
    const { journals, related, events } = await system.get(`/trace?reference=${id}`);
    expect([...journals, ...related, ...events].map(({ actor }) => actor.keyName)).toEqual([
      ...Array(5).fill('temporal:adm'),
      'temporal',
    ]);
    const poor = await system.holdbook.authorize({ ...CARD, ...(await system.wallet('12.34')), id: unique() });
    expect(poor.detail).toMatch(/has too little/);
    for (const name of ['temporal', 'Temporal:adm'])
      expect(await system.cli('keys', 'create', '--role', 'admin', '--name', name)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('Temporal'),
      });
  });

  describe('that is confined', () => {
    const books = useBooks({ ...SETTINGS, temporalCallers: { processors: ['wallet'], accounts: ['mine'] } });

    test('reaches only its own processors and accounts', async () => {
      const [mine, theirs] = [await books.account({ code: 'mine:1', overdraftLimit: null }), await books.account()];
      const hold = (more) =>
        books.send(unique(), 'authorize', { ...CARD, processor: 'wallet', paymentMethod: undefined, ...more });
      expect([await hold({ account: mine }), await hold({ account: theirs }), await hold(CARD)]).toMatchObject([
        { ok: true },
        { code: 'forbidden', field: 'account' },
        { code: 'forbidden', field: 'processor' },
      ]);
      const callers = books.settings.temporalCallers;
      books.settings.temporalCallers = { role: 'operator' };
      const card = await books.hold();
      books.settings.temporalCallers = callers;
      expect([await books.send(card, 'void'), await books.activities.readAuthorization(card)]).toMatchObject(
        Array(2).fill({ code: 'forbidden' }),
      );
      books.settings.temporalCallers = { role: 'auditor' };
      expect([await books.send(card, 'void'), await books.activities.readAuthorization(card)]).toMatchObject([
        { code: 'forbidden' },
        { authorization: { status: 'held' } },
      ]);
    });
  });
});

test("no history has an HTTP caller's card token or IP address, without payload keys", async () => {
  const contentOf = (value) =>
    ArrayBuffer.isView(value)
      ? Buffer.from(value).toString('latin1')
      : typeof value === 'object' && value !== null
        ? Object.values(value).map(contentOf).join('\n')
        : String(value);
  const context = { ip: '203.0.113.77' };
  const [flaky, quoted] = [unique(), unique()];
  await post(flaky, 'authorize', { ...CARD, paymentMethod: 'card_lost_reply', context });
  await post(flaky, 'capture');
  await post(flaky, 'refunds', {}, 'r');
  const mend = failing(stripe, 'pm_card_mastercard', 'No luck with pm_card_mastercard.');
  await leave(quoted, 'authorize', { ...STRIPE_CARD, paymentMethod: 'pm_card_mastercard', context });
  await becomes(quoted, { pendingCommands: [{ lastError: expect.stringContaining('No luck with [payment method]') }] });
  mend();
  await becomes(quoted, { pendingCommands: [] });
  await importText(system, 'adyen', csvOf([adyenRow('Settled', 'nobody', 9)]));
  const [exception] = (await system.get('/exceptions')).data;
  expect(
    (await system.http('POST', `/exceptions/${exception.id}/resolve`, { action: 'dismiss', note: 'No.' })).status,
  ).toBe(200);

  const everything = await eventually(async () => {
    let text = '';
    for await (const { workflowId, runId } of system.temporal.workflow.list())
      text += contentOf(await system.temporal.workflow.getHandle(workflowId, runId).fetchHistory());
    // The search does find what histories have.
    for (const known of [flaky, quoted, 'reply was lost', 'No luck with', '"refunded":"100.00"'])
      expect(text).toContain(known);
    return text;
  });
  expect(everything.match(/card_lost_reply|pm_card_\w+|203\.0\.113\.77|127\.0\.0\.1/g)).toBeNull();
});

test('a void that was not sent yet is not answered as done once a webhook has told of a capture', async () => {
  const id = unique();
  const { body } = await post(id, 'authorize', STRIPE_CARD);
  await stopWorker();
  await leave(id, 'void', {}, 'v');
  const intent = stripe.capture(stripe.intents.get(body.processorReference));
  const webhook = readStripeWebhook(Buffer.from(JSON.stringify(stripeEvent('payment_intent.succeeded', intent))));
  await storeWebhook(system.database, 'stripe', webhook);
  await system.activities.applyWebhook({ processor: 'stripe', id: webhook.id, workflowId: 'webhook' });
  expect((await post(id, 'void', {}, 'v')).body).toMatchObject({
    code: 'already_captured',
    authorization: { captured: '100.00' },
  });
});

test('a signal that an earlier release refused without storing its key is not judged again', async () => {
  const [id, other, signal] = [await held(), await held(), 'signal:run:1'];
  await system.send(other, 'capture', { amount: '5', key: 'k' });
  const [{ fingerprint }] =
    await system.rows`select fingerprint from holdbook.commands where authorization_id = ${other} and key = 'k'`;
  await system.rows`
    insert into holdbook.commands (id, authorization_id, type, status, fingerprint, outcome, refusal_group, received_at)
    values (${commandIdOf(signal, fingerprint, null)}, ${id}, 'unknown', 'refused', ${fingerprint},
      '{"ok": false, "code": "under_review", "detail": "Later."}', 'unknown', now())`;
  expect(await system.send(id, 'capture', { amount: '5', key: 'k' }, signal)).toMatchObject({ code: 'under_review' });
  expect(await system.send(id, 'capture', { amount: '5', key: 'k' })).toMatchObject({ ok: true });
});
